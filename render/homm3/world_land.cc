#include "render/homm3/world_land.h"

#include <array>
#include <map>

#include "render/draw/labels.h"
#include "render/land/overlays.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/homm3/world/creatures.h"

namespace mapwright::render {
namespace {

using homm3::Kind;
using homm3::Object;
using homm3::World;
namespace object_class = homm3::object_class;

// In the order of homm3::Goods.
constexpr std::array<Icon, 7> kGoods = {Icon::kLogs,    Icon::kCauldron, Icon::kOre,  Icon::kHeap,
                                        Icon::kCrystal, Icon::kGem,      Icon::kCoins};
constexpr std::array<const char*, 7> kGoodsNames = {"Wood",    "Mercury", "Ore", "Sulfur",
                                                    "Crystal", "Gems",    "Gold"};

constexpr std::array<const char*, 7> kMineNames = {
    "Sawmill", "Alchemist", "Ore pit", "Sulfur dune", "Crystal cave", "Gem pond", "Gold mine"};

struct Look {
  Marker::Rank rank;
  Icon icon;
  double size;
  const char* legend;
};

// In the order of homm3::Kind.
constexpr std::array<Look, 14> kLooks = {{
    {Marker::kSite, Icon::kTemple, 1, ""},
    {Marker::kSite, Icon::kTemple, 1.15, "Other site"},
    {Marker::kTown, Icon::kCastle, 5.4, "Town"},
    {Marker::kMine, Icon::kMine, 2.4, "Other mine"},
    {Marker::kGuard, Icon::kMonster, 1.15, "Guard"},
    {Marker::kPickup, Icon::kStar, 0.85, "Any goods"},
    {Marker::kPickup, Icon::kSwords, 0.95, "Artifact"},
    {Marker::kPickup, Icon::kChest, 0.85, "Treasure"},
    {Marker::kSite, Icon::kHouse, 1.7, "Dwelling"},
    {Marker::kSite, Icon::kRuin, 1.7, "Lair"},
    {Marker::kLink, Icon::kPortal, 2, "Monolith"},
    {Marker::kLink, Icon::kCave, 2.4, "Cave gate"},
    {Marker::kSite, Icon::kBoat, 1.7, "Boat"},
    {Marker::kGuard, Icon::kHero, 1.5, "Hero"},
}};

// Classes that have a picture of their own, by the game's numbers.
const Look* SpecialLook(int number) {
  static const std::vector<std::pair<std::vector<int>, Look>> kSpecial = {
      {{42, 58, 60}, {Marker::kSite, Icon::kTower, 1.6, "Lookout"}},
      {{109, 112}, {Marker::kSite, Icon::kMill, 1.7, "Mill"}},
      {{14, 30, 31, 48, 49, 56, 110}, {Marker::kSite, Icon::kWell, 1.15, "Spring"}},
      {{7, 39, 51, 78, 94, 95, 99, 105, 106, 213, 221}, {Marker::kSite, Icon::kTent, 1.35, "Camp"}},
      {{9, 33, 212, 215, 219}, {Marker::kGuard, Icon::kGatehouse, 1.6, "Barrier"}},
      {{93}, {Marker::kPickup, Icon::kScroll, 0.85, "Scroll"}},
      {{object_class::kKeymaster}, {Marker::kSite, Icon::kKey, 1.5, "Keymaster"}},
      {{object_class::kObelisk}, {Marker::kSite, Icon::kObelisk, 1.6, "Obelisk"}},
      {{object_class::kShipyard}, {Marker::kSite, Icon::kAnchor, 1.9, "Shipyard"}},
      {{object_class::kWhirlpool}, {Marker::kLink, Icon::kWhirlpool, 2.2, "Whirlpool"}},
      {{object_class::kGrail}, {Marker::kLink, Icon::kChalice, 1.8, "Buried grail"}},
      {{object_class::kEvent}, {Marker::kPickup, Icon::kEye, 0.85, "Event"}},
  };
  for (const auto& [classes, look] : kSpecial) {
    if (Holds(classes, number)) return &look;
  }
  return nullptr;
}

Box PlotOf(const Object& object) {
  std::vector<Vec> corners;
  for (const Point offset : homm3::Offsets(object.shape->blocked | object.shape->action)) {
    corners.push_back({1.0 * object.at.x + offset.x, 1.0 * object.at.y + offset.y});
  }
  return Box::OverCells(corners);
}

// Guards come in three sizes, by the week in which a player can beat them.
void DescribeGuard(const Object& object, Marker& marker) {
  const int day = homm3::DayGuardFalls(homm3::MonsterValue(object));
  if (day <= 7) {
    marker.legend = "Weak guard";
    marker.icon = Icon::kPaw;
  } else if (day <= 21) {
    marker.size = 1.45;
  } else {
    marker.legend = "Strong guard";
    marker.icon = Icon::kBoss;
    marker.size = 1.55;
  }
  if (object.amount > 0) marker.name = Cat(object.amount, " ", marker.name);
  marker.properties.emplace_back("day", Cat(day));
}

void DescribeGoods(const homm3::Template& shape, Marker& marker) {
  if (shape.subclass < 0 || shape.subclass >= Count(kGoods)) return;
  if (shape.object_class == object_class::kMine) {
    marker.goods = kGoods.at(shape.subclass);
    marker.legend = kMineNames.at(shape.subclass);
    if (shape.subclass == homm3::kWood || shape.subclass == homm3::kMercury) {
      marker.icon = Icon::kHouse;
      marker.tint = Rgb(0x8a6a48);
    }
  } else if (shape.object_class == object_class::kResource) {
    marker.icon = kGoods.at(shape.subclass);
    marker.legend = kGoodsNames.at(shape.subclass);
  }
}

// Temples and ruins would look odd on the waves.
void DescribeAtSea(const homm3::Template& shape, Marker& marker) {
  if (shape.kind == Kind::kSite) {
    marker.icon = Icon::kFlag;
    marker.tint = kParchment;
    marker.legend = "Site at sea";
  } else if (shape.kind == Kind::kBank) {
    marker.icon = Icon::kSkull;
    marker.size = 1.3;
    marker.legend = "Wreck";
  }
}

Marker MarkerOf(const World& world, const Object& object, int entrance) {
  const homm3::Template& shape = *object.shape;
  const Look* special = SpecialLook(shape.object_class);
  const Look& look = special != nullptr ? *special : kLooks.at(static_cast<int>(shape.kind));
  Marker marker = {.rank = look.rank,
                   .cell = world.shape().At(entrance),
                   .plot = PlotOf(object),
                   .size = look.size,
                   .icon = look.icon,
                   .owner = object.owner < homm3::kColourCount ? object.owner : kNoOwner,
                   .legend = look.legend,
                   .name = homm3::DisplayName(shape),
                   .kind = std::string(homm3::KindName(shape.kind)),
                   .properties = {{"sprite", shape.def},
                                  {"class", Cat(shape.object_class)},
                                  {"subclass", Cat(shape.subclass)},
                                  {"amount", object.amount > 0 ? Cat(object.amount) : ""}}};
  marker.goal = world.victory.at == marker.cell;
  if (shape.kind == Kind::kMonster) DescribeGuard(object, marker);
  if (shape.kind == Kind::kTown && marker.owner == kNoOwner) marker.legend = "Free town";
  if (shape.object_class == object_class::kRandomTown) marker.name.clear();
  if (shape.kind == Kind::kSite && special == nullptr && marker.plot.width > 1) marker.size = 1.5;
  if (special == nullptr && world.tiles[entrance].terrain == homm3::Terrain::kWater)
    DescribeAtSea(shape, marker);
  DescribeGoods(shape, marker);
  return marker;
}

// Monoliths of one channel share a capital, and the two ends of a subterranean gate a small letter.
class Tags {
 public:
  explicit Tags(const homm3::Board& board) : board_(board) {}

  std::string Of(const homm3::Template& shape, int entrance) {
    if (shape.kind == Kind::kGate) {
      const auto jumps = board_.JumpsFrom(entrance);
      if (jumps.empty()) return "";
      const int pair = std::min(entrance, jumps.front().to);
      return Lower(Letters(gates_.emplace(pair, Count(gates_)).first->second));
    }
    if (shape.kind != Kind::kMonolith) return "";
    const bool two_way = shape.object_class == object_class::kTwoWayMonolith;
    const std::string letter = Letters(
        channels_.emplace(std::pair(two_way, shape.subclass), Count(channels_)).first->second);
    if (two_way) return letter;
    return shape.object_class == object_class::kOneWayIn ? Cat(letter, "›") : Cat("›", letter);
  }

 private:
  const homm3::Board& board_;
  std::map<int, int> gates_;
  std::map<std::pair<bool, int>, int> channels_;
};

void AddTiles(const World& world, Land& land) {
  constexpr int kLavaRiver = 4;
  for (int terrain = 0; terrain < homm3::kTerrainCount; ++terrain) {
    land.terrains.push_back(TerrainNamed(homm3::TerrainName(static_cast<homm3::Terrain>(terrain))));
  }
  land.cells = Grid<LandCell>(world.shape());
  for (int index = 0; index < land.cells.size(); ++index) {
    const homm3::Tile& tile = world.tiles[index];
    LandCell& cell = land.cells[index];
    cell.terrain = std::min(static_cast<int>(tile.terrain), homm3::kTerrainCount - 1);
    cell.road = tile.road != 0;
    if (tile.river != 0) cell.river = tile.river == kLavaRiver ? River::kLava : River::kWater;
    if (tile.blocked) cell.cover = WildCover(land.GroundOf(cell), world.shape().At(index));
  }
}

void AddCover(const World& world, const Object& object, Land& land) {
  const homm3::Template& shape = *object.shape;
  if (shape.kind != Kind::kScenery) {
    if (shape.removable || shape.kind == Kind::kHero) return;
    world.ForEachCell(object.at, shape.blocked, [&](int cell) {
      if (land.cells[cell].cover <= Cover::kFlowers) land.cells[cell].cover = Cover::kBuilding;
    });
    return;
  }
  const Cover cover = shape.cover;
  world.ForEachCell(object.at, shape.blocked, [&](int cell) {
    // Where obstacles overlap, the larger sort shows.
    Cover& there = land.cells[cell].cover;
    if (there <= Cover::kBuilding || cover < there) there = cover;
  });
}

bool IsSecret(const homm3::Template& shape) {
  return shape.kind == Kind::kMonster || shape.IsPickup() ||
         shape.object_class == object_class::kGrail || shape.object_class == object_class::kEvent;
}

}  // namespace

Land LandOfWorld(const homm3::Board& board, const View& view) {
  const World& world = board.world();
  Land land;
  land.title = world.name.empty() ? "Heroes III map" : world.name;
  AddTiles(world, land);
  Tags tags(board);
  for (const Object& object : world.objects) {
    AddCover(world, object, land);
    const std::vector<int> entrances = world.Entrances(object);
    if (entrances.empty() || object.shape->kind == Kind::kScenery ||
        (view.for_players && IsSecret(*object.shape))) {
      continue;
    }
    land.markers.push_back(MarkerOf(world, object, entrances.front()));
    land.markers.back().tag = tags.Of(*object.shape, entrances.front());
  }
  // Walks start at a player's first town, which must be the main one.
  std::stable_partition(land.markers.begin(), land.markers.end(), [&](const Marker& marker) {
    return std::any_of(
        world.players.begin(), world.players.end(),
        [&](const homm3::Player& player) { return player.main_town == marker.cell; });
  });
  AddWalks([&](int cell, const std::function<void(int)>& visit) { board.ForEachMove(cell, visit); },
           view, land);
  return land;
}

}  // namespace mapwright::render
