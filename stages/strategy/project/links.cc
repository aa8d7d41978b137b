#include "stages/strategy/project/links.h"

#include <algorithm>
#include <map>

#include "stages/core/status.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/model/topology.h"
#include "stages/strategy/project/borders.h"
#include "stages/strategy/project/spots.h"

namespace mapwright::strategy {
namespace {

constexpr int kMostCandidates = 60;

std::pair<int, int> Ordered(int a, int b) { return {std::min(a, b), std::max(a, b)}; }

Vec MeanOf(const std::vector<Point>& points) {
  Vec sum;
  for (const Point point : points) sum += {point.x + 0.5, point.y + 0.5};
  return sum * (1.0 / Count(points));
}

class Siter {
 public:
  Siter(const Regions& regions, const Grid<int>& open, const Embedding& embedding, Random& random)
      : regions_(regions),
        plan_(regions.plan()),
        open_(open),
        embedding_(embedding),
        random_(random),
        cells_(plan_.zones.size()),
        ends_(plan_.edges.size()) {
    sites_.links.resize(plan_.edges.size());
    bool shores = false;
    for (int cell = 0; cell < open.size(); ++cell) shores = shores || regions.IsShore(cell);
    for (int cell = 0; cell < open.size(); ++cell) {
      if (open[cell] != kNone) {
        cells_[open[cell]].push_back(plan_.shape.At(cell));
      } else if (regions.region(cell) != kNone && !regions.IsWater(cell)) {
        FindGap(plan_.shape.At(cell), shores);
      }
    }
  }

  absl::StatusOr<LinkSites> Site(bool strict) {
    std::vector<Vec> centres;
    for (const std::vector<Point>& cells : cells_) {
      if (cells.empty()) return Unlucky("zone ", Count(centres), " has no room on the map");
      centres.push_back(MeanOf(cells));
    }
    MW_RETURN_IF_ERROR(ChooseKinds(strict));
    MW_RETURN_IF_ERROR(AddSpots());
    const std::optional<double> misfit = ArrangeSpots(plan_, centres, spots_);
    if (!misfit) return Unlucky("a zone has no room to keep its links apart");
    sites_.misfit = *misfit;
    for (int i = 0; i < Count(plan_.edges); ++i) {
      const auto cell_in = [&](int spot, int zone) {
        return plan_.shape.Index({spots_[spot].at.x, spots_[spot].at.y, plan_.zones[zone].z});
      };
      sites_.links[i].from = cell_in(ends_[i].first, plan_.edges[i].from);
      sites_.links[i].to = cell_in(ends_[i].second, plan_.edges[i].to);
    }
    return std::move(sites_);
  }

 private:
  // A border cell between two zones' open cells. Its other two sides touch both zones, so they are
  // border too, and no third zone can touch it.
  void FindGap(Point at, bool shores) {
    for (const Point step : {Point{1, 0}, Point{0, 1}}) {
      const int a = open_.Get(at + step, kNone);
      const int b = open_.Get(at - step, kNone);
      if (a == kNone || b == kNone || a == b) continue;
      const bool wet = regions_.IsWater(plan_.shape.Index(at + step)) ||
                       regions_.IsWater(plan_.shape.Index(at - step));
      const bool roomy =
          open_.Get(at + step + step, kNone) == a && open_.Get(at - step - step, kNone) == b;
      if (!(wet && shores)) (roomy ? gaps_ : narrow_gaps_)[Ordered(a, b)].push_back(at);
    }
  }

  // The cells of a zone with two open cells all round; for stairs, on both levels.
  std::vector<Point> PlacesForPortals(int zone, int zone_beyond) {
    if (clear_.shape() != plan_.shape) {
      clear_ = Clearings(open_, 2);
      middles_ = Clearings(open_, 3);
    }
    std::vector<Point> found;
    for (const Point at : cells_[zone]) {
      const Point beyond = {at.x, at.y, plan_.zones[zone_beyond].z};
      if (clear_.Contains(at) && clear_.Contains(beyond) && open_[beyond] == zone_beyond)
        found.push_back(at);
    }
    random_.Shuffle(found);
    // Those by a border leave the middle of the zone to its town.
    std::stable_partition(found.begin(), found.end(),
                          [&](Point at) { return !middles_.Contains(at); });
    found.resize(std::min(Count(found), kMostCandidates));
    return found;
  }

  // On the first of twin levels, a link to a zone's copy has only one end.
  bool LeadsToTwin(const Edge& edge) const {
    return edge.from == edge.to && plan_.graph->twin_levels();
  }

  std::vector<Point> Candidates(const Edge& edge) {
    if (LeadsToTwin(edge)) return PlacesForPortals(edge.from, edge.from);
    const int from_z = plan_.zones[edge.from].z;
    if (from_z == plan_.zones[edge.to].z) {
      const std::pair<int, int> zones = Ordered(edge.from, edge.to);
      return gaps_.contains(zones) ? gaps_[zones] : narrow_gaps_[zones];
    }
    return from_z == 0 ? PlacesForPortals(edge.from, edge.to)
                       : PlacesForPortals(edge.to, edge.from);
  }

  absl::Status ChooseKinds(bool strict) {
    std::map<int, int> channel_of_network;
    int channels = 0;
    for (int i = 0; i < Count(plan_.edges); ++i) {
      const Edge& edge = plan_.edges[i];
      const Zone& from = plan_.zones[edge.from];
      const Zone& to = plan_.zones[edge.to];
      LinkSite& link = sites_.links[i];
      candidates_.push_back(edge.teleport ? std::vector<Point>() : Candidates(edge));
      if (!candidates_[i].empty()) {
        link.kind = from.z != to.z || LeadsToTwin(edge) ? "stairs"
                    : from.water || to.water            ? "harbour"
                                                        : "gate";
        continue;
      }
      if (!edge.teleport && (strict || from.water || to.water))
        return Unlucky("zones ", edge.from, " and ", edge.to, " do not touch");
      sites_.unplanned += edge.teleport ? 0 : 1;
      link.kind = "teleport";
      link.channel = edge.network > 0
                         ? channel_of_network.try_emplace(edge.network, channels).first->second
                         : channels;
      channels = std::max(channels, link.channel + 1);
    }
    if (channels <= ChannelCount(*plan_.profile)) return absl::OkStatus();
    return Unlucky("the zone graph needs ", channels,
                   " kinds of monolith or other teleporter, and the game has ",
                   ChannelCount(*plan_.profile), "; remove links that cross");
  }

  absl::StatusOr<int> TeleporterIn(int zone, int edge_index, int end) {
    const Edge& edge = plan_.edges[edge_index];
    const auto [entry, fresh] =
        teleporters_.try_emplace({zone, sites_.links[edge_index].channel}, Count(spots_));
    if (!fresh && (edge.from != edge.to || LeadsToTwin(edge))) return entry->second;
    entry->second = Count(spots_);
    std::vector<Point> candidates = PlacesForPortals(zone, zone);
    if (candidates.empty()) return Unlucky("zone ", zone, " has no room for a teleporter");
    const bool copies = plan_.zone_groups[plan_.zones[zone].group].size() > 1;
    // A network has one teleporter in a zone, however many of its edges end there.
    const int group = edge.network > 0 ? (Count(plan_.edges) + edge.group) * 2 * kMaxZones +
                                             plan_.zones[zone].group
                                       : edge.group * 2 + end;
    const Vec wish = MeanOf({candidates[0]});
    spots_.push_back({{zone},
                      std::move(candidates),
                      group,
                      edge.network > 0 && copies ? plan_.zones[zone].seat : edge.seat,
                      true,
                      wish,
                      {}});
    return entry->second;
  }

  absl::Status AddSpots() {
    for (int i = 0; i < Count(plan_.edges); ++i) {
      const Edge& edge = plan_.edges[i];
      const std::string& kind = sites_.links[i].kind;
      if (kind == "teleport") {
        MW_ASSIGN_OR_RETURN(ends_[i].first, TeleporterIn(edge.from, i, 0));
        MW_ASSIGN_OR_RETURN(ends_[i].second, TeleporterIn(edge.to, i, 1));
        continue;
      }
      const Vec middle = (embedding_.vertices[embedding_.links[i].first].at +
                          embedding_.vertices[embedding_.links[i].second].at) *
                         0.5;
      ends_[i] = {Count(spots_), Count(spots_)};
      spots_.push_back(
          {LeadsToTwin(edge) ? std::vector{edge.from} : std::vector{edge.from, edge.to},
           std::move(candidates_[i]),
           edge.group * 2,
           edge.seat,
           kind == "stairs",
           middle,
           {}});
    }
    return absl::OkStatus();
  }

  const Regions& regions_;
  const ZonePlan& plan_;
  const Grid<int>& open_;
  const Embedding& embedding_;
  Random& random_;
  std::vector<std::vector<Point>> cells_;
  Area clear_;  // Both are worked out when first needed.
  Area middles_;
  std::map<std::pair<int, int>, std::vector<Point>> gaps_;
  std::map<std::pair<int, int>, std::vector<Point>> narrow_gaps_;  // With one open cell on a side.
  std::vector<std::vector<Point>> candidates_;
  std::map<std::pair<int, int>, int> teleporters_;  // By zone and channel.
  std::vector<Spot> spots_;
  std::vector<std::pair<int, int>> ends_;  // Each edge's spots.
  LinkSites sites_;
};

}  // namespace

absl::StatusOr<LinkSites> SiteLinks(const Regions& regions, const Grid<int>& open,
                                    const Embedding& embedding, bool strict, Random& random) {
  return Siter(regions, open, embedding, random).Site(strict);
}

}  // namespace mapwright::strategy
