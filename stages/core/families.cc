#include "stages/core/families.h"

namespace mapwright {

const std::vector<Family>& Families() {
  static const auto* const kFamilies = new std::vector<Family>{
      {.name = "homm3",
       .summary = "Makes a fair map for Heroes of Might and Magic III.",
       .example = "mapwright homm3 --players 4 --size M --seed 7 -o map.h3m -o map.png",
       .stages = {"mw-lml", "mw-mlml", "mw-project", "mw-place", "mw-fill", "mw-stock", "mw-dress"},
       .extensions = {".h3m", ".tmj"},
       .best_by = "stock.fairness",
       .figures = {{"stock.fairness", "fairness"},
                   {"stock.wood_spread", "spread of wood"},
                   {"stock.ore_spread", "of ore"},
                   {"stock.town_spread", "of next town"},
                   {"stock.enemy_spread", "of nearest enemy"},
                   {"stock.no_fight_spread", "of free land"}}},
      {.name = "gloomhaven",
       .summary = "Evolves a Gloomhaven scenario for 2 to 4 players.",
       .example = "mapwright gloomhaven --seed 7 -o scenario.pdf -o scenario.json",
       .stages = {"mw-scenario"},
       .extensions = {".json"},
       .best_by = "scenario.score",
       .figures = {{"scenario.score", "score"}, {"scenario.paper_fitness", "paper's fitness"}}},
      {.name = "dungeon",
       .summary = "Evolves a furnished dungeon with objectives, for the table or a virtual one.",
       .example = "mapwright dungeon --rooms 30 --seed 7 -o crypt.pdf -o crypt.dd2vtt",
       .stages = {"mw-rooms", "mw-furnish", "mw-objectives"},
       .extensions = {".dd2vtt", ".uvtt", ".tmj"},
       .best_by = "rooms.score",
       .figures = {{"rooms.count", "rooms"},
                   {"rooms.loops", "loops"},
                   {"objectives.count", "objectives"},
                   {"playtest.danger", "danger"}},
       .trial = Trial{"difficulty", "mw-furnish", 48, "mw-playtest", "--vary"}},
      {.name = "minidungeon",
       .summary = "Evolves a MiniDungeons level, with a persona as its critic.",
       .example = "mapwright minidungeon --critic monster-killer --aim risk --seed 7 -o level.txt",
       .stages = {"mw-minidungeon", "mw-playtest"},
       .extensions = {".txt", ".dd2vtt", ".uvtt", ".tmj"},
       .best_by = "minidungeon.score",
       .figures = {{"minidungeon.score", "fitness"},
                   {"minidungeon.deaths", "share of the critics' deaths"},
                   {"minidungeon.walls", "share of walls"}}},
  };
  return *kFamilies;
}

const Format* FindFormat(std::string_view extension) {
  static const auto* const kFormats = new std::vector<Format>{
      {".h3m", "mw-to-h3m"},   {".json", "mw-to-vgb"},  {".dd2vtt", "mw-to-uvtt"},
      {".uvtt", "mw-to-uvtt"}, {".tmj", "mw-to-tiled"}, {".txt", "mw-to-minidungeons"},
      {".png", "mw-render"},   {".pdf", "mw-render"},   {".svg", "mw-render"},
      {".pb", "mw-cat"},
  };
  for (const Format& format : *kFormats) {
    if (format.extension == extension) return &format;
  }
  return nullptr;
}

std::vector<Format> FormatsOf(const Family& family) {
  std::vector<Format> formats;
  formats.reserve(family.extensions.size());
  for (const std::string& extension : family.extensions) formats.push_back(*FindFormat(extension));
  for (const char* extension : {".png", ".pdf", ".svg", ".pb"})
    formats.push_back(*FindFormat(extension));
  return formats;
}

}  // namespace mapwright
