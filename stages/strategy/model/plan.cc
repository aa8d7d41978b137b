#include "stages/strategy/model/plan.h"

#include <algorithm>
#include <map>

#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

absl::StatusOr<Zone> ReadZone(const v1::Graph::Node& node, const v1::Profile& profile,
                              int players) {
  Zone zone;
  zone.start = node.start();
  zone.local = node.kind() == "local" || node.start();
  zone.sea = node.kind() == "sea";
  zone.water = IsWater(node.kind());
  if (!zone.local && !zone.water && node.kind() != "buffer" && node.kind() != "goal" &&
      !node.kind().empty()) {
    return BadInput("is of kind '", node.kind(), "'; use local, buffer, goal, lake or sea");
  }
  if (node.level() < 0 || node.level() > kMaxLevel || node.z() < 0 || node.z() > 1 ||
      !(node.bonus() >= 0 && node.bonus() <= 4) || node.size() > 1000) {
    return BadInput("needs a level up to ", kMaxLevel,
                    ", a z of 0 or 1, a bonus up to 4 and a size up to 1000");
  }
  if (zone.water &&
      (profile.waters().empty() || node.z() != 0 || zone.start || !node.features().empty())) {
    return BadInput(
        "is water, so it needs a game with waters, the surface, and no start or features");
  }
  if (node.z() == 1 &&
      (TerrainsFor(profile, "underground").empty() || TerrainsFor(profile, "rock").empty() ||
       Named(profile.kinds(), "stairs") == nullptr)) {
    return BadInput("is underground, which this game's profile does not provide for");
  }
  if (!node.terrain().empty()) {
    zone.terrain = TerrainNumber(profile, node.terrain());
    if (zone.terrain == kNone || Holds(TerrainsFor(profile, "rock"), zone.terrain) ||
        Holds(TerrainsFor(profile, "water"), zone.terrain) != zone.water)
      return BadInput("cannot have the terrain '", node.terrain(), "' in this game");
  }
  zone.level = std::max(node.level(), 1);
  zone.z = node.z();
  zone.size = node.size() == 0 ? 1 : std::max(node.size(), 0.01);
  zone.bonus = node.bonus();
  if (node.has_x() && node.has_y()) zone.hint = Vec{node.x(), node.y()};
  for (const int player : node.players()) {
    if (player < 0 || player >= players || Holds(zone.players, player)) {
      return BadInput("names player ", player, "; name each of 0 to ", players - 1,
                      " at most once");
    }
    zone.players.push_back(player);
  }
  if (zone.start && zone.players.empty()) return BadInput("is a start, so it must name its player");
  for (int player = 0; node.players().empty() && player < players; ++player)
    zone.players.push_back(player);
  int homes = 0;
  for (const v1::Graph::Feature& feature : node.features()) {
    const v1::Profile::Kind* kind = Named(profile.kinds(), feature.kind());
    if (kind == nullptr || Named(kind->roles(), feature.value()) == nullptr) {
      return BadInput("holds a '", feature.kind(), "' with the role '", feature.value(),
                      "', which the game's profile lacks");
    }
    if (feature.has_owner() && (feature.owner() < 0 || feature.owner() >= players)) {
      return BadInput("gives a '", feature.kind(), "' to player ", feature.owner(),
                      "; the players are 0 to ", players - 1);
    }
    homes += feature.value() == "start" ? 1 : 0;
  }
  if (homes != (zone.start ? 1 : 0)) {
    return BadInput("holds ", homes,
                    " features with the role start; a start needs one, and others none");
  }
  return zone;
}

template <typename Messages, typename Things>
Groups AssignGroups(const Messages& messages, Things& things) {
  std::vector<int> origins;
  for (const auto& message : messages) origins.push_back(message.origin());
  Groups groups = GroupByOrigin(origins);
  for (int group = 0; group < Count(groups); ++group) {
    for (int seat = 0; seat < Count(groups[group]); ++seat) {
      things[groups[group][seat]].group = group;
      things[groups[group][seat]].seat = seat;
    }
  }
  return groups;
}

bool IsSameAfterATurn(const ZonePlan& plan) {
  for (int i = 0; i < Count(plan.zones); ++i) {
    const Zone& zone = plan.zones[i];
    const int copies = Count(plan.zone_groups[zone.group]);
    const Zone& next = plan.zones[plan.TurnZone(i, 1)];
    if ((copies != 1 && copies != plan.turns) || next.z != zone.z || next.water != zone.water ||
        next.sea != zone.sea || next.start != zone.start || (zone.start && copies == 1)) {
      return false;
    }
  }
  return std::all_of(plan.edges.begin(), plan.edges.end(), [&](const Edge& edge) {
    const std::vector<int>& group = plan.edge_groups[edge.group];
    const Edge& next = plan.edges[group[(edge.seat + 1) % Count(group)]];
    return Count(group) == plan.turns && next.from == plan.TurnZone(edge.from, 1) &&
           next.to == plan.TurnZone(edge.to, 1) && next.teleport == edge.teleport &&
           next.network == edge.network;
  });
}

absl::Status ReadZones(ZonePlan& plan) {
  plan.starts.assign(plan.settings->players_size(), kNone);
  int features = 0;
  for (const v1::Graph::Node& node : plan.graph->nodes()) {
    const int index = Count(plan.zones);
    const absl::StatusOr<Zone> zone = ReadZone(node, *plan.profile, plan.players());
    if (!zone.ok()) return BadInput("zone ", index, " ", zone.status().message());
    plan.zones.push_back(*zone);
    plan.shape.levels = std::max(plan.shape.levels, zone->z + 1);
    features += node.features_size();
    if (!zone->start) continue;
    int& start = plan.starts[zone->players[0]];
    if (start != kNone)
      return BadInput("zones ", start, " and ", index, " are starts of the same player");
    start = index;
  }
  if (features > kMaxFeatures)
    return BadInput("the zones are past the limit of ", kMaxFeatures, " features");
  for (int player = 0; player < plan.players(); ++player) {
    if (plan.starts[player] == kNone) return BadInput("player ", player, " has no start zone");
  }
  if (std::none_of(plan.zones.begin(), plan.zones.end(),
                   [](const Zone& zone) { return zone.z == 0 && !zone.water; })) {
    return BadInput("the zone graph has no land on the surface");
  }
  return absl::OkStatus();
}

}  // namespace

Groups GroupByOrigin(const std::vector<int>& origins) {
  Groups groups;
  std::map<int, int> group_of;
  for (int i = 0; i < Count(origins); ++i) {
    const int group = origins[i] <= 0
                          ? Count(groups)
                          : group_of.try_emplace(origins[i], Count(groups)).first->second;
    if (group == Count(groups)) groups.emplace_back();
    groups[group].push_back(i);
  }
  return groups;
}

const v1::Profile::Faction* ZonePlan::FactionOf(int player) const {
  return Named(profile->factions(), settings->players(player).faction());
}

Point ZonePlan::Turn(Point at, int times) const {
  for (int quarter = 0; quarter < times * 4 / turns % 4; ++quarter)
    at = {shape.width - 1 - at.y, at.x, at.z};
  return at;
}

int ZonePlan::TurnZone(int zone, int times) const {
  if (zone == kNone) return kNone;
  const std::vector<int>& group = zone_groups[zones[zone].group];
  return group[(zones[zone].seat + times) % Count(group)];
}

bool ZonePlan::IsFirstImage(int cell) const {
  if (turns == 1) return true;
  const Point at = shape.At(cell);
  return at.y < shape.height / 2 && (turns == 2 || at.x < shape.width / 2);
}

absl::StatusOr<ZonePlan> ReadPlan(const v1::LogicLayout& layout, const v1::Graph& graph) {
  MW_RETURN_IF_ERROR(ValidateLayout(layout));
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "zone"));
  if (graph.nodes_size() > kMaxZones || graph.edges_size() > kMaxLinks) {
    return BadInput("the zone graph is past the limit of ", kMaxZones, " zones and ", kMaxLinks,
                    " links");
  }
  if (!IsConnected(AdjacencyOf(graph)))
    return BadInput("the zone graph is not connected; add an edge");
  ZonePlan plan;
  plan.profile = &layout.profile();
  plan.settings = &layout.settings();
  plan.graph = &graph;
  plan.shape = {layout.settings().side(), layout.settings().side()};
  MW_RETURN_IF_ERROR(ReadZones(plan));
  for (const v1::Graph::Edge& edge : graph.edges()) {
    const bool teleport = edge.kind() == "teleport";
    if ((!teleport && !edge.kind().empty()) || edge.level() < 0 || edge.level() > kMaxLevel) {
      return BadInput("edge ", Count(plan.edges), " needs a level up to ", kMaxLevel,
                      ", and no kind or the kind teleport");
    }
    const Zone& from = plan.zones[edge.from()];
    const Zone& to = plan.zones[edge.to()];
    if ((from.water || to.water) && (teleport || from.z != to.z)) {
      return BadInput("edge ", Count(plan.edges),
                      " leads to water, where no teleporter or stairs can stand");
    }
    const int level = edge.level() > 0 ? edge.level() : std::max(from.level, to.level);
    plan.edges.push_back({edge.from(), edge.to(), level, teleport, teleport ? edge.network() : 0});
  }
  plan.zone_groups = AssignGroups(graph.nodes(), plan.zones);
  plan.edge_groups = AssignGroups(graph.edges(), plan.edges);
  if (layout.settings().mirror()) {
    plan.turns = plan.players();
    if (!IsSameAfterATurn(plan)) {
      return BadInput(
          "the zone graph of a mirror map must be the same after a turn; mend it or unset mirror");
    }
  }
  return plan;
}

}  // namespace mapwright::strategy
