#include "stages/dungeon/rooms/rooms.h"

#include <algorithm>
#include <utility>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/rooms/builtin_tiles.h"
#include "stages/dungeon/rooms/evolution.h"
#include "stages/dungeon/rooms/layer.h"
#include "stages/dungeon/rooms/stack.h"
#include "stages/dungeon/rooms/tile_set.h"
#include "stages/geometry/graph.h"

namespace mapwright::dungeon {
namespace {

// On all floors together, so that with their hallways they fit in one graph.
constexpr int kMaxRoomsInAll = 6000;
// Pieces times individuals, which bounds a search's memory at about 1 GB.
constexpr int kMaxGenes = 20'000'000;

int CountOf(Kind kind, const TileSet& set, const std::vector<Joint>& tree) {
  const auto is_kind = [&](const Joint& joint) { return set.tiles[joint.tile].kind == kind; };
  return static_cast<int>(std::count_if(tree.begin(), tree.end(), is_kind));
}

// The floors of the dungeon in --from, if there is one.
absl::StatusOr<std::vector<const v1::Rooms*>> EarlierFloors(const v1::RoomsOptions& options) {
  std::vector<const v1::Rooms*> floors;
  if (options.earlier().empty()) return floors;
  if (options.earlier_size() > 1) {
    return BadInput("--from holds ", options.earlier_size(), " maps; choose one with mw-best");
  }
  if (!options.earlier(0).has_rooms()) return BadInput("--from needs a map made by mw-rooms");
  floors.push_back(&options.earlier(0).rooms());
  for (const v1::Rooms& lower : floors[0]->lower_floors()) floors.push_back(&lower);
  if (Count(floors) > (options.has_floors() ? options.floors() : kMaxStoreys)) {
    return BadInput("the earlier dungeon already has ", floors.size(), " floors");
  }
  if (options.has_layout() && options.layout() != floors[0]->layout()) {
    return BadInput("the earlier dungeon has --layout ", floors[0]->layout(), ", which must stay");
  }
  return floors;
}

bool AllHaveCounts(const TileSet& set, Kind kind) {
  return std::all_of(set.Of(kind).begin(), set.Of(kind).end(),
                     [&](int tile) { return set.tiles[tile].count != kAnyCount; });
}

// Whether the tiles' own counts can be met, and fill the floor.
absl::Status CheckTileCounts(const TileSet& set, const Brief& brief) {
  const int events = set.CountsOf(Kind::kEvent);
  if (events > brief.events ||
      (events > 0 && events < brief.events && AllHaveCounts(set, Kind::kEvent))) {
    return BadInput("the counts of the event tiles add up to ", events, ", but the floor has ",
                    brief.events, " event rooms; change a count, --events or --rooms");
  }
  const int needed = 1 + brief.events + set.CountsOf(Kind::kRoom);
  if (needed > std::min(brief.rooms, brief.pieces)) {
    return BadInput("the tiles' counts need ", needed,
                    " rooms, with the start and the event rooms; raise ",
                    needed > brief.rooms ? "--rooms" : "--pieces", " or lower a count");
  }
  if (AllHaveCounts(set, Kind::kRoom) && brief.rooms != kNoLimit && needed < brief.rooms &&
      Count(brief.frozen) == 1) {
    return BadInput("every room tile has a count, which gives ", needed,
                    " rooms in all; use --rooms ", needed, ", or leave one tile without a count");
  }
  return absl::OkStatus();
}

absl::Status ReadCounts(const v1::RoomsOptions& options, TileSet& set, Brief& brief) {
  const int old_rooms = Count(brief.frozen) - CountOf(Kind::kHallway, set, brief.frozen);
  const int old_events = CountOf(Kind::kEvent, set, brief.frozen);
  if (options.has_pieces()) brief.pieces = options.pieces();
  if (options.has_rooms() || !options.has_pieces()) brief.rooms = options.rooms();
  if (!options.has_rooms() && !options.has_pieces() && old_rooms > 1) {
    brief.rooms = std::min(old_rooms + (old_rooms + 1) / 2, kMaxRooms);
  }
  if (brief.rooms < old_rooms || brief.pieces < Count(brief.frozen)) {
    return BadInput("the earlier dungeon already has ", old_rooms, " rooms in ",
                    brief.frozen.size(), " pieces; --rooms and --pieces count those too");
  }
  if (options.has_rooms() && brief.pieces < brief.rooms) {
    return BadInput("--rooms ", brief.rooms, " does not fit in --pieces ", brief.pieces);
  }

  const bool regions = brief.layout == Layout::kRegions;
  std::vector<int>& event_tiles = set.choices[static_cast<int>(Kind::kEvent)];
  if (regions) std::erase_if(event_tiles, [&](int i) { return set.tiles[i].door_count() < 2; });
  const int space = std::min(brief.rooms - old_rooms, brief.pieces - Count(brief.frozen));
  const int most = old_events + (event_tiles.empty() ? 0 : regions ? space / 2 : space);
  const int usual = AllHaveCounts(set, Kind::kEvent)
                        ? set.CountsOf(Kind::kEvent)
                        : std::max(std::clamp(std::min(brief.rooms, brief.pieces) / 10, 1, 3),
                                   set.CountsOf(Kind::kEvent));
  brief.events = options.has_events() ? options.events() : std::clamp(usual, old_events, most);
  if (brief.events < old_events) {
    return BadInput("the earlier dungeon already has ", old_events, " event rooms");
  }
  if (event_tiles.empty() &&
      (brief.events > most || (regions && brief.events == 0 && !options.has_events()))) {
    return BadInput("the tile set has no event tile", regions ? " with two or more doors" : "",
                    "; add one, or use --events ", old_events);
  }
  if (brief.events > most) {
    return BadInput("--events ", brief.events, " does not fit in a dungeon of this size (at most ",
                    most, regions ? ", since each needs a room behind it)" : ")");
  }
  const int most_population = kMaxGenes / std::min(2 * brief.rooms, brief.pieces);
  if (options.population() > most_population) {
    return BadInput("--population ", options.population(),
                    " takes too much memory for a dungeon of this size (at most ", most_population,
                    ")");
  }
  return CheckTileCounts(set, brief);
}

Weights WeightsOf(const v1::RoomsOptions& options) {
  return {.hallway = options.hallway_weight(),
          .hallway_cost = options.hallway_cost(),
          .cluster = options.cluster_weight(),
          .event = options.event_weight(),
          .variety = options.variety_weight(),
          .room = options.room_weight(),
          .loop = options.loop_weight(),
          .dead_end = options.dead_end_weight(),
          .region = options.region_weight(),
          .packing = options.packing_weight()};
}

// What is asked of each floor. With --from and more --floors, a new floor is as large as the first.
absl::StatusOr<std::vector<Brief>> BriefsOf(v1::RoomsOptions options, TileSet& set,
                                            Random& random) {
  MW_ASSIGN_OR_RETURN(const std::vector<const v1::Rooms*> earlier, EarlierFloors(options));
  std::vector<Brief> briefs(std::max(options.floors(), Count(earlier)));
  for (int z = 0; z < Count(briefs); ++z) {
    Brief& brief = briefs[z];
    if (z < Count(earlier)) {
      MW_ASSIGN_OR_RETURN(brief.frozen, ReadTree(*earlier[z], set));
    } else {
      brief.frozen = {{.tile = random.Pick(set.Of(Kind::kStart))}};
      if (z > 0 && briefs[0].rooms != kNoLimit) options.set_rooms(briefs[0].rooms);
    }
    MW_ASSIGN_OR_RETURN(brief.layout,
                        LayoutNamed(earlier.empty() ? options.layout() : earlier[0]->layout()));
    MW_RETURN_IF_ERROR(ReadCounts(options, set, brief));
    if (options.has_max_distance()) brief.max_distance = options.max_distance();
    brief.event_distance = options.has_event_distance() ? options.event_distance() : -1;
  }
  if (const int each = std::min(briefs[0].rooms, briefs[0].pieces);
      each * Count(briefs) > kMaxRoomsInAll) {
    return BadInput(briefs.size(), " floors of ", each, " rooms are past the limit of ",
                    kMaxRoomsInAll, " rooms in all");
  }
  return briefs;
}

// Adds one floor's figures to those of the floors above it.
void Report(const TileSet& set, const Evolved& evolved, const v1::Graph& graph, Scores& scores) {
  const int rooms = Count(evolved.tree) - CountOf(Kind::kHallway, set, evolved.tree);
  const Adjacency neighbours = NeighboursOf(graph);
  int dead_ends = 0;
  for (int node = 0; node < graph.nodes_size(); ++node) {
    if (node > 0 && graph.nodes(node).kind() != kAreaKinds[Area::kHallway] &&
        neighbours[node].size() == 1) {
      ++dead_ends;
    }
  }
  const auto add = [&](std::string_view name, double value) {
    scores.Set(name, scores.Get(name).value_or(0) + value);
  };
  add("score", evolved.verdict.fitness);
  add("founder_score", evolved.founder_fitness);
  add("count", rooms);
  add("events", CountOf(Kind::kEvent, set, evolved.tree));
  add("loops", CountLoops(graph));
  add("dead_ends", dead_ends);
  add("hallways", graph.nodes_size() - rooms);
  add("pieces", Count(evolved.tree));
  add("on_hallway", evolved.verdict.on_hallway);
  add("clustered", evolved.verdict.clustered);
  scores.Set("max_distance",
             std::max<double>(scores.Get("max_distance").value_or(0), evolved.max_distance));
}

void ReportMisses(const v1::RoomsOptions& options, const TileSet& set,
                  const std::vector<Evolved>& floors, Scores& scores) {
  int near = 0;
  for (const Evolved& floor : floors) near += floor.verdict.near_events;
  if (options.has_event_distance() && near > 0) {
    scores.Miss({Cat("--event-distance ", options.event_distance()),
                 Cat(Counted(near, "event room"), " nearer than that"),
                 "try more --rooms, a higher --max-distance or --layout spread"});
  }
  if (options.layout() != kLayoutNames[0] && scores.Get("events") == 0) {
    scores.Miss({Cat("--layout ", options.layout()), "one cluster, since there is no event room",
                 "try --events 1 or more"});
  }
  for (const Kind kind : {Kind::kRoom, Kind::kEvent}) {
    for (const int tile : set.Of(kind)) {
      const Blueprint& wanted = set.tiles[tile];
      if (wanted.count == kAnyCount) continue;
      const std::vector<Joint>& tree = floors[0].tree;
      const auto uses = std::count_if(tree.begin(), tree.end(),
                                      [&](const Joint& joint) { return joint.tile == tile; });
      if (uses <= wanted.count) continue;
      scores.Miss({Cat("count ", wanted.count, " of tile ", wanted.name),
                   Cat(uses, ", which the earlier dungeon has"), "leave out --from"});
    }
  }
}

}  // namespace

absl::StatusOr<v1::Rooms> EvolveRooms(const v1::Map& /*map*/, const v1::RoomsOptions& options,
                                      Random& random, Scores& scores) {
  const bool own_tiles = options.has_tiles() || options.has_tile_text();
  MW_ASSIGN_OR_RETURN(TileSet set, ParseTileSet(own_tiles ? options.tile_text() : BuiltinTiles()));
  for (Blueprint& tile : set.tiles) tile.own = own_tiles;
  MW_ASSIGN_OR_RETURN(const std::vector<Brief> briefs, BriefsOf(options, set, random));

  const Effort effort = {std::max(options.population(), 4), options.generations()};
  std::vector<Evolved> floors;
  std::vector<std::vector<Joint>> trees;
  for (const Brief& brief : briefs) {
    MW_ASSIGN_OR_RETURN(Evolved evolved, Evolve(set, brief, WeightsOf(options), effort, random));
    trees.push_back(evolved.tree);
    floors.push_back(std::move(evolved));
  }
  MW_ASSIGN_OR_RETURN(v1::Rooms rooms, StackFloors(set, briefs[0].layout, trees));
  for (int z = 0; z < Count(floors); ++z) {
    Report(set, floors[z], (z == 0 ? rooms : rooms.lower_floors(z - 1)).graph(), scores);
  }
  if (Count(floors) > 1) scores.Set("floors", Count(floors));
  ReportMisses(options, set, floors, scores);
  return rooms;
}

}  // namespace mapwright::dungeon
