#include "stages/homm3/world/creatures.h"

#include <algorithm>
#include <array>
#include <vector>

#include "proto/homm3_tables.pb.h"
#include "stages/homm3/world/creatures_data.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLevels = 7;
constexpr int kDaysInWeek = 7;
// A stack whose size is left to the game is taken to hold this many weeks' growth.
constexpr int kWeeksInRandomStack = 3;

static_assert(static_cast<int>(Trait::kDrainsLife) == v1::Homm3Creatures::Trait_MAX);

Creature FromRow(const v1::Homm3Creatures::Creature& row) {
  Creature creature = {.id = row.id(),
                       .name = row.name(),
                       .plural = row.plural(),
                       .faction = row.faction(),
                       .level = row.level(),
                       .upgraded = row.upgraded(),
                       .growth = row.growth(),
                       .ai_value = row.ai_value(),
                       .gold = row.gold(),
                       .hit_points = row.hit_points(),
                       .speed = row.speed(),
                       .attack = row.attack(),
                       .defence = row.defence(),
                       .damage = (row.least_damage() + row.most_damage()) / 2.0,
                       .shots = row.shots(),
                       .least_heads = row.least_heads(),
                       .most_heads = row.most_heads(),
                       .ignored_defence = row.ignored_defence()};
  for (const int trait : row.traits()) creature.traits |= 1U << trait;
  return creature;
}

struct Table {
  Table() {
    v1::Homm3Creatures data;
    data.ParseFromArray(CreaturesData().data(), Count(CreaturesData()));
    for (const auto& row : data.creatures()) creatures.push_back(FromRow(row));
    for (const Creature& creature : creatures) {
      if (creature.faction == kNeutralFaction || creature.upgraded) continue;
      const int level = creature.level - 1;
      basic[creature.faction][level] = &creature;
      head_value[level] += 1.0 * creature.ai_value / kFactionCount;
      week_value[level] += 1.0 * creature.ai_value * creature.growth / kFactionCount;
    }
    EstimateArmy(data.army());
  }

  // The first hero's troops are of the two lowest levels. A dwelling holds a week's growth when it
  // is built. Later growth is spread over the days, since troops take time to pay for and to fetch.
  void EstimateArmy(const v1::Homm3Creatures::Army& plan) {
    std::array<double, kLevels> hired = {};
    hired[0] = hired[1] = plan.starting_value() / (week_value[0] + week_value[1]);
    for (int day = 1; day <= kLastDay; ++day) {
      const double walls = day >= plan.castle_day() ? 2 : (day >= plan.citadel_day() ? 1.5 : 1);
      const double hero = 1 + plan.hero_gain_per_day() * (day - 1);
      double value = 0;
      weeks.emplace_back();
      for (int level = 0; level < kLevels; ++level) {
        const int built = plan.dwelling_day(level);
        if (day == built) hired[level] += 1;
        if (day > built) hired[level] += walls / kDaysInWeek;
        weeks.back()[level] = hired[level] * hero;
        value += weeks.back()[level] * week_value[level];
      }
      army.push_back(static_cast<int>(value));
      guard.push_back(static_cast<int>(value / plan.safety_margin()));
    }
  }

  std::vector<Creature> creatures;
  std::array<std::array<const Creature*, kLevels>, kFactionCount> basic = {};
  // By level, the mean over the factions' basic creatures: of one head, and of a week's growth.
  std::array<double, kLevels> head_value = {};
  std::array<double, kLevels> week_value = {};
  // By day.
  std::vector<std::array<double, kLevels>> weeks;  // Of each level's growth that the army has.
  std::vector<int> army;
  std::vector<int> guard;
};

const Table& TheTable() {
  static const Table* const table = new Table;
  return *table;
}

// The level, from 0, of a random monster's class. One of any level counts as the middle one.
int LevelOfRandomMonster(int object_class) {
  static constexpr std::array<int, kLevels> kClasses = {72, 73, 74, 75, 162, 163, 164};
  const auto* const found = std::find(kClasses.begin(), kClasses.end(), object_class);
  return found == kClasses.end() ? kLevels / 2 : static_cast<int>(found - kClasses.begin());
}

}  // namespace

std::span<const Creature> AllCreatures() { return TheTable().creatures; }

const Creature* FindCreature(int id) {
  const std::span<const Creature> all = AllCreatures();
  const auto found = std::partition_point(
      all.begin(), all.end(), [&](const Creature& creature) { return creature.id < id; });
  return found != all.end() && found->id == id ? &*found : nullptr;
}

std::vector<Troop> ExpectedArmy(int faction, int day) {
  const Table& table = TheTable();
  std::vector<Troop> army;
  army.reserve(kLevels);
  for (int level = 0; level < kLevels; ++level) {
    const Creature* creature = table.basic[faction][level];
    const double weeks = table.weeks[std::clamp(day, 1, kLastDay) - 1][level];
    if (weeks > 0) army.push_back({creature, weeks * creature->growth});
  }
  return army;
}

int ArmyValueOnDay(int day) { return TheTable().army[std::clamp(day, 1, kLastDay) - 1]; }

int GuardValueOnDay(int day) { return TheTable().guard[std::clamp(day, 1, kLastDay) - 1]; }

int DayGuardFalls(int value) {
  const std::vector<int>& guard = TheTable().guard;
  return static_cast<int>(std::lower_bound(guard.begin(), guard.end() - 1, value) - guard.begin()) +
         1;
}

int MonsterValue(const Object& monster) {
  const Template& shape = *monster.shape;
  const int heads = std::min(monster.amount, kMostHeads);
  const Creature* creature =
      shape.object_class == object_class::kMonster ? FindCreature(shape.subclass) : nullptr;
  if (creature != nullptr) {
    return creature->ai_value * (heads > 0 ? heads : kWeeksInRandomStack * creature->growth);
  }
  const int level = LevelOfRandomMonster(shape.object_class);
  return static_cast<int>(heads > 0 ? heads * TheTable().head_value[level]
                                    : kWeeksInRandomStack * TheTable().week_value[level]);
}

}  // namespace mapwright::homm3
