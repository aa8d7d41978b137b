#include "stages/strategy/project/terrain.h"

#include <algorithm>

#include "stages/strategy/model/factions.h"
#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

// The chance that a group of the players' own zones lies on their home terrains.
constexpr double kAtHomeChance = 0.4;
// Factors on the chance of a terrain that a neighbour has, and of one that has other uses too.
constexpr double kLikeANeighbour = 0.15;
constexpr double kOfManyUses = 0.4;

class Chooser {
 public:
  Chooser(const Regions& regions, Random& random)
      : plan_(regions.plan()),
        profile_(*plan_.profile),
        random_(random),
        chosen_(plan_.zones.size(), kNone),
        uses_(profile_.terrains_size()),
        touch_(regions.Touching()) {
    for (const v1::Settings::Player& player : plan_.settings->players())
      factions_.push_back(Named(profile_.factions(), player.faction()));
  }

  std::vector<int> Choose() {
    for (const bool starts : {true, false}) {
      for (const std::vector<int>& group : plan_.zone_groups) {
        if (plan_.zones[group[0]].start == starts) ChooseGroup(group);
      }
    }
    return chosen_;
  }

 private:
  int CostFor(int player, int terrain) const {
    return StepCost(factions_[player], profile_.terrains(terrain));
  }

  // Whether the zone holds a feature whose faction will follow from the terrain.
  bool HasNeutralTown(int zone) const {
    const auto& features = plan_.graph->nodes(zone).features();
    return !profile_.factions().empty() &&
           std::any_of(features.begin(), features.end(), [&](const v1::Graph::Feature& feature) {
             const v1::Profile::Kind& kind = *Named(profile_.kinds(), feature.kind());
             const v1::Profile::Role& role = *Named(kind.roles(), feature.value());
             return kind.name() != "marker" && feature.variety().empty() &&
                    role.varieties().empty() && role.choice() != "own";
           });
  }

  std::vector<int> Allowed(const Zone& zone) const {
    return TerrainsFor(profile_, zone.water ? "water" : zone.z == 0 ? "surface" : "underground");
  }

  // Those of the terrains on which a step costs all of the zone's players `cost`.
  std::vector<int> Costing(const Zone& zone, std::vector<int> terrains, int cost) const {
    std::erase_if(terrains, [&](int terrain) {
      for (int player = 0; player < plan_.players(); ++player) {
        const bool matters = plan_.turns > 1 || !zone.local || Holds(zone.players, player);
        // A player who picks a faction in the game may be native anywhere.
        const bool unknown = plan_.settings->players(player).lobby() &&
                             StepCost(nullptr, profile_.terrains(terrain)) != kUsualStepCost;
        if (matters && (unknown || CostFor(player, terrain) != cost)) return true;
      }
      return false;
    });
    return terrains;
  }

  // The same where a neutral town in the zone, if it has one, can be native and foreign to the
  // players nearby. Below ground, a terrain of the surface serves if none of the caves' does.
  std::vector<int> Fitting(int zone, int cost) const {
    std::vector<int> terrains = Costing(plan_.zones[zone], Allowed(plan_.zones[zone]), cost);
    if (!HasNeutralTown(zone)) return terrains;
    const Factions near = FactionsNear(plan_, zone);
    const auto has_no_stranger = [&](int terrain) {
      return StrangersOn(profile_, terrain, near).empty();
    };
    std::erase_if(terrains, has_no_stranger);
    if (!terrains.empty() || plan_.zones[zone].z == 0) return terrains;
    terrains = Costing(plan_.zones[zone], TerrainsFor(profile_, "surface"), cost);
    std::erase_if(terrains, has_no_stranger);
    return terrains;
  }

  int HomeTerrain(const Zone& zone) const {
    const v1::Profile::Faction* faction = factions_[zone.players[0]];
    const bool alike = std::all_of(factions_.begin(), factions_.end(),
                                   [&](const auto* other) { return other == faction; });
    if (faction == nullptr || (plan_.turns > 1 && !alike)) return kNone;
    for (const std::string& name : faction->terrains()) {
      if (Holds(Allowed(zone), TerrainNumber(profile_, name))) return TerrainNumber(profile_, name);
    }
    return kNone;
  }

  // Prefers a terrain that no neighbour has and that the map has little of.
  int Freshest(int zone, const std::vector<int>& terrains) {
    std::vector<double> weights;
    for (const int terrain : terrains) {
      double weight = 1.0 / (1 + uses_[terrain]);
      for (int other = 0; other < Count(chosen_); ++other)
        weight *= touch_[{zone, other}] != 0 && chosen_[other] == terrain ? kLikeANeighbour : 1;
      weights.push_back(weight * (profile_.terrains(terrain).uses_size() > 1 ? kOfManyUses : 1));
    }
    return terrains[random_.Roulette(weights)];
  }

  // Whether all copies can lie on their home terrains, with any town there of their own faction.
  bool CanBeAtHome(const std::vector<int>& group) const {
    return std::all_of(group.begin(), group.end(), [&](int zone) {
      const int terrain = HomeTerrain(plan_.zones[zone]);
      return !HasNeutralTown(zone) ||
             (terrain != kNone &&
              IsNative(factions_[plan_.zones[zone].players[0]], profile_.terrains(terrain)));
    });
  }

  // The cost of a step in all copies: that of a random terrain, the usual one, or else any that
  // leaves each copy a terrain. A slow one is fair only if every copy can be as slow.
  int ChooseCost(const std::vector<int>& group) {
    std::vector<int> costs = {CostFor(0, random_.Pick(Allowed(plan_.zones[group[0]]))),
                              kUsualStepCost};
    for (const int terrain : TerrainsFor(profile_, "surface")) costs.push_back(CostFor(0, terrain));
    for (const int cost : costs) {
      if (std::none_of(group.begin(), group.end(),
                       [&](int zone) { return Fitting(zone, cost).empty(); }))
        return cost;
    }
    return kUsualStepCost;
  }

  void ChooseGroup(const std::vector<int>& group) {
    const Zone& first = plan_.zones[group[0]];
    const bool at_home =
        first.start || (first.local && random_.Chance(kAtHomeChance) && CanBeAtHome(group));
    const int cost = at_home ? kUsualStepCost : ChooseCost(group);
    for (const int index : group) {
      const Zone& zone = plan_.zones[index];
      int terrain = zone.terrain != kNone                  ? zone.terrain
                    : plan_.turns > 1 && index != group[0] ? chosen_[group[0]]
                    : at_home                              ? HomeTerrain(zone)
                                                           : kNone;
      if (terrain == kNone) {
        std::vector<int> choice = Fitting(index, cost);
        if (choice.empty()) choice = Costing(zone, Allowed(zone), cost);
        terrain = Freshest(index, choice.empty() ? Allowed(zone) : choice);
      }
      chosen_[index] = terrain;
      ++uses_[terrain];
    }
  }

  const ZonePlan& plan_;
  const v1::Profile& profile_;
  Random& random_;
  std::vector<int> chosen_;
  std::vector<int> uses_;
  Grid<uint8_t> touch_;
  std::vector<const v1::Profile::Faction*> factions_;
};

}  // namespace

Grid<int> ChooseTerrain(const Regions& regions, Random& random) {
  const std::vector<int> chosen = Chooser(regions, random).Choose();
  const std::vector<int> rock = TerrainsFor(*regions.plan().profile, "rock");
  const std::vector<int> shore = TerrainsFor(*regions.plan().profile, "shore");
  Grid<int> terrain(regions.shape());
  for (int cell = 0; cell < terrain.size(); ++cell) {
    terrain[cell] = regions.region(cell) == kNone ? rock[0]
                    : regions.IsShore(cell)       ? shore[0]
                                                  : chosen[regions.zone(cell)];
  }
  return terrain;
}

}  // namespace mapwright::strategy
