// Makes maps in a test's own process.
#pragma once

#include <absl/status/status.h>

#include <cstdint>
#include <string>
#include <string_view>

#include "proto/map.pb.h"

namespace mapwright::testing {

// Runs the Heroes III stages from `first` to `last`, named without `mw-`. `options` is mw-lml's, as
// text such as "players: 3 size: 'S'". The seed goes to the first of them.
absl::Status RunStages(v1::Map& map, std::string_view first, std::string_view last, uint64_t seed,
                       const std::string& options = "");

// The same from mw-lml on. A failure fails the test.
v1::Map MakeMap(const std::string& options, uint64_t seed, std::string_view last = "dress");

double ScoreOf(const v1::Map& map, std::string_view name);

}  // namespace mapwright::testing
