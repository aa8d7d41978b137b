// The names of files. Nothing here touches one.
#pragma once

#include <absl/status/statusor.h>

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace mapwright {

// The name that stands for standard input or standard output.
inline constexpr std::string_view kStandardStream = "-";

// The most that is read from a file that has to be held whole, such as a game's map or a profile.
inline constexpr size_t kMaxFileBytes = size_t{256} << 20;

// How the caller gives the content of a file.
using FileReader = std::function<absl::StatusOr<std::string>(const std::string& path)>;

// How a message names an input: its path, or "standard input" for "-".
std::string InputName(const std::string& path);

// The extension of a path's last part, in lower case and with its dot; empty if it has none.
std::string Extension(const std::string& path);

// `path` with `extension` in place of its own: crypt.tiles.png for crypt.tmj and .tiles.png.
std::string WithExtension(const std::string& path, std::string_view extension);

// Whether an output name holds `{n}`, and so stands for one file for each map.
bool IsNumbered(std::string_view path);

// Replaces `{n}` in a name by a map's position in the stream.
std::string Numbered(const std::string& path, size_t position);

// The error for two outputs that would be one file.
absl::Status TwoOutputsAre(const std::string& path);

// The name of a map's file, in a format that holds one map to a file. A second map is an error
// unless `output` holds {n}.
absl::StatusOr<std::string> PathForMap(const std::string& output, size_t position);

}  // namespace mapwright
