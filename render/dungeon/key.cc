// Sets a dungeon's key as blocks of text.
#include <string>
#include <utility>
#include <vector>

#include "render/dungeon/marks.h"
#include "render/dungeon/scene.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

using dungeon::Key;
using dungeon::KeyLine;
using dungeon::KeyRoom;
using dungeon::KeySection;

void AddLines(const std::vector<KeyLine>& lines, Block& block) {
  for (const KeyLine& line : lines)
    block.entries.push_back({nullptr, Cat(line.label, ":"), line.text});
}

void AddSection(const KeySection& section, std::vector<Block>& blocks) {
  if (section.heading.empty()) return;
  AddLines(section.lines, blocks.emplace_back(Block{section.heading, section.paragraphs}));
}

std::vector<Block> Opening(const Key& key) {
  std::vector<Block> blocks;
  if (!key.summary.empty()) blocks.push_back({.paragraphs = {key.summary}});
  if (!key.introduction.empty()) blocks.push_back({.paragraphs = key.introduction, .italic = true});
  return blocks;
}

void AddCredit(const Key& key, std::vector<Block>& blocks) {
  if (!key.credit.empty()) blocks.push_back({.note = key.credit});
}

}  // namespace

std::vector<Block> DungeonKey(const DungeonScene& scene) {
  const Key& key = scene.key;
  std::vector<Block> blocks = Opening(key);
  AddSection(key.background, blocks);
  for (const KeySection& quest : key.quests) AddSection(quest, blocks);
  AddSection(key.objectives, blocks);
  for (const KeyRoom& room : key.rooms) {
    Block& block = blocks.emplace_back(Block{.heading = room.Heading(), .italic = true});
    if (!room.note.empty()) block.paragraphs = {room.note};
    const std::string floor = scene.floor.storeys() > 1 ? Cat(", on floor ", room.floor + 1) : "";
    AddLines({{"Size", room.size + floor}}, block);
    AddLines(room.lines, block);
  }
  for (const KeySection& section : key.appendices) AddSection(section, blocks);
  AddCredit(key, blocks);
  return blocks;
}

std::vector<Block> DungeonOverview(const DungeonScene& scene) {
  const Key& key = scene.key;
  std::vector<Block> blocks = Opening(key);
  if (!key.background.paragraphs.empty()) {
    blocks.push_back({key.background.heading, key.background.paragraphs});
  }
  if (!key.quests.empty()) {
    Block& quests = blocks.emplace_back(Block{.heading = "Quests"});
    for (const KeySection& quest : key.quests) {
      quests.entries.push_back({nullptr, Cat(quest.heading, "."), quest.gist});
    }
  }
  AddSection(key.objectives, blocks);
  if (scene.shows_numbers() && scene.furnished()) {
    Block& rooms = blocks.emplace_back(Block{.heading = "Rooms"});
    for (const KeyRoom& room : key.rooms) {
      std::string text = room.note;
      if (!room.gist.empty()) text += Cat(text.empty() ? "" : " ", "▸\u00a0", room.gist);
      rooms.entries.push_back({NumberSymbol(Cat(room.number), scene.ranks[room.area]),
                               room.name.empty() ? "" : Cat(room.name, "."),
                               text.empty() && room.name.empty() ? "Empty." : text});
    }
    for (const KeySection& section : key.appendices) {
      if (section.gist.empty()) continue;
      rooms.entries.push_back({nullptr, Cat(section.heading, ":"), section.gist});
    }
  }
  AddCredit(key, blocks);
  return blocks;
}

}  // namespace mapwright::render
