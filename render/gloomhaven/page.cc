#include "render/gloomhaven/page.h"

#include <absl/strings/str_join.h>

#include <algorithm>

#include "render/gloomhaven/art.h"
#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/figures.h"

namespace mapwright::render {
namespace {

using gloomhaven::kParties;
using gloomhaven::Monster;
using gloomhaven::Overlay;
using gloomhaven::Role;
using gloomhaven::Scenario;
using gloomhaven::TheBox;

// "3 + 1★" for three normal figures and an elite one.
std::string Headcount(const Scenario& scenario, int type, int party) {
  std::array<int, 3> ranks = {};
  for (const Monster& monster : scenario.pieces.monsters) {
    if (monster.type == type) ++ranks[monster.ranks[party]];
  }
  const int normal = ranks[gloomhaven::kNormal];
  const int elite = ranks[gloomhaven::kElite];
  if (elite == 0) return normal == 0 ? "–" : Cat(normal);
  return Cat(normal == 0 ? "" : Cat(normal, "+"), elite, "★");
}

Block MonsterBlock(const Scenario& scenario, const gloomhaven::Setup& setup) {
  Block block = {.heading = "Monsters", .symbol_scale = 1.5};
  block.entries.push_back(
      {[](Canvas& canvas) {
         DrawRanks(canvas, {gloomhaven::kAbsent, gloomhaven::kNormal, gloomhaven::kElite}, {},
                   true);
       },
       "",
       "A token's rim has a part for 2, 3 and 4 players. Black: none. White: normal. Star: "
       "elite."});
  block.table.push_back({nullptr, {"Players", "2", "3", "4"}});
  for (const auto& [type, colour] : CastOf(scenario)) {
    Row row = {[type = type, colour = colour](Canvas& canvas) {
                 DrawPortrait(canvas, TheBox().monsters[type], {}, 1, colour);
               },
               {TheBox().monsters[type].title}};
    for (int party = 0; party < kParties; ++party) {
      row.cells.push_back(Headcount(scenario, type, party));
    }
    block.table.push_back(row);
  }
  const gloomhaven::Figures figures = Measure(setup);
  Row difficulty = {nullptr, {"Difficulty"}};
  for (const gloomhaven::PartyFigures& party : figures.parties) {
    difficulty.cells.push_back(Cat(party.difficulty + party.bosses));
  }
  block.table.push_back(difficulty);
  std::vector<std::string> summoned;
  for (const int type : scenario.summoned) summoned.push_back(TheBox().monsters[type].title);
  if (!summoned.empty()) {
    block.entries.push_back({nullptr, "May be summoned:", absl::StrJoin(summoned, ", ") + "."});
  }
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

Block BoxBlock(const Scenario& scenario, const gloomhaven::Board& board) {
  Block block = {.heading = "From the box", .entry_columns = 2, .symbol_scale = 1.4};
  std::vector<std::string> tiles;
  for (const gloomhaven::Tile& tile : scenario.layout.tiles) tiles.push_back(tile.Kind().Label());
  std::sort(tiles.begin(), tiles.end());
  block.paragraphs = {Cat("Map tiles ", absl::StrJoin(tiles, ", "), ".")};
  block.note = Cat("The map takes ", TableSize(board), " of table.");
  for (int kind = 0; kind < Count(TheBox().overlays); ++kind) {
    const Overlay* sample = nullptr;
    int count = 0;
    for (const auto* overlays : {&scenario.layout.links, &scenario.pieces.overlays}) {
      for (const Overlay& overlay : *overlays) {
        if (overlay.kind != kind) continue;
        if (sample == nullptr) sample = &overlay;
        count += overlay.amount;
      }
    }
    if (sample == nullptr) continue;
    block.entries.push_back({OverlaySymbol(*sample), kind == TheBox().start ? "" : Cat(count, "×"),
                             sample->Kind().title + RoleNote(sample->role())});
  }
  return block;
}

Block TreasureBlock(const Scenario& scenario) {
  Block block = {.heading = "Read when looted"};
  for (const Overlay& overlay : scenario.pieces.overlays) {
    if (overlay.contents.empty()) continue;
    block.entries.push_back({nullptr, Cat("Chest ", overlay.label, "."), overlay.contents});
  }
  return block;
}

}  // namespace

Cast CastOf(const Scenario& scenario) {
  std::vector<int> types;
  for (const Monster& monster : scenario.pieces.monsters) {
    if (!Holds(types, monster.type)) types.push_back(monster.type);
  }
  // Dark enough for white letters, and unlike the gold of an elite.
  constexpr std::array<std::uint32_t, 6> kColours = {0x1d5f94, 0xa8431a, 0x11705a,
                                                     0x7b3f8f, 0x5b5347, 0xa3356b};
  Cast cast;
  for (const int type : types) {
    const bool boss = TheBox().monsters[type].boss;
    cast.emplace_back(type, Rgb(boss ? 0x8f1216 : kColours[cast.size() % kColours.size()]));
  }
  return cast;
}

std::string TableSize(const gloomhaven::Board& board) {
  return Cat((board.footprint()[0] + 9) / 10, " × ", (board.footprint()[1] + 9) / 10, " cm");
}

std::vector<Block> ScenarioBlocks(const Scenario& scenario, const gloomhaven::Setup& setup,
                                  bool for_players) {
  std::vector<Block> blocks;
  if (!scenario.introduction.empty()) {
    blocks.push_back(
        {.heading = "Introduction", .paragraphs = {scenario.introduction}, .italic = true});
  }
  if (!scenario.goal.text.empty()) {
    blocks.push_back({.heading = "Goal", .entries = {{nullptr, scenario.goal.text, ""}}});
  }
  Block rules = {.heading = "Special rules"};
  for (const gloomhaven::Rule& rule : scenario.rules) {
    rules.entries.push_back({nullptr, rule.name.empty() ? "" : rule.name + ".", rule.text});
  }
  if (!rules.entries.empty()) blocks.push_back(rules);
  if (!scenario.pieces.monsters.empty()) blocks.push_back(MonsterBlock(scenario, setup));
  blocks.push_back(BoxBlock(scenario, setup.board));
  if (const Block treasure = TreasureBlock(scenario); !treasure.entries.empty() && !for_players) {
    blocks.push_back(treasure);
  }
  return blocks;
}

}  // namespace mapwright::render
