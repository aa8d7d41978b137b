// What the whole map has to give: room under the game's caps, and the artifacts, spells and heroes
// that are neither banned nor used up.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "stages/core/random.h"
#include "stages/homm3/stock/table.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

class Supply {
 public:
  static constexpr int kAnySubclass = -1;
  static constexpr int kKeyColours = 8;

  // The header must outlive it.
  Supply(const Header& header, bool has_water, Random& random);

  const Bans& bans() const { return header_.bans; }

  // How many more the game allows.
  int RoomFor(int object_class) const;
  int CountOf(int object_class, int subclass = kAnySubclass) const;
  void Take(const Template& look);

  // The artifact that wins the game, which then turns up nowhere else. Unset if all are banned.
  std::optional<int> DrawGoalArtifact();
  // One of a level from 1 to 4, and none of the `shunned`. None comes twice before all have come.
  std::optional<int> DrawArtifact(int level, std::span<const int> shunned);
  // A small artifact that lies nowhere else.
  std::optional<int> DrawQuestArtifact();
  std::optional<int> DrawSpell(int level);
  // What a box of spells holds.
  std::vector<int> SpellsOf(const Item& item) const;
  std::optional<int> DrawSkill(const Item& item);
  // So many prisoners, who are all of might or all of magic; empty if the taverns would run short.
  std::vector<int> DrawHeroes(int count);
  // A colour that no border guard has yet; unset after the eighth.
  std::optional<int> DrawKeyColour();

 private:
  // Cards that are dealt in turn, over and over.
  struct Deck {
    std::vector<int> cards;
    int next = 0;
  };
  static std::optional<int> Draw(Deck& deck, std::span<const int> shunned);

  const Header& header_;
  Random& random_;
  std::vector<int> by_class_;
  std::map<std::pair<int, int>, int> by_subclass_;
  std::map<int, Deck> artifacts_;  // By level.
  std::map<int, Deck> spells_;
  std::vector<int> quest_artifacts_;
  std::vector<int> heroes_;
  std::vector<int> key_colours_;
};

}  // namespace mapwright::homm3
