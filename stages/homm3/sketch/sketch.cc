#include "stages/homm3/sketch/sketch.h"

#include <algorithm>

#include "stages/geometry/raster.h"
#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3 {
namespace {

struct Symbol {
  char letter;
  std::string_view def;
};
constexpr Symbol kObjects[] = {
    {'b', "AVXboat0.def"}, {'@', "AVAflot0.def"}, {'Y', "AVXshyd0.def"}, {'T', "AVCramx0.def"},
    {'w', "AVMsawg0.def"}, {'o', "AVMore0.def"},  {'W', "AVMwwhl0.def"}, {'$', "AVTgold0.def"},
    {'M', "AvWPike.def"},  {'P', "AVXmn2g0.def"}, {'S', "AvTCave.def"},  {'K', "AVXkey00.def"},
    {'L', "AVXbor00.def"}, {'A', "AVA0072.def"},  {'H', "AVXseer0.def"},
};

Grid<char> Squared(const Rows& surface, const Rows& underground) {
  const int side = std::max({Count(surface), Count(surface.front()), Count(underground)});
  Grid<char> grid({side, side, underground.empty() ? 1 : 2});
  for (int cell = 0; cell < grid.size(); ++cell) {
    const Point at = grid.shape().At(cell);
    const Rows& rows = at.z == 0 ? surface : underground;
    const bool drawn = at.y < Count(rows) && at.x < Count(rows[at.y]);
    grid[cell] = drawn ? rows[at.y][at.x] : "#X"[at.z];
  }
  return grid;
}

Terrain TerrainOf(char symbol) {
  if (std::string_view("~%b@").find(symbol) != std::string_view::npos) return Terrain::kWater;
  if (symbol == 's') return Terrain::kSwamp;
  return symbol == 'X' ? Terrain::kRock : Terrain::kGrass;
}

void AddObject(v1::Map& map, char symbol, Point door) {
  const bool is_start = symbol >= '0' && symbol <= '7';
  const auto* const found = std::find_if(std::begin(kObjects), std::end(kObjects), [&](Symbol s) {
    return s.letter == (is_start ? 'T' : symbol);
  });
  if (found == std::end(kObjects)) return;
  const Template& shape = *FindTemplate(found->def);
  const v1::Position anchor = ToPosition(door - shape.Entrance());
  if (shape.kind != Kind::kTown) {
    v1::Stock::Thing& thing = *map.mutable_stock()->add_things();
    thing.set_sprite(shape.def);
    *thing.mutable_anchor() = anchor;
    thing.set_amount(shape.body == Body::kMonster || shape.body == Body::kResource ? 10 : 0);
    return;
  }
  v1::Placement::Piece& town = *map.mutable_placement()->add_pieces();
  town.set_sprite(shape.def);
  *town.mutable_anchor() = anchor;
  if (!is_start) return;
  town.set_role("start");
  town.set_owner(symbol - '0');
  map.mutable_lml()->mutable_settings()->add_players();
}

}  // namespace

v1::Map Sketch(const Rows& surface, const Rows& underground) {
  const Grid<char> drawing = Squared(surface, underground);
  v1::Map map;
  for (int i = 0; i < kTerrainCount; ++i) {
    map.mutable_lml()->mutable_profile()->add_terrains()->set_name(
        std::string(TerrainName(static_cast<Terrain>(i))));
  }
  map.mutable_lml()->mutable_settings()->set_name("Sketch");
  map.mutable_mlml()->mutable_graph()->add_nodes()->set_level(1);
  Grid<int> terrain(drawing.shape());
  Grid<char> walls(drawing.shape(), '.');
  Grid<char> roads(drawing.shape(), '.');
  for (int cell = 0; cell < drawing.size(); ++cell) {
    const char symbol = drawing[cell];
    terrain[cell] = static_cast<int>(TerrainOf(symbol));
    if (symbol == '#' || symbol == '%') walls[cell] = '#';
    if (symbol == '=') roads[cell] = '=';
    AddObject(map, symbol, drawing.shape().At(cell));
  }
  *map.mutable_partition()->mutable_zones() = WriteNumbers(Grid<int>(drawing.shape()));
  *map.mutable_partition()->mutable_terrain() = WriteNumbers(terrain);
  *map.mutable_partition()->mutable_cells() = WriteSymbols(walls);
  *map.mutable_placement()->mutable_cells() = WriteSymbols(roads);
  *map.mutable_obstacles()->mutable_cells() = WriteSymbols(walls);
  *map.mutable_stock()->mutable_cells() = WriteSymbols(walls);
  return map;
}

void AddZone(v1::Map& map, Point from, Point to) {
  v1::Graph& graph = *map.mutable_mlml()->mutable_graph();
  const int zone = graph.nodes_size();
  graph.add_nodes()->set_level(zone + 1);
  Grid<int> zones = *ReadNumbers(map.partition().zones(), "the zones", zone);
  for (int y = from.y; y <= to.y; ++y) {
    for (int x = from.x; x <= to.x; ++x) zones[Point{x, y, from.z}] = zone;
  }
  *map.mutable_partition()->mutable_zones() = WriteNumbers(zones);
}

void AddLink(v1::Map& map, std::string_view kind, int from_zone, int to_zone, Point from,
             Point to) {
  v1::Graph::Edge& edge = *map.mutable_mlml()->mutable_graph()->add_edges();
  edge.set_from(from_zone);
  edge.set_to(to_zone);
  v1::Partition::Link& link = *map.mutable_partition()->add_links();
  link.set_kind(std::string(kind));
  *link.mutable_from() = ToPosition(from);
  *link.mutable_to() = ToPosition(to);
  for (v1::Stock::Thing& thing : *map.mutable_stock()->mutable_things()) {
    const Point at = ToPoint(thing.anchor());
    if (FindTemplate(thing.sprite())->kind == Kind::kMonster &&
        (at == from || at == from + Point{0, 1})) {
      thing.set_link(map.partition().links_size() - 1);
    }
  }
}

v1::Stock::Thing& ThingAt(v1::Map& map, Point anchor) {
  auto& things = *map.mutable_stock()->mutable_things();
  return *std::find_if(things.begin(), things.end(), [&](const v1::Stock::Thing& thing) {
    return ToPoint(thing.anchor()) == anchor;
  });
}

}  // namespace mapwright::homm3
