// The creatures of the SRD 5.2.1, and the tables that say which belong together.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "proto/dungeon_story.pb.h"
#include "proto/dungeon_story_data.pb.h"

namespace mapwright::dungeon {

using Pack = std::vector<const v1::Creature*>;

struct Roster {
  std::vector<Pack> packs;
  Pack leaders;
  Pack animals;  // Those that are never met alone.
};

const v1::RuleTables& Rules();
// Null if there is none of that name.
const v1::Creature* FindCreature(std::string_view name);
// Empty for a kin that the tables lack.
const Roster& RosterOf(std::string_view kin);
const Pack& Hirelings();

}  // namespace mapwright::dungeon
