// Which factions a neutral town may have.
//
// A town of a player's own faction is worth more to them than another. So corresponding towns are
// either all of their players' factions, or none is of the faction of anyone who may get there
// first.
#pragma once

#include <vector>

#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

using Factions = std::vector<const v1::Profile::Faction*>;

// The factions of the players who may be the nearest to the zone.
Factions FactionsNear(const ZonePlan& plan, int zone);

// The factions that are native to the terrain, but for those of `near`.
Factions StrangersOn(const v1::Profile& profile, int terrain, const Factions& near);

}  // namespace mapwright::strategy
