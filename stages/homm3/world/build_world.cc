#include "stages/homm3/world/build_world.h"

#include <absl/strings/escaping.h>

#include <algorithm>
#include <string>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/world/build_header.h"
#include "stages/homm3/world/creatures.h"
#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

constexpr int kLongestSide = 252;
constexpr int kCobblestone = 3;
constexpr int kLastSpell = 69;
constexpr int kLastHero = 143;
constexpr int kLastSkill = 27;
constexpr int kLastArtifact = 140;
// Every entrance of a network leads to every other, and a shipyard to many berths, so their number
// must be bounded.
constexpr int kMostTeleportTiles = 2048;

absl::Status CheckGame(const v1::Map& map) {
  if (!map.has_lml() || !map.has_partition()) {
    return BadInput("the input has no zone grid; run mw-project first");
  }
  const v1::Profile& profile = map.lml().profile();
  bool same = profile.terrains_size() == kTerrainCount;
  for (int i = 0; same && i < kTerrainCount; ++i) {
    same = profile.terrains(i).name() == TerrainName(static_cast<Terrain>(i));
  }
  if (!same) {
    return BadInput("the map was planned for the game \"", absl::CHexEscape(profile.name()),
                    "\", whose terrains are not those of Heroes III; use mw-lml --game homm3");
  }
  return absl::OkStatus();
}

absl::StatusOr<Grid<char>> ReadLayer(const v1::Raster& raster, std::string_view what,
                                     std::string_view symbols, const World& world) {
  MW_ASSIGN_OR_RETURN(Grid<char> grid, ReadSymbols(raster, what, symbols));
  MW_RETURN_IF_ERROR(ExpectShape(grid.shape(), world.shape(), what));
  return grid;
}

absl::Status AddTerrain(const v1::Partition& partition, World& world) {
  MW_ASSIGN_OR_RETURN(const Grid<int> terrain,
                      ReadNumbers(partition.terrain(), "the terrain grid", kTerrainCount));
  const Shape& shape = terrain.shape();
  if (shape.width != shape.height || shape.width > kLongestSide) {
    return BadInput("the terrain grid is ", shape.width, " x ", shape.height,
                    "; it must be square, with a side of at most ", kLongestSide);
  }
  world.tiles = Grid<Tile>(shape);
  for (int cell = 0; cell < terrain.size(); ++cell) {
    world.tiles[cell].terrain =
        terrain[cell] < 0 ? Terrain::kRock : static_cast<Terrain>(terrain[cell]);
  }
  return absl::OkStatus();
}

// The latest layer that says which cells are blocked.
absl::StatusOr<Grid<char>> ReadWalls(const v1::Map& map, const World& world) {
  if (map.has_stock()) return ReadLayer(map.stock().cells(), "the stock's grid", ".#XB", world);
  if (map.has_obstacles()) {
    return ReadLayer(map.obstacles().cells(), "the obstacle grid", ".#XB", world);
  }
  if (map.has_placement()) {
    return ReadLayer(map.placement().cells(), "the placement's grid", ".#B=+", world);
  }
  return ReadLayer(map.partition().cells(), "the border grid", ".#GX", world);
}

absl::Status AddWalls(const v1::Map& map, World& world) {
  MW_ASSIGN_OR_RETURN(const Grid<char> cells, ReadWalls(map, world));
  for (int cell = 0; cell < cells.size(); ++cell) {
    Tile& tile = world.tiles[cell];
    tile.blocked = (cells[cell] == '#' || cells[cell] == 'X') && tile.terrain != Terrain::kRock;
  }
  return absl::OkStatus();
}

absl::Status AddObject(const std::string& sprite, const v1::Position& anchor, std::string_view what,
                       int number, World& world) {
  const Template* shape = FindTemplate(sprite);
  if (shape == nullptr) {
    return BadInput(what, " ", number, " has the sprite \"", absl::CHexEscape(sprite.substr(0, 40)),
                    "\", which Heroes III does not have");
  }
  const Point at = ToPoint(anchor);
  const Shape reach = {world.size() + kFrameWidth - 1, world.size() + kFrameHeight - 1,
                       world.levels()};
  if (!reach.Contains(at) ||
      (shape->action != 0 && !world.tiles.Contains(at + shape->Entrance()))) {
    return BadInput(what, " ", number, " (", sprite, ") lies off the map, at ", Describe(at));
  }
  world.objects.push_back({shape, at});
  return absl::OkStatus();
}

// The player in whose own land the town stands, if that player picks a faction in the game and the
// town is of the one that stands in for the choice; else kNobody.
int FollowedBy(const v1::Map& map, const v1::Placement::Piece& town) {
  const auto& zones = map.mlml().graph().nodes();
  if (town.zone() < 0 || town.zone() >= zones.size()) return kNobody;
  const v1::Graph::Node& zone = zones[town.zone()];
  const bool owned_land = (zone.kind() == "local" || zone.start()) && !zone.players().empty();
  const int colour = town.has_owner() ? town.owner() : owned_land ? zone.players(0) : kNobody;
  const auto& seats = map.lml().settings().players();
  const bool follows = colour >= 0 && colour < seats.size() && seats[colour].lobby() &&
                       (town.role() == "start" || town.variety() == seats[colour].faction());
  return follows ? colour : kNobody;
}

absl::Status AddPieces(const v1::Map& map, World& world) {
  const v1::Placement& placement = map.placement();
  for (int i = 0; i < placement.pieces_size(); ++i) {
    const v1::Placement::Piece& piece = placement.pieces(i);
    if (piece.kind() == "marker") continue;
    MW_RETURN_IF_ERROR(AddObject(piece.sprite(), piece.anchor(), "piece", i, world));
    Object& object = world.objects.back();
    const bool is_town = object.shape->kind == Kind::kTown;
    if (is_town) object.follows = FollowedBy(map, piece);
    if (piece.has_fort()) object.fort = piece.fort();
    if (object.follows != kNobody) {
      object.shape = FindTemplate(object_class::kRandomTown, 0, Terrain::kGrass);
    }
    if (is_town && piece.role() == "goal" && world.victory.goal == Victory::kCaptureTown) {
      world.victory.at = object.Entrance();
    }
    if (!piece.has_owner()) continue;
    if (piece.owner() < 0 || piece.owner() >= Count(world.players)) {
      return BadInput("piece ", i, " belongs to player ", piece.owner(), "; the players are 0 to ",
                      world.players.size() - 1);
    }
    object.owner = piece.owner();
    Player& owner = world.players[object.owner];
    if (is_town && (piece.role() == "start" || !owner.main_town)) {
      owner.main_town = object.Entrance();
      owner.faction = object.shape->object_class == object_class::kTown ? object.shape->subclass
                                                                        : kRandomFaction;
    }
  }
  return absl::OkStatus();
}

// A road that ends below a town, monolith or gate runs on into its entrance.
absl::Status AddRoads(const v1::Placement& placement, World& world) {
  MW_ASSIGN_OR_RETURN(const Grid<char> cells,
                      ReadLayer(placement.cells(), "the placement's grid", ".#B=+", world));
  for (int cell = 0; cell < cells.size(); ++cell) {
    Tile& tile = world.tiles[cell];
    if (cells[cell] == '=' && tile.terrain < Terrain::kWater) tile.road = kCobblestone;
  }
  for (const Object& object : world.objects) {
    const Kind kind = object.shape->kind;
    if (kind != Kind::kTown && kind != Kind::kMonolith && kind != Kind::kGate) continue;
    const Point door = object.Entrance();
    if (cells.Get(door + Point{0, 1}, '.') == '=') world.tiles[door].road = kCobblestone;
  }
  return absl::OkStatus();
}

int LastContent(const Template& shape) {
  if (shape.body == Body::kHero) return kLastHero;
  if (shape.body == Body::kWitch) return kLastSkill;
  return shape.body == Body::kSeer ? kLastArtifact : kLastSpell;
}

absl::StatusOr<Gift> ReadGift(const v1::Stock::Gift& gift, int thing) {
  const auto is_spell = [](int spell) { return spell >= 0 && spell <= kLastSpell; };
  if (gift.gold() < 0 || gift.heads() < 0 || gift.heads() > kMostHeads ||
      FindCreature(gift.creature()) == nullptr || gift.spells_size() > kLastSpell + 1 ||
      !std::all_of(gift.spells().begin(), gift.spells().end(), is_spell)) {
    return BadInput("thing ", thing, " has a gift that the game lacks; use gold from 0, at most ",
                    kMostHeads, " of a known creature, and the spells 0 to ", kLastSpell, " once");
  }
  return Gift{
      gift.gold(), {gift.spells().begin(), gift.spells().end()}, gift.creature(), gift.heads()};
}

absl::Status AddThings(const v1::Stock& stock, World& world) {
  for (int i = 0; i < stock.things_size(); ++i) {
    const v1::Stock::Thing& thing = stock.things(i);
    MW_RETURN_IF_ERROR(AddObject(thing.sprite(), thing.anchor(), "thing", i, world));
    Object& object = world.objects.back();
    const Template& shape = *object.shape;
    object.amount = thing.amount();
    if (object.amount < 0 || (shape.kind == Kind::kMonster && object.amount > kMostHeads)) {
      return BadInput("thing ", i, " has the amount ", object.amount,
                      "; none is below 0, and a monster has at most ", kMostHeads, " heads");
    }
    if (thing.has_content()) {
      object.content = thing.content();
      const int last = LastContent(shape);
      if (object.content < 0 || object.content > last) {
        return BadInput("thing ", i, " has the content ", object.content, "; use 0 to ", last);
      }
    }
    if (thing.has_gift()) {
      MW_ASSIGN_OR_RETURN(object.gift, ReadGift(thing.gift(), i));
    }
    if (thing.has_follows()) {
      object.follows = thing.follows();
      if (object.follows < 0 || object.follows >= Count(world.players)) {
        return BadInput("thing ", i, " follows player ", object.follows, "; the players are 0 to ",
                        world.players.size() - 1);
      }
    }
    Victory& victory = world.victory;
    const bool is_artifact = shape.object_class == object_class::kArtifact;
    if (thing.goal() &&
        ((victory.goal == Victory::kAcquireArtifact && is_artifact) ||
         (victory.goal == Victory::kDefeatMonster && shape.kind == Kind::kMonster))) {
      victory.at = object.Entrance();
      victory.artifact = is_artifact ? shape.subclass : 0;
    }
  }
  return absl::OkStatus();
}

absl::Status AddDressing(const v1::Dressing& dressing, World& world) {
  MW_ASSIGN_OR_RETURN(const Grid<char> rivers,
                      ReadLayer(dressing.rivers(), "the river grid", ".1234", world));
  MW_ASSIGN_OR_RETURN(const Grid<char> paint,
                      ReadLayer(dressing.terrain(), "the repainting", ".0123456789", world));
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    Tile& tile = world.tiles[cell];
    tile.blocked = false;
    if (rivers[cell] != '.') tile.river = rivers[cell] - '0';
    if (paint[cell] != '.') tile.terrain = static_cast<Terrain>(paint[cell] - '0');
  }
  for (int i = 0; i < dressing.scenery_size(); ++i) {
    const v1::Dressing::Scenery& piece = dressing.scenery(i);
    MW_RETURN_IF_ERROR(AddObject(piece.sprite(), piece.anchor(), "scenery", i, world));
  }
  ChoosePictures(world, dressing.picture_seed());
  world.dressed = true;
  return absl::OkStatus();
}

absl::StatusOr<World> FromLayers(const v1::Map& map, bool with_dressing) {
  MW_RETURN_IF_ERROR(CheckGame(map));
  World world;
  MW_RETURN_IF_ERROR(FillHeader(map.lml().settings(), world));
  const auto& start_kinds = map.template_layout().start_kinds();
  SortIntoPeers({start_kinds.data(), start_kinds.data() + start_kinds.size()}, world);
  MW_RETURN_IF_ERROR(AddTerrain(map.partition(), world));
  MW_RETURN_IF_ERROR(AddWalls(map, world));
  if (map.has_placement()) {
    MW_RETURN_IF_ERROR(AddPieces(map, world));
    MW_RETURN_IF_ERROR(AddRoads(map.placement(), world));
  }
  MW_RETURN_IF_ERROR(AddThings(map.stock(), world));
  if (with_dressing) MW_RETURN_IF_ERROR(AddDressing(map.dressing(), world));
  MarkCoasts(world);
  MW_RETURN_IF_ERROR(CheckEntrances(world));
  return world;
}

}  // namespace

absl::Status CheckEntrances(const World& world) {
  int tiles = 0;
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    if (shape.kind == Kind::kMonolith || shape.kind == Kind::kGate ||
        shape.object_class == object_class::kWhirlpool || BuildsShips(shape)) {
      tiles += std::popcount(shape.action);
    }
  }
  if (tiles > kMostTeleportTiles) {
    return BadInput("the map has ", tiles,
                    " entrances to monoliths, gates, whirlpools and shipyards; at most ",
                    kMostTeleportTiles, " can be walked");
  }
  return absl::OkStatus();
}

absl::StatusOr<World> BuildWorld(const v1::Map& map) { return FromLayers(map, map.has_dressing()); }

absl::StatusOr<World> BuildUndressedWorld(const v1::Map& map) { return FromLayers(map, false); }

}  // namespace mapwright::homm3
