#include "stages/core/layers.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "proto/shared_options.pb.h"
#include "proto/strategy_options.pb.h"
#include "stages/core/families.h"
#include "stages/core/flags.h"
#include "stages/core/formats.h"
#include "stages/core/random.h"
#include "stages/core/recipe.h"
#include "stages/core/routing.h"
#include "stages/core/scores.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

// A stage whose score shows which random numbers it got.
template <typename Layer, typename Options>
absl::StatusOr<Layer> Fake(const v1::Map&, const Options&, Random& random, Scores& scores) {
  scores.Set("score", random.Unit());
  return Layer();
}

constexpr auto kLml = Fake<v1::LogicLayout, v1::LmlOptions>;
constexpr auto kMlml = Fake<v1::MultiplayerLayout, v1::MlmlOptions>;
constexpr auto kProject = Fake<v1::Partition, v1::ProjectOptions>;

v1::Map ThreeLayers(const v1::LmlOptions& options = {}, const Draw& second = {}) {
  v1::Map map;
  EXPECT_TRUE(AddLayer(map, kLml, options, {.seed = 7}).ok());
  EXPECT_TRUE(AddLayer(map, kMlml, v1::MlmlOptions(), second).ok());
  EXPECT_TRUE(AddLayer(map, kProject, v1::ProjectOptions()).ok());
  return map;
}

TEST(AddLayer, SaysWhichStageComesFirst) {
  v1::Map map;
  EXPECT_EQ(AddLayer(map, kProject, v1::ProjectOptions()).message(),
            "the input has no mlml layer; run mw-mlml before mw-project");
}

TEST(AddLayer, DropsWhatWasBuiltOnAReplacedLayerAndNothingElse) {
  v1::Map map = ThreeLayers();
  map.add_extensions()->set_type_url("example.org/their.Layer");
  map.add_scores()->set_name("their.score");
  map.add_scores()->set_name("check.score");
  ASSERT_TRUE(AddLayer(map, kMlml, v1::MlmlOptions(), {.seed = 9}).ok());
  std::vector<std::string> names;
  for (const v1::Score& score : map.scores()) names.push_back(score.name());
  EXPECT_THAT(names, ElementsAre("lml.score", "their.score", "mlml.score"));
  EXPECT_FALSE(map.has_partition());
  EXPECT_EQ(map.recipe().steps_size(), 2);
  EXPECT_EQ(map.recipe().seed(), 7U);
  EXPECT_EQ(map.extensions_size(), 1);
}

TEST(AddLayer, RedoesAStageExactlyUnlessItsDrawDiffers) {
  v1::Map map = ThreeLayers({}, {.seed = 9});
  ASSERT_TRUE(AddLayer(map, kMlml, v1::MlmlOptions()).ok());
  ASSERT_TRUE(AddLayer(map, kProject, v1::ProjectOptions()).ok());
  EXPECT_EQ(map.SerializeAsString(), ThreeLayers().SerializeAsString());
  for (const Draw draw :
       {Draw{.seed = 0}, Draw{.variation = 1}, Draw{.try_number = 1, .tries = 2}}) {
    EXPECT_NE(FindScore(ThreeLayers({}, draw), "mlml.score"), FindScore(map, "mlml.score"));
  }
  EXPECT_NE(FindScore(ThreeLayers({}, {.variation = 1}), "project.score"),
            FindScore(map, "project.score"));
}

TEST(AddLayer, RetriesOnlyBadLuckAndOnlyWithinItsBound) {
  const v1::LmlOptions options;
  const auto attempts_after = [&](const absl::Status& failure) {
    std::set<uint64_t> draws;
    const auto make = [&](const v1::Map&, Random& random, Scores&, google::protobuf::Message&) {
      draws.insert(random.Bits());
      return failure;
    };
    v1::Map map;
    EXPECT_FALSE(AddLayer(map, {&options, v1::LogicLayout::descriptor(), make}).ok());
    EXPECT_FALSE(map.has_lml());
    return static_cast<int>(draws.size());
  };
  EXPECT_EQ(attempts_after(Unlucky("")), CommandOf(v1::LmlOptions::descriptor()).attempts());
  EXPECT_EQ(attempts_after(Exhausted("")), 1);
  EXPECT_EQ(attempts_after(BadInput("")), 1);
}

TEST(AddLayer, HoldsACallerToTheFlagsRules) {
  v1::LmlOptions options;
  options.set_players(9);
  v1::Map map;
  EXPECT_EQ(AddLayer(map, kLml, options).message(),
            "--players takes a whole number (2 to 8), not '9'");
}

TEST(CanonicalCommand, QuotesTextAndGivesEachDraw) {
  v1::LmlOptions options;
  options.set_name("it's $HOME");
  options.set_mirror(true);
  options.add_teams(1);
  options.add_teams(2);
  EXPECT_EQ(CanonicalCommand(ThreeLayers(options, {.seed = 9, .variation = 3, .tries = 2})),
            Cat("mw-lml --teams 1,2 --mirror --name 'it'\\''s $HOME' --seed 7 | "
                "mw-mlml --seed 9 --first 3 --tries 2 | mw-project  # mapwright ",
                kRelease));
}

TEST(CanonicalCommand, SaysWhenThereIsNone) {
  v1::LmlOptions options;
  options.set_game("/home/me/game.txtpb");
  const v1::Map from_file = ThreeLayers(options);
  EXPECT_THAT(CanonicalCommand(from_file), HasSubstr("a file given to --game"));
  EXPECT_THAT(from_file.SerializeAsString(), testing::Not(HasSubstr("/home/me")));

  v1::Map edited = ThreeLayers();
  edited.mutable_recipe()->mutable_steps(0)->set_seed(8);
  EXPECT_THAT(CanonicalCommand(edited), StartsWith("No command"));

  v1::Map hostile = ThreeLayers();
  hostile.mutable_recipe()->mutable_steps(0)->add_options()->set_name("x; rm y");
  EXPECT_THAT(CanonicalCommand(hostile), HasSubstr("'--x; rm y'"));
}

TEST(Families, NameOnlyCommandsThatLeaveTheSharedFlagsAlone) {
  for (const Family& family : Families()) {
    std::vector<std::string> commands;
    for (const FamilyStep& step : family.steps) commands.push_back(step.command);
    for (const Format* format : FormatsOfFamily(family.name)) commands.push_back(format->command);
    if (family.trial) {
      EXPECT_TRUE(FindFlag(OptionsOf(family.trial->judge), family.trial->flag));
    }
    for (const std::string& command : commands) {
      ASSERT_NE(OptionsOf(command), nullptr) << command;
      for (const Flag& flag : FlagsOf(OptionsOf(command))) {
        EXPECT_FALSE(FindFlag(v1::SearchOptions::descriptor(), flag.name())) << command;
        EXPECT_FALSE(FindFlag(v1::SharedOptions::descriptor(), flag.name())) << command;
      }
    }
  }
}

}  // namespace
}  // namespace mapwright
