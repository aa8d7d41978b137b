// Deals piles out to corresponding lots: each gets one, at a like distance, or none does.
//
// Successive piles go to different depths of a lot, and there to where the fewest others are near.
// Within the opening's ride, copies lie equally many movement points from their players. Further
// out they lie equally deep in their lots, so that a long lot is filled to its end. On a mirror map
// they lie where the turn puts them, and buildings equally many steps away, as near there as can
// be.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "stages/homm3/stock/kept_steps.h"
#include "stages/homm3/stock/layout.h"
#include "stages/homm3/stock/lots.h"

namespace mapwright::homm3 {

// How far a hero rides in the first two days, in movement points.
inline constexpr int kOpeningRide = 2 * 1560;

class Dealer {
 public:
  Dealer(const strategy::ZonePlan& plan, Draft& draft, Random& random)
      : plan_(plan), draft_(draft), random_(random), crowd_(draft.shape()) {}

  // Returns whether it found room in every lot. `opens_early` says that players get there in the
  // opening. The things of each pile get the same origins.
  bool Deal(const Lots& lots, bool opens_early, Piles piles);
  // For one lot alone, at a depth from 0 (nearest) to 1.
  bool DealAlone(const Lot& lot, const Pile& pile, double depth);

  // Each lot's things lie at a mean distance, by worth. This is (max - min) / mean of those over
  // corresponding lots, as a mean by worth over the map.
  double DistanceSpread() const;

 private:
  // What some lots have got so far.
  struct Account {
    double depth = 0;  // Of the last pile.
    double worth = 0;
    // For each lot, the sum of worth times movement points: within the opening's ride, and beyond.
    std::array<std::vector<double>, 2> moments;
  };
  // Tries to put a pile at a mouth, facing kSides[side].
  using Attempt = std::function<bool(int mouth, int side)>;

  const std::vector<Layout>& LayoutsOf(const Pile& pile);
  std::optional<Lot::Place> Search(const Lot& lot, const Pile& pile, int points,
                                   const Attempt& attempt);
  std::optional<Lot::Place> PutNear(const Lot& lot, const Pile& pile, int points);
  bool PutAt(const Pile& pile, int mouth, int side);
  bool DealApart(const Lots& lots, bool opens_early, const Piles& piles, Account& account);
  bool PutTurned(const Piles& piles, int mouth, int side);
  bool PutInPlots(const Lots& lots, const Piles& piles, int mouth, int reach);
  int TurnedSide(int side, int turns) const;
  void NoteCrowd(Draft::Moment since);

  const strategy::ZonePlan& plan_;
  Draft& draft_;
  Random& random_;
  Grid<uint16_t> crowd_;  // Grows with the things nearby.
  int origins_ = 0;
  std::map<std::pair<int, int>, Account> accounts_;  // By first zone and number of lots.
  // By the guard's class, the building and the number of pickups; one for each side.
  std::map<std::tuple<int, const Template*, int>, std::vector<Layout>> layouts_;
  std::optional<KeptSteps> steps_;  // From a mirror map's first building on.
};

}  // namespace mapwright::homm3
