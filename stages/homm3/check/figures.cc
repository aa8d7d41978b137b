#include "stages/homm3/check/figures.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "stages/core/report.h"
#include "stages/core/scores.h"
#include "stages/core/status.h"
#include "stages/homm3/check/promises.h"
#include "stages/homm3/check/timetable.h"
#include "stages/homm3/world/pictures.h"

namespace mapwright::homm3 {
namespace {

constexpr std::string_view kLabels[kFigureCount] = {
    "steps to a sawmill",           "movement points to a sawmill",
    "steps to an ore pit",          "movement points to an ore pit",
    "steps to the next town",       "movement points to the next town",
    "steps to the nearest enemy",   "movement points to the nearest enemy",
    "tiles reached without a fight"};

struct Tally {
  Kind kind;
  std::string_view label;
};
constexpr Tally kTallies[] = {
    {Kind::kTown, "towns"},
    {Kind::kMine, "mines"},
    {Kind::kMonster, "monsters"},
    {Kind::kResource, "resource piles"},
    {Kind::kTreasure, "chests and other treasure"},
    {Kind::kArtifact, "artifacts"},
    {Kind::kDwelling, "dwellings"},
    {Kind::kBank, "creature banks"},
    {Kind::kSite, "other sites, and boats"},
    {Kind::kMonolith, "monoliths"},
    {Kind::kGate, "subterranean gates"},
    {Kind::kHero, "heroes on the map"},
    {Kind::kScenery, "pieces of scenery"},
};

template <typename Holds>
double CountObjects(const World& world, Holds holds) {
  return static_cast<double>(std::count_if(world.objects.begin(), world.objects.end(), holds));
}

// The walkable cells of the zones of each level.
std::map<int, std::vector<int>> CellsByLevel(const Board& board, const Plan& plan) {
  std::map<int, std::vector<int>> cells;
  for (int cell = 0; cell < plan.zone_of.size(); ++cell) {
    const int zone = plan.zone_of[cell];
    if (zone >= 0 && board.Walkable(cell)) cells[plan.zones[zone].level].push_back(cell);
  }
  return cells;
}

}  // namespace

void AddMapFigures(const Board& board, const Measures& measures, v1::Report& report) {
  const World& world = board.world();
  AddFigure(report, "size", "tiles along a side", world.size());
  AddFigure(report, "levels", "levels", world.levels());
  AddFigure(report, "players", "players", Count(world.players));
  for (const Tally& tally : kTallies) {
    AddFigure(report, Cat(KindName(tally.kind), "_count"), tally.label,
              CountObjects(world, [&](const Object& object) {
                const Kind kind = object.shape->kind;
                return (kind == Kind::kBoat ? Kind::kSite : kind) == tally.kind;
              }));
  }
  int walkable = 0;
  for (int cell = 0; cell < world.tiles.size(); ++cell) walkable += board.Walkable(cell) ? 1 : 0;
  AddFigure(report, "walkable", "share of walkable tiles", 1.0 * walkable / world.tiles.size());
  AddFigure(report, "unguarded_player_pairs", "pairs of players with no guard between them",
            Count(measures.unguarded_pairs));
  if (!world.dressed) return;
  const PictureFit fit = JudgePictures(world);
  AddFigure(report, "hard_edges", "share of terrain borders without a rim", fit.hard_edges);
  AddFigure(report, "misfit_edges", "share of rims that do not fit", fit.misfit_edges);
  AddFigure(report, "misfit_roads", "share of road pieces that do not fit", fit.misfit_roads);
  AddFigure(report, "thin_tiles", "tiles in a strip of terrain one tile wide", fit.thin_tiles);
  AddFigure(report, "overhanging_objects", "objects anchored beyond the edge",
            CountObjects(world, [&](const Object& object) {
              return std::max(object.at.x, object.at.y) >= world.size();
            }));
  int unknown = 0;
  if (world.source != nullptr) {
    for (const Template& shape : world.source->templates) {
      if (FindTemplate(shape.def) == nullptr) ++unknown;
    }
  }
  AddFigure(report, "unknown_templates", "pictures that mapwright does not know", unknown);
}

void AddPlayerFigures(const Board& board, const Measures& measures, const Plan* plan,
                      v1::Report& report) {
  const World& world = board.world();
  const Timetable timetable(board);
  std::map<int, std::vector<int>> levels;
  if (plan != nullptr && plan->stocked) levels = CellsByLevel(board, *plan);
  for (const PlayerFigures& row : measures.players) {
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(std::string(ColourName(row.player.colour)));
    for (int i = 0; i < kFigureCount; ++i) {
      AddFigure(column, FigureName(static_cast<Figure>(i)), kLabels[i], row.figures[i]);
    }
    AddFigure(column, "out_of_reach", "towns, mines and pickups out of reach", row.out_of_reach);

    const std::vector<int> days = timetable.OpeningDays(row);
    const Goals goals = GoalsOf(world, row.player, measures.players);
    AddFigure(column, "town_day", "day on which the next town opens",
              Nearest(days, goals[kTownTiles / 2]));
    AddFigure(column, "enemy_day", "day on which an enemy's start opens",
              Nearest(days, goals[kEnemyTiles / 2]));
    if (const Victory& victory = world.victory; victory.at && world.tiles.Contains(*victory.at)) {
      const int goal[] = {world.Cell(*victory.at)};
      AddFigure(column, "goal_tiles", "steps to the victory's goal", Nearest(row.steps, goal));
      AddFigure(column, "goal_day", "day on which the victory's goal opens", Nearest(days, goal));
    }
    if (plan == nullptr) continue;
    for (const auto& [level, cells] : levels) {
      AddFigure(column, Cat("level_", level, "_day"),
                Cat("day on which a level ", level, " zone opens"), Nearest(days, cells));
    }
    AddFigure(column, "free_share", "share of the start zone reached without a fight",
              FreeShareOfStart(*plan, board, row));
  }
  AddSpreads(report);
}

}  // namespace mapwright::homm3
