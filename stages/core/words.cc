#include "stages/core/words.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

#include <algorithm>

#include "stages/core/status.h"

namespace mapwright {

std::string Capitalised(std::string_view text) {
  std::string result(text);
  if (!result.empty()) result[0] = absl::ascii_toupper(result[0]);
  return result;
}

std::string AsLabel(std::string_view name) {
  return absl::StrReplaceAll(Capitalised(name), {{"_", " "}, {"-", " "}});
}

std::string Counted(int count, std::string_view noun) {
  return Cat(count, " ", noun, count == 1 ? "" : "s");
}

std::string OneLine(std::string_view text) {
  std::string line(text);
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return line;
}

}  // namespace mapwright
