#include "stages/gloomhaven/model/phrases.h"

#include "stages/core/status.h"

namespace mapwright::gloomhaven {

std::string BossPhrase(const MonsterType& boss) {
  if (boss.standees > 1) return Cat("both ", boss.title, "s");
  if (boss.title.starts_with("The ")) return Cat("the ", boss.title.substr(4));
  return Holds(boss.title, ' ') ? Cat("the ", boss.title) : boss.title;
}

std::string Listed(const std::vector<std::string>& items, std::string_view last) {
  std::string text;
  for (int i = 0; i < Count(items); ++i) {
    if (i > 0) text += i + 1 == Count(items) ? last : ", ";
    text += items[i];
  }
  return text;
}

std::string InWords(int number) {
  constexpr std::array<const char*, 11> kWords = {"no",  "one",   "two",   "three", "four", "five",
                                                  "six", "seven", "eight", "nine",  "ten"};
  return number >= 0 && number < Count(kWords) ? kWords[number] : Cat(number);
}

}  // namespace mapwright::gloomhaven
