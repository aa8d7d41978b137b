#include "stages/pipeline/candidates.h"

#include <memory>
#include <optional>
#include <utility>

#include "stages/core/flags.h"
#include "stages/core/loading.h"
#include "stages/core/toolbox.h"
#include "stages/core/variations.h"
#include "stages/pipeline/best_maps.h"

namespace mapwright::pipeline {
namespace {

// How many candidates may follow one another when each is the only one.
constexpr uint64_t kMaxLoneCandidates = 4;
// Maps wait for this many others, so that their files can be made side by side.
constexpr size_t kBatch = 32;

absl::StatusOr<std::vector<Variations>> StagesOf(const Order& order, const Host& host) {
  std::vector<Variations> stages;
  for (const Order::Step& step : order.steps) {
    const auto linked = Linked().stages.find(step.command());
    if (linked == Linked().stages.end()) return BadInput("this program lacks ", step.command());
    const std::unique_ptr<google::protobuf::Message> options(step.options->New());
    options->CopyFrom(*step.options);
    MW_RETURN_IF_ERROR(About(step.command(), LoadFiles(*options, ReaderOf(host))));
    MW_ASSIGN_OR_RETURN(Variations stage,
                        Variations::Create(linked->second, *options, step.search, {}));
    stages.push_back(std::move(stage));
  }
  return stages;
}

// One pass through all candidates.
class Round {
 public:
  // `skipped` earlier rounds gave no map.
  Round(const Order& order, const std::vector<Variations>& stages, uint64_t skipped,
        const Host& host, Watch& watch, const Deliver& deliver)
      : order_(order), stages_(stages), host_(host), watch_(watch), deliver_(deliver) {
    next_ = skipped * stages[0].parts();
    end_ = next_ + stages[0].size();
    if (order.best) best_.emplace(*order.best);
  }

  // Returns whether it gave maps. A series gives all of its maps or none.
  absl::StatusOr<bool> Run() {
    const uint64_t fanned = order_.fan_out > 0 ? stages_[order_.fan_out].size() : 1;
    watch_.Expect(stages_[0].size() *
                  (order_.fan_out + fanned * (stages_.size() - order_.fan_out + 1)));
    while (next_ < end_ || stem_ != nullptr) {
      MW_RETURN_IF_ERROR(host_.run([&, handed_out = size_t{0}]() mutable -> absl::StatusOr<Job> {
        return best_ || handed_out++ < kBatch ? NextJob() : Job();
      }));
      if (order_.IsSeries() && !dropped_.empty()) return false;
      if (!order_.IsSeries()) MW_RETURN_IF_ERROR(DeliverWaiting());
    }
    if (best_) {
      for (const auto& [cost, bytes] : best_->kept())
        waiting_.emplace_back().ParseFromString(bytes);
    }
    MW_RETURN_IF_ERROR(DeliverWaiting());
    return delivered_ > 0;
  }

  const std::vector<Warning>& dropped() const { return dropped_; }

 private:
  // What has become of a candidate. If `dropped_by` is set, `status` says why.
  struct Candidate {
    v1::Map map;
    uint64_t position = 0;
    std::string dropped_by = {};
    absl::Status status = absl::OkStatus();
  };

  // Runs the stages from `from` up to `to`, of which the first makes its variation `index`.
  absl::Status Advance(Candidate& candidate, size_t from, size_t to, uint64_t index) const {
    for (size_t i = from; i < to && candidate.dropped_by.empty(); ++i) {
      MW_RETURN_IF_ERROR(watch_.Begin(stages_[i].command()));
      candidate.status = stages_[i].AddLayerTo(candidate.map, i == from ? index : 0);
      if (IsNoResult(candidate.status)) {
        candidate.dropped_by = stages_[i].command();
      } else if (!candidate.status.ok()) {
        return About(stages_[i].command(), candidate.status);
      }
    }
    return absl::OkStatus();
  }

  // The stages before a trial run here, once for all of its variations.
  absl::StatusOr<Job> NextJob() {
    const size_t fan_out = order_.fan_out;
    if (stem_ == nullptr) {
      if (next_ == end_) return Job();
      auto stem = std::make_shared<Candidate>(
          Candidate{order_.stored.empty() ? v1::Map() : order_.stored[0],
                    next_ - (end_ - stages_[0].size())});
      MW_RETURN_IF_ERROR(Advance(*stem, 0, fan_out, next_));
      stem_ = std::move(stem);
      branch_ = fan_out > 0 ? 0 : next_;
      ++next_;
    }
    Job job = [this, stem = stem_, index = branch_++] { return Complete(*stem, index); };
    if (fan_out == 0 || branch_ == stages_[fan_out].size() || !stem_->dropped_by.empty())
      stem_ = nullptr;
    return job;
  }

  absl::StatusOr<Finish> Complete(Candidate candidate, uint64_t index) {
    MW_RETURN_IF_ERROR(Advance(candidate, order_.fan_out, stages_.size(), index));
    if (candidate.dropped_by.empty()) MW_RETURN_IF_ERROR(Filter(candidate));
    if (!candidate.dropped_by.empty()) {
      const Warning why = {candidate.dropped_by, Cat("dropped map ", candidate.position, ": ",
                                                     candidate.status.message())};
      return [this, why] {
        dropped_.push_back(why);
        return absl::OkStatus();
      };
    }
    if (!best_) {
      return [this, map = std::make_shared<v1::Map>(std::move(candidate.map))] {
        waiting_.push_back(std::move(*map));
        return absl::OkStatus();
      };
    }
    MW_ASSIGN_OR_RETURN(const double cost, best_->Cost(candidate.map));
    return [&best = *best_, cost, bytes = candidate.map.SerializeAsString()] {
      best.Offer(cost, bytes);
      return absl::OkStatus();
    };
  }

  absl::Status Filter(Candidate& candidate) const {
    MW_RETURN_IF_ERROR(watch_.Begin("mw-check"));
    const absl::StatusOr<v1::Report> report = Check(candidate.map);
    if (!report.ok()) return About("mw-check", report.status());
    if (!report->faults().empty()) {
      candidate.dropped_by = "mw-check";
      candidate.status = Exhausted(FaultLine(*report));
    }
    return absl::OkStatus();
  }

  absl::Status DeliverWaiting() {
    std::vector<v1::Map> maps = std::exchange(waiting_, {});
    size_t next = 0;
    return host_.run([&]() -> Job {
      if (next == maps.size()) return {};
      return [this, &map = maps[next++], position = delivered_++] {
        return deliver_(std::move(map), position);
      };
    });
  }

  const Order& order_;
  const std::vector<Variations>& stages_;
  const Host& host_;
  Watch& watch_;
  const Deliver& deliver_;
  uint64_t next_ = 0;  // The first stage's variations that are left, up to `end_`.
  uint64_t end_ = 0;
  std::shared_ptr<const Candidate> stem_;  // As it comes to the stage that fans out.
  uint64_t branch_ = 0;                    // That stage's next variation.
  std::optional<BestMaps> best_;
  std::vector<v1::Map> waiting_;
  size_t delivered_ = 0;
  std::vector<Warning> dropped_;
};

}  // namespace

absl::StatusOr<uint64_t> MakeCandidates(const Order& order, const Host& host, Watch& watch,
                                        const Deliver& deliver, std::vector<Warning>& warnings) {
  MW_ASSIGN_OR_RETURN(const std::vector<Variations> stages, StagesOf(order, host));
  for (uint64_t skipped = 0;; ++skipped) {
    Round round(order, stages, skipped, host, watch, deliver);
    MW_ASSIGN_OR_RETURN(const bool made, round.Run());
    if (made) {
      warnings.insert(warnings.end(), round.dropped().begin(), round.dropped().end());
      return order.search.first() + skipped;
    }
    const Warning& last = round.dropped().back();
    // A first stage has had its own attempts, and would fare no better with another number. A
    // series is another matter, since its plan changes.
    const bool is_hopeless = last.command == stages[0].command() && !order.IsSeries();
    if (is_hopeless || !order.MayTryAnother() || skipped + 1 == kMaxLoneCandidates) {
      return Exhausted(last.command, ": ", last.line);
    }
  }
}

}  // namespace mapwright::pipeline
