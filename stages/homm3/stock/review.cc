#include "stages/homm3/stock/review.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "stages/core/status.h"
#include "stages/homm3/world/board.h"
#include "stages/homm3/world/measure.h"

namespace mapwright::homm3 {
namespace {

// A wish for treasure or sites is missed if a smaller share of them finds room. Half will do unless
// more than usual was asked for.
constexpr double LeastSharePlaced(int dial) { return dial > Dials::kUsual ? 0.7 : 0.5; }
// What the spreads of distances to treasure, of movement points and of openings weigh against those
// of steps and free land.
constexpr double kLesserSpreadWeight = 0.25;

constexpr int kGoalCount = std::tuple_size_v<Goals>;
constexpr std::array<std::string_view, kGoalCount> kGoalScores = {"wood_spread", "ore_spread",
                                                                  "town_spread", "enemy_spread"};

// The greatest among peers.
double SpreadAmong(const strategy::Groups& groups, const std::vector<double>& by_player) {
  double spread = 0;
  for (const std::vector<int>& peers : groups) {
    std::vector<double> values;
    values.reserve(peers.size());
    for (const int player : peers) values.push_back(by_player[player]);
    spread = std::max(spread, Spread(values));
  }
  return spread;
}

absl::Status CheckReach(const World& world, const std::vector<int>& steps) {
  for (const Object& object : world.objects) {
    bool reached = object.shape->action == 0;
    world.ForEachCell(object.at, object.shape->action,
                      [&](int door) { reached = reached || steps[door] != kUnreached; });
    if (!reached) return Unlucky("not every player can get to the ", Describe(object));
  }
  return absl::OkStatus();
}

bool GuardsEveryLink(const v1::Graph& graph) {
  return std::none_of(graph.edges().begin(), graph.edges().end(), [](const v1::Graph::Edge& edge) {
    return edge.has_value() || edge.wide() || edge.border_guard();
  });
}

std::string Percent(double share) { return Cat(std::lround(100 * share), "%"); }

}  // namespace

absl::Status VerifyAndScore(const strategy::ZonePlan& plan, const Draft& draft,
                            const Delivery& delivery, Evenness evenness, Scores& scores) {
  const World world = draft.ToWorld();
  const Board board(world);
  const std::vector<uint8_t> fights = board.Fights(0);
  std::vector<PlayerFigures> everyone(world.players.size());
  for (const Player& player : world.players) {
    everyone[player.colour].player = player;
    everyone[player.colour].start = StartOf(world, player);
  }
  // By goal and player.
  std::array<std::vector<double>, kGoalCount> steps_to;
  std::array<std::vector<double>, kGoalCount> points_to;
  std::vector<double> free_land;
  for (const PlayerFigures& row : everyone) {
    const std::vector<int> peaceful = board.Distances(row.start, {.walls = fights});
    const auto is_met = [&](const PlayerFigures& other) {
      return &other != &row && peaceful[other.start] != kUnreached;
    };
    if (std::any_of(everyone.begin(), everyone.end(), is_met) && GuardsEveryLink(*plan.graph))
      return Unlucky("two players can meet without a fight; run mw-project again");
    free_land.push_back(Count(peaceful) -
                        static_cast<int>(std::count(peaceful.begin(), peaceful.end(), kUnreached)));
    const std::vector<int> steps = board.Distances(row.start);
    MW_RETURN_IF_ERROR(CheckReach(world, steps));
    const Goals goals = GoalsOf(world, row.player, everyone);
    const std::vector<int> points = board.Distances(
        row.start,
        {.in_points = true, .native = HomeTerrain(plan, row.player.colour), .goals = goals});
    for (int goal = 0; goal < kGoalCount; ++goal) {
      steps_to[goal].push_back(Nearest(steps, goals[goal]).value_or(0));
      points_to[goal].push_back(Nearest(points, goals[goal]).value_or(0));
    }
  }

  const strategy::Groups peers = PeerGroups(everyone);
  double points_spread = 0;
  double unfairness = SpreadAmong(peers, free_land);
  for (int goal = 0; goal < kGoalCount; ++goal) {
    points_spread += SpreadAmong(peers, points_to[goal]) / kGoalCount;
    unfairness += SpreadAmong(peers, steps_to[goal]);
  }
  unfairness +=
      kLesserSpreadWeight * (evenness.distance_spread + evenness.opening_spread + points_spread);
  scores.Set("score", (1 - delivery.ShareLeftOut() / 2) / (1 + unfairness));
  scores.Set("fairness", 1 / (1 + unfairness));
  for (int goal = 0; goal < kGoalCount; ++goal)
    scores.Set(kGoalScores[goal], SpreadAmong(peers, steps_to[goal]));
  scores.Set("no_fight_spread", SpreadAmong(peers, free_land));
  scores.Set("points_spread", points_spread);
  scores.Set("distance_spread", evenness.distance_spread);
  scores.Set("opening_spread", evenness.opening_spread);
  scores.Set("left_out", delivery.ShareLeftOut());
  scores.Set("things", Count(draft.things()));
  return absl::OkStatus();
}

void SayWhatIsMissing(const strategy::ZonePlan& plan, Dials dials, const Delivery& delivery,
                      int required_lacking, Scores& scores) {
  const bool of_template = plan.graph->nodes(plan.starts[0]).has_stock();
  const bool has_bonus = std::any_of(plan.zones.begin(), plan.zones.end(),
                                     [](const strategy::Zone& zone) { return zone.bonus > 0; });
  const std::string more_room = "try a higher --openness or a larger --size";
  const Tally& treasure = delivery.of(Purpose::kTreasure);
  if (treasure.worth_placed < LeastSharePlaced(dials.welfare) * treasure.worth) {
    scores.Miss({of_template ? "the template's treasure"
                             : Cat("the treasure of --welfare ", dials.welfare,
                                   has_bonus ? " and the zones' bonus" : ""),
                 Cat("room for only ", Percent(treasure.worth_placed / treasure.worth), " of it"),
                 more_room});
  }
  const Tally& sites = delivery.of(Purpose::kPlaceToVisit);
  if (sites.piles_placed < LeastSharePlaced(dials.sites) * sites.piles) {
    scores.Miss({Cat("the places to visit of --sites ", dials.sites),
                 Cat("only ", Percent(1.0 * sites.piles_placed / sites.piles), " of them"),
                 more_room});
  }
  const Tally& required = delivery.of(Purpose::kRequired);
  if (const int missing = required_lacking + required.piles - required.piles_placed; missing > 0) {
    scores.Miss({"the objects that the template requires", Cat(missing, " fewer"),
                 required_lacking > 0 ? "they are banned, past the game's cap, or not of this game"
                                      : more_room});
  }
  if (plan.settings->grail() && delivery.of(Purpose::kObelisk).piles_placed == 0) {
    scores.Miss({"--grail", "no obelisk that shows where it lies",
                 delivery.of(Purpose::kObelisk).piles == 0 ? "take obelisk off --ban" : more_room});
  }
}

}  // namespace mapwright::homm3
