// What the party as a whole is up to: where it is heading, and how much is left to do.
#pragma once

#include <vector>

#include "stages/gloomhaven/combat/game.h"
#include "stages/gloomhaven/combat/tactics.h"

namespace mapwright::gloomhaven::combat {

class Outlook {
 public:
  Outlook(const Game& game, const Tactics& tactics) : game_(game), tactics_(tactics) {}

  // Takes in what has changed.
  void Update();

  // Whether the party is heading for the monsters in play, and not for a door or its goal.
  bool fighting() const { return fighting_; }
  // The way from a cell to what it is heading for; 0 everywhere if it means to stay.
  int Steps(int cell) const { return steps_[cell]; }
  // In a fight, the door that is likely to be opened next; kNoCell if there is none.
  int next_door() const { return next_door_; }
  // Whether this character should open the door on that cell now.
  bool IsReadyFor(int door, int hero) const;
  // Whether a character who stands on an exit should take it.
  bool MayLeave(int hero) const;
  // The turns that each character will need to win.
  float turns_needed() const { return turns_needed_; }

 private:
  void FindHeading();
  void Spread();
  void EstimateTurns();

  const Game& game_;
  const Tactics& tactics_;
  int changes_ = -1;
  bool fighting_ = false;
  int monster_hp_ = 0;
  int next_door_ = kNoCell;
  float turns_needed_ = 0;
  std::vector<int> heading_;
  std::vector<int> spread_from_;
  Crowd spread_rooms_ = 0;
  std::vector<int> steps_;
  std::vector<int> queue_;
};

}  // namespace mapwright::gloomhaven::combat
