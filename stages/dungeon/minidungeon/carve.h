// A level that is connected by construction, for requests that random tiles hardly ever meet.
#pragma once

#include "stages/core/random.h"
#include "stages/dungeon/minidungeon/genome.h"

namespace mapwright::dungeon {

// Digs a winding way from the entrance to the exit, if it can of `least_way` tiles or more, and
// then side passages, in rock of which at least the share `least_walls` stays. Monsters stand in
// the side passages as far as those reach. The open tiles must suffice for the pieces.
Genome CarvedGenome(const Shape& shape, const Haul& stock, double least_walls, int least_way,
                    Random& random);

}  // namespace mapwright::dungeon
