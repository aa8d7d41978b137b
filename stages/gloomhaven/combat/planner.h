// Finds a character's best turn: which halves of which cards, in which order, and where to stand.
//
// It tries every top with every bottom on every hex in reach. A turn is worth what its actions do,
// less the danger of the hex, the way still to go, and the cards that it uses up.
#pragma once

#include <optional>
#include <vector>

#include "stages/gloomhaven/combat/appraisal.h"

namespace mapwright::gloomhaven::combat {

// A card played as one of its halves, or as the basic action.
struct Play {
  int card = -1;  // -1 for none.
  const Ability* half = nullptr;
};

struct TurnPlan {
  std::array<Play, 2> plays = {};  // In order.
  int to = kNoCell;
  bool jump = false;
  bool early = false;  // Whether it pays to act before the monsters.
};

class Planner {
 public:
  Planner(const Game& game, const Outlook& outlook, const Tactics& tactics)
      : game_(game), outlook_(outlook), tactics_(tactics), routes_(game.field) {}

  // Two cards from the hand, before the monsters' are drawn.
  TurnPlan ChooseCards(int hero);
  // How to play the two that were chosen.
  TurnPlan PlanTurn(int hero);
  // The rest of a turn: one of `choices`, which may be empty, and `move` more movement.
  TurnPlan Finish(int hero, std::span<const Play> choices, int move, bool jump);

 private:
  // A half with its worth on each spot.
  struct Row {
    const Ability* half = nullptr;
    int first = 0;  // Into `worths_`; -1 if it does nothing but move.
    float cost = 0;
  };
  // The best way to play two halves.
  struct Line {
    float worth = 0;
    int spot = 0;
    bool top_first = false;
  };
  struct Spot {
    Stance stance;
    int range = 0;
    std::array<int, 2> movement = {};  // On foot, and by a jump.
    std::array<float, 2> worth = {};   // Of ending there so.
    float spare = 0;  // Of each point of movement that is left on opening a door there.
    float hope = 0;   // Of a target for an attack that has none yet.
  };

  void Survey(int hero, int move, bool jump, bool choosing);
  float PlaceWorth(int hero, Spot& spot, bool choosing) const;
  Row Rate(const Ability& half, float hoped);
  Line BestLine(const Row& top, const Row& bottom) const;
  TurnPlan BestPair(int hero, Crowd cards, bool choosing);
  TurnPlan PlanOf(Play top, Play bottom, Line line) const;

  const Game& game_;
  const Outlook& outlook_;
  const Tactics& tactics_;
  Routes routes_;
  std::optional<Appraisal> appraisal_;
  int move_ = 0;
  float loss_cost_ = 0;
  std::vector<Spot> spots_;  // Nearest first, from the character's own hex.
  std::vector<float> worths_;
  Appraisal::Use use_;
};

}  // namespace mapwright::gloomhaven::combat
