// Runs every fuzz target without libFuzzer: on its seeds, on seeded changes to them, and on the
// files in cases/TARGET/, each of which once made it fail.
#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <iterator>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "tests/fuzz/spoil.h"
#include "tests/fuzz/targets.h"

namespace mapwright::fuzz {
namespace {

class Replay : public testing::TestWithParam<Target> {};

TEST_P(Replay, AcceptsItsSeedsAndSurvivesChangesToThem) {
  const std::vector<std::string> seeds = GetParam().seeds();
  ASSERT_FALSE(seeds.empty());
  for (const std::string& seed : seeds) EXPECT_TRUE(GetParam().run(seed));

  Random random(1);
  int refused = 0;
  for (int trial = 0; trial < 100; ++trial) {
    std::string input = random.Pick(seeds);
    for (int i = random.Between(1, 3); i > 0; --i) input = SpoilBytes(input, random);
    refused += GetParam().run(input) ? 0 : 1;
  }
  EXPECT_GT(refused, 0);
}

TEST_P(Replay, SurvivesTheStoredCases) {
  const std::filesystem::path folder = "tests/fuzz/cases/" + GetParam().name;
  if (!std::filesystem::exists(folder)) return;
  for (const auto& entry : std::filesystem::directory_iterator(folder)) {
    std::ifstream file(entry.path(), std::ios::binary);
    EXPECT_FALSE(GetParam().run(std::string(std::istreambuf_iterator<char>(file), {})))
        << entry.path();
  }
}

INSTANTIATE_TEST_SUITE_P(Targets, Replay, testing::ValuesIn(Targets()),
                         [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace mapwright::fuzz
