// The kinds of map. Checkers, painters and exporters all go by KindOf.
#pragma once

#include <cstdint>

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

// Each but the first has a row of KINDS in stages/pipeline/tables.bzl.
enum class MapKind : std::uint8_t {
  kNone,      // No layer is a map's, as in a trained persona.
  kStrategy,  // Zones of any game. A Heroes III map is one until its towns stand.
  kHomm3,
  kGloomhaven,
  kDungeon,
};

MapKind KindOf(const v1::Map& map);

}  // namespace mapwright
