// The whole `main` of a stage or an exporter:
//
//   int main(int argc, char** argv) { return mapwright::RunStage(argc, argv, Fill); }
//
// The runner gives the manners that docs/pipelines.md describes: flags from the options message,
// input and output, seeds, --count and --tries, threads, further attempts, the recipe, errors and
// exit statuses. The function is called on several threads at once.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <functional>
#include <string>
#include <vector>

#include "stages/core/layers.h"

namespace mapwright {
namespace internal {

// Fills `options`, to which `stage` refers. If `all_maps` is not null, it points to the whole input
// while the stage runs.
int RunStage(int argc, char** argv, google::protobuf::Message& options, const Stage& stage,
             const std::vector<v1::Map>** all_maps);

int RunExporter(int argc, char** argv, google::protobuf::Message& options,
                const std::function<absl::StatusOr<std::string>(const v1::Map&)>& write);

}  // namespace internal

// Adds a layer to each map of the input, or to an empty map if the command is a first stage.
template <typename Layer, typename Options>
int RunStage(int argc, char** argv, StageFunction<Layer, Options> function) {
  Options options;
  return internal::RunStage(argc, argv, options, StageOf(function, options), nullptr);
}

// Makes a new map, with one layer, from all the maps of the input together.
template <typename Layer, typename Options>
int RunStage(int argc, char** argv,
             absl::StatusOr<Layer> (*function)(const std::vector<v1::Map>&, const Options&, Random&,
                                               Scores&)) {
  Options options;
  const std::vector<v1::Map>* maps = nullptr;
  const auto make = [&](const v1::Map&, Random& random, Scores& scores,
                        google::protobuf::Message& layer) {
    return StoreLayer(function(*maps, options, random, scores), layer);
  };
  return internal::RunStage(argc, argv, options, {&options, Layer::descriptor(), make}, &maps);
}

// Writes one file for each map of the input.
template <typename Options>
int RunExporter(int argc, char** argv,
                absl::StatusOr<std::string> (*function)(const v1::Map&, const Options&)) {
  Options options;
  return internal::RunExporter(argc, argv, options,
                               [&](const v1::Map& map) { return function(map, options); });
}

}  // namespace mapwright
