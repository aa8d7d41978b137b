#include "stages/dungeon/objectives/patterns.h"

#include <algorithm>

namespace mapwright::dungeon {
namespace {

constexpr std::string_view kDefeatEnemies = "defeat the enemies";

// 0 for none, a half for one, and towards 1 for many.
double Plenty(double count) { return count / (count + 1); }

}  // namespace

std::vector<Pattern> FindPatterns(const Contents& contents) {
  const double monsters = contents.monsters;
  const double treasures = contents.treasures;
  const double all = std::max(monsters + treasures, 1.0);
  const double surprises = monsters > 0 ? contents.lurkers + contents.traps : 0;
  // Guarded treasure is best when guards and treasures balance, and it asks for a fight, as in the
  // paper's figure 10. With twice as many treasures as guards, the room is a treasure room.
  std::vector<Pattern> patterns = {
      {"boss room", "defeat the boss", contents.bosses > 0 ? 1.0 : 0.0},
      {"treasure room", "find the treasure", Plenty(treasures) * treasures / all},
      {"guarded treasure", kDefeatEnemies,
       Plenty(std::min(monsters, treasures)) * 2 * std::min(monsters, treasures) / all},
      {"ambush", kDefeatEnemies, Plenty(surprises) * monsters / all},
      {"guard room", kDefeatEnemies, Plenty(monsters) * monsters / all},
  };
  std::erase_if(patterns, [](const Pattern& pattern) { return pattern.quality <= 0; });
  std::stable_sort(patterns.begin(), patterns.end(),
                   [](const Pattern& a, const Pattern& b) { return a.quality > b.quality; });
  return patterns;
}

double CombinedQuality(const std::vector<Pattern>& patterns) {
  double lack = 1;
  for (const Pattern& pattern : patterns) lack *= 1 - pattern.quality;
  return 1 - lack;
}

}  // namespace mapwright::dungeon
