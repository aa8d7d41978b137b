// A procedural persona: what it wants, and how it picks its next step.
//
// After Liapis, Holmgård, Yannakakis and Togelius, "Procedural Personas as Critics for Dungeon
// Generation", 2015. The stored form is v1::Persona.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "stages/dungeon/simulator/board.h"

namespace mapwright::dungeon {

// Each strategy heads for the nearest target of one kind. A safe one goes round all that hurts.
inline constexpr int kStrategies = 7;
inline constexpr std::array<std::string_view, kStrategies> kStrategyNames = {
    "monster", "treasure", "safe-treasure", "potion", "safe-potion", "exit", "safe-exit"};

// The steps to each strategy's target, or kOutOfReach.
using Distances = std::array<int, kStrategies>;
inline constexpr int kOutOfReach = -1;

struct Perceptron {
  double bias = 0;
  double hit_points = 0;
  std::array<double, kStrategies> distances = {};
};

struct Controller {
  std::array<Perceptron, kStrategies> perceptrons = {};
};

enum class Ending : uint8_t {
  kExit,
  kDeath,
  kDithered,  // It came back to a cell with nothing changed, so it would circle for ever.
  kStuck,     // Nothing was left in reach, not even the exit.
};
inline constexpr std::array<std::string_view, 4> kEndingNames = {"exit", "death", "dithered",
                                                                 "stuck"};

// What came of one playthrough.
struct Outcome {
  Ending ending = Ending::kStuck;
  Haul haul;
  int explored = 1;  // Different cells stood on, the entrance included.
  int actions = 0;   // Steps.
  int damage = 0;    // Hit points lost.
  int hit_points = kFullHealth;
  int fewest_hit_points = kFullHealth;  // At any time.
};

// What each event is worth. The last three are losses.
struct Utility {
  double monster = 0;
  double treasure = 0;
  double potion = 0;
  double exit = 0;
  double death = 0;
  double damage = 0;
  double action = 0;

  // An outcome's worth, from 0 for the worst to 1 for the best that a dungeon with `stock` could
  // offer: the paper's equations 2 and 3 for any weights. Steps do not count.
  double Rating(const Outcome& outcome, const Haul& stock) const;
  // The rating less the cost of the steps, on the same scale. Training maximises this.
  double Reward(const Outcome& outcome, const Haul& stock) const;
};

struct Persona {
  std::string name;
  Utility utility;
  Controller controller;
};

}  // namespace mapwright::dungeon
