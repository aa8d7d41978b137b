#include "stages/strategy/place/rules.h"

#include <algorithm>

namespace mapwright::strategy {

int LeastPoints(const ZonePlan& plan, const Building& building) {
  const int share = plan.shape.width * plan.shape.height / plan.players();
  return building.kind->major() && building.owner == kNone &&
                 share >= building.kind->min_points_share()
             ? building.kind->min_points()
             : 0;
}

int StepsOutOfRange(const Building& building, int steps) {
  const v1::Profile::Role& role = *building.role;
  if (building.IsHome()) return 0;
  return std::max(0, role.min_steps() - steps) +
         (role.max_steps() > 0 ? std::max(0, steps - role.max_steps()) : 0);
}

bool IsExact(const ZonePlan& plan, const Building& first, int copies) {
  return copies > 1 && !first.IsHome() && (first.role->exact() || plan.turns > 1);
}

bool EachHasANeutralTown(const ZonePlan& plan, const Features& features) {
  return std::any_of(features.groups.begin(), features.groups.end(), [&](const auto& group) {
    return features.buildings[group[0]].is_neutral_town && Count(group) == plan.players();
  });
}

bool AreEnemies(const ZonePlan& plan, int a, int b) {
  const int team = plan.settings->players(a).team();
  return a != b && (team == 0 || team != plan.settings->players(b).team());
}

int SeatsToEnemy(const ZonePlan& plan, int player) {
  for (int seats = 1; seats < plan.players(); ++seats) {
    for (const int turns : {seats, plan.players() - seats}) {
      if (AreEnemies(plan, player,
                     plan.zones[plan.TurnZone(plan.starts[player], turns)].players[0]))
        return seats;
    }
  }
  return 0;
}

std::vector<int> EqualPlayers(const ZonePlan& plan) {
  std::vector<int> players;
  for (int player = 0; player < plan.players(); ++player) {
    if (plan.zones[plan.starts[player]].bonus == plan.zones[plan.starts[0]].bonus)
      players.push_back(player);
  }
  return players;
}

}  // namespace mapwright::strategy
