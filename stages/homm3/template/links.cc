#include "stages/homm3/template/links.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <tuple>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/search.h"
#include "stages/homm3/rmg/tiers.h"
#include "stages/homm3/template/zones.h"

namespace mapwright::homm3 {
namespace {

using Edge = v1::Graph::Edge;

constexpr std::string_view kTeleport = "teleport";
// Until a mirror's level is copied: the two portals from each of two zones to the other's copy.
constexpr std::string_view kAcross = "across";

// The first zone with this id, or the count of zones.
int ZoneWithId(const rmg::Template& source, int id) {
  return static_cast<int>(std::find_if(source.zones.begin(), source.zones.end(),
                                       [&](const rmg::Zone& zone) { return zone.id == id; }) -
                          source.zones.begin());
}

Edge& AddEdge(int from, int to, int value, v1::Graph& graph) {
  Edge& edge = *graph.add_edges();
  edge.set_from(from);
  edge.set_to(to);
  edge.set_value(value);
  edge.set_level(rmg::LevelOfValue(value));
  return edge;
}

void AddPull(int from, int to, bool apart, v1::Graph& graph) {
  v1::Graph::Pull& pull = *graph.add_pulls();
  pull.set_from(from);
  pull.set_to(to);
  pull.set_apart(apart);
}

void AddLink(const rmg::Template& source, const rmg::Link& link, v1::Graph& graph) {
  const bool twin = link.to == rmg::kTwin;
  const int from = ZoneWithId(source, link.from);
  const int to = twin ? from : ZoneWithId(source, link.to);
  if (std::max(from, to) == graph.nodes_size()) return;
  if (!link.IsWay()) {
    if (from != to) AddPull(from, to, link.kind == rmg::LinkKind::kRepulsive, graph);
    return;
  }
  // In a mirror such an edge would mean the zone's copy.
  if (from == to && !twin && source.mirror) return;
  Edge& edge = AddEdge(from, to, link.border_guard ? 0 : link.value, graph);
  if (link.kind == rmg::LinkKind::kPortal || (from == to && !twin))
    edge.set_kind(std::string(kTeleport));
  edge.set_wide(link.kind == rmg::LinkKind::kWide && from != to);
  edge.set_border_guard(link.border_guard && !edge.wide() && from != to);
  edge.set_road(link.road);
}

// Two links to copies whose monoliths match, as "t2 t3" and "t3 t2" do, lead to each other's zone.
// Says whether links[index] is one of such a pair, and takes the other out.
bool AddPairAcross(const rmg::Template& source, int index, std::vector<rmg::Link>& links,
                   v1::Graph& graph) {
  const rmg::Link link = links[index];
  const auto other =
      std::find_if(links.begin() + index + 1, links.end(), [&](const rmg::Link& one) {
        return one.monoliths[0] == link.monoliths[1] && one.monoliths[1] == link.monoliths[0];
      });
  if (link.monoliths[0].empty() || other == links.end()) return false;
  const int from = ZoneWithId(source, link.from);
  const int to = ZoneWithId(source, other->from);
  if (from == to || std::max(from, to) == graph.nodes_size()) return false;
  AddEdge(from, to, link.value, graph).set_kind(std::string(kAcross));
  links.erase(other);
  return true;
}

// Where a link for a zone that has none should lead, and its value. A zone that repeats an id is
// joined to the first. Another copies the link of a like zone, or else hangs on the strongest
// guard.
std::pair<int, int> MissingLink(const TemplateFit& fit, const v1::Graph& graph, int zone,
                                const std::vector<int>& hops) {
  const int namesake = ZoneWithId(fit.kept, fit.kept.zones[zone].id);
  if (hops[namesake] != kUnreached) return {namesake, 0};
  const std::vector<int> colours = ZoneColours(graph);
  const Adjacency adjacency = AdjacencyOf(graph);
  std::optional<int> colour;
  int value = 0;
  for (const Edge& edge : graph.edges()) {
    for (const auto& [end, other] :
         {std::pair(edge.from(), edge.to()), std::pair(edge.to(), edge.from())}) {
      if (colour) break;
      const bool like = hops[end] != kUnreached && colours[end] == colours[zone];
      value = like ? edge.value() : std::max(value, edge.value());
      if (like) colour = colours[other];
    }
  }
  const auto rank = [&](int host) {
    return std::tuple(hops[host] == kUnreached, colour && colours[host] != *colour,
                      graph.nodes(host).start(), adjacency[host].size(), -hops[host]);
  };
  int best = 0;
  for (int host = 1; host < graph.nodes_size(); ++host)
    best = rank(host) < rank(best) ? host : best;
  return {best, value};
}

// The game leaves such zones out of reach, but no map of ours has a town that nobody can take.
void LinkStrays(const TemplateFit& fit, v1::Graph& graph, Scores& scores) {
  int root = 0;
  for (int zone = 0, least = graph.nodes_size(); zone < graph.nodes_size(); ++zone) {
    const std::vector<int> hops = HopsFrom(AdjacencyOf(graph), zone);
    const int strays = static_cast<int>(std::count(hops.begin(), hops.end(), kUnreached));
    if (strays == 0) return;
    if (strays < least) root = zone;
    least = std::min(least, strays);
  }
  std::vector<std::string> mended;
  for (int zone = 0; zone < graph.nodes_size(); ++zone) {
    const std::vector<int> hops = HopsFrom(AdjacencyOf(graph), root);
    if (hops[zone] != kUnreached) continue;
    const auto [host, value] = MissingLink(fit, graph, zone, hops);
    AddEdge(host, zone, value, graph);
    mended.push_back(Cat(graph.nodes(zone).name(), " to ", graph.nodes(host).name()));
  }
  scores.Remark(Cat("the template leaves zones out of reach, so these were linked: ",
                    absl::StrJoin(mended, ", ")));
}

// A keymaster's tent stands in the `from` zone, so that must be the side which players reach first.
void TurnBorderGuards(const TemplateFit& fit, v1::Graph& graph) {
  const int barred = graph.nodes_size();
  const std::vector<int> cost =
      CheapestRoutes(graph.nodes_size(), fit.homes, [&](int zone, auto visit) {
        for (const Edge& edge : graph.edges()) {
          if (edge.from() == zone || edge.to() == zone)
            visit(edge.from() + edge.to() - zone, edge.border_guard() ? barred : 1);
        }
      }).cost;
  for (Edge& edge : *graph.mutable_edges()) {
    const int from = edge.from();
    if (!edge.border_guard() || cost[from] <= cost[edge.to()]) continue;
    edge.set_from(edge.to());
    edge.set_to(from);
  }
}

}  // namespace

void AddLinks(const TemplateFit& fit, v1::Graph& graph, Scores& scores) {
  const rmg::Template& source = fit.kept;
  std::vector<rmg::Link> links = source.links;
  for (int i = 0; i < Count(links); ++i) {
    if (!AddPairAcross(source, i, links, graph)) AddLink(source, links[i], graph);
  }
  for (int a = 0; a < Count(source.zones); ++a) {
    for (int b = 0; b < a && source.zones[a].repels; ++b) {
      if (source.zones[b].repels) AddPull(b, a, true, graph);
    }
  }
  LinkStrays(fit, graph, scores);
  const auto crosses_over = [](const Edge& edge) {
    return edge.from() == edge.to() || edge.kind() == kAcross;
  };
  if (source.mirror && std::none_of(graph.edges().begin(), graph.edges().end(), crosses_over)) {
    const std::vector<int> hops = HopsFrom(AdjacencyOf(graph), fit.homes[0]);
    const int far = PlaceOf(hops, *std::max_element(hops.begin(), hops.end()));
    AddEdge(far, far, 0, graph);
    scores.Remark(Cat("the template does not link its levels, so zone ", graph.nodes(far).name(),
                      " was linked to its copy"));
  }
  TurnBorderGuards(fit, graph);
}

void SparePortals(int channels, v1::Graph& graph, Scores& scores) {
  auto& edges = *graph.mutable_edges();
  const auto is_portal = [](const Edge& edge) { return edge.kind() == kTeleport; };
  const auto portals = [&] {
    return static_cast<int>(std::count_if(edges.begin(), edges.end(), is_portal));
  };
  const int asked = portals();
  if (asked <= channels) return;
  // A portal within one zone is lost least, and next one that stairs can replace.
  const auto rank = [&](const Edge& edge) {
    return std::tuple(!is_portal(edge), edge.from() != edge.to(),
                      graph.nodes(edge.from()).z() == graph.nodes(edge.to()).z());
  };
  while (portals() > channels) {
    const int origin =
        std::min_element(edges.begin(), edges.end(), [&](const Edge& a, const Edge& b) {
          return rank(a) < rank(b);
        })->origin();
    for (Edge& edge : edges) {
      if (edge.origin() != origin) continue;
      edge.clear_kind();
      // Stairs between twin levels can only lead to the zone's own copy.
      if (graph.twin_levels() && graph.nodes(edge.from()).z() != graph.nodes(edge.to()).z())
        edge.set_to(edge.from() + graph.nodes_size() / 2);
    }
    edges.erase(std::remove_if(edges.begin(), edges.end(),
                               [](const Edge& edge) {
                                 return edge.kind().empty() && edge.from() == edge.to();
                               }),
                edges.end());
  }
  scores.Remark(Cat("the game has ", channels, " kinds of two-way monolith, so ", asked - portals(),
                    " of the template's ", asked, " portals are gates or stairs"));
}

void AddTwinLevel(int players, v1::Graph& graph) {
  const v1::Graph level = graph;
  const int zones = level.nodes_size();
  graph.set_twin_levels(true);
  for (v1::Graph::Node node : level.nodes()) {
    node.set_z(1);
    node.set_name(node.name() + "'");
    for (int& player : *node.mutable_players()) player += players;
    for (v1::Graph::Feature& feature : *node.mutable_features()) {
      if (feature.has_owner()) feature.set_owner(feature.owner() + players);
    }
    *graph.add_nodes() = std::move(node);
  }
  const auto add = [&](const Edge& source, int from, int to) {
    Edge& edge = *graph.add_edges() = source;
    edge.set_from(from);
    edge.set_to(to);
    if (edge.kind() == kAcross) edge.set_kind(std::string(kTeleport));
  };
  const auto stays = [](const Edge& edge) {
    return edge.from() != edge.to() && edge.kind() != kAcross;
  };
  graph.clear_edges();
  for (const Edge& edge : level.edges()) {
    add(edge, edge.from(), edge.to() + (stays(edge) ? 0 : zones));
    if (edge.kind() == kAcross) add(edge, edge.to(), edge.from() + zones);
  }
  for (const Edge& edge : level.edges()) {
    if (stays(edge)) add(edge, edge.from() + zones, edge.to() + zones);
  }
}

}  // namespace mapwright::homm3
