// The guards whose places the earlier stages have settled: those of links, mines and the goal.
#pragma once

#include <absl/status/status.h>

#include <vector>

#include "stages/core/scores.h"
#include "stages/homm3/stock/dealer.h"
#include "stages/homm3/stock/orders.h"
#include "stages/strategy/model/land.h"

namespace mapwright::homm3 {

class Posts {
 public:
  Posts(const strategy::Land& land, Dials dials, Draft& draft, Muster& muster, Supply& supply)
      : land_(land), dials_(dials), draft_(draft), muster_(muster), supply_(supply) {}

  // Corresponding links get corresponding stacks. A template's link may have none, or a border
  // guard.
  void GuardLinks(Scores& scores);
  // By zone, the hardest fight on the easiest way from a start. It needs the links' guards.
  std::vector<int> Tolls() const;
  // The victory's monster or artifact, and the grail.
  absl::Status PutGoals(const strategy::PlacedPieces& placed);
  void GuardMines(const strategy::PlacedPieces& placed, const std::vector<int>& tolls);
  // In a template's zones, up to three heaps of its resource lie beside a mine, as in the game.
  void HeapAtMines(const strategy::PlacedPieces& placed, Random& random);
  // A keymaster on each side of a link's border guard that a player gets to without passing it.
  absl::Status PitchTents(const std::vector<LotGroup>& groups, Dealer& dealer) const;

 private:
  int GuardValueOf(int link) const;
  Encounter EncounterAt(int link) const;
  void LockLink(int link, int colour);
  bool IsReachedWithout(int zone, int link) const;

  const strategy::Land& land_;
  Dials dials_;
  Draft& draft_;
  Muster& muster_;
  Supply& supply_;
  std::vector<int> link_values_;
  std::vector<std::pair<int, int>> locks_;  // A link, and its border guard's colour.
};

}  // namespace mapwright::homm3
