// Text inside a map file.
//
// The game shows a map's bytes in the code page of the player's own edition, so only ASCII reads
// the same everywhere.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>

namespace mapwright::homm3 {

inline constexpr int kLongestName = 30;
inline constexpr int kLongestDescription = 300;

// A map's name as the file will hold it. Latin, Cyrillic and Greek letters and typographic marks
// are spelled in ASCII, outer spaces are dropped, and `{n}` becomes the map's position in its
// stream. Any other character, text that is not UTF-8, or a result that is empty or over
// kLongestName characters is a BadInput error that says so.
absl::StatusOr<std::string> MapNameInAscii(std::string_view utf8, size_t position = 0);

// UTF-8 for showing the text of somebody's map. The file does not say its code page: text that is
// mostly beyond ASCII is taken as Windows-1251, and the rest as Windows-1252. Control characters
// become spaces.
std::string DecodeMapText(std::string_view bytes);

}  // namespace mapwright::homm3
