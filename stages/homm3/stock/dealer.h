// Deals things out to corresponding lots: each gets one, at a like distance, or none does.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "stages/homm3/stock/bill.h"
#include "stages/homm3/stock/guards.h"

namespace mapwright::homm3 {

class Dealer {
 public:
  Dealer(Yard& yard, Guards& guards, Random& random)
      : yard_(yard), guards_(guards), random_(random) {}

  // Each returns whether it found room in every lot.
  bool DealNook(const std::vector<Lot>& lots, const std::vector<Order>& loot);
  bool DealBuilding(const std::vector<Lot>& lots, const Order& order);
  bool DealPickup(const std::vector<Lot>& lots, const Order& order);

  // Each lot's things lie at a mean distance, by worth. This is (max - min) / mean of those over
  // corresponding lots, as a mean by worth over the map.
  double DistanceSpread() const;
  // The share of the worth that was asked for and found no room.
  double ShareLeftOut() const { return left_out_ == 0 ? 0 : left_out_ / (left_out_ + worth_); }

 private:
  // Tries to put the thing of the lot at `seat` by a free cell, facing kSides[side].
  using Attempt = std::function<bool(int seat, int cell, int side, bool choosy)>;

  bool Deal(const std::vector<Lot>& lots, int worth, int sides, const Attempt& attempt);
  std::optional<int> PutNear(const Lot& lot, int seat, int points, int sides,
                             const Attempt& attempt);
  bool DealTurned(const std::vector<Lot>& lots, int sides, const Attempt& attempt);
  bool DealInPlots(const std::vector<Lot>& lots, const Order& order, const Attempt& attempt);
  Thing Numbered(Thing thing, int place_in_order = 0) const;
  bool Record(bool dealt, int worth, int things);

  Yard& yard_;
  Guards& guards_;
  Random& random_;
  int origins_ = 0;
  double worth_ = 0;
  struct Account {
    double worth = 0;
    std::vector<double> moments;  // For each lot, the sum of worth times movement points.
  };
  std::map<std::pair<int, int>, Account> accounts_;  // By first zone and number of lots.
  double left_out_ = 0;
};

}  // namespace mapwright::homm3
