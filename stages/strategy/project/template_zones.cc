#include "stages/strategy/project/template_zones.h"

#include <algorithm>
#include <set>

#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/model/topology.h"
#include "stages/strategy/project/mosaic.h"
#include "stages/strategy/twins/twins.h"

namespace mapwright::strategy {
namespace {

constexpr int kLandingReach = 3;  // Stairs need two open cells all round, inside the border.

Groups Below(Groups groups, int count) {
  for (std::vector<int>& group : groups)
    std::erase_if(group, [&](int one) { return one >= count; });
  return groups;
}

// Gives two zones on different levels the box in which they overlap best, away from other stairs.
void ClearLanding(int from, int to, std::vector<Point>& landings, Regions& regions) {
  const Shape& shape = regions.shape();
  const int level = shape.width * shape.height;
  const bool down = regions.plan().zones[from].z == 0;
  const int above = down ? from : to;
  const int below = down ? to : from;
  constexpr int kWhole = 2 * (2 * kLandingReach + 1) * (2 * kLandingReach + 1);
  Point best;
  int most = kWhole / 2;
  for (int y = kLandingReach; y < shape.height - kLandingReach && most < kWhole; y += 2) {
    for (int x = kLandingReach; x < shape.width - kLandingReach; x += 2) {
      const Point at = {x, y};
      const auto near = [&](Point other) { return KingDistance(at, other) <= 2 * kLandingReach; };
      const int cell = shape.Index(at);
      if (regions.region(cell) != above || regions.region(cell + level) != below ||
          std::any_of(landings.begin(), landings.end(), near))
        continue;
      int own = 0;
      ForNear(shape, at, kLandingReach, [&](int next) {
        own += (regions.region(next) == above ? 1 : 0) +
               (regions.region(next + level) == below ? 1 : 0);
      });
      if (own > most) best = at;
      most = std::max(most, own);
    }
  }
  if (most == kWhole / 2) return;
  landings.push_back(best);
  ForNear(shape, best, kLandingReach, [&](int cell) {
    regions.Set(cell, above);
    regions.Set(cell + level, below);
  });
}

v1::Raster Twice(v1::Raster raster) {
  raster.mutable_rows()->MergeFrom(v1::Raster(raster).rows());
  raster.set_levels(2);
  return raster;
}

}  // namespace

bool IsDrawnTemplate(const ZonePlan& plan) {
  return plan.turns == 1 && plan.graph->nodes(0).has_stock() &&
         std::all_of(plan.zones.begin(), plan.zones.end(),
                     [](const Zone& zone) { return zone.hint && !zone.water; });
}

absl::StatusOr<ZonePlan> FirstLevelOf(const ZonePlan& plan) {
  MW_RETURN_IF_ERROR(CheckTwinLevels(plan));
  ZonePlan first = plan;
  const int zones = Count(plan.zones) / 2;
  first.shape.levels = 1;
  first.zones.resize(zones);
  std::erase_if(first.edges, [&](const Edge& edge) { return edge.from >= zones; });
  for (Edge& edge : first.edges) edge.to = edge.to >= zones ? edge.from : edge.to;
  first.zone_groups = Below(plan.zone_groups, zones);
  first.edge_groups = Below(plan.edge_groups, Count(first.edges));
  return first;
}

absl::StatusOr<v1::Partition> WithTwinLevel(const ZonePlan& plan, const v1::Partition& first) {
  const int half = Count(plan.zones) / 2;
  v1::Partition both = first;
  MW_ASSIGN_OR_RETURN(const Grid<int> upper, ReadNumbers(first.zones(), "partition.zones", half));
  Grid<int> zones(plan.shape);
  for (int cell = 0; cell < upper.size(); ++cell) {
    zones[cell] = upper[cell];
    zones[cell + upper.size()] = upper[cell] + half;
  }
  *both.mutable_zones() = WriteNumbers(zones);
  *both.mutable_terrain() = Twice(first.terrain());
  *both.mutable_cells() = Twice(first.cells());
  // A teleport and its copy take adjacent channels, whose forms have the same footprint.
  int channels = 0;
  const auto tune = [&](v1::Partition::Link& link) {
    if (link.kind() == "teleport") link.set_channel(channels++);
  };
  for (int i = 0; i < first.links_size(); ++i) {
    if (plan.edges[i].to >= half) continue;
    tune(*both.mutable_links(i));
    v1::Partition::Link& copy = *both.add_links() = first.links(i);
    tune(copy);
    copy.mutable_from()->set_z(1);
    copy.mutable_to()->set_z(1);
  }
  for (int i = 0; i < first.links_size(); ++i) {
    if (plan.edges[i].to < half || plan.edges[i].to == plan.edges[i].from + half) continue;
    for (const int end : {0, 1}) {
      v1::Partition::Link& link = *both.mutable_links(i + end);
      tune(link);
      *link.mutable_to() = first.links(i + 1 - end).from();
      link.mutable_to()->set_z(1);
    }
    ++i;
  }
  for (int i = 0; i < first.links_size(); ++i) {
    if (plan.edges[i].to != plan.edges[i].from + half) continue;
    tune(*both.mutable_links(i));
    both.mutable_links(i)->mutable_to()->set_z(1);
  }
  if (channels <= ChannelCount(*plan.profile)) return both;
  return Unlucky("the two levels need ", channels, " kinds of monolith, and the game has ",
                 ChannelCount(*plan.profile));
}

void SizeInCells(std::vector<int> needs, ZonePlan& plan) {
  constexpr int kRounds = 12;
  constexpr int kCellsForBorder = 70;
  constexpr double kRoomForTreasure = 1.5;
  // A zone with more neighbours than fit around it must reach out to them.
  constexpr int kEasyLinks = 3;
  constexpr double kArmShare = 0.1;  // Of the mean zone.
  const double level = plan.shape.width * plan.shape.height;
  const double arm = kArmShare * plan.shape.cells() / Count(plan.zones);
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    std::set<int> neighbours;
    for (const Edge& edge : plan.edges) {
      if (!edge.teleport && (edge.from == zone || edge.to == zone))
        neighbours.insert(edge.from + edge.to - zone);
    }
    needs[zone] = static_cast<int>(kCellsForBorder + kRoomForTreasure * needs[zone] +
                                   arm * std::max(0, Count(neighbours) - kEasyLinks));
  }
  const auto cells_of = [&](int zone, double scale) {
    return std::max(scale * plan.zones[zone].size, 1.0 * needs[zone]);
  };
  // The surface is filled, and the underground keeps the same scale.
  double scale = level;
  for (int round = 0; round < kRounds; ++round) {
    double surface = 0;
    for (int zone = 0; zone < Count(plan.zones); ++zone)
      surface += plan.zones[zone].z == 0 ? cells_of(zone, scale) : 0;
    scale *= level / surface;
  }
  for (int zone = 0; zone < Count(plan.zones); ++zone)
    plan.zones[zone].size = cells_of(zone, scale);
}

Regions GrowRegions(const ZonePlan& plan, Random& random) {
  const int level = plan.shape.width * plan.shape.height;
  const std::vector<Sectors> levels = GrowMosaic(plan, random);
  Grid<uint8_t> pinned;
  Grid<int> zones = VoronoiPartition(plan, levels[0], random, pinned);
  if (levels.size() > 1) {
    Grid<uint8_t> unused;
    const Grid<int> below = VoronoiPartition(plan, levels[1], random, unused);
    std::copy_n(below.begin(), level, zones.begin() + level);
  }
  Regions regions(plan, std::move(zones), std::move(pinned));
  regions.Smooth();
  regions.MendPieces();
  regions.EqualiseAreas(random);
  regions.Smooth();
  std::vector<Point> landings;
  for (const Edge& edge : plan.edges) {
    if (!edge.teleport && plan.zones[edge.from].z != plan.zones[edge.to].z)
      ClearLanding(edge.from, edge.to, landings, regions);
  }
  if (!landings.empty()) regions.MendPieces();
  return regions;
}

void OpenWideLinks(const Regions& regions, const std::vector<LinkSite>& sites, Grid<int>& open) {
  const ZonePlan& plan = regions.plan();
  const Shape& shape = plan.shape;
  Grid<uint8_t> beside_gate(shape);
  for (const LinkSite& site : sites)
    ForNear(shape, shape.At(site.from), 1, [&](int cell) { beside_gate[cell] = 1; });
  for (int i = 0; i < Count(plan.edges); ++i) {
    const Edge& edge = plan.edges[i];
    if (!plan.graph->edges(i).wide() || sites[i].kind != "gate" || plan.zones[edge.from].z != 0)
      continue;
    const auto foreign = [&](int cell) {
      return regions.zone(cell) != edge.from && regions.zone(cell) != edge.to;
    };
    std::vector<int> opened;
    for (int cell = 0; cell < shape.width * shape.height; ++cell) {
      if (open[cell] != kNone || foreign(cell) || beside_gate[cell] != 0 ||
          CountAround(shape, cell, foreign) > 0)
        continue;
      bool joined = false;
      shape.ForSides(cell, [&](int next) { joined = joined || open[next] == regions.zone(cell); });
      if (joined) opened.push_back(cell);
    }
    for (const int cell : opened) open[cell] = regions.zone(cell);
  }
}

Embedding CentresOf(const Regions& regions) {
  const std::vector<int> areas = regions.Areas();
  const Shape& shape = regions.shape();
  Embedding embedding;
  for (int zone = 0; zone < Count(areas); ++zone)
    embedding.vertices.push_back({zone, 1.0 * areas[zone] / (shape.width * shape.height), {}});
  for (int cell = 0; cell < shape.cells(); ++cell) {
    const int zone = regions.zone(cell);
    if (zone != kNone)
      embedding.vertices[zone].at += CellCentre(shape.At(cell)) * (1.0 / areas[zone]);
  }
  for (const Edge& edge : regions.plan().edges) embedding.links.emplace_back(edge.from, edge.to);
  return embedding;
}

}  // namespace mapwright::strategy
