// The fuzz targets: one for each reader, and one for each family that feeds its stages, checker,
// painter and exporters well-formed but senseless maps.
//
// A target may refuse its input, with a reason. It must not crash, hang or exhaust memory.
// tools/fuzz runs the targets under libFuzzer, and replay_test.cc runs them in every build.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace mapwright::fuzz {

struct Target {
  std::string name;
  // Returns whether the input was accepted.
  std::function<bool(std::string_view input)> run;
  // Inputs that it accepts, to start from.
  std::function<std::vector<std::string>()> seeds;
};

const std::vector<Target>& Targets();

}  // namespace mapwright::fuzz
