#include "stages/export/tiled/own_tileset.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/numbers.h>

#include <algorithm>
#include <cstdint>
#include <nlohmann/json.hpp>
#include <set>

#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::tiled {
namespace {

constexpr size_t kMaxTextBytes = 16 << 20;
constexpr int kMaxNumber = 1 << 24;  // Of an id, a count or a side in pixels.
constexpr char kExpected[] = "--use-tileset needs a Tiled tile set (.tsx or .tsj) or a PNG";

// The attributes of an element, or the plain members of an object, with names in lower case.
using Fields = std::map<std::string, std::string>;

// -1 if it is absent or out of range.
int NumberOf(const Fields& fields, const std::string& name) {
  const auto field = fields.find(name);
  int number = -1;
  return field != fields.end() && absl::SimpleAtoi(field->second, &number) && number <= kMaxNumber
             ? std::max(number, -1)
             : -1;
}

// Tiled 1.9 wrote `class` where the others write `type`.
void AddTile(const Fields& tile, OwnTileset& own) {
  const auto type = tile.find(tile.contains("class") ? "class" : "type");
  if (type == tile.end() || type->second.empty() || NumberOf(tile, "id") < 0) return;
  own.ids[Lower(type->second)].push_back(NumberOf(tile, "id"));
}

Fields AttributesOf(std::string_view tag) {
  Fields fields;
  for (size_t equals = tag.find('='); equals != std::string_view::npos; equals = tag.find('=')) {
    const size_t open = tag.find_first_of("\"'", equals);
    const size_t close = open == std::string_view::npos ? open : tag.find(tag[open], open + 1);
    if (close == std::string_view::npos) break;
    std::string name = Lower(tag.substr(0, equals));
    absl::StripAsciiWhitespace(&name);
    fields[name] = tag.substr(open + 1, close - open - 1);
    tag.remove_prefix(close + 1);
  }
  return fields;
}

// Only the attributes of <tileset> and <tile> matter, so the tags are read one by one.
Fields ReadXml(std::string_view text, OwnTileset& own) {
  Fields head;
  for (size_t start = text.find('<'); start != std::string_view::npos; start = text.find('<')) {
    text.remove_prefix(start + 1);
    const std::string_view tag = text.substr(0, text.find(text.starts_with("!--") ? "-->" : ">"));
    text.remove_prefix(tag.size());
    const size_t gap = std::min(tag.find_first_of(" \t\n"), tag.size());
    const std::string name = Lower(tag.substr(0, gap));
    if (name == "map") return {};
    if (name == "tileset") head = AttributesOf(tag.substr(gap));
    if (name == "tile") AddTile(AttributesOf(tag.substr(gap)), own);
  }
  return head;
}

Fields MembersOf(const nlohmann::json& object) {
  Fields fields;
  if (!object.is_object()) return fields;
  for (const auto& [name, value] : object.items()) {
    if (value.is_primitive())
      fields[Lower(name)] = value.is_string() ? value.get<std::string>() : value.dump();
  }
  return fields;
}

Fields ReadJson(const std::string& text, OwnTileset& own) {
  const nlohmann::json file = nlohmann::json::parse(text, nullptr, false);
  if (!file.is_object() || file.contains("layers")) return {};
  for (const auto& [name, tiles] : file.items()) {
    if (Lower(name) != "tiles" || !tiles.is_array()) continue;
    for (const nlohmann::json& tile : tiles) AddTile(MembersOf(tile), own);
  }
  return MembersOf(file);
}

// The width and height stand first in a PNG's first chunk.
absl::StatusOr<OwnTileset> ReadPicture(std::string_view png) {
  constexpr size_t kSizeAt = 16;
  const auto number = [&](size_t at) {
    uint32_t value = 0;
    for (const char byte : png.substr(at, 4)) value = value << 8 | static_cast<uint8_t>(byte);
    return static_cast<int>(std::min<uint32_t>(value, kMaxNumber));
  };
  if (png.size() < kSizeAt + 8) return BadInput("the picture of --use-tileset is cut short");
  return OwnTileset{
      .is_picture = true, .width = number(kSizeAt), .height = number(kSizeAt + 4), .ids = {}};
}

}  // namespace

absl::StatusOr<OwnTileset> ReadOwnTileset(std::string_view bytes) {
  if (bytes.starts_with("\x89PNG")) return ReadPicture(bytes);
  if (bytes.size() > kMaxTextBytes)
    return BadInput("--use-tileset is past the limit of ", kMaxTextBytes >> 20, " MB");
  const absl::StatusOr<std::string> text = DecodeText(bytes);
  if (!text.ok()) return BadInput(kExpected, ": ", text.status().message());
  OwnTileset own;
  const bool is_xml = absl::StartsWith(absl::StripLeadingAsciiWhitespace(*text), "<");
  const Fields head = is_xml ? ReadXml(*text, own) : ReadJson(*text, own);
  own.tile_size = NumberOf(head, "tilewidth");
  own.count = head.contains("tilecount") ? NumberOf(head, "tilecount") : kMaxNumber;
  if (own.tile_size <= 0)
    return BadInput(kExpected, "; this file is malformed, or gives no tilewidth");
  for (auto& [type, ids] : own.ids) std::sort(ids.begin(), ids.end());
  return own;
}

std::vector<std::string> Renumber(TileMap& map, const OwnTileset& own) {
  std::vector<int> theirs = {0};
  std::map<std::string, int> seen;
  for (const Tile& tile : map.tileset) {
    const auto ids = own.ids.find(Lower(tile.type));
    if (own.ids.empty()) {
      theirs.push_back(Count(theirs) <= own.count ? Count(theirs) : 0);
    } else if (ids == own.ids.end()) {
      theirs.push_back(0);
    } else {
      const int nth = seen[tile.type]++;
      theirs.push_back(1 + ids->second[nth < Count(ids->second) ? nth : 0]);
    }
  }
  std::set<std::string> lacking;
  const auto renumber = [&](int& tile) {
    if (tile != 0 && theirs[tile] == 0) lacking.insert(map.tileset[tile - 1].type);
    tile = theirs[tile];
  };
  for (auto& layer : map.layers) {
    if (auto* tiles = std::get_if<TileLayer>(&layer)) {
      std::for_each(tiles->tiles.begin(), tiles->tiles.end(), renumber);
    } else {
      for (Object& object : std::get<ObjectLayer>(layer).objects) renumber(object.tile);
    }
  }
  return {lacking.begin(), lacking.end()};
}

}  // namespace mapwright::tiled
