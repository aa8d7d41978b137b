// Gives a dungeon's rooms their names, their scenery and their notes.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "proto/dungeon.pb.h"
#include "stages/dungeon/furnish/roles.h"
#include "stages/dungeon/furnish/spots.h"
#include "stages/dungeon/prose/setting.h"

namespace mapwright::dungeon {

// No two rooms get one name, and no text names scenery that its room lacks.
class Describer {
 public:
  // All must outlive this.
  Describer(Floor& floor, const Roles& roles, const Setting& setting, Random& random);

  // Gives the dungeon a builder, and a title and a rumour unless it has them. Returns the builder.
  std::string NameDungeon();
  // Chooses what each room was made for, and names and decorates it so.
  void FitOutRooms(Spots& spots);

  // The rest must wait until all things are in place.

  // `kin` is that of the area's monsters, or null if it has none.
  v1::Furnishing::Note NoteFor(int area, const v1::Kin* kin);
  // Where each thing lies, and how each trap and each shut door works.
  void AddDetails(v1::Furnishing& furnishing);

 private:
  const v1::RoomUse& ChooseUse(int area);
  std::string UnusedName(const std::vector<std::string>& names);
  std::string Sight(const SceneryCheck& check, std::string_view said);
  std::string DetailOf(const Item& item, const SceneryCheck& check);

  Floor& floor_;
  const Roles& roles_;
  const Setting& setting_;
  Random& random_;
  Teller teller_;
  bool repeats_notes_;
  std::vector<const v1::RoomUse*> uses_;  // For each area; null for a hallway or a labelled room.
  std::map<std::string, int> times_used_;
  std::map<std::string, int> turns_;  // By the first of a room's names, how many have been tried.
  std::set<std::string> names_;
  std::vector<std::string> qualifiers_;
  std::map<std::string, const std::string*> descriptions_;
};

}  // namespace mapwright::dungeon
