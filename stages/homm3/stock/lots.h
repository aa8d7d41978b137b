// The parts of the map that must be stocked alike.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/homm3/stock/yard.h"

namespace mapwright::homm3 {

// A zone, or one player's side of a zone that all share.
struct Lot {
  struct Place {
    int points = 0;  // Movement points from the player's home, with native terrain free of penalty.
    int cell = 0;
  };

  int zone = 0;
  int player = 0;
  Terrain terrain = Terrain::kGrass;
  std::vector<Place> places;  // Its free cells, nearest first.
};

// For each group of corresponding zones, its lots, clockwise.
std::vector<std::vector<Lot>> DivideIntoLots(const Yard& yard, Random& random);

// The entrance of each player's home town.
std::vector<int> HomesOf(const World& world);

}  // namespace mapwright::homm3
