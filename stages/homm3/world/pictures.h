// The sprites of terrain, roads and rivers.
//
// A map file names a sprite for every tile, and the game draws it as it is: rims towards other
// terrains, and the arms of roads and rivers, are the writer's job. pictures.txtpb says what each
// sprite shows.
#pragma once

#include <cstdint>

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// Flags every land tile that has water among its eight neighbours, so that boats can land there.
void MarkCoasts(World& world);

// Whether some sprite shows this tile with its rims. None does unless the tile lies in a 2 x 2
// block of its terrain, and water and rock must not be pinched between two opposite corners.
bool HasPicture(const World& world, int cell);

// Chooses every terrain, road and river sprite. Decorated ground comes in patches. A tile without
// a picture gets a plain sprite.
void ChoosePictures(World& world, uint64_t seed);

// How many sprites there are; 0 for an unknown terrain.
int TerrainSpriteCount(Terrain terrain);
int RoadSpriteCount();
int RiverSpriteCount();

// How well the sprites of a map fit. The shares are from 0 to 1, and 0 is flawless.
struct PictureFit {
  double hard_edges = 0;    // Of the tiles on a terrain border, those with a plain sprite.
  double misfit_edges = 0;  // Of those that have or need a rim, those with it in a wrong corner.
  double misfit_roads = 0;  // Of the road tiles, those that do not join their neighbours.
  int thin_tiles = 0;       // Tiles in a strip one tile wide.
};
PictureFit JudgePictures(const World& world);

}  // namespace mapwright::homm3
