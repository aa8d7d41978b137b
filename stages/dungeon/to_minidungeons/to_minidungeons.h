// mw-to-minidungeons: writes the text format of the MiniDungeons game.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/persona_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::dungeon {

// One row of `# . E X m r p` for each row of the dungeon, then a line that holds only a carriage
// return: the game's loader drops the last line. Of what the game lacks, a boss is written as a
// monster, and doors, keys and traps as floor. A dungeon without an entrance or exit is refused.
absl::StatusOr<std::string> WriteMinidungeons(const v1::Map& map,
                                              const v1::MinidungeonsTextOptions& options);

// The same for every floor: the lower ones are further levels, in NAME.floorN.txt, with stairs for
// their entrances and exits. WriteMinidungeons gives only the top one.
absl::StatusOr<Exported> ExportMinidungeons(const ExportJob& job,
                                            const v1::MinidungeonsTextOptions& options);

}  // namespace mapwright::dungeon
