#include "stages/dungeon/rooms/layer.h"

#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

constexpr int kNoPiece = -1;

// The assembly on a grid just large enough for it.
struct Drawing {
  Grid<char> cells;
  Grid<char> scenery;  // With the spawn marks.
  Grid<int> piece_at;
};

// The cells that a linked door shares with the door that it meets.
std::vector<Point> SharedCells(const Assembly& assembly, const Assembly::Door& door) {
  const Assembly::Piece& other = assembly.pieces()[door.leads_to];
  const Assembly::Door& mate = *std::find_if(
      assembly.doors().begin() + other.first_door, assembly.doors().begin() + other.end_door,
      [&](const Assembly::Door& each) { return each.leads_to == door.piece; });
  const Assembly::Door& narrower = mate.width < door.width ? mate : door;
  std::vector<Point> cells = {{narrower.x, narrower.y}};
  while (Count(cells) < narrower.width) cells.push_back(cells.back() + AlongWall(door.side));
  return cells;
}

Drawing Draw(const Assembly& assembly) {
  Point low = {kAssemblySide, kAssemblySide};
  Point high;
  for (const Assembly::Piece& piece : assembly.pieces()) {
    const Shape& shape = assembly.PoseOf(piece).drawing.shape();
    low = {std::min(low.x, piece.x), std::min(low.y, piece.y)};
    high = {std::max(high.x, piece.x + shape.width), std::max(high.y, piece.y + shape.height)};
  }
  const Shape shape = {high.x - low.x, high.y - low.y};
  Drawing drawing = {Grid<char>(shape, kRockSymbol), Grid<char>(shape, kNoScenery),
                     Grid<int>(shape, kNoPiece)};
  for (int i = 0; i < Count(assembly.pieces()); ++i) {
    const Assembly::Piece& piece = assembly.pieces()[i];
    const Grid<char>& tile = assembly.PoseOf(piece).drawing;
    for (int cell = 0; cell < tile.size(); ++cell) {
      if (!IsTileFloor(tile[cell])) continue;
      const Point p = Point{piece.x, piece.y} - low + tile.shape().At(cell);
      drawing.cells[p] = kFloorSymbol;
      drawing.scenery[p] = tile[cell];
      drawing.piece_at[p] = i;
    }
  }
  for (const Assembly::Door& door : assembly.doors()) {
    if (door.leads_to < 0) continue;
    const bool open = assembly.pieces()[door.piece].kind == Kind::kHallway &&
                      assembly.pieces()[door.leads_to].kind == Kind::kHallway;
    for (const Point p : SharedCells(assembly, door)) {
      drawing.cells[p - low] = open ? kFloorSymbol : kDoorSymbol;
      if (open) drawing.piece_at[p - low] = door.piece;
    }
  }
  return drawing;
}

// Fills in, cell by cell, the arms of hallways whose doors found no partner.
void CutStubs(const Assembly& assembly, Drawing& drawing) {
  const Shape& shape = drawing.cells.shape();
  for (int start = 0; start < shape.cells(); ++start) {
    int cell = start;
    while (drawing.piece_at[cell] != kNoPiece &&
           assembly.pieces()[drawing.piece_at[cell]].kind == Kind::kHallway) {
      int ways = 0;
      int onward = cell;
      shape.ForSides(cell, [&](int next) {
        if (drawing.cells[next] == kRockSymbol) return;
        ++ways;
        onward = next;
      });
      if (ways != 1 || drawing.cells[onward] == kDoorSymbol) break;
      drawing.cells[cell] = kRockSymbol;
      drawing.scenery[cell] = kNoScenery;
      drawing.piece_at[cell] = kNoPiece;
      cell = onward;
    }
  }
}

// The least and the greatest corner of the walls around all that is not rock.
std::pair<Point, Point> BoundsOfWalls(const Grid<char>& cells) {
  Point low = {cells.width(), cells.height()};
  Point high;
  for (int cell = 0; cell < cells.size(); ++cell) {
    if (cells[cell] == kRockSymbol) continue;
    const Point p = cells.shape().At(cell);
    low = {std::min(low.x, p.x - 1), std::min(low.y, p.y - 1)};
    high = {std::max(high.x, p.x + 1), std::max(high.y, p.y + 1)};
  }
  return {low, high};
}

template <typename T>
Grid<T> Framed(Grid<T> grid, const Framing& framing, T outside) {
  for (int turn = 0; turn < framing.turns; ++turn) grid = TurnedClockwise(grid);
  if (framing.shape.cells() == 0) return grid;
  Grid<T> framed(framing.shape, outside);
  for (int cell = 0; cell < grid.size(); ++cell) {
    framed[grid.shape().At(cell) + framing.offset] = grid[cell];
  }
  return framed;
}

void Frame(Drawing& drawing, const Framing& framing) {
  const auto [low, high] = BoundsOfWalls(drawing.cells);
  drawing = {Framed(Cropped(drawing.cells, low, high), framing, kRockSymbol),
             Framed(Cropped(drawing.scenery, low, high), framing, kNoScenery),
             Framed(Cropped(drawing.piece_at, low, high), framing, kNoPiece)};
}

// Whether stored cells are the drawn ones in some framing.
bool AreAlike(const v1::Raster& drawn, const v1::Raster& stored) {
  Grid<char> cells = ReadSymbols(drawn, "room").value();
  const absl::StatusOr<Grid<char>> framed = ReadSymbols(stored, "room");
  if (!framed.ok() || framed->shape().levels != 1) return false;
  const auto [low, high] = BoundsOfWalls(*framed);
  if (!framed->Contains(low) || !framed->Contains(high)) return false;
  const Grid<char> cropped = Cropped(*framed, low, high);
  for (int turn = 0; turn < 3 && cells != cropped; ++turn) cells = TurnedClockwise(cells);
  return cells == cropped;
}

absl::Status AddSpawnMarks(const Drawing& drawing, const Framing& framing, Floor& floor,
                           v1::Rooms& rooms) {
  for (int cell = 0; cell < drawing.scenery.size(); ++cell) {
    const char symbol = drawing.scenery[cell];
    if (Holds(kDigitMarks, symbol)) {
      v1::Rooms::Mark& mark = *rooms.add_marks();
      *mark.mutable_position() = ToPosition(floor.shape().At(cell));
      mark.set_digit(PlaceOf(kDigitMarks, symbol) + 1);
    }
    const Tile item = ItemOfMark(symbol);
    const bool elsewhere = (item == Tile::kEntrance && !framing.top) ||
                           ((item == Tile::kExit || item == Tile::kBoss) && !framing.bottom);
    if (item != Tile::kFloor && !elsewhere) MW_RETURN_IF_ERROR(AddItem(floor, {item, cell}));
  }
  return absl::OkStatus();
}

// One area for each room and each run of hallway pieces, in the order of the tree.
void AddAreas(const TileSet& set, const Assembly& assembly, const Drawing& drawing,
              v1::Rooms& rooms) {
  const std::vector<Assembly::Piece>& pieces = assembly.pieces();
  DisjointSets areas(Count(pieces));
  for (const Assembly::Door& door : assembly.doors()) {
    if (door.leads_to >= 0 && pieces[door.piece].kind == Kind::kHallway &&
        pieces[door.leads_to].kind == Kind::kHallway) {
      areas.Join(door.piece, door.leads_to);
    }
  }
  std::map<int, int> first_cells;
  for (int cell = 0; cell < drawing.piece_at.size(); ++cell) {
    if (drawing.piece_at[cell] != kNoPiece) {
      first_cells.emplace(areas.Find(drawing.piece_at[cell]), cell);
    }
  }
  for (const auto& [piece, cell] : first_cells) {
    const Blueprint& tile = set.tiles[pieces[piece].joint.tile];
    v1::Rooms::Area& area = *rooms.add_areas();
    *area.mutable_cell() = ToPosition(drawing.cells.shape().At(cell));
    area.set_region(pieces[piece].region);
    area.set_rounded(tile.rounded && tile.kind != Kind::kHallway);
    v1::Graph::Node& node = *rooms.mutable_graph()->add_nodes();
    const Kind kind = tile.kind == Kind::kStart ? Kind::kRoom : tile.kind;
    node.set_kind(std::string(kKindNames[static_cast<int>(kind)]));
    if (kind == Kind::kHallway) continue;
    node.set_name(tile.name);
    if (tile.own) area.set_label(tile.name);
  }
}

void AddTree(const TileSet& set, const std::vector<Joint>& tree, v1::Rooms& rooms) {
  std::map<int, int> blueprints;
  for (const Joint& joint : tree) {
    const auto [entry, added] = blueprints.emplace(joint.tile, Count(blueprints));
    if (added) {
      const Blueprint& tile = set.tiles[joint.tile];
      v1::Rooms::Blueprint& blueprint = *rooms.add_blueprints();
      blueprint.set_name(tile.name);
      blueprint.set_kind(std::string(kKindNames[static_cast<int>(tile.kind)]));
      blueprint.set_rounded(tile.rounded);
      blueprint.set_own(tile.own);
      *blueprint.mutable_rows() = WriteSymbols(tile.poses[0].drawing).rows();
    }
    v1::Rooms::Piece& piece = *rooms.add_tree();
    piece.set_blueprint(entry->second);
    piece.set_parent(joint.parent);
    piece.set_parent_door(joint.parent_door);
    piece.set_door(joint.door);
  }
}

// The index in `set` of each of the layer's blueprints.
absl::StatusOr<std::vector<int>> AdoptBlueprints(const v1::Rooms& rooms, TileSet& set) {
  std::vector<int> tiles;
  for (const v1::Rooms::Blueprint& stored : rooms.blueprints()) {
    const std::vector<std::string_view> rows(stored.rows().begin(), stored.rows().end());
    MW_ASSIGN_OR_RETURN(Blueprint tile,
                        MakeBlueprint(stored.name(), stored.kind(), stored.rounded(), rows, 0));
    tile.own = stored.own();
    const auto same = std::find_if(set.tiles.begin(), set.tiles.end(), [&](const Blueprint& other) {
      return other.name == tile.name && other.kind == tile.kind && other.rounded == tile.rounded &&
             other.poses[0].drawing == tile.poses[0].drawing;
    });
    tiles.push_back(static_cast<int>(same - set.tiles.begin()));
    if (same == set.tiles.end()) set.tiles.push_back(std::move(tile));
  }
  return tiles;
}

}  // namespace

absl::StatusOr<Layout> LayoutNamed(std::string_view name) {
  const auto* known = std::find(kLayoutNames.begin(), kLayoutNames.end(), name);
  if (known == kLayoutNames.end()) return BadInput("the layout must be compact, spread or regions");
  return static_cast<Layout>(known - kLayoutNames.begin());
}

absl::StatusOr<v1::Rooms> WriteRooms(const TileSet& set, Layout layout,
                                     const std::vector<Joint>& tree, const Framing& framing) {
  const Brief brief = {.layout = layout};
  Assembly assembly(set, brief);
  if (!assembly.Build(tree)) return Unlucky("the pieces of the tree do not fit together");
  Drawing drawing = Draw(assembly);
  CutStubs(assembly, drawing);
  Frame(drawing, framing);

  v1::Rooms rooms;
  *rooms.mutable_cells() = WriteSymbols(drawing.cells);
  Grid<char> scenery = drawing.scenery;
  std::replace_if(
      scenery.begin(), scenery.end(), [](char symbol) { return !Holds(kScenerySymbols, symbol); },
      kNoScenery);
  *rooms.mutable_scenery() = WriteSymbols(scenery);
  rooms.set_layout(std::string(kLayoutNames[static_cast<int>(layout)]));
  AddAreas(set, assembly, drawing, rooms);
  AddTree(set, tree, rooms);
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOfRooms(rooms, nullptr));
  MW_RETURN_IF_ERROR(AddSpawnMarks(drawing, framing, floor, rooms));
  *rooms.mutable_graph() = GraphOf(floor);
  return rooms;
}

absl::StatusOr<std::vector<Joint>> ReadTree(const v1::Rooms& rooms, TileSet& set) {
  if (rooms.tree().empty())
    return BadInput("the earlier dungeon has no tree to grow from; only mw-rooms makes one");
  if (rooms.tree_size() > kMaxGraphNodes || rooms.blueprints_size() > 2 * kMaxTiles) {
    return BadInput("the earlier dungeon is past the limit of ", kMaxGraphNodes, " pieces and ",
                    2 * kMaxTiles, " blueprints");
  }
  MW_ASSIGN_OR_RETURN(const Layout layout, LayoutNamed(rooms.layout()));
  MW_ASSIGN_OR_RETURN(const std::vector<int> tiles, AdoptBlueprints(rooms, set));
  const auto below = [](int index, int count) { return index >= 0 && index < count; };
  std::vector<Joint> tree;
  for (const v1::Rooms::Piece& piece : rooms.tree()) {
    bool sound = below(piece.blueprint(), Count(tiles));
    if (sound) {
      const Blueprint& tile = set.tiles[tiles[piece.blueprint()]];
      sound = tree.empty() ? tile.kind == Kind::kStart
                           : tile.kind != Kind::kStart && below(piece.door(), tile.door_count()) &&
                                 below(piece.parent(), Count(tree)) &&
                                 below(piece.parent_door(),
                                       set.tiles[tree[piece.parent()].tile].door_count());
    }
    if (!sound) {
      return BadInput("piece ", tree.size(),
                      " of the earlier dungeon has a wrong blueprint, parent or door");
    }
    tree.push_back({tiles[piece.blueprint()], piece.parent(), piece.parent_door(), piece.door()});
  }
  const absl::StatusOr<v1::Rooms> again = WriteRooms(set, layout, tree);
  if (again.ok() && AreAlike(again->cells(), rooms.cells())) return tree;
  return BadInput("the earlier dungeon's cells do not follow from its tree; was it edited?");
}

}  // namespace mapwright::dungeon
