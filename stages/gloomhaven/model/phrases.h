// Things of the box as a sentence names them.
#pragma once

#include <string>
#include <vector>

#include "stages/gloomhaven/model/box.h"

namespace mapwright::gloomhaven {

// "the Dark Rider", "Jekserah", "the Gloom", "both Inox Bodyguards".
std::string BossPhrase(const MonsterType& boss);

// "a", "a and b", "a, b and c".
std::string Listed(const std::vector<std::string>& items, std::string_view last = " and ");

// "three", or digits above ten.
std::string InWords(int number);

}  // namespace mapwright::gloomhaven
