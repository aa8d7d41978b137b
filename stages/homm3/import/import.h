// Brings an existing Heroes III map into the stream.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

#include "stages/homm3/h3m/reader.h"  // IWYU pragma: export

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// A map whose one layer holds the file as it is. The whole file is read first, and refused as
// ReadH3m describes. LooksLikeH3m recognises the format.
absl::StatusOr<v1::Map> ImportH3m(std::string_view bytes);

}  // namespace mapwright::homm3
