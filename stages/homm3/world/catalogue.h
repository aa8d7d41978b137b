// The things that can stand on a Heroes III map.
//
// A template is a picture (its def name) with a class, a subclass and two masks: the tiles that it
// blocks and the tiles at which it acts. The catalogue holds every template that mapwright knows.
// It is embedded, read on first use, and lives as long as the process.
//
//   const Template* sawmill = FindTemplate(object_class::kMine, 0, Terrain::kSnow);
//   for (const Point door : Offsets(sawmill->action)) ...
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "stages/geometry/grid.h"
#include "stages/strategy/cover/cover.h"

namespace mapwright::homm3 {

// The game's terrain numbers.
enum class Terrain : uint8_t {
  kDirt,
  kSand,
  kGrass,
  kSnow,
  kSwamp,
  kRough,
  kSubterranean,
  kLava,
  kWater,
  kRock,
};
inline constexpr int kTerrainCount = 10;

// What an object is for. A site is anything else that a hero can visit.
enum class Kind : uint8_t {
  kScenery,
  kSite,
  kTown,
  kMine,
  kMonster,
  kResource,
  kArtifact,
  kTreasure,
  kDwelling,
  kBank,
  kMonolith,
  kGate,
  kBoat,
  kHero,
};

// The record that follows an object's position in a map file.
enum class Body : uint8_t {
  kNone,
  kMonster,
  kTown,
  kHero,
  kArtifact,
  kResource,
  kScroll,
  kBox,
  kEvent,
  kAbandonedMine,
  kOwner,
  kGarrison,
  kRandomDwelling,
  kPlaceholder,
  kMessage,
  kSeer,
  kQuest,
  kScholar,
  kGrail,
  kShrine,
  kWitch,
};

// The classes that rules single out. classes.txtpb names them all.
namespace object_class {
inline constexpr int kArtifact = 5;
inline constexpr int kPandorasBox = 6;
inline constexpr int kBoat = 8;
inline constexpr int kBorderGuard = 9;
inline constexpr int kKeymaster = 10;
inline constexpr int kDwelling = 17;
inline constexpr int kEvent = 26;
inline constexpr int kHero = 34;
inline constexpr int kGrail = 36;
inline constexpr int kOneWayIn = 43;
inline constexpr int kOneWayOut = 44;
inline constexpr int kTwoWayMonolith = 45;
inline constexpr int kMine = 53;
inline constexpr int kMonster = 54;
inline constexpr int kObelisk = 57;
inline constexpr int kPrison = 62;
inline constexpr int kRandomMonster = 71;
inline constexpr int kRandomTown = 77;
inline constexpr int kResource = 79;
inline constexpr int kSeersHut = 83;
inline constexpr int kShipyard = 87;
inline constexpr int kScroll = 93;
inline constexpr int kTown = 98;
inline constexpr int kSubterraneanGate = 103;
inline constexpr int kWaterWheel = 109;
inline constexpr int kWhirlpool = 111;
inline constexpr int kHole = 124;
inline constexpr int kBorderGate = 212;
inline constexpr int kQuestGuard = 215;
inline constexpr int kRandomDwellingOfLevel = 217;
inline constexpr int kRandomDwellingOfFaction = 218;
}  // namespace object_class

// The subclasses of mines and resources.
enum Goods : uint8_t { kWood, kMercury, kOre, kSulfur, kCrystal, kGems, kGold, kAbandoned };

// A set of tiles in the frame of 8 x 6 whose bottom-right tile is an object's anchor.
// Bit 8 * row + column is the tile at (column - 7, row - 5) from the anchor.
using Mask = uint64_t;
inline constexpr int kFrameWidth = 8;
inline constexpr int kFrameHeight = 6;
inline constexpr Mask kWholeFrame = (Mask{1} << (kFrameWidth * kFrameHeight)) - 1;

// The steps from an anchor to the tiles of a mask, in reading order, for a range-based for loop.
class Offsets {
 public:
  explicit Offsets(Mask mask) : rest_(mask) {}
  Offsets begin() const { return *this; }
  static Offsets end() { return Offsets(0); }
  bool operator==(const Offsets&) const = default;
  void operator++() { rest_ &= rest_ - 1; }
  Point operator*() const {
    const int bit = std::countr_zero(rest_);
    return {bit % kFrameWidth - (kFrameWidth - 1), bit / kFrameWidth - (kFrameHeight - 1)};
  }

 private:
  Mask rest_;
};

struct Template {
  std::string def;  // The picture, such as "AVMsawg0.def".
  int object_class = 0;
  int subclass = 0;
  Mask blocked = 0;               // Includes the action tiles.
  Mask action = 0;                // The entrances.
  uint16_t allowed_terrains = 0;  // Bit n: the editor permits it on terrain n.
  uint16_t home_terrains = 0;     // Bit n: the picture belongs on terrain n.
  uint8_t group = 0;              // The editor's palette.
  bool is_ground = false;         // Drawn below all other objects.
  int popularity = 0;             // How many of 109 real maps use it.

  // What follows from the class; Classify sets these.
  std::string_view class_name;  // Such as "Mine".
  Kind kind = Kind::kScenery;
  Cover cover = Cover::kNothing;  // What it shows, if it is scenery that blocks the way.
  Body body = Body::kNone;
  bool removable = false;    // Vanishes when it is met.
  bool open_on_top = false;  // Can be entered from the row above.
  bool dead_end = false;     // Is visited from next door and never stood on.

  bool BelongsOn(Terrain terrain) const {
    return (home_terrains >> static_cast<int>(terrain) & 1) != 0;
  }
  bool IsPickup() const {
    return kind == Kind::kResource || kind == Kind::kArtifact || kind == Kind::kTreasure;
  }
  // The first action tile. The template must have one.
  Point Entrance() const { return *Offsets(action); }
};

// Fills in the fields that follow from the template's class, subclass and masks.
void Classify(Template& shape);

// Every template, ordered by class and subclass.
std::span<const Template> AllTemplates();

// The templates of one class; empty if there are none.
std::span<const Template> TemplatesOfClass(int object_class);

// The template with this def name, in any letter case; null if there is none.
const Template* FindTemplate(std::string_view def);

// The most popular template of this class and subclass that belongs on the terrain, or failing that
// the most popular of them all (pickups and monsters have one picture for every terrain). Null if
// there is no such class and subclass.
const Template* FindTemplate(int object_class, int subclass, Terrain terrain);

// Names for people: "grass", "mine", "Sawmill" or "Pikemen".
std::string_view TerrainName(Terrain terrain);
std::string_view KindName(Kind kind);
std::string DisplayName(const Template& shape);

}  // namespace mapwright::homm3
