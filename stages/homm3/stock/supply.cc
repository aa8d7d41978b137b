#include "stages/homm3/stock/supply.h"

#include <algorithm>
#include <limits>
#include <numeric>

#include "stages/homm3/world/names.h"

namespace mapwright::homm3 {
namespace {

constexpr int kClassCount = 256;
// The later ones belong to campaigns, or are combined from others.
constexpr int kLastOrdinaryArtifact = 126;
constexpr int kTitansBolt = 57;  // Only an artifact gives this spell.
constexpr int kLastPrisoner = 143;
constexpr int kQuestArtifacts = 12;
constexpr int kTavernHeroesForEachPlayer = 8;

// Each faction has a class of might and then one of magic.
bool IsOfMight(int hero) { return ClassOfHero(hero) % 2 == 0; }

std::optional<int> TakeLast(std::vector<int>& items) {
  if (items.empty()) return std::nullopt;
  const int last = items.back();
  items.pop_back();
  return last;
}

}  // namespace

Supply::Supply(const Header& header, bool has_water, Random& random)
    : header_(header), random_(random), by_class_(kClassCount), key_colours_(kKeyColours) {
  const v1::TreasureTable& table = TheTreasureTable();
  for (const NamedThing& artifact : AllNamed(Named::kArtifact)) {
    if (artifact.id <= kLastOrdinaryArtifact &&
        !bans().Has(*FindTemplate(object_class::kArtifact, artifact.id, Terrain::kGrass)) &&
        (has_water || !Holds(table.sea_artifacts(), artifact.id)))
      artifacts_[artifact.level].cards.push_back(artifact.id);
  }
  for (const NamedThing& spell : AllNamed(Named::kSpell)) {
    if (spell.id != kTitansBolt && !bans().Has(Named::kSpell, spell.id) &&
        (has_water || !Holds(table.sea_spells(), spell.id)))
      spells_[spell.level].cards.push_back(spell.id);
  }
  for (int hero = 0; hero <= kLastPrisoner; ++hero) {
    if (IsForHire(hero) && !bans().Has(Named::kHero, hero) && !header.StartsWith(hero))
      heroes_.push_back(hero);
  }
  std::iota(key_colours_.begin(), key_colours_.end(), 0);
  for (auto& [level, deck] : artifacts_) random.Shuffle(deck.cards);
  for (auto& [level, deck] : spells_) random.Shuffle(deck.cards);
  random.Shuffle(heroes_);
  random.Shuffle(key_colours_);
  std::vector<int>& small = artifacts_[1].cards;
  while (Count(quest_artifacts_) < std::min(kQuestArtifacts, Count(small)))
    quest_artifacts_.push_back(*TakeLast(small));
}

int Supply::RoomFor(int object_class) const {
  for (const v1::TreasureTable::Cap& cap : TheTreasureTable().caps()) {
    if (!Holds(cap.object_class(), object_class)) continue;
    if (cap.each()) return cap.most() - by_class_[object_class];
    int room = cap.most();
    for (const int member : cap.object_class()) room -= by_class_[member];
    return room;
  }
  return std::numeric_limits<int>::max();
}

int Supply::CountOf(int object_class, int subclass) const {
  if (subclass == kAnySubclass) return by_class_[object_class];
  const auto found = by_subclass_.find({object_class, subclass});
  return found == by_subclass_.end() ? 0 : found->second;
}

void Supply::Take(const Template& look) {
  ++by_class_[look.object_class];
  ++by_subclass_[{look.object_class, look.subclass}];
}

std::optional<int> Supply::DrawGoalArtifact() {
  const int usual = TheTreasureTable().goal_artifact();
  for (auto& [level, deck] : artifacts_) {
    if (std::erase(deck.cards, usual) > 0) return usual;
  }
  for (auto best = artifacts_.rbegin(); best != artifacts_.rend(); ++best) {
    if (!best->second.cards.empty()) return TakeLast(best->second.cards);
  }
  return DrawQuestArtifact();
}

std::optional<int> Supply::Draw(Deck& deck, std::span<const int> shunned) {
  for (int i = 0; i < Count(deck.cards); ++i) {
    const int card = deck.cards[deck.next++ % Count(deck.cards)];
    if (!Holds(shunned, card)) return card;
  }
  return std::nullopt;
}

std::optional<int> Supply::DrawArtifact(int level, std::span<const int> shunned) {
  return Draw(artifacts_[level], shunned);
}

std::optional<int> Supply::DrawQuestArtifact() { return TakeLast(quest_artifacts_); }

std::optional<int> Supply::DrawSpell(int level) { return Draw(spells_[level], {}); }

std::vector<int> Supply::SpellsOf(const Item& item) const {
  std::vector<int> spells;
  for (const NamedThing& spell : AllNamed(Named::kSpell)) {
    if (spell.id != kTitansBolt && !bans().Has(Named::kSpell, spell.id) &&
        (item.level() == 0 || item.level() == spell.level) &&
        (item.choices().empty() || Holds(item.choices(), spell.id)))
      spells.push_back(spell.id);
  }
  return spells;
}

std::optional<int> Supply::DrawSkill(const Item& item) {
  std::vector<int> skills(item.choices().begin(), item.choices().end());
  std::erase_if(skills, [&](int skill) { return bans().Has(Named::kSkill, skill); });
  if (skills.empty()) return std::nullopt;
  return random_.Pick(skills);
}

std::vector<int> Supply::DrawHeroes(int count) {
  if (Count(heroes_) - count < kTavernHeroesForEachPlayer * Count(header_.players)) return {};
  const bool might = IsOfMight(heroes_.back());
  std::vector<int> drawn;
  for (auto hero = heroes_.rbegin(); hero != heroes_.rend() && Count(drawn) < count; ++hero) {
    if (IsOfMight(*hero) == might) drawn.push_back(*hero);
  }
  if (Count(drawn) < count) return {};
  std::erase_if(heroes_, [&](int hero) { return Holds(drawn, hero); });
  return drawn;
}

std::optional<int> Supply::DrawKeyColour() { return TakeLast(key_colours_); }

}  // namespace mapwright::homm3
