#include "stages/strategy/project/embedding.h"

#include <algorithm>
#include <cmath>

#include "stages/geometry/search.h"
#include "stages/geometry/stress.h"

namespace mapwright::strategy {
namespace {

constexpr int kMostVertices = 8;
constexpr int kRoundsFromNothing = 40;
constexpr int kMostRoundsFromDrawing = 3;
// A drawing is planar already, and is only nudged.
constexpr double kPaceFromNothing = 0.9;
constexpr double kPaceFromDrawing = 0.15;
constexpr double kUnit = 1000;  // Graph distances are integers in these parts of the radius.

double SurfaceSize(const ZonePlan& plan) {
  double total = 0;
  for (const Zone& zone : plan.zones) total += zone.z == 0 ? zone.size : 0;
  return total;
}

bool IsCentre(const ZonePlan& plan, int zone) {
  return plan.graph->nodes(zone).origin() > 0 &&
         plan.zone_groups[plan.zones[zone].group].size() == 1 &&
         plan.zones[zone].players.size() > 1;
}

// The direction in which a zone's first vertex lies: towards its first neighbour elsewhere.
Vec FirstHeading(const ZonePlan& plan, int zone) {
  for (const bool any_edge : {false, true}) {
    for (const Edge& edge : plan.edges) {
      if (edge.from != zone && edge.to != zone && !(any_edge && IsCentre(plan, edge.to))) continue;
      const Vec gap = plan.zones[edge.from == zone ? edge.to : edge.from].hint.value_or(Vec()) -
                      plan.zones[zone].hint.value_or(Vec());
      if (gap.Length() > 1e-3) return gap * (1 / gap.Length());
    }
  }
  return {1, 0};
}

// How far a zone's vertices lie from its centre. A sea's go round the island at the same place.
double CycleRadius(const ZonePlan& plan, int zone, double total) {
  const Zone& self = plan.zones[zone];
  double inner = 0;
  for (const Zone& other : plan.zones) {
    if (self.sea && !other.water && other.z == 0 && self.hint && other.hint &&
        (*self.hint - *other.hint).Length() < 1e-3)
      inner += other.size;
  }
  return (std::sqrt(inner / total) + std::sqrt((inner + self.size) / total)) / 2;
}

bool IsBorder(const ZonePlan& plan, const Edge& edge) {
  return !edge.teleport && plan.zones[edge.from].z == 0 && plan.zones[edge.to].z == 0;
}

std::vector<std::pair<int, int>> Springs(const ZonePlan& plan, const Embedding& embedding,
                                         bool borders_only) {
  std::vector<std::pair<int, int>> springs;
  for (const auto& pair : embedding.cycles) {
    if (!borders_only || plan.zones[embedding.vertices[pair.first].zone].z == 0)
      springs.push_back(pair);
  }
  for (int i = 0; i < Count(plan.edges); ++i) {
    if (!borders_only || IsBorder(plan, plan.edges[i])) springs.push_back(embedding.links[i]);
  }
  return springs;
}

int Crossings(const std::vector<Vertex>& vertices,
              const std::vector<std::pair<int, int>>& springs) {
  int count = 0;
  for (int i = 0; i < Count(springs); ++i) {
    for (int j = 0; j < i; ++j) {
      count += Cross(vertices[springs[i].first].at, vertices[springs[i].second].at,
                     vertices[springs[j].first].at, vertices[springs[j].second].at)
                   ? 1
                   : 0;
    }
  }
  return count;
}

// The shortest paths between all vertices, where linked discs touch.
std::vector<std::vector<int>> GraphDistances(const std::vector<Vertex>& vertices,
                                             const std::vector<std::pair<int, int>>& springs) {
  std::vector<std::vector<int>> neighbours(vertices.size());
  for (const auto& [a, b] : springs) {
    neighbours[a].push_back(b);
    neighbours[b].push_back(a);
  }
  std::vector<std::vector<int>> distances;
  distances.reserve(vertices.size());
  for (int from = 0; from < Count(vertices); ++from) {
    distances.push_back(CheapestRoutes(Count(vertices), {from}, [&](int a, auto visit) {
                          for (const int b : neighbours[a]) {
                            visit(b, 1 + static_cast<int>(0.8 * kUnit *
                                                          (std::sqrt(vertices[a].share) +
                                                           std::sqrt(vertices[b].share))));
                          }
                        }).cost);
  }
  return distances;
}

// A first guess: each axis runs between two vertices that are far apart.
void SpreadBetweenPoles(const std::vector<std::vector<int>>& distances, Random& random,
                        std::vector<Vertex>& vertices) {
  std::vector<int> nearest = random.Pick(distances);
  std::array<int, 4> poles{};
  for (int& pole : poles) {
    pole = static_cast<int>(std::max_element(nearest.begin(), nearest.end()) - nearest.begin());
    for (int i = 0; i < Count(nearest); ++i) nearest[i] = std::min(nearest[i], distances[pole][i]);
  }
  for (int i = 0; i < Count(vertices); ++i) {
    const auto along = [&](int axis) {
      return (distances[poles[axis]][i] - distances[poles[axis + 1]][i]) / kUnit / 2 +
             random.Uniform(-0.2, 0.2);
    };
    vertices[i].at = {along(0), along(2)};
  }
}

WantedDistances InRadii(const std::vector<std::vector<int>>& distances) {
  WantedDistances wanted(distances.size());
  for (int i = 0; i < Count(distances); ++i) {
    for (const int distance : distances[i]) wanted[i].push_back(distance / kUnit);
  }
  return wanted;
}

std::vector<Vertex> AfterARound(std::vector<Vertex> vertices, const WantedDistances& wanted,
                                double pace) {
  std::vector<Vec> places;
  places.reserve(vertices.size());
  for (const Vertex& vertex : vertices) places.push_back(vertex.at);
  places = LowerStress(places, wanted, StressWeights::kSammon, pace);
  for (int i = 0; i < Count(vertices); ++i) vertices[i].at = places[i];
  return vertices;
}

// Centres the vertices on a level and scales them into the unit circle. Without a drawing, the
// caves go with the surface.
void Normalise(const ZonePlan& plan, Embedding& embedding) {
  Vec centre;
  double total = 0;
  for (const Vertex& vertex : embedding.vertices) {
    if (plan.zones[vertex.zone].z != 0) continue;
    centre += vertex.at * vertex.share;
    total += vertex.share;
  }
  centre = centre * (1 / total);
  double reach = 1e-9;
  const auto moves = [&](const Vertex& vertex) {
    return !embedding.drawn || plan.zones[vertex.zone].z == 0;
  };
  for (const Vertex& vertex : embedding.vertices) {
    if (moves(vertex))
      reach = std::max(reach, (vertex.at - centre).Length() /
                                  (1 - 0.6 * std::sqrt(std::min(vertex.share, 1.0))));
  }
  for (Vertex& vertex : embedding.vertices) {
    if (moves(vertex)) vertex.at = (vertex.at - centre) * (1 / reach);
  }
}

}  // namespace

Embedding SplitIntoCycles(const ZonePlan& plan, Random& random) {
  Embedding embedding;
  embedding.drawn = std::all_of(plan.zones.begin(), plan.zones.end(), [](const Zone& zone) {
    return zone.hint && zone.hint->Length() <= 1.001;
  });
  const double total = SurfaceSize(plan);
  std::vector<int> first;
  for (int i = 0; i < Count(plan.zones); ++i) {
    const Zone& zone = plan.zones[i];
    const int count =
        zone.z != 0 ? 1
        : IsCentre(plan, i)
            ? Count(zone.players)
            : std::clamp(static_cast<int>(zone.size / total * Count(plan.zones) / 1.2), 1,
                         kMostVertices);
    first.push_back(Count(embedding.vertices));
    const Vec arm = count == 1 ? Vec() : FirstHeading(plan, i) * CycleRadius(plan, i, total);
    for (int j = 0; j < count; ++j) {
      embedding.vertices.push_back(
          {i, zone.size / total / count,
           zone.hint.value_or(Vec()) + arm.Turned(Heading(static_cast<double>(j) / count))});
      if (count > 1) embedding.cycles.emplace_back(first[i] + j, first[i] + (j + 1) % count);
    }
  }
  first.push_back(Count(embedding.vertices));
  const auto end_of = [&](const Edge& edge, int zone, int other) {
    const int count = first[zone + 1] - first[zone];
    if (!embedding.drawn) return first[zone] + random.Below(count);
    if (IsCentre(plan, zone) && IsCentre(plan, other)) return first[zone] + edge.seat % count;
    const auto distance = [&](int vertex) {
      return (embedding.vertices[vertex].at - plan.zones[other].hint.value_or(Vec())).Squared();
    };
    int best = first[zone];
    for (int vertex = best + 1; vertex < first[zone + 1]; ++vertex)
      best = distance(vertex) < distance(best) ? vertex : best;
    return best;
  };
  for (const Edge& edge : plan.edges) {
    const int from = end_of(edge, edge.from, edge.to);
    embedding.links.emplace_back(from, end_of(edge, edge.to, edge.from));
  }
  return embedding;
}

Embedding SammonMap(const ZonePlan& plan, Embedding embedding, Random& random) {
  const std::vector<std::pair<int, int>> springs = Springs(plan, embedding, embedding.drawn);
  const std::vector<std::vector<int>> distances = GraphDistances(embedding.vertices, springs);
  const WantedDistances wanted = InRadii(distances);
  if (embedding.drawn) {
    const int crossings = Crossings(embedding.vertices, springs);
    for (int round = random.Between(1, kMostRoundsFromDrawing); round > 0; --round) {
      std::vector<Vertex> moved = AfterARound(embedding.vertices, wanted, kPaceFromDrawing);
      if (Crossings(moved, springs) > crossings) break;
      embedding.vertices = std::move(moved);
    }
  } else {
    SpreadBetweenPoles(distances, random, embedding.vertices);
    for (int round = 0; round < kRoundsFromNothing; ++round)
      embedding.vertices = AfterARound(embedding.vertices, wanted, kPaceFromNothing);
  }
  Normalise(plan, embedding);
  return embedding;
}

Embedding StretchOverMap(const ZonePlan& plan, Embedding embedding, Random& random) {
  const Vec turn = Heading(random.Unit());
  const double half = plan.shape.width / 2.0;
  for (Vertex& vertex : embedding.vertices) {
    const Vec at = vertex.at.Turned(turn);
    const double to_square = at.Length() / std::max({std::abs(at.x), std::abs(at.y), 1e-9});
    // The middle of the map stays round; only the rim follows the corners.
    const double radius = std::min(at.Length(), 1.0);
    vertex.at = Vec{half, half} + at * (half * (1.12 + (to_square - 1.12) * radius));
  }
  return embedding;
}

}  // namespace mapwright::strategy
