#include "stages/core/text.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <numeric>
#include <optional>

#include "stages/core/status.h"

namespace mapwright {
namespace {

using std::literals::operator""sv;

struct Encoding {
  const char* name;
  size_t width;  // The bytes of a code unit.
  bool big_endian;
};

// Wide text without a byte-order mark shows itself by the zero bytes of its first character.
Encoding EncodingOf(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return {"UTF-32LE", 4, false};
  if (bytes.starts_with("\0\0"sv)) return {"UTF-32BE", 4, true};
  if (bytes.starts_with("\xFF\xFE")) return {"UTF-16LE", 2, false};
  if (bytes.starts_with("\xFE\xFF") || bytes.starts_with('\0')) return {"UTF-16BE", 2, true};
  if (bytes.size() >= 4 && bytes.substr(1, 3) == "\0\0\0"sv) return {"UTF-32LE", 4, false};
  if (bytes.size() >= 2 && bytes[1] == '\0') return {"UTF-16LE", 2, false};
  return {"UTF-8", 1, false};
}

bool IsCharacter(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

std::optional<char32_t> TakeUnit(std::string_view& bytes, const Encoding& encoding) {
  if (bytes.size() < encoding.width) return std::nullopt;
  char32_t unit = 0;
  for (size_t i = 0; i < encoding.width; ++i) {
    unit =
        unit << 8 | static_cast<uint8_t>(bytes[encoding.big_endian ? i : encoding.width - 1 - i]);
  }
  bytes.remove_prefix(encoding.width);
  return unit;
}

std::optional<char32_t> TakeCharacter(std::string_view& bytes, const Encoding& encoding) {
  if (encoding.width == 1) return TakeUtf8(bytes);
  std::optional<char32_t> code = TakeUnit(bytes, encoding);
  if (code && encoding.width == 2 && *code >> 10 == 0xD800 >> 10) {
    const std::optional<char32_t> low = TakeUnit(bytes, encoding);
    if (!low || *low >> 10 != 0xDC00 >> 10) return std::nullopt;
    code = 0x10000 + ((*code & 0x3FF) << 10 | (*low & 0x3FF));
  }
  return code && IsCharacter(*code) ? code : std::nullopt;
}

absl::StatusOr<std::string> ToUtf8(std::string_view bytes) {
  const Encoding encoding = EncodingOf(bytes);
  std::string text;
  text.reserve(bytes.size() / encoding.width);
  while (!bytes.empty()) {
    const std::optional<char32_t> code = TakeCharacter(bytes, encoding);
    if (!code) {
      return BadInput("line ", 1 + std::count(text.begin(), text.end(), '\n'), " is not ",
                      encoding.name,
                      " text; if the file is in a legacy code page, save it as UTF-8");
    }
    AppendUtf8(*code, text);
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

std::optional<char32_t> TakeUtf8(std::string_view& text) {
  constexpr std::array<char32_t, 4> kLeast = {0, 0x80, 0x800, 0x10000};  // By further bytes.
  const auto lead = static_cast<uint8_t>(text[0]);
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  const size_t more = std::countl_one(lead) - 1;
  if (more < 1 || more > 3 || text.size() < more) return std::nullopt;
  char32_t code = lead & (0x3F >> more);
  for (const char byte : text.substr(0, more)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (byte & 0x3F);
  }
  if (code < kLeast[more] || !IsCharacter(code)) return std::nullopt;
  text.remove_prefix(more);
  return code;
}

void AppendUtf8(char32_t code, std::string& text) {
  const int more = (code >= 0x80 ? 1 : 0) + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
  text += static_cast<char>(more == 0 ? code : (0xFF80 >> more | code >> 6 * more) & 0xFF);
  for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | (code >> 6 * i & 0x3F));
}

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
