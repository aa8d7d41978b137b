// Verifies any Gloomhaven scenario, generated or imported, from its tiles and pieces.
#pragma once

#include <absl/status/statusor.h>

#include "proto/common.pb.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::gloomhaven {

// Faults say why the scenario cannot be built from the first-edition box, shown by Virtual
// Gloomhaven Board, or won with basic moves and attacks. What a group can play around is a remark.
// A special rule is checked by its effects, and one that has only words is not. The report has a
// column for each size of party.
absl::StatusOr<v1::Report> CheckScenario(const v1::Map& map);

}  // namespace mapwright::gloomhaven
