#include "render/dungeon/storey_drawing.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "render/dungeon/marks.h"
#include "render/dungeon/palette.h"
#include "render/dungeon/stonework.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/secrets.h"

namespace mapwright::render {
namespace {

using dungeon::Area;
using dungeon::Floor;
using dungeon::Item;
using dungeon::Tile;

// With more points than this to a cell, the picture is at table scale.
constexpr double kTablePoints = 30;

bool IsStairs(Tile tile) {
  return tile == Tile::kEntrance || tile == Tile::kExit || tile == Tile::kStairsDown ||
         tile == Tile::kStairsUp;
}
// The key's tokens stand for these.
bool IsCreature(Tile tile) { return tile == Tile::kMonster || tile == Tile::kBoss; }

Box BoundsOfWalls(const Floor& floor) {
  Point low = {floor.shape().width, floor.shape().height};
  Point high;
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    // A MiniDungeons level is a board, and its rock a part of it.
    if (floor.tiles[cell] == Tile::kWall && (!floor.doors.empty() || !floor.source.format.empty()))
      continue;
    const Point p = floor.shape().At(cell);
    low = {std::min(low.x, std::max(p.x - 1, 0)), std::min(low.y, std::max(p.y - 1, 0))};
    high = {std::max(high.x, std::min(p.x + 2, floor.shape().width)),
            std::max(high.y, std::min(p.y + 2, floor.shape().height))};
  }
  return high.x == 0
             ? Box{0, 0, 1, 1}
             : Box{1.0 * low.x, 1.0 * low.y, 1.0 * (high.x - low.x), 1.0 * (high.y - low.y)};
}

// The cells of a storey on which an item, a creature or a mark of the story is drawn.
Grid<uint8_t> BusyCells(const Floor& floor, const dungeon::Key& key, int z) {
  Grid<uint8_t> busy(floor.shape());
  for (int cell = 0; cell < busy.size(); ++cell) {
    busy[cell] = floor.tiles[cell] > Tile::kDoor && !IsCreature(floor.tiles[cell]) ? 1 : 0;
  }
  const auto take = [&](Point p) {
    if (p.z == z && busy.Contains({p.x, p.y})) busy[Point{p.x, p.y}] = 1;
  };
  for (const dungeon::StoryMark& mark : key.marks) take(mark.at);
  for (const dungeon::Token& token : key.tokens) {
    if (!busy.Contains({token.at.x, token.at.y})) continue;
    for (int i = 0; i < token.side * token.side; ++i)
      take(token.at + Point{i % token.side, i / token.side});
  }
  return busy;
}

// The cell near an area's middle where its number hides least. The star of the main objective
// reaches into the cells around it.
Vec PlaceForNumber(const Floor& floor, const Grid<uint8_t>& busy, const Area& area, Rank rank) {
  const auto [low, high] = dungeon::BoundsOf(floor, area);
  const Vec middle = Lerp(CellCentre(low), CellCentre(high), 0.5);
  const auto clutter = [&](Point p) {
    if (!floor.IsOpen(p)) return 0.7;
    if (busy[p]) return 2.0;
    return floor.scenery[p] == dungeon::kNoScenery || IsCovering(floor.scenery[p]) ? 0.0 : 1.0;
  };
  const auto cost = [&](int cell) {
    const Point p = floor.shape().At(cell);
    double total = Length(CentreOf(floor, cell) - middle) + 8 * clutter(p);
    for (const Point side : kSides) total += 0.7 * clutter(p + side);
    if (rank != Rank::kMain) return total;
    for (const Point step : kAround) total += 6 * busy.Get(p + step, 0);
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

// Runs `draw` with the origin at `at`, unless that is far out of sight.
template <typename Drawing>
void DrawAt(Canvas& canvas, const Box& visible, Vec at, double scale, const Drawing& draw) {
  if (!visible.Overlaps(Box::Around(at, 3 * scale, 3 * scale))) return;
  const Canvas::Scope scope(canvas);
  canvas.Place(at, scale);
  draw();
}

}  // namespace

StoreyDrawing::StoreyDrawing(std::shared_ptr<const DungeonScene> scene, int z,
                             dungeon::Storey storey, bool scenery_only)
    : scene_(std::move(scene)),
      z_(z),
      storey_(std::move(storey)),
      scenery_only_(scenery_only),
      bounds_(BoundsOfWalls(floor())),
      outline_(Inked(TraceWalls(floor()))),
      coverings_(TraceCoverings(floor())),
      leaves_(LeavesOf(floor())) {
  if (scenery_only) return;
  const Grid<uint8_t> busy = BusyCells(floor(), scene_->key, z);
  for (int area = 0; area < Count(floor().areas); ++area) {
    middles_.push_back(PlaceForNumber(floor(), busy, floor().areas[area],
                                      scene_->ranks[storey_.first_area + area]));
  }
}

void StoreyDrawing::Draw(Canvas& canvas) const {
  const Path outline = VisiblePath(canvas, outline_);
  DrawRock(canvas, floor(), outline);
  canvas.Fill(outline, FloorColour(canvas));
  {
    const Canvas::Scope scope(canvas);
    canvas.Clip(outline);
    if (!scenery_only_) DrawTints(canvas, *scene_, z_);
    DrawFloorCoverings(canvas, floor(), coverings_);
    DrawFlagstones(canvas, floor(), outline, !scene_->view.bare);
  }
  DrawProps(canvas, floor());
  DrawAllStairs(canvas);
  const double wall =
      kWallWidth * (canvas.PointsPerUnit() > kTablePoints ? 0.7 : Legible(canvas, 4, 2));
  canvas.Stroke(outline, {.colour = kInk, .width = wall, .round = false});
  DrawDoors(canvas);
  if (!scene_->view.bare) LabelStairs(canvas);
  if (scenery_only_) return;
  DrawOverlays(canvas, *scene_, storey_.first_area, middles_);
  DrawItems(canvas);
  DrawTokensAndMarks(canvas);
  if (scene_->shows_numbers()) DrawNumbers(canvas);
}

bool StoreyDrawing::IsEmpty(const Box& area) const {
  const int right =
      static_cast<int>(std::clamp(std::ceil(area.right()), 0.0, 1.0 * floor().shape().width));
  const int bottom =
      static_cast<int>(std::clamp(std::ceil(area.bottom()), 0.0, 1.0 * floor().shape().height));
  for (int y = static_cast<int>(std::max(area.y, 0.0)); y < bottom; ++y) {
    for (int x = static_cast<int>(std::max(area.x, 0.0)); x < right; ++x) {
      if (floor().IsOpen({x, y})) return false;
    }
  }
  return true;
}

void StoreyDrawing::DrawAllStairs(Canvas& canvas) const {
  for (const int cell : VisibleCells(canvas, floor().shape())) {
    const Tile tile = floor().tiles[cell];
    if (!IsStairs(tile)) continue;
    const Canvas::Scope scope(canvas);
    canvas.Place(CentreOf(floor(), cell));
    canvas.Place({}, 1, StairHeading(floor(), cell) * kPi / 2);
    DrawStairs(canvas, tile == Tile::kExit || tile == Tile::kStairsDown);
  }
}

void StoreyDrawing::LabelStairs(Canvas& canvas) const {
  for (const int cell : VisibleCells(canvas, floor().shape())) {
    const Tile tile = floor().tiles[cell];
    if (tile != Tile::kStairsDown && tile != Tile::kStairsUp) continue;
    const Canvas::Scope scope(canvas);
    canvas.Place(CentreOf(floor(), cell));
    DrawStairsLabel(canvas, tile == Tile::kStairsDown ? z_ + 2 : z_);
  }
}

void StoreyDrawing::DrawDoors(Canvas& canvas) const {
  const Box visible = canvas.Visible();
  for (const Leaf& leaf : leaves_) {
    DrawAt(canvas, visible.Grown(leaf.width), leaf.Middle(), 1, [&] {
      DrawMarkedDoor(canvas, floor().doors[leaf.door], leaf.IsUpright() ? kPi / 2 : 0, leaf.width);
    });
  }
}

void StoreyDrawing::DrawItems(Canvas& canvas) const {
  const Box visible = canvas.Visible();
  const double size = 0.85 * Legible(canvas, 9, 1.3);
  for (const dungeon::Mark& mark : floor().marks) {
    DrawAt(canvas, visible, CentreOf(floor(), mark.cell), 1,
           [&] { DrawSpawnMark(canvas, mark.digit); });
  }
  for (const Item& item : floor().items) {
    if (IsStairs(item.thing) || IsCreature(item.thing)) continue;
    DrawAt(canvas, visible, CentreOf(floor(), item.cell), size, [&] {
      DrawIcon(canvas, IconOf(item.thing), {}, 1);
      if (item.thing != Tile::kKey) return;
      DrawBadge(canvas, LockLetter(item.lock), {0.45, 0.45}, 0.75, canvas.Pick(kGold, kWhite));
    });
  }
}

void StoreyDrawing::DrawTokensAndMarks(Canvas& canvas) const {
  const Box visible = canvas.Visible();
  const double size = 0.85 * Legible(canvas, 9, 1.3);
  for (const dungeon::StoryMark& mark : scene_->key.marks) {
    if (!Shows(mark.at)) continue;
    DrawAt(canvas, visible, CellCentre(mark.at), size,
           [&] { DrawIcon(canvas, IconOf(mark.kind), {}, 1); });
  }
  for (const dungeon::Token& token : scene_->key.tokens) {
    if (!Shows(token.at)) continue;
    const Vec middle = CellCentre(token.at) + Vec{0.5, 0.5} * (token.side - 1);
    const double scale = token.side > 1 ? 0.9 * token.side : size * (token.boss ? 1.35 : 1);
    DrawAt(canvas, visible, middle, scale,
           [&] { DrawIcon(canvas, IconOf(token.boss ? Tile::kBoss : Tile::kMonster), {}, 1); });
  }
}

void StoreyDrawing::DrawNumbers(Canvas& canvas) const {
  const Box visible = canvas.Visible();
  // At table scale a number need not fill its square.
  const double scale = canvas.PointsPerUnit() > kTablePoints ? 0.6 : Legible(canvas, 9.5, 2);
  for (int i = 0; i < Count(floor().areas); ++i) {
    const Area& area = floor().areas[i];
    if (area.number == 0 || IsHidden(floor(), area.cells[0])) continue;
    DrawAt(canvas, visible, middles_[i], scale, [&] {
      DrawRoomNumber(canvas, Cat(area.number), scene_->ranks[storey_.first_area + i]);
    });
  }
}

}  // namespace mapwright::render
