#include "tests/homm3/making.h"

#include <gtest/gtest.h>

#include <cmath>
#include <utility>
#include <vector>

#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/core/text_proto.h"
#include "stages/homm3/dress/dress.h"
#include "stages/homm3/stock/stock.h"
#include "stages/strategy/fill/fill.h"
#include "stages/strategy/lml/lml.h"
#include "stages/strategy/mlml/mlml.h"
#include "stages/strategy/place/place.h"
#include "stages/strategy/project/project.h"

namespace mapwright::testing {

absl::Status RunStages(v1::Map& map, std::string_view first, std::string_view last, uint64_t seed,
                       const std::string& options) {
  v1::LmlOptions lml;
  MW_RETURN_IF_ERROR(ParseTextProto(options, lml));
  const std::vector<std::pair<std::string_view, Stage>> stages = {
      {"lml", StageOf(strategy::Lml, lml)},
      {"mlml", StageOf(strategy::Mlml, v1::MlmlOptions::default_instance())},
      {"project", StageOf(strategy::Project, v1::ProjectOptions::default_instance())},
      {"place", StageOf(strategy::Place, v1::PlaceOptions::default_instance())},
      {"fill", StageOf(strategy::Fill, v1::FillOptions::default_instance())},
      {"stock", StageOf(homm3::Stock, v1::StockOptions::default_instance())},
      {"dress", StageOf(homm3::Dress, v1::DressOptions::default_instance())}};
  bool begun = false;
  for (const auto& [name, stage] : stages) {
    begun = begun || name == first;
    if (begun)
      MW_RETURN_IF_ERROR(AddLayer(map, stage, name == first ? Draw{.seed = seed} : Draw()));
    if (name == last) break;
  }
  return absl::OkStatus();
}

v1::Map MakeMap(const std::string& options, uint64_t seed, std::string_view last) {
  v1::Map map;
  const absl::Status status = RunStages(map, "lml", last, seed, options);
  EXPECT_TRUE(status.ok()) << options << ", seed " << seed << ": " << status;
  return map;
}

double ScoreOf(const v1::Map& map, std::string_view name) {
  return FindScore(map, name).value_or(NAN);
}

}  // namespace mapwright::testing
