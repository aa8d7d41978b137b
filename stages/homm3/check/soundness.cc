#include "stages/homm3/check/soundness.h"

#include <algorithm>
#include <bit>
#include <map>
#include <vector>

#include "stages/homm3/h3m/format.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

constexpr int kRoadKinds = 3;
constexpr int kRiverKinds = 4;

void CheckTail(const World& world, Faults& faults) {
  const std::string& tail = world.source->tail;
  // The game's own generator ends its files early.
  if (tail.size() == 8 &&
      world.description.starts_with("Map created by the Random Map Generator")) {
    return;
  }
  if (Count(tail) < h3m::kClosingZeros) {
    faults.Add("bytes_missing", "the file ends after ", tail.size(), " of its ", h3m::kClosingZeros,
               " closing zeros");
  } else if (tail != std::string(h3m::kClosingZeros, '\0')) {
    faults.Add("bytes_left_over", tail.size(), " bytes follow the timed events, where ",
               h3m::kClosingZeros, " zeros belong");
  }
}

bool Meet(const PlayerFigures& a, const PlayerFigures& b) {
  for (size_t cell = 0; cell < a.steps.size(); ++cell) {
    if (a.steps[cell] != kUnreached && b.steps[cell] != kUnreached) return true;
  }
  return false;
}

void CheckStart(const World& world, const Player& player, Faults& faults) {
  if (!player.main_town) {
    if (StartOf(world, player) != kNoCell) return;
    faults.Add("main_town", ColourName(player.colour), " has neither a town nor a hero");
    return;
  }
  const auto is_main_town = [&](const Object& object) {
    if (object.shape->kind != Kind::kTown || object.owner != player.colour) return false;
    const std::vector<int> doors = world.Entrances(object);
    return Holds(doors, world.Cell(*player.main_town));
  };
  if (std::none_of(world.objects.begin(), world.objects.end(), is_main_town)) {
    faults.Add("main_town", ColourName(player.colour), " owns no town with its gate at ",
               Describe(*player.main_town));
  }
}

}  // namespace

void CheckFile(const World& world, Faults& faults) {
  CheckTail(world, faults);
  const std::vector<Template>& table = world.source->templates;
  if (table.size() < 2 || table[0].object_class != object_class::kRandomMonster ||
      table[1].object_class != object_class::kHole) {
    faults.Add("first_templates", "the templates do not open with a random monster and a hole");
  }
  for (const Template& shape : table) {
    const Template* known = FindTemplate(shape.def);
    if (known != nullptr &&
        (shape.object_class != known->object_class || shape.subclass != known->subclass ||
         shape.blocked != known->blocked || shape.action != known->action)) {
      faults.Add("template_mismatch", known->def, " differs from the game's in class or masks");
    }
  }
  std::map<uint32_t, int> uses;
  for (const Object& object : world.objects) {
    if (object.identifier && ++uses[*object.identifier] == 2) {
      faults.Add("duplicate_identifier", Describe(object), " has the number ", *object.identifier,
                 ", as another object does");
    }
  }
}

void CheckSprites(const World& world, Faults& faults) {
  for (int cell = 0; cell < world.tiles.size(); ++cell) {
    const Tile& tile = world.tiles[cell];
    const auto report = [&](std::string_view layer, int kind, int sprite) {
      faults.Add(Cat(layer, "_sprite"), "the game has no sprite ", sprite, " of ", layer, " ", kind,
                 ", used at ", Describe(world.shape().At(cell)));
    };
    if (tile.sprite >= TerrainSpriteCount(tile.terrain)) {
      report("terrain", static_cast<int>(tile.terrain), tile.sprite);
    }
    if (tile.road > kRoadKinds || (tile.road != 0 && tile.road_sprite >= RoadSpriteCount())) {
      report("road", tile.road, tile.road_sprite);
    }
    if (tile.river > kRiverKinds || (tile.river != 0 && tile.river_sprite >= RiverSpriteCount())) {
      report("river", tile.river, tile.river_sprite);
    }
  }
}

void CheckObjects(const World& world, Faults& faults) {
  // By cell, two of the objects that block it or act on it.
  Grid<std::pair<const Object*, const Object*>> occupants(world.shape());
  for (const Object& object : world.objects) {
    if (!IsInTheWay(*object.shape)) continue;
    world.ForEachCell(object.at, object.shape->blocked | object.shape->action, [&](int cell) {
      (occupants[cell].first == nullptr ? occupants[cell].first : occupants[cell].second) = &object;
    });
  }
  for (const Object& object : world.objects) {
    const Template& shape = *object.shape;
    const Point corner = {std::max(object.at.x - kFrameWidth + 1, 0),
                          std::max(object.at.y - kFrameHeight + 1, 0), object.at.z};
    const std::vector<int> doors = world.Entrances(object);
    if (!world.tiles.Contains(corner)) {
      faults.Add("outside_map", Describe(object), " lies outside the map");
    } else if (Count(doors) < std::popcount(shape.action)) {
      faults.Add("outside_map", Describe(object), " has its entrance outside the map");
    }
    if (!IsPrize(shape) && shape.kind != Kind::kMonolith && shape.kind != Kind::kGate) continue;
    for (const int door : doors) {
      const auto [first, second] = occupants[door];
      if (second == nullptr) continue;
      faults.Add("covered_entrance", Describe(object), " is covered by ",
                 Describe(first == &object ? *second : *first));
    }
  }
}

bool AnyoneReaches(const Measures& measures, int cell) {
  return std::any_of(measures.players.begin(), measures.players.end(),
                     [&](const PlayerFigures& row) { return row.steps[cell] != kUnreached; });
}

bool AnyoneReaches(const Measures& measures, const World& world, const Object& object) {
  const std::vector<int> doors = world.Entrances(object);
  return std::any_of(doors.begin(), doors.end(),
                     [&](int door) { return AnyoneReaches(measures, door); });
}

void CheckReach(const World& world, const Measures& measures, Faults& faults) {
  for (const Player& player : world.players) CheckStart(world, player, faults);
  if (measures.players.empty()) {
    faults.Add("no_players", "no player has anywhere to start");
    return;
  }
  for (const PlayerFigures& row : measures.players) {
    bool has_enemy = false;
    bool meets_enemy = false;
    for (const PlayerFigures& other : measures.players) {
      if (other.player.team == row.player.team) continue;
      has_enemy = true;
      meets_enemy = meets_enemy || Meet(row, other);
    }
    if (has_enemy && !meets_enemy) {
      faults.Add("player_cut_off", ColourName(row.player.colour), " can never meet an enemy");
    }
  }
  for (const Object& object : world.objects) {
    if (IsPrize(*object.shape) && !AnyoneReaches(measures, world, object)) {
      faults.Add("unreachable", "no player can get to the ", Describe(object));
    }
  }
}

}  // namespace mapwright::homm3
