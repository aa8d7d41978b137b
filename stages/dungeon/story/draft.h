// A story while it is being written.
#pragma once

#include <string>

#include "proto/dungeon.pb.h"
#include "proto/dungeon_story_data.pb.h"
#include "stages/dungeon/prose/teller.h"
#include "stages/dungeon/story/site.h"

namespace mapwright::dungeon {

const v1::StoryTables& StoryTables();

struct Draft {
  Site& site;
  Teller& teller;
  Random& random;
  v1::Story story = {};

  const Floor& floor() const { return site.floor(); }
  // Gives the slots $ID_room, as in "the Chapel (room 7)", and $ID_name, as in "the Chapel".
  void SetRoom(const std::string& id, int area);
  // Puts a thing on a cell of an area.
  v1::Story::Thing& AddThing(v1::Story::Thing::Kind kind, int area);
};

// A clue for each secret door and each key, in a room that is met before the door.
void AddClues(Draft& draft);
// A puzzle for every so many rooms.
void AddPuzzles(Draft& draft);

}  // namespace mapwright::dungeon
