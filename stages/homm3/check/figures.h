// The figures of a report on a Heroes III map.
#pragma once

#include "proto/common.pb.h"
#include "stages/homm3/check/plan.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {

// Sizes, counts of objects by kind, and how well the sprites fit.
void AddMapFigures(const Board& board, const Measures& measures, v1::Report& report);

// Each player's distances and timetable, and their spreads. `plan` is null for an imported map,
// which has no zones.
void AddPlayerFigures(const Board& board, const Measures& measures, const Plan* plan,
                      v1::Report& report);

}  // namespace mapwright::homm3
