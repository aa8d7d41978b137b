#include "stages/strategy/model/factions.h"

#include "stages/strategy/model/profile.h"

namespace mapwright::strategy {

Factions FactionsNear(const ZonePlan& plan, int zone) {
  std::vector<int> players = plan.zones[zone].players;
  for (const Edge& edge : plan.edges) {
    if (plan.zones[zone].local || (edge.from != zone && edge.to != zone)) continue;
    const std::vector<int>& beyond = plan.zones[edge.from == zone ? edge.to : edge.from].players;
    if (Count(beyond) < plan.players()) players.insert(players.end(), beyond.begin(), beyond.end());
  }
  Factions factions;
  for (int player = 0; player < plan.players(); ++player) {
    // All copies of a mirror map get the same town.
    if (plan.turns > 1 || Holds(players, player)) factions.push_back(plan.FactionOf(player));
  }
  return factions;
}

Factions StrangersOn(const v1::Profile& profile, int terrain, const Factions& near) {
  Factions strangers;
  for (const v1::Profile::Faction& faction : profile.factions()) {
    if (IsNative(&faction, profile.terrains(terrain)) && !Holds(near, &faction))
      strangers.push_back(&faction);
  }
  return strangers;
}

}  // namespace mapwright::strategy
