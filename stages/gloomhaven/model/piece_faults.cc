// The checks on what stands on the map.
#include <algorithm>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven {
namespace {

// The roles that cannot share a hex with `role`.
Roles Clashing(Role role) {
  constexpr std::array<Roles, 3> kExclusive = {
      kLinkRoles,
      kDoorRoles | RolesOf(Role::kObstacle, Role::kMonster, Role::kStart),
      kDoorRoles |
          RolesOf(Role::kObstacle, Role::kTrap, Role::kHazard, Role::kDifficult, Role::kChest),
  };
  Roles clashing = 0;
  for (const Roles group : kExclusive) clashing |= Has(group, role) ? group : 0;
  if (role == Role::kCoin) clashing |= RolesOf(Role::kObstacle);
  if (role == Role::kObstacle) clashing |= RolesOf(Role::kCoin);
  return clashing;
}

template <typename Visit>
void ForOverlays(const Setup& setup, Visit visit) {
  for (const Overlay& link : setup.board.layout().links) visit(link);
  for (const Overlay& overlay : setup.pieces.overlays) visit(overlay);
}

bool HasItsShape(const Overlay& overlay) {
  const Overlay::Hexes& hexes = overlay.hexes;
  for (int i = 0; i < Count(hexes); ++i) {
    for (int j = 0; j < i; ++j) {
      if (HexDistance(hexes[i], hexes[j]) != 1) return false;
    }
  }
  return Count(hexes) == overlay.Kind().hexes;
}

// A wall section may lie along the wall of a tile.
bool MayLieInWall(const Layout& layout, const Overlay& overlay, Hex hex) {
  return overlay.Kind().name == "obstacle/wall-section" &&
         std::any_of(layout.tiles.begin(), layout.tiles.end(),
                     [&](const Tile& tile) { return tile.HasWall(hex); });
}

// Virtual Gloomhaven Board looks for a tile's monsters only on that tile's own hexes.
bool IsOnItsTile(const Setup& setup, const Monster& monster, int cell) {
  bool own = setup.board.tile(cell) == monster.tile ||
             monster.hex == setup.board.layout().tiles[monster.tile].origin;
  if (own) return true;
  ForOverlays(setup, [&](const Overlay& overlay) {
    const auto at = std::find(overlay.hexes.begin(), overlay.hexes.end(), monster.hex);
    own |= overlay.tile == monster.tile && at != overlay.hexes.end() &&
           (at == overlay.hexes.begin() || !Has(kLinkRoles, overlay.role()));
  });
  return own;
}

void CheckPlaces(const Setup& setup, std::vector<Fault>& faults) {
  const Layout& layout = setup.board.layout();
  const auto add = [&](const char* kind, const auto& piece, const std::string& problem) {
    faults.push_back({kind, Cat("the ", Describe(layout, piece), problem)});
  };
  std::vector<Roles> taken(setup.board.size());
  ForOverlays(setup, [&](const Overlay& overlay) {
    if (!HasItsShape(overlay)) {
      add("overlay-shape", overlay,
          Cat(" must cover ", overlay.Kind().hexes, " hex(es), each touching the rest"));
    }
    for (const Hex hex : overlay.hexes) {
      const int cell = setup.board.CellAt(hex);
      if (cell == kOffBoard) {
        if (!MayLieInWall(layout, overlay, hex)) add("off-board", overlay, " is off the map");
        continue;
      }
      if ((taken[cell] & Clashing(overlay.role())) != 0) {
        add("stacked", overlay, " shares a hex with another overlay");
      }
      taken[cell] |= RolesOf(overlay.role());
    }
  });
  std::vector<std::array<bool, kParties>> stood_on(taken.size());
  for (const Monster& monster : setup.pieces.monsters) {
    const int cell = setup.board.CellAt(monster.hex);
    if (cell == kOffBoard) {
      add("off-board", monster, " is off the map");
      continue;
    }
    if (!IsOnItsTile(setup, monster, cell)) {
      add("lost-in-vgb", monster, " is not on the tile that lists it");
    }
    bool stacked = monster.Appears() && (taken[cell] & Clashing(Role::kMonster)) != 0;
    for (int party = 0; party < kParties; ++party) {
      if (monster.ranks[party] != kAbsent) stacked |= std::exchange(stood_on[cell][party], true);
    }
    if (stacked) add("stacked", monster, " shares its hex with a figure, obstacle or door");
  }
}

// Virtual Gloomhaven Board counts a tile's hex (0, 0) to its room even where that is no floor, and
// so shows another room's piece there too early.
void CheckPhantomHexes(const Setup& setup, std::vector<Fault>& faults) {
  const Board& board = setup.board;
  const Layout& layout = board.layout();
  for (int tile = 0; tile < Count(layout.tiles); ++tile) {
    const Hex phantom = layout.tiles[tile].origin;
    const TileSet room = board.rooms()[board.RoomOfTile(tile)].tiles;
    const int cell = board.CellAt(phantom);
    if (cell != kOffBoard && (board.reaches(cell) & room) != 0) continue;
    const auto check = [&](const auto& piece, bool covers) {
      if (!covers || (TileBit(piece.tile) & room) != 0) return;
      faults.push_back({"phantom-hex", Cat("the ", Describe(layout, piece), " is on hex (0, 0) of ",
                                           layout.tiles[tile].Kind().Label(),
                                           ", so VGB shows it with that tile's room")});
    };
    ForOverlays(setup, [&](const Overlay& piece) { check(piece, Holds(piece.hexes, phantom)); });
    for (const Monster& piece : setup.pieces.monsters) check(piece, piece.hex == phantom);
  }
}

bool StartsAreJoined(const Setup& setup) {
  Flood flood(setup.board.size());
  const auto all_reached = [&] {
    return std::all_of(setup.starts.begin(), setup.starts.end(),
                       [&](int cell) { return flood.Reached(cell); });
  };
  // They nearly always touch, which is quicker to see.
  flood.Run({setup.starts[0]}, [&](int cell, auto visit) {
    for (const int next : setup.board.next(cell)) {
      if (Holds(setup.starts, next)) visit(next);
    }
  });
  if (!all_reached()) setup.board.Walk(flood, {setup.starts[0]}, setup.roles);
  return all_reached();
}

void CheckWalking(const Setup& setup, std::vector<Fault>& faults) {
  const auto starts = std::count_if(setup.roles.begin(), setup.roles.end(),
                                    [](Roles roles) { return Has(roles, Role::kStart); });
  if (starts < kLeastStarts) {
    faults.push_back(
        {"starts", Cat(starts, " starting hexes, where ", kLeastStarts, " are needed")});
  }
  if (setup.starts.empty()) return;
  if (!StartsAreJoined(setup)) {
    faults.push_back({"split-start", "some starting hexes cannot be walked to from the others"});
  }
  const auto unreached = [&](Hex hex) { return setup.StepsTo(hex) == kUnreached; };
  const auto add = [&](const auto& piece) {
    faults.push_back({"unreachable",
                      Cat("the ", Describe(setup.board.layout(), piece), " cannot be walked to")});
  };
  for (const Monster& monster : setup.pieces.monsters) {
    if (monster.Appears() && unreached(monster.hex)) add(monster);
  }
  for (const Overlay& overlay : setup.pieces.overlays) {
    if (overlay.role() == Role::kChest &&
        std::all_of(overlay.hexes.begin(), overlay.hexes.end(), unreached)) {
      add(overlay);
    }
  }
}

void CheckOverlaySupply(const Setup& setup, std::vector<Fault>& faults) {
  const Box& box = TheBox();
  std::vector<int> used(box.overlays.size());
  std::array<int, kRoles> hexes = {};
  ForOverlays(setup, [&](const Overlay& overlay) {
    ++used[overlay.kind];
    hexes[static_cast<int>(overlay.role())] += Count(overlay.hexes) * overlay.amount;
  });
  for (const Pool& pool : box.pools) {
    int total = 0;
    for (int role = 0; role < kRoles; ++role)
      total += Has(pool.roles, Role(role)) ? hexes[role] : 0;
    if (total <= pool.limit) continue;
    std::string names;
    for (int role = 0; role < kRoles; ++role) {
      if (Has(pool.roles, Role(role))) names += Cat(names.empty() ? "" : "+", RoleName(Role(role)));
    }
    faults.push_back(
        {"overlay-count", Cat(names, ": ", total, ", where the box has ", pool.limit)});
  }
  for (int kind = 0; kind < Count(used); ++kind) {
    const OverlayKind& overlay = box.overlays[kind];
    if (used[kind] <= overlay.known) continue;
    faults.push_back(
        {"overlay-unproven", Cat(used[kind], " of ", overlay.title,
                                 ", where no official scenario uses more than ", overlay.known)});
  }
}

void CheckStandees(const Setup& setup, std::vector<Fault>& faults) {
  for (int room = 0; room < Count(setup.board.rooms()); ++room) {
    for (const Fault& lack : Shortages(setup, RoomBit(room))) {
      faults.push_back(
          {lack.kind, Cat("room ", RoomLabel(setup.board, room), " needs ", lack.detail)});
    }
  }
}

}  // namespace

Standees CountStandees(const Setup& setup, RoomSet rooms) {
  std::array<Standees, kParties> counts = {};
  Standees most;
  const auto count = [](int& own, int& highest) { highest = std::max(highest, ++own); };
  for (const Monster& monster : setup.pieces.monsters) {
    if ((RoomBit(setup.RoomOf(monster)) & rooms) == 0) continue;
    for (int party = 0; party < kParties; ++party) {
      if (monster.ranks[party] == kAbsent) continue;
      count(counts[party].of_type[monster.type], most.of_type[monster.type]);
      count(counts[party].all, most.all);
      if (monster.Type().boss) continue;
      if (monster.ranks[party] == kElite) count(counts[party].elite, most.elite);
      if (monster.ranks[party] == kNormal) count(counts[party].normal, most.normal);
    }
  }
  return most;
}

std::vector<Fault> Shortages(const Setup& setup, RoomSet rooms) {
  const std::vector<MonsterType>& types = TheBox().monsters;
  const Standees needed = CountStandees(setup, rooms);
  std::vector<Fault> shortages;
  const auto need = [&](const char* kind, int count, const auto& what, int have) {
    if (count > have) shortages.push_back({kind, Cat(count, what, ", where the box has ", have)});
  };
  for (int type = 0; type < Count(types); ++type) {
    if (types[type].standees == 0 || needed.of_type[type] == 0) continue;
    need("standees", needed.of_type[type], " of " + types[type].title, types[type].standees);
  }
  need("standees", needed.all, " stands", kStands);
  need("gold-stands", needed.elite, " gold stands for its elites", kGoldStands);
  need("white-stands", needed.normal, " white stands", kWhiteStands);
  return shortages;
}

void CheckPieces(const Setup& setup, std::vector<Fault>& faults) {
  CheckPlaces(setup, faults);
  CheckPhantomHexes(setup, faults);
  CheckWalking(setup, faults);
  CheckStandees(setup, faults);
  CheckOverlaySupply(setup, faults);
}

std::vector<Fault> FindFaults(const Scenario& scenario, const Setup& setup) {
  std::vector<Fault> faults = scenario.file_faults;
  std::vector<bool> named(TheBox().monsters.size());
  for (const Monster& monster : scenario.pieces.monsters) named[monster.type] = true;
  for (const int type : scenario.summoned) named[type] = true;
  for (int type = 0; type < Count(named); ++type) {
    if (named[type] && TheBox().monsters[type].standees == 0) {
      faults.push_back({"not-in-box", Cat("the box has no ", TheBox().monsters[type].title)});
    }
  }
  CheckLayout(setup.board, faults);
  CheckPieces(setup, faults);
  CheckGoal(setup, scenario.goal, faults);
  CheckRules(scenario, setup, faults);
  return faults;
}

bool IsWarning(const Fault& fault) {
  constexpr std::array<std::string_view, 6> kWarnings = {
      "overlay-unproven", "tab-clash", "drawn-askew", "split-start", "wording", "large-file"};
  return Holds(kWarnings, fault.kind);
}

}  // namespace mapwright::gloomhaven
