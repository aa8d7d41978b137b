#include "stages/gloomhaven/scenario/special_rules.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <bit>

#include "stages/core/status.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/phrases.h"
#include "stages/gloomhaven/scenario/lore.h"

namespace mapwright::gloomhaven {
namespace {

// The last monsters to be let in have this many rounds to matter.
constexpr int kRoundsAfterLastDoor = 4;

int SurvivalRounds(const Site& site) {
  const int doors = std::max(1, Count(site.rooms) - 1);
  return std::min(2 * doors + 8, kStaminaRounds - 2);
}

// Opens the rooms from the nearest on: one every second round, or faster if there are many. A door
// opens with the later of its two rooms.
void AddDoorTimes(const Setup& setup, int rounds, Rule& rule) {
  const Layout& layout = setup.board.layout();
  const std::vector<int> order = RoomsInOrder(setup);
  const int later_rooms = Count(order) - 1;
  const int last = std::min(2 * later_rooms, rounds - kRoundsAfterLastDoor);
  for (int round = 1; round <= last; ++round) {
    std::vector<std::string> doors;
    for (const Overlay& link : layout.links) {
      if (link.role() != Role::kDoor) continue;
      const auto [from, to] = setup.board.RoomsOf(link);
      const int place = std::max(PlaceOf(order, from), PlaceOf(order, to));
      if (std::max(2, (place * last + later_rooms - 1) / later_rooms) != round) continue;
      const Effect effect = {
          .kind = Effect::kOpenDoor,
          .tiles = {std::countr_zero(link.joins), 63 - std::countl_zero(link.joins)},
          .round = round};
      if (Holds(rule.effects, effect)) continue;
      rule.effects.push_back(effect);
      doors.push_back(Cat(layout.tiles[effect.tiles[0]].Kind().Label(), " to ",
                          layout.tiles[effect.tiles[1]].Kind().Label()));
    }
    if (!doors.empty()) rule.text += Cat(" Round ", round, ": ", Listed(doors), ".");
  }
}

// To kill all enemies a party would else have to look into every room.
void AddSideRooms(const Site& site, std::vector<Rule>& rules) {
  std::vector<std::string> rooms;
  for (int room = 0; room < Count(site.rooms); ++room) {
    if (site.rooms[room].optional) rooms.push_back(RoomLabel(site.board, room));
  }
  if (rooms.empty()) return;
  rules.push_back({"Side rooms",
                   Cat("No enemy waits in ", Listed(rooms), ". You can win without opening ",
                       rooms.size() == 1 ? "it." : "them."),
                   0, true});
}

// A type that every party meets in the first room, so that naming it gives nothing away.
int TypeFor(const Lore::SpecialRule& rule, const Site& site, const Setup& setup) {
  for (const Monster& monster : setup.pieces.monsters) {
    if (setup.RoomOf(monster) == site.start_room && !Holds(monster.ranks, kAbsent) &&
        rule.SuitsType(monster.type)) {
      return monster.type;
    }
  }
  return kNoType;
}

}  // namespace

bool WriteRules(const Genome& genome, const Brief& brief, const Setup& setup, Scenario& scenario) {
  const Lore& lore = TheLore();
  const Site& site = *genome.map;
  const Lore::GoalWords& words = lore.goals[brief.goal];
  const MonsterType* boss = brief.boss == kAny ? nullptr : &TheBox().monsters[brief.boss];
  const std::vector<Overlay>& overlays = setup.pieces.overlays;
  const auto chests = std::count_if(overlays.begin(), overlays.end(),
                                    [](const Overlay& overlay) { return overlay.IsGoalChest(); });
  const int rounds = brief.goal == Goal::kSurvive ? SurvivalRounds(site) : 0;
  if (chests < std::min(brief.GoalChests(), 2)) return false;
  scenario.goal = {brief.goal,
                   absl::StrReplaceAll(words.text, {{"{boss}", boss ? BossPhrase(*boss) : ""},
                                                    {"{count}", InWords(static_cast<int>(chests))},
                                                    {"{rounds}", Cat(rounds)}}),
                   rounds};

  std::vector<Rule>& rules = scenario.rules;
  if (brief.goal == Goal::kLoot || brief.goal == Goal::kEscape) rules.push_back(words.rule);
  if (brief.goal == Goal::kSurvive && site.rooms.size() > 1) {
    AddDoorTimes(setup, rounds, rules.emplace_back(words.rule));
  }
  AddSideRooms(site, rules);
  for (const int index : genome.rules) {
    Rule& rule = rules.emplace_back(lore.rules[index].rule);
    if (!lore.rules[index].names_a_monster) continue;
    const int type = TypeFor(lore.rules[index], site, setup);
    if (type == kNoType) return false;
    absl::StrReplaceAll({{"{monster}", TheBox().monsters[type].title}}, &rule.text);
    for (Effect& effect : rule.effects) effect.monster = type;
  }
  if (boss != nullptr && !boss->note.empty()) rules.push_back({boss->title, boss->note, 0, true});
  if (boss != nullptr && !boss->summons.empty()) rules.push_back(lore.goals[Goal::kBoss].rule);
  for (const Lore::Note& note : lore.notes) {
    const auto concerns = [&](const Overlay& overlay) { return overlay.kind == note.overlay; };
    if ((boss != nullptr && note.boss == brief.boss) ||
        std::any_of(overlays.begin(), overlays.end(), concerns)) {
      rules.push_back(note.rule);
    }
  }
  // All that can be summoned is listed, so that the list holds whatever ranks a balancer sets.
  Pieces summoners = {{}, setup.pieces.monsters};
  for (Monster& monster : summoners.monsters) {
    monster.ranks = {monster.Type().summons.empty() ? kAbsent : kNormal, kAbsent, kAbsent};
  }
  scenario.summoned = TypesToList(summoners, rules);
  return true;
}

}  // namespace mapwright::gloomhaven
