#include "stages/strategy/lml/lml.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <tuple>

#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/lml/content.h"
#include "stages/strategy/lml/grammar.h"
#include "stages/strategy/lml/request.h"
#include "stages/strategy/lml/wishes.h"
#include "stages/strategy/ring/ring.h"

namespace mapwright::strategy {
namespace {

constexpr int kDrafts = 60;
constexpr int kTrialJoinings = 5;
constexpr int kMostOuters = 3;
constexpr int kMostGates = 4;
// What is wrong with a draft, beside a gate too many, which counts 1.
constexpr double kNoBranches = 0.5;
constexpr double kNoRing = 100;

// Gates past what a zone's border has room for.
int Crowding(const GrammarGraph& graph) {
  int excess = 0;
  for (int node = 0; node < Count(graph.nodes); ++node) {
    int gates = graph.Degree(node);
    for (const Feature& feature : graph.nodes[node].features)
      gates += feature.kind == "outer" ? 1 : 0;
    excess += std::max(0, gates - kMostGates);
  }
  return excess;
}

// Each network gets a zone of its own: a deep one, with no other way to the other players if
// possible, and the start only if no other can serve.
void AddTeleports(int networks, v1::Graph& graph) {
  enum Rank { kFree, kHasAnOuter, kIsTheStart, kWillBeShared };
  std::vector<std::tuple<Rank, int, int>> hosts;
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const v1::Graph::Node& node = graph.nodes(i);
    Rank rank = node.start() ? kIsTheStart : kFree;
    for (const v1::Graph::Feature& feature : node.features()) {
      if (feature.kind() != "outer") continue;
      rank = std::max(
          rank, feature.value().empty() && node.kind() != "lake" ? kHasAnOuter : kWillBeShared);
    }
    hosts.emplace_back(rank, -node.level(), i);
  }
  std::sort(hosts.begin(), hosts.end());
  for (int network = 1; network <= networks; ++network) {
    v1::Graph::Node& node = *graph.mutable_nodes(std::get<2>(hosts[network - 1]));
    v1::Graph::Feature& teleport = *node.add_features();
    teleport.set_kind("teleport");
    teleport.set_value(Cat(network));
    teleport.set_level(std::max(node.level(), 4));
  }
}

// A zone's share of the land is about even, but never less than its features and links need.
void SizeZones(const GrammarGraph& grown, const v1::LogicLayout& layout, double zone_cells,
               Random random, v1::Graph& graph) {
  constexpr int kCellsPerGate = 22;
  constexpr int kCellsPerPortal = 48;
  // Buildings cannot be turned, so those of a mirror map need room to shift until they match.
  const double slack = layout.settings().mirror() ? 1.3 : 1;
  std::vector<int> needs(grown.nodes.size());
  for (const v1::Graph::Edge& edge : graph.edges()) {
    const v1::Graph::Node& to = graph.nodes(edge.to());
    const bool portal = to.z() != graph.nodes(edge.from()).z() || IsWater(to.kind()) ||
                        IsWater(graph.nodes(edge.from()).kind());
    // An annex with an outer may link to the next player's copy of its host as well.
    needs[edge.from()] += portal ? kCellsPerPortal * (to.kind() == "sea" ? 1 : 2) : kCellsPerGate;
    needs[edge.to()] += portal ? kCellsPerPortal : kCellsPerGate;
  }
  double land = 0;
  int caves = 0;
  for (int i = 0; i < graph.nodes_size(); ++i) {
    v1::Graph::Node& node = *graph.mutable_nodes(i);
    for (const Feature& feature : grown.nodes[i].features)
      needs[i] += feature.extra ? 0 : feature.cells;
    for (const v1::Graph::Feature& feature : node.features())
      needs[i] += feature.kind() == "teleport" ? kCellsPerPortal : 0;
    const double even = node.start() ? 1.4 : random.Between(85, 115) / 100.0;
    node.set_size(std::max(even, std::round(100 * slack * needs[i] / zone_cells) / 100));
    caves += node.z();
    if (node.z() == 0 && !IsWater(node.kind())) land += node.size();
  }
  const double water = WaterShare(layout.settings().water());
  for (v1::Graph::Node& node : *graph.mutable_nodes()) {
    if (IsWater(node.kind())) node.set_size(land * water / (1 - water));
    if (node.z() == 1) node.set_size(land / (1 - water) * 0.44 / caves);
  }
}

v1::Graph ToGraph(const GrammarGraph& grown, const v1::LogicLayout& layout) {
  v1::Graph graph;
  for (const GrammarNode& source : grown.nodes) {
    const auto [type, level] = source.zones[0];
    v1::Graph::Node& node = *graph.add_nodes();
    node.set_kind(type == ZoneType::kLocal ? "local"
                  : type == ZoneType::kWater
                      ? (layout.settings().water() == "lakes" ? "lake" : "sea")
                  : type == ZoneType::kCentre && GoalOf(layout) != nullptr ? "goal"
                                                                           : "buffer");
    node.set_level(level);
    node.set_start(graph.nodes_size() == 1);
    node.set_z(type == ZoneType::kCave || type == ZoneType::kDeepCave ? 1 : 0);
    for (const Feature& held : source.features) {
      v1::Graph::Feature& feature = *node.add_features();
      feature.set_kind(held.kind);
      feature.set_value(held.value);
      feature.set_level(held.level);
    }
  }
  for (const auto& [from, to] : grown.edges) {
    v1::Graph::Edge& edge = *graph.add_edges();
    edge.set_from(from);
    edge.set_to(to);
    edge.set_level(std::max(graph.nodes(from).level(), graph.nodes(to).level()));
  }

  return graph;
}

void Score(const GrammarGraph& grown, const v1::Graph& graph, Scores& scores) {
  const int zones = graph.nodes_size();
  const std::vector<int> hops = HopsFrom(AdjacencyOf(graph), 0);
  int features = 0;
  int bare = 0;
  int locals = 0;
  for (const v1::Graph::Node& node : graph.nodes()) {
    const auto held =
        std::count_if(node.features().begin(), node.features().end(), [](const auto& feature) {
          return feature.kind() != "outer" && feature.kind() != "teleport";
        });
    features += static_cast<int>(held);
    bare += held == 0 && !IsWater(node.kind()) ? 1 : 0;
    locals += node.kind() == "local" ? 1 : 0;
  }
  double climb = 0;
  for (const v1::Graph::Edge& edge : graph.edges()) {
    climb += std::abs(graph.nodes(edge.from()).level() - graph.nodes(edge.to()).level());
  }
  climb /= graph.edges_size();
  scores.Set("score", 1 / (1 + Crowding(grown) + static_cast<double>(bare) / zones +
                           std::abs(climb - 1) / 2));
  scores.Set("zones", zones);
  scores.Set("local_zones", locals);
  scores.Set("links", graph.edges_size());
  scores.Set("features", features);
  scores.Set("depth", *std::max_element(hops.begin(), hops.end()));
  scores.Set("climb", climb);
  scores.Set("bare_zones", bare);
  scores.Set("crowding", Crowding(grown));
}

struct Draft {
  Content content;
  Random random = Random(0);  // What the grammar and the sizes drew from.
};

GrammarGraph Grow(const Draft& draft, const v1::LmlOptions& options, const v1::LogicLayout& layout,
                  v1::Graph& graph) {
  GrammarGraph grown = RunGrammar(draft.content, options.branching(), draft.random);
  graph = ToGraph(grown, layout);
  AddTeleports(options.teleports(), graph);
  SizeZones(grown, layout, draft.content.zone_cells, draft.random, graph);
  return grown;
}

// No later stage could mend a graph whose copies cannot be drawn side by side, so it is tried here.
Draft FindDrawableDraft(const v1::LmlOptions& options, int zone_cells, Random& random,
                        v1::LogicLayout& layout) {
  Draft best;
  double least = 1e9;
  for (int run = 0; run < kDrafts && least > 0; ++run) {
    Draft draft = {ChooseContent(options, layout, zone_cells,
                                 kMostOuters - run * (kMostOuters + 1) / kDrafts, random),
                   random.Fork()};
    double badness = Crowding(Grow(draft, options, layout, *layout.mutable_graph()));
    badness += LacksBranches(options, layout.graph()) ? kNoBranches : 0;
    if (badness < least && !layout.profile().cooperative()) {
      const std::optional<Ring> ring = FindRing(layout, kTrialJoinings, random);
      badness += !ring ? kNoRing : ring->drawing.IsEasy() ? 0 : ring->drawing.Badness();
    }
    if (badness < least) {
      least = badness;
      best = std::move(draft);
    }
  }
  return best;
}

}  // namespace

absl::StatusOr<v1::LogicLayout> Lml(const v1::Map& /*map*/, const v1::LmlOptions& options,
                                    Random& random, Scores& scores) {
  v1::LogicLayout layout;
  MW_ASSIGN_OR_RETURN(const v1::Profile::Size size, SettleRequest(options, random, layout));
  MW_RETURN_IF_ERROR(CheckRoom(options, layout, size));
  if (!size.remark().empty()) scores.Remark(size.remark());
  Draft draft = FindDrawableDraft(options, size.zone_cells(), random, layout);
  const GrammarGraph grown = Grow(draft, options, layout, *layout.mutable_graph());
  if (options.handicap() > 0) {
    Enrich(layout, random, draft.content);
    Grow(draft, options, layout, *layout.mutable_richer_graph());
    for (v1::Graph::Node& node : *layout.mutable_richer_graph()->mutable_nodes()) {
      if (node.kind() == "local") node.set_bonus(0.2 * options.handicap());
    }
  }
  Score(grown, layout.graph(), scores);
  SayMissedWishes(options, layout, draft.content, size.zone_cells(), scores);
  return layout;
}

}  // namespace mapwright::strategy
