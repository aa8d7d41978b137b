#include "render/land/land.h"

#include <array>

#include "stages/core/text.h"

namespace mapwright::render {
namespace {

// Whether `text` holds one of the words, which are separated by spaces.
bool Mentions(const std::string& text, std::string_view words) {
  while (!words.empty()) {
    const std::size_t end = std::min(words.find(' '), words.size());
    if (text.find(words.substr(0, end)) != std::string::npos) return true;
    words.remove_prefix(std::min(end + 1, words.size()));
  }
  return false;
}

struct GroundLook {
  std::string_view words;
  std::uint32_t colour;
  Cover growth;  // What covers it where there are no mountains.
  Cover other_growth;
};

// In the order of enum Ground.
constexpr std::array<GroundLook, 10> kGrounds = {{
    {"dirt", 0xd3b083, Cover::kForest, Cover::kPines},
    {"sand desert beach dune", 0xf3e0a6, Cover::kHill, Cover::kForest},
    {"grass meadow plain field jungle", 0xb4d283, Cover::kForest, Cover::kPines},
    {"snow ice tundra", 0xf1f5f8, Cover::kPines, Cover::kPines},
    {"swamp marsh bog", 0x92b898, Cover::kForest, Cover::kDeadTrees},
    {"rough badland waste steppe highland", 0xe0bd7c, Cover::kRock, Cover::kShrub},
    {"subterranean cave underground", 0xc7a592, Cover::kForest, Cover::kRock},
    {"lava volcan ash", 0x9d908d, Cover::kDeadTrees, Cover::kRock},
    {"water sea ocean lake", 0x6aaed0, Cover::kReef, Cover::kReef},
    {"rock void", 0x4a4147, Cover::kNothing, Cover::kNothing},
}};

struct IconWords {
  std::string_view words;
  Icon icon;
};

// The first row that matches counts.
constexpr std::array<IconWords, 27> kIconWords = {{
    {"tower lookout beacon", Icon::kTower},
    {"town base castle city start home", Icon::kCastle},
    {"wood lumber timber", Icon::kLogs},
    {"mercury gas oil geyser", Icon::kCauldron},
    {"sulfur sulphur", Icon::kHeap},
    {"crystal mineral resource", Icon::kCrystal},
    {"mine quarry", Icon::kMine},
    {"gem rare", Icon::kGem},
    {"gold coin", Icon::kCoins},
    {"teleport portal", Icon::kPortal},
    {"stairs", Icon::kCave},
    {"shipyard harbour dock", Icon::kAnchor},
    {"boat ship", Icon::kBoat},
    {"whirlpool", Icon::kWhirlpool},
    {"boss", Icon::kBoss},
    {"monster creep guard", Icon::kMonster},
    {"artifact relic", Icon::kSwords},
    {"grail", Icon::kChalice},
    {"treasure chest", Icon::kChest},
    {"potion", Icon::kPotion},
    {"trap", Icon::kTrap},
    {"key", Icon::kKey},
    {"exit", Icon::kStairsDown},
    {"temple shrine", Icon::kTemple},
    {"village house dwelling camp", Icon::kHouse},
    {"ore stone iron", Icon::kOre},
    {"outer", Icon::kFlag},
}};

}  // namespace

LandTerrain TerrainNamed(std::string_view name) {
  const std::string lower = Lower(name);
  std::size_t found = kGrounds.size() - 1;
  while (found > 0 && !Mentions(lower, kGrounds[found].words)) --found;
  return {std::string(name), static_cast<Ground>(found), Rgb(kGrounds[found].colour)};
}

std::string_view CoverName(Cover cover) {
  constexpr std::array<std::string_view, kCoverCount> kNames = {
      "nothing", "flowers", "building", "mountain", "volcano", "forest", "pines", "dead trees",
      "lake",    "lava",    "rocks",    "crater",   "hill",    "shrub",  "reef"};
  return kNames.at(static_cast<std::size_t>(cover));
}

Cover WildCover(Ground ground, Point cell) {
  const GroundLook& look = kGrounds.at(static_cast<std::size_t>(ground));
  if (ground == Ground::kWater || ground == Ground::kRock) return look.growth;
  const bool barren =
      ground == Ground::kRough || ground == Ground::kLava || ground == Ground::kSand;
  if (Patches(cell.x, cell.y, 9, 40 + cell.z) < (barren ? 0.62 : 0.44)) return Cover::kMountain;
  return Patches(cell.x, cell.y, 7, 42) < 0.58 ? look.growth : look.other_growth;
}

Colour PlayerColour(int owner) {
  constexpr std::array<std::uint32_t, 8> kColours = {0xd7261e, 0x2b55d4, 0xb08a58, 0x2f9436,
                                                     0xf58a1f, 0x8b35ad, 0x10989c, 0xee8fb4};
  return Rgb(owner < 0 ? 0x8d8f98 : kColours.at(owner % kColours.size()));
}

std::optional<Icon> IconNamed(std::string_view word) {
  const std::string lower = Lower(word);
  for (const IconWords& row : kIconWords) {
    if (Mentions(lower, row.words)) return row.icon;
  }
  return std::nullopt;
}

std::optional<Icon> GoodsNamed(std::string_view word) {
  const std::optional<Icon> icon = IconNamed(word);
  return icon >= Icon::kLogs || icon == Icon::kCoins || icon == Icon::kGem ? icon : std::nullopt;
}

double Patches(double x, double y, double size, int salt) {
  const Vec at = {x / size, y / size};
  const int left = static_cast<int>(std::floor(at.x));
  const int top = static_cast<int>(std::floor(at.y));
  const auto ease = [](double t) { return t * t * (3 - 2 * t); };
  const auto row = [&](int line) {
    return std::lerp(Scatter(left, line, salt), Scatter(left + 1, line, salt), ease(at.x - left));
  };
  return std::lerp(row(top), row(top + 1), ease(at.y - top));
}

}  // namespace mapwright::render
