// A Heroes III map as flat arrays: what the game would load.
//
// BuildWorld (build_world.h) makes one from a generated map's layers, and ReadH3m from a file.
// Walking, checking, drawing and writing all work on a World, so they treat both alike.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stages/geometry/grid.h"
#include "stages/homm3/world/catalogue.h"
#include "stages/homm3/world/header.h"

namespace mapwright::homm3 {

inline constexpr int kNoCell = -1;

struct Tile {
  static constexpr uint8_t kCoast = 0x40;  // In `flags`: a boat can land here.

  Terrain terrain = Terrain::kDirt;
  uint8_t sprite = 0;
  uint8_t river = 0;  // 0 none, 1 clear, 2 icy, 3 muddy, 4 lava.
  uint8_t river_sprite = 0;
  uint8_t road = 0;  // 0 none, 1 dirt, 2 gravel, 3 cobblestone.
  uint8_t road_sprite = 0;
  uint8_t flags = 0;  // Bits 0 and 1 mirror the terrain, 2 and 3 the river, 4 and 5 the road.
  // An obstacle is planned here that no object shows yet. Never so once the map is dressed.
  bool blocked = false;
};

// What a Pandora's box holds or a seer gives, besides experience.
struct Gift {
  int gold = 0;
  std::vector<int> spells = {};
  int creature = 0;
  int heads = 0;  // 0 if it has no creatures.

  bool operator==(const Gift&) const = default;
};

struct Object {
  const Template* shape = nullptr;  // Never null in a World.
  Point at = {};                    // The anchor: the picture's bottom-right tile.
  int owner = kNobody;              // A colour, from 0.
  // A monster's head count or a pile's size (gold in hundreds), where 0 lets the game choose; the
  // experience from a prison, a Pandora's box or a seer; the radius in which the grail may lie.
  int amount = 0;
  // The spell of a scroll or shrine, the hero in a prison, a witch's skill, or the artifact that a
  // seer asks for; -1 lets the game choose.
  int content = -1;
  Gift gift = {};
  int follows = kNobody;    // A random town or dwelling takes the faction that this colour picks.
  bool fort = true;         // Of a town.
  bool has_guards = false;  // An army is inside it.
  std::optional<uint32_t> identifier = std::nullopt;  // Of an imported town, hero or monster.

  // The first action tile. The object must have one.
  Point Entrance() const { return at + shape->Entrance(); }
};

// What only a map that was read from a file has.
struct SourceFile {
  std::string format;  // "RoE", "AB" or "SoD".
  bool gzipped = false;
  std::string bytes;  // Unpacked.
  std::string name;   // As it was read.
  // The parts of `bytes` that a World does not hold, such as events and quests, in the file's
  // order.
  std::vector<std::string_view> kept;
  std::vector<Template> templates;  // The file's own table, which its objects point into.
  std::string tail;                 // The bytes after the last timed event.
};

struct World : Header {
  Grid<Tile> tiles;  // Square, with a second level if there is an underground.
  std::vector<Object> objects;
  bool dressed = false;                      // Obstacles are objects, and tiles have sprites.
  std::shared_ptr<const SourceFile> source;  // Null unless the map was imported.

  const Shape& shape() const { return tiles.shape(); }
  int size() const { return tiles.width(); }
  int levels() const { return shape().levels; }
  // The index of a tile, or kNoCell outside the map.
  int Cell(Point at) const { return shape().Contains(at) ? shape().Index(at) : kNoCell; }
  // Calls visit(cell) for each tile of the mask, anchored here, that lies on the map.
  template <typename Visit>
  void ForEachCell(Point anchor, Mask mask, Visit visit) const {
    for (const Point offset : Offsets(mask)) {
      if (const int cell = Cell(anchor + offset); cell != kNoCell) visit(cell);
    }
  }
  // The object's action tiles that lie on the map.
  std::vector<int> Entrances(const Object& object) const;
};

// "red" for 0, up to "pink" for 7.
std::string_view ColourName(int colour);

// "castle" for 0, up to "conflux" for 8; "random" for kRandomFaction.
std::string_view FactionName(int faction);

// The terrain that the faction's armies cross without penalty; none for kRandomFaction.
std::optional<Terrain> NativeTerrain(int faction);

// A shipyard, or a town that can build one or may turn out to.
bool BuildsShips(const Template& shape);

// "(12, 30, 0)", and "Sawmill at (12, 30, 0)" with the position of the entrance if there is one.
std::string Describe(Point at);
std::string Describe(const Object& object);

}  // namespace mapwright::homm3
