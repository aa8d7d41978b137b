#include "stages/strategy/ring/ring.h"

namespace mapwright::strategy {

std::optional<Ring> FindRing(const v1::LogicLayout& layout, int joinings, Random& random) {
  constexpr int kDrawingsPerJoining = 5;
  std::optional<Ring> best;
  for (int joining = 0; joining < joinings; ++joining) {
    Ring ring;
    if (!JoinOuters(layout.graph(), layout.profile(), layout.settings().players_size(), random,
                    ring))
      continue;
    for (int i = 0; i < kDrawingsPerJoining; ++i) {
      ring.drawing = DrawRing(ring, random);
      if (!best || ring.drawing.Badness() < best->drawing.Badness()) best = ring;
      if (best->drawing.IsEasy()) return best;
    }
  }
  return best;
}

}  // namespace mapwright::strategy
