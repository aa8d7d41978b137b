#include "stages/strategy/project/spots.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "stages/strategy/model/profile.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kSweeps = 8;

// Beside a span's squared error, in steps.
constexpr double kPerStepFromWish = 0.3;
constexpr double kTooClose = 1000;
// Spots like so many steps more between them than they need.
constexpr int kElbowRoom = 4;
// A link this near to the map's edge would draw the roads along it.
constexpr int kRim = 5;
constexpr double kPerSquaredStepIntoRim = 1.5;

// The distance from a spot to another in the same zone, or to the zone's centre.
struct Span {
  int spot = 0;
  int other = kNone;
  Point centre;
  int group = 0;
  double weight = 1;
};

class Arranger {
 public:
  Arranger(const ZonePlan& plan, const std::vector<Vec>& centres, std::vector<Spot>& spots)
      : plan_(plan), spots_(spots), spans_of_(spots.size()) {
    std::vector<std::vector<int>> spots_in(plan.zones.size());
    for (int i = 0; i < Count(spots); ++i) {
      for (const int zone : spots[i].zones) spots_in[zone].push_back(i);
    }
    for (int zone = 0; zone < Count(spots_in); ++zone) {
      const Point centre = {static_cast<int>(centres[zone].x), static_cast<int>(centres[zone].y)};
      for (int i = 0; i < Count(spots_in[zone]); ++i) {
        AddSpan(zone, spots_in[zone][i], kNone, centre, 1);
        for (int j = 0; j < i; ++j)
          AddSpan(zone, spots_in[zone][j], spots_in[zone][i], centre,
                  2.0 / (Count(spots_in[zone]) - 1));
      }
    }
  }

  std::optional<double> Arrange() {
    for (int i = 0; i < Count(spots_); ++i) {
      Choose(i, [&] { return Longing(i); });
    }
    for (int sweep = 0; sweep < kSweeps; ++sweep) {
      for (int i = 0; i < Count(spots_); ++i) {
        const std::vector<double> means = Means(spans_of_[i]);
        Choose(i, [&] { return kPerStepFromWish * Longing(i) + AtRim(i) + Cost(i, means); });
      }
    }
    double squares = 0;
    for (int i = 0; i < Count(spans_); ++i) {
      const Span& span = spans_[i];
      if (span.other != kNone && Length(span) < LeastLength(span)) return std::nullopt;
      const double error = Length(span) - Means({i})[0];
      squares += error * error;
    }
    return std::sqrt(squares / std::max(Count(spans_), 1));
  }

 private:
  void AddSpan(int zone, int spot, int other, Point centre, double weight) {
    // Seats count from the zone's own, or, in a zone without copies, from the first spot's.
    const Zone& home = plan_.zones[zone];
    const int base = plan_.zone_groups[home.group].size() > 1 ? home.seat : spots_[spot].seat;
    const auto name = [&](int index) {
      const int seats = plan_.players();
      return index == kNone ? -1
                            : spots_[index].group * seats +
                                  ((spots_[index].seat - base) % seats + seats) % seats;
    };
    int a = name(spot);
    int b = name(other);
    if (other != kNone && spots_[spot].group == spots_[other].group &&
        plan_.zone_groups[home.group].size() == 1) {
      b = std::min(b - a, plan_.players() - (b - a)) + a;
    }
    if (a > b) std::swap(a, b);
    const int group = group_numbers_.try_emplace({home.group, a, b}, Count(groups_)).first->second;
    groups_.resize(group_numbers_.size());
    groups_[group].push_back(Count(spans_));
    spans_of_[spot].push_back(Count(spans_));
    if (other != kNone) spans_of_[other].push_back(Count(spans_));
    spans_.push_back({spot, other, centre, group, weight});
  }

  int Length(const Span& span) const {
    return KingDistance(spots_[span.spot].at,
                        span.other == kNone ? span.centre : spots_[span.other].at);
  }

  // Guards must not watch the same cell, and buildings need their surroundings.
  int LeastLength(const Span& span) const {
    return 3 + (spots_[span.spot].building ? 1 : 0) + (spots_[span.other].building ? 1 : 0);
  }

  std::vector<double> Means(const std::vector<int>& spans) const {
    std::vector<double> means;
    for (const int span : spans) {
      const std::vector<int>& group = groups_[spans_[span].group];
      double sum = 0;
      for (const int peer : group) sum += Length(spans_[peer]);
      means.push_back(sum / Count(group));
    }
    return means;
  }

  double Longing(int spot) const {
    return (Vec{spots_[spot].at.x + 0.5, spots_[spot].at.y + 0.5} - spots_[spot].wish).Length();
  }

  double AtRim(int spot) const {
    const int lack = std::max(0, kRim - MarginOf(plan_.shape, spots_[spot].at));
    return kPerSquaredStepIntoRim * lack * lack;
  }

  double Cost(int spot, const std::vector<double>& means) const {
    double cost = 0;
    for (int i = 0; i < Count(means); ++i) {
      const Span& span = spans_[spans_of_[spot][i]];
      const int length = Length(span);
      if (plan_.turns == 1 && groups_[span.group].size() > 1)
        cost += span.weight * (length - means[i]) * (length - means[i]);
      if (span.other == kNone) continue;
      const int lack = std::max(0, LeastLength(span) + kElbowRoom - length);
      cost += lack * lack + (length < LeastLength(span) ? kTooClose : 0);
    }
    return cost;
  }

  void Put(int spot, Point at) {
    spots_[spot].at = at;
    for (Spot& image : spots_) {
      if (plan_.turns == 1) break;
      if (image.group == spots_[spot].group) image.at = plan_.Turn(at, image.seat);
    }
  }

  template <typename Price>
  void Choose(int spot, Price price) {
    if (plan_.turns > 1 && spots_[spot].seat > 0) return;
    Point best;
    double least = 1e18;
    for (const Point candidate : spots_[spot].candidates) {
      Put(spot, candidate);
      const double cost = price();
      best = cost < least ? candidate : best;
      least = std::min(least, cost);
    }
    Put(spot, best);
  }

  const ZonePlan& plan_;
  std::vector<Spot>& spots_;
  std::vector<Span> spans_;
  std::vector<std::vector<int>> spans_of_;
  Groups groups_;
  std::map<std::array<int, 3>, int> group_numbers_;
};

}  // namespace

std::optional<double> ArrangeSpots(const ZonePlan& plan, const std::vector<Vec>& zone_centres,
                                   std::vector<Spot>& spots) {
  return Arranger(plan, zone_centres, spots).Arrange();
}

}  // namespace mapwright::strategy
