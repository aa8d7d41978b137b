#include "stages/core/formats.h"

#include "stages/core/lists.h"
#include "stages/core/paths.h"

namespace mapwright {
namespace {

template <typename Predicate>
std::vector<const Format*> FormatsWhere(const Predicate& holds) {
  std::vector<const Format*> found;
  for (const Format& format : Formats()) {
    if (holds(format)) found.push_back(&format);
  }
  return found;
}

}  // namespace

std::vector<const Format*> FormatsOfFamily(std::string_view family) {
  return FormatsWhere([&](const Format& format) { return Holds(format.families, family); });
}

std::vector<const Format*> FormatsOfCommand(std::string_view command) {
  return FormatsWhere([&](const Format& format) { return format.command == command; });
}

const Format* FormatForPath(const std::vector<const Format*>& formats, const std::string& path,
                            const std::vector<std::string>& preferred) {
  const Format* first = nullptr;
  for (const Format* format : formats) {
    if (!Holds(format->endings, Extension(path))) continue;
    if (Holds(preferred, format->name)) return format;
    if (first == nullptr) first = format;
  }
  return first;
}

const Format* FormatForPath(const std::string& path) {
  return FormatForPath(FormatsWhere([](const Format&) { return true; }), path);
}

}  // namespace mapwright
