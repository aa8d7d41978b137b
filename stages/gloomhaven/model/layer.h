// Between the stream's Scenario layer and the plain structs.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::v1 {
class Scenario;
class Scenario_Effect;
class Scenario_Prize;
}  // namespace mapwright::v1

namespace mapwright::gloomhaven {

// Fails on an unknown name, and on an index, count or coordinate that is out of range. What it
// returns is safe to measure, check and draw, but need not be sound. Names ignore letter case.
absl::StatusOr<Scenario> FromLayer(const v1::Scenario& layer);

// Also derives the graph of rooms.
v1::Scenario ToLayer(const Scenario& scenario);

// For the embedded tables, whose names a test has checked.
Effect EffectOf(const v1::Scenario_Effect& entry);
Prize PrizeOf(const v1::Scenario_Prize& entry);

// The kind of goal with this name; the empty name is Goal::kUnstated.
absl::StatusOr<Goal::Kind> GoalNamed(std::string_view name);

}  // namespace mapwright::gloomhaven
