// The pipelines that the front door offers, as plain data.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace mapwright {

// Flags as a user typed them: each one's name without dashes, and its value. A switch takes "true",
// "false" or "", which is true.
using TypedFlags = std::vector<std::pair<std::string, std::string>>;

struct FamilyStep {
  enum Runs : std::uint8_t {
    kAlways,
    kWith,      // If one of `flags` is given. A switch that is false does not count.
    kWithout,   // Unless one of them is.
    kIfNeeded,  // If it has a flag that was given and that no earlier step takes.
  };

  std::string command;
  Runs runs = kAlways;
  std::vector<std::string> flags = {};
};

// A search that is held when `judge` gets `flag`: `varied` makes `count` variations, the later
// step `judge` scores each, and the best is kept.
struct Trial {
  std::string flag;
  std::string varied;
  int count = 1;
  std::string judge;
  std::string switch_for_varied;  // Makes the variations differ in what the judge measures.
};

// A score that the front door prints after a run.
struct KeyFigure {
  std::string score;
  std::string label;
};

struct Family {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<FamilyStep> steps;
  // These go to every step that has them. Any other flag goes to the first.
  std::vector<std::string> shared_flags = {};
  // What the front door gives where the user does not.
  TypedFlags default_flags = {};
  std::string best_by;  // The score by which --effort chooses.
  std::vector<KeyFigure> figures;
  std::optional<Trial> trial = std::nullopt;
};

const std::vector<Family>& Families();

// By its name, in any letter case.
absl::StatusOr<const Family*> FindFamily(std::string_view name);

}  // namespace mapwright
