#include "stages/strategy/place/settle.h"

#include <algorithm>
#include <cmath>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kFreeReach = 14;
constexpr int kMostGroupTrials = 16;
constexpr int kWidestPlot = 5;
constexpr int kMostTrials = 4;

// The places for one of a group, nearest to the layout's first.
std::vector<int> PlacesNear(const Ground& ground, const Problem& problem,
                            const std::vector<int>& group, int seat, const Layout& layout,
                            int plot) {
  const ZonePlan& plan = ground.land().plan;
  const Building& building = *problem.buildings[group[seat]];
  const Point wish = plan.shape.At(layout[group[seat]]);
  const bool mirrored = plan.turns > 1 && Count(group) == plan.turns && seat > 0;
  const Point centre = mirrored ? TurnedEntrance(plan, *problem.buildings[group[0]],
                                                 layout[group[0]], building, seat)
                                : wish;
  std::vector<std::pair<int, int>> places;
  ForNear(plan.shape, centre, mirrored ? plot : kFreeReach, [&](int cell) {
    if (!ground.Fits(building, cell, false)) return;
    const Point gap = plan.shape.At(cell) - centre;
    places.emplace_back(gap.x * gap.x + gap.y * gap.y +
                            (problem.guardable && !ground.Fits(building, cell, true) ? 50 : 0),
                        cell);
  });
  std::sort(places.begin(), places.end());
  std::vector<int> cells;
  cells.reserve(places.size());
  for (const auto& place : places) cells.push_back(place.second);
  return cells;
}

// Puts first the places whose way is about `wanted` long, unless they are far from `wish`.
void PreferLength(const Ground& ground, const Building& building, const Field& lengths, int wanted,
                  int wish, std::vector<int>& places) {
  const auto misfit = [&](int cell) {
    return std::abs(ground.StepsTo(lengths, building, cell, kStraight) - wanted) +
           KingDistance(ground.shape().At(cell), ground.shape().At(wish)) / 2;
  };
  std::stable_sort(places.begin(), places.end(),
                   [&](int a, int b) { return misfit(a) < misfit(b); });
}

// The estimate from a field may be a step too long, so each place is tried with a real search.
int StandAtSteps(Ground& ground, const Building& building, const std::vector<int>& places,
                 const std::vector<int>& sources, const std::vector<int>& steps) {
  int trials = 0;
  for (const int cell : places) {
    if (!ground.Fits(building, cell, false)) continue;
    Ground trial = ground;
    trial.Stand(building, cell);
    bool exact = true;
    for (int i = 0; i < Count(sources) && exact; ++i) {
      const Field real = trial.StepsFrom(sources[i], steps[i]);
      exact = real[cell] == steps[i];
      if (exact) trial.ReserveWay(real, cell);
    }
    if (exact) {
      ground = std::move(trial);
      return cell;
    }
    if (++trials == kMostTrials) break;
  }
  return kNone;
}

}  // namespace

bool Settle(Ground& ground, const Problem& problem, const std::vector<int>& group, Layout& layout) {
  bool moved = false;  // The first of a mirror map's group, whose twins must follow.
  for (int seat = 0; seat < Count(group); ++seat) {
    const Building& building = *problem.buildings[group[seat]];
    if (moved || !ground.Fits(building, layout[group[seat]], false)) {
      moved = moved || (seat == 0 && ground.land().plan.turns > 1);
      const std::vector<int> places = PlacesNear(ground, problem, group, seat, layout, kWidestPlot);
      if (places.empty()) return false;
      layout[group[seat]] = places[0];
    }
    ground.Stand(building, layout[group[seat]]);
  }
  return true;
}

bool SettleExactly(Ground& ground, const Problem& problem, const std::vector<int>& group,
                   const std::vector<std::vector<int>>& sources, Layout& layout) {
  const ZonePlan& plan = ground.land().plan;
  std::vector<std::vector<Field>> fields(group.size());
  std::vector<Field> lengths;  // For each seat, if all are in the zone of their source.
  for (int seat = 0; seat < Count(group); ++seat) {
    const int zone = problem.buildings[group[seat]]->zone;
    for (const int source : sources[seat]) {
      const bool near = ground.land().zones[source] == zone && plan.turns == 1;
      fields[seat].push_back(near ? ground.StepsWithin(source, zone) : ground.StepsFrom(source));
      if (near) lengths.push_back(ground.LengthsWithin(source, zone));
    }
  }
  const auto steps_to = [&](int seat, int cell) {
    std::vector<int> steps;
    for (const Field& field : fields[seat])
      steps.push_back(ground.StepsTo(field, *problem.buildings[group[seat]], cell));
    return steps;
  };
  const std::vector<int> firsts = PlacesNear(ground, problem, group, 0, layout, 0);
  for (int plot = plan.turns > 1 ? kPlotReach : kWidestPlot; plot <= kWidestPlot; ++plot) {
    // The first building tries the places around its own, and the others follow its steps.
    std::vector<std::vector<int>> tried;
    for (int i = 0, trials = 0; i < Count(firsts) && trials < kMostGroupTrials; ++i) {
      const std::vector<int> steps = steps_to(0, firsts[i]);
      if (plan.turns == 1 && Holds(tried, steps)) continue;
      tried.push_back(steps);
      Layout moved = layout;
      moved[group[0]] = firsts[i];
      std::vector<std::vector<int>> places = {{firsts[i]}};
      for (int seat = 1; seat < Count(group) && !places.back().empty(); ++seat) {
        places.push_back(PlacesNear(ground, problem, group, seat, moved, plot));
        std::erase_if(places.back(), [&](int cell) { return steps_to(seat, cell) != steps; });
        if (lengths.size() != group.size()) continue;
        const int wanted =
            ground.StepsTo(lengths[0], *problem.buildings[group[0]], firsts[i], kStraight);
        PreferLength(ground, *problem.buildings[group[seat]], lengths[seat], wanted,
                     layout[group[seat]], places.back());
      }
      if (places.back().empty()) continue;
      ++trials;
      Ground trial = ground;
      bool settled = true;
      for (int seat = 0; seat < Count(group) && settled; ++seat) {
        moved[group[seat]] = StandAtSteps(trial, *problem.buildings[group[seat]], places[seat],
                                          sources[seat], steps);
        settled = moved[group[seat]] != kNone;
      }
      if (!settled) continue;
      ground = std::move(trial);
      layout = std::move(moved);
      return true;
    }
  }
  return false;
}

}  // namespace mapwright::strategy
