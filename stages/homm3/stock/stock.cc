#include "stages/homm3/stock/stock.h"

#include <algorithm>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/stock/dealer.h"
#include "stages/homm3/stock/free_land.h"
#include "stages/homm3/world/build_world.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {
namespace {

constexpr int kMostObelisks = 48;

struct Job {
  std::vector<Lot> lots;
  Bill bill;
};

// A bill for each group of lots, and a further one for the lots that a handicap makes richer.
std::vector<Job> DrawJobs(const Yard& yard, Dials dials, Random& random) {
  const strategy::Plan& plan = yard.land().plan;
  std::vector<Job> jobs;
  int obelisks = plan.settings->grail() ? kMostObelisks : 0;
  const bool one_sea = std::count_if(plan.zones.begin(), plan.zones.end(),
                                     [](const strategy::Zone& zone) { return zone.water; }) == 1;
  for (std::vector<Lot>& lots : DivideIntoLots(yard, random)) {
    if (std::any_of(lots.begin(), lots.end(), [](const Lot& lot) { return lot.places.empty(); }))
      continue;
    const strategy::Zone& zone = plan.zones[lots[0].zone];
    double cells = 0;
    for (const Lot& lot : lots) cells += static_cast<double>(lot.places.size()) / Count(lots);
    Bill bill = DrawBill(plan, lots, cells, dials, random);
    // All whirlpools are joined, so in separate waters they would be links that nobody planned.
    if (zone.water && one_sea && lots.size() > 1)
      bill.buildings.insert(bill.buildings.begin(), OrderOf(object_class::kWhirlpool, lots));
    if (!zone.water && obelisks >= Count(lots)) {
      bill.buildings.insert(bill.buildings.begin(), OrderOf(object_class::kObelisk, lots));
      obelisks -= Count(lots);
    }
    jobs.push_back({lots, std::move(bill)});
    std::erase_if(lots, [&](const Lot& lot) { return plan.zones[lot.zone].bonus == 0; });
    if (!lots.empty() && plan.turns == 1)
      jobs.push_back(
          {lots, DrawBill(plan, lots, cells * plan.zones[lots[0].zone].bonus, dials, random)});
  }
  return jobs;
}

bool IsPressing(const Order& order) {
  constexpr int kGreatWorth = 8000;
  return order.guarded || order.value() >= kGreatWorth ||
         order.things[0].shape->object_class == object_class::kObelisk;
}

// Nooks need the most room and pickups the least. A nook that fits nowhere gives up its cheap
// things.
void DealAll(std::vector<Job> jobs, Dealer& dealer) {
  for (auto& [lots, bill] : jobs) {
    for (const Order& order : bill.buildings) {
      if (IsPressing(order)) dealer.DealBuilding(lots, order);
    }
    for (std::vector<Order>& loot : bill.nooks) {
      if (dealer.DealNook(lots, loot)) continue;
      std::copy_if(loot.begin(), loot.end() - 1, std::back_inserter(bill.pickups),
                   [](const Order& order) { return !order.guarded; });
      if (loot.size() > 1) dealer.DealNook(lots, {loot.back()});
    }
  }
  for (const auto& [lots, bill] : jobs) {
    for (const Order& order : bill.buildings) {
      if (!IsPressing(order)) dealer.DealBuilding(lots, order);
    }
  }
  for (const auto& [lots, bill] : jobs) {
    for (const Order& order : bill.pickups) dealer.DealPickup(lots, order);
  }
}

// The mean spread of the movement points to a sawmill, an ore pit, the next town and an enemy, with
// each player's native terrain free of penalty.
double PointsSpread(const Board& board, const Measures& measures) {
  std::array<std::vector<double>, std::tuple_size_v<Goals>> points;
  for (const PlayerFigures& row : measures.players) {
    const Goals goals = GoalsOf(board.world(), row.player, measures.players);
    const std::vector<int> field = board.Distances(
        row.start, {.in_points = true, .native = NativeTerrain(row.player.faction)});
    for (int goal = 0; goal < Count(goals); ++goal)
      points[goal].push_back(Nearest(field, goals[goal]).value_or(0));
  }
  double sum = 0;
  for (const std::vector<double>& values : points) sum += Spread(values);
  return sum / Count(points);
}

absl::Status VerifyAndScore(const Yard& yard, const Dealer& dealer, Scores& scores) {
  const World world = yard.ToWorld();
  const Board board(world);
  const Measures measures = MeasurePlayers(board);
  if (!measures.unguarded_pairs.empty())
    return Unlucky("two players can meet without a fight; run mw-project again");
  for (const Object& object : world.objects) {
    const std::vector<int> doors = world.Entrances(object);
    const bool reached = std::all_of(
        measures.players.begin(), measures.players.end(),
        [&](const PlayerFigures& row) { return Nearest(row.steps, doors).has_value(); });
    if (!reached && !doors.empty())
      return Unlucky("not every player can get to the ", Describe(object));
  }
  const double points_spread = PointsSpread(board, measures);
  double unfairness = (dealer.DistanceSpread() + points_spread) / 4;
  for (const Figure figure : {kWoodTiles, kOreTiles, kTownTiles, kEnemyTiles, kNoFightTiles})
    unfairness += measures.spread[figure].value_or(0);
  scores.Set("score", (1 - dealer.ShareLeftOut() / 2) / (1 + unfairness));
  scores.Set("fairness", 1 / (1 + unfairness));
  for (const auto& [name, figure] : {std::pair("wood_spread", kWoodTiles),
                                     {"ore_spread", kOreTiles},
                                     {"town_spread", kTownTiles},
                                     {"enemy_spread", kEnemyTiles},
                                     {"no_fight_spread", kNoFightTiles}}) {
    scores.Set(name, measures.spread[figure].value_or(0));
  }
  scores.Set("points_spread", points_spread);
  scores.Set("distance_spread", dealer.DistanceSpread());
  scores.Set("left_out", dealer.ShareLeftOut());
  scores.Set("things", Count(yard.things()));
  return absl::OkStatus();
}

v1::Stock ToLayer(const Yard& yard) {
  v1::Stock layer;
  for (const Thing& source : yard.things()) {
    v1::Stock::Thing& thing = *layer.add_things();
    thing.set_sprite(source.shape->def);
    *thing.mutable_anchor() = ToPosition(AnchorFor(yard.shape(), *source.shape, source.cell));
    thing.set_amount(source.amount);
    thing.set_value(source.value);
    thing.set_zone(yard.land().zones[source.cell]);
    if (source.link >= 0) thing.set_link(source.link);
    for (const int cell : source.guards) *thing.add_guards() = ToPosition(yard.shape().At(cell));
    if (source.content >= 0) thing.set_content(source.content);
    thing.set_goal(source.goal);
    thing.set_origin(source.origin);
  }
  *layer.mutable_cells() = WriteSymbols(yard.ToCells());
  return layer;
}

}  // namespace

absl::StatusOr<v1::Stock> Stock(const v1::Map& map, const v1::StockOptions& options, Random& random,
                                Scores& scores) {
  MW_ASSIGN_OR_RETURN(World bare, BuildWorld(map));
  MW_ASSIGN_OR_RETURN(const strategy::Land land,
                      strategy::ReadLand(map.lml(), map.mlml().graph(), map.partition()));
  MW_ASSIGN_OR_RETURN(const strategy::Estate estate, strategy::ReadEstate(land, map.placement()));
  MW_ASSIGN_OR_RETURN(const Grid<char> obstacles,
                      ReadSymbols(map.obstacles().cells(), "obstacle", ".#XB"));
  MW_RETURN_IF_ERROR(ExpectShape(obstacles.shape(), land.shape(), "obstacle"));
  if (map.has_h3m() || map.has_stock() || Holds(HomesOf(bare), kNoCell)) {
    return BadInput("mw-stock needs a map fresh from mw-fill, with a town for each player");
  }
  const v1::Settings& settings = *land.plan.settings;
  const Dials dials = {settings.welfare(),
                       std::clamp(options.has_sites() ? options.sites() : settings.sites(), 1, 5)};

  Yard yard(land, estate, obstacles, std::move(bare));
  Guards guards(std::clamp(options.has_monsters() ? options.monsters() : settings.monsters(), 1, 5),
                random);
  guards.PostAtLinks(yard);
  guards.PutGoals(estate, yard);
  guards.PostAtMines(estate, yard);
  yard.SetAsidePockets();
  Dealer dealer(yard, guards, random);
  DealAll(DrawJobs(yard, dials, random), dealer);
  EvenOutFreeLand(yard, random);

  MW_RETURN_IF_ERROR(VerifyAndScore(yard, dealer, scores));
  return ToLayer(yard);
}

}  // namespace mapwright::homm3
