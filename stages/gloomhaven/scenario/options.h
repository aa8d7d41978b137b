// Between mw-scenario's flags and the search.
#pragma once

#include <absl/status/statusor.h>

#include "proto/gloomhaven_options.pb.h"
#include "stages/gloomhaven/scenario/wishes.h"

namespace mapwright::gloomhaven {

// The result passes CheckWishes.
absl::StatusOr<Wishes> ReadWishes(const v1::ScenarioOptions& options);

// Why a search found nothing. It makes every concession that it may, so the cause lies in the
// flags.
std::string NothingFits(const v1::ScenarioOptions& options);

}  // namespace mapwright::gloomhaven
