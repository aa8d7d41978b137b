#include "stages/strategy/place/features.h"

#include <algorithm>

#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"

namespace mapwright::strategy {
namespace {

// `pick` is the same for corresponding features. It counts on from what the faction needs, so that
// a mine which is a spare one for one player is not the vital one for another.
std::string ChooseVariety(const ZonePlan& plan, const v1::Profile::Role& role, const Zone& zone,
                          int player, int pick) {
  const v1::Profile& profile = *plan.profile;
  const v1::Profile::Faction* faction =
      Named(profile.factions(), plan.settings->players(player).faction());
  if (role.choice() == "own" && faction != nullptr) return faction->name();
  if (role.varieties().empty()) {
    if (profile.factions().empty() || role.choice() == "own") return "";
    return profile.factions((pick + (plan.turns > 1 ? 0 : player * 4)) % profile.factions_size())
        .name();
  }
  if (plan.turns > 1) faction = Named(profile.factions(), plan.settings->players(0).faction());
  const int count = role.varieties_size();
  const auto found = std::find(role.varieties().begin(), role.varieties().end(),
                               faction == nullptr ? "" : faction->needs());
  if (found != role.varieties().end() && role.choice() == "needed") return *found;
  if (found == role.varieties().end() || role.choice() != "other" || count == 1 || !zone.local)
    return role.varieties(pick % count);
  return role.varieties(
      static_cast<int>(found - role.varieties().begin() + 1 + pick % (count - 1)) % count);
}

}  // namespace

Building::Building(const v1::Profile::Kind& of_kind, const v1::Profile::Form& in_form, int in_zone)
    : kind(&of_kind), form(&in_form), footprint(FootprintOf(in_form.footprint())), zone(in_zone) {
  const Point corner = footprint.low - Point{1, 1};
  Grid<uint8_t> blocked({footprint.high.x - corner.x + 2, 2 - corner.y});
  for (const Point step : footprint.body) blocked[step - corner] = 1;
  const Shape& box = blocked.shape();
  const int entrance = box.Index(Point() - corner);
  const std::vector<int> steps = StepsFrom(box.cells(), {entrance}, [&](int cell, auto visit) {
    box.ForAround(cell, [&](int next) {
      if (blocked[next] == 0 && (cell != entrance || next >= cell - 1)) visit(next);
    });
  });
  for (int cell = 0; cell < box.cells(); ++cell) {
    if (steps[cell] > 0) ring.emplace_back(box.At(cell) + corner, steps[cell]);
  }
}

Features ListFeatures(const Land& land, Random& random) {
  const ZonePlan& plan = land.plan;
  std::vector<int> terrain(plan.zones.size());
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (land.cells[cell] == '.') terrain[land.zones[cell]] = land.terrain[cell];
  }
  std::vector<int> origins;
  std::vector<std::pair<int, const v1::Graph::Feature*>> sources;
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    for (const v1::Graph::Feature& feature : plan.graph->nodes(zone).features()) {
      origins.push_back(feature.origin());
      sources.emplace_back(zone, &feature);
    }
  }
  Features features;
  // Successive groups take successive varieties, so that a player gets some of each.
  int pick = random.Below(1000);
  for (const std::vector<int>& members : GroupByOrigin(origins)) {
    features.groups.emplace_back();
    int in_zone = 0;
    for (const int member : members) {
      const auto [index, feature] = sources[member];
      const Zone& zone = plan.zones[index];
      const v1::Profile::Kind& kind = *Named(plan.profile->kinds(), feature->kind());
      const v1::Profile::Role& role = *Named(kind.roles(), feature->value());
      in_zone = !features.groups.back().empty() && features.buildings.back().zone == index
                    ? in_zone + 1
                    : 0;
      const int player = zone.players[in_zone % Count(zone.players)];
      const std::string variety =
          kind.name() == "marker" ? "" : ChooseVariety(plan, role, zone, player, pick);
      features.groups.back().push_back(Count(features.buildings));
      Building& building = features.buildings.emplace_back(
          kind, FormOf(kind, variety, plan.profile->terrains(terrain[index]).name()), index);
      building.role = &role;
      building.variety = variety;
      building.player = player;
      building.origin = Count(features.groups);
    }
    pick += features.buildings.back().role->varieties_size() == 1 ? 0 : 1;
  }
  return features;
}

v1::Placement::Piece ToPiece(const Building& building, Point entrance) {
  v1::Placement::Piece piece;
  piece.set_kind(building.kind->name());
  if (building.role != nullptr) piece.set_role(building.role->name());
  piece.set_variety(building.variety);
  piece.set_sprite(building.form->sprite());
  *piece.mutable_footprint() = building.form->footprint();
  *piece.mutable_anchor() = ToPosition(entrance + building.footprint.anchor);
  *piece.mutable_entrance() = ToPosition(entrance);
  piece.set_zone(building.zone);
  piece.set_origin(building.origin);
  if (building.IsHome()) piece.set_owner(building.player);
  if (building.link != kNone) piece.set_link(building.link);
  return piece;
}

}  // namespace mapwright::strategy
