// The evolutionary search for the entrances of a set of buildings.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/place/worksite.h"

namespace mapwright::strategy {

// The entrance of each of a problem's buildings. An index into it is called a gene.
using Layout = std::vector<int>;

// What a search minimises.
using Cost = std::function<double(const Layout&)>;

struct Problem {
  std::vector<const Building*> buildings;
  std::vector<int> indices;  // Of the same buildings, in the features.
  Groups groups;             // Of genes.
  bool fussy = false;        // As in Ground::Fits.

  void Add(const Features& features, const std::vector<int>& group);
};

// The paper's search: the fittest few breed in all pairings by uniform crossover, offspring mutate,
// twins are dropped and the best survives. In each generation the best also tries a few small moves
// of each building, and keeps those that help. A building that stands already stays where it is.
//
// It begins from legal layouts and keeps every individual legal; it gives nothing only if it finds
// none at all.
std::optional<Layout> Evolve(const Worksite& site, const Problem& problem, const Cost& cost,
                             int generations, Random& random);

// On a mirror map, how far the search lets a building stand from where the turn puts it.
inline constexpr int kPlotReach = 2;

// Where the entrance of `twin` is if its middle is that of `first`, turned so many times.
Point TurnedEntrance(const ZonePlan& plan, const Building& first, int entrance,
                     const Building& twin, int turns);

}  // namespace mapwright::strategy
