#include "stages/homm3/rmg/hota_lists.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_split.h>

#include <optional>

#include "stages/core/lists.h"
#include "stages/core/text.h"
#include "stages/homm3/rmg/reading.h"
#include "stages/homm3/world/catalogue.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kMaxEntries = 1000;
constexpr int kFigures = 4;
constexpr int kBox = 6;
constexpr int kDwelling = 17;
constexpr int kPrison = 62;
constexpr int kSeersHut = 83;
constexpr int kScroll = 93;
constexpr int kLastVisitedClass = 113;
constexpr int kSpellLevels = 5;
constexpr int kCreatures = 145;

using Words = std::vector<std::string>;

// Each entry's words. The first keeps its sign.
std::vector<Words> Entries(std::string_view list) {
  std::vector<Words> entries;
  const Words words = absl::StrSplit(Lower(list), absl::ByAnyChar(" \n"), absl::SkipEmpty());
  for (const std::string& word : words) {
    if (word[0] == '+' || word[0] == '-') {
      if (Count(entries) == kMaxEntries) break;
      entries.emplace_back();
    }
    if (!entries.empty()) entries.back().push_back(word);
  }
  return entries;
}

std::optional<int> NumberAt(const Words& words, int index) {
  if (index >= Count(words) || !absl::ascii_isdigit(words[index][0])) return std::nullopt;
  return LeadingNumber(words[index]);
}

// "L 0" is the lowest level of creature.
bool ReadLevel(const Words& words, int index, v1::ObjectRule& rule) {
  if (index >= Count(words) || words[index] != "l") return false;
  rule.set_level(NumberAt(words, index + 1).value_or(0) + 1);
  return true;
}

// After a box's or hut's subclass come the kind of reward and its amount.
bool ReadReward(const Words& words, v1::ObjectRule& rule) {
  const std::optional<int> kind = NumberAt(words, 2);
  const std::optional<int> amount = NumberAt(words, 3);
  if (!kind) return true;
  if (!v1::ObjectRule::Reward_IsValid(*kind + 1)) return false;
  rule.set_reward(static_cast<v1::ObjectRule::Reward>(*kind + 1));
  if (ReadLevel(words, 3, rule) || !amount) return true;
  if (rule.reward() == v1::ObjectRule::REWARD_SPELLS) {
    rule.set_level(amount == NumberAt(words, 4) ? *amount : 0);
    return true;
  }
  rule.set_amount(*amount);
  return rule.reward() != v1::ObjectRule::REWARD_CREATURES || *amount < kCreatures;
}

// Says whether the original game has what the words name.
bool ReadSubject(const Words& words, v1::ObjectRule& rule) {
  const std::optional<int> number = NumberAt({words[0].substr(1) + " "}, 0);
  if (!number) return words[0].substr(1) == "n";
  rule.set_object_class(*number);
  const std::optional<int> subclass = NumberAt(words, 1);
  const std::optional<int> detail = NumberAt(words, 2);
  switch (*number) {
    case kBox:
    case kSeersHut:
      return ReadReward(words, rule);
    case kPrison:
      if (detail) rule.set_amount(*detail);
      return subclass.value_or(0) == 0;
    case kScroll:
      if (detail) rule.set_level(*detail);
      return rule.level() <= kSpellLevels;
    case kDwelling:
      if (ReadLevel(words, 1, rule)) return true;
      break;
    default:
      break;
  }
  if (subclass) rule.set_subclass(*subclass);
  return *number <= kLastVisitedClass &&
         FindTemplate(*number, subclass.value_or(0), Terrain::kDirt) != nullptr;
}

void ReadFigures(const Words& figures, v1::ObjectRule& rule) {
  const auto limit = [&](int index) {
    return figures[index] == "n" ? -1 : NumberAt(figures, index);
  };
  if (const std::optional<int> value = NumberAt(figures, 0)) rule.set_value(*value);
  if (const std::optional<int> frequency = NumberAt(figures, 1)) rule.set_frequency(*frequency);
  if (const std::optional<int> most = limit(2)) rule.set_map_limit(*most);
  if (const std::optional<int> most = limit(3)) rule.set_zone_limit(*most);
}

}  // namespace

std::vector<int> BannedInHotaList(std::string_view list) {
  std::vector<int> banned;
  for (const Words& words : Entries(list)) {
    const std::optional<int> id = NumberAt({words[0].substr(1) + " "}, 0);
    if (words[0][0] == '-' && id) banned.push_back(*id);
  }
  return banned;
}

std::vector<v1::ObjectRule> ReadHotaObjects(std::string_view list,
                                            std::set<std::string>& left_out) {
  std::vector<v1::ObjectRule> rules;
  for (Words& words : Entries(list)) {
    v1::ObjectRule rule;
    rule.set_banned(words[0][0] == '-');
    if (!rule.banned() && Count(words) > kFigures) {
      ReadFigures({words.end() - kFigures, words.end()}, rule);
      words.resize(words.size() - kFigures);
    }
    if (ReadSubject(words, rule)) {
      rules.push_back(std::move(rule));
    } else if (!rule.banned()) {
      left_out.insert("HotA's objects");
    }
  }
  return rules;
}

}  // namespace mapwright::homm3::rmg
