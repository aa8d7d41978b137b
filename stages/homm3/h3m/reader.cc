#include "stages/homm3/h3m/reader.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <memory>
#include <string>
#include <utility>

#include "stages/core/status.h"
#include "stages/homm3/h3m/cursor.h"
#include "stages/homm3/h3m/format.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/read_bodies.h"
#include "stages/homm3/h3m/read_header.h"

namespace mapwright::homm3 {
namespace {

using h3m::Cursor;

// Several times what the game's largest maps hold; it bounds the work that a file can cause.
constexpr uint32_t kMostObjects = 200000;

struct KnownEdition {
  uint32_t format;
  std::string_view name;
  bool readable;
};

constexpr KnownEdition kEditions[] = {
    {h3m::kRoe, "RoE", true},           {h3m::kAb, "AB", true},
    {h3m::kSod, "SoD", true},           {0x1D, "Heroes Chronicles", false},
    {0x1E, "Horn of the Abyss", false}, {0x1F, "Horn of the Abyss", false},
    {0x20, "Horn of the Abyss", false}, {0x33, "WoG (In the Wake of Gods)", false},
};

const KnownEdition* EditionOf(uint32_t format) {
  for (const KnownEdition& edition : kEditions) {
    if (edition.format == format) return &edition;
  }
  return nullptr;
}

Grid<Tile> ReadTiles(Cursor& in, Shape shape) {
  in.Enter("the terrain");
  Grid<Tile> tiles(shape);
  for (Tile& tile : tiles) {
    const std::string_view bytes = in.Take(h3m::kTileBytes);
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
    in.KeepBytes(16);
    Classify(shape);
  }
  return templates;
}

std::vector<Object> ReadObjects(Cursor& in, const std::vector<Template>& templates) {
  std::vector<Object> objects;
  const uint32_t count = ReadCount(in, "the list of objects");
  for (uint32_t item = 1; item <= count && in.ok(); ++item) {
    in.Enter("object", item);
    const Point at = in.Position();
    const uint32_t index = in.Number(4);
    if (index >= templates.size()) in.Reject("template number", index);
    in.KeepBytes(5);
    if (!in.ok()) break;
    objects.push_back({&templates[index], at});
    in.Keep([&] { h3m::ReadBody(in, objects.back()); });
  }
  return objects;
}

void SkipTimedEvents(Cursor& in) {
  const uint32_t events = ReadCount(in, "the list of timed events");
  for (uint32_t item = 1; item <= events && in.ok(); ++item) {
    in.Enter("timed event", item);
    h3m::SkipTimedEvent(in);
  }
}

}  // namespace

bool LooksLikeH3m(std::string_view bytes) {
  return IsGzip(bytes) || EditionOf(Cursor(bytes, false).format()) != nullptr;
}

absl::StatusOr<World> ReadH3m(std::string_view bytes) {
  auto source = std::make_shared<SourceFile>();
  source->gzipped = IsGzip(bytes);
  if (source->gzipped) {
    MW_ASSIGN_OR_RETURN(source->bytes, Gunzip(bytes));
  } else {
    source->bytes = bytes;
  }
  Cursor in(source->bytes, source->gzipped);
  MW_RETURN_IF_ERROR(in.status());
  const KnownEdition* edition = EditionOf(in.format());
  if (edition == nullptr || !edition->readable) {
    return BadInput(
        edition == nullptr ? "this is not a Heroes III map"
                           : Cat("this is a ", edition->name, " map"),
        absl::StrFormat(" (format 0x%X at offset 0)", in.format()),
        "; only Restoration of Erathia, Armageddon's Blade and Shadow of Death maps can be read");
  }
  source->format = edition->name;

  World world;
  world.tiles = ReadTiles(in, h3m::ReadHeader(in, world));
  source->templates = ReadTemplates(in);
  world.objects = ReadObjects(in, source->templates);
  in.Keep([&] { SkipTimedEvents(in); });
  MW_RETURN_IF_ERROR(in.status());
  source->tail = in.rest();
  source->name = world.name;
  source->kept = std::move(in.kept());
  world.source = std::move(source);
  world.dressed = true;
  return world;
}

}  // namespace mapwright::homm3
