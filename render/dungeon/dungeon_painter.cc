#include "render/dungeon/dungeon_painter.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "render/dungeon/palette.h"
#include "render/dungeon/scene.h"
#include "render/dungeon/stonework.h"
#include "render/dungeon/walls.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/reach.h"

namespace mapwright::render {
namespace {

using dungeon::Area;
using dungeon::Door;
using dungeon::Floor;
using dungeon::Item;
using dungeon::Tile;

// Walls up the secret doors and all that only they lead to.
void WallUpSecrets(Floor& floor) {
  using dungeon::Secrets;
  std::vector<uint8_t> known(floor.tiles.size());
  for (const int cell : Explore(floor, Secrets::kMissed, dungeon::Locks::kIgnored)) known[cell] = 1;
  for (const int cell : Explore(floor, Secrets::kFound, dungeon::Locks::kIgnored)) {
    if (known[cell]) continue;
    floor.tiles[cell] = Tile::kWall;
    floor.scenery[cell] = '.';
  }
  const auto hidden = [&](int cell) { return floor.tiles[cell] == Tile::kWall; };
  std::erase_if(floor.exits, hidden);
}

void HideContents(Floor& floor) {
  for (Door& door : floor.doors) door.lock = 0;
  for (Area& area : floor.areas) area.items.clear();
  std::erase_if(floor.items, [&](const Item& item) {
    if (floor.tiles[item.cell] == Tile::kWall) return true;
    if (item.thing == Tile::kEntrance || item.thing == Tile::kExit) return false;
    floor.tiles[item.cell] = Tile::kFloor;
    return true;
  });
}

// The cell near an area's middle where its number hides least. The star of the main objective
// reaches into the cells around it.
Vec PlaceForNumber(const Floor& floor, const Area& area, Rank rank) {
  const auto [low, high] = dungeon::BoundsOf(floor, area);
  const Vec middle = Lerp(CellCentre(low), CellCentre(high), 0.5);
  const auto clutter = [&](Point p) {
    if (!floor.IsOpen(p)) return 0.7;
    if (floor.tiles[p] > Tile::kDoor) return 2.0;
    return std::string_view(".=~R").find(floor.scenery[p]) == std::string_view::npos ? 1.0 : 0.0;
  };
  const auto cost = [&](int cell) {
    const Point p = floor.shape().At(cell);
    double total = Length(CentreOf(floor, cell) - middle) + 8 * clutter(p);
    for (const Point side : kSides) total += 0.7 * clutter(p + side);
    if (rank != Rank::kMain) return total;
    for (const Point step : kAround)
      total += floor.tiles.Get(p + step, Tile::kWall) > Tile::kDoor ? 6 : 0;
    return total;
  };
  return CentreOf(floor, *std::min_element(area.cells.begin(), area.cells.end(),
                                           [&](int a, int b) { return cost(a) < cost(b); }));
}

// The side, as an index into kSides, to which stairs lead: into a wall, away from the floor.
int StairHeading(const Floor& floor, int cell) {
  const Point p = floor.shape().At(cell);
  const auto merit = [&](int side) {
    return (floor.IsOpen(p - kSides[side]) ? 2 : 0) + (floor.IsOpen(p + kSides[side]) ? 0 : 1);
  };
  int best = 0;
  for (int side = 1; side < 4; ++side) best = merit(side) > merit(best) ? side : best;
  return best;
}

// How much a mark is enlarged so that one cell of it takes at least `points` on paper.
double Legible(const Canvas& canvas, double points, double most) {
  return std::clamp(points / canvas.PointsPerUnit(), 1.0, most);
}

class DungeonPainter : public Painter {
 public:
  explicit DungeonPainter(DungeonScene scene)
      : scene_(std::move(scene)), outline_(InkedOutline(TraceWalls(scene_.floor))) {
    for (int area = 0; area < Count(floor().areas); ++area)
      middles_.push_back(PlaceForNumber(floor(), floor().areas[area], scene_.ranks[area]));
  }

  Box Extent() const override {
    return Box{0, 0, 1.0 * floor().shape().width, 1.0 * floor().shape().height}.Grown(kRockMargin);
  }

  void Draw(Canvas& canvas) const override {
    if (scene_.view.bare)
      canvas.Fill(Path().Rectangle(Extent()), canvas.Pick(Rgb(0xf1e7d0), kNone));
    DrawRock(canvas, floor(), outline_);
    canvas.Fill(outline_, FloorColour(canvas));
    {
      const Canvas::Scope scope(canvas);
      canvas.Clip(outline_);
      DrawTints(canvas, scene_);
      DrawFloorCoverings(canvas, floor());
      DrawFlagstones(canvas, floor(), outline_, !scene_.view.bare);
    }
    DrawProps(canvas, floor());
    DrawAllStairs(canvas);
    const double wall = kWallWidth * (canvas.PointsPerUnit() > 30 ? 0.7 : Legible(canvas, 4, 2));
    canvas.Stroke(outline_, {.colour = kInk, .width = wall, .round = false});
    DrawDoors(canvas);
    DrawOverlays(canvas, scene_, middles_);
    DrawContents(canvas);
    if (scene_.shows_numbers()) DrawNumbers(canvas);
  }

  bool IsEmpty(const Box& area) const override {
    for (int y = static_cast<int>(std::max(area.y, 0.0)); y < area.bottom(); ++y) {
      for (int x = static_cast<int>(std::max(area.x, 0.0)); x < area.right(); ++x) {
        if (floor().IsOpen({x, y})) return false;
      }
    }
    return true;
  }

  std::string Title() const override {
    if (!floor().title.empty()) return floor().title;
    return floor().doors.empty() ? "MiniDungeons level" : "Dungeon";
  }

  std::string Subtitle() const override {
    std::vector<std::string> parts;
    if (scene_.shows_numbers()) parts.push_back(Counted(floor().RoomCount(), "room"));
    if (!scene_.goals.empty()) parts.push_back(Counted(Count(scene_.goals), "objective"));
    parts.push_back(Cat(floor().shape().width, " × ", floor().shape().height, " squares"));
    return absl::StrJoin(parts, ", ");
  }

  std::vector<Block> Blocks() const override { return DungeonKey(scene_); }

 private:
  const Floor& floor() const { return scene_.floor; }

  // Runs `draw` with the origin at `at`, unless that is far out of sight.
  template <typename Drawing>
  static void DrawAt(Canvas& canvas, Vec at, double scale, const Drawing& draw) {
    if (!canvas.Visible().Overlaps(Box::Around(at, 3 * scale, 3 * scale))) return;
    const Canvas::Scope scope(canvas);
    canvas.Place(at, scale);
    draw();
  }

  void DrawAllStairs(Canvas& canvas) const {
    for (const Item& item : floor().items) {
      if (item.thing != Tile::kEntrance && item.thing != Tile::kExit) continue;
      DrawAt(canvas, CentreOf(floor(), item.cell), 1, [&] {
        canvas.Place({}, 1, StairHeading(floor(), item.cell) * kPi / 2);
        DrawStairs(canvas, item.thing == Tile::kExit);
      });
    }
  }

  void DrawDoors(Canvas& canvas) const {
    for (const Door& door : floor().doors) {
      if (floor().tiles[door.cell] == Tile::kWall) continue;
      DrawAt(canvas, CentreOf(floor(), door.cell), 1, [&] {
        DrawMarkedDoor(canvas, door, floor().RunsEastWest(door) ? kPi / 2 : 0, scene_.view);
      });
    }
  }

  void DrawContents(Canvas& canvas) const {
    for (const Item& item : floor().items) {
      if (item.thing == Tile::kEntrance || item.thing == Tile::kExit) continue;
      const double size = item.thing == Tile::kBoss ? 1.15 : 0.85;
      DrawAt(canvas, CentreOf(floor(), item.cell), size * Legible(canvas, 9, 1.3), [&] {
        DrawIcon(canvas, IconOf(item.thing), {}, 1);
        if (item.thing != Tile::kKey) return;
        DrawBadge(canvas, LockLetter(item.lock), {0.45, 0.45}, 0.75, canvas.Pick(kGold, kWhite));
      });
    }
  }

  void DrawNumbers(Canvas& canvas) const {
    // At table scale a number need not fill its square.
    const double scale = canvas.PointsPerUnit() > 30 ? 0.6 : Legible(canvas, 9.5, 2);
    for (int area = 0; area < Count(floor().areas); ++area) {
      if (floor().areas[area].number == 0) continue;
      DrawAt(canvas, middles_[area], scale,
             [&] { DrawRoomNumber(canvas, Cat(floor().areas[area].number), scene_.ranks[area]); });
    }
  }

  DungeonScene scene_;
  Path outline_;
  std::vector<Vec> middles_;  // For each area.
};

}  // namespace

void DrawMarkedDoor(Canvas& canvas, const Door& door, double radians, const View& view) {
  {
    const Canvas::Scope scope(canvas);
    canvas.Place({}, 1, radians);
    DrawDoor(canvas, door.secret      ? DoorLook::kWall
                     : door.lock != 0 ? DoorLook::kLocked
                                      : DoorLook::kPlain);
  }
  const double size = 0.62 * Legible(canvas, 12, 1.7);
  if (door.secret && !view.for_players) {
    const Vec at = {door.lock != 0 ? -size : 0, 0};
    canvas.Fill(Path().Rectangle(Box::Around(at, size * 1.05, size * 1.05)), kInk);
    canvas.Text("S", at, {.size = size, .bold = true, .colour = kWhite, .align = Align::kCentre});
  }
  if (door.lock != 0)
    DrawBadge(canvas, LockLetter(door.lock), {}, size, canvas.Pick(kGold, kWhite));
}

absl::StatusOr<std::unique_ptr<Painter>> MakeDungeonPainter(const v1::Map& map, const View& view) {
  DungeonScene scene;
  scene.view = view;
  MW_ASSIGN_OR_RETURN(scene.floor, dungeon::FloorOf(map));
  scene.ranks.assign(scene.floor.areas.size(), Rank::kNone);
  for (const v1::Objectives::Room& room : map.objectives().chosen()) {
    if (room.node() < 0 || room.node() >= Count(scene.ranks) ||
        scene.ranks[room.node()] != Rank::kNone) {
      return BadInput("an objective names node ", room.node(),
                      ", which is not a room or has one already; run mw-objectives again");
    }
    scene.ranks[room.node()] = scene.goals.empty() ? Rank::kMain : Rank::kSide;
    scene.goals.push_back({room.node(), room.goal()});
  }
  if (view.for_players) {
    scene.goals.clear();
    if (!view.bare) WallUpSecrets(scene.floor);
    HideContents(scene.floor);
  }
  return std::make_unique<DungeonPainter>(std::move(scene));
}

}  // namespace mapwright::render
