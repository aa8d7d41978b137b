#include "stages/dungeon/floor/reach.h"

#include <algorithm>
#include <map>
#include <utility>

namespace mapwright::dungeon {

Adjacency NeighboursOf(const v1::Graph& graph) {
  Adjacency neighbours = AdjacencyOf(graph);
  for (std::vector<int>& nodes : neighbours) {
    std::sort(nodes.begin(), nodes.end());
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
  }
  return neighbours;
}

int CountLoops(const v1::Graph& graph) {
  const Adjacency neighbours = NeighboursOf(graph);
  DisjointSets parts(graph.nodes_size());
  int loops = 0;
  for (int node = 0; node < graph.nodes_size(); ++node) {
    for (const int next : neighbours[node]) loops += next < node && !parts.Join(node, next) ? 1 : 0;
  }
  return loops;
}

std::vector<int> RoomsFrom(const v1::Graph& graph, int start) {
  const Adjacency adjacency = AdjacencyOf(graph);
  const auto onward = [&](int node, auto visit) {
    for (const int next : adjacency[node]) {
      visit(next, graph.nodes(next).kind() == "hallway" ? 0 : 1);
    }
  };
  return CheapestRoutes(graph.nodes_size(), {start}, onward).cost;
}

int StartCell(const Floor& floor) {
  const std::vector<int>& cells = floor.areas[floor.start_area].cells;
  return floor.entrance != kNoCell ? floor.entrance : cells[cells.size() / 2];
}

Routes RoutesFrom(const Floor& floor, int cell) {
  return CheapestRoutes(floor.tiles.size(), {cell}, [&](int from, auto visit) {
    floor.ForSteps(from, [&](int next) { visit(next, 1); });
  });
}

std::vector<int> StepsFromDoors(const Floor& floor) {
  std::vector<int> doors;
  doors.reserve(floor.doors.size());
  for (const Door& door : floor.doors) doors.push_back(door.cell);
  for (const Way& way : floor.ways) {
    if (way.IsStairs()) doors.insert(doors.end(), {way.stairs, floor.OtherEnd(way.stairs)});
  }
  return StepsFrom(floor.tiles.size(), doors, [&](int cell, auto visit) {
    floor.shape().ForSides(cell, [&](int next) {
      if (floor.area_at[next] != kNoArea) visit(next);
    });
  });
}

std::vector<int> Explore(const Floor& floor, Secrets secrets, Locks locks) {
  std::map<int, int> key_at;
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kKey) key_at[item.cell] = item.lock;
  }
  std::vector<uint8_t> opens(floor.locks.size() + 1, locks == Locks::kIgnored ? 1 : 0);
  opens[0] = 1;
  std::vector<std::vector<int>> waiting(opens.size());  // Doors that were met before their key.
  Flood flood(floor.tiles.size());
  return flood.Run({StartCell(floor)}, [&](int cell, auto visit) {
    if (floor.tiles[cell] == Tile::kKey) {
      opens[key_at[cell]] = 1;
      for (const int door : std::exchange(waiting[key_at[cell]], {})) visit(door);
    }
    floor.ForSteps(cell, [&](int next) {
      if (floor.tiles[next] != Tile::kDoor) return visit(next);
      const Door& door = floor.doors[floor.DoorAt(next)];
      const bool found =
          secrets == Secrets::kFound || (secrets == Secrets::kOnlyGivenFound && door.given);
      if (door.secret && !found) return;
      if (opens[door.lock]) {
        visit(next);
      } else {
        waiting[door.lock].push_back(next);
      }
    });
  });
}

}  // namespace mapwright::dungeon
