// The small pictures that maps of every family share. Each has its own shape, so none depends on
// colour.
#pragma once

#include <cstdint>
#include <string_view>

#include "render/draw/canvas.h"

namespace mapwright::render {

enum class Icon : std::uint8_t {
  // Creatures and danger.
  kMonster,  // A horned head.
  kBoss,     // A crowned skull.
  kSkull,
  kPaw,
  kHero,  // A helmet.
  kTrap,  // Spikes.
  kFlame,
  kSwords,
  kBow,
  kShield,
  // Things to take.
  kChest,
  kCoins,
  kGem,
  kPotion,
  kKey,
  kLock,
  kScroll,
  kChalice,
  // Marks.
  kStar,
  kFlag,
  kEye,
  kStairsUp,
  kStairsDown,
  // Places.
  kCastle,
  kTower,
  kHouse,
  kMine,
  kTemple,
  kObelisk,
  kRuin,
  kWell,
  kTent,
  kGatehouse,
  kPortal,
  kCave,
  kMill,
  kBoat,
  kAnchor,
  kWhirlpool,
  kPrison,   // A cell with bars.
  kHut,      // Round and thatched.
  kBox,      // A cube with a star on it.
  kBarrier,  // A bar between two posts.
  kBook,
  kShrine,  // A flame on an altar.
  kDragon,  // A head.
  // Resources.
  kLogs,
  kOre,
  kCrystal,
  kCauldron,
  kHeap,

};

// Draws `icon` in the square of side `size` around `centre`, outlined so that it reads on any
// ground. In colour style `tint`, if given, replaces the icon's main colour. A tint of kBlack
// gives a solid icon in either style.
void DrawIcon(Canvas& canvas, Icon icon, Vec centre, double size, Colour tint = kNone);

// Draws a number or a few letters on a disc of diameter `size`, in black or white to suit `fill`.
void DrawBadge(Canvas& canvas, std::string_view text, Vec centre, double size,
               Colour fill = kWhite);

// Draws a filled arrowhead of length `size` with its tip at `tip`, pointing away from `from`.
void DrawArrowhead(Canvas& canvas, Vec from, Vec tip, double size, Colour colour);

}  // namespace mapwright::render
