#include "stages/dungeon/personas/personas.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/personas/shipped.h"
#include "stages/dungeon/simulator/simulator.h"

namespace mapwright::dungeon {
namespace {

constexpr int kLongestName = 40;
constexpr int kMostPersonas = 64;
constexpr double kGreatestWeight = 1000;

bool AreWeights(const std::vector<double>& values) {
  return std::all_of(values.begin(), values.end(),
                     [](double value) { return std::abs(value) <= kGreatestWeight; });
}

std::vector<Persona> ReadShipped() {
  v1::Stream stream;
  stream.ParseFromArray(ShippedBytes().data(), Count(ShippedBytes()));
  std::vector<Persona> personas;
  for (const v1::Map& map : stream.maps()) personas.push_back(ReadPersona(map.persona()).value());
  return personas;
}

}  // namespace

const std::vector<Persona>& ShippedPersonas() {
  static const std::vector<Persona> kPersonas = ReadShipped();
  return kPersonas;
}

absl::StatusOr<Persona> ShippedPersona(std::string_view name) {
  for (const Persona& persona : ShippedPersonas()) {
    if (persona.name == name) return persona;
  }
  return BadInput("no persona is called ", name);
}

absl::StatusOr<std::vector<Persona>> ChosenPersonas(
    const google::protobuf::RepeatedPtrField<std::string>& values,
    const google::protobuf::RepeatedPtrField<v1::Map>& files, std::string_view flag) {
  std::vector<Persona> chosen;
  const auto is_taken = [&](const std::string& name) {
    return std::any_of(chosen.begin(), chosen.end(),
                       [&](const Persona& other) { return other.name == name; });
  };
  for (const std::string& value : values) {
    absl::StatusOr<Persona> persona = ShippedPersona(value);
    if (!persona.ok() && files.empty()) return persona.status();
    if (persona.ok() && !is_taken(value)) chosen.push_back(*std::move(persona));
  }
  if (files.size() > kMostPersonas) {
    return BadInput(flag, " names ", files.size(), " maps; the limit is ", kMostPersonas,
                    " personas");
  }
  for (const v1::Map& file : files) {
    if (!file.has_persona()) {
      return BadInput(flag, " names a file that holds no persona; make one with mw-train");
    }
    MW_ASSIGN_OR_RETURN(Persona persona, ReadPersona(file.persona()));
    if (is_taken(persona.name)) {
      return BadInput(flag, " has two personas called ", persona.name,
                      "; give each its own with mw-train --name");
    }
    chosen.push_back(std::move(persona));
  }
  return chosen;
}

absl::Status ValidatePersonaName(std::string_view name) {
  if (name.empty() || Count(name) > kLongestName ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string_view::npos) {
    return BadInput("a persona's name must be 1 to ", kLongestName,
                    " lower-case letters, digits and hyphens");
  }
  return absl::OkStatus();
}

absl::StatusOr<Persona> ReadPersona(const v1::Persona& stored) {
  MW_RETURN_IF_ERROR(ValidatePersonaName(stored.name()));
  const v1::Persona::Utility& utility = stored.utility();
  Persona persona = {
      .name = stored.name(),
      .utility = {utility.monster(), utility.treasure(), utility.potion(), utility.exit(),
                  utility.death(), utility.damage(), utility.action()},
      .controller = {}};
  std::vector<double> weights = {utility.monster(), utility.treasure(), utility.potion(),
                                 utility.exit(),    utility.death(),    utility.damage(),
                                 utility.action()};
  if (stored.perceptrons_size() != kStrategies) {
    return BadInput("persona ", persona.name, " has ", stored.perceptrons_size(),
                    " perceptrons; it needs ", kStrategies);
  }
  for (int strategy = 0; strategy < kStrategies; ++strategy) {
    const std::string_view name = kStrategyNames[strategy];
    const auto found =
        std::find_if(stored.perceptrons().begin(), stored.perceptrons().end(),
                     [&](const v1::Persona::Perceptron& one) { return one.strategy() == name; });
    if (found == stored.perceptrons().end() || found->distances_size() != kStrategies) {
      return BadInput("persona ", persona.name, " needs a perceptron with the strategy ", name,
                      " and ", kStrategies, " distances");
    }
    Perceptron& perceptron = persona.controller.perceptrons[strategy];
    perceptron.bias = found->bias();
    perceptron.hit_points = found->hit_points();
    std::copy_n(found->distances().begin(), kStrategies, perceptron.distances.begin());
    weights.insert(weights.end(), {perceptron.bias, perceptron.hit_points});
    weights.insert(weights.end(), perceptron.distances.begin(), perceptron.distances.end());
  }
  if (!AreWeights(weights)) {
    return BadInput("persona ", persona.name, " has a weight that is no number from -",
                    kGreatestWeight, " to ", kGreatestWeight);
  }
  return persona;
}

v1::Persona WritePersona(const Persona& persona) {
  v1::Persona stored;
  stored.set_name(persona.name);
  v1::Persona::Utility& utility = *stored.mutable_utility();
  utility.set_monster(persona.utility.monster);
  utility.set_treasure(persona.utility.treasure);
  utility.set_potion(persona.utility.potion);
  utility.set_exit(persona.utility.exit);
  utility.set_death(persona.utility.death);
  utility.set_damage(persona.utility.damage);
  utility.set_action(persona.utility.action);
  for (int strategy = 0; strategy < kStrategies; ++strategy) {
    const Perceptron& perceptron = persona.controller.perceptrons[strategy];
    v1::Persona::Perceptron& out = *stored.add_perceptrons();
    out.set_strategy(std::string(kStrategyNames[strategy]));
    out.set_bias(perceptron.bias);
    out.set_hit_points(perceptron.hit_points);
    out.mutable_distances()->Add(perceptron.distances.begin(), perceptron.distances.end());
  }
  return stored;
}

absl::StatusOr<Floor> PlayableFloorOf(const v1::Map& map) {
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOf(map));
  if (floor.entrance == kNoCell) {
    return BadInput("the dungeon has no entrance yet; run mw-furnish first");
  }
  if (floor.exits.empty()) return BadInput("the dungeon has no exit to play for; mark one with X");
  return floor;
}

absl::Status TooLargeToPlay() {
  return BadInput(
      "the dungeon has too many pieces for its size: one playthrough is past the limit of ",
      Simulator::kWorkLimit, " path updates");
}

}  // namespace mapwright::dungeon
