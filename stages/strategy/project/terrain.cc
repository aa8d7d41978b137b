#include "stages/strategy/project/terrain.h"

#include <algorithm>

#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {
namespace {

constexpr int kUsualCost = 100;

class Chooser {
 public:
  Chooser(const Regions& regions, Random& random)
      : plan_(regions.plan()),
        profile_(*plan_.profile),
        random_(random),
        chosen_(plan_.zones.size(), kNone),
        uses_(profile_.terrains_size()),
        touch_({Count(plan_.zones), Count(plan_.zones)}) {
    for (int cell = 0; cell < plan_.shape.cells(); ++cell) {
      for (const int next : {cell + 1, cell + plan_.shape.width}) {
        if (next >= plan_.shape.cells() || regions.zone(cell) == kNone ||
            regions.zone(next) == kNone)
          continue;
        touch_[{regions.zone(cell), regions.zone(next)}] =
            touch_[{regions.zone(next), regions.zone(cell)}] = 1;
      }
    }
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
    const v1::Profile::Terrain& ground = profile_.terrains(terrain);
    const bool native = factions_[player] != nullptr && !factions_[player]->terrains().empty() &&
                        factions_[player]->terrains(0) == ground.name();
    return native || ground.move_cost() == 0 ? kUsualCost : ground.move_cost();
  }

  std::vector<int> Allowed(const Zone& zone) const {
    return TerrainsFor(profile_, zone.water ? "water" : zone.z == 0 ? "surface" : "underground");
  }

  // The terrains on which a step costs all of the zone's players `cost`.
  std::vector<int> Costing(const Zone& zone, int cost) const {
    std::vector<int> terrains = Allowed(zone);
    std::erase_if(terrains, [&](int terrain) {
      for (int player = 0; player < plan_.players(); ++player) {
        const bool matters = plan_.turns > 1 || !zone.local || Holds(zone.players, player);
        if (matters && CostFor(player, terrain) != cost) return true;
      }
      return false;
    });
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
        weight *= touch_[{zone, other}] != 0 && chosen_[other] == terrain ? 0.15 : 1;
      weights.push_back(weight * (profile_.terrains(terrain).uses_size() > 1 ? 0.4 : 1));
    }
    return terrains[random_.Roulette(weights)];
  }

  void ChooseGroup(const std::vector<int>& group) {
    const Zone& first = plan_.zones[group[0]];
    const bool at_home = first.start || (first.local && random_.Chance(0.4));
    // A slow terrain is fair only if every copy can be as slow.
    int cost = first.start ? kUsualCost : CostFor(0, random_.Pick(Allowed(first)));
    for (const int zone : group)
      cost = Costing(plan_.zones[zone], cost).empty() ? kUsualCost : cost;
    for (const int zone : group) {
      int terrain = plan_.turns > 1 && zone != group[0] ? chosen_[group[0]]
                    : at_home                           ? HomeTerrain(plan_.zones[zone])
                                                        : kNone;
      if (terrain == kNone) {
        const std::vector<int> fair = Costing(plan_.zones[zone], cost);
        terrain = Freshest(zone, fair.empty() ? Allowed(plan_.zones[zone]) : fair);
      }
      chosen_[zone] = terrain;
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
