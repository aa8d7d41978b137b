// The whole `main` of a stage or an exporter of your own:
//
//   int main(int argc, char** argv) { return mapwright::RunStage(argc, argv, Fill); }
//
// The runner gives the manners that docs/pipelines.md describes: flags from the options message,
// input and output, seeds, --count and --tries, threads, further attempts, the recipe, errors and
// exit statuses. The function is called on several threads at once.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <vector>

#include "stages/core/layers.h"
#include "stages/core/toolbox.h"

namespace mapwright {
namespace internal {

int Run(int argc, char** argv, const StageCommand& command);
int Run(int argc, char** argv, const ExportCommand& command);

}  // namespace internal

// Adds a layer to each map of the input, or to an empty map if the command is a first stage.
template <typename Layer, typename Options>
int RunStage(int argc, char** argv, StageFunction<Layer, Options> function) {
  return internal::Run(argc, argv, CommandFor(function));
}

// Makes a new map, with one layer, from all the maps of the input together.
template <typename Layer, typename Options>
int RunStage(int argc, char** argv,
             absl::StatusOr<Layer> (*function)(const std::vector<v1::Map>&, const Options&, Random&,
                                               Scores&)) {
  return internal::Run(argc, argv, CommandFor(function));
}

// Writes one file for each map of the input.
template <typename Options>
int RunExporter(int argc, char** argv,
                absl::StatusOr<std::string> (*function)(const v1::Map&, const Options&)) {
  return internal::Run(argc, argv, CommandFor(function));
}

}  // namespace mapwright
