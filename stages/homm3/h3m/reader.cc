#include "stages/homm3/h3m/reader.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <bit>
#include <memory>
#include <string>
#include <utility>

#include "stages/core/status.h"
#include "stages/homm3/h3m/cursor.h"
#include "stages/homm3/h3m/format.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/read_bodies.h"

namespace mapwright::homm3 {
namespace {

using h3m::Cursor;
using h3m::kNone;

// Several times what the game's largest maps hold; it bounds the work that a file can cause.
constexpr uint32_t kMostObjects = 200000;

struct Edition {
  uint32_t format;
  std::string_view name;
  bool readable;
};

constexpr Edition kEditions[] = {
    {h3m::kRoe, "RoE", true},           {h3m::kAb, "AB", true},
    {h3m::kSod, "SoD", true},           {0x1D, "Heroes Chronicles", false},
    {0x1E, "Horn of the Abyss", false}, {0x1F, "Horn of the Abyss", false},
    {0x20, "Horn of the Abyss", false}, {0x33, "WoG (In the Wake of Gods)", false},
};

const Edition* EditionOf(uint32_t format) {
  for (const Edition& edition : kEditions) {
    if (edition.format == format) return &edition;
  }
  return nullptr;
}

Point ReadPoint(Cursor& in) { return {in.Byte(), in.Byte(), in.Byte()}; }

void ReadPlayer(Cursor& in, int colour, World& world) {
  Player player = {.colour = colour, .team = colour, .human = in.Flag()};
  const bool computer = in.Flag();
  in.Take(1 + in.sod());  // Temperament, and whether the factions were chosen.
  const uint32_t factions = in.Number(1 + in.ab()) & ((1U << kFactionCount) - 1);
  if (!in.Flag() && std::has_single_bit(factions)) player.faction = std::countr_zero(factions);
  if (in.Flag()) {
    if (in.ab() != 0) in.Take(2);  // Whether a hero starts there, and its faction.
    player.main_town = ReadPoint(in);
  }
  in.Take(1);
  if (in.Byte() != kNone) {  // The lead hero's portrait and name.
    in.Take(1);
    in.Text();
  }
  if (in.ab() != 0) {
    in.Take(1);
    for (uint32_t heroes = in.Number(4); heroes > 0 && in.ok(); --heroes) {
      in.Take(1);
      in.Text();
    }
  }
  if (player.human || computer) world.players.push_back(player);
}

Victory ReadVictory(Cursor& in) {
  enum { kGatherCreatures = 1, kGatherGoods, kUpgradeTown, kCarryArtifact = 10, kSurvive = 12 };
  Victory victory;
  const int goal = in.Byte();
  if (goal == Victory::kDefeatAll) return victory;
  if (goal > kSurvive) in.Reject("victory condition", goal);
  victory.goal = static_cast<Victory::Goal>(goal);
  in.Take(2);  // Whether the usual victory counts too, and whether the computer can win so.
  if (goal == Victory::kAcquireArtifact)
    victory.artifact = static_cast<int>(in.Number(in.id_width()));
  if (goal == kCarryArtifact) victory.artifact = in.Byte();
  if ((goal >= kUpgradeTown && goal <= Victory::kDefeatMonster) || goal == kCarryArtifact) {
    const Point at = ReadPoint(in);
    if (at.z != kNone) victory.at = at;
  }
  if (goal == kGatherCreatures) in.Take(in.id_width() + 4);
  if (goal == kGatherGoods) in.Take(1 + 4);
  if (goal == kUpgradeTown) in.Take(2);
  if (goal == kSurvive) in.Take(4);
  return victory;
}

void SkipLoss(Cursor& in) {
  constexpr uint32_t kTimeRunsOut = 2;
  const uint32_t loss = in.Byte();
  if (loss == kNone) return;
  if (loss > kTimeRunsOut) in.Reject("loss condition", loss);
  in.Take(loss == kTimeRunsOut ? 2 : 3);
}

void ReadTeams(Cursor& in, World& world) {
  if (!in.Flag()) return;
  const std::string_view teams = in.Take(kColourCount);
  if (!in.ok()) return;
  for (Player& player : world.players) player.team = static_cast<uint8_t>(teams[player.colour]);
}

// Which heroes, artifacts, spells and skills are on offer; rumours; and changes to heroes.
void SkipHouseRules(Cursor& in) {
  in.Take(16 + 4 * in.ab());
  if (in.ab() != 0) in.SkipList(4, 1);
  for (int renamed = in.sod() != 0 ? in.Byte() : 0; renamed > 0; --renamed) {
    in.Take(2);
    in.Text();
    in.Take(1);
  }
  in.Take(31 + 17 * in.ab() + (1 + h3m::kSpellBytes + 4) * in.sod());
  for (uint32_t rumours = in.Number(4); rumours > 0 && in.ok(); --rumours) {
    in.Text();
    in.Text();
  }
  for (int hero = 0; hero < h3m::kHeroCount * in.sod(); ++hero) {
    if (!in.Flag()) continue;
    in.SkipIfSet(4);  // Experience.
    if (in.Flag()) in.SkipList(4, 2);
    h3m::SkipEquipment(in);
    in.SkipTextIfSet();
    in.Take(1);  // Sex.
    in.SkipIfSet(h3m::kSpellBytes);
    in.SkipIfSet(4);  // Primary skills.
  }
}

Shape ReadHeader(Cursor& in, World& world) {
  in.Take(1);
  const uint32_t side = in.Number(4);
  if (side == 0 || side > h3m::kLargestSide) in.Reject("map size", side);
  const int levels = in.Flag() ? 2 : 1;
  world.name = DecodeMapText(in.Text());
  world.description = DecodeMapText(in.Text());
  in.Take(1 + in.ab());  // Difficulty, and the heroes' highest level.
  for (int colour = 0; colour < kColourCount; ++colour) ReadPlayer(in, colour, world);
  world.victory = ReadVictory(in);
  SkipLoss(in);
  ReadTeams(in, world);
  SkipHouseRules(in);
  if (!in.ok()) return {};
  return {static_cast<int>(side), static_cast<int>(side), levels};
}

Grid<Tile> ReadTiles(Cursor& in, Shape shape) {
  in.Enter("the terrain");
  Grid<Tile> tiles(shape);
  for (Tile& tile : tiles) {
    const std::string_view bytes = in.Take(7);
    if (!in.ok()) break;
    const auto byte = [&](int i) { return static_cast<uint8_t>(bytes[i]); };
    if (byte(0) >= kTerrainCount) in.Reject("terrain", byte(0));
    tile = {static_cast<Terrain>(byte(0)), byte(1), byte(2), byte(3), byte(4), byte(5), byte(6)};
  }
  return tiles;
}

uint32_t ReadCount(Cursor& in, std::string_view list) {
  in.Enter(list);
  const uint32_t count = in.Number(4);
  if (count > kMostObjects) in.Reject("length", count);
  return count;
}

std::vector<Template> ReadTemplates(Cursor& in) {
  std::vector<Template> templates;
  const uint32_t count = ReadCount(in, "the table of templates");
  for (uint32_t item = 1; item <= count && in.ok(); ++item) {
    in.Enter("template", item);
    Template& shape = templates.emplace_back();
    shape.def = DecodeMapText(in.Text());
    shape.blocked = ~in.Wide(h3m::kMaskBytes) & kWholeFrame;
    shape.action = in.Wide(h3m::kMaskBytes);
    shape.allowed_terrains = static_cast<uint16_t>(in.Number(2));
    shape.home_terrains = static_cast<uint16_t>(in.Number(2));
    shape.object_class = static_cast<int>(in.Number(4));
    shape.subclass = static_cast<int>(in.Number(4));
    shape.group = in.Byte();
    shape.is_ground = in.Flag();
    in.Take(16);
    Classify(shape);
  }
  return templates;
}

std::vector<Object> ReadObjects(Cursor& in, const std::vector<Template>& templates) {
  std::vector<Object> objects;
  const uint32_t count = ReadCount(in, "the list of objects");
  for (uint32_t item = 1; item <= count && in.ok(); ++item) {
    in.Enter("object", item);
    const Point at = ReadPoint(in);
    const uint32_t index = in.Number(4);
    if (index >= templates.size()) in.Reject("template number", index);
    in.Take(5);
    if (!in.ok()) break;
    objects.push_back({&templates[index], at});
    h3m::ReadBody(in, objects.back());
  }
  return objects;
}

}  // namespace

bool LooksLikeH3m(std::string_view bytes) {
  return IsGzip(bytes) || EditionOf(Cursor(bytes, false).format()) != nullptr;
}

absl::StatusOr<World> ReadH3m(std::string_view bytes) {
  auto source = std::make_shared<SourceFile>();
  source->gzipped = IsGzip(bytes);
  std::string unpacked;
  if (source->gzipped) {
    MW_ASSIGN_OR_RETURN(unpacked, Gunzip(bytes));
    bytes = unpacked;
  }
  Cursor in(bytes, source->gzipped);
  MW_RETURN_IF_ERROR(in.status());
  const Edition* edition = EditionOf(in.format());
  if (edition == nullptr || !edition->readable) {
    return BadInput(
        edition == nullptr ? "this is not a Heroes III map"
                           : Cat("this is a ", edition->name, " map"),
        absl::StrFormat(" (format 0x%X at offset 0)", in.format()),
        "; only Restoration of Erathia, Armageddon's Blade and Shadow of Death maps can be read");
  }
  source->format = edition->name;

  World world;
  world.tiles = ReadTiles(in, ReadHeader(in, world));
  source->templates = ReadTemplates(in);
  world.objects = ReadObjects(in, source->templates);
  const uint32_t events = ReadCount(in, "the list of timed events");
  for (uint32_t item = 1; item <= events && in.ok(); ++item) {
    in.Enter("timed event", item);
    h3m::SkipTimedEvent(in);
  }
  MW_RETURN_IF_ERROR(in.status());
  source->tail = in.rest();
  world.source = std::move(source);
  world.dressed = true;
  return world;
}

}  // namespace mapwright::homm3
