// Seas, shores and caves.
#pragma once

#include "stages/core/random.h"
#include "stages/strategy/project/embedding.h"
#include "stages/strategy/project/regions.h"

namespace mapwright::strategy {

// Widens the sea to its planned area, with a channel between any two lands that only it links.
void CarveSea(Regions& regions, Random& random);

// Digs each underground zone out of the rock: tunnels to below its neighbours, and halls around.
void CarveCaves(const Embedding& embedding, Regions& regions, Random& random);

// Gives the water zone a patch of dry shore around a cell on the land zone's coast.
void CarveShore(int cell, int land, int water, Regions& regions);

}  // namespace mapwright::strategy
