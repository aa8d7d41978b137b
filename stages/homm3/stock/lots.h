// The parts of the map that must be stocked alike.
#pragma once

#include <vector>

#include "stages/core/random.h"
#include "stages/homm3/stock/draft.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::homm3 {

// A zone, or one player's side of a zone that several share.
struct Lot {
  struct Place {
    int points = 0;  // Movement points from the player's home, with native terrain free of penalty.
    int cell = 0;
  };
  // Places whose points differ by less may come in any order.
  static constexpr int kPointsInStep = 100;

  int zone = 0;
  int player = 0;
  bool owned = false;  // It is the player's own land, whose fights are theirs.
  Terrain terrain = Terrain::kGrass;
  bool underground = false;
  int faction = 0;                 // Of its dwellings and recruits.
  bool follows_lobby = false;      // That faction only stands in for the player's choice.
  std::vector<Place> places = {};  // Its free cells, nearest first.
};

// Lots that correspond, clockwise. None is empty.
using Lots = std::vector<Lot>;

// The lots of each group of corresponding zones. A zone that stands alone is cut into equal sides.
std::vector<Lots> DivideIntoLots(const strategy::ZonePlan& plan, const Draft& draft,
                                 Random& random);

// The terrain that the player crosses without penalty; for a lobby seat, its stand-in's.
std::optional<Terrain> HomeTerrain(const strategy::ZonePlan& plan, int player);

// From 0 (Castle) to 8 (Conflux), or kRandomFaction if there is none of this name.
int FactionNamed(std::string_view name);

}  // namespace mapwright::homm3
