// What a story needs to know of a furnished dungeon: the order in which a party meets its rooms,
// and where there is a place for someone or something.
#pragma once

#include <cstdint>
#include <set>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

class Site {
 public:
  // What a party must have done to stand in an area, besides fetching keys.
  enum Access : uint8_t { kOpen, kPastClimax, kPastSecret, kOutOfReach };

  // `climax` lists the areas of the boss and of the main objective. `floor` and `random` must
  // outlive this.
  Site(const Floor& floor, const std::vector<int>& climax, Random& random);

  const Floor& floor() const { return floor_; }
  Access AccessTo(int area) const { return access_[area]; }
  // Its place in an order in which the party can come to the areas.
  int RankOf(int area) const { return ranks_[area]; }
  // The rooms within reach, by rank.
  const std::vector<int>& rooms() const { return rooms_; }
  // The highest in level of an area's items of one kind, or null.
  const Item* Best(int area, Tile thing) const;

  // None of these gives one of the rooms that are kept empty, unless there is no other.

  // An open room without monsters, at best one that is met shortly before `goal`, and is not in
  // use.
  int Refuge(int goal);
  // A room that the party comes to no later than `area`, and at best not `avoided`.
  int RoomBefore(int area, int avoided);
  // Any room within reach, at best one where little else is.
  int QuietRoom();
  // A cell of an area, at best a bare one by a wall that has not been given before.
  int TakeCell(int area);

 private:
  void Walk(const std::vector<int>& climax);
  bool IsHeld(int area) const;
  double Clutter(int area) const;

  const Floor& floor_;
  Random& random_;
  std::vector<Access> access_;
  std::vector<int> ranks_;
  std::vector<int> rooms_;
  std::vector<uint8_t> kept_empty_;
  std::vector<int> uses_;  // For each area, how many cells have been given.
  std::set<int> taken_;
};

}  // namespace mapwright::dungeon
