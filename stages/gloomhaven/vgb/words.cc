#include "stages/gloomhaven/vgb/words.h"

#include <limits>

#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/vgb/format.h"

namespace mapwright::gloomhaven {
namespace {

using Json = nlohmann::ordered_json;

int ReadNumber(const Node& node) {
  return node.Whole(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
}

// Each leaves out a value that is empty or 0.
void Put(Json& json, const char* key, std::string_view text) {
  if (!text.empty()) json[key] = text;
}
void Put(Json& json, const char* key, int number) {
  if (number != 0) json[key] = number;
}
template <typename Enum, size_t Size>
void Put(Json& json, const char* key, const std::array<std::string_view, Size>& names, Enum value) {
  Put(json, key, names[static_cast<int>(value)]);
}

const std::string& TileName(const Scenario& scenario, int tile) {
  return scenario.layout.tiles[tile].Kind().name;
}

int ReadTile(const Node& node, const Scenario& scenario) {
  std::vector<std::string> names;
  for (const Tile& tile : scenario.layout.tiles) names.push_back(tile.Kind().name);
  return node.Among(names, "tile of this map");
}

Json EffectJson(const Effect& effect, const Scenario& scenario) {
  Json json = Json::object();
  Put(json, "kind", Effect::kNames, effect.kind);
  Put(json, "condition", kConditionNames, effect.condition);
  Put(json, "card", kCardNames, effect.card);
  Put(json, "element", kElementNames, effect.element);
  Put(json, "stat", kStatNames, effect.stat);
  if (effect.monster != kNoType) json["monster"] = TheBox().monsters[effect.monster].name;
  if (effect.overlay != kNoType) json["overlay"] = TheBox().overlays[effect.overlay].name;
  if (effect.kind == Effect::kOpenDoor) {
    for (const int tile : effect.tiles) json["tiles"].push_back(TileName(scenario, tile));
  }
  Put(json, "amount", effect.amount);
  Put(json, "round", effect.round);
  Put(json, "period", effect.period);
  if (effect.ranks != Ranks{}) {
    for (const Rank rank : effect.ranks) json["ranks"].push_back(kVgbRanks[rank]);
  }
  return json;
}

Effect ReadEffect(const Node& node, const Scenario& scenario) {
  Effect effect = {.kind = node.WordOr<Effect::Kind>("kind", Effect::kNames),
                   .condition = node.WordOr<Condition>("condition", kConditionNames),
                   .card = node.WordOr<Card>("card", kCardNames),
                   .element = node.WordOr<Element>("element", kElementNames),
                   .stat = node.WordOr<Stat>("stat", kStatNames),
                   .amount = node.WholeOr("amount", -100, 100),
                   .round = node.WholeOr("round", 0, 99),
                   .period = node.WholeOr("period", 0, 99)};
  if (node.Holds("monster") || effect.kind == Effect::kSpawn) {
    effect.monster = node["monster"].Among(TheBox().monsters, "monster");
  }
  if (node.Holds("overlay")) effect.overlay = node["overlay"].Among(TheBox().overlays, "overlay");
  const std::vector<Node> tiles = node.ItemsOf("tiles", 2);
  if (effect.kind == Effect::kOpenDoor && tiles.size() < 2) node.Refuse("expected two \"tiles\"");
  for (int i = 0; i < Count(tiles); ++i) effect.tiles[i] = ReadTile(tiles[i], scenario);
  const std::vector<Node> ranks = node.ItemsOf("ranks", kParties);
  for (int i = 0; i < Count(ranks); ++i) {
    effect.ranks[i] = static_cast<Rank>(ranks[i].Among(kVgbRanks, "rank"));
  }
  return effect;
}

Rule ReadRule(const Node& node, const Scenario& scenario) {
  const double threat = node.Holds("threat") ? node["threat"].Number() : 0;
  if (threat < 0 || threat > 100) node["threat"].Refuse("expected a number from 0 to 100");
  Rule rule = {node.TextOr("name"), node["text"].Text(), threat,
               node.Holds("explains") && node["explains"].IsTrue()};
  for (const Node& effect : node.ItemsOf("effects", kMaxListed)) {
    rule.effects.push_back(ReadEffect(effect, scenario));
  }
  return rule;
}

Json CampaignJson(const Campaign& campaign) {
  Json json = Json::object();
  Put(json, "title", campaign.title);
  if (campaign.villain != kNoType) json["villain"] = TheBox().monsters[campaign.villain].name;
  Put(json, "prologue", campaign.prologue);
  for (const Campaign::Chapter& chapter : campaign.chapters) {
    Json& entry = json["chapters"].emplace_back();
    entry["number"] = chapter.number;
    Put(entry, "title", chapter.title);
    for (const int number : chapter.unlocks) entry["unlocks"].push_back(number);
    for (const int number : chapter.blocks) entry["blocks"].push_back(number);
  }
  return json;
}

Campaign ReadCampaign(const Node& node) {
  Campaign campaign = {node.TextOr("title"), kNoType, node.TextOr("prologue"), {}};
  if (node.Holds("villain")) campaign.villain = node["villain"].Among(TheBox().monsters, "monster");
  for (const Node& entry : node.ItemsOf("chapters", kMaxListed)) {
    const auto numbers = [&](const char* key) {
      std::vector<int> all;
      for (const Node& number : entry.ItemsOf(key, kMaxListed / 2)) {
        all.push_back(ReadNumber(number));
      }
      return all;
    };
    campaign.chapters.push_back({ReadNumber(entry["number"]), entry.TextOr("title"),
                                 numbers("unlocks"), numbers("blocks")});
  }
  return campaign;
}

}  // namespace

void AddPrizes(const std::vector<Prize>& prizes, Json& json) {
  for (const Prize& prize : prizes) {
    Json& entry = json["prizes"].emplace_back(Json::object());
    Put(entry, "kind", Prize::kNames, prize.kind);
    Put(entry, "amount", prize.amount);
    Put(entry, "condition", kConditionNames, prize.condition);
  }
}

std::vector<Prize> ReadPrizes(const Node& node) {
  std::vector<Prize> prizes;
  for (const Node& entry : node.ItemsOf("prizes", kMaxListed)) {
    prizes.push_back({entry.WordOr<Prize::Kind>("kind", Prize::kNames),
                      entry.WholeOr("amount", -1000, 1000),
                      entry.WordOr<Condition>("condition", kConditionNames)});
  }
  return prizes;
}

Json WordsJson(const Scenario& scenario, const std::string& command) {
  Json json = Json::object();
  Put(json, "command", command);
  Put(json, "introduction", scenario.introduction);
  if (scenario.goal.kind != Goal::kUnstated || !scenario.goal.text.empty()) {
    json["goal"]["kind"] = Goal::kNames[scenario.goal.kind];
    json["goal"]["text"] = scenario.goal.text;
    Put(json["goal"], "rounds", scenario.goal.rounds);
  }
  for (const Rule& rule : scenario.rules) {
    Json& entry = json["rules"].emplace_back();
    entry["name"] = rule.name;
    entry["text"] = rule.text;
    if (rule.threat > 0) entry["threat"] = rule.threat;
    if (rule.explains) entry["explains"] = true;
    for (const Effect& effect : rule.effects)
      entry["effects"].push_back(EffectJson(effect, scenario));
  }
  for (const Passage& passage : scenario.passages) {
    Json& entry = json["passages"].emplace_back();
    entry["tile"] = TileName(scenario, passage.tile);
    entry["text"] = passage.text;
  }
  Put(json, "conclusion", scenario.conclusion);
  if (!scenario.reward.text.empty() || !scenario.reward.prizes.empty()) {
    json["reward"]["text"] = scenario.reward.text;
    AddPrizes(scenario.reward.prizes, json["reward"]);
  }
  if (scenario.campaign) json["campaign"] = CampaignJson(*scenario.campaign);
  return json;
}

void ReadWords(const Node& node, Scenario& scenario) {
  scenario.introduction = node.TextOr("introduction");
  if (node.Holds("goal")) {
    const Node goal = node["goal"];
    const absl::StatusOr<Goal::Kind> kind = GoalNamed(goal["kind"].Text());
    if (!kind.ok()) goal["kind"].Refuse(std::string(kind.status().message()));
    scenario.goal = {kind.value_or(Goal::kUnstated), goal.TextOr("text"),
                     goal.WholeOr("rounds", 0, 99)};
  }
  for (const Node& rule : node.ItemsOf("rules", kMaxListed)) {
    scenario.rules.push_back(ReadRule(rule, scenario));
  }
  for (const Node& passage : node.ItemsOf("passages", kMaxListed)) {
    scenario.passages.push_back({ReadTile(passage["tile"], scenario), passage["text"].Text()});
  }
  scenario.conclusion = node.TextOr("conclusion");
  if (node.Holds("reward")) {
    scenario.reward = {node["reward"].TextOr("text"), ReadPrizes(node["reward"])};
  }
  if (node.Holds("campaign")) scenario.campaign = ReadCampaign(node["campaign"]);
}

}  // namespace mapwright::gloomhaven
