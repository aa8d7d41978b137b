#include "stages/homm3/stock/dealer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "stages/core/scores.h"
#include "stages/homm3/stock/fitting.h"

namespace mapwright::homm3 {
namespace {

// Depths that advance by the golden ratio stay evenly spread, however many there are.
constexpr double kDepthStep = 0.6180339887;
// What a blemish, and a unit of crowd, weigh against a movement point off the wanted distance.
constexpr int kBlemishCost = 50;
constexpr int kCrowdCost = 12;
constexpr int kCrowdReach = 4;
// So many places are compared at first, and twice as many each time that none serves.
constexpr int kFirstBatch = 32;
constexpr int kMostAttempts = 150;
// The most movement points by which a pile makes up for others that had to lie nearer or farther.
constexpr double kMostAmends = 350;
// How far a mirror map's building may stand from where the turn puts it, and after how many places
// that fail it may stand anywhere in its lot.
constexpr int kPlotReach = 5;
constexpr int kNearAttempts = 15;
// The most steps between a building's mouth and its door.
constexpr int kLongestWayIn = 2;

int PointsAtDepth(const Lot& lot, double depth) {
  return lot.places[std::min(static_cast<int>(depth * Count(lot.places)), Count(lot.places) - 1)]
      .points;
}

// The index of the first place that is at least so many whole steps away.
int FirstAtSteps(const Lot& lot, int steps) {
  const auto is_nearer = [&](const Lot::Place& place) {
    return place.points / Lot::kPointsInStep < steps;
  };
  return static_cast<int>(std::partition_point(lot.places.begin(), lot.places.end(), is_nearer) -
                          lot.places.begin());
}

// On a map whose underground copies the surface, the seat of the lot below this one; else kNone.
int SeatBelow(const strategy::ZonePlan& plan, const Lots& lots, int seat) {
  if (plan.graph == nullptr || !plan.graph->twin_levels()) return strategy::kNone;
  for (int below = 0; below < Count(lots); ++below) {
    if (lots[below].zone == lots[seat].zone + Count(plan.zones) / 2 &&
        lots[below].places.size() == lots[seat].places.size())
      return below;
  }
  return strategy::kNone;
}

// Returns the last origin given.
int Number(Pile& pile, int origin) {
  if (pile.guard) pile.guard->origin = ++origin;
  if (pile.building) pile.building->origin = ++origin;
  for (Thing& pickup : pile.pickups) pickup.origin = ++origin;
  return origin;
}

}  // namespace

const std::vector<Layout>& Dealer::LayoutsOf(const Pile& pile) {
  std::vector<Layout>& layouts =
      layouts_[{pile.guard ? pile.guard->shape->object_class : 0,
                pile.building ? pile.building->shape : nullptr, Count(pile.pickups)}];
  const int sides = pile.building ? 1 : Count(kSides);
  while (Count(layouts) < sides) layouts.push_back(LayOut(pile, Count(layouts)));
  return layouts;
}

std::optional<Lot::Place> Dealer::Search(const Lot& lot, const Pile& pile, int points,
                                         const Attempt& attempt) {
  struct Spot {
    int cost = 0;
    Lot::Place place;
    int side = 0;
  };
  const std::vector<Lot::Place>& places = lot.places;
  const std::vector<Layout>& layouts = LayoutsOf(pile);
  const int sides = pile.guard || pile.pickups.size() > 1 ? Count(layouts) : 1;
  const int steps = points / Lot::kPointsInStep;
  int above = random_.Between(FirstAtSteps(lot, steps), FirstAtSteps(lot, steps + 1));
  int below = above - 1;
  const int first_side = random_.Below(sides);
  int attempts = 0;
  std::vector<Spot> spots;
  for (int batch = kFirstBatch; below >= 0 || above < Count(places); batch *= 2) {
    spots.clear();
    for (int seen = 0; seen < batch && (below >= 0 || above < Count(places));) {
      const bool up = below < 0 || (above < Count(places) &&
                                    places[above].points - points < points - places[below].points);
      const Lot::Place& place = places[up ? above++ : below--];
      if (!draft_.IsFree(place.cell)) continue;
      ++seen;
      for (int turn = 0; turn < sides; ++turn) {
        const int side = (first_side + turn) % sides;
        if (const std::optional<int> blemishes =
                Blemishes(draft_, pile, layouts[side], place.cell)) {
          spots.push_back({kBlemishCost * *blemishes + kCrowdCost * crowd_[place.cell] +
                               std::abs(place.points - points),
                           place, side});
        }
      }
    }
    std::stable_sort(spots.begin(), spots.end(),
                     [](const Spot& a, const Spot& b) { return a.cost < b.cost; });
    for (const Spot& spot : spots) {
      if (attempt(spot.place.cell, spot.side)) return spot.place;
      if (++attempts == kMostAttempts) return std::nullopt;
    }
  }
  return std::nullopt;
}

std::optional<Lot::Place> Dealer::PutNear(const Lot& lot, const Pile& pile, int points) {
  const std::vector<Layout>& layouts = LayoutsOf(pile);
  return Search(lot, pile, std::max(points, 0),
                [&](int mouth, int side) { return Put(draft_, pile, layouts[side], mouth); });
}

bool Dealer::PutAt(const Pile& pile, int mouth, int side) {
  const Layout& layout = LayoutsOf(pile)[side];
  return Blemishes(draft_, pile, layout, mouth) && Put(draft_, pile, layout, mouth);
}

// One lot leads, and the others follow the distance that it found.
bool Dealer::DealApart(const Lots& lots, bool opens_early, const Piles& piles, Account& account) {
  std::vector<int> seats(lots.size());
  std::iota(seats.begin(), seats.end(), 0);
  for (int seat = 0; seat < Count(lots); ++seat) std::erase(seats, SeatBelow(plan_, lots, seat));
  std::swap(seats[0], seats[random_.Below(Count(seats))]);
  std::vector<int> found(lots.size());
  const auto put = [&](int seat, int points) {
    const int below = SeatBelow(plan_, lots, seat);
    const std::vector<Layout>& layouts = LayoutsOf(piles[seat]);
    const Draft::Moment before = draft_.Now();
    const std::optional<Lot::Place> place =
        Search(lots[seat], piles[seat], std::max(points, 0), [&](int mouth, int side) {
          const int twin = mouth + draft_.shape().width * draft_.shape().height;
          if (Put(draft_, piles[seat], layouts[side], mouth) &&
              (below == strategy::kNone ||
               (twin < draft_.shape().cells() && PutAt(piles[below], twin, side))))
            return true;
          draft_.GoBack(before);
          return false;
        });
    if (place) found[seat] = place->points;
    if (below != strategy::kNone) found[below] = found[seat];
    return place.has_value();
  };

  const int leader = seats[0];
  if (!put(leader, PointsAtDepth(lots[leader], account.depth))) return false;
  const bool in_opening = opens_early && found[leader] < kOpeningRide;
  const double depth = 1.0 * FirstAtSteps(lots[leader], found[leader] / Lot::kPointsInStep) /
                       Count(lots[leader].places);
  const int worth = std::max(piles[0].Value(), 1);
  std::vector<double>& moments = account.moments[in_opening ? 0 : 1];
  for (const int seat : std::span(seats).subspan(1)) {
    const int nearest = opens_early ? kOpeningRide : 0;
    const int like =
        in_opening ? found[leader] : std::max(PointsAtDepth(lots[seat], depth), nearest);
    const double amends =
        std::clamp((moments[leader] - moments[seat]) / worth, -kMostAmends, kMostAmends);
    if (!put(seat, like + static_cast<int>(amends))) return false;
  }
  account.worth += worth;
  for (int seat = 0; seat < Count(lots); ++seat) moments[seat] += 1.0 * worth * found[seat];
  return true;
}

int Dealer::TurnedSide(int side, int turns) const {
  const Point middle = {1, 1};
  return PlaceOf(kSides, plan_.Turn(middle + kSides[side], turns) - plan_.Turn(middle, turns));
}

bool Dealer::PutTurned(const Piles& piles, int mouth, int side) {
  for (int seat = 0; seat < Count(piles); ++seat) {
    if (!PutAt(piles[seat], plan_.TurnCell(mouth, seat), TurnedSide(side, seat))) return false;
  }
  return true;
}

bool Dealer::PutInPlots(const Lots& lots, const Piles& piles, int mouth, int reach) {
  const Shape& shape = draft_.shape();
  std::optional<int> wanted;
  const auto put = [&](int seat, int cell) {
    const Pile& pile = piles[seat];
    const int player = lots[seat].player;
    const Draft::Moment before = draft_.Now();
    if (!PutAt(pile, cell, 0)) return false;
    const int door = shape.Index(shape.At(cell) + LayoutsOf(pile)[0].doors[0]);
    if (steps_->Allows(draft_, player, before)) {
      const std::optional<int> steps =
          steps_->ReserveWayIn(draft_, player, *pile.building->shape, door);
      if (!wanted) wanted = steps;
      if (steps && steps == wanted) return true;
    }
    draft_.GoBack(before);
    return false;
  };
  if (!put(0, mouth)) return false;
  const Point door = shape.At(mouth) + LayoutsOf(piles[0])[0].doors[0];
  for (int seat = 1; seat < Count(lots); ++seat) {
    const Point image = plan_.Turn(door, seat) - LayoutsOf(piles[seat])[0].doors[0];
    std::vector<std::pair<int, int>> mouths;  // The distance from the image, and the cell.
    for (const Lot::Place& place : lots[seat].places) {
      if (std::abs(steps_->To(lots[seat].player, place.cell) - *wanted) > kLongestWayIn) continue;
      if (const int away = KingDistance(shape.At(place.cell), image); away <= reach)
        mouths.emplace_back(away, place.cell);
    }
    std::sort(mouths.begin(), mouths.end());
    if (std::none_of(mouths.begin(), mouths.end(),
                     [&](const std::pair<int, int>& near) { return put(seat, near.second); }))
      return false;
  }
  return true;
}

void Dealer::NoteCrowd(Draft::Moment since) {
  const Shape& shape = draft_.shape();
  for (const Thing& thing : std::span(draft_.things()).subspan(since.things)) {
    const Point at = shape.At(thing.cell);
    for (int dy = -kCrowdReach; dy <= kCrowdReach; ++dy) {
      for (int dx = -kCrowdReach; dx <= kCrowdReach; ++dx) {
        const Point near = at + Point{dx, dy};
        if (shape.Contains(near)) crowd_[near] += kCrowdReach + 1 - KingDistance(near, at);
      }
    }
  }
}

bool Dealer::Deal(const Lots& lots, bool opens_early, Piles piles) {
  const auto [entry, is_new] = accounts_.try_emplace({lots[0].zone, Count(lots)});
  Account& account = entry->second;
  if (is_new) {
    account.depth = random_.Unit();
    account.moments.fill(std::vector<double>(lots.size()));
  }
  account.depth += kDepthStep - (account.depth + kDepthStep >= 1 ? 1 : 0);
  int last_origin = origins_;
  for (Pile& pile : piles) last_origin = Number(pile, origins_);

  const Draft::Moment start = draft_.Now();
  bool dealt = false;
  if (plan_.turns == 1 || Count(lots) != plan_.turns) {
    dealt = DealApart(lots, opens_early, piles, account);
  } else {
    const bool exact = !piles[0].building;
    if (!exact && !steps_) steps_.emplace(draft_);
    int attempts = 0;
    const auto attempt = [&](int mouth, int side) {
      const int reach = attempts++ < kNearAttempts ? kPlotReach : draft_.shape().width;
      if (exact ? PutTurned(piles, mouth, side) : PutInPlots(lots, piles, mouth, reach))
        return true;
      draft_.GoBack(start);
      return false;
    };
    dealt = Search(lots[0], piles[0], PointsAtDepth(lots[0], account.depth), attempt).has_value();
  }
  if (!dealt) {
    draft_.GoBack(start);
    return false;
  }
  origins_ = last_origin;
  NoteCrowd(start);
  return true;
}

bool Dealer::DealAlone(const Lot& lot, const Pile& pile, double depth) {
  return PutNear(lot, pile, PointsAtDepth(lot, depth)).has_value();
}

double Dealer::DistanceSpread() const {
  double spread = 0;
  double worth = 0;
  for (const auto& [key, account] : accounts_) {
    std::vector<double> moments = account.moments[0];
    for (int seat = 0; seat < Count(moments); ++seat) moments[seat] += account.moments[1][seat];
    spread += Spread(moments) * account.worth;
    worth += account.worth;
  }
  return worth == 0 ? 0 : spread / worth;
}

}  // namespace mapwright::homm3
