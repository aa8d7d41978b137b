#include <absl/strings/str_split.h>

#include <algorithm>
#include <bit>
#include <nlohmann/json.hpp>

#include "stages/core/status.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/vgb/format.h"
#include "stages/gloomhaven/vgb/words.h"

namespace mapwright::gloomhaven {
namespace {

using Json = nlohmann::ordered_json;

// Whether a link can be a door of the tree. Any other is written as an overlay.
bool FitsTree(const Overlay& link) {
  return (link.joins & TileBit(link.tile)) != 0 && std::popcount(link.joins) <= 2 &&
         Count(link.hexes) == link.Kind().hexes &&
         (link.hexes.size() == 1 || HexDistance(link.hexes[0], link.hexes[1]) == 1);
}

// The tile behind a door. A pressure plate is a corridor from a tile to itself.
int Behind(const Overlay& link) {
  const TileSet others = link.joins & ~TileBit(link.tile);
  return others == 0 ? link.tile : std::countr_zero(others);
}

// Hands doors to the tile on their other side where that is the only way to reach every tile.
absl::Status LeadAwayFromFirstTile(Layout& layout) {
  TileSet reached = TileBit(0);
  const auto leading = [&](bool out) {
    return std::find_if(layout.links.begin(), layout.links.end(), [&](const Overlay& link) {
      return FitsTree(link) && (link.joins & reached) != 0 && (link.joins & ~reached) != 0 &&
             ((reached & TileBit(link.tile)) != 0) == out;
    });
  };
  while (std::popcount(reached) < Count(layout.tiles)) {
    auto link = leading(true);
    if (link == layout.links.end()) {
      link = leading(false);
      if (link == layout.links.end()) {
        return BadInput("no door or corridor joins tile ",
                        layout.tiles[std::countr_one(reached)].Kind().Label(), " to ",
                        layout.tiles[0].Kind().Label(),
                        ", and the format has no other way to lay it");
      }
      link->tile = Behind(*link);
    }
    reached |= link->joins;
  }
  return absl::OkStatus();
}

const char* Direction(const Overlay& overlay) {
  if (overlay.hexes.size() > 1) {
    return kVgbDirections[std::max(0, HexDirection(overlay.hexes[1] - overlay.hexes[0]))];
  }
  return kVgbDirections[overlay.sideways ? kVgbSideways + overlay.turns / 3 : overlay.turns];
}

// The fields that say what an overlay is, other than "type".
void AddSubType(const Overlay& overlay, Json& json) {
  const std::vector<std::string> parts = absl::StrSplit(overlay.Kind().name, '/');
  if (overlay.role() == Role::kCorridor) {
    json["subType"] = parts[0];
    json["material"] = parts[1];
    json["size"] = overlay.Kind().hexes;
  } else if (parts.size() > 1) {
    json["subType"] = parts[1];
  }
}

class TreeWriter {
 public:
  TreeWriter(const Layout& layout, const Pieces& pieces) : layout_(layout), pieces_(pieces) {}

  // VGB shows the first listing of a tile that it meets, and it meets later doors first.
  // NOLINTNEXTLINE(misc-no-recursion): each tile is entered once.
  Json Listing(int index) {
    const Tile& tile = layout_.tiles[index];
    const bool first = (listed_ & TileBit(index)) == 0;
    listed_ |= TileBit(index);
    Json doors = Json::array();
    Json overlays = Json::array();
    Json monsters = Json::array();
    if (first) {
      for (auto link = layout_.links.rbegin(); link != layout_.links.rend(); ++link) {
        if (link->tile != index) continue;
        if (FitsTree(*link)) {
          Json door = Door(*link);
          door["mapTileData"] = Listing(Behind(*link));
          doors.insert(doors.begin(), std::move(door));
        } else {
          overlays.insert(overlays.begin(), OverlayJson(*link));
        }
      }
      for (const Overlay& overlay : pieces_.overlays) {
        if (overlay.tile == index) overlays.push_back(OverlayJson(overlay));
      }
      for (const Monster& monster : pieces_.monsters) {
        if (monster.tile == index) monsters.push_back(MonsterJson(monster));
      }
    }
    Json json;
    json["ref"] = tile.Kind().name;
    json["turns"] = tile.turns;
    json["overlays"] = std::move(overlays);
    json["monsters"] = std::move(monsters);
    json["doors"] = std::move(doors);
    return json;
  }

 private:
  void AddPlace(int tile, Hex hex, const std::string& prefix, Json& json) const {
    const Hex own = layout_.tiles[tile].ToOwn(hex);
    json[prefix + "X"] = HexColumn(own);
    json[prefix + "Y"] = own.r;
  }

  Json Door(Overlay link) const {
    const char* direction = Direction(link);
    if (link.hexes.size() == 2) {
      // The direction also places the second hex, in the tile's own terms: south-east for
      // diagonal-left, south-west for diagonal-right, and else east.
      const auto step = [&] {
        return HexTurns(HexDirection(link.hexes[1] - link.hexes[0]) -
                        layout_.tiles[link.tile].turns);
      };
      if (step() > 2) std::swap(link.hexes[0], link.hexes[1]);
      const int drawn = HexDirection(link.hexes[1] - link.hexes[0]);
      direction = kVgbDirections[step() == 0 && drawn > 2 ? drawn : step()];
    }
    Json json;
    AddSubType(link, json);
    json["direction"] = direction;
    AddPlace(link.tile, link.hexes[0], "room1", json);
    AddPlace(Behind(link), link.hexes[0], "room2", json);
    return json;
  }

  Json RefJson(const Overlay& overlay) const {
    const std::string& name = overlay.Kind().name;
    const bool link = Has(kLinkRoles, overlay.role());
    Json ref;
    ref["type"] = link ? "door" : name.substr(0, name.find('/'));
    AddSubType(overlay, ref);
    if (link) ref["links"] = Json::array();
    for (int tile = 0; link && tile < Count(layout_.tiles); ++tile) {
      if ((overlay.joins & TileBit(tile)) != 0) {
        ref["links"].push_back(layout_.tiles[tile].Kind().name);
      }
    }
    if (overlay.kind == TheBox().coin) ref["amount"] = overlay.amount;
    if (overlay.kind == TheBox().token) ref["value"] = overlay.label;
    if (name == "highlight") ref["colour"] = overlay.label;
    if (overlay.kind == TheBox().chest) ref["id"] = overlay.label;
    if (overlay.kind == TheBox().chest && IsChestLetter(overlay.label)) {
      ref["id"] = Cat(kVgbIdOfChestA + overlay.label[0] - 'A');
      ref["letter"] = overlay.label;
    }
    if (!overlay.contents.empty()) ref["contents"] = overlay.contents;
    AddPrizes(overlay.prizes, ref);
    return ref;
  }

  Json OverlayJson(Overlay overlay) const {
    // The third hex of a triangle lies anticlockwise from the second.
    Overlay::Hexes& hexes = overlay.hexes;
    if (hexes.size() == 3 && hexes[2] - hexes[0] == Turned(hexes[1] - hexes[0], 1)) {
      std::swap(hexes[1], hexes[2]);
    }
    Json json;
    json["ref"] = RefJson(overlay);
    json["direction"] = Direction(overlay);
    json["cells"] = Json::array();
    for (const Hex hex : hexes) {
      const Hex own = layout_.tiles[overlay.tile].ToOwn(hex);
      json["cells"].push_back(Json::array({HexColumn(own), own.r}));
    }
    return json;
  }

  Json MonsterJson(const Monster& monster) const {
    Json json;
    json["monster"] = monster.Type().name;
    AddPlace(monster.tile, monster.hex, "initial", json);
    for (int party = 0; party < kParties; ++party) {
      json[kVgbParties[party]] = kVgbRanks[monster.ranks[party]];
    }
    return json;
  }

  const Layout& layout_;
  const Pieces& pieces_;
  TileSet listed_ = 0;
};

}  // namespace

int VgbMessageBytes(std::string_view text, const Scenario& scenario) {
  constexpr int kStateBytes = 900;
  constexpr int kBytesForAPiece = 77;
  int pieces = Count(scenario.layout.links) + Count(scenario.pieces.overlays);
  for (const Monster& monster : scenario.pieces.monsters) {
    pieces += monster.ranks[kFourPlayers] != kAbsent ? 1 : 0;
  }
  return Count(text) + kStateBytes + kBytesForAPiece * pieces;
}

absl::StatusOr<std::string> WriteVgb(const Scenario& scenario, const std::string& command) {
  Layout layout = scenario.layout;
  MW_RETURN_IF_ERROR(LeadAwayFromFirstTile(layout));
  for (const Overlay& overlay : scenario.pieces.overlays) {
    if (overlay.kind == TheBox().chest && !IsVgbChestLabel(overlay.label) &&
        !IsChestLetter(overlay.label)) {
      return BadInput("the label of the ", Describe(layout, overlay),
                      " must be goal, locked, a letter or a whole number");
    }
  }
  Json json;
  json["id"] = scenario.number;
  json["title"] = scenario.title;
  json["mapwright"] = WordsJson(scenario, command);
  json["angle"] = 0;
  json["additionalMonsters"] = Json::array();
  std::vector<int> summoned = scenario.summoned;
  if (scenario.goal.kind != Goal::kUnstated) {
    for (const int type : TypesToList(scenario.pieces, scenario.rules)) {
      if (!Holds(summoned, type)) summoned.push_back(type);
    }
  }
  for (const int type : summoned) {
    json["additionalMonsters"].push_back(TheBox().monsters[type].name);
  }
  json["mapTileData"] = TreeWriter(layout, scenario.pieces).Listing(0);
  // The state grows in play, with every coin and summon.
  constexpr int kRoomToGrow = 4 << 10;
  const auto text = [&](int indent) {
    return json.dump(indent, ' ', false, Json::error_handler_t::replace) + "\n";
  };
  std::string indented = text(2);
  return VgbMessageBytes(indented, scenario) + kRoomToGrow <= kVgbMessageLimit ? indented
                                                                               : text(-1);
}

}  // namespace mapwright::gloomhaven
