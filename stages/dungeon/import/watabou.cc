// Watabou's One Page Dungeon: rectangles of floor, of which each door has one to itself.
#include <absl/strings/numbers.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/import/import.h"
#include "stages/dungeon/import/json_file.h"
#include "stages/dungeon/import/sketch.h"
#include "stages/geometry/vec.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMostEntries = 20'000;
constexpr int kMostWater = kMaxImportSide * kMaxImportSide;
constexpr int kFurthest = 100'000;  // From the origin.
constexpr int64_t kMostCellsDrawn = 4 * int64_t{kMaxImportSide} * kMaxImportSide;

enum DoorType : uint8_t {
  kOpen,
  kPlain,
  kArch,
  kWayOut,
  kPortcullis,
  kLockedDouble,
  kSecret,
  kSteel,
  kStairsDown,
  kSteps
};

struct Rect {
  Point low;
  Point size;
  bool rotunda = false;
  bool ending = false;

  bool IsRoom() const { return size.x > 1 && size.y > 1; }
  Vec Middle() const { return {low.x + size.x / 2.0, low.y + size.y / 2.0}; }
};

Point CellAt(Vec at) {
  return {static_cast<int>(std::floor(at.x)), static_cast<int>(std::floor(at.y))};
}

Door DoorOfType(int type) {
  switch (type) {
    case kOpen:
      return {.kind = Door::kOpening};
    case kSteps:
      return {.kind = Door::kOpening, .note = "steps"};
    case kArch:
      return {.kind = Door::kArch};
    case kPortcullis:
      return {.kind = Door::kPortcullis};
    case kLockedDouble:
      return {.barred = true, .note = "double door"};
    case kSecret:
      return {.secret = true};
    case kSteel:
      return {.kind = Door::kSteel};
    default:
      return {};
  }
}

class Reader {
 public:
  // The rectangles are in the sketch's cells, which are the file's less `origin`.
  Reader(std::vector<Rect> rects, Point origin, Shape shape)
      : rects_(std::move(rects)), origin_(origin), sketch_(shape), room_at_(shape, kNoArea) {}

  Sketch Read(const JsonValue& root) {
    sketch_.source = {"watabou", root["title"].Text(), root["story"].Text(), {}};
    for (int i = 0; i < Count(rects_); ++i) Dig(i);
    for (const JsonValue& door : root["doors"].Items(kMostEntries)) ReadDoor(door);
    for (int i = 0; i < Count(rects_); ++i) RoundOff(i);
    for (const JsonValue& note : root["notes"].Items(kMostEntries)) {
      Sketch::Label label = {.at = CellAt(PlaceOf(note["pos"])), .note = note["text"].Text()};
      if (!absl::SimpleAtoi(note["ref"].Text(), &label.number)) label.number = 0;
      sketch_.labels.push_back(std::move(label));
    }
    for (const JsonValue& column : root["columns"].Items(kMostEntries)) AddColumn(PlaceOf(column));
    for (const JsonValue& water : root["water"].Items(kMostWater))
      sketch_.AddScenery(CellAt(PlaceOf(water)), kWater);
    return std::move(sketch_);
  }

 private:
  Vec PlaceOf(const JsonValue& value) const {
    return {value["x"].Number(kFurthest) - origin_.x, value["y"].Number(kFurthest) - origin_.y};
  }

  void Dig(int index) {
    const Rect& rect = rects_[index];
    for (int y = 0; y < rect.size.y; ++y) {
      for (int x = 0; x < rect.size.x; ++x) {
        sketch_.cells[rect.low + Point{x, y}] = kFloorSymbol;
        if (rect.IsRoom()) room_at_[rect.low + Point{x, y}] = index;
      }
    }
    if (!rect.IsRoom()) return;
    sketch_.labels.push_back(
        {.at = CellAt(rect.Middle()), .rounded = rect.rotunda, .climax = rect.ending});
  }

  void ReadDoor(const JsonValue& door) {
    const Point p = CellAt(PlaceOf(door));
    const int type = door["type"] ? door["type"].Whole(kFurthest) : kPlain;
    if (!sketch_.cells.Contains(p - Point{1, 1}) || !sketch_.cells.Contains(p + Point{1, 1})) {
      door.Refuse("the door lies outside the rooms");
      return;
    }
    if (type == kWayOut || type == kStairsDown) {
      if (!sketch_.doors.contains(p)) sketch_.cells[p] = kFloorSymbol;
      const bool is_entrance = type == kWayOut && (!sketch_.entrance || p + origin_ == Point());
      if (is_entrance && sketch_.entrance) sketch_.exits.push_back(*sketch_.entrance);
      if (is_entrance) sketch_.entrance = p;
      if (!is_entrance) sketch_.exits.push_back(p);
      return;
    }
    // Each bend and fork of a corridor is a rectangle between open doors. We make one hallway of
    // them.
    const auto by_room = [&](Point side) { return room_at_[p + side] != kNoArea; };
    if (type == kOpen && std::none_of(kSides.begin(), kSides.end(), by_room)) return;
    sketch_.AddDoor(p, DoorOfType(type));
  }

  // A rotunda is given as its square.
  void RoundOff(int index) {
    const Rect& rect = rects_[index];
    if (!rect.rotunda || rect.size.x != rect.size.y) return;
    std::vector<Point> corners;
    for (int y = 0; y < rect.size.y; ++y) {
      for (int x = 0; x < rect.size.x; ++x) {
        const Point p = rect.low + Point{x, y};
        if ((CellCentre(p) - rect.Middle()).Length() < rect.size.x / 2.0) continue;
        const auto leads_out = [&](Point side) {
          return sketch_.cells[p + side] != kRockSymbol && room_at_[p + side] != index;
        };
        if (std::any_of(kSides.begin(), kSides.end(), leads_out)) return;
        corners.push_back(p);
      }
    }
    for (const Point p : corners) sketch_.cells[p] = kRockSymbol;
  }

  // A column stands on a corner of the grid, and ours in a cell: the one towards the nearer walls.
  void AddColumn(Vec at) {
    const int room = room_at_.Get(CellAt(at), kNoArea);
    if (room == kNoArea) return;
    const Point p = CellAt(at + (at - rects_[room].Middle()) * 0.01);
    const auto is_door = [&](Point side) {
      return sketch_.cells.Get(p + side, kRockSymbol) == kDoorSymbol;
    };
    if (std::none_of(kSides.begin(), kSides.end(), is_door)) sketch_.AddScenery(p, kPillar);
  }

  std::vector<Rect> rects_;
  Point origin_;
  Sketch sketch_;
  Grid<int> room_at_;  // An index into rects_.
};

}  // namespace

bool LooksLikeWatabou(std::string_view bytes) { return HasJsonKey(bytes, "rects"); }

absl::StatusOr<v1::Map> ImportWatabou(std::string_view bytes) {
  JsonFile file(bytes);
  std::vector<Rect> rects;
  Point low = {kFurthest, kFurthest};
  Point high = {-kFurthest, -kFurthest};
  int64_t drawn = 0;
  for (const JsonValue& value : file.root()["rects"].Items(kMostEntries)) {
    const Rect rect = {{value["x"].Whole(kFurthest), value["y"].Whole(kFurthest)},
                       {value["w"].Whole(kFurthest), value["h"].Whole(kFurthest)},
                       value["rotunda"].IsTrue(),
                       value["ending"].IsTrue()};
    if (rect.size.x < 1 || rect.size.y < 1) value.Refuse("w and h must be 1 or more");
    low = {std::min(low.x, rect.low.x), std::min(low.y, rect.low.y)};
    high = {std::max(high.x, rect.low.x + rect.size.x), std::max(high.y, rect.low.y + rect.size.y)};
    drawn += int64_t{rect.size.x} * rect.size.y;
    rects.push_back(rect);
  }
  MW_RETURN_IF_ERROR(file.status());
  if (rects.empty()) return BadInput("rects: the dungeon has no floor");
  MW_RETURN_IF_ERROR(CheckImportSize(high.x - low.x, high.y - low.y));
  if (drawn > kMostCellsDrawn)
    return BadInput("rects: past the limit of ", kMostCellsDrawn, " cells in all");

  // A door need not have a rectangle, so there is room for one beyond them, and then for its wall.
  constexpr Point kMargin = {2, 2};
  const Point origin = low - kMargin;
  const Point size = high + kMargin - origin;
  for (Rect& rect : rects) rect.low = rect.low - origin;
  Sketch sketch = Reader(std::move(rects), origin, {size.x, size.y}).Read(file.root());
  MW_RETURN_IF_ERROR(file.status());
  return MapOf(std::move(sketch));
}

}  // namespace mapwright::dungeon
