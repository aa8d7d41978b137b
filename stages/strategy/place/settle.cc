#include "stages/strategy/place/settle.h"

#include <algorithm>
#include <array>
#include <optional>

#include "stages/strategy/model/topology.h"
#include "stages/strategy/place/rules.h"

namespace mapwright::strategy {
namespace {

// How far a building may move from its place in the layout, and a twin on a mirror map from where
// the turn puts it. Each pair is tried in turn.
struct Leeway {
  int free = 0;
  int twin = 0;
};
constexpr std::array<Leeway, 6> kLeeways = {{{0, 2}, {2, 2}, {4, 3}, {7, 3}, {7, 4}, {14, 5}}};
// From this one on, a mirror map's movement points may differ.
constexpr int kLenientLeewayOnMirror = 2;
constexpr int kMostTrials = 12;
// Ways whose points differ by no more are equal but for the rounding of diagonal steps.
constexpr int kRounding = 2;

// What is wrong with a place. A cell of distance from the layout's counts 1, squared.
constexpr int kUnfussy = 50;
constexpr int kPerPointOff = 10;
constexpr int kPerStepOfAWish = 4000;
constexpr int kMostLack = 100;  // Keeps the sum over all players below kFar.

int Squared(Point gap) { return gap.x * gap.x + gap.y * gap.y; }

bool IsMirrored(const ZonePlan& plan, const std::vector<int>& group) {
  return plan.turns > 1 && Count(group) == plan.turns;
}

int PlayerSeatsOn(const ZonePlan& plan, int player, int seats) {
  return plan.zones[plan.TurnZone(plan.starts[player], seats)].players[0];
}

Ride RideIfBuilt(Survey& survey, const Approach& approach, int player, int entrance) {
  const std::vector<Survey::End>& ends = survey.EndsOf(approach.zone);
  Ride ride;
  // The home comes last, and usually spares the others.
  for (int end = Count(ends) - 1; end >= 0; --end) {
    const Ride to_end = survey.Between(survey.HomePortal(player), ends[end].portal);
    if (to_end.steps + survey.FromEnd(approach.zone, end, entrance, Metric::kSteps) <= ride.steps)
      ride.Shorten(to_end + survey.IfBuilt(approach, end, entrance));
  }
  return ride;
}

// How many seats on from its own player sits one who is about as near to the place; 0 if none does.
int SeatsToNearRival(Worksite& site, const Building& building, int entrance) {
  constexpr int kLead = 3;
  const auto steps_from = [&](int seats) {
    const int home = site.survey().HomePortal(PlayerSeatsOn(site.plan(), building.player, seats));
    return site.survey().Distance(home, building.zone, entrance, Metric::kSteps);
  };
  int nearest = 1;
  for (int seats = 2; seats < site.plan().players(); ++seats)
    nearest = steps_from(seats) < steps_from(nearest) ? seats : nearest;
  return steps_from(nearest) < steps_from(0) + kLead ? nearest : 0;
}

class Matcher {
 public:
  // If `rival` is not 0, the ways from the player who sits so many seats on are matched too.
  Matcher(Worksite& site, const Problem& problem, const std::vector<int>& group,
          const Layout& layout, int rival)
      : site_(site), plan_(site.plan()), problem_(problem), mirrored_(IsMirrored(plan_, group)) {
    for (const int gene : group) {
      const Building& building = *problem.buildings[gene];
      Seat& seat = seats_.emplace_back();
      seat.building = &building;
      seat.index = problem.indices[gene];
      seat.players = {building.player};
      if (rival != 0) seat.players.push_back(PlayerSeatsOn(plan_, building.player, rival));
      seat.wish = plan_.shape.At(layout[gene]);
      seat.approach = site.survey().ApproachTo(building);
      seat.place_of.assign(site.survey().GridOf(building.zone).size(), kUnknown);
    }
  }

  bool Run() {
    int trials = 0;
    for (int round = 0; round < Count(kLeeways); ++round) {
      const bool last = round == Count(kLeeways) - 1;
      // Matched homes are only a help to the other groups, and not worth a place at the edge.
      const bool may_lack = last && !seats_[0].building->IsHome();
      const bool may_be_uneven = last || (mirrored_ && round >= kLenientLeewayOnMirror);
      for (; trials < kMostTrials; ++trials) {
        const std::optional<Match> match = BestMatch(kLeeways[round]);
        if (!match || (match->lacking && !may_lack) || (match->uneven && !may_be_uneven)) break;
        if (Stand(*match)) return true;
      }
    }
    return false;
  }

 private:
  static constexpr int kUnknown = -2;

  struct Place {
    int cell = 0;
    std::vector<Ride> rides;  // From each player's home, or for a home from each end of its zone.
    int lack = 0;             // In steps, of what the building wishes for.
    bool well_placed = true;  // As a fussy problem wants.
  };

  struct Seat {
    const Building* building = nullptr;
    int index = 0;  // In the features.
    std::vector<int> players;
    Point wish;
    Approach approach;
    std::vector<int> place_of;  // By cell of the zone's grid: an index into `places_`, or kNone.
  };

  struct Match {
    std::vector<int> places;  // By seat.
    int cost = 0;
    bool lacking = false;  // A firm wish is missed.
    bool uneven = false;   // The points differ.
  };

  // An index into `places_`, or kNone if the building does not fit there.
  int PlaceAt(Seat& seat, Point at) {
    const Building& building = *seat.building;
    const int cell = plan_.shape.Index(at);
    if (site_.ground().land().zones[cell] != building.zone ||
        site_.ground().Has(cell, Ground::kWall))
      return kNone;
    Survey& survey = site_.survey();
    int& known = seat.place_of[survey.GridOf(building.zone).Index(at)];
    if (known != kUnknown) return known;
    if (!site_.ground().Fits(building, cell, false)) return known = kNone;
    Place place = {cell, {}, 0, !problem_.fussy || site_.ground().Fits(building, cell, true)};
    const std::vector<Survey::End>& ends = survey.EndsOf(building.zone);
    if (building.IsHome()) {
      for (int end = 0; end < Count(ends); ++end)
        place.rides.push_back(survey.IfBuilt(seat.approach, end, cell));
      place.lack = std::max(0, plan_.LeastMargin() - MarginOf(plan_.shape, at));
    } else {
      for (const int player : seat.players) {
        place.rides.push_back(RideIfBuilt(survey, seat.approach, player, cell));
        place.lack += place.rides.back().points < LeastPoints(plan_, building) ? 1 : 0;
      }
      place.lack += building.role->soft() ? 0 : StepsOutOfRange(building, place.rides[0].steps);
    }
    place.lack = std::min(place.lack, kMostLack);
    places_.push_back(std::move(place));
    return known = Count(places_) - 1;
  }

  // Each place within reach of a point, with its cost.
  std::vector<std::pair<int, int>> PlacesNear(Seat& seat, Point centre, int reach) {
    std::vector<std::pair<int, int>> found;
    for (int y = centre.y - reach; y <= centre.y + reach; ++y) {
      for (int x = centre.x - reach; x <= centre.x + reach; ++x) {
        const Point at = {x, y, centre.z};
        const int place = plan_.shape.Contains(at) ? PlaceAt(seat, at) : kNone;
        if (place == kNone) continue;
        found.emplace_back(Squared(at - seat.wish) + kPerStepOfAWish * places_[place].lack +
                               (places_[place].well_placed ? 0 : kUnfussy),
                           place);
      }
    }
    return found;
  }

  // By how many points two places differ; kFar unless their steps are equal.
  int PointsOff(int a, int b) const {
    if (places_[a].rides.size() != places_[b].rides.size()) return kFar;
    int off = 0;
    for (int i = 0; i < Count(places_[a].rides); ++i) {
      if (places_[a].rides[i].steps != places_[b].rides[i].steps) return kFar;
      off += std::abs(places_[a].rides[i].points - places_[b].rides[i].points);
    }
    return off <= kRounding ? 0 : off;
  }

  // The first building tries the places around its own, and the others follow its steps.
  std::optional<Match> BestMatch(Leeway leeway) {
    std::vector<std::vector<std::pair<int, int>>> choices(seats_.size());
    for (int seat = 0; seat < (mirrored_ ? 1 : Count(seats_)); ++seat)
      choices[seat] = PlacesNear(seats_[seat], seats_[seat].wish, leeway.free);
    std::sort(choices[0].begin(), choices[0].end());
    std::optional<Match> best;
    for (const auto& [first_cost, first] : choices[0]) {
      Match match = {{first}, first_cost, places_[first].lack > 0};
      const int to_beat = best ? best->cost : kFar;
      for (int seat = 1; seat < Count(seats_) && match.cost < to_beat; ++seat) {
        if (mirrored_) {
          const Point turned = TurnedEntrance(plan_, *seats_[0].building, places_[first].cell,
                                              *seats_[seat].building, seat);
          choices[seat] = PlacesNear(seats_[seat], turned, leeway.twin);
        }
        Follow(choices[seat], match);
      }
      if (match.cost < to_beat) best = std::move(match);
    }
    return best;
  }

  // Adds the choice that is most like the match's first place.
  void Follow(const std::vector<std::pair<int, int>>& choices, Match& match) const {
    int best = kNone;
    int least = kFar;
    for (const auto& [cost, place] : choices) {
      const int off = PointsOff(match.places[0], place);
      if (off == kFar || cost + kPerPointOff * off >= least) continue;
      best = place;
      least = cost + kPerPointOff * off;
    }
    match.places.push_back(best);
    match.cost += least;
    if (best == kNone) return;
    match.lacking = match.lacking || places_[best].lack > 0;
    match.uneven = match.uneven || PointsOff(match.places[0], best) > 0;
  }

  // The steps were estimates, so they are measured once all stand. A place that fails is dropped.
  bool Stand(const Match& match) {
    Worksite trial = site_;
    const auto drop = [&](int seat) {
      const Point at = plan_.shape.At(places_[match.places[seat]].cell);
      seats_[seat].place_of[site_.survey().GridOf(seats_[seat].building->zone).Index(at)] = kNone;
      return false;
    };
    for (int seat = 0; seat < Count(seats_); ++seat) {
      const int cell = places_[match.places[seat]].cell;
      if (!trial.ground().Fits(*seats_[seat].building, cell, false)) return drop(seat);
      trial.Stand(seats_[seat].index, cell);
    }
    Survey& survey = trial.survey();
    for (int seat = 0; seat < Count(seats_); ++seat) {
      const Building& building = *seats_[seat].building;
      const Place& place = places_[match.places[seat]];
      for (int i = 0; i < Count(place.rides); ++i) {
        const int home = survey.HomePortal(seats_[seat].players[building.IsHome() ? 0 : i]);
        const int goal = building.IsHome() ? survey.EndsOf(building.zone)[i].cell : place.cell;
        const int steps = building.IsHome()
                              ? survey.FromEnd(building.zone, i, place.cell, Metric::kSteps)
                              : survey.Distance(home, building.zone, goal, Metric::kSteps);
        if (steps != place.rides[i].steps) return drop(seat);
        if (building.role->exact() && !building.IsHome()) {
          trial.PaveWay(home, building.zone, goal);
        } else {
          if (building.kind->major()) trial.ReserveWay(home, building.zone, goal, Metric::kPoints);
          trial.ReserveWay(home, building.zone, goal, Metric::kSteps);
        }
      }
    }
    site_ = std::move(trial);
    return true;
  }

  Worksite& site_;
  const ZonePlan& plan_;
  const Problem& problem_;
  bool mirrored_;
  std::vector<Seat> seats_;
  std::vector<Place> places_;
};

// The place within reach where the building fits that is nearest to the centre, or kNone.
int NearestPlace(const Ground& ground, const Building& building, Point centre, int reach,
                 bool fussy) {
  int best = kNone;
  int least = kFar;
  ForNear(ground.shape(), centre, reach, [&](int cell) {
    int cost = Squared(ground.shape().At(cell) - centre);
    if (cost >= least || !ground.Fits(building, cell, false)) return;
    cost += fussy && !ground.Fits(building, cell, true) ? kUnfussy : 0;
    best = cost < least ? cell : best;
    least = std::min(least, cost);
  });
  return best;
}

}  // namespace

bool Settle(Worksite& site, const Problem& problem, const std::vector<int>& group, Layout layout) {
  const ZonePlan& plan = site.plan();
  bool first_moved = false;  // On a mirror map, its twins must follow.
  for (int seat = 0; seat < Count(group); ++seat) {
    const Building& building = *problem.buildings[group[seat]];
    int& cell = layout[group[seat]];
    if (first_moved || !site.ground().Fits(building, cell, problem.fussy)) {
      const bool twin = IsMirrored(plan, group) && seat > 0;
      const Point centre = twin ? TurnedEntrance(plan, *problem.buildings[group[0]],
                                                 layout[group[0]], building, seat)
                                : plan.shape.At(cell);
      cell = NearestPlace(site.ground(), building, centre,
                          twin ? kLeeways.back().twin : kLeeways.back().free, problem.fussy);
      if (cell == kNone) return false;
      first_moved = first_moved || (IsMirrored(plan, group) && seat == 0);
    }
    site.Stand(problem.indices[group[seat]], cell);
  }
  return true;
}

bool SettleExactly(Worksite& site, const Problem& problem, const std::vector<int>& group,
                   const Layout& layout) {
  const Building& first = *problem.buildings[group[0]];
  // A mirror map's town between two players may be the other one's nearest.
  const int rival = first.is_neutral_town && IsMirrored(site.plan(), group)
                        ? SeatsToNearRival(site, first, layout[group[0]])
                        : 0;
  return (rival != 0 && Matcher(site, problem, group, layout, rival).Run()) ||
         Matcher(site, problem, group, layout, 0).Run();
}

}  // namespace mapwright::strategy
