#include "stages/dungeon/objectives/objectives.h"

#include <algorithm>
#include <string>
#include <tuple>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/dungeon/objectives/patterns.h"
#include "stages/dungeon/story/story.h"
#include "stages/geometry/graph.h"

namespace mapwright::dungeon {
namespace {

using Room = v1::Objectives::Room;

struct Dungeon {
  v1::Graph graph;
  std::vector<int> lurkers;  // For each node. A graph alone does not show them.
  Floor floor = {};          // Empty for a scenario.
};

std::vector<int> CountLurkers(const Floor& floor) {
  const std::vector<int> steps = StepsFromDoors(floor);
  std::vector<int> lurkers(floor.areas.size());
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kMonster && steps[item.cell] != kUnreached && steps[item.cell] <= 2) {
      ++lurkers[floor.area_at[item.cell]];
    }
  }
  return lurkers;
}

absl::StatusOr<Dungeon> ReadDungeon(const v1::Map& map) {
  if (map.has_scenario()) {
    MW_RETURN_IF_ERROR(ValidateGraph(map.scenario().graph(), "scenario"));
    return Dungeon{map.scenario().graph(), std::vector<int>(map.scenario().graph().nodes_size())};
  }
  if (!HasFloor(map)) {
    return BadInput("the input has no room graph; run mw-furnish, mw-scenario or mw-import ",
                    "before mw-objectives");
  }
  if (!map.has_level() && !map.has_furnishing()) {
    return BadInput("the rooms are empty; run mw-furnish before mw-objectives");
  }
  MW_ASSIGN_OR_RETURN(Floor floor, FloorOf(map));
  Dungeon dungeon = {GraphOf(floor), CountLurkers(floor)};
  dungeon.floor = std::move(floor);
  return dungeon;
}

Contents ContentsOf(const v1::Graph::Node& node, int lurkers) {
  const auto count = [&](Tile thing) {
    return static_cast<int>(
        std::count_if(node.features().begin(), node.features().end(),
                      [&](const auto& feature) { return feature.kind() == FeatureKind(thing); }));
  };
  return {count(Tile::kMonster), lurkers, count(Tile::kBoss), count(Tile::kTreasure),
          count(Tile::kTrap)};
}

void AddPatterns(const std::vector<Pattern>& patterns, Room& room) {
  room.set_goal(std::string(patterns[0].goal));
  room.set_quality(CombinedQuality(patterns));
  for (const Pattern& pattern : patterns) {
    v1::Objectives::Pattern& stored = *room.add_patterns();
    stored.set_kind(std::string(pattern.kind));
    stored.set_quality(pattern.quality);
  }
}

// The most relevant first. The main objective is on the lowest floor that has any.
void Rank(const v1::Graph& graph, std::vector<Room>& rooms) {
  const auto rank = [](const Room& room) {
    return std::tuple(room.dead_end(), room.distance(), -room.connections(), room.quality(),
                      -room.node());
  };
  std::sort(rooms.begin(), rooms.end(), [&](auto& a, auto& b) { return rank(a) > rank(b); });
  const auto main = std::max_element(rooms.begin(), rooms.end(), [&](auto& a, auto& b) {
    return graph.nodes(a.node()).z() < graph.nodes(b.node()).z();
  });
  if (main != rooms.end()) std::rotate(rooms.begin(), main, main + 1);
}

}  // namespace

absl::StatusOr<v1::Objectives> ChooseObjectives(const v1::Map& map,
                                                const v1::ObjectivesOptions& options,
                                                Random& random, Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Dungeon dungeon, ReadDungeon(map));
  const auto& nodes = dungeon.graph.nodes();
  const auto first = std::find_if(nodes.begin(), nodes.end(), [](auto& n) { return n.start(); });
  if (first == nodes.end()) return BadInput("no room of the graph is marked as the start");
  const int start = static_cast<int>(first - nodes.begin());
  const Adjacency neighbours = NeighboursOf(dungeon.graph);
  const std::vector<int> distances = RoomsFrom(dungeon.graph, start);

  int rooms = 0;
  int dead_ends = 0;
  std::vector<Room> ranked;
  for (int node = 0; node < nodes.size(); ++node) {
    if (nodes[node].kind() == "hallway") continue;
    ++rooms;
    if (nodes[node].start() || distances[node] == kUnreached) continue;
    const bool dead_end = neighbours[node].size() == 1;
    dead_ends += dead_end ? 1 : 0;
    const std::vector<Pattern> patterns =
        FindPatterns(ContentsOf(nodes[node], dungeon.lurkers[node]));
    if (patterns.empty()) continue;
    Room& room = ranked.emplace_back();
    room.set_node(node);
    room.set_dead_end(dead_end);
    room.set_distance(distances[node]);
    room.set_connections(Count(neighbours[node]));
    AddPatterns(patterns, room);
  }
  Rank(dungeon.graph, ranked);

  const int wanted = std::max(1, dead_ends + (rooms - dead_ends) / std::max(options.k(), 1));
  v1::Objectives objectives;
  double quality = 0;
  for (const Room& room : ranked) {
    const bool chosen = objectives.chosen_size() < wanted;
    *(chosen ? objectives.add_chosen() : objectives.add_passed_over()) = room;
    if (chosen) quality += room.quality();
  }
  const int main_distance = ranked.empty() ? 0 : ranked[0].distance();
  scores.Set("score", main_distance + quality / wanted);
  scores.Set("count", objectives.chosen_size());
  scores.Set("wanted", wanted);
  scores.Set("main_distance", main_distance);
  scores.Set("dead_ends", dead_ends);
  if (dungeon.floor.furnished) {
    MW_ASSIGN_OR_RETURN(
        *objectives.mutable_story(),
        TellStory(dungeon.floor, map.furnishing(), objectives, options.plot(), random, scores));
    scores.Set("quests", objectives.story().quests_size());
  }
  if (options.has_plot() && objectives.story().quests().empty()) {
    scores.Miss({Cat("--plot ", options.plot()), "no story",
                 "only a dungeon with a boss from mw-furnish has one"});
  }
  return objectives;
}

}  // namespace mapwright::dungeon
