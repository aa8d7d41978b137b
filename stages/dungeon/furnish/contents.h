// Puts things in a dungeon's rooms, and names those that are there already.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "stages/dungeon/furnish/roles.h"
#include "stages/dungeon/furnish/spots.h"
#include "stages/dungeon/prose/setting.h"

namespace mapwright::dungeon {

// How many monsters, treasures, potions or traps the dungeon should have.
struct Quota {
  Tile thing = Tile::kMonster;
  int wanted = 0;
};

int CountOf(const Floor& floor, Tile thing);

class Stocker {
 public:
  // All must outlive this.
  Stocker(Floor& floor, const Roles& roles, const Setting& setting, Spots& spots, Random& random);

  // The entrance, an exit, the keys and a boss, unless they are there. False if one has no room.
  bool PlaceEssentials();
  // Returns its name, which is empty if no room has space.
  std::string PlaceRelic();
  // Shares out things by role. Deeper rooms get more of them, and stronger ones. Where the rooms
  // fill up, every kind falls short by about the same share.
  void Scatter(std::span<const Quota> quotas);

  // Whose the monsters of an area are.
  const v1::Kin& KinOf(int area) const { return *kins_[area]; }

 private:
  bool IsRival(int area) const;
  bool PutNear(const Item& item, int area, Spots::Liking liking);
  double DrawOf(Tile thing, int area) const;
  Spots::Liking LikingOf(Tile thing, int area);
  Item Make(Tile thing, int area);

  Floor& floor_;
  const Roles& roles_;
  const Setting& setting_;
  Spots& spots_;
  Random& random_;
  std::vector<const v1::Kin*> kins_;  // For each area.
  std::vector<double> flavours_;      // For each area, which of a level's monsters it has.
  Teller names_;
};

}  // namespace mapwright::dungeon
