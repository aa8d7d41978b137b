// A scenario in plain structs. proto/gloomhaven.proto describes the fields.
#pragma once

#include <absl/container/inlined_vector.h>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stages/geometry/hex.h"
#include "stages/gloomhaven/model/box.h"
#include "stages/gloomhaven/model/rules.h"

namespace mapwright::gloomhaven {

inline constexpr int kMaxTiles = 64;
inline constexpr int kMaxPieces = 2000;
inline constexpr int kMaxOverlayHexes = 16;
inline constexpr int kMaxCoordinate = 300;
inline constexpr int kMaxListed = 64;  // Rules, effects, prizes, chapters and the like.

inline constexpr std::string_view kGoalChestLabel = "goal";
inline constexpr std::string_view kExitLabel = "E";

// Whether a chest's label is a capital letter, and so its contents are the scenario's own.
inline bool IsChestLetter(std::string_view label) {
  return label.size() == 1 && label[0] >= 'A' && label[0] <= 'Z';
}

// One bit for each tile.
using TileSet = std::uint64_t;
constexpr TileSet TileBit(int tile) { return TileSet{1} << tile; }

struct Tile {
  int side = 0;
  Hex origin = {};
  int turns = 0;

  const Side& Kind() const { return TheBox().sides[side]; }
  // Relative to `origin`.
  const Outline& Shape() const { return Kind().Turned(turns); }
  Hex ToTable(Hex own) const { return origin + Turned(own, turns); }
  Hex ToOwn(Hex table) const { return Turned(table - origin, -turns); }
  bool HasFloor(Hex table) const { return Holds(Shape().floor, table - origin); }
  bool HasWall(Hex table) const { return Holds(Shape().walls, table - origin); }
  // How far the two pieces of cardboard reach into each other, in millimetres.
  int Overlap(const Tile& other) const {
    return Shape().OverlapMillimetres(other.Shape(), other.origin - origin);
  }
  friend bool operator==(const Tile&, const Tile&) = default;
};

struct Overlay {
  using Hexes = absl::InlinedVector<Hex, 3>;

  int kind = 0;
  Hexes hexes = {};
  int tile = 0;
  TileSet joins = 0;
  int turns = 0;
  bool sideways = false;
  std::string label = {};
  int amount = 1;
  std::string contents = {};
  std::vector<Prize> prizes = {};

  const OverlayKind& Kind() const { return TheBox().overlays[kind]; }
  Role role() const { return Kind().role; }
  bool IsExit() const { return kind == TheBox().token && label == kExitLabel; }
  bool IsGoalChest() const { return kind == TheBox().chest && label == kGoalChestLabel; }
  friend bool operator==(const Overlay&, const Overlay&) = default;
};

struct Monster {
  int type = 0;
  Hex hex = {};
  int tile = 0;
  std::array<Rank, kParties> ranks = {};

  const MonsterType& Type() const { return TheBox().monsters[type]; }
  bool Appears() const { return ranks != std::array<Rank, kParties>{}; }
  friend bool operator==(const Monster&, const Monster&) = default;
};

// The map: tiles, and the doors and corridors between them.
struct Layout {
  std::vector<Tile> tiles;
  std::vector<Overlay> links;
};

// All else that is set up.
struct Pieces {
  std::vector<Overlay> overlays;
  std::vector<Monster> monsters;
};

struct Goal {
  enum Kind : std::uint8_t { kUnstated, kKillAll, kBoss, kLoot, kEscape, kSurvive };
  static constexpr std::array<std::string_view, 6> kNames = {"",     "kill-all", "boss",
                                                             "loot", "escape",   "survive"};

  Kind kind = kUnstated;
  std::string text = {};
  int rounds = 0;
};

struct Passage {
  int tile = 0;
  std::string text;
};

struct Reward {
  std::string text;
  std::vector<Prize> prizes;
};

struct Campaign {
  struct Chapter {
    int number = 0;
    std::string title = {};
    std::vector<int> unlocks = {};
    std::vector<int> blocks = {};
  };

  std::string title;
  int villain = kNoType;
  std::string prologue;
  std::vector<Chapter> chapters;
};

struct Fault {
  std::string kind;
  std::string detail;
};

struct Scenario {
  std::string title;
  int number = 0;
  std::string introduction;
  Goal goal;
  std::vector<Rule> rules;
  Layout layout;
  Pieces pieces;
  std::vector<int> summoned;
  std::vector<Fault> file_faults;
  std::string conclusion;
  Reward reward;
  std::vector<Passage> passages;
  std::optional<Campaign> campaign;

  // Files an overlay with the links or with the pieces.
  void Add(Overlay overlay) {
    (Has(kLinkRoles, overlay.role()) ? layout.links : pieces.overlays)
        .push_back(std::move(overlay));
  }
};

}  // namespace mapwright::gloomhaven
