#include "render/gloomhaven/page.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_split.h>

#include <algorithm>

#include "render/gloomhaven/art.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/figures.h"

namespace mapwright::render {
namespace {

using gloomhaven::Effect;
using gloomhaven::kAllRooms;
using gloomhaven::kParties;
using gloomhaven::Monster;
using gloomhaven::Overlay;
using gloomhaven::Role;
using gloomhaven::RoomBit;
using gloomhaven::RoomSet;
using gloomhaven::Rule;
using gloomhaven::Scenario;
using gloomhaven::TheBox;

std::vector<Block> WithoutEmpty(std::vector<Block> blocks) {
  std::erase_if(blocks, [](const Block& block) {
    return block.paragraphs.empty() && block.entries.empty() && block.table.empty();
  });
  return blocks;
}

template <typename Test>
bool AnyMonster(const ScenarioScene& scene, RoomSet rooms, Test test) {
  const std::vector<Monster>& monsters = scene.scenario.pieces.monsters;
  return std::any_of(monsters.begin(), monsters.end(), [&](const Monster& monster) {
    return monster.Appears() && scene.Holds(rooms, monster.tile) && test(monster);
  });
}

// The rooms whose contents a rule explains, and so would give away; none if it is for all to read.
RoomSet RoomsExplained(const ScenarioScene& scene, const Rule& rule) {
  RoomSet rooms = 0;
  if (!rule.explains) return rooms;
  const auto has = [&](auto test) {
    return std::any_of(rule.effects.begin(), rule.effects.end(), test);
  };
  const bool of_summons =
      has([](const Effect& effect) { return effect.kind == Effect::kSummonRanks; });
  for (const Monster& monster : scene.scenario.pieces.monsters) {
    if (rule.name == monster.Type().title || (of_summons && monster.Type().boss)) {
      rooms |= RoomBit(scene.setup.RoomOf(monster));
    }
  }
  for (const Overlay& overlay : scene.scenario.pieces.overlays) {
    if (has([&](const Effect& effect) { return effect.overlay == overlay.kind; })) {
      rooms |= RoomBit(scene.board.RoomOfTile(overlay.tile));
    }
  }
  return rooms;
}

Block RuleBlock(const ScenarioScene& scene, RoomSet shown, bool opening) {
  Block block = {.heading = "Special rules"};
  for (const Rule& rule : scene.scenario.rules) {
    const RoomSet rooms = RoomsExplained(scene, rule);
    if (rooms == 0 ? !opening : (rooms & shown) == 0) continue;
    block.entries.push_back({nullptr, rule.name.empty() ? "" : rule.name + ".", rule.text});
  }
  return block;
}

// "3+1★" for three normal figures and an elite one.
std::string Headcount(const ScenarioScene& scene, int room, int type, int party) {
  std::array<int, 3> ranks = {};
  for (const Monster& monster : scene.scenario.pieces.monsters) {
    if (monster.type == type && scene.setup.RoomOf(monster) == room) ++ranks[monster.ranks[party]];
  }
  const int normal = ranks[gloomhaven::kNormal];
  const int elite = ranks[gloomhaven::kElite];
  if (elite == 0) return normal == 0 ? "–" : Cat(normal);
  return Cat(normal == 0 ? "" : Cat(normal, "+"), elite, "★");
}

void AddRoomRows(const ScenarioScene& scene, int room, std::vector<Row>& table) {
  for (const auto& [type, colour] : scene.cast) {
    const auto is_it = [type = type](const Monster& monster) { return monster.type == type; };
    if (!AnyMonster(scene, RoomBit(room), is_it)) continue;
    Row row = {[type = type, colour = colour](Canvas& canvas) {
                 DrawPortrait(canvas, TheBox().monsters[type], {}, 1, colour);
               },
               {TheBox().monsters[type].title}};
    for (int party = 0; party < kParties; ++party) {
      row.cells.push_back(Headcount(scene, room, type, party));
    }
    table.push_back(row);
  }
}

Entry Summoned(const ScenarioScene& scene, RoomSet shown) {
  std::vector<std::string> titles;
  for (const int type : scene.scenario.summoned) {
    const auto summons = [&](const Monster& monster) {
      return Holds(monster.Type().summons, type);
    };
    if (shown == kAllRooms || AnyMonster(scene, shown, summons)) {
      titles.push_back(TheBox().monsters[type].title);
    }
  }
  if (titles.empty()) return {};
  return {nullptr, "May enter later:", absl::StrJoin(titles, ", ") + "."};
}

// Each room's counts, as companion apps ask for them.
Block MonsterBlock(const ScenarioScene& scene, RoomSet shown) {
  Block block = {.heading = "Monsters", .symbol_scale = 1.5};
  for (const int room : scene.rooms) {
    if (!AnyMonster(scene, shown & RoomBit(room), [](const Monster&) { return true; })) continue;
    if (block.table.empty()) block.table.push_back({nullptr, {"Players", "2", "3", "4"}});
    if (shown != RoomBit(room)) {
      block.table.push_back({nullptr, {Cat("Room ", RoomLabel(scene.board, room)), "", "", ""}});
    }
    AddRoomRows(scene, room, block.table);
  }
  if (block.table.empty()) return block;
  block.entries.push_back(
      {[](Canvas& canvas) {
         DrawRanks(canvas, {gloomhaven::kAbsent, gloomhaven::kNormal, gloomhaven::kElite}, {},
                   true);
       },
       "",
       "A token's rim has a part for 2, 3 and 4 players. Black: none. White: normal. Star: "
       "elite."});
  if (const Entry summoned = Summoned(scene, shown); !summoned.text.empty()) {
    block.entries.push_back(summoned);
  }
  if (shown != kAllRooms) return block;
  Row difficulty = {nullptr, {"Difficulty"}};
  for (const gloomhaven::PartyFigures& party : Measure(scene.setup).parties) {
    difficulty.cells.push_back(Cat(party.difficulty + party.bosses));
  }
  block.table.push_back(difficulty);
  return block;
}

// An overlay of this kind alone, shrunk into the unit square.
Symbol OverlaySymbol(const Overlay& sample) {
  Overlay overlay = {.kind = sample.kind, .hexes = {{0, 0}, {1, 0}, {1, -1}}};
  overlay.hexes.resize(sample.Kind().hexes);
  if (sample.kind == TheBox().token) overlay.label = sample.label;
  return [overlay](Canvas& canvas) {
    const Canvas::Scope scope(canvas);
    const int hexes = Count(overlay.hexes);
    canvas.Place({}, hexes == 1 ? 0.95 : 0.55);
    if (hexes > 1) canvas.Place({-0.5, hexes == 3 ? kHexRowHeight / 2 : 0});
    DrawOverlay(canvas, overlay, 0);
  };
}

std::string RoleNote(Role role) {
  if (role == Role::kObstacle) return " (obstacle)";
  if (role == Role::kDifficult) return " (difficult)";
  return role == Role::kHazard ? " (hazard)" : "";
}

// The pieces of the rooms `shown`, and for an `opening` page the tiles, doors and exits too.
Block BoxBlock(const ScenarioScene& scene, RoomSet shown, bool opening) {
  const Scenario& scenario = scene.scenario;
  Block block = {.heading = "From the box", .entry_columns = 2, .symbol_scale = 1.4};
  std::vector<const Overlay*> pieces;
  for (const Overlay& overlay : scenario.pieces.overlays) {
    if (overlay.IsExit() ? opening : scene.Holds(shown, overlay.tile)) pieces.push_back(&overlay);
  }
  if (opening) {
    std::vector<std::string> tiles;
    for (const gloomhaven::Tile& tile : scenario.layout.tiles) tiles.push_back(tile.Kind().Label());
    std::sort(tiles.begin(), tiles.end());
    block.paragraphs = {Cat("Map tiles ", absl::StrJoin(tiles, ", "), ".")};
    for (const Overlay& link : scenario.layout.links) pieces.push_back(&link);
  }
  for (int kind = 0; kind < Count(TheBox().overlays); ++kind) {
    const Overlay* sample = nullptr;
    int count = 0;
    for (const Overlay* overlay : pieces) {
      if (overlay->kind != kind) continue;
      if (sample == nullptr) sample = overlay;
      count += overlay->amount;
    }
    if (sample == nullptr) continue;
    block.entries.push_back({OverlaySymbol(*sample), kind == TheBox().start ? "" : Cat(count, "×"),
                             sample->Kind().title + RoleNote(sample->role())});
  }
  return block;
}

}  // namespace

Block AloudBlock(std::string heading, const std::string& text) {
  return {.heading = std::move(heading),
          .paragraphs = absl::StrSplit(text, "\n\n", absl::SkipWhitespace()),
          .italic = true};
}

std::vector<Block> OpeningBlocks(const ScenarioScene& scene, RoomSet shown) {
  const Scenario& scenario = scene.scenario;
  Block goal = {.heading = "Goal"};
  if (!scenario.goal.text.empty()) goal.entries = {{nullptr, scenario.goal.text, ""}};
  return WithoutEmpty({AloudBlock("Introduction", scenario.introduction), goal,
                       RuleBlock(scene, shown, true), MonsterBlock(scene, shown),
                       BoxBlock(scene, shown, true)});
}

std::vector<Block> RoomBlocks(const ScenarioScene& scene, int room) {
  const RoomSet shown = RoomBit(room);
  std::string words;
  for (const gloomhaven::Passage& passage : scene.scenario.passages) {
    if (scene.Holds(shown, passage.tile)) words += passage.text + "\n\n";
  }
  return WithoutEmpty({AloudBlock("Read aloud", words), RuleBlock(scene, shown, false),
                       MonsterBlock(scene, shown), BoxBlock(scene, shown, false)});
}

std::vector<Block> PassageBlocks(const ScenarioScene& scene) {
  Block block = {.heading = "Read when revealed"};
  for (const gloomhaven::Passage& passage : scene.scenario.passages) {
    const std::string room = RoomLabel(scene.board, scene.board.RoomOfTile(passage.tile));
    block.entries.push_back({nullptr, Cat("Room ", room, "."), passage.text});
  }
  return WithoutEmpty({block});
}

std::vector<Block> ChestBlocks(const ScenarioScene& scene) {
  Block block = {.heading = "Read when looted"};
  for (const Overlay& overlay : scene.scenario.pieces.overlays) {
    if (overlay.contents.empty()) continue;
    block.entries.push_back({nullptr, Cat("Chest ", overlay.label, "."), overlay.contents});
  }
  return WithoutEmpty({block});
}

std::vector<Block> EndingBlocks(const ScenarioScene& scene) {
  const Scenario& scenario = scene.scenario;
  Block reward = {.heading = "Reward"};
  if (!scenario.reward.text.empty()) reward.entries = {{nullptr, "", scenario.reward.text}};
  return WithoutEmpty({AloudBlock("Conclusion", scenario.conclusion), reward});
}

}  // namespace mapwright::render
