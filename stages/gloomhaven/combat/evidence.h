// What games against one set of monsters say about the win rate against a heavier or lighter one.
//
// The win rate is taken to fall along one S-shaped curve as the load grows. Games are pooled along
// that curve, and count for less the more their load differs.
#pragma once

#include <vector>

#include "stages/gloomhaven/combat/trials.h"

namespace mapwright::gloomhaven::combat {

class Evidence {
 public:
  struct Estimate {
    double rate = 0;
    double error = 0;  // One standard error.
  };

  // Until it has games, it goes by this guess at the load under which half of them are won.
  explicit Evidence(double even_load) : even_load_(even_load) {}

  void Add(double load, const Tally& tally);
  Estimate At(double load) const;
  // The load that should give this rate, judging from `load`.
  double LoadFor(double rate, double load) const;

 private:
  struct Sample {
    double load = 0;
    double games = 0;
    double wins = 0;
  };

  double Ease(double load) const;

  double even_load_;
  std::vector<Sample> samples_;
};

}  // namespace mapwright::gloomhaven::combat
