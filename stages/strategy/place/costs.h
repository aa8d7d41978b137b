// What the searches minimise.
#pragma once

#include <functional>
#include <vector>

#include "stages/strategy/place/search.h"

namespace mapwright::strategy {

using Cost = std::function<double(const Layout&)>;

// The least steps between two players' homes, as a share of the map's side.
inline constexpr double kEnemyShare = 0.25;

// For towns and goals, over the whole map: all players are equally far from their nearest rival,
// their next town and each corresponding town, and the next town is not a rival's.
Cost TownCost(const Ground& ground, const Problem& problem);

// For the other features of corresponding zones: the paper's three rules, and each role's wishes.
// `fields` has the steps from each of the players' `homes`.
Cost FeatureCost(const Ground& ground, const Problem& problem, const std::vector<int>& homes,
                 const std::vector<Field>& fields);

// A zone's entrances, in an order that is the same in all its copies.
std::vector<int> EntrancesOf(const Land& land, int zone);

bool AreEnemies(const ZonePlan& plan, int a, int b);

// How many seats round the ring the player's nearest enemy sits. Only players for whom this is the
// same can be equally far from one.
int SeatsToEnemy(const ZonePlan& plan, int player);

// The players whose figures must be alike: all but those with a handicap's riches.
std::vector<int> EqualPlayers(const ZonePlan& plan);

}  // namespace mapwright::strategy
