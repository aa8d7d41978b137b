// Reads a game's file of any format that mapwright knows.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::stream {

// The format is known by the content, never by a file's name. The map's recipe says that it was
// imported.
absl::StatusOr<v1::Map> Import(std::string_view bytes);

}  // namespace mapwright::stream
