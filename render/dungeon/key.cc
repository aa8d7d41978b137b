// The panel beside a dungeon's map.
#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "render/dungeon/marks.h"
#include "render/dungeon/scene.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::render {
namespace {

using dungeon::Area;
using dungeon::Floor;
using dungeon::Item;
using dungeon::Tile;

std::string NameOf(const Item& item) {
  if (item.thing == Tile::kEntrance) return "the way in";
  if (item.thing == Tile::kExit) return "the way out";
  if (item.name.empty()) return std::string(dungeon::FeatureKind(item.thing));
  if (item.thing == Tile::kKey) return Cat(item.name, " (", LockLetter(item.lock), ")");
  if (item.thing == Tile::kBoss) return Cat(item.name, " (boss)");
  return item.thing == Tile::kTrap ? Cat(item.name, " (trap)") : item.name;
}

// Such as "ghoul ×2, gold chain", for the items that `wanted` accepts.
template <typename Wanted>
std::string ListItems(const Floor& floor, const Area& area, Wanted wanted) {
  std::vector<std::pair<Tile, std::string>> items;
  for (const int index : area.items) {
    const Item& item = floor.items[index];
    if (wanted(item)) items.emplace_back(item.thing, NameOf(item));
  }
  std::sort(items.begin(), items.end());
  std::vector<std::string> names;
  for (auto first = items.begin(); first != items.end();) {
    const auto last = std::upper_bound(first, items.end(), *first);
    names.push_back(last - first > 1 ? Cat(first->second, " ×", last - first) : first->second);
    first = last;
  }
  return absl::StrJoin(names, ", ");
}

std::string Describe(const Floor& floor, const Area& area) {
  std::vector<std::string> sentences;
  if (!area.note.empty()) sentences.push_back(area.note);
  const std::string items = ListItems(floor, area, [](const Item&) { return true; });
  if (!items.empty()) sentences.push_back(Cat("▸\u00a0", Capitalised(items), "."));
  return absl::StrJoin(sentences, " ");
}

// The lowest number of a room that adjoins a hallway, or 0.
int RoomBeside(const Floor& floor, int hallway) {
  int number = 0;
  for (const int way : floor.areas[hallway].ways) {
    const int other = floor.areas[floor.ways[way].Other(hallway)].number;
    if (number == 0 || (other > 0 && other < number)) number = other;
  }
  return number;
}

Block RoomBlock(const DungeonScene& scene) {
  const Floor& floor = scene.floor;
  std::vector<std::pair<int, int>> order;
  for (int i = 0; i < Count(floor.areas); ++i) {
    const int number = floor.areas[i].number;
    order.emplace_back(number > 0 ? number : Count(floor.areas) + RoomBeside(floor, i), i);
  }
  std::sort(order.begin(), order.end());
  Block block = {.heading = "Rooms"};
  std::vector<std::string> hallways;
  for (const auto& [place, index] : order) {
    const Area& area = floor.areas[index];
    if (area.number > 0) {
      const std::string text = Describe(floor, area);
      block.entries.push_back({NumberSymbol(Cat(area.number), scene.ranks[index]),
                               area.name.empty() ? "" : Cat(area.name, "."),
                               text.empty() && area.name.empty() ? "Empty." : text});
    } else if (!area.items.empty()) {
      hallways.push_back(Cat("by room ", RoomBeside(floor, index), ", ",
                             ListItems(floor, area, [](const Item&) { return true; })));
    }
  }
  if (!hallways.empty()) {
    block.entries.push_back({nullptr, "Hallways:", Cat(absl::StrJoin(hallways, "; "), ".")});
  }
  return block;
}

// The main objective with what it is about, and then the side objectives by goal.
Block ObjectiveBlock(const DungeonScene& scene) {
  const Floor& floor = scene.floor;
  const Goal& main = scene.goals[0];
  const Area& room = floor.areas[main.area];
  int best = 0;
  const auto is_target = [&](const Item& item) {
    return item.thing == dungeon::TargetOf(main.text) && !item.name.empty() && item.level >= best;
  };
  for (const int item : room.items) {
    if (is_target(floor.items[item])) best = floor.items[item].level;
  }
  const std::string target = ListItems(floor, room, is_target);
  Block block = {.heading = "Objectives"};
  block.entries.push_back({NumberSymbol(Cat(room.number), Rank::kMain),
                           Cat("Main: ", main.text, " in room ", room.number, "."),
                           target.empty() ? "" : Cat(Capitalised(target), ".")});
  std::map<std::string, std::vector<int>> sides;
  for (const Goal& goal : std::span(scene.goals).subspan(1)) {
    sides[goal.text].push_back(floor.areas[goal.area].number);
  }
  for (auto& [text, numbers] : sides) {
    std::sort(numbers.begin(), numbers.end());
    const Icon icon = IconOf(dungeon::TargetOf(text));
    block.entries.push_back(
        {[icon](Canvas& canvas) { DrawIcon(canvas, icon, {}, 1); }, Capitalised(text),
         Cat(numbers.size() > 1 ? "in rooms " : "in room ", absl::StrJoin(numbers, ", "), ".")});
  }
  return block;
}

}  // namespace

std::vector<Block> DungeonKey(const DungeonScene& scene) {
  std::vector<Block> blocks;
  if (!scene.floor.story.empty()) {
    blocks.push_back({.paragraphs = {scene.floor.story}, .italic = true});
  }
  if (!scene.goals.empty()) blocks.push_back(ObjectiveBlock(scene));
  if (scene.shows_numbers() && scene.furnished()) blocks.push_back(RoomBlock(scene));
  return blocks;
}

}  // namespace mapwright::render
