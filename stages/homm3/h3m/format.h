// Numbers of the .h3m format that reading and writing share.
#pragma once

#include <cstdint>

namespace mapwright::homm3::h3m {

// The first word of a file: Restoration of Erathia, Armageddon's Blade, Shadow of Death.
inline constexpr uint32_t kRoe = 0x0E;
inline constexpr uint32_t kAb = 0x15;
inline constexpr uint32_t kSod = 0x1C;

inline constexpr uint32_t kNone = 0xFF;  // No owner, hero or condition; or "random".
inline constexpr int kLargestSide = 256;
inline constexpr int kHeroCount = 156;
inline constexpr int kArmySlots = 7;
inline constexpr int kGoodsBytes = 7 * 4;  // An amount of each resource.
inline constexpr int kSpellBytes = 9;      // A bit for each spell.
inline constexpr int kMaskBytes = 6;
inline constexpr int kClosingZeros = 124;

}  // namespace mapwright::homm3::h3m
