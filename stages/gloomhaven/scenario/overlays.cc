// Lays the overlays of a genome.
#include <algorithm>
#include <numeric>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/scenario/furnish.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// Whether a cell's open neighbours lie on more than one side of it.
bool IsGap(const Board& board, const std::vector<Roles>& roles, int cell) {
  const auto open = [&](int direction) {
    const int next = board.next(cell)[direction % 6];
    return next != kOffBoard && !Has(roles[next], Role::kObstacle);
  };
  int ways = 0;
  for (int direction = 0; direction < 6; ++direction) {
    ways += open(direction) && !open(direction + 1) ? 1 : 0;
  }
  return ways > 1;
}

class Decorator {
 public:
  Decorator(const Genome& genome, const Brief& brief)
      : genome_(genome),
        brief_(brief),
        site_(*genome.map),
        board_(site_.board),
        left_(brief.wishes->supply.overlays),
        roles_(board_.size()),
        barred_(board_.size()),
        refused_(board_.size()),
        flood_(board_.size()),
        random_(genome.overlays.seed) {
    overlays_.reserve(32);
  }

  std::vector<Overlay> Lay() && {
    for (const int cell : site_.starts) Put(box_.start, {cell});
    for (const int cell : site_.exits) Put(box_.token, {cell}).label = std::string(kExitLabel);
    if (brief_.boss != kAny) LayMarks(box_.monsters[brief_.boss].marks);
    LayObstacles();
    LayTreasure();
    LayPatch(Role::kDifficult, genome_.overlays.difficult);
    LayPatch(Role::kHazard, genome_.overlays.hazards);
    LayTraps();
    return std::move(overlays_);
  }

 private:
  using Cells = absl::InlinedVector<int, 3>;

  Overlay& Put(int kind, const Cells& cells) {
    Overlay& overlay = overlays_.emplace_back();
    overlay.kind = kind;
    overlay.tile = board_.tile(cells[0]);
    for (const int cell : cells) {
      overlay.hexes.push_back(board_.hex(cell));
      roles_[cell] = RolesOf(box_.overlays[kind].role);
    }
    --left_[kind];
    return overlay;
  }

  bool IsFree(int cell) const {
    return cell != kOffBoard && roles_[cell] == 0 && board_.links(cell) == 0;
  }
  int Beside(int cell, Role role) const {
    int count = 0;
    for (const int next : board_.next(cell)) {
      count += next != kOffBoard && Has(roles_[next], role) ? 1 : 0;
    }
    return count;
  }
  int Distance(int a, int b) const { return HexDistance(board_.hex(a), board_.hex(b)); }

  // A kind with this role that suits the room's terrain or the monsters, or kAny.
  int PickKind(Role role, int room, int hexes) {
    int chosen = kAny;
    double total = 0;
    const auto consider = [&](const std::vector<int>& kinds, double liking) {
      for (const int kind : kinds) {
        const OverlayKind& entry = box_.overlays[kind];
        if (entry.role != role || entry.hexes > hexes || left_[kind] == 0) continue;
        const double odds = liking * std::min(left_[kind], 4);
        total += odds;
        if (random_.Chance(odds / total)) chosen = kind;
      }
    };
    consider(TheLore().terrains[site_.rooms[room].terrain].overlays, 1);
    consider(TheLore().themes[genome_.monsters.theme()].overlays, 1.25);
    return chosen;
  }

  // The free cells that a piece would cover from `cell`; none if it does not fit.
  Cells Footing(int cell, int hexes, int direction) const {
    Cells cells = {cell};
    for (int i = 1; i < hexes; ++i) cells.push_back(board_.next(cell)[(direction + 7 - i) % 6]);
    if (!std::all_of(cells.begin(), cells.end(), [&](int at) { return IsFree(at); })) return {};
    return cells;
  }

  // The image of a piece in one of the room's mirrors; none if that is off the floor or taken.
  Cells Image(const Cells& cells, int mirror) const {
    Cells image;
    for (const int cell : cells) image.push_back(site_.cells[cell].twins[mirror]);
    if (!std::all_of(image.begin(), image.end(), [&](int at) { return IsFree(at); })) return {};
    return image;
  }

  // Bars the cells if every other hex can still be walked to.
  bool TryToBar(const Cells& cells) {
    bool may_cut = false;
    for (const int cell : cells) {
      may_cut = may_cut || IsGap(board_, barred_, cell);
      barred_[cell] = RolesOf(Role::kObstacle);
    }
    if (!may_cut || Count(board_.Walk(flood_, {site_.starts[0]}, barred_)) ==
                        board_.size() - barred_hexes_ - Count(cells)) {
      barred_hexes_ += Count(cells);
      return true;
    }
    for (const int cell : cells) barred_[cell] = 0;
    return false;
  }

  // Obstacles, traps and hazards always leave a way round.
  bool TryPut(int kind, const Cells& cells) {
    if (cells.empty() || left_[kind] == 0) return false;
    const Role role = box_.overlays[kind].role;
    const auto by_door = [&](int cell) { return site_.cells[cell].by_door; };
    if (role == Role::kObstacle && std::any_of(cells.begin(), cells.end(), by_door)) return false;
    if (Has(RolesOf(Role::kObstacle, Role::kTrap, Role::kHazard), role) && !TryToBar(cells)) {
      refused_[cells[0]] = true;
      return false;
    }
    Put(kind, cells);
    return true;
  }

  // Lays one piece where its cells score best, and then its mirror images while `hexes` lasts.
  // Returns the hexes covered.
  template <typename Score>
  int LayPattern(int kind, int room, int hexes, bool mirrored, Score score) {
    const int size = box_.overlays[kind].hexes;
    const bool pair = mirrored && hexes >= 2 * size && left_[kind] > 1;
    const int turn = random_.Below(6);
    const auto footing = [&](int cell) { return Footing(cell, size, (cell + turn) % 6); };
    const int best = Best(site_.rooms[room].cells, [&](int cell) {
      if (!IsFree(cell) || refused_[cell]) return kNever;
      const Cells cells = footing(cell);
      if (cells.empty()) return kNever;
      double value = random_.Unit();
      for (const int covered : cells) value += score(covered) / size;
      if (!mirrored) return value;
      const Cells image = Image(cells, 0);
      const auto shared =
          std::count_if(image.begin(), image.end(), [&](int twin) { return Holds(cells, twin); });
      if (shared == size) return value + (pair ? 1.5 : 3);
      return value + (pair && !image.empty() && shared == 0 ? 2 : 0);
    });
    if (best == kOffBoard) return 0;
    const Cells first = footing(best);
    const Cells second = Image(first, 0);
    if (!TryPut(kind, first)) return 0;
    int covered = size;
    if (pair && !second.empty() && TryPut(kind, Image(first, 0))) covered += size;
    if (covered == 2 * size && hexes >= 4 * size && left_[kind] > 1 &&
        box_.overlays[kind].role == Role::kObstacle && !Image(second, 1).empty() &&
        TryPut(kind, Image(first, 1))) {
      covered += TryPut(kind, Image(second, 1)) ? 2 * size : size;
    }
    return covered;
  }

  // The lettered hexes lie as far from each other as the room allows.
  void LayMarks(int count) {
    std::vector<int> marks;
    for (int mark = 0; mark < count; ++mark) {
      const int cell = Best(site_.rooms[site_.goal_room].cells, [&](int at) {
        if (!IsFree(at)) return kNever;
        int apart = 6;
        for (const int other : marks) apart = std::min(apart, Distance(at, other));
        return apart + 0.4 * site_.cells[at].sides + site_.cells[at].depth + random_.Unit() / 2;
      });
      if (cell == kOffBoard) return;
      marks.push_back(cell);
      Put(box_.token, {cell}).label = std::string(1, static_cast<char>('a' + mark));
    }
  }

  double ObstacleScore(int cell, OverlayKind::Stands stands) const {
    const Site::Cell& facts = site_.cells[cell];
    if (facts.by_door) return kNever;
    const int touching = Beside(cell, Role::kObstacle);
    const double crowding = Beside(cell, Role::kStart) > 0 ? 0.7 : 0;
    switch (stands) {
      case OverlayKind::kByWall:
        return (facts.sides <= 4 ? 1.5 : 0) + (facts.on_route ? 0 : 0.5) - crowding;
      case OverlayKind::kInCluster:
        return (touching > 0 ? 1.5 : 0) + 0.1 * facts.sides - crowding;
      case OverlayKind::kFree:
        break;
    }
    const int twin = facts.twins[0];
    const bool hugs_twin = twin != kOffBoard && Distance(cell, twin) == 1;
    return 0.35 * facts.sides - 1.5 * touching - (hugs_twin ? 1 : 0) - crowding;
  }

  // Rooms take their shares in pairs, from the smallest up, and pass on what they cannot place.
  void LayObstacles() {
    std::vector<int> order(site_.rooms.size());
    std::iota(order.begin(), order.end(), 0);
    const auto size = [&](int room) { return Count(site_.rooms[room].cells); };
    std::sort(order.begin(), order.end(),
              [&](int a, int b) { return std::pair(size(a), a) < std::pair(size(b), b); });
    int floor = 0;
    for (const int room : order) floor += size(room);
    for (const int room : order) {
      const int wanted = genome_.overlays.obstacles - barred_hexes_;
      int hexes =
          room == order.back() ? wanted : 2 * random_.Round(0.5 * wanted * size(room) / floor);
      floor -= size(room);
      hexes = std::min({hexes, wanted, size(room) / 4});
      if (brief_.boss != kAny && room == site_.goal_room) {
        hexes = std::min(hexes, size(room) - box_.monsters[brief_.boss].open_hexes);
      }
      const bool wild = random_.Chance(0.4);
      int kind = kAny;
      for (int attempt = 0; attempt < 8 && hexes > 0; ++attempt) {
        if (kind == kAny || left_[kind] == 0 || box_.overlays[kind].hexes > hexes) {
          kind = PickKind(Role::kObstacle, room, hexes);
          if (kind == kAny) break;
        }
        const OverlayKind::Stands stands = box_.overlays[kind].stands;
        const int covered =
            LayPattern(kind, room, hexes, !wild || stands != OverlayKind::kInCluster,
                       [&](int cell) { return ObstacleScore(cell, stands); });
        hexes -= covered;
        if (covered == 0 || covered >= 4) kind = kAny;
      }
    }
  }

  // Chests go to the far ends of dead ends, and coins spill around them.
  void LayTreasure() {
    const Random resumed = std::exchange(random_, Random(genome_.treasure.seed));
    std::vector<double> appeal;
    for (const Site::Room& room : site_.rooms) {
      appeal.push_back(room.far + (room.doors == 1 ? 5 : 0) + 6 * random_.Unit());
    }
    appeal[site_.start_room] -= 12;
    const auto next_room = [&] {
      const auto best = std::max_element(appeal.begin(), appeal.end());
      *best -= 20;
      return static_cast<int>(best - appeal.begin());
    };
    const int goals = brief_.goal == Goal::kLoot ? (Count(site_.rooms) > 3 ? 3 : 2) : 0;
    const std::vector<int>& chests = genome_.treasure.chests;
    int hoard = kOffBoard;
    for (int chest = -goals; chest < Count(chests) && left_[box_.chest] > 0; ++chest) {
      const int cell = Best(site_.rooms[next_room()].cells, [&](int at) {
        const Site::Cell& facts = site_.cells[at];
        if (!IsFree(at) || facts.by_door || site_.steps[at] < 3) return kNever;
        const int apart = hoard == kOffBoard ? 0 : std::min(Distance(at, hoard), 4);
        return 4 * facts.depth - 0.3 * facts.sides + (facts.twins[0] == at ? 1 : 0) + apart +
               random_.Unit() / 2;
      });
      if (cell == kOffBoard) continue;
      Overlay& overlay = Put(box_.chest, {cell});
      overlay.label = chest < 0 ? std::string(kGoalChestLabel) : Cat(chest + 1);
      if (chest >= 0) overlay.contents = TheLore().treasures[chests[chest]];
      if (hoard == kOffBoard) hoard = cell;
    }
    int room = hoard == kOffBoard ? next_room() : board_.RoomOfCell(hoard);
    int coins = left_[box_.coin] > 0 ? genome_.treasure.coins : 0;
    for (int attempt = 0; attempt < 20 && coins > 0; ++attempt) {
      coins -= LayPattern(box_.coin, room, coins, true, [&](int cell) {
        const Site::Cell& facts = site_.cells[cell];
        return facts.depth - 0.4 * facts.sides - (facts.on_route ? 0.5 : 0) +
               std::min(1, Beside(cell, Role::kChest) + Beside(cell, Role::kCoin));
      });
      if (attempt % 2 == 1 || Count(site_.rooms[room].cells) < 16) room = next_room();
    }
    random_ = resumed;
  }

  int RandomRoom() {
    std::vector<double> odds;
    for (const Site::Room& room : site_.rooms)
      odds.push_back(Count(room.cells) * Count(room.cells));
    return random_.Roulette(odds);
  }

  // One patch that grows from the middle of a room.
  void LayPatch(Role role, int hexes) {
    if (hexes == 0) return;
    const int room = RandomRoom();
    const int kind = PickKind(role, room, hexes);
    for (bool first = true; kind != kAny && hexes >= box_.overlays[kind].hexes; first = false) {
      const bool mirrored = !first || hexes >= 4;
      const int covered = LayPattern(kind, room, hexes, mirrored, [&](int cell) {
        const Site::Cell& facts = site_.cells[cell];
        if (role == Role::kHazard && (facts.by_door || site_.steps[cell] < 2)) return kNever;
        if (first) return 0.2 * facts.sides - 2 * std::abs(facts.depth - 0.45);
        return Beside(cell, role) > 0 ? 3 + 0.5 * Beside(cell, role) : 0;
      });
      if (covered == 0) return;
      hexes -= covered;
    }
  }

  void LayTraps() {
    int traps = genome_.overlays.traps;
    int kind = kAny;
    for (int attempt = 0; attempt < 8 && traps > 0; ++attempt) {
      const int room = RandomRoom();
      if (kind == kAny || left_[kind] == 0) kind = PickKind(Role::kTrap, room, 1);
      if (kind == kAny) return;
      traps -= LayPattern(kind, room, traps, true, [&](int cell) {
        if (site_.steps[cell] < 2) return kNever;
        const Site::Cell& facts = site_.cells[cell];
        const double gap = IsChokepoint(site_, roles_, cell) ? 3 : 0;
        return gap + (facts.on_route ? 1 : 0);
      });
    }
  }

  const Box& box_ = TheBox();
  const Genome& genome_;
  const Brief& brief_;
  const Site& site_;
  const Board& board_;
  std::vector<int> left_;
  std::vector<Roles> roles_;
  std::vector<Roles> barred_;  // Obstacles, with traps and hazards counted as such.
  std::vector<bool> refused_;
  Flood flood_;
  Random random_;
  std::vector<Overlay> overlays_;
  int barred_hexes_ = 0;
};

}  // namespace

bool IsChokepoint(const Site& site, const std::vector<Roles>& roles, int cell) {
  return site.cells[cell].by_door || IsGap(site.board, roles, cell);
}

std::vector<Overlay> LayOverlays(const Genome& genome, const Brief& brief) {
  return Decorator(genome, brief).Lay();
}

}  // namespace mapwright::gloomhaven
