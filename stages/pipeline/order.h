// A request, checked and turned into the commands that fill it.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <cstdint>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "proto/shared_options.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/formats.h"
#include "stages/pipeline/pipeline.h"

namespace mapwright::pipeline {

// The flags of one command that a family offers, under their heading in --help.
struct FlagGroup {
  std::string heading;
  const google::protobuf::Descriptor* options;
  std::set<std::string> withheld = {};  // Those that the family does not offer.
};

// A flag that several groups have counts for the first.
std::vector<FlagGroup> FlagGroupsOf(const Family& family);

std::vector<std::string> EndingsOf(const Family& family);

struct Order {
  struct Step {
    std::unique_ptr<google::protobuf::Message> options;
    v1::SearchOptions search;

    const std::string& command() const;
  };
  struct Output {
    std::string path;
    const Format* format = nullptr;
    std::unique_ptr<google::protobuf::Message> options;
  };

  const Family* family = nullptr;
  v1::FrontDoorOptions options;
  v1::SearchOptions search;  // It has a seed.
  v1::SharedOptions shared;
  std::vector<v1::Map> stored;  // To go on from. If there are steps, there is at most one.
  std::vector<Step> steps;      // The files that their flags name are not loaded yet.
  size_t fan_out = 0;           // The last step that makes several maps of one, or else the first.
  std::optional<v1::BestOptions> best;
  std::vector<Output> outputs;

  bool IsSeries() const;
  bool MakesSeveral() const { return search.count() > 1 || IsSeries() || stored.size() > 1; }
  // Whether all hangs on one candidate, so that another should follow if it is dropped.
  bool MayTryAnother() const;
  // The text files that flags name, and the stored map's file if that is no stream.
  std::vector<std::string> Sources() const;
};

absl::StatusOr<Order> OrderFor(const Request& request, const Host& host);

// The two calls of pipeline.h, for a caller that wants to see the order first.
absl::StatusOr<Result> Make(const Order& order, const Host& host);
absl::StatusOr<Explanation> Explain(const Order& order, const Host& host);

// The order as shell commands, with the candidates numbered from `first`.
Explanation ExplanationOf(const Order& order, uint64_t first);

// Host.read, or an error if the host has none.
FileReader ReaderOf(const Host& host);

}  // namespace mapwright::pipeline
