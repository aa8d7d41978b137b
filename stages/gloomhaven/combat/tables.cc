#include "stages/gloomhaven/combat/tables.h"

#include <algorithm>

#include "proto/combat_data.pb.h"
#include "stages/core/lists.h"
#include "stages/gloomhaven/combat/combat_data.h"
#include "stages/gloomhaven/model/box.h"

namespace mapwright::gloomhaven::combat {
namespace {

using Data = v1::CombatTables;
using Names = std::initializer_list<std::string_view>;

// The names are in the order of the enum, whose first value stands for any other name.
template <typename Enum>
Enum EnumNamed(Names names, std::string_view name) {
  return static_cast<Enum>(Holds(names, name) ? PlaceOf(names, name) : 0);
}

Conditions ConditionNamed(std::string_view name) {
  if (Holds(kConditionNames, name)) return 1U << PlaceOf(kConditionNames, name);
  return name == "push" ? kPush : name == "pull" ? kPull : 0;
}

Elements ElementNamed(std::string_view name) {
  if (name.empty()) return 0;
  return name == "any" ? kAnyElement : 1U << PlaceOf(kElementNames, name);
}

template <typename List>
Conditions ConditionsNamed(const List& names) {
  Conditions conditions = 0;
  for (const std::string& name : names) conditions |= ConditionNamed(name);
  return conditions;
}

template <typename List>
int AtLevel(const List& values, int level) {
  return values.empty() ? 0 : values[level];
}

Stats ReadStats(const Data::Monster& monster, const Data::Stats& data, int level) {
  Stats stats = {.hp = AtLevel(data.hp(), level),
                 .move = AtLevel(data.move(), level),
                 .attack = AtLevel(data.attack(), level),
                 .range = AtLevel(data.range(), level),
                 .shield = AtLevel(data.shield(), level),
                 .retaliate = AtLevel(data.retaliate(), level),
                 .retaliate_range = std::max(1, AtLevel(data.retaliate_range(), level)),
                 .targets = std::max(1, AtLevel(data.targets(), level)),
                 .pierce = AtLevel(data.pierce(), level),
                 .immune = ConditionsNamed(monster.immune()),
                 .flying = monster.flying()};
  for (const Data::Trait& trait : data.traits()) {
    if (level < trait.from()) continue;
    stats.gives |= ConditionNamed(trait.name());
    stats.evasive |= trait.name() == "evasive";
    stats.advantage |= trait.name() == "advantage";
  }
  return stats;
}

class Reader {
 public:
  Reader() {
    const std::string_view bytes = CombatData();
    data_.ParseFromArray(bytes.data(), Count(bytes));
  }

  Tables Read() && {
    for (const Data::Area& area : data_.areas()) {
      std::vector<Hex> hexes;
      for (int i = 0; i + 1 < area.hexes_size(); i += 2) {
        hexes.push_back({area.hexes(i), area.hexes(i + 1)});
      }
      tables_.patterns.emplace_back(hexes, area.ranged());
    }
    tables_.breeds.resize(TheBox().monsters.size());
    for (const Data::Monster& monster : data_.monsters()) {
      tables_.breeds[IndexOf(TheBox().monsters, monster.name())] = ReadBreed(monster);
    }
    for (const Data::Class& data : data_.classes()) {
      Class& kind = tables_.classes.emplace_back();
      kind.name = data.name();
      kind.hp = data.hp(kCharacterLevel - 1);
      for (const std::string& item : data.items()) {
        kind.items |=
            1U << EnumNamed<int>({"potion", "hammer", "goggles", "dagger", "helmet"}, item);
      }
      kind.perk_removes.assign(data.perk_removes().begin(), data.perk_removes().end());
      kind.perk_adds.assign(data.perk_adds().begin(), data.perk_adds().end());
      for (const Data::Card& card : data.cards()) {
        kind.cards.push_back(
            {card.initiative(), ReadAbility(card.top()), ReadAbility(card.bottom())});
      }
    }
    tables_.basic_attack = {.actions = {{.op = Op::kAttack, .n = 2}}};
    tables_.basic_move = {.actions = {{.op = Op::kMove, .n = 2}}, .move = 2};
    tables_.summon_turn = {.actions = {{.op = Op::kMove}, {.op = Op::kAttack}}};
    tables_.scout = IndexOf(TheBox().monsters, "vermling-scout");
    tables_.hatchling = IndexOf(TheBox().monsters, "night-demon");
    return std::move(tables_);
  }

 private:
  Action ReadAction(const Data::Action& data) const {
    Action action;
    action.op =
        EnumNamed<Op>({"move", "attack", "heal", "loot", "apply", "damage", "shield", "retaliate",
                       "buff", "summon", "trap", "infuse", "special", "recover", "other"},
                      data.op());
    action.who = EnumNamed<Who>({"", "self", "allies", "self_and_allies", "enemies",
                                 "adjacent_figures", "adjacent", "in_range", "passed", "on_path"},
                                data.who());
    action.what = EnumNamed<What>(
        {"", "attack", "shield", "retaliate", "targets", "negate", "double_if_invisible", "evasive",
         "shield_on_hit", "heal_on_hit", "discard", "lost", "open_next_door", "next_mark",
         "zephyrs", "scouts_act_again", "mind_control", "lay_eggs", "hatch_eggs"},
        data.what());
    const bool on_self =
        action.op == Op::kShield || action.op == Op::kRetaliate || action.op == Op::kBuff;
    if (on_self && action.who == Who::kTarget) action.who = Who::kSelf;
    action.amount = EnumNamed<Action::Amount>({"", "characters", "boss"}, data.n_from());
    action.n = data.n();
    if (data.has_range()) action.range = data.range();
    action.range_add = data.range_add();
    action.targets = data.targets();
    for (int area = 0; area < data_.areas_size(); ++area) {
      if (data_.areas(area).name() == data.area()) action.pattern = &tables_.patterns[area];
    }
    action.conditions = ConditionsNamed(data.conditions());
    action.pierce = data.pierce();
    action.push = data.push();
    action.pull = data.pull();
    action.if_flanked = data.if_flanked();
    action.if_alone = data.if_alone();
    action.per_condition = data.per_condition();
    action.splash = data.splash();
    action.heal_per_hit = data.heal_per_hit();
    action.uses = data.uses();
    action.jump = data.jump();
    action.same_target = data.same_target();
    action.on_death = data.on_death();
    action.augment = data.augment();
    action.copy_hp = data.copy_hp();
    action.at_target = data.at_target();
    if (action.op == Op::kInfuse) action.makes = ElementNamed(data.element());
    action.needs = ElementNamed(data.needs());
    if (action.op == Op::kSummon) action.summons = IndexOf(TheBox().monsters, data.what());
    if (data.hp() > 0) {
      action.ally = std::make_shared<Stats>(Stats{.hp = data.hp(),
                                                  .move = data.move(),
                                                  .attack = data.attack(),
                                                  .gives = action.conditions});
    }
    if (data.has_with()) {
      action.boost = ElementNamed(data.with().element());
      action.boosted = std::make_shared<Action>(ReadAction(Boosted(data)));
    }
    return action;
  }

  static Data::Action Boosted(const Data::Action& data) {
    Data::Action boosted = data;
    boosted.clear_with();
    boosted.MergeFrom(data.with());
    boosted.set_n(data.n() + data.with().n());
    boosted.set_range_add(data.range_add() + data.with().range_add());
    return boosted;
  }

  Ability ReadAbility(const Data::Ability& data, const Data::Monster* boss = nullptr) const {
    Ability ability = {.initiative = data.initiative(),
                       .shuffle = data.shuffle(),
                       .lost = data.lost(),
                       .forever = data.forever()};
    const bool special = boss != nullptr && data.does(0).op() == "special";
    for (const Data::Action& line :
         special ? boss->specials(data.does(0).n() - 1).does() : data.does()) {
      const Action& action = ability.actions.emplace_back(ReadAction(line));
      if (action.op != Op::kMove) continue;
      ability.move = action.n;
      ability.jump = action.jump;
    }
    return ability;
  }

  Breed ReadBreed(const Data::Monster& monster) const {
    Breed breed;
    breed.boss = !monster.has_elite();
    for (const Data::Deck& deck : data_.decks()) {
      if (deck.name() != monster.deck()) continue;
      for (const auto& card : deck.cards()) breed.deck.push_back(ReadAbility(card, &monster));
    }
    for (int level = 0; level < kLevels; ++level) {
      breed.stats[level] = {
          ReadStats(monster, monster.normal(), level),
          ReadStats(monster, breed.boss ? monster.normal() : monster.elite(), level)};
      breed.special_amount[level] = AtLevel(monster.special_amount(), level);
    }
    breed.attack_plus =
        EnumNamed<Breed::Plus>({"", "hexes_moved", "characters", "scouts"}, monster.attack_plus());
    return breed;
  }

  Data data_;
  Tables tables_;
};

}  // namespace

int Action::RangeFor(int base) const {
  if (pattern != nullptr && !pattern->ranged) return 0;
  if (who == Who::kAdjacent || who == Who::kAdjacentFigures) return 0;
  const int own = range == kBaseRange ? base : range;
  return own == 0 ? 0 : std::max(1, own + range_add);
}

const Tables& TheTables() {
  static const Tables* const tables = new Tables(Reader().Read());
  return *tables;
}

}  // namespace mapwright::gloomhaven::combat
