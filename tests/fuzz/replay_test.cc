// Runs every fuzz target without libFuzzer: on its seeds, on seeded changes to them, and on the
// files in cases/TARGET/, which it must refuse.
#include <gtest/gtest.h>

#include <algorithm>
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

INSTANTIATE_TEST_SUITE_P(Targets, Replay, testing::ValuesIn(Targets()),
                         [](const auto& test) { return test.param.name; });

TEST(StoredCases, AreRefused) {
  int cases = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator("tests/fuzz/cases")) {
    if (entry.is_directory()) continue;
    const auto target = std::find_if(Targets().begin(), Targets().end(), [&](const Target& one) {
      return entry.path().parent_path().filename() == one.name;
    });
    ASSERT_NE(target, Targets().end()) << entry.path();
    std::ifstream file(entry.path(), std::ios::binary);
    EXPECT_FALSE(target->run(std::string(std::istreambuf_iterator<char>(file), {})))
        << entry.path();
    ++cases;
  }
  EXPECT_GT(cases, 0);
}

}  // namespace
}  // namespace mapwright::fuzz
