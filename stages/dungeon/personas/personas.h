// The five shipped personas, and personas and boards in their stored form.
//
// The shipped ones are in shipped.txtpb, which tools/train-personas writes.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/repeated_field.h>

#include <string>
#include <string_view>
#include <vector>

#include "stages/dungeon/simulator/board.h"
#include "stages/dungeon/simulator/persona.h"

namespace mapwright::v1 {
class Map;
class Persona;
}  // namespace mapwright::v1

namespace mapwright::dungeon {

// baseline, monster-killer, treasure-collector, speedrunner and survivalist, in this order.
const std::vector<Persona>& ShippedPersonas();
absl::StatusOr<Persona> ShippedPersona(std::string_view name);

// The personas that the values of a NAME|FILE flag stand for: first the shipped ones that `values`
// names, then one for each of the loaded `files`. A name given twice counts once.
absl::StatusOr<std::vector<Persona>> ChosenPersonas(
    const google::protobuf::RepeatedPtrField<std::string>& values,
    const google::protobuf::RepeatedPtrField<v1::Map>& files, std::string_view flag);

// An error unless `name` is 1 to 40 lower-case letters, digits and hyphens.
absl::Status ValidatePersonaName(std::string_view name);
absl::StatusOr<Persona> ReadPersona(const v1::Persona& stored);
v1::Persona WritePersona(const Persona& persona);

// The view of a map's dungeon. One without an entrance or an exit cannot be played, and is refused.
absl::StatusOr<Floor> PlayableFloorOf(const v1::Map& map);

// The error for a dungeon on which a Simulator was overworked.
absl::Status TooLargeToPlay();

}  // namespace mapwright::dungeon
