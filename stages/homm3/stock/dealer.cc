#include "stages/homm3/stock/dealer.h"

#include <algorithm>

#include "stages/core/scores.h"
#include "stages/homm3/stock/fitting.h"
#include "stages/homm3/stock/mirror_ways.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

// How far from the wanted distance a good-looking place may be, in movement points.
constexpr int kChoosyPoints = 250;
constexpr double kMostAmends = 350;
constexpr int kPlotReach = 2;

}  // namespace

Thing Dealer::Numbered(Thing thing, int place_in_order) const {
  thing.origin = origins_ + 1 + place_in_order;
  return thing;
}

bool Dealer::Record(bool dealt, int worth, int things) {
  (dealt ? worth_ : left_out_) += worth;
  origins_ += dealt ? things : 0;
  return dealt;
}

std::optional<int> Dealer::PutNear(const Lot& lot, int seat, int points, int sides,
                                   const Attempt& attempt) {
  const std::vector<Lot::Place>& places = lot.places;
  const auto band = [&](int value) {
    return static_cast<int>(
        std::partition_point(places.begin(), places.end(),
                             [&](const Lot::Place& place) { return place.points / 100 < value; }) -
        places.begin());
  };
  const int middle = random_.Between(band(points / 100), band(points / 100 + 1));
  const int first_side = random_.Below(sides);
  for (const bool choosy : {true, false}) {
    for (int below = middle - 1, above = middle; below >= 0 || above < Count(places);) {
      const bool up = below < 0 || (above < Count(places) &&
                                    places[above].points - points < points - places[below].points);
      const Lot::Place& place = places[up ? above++ : below--];
      if (choosy && std::abs(place.points - points) > kChoosyPoints) break;
      for (int side = 0; side < sides && yard_.IsFree(place.cell); ++side) {
        if (attempt(seat, place.cell, (first_side + side) % sides, choosy)) return place.points;
      }
    }
  }
  return std::nullopt;
}

bool Dealer::Deal(const std::vector<Lot>& lots, int worth, int sides, const Attempt& attempt) {
  if (yard_.land().plan.turns > 1) return DealTurned(lots, sides, attempt);
  const Yard::Moment start = yard_.Now();
  Account& account = accounts_[{lots[0].zone, Count(lots)}];
  account.moments.resize(lots.size());
  // One lot chooses freely. The others follow the distance that it found, and make up for earlier
  // things that had to lie nearer or farther.
  const int leader = random_.Below(Count(lots));
  std::vector<int> found(lots.size());
  for (int i = 0; i < Count(lots); ++i) {
    const int seat = (leader + i) % Count(lots);
    const double debt = (account.moments[leader] - account.moments[seat]) / std::max(worth, 1);
    const int wanted =
        i == 0 ? random_.Pick(lots[seat].places).points
               : found[leader] + static_cast<int>(std::clamp(debt, -kMostAmends, kMostAmends));
    const std::optional<int> points = PutNear(lots[seat], seat, wanted, sides, attempt);
    if (!points) {
      yard_.GoBack(start);
      return false;
    }
    found[seat] = *points;
  }
  account.worth += worth;
  for (int seat = 0; seat < Count(lots); ++seat)
    account.moments[seat] += static_cast<double>(worth) * found[seat];
  return true;
}

double Dealer::DistanceSpread() const {
  double spread = 0;
  for (const auto& [key, account] : accounts_)
    spread += Spread(account.moments) * account.worth / std::max(worth_, 1.0);
  return spread;
}

bool Dealer::DealTurned(const std::vector<Lot>& lots, int sides, const Attempt& attempt) {
  const strategy::Plan& plan = yard_.land().plan;
  std::vector<Lot::Place> places = lots[0].places;
  random_.Shuffle(places);
  const Yard::Moment start = yard_.Now();
  for (const bool choosy : {true, false}) {
    for (const Lot::Place& place : places) {
      for (int side = 0; side < sides; ++side) {
        int seat = 0;
        while (seat < Count(lots) && attempt(seat, plan.TurnCell(place.cell, seat),
                                             (side + seat * 4 / plan.turns) % 4, choosy))
          ++seat;
        if (seat == Count(lots)) return true;
        yard_.GoBack(start);
      }
    }
  }
  return false;
}

// A building cannot be turned, so each copy stands near where the turn puts it, as many steps away.
bool Dealer::DealInPlots(const std::vector<Lot>& lots, const Order& order, const Attempt& attempt) {
  const strategy::Plan& plan = yard_.land().plan;
  const MirrorWays ways(yard_);
  const auto put = [&](int seat, int doorstep, int steps) {
    const Yard::Moment before = yard_.Now();
    if (!yard_.IsFree(doorstep) || yard_.land().zones[doorstep] != lots[seat].zone) return 0;
    const int door = doorstep + (order.things[seat].shape->Entrance().y - 1) * plan.shape.width;
    if (door < 0 ||
        (steps > 0 && std::abs(ways.StepsTo(lots[seat].player, doorstep) - steps) > 2) ||
        !attempt(seat, doorstep, 0, false))
      return 0;
    const int found =
        ways.ReserveWayInto(lots[seat].player, door, *order.things[seat].shape, yard_);
    if (found > 0 && (steps == 0 || found == steps)) return found;
    yard_.GoBack(before);
    return 0;
  };
  std::vector<Lot::Place> places = lots[0].places;
  random_.Shuffle(places);
  const Yard::Moment start = yard_.Now();
  for (const Lot::Place& place : places) {
    const int steps = put(0, place.cell, 0);
    bool dealt = steps > 0;
    for (int seat = 1; seat < Count(lots) && dealt; ++seat) {
      dealt = false;
      const Point doorstep = plan.Turn(plan.shape.At(place.cell) - Point{0, 1}, seat) + Point{0, 1};
      for (int reach = 0; reach <= kPlotReach; ++reach) {
        strategy::ForNear(plan.shape, doorstep, reach, [&](int cell) {
          dealt = dealt || (KingDistance(plan.shape.At(cell), doorstep) == reach &&
                            put(seat, cell, steps) > 0);
        });
      }
    }
    if (dealt) return true;
    yard_.GoBack(start);
  }
  return false;
}

bool Dealer::DealNook(const std::vector<Lot>& lots, const std::vector<Order>& loot) {
  int worth = 0;
  std::vector<std::vector<Thing>> things(lots.size());
  for (int i = 0; i < Count(loot); ++i) {
    worth += loot[i].value();
    for (int seat = 0; seat < Count(lots); ++seat)
      things[seat].push_back(Numbered(loot[i].things[seat], i + 1));
  }
  const Thing guard =
      Numbered(guards_.ForWorth(worth, yard_.land().plan.zones[lots[0].zone].level));
  const bool dealt = Deal(lots, worth, 4, [&](int seat, int cell, int side, bool choosy) {
    return PutNook(yard_, guard, things[seat], cell, side, choosy);
  });
  return Record(dealt, worth, Count(loot) + 1);
}

bool Dealer::DealBuilding(const std::vector<Lot>& lots, const Order& order) {
  const strategy::Plan& plan = yard_.land().plan;
  std::optional<Thing> guard;
  if (order.guarded)
    guard = Numbered(guards_.ForWorth(order.value(), plan.zones[lots[0].zone].level), 1);
  std::vector<Thing> things;
  things.reserve(lots.size());
  for (const Thing& thing : order.things) things.push_back(Numbered(thing));
  const Attempt attempt = [&](int seat, int cell, int /*side*/, bool choosy) {
    return PutBuilding(yard_, things[seat], guard, cell, plan.turns == 1, choosy);
  };
  return Record(
      plan.turns > 1 ? DealInPlots(lots, order, attempt) : Deal(lots, order.value(), 1, attempt),
      order.value(), 2);
}

bool Dealer::DealPickup(const std::vector<Lot>& lots, const Order& order) {
  std::vector<Thing> things;
  things.reserve(lots.size());
  for (const Thing& thing : order.things) things.push_back(Numbered(thing));
  const bool dealt =
      Deal(lots, order.value(), 1, [&](int seat, int cell, int /*side*/, bool choosy) {
        return PutPickup(yard_, things[seat], cell, choosy);
      });
  return Record(dealt, order.value(), 1);
}

}  // namespace mapwright::homm3
