// Lays the overlays of a genome.
#include <algorithm>

#include "stages/gloomhaven/scenario/furnish.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// Whether a cell's open neighbours lie on more than one side of it.
bool IsGap(const Board& board, const std::vector<Roles>& roles, int cell) {
  unsigned open = 0;  // One bit for each direction.
  for (int direction = 0; direction < 6; ++direction) {
    const int next = board.next(cell)[direction];
    open |= (next != kOffBoard && !Has(roles[next], Role::kObstacle) ? 1U : 0U) << direction;
  }
  const unsigned ends = open & ~(open >> 1 | open << 5);
  return (ends & (ends - 1)) != 0;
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
        beside_(board_.size()),
        random_(genome.overlays.seed) {
    overlays_.reserve(32);
    used_.reserve(16);
  }

  std::vector<Overlay> Lay() && {
    for (const int cell : site_.starts) Put(box_.start, {cell});
    for (const int cell : site_.exits) Put(box_.token, {cell}).label = std::string(kExitLabel);
    if (brief_.boss != kAny) LayMarks(box_.monsters[brief_.boss].marks);
    LayObstacles();
    LayTreasure();
    LayPatches(Role::kDifficult, genome_.overlays.difficult);
    LayPatches(Role::kHazard, genome_.overlays.hazards);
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
      const Role role = box_.overlays[kind].role;
      roles_[cell] = RolesOf(role);
      for (const int next : board_.next(cell)) {
        if (next != kOffBoard) ++beside_[next][static_cast<int>(role)];
      }
    }
    --left_[kind];
    if (!Holds(used_, kind)) used_.push_back(kind);
    return overlay;
  }

  bool IsFree(int cell) const {
    return cell != kOffBoard && roles_[cell] == 0 && board_.links(cell) == 0;
  }
  int Beside(int cell, Role role) const { return beside_[cell][static_cast<int>(role)]; }
  int Floor(int room) const { return Count(site_.rooms[room].cells); }
  int Distance(int a, int b) const { return HexDistance(board_.hex(a), board_.hex(b)); }

  // A kind with this role that suits the room's terrain or the monsters, or kAny. Once `kinds` of
  // them lie on the map, it keeps to those while they last.
  int PickKind(Role role, int room, int hexes, int kinds) {
    constexpr double kSeldom = 1e-3;
    const auto of_role = [&](int kind) { return box_.overlays[kind].role == role; };
    const bool settled = std::count_if(used_.begin(), used_.end(), of_role) >= kinds;
    int chosen = kAny;
    double total = 0;
    const auto consider = [&](const std::vector<int>& suiting, double liking) {
      for (const int kind : suiting) {
        const OverlayKind& entry = box_.overlays[kind];
        if (entry.role != role || entry.hexes > hexes || left_[kind] == 0) continue;
        const int covers = std::min(left_[kind] * entry.hexes, hexes);
        const double odds =
            liking * covers * covers * (Holds(used_, kind) == settled ? 1 : kSeldom);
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

  // Whether the open neighbours of barred cells can still reach one another.
  bool CanWalkRound(const Cells& cells) {
    enum Mark : std::uint8_t { kNew, kSought, kSeen };
    seen_.assign(board_.size(), kNew);
    queue_.reserve(board_.size());
    int sought = 0;
    for (const int cell : cells) {
      for (const int next : board_.next(cell)) {
        if (next == kOffBoard || barred_[next] != 0 || seen_[next] != kNew) continue;
        seen_[next] = sought++ == 0 ? kSeen : kSought;
        if (sought == 1) queue_.assign(1, next);
      }
    }
    for (size_t head = 0; sought > 1 && head < queue_.size(); ++head) {
      for (const int next : board_.next(queue_[head])) {
        if (next == kOffBoard || barred_[next] != 0 || seen_[next] == kSeen) continue;
        sought -= seen_[next] == kSought ? 1 : 0;
        seen_[next] = kSeen;
        queue_.push_back(next);
      }
    }
    return sought <= 1;
  }

  // Bars the cells if every other hex can still be walked to.
  bool TryToBar(const Cells& cells) {
    bool may_cut = false;
    for (const int cell : cells) {
      may_cut = may_cut || IsGap(board_, barred_, cell);
      barred_[cell] = RolesOf(Role::kObstacle);
    }
    if (!may_cut || CanWalkRound(cells)) {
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
      refused_[cells[0]] = 1;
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
      if (!IsFree(cell) || refused_[cell] != 0) return kNever;
      double value = random_.Unit();
      if (size == 1) {
        const int twin = site_.cells[cell].twins[0];
        value += score(cell);
        if (!mirrored) return twin == cell ? value - 1 : value;
        return value + (twin == cell ? (pair ? 1.5 : 3) : pair && IsFree(twin) ? 2 : 0);
      }
      const Cells cells = footing(cell);
      if (cells.empty()) return kNever;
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

  // The rooms that get obstacles, smallest first: the taste's share of them, and more if those are
  // too small. Large rooms are the likeliest.
  std::vector<int> ClutteredRooms() {
    std::vector<std::pair<double, int>> draws;
    draws.reserve(site_.rooms.size());
    for (int room = 0; room < Count(site_.rooms); ++room) {
      draws.emplace_back(-Floor(room) * random_.Uniform(0.4, 1), room);
    }
    std::sort(draws.begin(), draws.end());
    const int least = std::max(1, random_.Round(taste_.cluttered_rooms * Count(draws)));
    std::vector<int> rooms;
    int space = 0;
    for (const auto& [draw, room] : draws) {
      if (Count(rooms) >= least && space >= genome_.overlays.obstacles) break;
      rooms.insert(rooms.begin(), room);
      space += SpaceForObstacles(room);
    }
    return rooms;
  }

  int SpaceForObstacles(int room) const {
    const bool has_boss = brief_.boss != kAny && room == site_.goal_room;
    return std::clamp(Floor(room) - (has_boss ? box_.monsters[brief_.boss].open_hexes : 0), 0,
                      Floor(room) / 4);
  }

  // Rooms take their shares, and pass on what they cannot place.
  void LayObstacles() {
    if (genome_.overlays.obstacles == 0) return;
    const std::vector<int> rooms = ClutteredRooms();
    int floor = 0;
    for (const int room : rooms) floor += Floor(room);
    for (const int room : rooms) {
      const int wanted = genome_.overlays.obstacles - barred_hexes_;
      int hexes = std::max(1, random_.Round(1.0 * wanted * Floor(room) / floor));
      floor -= Floor(room);
      hexes = std::min({hexes, wanted, SpaceForObstacles(room)});
      int kind = kAny;
      for (int attempt = 0; attempt < 14 && hexes > 0; ++attempt) {
        if (kind == kAny || left_[kind] == 0 || box_.overlays[kind].hexes > hexes) {
          kind = PickKind(Role::kObstacle, room, hexes, taste_.obstacle_kinds);
          if (kind == kAny) break;
        }
        const OverlayKind::Stands stands = box_.overlays[kind].stands;
        const bool mirrored = random_.Chance(taste_.obstacle_symmetry);
        const int covered = LayPattern(kind, room, hexes, mirrored,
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
      appeal.push_back(room.far + (room.doors == 1 ? 5 : 0) + (room.optional ? 10 : 0) +
                       8 * random_.Unit());
    }
    appeal[site_.start_room] -= 12;
    const auto next_room = [&] {
      const auto best = std::max_element(appeal.begin(), appeal.end());
      *best -= 20;
      return static_cast<int>(best - appeal.begin());
    };
    const int goals = brief_.GoalChests();
    char letter = 'A';
    int hoard = kOffBoard;
    for (int chest = -goals; chest < genome_.treasure.chests && left_[box_.chest] > 0; ++chest) {
      const int cell = Best(site_.rooms[next_room()].cells, [&](int at) {
        const Site::Cell& facts = site_.cells[at];
        if (!IsFree(at) || facts.by_door || site_.steps[at] < 3) return kNever;
        const int apart = hoard == kOffBoard ? 0 : std::min(Distance(at, hoard), 4);
        return 4 * facts.depth - 0.3 * facts.sides + (facts.twins[0] == at ? 1 : 0) + apart +
               random_.Unit() / 2;
      });
      if (cell == kOffBoard) continue;
      Overlay& overlay = Put(box_.chest, {cell});
      overlay.label = chest < 0 ? std::string(kGoalChestLabel) : std::string(1, letter++);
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
    absl::InlinedVector<double, kMaxRooms> odds;
    for (int room = 0; room < Count(site_.rooms); ++room) odds.push_back(Floor(room) * Floor(room));
    return random_.Roulette(odds);
  }

  // Patches that grow from the middle of a room, each to at most a third of it.
  void LayPatches(Role role, int hexes) {
    for (int patch = 0; patch < 3 && hexes > 1; ++patch) {
      const int room = RandomRoom();
      hexes -= LayPatch(role, room, std::min(hexes, Floor(room) / 3));
    }
  }

  int LayPatch(Role role, int room, int hexes) {
    const int kind = PickKind(role, room, hexes, 1);
    int laid = 0;
    while (kind != kAny && laid + box_.overlays[kind].hexes <= hexes) {
      const bool mirrored = (laid > 0 || hexes >= 4) && taste_.obstacle_symmetry > 0.4;
      const int covered = LayPattern(kind, room, hexes - laid, mirrored, [&](int cell) {
        const Site::Cell& facts = site_.cells[cell];
        if (role == Role::kHazard && (facts.by_door || site_.steps[cell] < 2)) return kNever;
        if (laid == 0) return 0.2 * facts.sides - 2 * std::abs(facts.depth - 0.45);
        const int beside = Beside(cell, role);
        return beside > 0 ? 3 + 0.5 * beside : 0;
      });
      if (covered == 0) break;
      laid += covered;
    }
    return laid;
  }

  // Traps lie in twos and threes across the party's way, by a door as often as the taste has it.
  void LayTraps() {
    int traps = genome_.overlays.traps;
    int room = kAny;
    for (int attempt = 0; attempt < 10 && traps > 0; ++attempt) {
      if (room == kAny || random_.Chance(0.4)) room = RandomRoom();
      const int kind = PickKind(Role::kTrap, room, traps, 1);
      if (kind == kAny) return;
      const bool by_door = random_.Chance(taste_.traps_by_door);
      traps -= LayPattern(kind, room, traps, true, [&](int cell) {
        const Site::Cell& facts = site_.cells[cell];
        if (site_.steps[cell] < 2 || (facts.by_door && !by_door)) return kNever;
        return (facts.by_door                 ? 4.0
                : IsGap(board_, roles_, cell) ? 1.5
                                              : 0) +
               (facts.on_route ? 1.5 : 0) + 0.5 * std::min(1, Beside(cell, Role::kTrap));
      });
    }
  }

  const Box& box_ = TheBox();
  const Genome& genome_;
  const Brief& brief_;
  const Taste& taste_ = brief_.taste;
  const Site& site_;
  const Board& board_;
  std::vector<int> left_;
  std::vector<int> used_;  // The kinds that lie on the map.
  std::vector<Roles> roles_;
  std::vector<Roles> barred_;  // Obstacles, with traps and hazards counted as such.
  std::vector<std::uint8_t> refused_;
  std::vector<std::array<std::uint8_t, kRoles>> beside_;  // The neighbours with each role.
  std::vector<std::uint8_t> seen_;
  std::vector<int> queue_;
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
