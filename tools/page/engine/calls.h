// What the page can ask of the library. src/protocol.ts describes each call's JSON.
#pragma once

#include <absl/status/statusor.h>

#include <functional>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "stages/pipeline/pipeline.h"

namespace mapwright::page {

using Json = nlohmann::json;

// The page's side of a call.
struct Caller {
  const std::map<std::string, std::string>& files;  // Those that it has handed over, by name.
  std::function<void(const std::string& name, std::string_view bytes)> take_file;
  std::function<void(const Json&)> take_progress;

  absl::StatusOr<std::string> Read(const std::string& name) const;
  absl::StatusOr<std::vector<v1::Map>> ReadMaps(const std::string& name) const;
};

// describe.cc: the families, with their flags and formats.
absl::StatusOr<Json> Describe(const Json& request, const Caller& caller);

// make.cc: maps and files, and what a dropped file is.
absl::StatusOr<Json> MakeMaps(const Json& request, const Caller& caller);
absl::StatusOr<Json> Identify(const Json& request, const Caller& caller);

// show.cc: Show chooses a map and gives its text, and Draw then draws any part of it.
absl::StatusOr<Json> Show(const Json& request, const Caller& caller);
absl::StatusOr<Json> Draw(const Json& request, const Caller& caller);

}  // namespace mapwright::page
