#include "stages/strategy/place/features.h"

#include "stages/geometry/raster.h"
#include "stages/strategy/place/varieties.h"

namespace mapwright::strategy {
namespace {

// The terrain of each zone's open ground.
std::vector<int> TerrainsOfZones(const Land& land) {
  std::vector<int> terrains(land.plan.zones.size());
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    if (land.cells[cell] == symbol::kOpen) terrains[land.zones[cell]] = land.terrain[cell];
  }
  return terrains;
}

// All that the graph says of a feature. Its form awaits its variety.
Building ReadBuilding(const ZonePlan& plan, const v1::Graph::Feature& feature, int zone,
                      int player) {
  const v1::Profile::Kind& kind = *Named(plan.profile->kinds(), feature.kind());
  Building building(kind, kind.forms(0), zone);
  building.role = Named(kind.roles(), feature.value());
  building.variety = feature.variety();
  building.player = player;
  building.is_home = feature.value() == "start";
  building.owner = building.is_home ? player : feature.has_owner() ? feature.owner() : kNone;
  building.is_neutral_town = building.owner == kNone && Named(kind.roles(), "start") != nullptr;
  if (feature.has_fort()) building.fort = feature.fort();
  return building;
}

}  // namespace

Building::Building(const v1::Profile::Kind& of_kind, const v1::Profile::Form& in_form, int in_zone)
    : kind(&of_kind), form(&in_form), footprint(FootprintOf(in_form.footprint())), zone(in_zone) {}

Features ListFeatures(const Land& land, Random& random) {
  const ZonePlan& plan = land.plan;
  std::vector<int> origins;
  std::vector<std::pair<int, const v1::Graph::Feature*>> sources;
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    for (const v1::Graph::Feature& feature : plan.graph->nodes(zone).features()) {
      origins.push_back(feature.origin());
      sources.emplace_back(zone, &feature);
    }
  }
  Features features;
  features.homes.resize(plan.players());
  for (const std::vector<int>& members : GroupByOrigin(origins)) {
    std::vector<int>& group = features.groups.emplace_back();
    // Copies in one zone are for its players in turn.
    int in_zone = 0;
    for (const int member : members) {
      const auto [zone, feature] = sources[member];
      const std::vector<int>& players = plan.zones[zone].players;
      in_zone = !group.empty() && features.buildings.back().zone == zone ? in_zone + 1 : 0;
      Building building = ReadBuilding(plan, *feature, zone, players[in_zone % Count(players)]);
      building.origin = Count(features.groups);
      if (building.IsHome()) features.homes[building.player] = Count(features.buildings);
      group.push_back(Count(features.buildings));
      features.buildings.push_back(std::move(building));
    }
  }
  const std::vector<int> terrains = TerrainsOfZones(land);
  ChooseVarieties(plan, terrains, random, features);
  for (Building& building : features.buildings) {
    building.form = &FormOf(*building.kind, building.variety,
                            plan.profile->terrains(terrains[building.zone]).name());
    building.footprint = FootprintOf(building.form->footprint());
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
  if (building.owner != kNone) piece.set_owner(building.owner);
  if (building.fort) piece.set_fort(*building.fort);
  if (building.link != kNone) piece.set_link(building.link);
  return piece;
}

}  // namespace mapwright::strategy
