// Monsters, and how strong they are.
#pragma once

#include "stages/core/random.h"
#include "stages/homm3/stock/yard.h"

namespace mapwright::homm3 {

class Guards {
 public:
  Guards(int dial, Random& random) : dial_(dial), random_(random) {}

  // A stack that a player should beat on about the day on which this level opens.
  Thing ForLevel(int level);
  // A stack that matches a treasure's worth. In the lowest zones it is a weak one.
  Thing ForWorth(int worth, int level);

  // Corresponding links, and corresponding mines, get the same stack.
  void PostAtLinks(Yard& yard);
  void PostAtMines(const strategy::Estate& estate, Yard& yard);
  // The victory's monster or artifact, and the grail.
  void PutGoals(const strategy::Estate& estate, Yard& yard);

 private:
  Thing OfValue(double value);

  int dial_;
  Random& random_;
};

}  // namespace mapwright::homm3
