#include "stages/pipeline/pipeline.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "stages/core/layers.h"
#include "stages/core/recipe.h"
#include "stages/core/stream.h"
#include "stages/core/toolbox.h"

namespace mapwright::pipeline {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

Request Small(TypedFlags more = {}, std::vector<std::string> outputs = {"map.h3m", "map.pb"}) {
  TypedFlags flags = {{"size", "S"}, {"seed", "7"}};
  flags.insert(flags.end(), more.begin(), more.end());
  return {"homm3", flags, std::move(outputs)};
}

std::string ErrorOf(const Request& request, const Host& host = {}) {
  return std::string(Make(request, host).status().message());
}

std::string FileOf(const Result& result, const std::string& path) {
  for (const NamedFile& file : result.files) {
    if (file.path == path) return file.bytes;
  }
  ADD_FAILURE() << "no file " << path;
  return "";
}

// Replaces the checker of Heroes III maps with one that passes only one variation.
class OnlyVariationTwoIsSound {
 public:
  OnlyVariationTwoIsSound() {
    Linked().checkers[MapKind::kHomm3] = [](const v1::Map& map) -> absl::StatusOr<v1::Report> {
      v1::Report report;
      if (map.recipe().steps(0).variation() != 2) report.add_faults()->set_detail("it is cursed");
      return report;
    };
  }
  ~OnlyVariationTwoIsSound() { Linked().checkers[MapKind::kHomm3] = real_; }

 private:
  decltype(Toolbox::checkers)::mapped_type real_ = Linked().checkers[MapKind::kHomm3];
};

TEST(Make, GivesMapsAndNamedFiles) {
  const Result result = Make(Small()).value();
  ASSERT_EQ(result.maps.size(), 1U);
  EXPECT_THAT(CanonicalCommand(result.maps[0]), StartsWith("mapwright homm3 --size S --seed 7  #"));
  EXPECT_THAT(FileOf(result, "map.h3m"), StartsWith("\x1F\x8B"));
  EXPECT_EQ(FileOf(result, "map.pb"), FrameMap(result.maps[0].SerializeAsString()) + FrameEnd(1));
}

TEST(Make, TheOrderInWhichAHostRunsJobsChangesNothing) {
  const Host backwards = {.run = [](const NextJob& next) -> absl::Status {
    std::vector<Job> jobs;
    for (Job job = next().value(); job; job = next().value()) jobs.push_back(job);
    std::vector<Finish> finishes(jobs.size());
    for (size_t i = jobs.size(); i-- > 0;) finishes[i] = jobs[i]().value();
    return InTurn(finishes)();
  }};
  for (const char* effort : {"1", "2"}) {
    const Request request = Small({{"count", "2"}, {"effort", effort}}, {"all.pb", "{n}.h3m"});
    const Result plain = Make(request).value();
    const Result other = Make(request, backwards).value();
    for (const char* path : {"all.pb", "0.h3m", "1.h3m"})
      EXPECT_EQ(FileOf(plain, path), FileOf(other, path));
  }
}

TEST(Make, NeverGivesAFaultyMapAndTriesTheNextCandidate) {
  const OnlyVariationTwoIsSound checker;
  EXPECT_EQ(Make(Small()).value().maps[0].recipe().steps(0).variation(), 2U);
  EXPECT_THAT(Explain(Small()).value().Line(), HasSubstr("--seed 7 --first 2 |"));
  EXPECT_EQ(ErrorOf(Small({{"first", "3"}})), "mw-check: dropped map 0: it is cursed");
  const Result some = Make(Small({{"count", "3"}}, {})).value();
  EXPECT_EQ(some.maps.size(), 1U);
  EXPECT_EQ(std::count_if(some.warnings.begin(), some.warnings.end(),
                          [](const Warning& warning) { return warning.command == "mw-check"; }),
            2);
}

TEST(Make, RedoesAStoredMapFromAStage) {
  const v1::Map stored = Make(Small()).value().maps[0];
  const Host host = {.read = [&](const std::string&) {
    return FrameMap(stored.SerializeAsString()) + FrameEnd(1);
  }};
  const Request request = {"homm3", {{"map", "old.pb"}, {"redo", "fill"}, {"seed", "9"}}};
  const v1::Map again = Make(request, host).value().maps[0];
  EXPECT_EQ(again.placement().SerializeAsString(), stored.placement().SerializeAsString());
  EXPECT_NE(again.obstacles().SerializeAsString(), stored.obstacles().SerializeAsString());
  EXPECT_THAT(Explain(request, host).value().Line(),
              StartsWith("mw-import old.pb | mw-fill --seed 9"));

  v1::Map unfinished = stored;
  RemoveLayer(unfinished, "stock");
  EXPECT_TRUE(Make({"homm3", {}, {}, {unfinished}}).value().maps[0].has_dressing());
  EXPECT_FALSE(Make({"homm3", {{"redo", "none"}}, {}, {unfinished}}).value().maps[0].has_stock());
  EXPECT_THAT(ErrorOf({"homm3", {{"players", "3"}}, {}, {unfinished}}),
              HasSubstr("which does not run"));
}

TEST(Make, ReportsProgressAndStopsWhenCancelled) {
  std::vector<std::string> begun;
  const Host host = {
      .progress = [&](const Progress& progress) { begun.push_back(progress.command); },
      .cancelled = [&] { return begun.size() == 3; }};
  EXPECT_TRUE(absl::IsCancelled(Make(Small(), host).status()));
  EXPECT_THAT(begun, ElementsAre("mw-lml", "mw-mlml", "mw-project"));
}

TEST(Make, SaysWhatWouldBeRight) {
  EXPECT_EQ(ErrorOf(Small({{"palyers", "2"}})), "unknown flag --palyers; did you mean --players?");
  EXPECT_THAT(ErrorOf(Small({{"style", "oil"}})), HasSubstr("colour or ink"));
  EXPECT_THAT(ErrorOf(Small({{"format", "pdf"}})), HasSubstr("suits none of the outputs"));
  EXPECT_THAT(ErrorOf(Small({{"game", "mine.txtpb"}})), HasSubstr("cannot read mine.txtpb"));
  EXPECT_THAT(ErrorOf(Small({{"redo", "fill"}})), HasSubstr("needs a stored map"));
  // This test links one family, without pictures.
  EXPECT_EQ(ErrorOf(Small({}, {"map.png"})), "this program lacks mw-render");
  EXPECT_EQ(ErrorOf({"dungeon"}), "this program lacks mw-rooms");
}

}  // namespace
}  // namespace mapwright::pipeline
