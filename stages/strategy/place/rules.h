// Who must be treated alike, and how far apart things should be.
#pragma once

#include <vector>

#include "stages/strategy/place/features.h"

namespace mapwright::strategy {

// The least steps between two players' homes.
inline int LeastEnemySteps(const ZonePlan& plan) { return (plan.shape.width + 3) / 4; }

// The fewest movement points from any home to this building; 0 if it has no such rule on this map.
int LeastPoints(const ZonePlan& plan, const Building& building);

// By how many steps a way from its player's home misses the building's range.
int StepsOutOfRange(const Building& building, int steps);

// Whether the group's buildings must be exactly as many steps from their players.
bool IsExact(const ZonePlan& plan, const Building& first, int copies);

// Whether each player has a neutral town of their own, which should be nearer than any rival.
bool EachHasANeutralTown(const ZonePlan& plan, const Features& features);

bool AreEnemies(const ZonePlan& plan, int a, int b);

// How many seats round the ring the player's nearest enemy sits. Only players for whom this is the
// same can be equally far from one.
int SeatsToEnemy(const ZonePlan& plan, int player);

// The players whose figures must be alike: all but those with a handicap's riches.
std::vector<int> EqualPlayers(const ZonePlan& plan);

}  // namespace mapwright::strategy
