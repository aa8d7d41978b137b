// The first generation: dungeons grown greedily, door by door, in the shape of their layout.
//
// Evolution from a lone start room adds a room or so in each generation, and leaves event rooms
// with no space behind them. Founders that already meet the brief avoid both.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/rooms/assembly.h"
#include "stages/dungeon/rooms/tile_set.h"

namespace mapwright::dungeon {

// A tree that meets the brief if it can, and is valid in any case. `assembly` is scratch space.
std::vector<Joint> GrowFounder(const TileSet& set, const Brief& brief, Assembly& assembly,
                               Random& random);

}  // namespace mapwright::dungeon
