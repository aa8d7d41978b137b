// Keeps the maps with the best score, holding no more of them than it will keep.
#pragma once

#include <absl/status/statusor.h>

#include <set>
#include <string>
#include <utility>

#include "proto/stream_options.pb.h"

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

namespace pipeline {

class BestMaps {
 public:
  // A map's cost and its binary encoding, which breaks ties, so that order does not matter.
  using Entry = std::pair<double, std::string>;

  explicit BestMaps(v1::BestOptions options) : options_(std::move(options)) {}

  // Lower is better. Safe on several threads at once.
  absl::StatusOr<double> Cost(const v1::Map& map) const;
  void Offer(double cost, std::string bytes);
  // Best first.
  const std::multiset<Entry>& kept() const { return kept_; }

 private:
  v1::BestOptions options_;
  std::multiset<Entry> kept_;
};

}  // namespace pipeline
}  // namespace mapwright
