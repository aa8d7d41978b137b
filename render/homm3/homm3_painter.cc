#include "render/homm3/homm3_painter.h"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <array>
#include <map>
#include <set>
#include <utility>

#include "proto/map.pb.h"
#include "render/homm3/world_land.h"
#include "render/land/land_painter.h"
#include "render/land/markers.h"
#include "render/land/overlays.h"
#include "render/strategy/strategy_painter.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"
#include "stages/homm3/h3m/load_world.h"
#include "stages/homm3/world/creatures.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::render {
namespace {

using homm3::World;

constexpr std::array<std::pair<homm3::Figure, const char*>, 5> kColumns = {{
    {homm3::kWoodTiles, "Wood"},
    {homm3::kOreTiles, "Ore"},
    {homm3::kTownTiles, "Town"},
    {homm3::kEnemyTiles, "Enemy"},
    {homm3::kNoFightTiles, "Free"},
}};

bool HasAllies(const World& world) {
  std::set<int> teams;
  for (const homm3::Player& player : world.players) teams.insert(player.team);
  return teams.size() < world.players.size();
}

// Who is left out of the spread, or compared apart.
std::string_view PeersNote(const World& world) {
  std::set<int> kinds;
  for (const homm3::Player& player : world.players) kinds.insert(player.peers);
  if (kinds.contains(homm3::kNoPeers)) return ", among the humans";
  return kinds.size() > 1 ? ", among starts that the template makes alike" : "";
}

Block FairnessTable(const homm3::Board& board) {
  const homm3::Measures measures = homm3::MeasurePlayers(board);
  if (measures.players.empty()) return {};
  const bool allies = HasAllies(board.world());
  Row header = {.cells = {"Player"}};
  Row spread = {.cells = {"Spread"}};
  for (const auto& [figure, name] : kColumns) {
    header.cells.emplace_back(name);
    const std::optional<double> value = measures.spread.at(figure);
    spread.cells.push_back(value ? absl::StrFormat("%.2f", *value) : "–");
  }
  Block block = {.heading = "Fairness", .table = {header}};
  bool computers = false;
  for (const homm3::PlayerFigures& figures : measures.players) {
    const homm3::Player& player = figures.player;
    computers = computers || !player.human;
    Row row = {[owner = player.colour](Canvas& canvas) { DrawOwner(canvas, owner, {}, 1); },
               {Cat(AsLabel(homm3::ColourName(player.colour)), player.human ? "" : "*",
                    allies ? Cat(", team ", player.team + 1) : "")}};
    for (const auto& [figure, name] : kColumns) {
      const std::optional<int> value = figures.figures.at(figure);
      row.cells.push_back(value ? Cat(*value) : "–");
    }
    block.table.push_back(std::move(row));
  }
  if (measures.players.size() > 1) block.table.push_back(std::move(spread));
  block.note =
      Cat("Steps to a sawmill, an ore pit, the next town and the nearest enemy, and tiles reached "
          "without a fight. Spread is (max − min) / mean",
          PeersNote(board.world()), ".", computers ? " * Computer only." : "");
  return block;
}

Block HouseRules(const v1::Map& map, const World& world) {
  const v1::Settings& settings = map.lml().settings();
  std::vector<std::string> heroes;
  for (const homm3::Player& player : world.players) {
    const std::string_view hero = homm3::NameOfId(homm3::Named::kHero, player.hero);
    if (!hero.empty()) heroes.push_back(Cat(hero, " (", homm3::ColourName(player.colour), ")"));
  }
  Block block;
  const auto add = [&](const char* term, const std::string& text) {
    if (!text.empty()) block.entries.push_back({nullptr, term, text});
  };
  add("Template", map.template_layout().name());
  add("Heroes", absl::StrJoin(heroes, ", "));
  add("Banned", absl::StrJoin(settings.bans(), ", "));
  add("Difficulty", settings.difficulty());
  if (!block.entries.empty()) block.heading = "Rules";
  return block;
}

// Corresponding guards are sized to the factions that meet them, so they share their mean's day.
std::map<Point, int> LinkGuardDays(const v1::Map& map) {
  const auto& edges = map.mlml().graph().edges();
  std::map<int, std::vector<const v1::Stock::Thing*>> groups;
  for (const v1::Stock::Thing& thing : map.stock().things()) {
    if (!thing.has_link() || thing.link() < 0 || thing.link() >= edges.size()) continue;
    const int origin = edges[thing.link()].origin();
    groups[origin > 0 ? origin : -thing.link()].push_back(&thing);
  }
  std::map<Point, int> days;
  for (const auto& [origin, guards] : groups) {
    int mean = 0;
    for (const v1::Stock::Thing* guard : guards) mean += guard->value() / Count(guards);
    for (const v1::Stock::Thing* guard : guards) {
      days[ToPoint(guard->anchor())] = homm3::DayGuardFalls(mean);
    }
  }
  return days;
}

const char* GoalOf(const homm3::Victory& victory) {
  switch (victory.goal) {
    case homm3::Victory::kDefeatAll:
      return "defeat all";
    case homm3::Victory::kAcquireArtifact:
      return "acquire the artifact";
    case homm3::Victory::kBuildGrail:
      return "build the grail";
    case homm3::Victory::kCaptureTown:
      return "capture the town";
    case homm3::Victory::kDefeatMonster:
      return "defeat the monster";
  }
  return "special victory";
}

// An imported map has no plan. Its zones are the large stretches that no guard divides.
void AddGuardedAreas(const homm3::Board& board, Land& land) {
  constexpr int kSmallestZone = 40;
  const Shape shape = land.shape();
  const auto is_free = [&](int cell) { return board.Walkable(cell) && !board.Guarded(cell); };
  Grid<int> zones(shape, -1);
  Grid<std::uint8_t> seen(shape);
  Flood flood(shape.cells());
  int count = 0;
  for (int start = 0; start < shape.cells(); ++start) {
    if (seen[start] != 0 || !is_free(start)) continue;
    const std::vector<int>& area = flood.Run({start}, [&](int cell, auto visit) {
      shape.ForAround(cell, [&](int next) {
        if (is_free(next)) visit(next);
      });
    });
    const int zone = Count(area) >= kSmallestZone ? count++ : -1;
    for (const int cell : area) {
      seen[cell] = 1;
      zones[cell] = zone;
    }
  }
  // Everything else but bedrock goes to the nearest of them.
  std::vector<int> claimed;
  for (int cell = 0; cell < shape.cells(); ++cell) {
    if (zones[cell] >= 0) claimed.push_back(cell);
  }
  flood.Run(claimed, [&](int cell, auto visit) {
    shape.ForSides(cell, [&](int next) {
      if (zones[next] >= 0 || land.GroundOf(land.cells[next]) == Ground::kRock) return;
      zones[next] = zones[cell];
      visit(next);
    });
  });
  AddZones(std::move(zones), std::vector<ZoneMark>(count), land);
}

}  // namespace

bool IsStocked(const v1::Map& map) { return map.has_stock() || map.has_h3m(); }

absl::StatusOr<Land> Homm3Land(const v1::Map& map, const View& view) {
  MW_ASSIGN_OR_RETURN(const World world, homm3::LoadWorld(map));
  return LandOfWorld(homm3::Board(world), view);
}

absl::StatusOr<std::unique_ptr<Painter>> MakeHomm3Painter(const v1::Map& map, const View& view) {
  if (!IsStocked(map)) return MakeStrategyPainter(map, view);
  MW_ASSIGN_OR_RETURN(const World world, homm3::LoadWorld(map));
  const homm3::Board board(world);
  Land land = LandOfWorld(board, view, LinkGuardDays(map));
  if (view.zones && map.has_h3m()) AddGuardedAreas(board, land);
  if (view.zones && !map.has_h3m()) MW_RETURN_IF_ERROR(AddPartition(map, land));
  return MakeLandPainter(
      std::move(land),
      Cat(world.size(), " × ", world.size(), world.levels() > 1 ? " on two levels, " : ", ",
          world.players.size(), world.players.size() == 1 ? " player, " : " players, ",
          GoalOf(world.victory)),
      {FairnessTable(board), HouseRules(map, world)});
}

}  // namespace mapwright::render
