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

// The plan on a grid just large enough for it.
struct Drawing {
  Grid<char> cells;
  Grid<char> scenery;
  Grid<int> piece_at;
};

// The least and the greatest corner of the cells for which `used` holds.
template <typename Used>
std::pair<Point, Point> Bounds(const Shape& shape, Used used) {
  Point low = {shape.width, shape.height};
  Point high;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (!used(cell)) continue;
    const Point p = shape.At(cell);
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  return {low, high};
}

Drawing Draw(const Plan& plan) {
  Point low = {kPlanSide, kPlanSide};
  Point high;
  for (const Plan::Piece& piece : plan.pieces()) {
    const Shape& shape = plan.PoseOf(piece).drawing.shape();
    low = {std::min(low.x, piece.x), std::min(low.y, piece.y)};
    high = {std::max(high.x, piece.x + shape.width), std::max(high.y, piece.y + shape.height)};
  }
  const Shape shape = {high.x - low.x, high.y - low.y};
  Drawing drawing = {Grid<char>(shape, '#'), Grid<char>(shape, '.'), Grid<int>(shape, kNoPiece)};
  for (int i = 0; i < Count(plan.pieces()); ++i) {
    const Plan::Piece& piece = plan.pieces()[i];
    const Grid<char>& tile = plan.PoseOf(piece).drawing;
    for (int cell = 0; cell < tile.size(); ++cell) {
      if (!IsTileFloor(tile[cell])) continue;
      const Point p = Point{piece.x, piece.y} - low + tile.shape().At(cell);
      drawing.cells[p] = '.';
      drawing.scenery[p] = tile[cell];
      drawing.piece_at[p] = i;
    }
  }
  for (const Plan::Door& door : plan.doors()) {
    if (door.leads_to < 0) continue;
    const bool open = plan.pieces()[door.piece].kind == Kind::kHallway &&
                      plan.pieces()[door.leads_to].kind == Kind::kHallway;
    drawing.cells[Point{door.x, door.y} - low] = open ? '.' : '+';
    if (open) drawing.piece_at[Point{door.x, door.y} - low] = door.piece;
  }
  return drawing;
}

// Fills in, cell by cell, the arms of hallways whose doors found no partner.
void CutStubs(const Plan& plan, Drawing& drawing) {
  const Shape& shape = drawing.cells.shape();
  for (int start = 0; start < shape.cells(); ++start) {
    int cell = start;
    while (drawing.piece_at[cell] != kNoPiece &&
           plan.pieces()[drawing.piece_at[cell]].kind == Kind::kHallway) {
      int ways = 0;
      int onward = cell;
      shape.ForSides(cell, [&](int next) {
        if (drawing.cells[next] == '#') return;
        ++ways;
        onward = next;
      });
      if (ways != 1 || drawing.cells[onward] == '+') break;
      drawing.cells[cell] = '#';
      drawing.scenery[cell] = '.';
      drawing.piece_at[cell] = kNoPiece;
      cell = onward;
    }
  }
}

void CropToWalls(Drawing& drawing) {
  auto [low, high] =
      Bounds(drawing.cells.shape(), [&](int cell) { return drawing.cells[cell] != '#'; });
  low = low - Point{1, 1};
  high = high + Point{1, 1};
  drawing = {Cropped(drawing.cells, low, high), Cropped(drawing.scenery, low, high),
             Cropped(drawing.piece_at, low, high)};
}

// One area for each room and each run of hallway pieces, in the order of the tree.
void AddAreas(const TileSet& set, const Plan& plan, const Drawing& drawing, v1::Rooms& rooms) {
  const std::vector<Plan::Piece>& pieces = plan.pieces();
  DisjointSets areas(Count(pieces));
  for (const Plan::Door& door : plan.doors()) {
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
    if (kind != Kind::kHallway) node.set_name(tile.name);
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
                                     const std::vector<Joint>& tree) {
  const Brief brief = {.layout = layout};
  Plan plan(set, brief);
  if (!plan.Build(tree)) return Unlucky("the pieces of the tree do not fit together");
  Drawing drawing = Draw(plan);
  CutStubs(plan, drawing);
  CropToWalls(drawing);

  v1::Rooms rooms;
  *rooms.mutable_cells() = WriteSymbols(drawing.cells);
  *rooms.mutable_scenery() = WriteSymbols(drawing.scenery);
  rooms.set_layout(std::string(kLayoutNames[static_cast<int>(layout)]));
  AddAreas(set, plan, drawing, rooms);
  AddTree(set, tree, rooms);
  MW_ASSIGN_OR_RETURN(const Floor floor, FloorOfRooms(rooms, nullptr));
  *rooms.mutable_graph() = GraphOf(floor);
  return rooms;
}

absl::StatusOr<std::vector<Joint>> ReadTree(const v1::Rooms& rooms, TileSet& set) {
  if (rooms.tree().empty()) return BadInput("the earlier dungeon has no tree to grow from");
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
  if (!again.ok() || again->cells().SerializeAsString() != rooms.cells().SerializeAsString()) {
    return BadInput("the earlier dungeon's cells do not follow from its tree; was it edited?");
  }
  return tree;
}

}  // namespace mapwright::dungeon
