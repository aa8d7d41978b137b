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

// These are also counted with their kinds.
struct ClassTally {
  std::string_view name;
  std::string_view label;
  int object_class;
};
constexpr ClassTally kClassTallies[] = {
    {"prisons", "prisons", object_class::kPrison},
    {"seers_huts", "seers' huts", object_class::kSeersHut},
    {"pandoras_boxes", "Pandora's boxes", object_class::kPandorasBox},
    {"border_guards", "border guards", object_class::kBorderGuard},
};

template <typename Holds>
double CountObjects(const World& world, Holds holds) {
  return static_cast<double>(std::count_if(world.objects.begin(), world.objects.end(), holds));
}

// The walkable cells of the zones of each level.
std::map<int, std::vector<int>> CellsByLevel(const Board& board, const Design& design) {
  std::map<int, std::vector<int>> cells;
  for (int cell = 0; cell < design.zone_of.size(); ++cell) {
    const int zone = design.zone_of[cell];
    if (zone >= 0 && board.Walkable(cell)) cells[design.zones[zone].level].push_back(cell);
  }
  return cells;
}

// As the player's first army rides, with its native terrain free of penalty.
void AddNativePoints(const Board& board, const PlayerFigures& row, Goals goals,
                     v1::Report::Column& column) {
  std::vector<int>& towns = goals[kTownTiles / 2];
  towns.clear();
  for (const Object& object : board.world().objects) {
    if (object.shape->kind != Kind::kTown || object.owner != kNobody) continue;
    for (const int door : board.world().Entrances(object)) towns.push_back(door);
  }
  goals[kEnemyTiles / 2].clear();
  const std::vector<int> points = board.Distances(
      row.start, {.in_points = true, .native = NativeTerrain(row.player.faction), .goals = goals});
  AddFigure(column, "wood_native_points", "a native army's points to a sawmill",
            Nearest(points, goals[kWoodTiles / 2]));
  AddFigure(column, "ore_native_points", "a native army's points to an ore pit",
            Nearest(points, goals[kOreTiles / 2]));
  AddFigure(column, "town_native_points", "a native army's points to a neutral town",
            Nearest(points, towns));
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
  for (const auto& [name, label, number] : kClassTallies) {
    AddFigure(report, name, label, CountObjects(world, [wanted = number](const Object& object) {
                return object.shape->object_class == wanted;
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

void AddPlayerFigures(const Board& board, const Measures& measures, const Timetable& timetable,
                      const Design* design, v1::Report& report) {
  const World& world = board.world();
  std::map<int, std::vector<int>> levels;
  if (design != nullptr && design->stocked) levels = CellsByLevel(board, *design);
  for (int place = 0; place < Count(measures.players); ++place) {
    const PlayerFigures& row = measures.players[place];
    v1::Report::Column& column = *report.add_per_player();
    column.set_name(std::string(ColourName(row.player.colour)));
    for (int i = 0; i < kFigureCount; ++i) {
      AddFigure(column, FigureName(static_cast<Figure>(i)), kLabels[i], row.figures[i]);
    }
    AddFigure(column, "out_of_reach", "towns, mines and pickups out of reach", row.out_of_reach);

    const auto add_opening = [&](std::string_view name, std::string_view what,
                                 std::span<const int> cells) {
      const std::optional<Hurdle> hurdle = timetable.To(place, cells);
      AddFigure(column, Cat(name, "_day"), Cat("day on which ", what, " opens"),
                hurdle ? std::optional(hurdle->Day()) : std::nullopt);
      AddFigure(column, Cat(name, "_loss"), Cat("share of the army lost to open ", what),
                hurdle ? hurdle->Loss(row.player) : std::nullopt);
    };
    const Goals goals = GoalsOf(world, row.player, measures.players);
    AddNativePoints(board, row, goals, column);
    add_opening("town", "the next town", goals[kTownTiles / 2]);
    add_opening("enemy", "an enemy's start", goals[kEnemyTiles / 2]);
    if (const Victory& victory = world.victory; victory.at && world.tiles.Contains(*victory.at)) {
      const int goal[] = {world.Cell(*victory.at)};
      AddFigure(column, "goal_tiles", "steps to the victory's goal", Nearest(row.steps, goal));
      add_opening("goal", "the victory's goal", goal);
    }
    if (design == nullptr) continue;
    for (const auto& [level, cells] : levels) {
      add_opening(Cat("level_", level), Cat("a level ", level, " zone"), cells);
    }
    AddFigure(column, "free_share", "share of the start zone reached without a fight",
              FreeShareOfStart(*design, board, row));
  }
}

void AddCounterpartFigures(const Counterparts& counterparts, v1::Report& report) {
  AddFigure(report, "guard_loss_gap", "mean gap in the share lost to corresponding guards",
            counterparts.loss_gap);
  AddFigure(report, "zone_worth_spread", "widest spread of worth in corresponding zones",
            counterparts.worth_spread);
  AddFigure(report, "free_prizes", Cat("prizes of ", kRichPrize, " or more that need no fight"),
            counterparts.free_prizes);
  for (int place = 0; place < report.per_player_size(); ++place) {
    v1::Report::Column& column = *report.mutable_per_player(place);
    AddFigure(column, "guard_loss", "mean share lost to a guard with counterparts",
              counterparts.guard_loss[place]);
    AddFigure(column, "own_worth", "worth of the things in the player's own zones",
              counterparts.own_worth[place]);
  }
}

void AddSpreadsAmongPeers(const Measures& measures, v1::Report& report) {
  if (report.per_player().empty()) return;
  const std::vector<std::vector<int>> groups = PeerGroups(measures.players);
  for (int i = 0; i < report.per_player(0).figures_size(); ++i) {
    std::optional<double> widest;
    bool complete = true;
    for (const std::vector<int>& group : groups) {
      std::vector<double> values;
      for (const int place : group) {
        const v1::Report::Figure& figure = report.per_player(place).figures(i);
        complete = complete && figure.has_value();
        values.push_back(figure.value());
      }
      widest = std::max(widest.value_or(0), Spread(values));
    }
    const v1::Report::Figure& figure = report.per_player(0).figures(i);
    SetFigure(*report.add_spread(), figure.name(), figure.label(),
              complete ? widest : std::nullopt);
  }
}

}  // namespace mapwright::homm3
