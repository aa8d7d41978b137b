#include "stages/core/paths.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>

#include "stages/core/status.h"

namespace mapwright {

std::string InputName(const std::string& path) {
  return path == kStandardStream ? "standard input" : path;
}

std::string Extension(const std::string& path) {
  const std::string name = path.substr(path.rfind('/') + 1);
  const size_t dot = name.rfind('.');
  if (dot == 0 || dot == std::string::npos || name == "..") return "";
  return absl::AsciiStrToLower(name.substr(dot));
}

std::string WithExtension(const std::string& path, std::string_view extension) {
  return Cat(path.substr(0, path.size() - Extension(path).size()), extension);
}

bool IsNumbered(std::string_view path) { return path.find("{n}") != std::string_view::npos; }

std::string Numbered(const std::string& path, size_t position) {
  return absl::StrReplaceAll(path, {{"{n}", Cat(position)}});
}

absl::Status TwoOutputsAre(const std::string& path) {
  return BadInput("two outputs would both be ", path, "; give one of them another name");
}

absl::StatusOr<std::string> PathForMap(const std::string& output, size_t position) {
  if (position == 0 || IsNumbered(output)) return Numbered(output, position);
  return BadInput(
      "the input holds several maps, but this kind of file holds one; put {n} in the name after "
      "-o, or choose one with mw-best");
}

}  // namespace mapwright
