#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/core/text.h"
#include "stages/core/words.h"

namespace mapwright {
namespace {

using std::literals::operator""sv;
using ::testing::HasSubstr;

TEST(Random, RouletteFollowsWeightsAndSkipsZero) {
  Random random(1);
  std::array<int, 3> hits{};
  for (int i = 0; i < 4000; ++i) ++hits[random.Roulette(std::array{1.0, 0.0, 3.0})];
  EXPECT_NEAR(hits[0], 1000, 100);
  EXPECT_EQ(hits[1], 0);
}

TEST(Random, MixDependsOnOrder) { EXPECT_NE(Mix(1, 2), Mix(2, 1)); }

TEST(Scores, SpreadIsRangeOverMean) { EXPECT_DOUBLE_EQ(Spread(std::array{1.0, 2.0, 3.0}), 1); }

TEST(Text, EveryWayOfSavingReadsTheSame) {
  for (const std::string_view saved :
       {"\xC3\xA9\n"sv, "\xEF\xBB\xBF\xC3\xA9\r\n"sv, "\xC3\xA9\r"sv, "\xFF\xFE\xE9\0\r\0\n\0"sv,
        "\xFE\xFF\0\xE9\0\n"sv, "\xE9\0\n\0"sv}) {
    EXPECT_EQ(*DecodeText(saved), "\xC3\xA9\n");
  }
}

TEST(Text, ALegacyCodePageIsNamedWithItsLine) {
  EXPECT_THAT(DecodeText("a\nb\xE9 c").status().ToString(), HasSubstr("line 2"));
}

TEST(Words, SuitLegendsAndMessages) {
  EXPECT_EQ(Capitalised("one-eyed rat"), "One-eyed rat");
  EXPECT_EQ(Capitalised(""), "");
  EXPECT_EQ(AsLabel("dead-trees_here"), "Dead trees here");
  EXPECT_EQ(Counted(1, "step") + Counted(0, "step"), "1 step0 steps");
}

TEST(Text, SuggestsTheNearestWord) {
  EXPECT_EQ(NearestWord("CASTEL", std::vector<std::string>{"tower", "castle"}), "castle");
}

}  // namespace
}  // namespace mapwright
