#include "stages/homm3/check/plan.h"

#include <algorithm>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"

namespace mapwright::homm3 {
namespace {

constexpr int kHighestLevel = 99;

absl::StatusOr<Point> ReadPoint(const v1::Position& position, std::string_view what, int number,
                                const World& world) {
  const Point at = ToPoint(position);
  if (world.tiles.Contains(at)) return at;
  return BadInput(what, " ", number, " refers to ", Describe(at), ", which is off the map");
}

Plan::Zone ZoneOf(const v1::Graph::Node& node) {
  Plan::Zone zone = {.level = std::clamp(node.level(), 0, kHighestLevel)};
  for (const v1::Graph::Feature& feature : node.features()) {
    if (feature.kind() == "town") ++zone.towns;
    if (feature.kind() == "mine") ++zone.mines;
  }
  return zone;
}

absl::Status ReadLinks(const v1::Map& map, const World& world, Plan& plan) {
  const v1::Graph& graph = map.mlml().graph();
  if (map.partition().links_size() != graph.edges_size()) {
    return BadInput("the partition has ", map.partition().links_size(), " links for the graph's ",
                    graph.edges_size(), " edges; run mw-project again");
  }
  for (int i = 0; i < graph.edges_size(); ++i) {
    const v1::Partition::Link& made = map.partition().links(i);
    Plan::Link link = {.is_gap = made.kind() == "gate" || made.kind() == "harbour",
                       .channel = made.kind() == "teleport" ? made.channel() : -1,
                       .zones = {graph.edges(i).from(), graph.edges(i).to()}};
    MW_ASSIGN_OR_RETURN(link.ends[0], ReadPoint(made.from(), "link", i, world));
    MW_ASSIGN_OR_RETURN(link.ends[1], ReadPoint(made.to(), "link", i, world));
    plan.links.push_back(link);
  }
  return absl::OkStatus();
}

absl::Status ReadGuards(const v1::Stock& stock, const World& world, Plan& plan) {
  for (int i = 0; i < stock.things_size(); ++i) {
    const v1::Stock::Thing& thing = stock.things(i);
    if (!thing.has_link() && thing.guards().empty()) continue;
    Plan::Guard& guard = plan.guards.emplace_back();
    MW_ASSIGN_OR_RETURN(guard.at, ReadPoint(thing.anchor(), "thing", i, world));
    if (thing.has_link()) {
      guard.link = thing.link();
      if (guard.link < 0 || guard.link >= Count(plan.links)) {
        return BadInput("thing ", i, " guards link ", guard.link, ", but there are ",
                        plan.links.size(), " links, numbered from 0");
      }
    }
    for (const v1::Position& cell : thing.guards()) {
      MW_ASSIGN_OR_RETURN(guard.cells.emplace_back(), ReadPoint(cell, "thing", i, world));
    }
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Plan> ReadPlan(const v1::Map& map, const World& world) {
  const v1::Graph& graph = map.mlml().graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "the zone graph"));
  Plan plan;
  MW_ASSIGN_OR_RETURN(plan.zone_of,
                      ReadNumbers(map.partition().zones(), "the zone grid", graph.nodes_size()));
  MW_RETURN_IF_ERROR(ExpectShape(plan.zone_of.shape(), world.shape(), "the zone grid"));
  for (const v1::Graph::Node& node : graph.nodes()) plan.zones.push_back(ZoneOf(node));
  MW_RETURN_IF_ERROR(ReadLinks(map, world, plan));
  MW_RETURN_IF_ERROR(ReadGuards(map.stock(), world, plan));
  plan.stocked = map.has_stock();
  plan.handicap = map.lml().settings().handicap() > 0;
  plan.grail = map.lml().settings().grail() || world.victory.goal == Victory::kBuildGrail;
  return plan;
}

}  // namespace mapwright::homm3
