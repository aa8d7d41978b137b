#include "stages/homm3/stock/layout.h"

#include <array>

#include "stages/geometry/area.h"

namespace mapwright::homm3 {
namespace {

// Room for the largest pile, with its mouth in the middle.
constexpr Shape kSheet = {19, 19};
constexpr Point kMouth = {9, 9};
constexpr Point kBelow = {0, 1};

// Steps to the right (x) and forward (y) from the mouth, in the order that needs the fewest walls.
constexpr std::array<Point, Pile::kMostPickups> kGuardedFloor = {
    {{0, 2}, {0, 3}, {1, 2}, {1, 3}, {-1, 2}, {-1, 3}}};
constexpr std::array<Point, Pile::kMostPickupsAtBuilding> kForecourt = {{{0, 2}, {1, 2}, {-1, 2}}};
constexpr std::array<Point, Pile::kMostLoosePickups> kLooseFloor = {{{0, 0}, {1, 0}, {0, 1}}};

Area AreaOf(const std::vector<Point>& steps) {
  Area area(kSheet);
  for (const Point step : steps) area.Add(kMouth + step);
  return area;
}

std::vector<Point> StepsOf(const Area& area) {
  std::vector<Point> steps;
  for (const int cell : area) steps.push_back(kSheet.At(cell) - kMouth);
  return steps;
}

// The tiles from which a hero can use the building.
Area Approaches(const Template& look, const Layout& layout) {
  if (look.removable) return AreaOf(layout.body).Around();
  const Area around = AreaOf(layout.doors).Around();
  if (look.open_on_top) return around;
  const int top = kMouth.y + layout.doors[0].y;
  return around & Area::Where(kSheet, [&](int cell) { return kSheet.At(cell).y >= top; });
}

// Its last row is just above `front`.
void AddBuilding(const Template& look, Point front, Layout& layout) {
  const Point anchor = front - kBelow - Point{look.Entrance().x, 0};
  for (const Point step : Offsets(look.blocked)) layout.body.push_back(anchor + step);
  for (const Point step : Offsets(look.action)) {
    layout.doors.push_back(anchor + step);
    if (step.y == 0 && !layout.post) layout.doorsteps.push_back(anchor + step + kBelow);
  }
}

}  // namespace

Layout LayOut(const Pile& pile, int side) {
  const auto turned = [&](Point step) {
    const Point right = kSides[(side + 1) % 4];
    const Point forward = kSides[side];
    return Point{right.x * step.x + forward.x * step.y, right.y * step.x + forward.y * step.y};
  };
  Layout layout;
  if (pile.guard) layout.post = kSides[side];
  for (int i = 0; i < Count(pile.pickups); ++i) {
    layout.floor.push_back(turned(!pile.guard     ? kLooseFloor[i]
                                  : pile.building ? kForecourt[i]
                                                  : kGuardedFloor[i]));
  }
  Area walls(kSheet);
  Area exposed = AreaOf(layout.floor).Around();
  if (pile.building) {
    const Template& look = *pile.building->shape;
    AddBuilding(look, layout.floor.empty() ? layout.post.value_or(Point()) : layout.floor[0],
                layout);
    exposed |= Approaches(look, layout);
    // The widest dwellings reach one tile further to the left.
    if (look.body == Body::kRandomDwelling) walls = AreaOf({layout.doors[0] - Point{1, 0}});
  }
  if (layout.post) {
    const Area post = AreaOf({*layout.post});
    const Area reach = pile.guard->shape->kind == Kind::kMonster ? post.Around() : Area(kSheet);
    const Area inside = post | AreaOf(layout.floor) | AreaOf(layout.body);
    walls |= exposed - reach - inside;
    layout.reach = StepsOf(reach - inside);
  }
  layout.walls = StepsOf(walls);
  return layout;
}

}  // namespace mapwright::homm3
