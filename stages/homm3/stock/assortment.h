// The items of the table as one group of lots may have them: those that suit every lot's terrain,
// are not banned, and have not reached a limit, with the changes that a template's rules make.
//
//   Assortment assortment(lots, supply, random);
//   if (const auto find = assortment.Draw({.low = 2500, .high = 10000})) ...
#pragma once

#include <array>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "proto/common.pb.h"
#include "stages/homm3/stock/lots.h"
#include "stages/homm3/stock/supply.h"

namespace mapwright::homm3 {

// A set of sorts: bit n stands for the Sort n.
using Sorts = unsigned;
inline constexpr Sorts kAllSorts = ~0U;

// One thing for each lot, all of one worth.
struct Find {
  std::vector<Thing> things;
  std::vector<Thing> huts = {};  // If it is the artifact of a quest, the seers who ask for it.

  int value() const { return things[0].value; }
  bool IsBuilding() const { return !things[0].shape->IsPickup(); }
};

// How many zones have a town, and how many have one of each faction.
struct TownZones {
  int all = 0;
  std::array<int, kFactionCount> of_faction = {};
};

class Assortment {
 public:
  struct Wish {
    int low = 0;  // The range of its worth.
    int high = 0;
    Sorts sorts = kAllSorts;
    bool allows_building = true;
  };

  // The lots, which lie all on land or all at sea, and the supply must outlive it.
  Assortment(const Lots& lots, Supply& supply, Random& random);

  // Prefers the buildings that the map, and above all these lots, do not have yet.
  void FavourVariety() { varied_ = true; }
  // Leaves it to the game which major artifact or relic lies there, as its generator does.
  void LeaveGreatArtifactsOpen() { open_artifacts_ = true; }
  // Multiplies the chances of all buildings.
  void ScaleBuildings(double factor);
  // Prices dwellings and creatures as the game does: the more towns they serve, the dearer.
  void PriceByTowns(const TownZones& towns);
  void Apply(const v1::ObjectRule& rule);

  // By frequency, and taken from the supply. Unset if nothing fits the wish.
  std::optional<Find> Draw(const Wish& wish);
  // What the rules require of the zone. `lacking` gains the number that cannot be had.
  std::vector<Find> DrawRequired(int& lacking);
  // An object that no band draws, such as an obelisk. Unset if it is banned or at its cap.
  std::optional<Find> DrawPlain(int object_class, int subclass = 0);

 private:
  static constexpr int kNoLimit = -1;

  struct Offer {
    const Item* item = nullptr;
    std::vector<const Template*> looks;  // For each lot.
    Sort sort = v1::TreasureTable::SORT_UNSPECIFIED;
    int value = 0;
    double frequency = 0;
    bool is_building = false;
    bool withdrawn = false;  // By a rule, or since no more can be had.
    int zone_limit = kNoLimit;
    int map_limit = kNoLimit;
    int limited_subclass = Supply::kAnySubclass;  // What the map's limit counts.
    int required = 0;
  };

  void AddOffer(const Item& item);
  const Template* LookOf(const Item& item, const Lot& lot) const;
  bool Matches(const v1::ObjectRule& rule, const Offer& offer) const;
  bool IsWithinLimits(const Offer& offer) const;
  std::optional<Find> Take(Offer& offer);
  bool ChooseContent(const Item& item, Find& find);
  void ChooseCreatures(const Item& item, std::vector<Thing>& things);

  const Lots& lots_;
  Supply& supply_;
  Random& random_;
  int sides_ = 1;  // The lots in each zone.
  bool varied_ = false;
  bool open_artifacts_ = false;
  int unmet_ = 0;  // Required objects that match no offer.
  std::vector<Offer> offers_;
  std::deque<Item> added_items_;  // By rules.
  std::vector<int> shunned_artifacts_;
  std::vector<int> drawn_;  // By class.
  std::vector<double> chances_;
};

}  // namespace mapwright::homm3
