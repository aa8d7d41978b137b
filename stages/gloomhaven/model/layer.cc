#include "stages/gloomhaven/model/layer.h"

#include <algorithm>
#include <cmath>

#include "proto/gloomhaven.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/model/rule_words.h"

namespace mapwright::gloomhaven {
namespace {

// Reads values, and keeps the first error. A bad value reads as one that is in range.
class Reader {
 public:
  int Within(int value, int low, int high, std::string_view what) {
    if (value < low || value > high) {
      status_.Update(BadInput("the scenario has ", value, " for ", what, ", which must be from ",
                              low, " to ", high));
    }
    return std::clamp(value, low, std::max(low, high));
  }

  template <typename Item>
  int Name(const std::vector<Item>& items, const std::string& name, std::string_view what) {
    const int index = IndexOf(items, BoxSpelling(name));
    if (index < 0 && status_.ok()) {
      status_ = BadInput("the scenario has an ", UnknownName(what, name, NamesOf(items)));
    }
    return std::max(index, 0);
  }

  // The value of an enum whose names are `names`. The first is the empty name.
  template <typename Enum, size_t N>
  Enum Word(const std::array<std::string_view, N>& names, const std::string& word,
            std::string_view what) {
    const int index = PlaceOf(names, BoxSpelling(word));
    if (index < Count(names)) return static_cast<Enum>(index);
    status_.Update(BadInput("the scenario has an ",
                            UnknownName(what, word, {names.begin() + 1, names.end()})));
    return {};
  }

  void Refuse(std::string_view what) { status_.Update(BadInput("the scenario has ", what)); }

  // How many of a list to read.
  int Listed(int count, std::string_view what) {
    return Within(count, 0, kMaxListed, Cat("the number of ", what));
  }

  Hex Place(const v1::Scenario::Hex& hex) {
    return HexAt(Within(hex.x(), -kMaxCoordinate, kMaxCoordinate, "a column"),
                 Within(hex.y(), -kMaxCoordinate, kMaxCoordinate, "a row"));
  }

  Rank Ranked(int rank) { return static_cast<Rank>(Within(rank, kAbsent, kElite, "a rank")); }

  const absl::Status& status() const { return status_; }

 private:
  absl::Status status_;
};

using Prizes = google::protobuf::RepeatedPtrField<v1::Scenario::Prize>;

Prize ReadPrize(const v1::Scenario::Prize& entry, Reader& read) {
  return {read.Word<Prize::Kind>(Prize::kNames, entry.kind(), "prize"),
          read.Within(entry.amount(), -1000, 1000, "a prize's amount"),
          read.Word<Condition>(kConditionNames, entry.condition(), "condition")};
}

std::vector<Prize> ReadPrizes(const Prizes& entries, Reader& read) {
  std::vector<Prize> prizes(read.Listed(entries.size(), "prizes"));
  for (int i = 0; i < Count(prizes); ++i) prizes[i] = ReadPrize(entries[i], read);
  return prizes;
}

Effect ReadEffect(const v1::Scenario::Effect& entry, int tiles, Reader& read) {
  const Box& box = TheBox();
  Effect effect = {
      .kind = read.Word<Effect::Kind>(Effect::kNames, entry.kind(), "effect"),
      .condition = read.Word<Condition>(kConditionNames, entry.condition(), "condition"),
      .card = read.Word<Card>(kCardNames, entry.card(), "modifier card"),
      .element = read.Word<Element>(kElementNames, entry.element(), "element"),
      .stat = read.Word<Stat>(kStatNames, entry.stat(), "stat"),
      .amount = read.Within(entry.amount(), -100, 100, "an effect's amount"),
      .round = read.Within(entry.round(), 0, 99, "an effect's round"),
      .period = read.Within(entry.period(), 0, 99, "an effect's period")};
  if (effect.kind == Effect::kSpawn && entry.monster().empty())
    read.Refuse("a spawn without a monster");
  if (!entry.monster().empty()) {
    effect.monster = read.Name(box.monsters, entry.monster(), "monster");
  }
  if (!entry.overlay().empty())
    effect.overlay = read.Name(box.overlays, entry.overlay(), "overlay");
  if (effect.kind == Effect::kOpenDoor) read.Within(entry.tiles_size(), 2, 2, "a door's tiles");
  for (int i = 0; i < std::min(entry.tiles_size(), 2); ++i) {
    effect.tiles[i] = read.Within(entry.tiles(i), 0, tiles - 1, "an effect's tile");
  }
  for (int party = 0; party < std::min(entry.ranks_size(), kParties); ++party) {
    effect.ranks[party] = read.Ranked(entry.ranks(party));
  }
  return effect;
}

Campaign ReadCampaign(const v1::Scenario::Campaign& entry, Reader& read) {
  Campaign campaign = {entry.title(), kNoType, entry.prologue(), {}};
  if (!entry.villain().empty()) {
    campaign.villain = read.Name(TheBox().monsters, entry.villain(), "villain");
  }
  campaign.chapters.resize(read.Listed(entry.chapters_size(), "chapters"));
  for (int i = 0; i < Count(campaign.chapters); ++i) {
    const auto& chapter = entry.chapters(i);
    read.Listed(chapter.unlocks_size() + chapter.blocks_size(), "a chapter's links");
    campaign.chapters[i] = {chapter.number(),
                            chapter.title(),
                            {chapter.unlocks().begin(), chapter.unlocks().end()},
                            {chapter.blocks().begin(), chapter.blocks().end()}};
  }
  return campaign;
}

Overlay ReadOverlay(const v1::Scenario::Overlay& entry, int tiles, Reader& read) {
  Overlay overlay = {.kind = read.Name(TheBox().overlays, entry.name(), "overlay"),
                     .tile = read.Within(entry.tile(), 0, tiles - 1, "an overlay's tile"),
                     .turns = read.Within(entry.turns(), 0, 5, "an overlay's turns"),
                     .sideways = entry.sideways(),
                     .label = entry.label(),
                     .contents = entry.contents(),
                     .prizes = ReadPrizes(entry.prizes(), read)};
  const int hexes = read.Within(entry.hexes_size(), 0, kMaxOverlayHexes, "an overlay's hexes");
  for (int i = 0; i < hexes; ++i) overlay.hexes.push_back(read.Place(entry.hexes(i)));
  for (const int tile : entry.joins()) {
    overlay.joins |= TileBit(read.Within(tile, 0, tiles - 1, "a tile that a door joins"));
  }
  if (overlay.kind == TheBox().coin) {
    overlay.amount = read.Within(entry.amount(), 0, 1000, "an amount of coins");
  }
  if (overlay.kind == TheBox().chest) {
    overlay.label = BoxSpelling(overlay.label);
    if (overlay.label.size() == 1) overlay.label = Capitalised(overlay.label);
  }
  return overlay;
}

void Write(Hex hex, v1::Scenario::Hex& out) {
  out.set_x(HexColumn(hex));
  out.set_y(hex.r);
}

template <typename Enum, size_t N>
std::string WordFor(const std::array<std::string_view, N>& names, Enum value) {
  return std::string(names[static_cast<int>(value)]);
}

void Write(const std::vector<Prize>& prizes, Prizes& out) {
  for (const Prize& prize : prizes) {
    v1::Scenario::Prize& entry = *out.Add();
    entry.set_kind(WordFor(Prize::kNames, prize.kind));
    entry.set_amount(prize.amount);
    entry.set_condition(WordFor(kConditionNames, prize.condition));
  }
}

void Write(const Effect& effect, v1::Scenario::Effect& out) {
  out.set_kind(WordFor(Effect::kNames, effect.kind));
  out.set_condition(WordFor(kConditionNames, effect.condition));
  out.set_card(WordFor(kCardNames, effect.card));
  out.set_element(WordFor(kElementNames, effect.element));
  out.set_stat(WordFor(kStatNames, effect.stat));
  if (effect.monster != kNoType) out.set_monster(TheBox().monsters[effect.monster].name);
  if (effect.overlay != kNoType) out.set_overlay(TheBox().overlays[effect.overlay].name);
  if (effect.kind == Effect::kOpenDoor) {
    for (const int tile : effect.tiles) out.add_tiles(tile);
  }
  out.set_amount(effect.amount);
  out.set_round(effect.round);
  out.set_period(effect.period);
  if (effect.ranks != Ranks{}) {
    for (const Rank rank : effect.ranks) out.add_ranks(static_cast<v1::Scenario::Rank>(rank));
  }
}

void Write(const Campaign& campaign, v1::Scenario::Campaign& out) {
  out.set_title(campaign.title);
  if (campaign.villain != kNoType) out.set_villain(TheBox().monsters[campaign.villain].name);
  out.set_prologue(campaign.prologue);
  for (const Campaign::Chapter& chapter : campaign.chapters) {
    v1::Scenario::Campaign::Chapter& entry = *out.add_chapters();
    entry.set_number(chapter.number);
    entry.set_title(chapter.title);
    for (const int number : chapter.unlocks) entry.add_unlocks(number);
    for (const int number : chapter.blocks) entry.add_blocks(number);
  }
}

void Write(const Overlay& overlay, v1::Scenario::Overlay& out) {
  out.set_name(overlay.Kind().name);
  for (const Hex hex : overlay.hexes) Write(hex, *out.add_hexes());
  out.set_tile(overlay.tile);
  for (int tile = 0; tile < kMaxTiles; ++tile) {
    if ((overlay.joins & TileBit(tile)) != 0) out.add_joins(tile);
  }
  out.set_turns(overlay.turns);
  out.set_sideways(overlay.sideways);
  out.set_label(overlay.label);
  if (overlay.kind == TheBox().coin) out.set_amount(overlay.amount);
  out.set_contents(overlay.contents);
  Write(overlay.prizes, *out.mutable_prizes());
}

void AddFeature(v1::Graph::Node& node, const char* kind, const std::string& value, double level,
                Hex hex) {
  v1::Graph::Feature& feature = *node.add_features();
  feature.set_kind(kind);
  feature.set_value(value);
  feature.set_level(static_cast<int>(std::ceil(level)));
  feature.mutable_position()->set_x(HexColumn(hex));
  feature.mutable_position()->set_y(hex.r);
}

void AddOverlayFeature(const Overlay& overlay, v1::Graph::Node& node) {
  if (overlay.hexes.empty()) return;
  const Hex hex = overlay.hexes[0];
  if (overlay.role() == Role::kStart && !node.start()) {
    node.set_start(true);
    AddFeature(node, "start", "", 0, hex);
  }
  if (overlay.IsExit()) AddFeature(node, "exit", "", 0, hex);
  if (overlay.role() == Role::kChest) AddFeature(node, "treasure", "chest", 3, hex);
  if (overlay.role() == Role::kCoin) AddFeature(node, "treasure", "coin", 1, hex);
  if (overlay.role() == Role::kTrap) AddFeature(node, "trap", overlay.Kind().title, 1, hex);
}

v1::Graph RoomGraph(const Scenario& scenario) {
  const Board board(scenario.layout);
  v1::Graph graph;
  for (int room = 0; room < Count(board.rooms()); ++room) {
    const std::vector<int>& cells = board.rooms()[room].cells;
    v1::Graph::Node& node = *graph.add_nodes();
    node.set_kind("room");
    node.set_name(RoomLabel(board, room));
    node.set_size(Count(cells));
    Hex sum;
    for (const int cell : cells) sum = sum + board.hex(cell);
    node.set_x(HexX(sum) / std::max(1, Count(cells)));
    node.set_y(HexY(sum) / std::max(1, Count(cells)));
  }
  for (const Overlay& overlay : scenario.pieces.overlays) {
    AddOverlayFeature(overlay, *graph.mutable_nodes(board.RoomOfTile(overlay.tile)));
  }
  std::vector<double> levels(board.rooms().size());
  for (const Monster& monster : scenario.pieces.monsters) {
    if (monster.ranks[kFourPlayers] == kAbsent) continue;
    const int room = board.RoomOfTile(monster.tile);
    const double rating = Rating(monster, kFourPlayers);
    v1::Graph::Node& node = *graph.mutable_nodes(room);
    AddFeature(node, monster.Type().boss ? "boss" : "monster", monster.Type().title, rating,
               monster.hex);
    levels[room] += rating;
    node.set_level(static_cast<int>(std::ceil(levels[room])));
  }
  for (const Overlay& link : scenario.layout.links) {
    const auto [from, to] = board.RoomsOf(link);
    if (from == to) continue;
    v1::Graph::Edge& edge = *graph.add_edges();
    edge.set_from(from);
    edge.set_to(to);
    edge.set_kind("door");
  }
  return graph;
}

}  // namespace

Effect EffectOf(const v1::Scenario::Effect& entry) {
  Reader read;
  return ReadEffect(entry, kMaxTiles, read);
}

Prize PrizeOf(const v1::Scenario::Prize& entry) {
  Reader read;
  return ReadPrize(entry, read);
}

absl::StatusOr<Goal::Kind> GoalNamed(std::string_view name) {
  const std::vector<std::string> names(Goal::kNames.begin(), Goal::kNames.end());
  const int kind = IndexOf(names, BoxSpelling(name));
  if (kind < 0) return BadInput(UnknownName("goal", name, {names.begin() + 1, names.end()}));
  return static_cast<Goal::Kind>(kind);
}

absl::StatusOr<Scenario> FromLayer(const v1::Scenario& layer) {
  const Box& box = TheBox();
  Reader read;
  const int tiles = read.Within(layer.tiles_size(), 1, kMaxTiles, "the number of tiles");
  read.Within(layer.overlays_size(), 0, kMaxPieces, "the number of overlays");
  read.Within(layer.monsters_size(), 0, kMaxPieces, "the number of monsters");
  read.Within(layer.rules_size(), 0, kMaxListed, "the number of rules");
  read.Within(layer.summoned_size(), 0, kMaxListed, "the number of summoned types");
  MW_RETURN_IF_ERROR(read.status());

  Scenario scenario;
  scenario.title = layer.title();
  scenario.number = layer.number();
  scenario.introduction = layer.introduction();
  MW_ASSIGN_OR_RETURN(scenario.goal.kind, GoalNamed(layer.goal().kind()));
  scenario.goal.text = layer.goal().text();
  scenario.goal.rounds = read.Within(layer.goal().rounds(), 0, 99, "the goal's rounds");
  for (const auto& rule : layer.rules()) {
    if (std::isnan(rule.threat()) || rule.threat() < 0 || rule.threat() > 100) {
      return BadInput("the scenario has a rule whose threat is not from 0 to 100");
    }
    scenario.rules.push_back({rule.name(), rule.text(), rule.threat(), rule.explains()});
    for (int i = 0; i < read.Listed(rule.effects_size(), "a rule's effects"); ++i) {
      scenario.rules.back().effects.push_back(ReadEffect(rule.effects(i), tiles, read));
    }
  }
  for (const auto& tile : layer.tiles()) {
    scenario.layout.tiles.push_back({read.Name(box.sides, tile.name(), "tile"),
                                     read.Place(tile.origin()),
                                     read.Within(tile.turns(), 0, 5, "a tile's turns")});
  }
  for (const auto& overlay : layer.overlays()) scenario.Add(ReadOverlay(overlay, tiles, read));
  for (const auto& monster : layer.monsters()) {
    scenario.pieces.monsters.push_back(
        {read.Name(box.monsters, monster.name(), "monster"),
         read.Place(monster.hex()),
         read.Within(monster.tile(), 0, tiles - 1, "a monster's tile"),
         {read.Ranked(monster.two()), read.Ranked(monster.three()), read.Ranked(monster.four())}});
  }
  for (const std::string& name : layer.summoned()) {
    scenario.summoned.push_back(read.Name(box.monsters, name, "monster"));
  }
  for (const auto& fault : layer.file_faults()) {
    scenario.file_faults.push_back({fault.kind(), fault.detail()});
  }
  scenario.conclusion = layer.conclusion();
  scenario.reward = {layer.reward().text(), ReadPrizes(layer.reward().prizes(), read)};
  for (int i = 0; i < read.Listed(layer.passages_size(), "passages"); ++i) {
    scenario.passages.push_back(
        {read.Within(layer.passages(i).tile(), 0, tiles - 1, "a passage's tile"),
         layer.passages(i).text()});
  }
  if (layer.has_campaign()) scenario.campaign = ReadCampaign(layer.campaign(), read);
  MW_RETURN_IF_ERROR(read.status());
  ReadEffectsFromWords(scenario);
  return scenario;
}

v1::Scenario ToLayer(const Scenario& scenario) {
  v1::Scenario layer;
  *layer.mutable_graph() = RoomGraph(scenario);
  layer.set_title(scenario.title);
  layer.set_number(scenario.number);
  layer.set_introduction(scenario.introduction);
  layer.mutable_goal()->set_kind(std::string(Goal::kNames[scenario.goal.kind]));
  layer.mutable_goal()->set_text(scenario.goal.text);
  layer.mutable_goal()->set_rounds(scenario.goal.rounds);
  for (const Rule& rule : scenario.rules) {
    v1::Scenario::Rule& out = *layer.add_rules();
    out.set_name(rule.name);
    out.set_text(rule.text);
    out.set_threat(rule.threat);
    out.set_explains(rule.explains);
    for (const Effect& effect : rule.effects) Write(effect, *out.add_effects());
  }
  for (const Tile& tile : scenario.layout.tiles) {
    v1::Scenario::Tile& out = *layer.add_tiles();
    out.set_name(tile.Kind().name);
    Write(tile.origin, *out.mutable_origin());
    out.set_turns(tile.turns);
  }
  for (const Overlay& link : scenario.layout.links) Write(link, *layer.add_overlays());
  for (const Overlay& overlay : scenario.pieces.overlays) Write(overlay, *layer.add_overlays());
  for (const Monster& monster : scenario.pieces.monsters) {
    v1::Scenario::Monster& out = *layer.add_monsters();
    out.set_name(monster.Type().name);
    Write(monster.hex, *out.mutable_hex());
    out.set_tile(monster.tile);
    out.set_two(static_cast<v1::Scenario::Rank>(monster.ranks[0]));
    out.set_three(static_cast<v1::Scenario::Rank>(monster.ranks[1]));
    out.set_four(static_cast<v1::Scenario::Rank>(monster.ranks[2]));
  }
  for (const int type : scenario.summoned) layer.add_summoned(TheBox().monsters[type].name);
  for (const Fault& fault : scenario.file_faults) {
    v1::Report::Fault& out = *layer.add_file_faults();
    out.set_kind(fault.kind);
    out.set_detail(fault.detail);
  }
  layer.set_conclusion(scenario.conclusion);
  if (!scenario.reward.text.empty() || !scenario.reward.prizes.empty()) {
    layer.mutable_reward()->set_text(scenario.reward.text);
    Write(scenario.reward.prizes, *layer.mutable_reward()->mutable_prizes());
  }
  for (const Passage& passage : scenario.passages) {
    v1::Scenario::Passage& out = *layer.add_passages();
    out.set_tile(passage.tile);
    out.set_text(passage.text);
  }
  if (scenario.campaign) Write(*scenario.campaign, *layer.mutable_campaign());
  return layer;
}

}  // namespace mapwright::gloomhaven
