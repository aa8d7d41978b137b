#include "render/graph/layout.h"

#include <algorithm>

#include "stages/geometry/graph.h"
#include "stages/geometry/grid.h"
#include "stages/geometry/stress.h"

namespace mapwright::render {
namespace {

constexpr int kMostToArrange = 400;
constexpr int kRounds = 120;
constexpr double kPace = 0.9;
constexpr double kLeastApart = 3.1;

std::vector<Vec> InRows(int count) {
  const int across = static_cast<int>(std::ceil(std::sqrt(count)));
  std::vector<Vec> places(count);
  for (int node = 0; node < count; ++node) {
    const int row = node / across;
    places[node] = {node % across * kEdgeLength, row * kEdgeLength};
  }
  return places;
}

bool HasDrawing(const v1::Graph& graph) {
  return std::all_of(graph.nodes().begin(), graph.nodes().end(), [](const v1::Graph::Node& node) {
    return node.has_x() && node.has_y() && std::abs(node.x()) < 1e9 && std::abs(node.y()) < 1e9;
  });
}

// The graph's drawing, at a size that gives each node about its share of room.
std::vector<Vec> OwnDrawing(const v1::Graph& graph) {
  std::vector<Vec> places;
  for (const v1::Graph::Node& node : graph.nodes()) places.push_back({node.x(), node.y()});
  const Box box = Box::Holding(places);
  const double side = 1.08 * kEdgeLength * std::sqrt(graph.nodes_size());
  const double scale = side / std::max({box.width, box.height, 1e-9});
  for (Vec& place : places) place = (place - box.centre()) * scale;
  return places;
}

// Stress majorization, from a fan around node 0 in the order of a depth-first walk.
std::vector<Vec> ByDistances(const v1::Graph& graph) {
  const int count = graph.nodes_size();
  const Adjacency adjacency = AdjacencyOf(graph);
  std::vector<std::vector<int>> hops(count);
  for (int node = 0; node < count; ++node) {
    hops[node] = HopsFrom(adjacency, node);
    std::replace(hops[node].begin(), hops[node].end(), -1, 3);
  }
  std::vector<Vec> places = InRows(count);
  std::vector<bool> seen(count);
  std::vector<int> stack = {0};
  for (int rank = 0; !stack.empty();) {
    const int node = stack.back();
    stack.pop_back();
    if (seen[node]) continue;
    seen[node] = true;
    places[node] = Polar(hops[0][node] * kEdgeLength, 1.2 * kPi * (1.0 * rank++ / count - 0.5));
    stack.insert(stack.end(), adjacency[node].begin(), adjacency[node].end());
  }
  WantedDistances wanted(count);
  for (int node = 0; node < count; ++node) {
    // Long paths may bend.
    for (const int edges : hops[node]) wanted[node].push_back(kEdgeLength * std::pow(edges, 0.85));
  }
  for (int round = 0; round < kRounds; ++round)
    places = LowerStress(places, wanted, StressWeights::kKamadaKawai, kPace);
  return places;
}

void MoveApart(std::vector<Vec>& places) {
  for (int round = 0; round < kRounds; ++round) {
    for (int a = 0; a < Count(places); ++a) {
      for (int b = 0; b < a; ++b) {
        const Vec apart = places[a] - places[b];
        const double distance = Length(apart);
        if (distance >= kLeastApart) continue;
        const Vec away = distance > 1e-6 ? apart * (1 / distance) : Polar(1, a);
        places[a] = places[a] + away * ((kLeastApart - distance) / 4);
        places[b] = places[b] - away * ((kLeastApart - distance) / 4);
      }
    }
  }
}

}  // namespace

std::vector<Vec> LayOutGraph(const v1::Graph& graph) {
  const bool drawn = HasDrawing(graph);
  if (graph.nodes_size() > kMostToArrange) {
    return drawn ? OwnDrawing(graph) : InRows(graph.nodes_size());
  }
  std::vector<Vec> places = drawn ? OwnDrawing(graph) : ByDistances(graph);
  MoveApart(places);
  return places;
}

}  // namespace mapwright::render
