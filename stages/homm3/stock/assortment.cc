#include "stages/homm3/stock/assortment.h"

#include <algorithm>

#include "stages/homm3/stock/recruits.h"

namespace mapwright::homm3 {
namespace {

using Table = v1::TreasureTable;

constexpr int kClassCount = 256;
constexpr int kMajor = 3;  // A level of artifacts.
constexpr int kGoodsCount = kGold + 1;
// With FavourVariety, the factors on the chance of a building that the map lacks, and for each one
// that the lots have.
constexpr double kNovelty = 12;
constexpr double kRepetition = 0.3;
// For an object that a rule adds without saying.
constexpr int kUsualFrequency = 20;
constexpr int kMostValue = 10'000'000;

v1::ObjectRule::Reward RewardOf(const Item& item) {
  switch (item.content()) {
    case Table::CONTENT_CREATURES:
      return v1::ObjectRule::REWARD_CREATURES;
    case Table::CONTENT_EXPERIENCE:
      return v1::ObjectRule::REWARD_EXPERIENCE;
    case Table::CONTENT_GOLD:
      return v1::ObjectRule::REWARD_GOLD;
    case Table::CONTENT_SPELLS:
      return v1::ObjectRule::REWARD_SPELLS;
    default:
      return v1::ObjectRule::REWARD_UNSPECIFIED;
  }
}

// Whether it needs no more than a place on the map.
bool CanBeAdded(const Template& look, bool required) {
  if (look.kind == Kind::kDwelling) return required && look.body == Body::kOwner;
  if (look.object_class == object_class::kArtifact) return true;
  constexpr std::array kPartsOfWays = {object_class::kBorderGuard, object_class::kBorderGate,
                                       object_class::kKeymaster, object_class::kWhirlpool};
  return (look.kind == Kind::kSite || look.kind == Kind::kBank) && look.body == Body::kNone &&
         !Holds(kPartsOfWays, look.object_class);
}

}  // namespace

Assortment::Assortment(const Lots& lots, Supply& supply, Random& random)
    : lots_(lots), supply_(supply), random_(random), drawn_(kClassCount) {
  sides_ = static_cast<int>(std::count_if(
      lots.begin(), lots.end(), [&](const Lot& lot) { return lot.zone == lots[0].zone; }));
  offers_.reserve(TheTreasureTable().items_size());
  for (const Item& item : TheTreasureTable().items()) AddOffer(item);
}

const Template* Assortment::LookOf(const Item& item, const Lot& lot) const {
  const auto allowed = [&](const Template* look) { return !supply_.bans().Has(*look); };
  if (item.content() == Table::CONTENT_DWELLERS) {
    const Template* look = DwellingOf(lot, item.level());
    return allowed(look) ? look : nullptr;
  }
  const auto suits = [&](const Template* look) {
    return look != nullptr && allowed(look) && (look->IsPickup() || look->BelongsOn(lot.terrain));
  };
  const Template* look = FindTemplate(item.object_class(), item.subclass(), lot.terrain);
  for (int i = 0; !suits(look) && i < item.stand_ins_size(); ++i)
    look = FindTemplate(item.stand_ins(i), 0, lot.terrain);
  return suits(look) ? look : nullptr;
}

void Assortment::AddOffer(const Item& item) {
  if (item.at_sea() != (lots_[0].terrain == Terrain::kWater)) return;
  Offer offer = {&item, {}, item.sort(), item.value(), 1.0 * item.frequency()};
  offer.looks.reserve(lots_.size());
  bool is_itself = false;
  for (const Lot& lot : lots_) {
    const Template* look = LookOf(item, lot);
    // A wheel needs a river, and those run only on the surface.
    if (look == nullptr || (look->object_class == object_class::kWaterWheel && lot.underground))
      return;
    is_itself = is_itself || look->object_class == item.object_class();
    offer.looks.push_back(look);
  }
  if (!is_itself && !item.stand_ins().empty()) return;
  offer.is_building = !offer.looks[0]->IsPickup() && item.sort() != Table::SORT_QUEST;
  if (item.zone_limit() > 0) offer.zone_limit = item.zone_limit();
  offers_.push_back(std::move(offer));
}

void Assortment::ScaleBuildings(double factor) {
  for (Offer& offer : offers_) offer.frequency *= offer.is_building ? factor : 1;
}

void Assortment::PriceByTowns(const TownZones& towns) {
  for (Offer& offer : offers_) {
    const Item& item = *offer.item;
    const bool is_dwelling = item.content() == Table::CONTENT_DWELLERS;
    if (!is_dwelling && item.content() != Table::CONTENT_CREATURES) continue;
    double sum = 0;
    for (const Lot& lot : lots_) {
      const int kin = towns.of_faction[lot.faction];
      const double scale = 1 + 1.0 * kin / std::max(towns.all, 1);
      const Creature& creature = RecruitOf(lot.faction, item.level(), false);
      sum += is_dwelling ? creature.ai_value * (creature.growth * scale + kin / 2.0)
                         : item.value() * scale;
    }
    offer.value = static_cast<int>(sum / Count(lots_));
  }
}

bool Assortment::Matches(const v1::ObjectRule& rule, const Offer& offer) const {
  const Item& item = *offer.item;
  const auto is_named = [&](const Template* look) {
    return (!rule.has_object_class() || rule.object_class() == look->object_class) &&
           (!rule.has_subclass() || rule.subclass() == look->subclass ||
            item.sort() == Table::SORT_QUEST);
  };
  const auto has_creature = [&](const Lot& lot) {
    const Creature* creature = FindCreature(rule.amount());
    return creature != nullptr && creature->faction == lot.faction &&
           creature->level == item.level();
  };
  const bool whole_class =
      rule.has_object_class() && !rule.has_subclass() && rule.object_class() == item.object_class();
  return (whole_class || std::any_of(offer.looks.begin(), offer.looks.end(), is_named)) &&
         (rule.reward() == v1::ObjectRule::REWARD_UNSPECIFIED || rule.reward() == RewardOf(item)) &&
         (!rule.has_level() || rule.level() == item.level()) &&
         (!rule.has_amount() || (item.content() == Table::CONTENT_CREATURES
                                     ? std::any_of(lots_.begin(), lots_.end(), has_creature)
                                     : Holds(item.amount(), rule.amount())));
}

void Assortment::Apply(const v1::ObjectRule& rule) {
  const auto matches = [&](const Offer& offer) { return Matches(rule, offer); };
  if (rule.object_class() == object_class::kArtifact && rule.has_subclass()) {
    std::erase(shunned_artifacts_, rule.subclass());
    if (rule.banned()) shunned_artifacts_.push_back(rule.subclass());
  }
  const Template* look = FindTemplate(rule.object_class(), rule.subclass(), lots_[0].terrain);
  if (!rule.banned() && (rule.has_value() || rule.required() > 0) && look != nullptr &&
      CanBeAdded(*look, rule.required() > 0) &&
      std::none_of(offers_.begin(), offers_.end(), matches)) {
    Item& item = added_items_.emplace_back();
    item.set_object_class(look->object_class);
    item.set_subclass(look->subclass);
    item.set_frequency(rule.has_value() && look->kind != Kind::kDwelling ? kUsualFrequency : 0);
    item.set_sort(look->IsPickup() ? Table::SORT_ARTIFACT : Table::SORT_SITE);
    item.set_at_sea(look->BelongsOn(Terrain::kWater));
    AddOffer(item);
  }
  int required = std::clamp(rule.required(), 0, kMostHeads);
  for (Offer& offer : offers_) {
    if (!matches(offer)) continue;
    offer.withdrawn = rule.banned();
    if (rule.has_value()) offer.value = std::clamp(rule.value(), 0, kMostValue);
    if (rule.has_frequency()) offer.frequency = std::max(rule.frequency(), 0);
    if (rule.has_zone_limit()) {
      offer.zone_limit = rule.zone_limit() > 0 ? std::max(rule.zone_limit() / sides_, 1)
                                               : std::max(rule.zone_limit(), kNoLimit);
    }
    if (rule.has_map_limit()) {
      offer.map_limit = std::max(rule.map_limit(), kNoLimit);
      offer.limited_subclass = rule.has_subclass() ? rule.subclass() : Supply::kAnySubclass;
    }
    offer.required += std::exchange(required, 0);
  }
  unmet_ += required;
}

bool Assortment::IsWithinLimits(const Offer& offer) const {
  const int object_class = offer.item->object_class();
  if (offer.zone_limit != kNoLimit && drawn_[object_class] >= offer.zone_limit) return false;
  return offer.map_limit == kNoLimit ||
         supply_.CountOf(object_class, offer.limited_subclass) + Count(lots_) <= offer.map_limit;
}

void Assortment::ChooseCreatures(const Item& item, std::vector<Thing>& things) {
  const bool upgraded = random_.Chance(0.5);
  // Nobody knows yet what would suit a lobby seat, so then all get the same mercenaries.
  const bool neutral =
      std::any_of(lots_.begin(), lots_.end(), [](const Lot& lot) { return lot.follows_lobby; });
  for (int seat = 0; seat < Count(things); ++seat) {
    const Creature& creature =
        RecruitOf(neutral ? kNeutralFaction : lots_[seat].faction, item.level(), upgraded);
    things[seat].gift = {.creature = creature.id, .heads = GiftHeads(creature, item.amount(0))};
  }
}

bool Assortment::ChooseContent(const Item& item, Find& find) {
  std::vector<Thing>& things = find.things;
  const auto for_all = [&](auto Thing::*field, const auto& value) {
    for (Thing& thing : things) thing.*field = value;
    return true;
  };
  const auto set_content = [&](std::optional<int> content) {
    return content && for_all(&Thing::content, *content);
  };
  const auto become = [&](int object_class, std::optional<int> subclass) {
    const Template* look = FindTemplate(object_class, subclass.value_or(0), Terrain::kGrass);
    return subclass && !supply_.bans().Has(*look) && for_all(&Thing::shape, look);
  };
  switch (item.content()) {
    case Table::CONTENT_ANY_RESOURCE: {
      const int first = random_.Below(kGoodsCount);
      for (int i = 0; i < kGoodsCount; ++i) {
        const Item& resource = ResourceItem((first + i) % kGoodsCount);
        if (become(object_class::kResource, resource.subclass()))
          return for_all(&Thing::value, resource.value()) && ChooseContent(resource, find);
      }
      return false;
    }
    case Table::CONTENT_ARTIFACT: {
      const std::optional<int> artifact = supply_.DrawArtifact(item.level(), shunned_artifacts_);
      const bool open = open_artifacts_ && item.level() >= kMajor && shunned_artifacts_.empty();
      return (artifact && open) || become(object_class::kArtifact, artifact);
    }
    case Table::CONTENT_DWELLERS:
      for (int seat = 0; seat < Count(things); ++seat)
        things[seat].follows = lots_[seat].follows_lobby ? lots_[seat].player : kNobody;
      return true;
    case Table::CONTENT_SPELL:
      return set_content(supply_.DrawSpell(item.level()));
    case Table::CONTENT_SPELLS:
      return for_all(&Thing::gift, Gift{.spells = supply_.SpellsOf(item)}) &&
             !things[0].gift.spells.empty();
    case Table::CONTENT_SKILL:
      return set_content(supply_.DrawSkill(item));
    case Table::CONTENT_HERO: {
      const std::vector<int> heroes = supply_.DrawHeroes(Count(things));
      for (int seat = 0; seat < Count(heroes); ++seat) things[seat].content = heroes[seat];
      return !heroes.empty() && for_all(&Thing::amount, item.amount(0));
    }
    case Table::CONTENT_GOLD:
      return for_all(&Thing::gift, Gift{.gold = item.amount(0)});
    case Table::CONTENT_CREATURES:
      ChooseCreatures(item, things);
      return true;
    default:
      return item.amount().empty() ||
             for_all(&Thing::amount, random_.Between(item.amount(0), *item.amount().rbegin()));
  }
}

std::optional<Find> Assortment::Take(Offer& offer) {
  Find find;
  for (const Template* look : offer.looks) {
    if (supply_.RoomFor(look->object_class) < Count(lots_)) return std::nullopt;
    find.things.push_back({.shape = look, .value = offer.value});
  }
  if (!ChooseContent(*offer.item, find)) return std::nullopt;
  if (offer.sort == Table::SORT_QUEST) {
    // The pile holds the artifact, which is worth what the seer gives for it.
    const std::optional<int> artifact = supply_.DrawQuestArtifact();
    if (!artifact) return std::nullopt;
    const Template* hut = &random_.Pick(TemplatesOfClass(object_class::kSeersHut));
    const Thing sought = {
        .shape = FindTemplate(object_class::kArtifact, *artifact, Terrain::kGrass),
        .value = offer.value};
    find.huts = std::exchange(find.things, std::vector<Thing>(lots_.size(), sought));
    for (Thing& seer : find.huts) {
      seer.shape = hut;
      seer.value = 0;
      seer.content = *artifact;
    }
  }
  for (const Template* look : offer.looks) supply_.Take(*look);
  ++drawn_[offer.item->object_class()];
  if (varied_ && offer.is_building) offer.frequency *= kRepetition;
  return find;
}

std::optional<Find> Assortment::Draw(const Wish& wish) {
  while (true) {
    chances_.clear();
    bool any = false;
    for (const Offer& offer : offers_) {
      const bool fits = !offer.withdrawn && offer.frequency > 0 && offer.value >= wish.low &&
                        offer.value <= wish.high && (wish.sorts >> offer.sort & 1) != 0 &&
                        (wish.allows_building || !offer.is_building);
      const bool novel =
          fits && varied_ && offer.is_building && supply_.CountOf(offer.item->object_class()) == 0;
      chances_.push_back(fits ? offer.frequency * (novel ? kNovelty : 1) : 0);
      any = any || fits;
    }
    if (!any) return std::nullopt;
    Offer& offer = offers_[random_.Roulette(chances_)];
    if (IsWithinLimits(offer)) {
      if (std::optional<Find> find = Take(offer)) return find;
    }
    offer.withdrawn = true;
  }
}

std::vector<Find> Assortment::DrawRequired(int& lacking) {
  std::vector<Find> finds;
  lacking += unmet_;
  for (Offer& offer : offers_) {
    for (int have = 0; have < offer.required; have += sides_) {
      std::optional<Find> find = Take(offer);
      if (!find) {
        lacking += offer.required - have;
        break;
      }
      finds.push_back(*std::move(find));
    }
  }
  return finds;
}

std::optional<Find> Assortment::DrawPlain(int object_class, int subclass) {
  Find find;
  for (const Lot& lot : lots_) {
    const Template* look = FindTemplate(object_class, subclass, lot.terrain);
    if (supply_.bans().Has(*look) || supply_.RoomFor(object_class) < Count(lots_))
      return std::nullopt;
    find.things.push_back({.shape = look});
  }
  for (const Thing& thing : find.things) supply_.Take(*thing.shape);
  return find;
}

}  // namespace mapwright::homm3
