// Stocked Heroes III maps drawn as text, for tests.
//
//   .  grass       #  obstacle    =  road       s  swamp      X  rock
//   ~  water       %  reef        b  boat       @  flotsam    Y  shipyard
//   0 to 7  the gate of that player's town      T  the gate of a neutral town
//   w  sawmill     o  ore pit     W  water wheel              $  pile of gold
//   M  monster     P  monolith    S  subterranean gate        K  keymaster    L  border guard
//   A  Angel Wings               H  seer's hut
//
// A letter marks an entrance, and the rest of the object lies where its template says. Rows are
// padded to a square, with obstacles on the surface and with rock below.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proto/map.pb.h"
#include "stages/geometry/grid.h"

namespace mapwright::homm3 {

using Rows = std::vector<std::string>;

// A map with a single zone, whose monsters guard nothing in particular.
v1::Map Sketch(const Rows& surface, const Rows& underground = {});

// Makes the box between two corners a new zone, one level higher than the last.
void AddZone(v1::Map& map, Point from, Point to);

// Plans a link, and makes a monster on or just below `from` its guard.
void AddLink(v1::Map& map, std::string_view kind, int from_zone, int to_zone, Point from, Point to);

// The thing with this anchor, which must exist.
v1::Stock::Thing& ThingAt(v1::Map& map, Point anchor);

}  // namespace mapwright::homm3
