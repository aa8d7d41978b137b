// The evolutionary search for the entrances of a set of buildings.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/place/ground.h"

namespace mapwright::strategy {

// The entrance of each building.
using Layout = std::vector<int>;

struct Problem {
  std::vector<const Building*> buildings;
  Groups groups;  // Indices into `buildings`.
  bool guardable = false;

  void Add(const Features& features, const std::vector<int>& group);
};

// The paper's search: the fittest few breed in all pairings by uniform crossover, offspring mutate,
// twins are dropped and the best survives. The winner then climbs to a local optimum. It begins
// from legal layouts and keeps every individual legal; it gives nothing only if it finds none at
// all.
std::optional<Layout> Evolve(const Ground& ground, const Problem& problem,
                             const std::function<double(const Layout&)>& cost, int generations,
                             Random& random);

// On a mirror map, how far a building may stand from where the turn puts it.
inline constexpr int kPlotReach = 2;

// Where the entrance of `twin` is if its middle is that of `first`, turned so many times.
Point TurnedEntrance(const ZonePlan& plan, const Building& first, int entrance,
                     const Building& twin, int turns);

}  // namespace mapwright::strategy
