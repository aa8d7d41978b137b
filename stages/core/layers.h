// Adds a stage's layer to a map, with the book-keeping that every stage shares. This is how a C++
// program or a test runs stages without processes:
//
//   v1::Map map;
//   MW_RETURN_IF_ERROR(AddLayer(map, strategy::Lml, lml_options, {.seed = 7}));
//   MW_RETURN_IF_ERROR(AddLayer(map, strategy::Mlml, v1::MlmlOptions()));
//
// The map gets the same bytes as from the commands.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

class Random;
class Scores;

// Which of a stage's many possible results to make.
struct Draw {
  std::optional<uint64_t> seed = std::nullopt;
  uint64_t variation = 0;
  uint32_t try_number = 0;  // From 0 to tries - 1.
  uint32_t tries = 1;
};

template <typename Layer, typename Options>
using StageFunction = absl::StatusOr<Layer> (*)(const v1::Map&, const Options&, Random&, Scores&);

// A stage's function with its options, whatever their types.
struct Stage {
  // Fills in `layer`, which is a message of the type `layer_type`.
  using Make = std::function<absl::Status(const v1::Map&, Random&, Scores&,
                                          google::protobuf::Message& layer)>;

  const google::protobuf::Message* options;
  const google::protobuf::Descriptor* layer_type;
  Make make;
};

// Moves what a stage's function returned into the `layer` of Stage::Make.
template <typename Layer>
absl::Status StoreLayer(absl::StatusOr<Layer> made, google::protobuf::Message& layer) {
  if (!made.ok()) return made.status();
  static_cast<Layer&>(layer) = *std::move(made);
  return absl::OkStatus();
}

// `options` must outlive the result.
template <typename Layer, typename Options>
Stage StageOf(StageFunction<Layer, Options> function, const Options& options) {
  return {&options, Layer::descriptor(),
          [function, &options](const v1::Map& map, Random& random, Scores& scores,
                               google::protobuf::Message& layer) {
            return StoreLayer(function(map, options, random, scores), layer);
          }};
}

// Checks the options and the layers that the stage needs, drops its old layer and all that was
// built on that, runs it until it is not Unlucky or its attempts are used up, and records its
// scores and its step. After an error the map lacks the stage's layer.
absl::Status AddLayer(v1::Map& map, const Stage& stage, const Draw& draw = {});

template <typename Layer, typename Options>
absl::Status AddLayer(v1::Map& map, StageFunction<Layer, Options> function, const Options& options,
                      const Draw& draw = {}) {
  return AddLayer(map, StageOf(function, options), draw);
}

// `stage` is a command without its `mw-`. The layers that were built on its layer go with it.
bool HasLayer(const v1::Map& map, std::string_view stage);
void RemoveLayer(v1::Map& map, std::string_view stage);

// The random state of a step, from that of the step before it, or from 0 for the first.
uint64_t StepState(uint64_t previous, std::string_view stage, std::optional<uint64_t> seed,
                   uint64_t variation);

// Begins the recipe of a map that `stage` makes from files. `content` stands for what they held.
void StartRecipeFromFile(v1::Map& map, std::string_view stage, uint64_t content);

// Replaces the scores whose names start with `STAGE.`.
void SetScores(v1::Map& map, std::string_view stage, const Scores& scores);

// A score by its full name, such as fill.score.
std::optional<double> FindScore(const v1::Map& map, std::string_view name);

}  // namespace mapwright
