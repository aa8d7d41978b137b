// How far things are in a dungeon, and what can be reached.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/dungeon/floor/floor.h"
#include "stages/geometry/graph.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {

// Each node's neighbours, once each. The graph must pass ValidateGraph.
Adjacency NeighboursOf(const v1::Graph& graph);

// How many independent loops the graph has. Two doors between the same areas are none.
int CountLoops(const v1::Graph& graph);

// For each node, the rooms entered on the shortest way from `start`, or kUnreached.
// Hallways do not count.
std::vector<int> RoomsFrom(const v1::Graph& graph, int start);

// The entrance, or the middle of the start room if there is none yet.
int StartCell(const Floor& floor);

// The shortest ways from a cell, with every door open.
Routes RoutesFrom(const Floor& floor, int cell);

// For each cell, the steps from the nearest door or staircase, or kUnreached.
std::vector<int> StepsFromDoors(const Floor& floor);

// An imported map may hide its only way on, so a promise to need no secret holds for
// kOnlyGivenFound.
enum class Secrets : uint8_t { kFound, kMissed, kOnlyGivenFound };
enum class Locks : uint8_t { kNeedKeys, kIgnored };

// The cells that a party can reach from the start, in an order in which it can reach them.
std::vector<int> Explore(const Floor& floor, Secrets secrets, Locks locks);

}  // namespace mapwright::dungeon
