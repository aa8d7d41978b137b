#include "stages/strategy/project/sectors.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "stages/geometry/area.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kMostRounds = 36;
constexpr int kLeastRounds = 14;
constexpr int kControlPoints = 2;
constexpr double kSectorsAcrossAZone = 6.5;

// Most of a sea comes later, from the channels between the lands, and a neutral continent loses
// much to them. These are factors on the planned areas until then.
constexpr double kSeaAroundIslands = 0.15;
constexpr double kSeaAroundContinents = 0.5;
constexpr double kNeutralContinent = 1.4;

// A round's badness is the worst relative error of an area, and these.
constexpr double kPerMissingEdge = 0.3;
constexpr double kPerEarlyRound = 0.03;
constexpr double kGoodEnough = 0.12;

// The cells of common border that an edge needs, and so many more at full urgency.
constexpr double kBorderForAGate = 5.5;
constexpr double kBorderForAHarbour = 8;
constexpr double kUrgentBorder = 1.5;

// Shares of the way that a round goes: to the wanted area, to the middle of a vertex's sectors
// (half as far at full urgency), and to the next vertex of the same zone.
constexpr double kWeightPace = 0.3;
constexpr double kLloydPace = 0.5;
constexpr double kCycleGrip = 0.06;
// The same for the ends of an edge. It tightens while the edge is missing, and otherwise fades.
constexpr double kGripGain = 0.025;
constexpr double kMostGrip = 0.15;
constexpr double kGripKept = 0.93;
constexpr double kGripKeptByUrgency = 0.06;

struct Site {
  int vertex = 0;
  double target = 0;  // In cells.
  double weight = 0;
};

// A power diagram of the surface's vertices, relaxed by Lloyd's method.
class Fitter {
 public:
  Fitter(const ZonePlan& plan, Embedding& embedding, double urgency, Random& random)
      : plan_(plan), embedding_(embedding), urgency_(urgency), grip_(plan.edges.size()) {
    double total = 0;
    for (int i = 0; i < Count(embedding.vertices); ++i) {
      const Zone& zone = plan.zones[embedding.vertices[i].zone];
      if (zone.z != 0) continue;
      const bool isle = zone.players.size() > 1 && plan.zone_groups[zone.group].size() == 1 &&
                        plan.settings->water() == "continents";
      const double grown = !zone.sea                             ? (isle ? kNeutralContinent : 1)
                           : plan.settings->water() == "islands" ? kSeaAroundIslands
                                                                 : kSeaAroundContinents;
      sites_.push_back({i, embedding.vertices[i].share * grown});
      total += sites_.back().target;
    }
    const int side = plan.shape.width;
    for (Site& site : sites_) site.target *= side * side / total;
    const double diameter = side / std::sqrt(sites_.size());
    const int count =
        std::clamp(static_cast<int>(std::round(side / diameter * kSectorsAcrossAZone)), 12,
                   std::min(side / 2, 48));
    sectors_.size = static_cast<double>(side) / count;
    sectors_.zones = Grid<int>({count, count});
    sectors_.chained = Grid<uint8_t>({count, count});
    const uint64_t seed = random.Bits();
    for (int i = 0; i < count * count; ++i) {
      const Point at = sectors_.zones.shape().At(i);
      centres_.push_back(
          Warp({(at.x + 0.5) * sectors_.size, (at.y + 0.5) * sectors_.size}, seed, diameter));
    }
  }

  Sectors Fit() {
    Sectors best;
    std::vector<Vertex> best_vertices;
    double least = std::numeric_limits<double>::max();
    for (int round = 0; round < kMostRounds * (1 + urgency_); ++round) {
      const double misfit = Assign();
      FindMissing();
      // Early rounds have not yet made the zones compact.
      const double badness = Count(sectors_.missing) * kPerMissingEdge + misfit +
                             std::max(0, kLeastRounds - round) * kPerEarlyRound;
      if (badness < least) {
        least = badness;
        best = sectors_;
        best_vertices = embedding_.vertices;
      }
      if (round >= kLeastRounds && badness < kGoodEnough) break;
      Move();
    }
    embedding_.vertices = best_vertices;
    return best;
  }

 private:
  // Where a point lies in the space in which borders are straight. It turns with a mirror map.
  Vec Warp(Vec at, uint64_t seed, double diameter) const {
    const Vec centre = Vec{1, 1} * (plan_.shape.width / 2.0);
    Vec shift;
    for (int turn = 0; turn < plan_.turns; ++turn) {
      const Vec by = Heading(static_cast<double>(turn) / plan_.turns);
      const Vec p = (at - centre).Turned(by) * (1 / diameter);
      const auto octaves = [&](uint64_t axis) {
        return 0.3 * Noise(seed + axis, p.x, p.y) +
               0.13 * Noise(seed + axis + 2, p.x * 2.6, p.y * 2.6);
      };
      shift += Vec{octaves(0), octaves(1)}.Turned({by.x, -by.y});
    }
    return at + shift * (diameter * (1 - 0.4 * urgency_) / std::sqrt(plan_.turns));
  }

  // Returns the worst relative error of a vertex's area.
  double Assign() {
    const int count = Count(sites_);
    std::vector<float> xs;
    std::vector<float> ys;
    std::vector<float> weights;
    for (const Site& site : sites_) {
      xs.push_back(static_cast<float>(embedding_.vertices[site.vertex].at.x));
      ys.push_back(static_cast<float>(embedding_.vertices[site.vertex].at.y));
      weights.push_back(static_cast<float>(site.weight));
    }
    areas_.assign(count, 0);
    sums_.assign(count, Vec());
    for (int sector = 0; sector < Count(centres_); ++sector) {
      const auto x = static_cast<float>(centres_[sector].x);
      const auto y = static_cast<float>(centres_[sector].y);
      int nearest = 0;
      float least = std::numeric_limits<float>::max();
      for (int i = 0; i < count; ++i) {
        const float power = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y) - weights[i];
        nearest = power < least ? i : nearest;
        least = std::min(least, power);
      }
      sectors_.zones[sector] = embedding_.vertices[sites_[nearest].vertex].zone;
      areas_[nearest] += sectors_.size * sectors_.size;
      sums_[nearest] += centres_[sector] * (sectors_.size * sectors_.size);
    }
    double misfit = 0;
    for (int i = 0; i < count; ++i) {
      const bool water = plan_.zones[embedding_.vertices[sites_[i].vertex].zone].sea;
      misfit = std::max(misfit, std::abs(areas_[i] / sites_[i].target - 1) * (water ? 0.2 : 1));
    }
    return misfit;
  }

  void FindMissing() {
    const int zones = Count(plan_.zones);
    std::vector<double> spare(static_cast<size_t>(zones) * zones, -2);
    const auto between = [&](int a, int b) -> double& {
      return spare[std::min(a, b) * zones + std::max(a, b)];
    };
    const Grid<int>& grid = sectors_.zones;
    for (int y = 0; y < grid.height(); ++y) {
      for (int x = 0; x < grid.width(); ++x) {
        if (x > 0) between(grid[{x, y}], grid[{x - 1, y}]) += sectors_.size;
        if (y > 0) between(grid[{x, y}], grid[{x, y - 1}]) += sectors_.size;
      }
    }
    sectors_.missing.clear();
    for (int i = 0; i < Count(plan_.edges); ++i) {
      const Edge& edge = plan_.edges[i];
      const Zone& from = plan_.zones[edge.from];
      const Zone& to = plan_.zones[edge.to];
      if (edge.teleport || from.z != 0 || to.z != 0) continue;
      // An island's whole coast comes with the channels.
      if ((from.sea || to.sea) && (plan_.settings->water() == "islands" ||
                                   (from.players.size() > 1 && to.players.size() > 1)))
        continue;
      between(edge.from, edge.to) -=
          (from.water || to.water ? kBorderForAHarbour : kBorderForAGate) +
          kUrgentBorder * urgency_;
      if (between(edge.from, edge.to) < 0) sectors_.missing.push_back(i);
    }
  }

  void Move() {
    std::vector<Vertex>& vertices = embedding_.vertices;
    for (int i = 0; i < Count(sites_); ++i) {
      Vec& at = vertices[sites_[i].vertex].at;
      sites_[i].weight += kWeightPace * (sites_[i].target - areas_[i]);
      if (areas_[i] > 0)
        at += (sums_[i] * (1 / areas_[i]) - at) * (kLloydPace - kLloydPace / 2 * urgency_);
    }
    // A zone's own vertices hold together, or it would grow arms.
    for (const auto& [a, b] : embedding_.cycles) {
      if (!plan_.zones[vertices[a].zone].sea) Pull(a, b, kCycleGrip);
    }
    for (double& grip : grip_) grip *= kGripKept + kGripKeptByUrgency * urgency_;
    for (const int edge : sectors_.missing)
      grip_[edge] = std::min(grip_[edge] + kGripGain, kMostGrip);
    for (int edge = 0; edge < Count(grip_); ++edge)
      Pull(embedding_.links[edge].first, embedding_.links[edge].second, grip_[edge]);
    if (plan_.turns > 1) Symmetrise();
  }

  void Pull(int a, int b, double grip) {
    const Vec pull = (embedding_.vertices[b].at - embedding_.vertices[a].at) * grip;
    embedding_.vertices[a].at += pull;
    embedding_.vertices[b].at += pull * -1;
  }

  // The sites of a zone's copies, or of a centre's cycle, follow one another in the list.
  void Symmetrise() {
    const Vec centre = Vec{1, 1} * (plan_.shape.width / 2.0);
    for (int first = 0; first + plan_.turns <= Count(sites_);) {
      const int zone = embedding_.vertices[sites_[first].vertex].zone;
      int stride = 0;
      while (first + stride < Count(sites_) &&
             embedding_.vertices[sites_[first + stride].vertex].zone == zone)
        ++stride;
      const bool alone = plan_.TurnZone(zone, 1) == zone;
      const int span = alone ? stride : stride * plan_.turns;
      const int step = span / plan_.turns;
      for (int i = first + step; i < std::min(first + span, Count(sites_)) && step > 0; ++i) {
        const Vec source = embedding_.vertices[sites_[i - step].vertex].at;
        embedding_.vertices[sites_[i].vertex].at =
            centre + (source - centre).Turned(Heading(1.0 / plan_.turns));
        sites_[i].weight = sites_[i - step].weight;
      }
      first += span;
    }
  }

  const ZonePlan& plan_;
  Embedding& embedding_;
  double urgency_;
  Sectors sectors_;
  std::vector<Site> sites_;
  std::vector<Vec> centres_;
  std::vector<double> grip_;  // How hard each edge pulls; it grows while the edge is missing.
  std::vector<double> areas_;
  std::vector<Vec> sums_;
};

// The sectors from one to the other, joined side to side.
std::vector<Point> BresenhamLine(Point from, Point to) {
  const Point length = {std::abs(to.x - from.x), std::abs(to.y - from.y)};
  std::vector<Point> line = {from};
  for (Point done; done != length;) {
    const bool across = (1 + 2 * done.x) * length.y < (1 + 2 * done.y) * length.x;
    ++(across ? done.x : done.y);
    line.push_back(
        {from.x + (to.x > from.x ? done.x : -done.x), from.y + (to.y > from.y ? done.y : -done.y)});
  }
  return line;
}

}  // namespace

Sectors FitToMap(const ZonePlan& plan, Embedding& embedding, double urgency, Random& random) {
  return Fitter(plan, embedding, urgency, random).Fit();
}

void ChainLinkedZones(const ZonePlan& plan, const Embedding& embedding, Sectors& sectors) {
  Grid<int>& grid = sectors.zones;
  const auto sector_of = [&](int vertex) {
    const Vec at = embedding.vertices[vertex].at * (1 / sectors.size);
    return Point{std::clamp(static_cast<int>(at.x), 0, grid.width() - 1),
                 std::clamp(static_cast<int>(at.y), 0, grid.height() - 1)};
  };
  for (const int index : sectors.missing) {
    const Edge& edge = plan.edges[index];
    const std::vector<Point> line = BresenhamLine(sector_of(embedding.links[index].first),
                                                  sector_of(embedding.links[index].second));
    int first = 0;
    int last = Count(line) - 1;
    while (first < last && grid[line[first + 1]] == edge.from) ++first;
    while (last > first + 1 && grid[line[last - 1]] == edge.to) --last;
    // A long chain would be a tentacle through other zones, and one across another chain would cut
    // it.
    constexpr int kLongestChain = 6;
    if (last - first > kLongestChain ||
        std::any_of(line.begin() + first, line.begin() + last, [&](Point at) {
          return sectors.chained[at] != 0 && grid[at] != edge.from && grid[at] != edge.to;
        })) {
      continue;
    }
    for (int i = first; i <= last; ++i) {
      // Two sectors wide, to leave room between the borders.
      ForBox(grid.shape(), line[i], line[i] + Point{1, 1}, [&](int sector) {
        const bool theirs = grid[sector] == edge.from || grid[sector] == edge.to;
        if (sectors.chained[sector] == 0 && !theirs)
          grid[sector] = 2 * i <= first + last ? edge.from : edge.to;
        sectors.chained[sector] = 1;
      });
    }
  }
}

Grid<int> VoronoiPartition(const ZonePlan& plan, const Sectors& sectors, Random& random,
                           Grid<uint8_t>& pinned) {
  const Shape& coarse = sectors.zones.shape();
  std::vector<Vec> points;
  for (int i = 0; i < coarse.cells() * kControlPoints; ++i) {
    const Point at = coarse.At(i / kControlPoints);
    const double x = at.x + random.Uniform(0.15, 0.85);
    points.push_back({x, at.y + random.Uniform(0.15, 0.85)});
  }
  const auto nearest_sector = [&](Point own, Vec at) {
    int nearest = 0;
    double least = std::numeric_limits<double>::max();
    ForNear(coarse, own, 1, [&](int sector) {
      for (int i = 0; i < kControlPoints; ++i) {
        const double distance = (points[sector * kControlPoints + i] - at).Squared();
        nearest = distance < least ? sector : nearest;
        least = std::min(least, distance);
      }
    });
    return nearest;
  };
  // Whichever point is nearest, the cells of these sectors come out the same.
  const Area plain = Area::Where(coarse, [&](int sector) {
    return CountAround(coarse, sector, [&](int next) {
             return sectors.zones[next] != sectors.zones[sector] ||
                    sectors.chained[next] != sectors.chained[sector];
           }) == 0;
  });
  Grid<int> zones(plan.shape, kNone);
  pinned = Grid<uint8_t>(plan.shape);
  for (int y = 0; y < plan.shape.height; ++y) {
    for (int x = 0; x < plan.shape.width; ++x) {
      const Vec at = Vec{x + 0.5, y + 0.5} * (1 / sectors.size);
      const Point own = {static_cast<int>(at.x), static_cast<int>(at.y)};
      const int nearest = plain.Contains(own) ? coarse.Index(own) : nearest_sector(own, at);
      zones[{x, y}] = sectors.zones[nearest];
      pinned[{x, y}] = sectors.chained[nearest];
    }
  }
  return zones;
}

}  // namespace mapwright::strategy
