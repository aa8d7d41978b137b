// The figures of a report on a Heroes III map.
#pragma once

#include "proto/common.pb.h"
#include "stages/homm3/check/counterparts.h"
#include "stages/homm3/check/design.h"
#include "stages/homm3/check/timetable.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// Sizes, counts of objects by kind, and how well the sprites fit.
void AddMapFigures(const Board& board, const Measures& measures, v1::Report& report);

// Each player's distances and timetable. `design` is null for an imported map, which has no zones.
void AddPlayerFigures(const Board& board, const Measures& measures, const Timetable& timetable,
                      const Design* design, v1::Report& report);

// After AddPlayerFigures.
void AddCounterpartFigures(const Counterparts& counterparts, v1::Report& report);

// The spread of each of the players' figures, in the group of peers where it is widest.
void AddSpreadsAmongPeers(const Measures& measures, v1::Report& report);

}  // namespace mapwright::homm3
