#include "stages/core/text.h"

#include <absl/strings/ascii.h>
#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <numeric>

#include "stages/core/status.h"

namespace mapwright {
namespace {

using std::literals::operator""sv;

// Wide text without a byte-order mark shows itself by the zero bytes of its first character.
const char* EncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
  if (bytes.starts_with("\0\0"sv)) return "UTF-32BE";
  if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
  if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) return "UTF-16BE";
  if (bytes.size() >= 4 && bytes.substr(1, 3) == "\0\0\0"sv) return "UTF-32LE";
  if (bytes.size() >= 2 && bytes[1] == '\0') return "UTF-16LE";
  return "UTF-8";
}

absl::StatusOr<std::string> ToUtf8(std::string_view bytes) {
  const char* encoding = EncodingOf(bytes);
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<intptr_t>(converter) == -1) {
    return BadInput("this system cannot read ", encoding, " text; save it as UTF-8");
  }
  std::string text(bytes.size() + bytes.size() / 2 + 4, '\0');
  char* in = const_cast<char*>(bytes.data());
  char* out = text.data();
  size_t in_left = bytes.size();
  size_t out_left = text.size();
  if (in_left > 0) iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  text.resize(text.size() - out_left);
  if (in_left > 0) {
    return BadInput("line ", 1 + std::count(text.begin(), text.end(), '\n'), " is not ", encoding,
                    " text; if the file is in a legacy code page, save it as UTF-8");
  }
  return text;
}

size_t EditDistance(std::string_view a, std::string_view b) {
  std::vector<size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    size_t diagonal = row[0]++;
    for (size_t j = 1; j <= b.size(); ++j) {
      const size_t changed = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = row[j];
      row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
    }
  }
  return row.back();
}

}  // namespace

absl::StatusOr<std::string> DecodeText(std::string_view bytes) {
  MW_ASSIGN_OR_RETURN(const std::string utf8, ToUtf8(bytes));
  std::string_view rest = utf8;
  while (rest.starts_with("\xEF\xBB\xBF")) rest.remove_prefix(3);
  // Ctrl-Z ends a file from DOS.
  if (rest.ends_with('\x1A')) rest.remove_suffix(1);
  std::string text;
  text.reserve(rest.size());
  for (size_t i = 0; i < rest.size(); ++i) {
    if (rest[i] != '\r') {
      text += rest[i];
    } else if (!rest.substr(i + 1).starts_with('\n') && !rest.substr(i + 1).starts_with("\r\n")) {
      text += '\n';
    }
  }
  return text;
}

std::vector<std::string_view> SplitLines(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    lines.push_back(line.substr(0, line.find_last_not_of(" \t") + 1));
  }
  return lines;
}

std::string Lower(std::string_view text) { return absl::AsciiStrToLower(std::string(text)); }

std::string NearestWord(std::string_view word, std::span<const std::string> candidates) {
  constexpr size_t kLongestCompared = 100;
  const std::string typed = Lower(word.substr(0, kLongestCompared));
  std::string nearest;
  size_t least = SIZE_MAX;
  for (const std::string& candidate : candidates) {
    const size_t distance = EditDistance(typed, Lower(candidate));
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest;
}

}  // namespace mapwright
