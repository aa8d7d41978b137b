#include "stages/strategy/symmetry/correspondence.h"

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/core/random.h"
#include "stages/geometry/search.h"

namespace mapwright::strategy {
namespace {

constexpr int kSamples = 300;
constexpr int kAbsent = -1;

using Edge = ColouredGraph::Edge;

DisjointSets OrbitsOf(const std::vector<Permutation>& symmetries, int count) {
  DisjointSets orbits(count);
  for (const Permutation& symmetry : symmetries) {
    for (int node = 0; node < count; ++node) orbits.Join(node, symmetry[node]);
  }
  return orbits;
}

// The given symmetries, and those met on a walk among their products.
std::vector<Permutation> Sampled(const std::vector<Permutation>& symmetries) {
  std::vector<Permutation> samples = symmetries;
  Random random(0);
  for (int i = 0; i < kSamples && !symmetries.empty(); ++i) {
    const Permutation& step = random.Pick(samples);
    Permutation product = samples.back();
    for (int& node : product) node = step[node];
    samples.push_back(std::move(product));
  }
  return samples;
}

// Lower is better: how many kinds of start remain, then how far the orbits are from having one zone
// for each like start.
std::pair<int, int> Misfit(DisjointSets orbits, int count, const std::vector<int>& starts) {
  std::vector<int> sizes(count);
  for (int node = 0; node < count; ++node) ++sizes[orbits.Find(node)];
  int kinds = 0;
  int wanted = 1;
  for (const int start : starts) {
    kinds += orbits.Find(start) == start ? 1 : 0;
    wanted = std::max(wanted, sizes[orbits.Find(start)]);
  }
  int misfit = 0;
  for (const int size : sizes) misfit += size * std::abs(size - wanted);
  return {kinds, misfit};
}

// A few symmetries that exchange all the starts that can be, and as little else as possible: two
// like zones of one player's land are not each other's copy.
std::vector<Permutation> Turns(const std::vector<Permutation>& symmetries, int count,
                               const std::vector<int>& starts) {
  const std::vector<Permutation> samples = Sampled(symmetries);
  std::vector<Permutation> turns;
  while (true) {
    std::pair<int, int> least = {Misfit(OrbitsOf(turns, count), count, starts).first, 0};
    const Permutation* best = nullptr;
    for (const Permutation& sample : samples) {
      turns.push_back(sample);
      const std::pair<int, int> misfit = Misfit(OrbitsOf(turns, count), count, starts);
      turns.pop_back();
      if (misfit >= least) continue;
      least = misfit;
      best = &sample;
    }
    if (best == nullptr) return turns;
    turns.push_back(*best);
  }
}

std::vector<std::vector<int>> NearestPlayers(const ColouredGraph& graph,
                                             const std::vector<int>& starts,
                                             const std::vector<int>& lengths) {
  const auto links = [&](int zone, auto visit) {
    for (int i = 0; i < Count(graph.edges); ++i) {
      if (graph.edges[i].from == zone) visit(graph.edges[i].to, lengths[i]);
      if (graph.edges[i].to == zone) visit(graph.edges[i].from, lengths[i]);
    }
  };
  const int count = Count(graph.colours);
  const std::vector<int> least = CheapestRoutes(count, starts, links).cost;
  std::vector<std::vector<int>> players(count);
  for (int player = 0; player < Count(starts); ++player) {
    const std::vector<int> cost = CheapestRoutes(count, {starts[player]}, links).cost;
    for (int zone = 0; zone < count; ++zone) {
      if (cost[zone] == least[zone]) players[zone].push_back(player);
    }
  }
  return players;
}

class Finder {
 public:
  Finder(const ColouredGraph& graph, const std::vector<int>& starts,
         const std::vector<int>& lengths)
      : graph_(graph), starts_(starts), turns_(Turns(FindSymmetries(graph), zones(), starts)) {
    found_.zone_origins.resize(zones());
    found_.edge_origins.resize(graph.edges.size());
    found_.reversed.resize(graph.edges.size());
    found_.players = NearestPlayers(graph, starts, lengths);
  }

  Correspondence Find() {
    DisjointSets orbits = OrbitsOf(turns_, zones());
    std::vector<int> kinds;
    for (const int start : starts_) {
      if (!Holds(kinds, orbits.Find(start))) kinds.push_back(orbits.Find(start));
      found_.start_kinds.push_back(PlaceOf(kinds, orbits.Find(start)) + 1);
    }
    for (const int start : starts_) {
      std::vector<int> alike = starts_;
      std::erase_if(alike,
                    [&](int other) { return graph_.colours[other] != graph_.colours[start]; });
      const bool apart = std::any_of(alike.begin(), alike.end(), [&](int other) {
        return orbits.Find(other) != orbits.Find(start);
      });
      if (apart && found_.zone_origins[start] == 0) MatchOutwards(alike);
    }
    for (int zone = 0; zone < zones(); ++zone) GroupZoneOrbit(zone);
    for (int edge = 0; edge < Count(graph_.edges); ++edge) GroupEdgeOrbit(edge);
    return std::move(found_);
  }

 private:
  int zones() const { return Count(graph_.colours); }
  int Beyond(int edge, int zone) const {
    return graph_.edges[edge].from + graph_.edges[edge].to - zone;
  }
  bool Touches(int edge, int zone) const {
    return graph_.edges[edge].from == zone || graph_.edges[edge].to == zone;
  }

  // A free edge of `zone` like `model`, which leaves `model_zone`. It leads to a zone that is
  // either the model's own end or still free.
  int LikeEdge(int model, int model_zone, int zone, const std::vector<int>& taken) const {
    const int end = Beyond(model, model_zone);
    for (int edge = 0; edge < Count(graph_.edges); ++edge) {
      if (!Touches(edge, zone) || found_.edge_origins[edge] != 0 || Holds(taken, edge)) continue;
      const int other = Beyond(edge, zone);
      if (graph_.edges[edge].colour == graph_.edges[model].colour &&
          graph_.colours[other] == graph_.colours[end] &&
          found_.zone_origins[other] == found_.zone_origins[end])
        return edge;
    }
    return kAbsent;
  }

  // Groups the zones, which belong to `homes` in turn, unless two are the same.
  bool GroupRow(const std::vector<int>& row, const std::vector<int>& homes) {
    for (int i = 0; i < Count(row); ++i) {
      if (PlaceOf(row, row[i]) != i || found_.zone_origins[row[i]] != 0) return false;
    }
    ++last_zone_origin_;
    for (int i = 0; i < Count(row); ++i) {
      found_.zone_origins[row[i]] = last_zone_origin_;
      std::vector<int>& players = found_.players[row[i]];
      const int player = PlaceOf(starts_, homes[i]);
      std::erase(players, player);
      players.insert(players.begin(), player);
    }
    return true;
  }

  void MatchOutwards(const std::vector<int>& homes) {
    GroupRow(homes, homes);
    std::vector<std::vector<int>> rows = {homes};
    for (size_t head = 0; head < rows.size(); ++head) {
      const std::vector<int> row = rows[head];
      for (int model = 0; model < Count(graph_.edges); ++model) {
        if (!Touches(model, row[0]) || found_.edge_origins[model] != 0) continue;
        std::vector<int> edges = {model};
        for (int i = 1; i < Count(row); ++i)
          edges.push_back(LikeEdge(model, row[0], row[i], edges));
        if (Holds(edges, kAbsent)) continue;
        ++last_edge_origin_;
        std::vector<int> ends;
        for (int i = 0; i < Count(row); ++i) {
          found_.edge_origins[edges[i]] = last_edge_origin_;
          found_.reversed[edges[i]] =
              (graph_.edges[edges[i]].from == row[i]) != (graph_.edges[model].from == row[0]);
          ends.push_back(Beyond(edges[i], row[i]));
        }
        if (GroupRow(ends, homes)) rows.push_back(std::move(ends));
      }
    }
  }

  void GroupZoneOrbit(int first) {
    if (found_.zone_origins[first] != 0) return;
    found_.zone_origins[first] = ++last_zone_origin_;
    std::vector<int> orbit = {first};
    for (size_t head = 0; head < orbit.size(); ++head) {
      for (const Permutation& turn : turns_) {
        const int image = turn[orbit[head]];
        if (found_.zone_origins[image] != 0) continue;
        found_.zone_origins[image] = last_zone_origin_;
        found_.players[image] = found_.players[orbit[head]];
        for (int& player : found_.players[image]) player = PlaceOf(starts_, turn[starts_[player]]);
        orbit.push_back(image);
      }
    }
  }

  bool Joins(int edge, int a, int b, int colour) const {
    const Edge& one = graph_.edges[edge];
    return one.colour == colour && std::minmax(one.from, one.to) == std::minmax(a, b);
  }

  // Of several like edges between two zones, the nth goes to the nth.
  int ImageOf(int edge, const Permutation& turn) const {
    const Edge& source = graph_.edges[edge];
    int rank = 0;
    for (int i = 0; i < edge; ++i) rank += Joins(i, source.from, source.to, source.colour) ? 1 : 0;
    for (int i = 0; i < Count(graph_.edges); ++i) {
      if (Joins(i, turn[source.from], turn[source.to], source.colour) && rank-- == 0) return i;
    }
    return edge;
  }

  void GroupEdgeOrbit(int first) {
    if (found_.edge_origins[first] != 0) return;
    found_.edge_origins[first] = ++last_edge_origin_;
    std::vector<int> orbit = {first};
    for (size_t head = 0; head < orbit.size(); ++head) {
      const Edge& edge = graph_.edges[orbit[head]];
      const int from = found_.reversed[orbit[head]] ? edge.to : edge.from;
      for (const Permutation& turn : turns_) {
        const int image = ImageOf(orbit[head], turn);
        if (found_.edge_origins[image] != 0) continue;
        found_.edge_origins[image] = last_edge_origin_;
        found_.reversed[image] = graph_.edges[image].from != turn[from];
        orbit.push_back(image);
      }
    }
  }

  const ColouredGraph& graph_;
  const std::vector<int>& starts_;
  std::vector<Permutation> turns_;
  Correspondence found_;
  int last_zone_origin_ = 0;
  int last_edge_origin_ = 0;
};

}  // namespace

Correspondence FindCorrespondence(const ColouredGraph& graph, const std::vector<int>& starts,
                                  const std::vector<int>& lengths) {
  return Finder(graph, starts, lengths).Find();
}

}  // namespace mapwright::strategy
