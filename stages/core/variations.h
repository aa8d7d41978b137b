// The maps that one stage makes of one input, as --seed, --first, --count and --tries ask.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "proto/shared_options.pb.h"
#include "stages/core/toolbox.h"

namespace mapwright {

class Variations {
 public:
  // `options` holds the content of its files. `all_maps` is for a stage that reads all maps.
  static absl::StatusOr<Variations> Create(const StageCommand& command,
                                           const google::protobuf::Message& options,
                                           const v1::SearchOptions& search,
                                           std::vector<v1::Map> all_maps);
  Variations(Variations&& other) noexcept;
  ~Variations();

  // Such as mw-fill.
  const std::string& command() const;
  // How many maps each variation has: more than 1 in a series.
  int parts() const { return static_cast<int>(stages_.size()); }
  uint64_t size() const { return search_.count() * parts(); }
  uint64_t VariationAt(uint64_t index) const { return search_.first() + index / parts(); }

  // Adds the layer of the best try to `map`. An index past size() gives later variations. Safe on
  // several threads at once.
  absl::Status AddLayerTo(v1::Map& map, uint64_t index) const;

 private:
  explicit Variations(v1::SearchOptions search);

  v1::SearchOptions search_;
  std::unique_ptr<const std::vector<v1::Map>> all_maps_;
  std::vector<std::unique_ptr<google::protobuf::Message>> options_;  // One for each part.
  std::vector<Stage> stages_;
};

// Whether these options ask for a whole series of maps.
bool AsksForSeries(const google::protobuf::Message& options);

}  // namespace mapwright
