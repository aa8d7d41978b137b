#include "stages/strategy/place/survey.h"

#include <algorithm>
#include <tuple>

#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

std::vector<Survey::End> LinkEndsOf(const Land& land, int zone) {
  std::vector<std::tuple<int, int, int, int>> found;
  for (int i = 0; i < Count(land.links); ++i) {
    const Edge& edge = land.plan.edges[i];
    if (edge.from == zone) found.emplace_back(edge.group, 0, i, land.links[i].from);
    if (edge.to == zone) found.emplace_back(edge.group, 1, i, land.links[i].to);
  }
  std::sort(found.begin(), found.end());
  std::vector<Survey::End> ends;
  std::vector<int> cells;
  for (const auto& [group, side, index, cell] : found) {
    if (Holds(cells, cell)) continue;
    const Link& link = land.links[index];
    cells.push_back(cell);
    ends.push_back({cell, link.teleport ? Count(land.links) + link.channel : index});
  }
  return ends;
}

ZoneGrid GridAround(const Ground& ground, int zone, const std::vector<Survey::End>& ends) {
  const Shape& shape = ground.shape();
  Point low = {shape.width - 1, shape.height - 1, ground.plan().zones[zone].z};
  Point high;
  const auto hold = [&](int cell) {
    const Point at = shape.At(cell);
    low = {std::min(low.x, at.x), std::min(low.y, at.y), low.z};
    high = {std::max(high.x, at.x), std::max(high.y, at.y)};
  };
  for (const int cell : ground.CellsOf(zone)) hold(cell);
  for (const Survey::End& end : ends) hold(end.cell);
  return {low, {std::max(low.x, high.x), std::max(low.y, high.y)}};
}

}  // namespace

Survey::Survey(const Ground& ground)
    : shape_(ground.shape()),
      road_price_(RoadCost(*ground.plan().profile)),
      ends_at_(ground.land().links.size() + ChannelCount(*ground.plan().profile) + kMaxPlayers),
      routes_(ends_at_.size()) {
  const ZonePlan& plan = ground.plan();
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    const std::vector<End> ends = LinkEndsOf(ground.land(), zone);
    zones_.push_back({GridAround(ground, zone, ends), {}, {}, {}, {}});
    const v1::Profile::Faction* faction = plan.FactionOf(plan.zones[zone].players[0]);
    for (const v1::Profile::Terrain& terrain : plan.profile->terrains())
      zones_[zone].terrain_prices.push_back(StepCost(faction, terrain));
    for (const End& end : ends) AddEnd(zone, end);
    Update(ground, zone);
  }
}

void Survey::AddEnd(int zone, End end) {
  ZoneSurvey& survey = zones_[zone];
  ends_at_[end.portal].emplace_back(zone, Count(survey.ends));
  survey.ends.push_back(end);
  survey.end_cells.push_back(survey.grid.Index(shape_.At(end.cell)));
  survey.fields.emplace_back();
}

void Survey::AddHome(int player, int zone, int entrance) {
  AddEnd(zone, {entrance, HomePortal(player)});
  for (auto& routes : routes_) routes = {};
}

void Survey::Update(const Ground& ground, int zone) {
  ZoneSurvey& survey = zones_[zone];
  Update(ground, zone, survey.grid.low(), survey.grid.high());
  const std::vector<int>& cells = ground.CellsOf(zone);
  if (cells.empty()) return;
  survey.ground_price = survey.terrain_prices[ground.land().terrain[cells[cells.size() / 2]]];
  const auto paved =
      std::count_if(cells.begin(), cells.end(), [&](int cell) { return ground.CanPave(cell); });
  survey.way_price = 2 * paved > Count(cells) ? road_price_ : survey.ground_price;
}

void Survey::Update(const Ground& ground, int zone, Point low, Point high) {
  const Land& land = ground.land();
  ZoneSurvey& survey = zones_[zone];
  ZoneGrid& grid = survey.grid;
  const auto for_each_cell = [&](int margin, auto visit) {
    const int left = std::max(low.x - margin, grid.low().x);
    const int right = std::min(high.x + margin, grid.high().x);
    const int bottom = std::min(high.y + margin, grid.high().y);
    for (int y = std::max(low.y - margin, grid.low().y); y <= bottom; ++y) {
      const Point first = {left, y, grid.low().z};
      for (int x = left, cell = shape_.Index(first), own = grid.Index(first); x <= right; ++x)
        visit(cell++, own++);
    }
  };
  for_each_cell(0, [&](int cell, int own) {
    const bool inside =
        land.cells[cell] == symbol::kGap ? Holds(survey.end_cells, own) : land.zones[cell] == zone;
    const bool paved =
        ground.Has(cell, Ground::kRoad) || !ground.Has(cell, Ground::kWater | Ground::kNoRoad);
    grid.SetPrice(own, !inside || ground.Has(cell, Ground::kWall | Ground::kBody) ? 0
                       : paved                                                    ? road_price_
                               : survey.terrain_prices[land.terrain[cell]]);
  });
  for_each_cell(1, [&](int cell, int own) {
    unsigned moves = 0;
    if (grid.price(own) != 0) {
#pragma GCC unroll 8
      for (int direction = 0; direction < 8; ++direction) {
        const int next = cell + kAround[direction].y * shape_.width + kAround[direction].x;
        if (grid.price(own + grid.Offset(direction)) != 0 && ground.CanStep(cell, next))
          moves |= 1U << direction;
      }
    }
    grid.SetMoves(own, moves);
  });
  for (auto& fields : survey.fields) fields = {};
  for (auto& routes : routes_) routes = {};
}

const Field& Survey::FieldOf(int zone, int end, Metric metric) {
  ZoneSurvey& survey = zones_[zone];
  std::shared_ptr<const Field>& field = survey.fields[end][static_cast<int>(metric)];
  if (!field) field = std::make_shared<Field>(survey.grid.From(survey.end_cells[end], metric));
  return *field;
}

void Survey::MeasureAll() {
  for (int zone = 0; zone < Count(zones_); ++zone) {
    for (int end = 0; end < Count(zones_[zone].ends); ++end) {
      for (const Metric metric : {Metric::kSteps, Metric::kPoints}) FieldOf(zone, end, metric);
    }
  }
}

const Routes& Survey::RoutesFrom(int portal, Metric metric) {
  std::shared_ptr<const Routes>& routes = routes_[portal][static_cast<int>(metric)];
  if (routes) return *routes;
  const auto neighbours = [&](int from, auto visit) {
    for (const auto& [zone, end] : ends_at_[from]) {
      const ZoneSurvey& survey = zones_[zone];
      if (Count(survey.ends) == 1) continue;
      const Field& field = FieldOf(zone, end, metric);
      for (int other = 0; other < Count(survey.ends); ++other) {
        const int distance = field[survey.end_cells[other]];
        if (distance < kFar) visit(survey.ends[other].portal, distance);
      }
    }
  };
  routes = std::make_shared<Routes>(CheapestRoutes(Count(ends_at_), {portal}, neighbours));
  return *routes;
}

int Survey::ToPortal(int from, int to, Metric metric) {
  const int distance = RoutesFrom(from, metric).cost[to];
  return distance == kUnreached ? kFar : distance;
}

Ride Survey::Between(int from, int to) {
  return {ToPortal(from, to, Metric::kSteps), ToPortal(from, to, Metric::kPoints)};
}

int Survey::FromEnd(int zone, int end, int cell, Metric metric) {
  return FieldOf(zone, end, metric)[zones_[zone].grid.Index(shape_.At(cell))];
}

int Survey::LastEnd(int portal, int zone, int cell, Metric metric) {
  int best = kNone;
  int least = kFar;
  for (int end = 0; end < Count(zones_[zone].ends); ++end) {
    const int distance =
        ToPortal(portal, zones_[zone].ends[end].portal, metric) + FromEnd(zone, end, cell, metric);
    best = distance < least ? end : best;
    least = std::min(least, distance);
  }
  return best;
}

int Survey::Distance(int portal, int zone, int cell, Metric metric) {
  const int end = LastEnd(portal, zone, cell, metric);
  return end == kNone ? kFar
                      : ToPortal(portal, zones_[zone].ends[end].portal, metric) +
                            FromEnd(zone, end, cell, metric);
}

Ride Survey::FromHome(int player, int zone, int cell) {
  return {Distance(HomePortal(player), zone, cell, Metric::kSteps),
          Distance(HomePortal(player), zone, cell, Metric::kPoints)};
}

std::vector<std::vector<Point>> Survey::Way(int portal, int zone, int cell, Metric metric,
                                            const std::function<int(Point)>& toll) {
  const int last = LastEnd(portal, zone, cell, metric);
  if (last == kNone) return {};
  const ZoneGrid& grid = zones_[zone].grid;
  std::vector<std::vector<Point>> stretches = {
      grid.WayTo(FieldOf(zone, last, metric), metric, grid.Index(shape_.At(cell)), toll)};
  const Routes& routes = RoutesFrom(portal, metric);
  const auto cross = [&](int from, int to) -> std::vector<Point> {
    for (const auto& [crossed, end] : ends_at_[from]) {
      const ZoneSurvey& survey = zones_[crossed];
      const Field& field = FieldOf(crossed, end, metric);
      for (int other = 0; other < Count(survey.ends); ++other) {
        if (survey.ends[other].portal == to &&
            field[survey.end_cells[other]] == routes.cost[to] - routes.cost[from])
          return survey.grid.WayTo(field, metric, survey.end_cells[other], toll);
      }
    }
    return {};
  };
  for (int to = zones_[zone].ends[last].portal; to != portal; to = routes.previous[to])
    stretches.push_back(cross(routes.previous[to], to));
  return stretches;
}

Approach Survey::ApproachTo(const Building& building) const {
  const ZoneSurvey& survey = zones_[building.zone];
  const Point low = building.footprint.low - Point{1, 1};
  const Point high = building.footprint.high + Point{1, 1};
  const auto in_plot = [&](Point at) {
    return at.x >= low.x && at.x <= high.x && at.y >= low.y && at.y <= high.y;
  };
  // The building alone on open ground, with its entrance at (0, 0).
  ZoneGrid plot(low, high);
  for (int cell = 0; cell < plot.size(); ++cell)
    plot.SetPrice(cell, in_plot(plot.At(cell)) ? survey.way_price : 0);
  for (const Point step : building.footprint.body) plot.SetPrice(plot.Index(step), 0);
  const int door = plot.Index({});
  if (!building.RoadRunsIn()) plot.SetPrice(door, survey.ground_price);
  for (int cell = 0; cell < plot.size(); ++cell) {
    unsigned moves = 0;
    for (int direction = 0; direction < 8 && plot.price(cell) != 0; ++direction) {
      const bool out_backwards = cell == door && kAround[direction].y < 0;
      if (plot.price(cell + plot.Offset(direction)) != 0 && !out_backwards)
        moves |= 1U << direction;
    }
    plot.SetMoves(cell, moves);
  }
  const Field steps = plot.From(door, Metric::kSteps);
  const Field points = plot.From(door, Metric::kPoints);
  Approach approach = {building.zone, {}};
  // From the bottom, where the best sides are.
  for (int cell = plot.size() - 1; cell >= 0; --cell) {
    if (steps[cell] >= kFar) continue;
    const Point at = plot.At(cell);
    Approach::Side side = {at.y * survey.grid.width() + at.x, 0, {steps[cell], points[cell]}};
    for (int direction = 0; direction < 8; ++direction)
      side.inwards |= in_plot(at - kAround[direction]) ? 0 : 1U << direction;
    if (side.inwards != 0) approach.sides.push_back(side);
  }
  return approach;
}

// A side counts if a shortest way comes to it from outside, since the building cannot bar that way.
Ride Survey::IfBuilt(const Approach& approach, int end, int entrance) {
  const ZoneGrid& grid = zones_[approach.zone].grid;
  const int door = grid.Index(shape_.At(entrance));
  const auto shortest = [&](Metric metric, int Ride::*length) {
    const Field& field = FieldOf(approach.zone, end, metric);
    int least = kFar;
    for (const Approach::Side& side : approach.sides) {
      const int cell = door + side.offset;
      if (field[cell] + side.onward.*length >= least) continue;
      bool from_outside = field[cell] == 0;
      for (int direction = 0; direction < 8 && !from_outside; ++direction) {
        from_outside =
            (side.inwards >> direction & 1) != 0 && grid.Arrives(field, metric, cell, direction);
      }
      if (from_outside) least = field[cell] + side.onward.*length;
    }
    return least;
  };
  return {shortest(Metric::kSteps, &Ride::steps), shortest(Metric::kPoints, &Ride::points)};
}

}  // namespace mapwright::strategy
