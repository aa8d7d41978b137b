#include "stages/strategy/packing/packing.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "stages/core/lists.h"
#include "stages/geometry/search.h"
#include "stages/geometry/stress.h"
#include "stages/strategy/model/vec.h"
#include "stages/strategy/packing/levels.h"

namespace mapwright::strategy {
namespace {

constexpr int kLeastPackings = 2;
constexpr int kMostPackings = 10;
constexpr int kMostSteps = 60'000;  // Of all packings together, once there is one.
constexpr double kThriftStep = 0.3;
constexpr int kRoomyCells = 500;  // For each zone.
constexpr int kRounds = 200;
constexpr int kUnfoldingRounds = 100;
constexpr int kMostFromNothing = 24;  // Zones.
constexpr double kLeastShare = 0.3;   // Of the mean zone's area.
// Costs. A gap or an overlap as wide as the mean zone costs 1 or, for an overlap, kOverlap.
constexpr double kOverlap = 3;
constexpr double kCrossing = 1.2;
constexpr double kGrazing = 4;  // A link that passes through a third zone.
constexpr double kHub = 30;     // A zone that most others are linked to, away from the middle.
constexpr double kPull = 0.3;
constexpr double kFirstHeat = 1.6;
constexpr double kUnfoldedHeat = 0.5;
constexpr double kCooling = 0.98;

double Square(double value) { return value * value; }

double DistanceToSegment(Vec point, Vec from, Vec to) {
  const Vec way = to - from;
  const Vec arm = point - from;
  const double along = (arm.x * way.x + arm.y * way.y) / std::max(way.Squared(), 1e-12);
  return (arm - way * std::clamp(along, 0.0, 1.0)).Length();
}

// Discs in the unit square, moved by threshold accepting.
class Packing {
 public:
  Packing(const v1::Graph& graph, std::vector<int> levels, int side, Random& random)
      : graph_(&graph),
        levels_(std::move(levels)),
        links_of_(levels_.size()),
        roomy_(side * side >= kRoomyCells * graph.nodes_size()) {
    double mean = 0;
    for (const v1::Graph::Node& node : graph.nodes()) mean += node.size() / zones();
    std::array<double, 2> totals = {};
    for (int zone = 0; zone < zones(); ++zone) {
      radii_.push_back(std::max(graph.nodes(zone).size(), kLeastShare * mean));
      totals[levels_[zone]] += radii_.back();
      const double x = random.Unit();
      places_.push_back({x, random.Unit()});
    }
    for (int zone = 0; zone < zones(); ++zone) {
      const double level = std::max(totals[0], totals[levels_[zone]]);
      radii_[zone] = std::sqrt(radii_[zone] / level / std::numbers::pi);
      width_ += 2 * radii_[zone] / zones();
    }
    for (const v1::Graph::Edge& edge : graph.edges()) {
      const Link link = std::minmax(edge.from(), edge.to());
      if (!edge.kind().empty() || link.first == link.second || Holds(links_, link)) continue;
      links_of_[link.first].push_back(Count(links_));
      links_of_[link.second].push_back(Count(links_));
      links_.push_back(link);
    }
  }

  // Makes distances follow those in the graph, and stretches the drawing over the square.
  void Unfold() {
    constexpr int kParts = 1000;
    const auto neighbours = [&](int zone, auto visit) {
      for (const int index : links_of_[zone]) {
        const int other = links_[index].first + links_[index].second - zone;
        const double length = (radii_[zone] + radii_[other]) * (IsStairs(links_[index]) ? 0.4 : 1);
        visit(other, 1 + static_cast<int>(kParts * length));
      }
    };
    WantedDistances wanted;
    for (int zone = 0; zone < zones(); ++zone) {
      std::vector<double>& row = wanted.emplace_back();
      for (const int cost : CheapestRoutes(zones(), {zone}, neighbours).cost)
        row.push_back(cost == kUnreached ? 0.6 : 1.0 * cost / kParts);
    }
    for (int round = 0; round < kUnfoldingRounds; ++round) {
      const bool early = 2 * round < kUnfoldingRounds;
      places_ = LowerStress(places_, wanted,
                            early ? StressWeights::kSammon : StressWeights::kKamadaKawai, 0.9);
    }
    for (double Vec::*axis : {&Vec::x, &Vec::y}) {
      double low = places_[0].*axis;
      double high = low;
      for (const Vec& place : places_) {
        low = std::min(low, place.*axis);
        high = std::max(high, place.*axis);
      }
      for (Vec& place : places_)
        place.*axis = 0.1 + 0.8 * (place.*axis - low) / std::max(high - low, 1e-9);
    }
  }

  void Anneal(double heat, Random& random) {
    for (int round = 0; round < kRounds; ++round, heat *= kCooling) {
      for (int zone = 0; zone < zones(); ++zone) Move(zone, heat, random);
    }
  }

  int Crossings() const {
    int twice = 0;
    for (const Link& link : links_) twice += CrossingsOf(link);
    return twice / 2;
  }

  double Cost() const {
    double cost = 0;
    for (int zone = 0; zone < zones(); ++zone) cost += CostOf(zone);
    return cost;
  }

  void Store(v1::Graph& graph) const {
    for (int zone = 0; zone < zones(); ++zone) {
      const Vec at = (places_[zone] - Vec{0.5, 0.5}) * std::numbers::sqrt2;
      v1::Graph::Node& node = *graph.mutable_nodes(zone);
      node.set_x(at.x);
      node.set_y(at.y);
      node.set_z(levels_[zone]);
    }
  }

 private:
  using Link = std::pair<int, int>;

  int zones() const { return Count(levels_); }
  bool IsStairs(const Link& link) const { return levels_[link.first] != levels_[link.second]; }

  // Swaps a zone with another, puts it beside a neighbour, or nudges it.
  void Move(int zone, double heat, Random& random) {
    const double choice = random.Unit();
    int other = choice < 0.15 ? random.Below(zones()) : zone;
    if (levels_[other] != levels_[zone]) other = zone;
    const auto cost = [&] { return CostOf(zone) + (other == zone ? 0 : CostOf(other)); };
    const double before = cost();
    const Vec own = places_[zone];
    const Vec others = places_[other];
    const double x = random.Uniform(-1, 1);
    const Vec nudge = Vec{x, random.Uniform(-1, 1)} * width_;
    Vec at = own + nudge * (0.1 + 0.6 * heat);
    if (choice > 0.75 && !links_of_[zone].empty()) {
      const Link& link = links_[random.Pick(links_of_[zone])];
      at = places_[link.first + link.second - zone] + nudge;
    }
    places_[other] = own;
    places_[zone] =
        other != zone ? others : Vec{std::clamp(at.x, 0.0, 1.0), std::clamp(at.y, 0.0, 1.0)};
    const double tolerated = heat * 3 * Square(random.Unit());
    if (cost() <= before + tolerated) return;
    places_[other] = others;
    places_[zone] = own;
  }

  int CrossingsOf(const Link& link) const {
    if (IsStairs(link)) return 0;
    int count = 0;
    for (const Link& other : links_) {
      if (IsStairs(other) || levels_[other.first] != levels_[link.first]) continue;
      count += Cross(places_[link.first], places_[link.second], places_[other.first],
                     places_[other.second])
                   ? 1
                   : 0;
    }
    return count;
  }

  double Grazing(const Link& link, int zone) const {
    if (IsStairs(link) || levels_[zone] != levels_[link.first] || zone == link.first ||
        zone == link.second)
      return 0;
    const Vec at = places_[zone];
    const Vec from = places_[link.first];
    const Vec to = places_[link.second];
    const double reach = 0.8 * radii_[zone];
    if (at.x + reach < std::min(from.x, to.x) || at.x - reach > std::max(from.x, to.x) ||
        at.y + reach < std::min(from.y, to.y) || at.y - reach > std::max(from.y, to.y))
      return 0;
    return Square(std::max(0.0, reach - DistanceToSegment(at, from, to)));
  }

  // How far apart two zones are, beyond touching or, on two levels, beyond a good overlap.
  double Gap(int a, int b) const {
    const double reach = (radii_[a] + radii_[b]) * (levels_[a] == levels_[b] ? 1 : 0.5);
    return (places_[a] - places_[b]).Length() - reach;
  }

  // All the costs that change when this zone moves.
  double CostOf(int zone) const {
    const Vec at = places_[zone];
    double squares = 0;
    for (const double margin : {at.x, at.y, 1 - at.x, 1 - at.y})
      squares += 2 * kOverlap * Square(std::max(0.0, 0.9 * radii_[zone] - margin));
    const double hub = std::max(0.0, 2.0 * Count(links_of_[zone]) / zones() - 1);
    if (roomy_ && Count(links_of_[zone]) > 2)
      squares += kHub * hub * (at - Vec{0.5, 0.5}).Squared();
    for (int other = 0; other < zones(); ++other) {
      if (other != zone && levels_[other] == levels_[zone] &&
          (at - places_[other]).Squared() < Square(radii_[zone] + radii_[other]))
        squares += kOverlap * Square(Gap(zone, other));
    }
    for (const Link& link : links_) squares += kGrazing * Grazing(link, zone);
    int crossings = 0;
    for (const int index : links_of_[zone]) {
      const Link& link = links_[index];
      squares += Square(std::max(0.0, Gap(link.first, link.second)));
      crossings += CrossingsOf(link);
      for (int other = 0; other < zones(); ++other) squares += kGrazing * Grazing(link, other);
    }
    for (const v1::Graph::Pull& pull : graph_->pulls()) {
      if (pull.from() != zone && pull.to() != zone) continue;
      const double gap = Gap(pull.from(), pull.to());
      squares += kPull * Square(std::max(0.0, pull.apart() ? 0.5 - gap : gap));
    }
    return squares / Square(width_) + kCrossing * crossings;
  }

  const v1::Graph* graph_;
  std::vector<int> levels_;
  std::vector<double> radii_;
  std::vector<Vec> places_;
  std::vector<Link> links_;  // The pairs of zones that need a gate or stairs.
  std::vector<std::vector<int>> links_of_;
  bool roomy_;        // Cramped zones cannot afford a hub in the middle.
  double width_ = 0;  // Of the mean zone.
};

}  // namespace

int PackZones(const std::vector<std::optional<int>>& fixed, int side, Random& random,
              v1::Graph& graph) {
  const int most = std::clamp(kMostSteps / (kRounds * graph.nodes_size()), 1, kMostPackings);
  std::optional<Packing> best;
  for (int run = 0; run < most && (run < kLeastPackings || best->Crossings() > 0); ++run) {
    const double thrift = 1 - kThriftStep * std::max(0, run + 1 - kLeastPackings);
    std::vector<int> levels = ChooseLevels(graph, fixed, {side * side, thrift}, random);
    Packing packing(graph, std::move(levels), side, random);
    // Unfolding suits a large graph, but gives a small one much the same drawing every time.
    const bool unfolded = run % 2 == 0 || graph.nodes_size() > kMostFromNothing;
    if (unfolded) packing.Unfold();
    packing.Anneal(unfolded ? kUnfoldedHeat : kFirstHeat, random);
    if (!best ||
        std::pair(packing.Crossings(), packing.Cost()) < std::pair(best->Crossings(), best->Cost()))
      best = std::move(packing);
  }
  best->Store(graph);
  return best->Crossings();
}

}  // namespace mapwright::strategy
