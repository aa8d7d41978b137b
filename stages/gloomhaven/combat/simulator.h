// Plays whole games of a scenario.
//
//   MW_ASSIGN_OR_RETURN(const Arena arena, MakeArena(scenario, board));
//   Simulator simulator(arena, /*level=*/1);
//   const Result result = simulator.Play(classes, random);
//
// The same arena, classes and random numbers give the same game. Every game ends, since each round
// uses up cards. docs/gloomhaven-playtest.md lists what is simplified.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "stages/gloomhaven/combat/monster_turn.h"
#include "stages/gloomhaven/combat/party.h"

namespace mapwright::gloomhaven::combat {

struct Result {
  // A character who was exhausted.
  struct Fall {
    int cell = 0;
    bool out_of_cards = false;
  };

  bool won = false;
  bool out_of_time = false;
  int rounds = 0;
  absl::InlinedVector<Fall, kMaxParty> falls = {};
  // In a lost game, the room in which the party's last fight or march ended.
  int room = 0;
};

// For each character, the cells entered in order.
using Trails = std::array<std::vector<int>, kMaxParty>;

class Simulator {
 public:
  // The arena and the tactics must outlive the simulator. `level` is the scenario's, 0 to 7; the
  // party is the same at all.
  Simulator(const Arena& arena, int level, const Tactics& tactics = kTactics);
  Simulator(const Simulator&) = delete;

  // `classes` are 2 to 4 different indices into the tables' classes.
  Result Play(std::span<const int> classes, Random& random, Trails* trails = nullptr);

 private:
  void BeginRound();
  // Lets the next figure act; returns whether there was one.
  bool NextTurn();
  void EndRound();
  bool IsWon() const;
  bool IsLost() const;

  Game game_;
  Party party_;
  MonsterTurns monster_turns_;
};

}  // namespace mapwright::gloomhaven::combat
