#include "stages/strategy/symmetry/symmetries.h"

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "stages/core/lists.h"
#include "stages/core/random.h"
#include "stages/geometry/search.h"

namespace mapwright::strategy {
namespace {

constexpr int kMostRefinements = 4000;

// For each node, a hash of all that is known to tell it from others.
using Marks = std::vector<uint64_t>;

Marks Sorted(Marks marks) {
  std::sort(marks.begin(), marks.end());
  return marks;
}

int Distinct(const Marks& marks) {
  Marks sorted = Sorted(marks);
  return static_cast<int>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
}

// Individualisation and refinement, as in McKay's nauty.
class Matcher {
 public:
  explicit Matcher(const ColouredGraph& graph) : graph_(graph) {}

  // Mixes each node's mark with its neighbours' until that tells no more nodes apart.
  Marks Refined(Marks marks) {
    ++refinements_;
    for (int before = 0, distinct = Distinct(marks); distinct > before;) {
      Marks around(marks.size());
      for (const ColouredGraph::Edge& edge : graph_.edges) {
        const uint64_t colour = Mix(edge.colour, edge.from == edge.to ? 1 : 0);
        around[edge.from] += Mix(marks[edge.to], colour);
        around[edge.to] += Mix(marks[edge.from], colour);
      }
      for (int node = 0; node < Count(marks); ++node) marks[node] = Mix(marks[node], around[node]);
      before = std::exchange(distinct, Distinct(marks));
    }
    return marks;
  }

  // A symmetry that takes `from` to `to`, and nodes marked so on one side to those on the other.
  std::optional<Permutation> Match(Marks sources, int from, Marks targets, int to) {
    if (refinements_ > kMostRefinements) return std::nullopt;
    sources[from] = Mix(sources[from], "chosen");
    targets[to] = Mix(targets[to], "chosen");
    sources = Refined(std::move(sources));
    targets = Refined(std::move(targets));
    if (Sorted(sources) != Sorted(targets)) return std::nullopt;
    const int count = Count(sources);
    Permutation permutation;
    for (int node = 0; node < count; ++node) {
      permutation.push_back(PlaceOf(targets, sources[node]));
      if (std::count(sources.begin(), sources.end(), sources[node]) == 1) continue;
      // It first tries the node that may be taken to this one, which makes for short cycles.
      const int first = PlaceOf(sources, targets[node]);
      for (int step = 0; step < count; ++step) {
        const int target = ((targets[node] == sources[node] ? node : first) + step) % count;
        if (targets[target] != sources[node]) continue;
        if (std::optional<Permutation> found = Match(sources, node, targets, target)) return found;
      }
      return std::nullopt;
    }
    return permutation;
  }

 private:
  const ColouredGraph& graph_;
  int refinements_ = 0;
};

}  // namespace

std::vector<Permutation> FindSymmetries(const ColouredGraph& graph) {
  Matcher matcher(graph);
  const Marks marks = matcher.Refined({graph.colours.begin(), graph.colours.end()});
  std::vector<Permutation> symmetries;
  DisjointSets alike(Count(marks));
  for (int from = 0; from < Count(marks); ++from) {
    for (int to = from + 1; to < Count(marks) && alike.Find(from) == from; ++to) {
      if (marks[from] != marks[to] || alike.Find(to) == from) continue;
      const std::optional<Permutation> found = matcher.Match(marks, from, marks, to);
      if (!found) continue;
      for (int node = 0; node < Count(marks); ++node) alike.Join(node, (*found)[node]);
      symmetries.push_back(*found);
    }
  }
  return symmetries;
}

}  // namespace mapwright::strategy
