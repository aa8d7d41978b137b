#include "stages/strategy/project/carving.h"

#include <algorithm>
#include <cmath>
#include <queue>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kHardRock = 62;

template <typename Visit>
void ForDisc(const Shape& shape, Vec centre, int z, double radius, Visit visit) {
  ForNear(shape, {static_cast<int>(centre.x), static_cast<int>(centre.y), z},
          static_cast<int>(radius) + 1, [&](int cell) {
            if ((CellCentre(shape.At(cell)) - centre).Squared() <= radius * radius) visit(cell);
          });
}

double PlannedArea(const ZonePlan& plan, int zone) {
  double total = 0;
  for (const Zone& other : plan.zones) total += other.z == 0 ? other.size : 0;
  return plan.zones[zone].size / total * plan.shape.width * plan.shape.height;
}

// The cost of a step for whatever spreads over the map, from 10 to about 150, in smooth patches.
int Resistance(uint64_t seed, Point at, double patch) {
  const double noise = 0.5 + 0.36 * Noise(seed, at.x / patch, at.y / patch) +
                       0.14 * Noise(seed + 1, at.x * 2.5 / patch, at.y * 2.5 / patch);
  return 10 + static_cast<int>(200 * noise * noise * noise);
}

// The cell of a surface zone, with room around it for stairs, that is nearest to a point.
Vec StairsNear(const Regions& regions, int zone, int cave, Vec wish) {
  const Shape& shape = regions.shape();
  Vec best = wish;
  double least = 1e18;
  for (int cell = 0; cell < shape.width * shape.height; ++cell) {
    if (regions.region(cell) != zone) continue;
    const Point at = shape.At(cell);
    const double distance = (CellCentre(at) - wish).Squared();
    if (distance < least && AllInBox(shape, at - Point{3, 3}, at + Point{3, 3}, [&](int next) {
          const int below = regions.region(next + shape.width * shape.height);
          return regions.region(next) == zone && (below == kNone || below == cave);
        })) {
      least = distance;
      best = CellCentre(at);
    }
  }
  return best;
}

class Digger {
 public:
  Digger(Regions& regions, Random& random) : regions_(regions), seed_(random.Bits()) {}

  void Hall(int zone, Vec centre, double radius) {
    ForDisc(regions_.shape(), centre, 1, radius, [&](int cell) { Claim(cell, zone); });
  }

  void Tunnel(int zone, Vec from, Vec to) {
    const Vec way = to - from;
    const int steps = 1 + static_cast<int>(way.Length() * 1.5);
    for (int step = 0; step <= steps; ++step) {
      const double along = static_cast<double>(step) / steps;
      const Vec at = from + way * along;
      const double bend = Noise(seed_ + 2, at.x / 9, at.y / 9) * 16 * along * (1 - along) /
                          std::max(way.Length(), 16.0);
      Hall(zone, at + Vec{-way.y, way.x} * bend, 2.1);
    }
  }

  // The zones spread through soft rock until they have their areas, and leave rock between them.
  void Grow() {
    const ZonePlan& plan = regions_.plan();
    const Shape& shape = plan.shape;
    std::vector<int> areas = regions_.Areas();
    using Entry = std::tuple<int, int, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    Grid<uint8_t> queued(shape);
    const auto spread = [&](int cell, int cost) {
      shape.ForSides(cell, [&](int next) {
        if (regions_.region(next) != kNone || queued[next] != 0) return;
        queued[next] = 1;
        // Hard rock stays, and the rock is harder towards the edge of the map.
        const Point at = shape.At(next);
        const int margin = MarginOf(shape, at);
        const int hardness = Resistance(seed_, at, 6) + std::max(0, 8 - margin) * 5;
        if (hardness < kHardRock)
          queue.emplace(cost + hardness * hardness, next, regions_.region(cell));
      });
    };
    for (int cell = shape.width * shape.height; cell < shape.cells(); ++cell) {
      if (regions_.region(cell) != kNone) spread(cell, 0);
    }
    std::vector<double> wanted(areas.size());
    for (int zone = 0; zone < Count(areas); ++zone) wanted[zone] = PlannedArea(plan, zone);
    while (!queue.empty()) {
      const int cost = std::get<0>(queue.top());
      const int cell = std::get<1>(queue.top());
      const int zone = std::get<2>(queue.top());
      queue.pop();
      const Point at = shape.At(cell);
      if (areas[zone] >= wanted[zone] || regions_.region(cell) != kNone ||
          !AllInBox(shape, at - Point{2, 2}, at + Point{2, 2}, [&](int next) {
            return regions_.region(next) == kNone || regions_.region(next) == zone;
          })) {
        continue;
      }
      regions_.Set(cell, zone);
      for (int turn = 0; turn < plan.turns; ++turn) ++areas[plan.TurnZone(zone, turn)];
      spread(cell, cost);
    }
  }

 private:
  void Claim(int cell, int zone) {
    if (regions_.region(cell) == kNone) regions_.Set(cell, zone);
  }

  Regions& regions_;
  uint64_t seed_;
};

}  // namespace

void CarveSea(Regions& regions, Random& random) {
  constexpr int kLeastHalfWidth = 2;
  const ZonePlan& plan = regions.plan();
  const auto found =
      std::find_if(plan.zones.begin(), plan.zones.end(), [](const Zone& zone) { return zone.sea; });
  if (found == plan.zones.end()) return;
  const int sea = static_cast<int>(found - plan.zones.begin());
  const std::vector<int> lands = regions.Lands();
  const Shape surface = {plan.shape.width, plan.shape.height};
  std::vector<int> straits;
  std::vector<int> coasts;
  for (int cell = 0; cell < surface.cells(); ++cell) {
    const int land = lands[regions.region(cell)];
    const int foreign =
        CountAround(surface, cell, [&](int next) { return lands[regions.region(next)] != land; });
    const bool rim = plan.settings->water() == "islands" &&
                     CountAround(surface, cell, [](int) { return true; }) < 8;
    if (foreign > 0 || rim) (regions.region(cell) == sea ? coasts : straits).push_back(cell);
  }
  for (const int cell : straits) {
    ForNear(surface, surface.At(cell), kLeastHalfWidth - 1, [&](int next) {
      if (regions.region(next) != sea) coasts.push_back(next);
      regions.Set(next, sea);
    });
  }
  // The sea eats into the land where that is soft, which makes bays and capes.
  const uint64_t seed = random.Bits();
  std::vector<int> spare = regions.Areas();
  for (int zone = 0; zone < Count(spare); ++zone)
    spare[zone] -= static_cast<int>(PlannedArea(plan, zone));
  CheapestRoutes(
      surface.cells(), coasts,
      [&](int cell, auto visit) {
        surface.ForSides(cell, [&](int next) {
          if (regions.region(cell) == sea && regions.region(next) != sea)
            visit(next, Resistance(seed, surface.At(next), 8));
        });
      },
      [&](int cell) {
        const int zone = regions.region(cell);
        if (spare[sea] < 0 && spare[zone] > 0) {
          regions.Set(cell, sea);
          for (int turn = 0; turn < plan.turns; ++turn) --spare[plan.TurnZone(zone, turn)];
          spare[sea] += plan.turns;
        }
        return spare[sea] >= 0;
      });
}

void CarveCaves(const Embedding& embedding, Regions& regions, Random& random) {
  const ZonePlan& plan = regions.plan();
  if (plan.shape.levels == 1) return;
  struct Way {
    int zone;
    Vec from;
    Vec to;
  };
  std::vector<Way> ways;
  Digger digger(regions, random);
  for (int i = 0; i < Count(plan.edges); ++i) {
    if (plan.turns > 1 && plan.edges[i].seat > 0) continue;
    for (const auto& [own, other] :
         {embedding.links[i], std::pair(embedding.links[i].second, embedding.links[i].first)}) {
      const Vertex& cave = embedding.vertices[own];
      const Vertex& neighbour = embedding.vertices[other];
      if (plan.zones[cave.zone].z == 0) continue;
      const Vec middle = (cave.at + neighbour.at) * 0.5;
      if (plan.edges[i].teleport) {
        ways.push_back({cave.zone, cave.at, cave.at});
      } else if (plan.zones[neighbour.zone].z == 1) {
        // Both dig up to the middle, where a wide face leaves room for the gate.
        const Vec back = (cave.at - middle) * (1 / std::max((cave.at - middle).Length(), 1e-9));
        for (const double side : {-1.5, 0.0, 1.5})
          digger.Hall(cave.zone, middle + back * 2 + Vec{-back.y, back.x} * side, 2.6);
        ways.push_back({cave.zone, cave.at, middle + back * 2});
      } else {
        ways.push_back(
            {cave.zone, cave.at, StairsNear(regions, neighbour.zone, cave.zone, cave.at)});
        digger.Hall(cave.zone, ways.back().to, 4.6);
      }
    }
  }
  for (const Way& way : ways) {
    digger.Hall(way.zone, way.from, 5.5);
    digger.Tunnel(way.zone, way.from, way.to);
  }
  digger.Grow();
}

void CarveShore(int cell, int land, int water, Regions& regions) {
  const Vec centre = CellCentre(regions.shape().At(cell));
  ForDisc(regions.shape(), centre, 0, 3.2, [&](int next) {
    const bool spit = regions.region(next) == water &&
                      (CellCentre(regions.shape().At(next)) - centre).Squared() <= 2;
    if (regions.region(next) == land || spit) regions.Set(next, regions.ShoreOf(water));
  });
}

}  // namespace mapwright::strategy
