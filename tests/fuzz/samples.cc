#include "tests/fuzz/samples.h"

#include <google/protobuf/text_format.h>

#include <cstdlib>
#include <iostream>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "proto/dungeon_options.pb.h"
#include "proto/gloomhaven_options.pb.h"
#include "proto/homm3_options.pb.h"
#include "proto/render_options.pb.h"
#include "proto/strategy_options.pb.h"
#include "render/render.h"
#include "stages/core/layers.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/core/toolbox.h"
#include "stages/core/views.h"
#include "stages/dungeon/encounters/encounters.h"
#include "stages/dungeon/furnish/furnish.h"
#include "stages/dungeon/minidungeon/minidungeon.h"
#include "stages/dungeon/objectives/objectives.h"
#include "stages/dungeon/playtest/playtest.h"
#include "stages/dungeon/rooms/rooms.h"
#include "stages/dungeon/to_markdown/to_markdown.h"
#include "stages/dungeon/to_minidungeons/to_minidungeons.h"
#include "stages/dungeon/train/train.h"
#include "stages/export/foundry/foundry.h"
#include "stages/export/tiled/to_tiled.h"
#include "stages/export/uvtt/uvtt.h"
#include "stages/gloomhaven/combat/combat.h"
#include "stages/gloomhaven/scenario/evolve_scenario.h"
#include "stages/gloomhaven/vgb/vgb.h"
#include "stages/homm3/dress/dress.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/stock/stock.h"
#include "stages/homm3/to_h3m/to_h3m.h"
#include "stages/strategy/fill/fill.h"
#include "stages/strategy/lml/lml.h"
#include "stages/strategy/mlml/mlml.h"
#include "stages/strategy/place/place.h"
#include "stages/strategy/project/project.h"

namespace mapwright::fuzz {
namespace {

using Pipeline = std::vector<Use>;

constexpr Draw kDraw = {.seed = 1};

template <typename Options>
Options Parsed(const std::string& text) {
  Options options;
  if (!google::protobuf::TextFormat::ParseFromString(text, &options)) std::abort();
  return options;
}

template <typename Layer, typename Options>
Use Run(const char* name, StageFunction<Layer, Options> function, const std::string& flags = "") {
  return {name, [function, options = Parsed<Options>(flags)](v1::Map& map) {
            return AddLayer(map, function, options, kDraw);
          }};
}

// A stage that gets the map as the content of a flag's file, through `slot`, and starts from
// `base`.
template <typename Layer, typename Options>
Use Feed(const char* name, StageFunction<Layer, Options> function, v1::Map* (Options::*slot)(),
         const std::string& flags, const v1::Map& base = {}) {
  return {name, [=](v1::Map& map) {
            auto options = Parsed<Options>(flags);
            *(options.*slot)() = std::exchange(map, base);
            return AddLayer(map, function, options, kDraw);
          }};
}

template <typename File, typename Options>
Use Write(const char* name, absl::StatusOr<File> (*function)(const v1::Map&, const Options&),
          const std::string& flags = "") {
  return {name, [function, options = Parsed<Options>(flags)](v1::Map& map) {
            return function(map, options).status();
          }};
}

// Puts the map through a game's file.
template <typename Options>
Use Reimport(absl::StatusOr<std::string> (*write)(const v1::Map&, const Options&)) {
  return {"export and import", [write](v1::Map& map) -> absl::Status {
            MW_ASSIGN_OR_RETURN(const std::string file, write(map, Options()));
            MW_ASSIGN_OR_RETURN(map, Import(file));
            return absl::OkStatus();
          }};
}

absl::Status Train(v1::Map& map) {
  Random random(1);
  Scores scores;
  const auto options = Parsed<v1::TrainOptions>("mu: 1 lambda: 2 generations: 1");
  MW_ASSIGN_OR_RETURN(v1::Persona persona, dungeon::TrainPersona({map}, options, random, scores));
  map.Clear();
  *map.mutable_persona() = std::move(persona);
  return absl::OkStatus();
}

Pipeline Strategy(const std::string& flags, const Pipeline& rest) {
  Pipeline pipeline = {Run("lml", strategy::Lml, flags), Run("mlml", strategy::Mlml),
                       Run("project", strategy::Project),
                       Run("place", strategy::Place, "generations: 2"),
                       Run("fill", strategy::Fill)};
  pipeline.insert(pipeline.end(), rest.begin(), rest.end());
  return pipeline;
}

std::vector<Pipeline> Homm3Pipelines() {
  const Pipeline game = {Run("stock", homm3::Stock), Run("dress", homm3::Dress),
                         Reimport(homm3::ToH3m)};
  return {Strategy("size: 'S'", game),
          Strategy("size: 'M' underground: true water: 'islands' teleports: 1 grail: true", game),
          Strategy("game: 'rts'", {})};
}

std::vector<Pipeline> GloomhavenPipelines() {
  using Options = v1::ScenarioOptions;
  const std::string quick = "cycles: 30 population: 4";
  return {
      {Run("scenario", gloomhaven::EvolveScenario, quick + " goal: 'boss' rooms: 3"),
       Run("combat", gloomhaven::PlayCombat, "runs: 1"),
       Run("objectives", dungeon::ChooseObjectives), Reimport(gloomhaven::ToVgb),
       Feed("scenario --parents", gloomhaven::EvolveScenario, &Options::add_parent_maps, quick)},
      {Run("scenario", gloomhaven::EvolveScenario,
           quick + " goal: 'survive' rooms: 2 campaign: 4 chapter: 1"),
       Reimport(gloomhaven::ToVgb)},
      {Run("lml", strategy::Lml, "game: 'gloomhaven'"),
       Feed("scenario --plan", gloomhaven::EvolveScenario, &Options::add_plan_maps, quick)}};
}

std::vector<Pipeline> DungeonPipelines() {
  const std::string quick = " generations: 10 population: 16";
  const Use objectives = Run("objectives", dungeon::ChooseObjectives);
  const Use playtest = Run("playtest", dungeon::RunPlaytest, "runs: 2");
  const v1::Map drawn = Import("E.m+rB\n.p.#.X\n").value();
  const Use draw = {"import", [drawn](v1::Map& map) {
                      map = drawn;
                      return absl::OkStatus();
                    }};
  return {{Run("rooms", dungeon::EvolveRooms, "rooms: 8" + quick), Run("furnish", dungeon::Furnish),
           objectives, Run("encounters", dungeon::PlanEncounters, "level: 5"), playtest,
           Feed("rooms --from", dungeon::EvolveRooms, &v1::RoomsOptions::add_earlier,
                "rooms: 11" + quick)},
          {Run("rooms", dungeon::EvolveRooms, "rooms: 5 floors: 2" + quick),
           Run("furnish", dungeon::Furnish), playtest},
          {Run("minidungeon", dungeon::EvolveMinidungeon, "generations: 40"),
           playtest,
           {"train", Train},
           Feed("playtest --persona", dungeon::RunPlaytest, &v1::PlaytestOptions::add_persona_files,
                "runs: 2", drawn)},
          {draw, objectives}};
}

absl::Status WriteFoundry(v1::Map& map) {
  v1::FoundryOptions options;
  options.set_pixels_per_grid(4);
  return dungeon::ExportFoundry({{&map, 1}, "module.zip"}, options).status();
}

std::vector<Sample> Make(const std::vector<Pipeline>& pipelines) {
  std::vector<Sample> samples;
  for (size_t number = 0; number < pipelines.size(); ++number) {
    v1::Map map;
    for (const Use& step : pipelines[number]) {
      if (&step != pipelines[number].data()) samples.back().uses.push_back(step);
      if (const absl::Status status = step.run(map); !status.ok()) {
        std::cerr << "cannot make a sample with " << step.name << ": " << status << '\n';
        std::abort();
      }
      Sample sample = {Cat("pipeline ", number, " after ", step.name), map, {}};
      for (const Use& output : Outputs()) {
        if (output.run(map).ok()) sample.uses.push_back(output);
      }
      samples.push_back(std::move(sample));
    }
  }
  return samples;
}

}  // namespace

const std::vector<Sample>& SamplesOf(std::string_view family) {
  static std::map<std::string, std::vector<Sample>> made;
  std::vector<Sample>& samples = made[std::string(family)];
  if (samples.empty() && family == "homm3") samples = Make(Homm3Pipelines());
  if (samples.empty() && family == "gloomhaven") samples = Make(GloomhavenPipelines());
  if (samples.empty()) samples = Make(DungeonPipelines());
  return samples;
}

std::vector<Use> Outputs() {
  const auto show = [](v1::Map& map) {
    Summary(map, 0);
    CanonicalCommand(map);
    return JsonView(map).status();
  };
  return {{"check", [](v1::Map& map) { return Check(map).status(); }},
          {"cat", show},
          Write("render", render::Render, "dpi: 20 show: ['zones', 'distances', 'paths']"),
          Write("to-h3m", homm3::ToH3m),
          Write("to-vgb", gloomhaven::ToVgb),
          Write("to-uvtt", dungeon::ToUvtt, "pixels_per_grid: 4 audience: 'master'"),
          {"to-foundry", WriteFoundry},
          Write("to-tiled", tiled::ToTiled, "tile_size: 8 tileset: 'tiles.png'"),
          Write("to-markdown", dungeon::ToMarkdown),
          Write("to-minidungeons", dungeon::WriteMinidungeons)};
}

absl::Status UseTileSet(std::string_view text) {
  auto options = Parsed<v1::RoomsOptions>("rooms: 5 generations: 3 population: 6 tiles: 'file'");
  options.set_tile_text(std::string(text));
  v1::Map map;
  MW_RETURN_IF_ERROR(AddLayer(map, dungeon::EvolveRooms, options, kDraw));
  return Run("furnish", dungeon::Furnish).run(map);
}

absl::Status UseProfile(std::string_view text) {
  auto options = Parsed<v1::LmlOptions>("game: 'file'");
  options.set_profile_text(std::string(text));
  v1::Map map;
  return AddLayer(map, strategy::Lml, options, kDraw);
}

std::vector<std::string> SampleH3mFiles() {
  std::vector<std::string> files;
  for (const Sample& sample : SamplesOf("homm3")) {
    if (!sample.map.has_h3m()) continue;
    files.push_back(homm3::Gunzip(sample.map.h3m().h3m()).value());
    if (files.size() == 1) files.push_back(sample.map.h3m().h3m());
  }
  return files;
}

std::vector<std::string> SampleVgbFiles() {
  std::vector<std::string> files;
  for (const Sample& sample : SamplesOf("gloomhaven")) {
    if (sample.map.has_scenario()) files.push_back(gloomhaven::ToVgb(sample.map, {}).value());
  }
  return files;
}

}  // namespace mapwright::fuzz
