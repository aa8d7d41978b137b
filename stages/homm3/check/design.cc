#include "stages/homm3/check/design.h"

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

// Whether the game's generator would post a guard for a template's value. By the monsters' strength
// from 1, these are the least values for which its formula gives 2,000.
bool IsWorthAGuard(int value, int monsters) {
  static constexpr int kLeastGuarded[] = {6500, 4167, 3000, 1834, 1334};
  return value >= kLeastGuarded[std::clamp(monsters, 1, Count(kLeastGuarded)) - 1];
}

Design::Zone ZoneOf(const v1::Graph::Node& node, const World& world) {
  Design::Zone zone = {.level = std::clamp(node.level(), 0, kHighestLevel),
                       .origin = node.origin()};
  if ((node.start() || node.kind() == "local") && !node.players().empty() && node.players(0) >= 0 &&
      node.players(0) < Count(world.players)) {
    zone.owner = node.players(0);
  }
  for (const v1::Graph::Feature& feature : node.features()) {
    if (feature.kind() == "town") ++zone.towns;
    if (feature.kind() == "mine") ++zone.mines;
  }
  return zone;
}

absl::Status ReadLinks(const v1::Map& map, const World& world, Design& design) {
  const v1::Graph& graph = map.mlml().graph();
  if (map.partition().links_size() != graph.edges_size()) {
    return BadInput("the partition has ", map.partition().links_size(), " links for the graph's ",
                    graph.edges_size(), " edges; run mw-project again");
  }
  for (int i = 0; i < graph.edges_size(); ++i) {
    const v1::Partition::Link& made = map.partition().links(i);
    const v1::Graph::Edge& edge = graph.edges(i);
    Design::Link link = {.is_gap = made.kind() == "gate" || made.kind() == "harbour",
                         .channel = made.kind() == "teleport" ? made.channel() : -1,
                         .in_network = edge.network() > 0,
                         .zones = {edge.from(), edge.to()},
                         .wide = edge.wide()};
    link.needs_guard =
        !edge.wide() && (!edge.has_value() || edge.border_guard() ||
                         IsWorthAGuard(edge.value(), map.lml().settings().monsters()));
    MW_ASSIGN_OR_RETURN(link.ends[0], ReadPoint(made.from(), "link", i, world));
    MW_ASSIGN_OR_RETURN(link.ends[1], ReadPoint(made.to(), "link", i, world));
    design.links.push_back(link);
  }
  return absl::OkStatus();
}

absl::Status ReadGuards(const v1::Map& map, const World& world, Design& design) {
  const v1::Stock& stock = map.stock();
  for (int i = 0; i < stock.things_size(); ++i) {
    const v1::Stock::Thing& thing = stock.things(i);
    if (!thing.has_link() && thing.guards().empty()) continue;
    Design::Guard& guard = design.guards.emplace_back();
    MW_ASSIGN_OR_RETURN(guard.at, ReadPoint(thing.anchor(), "thing", i, world));
    guard.origin = std::max(thing.origin(), 0);
    if (thing.has_link()) {
      guard.link = thing.link();
      if (guard.link < 0 || guard.link >= Count(design.links)) {
        return BadInput("thing ", i, " guards link ", guard.link, ", but there are ",
                        design.links.size(), " links, numbered from 0");
      }
      guard.origin = -std::max(map.mlml().graph().edges(guard.link).origin(), 0);
    }
    for (const v1::Position& cell : thing.guards()) {
      MW_ASSIGN_OR_RETURN(guard.cells.emplace_back(), ReadPoint(cell, "thing", i, world));
    }
  }
  return absl::OkStatus();
}

void ReadPrizes(const v1::Stock& stock, const World& world, Design& design) {
  std::vector<uint8_t> guarded(world.tiles.size());
  for (const Design::Guard& guard : design.guards) {
    for (const Point at : guard.cells) guarded[world.Cell(at)] = 1;
  }
  for (const v1::Stock::Thing& thing : stock.things()) {
    // The World was built from these, so each has a template and an entrance on the map.
    const Template& shape = *FindTemplate(thing.sprite());
    if (shape.action == 0 || shape.kind == Kind::kMonster) continue;
    const int cell = world.Cell(ToPoint(thing.anchor()) + shape.Entrance());
    design.prizes.push_back({cell, thing.value(), shape.removable, guarded[cell] != 0});
  }
}

}  // namespace

absl::StatusOr<Design> ReadDesign(const v1::Map& map, const World& world) {
  const v1::Graph& graph = map.mlml().graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "the zone graph"));
  Design design;
  MW_ASSIGN_OR_RETURN(design.zone_of,
                      ReadNumbers(map.partition().zones(), "the zone grid", graph.nodes_size()));
  MW_RETURN_IF_ERROR(ExpectShape(design.zone_of.shape(), world.shape(), "the zone grid"));
  for (const v1::Graph::Node& node : graph.nodes()) design.zones.push_back(ZoneOf(node, world));
  MW_RETURN_IF_ERROR(ReadLinks(map, world, design));
  MW_RETURN_IF_ERROR(ReadGuards(map, world, design));
  ReadPrizes(map.stock(), world, design);
  design.stocked = map.has_stock();
  design.from_template = map.has_template_layout();
  design.grail = map.lml().settings().grail() || world.victory.goal == Victory::kBuildGrail;
  return design;
}

}  // namespace mapwright::homm3
