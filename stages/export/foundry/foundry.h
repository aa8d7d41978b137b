// Writes a dungeon as a module for Foundry VTT 12 and 13: a zip of one folder for Data/modules.
//
// The module needs no game system, and holds one adventure. Each floor is a scene with its picture,
// walls, doors and lights, and its stairs move a token to the next. Creatures, people and things
// are hidden, and a pin in each room opens its page of the key, which only the master can read.
#pragma once

#include <absl/status/statusor.h>

#include "proto/dungeon_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::dungeon {

absl::StatusOr<Exported> ExportFoundry(const ExportJob& job, const v1::FoundryOptions& options);

}  // namespace mapwright::dungeon
