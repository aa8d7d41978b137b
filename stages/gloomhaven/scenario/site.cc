#include "stages/gloomhaven/scenario/site.h"

#include <algorithm>
#include <numeric>

#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven {
namespace {

std::vector<int> BareSteps(const Board& board, const std::vector<int>& from) {
  std::vector<int> steps(board.size(), kUnreached);
  std::vector<int> open = from;
  open.reserve(board.size() + from.size());
  for (const int cell : from) steps[cell] = 0;
  for (size_t head = 0; head < open.size(); ++head) {
    const int cell = open[head];
    for (const int next : board.next(cell)) {
      if (next == kOffBoard || steps[next] != kUnreached) continue;
      steps[next] = steps[cell] + 1;
      open.push_back(next);
    }
  }
  return steps;
}

std::vector<int> DoorsOf(const Board& board, int room) {
  std::vector<int> doors;
  for (const Overlay& link : board.layout().links) {
    if (Has(kDoorRoles, link.role()) && Holds(board.RoomsOf(link), room)) {
      doors.push_back(board.CellAt(link.hexes[0]));
    }
  }
  return doors;
}

// Of the room's best mirrors, takes the one that passes nearest to `entry`.
void FindTwins(Site& site, int room, Hex entry) {
  const Board& board = site.board;
  const std::vector<HexMirror>& mirrors = board.rooms()[room].mirrors;
  const HexMirror main = *std::min_element(
      mirrors.begin(), mirrors.end(), [&](const HexMirror& a, const HexMirror& b) {
        return HexDistance(a(entry), entry) < HexDistance(b(entry), entry);
      });
  for (const HexMirror& mirror : mirrors) {
    if (mirror != main && mirror.axis != (main.axis + 3) % 6) continue;
    for (const int cell : site.rooms[room].cells) {
      const int image = board.CellAt(mirror(board.hex(cell)));
      const bool usable =
          image != kOffBoard && board.RoomOfCell(image) == room && board.links(image) == 0;
      site.cells[cell].twins[mirror == main ? 0 : 1] = usable ? image : kOffBoard;
    }
  }
}

// About `count` cells of a room that lie together, as far away as `distance` allows, and
// symmetrically if that costs little.
std::vector<int> Gather(const Site& site, int room, const std::vector<int>& distance, int count) {
  const Board& board = site.board;
  const auto apart = [&](int cell) {
    const int twin = site.cells[cell].twins[0];
    return twin == kOffBoard ? 3 : HexDistance(board.hex(cell), board.hex(twin));
  };
  std::vector<int> cells = site.rooms[room].cells;
  const int anchor =
      Best(cells, [&](int cell) { return distance[cell] - 0.6 * std::min(apart(cell), 4); });
  const bool mirrored = apart(anchor) <= 1;
  const int partner = mirrored ? site.cells[anchor].twins[0] : anchor;
  const std::vector<int> around = BareSteps(board, {anchor, partner});
  const auto rank = [&](int cell) {
    const int pair = mirrored ? std::min(cell, site.cells[cell].twins[0]) : cell;
    return std::tuple(2 * around[cell] - distance[cell], around[cell], pair, cell);
  };
  count = std::min(count, Count(cells));
  std::partial_sort(cells.begin(), cells.begin() + std::min(count + 1, Count(cells)), cells.end(),
                    [&](int a, int b) { return rank(a) < rank(b); });
  // A pair is taken whole or not at all.
  if (mirrored && count < Count(cells) && site.cells[cells[count]].twins[0] == cells[count - 1]) {
    count += count > kLeastStarts && count % 2 == 0 ? -1 : 1;
  }
  cells.resize(count);
  return cells;
}

void PlaceStarts(Site& site, const Taste& taste, Random& random) {
  const std::vector<int>& floor = site.rooms[site.start_room].cells;
  std::vector<int> away = DoorsOf(site.board, site.start_room);
  if (away.empty()) away = {random.Pick(floor)};
  FindTwins(site, site.start_room, site.board.hex(away[0]));
  const int count = std::max(kLeastStarts, std::min(taste.starts, Count(floor) / 3));
  site.starts = Gather(site, site.start_room, BareSteps(site.board, away), count);
  site.steps = BareSteps(site.board, site.starts);
}

void MeasureRoom(Site& site, int index) {
  Site::Room& room = site.rooms[index];
  const auto steps = [&](int cell) { return site.steps[cell]; };
  const auto nearness = [&](int cell) { return -site.steps[cell]; };
  room.near = steps(Best(room.cells, nearness));
  room.far = steps(Best(room.cells, steps));
  site.longest_walk = std::max(site.longest_walk, room.far);
  const std::vector<int> doors = DoorsOf(site.board, index);
  room.doors = Count(doors);
  room.terrain = site.board.layout().tiles[site.board.tile(room.cells[0])].Kind().terrain;
  if (index != site.start_room) FindTwins(site, index, site.board.hex(Best(doors, nearness)));
  for (const int cell : room.cells) {
    Site::Cell& facts = site.cells[cell];
    facts.depth = 1.0 * (steps(cell) - room.near) / std::max(1, room.far - room.near);
    for (const int next : site.board.next(cell)) {
      if (next == kOffBoard) continue;
      ++facts.sides;
      facts.by_door |= (site.board.links(next) & kDoorRoles) != 0;
    }
  }
}

bool ChooseGoalRoom(Site& site, const Brief& brief) {
  int best = kAny;
  for (int room = 0; room < Count(site.rooms); ++room) {
    if (room == site.start_room && Count(site.rooms) > 1) continue;
    if (brief.boss != kAny) {
      const MonsterType& boss = TheBox().monsters[brief.boss];
      if (Count(site.board.rooms()[room].cells) < boss.open_hexes ||
          (boss.opens_doors && !LeadsOn(site.board, site.steps, room))) {
        continue;
      }
    }
    if (best == kAny || site.rooms[room].far > site.rooms[best].far) best = room;
  }
  site.goal_room = best;
  return best != kAny;
}

void MarkRoutes(Site& site) {
  const Board& board = site.board;
  absl::InlinedVector<int, 64> open;
  const auto mark = [&](int end) {
    for (open = {end}; !open.empty();) {
      const int cell = open.back();
      open.pop_back();
      if (std::exchange(site.cells[cell].on_route, true)) continue;
      for (const int next : board.next(cell)) {
        if (next != kOffBoard && site.steps[next] < site.steps[cell]) open.push_back(next);
      }
    }
  };
  for (int cell = 0; cell < board.size(); ++cell) {
    if ((board.links(cell) & kDoorRoles) != 0) mark(cell);
  }
  mark(Best(site.rooms[site.goal_room].cells, [&](int cell) { return site.steps[cell]; }));
}

// The room from which the party first comes into another.
int RoomBefore(const Site& site, int room) {
  const Board& board = site.board;
  int before = room;
  for (const Overlay& link : board.layout().links) {
    const auto [from, to] = board.RoomsOf(link);
    const int other = from + to - room;
    if ((from == room || to == room) && site.rooms[other].near < site.rooms[before].near) {
      before = other;
    }
  }
  return before;
}

// To kill all enemies the party walks to the goal room, and into each side room and back. Side
// rooms that would make that too long, the farthest first, get no monsters.
void SpareSideRooms(Site& site) {
  std::vector<Site::Room>& rooms = site.rooms;
  for (Site::Room& room : rooms) room.optional = true;
  rooms[site.start_room].optional = false;
  for (int room = site.goal_room; rooms[room].optional; room = RoomBefore(site, room)) {
    rooms[room].optional = false;
  }
  std::vector<int> order(rooms.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return rooms[a].near < rooms[b].near; });
  int route = rooms[site.goal_room].far;
  for (const int index : order) {
    Site::Room& room = rooms[index];
    const int detour = 2 * (room.far - room.near);
    if (!room.optional || route + detour > kLongestRoute ||
        rooms[RoomBefore(site, index)].optional) {
      continue;
    }
    room.optional = false;
    route += detour;
  }
}

// Without a plan the first room's share is the taste's, and another's follows its size and rises
// towards the goal.
void ShareDifficulty(Site& site, const Brief& brief) {
  constexpr double kGoalRoomWeight = 1.2;
  constexpr double kLeastFirstShare = 0.07;
  constexpr double kMostFirstShare = 0.7;
  const auto scale_to = [&](double sum) {
    double total = 0;
    for (const Site::Room& room : site.rooms) total += room.share;
    for (Site::Room& room : site.rooms) room.share *= sum / total;
  };
  const std::optional<RoomGraph>& plan = brief.wishes->plan;
  for (int index = 0; index < Count(site.rooms); ++index) {
    Site::Room& room = site.rooms[index];
    room.share = (8 + Count(room.cells)) * (index == site.goal_room ? kGoalRoomWeight : 1);
    if (plan) room.share = plan->levels[index];
    if (room.optional) room.share = 0;
  }
  if (plan || site.rooms.size() == 1) return scale_to(1);
  double first = std::min(brief.taste.first_room_weight / Count(site.rooms), kMostFirstShare);
  if (first < kLeastFirstShare) first = brief.goal == Goal::kSurvive ? kLeastFirstShare : 0;
  site.rooms[site.start_room].share = 0;
  scale_to(1 - first);
  site.rooms[site.start_room].share = first;
}

// Virtual Gloomhaven Board would show a piece on such a hex with the wrong room.
bool HasPhantomHex(const Board& board) {
  for (int tile = 0; tile < Count(board.layout().tiles); ++tile) {
    const int cell = board.CellAt(board.layout().tiles[tile].origin);
    const TileSet room = board.rooms()[board.RoomOfTile(tile)].tiles;
    if (cell != kOffBoard && (board.reaches(cell) & room) == 0) return true;
  }
  return false;
}

}  // namespace

std::shared_ptr<const Site> Survey(Layout layout, int start_room, const Brief& brief,
                                   Random& random) {
  auto site = std::make_shared<Site>(std::move(layout));
  const Board& board = site->board;
  if (!brief.wishes->FitsTable(board.footprint()) || HasPhantomHex(board)) return nullptr;
  site->start_room = start_room;
  site->cells.resize(board.size());
  for (const Board::Room& room : board.rooms()) {
    std::vector<int>& floor = site->rooms.emplace_back().cells;
    floor.reserve(room.cells.size());
    std::copy_if(room.cells.begin(), room.cells.end(), std::back_inserter(floor),
                 [&](int cell) { return board.links(cell) == 0; });
    if (Count(floor) < kLeastStarts) return nullptr;
  }
  PlaceStarts(*site, brief.taste, random);
  if (Holds(site->steps, kUnreached)) return nullptr;
  for (int room = 0; room < Count(site->rooms); ++room) MeasureRoom(*site, room);
  site->terrain = site->rooms[start_room].terrain;
  if (!ChooseGoalRoom(*site, brief)) return nullptr;
  if (brief.goal == Goal::kEscape) {
    site->exits = Gather(*site, site->goal_room, site->steps, kLeastStarts);
    for (const int exit : site->exits) {
      if (site->steps[exit] < 3) return nullptr;
    }
  }
  if (brief.goal != Goal::kSurvive &&
      site->rooms[site->goal_room].near >= kStaminaRounds * kBasicMove) {
    return nullptr;
  }
  if (brief.goal == Goal::kKillAll) SpareSideRooms(*site);
  MarkRoutes(*site);
  ShareDifficulty(*site, brief);
  return site;
}

}  // namespace mapwright::gloomhaven
