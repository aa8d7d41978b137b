#include "stages/pipeline/best_maps.h"

#include <cmath>
#include <limits>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::pipeline {

absl::StatusOr<double> BestMaps::Cost(const v1::Map& map) const {
  if (map.scores().empty()) return BadInput("the map has no scores; mw-check --score adds some");
  const auto& steps = map.recipe().steps();
  std::string name = options_.by();
  if (!options_.has_by()) {
    name = steps.empty() ? "check.score" : Cat(steps.rbegin()->stage(), ".score");
    if (!FindScore(map, name) && FindScore(map, "check.score")) name = "check.score";
  }
  if (const std::optional<double> score = FindScore(map, name)) {
    if (std::isnan(*score)) return std::numeric_limits<double>::infinity();
    return options_.lowest() ? *score : -*score;
  }
  std::vector<std::string> names;
  for (const v1::Score& score : map.scores()) names.push_back(score.name());
  return BadInput("the map has no score ", name, "; the nearest is ", NearestWord(name, names),
                  ", and mw-cat --scores shows them all");
}

void BestMaps::Offer(double cost, std::string bytes) {
  kept_.emplace(cost, std::move(bytes));
  if (kept_.size() > options_.keep()) kept_.erase(std::prev(kept_.end()));
}

}  // namespace mapwright::pipeline
