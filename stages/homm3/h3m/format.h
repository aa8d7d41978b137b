// Numbers of the .h3m format that reading and writing share.
#pragma once

#include <cstdint>

#include "stages/homm3/world/names.h"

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
inline constexpr int kTileBytes = 7;
inline constexpr int kMaskBytes = 6;
inline constexpr int kClosingZeros = 124;

// The edition of a file, which decides which fields it has.
class Edition {
 public:
  uint32_t format() const { return format_; }
  // 1 if the file has the fields that this expansion added, else 0.
  int ab() const { return format_ >= kAb ? 1 : 0; }
  int sod() const { return format_ >= kSod ? 1 : 0; }
  // The width of a creature's or an artifact's number.
  int id_width() const { return 1 + ab(); }

 protected:
  void set_format(uint32_t format) { format_ = format; }

 private:
  uint32_t format_ = kSod;
};

// The header has a bit for each hero who is allowed, and for each of the others that is banned.
inline bool ListsWhatIsAllowed(Named kind) { return kind == Named::kHero; }

inline int ListBytes(Named kind, const Edition& edition) {
  if (kind == Named::kHero) return 16 + 4 * edition.ab();
  if (kind == Named::kArtifact) return 17 * edition.ab() + edition.sod();
  return (kind == Named::kSpell ? kSpellBytes : 4) * edition.sod();
}

}  // namespace mapwright::homm3::h3m
