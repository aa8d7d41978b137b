// The checks on the cardboard of the map.
#include <algorithm>
#include <bit>
#include <map>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven {
namespace {

// Bounds the search: 4,096 arrangements of 8 tiles, and fewer of more.
constexpr int kMaxTilePairs = 1 << 18;

// The accuracy of the outlines, in millimetres.
constexpr int kMeasuredTo = 4;

// Whose floor and whose wall lie on each hex.
struct Cover {
  TileSet floors = 0;
  TileSet walls = 0;
};
using Cardboard = std::map<Hex, Cover>;

Cardboard LayOut(const Layout& layout) {
  Cardboard cardboard;
  for (int i = 0; i < Count(layout.tiles); ++i) {
    const Tile& tile = layout.tiles[i];
    for (const Hex own : tile.Shape().floor) cardboard[tile.origin + own].floors |= TileBit(i);
    for (const Hex own : tile.Shape().walls) cardboard[tile.origin + own].walls |= TileBit(i);
  }
  return cardboard;
}

Cover CoverAt(const Cardboard& cardboard, Hex hex) {
  const auto found = cardboard.find(hex);
  return found == cardboard.end() ? Cover{} : found->second;
}

// A symmetric tile covers the same hexes in several ways, and players pick the one that fits.
// This lists, for each way, the connectors that meet another tile.
using Way = std::vector<Connector>;
std::vector<Way> WaysToLay(const Layout& layout, const Cardboard& cardboard, int index) {
  const Tile& tile = layout.tiles[index];
  const auto first = [](const Outline& outline) {
    return *std::min_element(outline.floor.begin(), outline.floor.end());
  };
  std::vector<Way> ways;
  for (int extra = 0; extra < 6; ++extra) {
    const Outline& outline = tile.Kind().Turned(HexTurns(tile.turns + extra));
    const Hex origin = tile.origin + first(tile.Shape()) - first(outline);
    if (!std::all_of(outline.floor.begin(), outline.floor.end(), [&](Hex own) {
          return (CoverAt(cardboard, origin + own).floors & TileBit(index)) != 0;
        })) {
      continue;
    }
    Way way;
    for (Connector connector : outline.connectors) {
      connector.at = origin + connector.at;
      const Cover cover = CoverAt(cardboard, connector.at);
      if (((cover.floors | cover.walls) & ~TileBit(index)) != 0) way.push_back(connector);
    }
    std::sort(way.begin(), way.end());
    if (!Holds(ways, way)) ways.push_back(way);
  }
  return ways;
}

// Calls `visit` with one way for each tile, first as laid, until it returns true.
using Arrangement = std::vector<const Way*>;
template <typename Visit>
void ForArrangements(const Layout& layout, const Cardboard& cardboard, Visit visit) {
  std::vector<std::vector<Way>> ways(layout.tiles.size());
  for (int tile = 0; tile < Count(ways); ++tile) ways[tile] = WaysToLay(layout, cardboard, tile);
  Arrangement arrangement(ways.size());
  for (int number = 0; number * Count(ways) * Count(ways) < kMaxTilePairs; ++number) {
    int digits = number;
    for (int tile = 0; tile < Count(ways); ++tile) {
      arrangement[tile] = &ways[tile][digits % Count(ways[tile])];
      digits /= Count(ways[tile]);
    }
    if (digits > 0 || visit(arrangement)) return;
  }
}

bool LocksInto(const Connector& connector, const Way& way) {
  return std::any_of(way.begin(), way.end(),
                     [&](const Connector& other) { return connector.Locks(other); });
}

void CheckTabs(const Layout& layout, const Cardboard& cardboard, std::vector<Fault>& faults) {
  std::optional<std::vector<std::pair<int, Hex>>> fewest;
  ForArrangements(layout, cardboard, [&](const Arrangement& ways) {
    std::vector<std::pair<int, Hex>> clashes;
    for (int tile = 0; tile < Count(ways); ++tile) {
      for (const Connector& connector : *ways[tile]) {
        const auto takes = [&](const Way* way) { return LocksInto(connector, *way); };
        if (connector.tab && std::none_of(ways.begin(), ways.end(), takes)) {
          clashes.emplace_back(tile, connector.at);
        }
      }
    }
    if (!fewest || clashes.size() < fewest->size()) fewest = clashes;
    return clashes.empty();
  });
  if (!fewest) return;
  for (const auto& [tile, hex] : *fewest) {
    faults.push_back({"tab-clash", Cat("the tab at ", Where(layout, tile, hex),
                                       " meets no notch in the tile beside it")});
  }
}

void CheckTiles(const Board& board, const Cardboard& cardboard, std::vector<Fault>& faults) {
  const std::vector<Tile>& tiles = board.layout().tiles;
  for (int i = 0; i < Count(tiles); ++i) {
    const Side& side = tiles[i].Kind();
    bool paved = true;
    Cover under;
    for (const Hex own : tiles[i].Shape().floor) {
      const Hex hex = tiles[i].origin + own;
      paved = paved && Has(board.links(board.CellAt(hex)), Role::kCorridor);
      under.floors |= CoverAt(cardboard, hex).floors;
      under.walls |= CoverAt(cardboard, hex).walls;
    }
    if (side.cardboard < 0 && !paved) {
      faults.push_back({"not-in-box", Cat(side.name, " is not a real tile")});
    }
    for (int j = 0; j < Count(tiles); ++j) {
      const Side& other = tiles[j].Kind();
      const auto add = [&](const char* kind, const char* between, std::string_view after) {
        faults.push_back({kind, Cat(side.Label(), between, other.Label(), after)});
      };
      if (i < j && side.cardboard >= 0 && side.cardboard == other.cardboard) {
        add("tile-reused", " and ", " are one piece of cardboard");
      }
      if ((under.floors & TileBit(j)) != 0) {
        if (i < j) add("tile-overlap", " and ", " share floor hexes");
      } else if ((under.walls & TileBit(j)) != 0) {
        add("tile-overlap", " has floor on the wall of ", "");
      } else if (const int depth = tiles[i].Overlap(tiles[j]); i < j && depth > kMeasuredTo) {
        add("corner-overlap", " and ", Cat(" collide: their cardboard overlaps by ", depth, " mm"));
      }
    }
  }
}

void CheckLinks(const Layout& layout, const Cardboard& cardboard, std::vector<Fault>& faults) {
  for (const Overlay& link : layout.links) {
    const auto add = [&](const std::string& problem) {
      faults.push_back({"door", Cat("the ", Describe(layout, link), problem)});
    };
    TileSet under = 0;
    TileSet beside = 0;
    for (const Hex hex : link.hexes) {
      under |= CoverAt(cardboard, hex).floors;
      for (const Hex step : kHexSteps) beside |= CoverAt(cardboard, hex + step).floors;
    }
    if (const TileSet missed = link.joins & ~(under | beside); missed != 0) {
      add(Cat(" does not touch ", layout.tiles[std::countr_zero(missed)].Kind().Label()));
    }
    if (link.role() == Role::kCorridor) continue;
    if (std::popcount(link.joins) != 2) add(" does not join two tiles");
    if (under != 0) add(" stands on the floor, not in a wall");
  }
}

bool IsInterlocked(const Overlay& door, const Arrangement& ways) {
  if (door.hexes.empty() || std::popcount(door.joins) != 2) return false;
  const Way& first = *ways[std::countr_zero(door.joins)];
  const Way& second = *ways[63 - std::countl_zero(door.joins)];
  return std::any_of(first.begin(), first.end(), [&](const Connector& connector) {
    return connector.at == door.hexes[0] && LocksInto(connector, second);
  });
}

}  // namespace

void CheckLayout(const Board& board, std::vector<Fault>& faults) {
  const Cardboard cardboard = LayOut(board.layout());
  CheckTiles(board, cardboard, faults);
  CheckTabs(board.layout(), cardboard, faults);
  CheckLinks(board.layout(), cardboard, faults);
}

std::optional<double> InterlockedShare(const Board& board) {
  std::vector<const Overlay*> doors;
  for (const Overlay& link : board.layout().links) {
    if (link.role() == Role::kDoor) doors.push_back(&link);
  }
  if (doors.empty()) return std::nullopt;
  int most = 0;
  ForArrangements(board.layout(), LayOut(board.layout()), [&](const Arrangement& ways) {
    int locked = 0;
    for (const Overlay* door : doors) locked += IsInterlocked(*door, ways) ? 1 : 0;
    most = std::max(most, locked);
    return most == Count(doors);
  });
  return 1.0 * most / Count(doors);
}

}  // namespace mapwright::gloomhaven
