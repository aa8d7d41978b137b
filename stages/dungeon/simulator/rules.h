// The rules of MiniDungeons, and what larger dungeons add to them.
//
// The hero moves one cell north, east, south or west, and meets whatever stands there. Each piece
// acts once and is then gone. Stepping on an exit ends the level. Bosses, traps, doors and keys
// are not in MiniDungeons. Every door is open, secret or not, unless it is locked.
#pragma once

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

inline constexpr int kFullHealth = 40;
inline constexpr int kPotionHealth = 10;

// Every amount of damage from `least` to `most` is equally likely.
struct Damage {
  int least = 0;
  int most = 0;
};

inline constexpr Damage kMonsterDamage = {5, 14};
inline constexpr Damage kBossDamage = {10, 28};
inline constexpr Damage kTrapDamage = {2, 7};

constexpr Damage DamageOf(Tile piece) {
  if (piece == Tile::kMonster) return kMonsterDamage;
  if (piece == Tile::kBoss) return kBossDamage;
  return piece == Tile::kTrap ? kTrapDamage : Damage{};
}

constexpr bool Hurts(Tile piece) { return DamageOf(piece).most > 0; }
constexpr bool IsMonster(Tile piece) { return piece == Tile::kMonster || piece == Tile::kBoss; }
// Whether it is more than wall or bare floor.
constexpr bool IsFeature(Tile piece) { return piece != Tile::kWall && piece != Tile::kFloor; }

}  // namespace mapwright::dungeon
