#include "render/dungeon/fixtures.h"

#include <algorithm>
#include <cmath>
#include <string_view>
#include <vector>

#include "render/dungeon/palette.h"
#include "render/dungeon/stonework.h"
#include "render/dungeon/walls.h"

namespace mapwright::render {
namespace {

using dungeon::Floor;
using dungeon::Tile;

constexpr Colour kWater = Rgb(0xa8d2de);
constexpr Colour kCloth = Rgb(0xc9806b);

enum class Stuff : uint8_t { kStone, kWood, kWater, kFire, kCloth, kDark };

// A prop with its back to the north: a solid body, a part on top of it, and lines on both.
struct Prop {
  char symbol;
  Stuff stuff;
  std::string_view body;
  Stuff top_stuff;
  std::string_view top;
  std::string_view lines;
};

constexpr Prop kProps[] = {
    {'O', Stuff::kStone, "O 0 0 .31", Stuff::kStone, "", "O 0 0 .19"},
    {'S', Stuff::kStone, "O 0 0 .38", Stuff::kDark,
     "M 0 .3 L .07 .1 L .28 .09 L .11 -.04 L .18 -.24 L 0 -.12 L -.18 -.24 L -.11 -.04 L -.28 .09 "
     "L -.07 .1 Z",
     ""},
    {'A', Stuff::kStone, "M -.46 -.27 L .46 -.27 L .46 .27 L -.46 .27 Z", Stuff::kCloth,
     "M -.15 -.27 L .15 -.27 L .15 .33 L -.15 .33 Z", "O -.31 0 .045 O .31 0 .045"},
    {'T', Stuff::kStone, "M -.16 -.42 L .16 -.42 L .28 -.2 L .17 .44 L -.17 .44 L -.28 -.2 Z",
     Stuff::kStone, "", "M 0 -.28 L 0 .22 M -.12 -.13 L .12 -.13"},
    {'F', Stuff::kStone, "O 0 0 .7", Stuff::kWater, "O 0 0 .53", "O 0 0 .1 O 0 0 .28"},
    {'H', Stuff::kWood, "M -.38 -.4 L .38 -.4 L .38 .3 L -.38 .3 Z", Stuff::kCloth,
     "M -.22 -.2 L .22 -.2 L .22 .37 L -.22 .37 Z", "O -.38 -.4 .06 O .38 -.4 .06"},
    {'*', Stuff::kDark, "O 0 0 .25", Stuff::kFire,
     "M 0 -.3 Q .06 -.12 .15 -.05 Q .22 .18 0 .19 Q -.22 .18 -.15 -.07 L -.07 0 Z", ""},
    {'%', Stuff::kStone,
     "M -.34 -.1 L -.2 -.3 L .02 -.24 L .05 -.03 L -.15 .06 Z M .12 .1 L .3 .04 L .37 .22 L .2 .32 "
     "Z",
     Stuff::kStone, "M -.2 .2 L -.08 .17 L -.04 .3 L -.17 .33 Z M .2 -.25 L .31 -.2 L .22 -.12 Z",
     ""},
    {'&', Stuff::kStone, "", Stuff::kStone,
     "M -.3 -.1 Q -.34 -.33 -.15 -.33 Q .04 -.33 0 -.1 L -.07 -.08 L -.08 0 L -.22 0 L -.23 -.08 Z",
     "O -.21 -.17 .015 O -.09 -.17 .015 M -.12 .3 L .28 .08 O -.14 .31 .03 O .3 .07 .03 "
     "M .1 0 L .24 .32 O .09 -.02 .03 O .25 .34 .03"},
    {'B', Stuff::kWood, "O -.17 -.14 .22 O .21 .16 .19", Stuff::kWood, "",
     "O -.17 -.14 .13 O .21 .16 .11"},
    {'C', Stuff::kWood, "M -.33 -.36 L .31 -.33 L .29 .3 L -.35 .27 Z", Stuff::kWood, "",
     "M -.24 -.27 L .22 -.24 L .2 .21 L -.26 .18 Z M -.24 -.27 L .2 .21"},
    {'D', Stuff::kWood, "M -.5 -.27 L .5 -.27 L .5 .27 L -.5 .27 Z", Stuff::kWood,
     "O 0 -.43 .11 O .05 .43 .11", "M -.5 -.09 L .5 -.09 M -.5 .09 L .5 .09"},
    {'L', Stuff::kWood, "M -.47 -.42 L .47 -.42 L .47 -.06 L -.47 -.06 Z", Stuff::kWood, "",
     "M -.33 -.42 L -.33 -.14 M -.2 -.42 L -.2 -.17 M -.08 -.42 L -.03 -.14 M .14 -.42 L .14 -.16 "
     "M .25 -.42 L .25 -.13 M .36 -.42 L .36 -.17"},
    {'Z', Stuff::kStone, "M -.28 -.42 L .28 -.42 L .28 .46 L -.28 .46 Z", Stuff::kCloth,
     "M -.28 -.1 L .28 -.1 L .28 .46 L -.28 .46 Z",
     "M -.17 -.34 L .17 -.34 L .17 -.19 L -.17 -.19 Z"},
    {'W', Stuff::kStone, "", Stuff::kStone, "",
     "M -.5 -.5 L .4 -.2 M -.5 -.5 L .2 .2 M -.5 -.5 L -.2 .4 "
     "M .35 -.5 Q .2 -.4 .28 -.24 Q .05 -.15 .1 .1 Q -.15 .05 -.24 .28 Q -.4 .2 -.5 .35 "
     "M -.02 -.5 Q -.1 -.43 -.05 -.35 Q -.18 -.3 -.16 -.16 Q -.3 -.18 -.35 -.05 Q -.43 -.1 -.5 "
     "-.02"},
};

Colour ColourOf(const Canvas& canvas, Stuff stuff) {
  switch (stuff) {
    case Stuff::kStone:
      return StoneColour(canvas);
    case Stuff::kWood:
      return WoodColour(canvas);
    case Stuff::kWater:
      return canvas.Pick(kWater, kWhite);
    case Stuff::kFire:
      return canvas.Pick(kGold, kWhite);
    case Stuff::kCloth:
      return canvas.Pick(kCloth, kWhite);
    case Stuff::kDark:
      break;
  }
  return canvas.Pick(Rgb(0x57504a), kInk);
}

// The side, as an index into kSides, to which the prop on a cell turns its back.
int BackOf(const Floor& floor, Point p) {
  const char symbol = floor.scenery[p];
  const auto wall = [&](int side) { return !floor.IsOpen(p + kSides[side % 4]); };
  const auto same = [&](int side) { return floor.scenery.Get(p + kSides[side % 4], 0) == symbol; };
  const auto depth = [&](int side) {
    int steps = 0;
    for (Point q = p; steps < 12 && floor.IsOpen(q); q = q + kSides[side % 4]) ++steps;
    return steps;
  };
  if (symbol == dungeon::kBrazier) return 0;
  if (symbol == dungeon::kRubble || symbol == dungeon::kBones)
    return static_cast<int>(4 * Scatter(p.x, p.y, 40));
  const auto merit = [&](int side) {
    if (symbol == dungeon::kWeb) return wall(side) && wall(side + 3) ? 2 : wall(side) ? 1 : 0;
    const bool in_row = same(side + 1) || same(side + 3);
    if (symbol == dungeon::kTable) return in_row ? 1 : 0;
    return (wall(side) ? 40 : 0) + (in_row ? 20 : 0) + depth(side + 2) - depth(side);
  };
  int best = 0;
  for (int side = 1; side < 4; ++side) best = merit(side) > merit(best) ? side : best;
  return best;
}

void DrawProp(Canvas& canvas, const Prop& prop, int back) {
  const double turn = back * kPi / 2;
  const Path body = Path::Parse(prop.body);
  {
    const Canvas::Scope scope(canvas);
    canvas.Place(Vec{0.08, 0.1} * (prop.symbol == dungeon::kPillar ? 1.6 : 1), 1, turn);
    canvas.Fill(body, ShadowColour(canvas));
  }
  const Canvas::Scope scope(canvas);
  canvas.Place({}, 1, turn);
  canvas.Shape(body, ColourOf(canvas, prop.stuff),
               {kInk, prop.symbol == dungeon::kPillar ? 0.1 : 0.05});
  canvas.Shape(Path::Parse(prop.top), ColourOf(canvas, prop.top_stuff), {kInk, 0.035});
  canvas.Stroke(Path::Parse(prop.lines), {kInk, 0.03});
}

// The outline of the cells that hold a symbol, with any of `islands` that stand beside them.
std::vector<Loop> Covering(const Floor& floor, char symbol, std::string_view islands) {
  const auto is = [&](Point p) { return floor.IsOpen(p) && floor.scenery[p] == symbol; };
  const auto covered = [&](int x, int y) {
    const Point p = {x, y};
    if (islands.find(floor.scenery[p]) == std::string_view::npos) return is(p);
    return std::count_if(kSides.begin(), kSides.end(), [&](Point s) { return is(p + s); }) > 1;
  };
  if (!Holds(floor.scenery, symbol)) return {};
  return TraceCells(floor.shape().width, floor.shape().height, covered);
}

// Fills a covering, with a border of `rim` inside its edge.
void DrawBordered(Canvas& canvas, const std::vector<Loop>& loops, Colour fill, Colour rim,
                  double width) {
  const Path area = VisiblePath(canvas, loops);
  if (area.empty()) return;
  canvas.Fill(area, fill);
  {
    const Canvas::Scope scope(canvas);
    canvas.Clip(area);
    canvas.Stroke(area, {.colour = kInk, .width = 2 * width + 0.07, .round = false});
    canvas.Stroke(area, {.colour = rim, .width = 2 * width, .round = false});
  }
  canvas.Stroke(area, kFinePen);
}

}  // namespace

bool IsCovering(char symbol) {
  return symbol == dungeon::kDais || symbol == dungeon::kRug || symbol == dungeon::kWater;
}

Coverings TraceCoverings(const Floor& floor) {
  return {Covering(floor, dungeon::kDais, "SATHF*"), Covering(floor, dungeon::kRug, ""),
          Covering(floor, dungeon::kWater, "OSF")};
}

void DrawFloorCoverings(Canvas& canvas, const Floor& floor, const Coverings& coverings) {
  const Colour stone = StoneColour(canvas);
  DrawBordered(canvas, coverings.daises, Lighter(stone, 0.4), stone, 0.2);
  DrawBordered(canvas, coverings.rugs, canvas.Pick(kCloth, kWhite),
               canvas.Pick(Lighter(kGold, 0.4), kWhite), 0.1);
  DrawBordered(canvas, coverings.water, canvas.Pick(kWater, kWhite), stone, 0.13);
  Path ripples;
  const Path ripple = Path::Parse("M -.24 0 Q -.12 -.12 0 0 Q .12 .12 .24 0");
  for (const int cell : VisibleCells(canvas, floor.shape())) {
    const Point p = floor.shape().At(cell);
    if (floor.scenery[cell] != dungeon::kWater || !floor.IsOpen(p)) continue;
    ripples.Add(ripple, CentreOf(floor, cell) + Vec{0, 0.4 * Scatter(p.x, p.y, 41) - 0.2});
  }
  canvas.Stroke(ripples, {canvas.Pick(Rgb(0x3f7890), kInk), 0.035});
}

void DrawProps(Canvas& canvas, const Floor& floor) {
  for (const int cell : VisibleCells(canvas, floor.shape())) {
    const Point p = floor.shape().At(cell);
    if (floor.scenery[cell] == dungeon::kNoScenery || !floor.IsOpen(p)) continue;
    for (const Prop& prop : kProps) {
      if (prop.symbol != floor.scenery[cell]) continue;
      const int back = BackOf(floor, p);
      const std::string key = {'d', prop.symbol, static_cast<char>('0' + back)};
      canvas.Stamp(key, {-1, -1, 2, 2}, CentreOf(floor, cell),
                   [&](Canvas& stamp) { DrawProp(stamp, prop, back); });
    }
  }
}

void DrawScenery(Canvas& canvas, char symbol) {
  Floor floor;
  floor.tiles = Grid<Tile>({1, 1}, Tile::kFloor);
  floor.scenery = Grid<char>({1, 1}, symbol);
  const Canvas::Scope scope(canvas);
  // A fountain is wider than its cell.
  canvas.Place({}, symbol == dungeon::kFountain ? 0.65 : 1);
  canvas.Place({-0.5, -0.5});
  DrawFloorCoverings(canvas, floor, TraceCoverings(floor));
  DrawProps(canvas, floor);
}

void DrawStairs(Canvas& canvas, bool down) {
  const Path well = Path().Rectangle({-0.5, -0.5, 1, 1});
  canvas.Fill(well, down ? kInk : StoneColour(canvas));
  constexpr int kSteps = 5;
  for (int step = 0; step < kSteps; ++step) {
    // Steps that go down narrow as they go.
    const double half = down ? 0.44 - 0.075 * step : 0.5;
    const Path tread = Path().Rectangle({-half, 0.31 - 0.19 * step, 2 * half, 0.19});
    canvas.Shape(tread, down ? Darker(FloorColour(canvas), 0.1 * step) : kWhite, kFinePen);
  }
  canvas.Stroke(well, {.colour = kInk, .width = 0.07, .round = false});
  if (down) return;
  canvas.Shape(Path::Parse("M 0 .38 L -.3 -.12 L .3 -.12 Z"), canvas.Pick(kAccent, kInk),
               {kWhite, 0.05});
}

void DrawDoor(Canvas& canvas, DoorLook look, int width) {
  const double half = width / 2.0;
  if (look == DoorLook::kNone) return;
  if (look == DoorLook::kWall) {
    canvas.Fill(Path().Rectangle({-half, -0.16, 2 * half, 0.32}), kInk);
    return;
  }
  canvas.Fill(Path().Rectangle({-half, -0.27, 0.2, 0.54}).Rectangle({half - 0.2, -0.27, 0.2, 0.54}),
              kInk);
  if (look == DoorLook::kArch) return;
  const double span = 2 * half - 0.36;
  if (look == DoorLook::kPortcullis) {
    Path bars;
    for (int bar = 0; bar < 3 * width; ++bar)
      bars.Circle({span * ((bar + 0.5) / (3 * width) - 0.5), 0}, 0.075);
    canvas.Fill(bars, kInk);
    return;
  }
  const Pen edge = {.colour = kInk, .width = 0.07, .round = false};
  const Colour leaf = canvas.Pick(look == DoorLook::kSteel ? Rgb(0xaab4bd) : Rgb(0xc99557), kWhite);
  canvas.Shape(Path().Rectangle({-span / 2, -0.16, span, 0.32}),
               look == DoorLook::kLocked ? kInk : leaf, edge);
  if (look == DoorLook::kSteel) canvas.Stroke(Path().Line({-span / 2, 0}, {span / 2, 0}), edge);
  if (width > 1) canvas.Stroke(Path().Line({0, -0.16}, {0, 0.16}), edge);
}

Icon IconOf(Tile thing) {
  switch (thing) {
    case Tile::kBoss:
      return Icon::kBoss;
    case Tile::kTreasure:
      return Icon::kChest;
    case Tile::kPotion:
      return Icon::kPotion;
    case Tile::kTrap:
      return Icon::kTrap;
    case Tile::kKey:
      return Icon::kKey;
    default:
      return Icon::kMonster;
  }
}

std::string LockLetter(int lock) {
  return lock <= 26 ? std::string(1, static_cast<char>('A' + lock - 1)) : std::to_string(lock);
}

void DrawRoomNumber(Canvas& canvas, const std::string& number, Rank rank) {
  TextStyle style = {.size = 0.8, .face = Face::kSans, .bold = true, .align = Align::kCentre};
  if (rank == Rank::kNone) {
    style.halo = FloorColour(canvas);
    canvas.FittedText(number, {}, 1.5, style);
    return;
  }
  style.size = 0.62;
  if (rank == Rank::kMain) {
    canvas.Shape(Path().Star({}, 1, 0.66, 8), canvas.Pick(kGold, kWhite), {kInk, 0.08});
  } else {
    canvas.Shape(Path().Circle({}, 0.58), canvas.Pick(Rgb(0x1f5a85), kInk), {kWhite, 0.06});
    style.colour = kWhite;
  }
  canvas.FittedText(number, {}, 0.92, style);
}

}  // namespace mapwright::render
