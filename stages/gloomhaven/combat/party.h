// The characters' side of a round: choosing cards, resting, and taking turns.
#pragma once

#include "stages/gloomhaven/combat/planner.h"

namespace mapwright::gloomhaven::combat {

class Party {
 public:
  Party(Game& game, const Tactics& tactics)
      : game_(game),
        tactics_(tactics),
        outlook_(game, tactics),
        planner_(game, outlook_, tactics),
        routes_(game.field) {}

  // Each character chooses two cards or a long rest, or is exhausted. Short rests are taken here,
  // since nothing happens between the end of a round and this.
  void ChooseCards();
  void TakeTurn(int hero);

 private:
  // What is left of a turn's movement.
  struct Stride {
    int left = 0;
    bool jump = false;
  };

  bool WantsLongRest(int hero) const;
  void Rest(int hero);
  void PlayCards(int hero);
  void Perform(int hero, Play play, const TurnPlan& plan, int pooled, Stride& stride);
  void Walk(int hero, const TurnPlan& plan, Stride& stride);
  void Act(int hero, const Action& printed, int came_from);
  void Attack(int hero, const Appraisal& appraisal, Crowd targets);
  void DrinkIfHurt(int hero);
  void Discard(int hero, Play play);
  void Loot(int cell, int range);

  Game& game_;
  const Tactics& tactics_;
  Outlook outlook_;
  Planner planner_;
  Routes routes_;
  Appraisal::Use use_;
};

}  // namespace mapwright::gloomhaven::combat
