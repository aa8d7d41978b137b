// mw-to-uvtt: writes a dungeon as Universal VTT, which virtual tabletops such as Foundry import.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/dungeon_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::dungeon {

// One floor: that of --floor, or the top one. The walls lie on those of the picture, and each
// closes on itself. A secret door is flush with its wall, and pillars hide what is behind them.
// Braziers and the entrance give light. The picture has no grid, since the tabletop draws its own.
absl::StatusOr<std::string> ToUvtt(const v1::Map& map, const v1::UvttOptions& options);

// Every floor, the lower ones as NAME.floorN beside the first, and their pictures if they are
// separate.
absl::StatusOr<Exported> ExportUvtt(const ExportJob& job, const v1::UvttOptions& options);

}  // namespace mapwright::dungeon
