#include "stages/gloomhaven/scenario/site.h"

#include <algorithm>

#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven {
namespace {

std::vector<int> BareSteps(const Board& board, const std::vector<int>& from) {
  Flood flood(board.size());
  board.Walk(flood, from, std::vector<Roles>(board.size()));
  return flood.steps();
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
  std::sort(cells.begin(), cells.end(), [&](int a, int b) { return rank(a) < rank(b); });
  count = std::min(count, Count(cells));
  if (mirrored && count < Count(cells) && site.cells[cells[count]].twins[0] == cells[count - 1]) {
    ++count;
  }
  cells.resize(count);
  return cells;
}

void PlaceStarts(Site& site, Random& random) {
  const std::vector<int>& floor = site.rooms[site.start_room].cells;
  std::vector<int> away = DoorsOf(site.board, site.start_room);
  if (away.empty()) away = {random.Pick(floor)};
  FindTwins(site, site.start_room, site.board.hex(away[0]));
  const int count = kLeastStarts + (Count(floor) >= 19 ? random.Below(2) : 0);
  site.starts = Gather(site, site.start_room, BareSteps(site.board, away), count);
  site.steps = BareSteps(site.board, site.starts);
}

void MeasureRoom(Site& site, int index) {
  Site::Room& room = site.rooms[index];
  const auto steps = [&](int cell) { return site.steps[cell]; };
  const auto nearness = [&](int cell) { return -site.steps[cell]; };
  room.near = steps(Best(room.cells, nearness));
  room.far = steps(Best(room.cells, steps));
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
  const auto mark = [&](int end) {
    for (std::vector<int> open = {end}; !open.empty();) {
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

// Without a plan a room's share follows its size, and rises towards the goal.
void ShareDifficulty(Site& site, const Brief& brief) {
  double total = 0;
  for (int index = 0; index < Count(site.rooms); ++index) {
    Site::Room& room = site.rooms[index];
    const int floor = Count(room.cells) - (index == site.start_room ? Count(site.starts) : 0);
    room.share = std::max(floor, 1) * (index == site.goal_room ? 1.25 : 1);
    if (brief.wishes->plan) room.share = brief.wishes->plan->levels[index];
    total += room.share;
  }
  for (Site::Room& room : site.rooms) room.share /= total;
}

}  // namespace

std::shared_ptr<const Site> Survey(Layout layout, int start_room, const Brief& brief,
                                   Random& random) {
  auto site = std::make_shared<Site>(std::move(layout));
  const Board& board = site->board;
  if (!brief.wishes->FitsTable(board.footprint())) return nullptr;
  site->start_room = start_room;
  site->cells.resize(board.size());
  for (const Board::Room& room : board.rooms()) {
    std::vector<int>& floor = site->rooms.emplace_back().cells;
    std::copy_if(room.cells.begin(), room.cells.end(), std::back_inserter(floor),
                 [&](int cell) { return board.links(cell) == 0; });
    if (Count(floor) < kLeastStarts) return nullptr;
  }
  PlaceStarts(*site, random);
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
  MarkRoutes(*site);
  ShareDifficulty(*site, brief);
  return site;
}

}  // namespace mapwright::gloomhaven
