#include "stages/dungeon/rooms/rooms.h"

#include <algorithm>
#include <utility>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/rooms/builtin_tiles.h"
#include "stages/dungeon/rooms/evolution.h"
#include "stages/dungeon/rooms/layer.h"
#include "stages/dungeon/rooms/tile_set.h"
#include "stages/geometry/graph.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMaxRooms = 2000;
// Pieces times individuals, which bounds a search's memory at about 1 GB.
constexpr int kMaxGenes = 20'000'000;

int CountOf(Kind kind, const TileSet& set, const std::vector<Joint>& tree) {
  const auto is_kind = [&](const Joint& joint) { return set.tiles[joint.tile].kind == kind; };
  return static_cast<int>(std::count_if(tree.begin(), tree.end(), is_kind));
}

// The layout, and the pieces that are there before the search.
absl::Status ReadBeginning(const v1::RoomsOptions& options, TileSet& set, Brief& brief,
                           Random& random) {
  MW_ASSIGN_OR_RETURN(brief.layout, LayoutNamed(options.layout()));
  if (options.earlier().empty()) {
    brief.frozen = {{.tile = random.Pick(set.Of(Kind::kStart))}};
    return absl::OkStatus();
  }
  if (options.earlier_size() > 1) {
    return BadInput("--from holds ", options.earlier_size(), " maps; choose one with mw-best");
  }
  if (!options.earlier(0).has_rooms()) return BadInput("--from needs a map made by mw-rooms");
  const v1::Rooms& earlier = options.earlier(0).rooms();
  MW_ASSIGN_OR_RETURN(brief.frozen, ReadTree(earlier, set));
  if (options.has_layout() && options.layout() != earlier.layout()) {
    return BadInput("the earlier dungeon has --layout ", earlier.layout(), ", which must stay");
  }
  MW_ASSIGN_OR_RETURN(brief.layout, LayoutNamed(earlier.layout()));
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
  const int usual = std::clamp(std::min(brief.rooms, brief.pieces) / 10, 1, 3);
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
  return absl::OkStatus();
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

void Report(const TileSet& set, const Evolved& evolved, const v1::Graph& graph, Scores& scores) {
  const int rooms = Count(evolved.tree) - CountOf(Kind::kHallway, set, evolved.tree);
  const Adjacency neighbours = NeighboursOf(graph);
  int dead_ends = 0;
  for (int node = 0; node < graph.nodes_size(); ++node) {
    if (node > 0 && graph.nodes(node).kind() != "hallway" && neighbours[node].size() == 1) {
      ++dead_ends;
    }
  }
  scores.Set("score", evolved.verdict.fitness);
  scores.Set("founder_score", evolved.founder_fitness);
  scores.Set("count", rooms);
  scores.Set("events", CountOf(Kind::kEvent, set, evolved.tree));
  scores.Set("loops", CountLoops(graph));
  scores.Set("dead_ends", dead_ends);
  scores.Set("hallways", graph.nodes_size() - rooms);
  scores.Set("pieces", Count(evolved.tree));
  scores.Set("on_hallway", evolved.verdict.on_hallway);
  scores.Set("clustered", evolved.verdict.clustered);
  scores.Set("max_distance", evolved.max_distance);
}

}  // namespace

absl::StatusOr<v1::Rooms> EvolveRooms(const v1::Map& /*map*/, const v1::RoomsOptions& options,
                                      Random& random, Scores& scores) {
  const bool own_tiles = options.has_tiles() || options.has_tile_text();
  MW_ASSIGN_OR_RETURN(TileSet set, ParseTileSet(own_tiles ? options.tile_text() : BuiltinTiles()));
  Brief brief;
  MW_RETURN_IF_ERROR(ReadBeginning(options, set, brief, random));
  MW_RETURN_IF_ERROR(ReadCounts(options, set, brief));
  if (options.has_max_distance()) brief.max_distance = options.max_distance();
  brief.event_distance = options.has_event_distance() ? options.event_distance() : -1;

  const Effort effort = {std::max(options.population(), 4), options.generations()};
  MW_ASSIGN_OR_RETURN(const Evolved evolved,
                      Evolve(set, brief, WeightsOf(options), effort, random));
  MW_ASSIGN_OR_RETURN(v1::Rooms rooms, WriteRooms(set, brief.layout, evolved.tree));
  Report(set, evolved, rooms.graph(), scores);
  return rooms;
}

}  // namespace mapwright::dungeon
