#include "stages/homm3/template/zones.h"

#include <algorithm>
#include <map>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/homm3/rmg/tiers.h"
#include "stages/homm3/world/catalogue.h"
#include "stages/strategy/symmetry/correspondence.h"

namespace mapwright::homm3 {
namespace {

using Node = v1::Graph::Node;
using Feature = v1::Graph::Feature;

constexpr std::string_view kFurtherRole = "further";
constexpr int kValuePerHop = 6000;  // A guard of this value is as far as crossing one more zone.

Feature& AddFeature(Node& node, std::string_view kind, std::string_view role) {
  Feature& feature = *node.add_features();
  feature.set_kind(std::string(kind));
  feature.set_value(std::string(role));
  feature.set_level(node.level());
  return feature;
}

void AddTowns(rmg::Zone zone, std::optional<int> owner, Node& node) {
  // A density adds little else in the game, but always a first town.
  if (zone.own.count() + zone.neutral.count() == 0) {
    zone.own.villages = zone.own.dense ? 1 : 0;
    zone.neutral.villages = zone.neutral.dense && !zone.own.dense ? 1 : 0;
  }
  if (node.start() && zone.own.count() == 0) {
    zone.own.castles = 1;
    int& replaced = zone.neutral.castles > 0 ? zone.neutral.castles : zone.neutral.villages;
    replaced = std::max(replaced - 1, 0);
  }
  if (!owner) {
    zone.neutral.castles += std::exchange(zone.own.castles, 0);
    zone.neutral.villages += std::exchange(zone.own.villages, 0);
  }
  for (int i = 0; i < zone.own.count(); ++i) {
    const bool home = node.start() && i == 0;
    Feature& town = AddFeature(node, kTownKind, home ? "start" : kKinRole);
    town.set_fort(i < zone.own.castles);
    if (!home) town.set_owner(*owner);
  }
  for (int i = 0; i < zone.neutral.count(); ++i) {
    const bool kin = owner && (zone.towns_alike || node.features().empty());
    AddFeature(node, kTownKind, kin ? kKinRole : "neutral").set_fort(i < zone.neutral.castles);
  }
}

void AddMines(rmg::Zone zone, Node& node) {
  for (const Goods goods : {kWood, kOre}) {
    if (!node.start() || zone.mines[goods] == 0) continue;
    --zone.mines[goods];
    AddFeature(node, kMineKind, rmg::kResources[goods])
        .set_variety(std::string(rmg::kResources[goods]));
  }
  for (const Goods goods : {kWood, kOre, kMercury, kSulfur, kCrystal, kGems, kGold}) {
    for (int i = 0; i < zone.mines[goods]; ++i)
      AddFeature(node, kMineKind, kFurtherRole).set_variety(std::string(rmg::kResources[goods]));
  }
}

// Features of one sort can stand in for each other.
std::string SortOf(const Feature& feature) {
  const int goods = PlaceOf(rmg::kResources, feature.variety());
  const char* worth = goods == kWood || goods == kOre ? "common" : goods == kGold ? "gold" : "rare";
  return Cat(feature.kind(), " ", feature.value(), " ", worth, feature.fort() ? " fort" : "",
             feature.has_owner() ? " owned" : "", ";");
}

int NumberOf(const std::string& key, std::map<std::string, int>& numbers) {
  return numbers.try_emplace(key, Count(numbers)).first->second;
}

// A feature's copies stand at its place in the zone's copies. In a zone that players share, each
// run of as many like features has one for each of them.
void MarkFeatureCopies(int players, v1::Graph& graph) {
  std::map<std::string, int> origins;
  for (Node& node : *graph.mutable_nodes()) {
    const auto copies =
        std::count_if(graph.nodes().begin(), graph.nodes().end(),
                      [&](const Node& other) { return other.origin() == node.origin(); });
    const int sharers = copies * node.players_size() <= players ? node.players_size() : 1;
    for (int first = 0; first < node.features_size();) {
      const int last = first + sharers - 1;
      const bool run = last < node.features_size() &&
                       SortOf(node.features(last)) == SortOf(node.features(first));
      const int origin = 1 + NumberOf(Cat(node.origin(), " ", first), origins);
      for (const int end = run ? last : first; first <= end; ++first)
        node.mutable_features(first)->set_origin(origin);
    }
  }
}

}  // namespace

void AddTemplateRoles(v1::Profile& profile) {
  for (v1::Profile::Kind& kind : *profile.mutable_kinds()) {
    if (kind.name() == kMineKind) {
      v1::Profile::Role& role = *kind.add_roles();
      role.set_name(std::string(kFurtherRole));
      for (const std::string_view goods : rmg::kResources) role.add_varieties(std::string(goods));
    } else if (kind.name() == kTownKind) {
      v1::Profile::Role& role = *kind.add_roles();
      role.set_name(std::string(kKinRole));
      role.set_choice("own");
    }
  }
}

std::optional<int> OwnerOf(const TemplateFit& fit, int zone) {
  if (Holds(fit.homes, zone)) return PlaceOf(fit.homes, zone);
  const int seat = fit.kept.zones[zone].owner;
  for (int player = 0; player < Count(fit.homes) && seat > 0; ++player) {
    if (fit.kept.zones[fit.homes[player]].owner == seat) return player;
  }
  return std::nullopt;
}

v1::Graph ZonesOf(const TemplateFit& fit) {
  v1::Graph graph;
  double mean_area = 0;
  for (const rmg::Zone& zone : fit.kept.zones)
    mean_area += 1.0 * zone.size * zone.size / Count(fit.kept.zones);
  for (int i = 0; i < Count(fit.kept.zones); ++i) {
    const rmg::Zone& zone = fit.kept.zones[i];
    const std::optional<int> owner = OwnerOf(fit, i);
    Node& node = *graph.add_nodes();
    node.set_name(Cat(zone.id));
    node.set_kind(owner ? "local" : "buffer");
    node.set_start(Holds(fit.homes, i));
    node.set_size(1.0 * zone.size * zone.size / mean_area);
    node.set_junction(zone.kind == rmg::ZoneKind::kJunction);
    *node.mutable_stock() = zone.stock;
    node.set_level(rmg::LevelOfStock(zone.stock));
    AddTowns(zone, owner, node);
    AddMines(zone, node);
  }
  for (const v1::ObjectRule& rule : fit.kept.objects) *graph.add_objects() = rule;
  return graph;
}

std::vector<int> ZoneColours(const v1::Graph& graph) {
  std::map<std::string, int> numbers;
  std::vector<int> colours;
  for (const Node& node : graph.nodes()) {
    std::vector<std::string> bands;
    for (const v1::ZoneStock::Band& band : node.stock().bands())
      bands.push_back(Cat(band.low(), "-", band.high(), "*", band.density(), ";"));
    std::sort(bands.begin(), bands.end());
    std::string key = Cat(node.kind(), " ", node.size(), node.junction() ? " junction " : " ",
                          node.stock().monsters(), ";");
    for (const std::string& band : bands) key += band;
    for (const Feature& feature : node.features()) key += SortOf(feature);
    for (const v1::ObjectRule& rule : node.stock().objects()) key += rule.SerializeAsString() + ";";
    colours.push_back(NumberOf(key, numbers));
  }
  return colours;
}

std::vector<int> MarkCopies(const TemplateFit& fit, v1::Graph& graph) {
  strategy::ColouredGraph coloured = {ZoneColours(graph), {}};
  std::vector<int> lengths;
  std::map<std::string, int> numbers = {{"ownership", 0}};
  for (const v1::Graph::Edge& edge : graph.edges()) {
    const std::string key = Cat(edge.value(), edge.kind(), edge.wide() ? " wide" : "",
                                edge.border_guard() ? " barred" : "");
    coloured.edges.push_back({edge.from(), edge.to(), NumberOf(key, numbers)});
    lengths.push_back(kValuePerHop / 100 + edge.value() / 100);
  }
  // A symmetry must take a player's other zones along with the start.
  for (int zone = 0; zone < graph.nodes_size(); ++zone) {
    const std::optional<int> owner = OwnerOf(fit, zone);
    if (!owner || graph.nodes(zone).start()) continue;
    coloured.edges.push_back({fit.homes[*owner], zone, 0});
    lengths.push_back(rmg::kMaxValue);
  }
  const strategy::Correspondence found = strategy::FindCorrespondence(coloured, fit.homes, lengths);
  for (int zone = 0; zone < graph.nodes_size(); ++zone) {
    Node& node = *graph.mutable_nodes(zone);
    node.set_origin(found.zone_origins[zone]);
    const std::optional<int> owner = OwnerOf(fit, zone);
    for (const int player : owner ? std::vector{*owner} : found.players[zone])
      node.add_players(player);
  }
  for (int i = 0; i < graph.edges_size(); ++i) {
    v1::Graph::Edge& edge = *graph.mutable_edges(i);
    edge.set_origin(found.edge_origins[i]);
    if (!found.reversed[i] || edge.border_guard()) continue;
    edge.set_from(coloured.edges[i].to);
    edge.set_to(coloured.edges[i].from);
  }
  MarkFeatureCopies(Count(fit.homes), graph);
  return found.start_kinds;
}

void KeepAtMost(std::string_view kind, int most, v1::Graph& graph, Scores& scores) {
  const auto of_kind = [&](const Feature& feature) { return feature.kind() == kind; };
  const auto count_in = [&](const Node& node) {
    return static_cast<int>(std::count_if(node.features().begin(), node.features().end(), of_kind));
  };
  const auto total = [&] {
    int count = 0;
    for (const Node& node : graph.nodes()) count += count_in(node);
    return count;
  };
  const int asked = total();
  while (total() > most) {
    // The last of them in the zone that has most, which is never a home.
    const Node& fullest = *std::max_element(
        graph.nodes().begin(), graph.nodes().end(), [&](const Node& a, const Node& b) {
          return std::pair(count_in(a), !a.start()) < std::pair(count_in(b), !b.start());
        });
    const int origin =
        std::find_if(fullest.features().rbegin(), fullest.features().rend(), of_kind)->origin();
    for (Node& node : *graph.mutable_nodes()) {
      auto& features = *node.mutable_features();
      features.erase(std::remove_if(features.begin(), features.end(),
                                    [&](const Feature& one) { return one.origin() == origin; }),
                     features.end());
    }
  }
  if (asked > most) {
    scores.Miss({Cat("the template's ", asked, " ", kind, "s"), Cat(total()),
                 Cat("the game holds at most ", most)});
  }
}

}  // namespace mapwright::homm3
