#include <algorithm>
#include <array>

#include "stages/geometry/graph.h"
#include "stages/geometry/grid.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/ring/ring.h"

namespace mapwright::strategy {
namespace {

struct Outer {
  int zone = 0;
  int level = 0;
};

template <typename Test>
bool HasFeature(const v1::Graph::Node& node, Test test) {
  return std::any_of(node.features().begin(), node.features().end(), test);
}

// Merging leaves one town where each player had one, so each must have a nearer one.
bool HoldsNearestTown(const v1::Graph& graph, const v1::Profile& profile, int zone) {
  const auto is_major = [&](const v1::Graph::Feature& feature) {
    const v1::Profile::Kind* kind = Named(profile.kinds(), feature.kind());
    return kind != nullptr && kind->major();
  };
  return HasFeature(graph.nodes(zone), is_major) &&
         std::none_of(graph.nodes().begin(), graph.nodes().end(),
                      [&](const v1::Graph::Node& other) {
                        return !other.start() && other.level() < graph.nodes(zone).level() &&
                               HasFeature(other, is_major);
                      });
}

void Merge(const v1::Graph::Node& node, int copies, RingZone& zone) {
  if (zone.merged) return;
  zone.merged = true;
  // The paper stops at three copies' area; beyond five players their mines need more.
  zone.size *= IsWater(node.kind()) || zone.z == 1
                   ? copies
                   : std::max(std::min(copies, 3) * 0.9, copies * 0.6);
}

// The zone's neighbour towards the start, or -1.
int ParentOf(const v1::Graph& graph, int zone) {
  for (const v1::Graph::Edge& edge : graph.edges()) {
    if (edge.to() == zone) return edge.from();
  }
  return -1;
}

}  // namespace

bool JoinOuters(const v1::Graph& graph, const v1::Profile& profile, int copies, Random& random,
                Ring& ring) {
  ring = {copies, {}, {}, {}};
  std::vector<Outer> outers;
  for (const v1::Graph::Node& node : graph.nodes()) {
    RingZone zone = {
        .start = node.start(),
        .sea = node.kind() == "sea",
        .apart = HasFeature(node, [](const auto& f) { return f.kind() == "teleport"; }),
        .z = node.z(),
        .size = node.size() > 0 ? node.size() : 1,
        .at = {}};
    for (const v1::Graph::Feature& feature : node.features()) {
      if (feature.kind() != "outer") continue;
      if (feature.value() == "centre" && !node.start()) {
        Merge(node, copies, zone);
      } else {
        outers.push_back({Count(ring.zones), feature.level()});
      }
    }
    ring.zones.push_back(zone);
  }
  for (const v1::Graph::Edge& edge : graph.edges())
    ring.links.push_back({edge.from(), edge.to(), edge.level()});

  random.Shuffle(outers);
  while (!outers.empty()) {
    const Outer outer = outers.back();
    outers.pop_back();
    const v1::Graph::Node& node = graph.nodes(outer.zone);
    RingZone& zone = ring.zones[outer.zone];
    if (zone.merged) continue;
    const int parent = ParentOf(graph, outer.zone);
    const auto partner = std::find_if(outers.begin(), outers.end(), [&](const Outer& other) {
      return other.zone != outer.zone && ring.zones[other.zone].z == zone.z &&
             !ring.zones[other.zone].merged;
    });
    const bool centre_free =
        std::none_of(ring.zones.begin(), ring.zones.end(),
                     [&](const RingZone& other) { return other.merged && other.z == zone.z; });
    const bool buffer = node.kind() != "local" && !node.start();
    const bool unlinked =
        std::none_of(ring.links.begin(), ring.links.end(), [&](const RingLink& link) {
          return link.to_next && (link.from == outer.zone || link.to == outer.zone);
        });
    const std::array weights = {
        buffer && centre_free && unlinked && !zone.apart &&
                !HoldsNearestTown(graph, profile, outer.zone)
            ? 2.0
            : 0.0,
        buffer && parent >= 0 && !ring.zones[parent].merged ? 1.2 : 0.0,
        !zone.apart && !IsWater(node.kind()) && (zone.z == 0 || copies > 2) ? 0.8 : 0.0,
        partner != outers.end() ? 0.5 : 0.0,
    };
    const int way = random.Roulette(weights);
    if (weights[way] == 0) return false;
    if (way == 0) {
      Merge(node, copies, zone);
    } else if (way == 1) {
      zone.shared = true;
      ring.links.push_back({outer.zone, parent, outer.level, true});
    } else if (way == 2) {
      ring.links.push_back({outer.zone, outer.zone, outer.level, true});
    } else {
      ring.links.push_back(
          {outer.zone, partner->zone, std::max(outer.level, partner->level), true});
      outers.erase(partner);
    }
  }
  return true;
}

}  // namespace mapwright::strategy
