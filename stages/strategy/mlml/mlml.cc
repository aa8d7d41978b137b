#include "stages/strategy/mlml/mlml.h"

#include <algorithm>
#include <numeric>
#include <optional>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"
#include "stages/strategy/mlml/views.h"
#include "stages/strategy/model/plan.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/ring/ring.h"

namespace mapwright::strategy {
namespace {

constexpr int kJoinings = 200;
constexpr int kMostNetworks = 4;

absl::Status ValidateWedge(const v1::LogicLayout& layout) {
  MW_RETURN_IF_ERROR(ValidateLayout(layout));
  if (layout.profile().cooperative()) {
    return BadInput("in ", layout.profile().name(),
                    " all players are one party; give this plan to mw-scenario --plan");
  }
  const v1::Graph& graph = layout.graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "player's zone"));
  const int players = layout.settings().players_size();
  if (players < 2) return BadInput("a map needs at least 2 players");
  if (graph.nodes_size() * players > kMaxZones || graph.edges_size() * players > kMaxLinks) {
    return BadInput("the copies would be past the limit of ", kMaxZones, " zones and ", kMaxLinks,
                    " links");
  }
  for (int i = 0; i < graph.nodes_size(); ++i) {
    const v1::Graph::Node& node = graph.nodes(i);
    if (node.start() != (i == 0) || node.z() < 0 || node.z() > (i == 0 ? 0 : 1) ||
        node.level() < 0 || node.level() > kMaxLevel) {
      return BadInput("zone ", i, " needs a level up to ", kMaxLevel,
                      " and a z of 0 or 1; zone 0 alone is the start, on the surface");
    }
    if (node.features_size() * players > kMaxFeatures / 4)
      return BadInput("zone ", i, " is past the limit of ", kMaxFeatures / 4,
                      " features for all players");
  }
  if (layout.has_richer_graph() && layout.richer_graph().nodes_size() != graph.nodes_size()) {
    return BadInput("richer_graph must have the same zones as graph");
  }
  return absl::OkStatus();
}

// Allies sit side by side. Without teams, the humans sit as far apart as they can.
std::vector<int> SeatPlayers(const v1::Settings& settings) {
  const int count = settings.players_size();
  std::vector<int> seats(count);
  std::iota(seats.begin(), seats.end(), 0);
  const auto team = [&](int player) { return settings.players(player).team(); };
  std::stable_sort(seats.begin(), seats.end(), [&](int a, int b) { return team(a) < team(b); });
  if (team(seats.back()) != 0) return seats;
  const auto computers = std::stable_partition(seats.begin(), seats.end(), [&](int player) {
    return !settings.players(player).computer_only();
  });
  const int humans = static_cast<int>(computers - seats.begin());
  std::vector<int> spread;
  for (int seat = 0, human = 0, computer = humans; seat < count; ++seat) {
    spread.push_back(
        seats[human < humans && human * count / humans == seat ? human++ : computer++]);
  }
  return spread;
}

class Multiplier {
 public:
  Multiplier(const v1::LogicLayout& layout, const Ring& ring)
      : layout_(layout), ring_(ring), seats_(SeatPlayers(layout.settings())) {}

  absl::StatusOr<v1::Graph> Multiply() {
    for (int zone = 0; zone < Count(ring_.zones); ++zone) {
      first_copy_.push_back(graph_.nodes_size());
      for (int seat = 0; seat < (ring_.zones[zone].merged ? 1 : ring_.copies); ++seat)
        AddCopy(zone, seat);
    }
    for (const RingLink& link : ring_.links) AddLinks(link, 0);
    for (int zone = 0; zone < Count(ring_.zones); ++zone) {
      for (const v1::Graph::Feature& feature : layout_.graph().nodes(zone).features()) {
        if (feature.kind() != "teleport") continue;
        const int network = feature.value().size() == 1 ? feature.value()[0] - '0' : 0;
        if (network < 1 || network > kMostNetworks || ring_.zones[zone].merged) {
          return BadInput("the teleport in zone ", zone, " needs a value from 1 to ", kMostNetworks,
                          " and a zone that is not merged");
        }
        AddLinks({zone, zone, feature.level(), true}, network);
      }
    }
    return std::move(graph_);
  }

 private:
  int CopyOf(int zone, int seat) const {
    return first_copy_[zone] + (ring_.zones[zone].merged ? 0 : seat % ring_.copies);
  }

  void AddCopy(int zone, int seat) {
    const RingZone& wedge = ring_.zones[zone];
    const bool richer = layout_.has_richer_graph() &&
                        layout_.graph().nodes(zone).kind() == "local" &&
                        layout_.settings().players(seats_[seat]).computer_only();
    const v1::Graph::Node& source = (richer ? layout_.richer_graph() : layout_.graph()).nodes(zone);
    v1::Graph::Node& node = *graph_.add_nodes();
    node = source;
    node.set_origin(zone + 1);
    node.set_size(wedge.size);
    const Vec at = wedge.at.Turned(Heading(static_cast<double>(seat) / ring_.copies));
    node.set_x(at.x);
    node.set_y(at.y);
    node.clear_players();
    const int sharers = wedge.merged ? ring_.copies : wedge.shared ? 2 : 1;
    for (int i = 0; i < sharers; ++i) node.add_players(seats_[(seat + i) % ring_.copies]);
    node.clear_features();
    int origin = zone * kMaxFeatures;
    for (v1::Graph::Feature feature : source.features()) {
      if (feature.kind() == "outer" || feature.kind() == "teleport") continue;
      feature.set_origin(++origin);
      // A merged zone has one town for all to fight over, and a mine for each.
      const v1::Profile::Kind* kind = Named(layout_.profile().kinds(), feature.kind());
      const int copies = wedge.merged && kind != nullptr && !kind->major() ? ring_.copies : 1;
      for (int i = 0; i < copies; ++i) *node.add_features() = feature;
    }
  }

  void AddLinks(const RingLink& link, int network) {
    ++link_origin_;
    for (int seat = 0; seat < ring_.copies; ++seat) {
      v1::Graph::Edge& edge = *graph_.add_edges();
      edge.set_from(CopyOf(link.from, seat));
      edge.set_to(CopyOf(link.to, seat + (link.to_next ? 1 : 0)));
      edge.set_level(link.level);
      edge.set_origin(link_origin_);
      edge.set_network(network);
      if (network > 0) edge.set_kind("teleport");
    }
  }

  const v1::LogicLayout& layout_;
  const Ring& ring_;
  const std::vector<int> seats_;
  std::vector<int> first_copy_;
  int link_origin_ = 0;
  v1::Graph graph_;
};

void Score(const ZonePlan& plan, const Drawing& drawing, Scores& scores) {
  const std::vector<int> hops = HopsFrom(AdjacencyOf(*plan.graph), plan.starts[0]);
  int enemy = Count(plan.zones);
  for (int player = 1; player < plan.players(); ++player)
    enemy = std::min(enemy, hops[plan.starts[player]]);
  const int loops = Count(plan.edges) - Count(plan.zones) + 1;
  const double choice = std::min(1.0, static_cast<double>(loops) / plan.players());
  scores.Set("score", (1 + choice) / 2 / (drawing.crossings + std::max(drawing.stretch, 1.0)));
  scores.Set("zones", Count(plan.zones));
  scores.Set("links", Count(plan.edges));
  scores.Set("loops", loops);
  scores.Set("enemy_hops", enemy);
  scores.Set("crossings", drawing.crossings);
  scores.Set("stretch", drawing.stretch);
}

}  // namespace

absl::StatusOr<v1::MultiplayerLayout> Mlml(const v1::Map& map, const v1::MlmlOptions& /*options*/,
                                           Random& random, Scores& scores) {
  MW_RETURN_IF_ERROR(ValidateWedge(map.lml()));
  const std::optional<Ring> found = FindRing(map.lml(), kJoinings, random);
  if (!found)
    return BadInput("an outer has no way to join the next player; move it to another zone");
  v1::MultiplayerLayout layout;
  MW_ASSIGN_OR_RETURN(*layout.mutable_graph(), Multiplier(map.lml(), *found).Multiply());
  MW_ASSIGN_OR_RETURN(const ZonePlan plan, ReadPlan(map.lml(), layout.graph()));
  if (!IsSameFromEveryStart(layout.graph()))
    return Unlucky("the joined graph is not the same from every start");
  Score(plan, found->drawing, scores);
  return layout;
}

}  // namespace mapwright::strategy
