#include "stages/gloomhaven/model/layer.h"

#include <algorithm>
#include <cmath>

#include "proto/gloomhaven.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/figures.h"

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

  Hex Place(const v1::Scenario::Hex& hex) {
    return HexAt(Within(hex.x(), -kMaxCoordinate, kMaxCoordinate, "a column"),
                 Within(hex.y(), -kMaxCoordinate, kMaxCoordinate, "a row"));
  }

  Rank Ranked(int rank) { return static_cast<Rank>(Within(rank, kAbsent, kElite, "a rank")); }

  const absl::Status& status() const { return status_; }

 private:
  absl::Status status_;
};

Overlay ReadOverlay(const v1::Scenario::Overlay& entry, int tiles, Reader& read) {
  Overlay overlay = {.kind = read.Name(TheBox().overlays, entry.name(), "overlay"),
                     .tile = read.Within(entry.tile(), 0, tiles - 1, "an overlay's tile"),
                     .turns = read.Within(entry.turns(), 0, 5, "an overlay's turns"),
                     .sideways = entry.sideways(),
                     .label = entry.label(),
                     .contents = entry.contents()};
  const int hexes = read.Within(entry.hexes_size(), 0, kMaxOverlayHexes, "an overlay's hexes");
  for (int i = 0; i < hexes; ++i) overlay.hexes.push_back(read.Place(entry.hexes(i)));
  for (const int tile : entry.joins()) {
    overlay.joins |= TileBit(read.Within(tile, 0, tiles - 1, "a tile that a door joins"));
  }
  if (overlay.kind == TheBox().coin) {
    overlay.amount = read.Within(entry.amount(), 0, 1000, "an amount of coins");
  }
  if (overlay.kind == TheBox().chest) overlay.label = BoxSpelling(overlay.label);
  return overlay;
}

void Write(Hex hex, v1::Scenario::Hex& out) {
  out.set_x(HexColumn(hex));
  out.set_y(hex.r);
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
  MW_RETURN_IF_ERROR(read.status());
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
  return layer;
}

}  // namespace mapwright::gloomhaven
