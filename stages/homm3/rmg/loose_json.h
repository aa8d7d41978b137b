// JSON as VCMI reads it: with comments, trailing or missing commas, bare keys and single quotes.
// No JSON library takes all of those, or tells where each value stood.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "stages/homm3/rmg/reading.h"

namespace mapwright::homm3::rmg {

struct Json {
  enum class Kind : uint8_t { kNull, kBool, kNumber, kString, kArray, kObject };

  Kind kind = Kind::kNull;
  Place place;
  std::string key;          // Its name, in an object.
  std::string text;         // A string's content, or a number or a bool as it was written.
  std::vector<Json> items;  // In the file's order.

  bool IsNull() const { return kind == Kind::kNull; }
  // The last member of this name in any letter case, or a null value.
  const Json& operator[](std::string_view name) const;
  // A number, or a string that starts with one, without its fraction.
  int Number(int otherwise = 0) const { return text.empty() ? otherwise : LeadingNumber(text); }
  // The text in lower case, without a mod's name before a colon.
  std::string Word() const;
  bool Truth(bool otherwise) const { return text.empty() ? otherwise : Word() == "true"; }
};

// The text after a mod's name and its colon, if there are any.
std::string_view WithoutMod(std::string_view name);

absl::StatusOr<Json> ParseLooseJson(std::string_view text);

}  // namespace mapwright::homm3::rmg
