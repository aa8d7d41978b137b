// The gzip wrapping of map files.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

namespace mapwright::homm3 {

bool IsGzip(std::string_view bytes);

// Holds no time or file name, so equal input gives equal bytes.
std::string Gzip(std::string_view bytes);

// A stream that is cut short, damaged, followed by more bytes or far too large for a map is a
// BadInput error that gives the offset.
absl::StatusOr<std::string> Gunzip(std::string_view bytes);

}  // namespace mapwright::homm3
