// A scenario in plain structs. proto/gloomhaven.proto describes the fields.
#pragma once

#include <absl/container/inlined_vector.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "stages/geometry/hex.h"
#include "stages/gloomhaven/model/box.h"

namespace mapwright::gloomhaven {

inline constexpr int kMaxTiles = 64;
inline constexpr int kMaxPieces = 2000;
inline constexpr int kMaxOverlayHexes = 16;
inline constexpr int kMaxCoordinate = 300;
inline constexpr int kMaxListed = 64;  // Rules, and summoned types.

// Arrays by party size hold the values for 2, 3 and 4 players.
inline constexpr int kParties = 3;
inline constexpr int kTwoPlayers = 0;
inline constexpr int kFourPlayers = 2;
constexpr int Players(int party) { return party + 2; }

inline constexpr std::string_view kGoalChestLabel = "goal";
inline constexpr std::string_view kExitLabel = "E";

// One bit for each tile.
using TileSet = std::uint64_t;
constexpr TileSet TileBit(int tile) { return TileSet{1} << tile; }

struct Tile {
  int side = 0;
  Hex origin = {};
  int turns = 0;

  const Side& Kind() const { return TheBox().sides[side]; }
  // Relative to `origin`.
  const Outline& Shape() const { return Kind().turned[turns]; }
  Hex ToTable(Hex own) const { return origin + Turned(own, turns); }
  Hex ToOwn(Hex table) const { return Turned(table - origin, -turns); }
  bool HasFloor(Hex table) const { return Holds(Shape().floor, table - origin); }
  bool HasWall(Hex table) const { return Holds(Shape().walls, table - origin); }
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

  const OverlayKind& Kind() const { return TheBox().overlays[kind]; }
  Role role() const { return Kind().role; }
  bool IsExit() const { return kind == TheBox().token && label == kExitLabel; }
  bool IsGoalChest() const { return kind == TheBox().chest && label == kGoalChestLabel; }
  friend bool operator==(const Overlay&, const Overlay&) = default;
};

// A rank is also the factor on the monster's rating.
enum Rank : std::uint8_t { kAbsent = 0, kNormal = 1, kElite = 2 };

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

struct Rule {
  std::string name;
  std::string text;
  double threat = 0;
  bool explains = false;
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

  // Files an overlay with the links or with the pieces.
  void Add(Overlay overlay) {
    (Has(kLinkRoles, overlay.role()) ? layout.links : pieces.overlays)
        .push_back(std::move(overlay));
  }
};

}  // namespace mapwright::gloomhaven
