// The faults that any Heroes III map can have, whoever made it.
#pragma once

#include "stages/homm3/check/faults.h"
#include "stages/homm3/world/measure.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Of an imported file: bytes_missing, bytes_left_over, first_templates, template_mismatch and
// duplicate_identifier.
void CheckFile(const World& world, Faults& faults);

// terrain_sprite, road_sprite and river_sprite.
void CheckSprites(const World& world, Faults& faults);

// outside_map and covered_entrance.
void CheckObjects(const World& world, Faults& faults);

// main_town, no_players, player_cut_off and unreachable.
void CheckReach(const World& world, const Measures& measures, Faults& faults);

// Whether some player can get to the cell, fights allowed.
bool AnyoneReaches(const Measures& measures, int cell);
bool AnyoneReaches(const Measures& measures, const World& world, const Object& object);

}  // namespace mapwright::homm3
