#include "render/dungeon/table_parts.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/floor/secrets.h"

namespace mapwright::render {
namespace {

using dungeon::Floor;
using dungeon::Tile;

// The secret doors that the party can walk up to stay on the master's map.
Floor WithoutSecretRooms(Floor floor) {
  const std::vector<uint8_t> behind = BehindSecretDoors(floor);
  std::vector<uint8_t> walled = behind;
  for (const dungeon::Door& door : floor.doors) {
    floor.ForSteps(door.cell, [&](int next) { walled[door.cell] &= behind[next]; });
  }
  WallUp(floor, walled);
  return floor;
}

// "secret room 7" or "secret passage by room 3"; empty if the cells are nothing but a door.
std::string NameOf(const Floor& floor, const std::vector<int>& cells) {
  std::set<int> rooms;
  std::set<int> beside;
  for (const int cell : cells) {
    if (floor.area_at[cell] != dungeon::kNoArea)
      rooms.insert(floor.areas[floor.area_at[cell]].number);
    floor.ForSteps(cell, [&](int next) {
      if (floor.area_at[next] != dungeon::kNoArea)
        beside.insert(floor.areas[floor.area_at[next]].number);
    });
  }
  if (rooms.empty()) return "";
  rooms.erase(0);
  beside.erase(0);
  if (rooms.empty())
    return Cat("secret passage", beside.empty() ? "" : Cat(" by room ", *beside.begin()));
  return Cat(rooms.size() == 1 ? "secret room " : "secret rooms ", absl::StrJoin(rooms, ", "));
}

// Adds each connected group of the storey's cells that `known` lacks.
void AddSecretParts(const std::shared_ptr<const DungeonScene>& scene, int z, const Floor& known,
                    std::vector<TablePart>& parts) {
  dungeon::Storey whole = StoreyOf(scene->floor, z);
  HideContents(whole.floor);
  for (dungeon::Door& door : whole.floor.doors) door.secret = false;
  const int size = whole.floor.tiles.size();
  std::vector<uint8_t> left(size);
  for (int cell = 0; cell < size; ++cell) {
    left[cell] = whole.floor.tiles[cell] != Tile::kWall && IsHidden(known, z * size + cell) ? 1 : 0;
  }
  Flood flood(size);
  for (int first = 0; first < size; ++first) {
    if (!left[first]) continue;
    const std::vector<int>& cells = flood.Run({first}, [&](int cell, auto visit) {
      whole.floor.ForSteps(cell, [&](int next) {
        if (left[next]) visit(next);
      });
    });
    for (const int cell : cells) left[cell] = 0;
    std::string name = NameOf(whole.floor, cells);
    if (name.empty()) continue;
    std::vector<uint8_t> others(size, 1);
    for (const int cell : cells) others[cell] = 0;
    dungeon::Storey part = whole;
    WallUp(part.floor, others);
    parts.push_back(
        {std::move(name), std::make_shared<StoreyDrawing>(scene, z, std::move(part), true)});
  }
}

}  // namespace

std::vector<TablePart> TablePartsOf(const std::shared_ptr<const DungeonScene>& scene) {
  const bool secrets = scene->shows_secrets();
  const Floor open = secrets ? WithoutSecretRooms(scene->floor) : scene->floor;
  const Floor known = secrets ? AsPlayersKnowIt(scene->floor) : Floor();
  std::vector<TablePart> parts;
  for (int z = 0; z < open.storeys(); ++z) {
    auto drawing = std::make_shared<StoreyDrawing>(scene, z, StoreyOf(open, z));
    if (!drawing->IsEmpty(drawing->bounds())) {
      parts.push_back({open.storeys() > 1 ? Cat("floor ", z + 1) : "", std::move(drawing)});
    }
    if (secrets) AddSecretParts(scene, z, known, parts);
  }
  return parts;
}

}  // namespace mapwright::render
