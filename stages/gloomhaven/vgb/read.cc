#include <absl/strings/match.h>
#include <absl/strings/numbers.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <nlohmann/json.hpp>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/rule_words.h"
#include "stages/gloomhaven/vgb/format.h"
#include "stages/gloomhaven/vgb/words.h"

namespace mapwright::gloomhaven {
namespace {

using Json = nlohmann::json;

constexpr int kMaxBytes = 4 << 20;
constexpr int kMaxDepth = 100;

// Lays the tree of tiles out on one grid, in VGB's order: parents first, and later doors first.
class TreeReader {
 public:
  explicit TreeReader(Scenario& scenario) : scenario_(scenario) {}

  void Read(const Node& root) {
    ReadListing(root, LayTile(root, {}, {}), 0);
    for (Listing& listing : listings_) Keep(listing);
  }

 private:
  struct Listed {
    Overlay overlay;
    int direction = 0;
    std::vector<int> linked_sides = {};
  };
  // A tile is listed once for each door that leads to it.
  struct Listing {
    int tile = 0;
    std::vector<Listed> overlays = {};
    std::vector<Monster> monsters = {};
  };

  const Tile& tile(int index) const { return scenario_.layout.tiles[index]; }

  // Lays a listing's tile with its own hex `pivot` on `at`.
  int LayTile(const Node& node, Hex pivot, Hex at) {
    const int written = node["turns"].Whole(-1000000, 1000000);
    const int turns = std::abs(written) % 6;  // VGB turns clockwise whatever the sign.
    const Tile laid = {node["ref"].Among(TheBox().sides, "tile"), at - Turned(pivot, turns), turns};
    if (turns != 0 && turns != written) {
      scenario_.file_faults.push_back(
          {"drawn-askew", Cat(laid.Kind().Label(), " has turns ", written, ", not 0 to 5")});
    }
    std::vector<Tile>& tiles = scenario_.layout.tiles;
    const int index = PlaceOf(tiles, laid);
    if (index == kMaxTiles) node.Refuse(Cat("more than the limit of ", kMaxTiles, " tiles"));
    if (index == Count(tiles) && index < kMaxTiles) tiles.push_back(laid);
    Bounded(node, laid.origin);
    return std::min(index, kMaxTiles - 1);
  }

  static Hex Bounded(const Node& node, Hex hex) {
    if (HexDistance(hex, {}) > kMaxSpread) {
      node.Refuse(Cat("more than the limit of ", kMaxSpread, " hexes from the first tile"));
    }
    return hex;
  }

  void CountPiece(const Node& node) {
    if (++pieces_ > kMaxPieces) node.Refuse(Cat("more than the limit of ", kMaxPieces, " pieces"));
  }

  static int DoorKind(const Node& node) {
    const std::string type = BoxSpelling(node["subType"].Text());
    if (type != "corridor") return node.Among(TheBox().overlays, "door", Cat("door/", type));
    const std::string material = BoxSpelling(node["material"].Text());
    return node.Among(TheBox().overlays, "corridor",
                      Cat("corridor/", material, "/", node["size"].Whole(1, 2)));
  }

  static void ReadDetails(const Node& ref, Overlay& overlay) {
    if (overlay.kind == TheBox().coin) overlay.amount = ref["amount"].Whole(0, 1000);
    if (overlay.kind == TheBox().token) overlay.label = ref["value"].Text();
    if (overlay.Kind().name == "highlight") overlay.label = ref["colour"].Text();
    if (overlay.kind != TheBox().chest) return;
    overlay.label = BoxSpelling(ref["id"].Text());
    overlay.contents = ref.TextOr("contents");
    if (!IsVgbChestLabel(overlay.label)) {
      ref["id"].Refuse(R"(expected "goal", "locked" or a whole number in quotes)");
    }
    overlay.prizes = ReadPrizes(ref);
    if (!ref.Holds("letter")) return;
    overlay.label = Capitalised(ref["letter"].Text());
    if (!IsChestLetter(overlay.label)) ref["letter"].Refuse("expected one letter");
  }

  Listed ReadOverlay(const Node& node, int on) {
    CountPiece(node);
    const Node ref = node["ref"];
    const std::string type = BoxSpelling(ref["type"].Text());
    Listed listed = {{.tile = on}, node["direction"].Among(kVgbDirections, "direction")};
    Overlay& overlay = listed.overlay;
    if (type == "door") {
      overlay.kind = DoorKind(ref);
      for (const Node& link : ref["links"].Items(kMaxTiles)) {
        listed.linked_sides.push_back(link.Among(TheBox().sides, "tile"));
      }
    } else if (IndexOf(TheBox().overlays, type) >= 0 || !ref.Holds("subType")) {
      overlay.kind = ref.Among(TheBox().overlays, "overlay", type);
    } else {
      const std::string sub_type = BoxSpelling(ref["subType"].Text());
      overlay.kind = ref.Among(TheBox().overlays, "overlay", Cat(type, "/", sub_type));
    }
    ReadDetails(ref, overlay);
    for (const Node& cell : node["cells"].Items(kMaxOverlayHexes)) {
      const std::vector<Node> pair = cell.Items(kMaxOverlayHexes);
      if (pair.size() < 2) {
        cell.Refuse("expected [x, y]");
        break;
      }
      const int column = pair[0].Coordinate();
      overlay.hexes.push_back(Bounded(cell, tile(on).ToTable(HexAt(column, pair[1].Coordinate()))));
    }
    return listed;
  }

  Monster ReadMonster(const Node& node, int on) {
    CountPiece(node);
    Monster monster = {node["monster"].Among(TheBox().monsters, "monster"),
                       Bounded(node, tile(on).ToTable(node.Place("initialX", "initialY"))), on};
    for (int party = 0; party < kParties; ++party) {
      monster.ranks[party] = static_cast<Rank>(node[kVgbParties[party]].Among(kVgbRanks, "rank"));
    }
    return monster;
  }

  // NOLINTNEXTLINE(misc-no-recursion): bounded by kMaxDepth.
  void ReadListing(const Node& node, int on, int depth) {
    if (depth > kMaxDepth) node.Refuse(Cat("more than the limit of ", kMaxDepth, " doors deep"));
    const size_t index = listings_.size();
    listings_.push_back({on});
    for (const Node& item : node["overlays"].Items(kMaxPieces)) {
      listings_[index].overlays.push_back(ReadOverlay(item, on));
    }
    for (const Node& item : node["monsters"].Items(kMaxPieces)) {
      listings_[index].monsters.push_back(ReadMonster(item, on));
    }
    const std::vector<Node> doors = node["doors"].Items(kMaxPieces);
    const int first_door = Count(listings_[index].overlays);
    for (auto door = doors.rbegin(); door != doors.rend(); ++door) {
      CountPiece(*door);
      const Hex own = door->Place("room1X", "room1Y");
      Listed link = {{DoorKind(*door), {Bounded(*door, tile(on).ToTable(own))}, on},
                     (*door)["direction"].Among(kVgbDirections, "direction")};
      if (link.overlay.Kind().hexes == 2) {
        const int step = link.direction <= 2 ? link.direction : 0;
        link.overlay.hexes.push_back(tile(on).ToTable(own + kHexSteps[step]));
      }
      const Node behind = (*door)["mapTileData"];
      const int next = LayTile(behind, door->Place("room2X", "room2Y"), link.overlay.hexes[0]);
      link.overlay.joins = TileBit(on) | TileBit(next);
      std::vector<Listed>& overlays = listings_[index].overlays;
      overlays.insert(overlays.begin() + first_door, link);
      ReadListing(behind, next, depth + 1);
    }
  }

  Overlay Finish(const Listed& listed) {
    Overlay overlay = listed.overlay;
    for (int index = 0; index < Count(scenario_.layout.tiles); ++index) {
      if (Holds(listed.linked_sides, tile(index).side)) {
        overlay.joins |= TileBit(index);
      }
    }
    const bool sideways = listed.direction >= kVgbSideways;
    if (overlay.hexes.size() < 2) {
      overlay.sideways = sideways;
      overlay.turns = sideways ? 3 * (listed.direction - kVgbSideways) : listed.direction;
      return overlay;
    }
    for (int i = 1; i < Count(overlay.hexes); ++i) {
      const Hex drawn = kHexSteps[HexTurns(listed.direction + 1 - i)];
      if (!sideways && i < 3 && overlay.hexes[i] - overlay.hexes[0] == drawn) continue;
      scenario_.file_faults.push_back(
          {"drawn-askew", Cat("the ", Describe(scenario_.layout, overlay), " does not run ",
                              kVgbDirections[listed.direction])});
      break;
    }
    return overlay;
  }

  // VGB shows only the first listing of a side. A later one may repeat it, but must add nothing.
  void Keep(const Listing& listing) {
    const bool shown = !std::exchange(seen_[tile(listing.tile).side], true);
    const auto keep = [&](const auto& piece, const auto& earlier) {
      if (shown) return true;
      if (Holds(earlier, piece)) return false;
      scenario_.file_faults.push_back(
          {"lost-in-vgb", Cat("the ", Describe(scenario_.layout, piece),
                              " is under a listing of its tile that VGB does not show")});
      return true;
    };
    for (const Listed& listed : listing.overlays) {
      const Overlay overlay = Finish(listed);
      const bool link = Has(kLinkRoles, overlay.role());
      if (keep(overlay, link ? scenario_.layout.links : scenario_.pieces.overlays)) {
        scenario_.Add(overlay);
      }
    }
    for (const Monster& monster : listing.monsters) {
      if (keep(monster, scenario_.pieces.monsters)) scenario_.pieces.monsters.push_back(monster);
    }
  }

  Scenario& scenario_;
  std::vector<Listing> listings_;
  std::map<int, bool> seen_;
  int pieces_ = 0;
};

// VGB's own scenarios are not sent as text. They have a number, and no field of ours.
void CheckSize(std::string_view text, bool custom, Scenario& scenario) {
  const int bytes = VgbMessageBytes(text, scenario);
  if (bytes <= kVgbMessageLimit) return;
  scenario.file_faults.push_back({custom ? "too-large" : "large-file",
                                  Cat("as a custom scenario this file makes VGB send about ", bytes,
                                      " bytes a move, and its server takes ", kVgbMessageLimit,
                                      "; mw-to-vgb writes it without white space")});
}

void MoveToCorner(Scenario& scenario) {
  const Hex shift = ShiftToCorner(scenario.layout.tiles);
  for (Tile& tile : scenario.layout.tiles) tile.origin = tile.origin + shift;
  for (auto* overlays : {&scenario.layout.links, &scenario.pieces.overlays}) {
    for (Overlay& overlay : *overlays) {
      for (Hex& hex : overlay.hexes) hex = hex + shift;
    }
  }
  for (Monster& monster : scenario.pieces.monsters) monster.hex = monster.hex + shift;
}

absl::StatusOr<Json> Parse(const std::string& text) {
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    // Leaves out the library's tag, and its quotation of the input, which can be long.
    std::string message = error.what();
    message = message.substr(0, std::min(message.find("; last read"), size_t{240}));
    message.erase(0, message.find("] ") + 2);
    if (absl::StartsWith(message, "parse error ")) {
      return BadInput("malformed JSON ", message.substr(12));
    }
    return BadInput("malformed JSON: ", message);
  }
}

}  // namespace

bool IsVgbChestLabel(const std::string& label) {
  int number = 0;
  return label == kGoalChestLabel || label == "locked" || absl::SimpleAtoi(label, &number);
}

absl::StatusOr<Scenario> ReadVgb(std::string_view bytes) {
  if (bytes.size() > kMaxBytes) {
    return BadInput("the scenario is larger than the limit of ", kMaxBytes >> 20, " MB");
  }
  MW_ASSIGN_OR_RETURN(const std::string text, DecodeText(bytes));
  MW_ASSIGN_OR_RETURN(const Json json, Parse(text));
  absl::Status status;
  const Node top(&json, "$", &status);
  Scenario scenario;
  scenario.number = top["id"].Whole(-1000000000, 1000000000);
  scenario.title = top["title"].Text();
  top["angle"].Number();
  for (const Node& name : top["additionalMonsters"].Items(kMaxListed)) {
    scenario.summoned.push_back(name.Among(TheBox().monsters, "monster"));
  }
  TreeReader(scenario).Read(top["mapTileData"]);
  if (top.Holds("mapwright")) ReadWords(top["mapwright"], scenario);
  MW_RETURN_IF_ERROR(status);
  MoveToCorner(scenario);
  ReadEffectsFromWords(scenario);
  CheckSize(text, top.Holds("mapwright") || scenario.number == 0, scenario);
  return scenario;
}

}  // namespace mapwright::gloomhaven
