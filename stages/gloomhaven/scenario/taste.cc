#include "stages/gloomhaven/scenario/taste.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "proto/gloomhaven_data.pb.h"
#include "stages/core/lists.h"
#include "stages/gloomhaven/scenario/habits_data.h"

namespace mapwright::gloomhaven {
namespace {

// The official files hold no rules, so the odds of having none, one, two or three are
// model-labelled.
constexpr std::array<double, 4> kOddsOfRules = {15, 45, 30, 10};

double Draw(std::string_view name, Random& random) {
  static const auto& data = *[] {
    auto* habits = new v1::GloomhavenHabits;
    habits->ParseFromArray(HabitsData().data(), Count(HabitsData()));
    return habits;
  }();
  const auto& quantiles =
      std::find_if(data.habits().begin(), data.habits().end(), [&](const auto& habit) {
        return habit.name() == name;
      })->quantiles();
  const int step = random.Below(quantiles.size() - 1);
  return random.Uniform(quantiles[step], quantiles[step + 1]);
}

}  // namespace

Taste DrawTaste(Random& random) {
  const auto share = [&](std::string_view name) { return Draw(name, random); };
  const auto count = [&](std::string_view name) {
    return static_cast<int>(std::lround(Draw(name, random)));
  };
  // The parts of a braced list are evaluated in order.
  return {.rooms = count("rooms"),
          .merges_of_few_rooms = count("merges_of_few_rooms"),
          .merges_of_many_rooms = count("merges_of_many_rooms"),
          .loops = count("loops"),
          .terrains = count("terrains"),
          .further_hexes = count("further_hexes"),
          .fill = share("fill"),
          .walk = share("walk"),
          .starts = count("starts"),
          // Some official scenarios begin in melee, but their text warns of it.
          .first_steps = std::max(2, count("first_steps")),
          .types = count("types"),
          .families = count("families"),
          .types_per_room = share("types_per_room"),
          .first_room_weight = share("first_room_weight"),
          .elite_share = share("elite_share"),
          .swapped_share = share("swapped_share"),
          .monster_symmetry = share("monster_symmetry"),
          .obstacle_share = share("obstacle_share"),
          .obstacle_kinds = count("obstacle_kinds"),
          .cluttered_rooms = share("cluttered_rooms"),
          .obstacle_symmetry = share("obstacle_symmetry"),
          .traps_by_door = share("traps_by_door"),
          .furniture = {.traps = count("traps"),
                        .hazards = count("hazards"),
                        .difficult = count("difficult"),
                        .chests = count("chests"),
                        .coins = count("coins")},
          .rules = random.Roulette(kOddsOfRules)};
}

}  // namespace mapwright::gloomhaven
