#include "stages/dungeon/encounters/rulings.h"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/encounters/bestiary.h"
#include "stages/dungeon/prose/places.h"
#include "stages/dungeon/prose/teller.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Tiereds = google::protobuf::RepeatedPtrField<v1::RuleTables::Tiered>;

constexpr std::array<int, 3> kTierStarts = {5, 11, 17};
// By a treasure's level, from 0 for none: its share of a middling treasure, and the most that the
// thing itself is worth in the first tier.
constexpr std::array<double, 6> kTreasureShares = {1, 0.5, 0.75, 1, 1.5, 2.5};
constexpr std::array<int, 6> kMostWorths = {25, 10, 25, 75, 250, 750};
constexpr std::array<int, 4> kWorthByTier = {1, 2, 5, 10};
constexpr double kMostInKind = 0.6;  // The share of a treasure that is not coin.
// In middling treasures.
constexpr int kRelicWorth = 8;
constexpr int kMainQuestWorth = 6;
constexpr int kSideQuestWorth = 2;
constexpr int kTreasuresPerMagicItem = 4;

// To two figures.
int Rounded(double gold) {
  int unit = 1;
  while (gold >= 100.0 * unit) unit *= 10;
  if (gold >= 20.0 * unit) unit *= 5;
  return std::max(1, static_cast<int>(std::lround(gold / unit))) * unit;
}

class Referee {
 public:
  Referee(const Floor& floor, Random& random, v1::Encounters& encounters)
      : floor_(floor),
        random_(random),
        encounters_(encounters),
        tier_(static_cast<int>(std::count_if(kTierStarts.begin(), kTierStarts.end(),
                                             [&](int at) { return encounters.level() >= at; }))),
        gold_(Rules().budgets(encounters.level() - 1).gold() * encounters.party()),
        magic_(random) {
    magic_.Learn(Rules().magic_items());
  }

  void RuleOnItems(const Item* relic) {
    std::vector<const Item*> treasures;
    for (const Item& item : floor_.items) {
      if (item.thing == Tile::kTrap) Add(item.cell).set_text(TextOf(Rules().traps(), item.name));
      if (item.thing == Tile::kPotion)
        Add(item.cell).set_name(TextOf(Rules().potions(), item.name));
      if (item.thing == Tile::kTreasure && &item != relic) treasures.push_back(&item);
    }
    std::stable_sort(treasures.begin(), treasures.end(),
                     [](const Item* a, const Item* b) { return a->level > b->level; });
    for (int i = 0; i < Count(treasures); ++i) {
      const bool magic = i % kTreasuresPerMagicItem == 1;
      Add(treasures[i]->cell).set_text(Hoard(*treasures[i], magic));
    }
    if (relic == nullptr) return;
    Add(relic->cell)
        .set_text(Cat("Worth ", Rounded(kRelicWorth * gold_),
                      " gp to a collector. With it: ", magic_.Fill(Rarity(tier_)), "."));
  }

  void RuleOnDoors() {
    std::set<int> done;
    for (const Way& way : floor_.ways) {
      const Door& door = floor_.DoorOf(way);
      std::string text;
      for (const auto& [holds, check] : {std::pair(door.secret, "secret door"),
                                         {door.lock != 0 || door.barred, "lock"},
                                         {door.trapped, "trapped door"}}) {
        if (holds) text += Cat(text.empty() ? "" : " ", TextOf(Rules().checks(), check));
      }
      if (!text.empty() && done.insert(door.cell).second) Add(door.cell).set_text(text);
    }
  }

  void RuleOnStory(const v1::Story& story) {
    for (const v1::Story::Thing& thing : story.things()) {
      if (thing.kind() != v1::Story::Thing::KIND_PUZZLE) continue;
      v1::Encounters::Ruling& ruling = *encounters_.add_puzzles();
      *ruling.mutable_position() = thing.position();
      ruling.set_text(Cat(TextOf(Rules().checks(), "puzzle"), " The prize would fetch ",
                          Rounded(gold_ * random_.Uniform(0.7, 1.3)), " gp."));
    }
    for (int i = 0; i < story.quests_size(); ++i) {
      const int worth = i == 0 ? kMainQuestWorth : kSideQuestWorth;
      encounters_.add_quest_gold(Rounded(worth * gold_ * random_.Uniform(0.7, 1.3)));
    }
  }

 private:
  // The slot of the magic items of a rarity, from 0.
  static std::string Rarity(int rarity) { return "$" + Rules().magic_items(rarity).name(); }

  v1::Encounters::Ruling& Add(int cell) {
    v1::Encounters::Ruling& ruling = *encounters_.add_rulings();
    *ruling.mutable_position() = ToPosition(floor_.shape().At(cell));
    return ruling;
  }

  std::string TextOf(const Tiereds& table, std::string_view name) const {
    const auto found = std::find_if(table.begin(), table.end(),
                                    [&](const auto& row) { return row.name() == name; });
    const std::string& line = (found == table.end() ? table[0] : *found).text();
    // Every second piece lay between brackets.
    const std::vector<std::string> pieces = absl::StrSplit(line, absl::ByAnyChar("[]"));
    std::string text;
    for (int i = 0; i < Count(pieces); ++i) {
      const std::vector<std::string> parts = absl::StrSplit(pieces[i], '|');
      text += parts[i % 2 == 0 ? 0 : tier_];
    }
    return text;
  }

  std::string Hoard(const Item& treasure, bool magic) {
    const double total = gold_ * kTreasureShares[treasure.level] * random_.Uniform(0.7, 1.3);
    const double most = kMostWorths[treasure.level] * kWorthByTier[tier_] * random_.Uniform(0.5, 1);
    const int worth = Rounded(std::min(most, kMostInKind * total));
    const double coins = std::max(total - worth, 1.0);
    // Some of it is in silver in the first tier, and in platinum later.
    const double other = coins * random_.Uniform(0.2, 0.6);
    std::vector<std::string> parts = {Cat(Rounded(coins - other), " gp")};
    parts.push_back(tier_ == 0 ? Cat(Rounded(other * 10), " sp") : Cat(Rounded(other / 10), " pp"));
    if (magic) parts.push_back(magic_.Fill(Rarity(std::max(tier_ - 1, 0))));
    return Cat("Worth ", worth, " gp. With it: ", JoinWithAnd(parts), ".");
  }

  const Floor& floor_;
  Random& random_;
  v1::Encounters& encounters_;
  int tier_;
  double gold_;  // A middling treasure.
  Teller magic_;
};

}  // namespace

void AddRulings(const Floor& floor, const Item* relic, const v1::Story& story, Random& random,
                v1::Encounters& encounters) {
  Referee referee(floor, random, encounters);
  referee.RuleOnItems(relic);
  referee.RuleOnDoors();
  referee.RuleOnStory(story);
}

}  // namespace mapwright::dungeon
