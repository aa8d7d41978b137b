#include "stages/gloomhaven/model/rule_words.h"

#include <absl/strings/numbers.h>

#include <algorithm>
#include <bit>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/gloomhaven/model/board.h"

namespace mapwright::gloomhaven {
namespace {

// A rule's text, in lower case.
class Words {
 public:
  explicit Words(std::string_view text) : text_(Lower(text)) {}

  bool Say(std::string_view phrase) const { return text_.find(phrase) != std::string::npos; }

  // The value whose name stands between two phrases, or the first, which has no name.
  template <typename Enum, size_t N>
  Enum Name(std::string_view before, const std::array<std::string_view, N>& names,
            std::string_view after = "") const {
    for (size_t i = 1; i < N; ++i) {
      if (Say(Cat(before, names[i], after))) return static_cast<Enum>(i);
    }
    return {};
  }

  // The number, in digits or as a word, that follows a phrase; 0 if none does.
  int NumberAfter(std::string_view phrase) const {
    constexpr std::array<std::string_view, 11> kNumbers = {
        "no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"};
    const size_t at = text_.find(phrase);
    if (at == std::string::npos) return 0;
    const std::string_view rest = std::string_view(text_).substr(at + phrase.size());
    const std::string word(rest.substr(0, rest.find(' ')));
    int number = 0;
    if (absl::SimpleAtoi(word, &number)) return std::clamp(number, 0, 100);
    return PlaceOf(kNumbers, word) % Count(kNumbers);
  }

 private:
  std::string text_;
};

void ReadPartyEffects(const Words& words, std::vector<Effect>& effects) {
  if (const auto condition = words.Name<Condition>("character begins with ", kConditionNames);
      condition != Condition::kNone) {
    effects.push_back({.kind = Effect::kStartCondition, .condition = condition});
  }
  const Card card =
      words.Say("-1 card") ? Card::kMinusOne : words.Name<Card>("", kCardNames, " card");
  if (const int amount = words.NumberAfter("each character shuffles ");
      amount > 0 && card != Card::kNone) {
    effects.push_back({.kind = Effect::kAddCards, .card = card, .amount = amount});
  }
  if (words.Say("long rest heals nothing")) effects.push_back({.kind = Effect::kNoRestHeal});
  if (words.Say("less range")) {
    effects.push_back({.kind = Effect::kShortRange, .amount = words.NumberAfter("side, has ")});
  }
  if (words.Say("more gold")) {
    effects.push_back({.kind = Effect::kRicherCoins, .amount = words.NumberAfter("is worth ")});
  }
}

void ReadMonsterEffects(const Words& words, std::vector<Effect>& effects) {
  const std::array<Element, 2> elements = {
      words.Name<Element>("", kElementNames, " becomes strong"),
      words.Name<Element>("and ", kElementNames, " at the start of even")};
  for (int i = 0; i < 2 && words.Say("odd round"); ++i) {
    if (elements[i] == Element::kNone) continue;
    effects.push_back(
        {.kind = Effect::kInfuse, .element = elements[i], .round = i + 1, .period = 2});
  }
  if (words.Say("attack with advantage in the round")) effects.push_back({.kind = Effect::kAmbush});
  if (words.Say("attack with disadvantage in the round")) {
    effects.push_back({.kind = Effect::kSurprise});
  }
  if (const int amount = words.NumberAfter("elite monsters have ");
      amount > 0 && words.Say("more hit points")) {
    effects.push_back({.kind = Effect::kMonsterBonus, .stat = Stat::kHitPoints, .amount = amount});
  }
  if (words.Say("normal for two or three players, elite for four")) {
    effects.push_back({.kind = Effect::kSummonRanks, .ranks = {kNormal, kNormal, kElite}});
  }
}

// The rule for one kind of trap is headed with its name, such as "Bear traps".
void ReadOverlayEffects(const Words& heading, const Words& words, std::vector<Effect>& effects) {
  if (const auto condition = words.Name<Condition>("every trap gives ", kConditionNames);
      condition != Condition::kNone) {
    effects.push_back({.kind = Effect::kTrapCondition, .condition = condition});
  }
  if (words.Say("an obstacle can be attacked")) {
    effects.push_back(
        {.kind = Effect::kBreakableObstacles, .amount = words.NumberAfter("hit points of ")});
  }
  for (int kind = 0; kind < Count(TheBox().overlays) && words.Say("trap damage"); ++kind) {
    const OverlayKind& trap = TheBox().overlays[kind];
    if (trap.role != Role::kTrap || !heading.Say(trap.title)) continue;
    effects.push_back(
        {.kind = Effect::kTrapDamage, .overlay = kind, .amount = words.Say("half") ? 50 : 100});
    if (const auto condition = words.Name<Condition>("give ", kConditionNames);
        condition != Condition::kNone) {
      effects.push_back({.kind = Effect::kTrapCondition, .condition = condition, .overlay = kind});
    }
  }
}

// One door every second round, the nearest to the starting hexes first.
std::vector<Effect> DoorsByNumber(const Scenario& scenario) {
  const Board board(scenario.layout);
  const Setup setup(board, scenario.pieces);
  std::vector<std::pair<unsigned, TileSet>> doors;  // Unreached ones sort last.
  for (const Overlay& link : scenario.layout.links) {
    if (!Has(kDoorRoles, link.role()) || link.hexes.empty() || link.joins == 0) continue;
    doors.emplace_back(setup.StepsTo(link.hexes[0]), link.joins);
  }
  std::stable_sort(doors.begin(), doors.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<Effect> effects;
  for (int i = 0; i < std::min(Count(doors), 49); ++i) {
    const TileSet joins = doors[i].second;
    effects.push_back({.kind = Effect::kOpenDoor,
                       .tiles = {std::countr_zero(joins), 63 - std::countl_zero(joins)},
                       .round = 2 * (i + 1)});
  }
  return effects;
}

}  // namespace

bool OpensDoorsByNumber(const Rule& rule) {
  return Words(rule.text).Say("every second round, open the closed door nearest");
}

void ReadEffectsFromWords(Scenario& scenario) {
  for (Rule& rule : scenario.rules) {
    if (!rule.effects.empty()) continue;
    if (OpensDoorsByNumber(rule)) rule.effects = DoorsByNumber(scenario);
    const Words words(rule.text);
    ReadPartyEffects(words, rule.effects);
    ReadMonsterEffects(words, rule.effects);
    ReadOverlayEffects(Words(rule.name), words, rule.effects);
  }
}

}  // namespace mapwright::gloomhaven
