#include <optional>

#include "render/captions.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/loading.h"
#include "stages/core/routing.h"
#include "stages/core/text.h"
#include "stages/core/toolbox.h"
#include "tools/page/engine/calls.h"

namespace mapwright::page {
namespace {

// Stages that are redone keep the flags that they had, as far as the front door can give them.
void KeepFlags(const v1::Map& map, const Family& family, const std::string& from,
               TypedFlags& flags) {
  bool redone = false;
  for (const v1::Recipe::Step& step : map.recipe().steps()) {
    redone = redone || step.stage() == from;
    for (const v1::Recipe::Option& option : step.options()) {
      const TypedFlags::value_type flag = {option.name(), option.value()};
      const bool is_the_trials = family.trial && option.name() == family.trial->switch_for_varied;
      if (redone && !option.from_file() && !is_the_trials && !Holds(flags, flag))
        flags.push_back(flag);
    }
  }
}

std::string CommandLine(const Family& family, const TypedFlags& flags) {
  std::vector<std::string> words = {"mapwright", family.name};
  for (const auto& [name, value] : flags) {
    const bool is_switch = value.empty() || value == "true" || value == "false";
    for (std::string& word :
         GivenFlag{name, value == "true" && name != "name" ? "" : value, is_switch}.Words()) {
      words.push_back(std::move(word));
    }
  }
  return ShellWords(words);
}

Json MapJson(const v1::Map& map, const Family& family) {
  Json json = {{"stages", Json::array()}, {"figures", Json::array()}, {"variation", 0}};
  for (const v1::Recipe::Step& step : map.recipe().steps()) {
    json["stages"].push_back(
        {{"name", step.stage()}, {"caption", render::StepCaption(step.stage())}});
  }
  if (!map.recipe().steps().empty()) json["variation"] = map.recipe().steps(0).variation();
  for (const KeyFigure& figure : family.figures) {
    if (const auto value = FindScore(map, figure.score))
      json["figures"].push_back(Json::array({figure.label, *value}));
  }
  json["score"] = FindScore(map, family.best_by).value_or(0);
  return json;
}

// The names in a file of templates, from the table that mw-template --list prints.
absl::StatusOr<Json> TemplatesIn(const std::string& name, const Caller& caller) {
  const auto stage = Linked().stages.find("mw-template");
  if (stage == Linked().stages.end()) return BadInput("this page reads no templates");
  const auto options = NewOptions(stage->second.options->GetDescriptor());
  MW_RETURN_IF_ERROR(SetFlags({{"template", name}, {"list", ""}}, *options));
  MW_RETURN_IF_ERROR(
      LoadFiles(*options, [&](const std::string& path) { return caller.Read(path); }));
  MW_ASSIGN_OR_RETURN(const std::optional<std::string> table, stage->second.answer(*options));
  const std::string text = table.value_or("\n");
  Json names = Json::array();
  for (const std::string_view row : SplitLines(text))
    names.push_back(row.substr(0, row.find('\t')));
  names.erase(0);
  return names;
}

}  // namespace

absl::StatusOr<Json> MakeMaps(const Json& request, const Caller& caller) {
  pipeline::Request order = {request.at("family"), request.at("flags"), request.at("outputs")};
  MW_ASSIGN_OR_RETURN(const Family* family, FindFamily(order.family));
  if (request.contains("redo")) {
    MW_ASSIGN_OR_RETURN(order.maps, caller.ReadMaps(request.at("stream")));
    if (order.maps.empty()) return NoMapCameIn();
    KeepFlags(order.maps[0], *family, request.at("redo"), order.flags);
    order.flags.insert(order.flags.begin(),
                       {{"map", request.at("stream")}, {"redo", request.at("redo")}});
  }
  Json reply = {{"maps", Json::array()},
                {"warnings", Json::array()},
                {"command", CommandLine(*family, order.flags)}};
  const pipeline::Host host = {
      .read = [&](const std::string& name) { return caller.Read(name); },
      .progress =
          [&](const pipeline::Progress& progress) {
            caller.take_progress({{"caption", render::StepCaption(StageName(progress.command))},
                                  {"done", progress.done},
                                  {"total", progress.total}});
          },
      .take = [&](const v1::Map& map) { reply["maps"].push_back(MapJson(map, *family)); }};
  MW_ASSIGN_OR_RETURN(const pipeline::Result result, pipeline::Make(order, host));
  for (const NamedFile& file : result.files) caller.take_file(file.path, file.bytes);
  for (const pipeline::Warning& warning : result.warnings)
    reply["warnings"].push_back(warning.line);
  return reply;
}

absl::StatusOr<Json> Identify(const Json& request, const Caller& caller) {
  const std::string name = request.at("name");
  const absl::StatusOr<std::vector<v1::Map>> maps = caller.ReadMaps(name);
  if (!maps.ok() || maps->empty()) {
    const absl::StatusOr<Json> templates = TemplatesIn(name, caller);
    if (templates.ok()) return Json{{"family", "homm3"}, {"templates", *templates}};
    if (maps.ok()) return NoMapCameIn();
    return BadInput(maps.status().message(),
                    ". Nor can it be read as a template: ", templates.status().message());
  }
  const v1::Map& map = maps->front();
  switch (KindOf(map)) {
    case MapKind::kStrategy:
    case MapKind::kHomm3:
      return Json{{"family", "homm3"}};
    case MapKind::kGloomhaven:
      return Json{{"family", "gloomhaven"}};
    case MapKind::kDungeon:
      return Json{{"family", map.has_rooms() ? "dungeon" : "minidungeon"}};
    case MapKind::kNone:
      break;
  }
  return BadInput(name, " holds no map");
}

}  // namespace mapwright::page
