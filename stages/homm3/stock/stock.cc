#include "stages/homm3/stock/stock.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/homm3/stock/delivery.h"
#include "stages/homm3/stock/free_land.h"
#include "stages/homm3/stock/ground.h"
#include "stages/homm3/stock/opening.h"
#include "stages/homm3/stock/posts.h"
#include "stages/homm3/stock/review.h"
#include "stages/homm3/world/build_world.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {
namespace {

namespace symbol = strategy::symbol;

// A cramped start may have too few loose pickups to even out the openings, or too few obstacles to
// even out the free land. Past these spreads it is stocked afresh.
constexpr double kFairOpening = 0.085;
constexpr double kFairFreeLand = 0.015;
constexpr int kMostDrafts = 4;

Dials DialsOf(const v1::StockOptions& options, const v1::Settings& settings) {
  const auto dial = [](int step) { return std::clamp(step, 1, TheTreasureTable().steps_size()); };
  return {.welfare = dial(options.has_welfare() ? options.welfare() : settings.welfare()),
          .sites = dial(options.has_sites() ? options.sites() : settings.sites()),
          .monsters = dial(options.has_monsters() ? options.monsters() : settings.monsters())};
}

struct Stocked {
  Draft draft;
  Scores scores;

  double OpeningSpread() const { return scores.Get("opening_spread").value_or(0); }
  // Up to 1 if it is fair.
  double Unfairness() const {
    return std::max(OpeningSpread() / kFairOpening,
                    scores.Get("no_fight_spread").value_or(0) / kFairFreeLand);
  }
};

absl::StatusOr<Stocked> StockOnce(const World& bare, const strategy::Land& land,
                                  const strategy::PlacedPieces& placed, Dials dials,
                                  Random& random) {
  const strategy::ZonePlan& plan = land.plan;
  Scores scores;
  Draft draft(bare, land.zones);
  MarkGround(land, placed, draft);
  Supply supply(bare, !draft.Where(Draft::kWater).empty(), random);
  Muster muster(bare.players, plan.graph->nodes(plan.starts[0]).has_stock(), random);

  Posts posts(land, dials, draft, muster, supply);
  posts.GuardLinks(scores);
  const std::vector<int> tolls = posts.Tolls();
  MW_RETURN_IF_ERROR(posts.PutGoals(placed));
  posts.GuardMines(placed, tolls);
  SetAsidePockets(draft);
  posts.HeapAtMines(placed, random);

  const std::vector<LotGroup> groups =
      GroupLots(plan, DivideIntoLots(plan, draft, random), tolls, dials);
  Dealer dealer(plan, draft, random);
  MW_RETURN_IF_ERROR(posts.PitchTents(groups, dealer));
  Orders orders = DrawOrders(plan, draft, groups, dials, supply, random);
  const Delivery delivery = Deliver(plan, groups, std::move(orders.list), draft, muster, dealer);

  EvenOutFreeLand(plan, draft, random);
  const Evenness evenness = {dealer.DistanceSpread(), EvenOutOpenings(plan, draft, random)};
  MW_RETURN_IF_ERROR(VerifyAndScore(plan, draft, delivery, evenness, scores));
  SayWhatIsMissing(plan, dials, delivery, orders.required_lacking, scores);
  return Stocked{std::move(draft), std::move(scores)};
}

void WriteThing(const Thing& source, const Draft& draft, v1::Stock::Thing& thing) {
  thing.set_sprite(source.shape->def);
  *thing.mutable_anchor() = ToPosition(AnchorFor(draft.shape(), *source.shape, source.cell));
  thing.set_amount(source.amount);
  thing.set_value(source.value);
  thing.set_zone(draft.ZoneAt(source.cell));
  if (source.link >= 0) thing.set_link(source.link);
  for (const int cell : source.guards) *thing.add_guards() = ToPosition(draft.shape().At(cell));
  if (source.content >= 0) thing.set_content(source.content);
  thing.set_goal(source.goal);
  thing.set_origin(source.origin);
  if (source.follows != kNobody) thing.set_follows(source.follows);
  if (source.gift == Gift()) return;
  v1::Stock::Gift& gift = *thing.mutable_gift();
  gift.set_gold(source.gift.gold);
  gift.mutable_spells()->Add(source.gift.spells.begin(), source.gift.spells.end());
  gift.set_creature(source.gift.creature);
  gift.set_heads(source.gift.heads);
}

v1::Stock ToLayer(const Draft& draft, Grid<char> cells) {
  v1::Stock layer;
  for (const Thing& thing : draft.things()) WriteThing(thing, draft, *layer.add_things());
  for (int cell = 0; cell < cells.size(); ++cell) {
    if (cells[cell] != symbol::kRock && cells[cell] != symbol::kBuilding)
      cells[cell] = draft.Has(cell, Draft::kBlocked) ? symbol::kWall : symbol::kOpen;
  }
  *layer.mutable_cells() = WriteSymbols(cells);
  return layer;
}

}  // namespace

absl::StatusOr<v1::Stock> Stock(const v1::Map& map, const v1::StockOptions& options, Random& random,
                                Scores& scores) {
  MW_ASSIGN_OR_RETURN(const World bare, BuildWorld(map));
  MW_ASSIGN_OR_RETURN(const strategy::Land land,
                      strategy::ReadLand(map.lml(), map.mlml().graph(), map.partition()));
  MW_ASSIGN_OR_RETURN(const strategy::PlacedPieces placed,
                      strategy::ReadPlacedPieces(land, map.placement()));
  MW_ASSIGN_OR_RETURN(Grid<char> obstacles,
                      ReadSymbols(map.obstacles().cells(), "obstacle", ".#XB"));
  MW_RETURN_IF_ERROR(ExpectShape(obstacles.shape(), land.shape(), "obstacle"));
  const auto is_homeless = [&](const Player& player) { return StartOf(bare, player) == kNoCell; };
  if (map.has_h3m() || map.has_stock() ||
      std::any_of(bare.players.begin(), bare.players.end(), is_homeless)) {
    return BadInput("mw-stock needs a map fresh from mw-fill, with a town for each player");
  }
  const Dials dials = DialsOf(options, *land.plan.settings);

  std::optional<Stocked> best;
  for (int i = 0; i < kMostDrafts && !(best && best->Unfairness() <= 1); ++i) {
    absl::StatusOr<Stocked> stocked = StockOnce(bare, land, placed, dials, random);
    if (!stocked.ok() && !best) return stocked.status();
    if (stocked.ok() && (!best || stocked->Unfairness() < best->Unfairness()))
      best.emplace(*std::move(stocked));
  }
  scores = best->scores;
  if (best->OpeningSpread() > kFairOpening) {
    scores.Remark(Cat("what the players can take in their first days differs by ",
                      std::lround(100 * best->OpeningSpread()),
                      "%; try another --seed or a larger --size"));
  }
  return ToLayer(best->draft, std::move(obstacles));
}

}  // namespace mapwright::homm3
