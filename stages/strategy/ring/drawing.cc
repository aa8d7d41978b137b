#include <algorithm>
#include <cmath>

#include "stages/geometry/grid.h"
#include "stages/strategy/ring/ring.h"

namespace mapwright::strategy {
namespace {

constexpr int kRounds = 70;
// Between the centres of two copies, in diameters: what they strive for if they should lie apart,
// and what is enough for another zone to come between.
constexpr double kStriveApart = 1.6;
constexpr double kEnoughApart = 1.35;

// The surface zones as discs whose areas add up to the unit circle's.
class Packing {
 public:
  explicit Packing(Ring& ring) : ring_(ring) {
    double total = 0;
    double centre = 0;
    for (const RingZone& zone : ring.zones) {
      if (zone.z != 0) continue;
      total += zone.size * (zone.merged ? 1 : ring.copies);
      centre += zone.merged ? zone.size : 0;
    }
    // Merged zones lie inside one another, so to their neighbours they are one disc.
    for (const RingZone& zone : ring.zones)
      radius_.push_back(std::sqrt((zone.merged ? centre : zone.size) / total));
    for (int copy = 0; copy < ring.copies; ++copy)
      turn_.push_back(Heading(static_cast<double>(copy) / ring.copies));
    for (const RingLink& link : ring.links) {
      const RingZone& from = ring.zones[link.from];
      const RingZone& to = ring.zones[link.to];
      if (from.z == 0 && to.z == 0 && !(from.merged && to.merged)) links_.push_back(link);
    }
  }

  void Scatter(Random& random) {
    for (RingZone& zone : ring_.zones) {
      const double radius = random.Uniform(zone.start ? 0.55 : 0.25, 0.9);
      zone.at = zone.merged ? Vec() : Heading(random.Unit() / ring_.copies) * radius;
    }
  }

  // Links pull and discs push. The discs grow from points, so that the graph untangles first.
  void Relax(double growth) {
    for (const RingLink& link : links_) {
      const Vec gap = EndOf(link) - ring_.zones[link.from].at;
      const double slack = gap.Length() - 0.85 * growth * (radius_[link.from] + radius_[link.to]);
      if (slack <= 0) continue;
      const Vec pull = gap * (0.3 * slack / gap.Length());
      Move(link.from, pull);
      Move(link.to, (pull * -1).Turned(turn_[link.to_next ? ring_.copies - 1 : 0]));
    }
    for (int i = 0; i < Count(ring_.zones); ++i) {
      RingZone& zone = ring_.zones[i];
      if (zone.z != 0 || zone.merged) continue;
      Vec push = zone.start ? zone.at * 0.02 : Vec();
      for (int j = 0; j < Count(ring_.zones); ++j) push += Push(i, j, growth);
      zone.at += push;
      const double limit = 1 - 0.6 * radius_[i];
      if (zone.at.Length() > limit) zone.at = zone.at * (limit / zone.at.Length());
    }
  }

  Drawing Judge() const {
    Drawing drawing;
    for (const RingLink& link : links_) {
      const Vec from = ring_.zones[link.from].at;
      drawing.stretch = std::max(
          drawing.stretch, (EndOf(link) - from).Length() / (radius_[link.from] + radius_[link.to]));
      for (const RingLink& other : links_) {
        for (const Vec turn : turn_) {
          drawing.crossings += Cross(from, EndOf(link), ring_.zones[other.from].at.Turned(turn),
                                     EndOf(other).Turned(turn))
                                   ? 1
                                   : 0;
        }
      }
    }
    drawing.crossings /= 2;
    for (int i = 0; i < Count(ring_.zones); ++i) {
      const RingZone& zone = ring_.zones[i];
      const double gap = (zone.at - zone.at.Turned(turn_[1])).Length();
      drawing.touching += zone.apart && zone.z == 0 && gap < kEnoughApart * 2 * radius_[i] ? 1 : 0;
    }
    return drawing;
  }

  // A cave lies below the zones that it has stairs to, and clear of a merged cave at the centre.
  void PlaceCaves() {
    for (int i = 0; i < Count(ring_.zones); ++i) {
      RingZone& cave = ring_.zones[i];
      if (cave.z == 0 || cave.merged) continue;
      for (const RingLink& link : ring_.links) {
        const int other = link.from == i ? link.to : link.to == i ? link.from : i;
        const Vec host = ring_.zones[other].at;
        if (ring_.zones[other].z != 0 || link.to_next || host.Length() < 1e-6) continue;
        cave.at = host.Turned(Heading(cave.shared ? 0.5 / ring_.copies : 0)) *
                  (std::clamp(host.Length(), 0.62, 0.75) / host.Length());
      }
    }
  }

 private:
  Vec EndOf(const RingLink& link) const {
    return ring_.zones[link.to].at.Turned(turn_[link.to_next ? 1 : 0]);
  }

  void Move(int zone, Vec by) {
    if (!ring_.zones[zone].merged) ring_.zones[zone].at += by;
  }

  // What the copies of zone j do to zone i.
  Vec Push(int i, int j, double growth) const {
    const RingZone& other = ring_.zones[j];
    Vec push;
    if (other.z != 0) return push;
    const double reach =
        growth * (radius_[i] + radius_[j]) * (i == j && other.apart ? kStriveApart : 1);
    for (int copy = i == j ? 1 : 0; copy < (other.merged ? 1 : ring_.copies); ++copy) {
      const Vec away = ring_.zones[i].at - other.at.Turned(turn_[copy]);
      if (away.Squared() >= reach * reach) continue;
      const double distance = std::max(away.Length(), 1e-6);
      push += away * (0.3 * (reach - distance) / distance);
    }
    return push;
  }

  Ring& ring_;
  std::vector<double> radius_;
  std::vector<Vec> turn_;
  std::vector<RingLink> links_;
};

}  // namespace

Drawing DrawRing(Ring& ring, Random& random) {
  Packing packing(ring);
  packing.Scatter(random);
  for (int round = 0; round < kRounds; ++round)
    packing.Relax(std::min(1.0, 0.6 + 0.8 * round / kRounds));
  packing.PlaceCaves();
  return packing.Judge();
}

}  // namespace mapwright::strategy
