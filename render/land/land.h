// A strategy map as a landscape, in terms that belong to no game.
//
// The strategy layers and a Heroes III world both become a Land, which the landscape painter draws
// and mw-to-tiled exports. Whoever fills one in keeps every index and cell in range.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "render/draw/icons.h"
#include "render/draw/painter.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/cover/cover.h"

namespace mapwright::render {

// Decides a terrain's texture, and the look of what grows on it.
enum class Ground : std::uint8_t {
  kDirt,
  kSand,
  kGrass,
  kSnow,
  kSwamp,
  kRough,
  kCave,
  kLava,
  kWater,
  kRock,
};

struct LandTerrain {
  std::string name;
  Ground ground = Ground::kDirt;
  Colour colour;
};

// The terrain that a name such as "grass" or "desert" suggests; dirt if it suggests none.
LandTerrain TerrainNamed(std::string_view name);

// "mountain", "dead trees" and so on.
std::string_view CoverName(Cover cover);

// A likely cover for a blocked cell that has no scenery yet. It comes in patches.
Cover WildCover(Ground ground, Point cell);

enum class River : std::uint8_t { kNone, kWater, kLava };

struct LandCell {
  std::uint8_t terrain = 0;  // An index into Land::terrains.
  Cover cover = Cover::kNothing;
  River river = River::kNone;
  bool road = false;
};

inline constexpr int kNoOwner = -1;

// How a town is built, which tells factions apart.
enum class Roofs : std::uint8_t {
  kCones,
  kTreetops,
  kDomes,
  kHorns,
  kSpires,
  kCaps,
  kBattlements,
  kThatch,
  kCrystals,
};

// A thing on the map that a player cares about.
struct Marker {
  // In order of drawing. Labels go to the last first.
  enum Rank : std::uint8_t { kPickup, kSite, kGuard, kLink, kMine, kTown };

  Rank rank = kSite;
  Point cell = {};                           // Its entrance.
  Box plot = {};                             // The cells that it takes.
  double size = 1;                           // Of its picture, in cells.
  std::optional<Icon> icon = std::nullopt;   // Without one, it shows the first letter of `legend`.
  std::optional<Icon> goods = std::nullopt;  // What it yields.
  Colour tint = kNone;
  int owner = kNoOwner;
  Roofs roofs = Roofs::kCones;
  bool goal = false;
  bool shines = false;      // A prize worth a journey.
  int day = 0;              // If above 0, when it can be beaten; shown beside it.
  std::string tag = {};     // Both ends of a teleport or stairs have the same.
  std::string legend = {};  // Markers with the same words share a line of the legend.
  std::string name = {};    // Its label, where there is room.
  std::string kind = {};    // For other programs, as are the properties.
  std::vector<std::pair<std::string, std::string>> properties = {};
};

// A line over the map, through the middles of cells. Where two cells are apart, it is a jump.
struct Trail {
  int owner = kNoOwner;
  std::vector<Point> cells;
};

struct ZoneMark {
  Point cell = {};  // Deep inside the zone; z is below 0 if the zone has no cells.
  int owner = kNoOwner;
};

struct Land {
  std::string title;
  std::vector<LandTerrain> terrains;
  Grid<LandCell> cells;
  std::vector<Marker> markers;

  // Overlays. Each is empty unless it is to be shown.
  Grid<int> zones;  // An index into `zone_marks`, or below 0.
  std::vector<ZoneMark> zone_marks;
  std::vector<std::pair<int, int>> zone_links;
  Grid<int> steps;    // From the nearest start, or below 0.
  Grid<int> nearest;  // Whose start that is.
  std::vector<Trail> trails;

  const Shape& shape() const { return cells.shape(); }
  // The cell of level `z` nearest to (x, y), so that the land runs on past its edge.
  const LandCell& Near(int x, int y, int z) const {
    return cells[{std::clamp(x, 0, cells.width() - 1), std::clamp(y, 0, cells.height() - 1), z}];
  }
  Ground GroundOf(const LandCell& cell) const { return terrains[cell.terrain].ground; }
};

// The colours of players 1 to 8, in the order that strategy games use; grey for kNoOwner.
Colour PlayerColour(int owner);

// The icon that a word such as "town", "gold" or "watchtower" suggests.
std::optional<Icon> IconNamed(std::string_view word);

// The same, but only if the word names a resource.
std::optional<Icon> GoodsNamed(std::string_view word);

// Smooth noise from 0 to 1 whose features are about `size` cells wide.
double Patches(double x, double y, double size, int salt);

}  // namespace mapwright::render
