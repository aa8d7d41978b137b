// Text as people save and type it.
#pragma once

#include <absl/status/statusor.h>

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright {

// Gives UTF-8 with line feeds for a file in UTF-8, UTF-16 or UTF-32, with or without a byte-order
// mark, and with any kind of line end. A legacy code page is ambiguous, so it is refused, with
// the line on which it shows.
absl::StatusOr<std::string> DecodeText(std::string_view bytes);

// Takes the first character off text that is not empty. If that is not UTF-8, one byte is taken and
// nothing is returned.
std::optional<char32_t> TakeUtf8(std::string_view& text);
void AppendUtf8(char32_t code, std::string& text);

// The lines of decoded text, without trailing white space. Blank lines are kept, so that an index
// plus 1 is a line number.
std::vector<std::string_view> SplitLines(std::string_view text);

// ASCII letters in lower case.
std::string Lower(std::string_view text);

// The candidate nearest to a mistyped word, whatever its letter case; empty if there are none.
std::string NearestWord(std::string_view word, std::span<const std::string> candidates);

}  // namespace mapwright
