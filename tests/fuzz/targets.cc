#include "tests/fuzz/targets.h"

#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"
#include "stages/core/text.h"
#include "stages/core/toolbox.h"
#include "stages/core/views.h"
#include "stages/dungeon/import/samples.h"
#include "stages/dungeon/rooms/builtin_tiles.h"
#include "stages/export/tiled/to_tiled.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/combat/move_cases.h"
#include "tests/fuzz/sample_profile.h"
#include "tests/fuzz/samples.h"
#include "tests/fuzz/spoil.h"
#include "tests/fuzz/templates.h"

namespace mapwright::fuzz {
namespace {

using Seeds = std::vector<std::string>;

// Whether the status is fine. A refusal must say why.
bool Accepted(const absl::Status& status) {
  if (!status.ok() && status.message().empty()) {
    std::cerr << "an error has no message\n";
    std::abort();
  }
  return status.ok();
}

std::string AsStream(const v1::Map& map) { return FrameMap(map.SerializeAsString()) + FrameEnd(1); }

bool ReadStream(std::string_view input) {
  StreamReader reader(std::string(input), "input");
  const absl::StatusOr<std::vector<v1::Map>> maps = ReadAllMaps(reader);
  if (!Accepted(maps.status())) return false;
  for (const v1::Map& map : *maps) {
    Summary(map, 0);
    TextView(map);
    Accepted(JsonView(map).status());
  }
  return true;
}

// Each sample dungeon in one form of the stream, and two of them joined.
Seeds StreamSeeds(std::string (*view)(const v1::Map&)) {
  Seeds seeds;
  for (const Sample& sample : SamplesOf("dungeon")) seeds.push_back(view(sample.map));
  seeds.push_back(seeds.back() + seeds.back());
  return seeds;
}

// Imports a game's file and checks the map. One input in eight, by its hash, is also drawn and
// exported, which takes far longer.
bool ImportFile(std::string_view input) {
  absl::StatusOr<v1::Map> map = Import(input);
  if (!Accepted(map.status())) return false;
  if (Mix(0, input) % 8 != 0) return Accepted(Check(*map).status());
  for (const Use& use : Outputs()) Accepted(use.run(*map));
  return true;
}

// The runner decodes a flag's file before the stage sees it.
bool UseText(absl::Status (*use)(std::string_view), std::string_view input) {
  const absl::StatusOr<std::string> text = DecodeText(input);
  return Accepted(text.status()) && Accepted(use(*text));
}

bool TryTemplateFile(std::string_view input) { return Accepted(UseTemplateFile(input)); }

bool UseTiledTileset(std::string_view input) {
  v1::ToTiledOptions options;
  options.set_use_tileset("own.tsx");
  options.set_own_tileset(std::string(input));
  return Accepted(tiled::ToTiled(Import("E+mX").value(), options).status());
}

// The first byte picks a sample and the second one of its uses. Every four bytes after that seed
// one change to the map. If the environment variable MW_FUZZ_SHOW names a file, the changes are
// printed, and the changed map is written there for the real command to read.
bool UseSenselessMap(std::string_view family, std::string_view input) {
  constexpr size_t kChangeBytes = 4;
  constexpr size_t kMostChanges = 4;
  if (input.size() < 2) return false;
  const std::vector<Sample>& samples = SamplesOf(family);
  const Sample& sample = samples[static_cast<uint8_t>(input[0]) % samples.size()];
  const Use& use = sample.uses[static_cast<uint8_t>(input[1]) % sample.uses.size()];
  v1::Map map = sample.map;
  std::string story = Cat(use.name, " on ", sample.name);
  const std::string_view changes = input.substr(2, kChangeBytes * kMostChanges);
  for (size_t at = 0; at < changes.size(); at += kChangeBytes) {
    Random random(Mix(0, changes.substr(at, kChangeBytes)));
    story += "; " + Spoil(map, random);
  }
  if (const char* path = std::getenv("MW_FUZZ_SHOW")) {
    std::cerr << story << '\n';
    std::ofstream(path, std::ios::binary) << AsStream(map);
  }
  return Accepted(use.run(map));
}

Target Senseless(const char* family) {
  const auto seeds = [family] {
    Seeds unchanged;
    const std::vector<Sample>& samples = SamplesOf(family);
    for (int sample = 0; sample < Count(samples); ++sample) {
      for (int use = 0; use < Count(samples[sample].uses); ++use) {
        unchanged.push_back({static_cast<char>(sample), static_cast<char>(use)});
      }
    }
    return unchanged;
  };
  return {Cat("senseless_", family),
          [family](std::string_view input) { return UseSenselessMap(family, input); }, seeds};
}

}  // namespace

const std::vector<Target>& Targets() {
  static const auto* const kTargets = new std::vector<Target>{
      {"stream", ReadStream, [] { return StreamSeeds(AsStream); }},
      {"text_view", ReadStream, [] { return StreamSeeds(TextView); }},
      {"json_view", ReadStream,
       [] { return StreamSeeds([](const v1::Map& map) { return JsonView(map).value(); }); }},
      {"h3m", ImportFile, SampleH3mFiles},
      {"vgb", ImportFile, SampleVgbFiles},
      {"move_cases",
       [](std::string_view input) {
         return Accepted(gloomhaven::combat::RunMoveCases(input).status());
       },
       [] {
         return Seeds{R"({"cases": [{"monster": [2, 2], "move": 2, "range": 3, "targets": 2,
           "area": [[0, 0], [1, 0]], "enemies": [[5, 2, 10], [6, 2, 20]], "hazards": [[3, 2]],
           "walls": [[4, 0]], "thin_walls": [[[1, 1], [1, 2]]], "jump": true,
           "answers": [{"to": [2, 2], "attacks": [[5, 2], [6, 2]]}]}]})"};
       }},
      {"text_grid", ImportFile,
       [] {
         return Seeds{"E.m#r\n.#p.X\n\r\n",
                      "\xEF\xBB\xBF#####\r\n#E+B#\r\n#.#r#\r\n#m+p#\r\n#####"};
       }},
      {"watabou", ImportFile, [] { return Seeds{std::string(dungeon::kWatabouSample)}; }},
      {"donjon", ImportFile, [] { return Seeds{std::string(dungeon::kDonjonSample)}; }},
      {"uvtt", ImportFile, [] { return Seeds{std::string(dungeon::kUvttSample)}; }},
      {"tiled_tileset", UseTiledTileset,
       [] {
         return Seeds{R"(<tileset tilewidth="16"><tile id="0" type="wall"/></tileset>)",
                      R"({"tilewidth": 16, "tiles": [{"id": 3, "class": "floor"}]})",
                      std::string("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\1\0\0\0\0\x30", 24)};
       }},
      {"tile_set", [](std::string_view input) { return UseText(UseTileSet, input); },
       [] { return Seeds{std::string(dungeon::BuiltinTiles())}; }},
      {"profile", [](std::string_view input) { return UseText(UseProfile, input); },
       [] { return Seeds{std::string(SampleProfile())}; }},
      {"rmg_txt", TryTemplateFile, SampleTables},
      {"hota_pack", TryTemplateFile, SamplePacks},
      {"vcmi_template", TryTemplateFile, SampleVcmiTemplates},
      Senseless("homm3"),
      Senseless("gloomhaven"),
      Senseless("dungeon"),
  };
  return *kTargets;
}

}  // namespace mapwright::fuzz
