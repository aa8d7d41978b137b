// The first-edition box: its map tiles, monsters and overlays. Everything else refers to them by
// their index here.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/lists.h"
#include "stages/geometry/hex.h"
#include "stages/geometry/vec.h"
#include "stages/gloomhaven/model/rules.h"

namespace mapwright::gloomhaven {

inline constexpr double kHexMillimetres = 32;
inline constexpr int kGoldStands = 8;
inline constexpr int kWhiteStands = 16;
inline constexpr int kStands = kGoldStands + kWhiteStands;  // A boss takes either colour.
inline constexpr int kMaxMonsterTypes = 64;  // So that a set of types fits in 64 bits.
inline constexpr int kUncounted = std::numeric_limits<int>::max();

// What a piece does on its hex.
enum class Role : std::uint8_t {
  kDoor,
  kSpecialDoor,
  kCorridor,
  kObstacle,
  kDifficult,
  kHazard,
  kTrap,
  kChest,
  kCoin,
  kStart,
  kMarker,
  kMonster,
};
inline constexpr int kRoles = 12;

// A set of roles.
using Roles = std::uint16_t;
template <typename... Each>
constexpr Roles RolesOf(Each... role) {
  return static_cast<Roles>(((1U << static_cast<unsigned>(role)) | ...));
}
constexpr bool Has(Roles roles, Role role) { return (roles & RolesOf(role)) != 0; }
inline constexpr Roles kDoorRoles = RolesOf(Role::kDoor, Role::kSpecialDoor);
inline constexpr Roles kLinkRoles = kDoorRoles | RolesOf(Role::kCorridor);

// The word for a role in the data files, such as "difficult".
std::string_view RoleName(Role role);
Role RoleNamed(std::string_view name);

struct Connector {
  Hex at;         // The wall hex that a door would cover.
  int faces = 0;  // As on a clock: 0 is up and 3 is right.
  bool tab = false;

  bool Locks(const Connector& other) const {
    return at == other.at && tab != other.tab && (faces + 6) % 12 == other.faces;
  }
  friend auto operator<=>(const Connector&, const Connector&) = default;
};

// How far a point, or a hex's centre, lies in a direction of the clock, in hex widths.
constexpr double Along(Vec point, int hour) {
  constexpr std::array<double, 12> kSine = {0, 0.5,  kHexRowHeight,  1,  kHexRowHeight,  0.5,
                                            0, -0.5, -kHexRowHeight, -1, -kHexRowHeight, -0.5};
  return point.x * kSine[hour] - point.y * kSine[(hour + 3) % 12];
}
constexpr double Along(Hex hex, int hour) { return Along(Vec{HexX(hex), HexY(hex)}, hour); }

// How far something reaches in each direction of the clock, in hex widths.
class Reach {
 public:
  Reach() { far_.fill(-std::numeric_limits<double>::infinity()); }

  // Takes in a point, a whole hex, or all of another reach.
  void Add(Vec point);
  void Add(Hex hex);
  void Add(const Reach& other, Hex offset);
  // How far `other`, moved by `offset`, would have to move to come clear; 0 or less if it is.
  // That is exact for convex shapes whose edges face hours of the clock.
  double Overlap(const Reach& other, Hex offset) const;
  // The turns, 0 to 2, after which the smallest grid-aligned rectangle around it is upright.
  int BestTurns() const;
  // That rectangle's long and short side, in millimetres.
  std::array<int, 2> Millimetres() const { return Sides(BestTurns()); }

 private:
  std::array<int, 2> Sides(int turns) const;

  std::array<double, 12> far_ = {};
};

// A tile's cardboard, turned about its own hex (0, 0).
struct Outline {
  std::vector<Hex> floor;
  // The hexes beside two or more floor hexes. The cardboard's edge runs through their centres, and
  // on to its corners.
  std::vector<Hex> walls;
  // The hexes beside just one floor hex, with the direction in which they lie from it.
  std::vector<std::pair<Hex, int>> rim;
  std::vector<Connector> connectors;
  std::vector<Vec> corners;  // Of the cardboard without its tabs; none if it is no real tile.
  std::vector<Reach> parts;  // Convex parts that together cover that.
  Reach reach;

  // How far the cardboard of `other`, moved by `offset`, reaches into this, in millimetres.
  int OverlapMillimetres(const Outline& other, Hex offset) const;
};

struct Side {
  std::string name;
  int cardboard = -1;  // The same for both sides of a tile; -1 if it is no real tile.
  int terrain = -1;    // An index into Box::terrains.
  int shape = 0;       // An index into Box::shapes.

  const Outline& Turned(int turns) const;
  int size() const { return Count(Turned(0).floor); }
  // As printed on the tile, such as L1a.
  std::string Label() const;
};

struct MonsterType {
  std::string name;
  std::string title;
  std::string code;
  int standees = 0;
  double rating = 0;
  int theme = -1;  // An index into Box::themes.
  bool ranged = false;
  std::vector<int> summons;
  std::vector<Element> consumes;
  // Only for bosses: see proto/gloomhaven_data.proto.
  bool boss = false;
  int open_hexes = 0;
  int marks = 0;
  bool opens_doors = false;
  std::string note;
  int commands = kNoType;
};

struct OverlayKind {
  enum Stands : std::uint8_t { kFree, kByWall, kInCluster };

  std::string name;
  std::string title;
  Role role = Role::kMarker;
  int hexes = 1;
  int known = kUncounted;  // How many the box is known to hold.
  Stands stands = kFree;
};

struct Pool {
  Roles roles = 0;
  int limit = 0;
};

struct Box {
  std::vector<std::array<Outline, 6>> shapes;  // Each in its six turns.
  std::vector<Side> sides;
  std::vector<MonsterType> monsters;
  std::vector<OverlayKind> overlays;
  std::vector<Pool> pools;
  std::vector<std::string> terrains;
  std::vector<std::string> themes;
  // Overlays that the code needs by name.
  int start = 0;
  int chest = 0;
  int coin = 0;
  int token = 0;
};

Box LoadBox();
inline const Box& TheBox() {
  static const Box& box = *new Box(LoadBox());
  return box;
}

inline const Outline& Side::Turned(int turns) const { return TheBox().shapes[shape][turns]; }

// The index of the item with exactly this name, or -1.
template <typename Item>
int IndexOf(const std::vector<Item>& items, std::string_view name) {
  for (size_t i = 0; i < items.size(); ++i) {
    if (NameOf(items[i]) == name) return static_cast<int>(i);
  }
  return -1;
}

// A name as people type it, in the box's spelling: " Bandit Guard" gives "bandit-guard".
std::string BoxSpelling(std::string_view typed);

// `unknown WHAT "TYPED"; did you mean NEAREST?`
std::string UnknownName(std::string_view what, std::string_view typed,
                        const std::vector<std::string>& names);

}  // namespace mapwright::gloomhaven
