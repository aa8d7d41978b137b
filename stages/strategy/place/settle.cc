#include "stages/strategy/place/settle.h"

#include <algorithm>
#include <cmath>

#include "stages/core/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kFreeReach = 14;
constexpr int kMostDetour = 6;
constexpr int kMostTrials = 4;

// The places for one of a group, nearest to the layout's first.
std::vector<int> PlacesNear(const Ground& ground, const Problem& problem,
                            const std::vector<int>& group, int seat, const Layout& layout) {
  const Plan& plan = ground.land().plan;
  const Building& building = *problem.buildings[group[seat]];
  const Point wish = plan.shape.At(layout[group[seat]]);
  const bool mirrored = plan.turns > 1 && Count(group) == plan.turns;
  const Point centre = mirrored ? TurnedEntrance(plan, *problem.buildings[group[0]],
                                                 layout[group[0]], building, seat)
                                : wish;
  std::vector<std::pair<int, int>> places;
  ForNear(plan.shape, centre,
          !mirrored   ? kFreeReach
          : seat == 0 ? 1
                      : kPlotReach,
          [&](int cell) {
            if (!ground.Fits(building, cell, false)) return;
            const Point gap = plan.shape.At(cell) - wish;
            places.emplace_back(
                gap.x * gap.x + gap.y * gap.y +
                    (problem.guardable && !ground.Fits(building, cell, true) ? 50 : 0),
                cell);
          });
  std::sort(places.begin(), places.end());
  std::vector<int> cells;
  cells.reserve(places.size());
  for (const auto& place : places) cells.push_back(place.second);
  return cells;
}

// The estimate from a field may be a step too long, so each place is tried with a real search.
int StandAtSteps(Ground& ground, const Building& building, const std::vector<int>& places,
                 const Field& field, int home, int steps) {
  int trials = 0;
  for (const int cell : places) {
    if (ground.StepsTo(field, building, cell) != steps || !ground.Fits(building, cell, false))
      continue;
    Ground trial = ground;
    trial.Stand(building, cell);
    const Field real = trial.StepsFrom(home, steps);
    if (real[cell] == steps) {
      trial.ReserveWay(real, cell);
      ground = std::move(trial);
      return cell;
    }
    if (++trials == kMostTrials) break;
  }
  return kNone;
}

}  // namespace

bool Settle(Ground& ground, const Problem& problem, const std::vector<int>& group, Layout& layout) {
  for (int seat = 0; seat < Count(group); ++seat) {
    const Building& building = *problem.buildings[group[seat]];
    if (!ground.Fits(building, layout[group[seat]], false)) {
      const std::vector<int> places = PlacesNear(ground, problem, group, seat, layout);
      if (places.empty()) return false;
      layout[group[seat]] = places[0];
    }
    ground.Stand(building, layout[group[seat]]);
  }
  return true;
}

bool SettleExactly(Ground& ground, const Problem& problem, const std::vector<int>& group,
                   const std::vector<int>& homes, Layout& layout) {
  std::vector<Field> fields;
  std::vector<std::vector<int>> places;
  double mean = 0;
  for (int seat = 0; seat < Count(group); ++seat) {
    const Building& building = *problem.buildings[group[seat]];
    const int home = homes[building.player];
    const bool near_home =
        ground.land().zones[home] == building.zone && ground.land().plan.turns == 1;
    fields.push_back(near_home ? ground.StepsWithin(home, building.zone) : ground.StepsFrom(home));
    places.push_back(PlacesNear(ground, problem, group, seat, layout));
    mean += static_cast<double>(ground.StepsTo(fields.back(), building, layout[group[seat]])) /
            Count(group);
  }
  for (int attempt = 0; attempt <= 2 * kMostDetour; ++attempt) {
    const int steps =
        static_cast<int>(std::lround(mean)) + (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
    Ground trial = ground;
    Layout moved = layout;
    bool settled = true;
    for (int seat = 0; seat < Count(group) && settled; ++seat) {
      const Building& building = *problem.buildings[group[seat]];
      moved[group[seat]] =
          StandAtSteps(trial, building, places[seat], fields[seat], homes[building.player], steps);
      settled = moved[group[seat]] != kNone;
    }
    if (!settled) continue;
    ground = std::move(trial);
    layout = std::move(moved);
    return true;
  }
  return false;
}

}  // namespace mapwright::strategy
