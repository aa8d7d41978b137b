#include "stages/pipeline/pipeline.h"

#include <algorithm>
#include <memory>
#include <utility>

#include "stages/core/destination.h"
#include "stages/core/loading.h"
#include "stages/core/stream.h"
#include "stages/core/toolbox.h"
#include "stages/pipeline/candidates.h"
#include "stages/pipeline/order.h"
#include "stages/pipeline/watch.h"

namespace mapwright::pipeline {
namespace {

// Turns the maps that were kept into files and warnings, for the host or the Result.
class Delivery {
 public:
  Delivery(const Order& order, const Host& host, Watch& watch, Result& result)
      : order_(order), host_(host), watch_(watch), result_(result) {}

  absl::Status Open() {
    for (const Order::Output& output : order_.outputs) {
      if (output.format->name == kStreamFormat) {
        streams_.push_back(output.path);
        continue;
      }
      const std::string& command = output.format->command;
      const auto linked = Linked().exporters.find(command);
      if (linked == Linked().exporters.end()) return BadInput("this program lacks ", command);
      const std::unique_ptr<google::protobuf::Message> options(output.options->New());
      options->CopyFrom(*output.options);
      MW_RETURN_IF_ERROR(About(command, LoadFiles(*options, ReaderOf(host_))));
      const Destination::Outlet outlet = {[this](NamedFile file) { return Write(std::move(file)); },
                                          [this, command](const std::string& line) {
                                            return Miss({command, line});
                                          }};
      exports_.push_back({command, {output.path, output.format, linked->second, *options, outlet}});
      watch_.Expect(IsNumbered(output.path) ? order_.search.count() : 1);
    }
    return absl::OkStatus();
  }

  absl::StatusOr<Finish> Add(v1::Map made, size_t position) {
    const auto map = std::make_shared<v1::Map>(std::move(made));
    std::vector<Finish> finishes = {[=, this] { return PassOnWarnings(*map, position); }};
    for (auto& [command, destination] : exports_) {
      if (destination.numbered()) MW_RETURN_IF_ERROR(watch_.Begin(command));
      absl::StatusOr<Finish> finish = destination.Add(*map, position);
      if (!finish.ok()) return About(command, AboutMap(finish.status(), position));
      finishes.push_back(*std::move(finish));
    }
    finishes.emplace_back([=, this] { return Keep(std::move(*map), position); });
    return InTurn(std::move(finishes));
  }

  absl::Status Close() {
    size_t closed = 0;
    MW_RETURN_IF_ERROR(host_.run([&]() -> Job {
      if (closed == exports_.size()) return {};
      return [this, &one = exports_[closed++]]() -> absl::StatusOr<Finish> {
        if (!one.destination.numbered()) MW_RETURN_IF_ERROR(watch_.Begin(one.command));
        absl::StatusOr<Finish> finish = one.destination.Close();
        if (!finish.ok()) return About(one.command, finish.status());
        return finish;
      };
    }));
    for (const std::string& path : streams_) {
      if (!IsNumbered(path)) MW_RETURN_IF_ERROR(Write({path, FrameEnd(kept_), nullptr, true}));
    }
    return absl::OkStatus();
  }

  absl::Status Miss(Warning warning) {
    if (order_.shared.strict()) return Exhausted(warning.command, ": ", warning.line);
    Remark(std::move(warning));
    return absl::OkStatus();
  }

 private:
  struct Export {
    std::string command;
    Destination destination;
  };

  // Each is said once, however many maps or files it is true of.
  void Remark(Warning warning) {
    const auto same = [&](const Warning& other) { return other.line == warning.line; };
    if (std::none_of(result_.warnings.begin(), result_.warnings.end(), same)) {
      result_.warnings.push_back(std::move(warning));
    }
  }

  absl::Status PassOnWarnings(const v1::Map& map, size_t position) {
    const auto& steps = map.recipe().steps();
    // Earlier steps came with the stored map, and were said when it was made.
    for (auto step =
             steps.end() - static_cast<int>(std::min<size_t>(order_.steps.size(), steps.size()));
         step != steps.end(); ++step) {
      const std::string command = Cat("mw-", step->stage());
      for (const std::string& remark : step->remarks()) Remark({command, remark});
      for (const std::string& wish : step->missed_wishes()) {
        MW_RETURN_IF_ERROR(
            Miss({command, order_.MakesSeveral() ? Cat("map ", position, ": ", wish) : wish}));
      }
    }
    return absl::OkStatus();
  }

  absl::Status Keep(v1::Map map, size_t position) {
    ++kept_;
    for (const std::string& path : streams_) {
      const bool whole = IsNumbered(path);
      const std::string bytes = FrameMap(map.SerializeAsString()) + (whole ? FrameEnd(1) : "");
      MW_RETURN_IF_ERROR(Write({Numbered(path, position), bytes, nullptr, !whole}));
    }
    if (host_.take) {
      host_.take(std::move(map));
    } else {
      result_.maps.push_back(std::move(map));
    }
    return absl::OkStatus();
  }

  absl::Status Write(NamedFile file) {
    if (host_.write) return host_.write(std::move(file));
    for (NamedFile& earlier : result_.files) {
      if (earlier.path != file.path) continue;
      if (!file.in_pieces) return TwoOutputsAre(file.path);
      earlier.bytes += file.bytes;
      return absl::OkStatus();
    }
    file.in_pieces = false;
    result_.files.push_back(std::move(file));
    return absl::OkStatus();
  }

  const Order& order_;
  const Host& host_;
  Watch& watch_;
  Result& result_;
  std::vector<Export> exports_;
  std::vector<std::string> streams_;
  size_t kept_ = 0;
};

// A stored map on which no stage runs is exported as it is, with a word on its faults.
absl::Status DeliverAsItIs(const v1::Map& map, size_t position, Delivery& delivery) {
  if (const std::string faults = FaultWarning(map); !faults.empty()) {
    MW_RETURN_IF_ERROR(delivery.Miss({"mapwright", faults}));
  }
  MW_ASSIGN_OR_RETURN(const Finish finish, delivery.Add(map, position));
  return finish();
}

}  // namespace

absl::StatusOr<Result> Make(const Request& request, const Host& host) {
  MW_ASSIGN_OR_RETURN(const Order order, OrderFor(request, host));
  return Make(order, host);
}

absl::StatusOr<Result> Make(const Order& order, const Host& host) {
  Result result;
  result.seed = order.search.seed();
  Watch watch(host);
  Delivery delivery(order, host, watch, result);
  MW_RETURN_IF_ERROR(delivery.Open());
  if (order.steps.empty()) {
    for (size_t position = 0; position < order.stored.size(); ++position) {
      MW_RETURN_IF_ERROR(DeliverAsItIs(order.stored[position], position, delivery));
    }
  } else {
    const Deliver deliver = [&](v1::Map map, size_t position) {
      return delivery.Add(std::move(map), position);
    };
    MW_RETURN_IF_ERROR(MakeCandidates(order, host, watch, deliver, result.warnings).status());
  }
  MW_RETURN_IF_ERROR(delivery.Close());
  return result;
}

absl::StatusOr<Explanation> Explain(const Request& request, const Host& host) {
  MW_ASSIGN_OR_RETURN(const Order order, OrderFor(request, host));
  return Explain(order, host);
}

absl::StatusOr<Explanation> Explain(const Order& order, const Host& host) {
  if (!order.MayTryAnother()) return ExplanationOf(order, order.search.first());
  Watch watch(host);
  std::vector<Warning> unsaid;
  const Deliver discard = [](const v1::Map&, size_t) -> Finish { return absl::OkStatus; };
  MW_ASSIGN_OR_RETURN(const uint64_t first, MakeCandidates(order, host, watch, discard, unsaid));
  return ExplanationOf(order, first);
}

}  // namespace mapwright::pipeline
