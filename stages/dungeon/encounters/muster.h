// Chooses the creatures of a fight.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/encounters/bestiary.h"
#include "stages/dungeon/encounters/ground.h"

namespace mapwright::dungeon {

// What a fight should cost, in experience points.
struct Price {
  int above = 0;
  int aim = 0;
  int most = 0;  // This alone is never missed.
};

struct Lineup {
  struct Group {
    const v1::Creature* creature = nullptr;
    int count = 0;
  };

  std::vector<Group> groups;   // The strongest first; none if nothing is cheap enough.
  std::vector<Point> corners;  // For each creature of each group in turn.
  int xp = 0;
};

// It remembers what it has chosen, so that fights differ and the boss stays the strongest.
class Muster {
 public:
  // `random` must outlive this.
  Muster(int party, Random& random) : party_(party), random_(random) {}

  // A leader with up to two kinds of follower from one of its packs. Hirelings follow it only where
  // those cannot pass `price.above`.
  Lineup ForBoss(const Roster& roster, const Price& price, const Battleground& ground);
  // One or two kinds from one pack, at best about `count` creatures. Without `ground` they must be
  // small enough for a hallway, and get no corners.
  Lineup ForRoom(const Roster& roster, const Price& price, int count, const Battleground* ground);
  // Notes that a lineup is used.
  void Keep(const Lineup& lineup);

 private:
  struct Candidate;

  void AddFollowers(const v1::Creature* leader, const Pack& pack, const Price& price, double merit,
                    std::vector<Candidate>& candidates);
  double Staleness(const v1::Creature* creature) const;
  static Lineup BestThatFits(std::vector<Candidate>& candidates, const Battleground* ground,
                             double share);

  int party_;
  Random& random_;
  int boss_xp_ = 0;
  std::map<std::string, double> recent_;  // By name: 1 for each use, fading with each fight.
};

}  // namespace mapwright::dungeon
