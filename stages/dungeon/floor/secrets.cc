#include "stages/dungeon/floor/secrets.h"

#include <algorithm>
#include <utility>

#include "stages/dungeon/floor/reach.h"

namespace mapwright::dungeon {
namespace {

bool IsLandmark(Tile tile) {
  return tile == Tile::kEntrance || tile == Tile::kExit || tile == Tile::kStairsDown ||
         tile == Tile::kStairsUp;
}

// Finds what would be left leading nowhere once the hidden cells are wall, and hides it too.
class BlindPassages {
 public:
  BlindPassages(const Floor& floor, std::vector<uint8_t>& hidden)
      : floor_(floor), hidden_(hidden) {}

  void Hide() {
    for (int cell = 0; cell < Count(hidden_); ++cell) {
      if (hidden_[cell]) Hide(cell);
    }
    while (!suspects_.empty()) {
      const int cell = suspects_.back();
      suspects_.pop_back();
      if (hidden_[cell]) continue;
      if (floor_.tiles[cell] == Tile::kDoor) {
        JudgeDoorway(cell);
      } else if (floor_.areas[floor_.area_at[cell]].kind == Area::kHallway) {
        JudgeHallway(cell);
      }
    }
  }

 private:
  bool IsShown(int cell) const { return floor_.tiles[cell] != Tile::kWall && !hidden_[cell]; }

  void Hide(int cell) {
    hidden_[cell] = 1;
    floor_.shape().ForSides(cell, [&](int next) {
      if (IsShown(next)) suspects_.push_back(next);
    });
  }

  // A doorway must still join two areas.
  void JudgeDoorway(int cell) {
    const std::vector<int> doorway = floor_.DoorwayOf(floor_.DoorAt(cell));
    std::vector<int> areas;
    for (const int door : doorway) {
      if (hidden_[floor_.doors[door].cell]) continue;
      floor_.shape().ForSides(floor_.doors[door].cell, [&](int next) {
        const int area = floor_.area_at[next];
        if (IsShown(next) && area != kNoArea && !Holds(areas, area)) areas.push_back(area);
      });
    }
    if (areas.size() >= 2) return;
    for (const int door : doorway) Hide(floor_.doors[door].cell);
  }

  // A hallway goes whole if it has one way left, and else loses its dead end.
  void JudgeHallway(int cell) {
    const Area& hallway = floor_.areas[floor_.area_at[cell]];
    const auto is_open = [&](int way) {
      return floor_.ways[way].IsStairs() || !hidden_[floor_.DoorOf(floor_.ways[way]).cell];
    };
    const auto is_landmark = [&](int own) { return IsLandmark(floor_.tiles[own]); };
    if (std::count_if(hallway.ways.begin(), hallway.ways.end(), is_open) < 2 &&
        std::none_of(hallway.cells.begin(), hallway.cells.end(), is_landmark)) {
      for (const int own : hallway.cells) Hide(own);
      return;
    }
    int beside = 0;
    floor_.shape().ForSides(cell, [&](int next) { beside += IsShown(next) ? 1 : 0; });
    if (beside < 2 && !is_landmark(cell)) Hide(cell);
  }

  const Floor& floor_;
  std::vector<uint8_t>& hidden_;
  std::vector<int> suspects_;
};

}  // namespace

std::vector<uint8_t> BehindSecretDoors(const Floor& floor) {
  std::vector<uint8_t> behind(floor.tiles.size());
  for (const int cell : Explore(floor, Secrets::kFound, Locks::kIgnored)) behind[cell] = 1;
  for (const int cell : Explore(floor, Secrets::kMissed, Locks::kIgnored)) behind[cell] = 0;
  for (const Door& door : floor.doors) behind[door.cell] |= door.secret ? 1 : 0;
  return behind;
}

void WallUp(Floor& floor, const std::vector<uint8_t>& cells) {
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    if (!cells[cell]) continue;
    floor.tiles[cell] = Tile::kWall;
    floor.scenery[cell] = kNoScenery;
  }
  std::erase_if(floor.exits, [&](int cell) { return cells[cell] != 0; });
  std::erase_if(floor.marks, [&](const Mark& mark) { return cells[mark.cell] != 0; });
  std::erase_if(floor.items, [&](const Item& item) { return cells[item.cell] != 0; });
  for (Area& area : floor.areas) area.items.clear();
  for (int i = 0; i < Count(floor.items); ++i) {
    floor.areas[floor.area_at[floor.items[i].cell]].items.push_back(i);
  }
}

void HideContents(Floor& floor) {
  for (Door& door : floor.doors) {
    const bool looks_shut = door.lock != 0 || door.barred;
    door = {.cell = door.cell,
            .secret = door.secret,
            .kind = looks_shut && (door.kind == Door::kOpening || door.kind == Door::kArch)
                        ? Door::kPlain
                        : door.kind};
  }
  for (Area& area : floor.areas) {
    area.items.clear();
    area.name = area.note = area.label = area.source_note = "";
  }
  for (const Item& item : floor.items) {
    if (!IsLandmark(item.thing)) floor.tiles[item.cell] = Tile::kFloor;
  }
  std::erase_if(floor.items, [](const Item& item) { return !IsLandmark(item.thing); });
  for (int i = 0; i < Count(floor.items); ++i) {
    floor.areas[floor.area_at[floor.items[i].cell]].items.push_back(i);
  }
  floor.locks.clear();
  floor.marks.clear();
  floor.source.notes.clear();
}

Floor AsPlayersKnowIt(Floor floor) {
  std::vector<uint8_t> hidden = BehindSecretDoors(floor);
  BlindPassages(floor, hidden).Hide();
  WallUp(floor, hidden);
  HideContents(floor);
  return floor;
}

Floor Showing(Shown shown, Floor floor) {
  if (shown == Shown::kKnown) return AsPlayersKnowIt(std::move(floor));
  if (shown == Shown::kScenery) HideContents(floor);
  return floor;
}

bool IsHidden(const Floor& floor, const Area& area) {
  return std::all_of(area.cells.begin(), area.cells.end(),
                     [&](int cell) { return IsHidden(floor, cell); });
}

}  // namespace mapwright::dungeon
