#include "stages/gloomhaven/secretariat/secretariat.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "proto/map.pb.h"
#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/layer.h"

namespace mapwright::gloomhaven {
namespace {

using Json = nlohmann::ordered_json;

constexpr size_t kMaxEditionName = 60;
constexpr std::array<const char*, kParties> kPartyKeys = {"player2", "player3", "player4"};

// The app shows text as HTML, and reads %...% as a placeholder.
std::string Escaped(const std::string& text) {
  return absl::StrReplaceAll(text, {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"%", "&#37;"}});
}

template <typename Enum, size_t kCount>
std::string NameIn(const std::array<std::string_view, kCount>& names, Enum value) {
  return std::string(names[static_cast<size_t>(value)]);
}

// Words as a treasure, in which a colon or a bar would end them.
std::string CustomTreasure(const std::string& text) {
  return Cat("custom:", absl::StrReplaceAll(Escaped(text), {{":", "&#58;"}, {"|", "&#124;"}}));
}

// Empty if the app has no such treasure.
std::string TreasureOf(const Prize& prize) {
  switch (prize.kind) {
    case Prize::kGold:
    case Prize::kExperience:
    case Prize::kDamage:
    case Prize::kHeal:
      return Cat(Prize::kNames[prize.kind], ":", prize.amount);
    case Prize::kCheckmark:
      return Cat("battleGoal:", prize.amount);
    case Prize::kItemDesign:
      return "randomItemDesign";
    case Prize::kSideScenario:
      return "randomScenario";
    case Prize::kCondition:
      return Cat("condition:", NameIn(kConditionNames, prize.condition));
    default:
      return "";
  }
}

std::string TreasureOf(const Overlay& chest) {
  std::vector<std::string> parts;
  for (const Prize& prize : chest.prizes) {
    const int copies = prize.kind == Prize::kCondition ? std::clamp(prize.amount, 1, 10) : 1;
    parts.insert(parts.end(), copies, TreasureOf(prize));
  }
  if (!parts.empty() && !Holds(parts, "")) return absl::StrJoin(parts, "|");
  if (!chest.contents.empty()) return CustomTreasure(chest.contents);
  int number = 0;
  return CustomTreasure(absl::SimpleAtoi(chest.label, &number)
                            ? Cat("Treasure ", number, " of the rule book's index")
                            : "The scenario does not say what this holds");
}

Json RewardsOf(const Reward& reward) {
  Json rewards = Json::object();
  bool needs_words = reward.prizes.empty();
  for (const Prize& prize : reward.prizes) {
    const bool counted = prize.kind == Prize::kGold || prize.kind == Prize::kExperience ||
                         prize.kind == Prize::kProsperity || prize.kind == Prize::kReputation ||
                         prize.kind == Prize::kCheckmark;
    const std::string key =
        prize.kind == Prize::kCheckmark ? "battleGoals" : std::string(Prize::kNames[prize.kind]);
    if (counted) rewards[key] = rewards.value(key, 0) + prize.amount;
    needs_words |= !counted;
  }
  if (needs_words && !reward.text.empty()) rewards["custom"] = Escaped(reward.text);
  return rewards;
}

// It must have a rank for some party: the app sets up an entry without any as a normal monster.
Json StandeeOf(int type, const Ranks& ranks) {
  const MonsterType& monster = TheBox().monsters[type];
  const auto named = [&](Rank rank) {
    return monster.boss ? "boss" : rank == kElite ? "elite" : "normal";
  };
  Json standee = {{"name", monster.name}};
  if (std::count(ranks.begin(), ranks.end(), ranks[0]) == kParties) {
    standee["type"] = named(ranks[0]);
    return standee;
  }
  for (int party = 0; party < kParties; ++party) {
    if (ranks[party] != kAbsent) standee[kPartyKeys[party]] = named(ranks[party]);
  }
  return standee;
}

Json AtStart() { return {{"round", "R == 1"}, {"start", true}}; }

Json NoteAtStart(const std::string& text) {
  Json rule = AtStart();
  rule["note"] = Escaped(text);
  return rule;
}

Json AtEndOf(int round, const char* key, Json value) {
  return {{"round", Cat("R == ", round)}, {key, std::move(value)}};
}

Json ForCharacters(const char* type, const std::string& value) {
  Json rule = AtStart();
  rule["figures"].push_back({{"identifier", {{"type", "character"}, {"name", ".*"}}},
                             {"type", type},
                             {"value", value},
                             {"scenarioEffect", true}});
  return rule;
}

class ScenarioWriter {
 public:
  ScenarioWriter(const Scenario& scenario, Json& treasures)
      : scenario_(scenario),
        board_(scenario.layout),
        treasures_(treasures),
        beyond_(board_.rooms().size()) {
    NumberRooms();
  }

  void Write(Json& json) {
    std::set<std::string> types;
    for (const Monster& monster : scenario_.pieces.monsters) {
      if (monster.Appears()) types.insert(monster.Type().name);
    }
    for (const int type : scenario_.summoned) types.insert(TheBox().monsters[type].name);
    Json rules = Json::array();
    if (!scenario_.goal.text.empty())
      rules.push_back(NoteAtStart(Cat("Goal: ", scenario_.goal.text)));
    if (scenario_.goal.kind == Goal::kSurvive)
      rules.push_back(AtEndOf(scenario_.goal.rounds, "finish", "won"));
    for (const Rule& rule : scenario_.rules) {
      rules.push_back(NoteAtStart(rule.name.empty() ? rule.text : Cat(rule.name, ": ", rule.text)));
      for (const Effect& effect : rule.effects) {
        if (Json applied = RuleOf(effect); !applied.is_null()) rules.push_back(std::move(applied));
        if (effect.kind == Effect::kSpawn && effect.monster != kNoType) {
          types.insert(TheBox().monsters[effect.monster].name);
        }
      }
    }
    if (Json rewards = RewardsOf(scenario_.reward); !rewards.empty())
      json["rewards"] = std::move(rewards);
    json["monsters"] = types;
    json["rules"] = std::move(rules);
    for (const int room : order_) json["rooms"].push_back(RoomOf(room));
  }

 private:
  // The starting rooms come first, and then the others as doors lead to them. A room that no door
  // leads to is set up from the start, as the app has no other way into it.
  void NumberRooms() {
    for (const Overlay& link : scenario_.layout.links) {
      const auto [one, other] = board_.RoomsOf(link);
      if (one == other || !Has(kDoorRoles, link.role())) continue;
      beyond_[one].insert(other);
      beyond_[other].insert(one);
    }
    const auto begin_in = [&](int room) {
      if (Holds(order_, room)) return;
      order_.push_back(room);
      initial_.push_back(room);
    };
    for (const Overlay& overlay : scenario_.pieces.overlays) {
      if (overlay.role() == Role::kStart) begin_in(RoomAt(overlay.hexes, overlay.tile));
    }
    size_t head = 0;
    for (int room = 0; room < Count(beyond_); ++room) {
      for (; head < order_.size(); ++head) {
        for (const int next : beyond_[order_[head]]) {
          if (!Holds(order_, next)) order_.push_back(next);
        }
      }
      begin_in(room);
    }
  }

  int Number(int room) const { return 1 + PlaceOf(order_, room); }

  int RoomAt(std::span<const Hex> hexes, int tile) const {
    const int cell = hexes.empty() ? kOffBoard : board_.CellAt(hexes[0]);
    return cell == kOffBoard || board_.RoomOfCell(cell) < 0 ? board_.RoomOfTile(tile)
                                                            : board_.RoomOfCell(cell);
  }

  Json RoomOf(int room) {
    const Tile& first = scenario_.layout.tiles[std::countr_zero(board_.rooms()[room].tiles)];
    Json json = {{"roomNumber", Number(room)}, {"ref", first.Kind().Label()}};
    if (Holds(initial_, room)) json["initial"] = true;
    std::set<int> leads_to;
    for (const int next : beyond_[room]) {
      if (!Holds(initial_, next)) leads_to.insert(Number(next));
    }
    if (!leads_to.empty()) json["rooms"] = leads_to;
    for (const Overlay& overlay : scenario_.pieces.overlays) {
      if (overlay.role() != Role::kChest || RoomAt(overlay.hexes, overlay.tile) != room) continue;
      if (!overlay.IsGoalChest()) treasures_.push_back(TreasureOf(overlay));
      json["treasures"].push_back(overlay.IsGoalChest() ? Json("G") : Json(treasures_.size()));
    }
    json["monster"] = Json::array();
    for (const Monster& monster : scenario_.pieces.monsters) {
      if (monster.Appears() && board_.RoomOfTile(monster.tile) == room) {
        json["monster"].push_back(StandeeOf(monster.type, monster.ranks));
      }
    }
    return json;
  }

  bool IsOpenBefore(int room, int round) const {
    for (const Rule& rule : scenario_.rules) {
      for (const Effect& effect : rule.effects) {
        if (effect.kind != Effect::kOpenDoor || effect.round >= round) continue;
        for (const int tile : effect.tiles) {
          if (board_.RoomOfTile(tile) == room) return true;
        }
      }
    }
    return Holds(initial_, room);
  }

  // Null for what the players must apply from the rule's words.
  Json RuleOf(const Effect& effect) const {
    switch (effect.kind) {
      case Effect::kStartCondition:
        return ForCharacters("gainCondition", NameIn(kConditionNames, effect.condition));
      case Effect::kAddCards:
        return ForCharacters(
            "amAdd",
            Cat(effect.card == Card::kMinusOne ? "minus1" : NameIn(kCardNames, effect.card), ":",
                effect.amount));
      case Effect::kInfuse: {
        Json rule = {
            {"round", effect.period == 0 ? Cat("R == ", effect.round)
                                         : Cat("R >= ", effect.round, " && R % ", effect.period,
                                               " == ", effect.round % effect.period)},
            {"start", true}};
        rule["elements"].push_back(
            {{"type", NameIn(kElementNames, effect.element)}, {"state", "strong"}});
        return rule;
      }
      case Effect::kOpenDoor: {
        std::set<int> rooms;
        for (const int tile : effect.tiles) {
          const int room = board_.RoomOfTile(tile);
          if (!IsOpenBefore(room, effect.round)) rooms.insert(Number(room));
        }
        return rooms.empty() ? Json() : AtEndOf(effect.round, "rooms", rooms);
      }
      case Effect::kSpawn:
        if (effect.monster == kNoType || effect.ranks == Ranks{}) return {};
        return AtEndOf(
            effect.round, "spawns",
            Json::array({Json::object({{"monster", StandeeOf(effect.monster, effect.ranks)}})}));
      case Effect::kRoundLimit:
        return AtEndOf(effect.round, "finish", "lost");
      default:
        return {};
    }
  }

  const Scenario& scenario_;
  const Board board_;
  Json& treasures_;
  std::vector<std::set<int>> beyond_;  // The rooms behind each room's doors.
  std::vector<int> order_;
  std::vector<int> initial_;
};

// A stream holds a campaign's chapters in a row, by rising number.
bool Continues(const Scenario& before, const Scenario& after) {
  return before.campaign && after.campaign && before.campaign->title == after.campaign->title &&
         before.number < after.number;
}

// `book` is the scenarios of one campaign, of which the first has the index `first`.
void Link(std::span<const Scenario> book, int first, int place, Json& json) {
  const Scenario& scenario = book[place];
  const auto indices = [&](const std::vector<int>& numbers) {
    Json list = Json::array();
    for (int other = 0; other < Count(book); ++other) {
      if (Holds(numbers, book[other].number)) list.push_back(Cat(first + other));
    }
    return list;
  };
  bool locked = false;
  const Campaign campaign = scenario.campaign.value_or(Campaign{});
  for (const Campaign::Chapter& chapter : campaign.chapters) {
    locked |= Holds(chapter.unlocks, scenario.number) && chapter.number < scenario.number &&
              !indices({chapter.number}).empty();
    if (chapter.number != scenario.number) continue;
    if (Json unlocks = indices(chapter.unlocks); !unlocks.empty())
      json["unlocks"] = std::move(unlocks);
    if (Json blocks = indices(chapter.blocks); !blocks.empty()) json["blocks"] = std::move(blocks);
  }
  if (!locked) json["initial"] = true;
}

absl::StatusOr<std::string> EditionName(const ExportJob& job,
                                        const v1::SecretariatOptions& options) {
  if (!options.has_edition()) {
    uint64_t content = 0;
    for (const v1::Map& map : job.maps) content = Mix(content, map.scenario().SerializeAsString());
    return absl::StrFormat("mapwright-%08x", static_cast<uint32_t>(content));
  }
  const std::string& name = options.edition();
  if (name.empty() || name.size() > kMaxEditionName ||
      name.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos) {
    return BadInput("--edition takes 1 to ", kMaxEditionName,
                    " lower-case letters, digits and hyphens");
  }
  if (name == "gh") return BadInput("--edition gh is the app's own; choose another name");
  return name;
}

}  // namespace

absl::StatusOr<Exported> ToSecretariat(const ExportJob& job,
                                       const v1::SecretariatOptions& options) {
  std::vector<Scenario> scenarios;
  for (const v1::Map& map : job.maps) {
    if (!map.has_scenario()) {
      return BadInput(
          "the input has no Gloomhaven scenario; run mw-scenario before mw-to-secretariat");
    }
    MW_ASSIGN_OR_RETURN(scenarios.emplace_back(), FromLayer(map.scenario()));
  }
  if (scenarios.empty()) return BadInput("the input has no map");
  MW_ASSIGN_OR_RETURN(const std::string edition, EditionName(job, options));

  Json list = Json::array();
  Json treasures = Json::array();
  int books = 0;
  for (int first = 0, end = 1; first < Count(scenarios); first = end++, ++books) {
    while (end < Count(scenarios) && Continues(scenarios[end - 1], scenarios[end])) ++end;
    for (int index = first; index < end; ++index) {
      const std::string& title = scenarios[index].title;
      Json json = {{"index", Cat(index + 1)},
                   {"name", title.empty() ? Cat("Scenario ", index + 1) : Escaped(title)},
                   {"edition", edition}};
      Link(std::span(scenarios).subspan(first, end - first), first + 1, index - first, json);
      ScenarioWriter(scenarios[index], treasures).Write(json);
      list.push_back(std::move(json));
    }
  }
  const Scenario& opening = scenarios[0];
  const std::string& title = opening.campaign ? opening.campaign->title : opening.title;
  Json json = {{"edition", edition}, {"extensions", Json::array({"gh"})}};
  json["label"]["en"]["edition"][edition] =
      books == 1 && !title.empty() ? Escaped(title)
                                   : Cat("mapwright, ", scenarios.size(), " scenarios");
  json["treasures"] = std::move(treasures);
  json["scenarios"] = std::move(list);
  return Exported{json.dump(1, ' ', false, Json::error_handler_t::replace) + "\n"};
}

}  // namespace mapwright::gloomhaven
