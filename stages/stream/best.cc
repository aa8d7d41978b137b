// mw-best: keeps the maps with the best score, holding no more of them than it will keep.
#include <cmath>
#include <limits>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/command.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::stream {
namespace {

// Lower is better.
absl::StatusOr<double> Cost(const v1::Map& map, const v1::BestOptions& options) {
  if (map.scores().empty()) return BadInput("the map has no scores; mw-check --score adds some");
  const auto& steps = map.recipe().steps();
  std::string name = options.by();
  if (!options.has_by()) {
    name = steps.empty() ? "check.score" : Cat(steps.rbegin()->stage(), ".score");
    if (!FindScore(map, name) && FindScore(map, "check.score")) name = "check.score";
  }
  if (const std::optional<double> score = FindScore(map, name)) {
    if (std::isnan(*score)) return std::numeric_limits<double>::infinity();
    return options.lowest() ? *score : -*score;
  }
  std::vector<std::string> names;
  for (const v1::Score& score : map.scores()) names.push_back(score.name());
  return BadInput("the map has no score ", name, "; the nearest is ", NearestWord(name, names),
                  ", and mw-cat --scores shows them all");
}

absl::Status Run(const v1::BestOptions& options, const Invocation& invocation) {
  // The bytes break ties, so that the order of the input does not matter.
  std::multiset<std::pair<double, std::string>> kept;
  const absl::Status read = ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        MW_ASSIGN_OR_RETURN(const double cost, Cost(map, options));
        return [&, cost] {
          kept.emplace(cost, record.bytes);
          if (kept.size() > options.keep()) kept.erase(std::prev(kept.end()));
          return absl::OkStatus();
        };
      });
  if (!read.ok()) kept.clear();
  StreamWriter writer(invocation);
  for (const auto& [cost, bytes] : kept) MW_RETURN_IF_ERROR(writer.Add(bytes));
  return writer.Close(read);
}

}  // namespace
}  // namespace mapwright::stream

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::stream::Run);
}
