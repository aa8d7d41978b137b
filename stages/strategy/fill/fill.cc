#include "stages/strategy/fill/fill.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/strategy/fill/automaton.h"
#include "stages/strategy/model/topology.h"
#include "stages/strategy/twins/twins.h"

namespace mapwright::strategy {
namespace {

// The share of a zone that stays open, by --openness.
constexpr std::array kOpenShare = {0.38, 0.45, 0.53, 0.64, 0.76};
// A start zone is never a maze: its player needs room before the first fight.
constexpr double kLeastStartShare = 0.54;
constexpr double kCaveBonus = 0.08;  // The rock already does the work of many obstacles.
constexpr double kJunctionShare = 0.25;
constexpr int kSteps = 3;

std::vector<double> ChooseOpenShares(const ZonePlan& plan, int openness, Random& random) {
  std::vector<double> shares(plan.zones.size());
  for (const std::vector<int>& group : plan.zone_groups) {
    const Zone& first = plan.zones[group[0]];
    const bool junction = plan.graph->nodes(group[0]).junction();
    const double usual = junction ? kJunctionShare : kOpenShare[std::clamp(openness, 1, 5) - 1];
    const double share = usual + random.Uniform(-0.03, 0.03) + (first.z == 1 ? kCaveBonus : 0);
    for (const int zone : group)
      shares[zone] = first.start ? std::max(share + 0.02, kLeastStartShare) : std::min(share, 0.9);
  }
  return shares;
}

// Corresponding zones get the same number, even if their areas differ a little.
std::vector<int> OpenCellsWanted(const Land& land, const std::vector<double>& shares) {
  std::vector<int> areas(shares.size());
  for (const int zone : land.zones) {
    if (zone != kNone) ++areas[zone];
  }
  std::vector<int> wanted(shares.size());
  for (const std::vector<int>& group : land.plan.zone_groups) {
    double mean = 0;
    for (const int zone : group) mean += areas[zone] * shares[zone] / Count(group);
    for (const int zone : group) wanted[zone] = static_cast<int>(mean);
  }
  return wanted;
}

// Borders, buildings and reserved ways put bounds on how closed or open a zone can be.
void SayIfMissed(const Land& land, const Automaton& automaton, int openness,
                 const std::vector<int>& wanted, Scores& scores) {
  constexpr int kUsualOpenness = 3;
  const std::vector<int> open = automaton.OpenCellsByZone();
  double cells = 0;
  double asked = 0;
  double got = 0;
  for (const int zone : land.zones) cells += zone != kNone && !land.plan.zones[zone].water ? 1 : 0;
  for (int zone = 0; zone < Count(open); ++zone) {
    if (land.plan.zones[zone].water) continue;
    asked += wanted[zone] / cells;
    got += open[zone] / cells;
  }
  // Beyond this, the result is that of another setting.
  constexpr double kTolerance = 0.08;
  if ((openness - kUsualOpenness) * (asked - got) <= 0 || std::abs(asked - got) <= kTolerance)
    return;
  scores.Miss({Cat("--openness ", openness),
               Cat(std::lround(100 * got), "% open land, not ", std::lround(100 * asked), "%"),
               "try a larger --size or --zone-size"});
}

void Score(const Land& land, const Automaton& automaton, int dug, Scores& scores) {
  const std::vector<int> open = automaton.OpenCellsByZone();
  double spread = 0;
  for (const std::vector<int>& group : land.plan.zone_groups) {
    std::vector<double> counts;
    counts.reserve(group.size());
    for (const int zone : group) counts.push_back(open[zone]);
    spread = std::max(spread, Spread(counts));
  }
  double open_cells = 0;
  double obstacles = 0;
  double specks = 0;
  for (int cell = 0; cell < land.cells.size(); ++cell) {
    open_cells += automaton.IsOpen(cell) ? 1 : 0;
    if (automaton.colours()[cell] != Colour::kBlack) continue;
    obstacles += 1;
    specks +=
        CountAround(land.shape(), cell, [&](int next) { return !automaton.IsOpen(next); }) <= 2 ? 1
                                                                                                : 0;
  }
  specks /= std::max(obstacles, 1.0);
  scores.Set("score",
             1 / (1 + 5 * spread + 5 * specks + static_cast<double>(dug) / Count(open) / 4));
  scores.Set("open_share", open_cells / land.cells.size());
  scores.Set("open_spread", spread);
  scores.Set("specks", specks);
  scores.Set("ways_dug", dug);
}

}  // namespace

absl::StatusOr<v1::Obstacles> Fill(const v1::Map& map, const v1::FillOptions& options,
                                   Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Land land, ReadLand(map.lml(), map.mlml().graph(), map.partition()));
  MW_ASSIGN_OR_RETURN(const PlacedPieces placed, ReadPlacedPieces(land, map.placement()));
  const int openness = options.has_openness() ? options.openness() : land.plan.settings->openness();
  const std::vector<double> shares = ChooseOpenShares(land.plan, openness, random);

  Automaton automaton(land, placed);
  automaton.Sow(shares, random);
  for (int step = 0; step < kSteps; ++step) automaton.Step();
  automaton.AddBackdrops(random);
  const int dug = automaton.OpenPockets();
  const std::vector<int> wanted = OpenCellsWanted(land, shares);
  automaton.Trim(wanted, random);
  if (dug < 0 || automaton.OpenPockets() < 0)
    return Unlucky("a reserved cell cannot be reached; run mw-place again");

  Score(land, automaton, dug, scores);
  SayIfMissed(land, automaton, openness, wanted, scores);
  Grid<char> cells(land.shape());
  for (int cell = 0; cell < cells.size(); ++cell) {
    cells[cell] = land.cells[cell] == symbol::kRock         ? symbol::kRock
                  : automaton.IsOpen(cell)                  ? symbol::kOpen
                  : placed.cells[cell] == symbol::kBuilding ? symbol::kBuilding
                                                            : symbol::kWall;
  }
  if (land.plan.graph->twin_levels()) CopyFirstLevel(cells);
  v1::Obstacles obstacles;
  *obstacles.mutable_cells() = WriteSymbols(cells);
  return obstacles;
}

}  // namespace mapwright::strategy
