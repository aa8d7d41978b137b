// What mw-check says about a square-grid dungeon.
#pragma once

#include <absl/status/statusor.h>

#include "proto/common.pb.h"

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// Verifies Rooms or a Level from its cells, not from its graph or tree. The kinds of fault are:
//
//   malformed     the layers contradict themselves, as when two rooms overlap, stairs end in rock,
//   or the rooms are missing graph         the stored graph is not that of the cells unreachable a
//   room, or something in it, is walled off locked_out    a door's key is missing, or lies behind
//   that door unfinishable  there is no way to an exit, or none without finding a secret door
//   region        an event room is not the only way into its region, or has no region behind it
//   objective     an objective is in the start room, or its room lacks what it asks for
//   story         the story names a person, thing or room that is not on the map
//   quest         a quest cannot be finished in any order
//   encounter     a fight does not match its room's foes, its creatures or its room's squares
//   budget        a fight is past the party's high budget
absl::StatusOr<v1::Report> CheckDungeon(const v1::Map& map);

}  // namespace mapwright::dungeon
