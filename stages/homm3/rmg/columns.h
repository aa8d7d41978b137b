// Where things stand in the game's rmg.txt, and in a HotA pack, which has more columns.
#pragma once

#include "stages/core/lists.h"
#include "stages/homm3/rmg/rmg.h"

namespace mapwright::homm3::rmg {

inline constexpr int kHeaderRows = 3;
inline constexpr int kTableBands = 3;
inline constexpr int kWidthCells = 7;

// How many columns each group has. A pack gives them in the first cells of its first row.
struct Widths {
  int factions = Count(kFactions);
  int terrains = Count(kTerrains);
  int zone_kinds = 4;
  int pack = 0;
  int map = 0;
  int zone = 0;
  int link = 0;
};

// Adjacent columns. Older packs lack a group's last ones.
struct Group {
  int first = 0;
  int width = 0;

  int end() const { return first + width; }
  // -1 for a column that the file lacks.
  int operator[](int index) const { return index < width ? first + index : -1; }
};

// The columns within groups.
enum PackOption : uint8_t { kPackDescription = 1, kPackTowns, kPackHeroes, kPackMirror };
enum MapOption : uint8_t { kMapArtifacts, kMapSpells = 2, kMapSkills, kMapObjects };
enum ZoneOption : uint8_t { kZoneLevel, kZoneObjects, kZoneRepulsion = 6 };
enum LinkOption : uint8_t { kLinkRoad, kLinkType, kLinkFictive };
enum HeadCell : uint8_t { kName, kLeastSize, kMostSize };
enum TownCell : uint8_t { kVillages, kCastles, kVillageDensity, kCastleDensity };
enum LinkCell : uint8_t { kFrom, kTo, kValue, kWide, kBorderGuard };

struct Columns {
  Widths widths = {};
  int skipped = 0;  // kWidthCells in a pack.

  Group pack = {skipped, widths.pack};
  Group head = {pack.end(), 3};
  Group map = {head.end(), widths.map};
  int id = map.end();
  Group kinds = {id + 1, widths.zone_kinds};
  int size = kinds.end();
  Group limits = {size + 1, 4};
  int owner = limits.end();
  Group own = {owner + 1, 4};
  Group neutral = {own.end(), 4};
  int towns_alike = neutral.end();
  Group factions = {towns_alike + 1, widths.factions};
  Group mines = {factions.end(), Count(kResources)};
  int native_terrain = mines.end() + Count(kResources);  // The mines' densities lie between.
  Group terrains = {native_terrain + 1, widths.terrains};
  int monsters = terrains.end();
  int native_guards = monsters + 1;
  int neutral_guards = native_guards + 1;
  Group guards = {neutral_guards + 1, widths.factions};
  Group bands = {guards.end(), 3 * kTableBands};
  Group zone = {bands.end(), widths.zone};
  Group link = {zone.end(), 5};
  Group link_options = {link.end(), widths.link};
  Group link_limits = {link_options.end(), 4};
};

}  // namespace mapwright::homm3::rmg
