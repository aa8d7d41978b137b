#include "stages/strategy/project/mosaic.h"

#include <algorithm>
#include <cmath>
#include <deque>
#include <numbers>

#include "stages/geometry/search.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::strategy {
namespace {

constexpr int kSectorsPerZone = 70;
constexpr double kLeastSectorSide = 2.5;
constexpr int kLeastSweeps = 36;
constexpr int kMostSweeps = 110;
constexpr int kCoolSweeps = 6;
constexpr double kMostHollow = 0.92;  // The share of the underground that may be dug out.
// In cells.
constexpr double kBorderPerGate = 7;
constexpr double kBorderPerWideLink = 14;
constexpr double kOverlapPerStairs = 75;
constexpr double kLeastHub = 700;  // Around a smaller one in the middle, zones would be slivers.
constexpr double kCoreRadius = 6.5;
// Energies. Two unlike sectors side by side, or corner to corner, cost about 1.
constexpr double kHeat = 1.5;
constexpr double kRockFace = 0.55;
constexpr double kPressure = 24;    // For an area that is off by its whole target.
constexpr double kRoundness = 0.5;  // For a sector at its zone's radius.
constexpr double kCore = 4;  // The gain for a sector of the ground that a zone keeps for its town.
constexpr double kStrainStep = 3;
constexpr double kMostStrain = 6;
constexpr double kLostBorder = 9;
constexpr double kLostOverlap = 5;
constexpr double kGripStep = 0.25;
constexpr double kHubGrip = 14;  // Keeps a zone that most others are linked to in the middle.
constexpr double kMostGrip = 4;

// Two zones that one or more links join. Their contact is sides of sectors or, on two levels,
// sectors that lie above each other.
struct Bond {
  int from = 0;
  int to = 0;
  double grip = 0;  // How hard they draw together. It grows while they lack contact.
};

struct Body {
  double target = 0;  // In sectors.
  int area = 0;
  int bonds = 0;
  double strain = 0;  // Builds up while its area is off, so that large zones get theirs too.
  Vec centre;
  Vec core;  // Its sector with most of its own around it.
  Vec drift;
};

class Mosaic {
 public:
  Mosaic(const ZonePlan& plan, Random& random)
      : plan_(plan),
        random_(random),
        rock_(Count(plan.zones)),
        bodies_(rock_ + 1),
        needs_({rock_ + 1, rock_ + 1}),
        contacts_({rock_ + 1, rock_ + 1}) {
    ChooseGrid();
    ListBonds();
    const uint64_t seed = random.Bits();
    for (int sector = 0; sector < zones_.size(); ++sector) {
      const Point at = shape().At(sector);
      // Borders settle where they are cheap, which makes them wind.
      toughness_.push_back(1 + 0.55 * Noise(seed + at.z, at.x / 2.6, at.y / 2.6));
    }
  }

  std::vector<Sectors> Make() {
    DrawLinks();
    Grow();
    for (int sector = 0; sector < zones_.size(); ++sector) CountContacts(sector);
    for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
      if (Steer() == 0 && sweep >= kLeastSweeps) break;
      Sweep(kHeat);
    }
    for (int left = kCoolSweeps; left > 0; --left) Sweep(kHeat * (left - 1) / kCoolSweeps);
    return Levels();
  }

 private:
  const Shape& shape() const { return zones_.shape(); }
  int LevelOf(int zone) const { return zone == rock_ ? 1 : plan_.zones[zone].z; }
  int Opposite(int sector) const { return (sector + zones_.size() / 2) % zones_.size(); }
  static Point Pair(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

  void ChooseGrid() {
    const int side = plan_.shape.width;
    std::array<double, 2> cells = {};
    std::array<int, 2> counts = {};
    double smallest = side * side;
    for (int zone = 0; zone < rock_; ++zone) {
      cells[LevelOf(zone)] += plan_.zones[zone].size;
      ++counts[LevelOf(zone)];
      smallest = std::min(smallest, plan_.zones[zone].size);
    }
    const double wanted = std::max(std::sqrt(kSectorsPerZone * std::max(counts[0], counts[1])),
                                   3.5 * side / std::sqrt(smallest));
    const int count = static_cast<int>(std::min(std::max(wanted, 16.0), side / kLeastSectorSide));
    sector_side_ = static_cast<double>(side) / count;
    zones_ = Grid<int>({count, count, counts[1] > 0 ? 2 : 1}, kNone);
    cells[1] = std::max(cells[1] / kMostHollow, 1.0 * side * side);
    bodies_[rock_].target = count * count;
    for (int zone = 0; zone < rock_; ++zone) {
      bodies_[zone].target = plan_.zones[zone].size / cells[LevelOf(zone)] * count * count;
      bodies_[rock_].target -= LevelOf(zone) * bodies_[zone].target;
    }
  }

  void ListBonds() {
    for (int i = 0; i < Count(plan_.edges); ++i) {
      const Edge& edge = plan_.edges[i];
      if (edge.teleport || edge.from == edge.to) continue;
      double& need = needs_[Pair(edge.from, edge.to)];
      if (need == 0) bonds_.push_back({edge.from, edge.to});
      const double border = plan_.graph->edges(i).wide() ? kBorderPerWideLink : kBorderPerGate;
      need += (LevelOf(edge.from) == LevelOf(edge.to) ? border : kOverlapPerStairs / sector_side_) /
              sector_side_;
    }
    for (const Bond& bond : bonds_) {
      double& need = needs_[Pair(bond.from, bond.to)];
      need = std::ceil(need + 0.5);
      ++bodies_[bond.from].bonds;
      ++bodies_[bond.to].bonds;
    }
    random_.Shuffle(bonds_);
    std::stable_partition(bonds_.begin(), bonds_.end(),
                          [&](const Bond& bond) { return LevelOf(bond.from) == LevelOf(bond.to); });
  }

  int SectorAt(Vec at, int level) const {
    const int last = shape().width - 1;
    return shape().Index({std::clamp(static_cast<int>(at.x), 0, last),
                          std::clamp(static_cast<int>(at.y), 0, last), level});
  }

  void Claim(int sector, int zone) {
    zones_[sector] = zone;
    ++bodies_[zone].area;
  }

  // Turns and flips the hints as the square allows, and gives each zone the free sector nearest to
  // its own.
  std::vector<int> Seeds() {
    const double half = shape().width / 2.0;
    const Vec turn = Heading(random_.Below(4) / 4.0);
    const double flip = random_.Chance(0.5) ? -1 : 1;
    std::vector<int> seeds;
    Flood flood(zones_.size());
    for (int zone = 0; zone < rock_; ++zone) {
      const Vec hint = plan_.zones[zone].hint.value_or(Vec());
      const Vec at = Vec{hint.x * flip, hint.y}.Turned(turn) * (half * std::numbers::sqrt2);
      const std::vector<int>& near =
          flood.Run({SectorAt(at + Vec{half, half}, LevelOf(zone))}, [&](int sector, auto visit) {
            if (zones_[sector] != kNone) shape().ForSides(sector, visit);
          });
      seeds.push_back(near.back());
      Claim(near.back(), zone);
    }
    return seeds;
  }

  // The shortest way from a zone to a goal through free sectors, which keeps clear of other zones.
  template <typename IsGoal>
  std::vector<int> Way(int seed, int partner, IsGoal is_goal) const {
    const int zone = zones_[seed];
    const auto foreign = [&](int sector) {
      return zones_[sector] != kNone && zones_[sector] != zone && zones_[sector] != partner;
    };
    const Routes routes = CheapestRoutes(
        zones_.size(), {seed},
        [&](int sector, auto visit) {
          shape().ForSides(sector, [&](int next) {
            if (!foreign(next))
              visit(next, zones_[next] == zone ? 1 : 2 + CountAround(shape(), next, foreign));
          });
        },
        is_goal);
    return routes.WayBack(routes.goal);
  }

  // Gives both zones of each bond a part of the way between them. Stairs lie where that ends.
  void DrawLinks() {
    const std::vector<int> seeds = Seeds();
    const auto take = [&](int sector, int zone) {
      if (zones_[sector] == kNone) Claim(sector, zone);
    };
    for (const Bond& bond : bonds_) {
      const bool stairs = LevelOf(bond.from) != LevelOf(bond.to);
      const double from_radius = std::sqrt(bodies_[bond.from].target);
      const double share = from_radius / (from_radius + std::sqrt(bodies_[bond.to].target));
      if (!stairs) {
        std::vector<int> way =
            Way(seeds[bond.from], bond.to, [&](int sector) { return zones_[sector] == bond.to; });
        // It leaves its own zone for the last time where the free sectors begin.
        way.erase(std::find_if(way.begin(), way.end(),
                               [&](int sector) { return zones_[sector] == bond.from; }),
                  way.end());
        for (int i = 0; i < Count(way); ++i)
          take(way[i], i < (1 - share) * Count(way) ? bond.to : bond.from);
        continue;
      }
      const Vec middle = CellCentre(shape().At(seeds[bond.from])) * (1 - share) +
                         CellCentre(shape().At(seeds[bond.to])) * share;
      for (const int zone : {bond.from, bond.to}) {
        const int goal = SectorAt(middle, LevelOf(zone));
        for (const int sector : Way(seeds[zone], kNone, [&](int next) { return next == goal; }))
          take(sector, zone);
      }
    }
  }

  // The zone that lacks most of its area takes the next sector. Underground, the rest is rock.
  void Grow() {
    std::vector<std::deque<int>> fronts(rock_);
    const auto extend = [&](int sector) {
      shape().ForSides(sector, [&](int next) { fronts[zones_[sector]].push_back(next); });
    };
    for (int sector = 0; sector < zones_.size(); ++sector) {
      if (zones_[sector] != kNone) extend(sector);
    }
    const auto fullness = [&](int zone) { return bodies_[zone].area / bodies_[zone].target; };
    while (true) {
      int zone = kNone;
      for (int other = 0; other < rock_; ++other) {
        const bool grows = !fronts[other].empty() && (LevelOf(other) == 0 || fullness(other) < 1);
        if (grows && (zone == kNone || fullness(other) < fullness(zone))) zone = other;
      }
      if (zone == kNone) break;
      const int sector = fronts[zone].front();
      fronts[zone].pop_front();
      if (zones_[sector] != kNone) continue;
      Claim(sector, zone);
      extend(sector);
    }
    for (int sector = 0; sector < zones_.size(); ++sector) {
      if (zones_[sector] == kNone) Claim(sector, rock_);
    }
  }

  template <typename Visit>
  void ForContacts(int sector, Visit visit) const {
    shape().ForSides(sector, visit);
    if (shape().levels == 2) visit(Opposite(sector));
  }

  void CountContacts(int sector) {
    ForContacts(sector, [&](int next) {
      if (next > sector) ++contacts_[Pair(zones_[sector], zones_[next])];
    });
  }

  // Gives the sector to a zone, and returns what that costs in contact that bonds need.
  double Give(int sector, int zone) {
    const int own = zones_[sector];
    double cost = 0;
    ForContacts(sector, [&](int next) {
      const int other = zones_[next];
      const double price = std::abs(next - sector) <= shape().width ? kLostBorder : kLostOverlap;
      cost += contacts_[Pair(own, other)]-- <= needs_[Pair(own, other)] ? price : 0;
      cost -= ++contacts_[Pair(zone, other)] <= needs_[Pair(zone, other)] ? price : 0;
    });
    --bodies_[own].area;
    Claim(sector, zone);
    return cost;
  }

  double CoreSquared(const Body& body) const {
    const double radius = std::max(kCoreRadius / sector_side_, 1.5);
    return std::min(radius * radius, 0.7 * body.target / std::numbers::pi);
  }

  // What it costs a zone to hold this sector, but for its bonds.
  double Holding(int sector, Vec at, int zone) const {
    const Body& body = bodies_[zone];
    double cost = kPressure * (body.area - body.target) / (body.target + 4) + body.strain;
    shape().ForAround(sector, [&](int next) {
      if (zones_[next] == zone) return;
      const double face = zone == rock_ || zones_[next] == rock_ ? kRockFace : 1;
      cost += face * (toughness_[sector] + toughness_[next]) / 2;
    });
    if (zone == rock_) return cost;
    if ((at - body.core).Squared() <= CoreSquared(body)) cost -= kCore;
    const Vec arm = (at - body.centre) * std::sqrt(std::numbers::pi / body.target);
    return cost + kRoundness * arm.Squared() - (body.drift.x * arm.x + body.drift.y * arm.y);
  }

  void Sweep(double heat) {
    const bool backwards = random_.Chance(0.5);
    for (int i = 0; i < zones_.size(); ++i) {
      const int sector = backwards ? zones_.size() - 1 - i : i;
      const int own = zones_[sector];
      std::array<int, 4> others{};
      int count = 0;
      shape().ForSides(sector, [&](int next) {
        if (zones_[next] != own) others[count++] = zones_[next];
      });
      if (count == 0) continue;
      const auto inside = [&](int next) { return zones_[next] == own; };
      if (own != rock_ && (bodies_[own].area == 1 || !CanLeave(shape(), sector, inside))) continue;
      const int zone = others[random_.Below(count)];
      const Vec at = CellCentre(shape().At(sector));
      const double change = Holding(sector, at, zone) - Holding(sector, at, own);
      const double chance = random_.Unit();
      if (change + Give(sector, zone) > 3 * heat * chance * chance) Give(sector, own);
    }
  }

  // Finds the zones' centres, and sets those that lack contact drifting together. Returns how many
  // bonds lack it.
  int Steer() {
    for (Body& body : bodies_) {
      body.centre = body.drift = {};
      const double excess = (body.area - body.target) / (body.target + 4);
      body.strain = std::clamp(body.strain + kStrainStep * excess, -kMostStrain, kMostStrain);
    }
    for (int sector = 0; sector < zones_.size(); ++sector) {
      Body& body = bodies_[zones_[sector]];
      body.centre += CellCentre(shape().At(sector)) * (1.0 / body.area);
    }
    std::vector<double> best(bodies_.size(), -1e9);
    for (int sector = 0; sector < zones_.size(); ++sector) {
      const int zone = zones_[sector];
      const Vec at = CellCentre(shape().At(sector));
      const double merit =
          CountAround(shape(), sector, [&](int next) { return zones_[next] == zone; }) -
          0.3 * (at - bodies_[zone].centre).Length();
      if (merit > best[zone]) bodies_[zone].core = at;
      best[zone] = std::max(best[zone], merit);
    }
    for (Body& body : bodies_) {
      const bool roomy = body.target * sector_side_ * sector_side_ >= kLeastHub;
      if (2 * body.bonds <= rock_ || body.bonds <= 2 || !roomy) continue;
      const Vec middle = Vec{1, 1} * (shape().width / 2.0);
      body.drift = (middle - body.centre) * (kHubGrip / std::sqrt(body.target));
    }
    int lacking = 0;
    for (Bond& bond : bonds_) {
      const bool lacks =
          contacts_[Pair(bond.from, bond.to)] < 0.7 * needs_[Pair(bond.from, bond.to)];
      lacking += lacks ? 1 : 0;
      bond.grip = lacks ? std::min(bond.grip + kGripStep, kMostGrip) : bond.grip * 0.9;
      const Vec way = bodies_[bond.to].centre - bodies_[bond.from].centre;
      const Vec pull = way * (bond.grip / std::max(way.Length(), 1.0));
      bodies_[bond.from].drift += pull;
      bodies_[bond.to].drift += pull * -1;
    }
    return lacking;
  }

  std::vector<Sectors> Levels() const {
    const Shape level = {shape().width, shape().height};
    std::vector<Sectors> levels(shape().levels);
    for (Sectors& sectors : levels) {
      sectors.size = sector_side_;
      sectors.zones = Grid<int>(level);
      sectors.chained = Grid<uint8_t>(level);
    }
    for (int sector = 0; sector < zones_.size(); ++sector) {
      Sectors& sectors = levels[sector / level.cells()];
      const int zone = zones_[sector];
      sectors.zones[sector % level.cells()] = zone == rock_ ? kNone : zone;
      // Later repairs must take nothing from a small zone, and leave a short border as it is.
      sectors.chained[sector % level.cells()] =
          bodies_[zone].target < kSectorsPerZone / 2.0 ? 1 : 0;
      shape().ForSides(sector, [&](int next) {
        const Point pair = Pair(zone, zones_[next]);
        if (contacts_[pair] <= needs_[pair] + 1 && needs_[pair] > 0)
          sectors.chained[sector % level.cells()] = 1;
      });
    }
    return levels;
  }

  const ZonePlan& plan_;
  Random& random_;
  int rock_;  // The number after the last zone's.
  std::vector<Body> bodies_;
  std::vector<Bond> bonds_;
  Grid<double> needs_;  // By pair of zones.
  Grid<int> contacts_;
  Grid<int> zones_;
  std::vector<double> toughness_;
  double sector_side_ = 1;
};

}  // namespace

std::vector<Sectors> GrowMosaic(const ZonePlan& plan, Random& random) {
  return Mosaic(plan, random).Make();
}

}  // namespace mapwright::strategy
