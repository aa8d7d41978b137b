// Turns a stocked map's blocked cells into a landscape.
#pragma once

#include <absl/status/statusor.h>

#include "proto/homm3.pb.h"
#include "proto/homm3_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// Covers every blocked cell with the game's obstacles, as mountain ranges, forests, lakes and reefs
// that belong on their terrain, and adds rivers and passable decoration.
//
// A hero can make exactly the same moves afterwards; that is verified. A mirror map's scenery is
// not mirrored.
absl::StatusOr<v1::Dressing> Dress(const v1::Map& map, const v1::DressOptions& options,
                                   Random& random, Scores& scores);

}  // namespace mapwright::homm3
