// Small, sound maps of every family, each with everything that can be done to it next.
#pragma once

#include <absl/status/status.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/map.pb.h"

namespace mapwright::fuzz {

// A stage, which changes the map, or a checker, painter or exporter. Its settings keep it quick.
struct Use {
  std::string name;
  std::function<absl::Status(v1::Map&)> run;
};

struct Sample {
  std::string name;
  v1::Map map;
  std::vector<Use> uses;  // Each succeeds on the map.
};

// For homm3, gloomhaven or dungeon: the map after each stage of a few pipelines.
const std::vector<Sample>& SamplesOf(std::string_view family);

// Checks, draws and exports a map in every way that suits it.
std::vector<Use> Outputs();

// First stages that read a user's text.
absl::Status UseTileSet(std::string_view text);
absl::Status UseProfile(std::string_view text);

// Files of the two games that a map can be imported from.
std::vector<std::string> SampleH3mFiles();
std::vector<std::string> SampleVgbFiles();

}  // namespace mapwright::fuzz
