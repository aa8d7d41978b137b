#include "stages/core/variations.h"

#include <cmath>
#include <limits>
#include <mutex>
#include <optional>
#include <tuple>
#include <utility>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/jobs.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

using google::protobuf::Message;

// Empty if the flag was not given, or if there is no such flag.
std::string ValueOf(const Message& options, const std::string& name) {
  const std::optional<Flag> flag = FindFlag(options.GetDescriptor(), name);
  return !flag || flag->Values(options).empty() ? "" : flag->Values(options)[0];
}

struct Try {
  int number = 0;
  absl::Status status;
  v1::Map map;
  double score = 0;

  // Higher is better. Bad input outranks any map, so that it is never passed over.
  std::tuple<int, double, int> Rank() const {
    if (IsNoResult(status)) return {0, 0, number};
    return {status.ok() ? 1 : 2, score, -number};
  }
};

}  // namespace

bool AsksForSeries(const Message& options) {
  const v1::Command& command = CommandOf(options.GetDescriptor());
  return !ValueOf(options, command.series()).empty() && ValueOf(options, command.part()).empty();
}

Variations::Variations(v1::SearchOptions search) : search_(std::move(search)) {}
Variations::Variations(Variations&& other) noexcept = default;
Variations::~Variations() = default;

absl::StatusOr<Variations> Variations::Create(const StageCommand& command, const Message& options,
                                              const v1::SearchOptions& search,
                                              std::vector<v1::Map> all_maps) {
  Variations variations(search);
  variations.all_maps_ = std::make_unique<const std::vector<v1::Map>>(std::move(all_maps));
  const v1::Command& annotation = CommandOf(options.GetDescriptor());
  const bool series = AsksForSeries(options);
  const int parts = series ? std::stoi(ValueOf(options, annotation.series())) : 1;
  for (int part = 1; part <= parts; ++part) {
    Message& own = *variations.options_.emplace_back(options.New());
    own.CopyFrom(options);
    for (const Flag& flag : FlagsOf(own.GetDescriptor())) {
      if (series && flag.name() == annotation.part()) MW_RETURN_IF_ERROR(flag.Set(Cat(part), own));
    }
    variations.stages_.push_back(command.bind(own, *variations.all_maps_));
  }
  return variations;
}

const std::string& Variations::command() const {
  return CommandOf(options_[0]->GetDescriptor()).name();
}

absl::Status Variations::AddLayerTo(v1::Map& map, uint64_t index) const {
  const Stage& stage = stages_[index % parts()];
  const auto draw = [&](uint32_t try_number) {
    return Draw{search_.has_seed() ? std::optional(search_.seed()) : std::nullopt,
                VariationAt(index), try_number, search_.tries()};
  };
  if (search_.tries() == 1) return AddLayer(map, stage, draw(0));

  std::mutex mutex;
  std::optional<Try> best;
  SideBySide(static_cast<int>(search_.tries()), [&](int number) {
    Try made{number, absl::OkStatus(), map};
    made.status = AddLayer(made.map, stage, draw(number));
    if (made.status.ok()) {
      made.score = FindScore(made.map, Cat(StageName(command()), ".score")).value_or(0);
    }
    if (std::isnan(made.score)) made.score = -std::numeric_limits<double>::infinity();
    const std::lock_guard lock(mutex);
    if (!best || made.Rank() > best->Rank()) best = std::move(made);
  });
  if (!best) return BadInput("--tries takes 1 or more");
  map = std::move(best->map);
  return best->status;
}

}  // namespace mapwright
