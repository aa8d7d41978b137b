#include "stages/strategy/lml/grammar.h"

#include <algorithm>
#include <array>

#include "stages/geometry/grid.h"

namespace mapwright::strategy {
namespace {

// Two gates need a long border.
constexpr int kCellsForTwoGates = 330;

int EdgesBetween(const GrammarGraph& graph, int a, int b) {
  return static_cast<int>(std::count_if(
      graph.edges.begin(), graph.edges.end(),
      [&](const auto& edge) { return edge == std::pair(a, b) || edge == std::pair(b, a); }));
}

bool HasOuter(const GrammarNode& node) {
  return std::any_of(node.features.begin(), node.features.end(),
                     [](const Feature& f) { return f.kind == "outer"; });
}

// Moves the classes from `least` up, with their features, to a new node.
GrammarNode SplitOff(GrammarNode& node, ZoneClass least) {
  GrammarNode rest;
  std::copy_if(node.zones.begin(), node.zones.end(), std::back_inserter(rest.zones),
               [&](ZoneClass zone) { return zone >= least; });
  std::copy_if(node.features.begin(), node.features.end(), std::back_inserter(rest.features),
               [&](const Feature& f) { return f.home >= least; });
  std::erase_if(node.zones, [&](ZoneClass zone) { return zone >= least; });
  std::erase_if(node.features, [&](const Feature& f) { return f.home >= least; });
  return rest;
}

int Attach(GrammarGraph& graph, int parent, GrammarNode node) {
  graph.nodes.push_back(std::move(node));
  graph.edges.emplace_back(parent, Count(graph.nodes) - 1);
  return Count(graph.nodes) - 1;
}

// Rule 1: push out a node with the zones above a random pivot.
void PushOut(GrammarGraph& graph, int node, Random& random) {
  const std::vector<ZoneClass>& zones = graph.nodes[node].zones;
  const auto above = std::upper_bound(zones.begin(), zones.end(), random.Pick(zones));
  if (above != zones.end()) Attach(graph, node, SplitOff(graph.nodes[node], *above));
}

// Rule 2: divide zones of one class into final nodes at the same depth.
void Divide(GrammarGraph& graph, int node, Random& random) {
  const GrammarNode whole = graph.nodes[node];
  if (whole.zones.front() != whole.zones.back()) return;
  std::vector<int> parts = {node};
  graph.nodes[node] = {{whole.zones[0]}, {}};
  while (parts.size() < whole.zones.size()) {
    parts.push_back(Count(graph.nodes));
    graph.nodes.push_back({{whole.zones[0]}, {}});
  }
  int parent = -1;
  for (auto& [from, to] : graph.edges) {
    if (from == node) from = random.Pick(parts);
    if (to == node && parent < 0) parent = from;
  }
  for (int i = 1; i < Count(parts); ++i) {
    // A zone has room for only so many neighbours; further parts line up behind their siblings.
    graph.edges.emplace_back(graph.Degree(parent) < 3 ? parent : parts[i - 1], parts[i]);
  }
  // Each feature goes to the part with the fewest of its size, and among those to the emptiest.
  for (const Feature& feature : whole.features) {
    const auto burden = [&](int part) {
      std::pair<int, int> sum;
      for (const Feature& held : graph.nodes[part].features) {
        sum = {sum.first + (held.cells == feature.cells ? 1 : 0), sum.second + held.cells};
      }
      return sum;
    };
    const auto lighter = [&](int a, int b) { return burden(a) < burden(b); };
    // Of equals, a town takes the one nearest to the start, so that it comes before any rival.
    const int part = feature.cells >= kMajorCells
                         ? *std::min_element(parts.begin(), parts.end(), lighter)
                         : *std::min_element(parts.rbegin(), parts.rend(), lighter);
    graph.nodes[part].features.push_back(feature);
  }
}

// Rule 3: duplicate an edge.
void Duplicate(GrammarGraph& graph, Random& random) {
  if (graph.edges.empty()) return;
  const auto [a, b] = random.Pick(graph.edges);
  if (EdgesBetween(graph, a, b) == 1) graph.edges.emplace_back(a, b);
}

// Rule 4: connect two local or two other nodes. They share a neighbour, so they can share a border.
void Connect(GrammarGraph& graph, Random& random) {
  std::vector<std::pair<int, int>> pairs;
  for (int b = 0; b < Count(graph.nodes); ++b) {
    for (int a = 0; a < b; ++a) {
      if (graph.nodes[a].zones[0].type != graph.nodes[b].zones[0].type ||
          EdgesBetween(graph, a, b) > 0)
        continue;
      for (int via = 0; via < Count(graph.nodes); ++via) {
        if (EdgesBetween(graph, a, via) > 0 && EdgesBetween(graph, b, via) > 0)
          pairs.emplace_back(a, b);
      }
    }
  }
  if (!pairs.empty()) graph.edges.push_back(random.Pick(pairs));
}

// The zone with the fewest neighbours, and among those the farthest from the start.
int FreestZone(const GrammarGraph& graph, int candidates) {
  const auto crowding = [&](int node) {
    return std::pair(graph.Degree(node) + (HasOuter(graph.nodes[node]) ? 1 : 0),
                     -graph.nodes[node].zones[0].level);
  };
  int best = 1;
  for (int node = 2; node < candidates; ++node) {
    if (crowding(node) < crowding(best)) best = node;
  }
  return best;
}

void AttachAnnexes(GrammarGraph& graph, GrammarNode annexes) {
  const int candidates = Count(graph.nodes);
  int top = 0;
  for (int node = 0; node < candidates; ++node) {
    if (graph.nodes[node].zones[0] >= graph.nodes[top].zones[0]) top = node;
  }
  int cave = 0;
  int sea = -1;
  while (!annexes.zones.empty()) {
    const ZoneType type = annexes.zones[0].type;
    GrammarNode rest =
        annexes.zones.size() > 1 ? SplitOff(annexes, annexes.zones[1]) : GrammarNode();
    const bool is_sea = type == ZoneType::kWater && annexes.features[0].value == "centre";
    const int host = type == ZoneType::kDeepCave           ? cave
                     : sea >= 0                            ? sea
                     : type == ZoneType::kCentre || is_sea ? top
                                                           : FreestZone(graph, candidates);
    const int node = Attach(graph, host, std::move(annexes));
    if (type == ZoneType::kCave) cave = node;
    if (is_sea) sea = node;
    annexes = std::move(rest);
  }
}

}  // namespace

int GrammarGraph::Degree(int node) const {
  return static_cast<int>(std::count_if(edges.begin(), edges.end(), [&](const auto& edge) {
    return edge.first == node || edge.second == node;
  }));
}

GrammarGraph RunGrammar(const Content& content, int branching, Random random) {
  GrammarGraph graph;
  graph.nodes.push_back({content.zones, content.features});
  GrammarNode annexes = SplitOff(graph.nodes[0], {ZoneType::kCave, 0});
  const double extra = branching;
  const std::array weights = {15.0, 15.0, content.zone_cells >= kCellsForTwoGates ? extra / 2 : 0,
                              extra * 1.5};
  for (int node = 0; node < Count(graph.nodes);) {
    if (graph.nodes[node].zones.size() == 1) {
      ++node;
      continue;
    }
    switch (random.Roulette(weights)) {
      case 0:
        PushOut(graph, node, random);
        break;
      case 1:
        Divide(graph, node, random);
        break;
      case 2:
        Duplicate(graph, random);
        break;
      default:
        Connect(graph, random);
    }
  }
  AttachAnnexes(graph, std::move(annexes));
  return graph;
}

}  // namespace mapwright::strategy
