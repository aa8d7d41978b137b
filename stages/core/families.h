// The pipelines that the front door offers, and the formats that it can write.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright {

// A kind of file, and the command that writes it from a stream.
struct Format {
  std::string extension;  // In lower case, with its dot.
  std::string command;
};

// A search that one flag turns on: `varied` makes `count` variations, the further stage `judge`
// scores each, and the best is kept.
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
  std::vector<std::string> stages;      // Commands, in order.
  std::vector<std::string> extensions;  // Of the formats that suit it, besides those that suit all.
  std::string best_by;                  // The score by which --effort chooses.
  std::vector<KeyFigure> figures;
  std::optional<Trial> trial = std::nullopt;
};

const std::vector<Family>& Families();

// Those that suit `family`, its own first.
std::vector<Format> FormatsOf(const Family& family);

// Null if no command writes files with this extension.
const Format* FindFormat(std::string_view extension);

}  // namespace mapwright
