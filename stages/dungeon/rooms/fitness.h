// How good an assembly is: the fitness model of the paper's section 2.3.5, and further terms for
// play.
#pragma once

#include <vector>

#include "stages/dungeon/rooms/assembly.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {

// RoomsOptions explains each.
struct Weights {
  double hallway = 0;
  double hallway_cost = 0;
  double cluster = 0;
  double event = 0;
  double variety = 0;
  double room = 0;
  double loop = 0;
  double dead_end = 0;
  double region = 0;
  double packing = 0;
};

struct Verdict {
  double fitness = 0;
  // What the brief asks for and the assembly lacks: rooms, event rooms, regions behind them,
  // and tiles with a count.
  int missing = 0;
  int near_events = 0;  // Event rooms that lie nearer than the brief's distance.
  int on_hallway = 0;   // Normal rooms that adjoin a hallway.
  int clustered = 0;    // Normal rooms that adjoin both a hallway and another room.
};

class Judge {
 public:
  // The brief must outlive the judge.
  Judge(const Brief& brief, const Weights& weights, int tiles)
      : brief_(brief), weights_(weights), uses_(tiles) {}

  // An assembly with too many event rooms is worse than any other.
  Verdict Weigh(const Assembly& assembly);

 private:
  // A run of hallway pieces, kept at the index of the first.
  struct Hallway {
    int rooms = 0;
    int last_room = -1;
  };

  void GroupHallways(const Assembly& assembly);
  double WeighRooms(const Assembly& assembly, Verdict& verdict);
  double WeighEvents(const Assembly& assembly, Verdict& verdict) const;

  const Brief& brief_;
  Weights weights_;
  std::vector<int> uses_;
  DisjointSets runs_{0};
  std::vector<Hallway> hallways_;
  std::vector<int> hallway_pieces_;
  std::vector<int> room_pieces_;
  std::vector<int> event_pieces_;
  std::vector<int> region_rooms_;
};

}  // namespace mapwright::dungeon
