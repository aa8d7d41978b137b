#include "render/strategy/strategy_painter.h"

#include <absl/strings/str_replace.h>

#include <charconv>
#include <map>
#include <utility>

#include "proto/map.pb.h"
#include "render/draw/labels.h"
#include "render/graph/graph_painter.h"
#include "render/graph/template_painter.h"
#include "render/land/land_painter.h"
#include "render/land/markers.h"
#include "render/land/overlays.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/raster.h"

namespace mapwright::render {
namespace {

using Piece = v1::Placement::Piece;

constexpr int kMaxTerrains = 64;
constexpr int kMaxPlayers = 8;
constexpr int kMaxSide = 256;
constexpr int kMaxZones = 1000;
constexpr int kMaxPieces = 5000;
constexpr int kMaxFootprintSide = 8;

std::string TitleOf(const v1::Map& map) {
  const std::string& name = map.lml().settings().name();
  // A picture does not know the map's place in its stream.
  return name.empty() ? "Strategy map" : absl::StrReplaceAll(name, {{"{n}", "#"}});
}

LandTerrain TerrainOf(const v1::Profile::Terrain& terrain) {
  LandTerrain result = TerrainNamed(terrain.name());
  const auto used_as = [&](const char* use) { return Holds(terrain.uses(), use); };
  if (used_as("water") || used_as("rock")) {
    result.ground = used_as("water") ? Ground::kWater : Ground::kRock;
  } else if (result.ground == Ground::kWater || result.ground == Ground::kRock) {
    result.ground = Ground::kRough;  // Such as "seaside" or "rocky", which can be walked on.
  }
  const std::string& text = terrain.colour();
  std::uint32_t hex = 0;
  const char* end = text.data() + text.size();
  if (text.size() == 7 && std::from_chars(text.data() + 1, end, hex, 16).ptr == end) {
    result.colour = Rgb(hex);
  }
  return result;
}

absl::StatusOr<Grid<char>> ReadCells(const v1::Raster& raster, const char* what, const Land& land) {
  MW_ASSIGN_OR_RETURN(Grid<char> cells, ReadSymbols(raster, what));
  MW_RETURN_IF_ERROR(ExpectShape(cells.shape(), land.shape(), what));
  return cells;
}

absl::Status AddTerrain(const v1::Map& map, Land& land) {
  const auto& terrains = map.lml().profile().terrains();
  if (terrains.empty() || terrains.size() > kMaxTerrains) {
    return BadInput("the game's profile has ", terrains.size(), " terrains; it needs 1 to ",
                    kMaxTerrains);
  }
  for (const v1::Profile::Terrain& terrain : terrains) land.terrains.push_back(TerrainOf(terrain));
  MW_ASSIGN_OR_RETURN(const Grid<int> numbers,
                      ReadNumbers(map.partition().terrain(), "partition.terrain", terrains.size()));
  if (std::max(numbers.width(), numbers.height()) > kMaxSide) {
    return BadInput("partition.terrain is past the limit of ", kMaxSide, " cells a side");
  }
  land.cells = Grid<LandCell>(numbers.shape());
  for (int cell = 0; cell < numbers.size(); ++cell) {
    land.cells[cell].terrain = std::max(numbers[cell], 0);
  }
  return absl::OkStatus();
}

// Each layer's cells add to those of the one before.
absl::Status AddCells(const v1::Raster& raster, const char* what, Land& land) {
  MW_ASSIGN_OR_RETURN(const Grid<char> symbols, ReadCells(raster, what, land));
  for (int index = 0; index < symbols.size(); ++index) {
    LandCell& cell = land.cells[index];
    cell.road = cell.road || symbols[index] == '=';
    cell.cover = symbols[index] == 'B' ? Cover::kBuilding : Cover::kNothing;
    if (symbols[index] == '#') cell.cover = WildCover(land.GroundOf(cell), land.shape().At(index));
  }
  return absl::OkStatus();
}

bool IsMajor(const v1::Profile& profile, const std::string& name) {
  return std::any_of(
      profile.kinds().begin(), profile.kinds().end(),
      [&](const v1::Profile::Kind& kind) { return kind.name() == name && kind.major(); });
}

// The box around the cells that a piece blocks.
Box PlotOf(const Piece& piece) {
  std::vector<Vec> corners = {{1.0 * piece.entrance().x(), 1.0 * piece.entrance().y()}};
  const int rows = std::min(piece.footprint_size(), kMaxFootprintSide);
  for (int y = 0; y < rows; ++y) {
    const int columns = std::min(Count(piece.footprint(y)), kMaxFootprintSide);
    for (int x = 0; x < columns; ++x) {
      if (piece.footprint(y)[x] == '.') continue;
      corners.push_back(
          {piece.anchor().x() + 1.0 + x - columns, piece.anchor().y() + 1.0 + y - rows});
    }
  }
  return Box::OverCells(corners);
}

// What both ends of a teleport or of stairs show.
std::string TagOf(const v1::Partition& partition, int link) {
  const auto& links = partition.links();
  if (link < 0 || link >= links.size()) return "";
  if (links[link].kind() == "teleport") return Letters(std::clamp(links[link].channel(), 0, 999));
  if (links[link].kind() != "stairs") return "";
  const auto earlier =
      std::count_if(links.begin(), links.begin() + link,
                    [](const v1::Partition::Link& other) { return other.kind() == "stairs"; });
  return Lower(Letters(static_cast<int>(earlier)));
}

Marker MarkerOf(const v1::Map& map, const Piece& piece) {
  const std::string& word = piece.kind() == "marker" ? piece.role() : piece.kind();
  Marker marker = {.rank = Marker::kMine,
                   .cell = ToPoint(piece.entrance()),
                   .plot = PlotOf(piece),
                   .icon = IconNamed(word),
                   .owner = piece.has_owner() ? piece.owner() : kNoOwner,
                   .goal = piece.role() == "goal" || piece.kind() == "marker",
                   .tag = piece.has_link() ? TagOf(map.partition(), piece.link()) : "",
                   .legend = AsLabel(word),
                   .name = AsLabel(piece.variety()),
                   .kind = piece.kind()};
  marker.size = std::clamp(0.5 * (marker.plot.width + marker.plot.height), 2.2, 3.2);
  if (IsMajor(map.lml().profile(), piece.kind())) {
    marker.rank = Marker::kTown;
    marker.size = std::max(4.4, marker.plot.width + 0.4);
    if (marker.owner == kNoOwner) marker.legend = Cat("Free ", word);
  } else if (piece.has_link()) {
    marker.rank = Marker::kLink;
  } else if (const auto goods = GoodsNamed(piece.variety())) {
    (marker.icon == Icon::kMine ? marker.goods : marker.icon) = goods;
    marker.legend = AsLabel(Cat(piece.variety(), " ", word));
  }
  marker.properties = {{"role", piece.role()},
                       {"variety", piece.variety()},
                       {"sprite", piece.sprite()},
                       {"zone", Cat(piece.zone())}};
  return marker;
}

absl::Status AddPieces(const v1::Map& map, Land& land) {
  for (const Piece& piece : map.placement().pieces()) {
    const Point entrance = ToPoint(piece.entrance());
    if (!land.cells.Contains(entrance) || !land.cells.Contains(ToPoint(piece.anchor())) ||
        KingDistance(entrance, ToPoint(piece.anchor())) >= kMaxFootprintSide) {
      return BadInput("piece ", land.markers.size(),
                      " of the placement lies off the map, or far from its own entrance");
    }
    if (piece.owner() < 0 || piece.owner() >= kMaxPlayers) {
      return BadInput("piece ", land.markers.size(), " has owner ", piece.owner(),
                      "; owners are 0 to ", kMaxPlayers - 1);
    }
    land.markers.push_back(MarkerOf(map, piece));
    if (land.cells.Get(entrance + Point{0, 1}, {}).road) land.cells[entrance].road = true;
  }
  return absl::OkStatus();
}

// Gates show until the obstacles around them do. Teleports show until their pieces stand.
absl::Status AddLinks(const v1::Map& map, Land& land) {
  const auto& links = map.partition().links();

  for (int index = 0; index < links.size(); ++index) {
    const v1::Partition::Link& link = links[index];
    const bool gap = link.kind() == "gate" || link.kind() == "harbour";
    if (!land.cells.Contains(ToPoint(link.from())) || !land.cells.Contains(ToPoint(link.to()))) {
      return BadInput("link ", index, " lies off the map");
    }
    for (const Point end : {ToPoint(link.from()), ToPoint(link.to())}) {
      if (gap ? map.has_obstacles() : map.has_placement()) continue;
      land.markers.push_back({.rank = Marker::kLink,
                              .cell = end,
                              .plot = {1.0 * end.x, end.y + 0.4, 1, 1},
                              .size = 2,
                              .icon = gap ? Icon::kGatehouse : IconNamed(link.kind()),
                              .tag = TagOf(map.partition(), index),
                              .legend = gap ? "Gate" : AsLabel(link.kind()),
                              .kind = link.kind()});
      if (gap) break;
    }
  }
  return absl::OkStatus();
}

// Steps in eight directions, into entrances but not through them, and along links.
void AddStrategyWalks(const v1::Map& map, const View& view, Land& land) {
  std::multimap<int, int> jumps;
  for (const v1::Partition::Link& link : map.partition().links()) {
    const int from = land.shape().Index(ToPoint(link.from()));
    const int to = land.shape().Index(ToPoint(link.to()));
    jumps.insert({{from, to}, {to, from}});
  }
  Grid<std::uint8_t> entrances(land.shape());
  for (const Marker& marker : land.markers) entrances[marker.cell] = 1;
  const auto moves = [&](int cell, const std::function<void(int)>& visit) {
    land.shape().ForAround(cell, [&](int next) {
      const LandCell& there = land.cells[next];
      const bool open = there.cover == Cover::kNothing && land.GroundOf(there) != Ground::kRock;
      const int upper = std::min(cell, next);
      const int lower = std::max(cell, next);
      const bool from_above = lower - upper > 1 && land.cells[lower].cover == Cover::kBuilding;
      if ((open || entrances[next] != 0) && !from_above) visit(next);
    });
    for (auto [jump, end] = jumps.equal_range(cell); jump != end; ++jump) visit(jump->second);
  };
  AddWalks(moves, view, land);
}

Block PlayerBlock(const v1::Settings& settings) {
  Block block = {.heading = "Players", .entry_columns = 2};
  for (int owner = 0; owner < std::min(settings.players_size(), kMaxPlayers); ++owner) {
    const v1::Settings::Player& player = settings.players(owner);
    block.entries.push_back(
        {[owner](Canvas& canvas) { DrawOwner(canvas, owner, {}, 0.9); }, "",
         Cat(player.faction().empty() || player.lobby() ? Cat("Player ", owner + 1)
                                                        : AsLabel(player.faction()),
             player.team() > 0 ? Cat(", team ", player.team()) : "",
             player.computer_only() ? ", computer" : "")});
  }
  return block;
}

}  // namespace

absl::Status AddPartition(const v1::Map& map, Land& land) {
  const v1::Graph& graph = map.mlml().graph();
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "mlml.graph"));
  if (graph.nodes_size() > kMaxZones) {
    return BadInput("mlml.graph has more than the limit of ", kMaxZones, " zones");
  }
  MW_ASSIGN_OR_RETURN(Grid<int> zones,
                      ReadNumbers(map.partition().zones(), "partition.zones", graph.nodes_size()));
  MW_RETURN_IF_ERROR(ExpectShape(zones.shape(), land.shape(), "partition.zones"));
  std::vector<ZoneMark> marks;
  for (const v1::Graph::Node& node : graph.nodes()) marks.push_back({.owner = OwnerOf(node)});
  for (int i = 0; i < std::min(graph.edges_size(), map.partition().links_size()); ++i) {
    if (map.partition().links(i).kind() == "teleport") continue;  // Its letters show it.
    land.zone_links.emplace_back(graph.edges(i).from(), graph.edges(i).to());
  }
  AddZones(std::move(zones), std::move(marks), land);
  return absl::OkStatus();
}

absl::StatusOr<Land> StrategyLand(const v1::Map& map, const View& view) {
  if (std::max(map.placement().pieces_size(), map.partition().links_size()) > kMaxPieces) {
    return BadInput("the map has more than the limit of ", kMaxPieces, " pieces or links");
  }
  Land land;
  land.title = TitleOf(map);
  MW_RETURN_IF_ERROR(AddTerrain(map, land));
  MW_RETURN_IF_ERROR(AddCells(map.partition().cells(), "partition.cells", land));
  if (map.has_placement()) {
    MW_RETURN_IF_ERROR(AddCells(map.placement().cells(), "placement.cells", land));
    MW_RETURN_IF_ERROR(AddPieces(map, land));
  }
  if (map.has_obstacles()) {
    MW_RETURN_IF_ERROR(AddCells(map.obstacles().cells(), "obstacles.cells", land));
  }
  MW_RETURN_IF_ERROR(AddLinks(map, land));
  if (view.zones || !map.has_placement()) MW_RETURN_IF_ERROR(AddPartition(map, land));
  AddStrategyWalks(map, view, land);
  return land;
}

absl::StatusOr<std::unique_ptr<Painter>> MakeStrategyPainter(const v1::Map& map, const View& view) {
  if (!map.has_partition() && map.has_template_layout()) {
    const v1::Graph& graph = map.mlml().graph();
    const v1::Settings& settings = map.lml().settings();
    std::vector<Block> about = {PlayerBlock(settings)};
    if (const std::string& text = map.template_layout().description(); !text.empty())
      about.push_back({.heading = "About", .paragraphs = {text}});
    return MakeTemplatePainter(
        graph, map.template_layout().name(),
        Cat(settings.side(), " × ", settings.side(), ", ",
            Counted(settings.players_size(), "player"), ", ", Counted(graph.nodes_size(), "zone"),
            ", ", Counted(graph.edges_size(), "link")),
        std::move(about));
  }
  if (!map.has_partition()) {
    const v1::Graph& graph = map.has_mlml() ? map.mlml().graph() : map.lml().graph();
    return MakeGraphPainter(graph, TitleOf(map),
                            Cat(map.has_mlml() ? "All players: " : "One player: ",
                                graph.nodes_size(), " zones, ", graph.edges_size(), " links"));
  }
  MW_ASSIGN_OR_RETURN(Land land, StrategyLand(map, view));
  std::string subtitle =
      Cat(land.cells.width(), " × ", land.cells.height(), ", ", map.lml().settings().players_size(),
          " players, ", map.mlml().graph().nodes_size(), " zones");
  return MakeLandPainter(std::move(land), std::move(subtitle), {PlayerBlock(map.lml().settings())});
}

}  // namespace mapwright::render
