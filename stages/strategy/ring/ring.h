// One player's wedge of the ring, from which all others follow by turning.
#pragma once

#include <optional>
#include <vector>

#include "proto/strategy.pb.h"
#include "stages/core/random.h"
#include "stages/strategy/model/vec.h"

namespace mapwright::strategy {

struct RingZone {
  bool merged = false;  // All copies are one zone, at the centre.
  bool shared = false;  // The next player reaches it as easily as its own.
  bool start = false;
  bool sea = false;
  bool apart = false;  // Teleports join its copies, so they should not touch.
  int z = 0;
  double size = 1;  // Of one copy, or of the merged zone.
  Vec at;
};

struct RingLink {
  int from = 0;
  int to = 0;
  int level = 0;
  bool to_next = false;  // `to` is in the next player's copy.
};

struct Drawing {
  int crossings = 0;
  double stretch = 0;  // The longest link, over the length at which its zones' discs touch.
  int touching = 0;    // Zones whose copies should lie apart, and do not.

  double Badness() const { return 2 * crossings + stretch + 0.25 * touching; }
  // Whether linked zones will readily share borders.
  bool IsEasy() const { return touching == 0 && Badness() <= 1.0; }
};

struct Ring {
  int copies = 2;
  std::vector<RingZone> zones;
  std::vector<RingLink> links;
  Drawing drawing;
};

// A random way to join the copies of `graph` through its outers. Returns false if the choices made
// so far leave an outer with no way to be joined.
bool JoinOuters(const v1::Graph& graph, const v1::Profile& profile, int copies, Random& random,
                Ring& ring);

// Packs the zones as discs in the unit circle, from a random start, and sets their places.
Drawing DrawRing(Ring& ring, Random& random);

// The first of so many joinings whose drawing is easy, or else the best. Nothing if all fail.
std::optional<Ring> FindRing(const v1::LogicLayout& layout, int joinings, Random& random);

}  // namespace mapwright::strategy
