#include "stages/strategy/project/project.h"

#include <algorithm>
#include <optional>
#include <set>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/geometry/area.h"
#include "stages/geometry/raster.h"
#include "stages/strategy/model/profile.h"
#include "stages/strategy/model/symbols.h"
#include "stages/strategy/model/topology.h"
#include "stages/strategy/project/borders.h"
#include "stages/strategy/project/carving.h"
#include "stages/strategy/project/links.h"
#include "stages/strategy/project/sectors.h"
#include "stages/strategy/project/template_zones.h"
#include "stages/strategy/project/terrain.h"

namespace mapwright::strategy {
namespace {

// Drafts in which every planned border must be one, and then those that may use teleporters.
constexpr int kStrictDrafts = 60;
constexpr int kLenientDrafts = 8;
// Of this many sound drafts the fairest is kept, unless an earlier one is fair enough.
constexpr int kSoundDrafts = 3;
constexpr int kPatientDrafts = 10;
// After so many failed drafts, all else gives way to links that touch.
constexpr double kFailuresToFullUrgency = 8;

// Unfairness is in about steps by which corresponding distances differ.
constexpr double kFairEnough = 1.3;
constexpr double kPerAreaSpread = 5;
constexpr double kPerUnplannedTeleport = 10;
constexpr double kPerNeedlessNetwork = 3;
constexpr double kPerStartAtTheEdge = 3;

struct Draft {
  Embedding embedding;
  Regions regions;
  Grid<int> open;
  LinkSites sites;
};

// The box around a feature, with open ground on two sides.
Point BoxOf(const ZonePlan& plan, const v1::Graph::Feature& feature) {
  const Footprint footprint =
      FootprintOf(Named(plan.profile->kinds(), feature.kind())->forms(0).footprint());
  return footprint.high - footprint.low + Point{2, 2};
}

// The open cells that each zone's features and links take.
std::vector<int> CellsNeeded(const ZonePlan& plan) {
  constexpr int kCellsPerLink = 12;
  std::vector<int> needs(plan.zones.size());
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    for (const v1::Graph::Feature& feature : plan.graph->nodes(zone).features()) {
      const Point box = BoxOf(plan, feature);
      needs[zone] += (box.x + 1) * (box.y + 1) * 5 / 4;
    }
  }
  for (const Edge& edge : plan.edges) {
    const bool buildings = edge.teleport || plan.zones[edge.from].z != plan.zones[edge.to].z;
    for (const int zone : {edge.from, edge.to})
      needs[zone] += kCellsPerLink * (buildings && edge.network == 0 ? 2 : 1);
  }
  return needs;
}

// An error unless each zone can hold its features, with open ground around each. A zone that cannot
// is given a greater size, with its copies, for the next draft.
absl::Status CheckRoom(ZonePlan& plan, const Grid<int>& open) {
  const double growth = IsDrawnTemplate(plan) ? 1.15 : 1.03;
  constexpr int kLeastPlaces = 10;
  std::vector<int> spare = CellsNeeded(plan);
  std::vector<Point> largest(plan.zones.size());
  std::vector<int> places(plan.zones.size());
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    spare[zone] = -spare[zone];
    for (const v1::Graph::Feature& feature : plan.graph->nodes(zone).features()) {
      const Point box = BoxOf(plan, feature);
      largest[zone] = {std::max(largest[zone].x, box.x), std::max(largest[zone].y, box.y)};
    }
  }
  for (int cell = 0; cell < open.size(); ++cell) {
    const int zone = open[cell];
    if (zone == kNone) continue;
    ++spare[zone];
    if (places[zone] >= kLeastPlaces) continue;
    const Point at = plan.shape.At(cell);
    places[zone] +=
        AllInBox(plan.shape, at, at + largest[zone], [&](int next) { return open[next] == zone; })
            ? 1
            : 0;
  }
  for (int zone = 0; zone < Count(plan.zones); ++zone) {
    if (spare[zone] < 0 || places[zone] < kLeastPlaces) {
      for (const int copy : plan.zone_groups[plan.zones[zone].group])
        plan.zones[copy].size *= growth;
      const std::string& name = plan.graph->nodes(zone).name();
      return Unlucky(
          "zone ", name.empty() ? Cat(zone) : name,
          " is too small for its features and links; give it a greater size, or use a larger map");
    }
  }
  return absl::OkStatus();
}

absl::Status DrawBorders(ZonePlan& plan, Draft& draft, bool strict, Random& random) {
  if (!draft.regions.WidenStrips()) return Unlucky("a strip of terrain stays one cell wide");
  draft.open = OpenCells(draft.regions);
  MW_RETURN_IF_ERROR(CheckRoom(plan, draft.open));
  MW_ASSIGN_OR_RETURN(draft.sites,
                      SiteLinks(draft.regions, draft.open, draft.embedding, strict, random));
  return absl::OkStatus();
}

absl::StatusOr<Draft> MakeDraft(ZonePlan& plan, bool strict, double urgency, Random& random) {
  Embedding embedding =
      StretchOverMap(plan, SammonMap(plan, SplitIntoCycles(plan, random), random), random);
  Sectors sectors = FitToMap(plan, embedding, urgency, random);
  ChainLinkedZones(plan, embedding, sectors);
  Grid<uint8_t> pinned;
  Grid<int> zones = VoronoiPartition(plan, sectors, random, pinned);
  Draft draft = {std::move(embedding), Regions(plan, std::move(zones), std::move(pinned)), {}, {}};
  draft.regions.Smooth();
  CarveSea(draft.regions, random);
  draft.regions.MendPieces();
  draft.regions.EqualiseAreas(random);
  draft.regions.Smooth();
  CarveCaves(draft.embedding, draft.regions, random);
  MW_RETURN_IF_ERROR(DrawBorders(plan, draft, strict, random));

  bool harbours = false;
  for (int i = 0; i < Count(plan.edges); ++i) {
    const Edge& edge = plan.edges[i];
    if (draft.sites.links[i].kind != "harbour" || (plan.turns > 1 && edge.seat > 0)) continue;
    const bool from_water = plan.zones[edge.from].water;
    CarveShore(draft.sites.links[i].from, from_water ? edge.to : edge.from,
               from_water ? edge.from : edge.to, draft.regions);
    harbours = true;
  }
  if (harbours) MW_RETURN_IF_ERROR(DrawBorders(plan, draft, strict, random));
  return draft;
}

double AreaSpread(const Draft& draft) {
  const std::vector<int> areas = draft.regions.Areas();
  double worst = 0;
  for (const std::vector<int>& group : draft.regions.plan().zone_groups) {
    std::vector<double> own;
    own.reserve(group.size());
    for (const int zone : group) own.push_back(areas[zone]);
    worst = std::max(worst, Spread(own));
  }
  return worst;
}

// The networks of teleports that join two zones with a common border.
std::set<int> NeedlessNetworks(const Regions& regions) {
  const ZonePlan& plan = regions.plan();
  std::set<int> needless;
  if (std::none_of(plan.edges.begin(), plan.edges.end(),
                   [](const Edge& edge) { return edge.network > 0; }))
    return needless;
  const Grid<uint8_t> touching = regions.Touching();
  for (const Edge& edge : plan.edges) {
    for (const Edge& other : plan.edges) {
      if (edge.network > 0 && other.network == edge.network && touching[{edge.from, other.to}] != 0)
        needless.insert(edge.network);
    }
  }
  return needless;
}

// The start zones that have next to no room for a home at the least margin from the map's edge.
int StartsAtTheEdge(const Draft& draft) {
  constexpr int kLeastPlaces = 12;
  constexpr int kHomeReach = 3;
  const ZonePlan& plan = draft.regions.plan();
  // The homes of a mirror map must shift until they match.
  const int margin = plan.LeastMargin() + (plan.turns > 1 ? 2 : 0);
  std::vector<int> places(plan.zones.size());
  for (const int cell : Clearings(draft.open, kHomeReach) & Inland(plan.shape, margin))
    ++places[draft.open[cell]];
  return static_cast<int>(std::count_if(plan.starts.begin(), plan.starts.end(),
                                        [&](int zone) { return places[zone] < kLeastPlaces; }));
}

double Unfairness(const Draft& draft) {
  return draft.sites.misfit + kPerAreaSpread * AreaSpread(draft) +
         kPerUnplannedTeleport * draft.sites.unplanned +
         kPerNeedlessNetwork * Count(NeedlessNetworks(draft.regions)) +
         kPerStartAtTheEdge * StartsAtTheEdge(draft);
}

struct Choice {
  std::optional<Draft> best;
  double unfairness = 0;
  int drafts = 0;
};

// Makes drafts until one is fair enough or there are enough to choose from. A draft that lacks more
// than even distances does not count towards those. The error is that of the last draft.
absl::StatusOr<Choice> ChooseDraft(ZonePlan& plan, Random& random) {
  Choice choice;
  absl::Status failure;
  int failures = 0;
  int sound = 0;
  const auto is_done = [&] {
    if (choice.drafts == kStrictDrafts + kLenientDrafts || sound == kSoundDrafts) return true;
    return choice.best && (choice.unfairness <= kFairEnough ||
                           (choice.drafts >= kPatientDrafts && choice.best->sites.unplanned == 0));
  };
  for (; !is_done(); ++choice.drafts) {
    // A mirror map cannot have a teleport in place of a gate.
    const bool strict = choice.drafts < kStrictDrafts || plan.turns > 1;
    const double urgency = std::min(1.0, failures / kFailuresToFullUrgency);
    absl::StatusOr<Draft> draft = MakeDraft(plan, strict, urgency, random);
    if (!draft.ok()) {
      failure = draft.status();
      ++failures;
      continue;
    }
    const double unfairness = Unfairness(*draft);
    sound += strict && unfairness < draft->sites.misfit + kPerStartAtTheEdge ? 1 : 0;
    if (choice.best && unfairness >= choice.unfairness) continue;
    choice.best = *std::move(draft);
    choice.unfairness = unfairness;
  }
  if (!choice.best) return failure;
  return choice;
}

// What no drawing can help: a planar graph has at most 3V - 6 pairs of neighbours.
absl::Status CheckChannels(const ZonePlan& plan) {
  std::set<std::pair<int, int>> pairs;
  std::set<int> networks;
  int needed = 0;
  for (const Edge& edge : plan.edges) {
    if (edge.teleport && edge.network > 0) networks.insert(edge.network);
    needed += edge.teleport && edge.network <= 0 ? 1 : 0;
    if (!edge.teleport && plan.zones[edge.from].z + plan.zones[edge.to].z == 0)
      pairs.insert(std::minmax(edge.from, edge.to));
  }
  needed += Count(networks) + std::max(0, Count(pairs) - std::max(1, 3 * Count(plan.zones) - 6));
  if (needed <= ChannelCount(*plan.profile)) return absl::OkStatus();
  return BadInput("the zone graph needs at least ", needed,
                  " kinds of monolith or other teleporter, and the game has ",
                  ChannelCount(*plan.profile), "; remove links that cross");
}

absl::Status CheckTeleportsAreNeeded(const ZonePlan& plan) {
  for (const Edge& gate : plan.edges) {
    for (const Edge& first : plan.edges) {
      if (gate.teleport || !first.teleport || (first.from != gate.from && first.to != gate.from))
        continue;
      for (const Edge& second : plan.edges) {
        const bool joined =
            &second == &first || (first.network > 0 && second.network == first.network);
        if (joined && (second.from == gate.to || second.to == gate.to)) {
          return BadInput("zones ", gate.from, " and ", gate.to,
                          " have both a gate and a teleport between them; remove one");
        }
      }
    }
  }
  return absl::OkStatus();
}

v1::Partition ToLayer(const Draft& draft, const Grid<int>& terrain) {
  const Shape& shape = draft.regions.shape();
  Grid<int> zones(shape);
  Grid<char> cells(shape);
  for (int cell = 0; cell < shape.cells(); ++cell) {
    zones[cell] = draft.regions.zone(cell);
    cells[cell] = zones[cell] == kNone        ? symbol::kRock
                  : draft.open[cell] == kNone ? symbol::kWall
                                              : symbol::kOpen;
  }
  v1::Partition layer;
  for (const LinkSite& site : draft.sites.links) {
    v1::Partition::Link& link = *layer.add_links();
    link.set_kind(site.kind);
    *link.mutable_from() = ToPosition(shape.At(site.from));
    *link.mutable_to() = ToPosition(shape.At(site.to));
    link.set_channel(site.channel);
    if (site.kind == "gate" || site.kind == "harbour") cells[site.from] = symbol::kGap;
  }
  for (const Vertex& source : draft.embedding.vertices) {
    v1::Partition::Vertex& vertex = *layer.add_vertices();
    vertex.set_zone(source.zone);
    vertex.set_x(source.at.x);
    vertex.set_y(source.at.y);
  }
  *layer.mutable_zones() = WriteNumbers(zones);
  *layer.mutable_terrain() = WriteNumbers(terrain);
  *layer.mutable_cells() = WriteSymbols(cells);
  return layer;
}

void Score(const Choice& choice, Scores& scores) {
  scores.Set("score", 1 / (1 + choice.unfairness));
  scores.Set("area_spread", AreaSpread(*choice.best));
  scores.Set("gate_misfit", choice.best->sites.misfit);
  scores.Set("unplanned_teleports", choice.best->sites.unplanned);
  scores.Set("drafts", choice.drafts);
}

// A template's graph need not be planar, so any draft may use teleporters, as the game does.
absl::StatusOr<v1::Partition> ProjectTemplate(ZonePlan plan, Random& random, Scores& scores) {
  SizeInCells(CellsNeeded(plan), plan);
  Choice choice;
  absl::Status failure;
  int sound = 0;
  const auto is_done = [&] {
    if (choice.drafts == kPatientDrafts || sound == 2 * kSoundDrafts) return true;
    return choice.best && choice.best->sites.unplanned == 0 &&
           (sound >= kSoundDrafts || choice.unfairness <= kFairEnough);
  };
  for (; !is_done(); ++choice.drafts) {
    Regions regions = GrowRegions(plan, random);
    Draft draft = {CentresOf(regions), std::move(regions), {}, {}};
    failure = DrawBorders(plan, draft, /*strict=*/false, random);
    if (!failure.ok()) continue;
    ++sound;
    const double unfairness = Unfairness(draft);
    if (choice.best && unfairness >= choice.unfairness) continue;
    choice.best = std::move(draft);
    choice.unfairness = unfairness;
  }
  if (!choice.best) return failure;
  Score(choice, scores);
  Draft& best = *choice.best;
  OpenWideLinks(best.regions, best.sites.links, best.open);
  return ToLayer(best, ChooseTerrain(best.regions, random));
}

}  // namespace

absl::StatusOr<v1::Partition> Project(const v1::Map& map, const v1::ProjectOptions& /*options*/,
                                      Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(ZonePlan plan, ReadPlan(map.lml(), map.mlml().graph()));
  MW_RETURN_IF_ERROR(CheckChannels(plan));
  if (plan.graph->twin_levels()) {
    MW_ASSIGN_OR_RETURN(const ZonePlan first, FirstLevelOf(plan));
    if (!IsDrawnTemplate(plan))
      return BadInput("twin levels need a template's zones, with x and y");
    MW_ASSIGN_OR_RETURN(const v1::Partition level, ProjectTemplate(first, random, scores));
    return WithTwinLevel(plan, level);
  }
  if (IsDrawnTemplate(plan)) return ProjectTemplate(plan, random, scores);
  MW_RETURN_IF_ERROR(CheckTeleportsAreNeeded(plan));
  MW_ASSIGN_OR_RETURN(const Choice choice, ChooseDraft(plan, random));
  const Draft& best = *choice.best;
  Score(choice, scores);
  if (const int needless = Count(NeedlessNetworks(best.regions)); needless > 0) {
    scores.Miss({"teleports between distant zones",
                 Cat(Counted(needless, "network"), " between zones that share a border"),
                 "try fewer --teleports, a larger --size or a lower --zone-size"});
  }
  return ToLayer(best, ChooseTerrain(best.regions, random));
}

}  // namespace mapwright::strategy
