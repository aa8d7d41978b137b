#include "stages/homm3/h3m/map_text.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/homm3/h3m/letters_data.h"

namespace mapwright::homm3 {
namespace {

struct Character {
  uint32_t code = 0;
  std::string_view bytes;
};

// The first character of UTF-8 text; unset if it is malformed.
std::optional<Character> FirstCharacter(std::string_view text) {
  static constexpr uint32_t kLeastOfLength[] = {0, 0, 0x80, 0x800, 0x10000};
  const auto lead = static_cast<uint8_t>(text.front());
  const int length = std::countl_one(lead);
  if (length == 0) return Character{lead, text.substr(0, 1)};
  if (length == 1 || length > 4 || length > Count(text)) return std::nullopt;
  uint32_t code = lead & (0x7FU >> length);
  for (const char next : text.substr(1, length - 1)) {
    if ((next & 0xC0) != 0x80) return std::nullopt;
    code = code << 6 | (next & 0x3F);
  }
  const bool is_surrogate = code >= 0xD800 && code < 0xE000;
  if (code < kLeastOfLength[length] || code > 0x10FFFF || is_surrogate) return std::nullopt;
  return Character{code, text.substr(0, length)};
}

bool IsControl(uint32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

std::optional<std::string_view> SpellingOf(const Character& character) {
  const uint32_t code = character.code;
  // The game reads braces as markup.
  if (IsControl(code) || code == '{' || code == '}') return std::nullopt;
  if (code < 0x80) return character.bytes;
  const bool is_accent = code >= 0x300 && code < 0x370;
  const bool is_invisible = code == 0xAD || code == 0x200B || code == 0xFEFF;
  if (is_accent || is_invisible) return "";
  if (code == 0xA0 || (code >= 0x2000 && code <= 0x200A) || code == 0x202F) return " ";
  const std::string_view table = LettersData();
  const size_t found = table.find(character.bytes);
  if (found == std::string_view::npos) return std::nullopt;
  const size_t row = table.rfind('\n', found) + 1;
  return table.substr(row, table.find('\t', row) - row);
}

}  // namespace

absl::StatusOr<std::string> MapNameInAscii(std::string_view utf8, size_t position) {
  constexpr std::string_view kNumber = "{n}";
  std::string name;
  for (int place = 1; !utf8.empty(); ++place) {
    if (utf8.starts_with(kNumber)) {
      name += Cat(position);
      utf8.remove_prefix(kNumber.size());
      place += Count(kNumber) - 1;
      continue;
    }
    const std::optional<Character> character = FirstCharacter(utf8);
    if (!character) return BadInput("the map's name is not UTF-8 at character ", place);
    const std::optional<std::string_view> spelling = SpellingOf(*character);
    if (!spelling) {
      return BadInput(
          "character ", place, " of the map's name, ", absl::StrFormat("U+%04X", character->code),
          ", cannot be written in a Heroes III map; use Latin, Cyrillic or Greek "
          "letters, digits, and punctuation other than braces, which only {n} may have");
    }
    name += *spelling;
    utf8.remove_prefix(character->bytes.size());
  }
  absl::StripAsciiWhitespace(&name);
  if (name.empty()) return BadInput("the map's name is empty when it is spelled in ASCII");
  if (Count(name) > kLongestName) {
    return BadInput("the map's name takes ", name.size(),
                    " characters in ASCII; a Heroes III map holds at most ", kLongestName);
  }
  return name;
}

std::string DecodeMapText(std::string_view bytes) {
  const auto high = std::count_if(bytes.begin(), bytes.end(),
                                  [](char byte) { return static_cast<uint8_t>(byte) >= 0xC0; });
  const bool cyrillic = high > std::count_if(bytes.begin(), bytes.end(), absl::ascii_isalpha);
  std::string text;
  for (const char byte : bytes) {
    uint32_t code = static_cast<uint8_t>(byte);
    if (code == 0x91 || code == 0x92) code = '\'';
    if (code == 0x96 || code == 0x97) code = '-';
    if (IsControl(code)) code = ' ';
    if (cyrillic && code >= 0xC0) code += 0x410 - 0xC0;
    if (cyrillic && code == 0xA8) code = 0x401;
    if (cyrillic && code == 0xB8) code = 0x451;
    if (code >= 0x80) text += static_cast<char>(0xC0 | code >> 6);
    text += static_cast<char>(code >= 0x80 ? 0x80 | (code & 0x3F) : code);
  }
  return text;
}

}  // namespace mapwright::homm3
