// Commands as values, and those that this program was linked with.
//
// Each row of stages/pipeline/tables.bzl becomes a small library that adds itself here before
// `main` starts. A program therefore holds the stages, checkers and formats that it links, and no
// others.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/export.h"
#include "stages/core/kinds.h"
#include "stages/core/layers.h"

namespace mapwright {
namespace v1 {
class Report;
}  // namespace v1

struct GivenFlag;

struct StageCommand {
  using Message = google::protobuf::Message;

  const Message* options;  // An empty one.
  // The stage with these options, and for one that `reads_all_maps` with the whole input. Both
  // must outlive the result.
  std::function<Stage(const Message& options, const std::vector<v1::Map>& all_maps)> bind;
  bool reads_all_maps = false;
  // If set, and if it gives a text, that is printed and no map is made.
  std::function<absl::StatusOr<std::optional<std::string>>(const Message& options)> answer = {};
};

template <typename Layer, typename Options>
StageCommand CommandFor(StageFunction<Layer, Options> function,
                        absl::StatusOr<std::optional<std::string>> (*answer)(const Options&) = {}) {
  using Message = google::protobuf::Message;
  StageCommand command = {&Options::default_instance(),
                          [function](const Message& options, const std::vector<v1::Map>&) {
                            return StageOf(function, static_cast<const Options&>(options));
                          }};
  if (answer != nullptr) {
    command.answer = [answer](const Message& options) {
      return answer(static_cast<const Options&>(options));
    };
  }
  return command;
}

// For a stage that makes a new map, with one layer, from all the maps of the input together.
template <typename Layer, typename Options>
StageCommand CommandFor(absl::StatusOr<Layer> (*function)(const std::vector<v1::Map>&,
                                                          const Options&, Random&, Scores&)) {
  using Message = google::protobuf::Message;
  const auto bind = [function](const Message& options, const std::vector<v1::Map>& maps) -> Stage {
    return {&options, Layer::descriptor(),
            [&, function](const v1::Map&, Random& random, Scores& scores, Message& layer) {
              return StoreLayer(
                  function(maps, static_cast<const Options&>(options), random, scores), layer);
            }};
  };
  return {&Options::default_instance(), bind, true};
}

struct ExportCommand {
  const google::protobuf::Message* options;  // An empty one.
  std::function<absl::StatusOr<Exported>(const ExportJob&, const google::protobuf::Message&)> write;
};

template <typename Options>
ExportCommand CommandFor(absl::StatusOr<Exported> (*function)(const ExportJob&, const Options&)) {
  return {&Options::default_instance(),
          [function](const ExportJob& job, const google::protobuf::Message& options) {
            return function(job, static_cast<const Options&>(options));
          }};
}

template <typename Options>
ExportCommand CommandFor(absl::StatusOr<std::string> (*function)(const v1::Map&, const Options&)) {
  return {&Options::default_instance(),
          [function](const ExportJob& job,
                     const google::protobuf::Message& options) -> absl::StatusOr<Exported> {
            absl::StatusOr<std::string> bytes =
                function(*job.maps.data(), static_cast<const Options&>(options));
            if (!bytes.ok()) return bytes.status();
            return Exported{*std::move(bytes)};
          }};
}

struct Importer {
  std::string title;  // "a Heroes III map"
  bool (*looks_like)(std::string_view bytes);
  absl::StatusOr<v1::Map> (*read)(std::string_view bytes);
};

struct Toolbox {
  std::map<std::string, StageCommand> stages;      // By command.
  std::map<std::string, ExportCommand> exporters;  // By command.
  std::map<int, Importer> importers;               // In the order in which they are tried.
  std::map<MapKind, absl::StatusOr<v1::Report> (*)(const v1::Map&)> checkers;
  // By family: refuses flags that a game-blind stage would take, but that the game cannot hold.
  std::map<std::string, absl::Status (*)(const std::vector<GivenFlag>&)> vetters;
};

Toolbox& Linked();

// The report of the checker for the map's kind.
absl::StatusOr<v1::Report> Check(const v1::Map& map);

// The first fault of a report, and how many follow; empty if the map is sound.
std::string FaultLine(const v1::Report& report);

// What an exporter says of a map with faults; empty if it is sound, or cannot be judged.
std::string FaultWarning(const v1::Map& map);

// Reads a game's file, whose format is known by its content, never by a name. The map's recipe
// says that it was imported.
absl::StatusOr<v1::Map> Import(std::string_view bytes);

// The maps of a stream, or the one in a game's file. `name` is for messages.
absl::StatusOr<std::vector<v1::Map>> MapsIn(std::string bytes, const std::string& name);

}  // namespace mapwright
