#include "stages/homm3/to_template/to_template.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <cmath>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/geometry/graph.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/rmg/rmg.h"
#include "stages/homm3/rmg/tiers.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::homm3 {
namespace {

using Node = v1::Graph::Node;

constexpr double kUnitRadius = 100;
// How many piles, by --welfare from 1 to 5.
constexpr std::array kWealth = {0.6, 0.8, 1.0, 1.25, 1.5};

template <typename Ticks, typename Names>
Ticks OnlyOrAll(const Names& names, const std::string& name) {
  return Holds(names, name) ? Ticks().set(PlaceOf(names, name)) : Ticks().set();
}

// A role with several varieties takes them in turn, the same for all copies.
std::string VarietyOf(const v1::Profile& profile, const v1::Graph::Feature& mine, int turn) {
  if (!mine.variety().empty()) return mine.variety();
  const auto& varieties =
      strategy::Named(strategy::Named(profile.kinds(), mine.kind())->roles(), mine.value())
          ->varieties();
  return varieties.empty() ? "" : varieties[turn % varieties.size()];
}

rmg::Zone ZoneOf(const strategy::ZonePlan& plan, int index, std::vector<int>& mine_origins) {
  const Node& node = plan.graph->nodes(index);
  rmg::Zone zone;
  zone.id = index + 1;
  if (node.junction()) zone.kind = rmg::ZoneKind::kJunction;
  const int player = plan.zones[index].players[0];
  if (node.start()) {
    zone.kind = plan.settings->players(player).computer_only() ? rmg::ZoneKind::kComputerStart
                                                               : rmg::ZoneKind::kHumanStart;
  }
  const bool owned = plan.zones[index].local;
  zone.owner = owned ? player + 1 : 0;
  zone.size = static_cast<int>(std::lround(kUnitRadius * std::sqrt(plan.zones[index].size)));
  if (plan.shape.levels == 2)
    zone.level = node.z() == 0 ? rmg::Level::kSurface : rmg::Level::kUnderground;
  zone.factions = OnlyOrAll<rmg::Factions>(rmg::kFactions, node.faction());
  zone.native_terrain = owned && (node.start() || node.terrain().empty());
  zone.terrains =
      OnlyOrAll<rmg::Terrains>(rmg::kTerrains, zone.native_terrain ? "" : node.terrain());
  const double wealth = kWealth[std::clamp(plan.settings->welfare(), 1, Count(kWealth)) - 1];
  zone.stock = node.has_stock() ? node.stock()
                                : rmg::StockOfLevel(node.level(), wealth * (1 + node.bonus()));
  if (!v1::ZoneStock::Monsters_IsValid(zone.stock.monsters())) zone.stock.clear_monsters();
  for (const v1::Graph::Feature& feature : node.features()) {
    if (feature.kind() == "town") {
      const bool own = feature.value() == "start" || feature.has_owner();
      rmg::Towns& towns = own ? zone.own : zone.neutral;
      ++((feature.has_fort() ? feature.fort() : own || feature.value() == "goal") ? towns.castles
                                                                                  : towns.villages);
    } else if (feature.kind() == "mine") {
      if (!Holds(mine_origins, feature.origin())) mine_origins.push_back(feature.origin());
      const int goods =
          PlaceOf(rmg::kResources,
                  VarietyOf(*plan.profile, feature, PlaceOf(mine_origins, feature.origin())));
      if (goods < Count(rmg::kResources)) ++zone.mines[goods];
    }
  }
  return zone;
}

rmg::Link LinkOf(const strategy::ZonePlan& plan, int index) {
  const v1::Graph::Edge& edge = plan.graph->edges(index);
  rmg::Link link;
  link.from = edge.from() + 1;
  link.to = edge.to() + 1;
  link.value = edge.has_value() ? edge.value() : rmg::ValueOfLevel(plan.edges[index].level);
  link.kind = plan.edges[index].teleport ? rmg::LinkKind::kPortal
              : edge.wide()              ? rmg::LinkKind::kWide
                                         : rmg::LinkKind::kGuarded;
  link.border_guard = edge.border_guard();
  if (v1::Graph::Edge::Road_IsValid(edge.road())) link.road = edge.road();
  return link;
}

rmg::Template TemplateOf(const strategy::ZonePlan& plan, size_t position) {
  rmg::Template result;
  result.name = absl::StrReplaceAll(plan.settings->name(), {{"{n}", Cat(position)}});
  if (result.name.empty()) result.name = "Template";
  result.description =
      Cat(plan.players(), " players in ", Count(plan.zones), " zones, by mapwright");
  result.least_cells = result.most_cells = plan.shape.cells();
  const auto& players = plan.settings->players();
  const auto computers =
      std::count_if(players.begin(), players.end(),
                    [](const v1::Settings::Player& one) { return one.computer_only(); });
  result.limits = {rmg::CountsBetween(1, plan.players() - static_cast<int>(computers)),
                   rmg::CountsBetween(plan.players(), plan.players())};
  std::vector<int> mine_origins;
  for (int i = 0; i < Count(plan.zones); ++i) result.zones.push_back(ZoneOf(plan, i, mine_origins));
  for (int i = 0; i < Count(plan.edges); ++i) result.links.push_back(LinkOf(plan, i));
  for (const v1::Graph::Pull& pull : plan.graph->pulls()) {
    rmg::Link& link = result.links.emplace_back();
    link.from = std::clamp(pull.from(), 0, Count(plan.zones) - 1) + 1;
    link.to = std::clamp(pull.to(), 0, Count(plan.zones) - 1) + 1;
    link.kind = pull.apart() ? rmg::LinkKind::kRepulsive : rmg::LinkKind::kFictive;
  }
  return result;
}

// What the file will not say.
std::vector<std::string> Losses(const strategy::ZonePlan& plan, bool table) {
  constexpr int kTableBands = 3;
  std::set<std::string> losses;
  const auto lose = [&](bool lost, const char* what) {
    if (lost) losses.insert(what);
  };
  lose(!plan.settings->bans().empty(), "bans");
  lose(!plan.graph->objects().empty(), "object rules");
  lose(plan.settings->mirror() || plan.graph->twin_levels(), "the mirror");
  lose(table && !plan.graph->pulls().empty(), "fictive links");
  for (const Node& node : plan.graph->nodes()) {
    lose(IsWater(node.kind()), "water, which becomes land");
    lose(node.kind() == "goal" || plan.settings->grail(), "the victory and the grail");
    lose(!node.stock().objects().empty(), "object rules");
    lose(table && node.stock().bands_size() > kTableBands, "a zone's fourth treasure band");
    lose(table && node.z() == 1, "which zones lie underground");
  }
  for (const v1::Graph::Edge& edge : plan.graph->edges()) {
    lose(table && !edge.kind().empty(), "portals, which become plain links");
    lose(table && edge.road() != v1::Graph::Edge::ROAD_UNSPECIFIED, "roads");
    lose(!table && edge.border_guard(), "border guards");
  }
  return {losses.begin(), losses.end()};
}

}  // namespace

absl::StatusOr<Exported> ToTemplate(const ExportJob& job, const v1::ToTemplateOptions& options) {
  const v1::Map& map = job.maps[0];
  if (!map.has_mlml())
    return BadInput(
        "the input has no graph of all players' zones; run mw-mlml before mw-to-template");
  if (map.lml().profile().name() != "homm3")
    return BadInput("templates are for Heroes III, and this map is for ",
                    map.lml().profile().name());
  MW_ASSIGN_OR_RETURN(const strategy::ZonePlan plan,
                      strategy::ReadPlan(map.lml(), map.mlml().graph()));
  const bool table =
      options.has_format() ? options.format() == "rmg" : Lower(job.path).ends_with(".txt");
  rmg::Template result = TemplateOf(plan, job.position);
  // The game shows rmg.txt in the player's own code page.
  if (table) result.name = MapNameInAscii(result.name).value_or(result.name);
  Exported exported = {table ? rmg::WriteTable(result) : rmg::WriteVcmi(result)};
  if (const std::vector<std::string> losses = Losses(plan, table); !losses.empty()) {
    exported.missed.push_back(
        {"the whole graph as a template", Cat("one without ", absl::StrJoin(losses, "; ")),
         table ? "--format vcmi holds more" : "export the map itself to keep all"});
  }
  return exported;
}

}  // namespace mapwright::homm3
