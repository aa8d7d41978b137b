// The figures are those of the SRD 5.2.1, kept apart from the tables of mw-encounters.
#include <algorithm>
#include <array>
#include <cstdint>
#include <map>
#include <set>
#include <string>

#include "stages/dungeon/check/complain.h"
#include "stages/dungeon/check/story_rules.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Fight = v1::Encounters::Fight;

// For each character of level 1 to 20.
constexpr std::array<int, 20> kModerate = {75,   150,  225,  375,  750,   1000, 1300,
                                           1700, 2000, 2300, 2900, 3700,  4200, 4900,
                                           5400, 6100, 7200, 8700, 10700, 13200};
constexpr std::array<int, 20> kHigh = {100,  200,  400,   500,   1100,  1400, 1700,
                                       2100, 2600, 3100,  4100,  4700,  5400, 6200,
                                       7800, 9800, 11700, 14200, 17200, 22000};
// For challenge ratings 1 to 30.
constexpr std::array<int, 30> kXp = {200,   450,   700,    1100,   1800,   2300,  2900,  3900,
                                     5000,  5900,  7200,   8400,   10000,  11500, 13000, 15000,
                                     18000, 20000, 22000,  25000,  33000,  41000, 50000, 62000,
                                     75000, 90000, 105000, 120000, 135000, 155000};

// -1 for a rating that there is not.
int XpOf(const std::string& challenge) {
  for (const auto& [low, xp] : {std::pair("0", 10), {"1/8", 25}, {"1/4", 50}, {"1/2", 100}}) {
    if (challenge == low) return xp;
  }
  for (int i = 0; i < Count(kXp); ++i) {
    if (challenge == Cat(i + 1)) return kXp[i];
  }
  return -1;
}

int SquaresAcross(const std::string& size) {
  constexpr std::array<std::string_view, 3> kWide = {"large", "huge", "gargantuan"};
  return Holds(kWide, size) ? PlaceOf(kWide, size) + 2 : 1;
}

class EncounterChecker {
 public:
  EncounterChecker(const Floor& floor, const v1::Encounters& encounters, v1::Report& report)
      : floor_(floor),
        report_(report),
        moderate_(int64_t{kModerate[encounters.level() - 1]} * encounters.party()),
        high_(int64_t{kHigh[encounters.level() - 1]} * encounters.party()) {
    for (const v1::Creature& creature : encounters.creatures()) {
      if (XpOf(creature.challenge()) >= 0) creatures_[creature.name()] = &creature;
    }
  }

  // Returns the share of the high budget that the fight spends.
  double CheckBudget(const Fight& fight, const std::string& name) {
    double xp = 0;
    for (const v1::Encounters::Group& group : fight.groups()) {
      const auto found = creatures_.find(group.creature());
      if (found == creatures_.end() || group.count() < 1) {
        Complain(report_, "encounter", name, " has ", group.count(), " of \"", group.creature(),
                 "\", and needs one or more of a creature with a challenge rating");
      } else {
        xp += 1.0 * group.count() * XpOf(found->second->challenge());
      }
    }
    if (fight.groups().empty()) Complain(report_, "encounter", name, " has no creatures");
    if (xp != fight.xp()) {
      Complain(report_, "encounter", name, " claims ", fight.xp(), " XP, and has ", xp);
    }
    if (xp > static_cast<double>(high_)) {
      Complain(report_, "budget", name, " has ", xp, " XP, past the high budget of ", high_);
    }
    // A small room may hold no more, and mw-encounters has said so.
    if (fight.boss() && xp <= static_cast<double>(moderate_)) {
      report_.add_remarks(
          Cat("The boss's fight has ", xp, " XP, within the moderate budget of ", moderate_, "."));
    }
    return xp / static_cast<double>(high_);
  }

  void CheckPlaces(const Fight& fight, const std::string& name) {
    for (const v1::Encounters::Group& group : fight.groups()) {
      const auto found = creatures_.find(group.creature());
      const int side = found == creatures_.end() ? 1 : SquaresAcross(found->second->size());
      bool fits = group.positions_size() == group.count();
      for (const v1::Position& corner : group.positions()) {
        fits = fits && floor_.shape().Contains(ToPoint(corner));
        for (int i = 0; fits && i < side * side; ++i) {
          const Point p = ToPoint(corner) + Point{i % side, i / side};
          fits = floor_.area_at.Get(p, kNoArea) == fight.node() && filled_.insert(p).second;
        }
      }
      if (!fits) Complain(report_, "encounter", name, " has no room for each ", group.creature());
    }
  }

 private:
  const Floor& floor_;
  v1::Report& report_;
  int64_t moderate_;
  int64_t high_;
  std::map<std::string, const v1::Creature*> creatures_;
  std::set<Point> filled_;
};

}  // namespace

void CheckEncounters(const Floor& floor, const v1::Encounters& encounters, v1::Report& report) {
  if (encounters.party() < 1 || encounters.level() < 1 || encounters.level() > Count(kHigh)) {
    return Complain(report, "encounter", "the encounters need a party, and a level from 1 to 20");
  }
  EncounterChecker checker(floor, encounters, report);
  std::map<int, bool> unmet;  // The areas with foes and no fight yet, and whether one is a boss.
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kMonster) unmet.emplace(floor.area_at[item.cell], false);
    if (item.thing == Tile::kBoss) unmet[floor.area_at[item.cell]] = true;
  }
  double hardest = 0;
  for (const Fight& fight : encounters.fights()) {
    const auto foes = unmet.extract(fight.node());
    if (!foes || foes.mapped() != fight.boss()) {
      Complain(report, "encounter", "the fight in node ", fight.node(), " does not match its foes");
      continue;
    }
    const std::string name = Cat("the fight at ", Where(floor, floor.areas[fight.node()].cells[0]));
    hardest = std::max(hardest, checker.CheckBudget(fight, name));
    checker.CheckPlaces(fight, name);
  }
  for (const auto& [area, boss] : unmet) {
    Complain(report, "encounter", "the foes at ", Where(floor, floor.areas[area].cells[0]),
             " have no fight");
  }
  for (const Fight& fight : encounters.wandering()) checker.CheckBudget(fight, "a wandering fight");
  AddFigure(report, "fights", "fights", encounters.fights_size());
  AddFigure(report, "hardest_fight", "hardest fight, as a share of the high budget", hardest);
}

}  // namespace mapwright::dungeon
