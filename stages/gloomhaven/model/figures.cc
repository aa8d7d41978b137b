#include "stages/gloomhaven/model/figures.h"

#include <algorithm>
#include <bit>

#include "stages/geometry/grid.h"

namespace mapwright::gloomhaven {
namespace {

// Adds the monsters for a party to the roles of their cells.
void AddMonsters(const Setup& setup, int party, std::vector<Roles>& roles) {
  for (const Monster& monster : setup.pieces.monsters) {
    const int cell = setup.board.CellAt(monster.hex);
    if (cell != kOffBoard && monster.ranks[party] != kAbsent)
      roles[cell] |= RolesOf(Role::kMonster);
  }
}

std::optional<double> Symmetry(const Board& board, const std::vector<Roles>& roles, Role role) {
  int all = 0;
  int mirrored = 0;
  absl::InlinedVector<Hex, 32> hexes;
  for (int room = 0; room < Count(board.rooms()); ++room) {
    hexes.clear();
    for (const int cell : board.rooms()[room].cells) {
      if (Has(roles[cell], role)) hexes.push_back(board.hex(cell));
    }
    int best = 0;
    for (const HexMirror& mirror : board.rooms()[room].mirrors) {
      const auto matches = std::count_if(hexes.begin(), hexes.end(), [&](Hex hex) {
        const int image = board.CellAt(mirror(hex));
        return image != kOffBoard && board.RoomOfCell(image) == room && Has(roles[image], role);
      });
      best = std::max(best, static_cast<int>(matches));
    }
    all += Count(hexes);
    mirrored += best;
  }
  if (all == 0) return std::nullopt;
  return 1.0 * mirrored / all;
}

// `roles` are the setup's, with the party's monsters.
PartyFigures MeasureParty(const Setup& setup, int party, const std::vector<Roles>& roles) {
  PartyFigures figures;
  for (const Monster& monster : setup.pieces.monsters) {
    if (monster.ranks[party] == kAbsent) continue;
    ++figures.monsters;
    (monster.Type().boss ? figures.bosses : figures.difficulty) += Rating(monster, party);
    const int cell = setup.board.CellAt(monster.hex);
    if (cell == kOffBoard) continue;
    const int steps = setup.steps[cell];
    if (steps == kUnreached) continue;
    figures.start_to_monster = std::min(figures.start_to_monster.value_or(steps), steps);
  }
  for (const Roles here : roles) figures.occupied += (here & ~RolesOf(Role::kMarker)) != 0 ? 1 : 0;
  return figures;
}

}  // namespace

double Figures::Threat(int party, double rule_threat) const {
  const double others = kTrapRating * (Hexes(Role::kTrap) + Hexes(Role::kHazard)) + rule_threat;
  return parties[party].difficulty + parties[party].bosses + others * Players(party) / 4;
}

Figures Measure(const Setup& setup) {
  const Board& board = setup.board;
  Figures figures;
  figures.rooms = Count(board.rooms());
  figures.hexes = board.size();
  DisjointSets joined(figures.rooms);
  for (const Overlay& link : board.layout().links) {
    if (link.role() != Role::kDoor) continue;
    ++figures.doors;
    const auto [from, to] = board.RoomsOf(link);
    if (!joined.Join(from, to)) ++figures.loops;
  }
  for (Roles here : setup.roles) {
    for (; here != 0; here &= here - 1) ++figures.role_hexes[std::countr_zero(here)];
  }
  std::vector<Roles> roles;
  for (int party = 0; party < kParties; ++party) {
    roles = setup.roles;
    AddMonsters(setup, party, roles);
    figures.parties[party] = MeasureParty(setup, party, roles);
  }
  uint64_t types = 0;
  uint64_t themes = 0;
  for (const Monster& monster : setup.pieces.monsters) {
    types |= uint64_t{1} << monster.type;
    if (monster.Type().theme >= 0) themes |= uint64_t{1} << monster.Type().theme;
  }
  uint64_t terrains = 0;
  for (const Tile& tile : board.layout().tiles) {
    if (tile.Kind().terrain >= 0) terrains |= uint64_t{1} << tile.Kind().terrain;
  }
  figures.monster_types = std::popcount(types);
  figures.monster_themes = std::popcount(themes);
  figures.tile_themes = std::popcount(terrains);
  figures.obstacle_symmetry = Symmetry(board, roles, Role::kObstacle);
  figures.monster_symmetry = Symmetry(board, roles, Role::kMonster);
  return figures;
}

double Rating(const Monster& monster, int party) {
  const MonsterType& type = monster.Type();
  if (!type.boss) return type.rating * static_cast<int>(monster.ranks[party]);
  if (monster.ranks[party] == kAbsent) return 0;
  // A boss with two standees is half a boss.
  return kBossRating * Players(party) / 4 / std::max(1, type.standees);
}

double RuleThreat(std::span<const Rule> rules) {
  double threat = 0;
  for (const Rule& rule : rules) threat += rule.threat;
  return threat;
}

}  // namespace mapwright::gloomhaven
