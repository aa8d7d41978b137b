// The patterns in a room's contents. A room's size plays no part.
#pragma once

#include <string_view>
#include <vector>

namespace mapwright::dungeon {

struct Contents {
  int monsters = 0;
  int lurkers = 0;  // Those of the monsters that stand within two steps of a door.
  int bosses = 0;
  int treasures = 0;
  int traps = 0;
};

struct Pattern {
  std::string_view kind;
  std::string_view goal;
  double quality = 0;  // Above 0 and up to 1.
};

// Best first. A boss always comes first.
std::vector<Pattern> FindPatterns(const Contents& contents);

// Above each pattern's own quality if there are several, and never above 1.
double CombinedQuality(const std::vector<Pattern>& patterns);

}  // namespace mapwright::dungeon
