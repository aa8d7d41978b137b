// A map as text, for people and for jq. The text and JSON views read back to the same bytes,
// except for fields that this release does not know.
#pragma once

#include <absl/status/statusor.h>

#include <cstddef>
#include <string>

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

// `maps { ... }` in Protocol Buffers' text format.
std::string TextView(const v1::Map& map);

// One line of JSON. An extension shows as its `type_url` and its `value` in base 64.
absl::StatusOr<std::string> JsonView(const v1::Map& map);

// The binary encoding of the map in a block `{ ... }` that starts on `line` of its file.
absl::StatusOr<std::string> ParseTextView(const std::string& block, size_t line);
absl::StatusOr<std::string> ParseJsonView(const std::string& block, size_t line);

// A few lines on a map: its seed, what each layer holds, and each stage's score.
std::string Summary(const v1::Map& map, size_t position);

}  // namespace mapwright
