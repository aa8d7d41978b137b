// A random map template, the same whichever format it came in.
//
//   MW_ASSIGN_OR_RETURN(const std::vector<rmg::Template> templates, rmg::ReadTemplates(bytes));
//
// It holds only what a Shadow of Death map can: the rest is named in Template::left_out.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "proto/common.pb.h"

namespace mapwright::homm3::rmg {

inline constexpr size_t kMaxFileBytes = size_t{8} << 20;
inline constexpr int kMaxTemplates = 2000;
inline constexpr int kMaxZones = 200;  // In one template.
inline constexpr int kMaxLinks = 600;
inline constexpr int kMaxSeats = 8;
inline constexpr int kMaxCount = 200;        // Of one sort of town or mine in a zone.
inline constexpr int kMaxValue = 9'999'999;  // Of a guard or a pile.
inline constexpr int kUnitSide = 36;         // Sizes count squares of this side.

// In the game's order, and spelled as in the Heroes III profile.
inline constexpr std::array<std::string_view, 9> kFactions = {
    "castle",  "rampart",    "tower",    "inferno", "necropolis",
    "dungeon", "stronghold", "fortress", "conflux"};
inline constexpr std::array<std::string_view, 8> kTerrains = {
    "dirt", "sand", "grass", "snow", "swamp", "rough", "subterranean", "lava"};
inline constexpr std::array<std::string_view, 7> kResources = {
    "wood", "mercury", "ore", "sulfur", "crystal", "gems", "gold"};
// The sides of 1 to 7 units.
inline constexpr std::array<std::string_view, 7> kSizes = {"S", "M", "L", "XL", "H", "XH", "G"};

using Factions = std::bitset<kFactions.size()>;
using Terrains = std::bitset<kTerrains.size()>;
// Bit n is set if n is allowed.
using Counts = std::bitset<kMaxSeats + 1>;

// The counts from `least` to `most`.
Counts CountsBetween(int least, int most);

// For which requests a template, a zone or a link exists.
struct Limits {
  Counts humans = Counts().set();
  Counts players = Counts().set();

  bool Allow(int human_count, int player_count) const {
    return humans[human_count] && players[player_count];
  }
};

enum class ZoneKind : uint8_t { kHumanStart, kComputerStart, kTreasure, kJunction };
enum class Level : uint8_t { kAny, kSurface, kUnderground };

struct Towns {
  int villages = 0;  // Without a fort.
  int castles = 0;
  bool dense = false;  // A density asks for more where there is room.

  int count() const { return villages + castles; }
};

// Ties the faction of one of a zone's towns to other zones, which it names by id.
struct TownHint {
  enum class Kind : uint8_t { kNone, kLike, kUnlike, kOfTerrain };
  Kind kind = Kind::kNone;
  std::vector<int> zones;
};

struct Zone {
  int id = 0;
  ZoneKind kind = ZoneKind::kTreasure;
  int size = 1;  // A radius.
  Limits limits;
  int owner = 0;  // A seat from 1, or 0.
  Towns own;
  Towns neutral;
  bool towns_alike = false;
  Factions factions;
  std::vector<TownHint> town_hints;
  std::array<int, kResources.size()> mines{};
  bool native_terrain = false;
  Terrains terrains;
  bool native_guards = false;
  v1::ZoneStock stock;
  Level level = Level::kAny;
  bool repels = false;  // It keeps away from the others that do.

  bool IsStart() const { return kind == ZoneKind::kHumanStart || kind == ZoneKind::kComputerStart; }
};

enum class LinkKind : uint8_t { kGuarded, kWide, kPortal, kFictive, kRepulsive };

// As a link's second zone: the first one's copy on the other level.
inline constexpr int kTwin = -1;

struct Link {
  int from = 0;  // Zones' ids.
  int to = 0;
  int value = 0;
  LinkKind kind = LinkKind::kGuarded;
  bool border_guard = false;
  v1::Graph::Edge::Road road = v1::Graph::Edge::ROAD_UNSPECIFIED;
  Limits limits;
  // With kTwin: the monoliths that stand in the zone and in its copy, such as t2 and t3, if named.
  std::array<std::string, 2> monoliths;

  bool IsWay() const { return kind != LinkKind::kFictive && kind != LinkKind::kRepulsive; }
};

struct Ban {
  enum class Kind : uint8_t { kSpell, kArtifact, kSkill, kHero };
  Kind kind = Kind::kSpell;
  int id = -1;       // The game's number, if the file gives one.
  std::string name;  // Otherwise, as the file spells it.
};

struct Template {
  std::string name;
  std::string other_name;  // VCMI's templates have a key, and may have a name too.
  std::string description;
  int64_t least_cells = 0;  // Over all levels; for a mirror, of one.
  int64_t most_cells = 0;
  Limits limits;
  bool mirror = false;  // It describes one level, which is copied underground.
  Factions playable = Factions().set();
  std::vector<Zone> zones;
  std::vector<Link> links;
  std::vector<Ban> bans;
  std::vector<v1::ObjectRule> objects;
  std::set<std::string> left_out;
};

// Reads the game's rmg.txt, a HotA pack or VCMI's JSON, whichever the content is. Text that is not
// Unicode is taken as Windows-1251 or 1252. Gives at least one template, each with a zone, or a
// BadInput error with the line and column.
absl::StatusOr<std::vector<Template>> ReadTemplates(std::string_view bytes);

// The readers of decoded text.
absl::StatusOr<std::vector<Template>> ReadTable(std::string_view text);
absl::StatusOr<std::vector<Template>> ReadVcmi(std::string_view text);

// Neither writes hints, mirrors, bans or object rules. rmg.txt has three bands for a zone, and no
// levels, roads, portals or links that are no ways.
std::string WriteTable(const Template& source);
std::string WriteVcmi(const Template& source);

}  // namespace mapwright::homm3::rmg
