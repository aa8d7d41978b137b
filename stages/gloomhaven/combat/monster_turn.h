// The turns that nobody chooses: those of monsters, bosses and characters' summons.
#pragma once

#include <vector>

#include "stages/gloomhaven/combat/focus.h"
#include "stages/gloomhaven/combat/game.h"

namespace mapwright::gloomhaven::combat {

class MonsterTurns {
 public:
  explicit MonsterTurns(Game& game) : game_(game), focus_(game.field) {}

  // A monster plays its type's card, which must have been drawn. Ties are settled at random.
  void Take(int id);

 private:
  // What one figure has done so far in its turn.
  struct Turn {
    int id = 0;
    Elements consumed = 0;
    int moved = 0;
    bool has_targets = false;  // Whether its move has chosen those of its next attack.
    Crowd targets = 0;
    int struck = kNoCell;  // Where its last target stood.
  };

  void ConsumeFor(Troop& troop);
  void Perform(Turn turn, const Ability& card);
  // Where it goes and whom it then hits. `attack` is null if it has none to move for.
  Move Decide(int id, int move, Gait gait, const Action* attack);
  void Advance(Turn& turn, const Action& move, const Action* attack);
  void Attack(Turn& turn, const Action& action);
  void Summon(const Turn& turn, const Action& action);
  void Special(const Turn& turn, const Action& action);
  void OpenNextDoor(const Turn& turn);
  void ControlMind(int id);
  Crowd Patients(int id, const Action& action) const;
  int Amount(int id, const Action& action) const;

  Game& game_;
  Focus focus_;
  std::vector<Enemy> enemies_;
};

}  // namespace mapwright::gloomhaven::combat
