#include "render/homm3/world_land.h"

#include <absl/strings/str_replace.h>

#include <map>
#include <set>

#include "render/draw/labels.h"
#include "render/homm3/object_markers.h"
#include "render/land/overlays.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::render {
namespace {

using homm3::Kind;
using homm3::Object;
using homm3::World;
namespace object_class = homm3::object_class;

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

std::set<Point> TownAnchors(const World& world) {
  std::set<Point> anchors;
  for (const Object& object : world.objects) {
    if (object.shape->kind == Kind::kTown) anchors.insert(object.at);
  }
  return anchors;
}

}  // namespace

Land LandOfWorld(const homm3::Board& board, const View& view,
                 const std::map<Point, int>& guard_days) {
  const World& world = board.world();
  Land land;
  land.title =
      world.name.empty() ? "Heroes III map" : absl::StrReplaceAll(world.name, {{"{n}", "#"}});
  AddTiles(world, land);
  Tags tags(board);
  const std::set<Point> towns = TownAnchors(world);
  for (const Object& object : world.objects) {
    AddCover(world, object, land);
    const std::vector<int> entrances = world.Entrances(object);
    // A hero in a town has the town's anchor, and would only hide it.
    const bool at_home = object.shape->kind == Kind::kHero && towns.contains(object.at);
    if (entrances.empty() || object.shape->kind == Kind::kScenery || at_home ||
        (view.for_players && IsSecret(*object.shape))) {
      continue;
    }
    land.markers.push_back(MarkerOf(world, object, entrances.front(), view));
    if (const auto guard = guard_days.find(object.at);
        guard != guard_days.end() && object.shape->kind == Kind::kMonster) {
      MarkAsGatekeeper(guard->second, land.markers.back());
    }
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
