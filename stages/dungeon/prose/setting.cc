#include "stages/dungeon/prose/setting.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/prose/tables.h"

namespace mapwright::dungeon {
namespace {

template <typename Items>
const typename Items::value_type* FindNamed(const Items& items, std::string_view name) {
  const auto found = std::find_if(items.begin(), items.end(),
                                  [&](const auto& item) { return item.name() == name; });
  return found == items.end() ? nullptr : &*found;
}

std::vector<std::string> WordsOf(std::string_view text) {
  std::vector<std::string> words(1);
  for (const char letter : text) {
    if (absl::ascii_isalpha(letter)) {
      words.back() += absl::ascii_tolower(letter);
    } else if (!words.back().empty()) {
      words.emplace_back();
    }
  }
  return words;
}

struct Need {
  char symbol = kNoScenery;
  int cells = 1;
};

const std::map<std::string, Need>& NeedsOfWords() {
  static const auto* const kNeeds = [] {
    auto* needs = new std::map<std::string, Need>;
    for (const v1::SceneryWords& words : Tables().scenery_words()) {
      for (const std::string& word : words.one()) (*needs)[word] = {words.symbol()[0], 1};
      for (const std::string& word : words.many()) (*needs)[word] = {words.symbol()[0], 2};
    }
    return needs;
  }();
  return *kNeeds;
}

}  // namespace

const v1::DungeonTables& Tables() {
  static const v1::DungeonTables* const kTables = [] {
    auto* tables = new v1::DungeonTables;
    tables->ParseFromArray(DungeonTableBytes().data(), Count(DungeonTableBytes()));
    return tables;
  }();
  return *kTables;
}

const v1::DungeonTheme* FindTheme(std::string_view name) {
  return FindNamed(Tables().themes(), name);
}

const v1::Kin* FindKin(std::string_view name) { return FindNamed(Tables().kins(), name); }

const v1::DungeonTheme* ThemeShownBy(std::string_view text) {
  std::map<std::string, const v1::DungeonTheme*> themes;
  for (const v1::DungeonTheme& theme : Tables().themes()) {
    for (const std::string& word : theme.places()) themes.emplace(Lower(word), &theme);
    for (const std::string& word : theme.keywords()) themes.emplace(word, &theme);
  }
  for (const std::string& word : WordsOf(text)) {
    if (const auto found = themes.find(word); found != themes.end()) return found->second;
  }
  return nullptr;
}

const v1::Kin* HoldersShownBy(std::string_view text) {
  const v1::Kin* holders = nullptr;
  for (const std::string& word : WordsOf(text)) {
    for (const v1::Kin& kin : Tables().kins()) {
      const v1::Phrases* keywords = FindNamed(kin.phrases(), "keywords");
      if (keywords != nullptr && Holds(keywords->lines(), word)) holders = &kin;
    }
  }
  return holders;
}

void Setting::Teach(Teller& teller) const {
  teller.Learn(Tables().phrases());
  teller.Learn(theme.phrases());
  teller.Learn(holders.phrases());
  for (const v1::Kin& kin : Tables().kins()) teller.Learn(kin.phrases(), Cat(kin.name(), "_"));
}

Setting SettingOf(const v1::Furnishing& furnishing, const Floor& floor) {
  const Item* boss = BossOf(floor);
  const v1::Kin* holders = FindKin(furnishing.holders());
  if (holders != nullptr && holders->bosses().empty()) holders = nullptr;
  for (const v1::Kin& kin : Tables().kins()) {
    if (holders == nullptr && boss != nullptr && Holds(kin.bosses(), boss->name)) holders = &kin;
  }
  const v1::DungeonTheme* theme = FindTheme(furnishing.theme());
  for (const v1::DungeonTheme& other : Tables().themes()) {
    if (theme == nullptr && holders != nullptr && other.holders(0) == holders->name()) {
      theme = &other;
    }
  }
  if (theme == nullptr) theme = ThemeShownBy(floor.title);
  if (theme == nullptr) theme = &Tables().themes(0);
  return {*theme, holders != nullptr ? *holders : *FindKin(theme->holders(0))};
}

const Item* BossOf(const Floor& floor) {
  const auto found = std::find_if(floor.items.begin(), floor.items.end(),
                                  [](const Item& item) { return item.thing == Tile::kBoss; });
  return found == floor.items.end() ? nullptr : &*found;
}

const Item* RelicOf(const v1::Furnishing& furnishing, const Floor& floor) {
  for (const Item& item : floor.items) {
    if (item.thing != Tile::kTreasure || item.name.empty()) continue;
    // Release 1.0.0 does not say which it is, but only a relic's name has an article.
    if (furnishing.theme().empty() ? item.name.starts_with("the ")
                                   : item.name == furnishing.relic()) {
      return &item;
    }
  }
  return nullptr;
}

bool NamesScenery(std::string_view text, char symbol) {
  const std::vector<std::string> words = WordsOf(text);
  return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
    const auto need = NeedsOfWords().find(word);
    return need != NeedsOfWords().end() && need->second.symbol == symbol;
  });
}

SceneryCheck::SceneryCheck(const Floor& floor, const Area& area) {
  for (const int cell : area.cells) ++counts_[kScenerySymbols.find(floor.scenery[cell])];
}

bool SceneryCheck::operator()(std::string_view text) const {
  const std::vector<std::string> words = WordsOf(text);
  return std::all_of(words.begin(), words.end(), [&](const std::string& word) {
    const auto need = NeedsOfWords().find(word);
    return need == NeedsOfWords().end() || CountOf(need->second.symbol) >= need->second.cells;
  });
}

std::string SayDoing(Teller& teller, const v1::Kin& kin, const SceneryCheck& check) {
  const std::string doing = teller.SayAny(Cat(kin.name(), "_doing"), check);
  return Cat(doing, " ", teller.SayAny(Cat(kin.name(), "_tactic"), check));
}

}  // namespace mapwright::dungeon
