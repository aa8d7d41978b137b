// Mountains, trees and all else that stands up from the ground, seen from the south and lit from
// the west.
#pragma once

#include <vector>

#include "render/land/land.h"

namespace mapwright::render {

struct Sprite {
  Cover cover = Cover::kForest;
  Ground ground = Ground::kGrass;
  int width = 1;  // In cells. Only mountains, hills and craters take more than one.
  int height = 1;
  int variant = 0;
  Vec foot = {};  // The middle of its base.
};

// Covers the level's blocked cells with sprites, large ones first, and lists them back to front.
std::vector<Sprite> PlanScenery(const Land& land, int level);

void DrawSprite(Canvas& canvas, const Sprite& sprite);

}  // namespace mapwright::render
