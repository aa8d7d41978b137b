// Scenery in terms that belong to no game, for games' tables and for pictures alike.
#pragma once

#include <cstdint>

namespace mapwright {

// What stands on a cell.
enum class Cover : std::uint8_t {
  kNothing,
  kFlowers,  // Can be walked over, unlike the rest.
  kBuilding,
  kMountain,
  kVolcano,
  kForest,
  kPines,
  kDeadTrees,
  kLake,
  kLava,
  kRock,
  kCrater,
  kHill,
  kShrub,
  kReef,
};
inline constexpr int kCoverCount = 15;

}  // namespace mapwright
