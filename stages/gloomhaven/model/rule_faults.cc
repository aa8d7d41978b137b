// Whether each special rule does something, and can be followed with the box.
#include <algorithm>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/rule_words.h"

namespace mapwright::gloomhaven {
namespace {

// The cards that the characters' modifier decks can be given, in the order of Card.
constexpr std::array<int, kCardNames.size()> kCardsInBox = {0, 10, 10, 15};

// Calls `visit` with each type that a party may meet beyond those that are set up for it.
template <typename Visit>
void ForLatecomers(const Pieces& pieces, const std::vector<Rule>& rules, int party, Visit visit) {
  const auto with_summons = [&](int type) {
    for (const int summon : TheBox().monsters[type].summons) visit(summon);
  };
  for (const Monster& monster : pieces.monsters) {
    if (monster.ranks[party] != kAbsent) with_summons(monster.type);
  }
  for (const Rule& rule : rules) {
    for (const Effect& effect : rule.effects) {
      if (effect.kind != Effect::kSpawn || effect.ranks[party] == kAbsent) continue;
      visit(effect.monster);
      with_summons(effect.monster);
    }
  }
}

class RuleCheck {
 public:
  RuleCheck(const Scenario& scenario, const Setup& setup, std::vector<Fault>& faults)
      : scenario_(scenario), setup_(setup), faults_(faults) {
    if (scenario.goal.kind == Goal::kSurvive) last_round_ = scenario.goal.rounds;
    for (const Rule& rule : scenario.rules) {
      for (const Effect& effect : rule.effects) {
        if (effect.kind == Effect::kRoundLimit) last_round_ = std::min(last_round_, effect.round);
      }
    }
  }

  void Run() {
    for (const Rule& rule : scenario_.rules) {
      rule_ = &rule;
      CheckWording();
      for (const Effect& effect : rule.effects) Check(effect);
    }
    // The goal to survive has counted all rooms already.
    if (opened_ == 0 || scenario_.goal.kind == Goal::kSurvive) return;
    for (const Fault& lack : Shortages(setup_, opened_)) {
      faults_.push_back({lack.kind, Cat("the rooms that open by themselves need ", lack.detail)});
    }
  }

 private:
  void Add(const char* kind, const std::string& problem) {
    faults_.push_back({kind, Cat("the rule \"", rule_->name, "\" ", problem)});
  }

  void CheckWording() {
    const bool at_setup =
        std::any_of(rule_->effects.begin(), rule_->effects.end(), [](const Effect& effect) {
          return effect.kind == Effect::kStartCondition || effect.kind == Effect::kAddCards;
        });
    if (at_setup && Lower(rule_->text).find("as a scenario effect") == std::string::npos) {
      Add("wording", "does not say \"as a scenario effect\", which some perks ask for");
    }
    if (OpensDoorsByNumber(*rule_)) {
      Add("wording", "cites door numbers, which only the printed page has");
    }
  }

  void Check(const Effect& effect) {
    switch (effect.kind) {
      case Effect::kAddCards:
        return NeedCards(effect);
      case Effect::kInfuse:
        return NeedConsumer(effect.element);
      case Effect::kAmbush:
      case Effect::kSurprise:
        return NeedMonster("stands behind a door", [&](const Monster& monster, int) {
          return !setup_.IsStartRoom(setup_.RoomOf(monster));
        });
      case Effect::kMonsterBonus:
        return NeedMonster("gains by it", [&](const Monster& monster, int party) {
          if (effect.monster != kNoType) return monster.type == effect.monster;
          return monster.ranks[party] == kElite && !monster.Type().boss;
        });
      case Effect::kSummonRanks:
        return NeedMonster(
            "summons", [](const Monster& monster, int) { return !monster.Type().summons.empty(); });
      case Effect::kTrapDamage:
      case Effect::kTrapCondition:
        return NeedOverlay(Role::kTrap, effect.overlay);
      case Effect::kBreakableObstacles:
        return NeedOverlay(Role::kObstacle, kNoType);
      case Effect::kOpenDoor:
        NeedDoor(effect);
        return NeedTime("opens a door", effect.round);
      case Effect::kSpawn:
        return NeedTime("brings in a monster", effect.round);
      default:
        return;
    }
  }

  void NeedCards(const Effect& effect) {
    const int card = static_cast<int>(effect.card);
    cards_[card] += effect.amount * Players(kFourPlayers);
    if (cards_[card] <= kCardsInBox[card]) return;
    Add("rule-supply", Cat("needs ", cards_[card], " ", kCardNames[card],
                           " cards for four players, where the box has ", kCardsInBox[card]));
  }

  // `test` must hold for a monster of every party.
  template <typename Test>
  void NeedMonster(std::string_view does, Test test) {
    const std::vector<Monster>& monsters = setup_.pieces.monsters;
    for (int party = 0; party < kParties; ++party) {
      if (std::none_of(monsters.begin(), monsters.end(), [&](const Monster& monster) {
            return monster.ranks[party] != kAbsent && test(monster, party);
          })) {
        return Add("idle-rule",
                   Cat("does nothing for ", Players(party), " players: no monster ", does));
      }
    }
  }

  void NeedConsumer(Element element) {
    const auto uses = [&](int type) { return Holds(TheBox().monsters[type].consumes, element); };
    NeedMonster(Cat("uses the element ", Capitalised(kElementNames[static_cast<int>(element)])),
                [&](const Monster& monster, int) {
                  const std::vector<int>& summons = monster.Type().summons;
                  return uses(monster.type) || std::any_of(summons.begin(), summons.end(), uses);
                });
  }

  void NeedOverlay(Role role, int kind) {
    for (const Overlay& overlay : setup_.pieces.overlays) {
      if (overlay.role() == role && (kind == kNoType || kind == overlay.kind)) return;
    }
    Add("idle-rule", Cat("does nothing: the map has no ",
                         kind == kNoType ? RoleName(role) : TheBox().overlays[kind].title));
  }

  void NeedDoor(const Effect& effect) {
    const Layout& layout = setup_.board.layout();
    const auto [from, to] = effect.tiles;
    for (const Overlay& link : layout.links) {
      if (!Has(kDoorRoles, link.role()) || link.joins != (TileBit(from) | TileBit(to))) continue;
      opened_ |= RoomBit(setup_.board.RoomOfTile(from)) | RoomBit(setup_.board.RoomOfTile(to));
      return;
    }
    Add("idle-rule", Cat("opens a door between ", layout.tiles[from].Kind().Label(), " and ",
                         layout.tiles[to].Kind().Label(), ", and there is none"));
  }

  void NeedTime(const char* does, int round) {
    if (round < last_round_) return;
    Add("idle-rule",
        Cat(does, " at the end of round ", round, ", and the game ends with round ", last_round_));
  }

  const Scenario& scenario_;
  const Setup& setup_;
  std::vector<Fault>& faults_;
  const Rule* rule_ = nullptr;
  int last_round_ = kUncounted;
  std::array<int, kCardNames.size()> cards_ = {};
  RoomSet opened_ = 0;
};

}  // namespace

std::vector<int> TypesToList(const Pieces& pieces, const std::vector<Rule>& rules) {
  std::vector<int> types;
  for (int party = 0; party < kParties; ++party) {
    std::array<bool, kMaxMonsterTypes> placed = {};
    for (const Monster& monster : pieces.monsters) {
      placed[monster.type] |= monster.ranks[party] != kAbsent;
    }
    ForLatecomers(pieces, rules, party, [&](int type) {
      if (!placed[type] && !Holds(types, type)) types.push_back(type);
    });
  }
  return types;
}

void CheckRules(const Scenario& scenario, const Setup& setup, std::vector<Fault>& faults) {
  RuleCheck(scenario, setup, faults).Run();
  // Without a goal the rules are unknown too, and they may change what is summoned.
  if (scenario.goal.kind == Goal::kUnstated) return;
  for (const int type : TypesToList(setup.pieces, scenario.rules)) {
    if (Holds(scenario.summoned, type)) continue;
    faults.push_back({"unlisted-summon",
                      Cat(TheBox().monsters[type].title,
                          " is summoned, but VGB cannot spawn it for every party size unless it is "
                          "listed in additionalMonsters")});
  }
}

}  // namespace mapwright::gloomhaven
