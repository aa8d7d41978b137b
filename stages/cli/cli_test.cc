#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <filesystem>
#include <string>
#include <vector>

#include "proto/strategy_options.pb.h"
#include "stages/cli/command_line.h"
#include "stages/cli/files.h"
#include "stages/cli/in_order.h"
#include "stages/core/random.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

using testing::HasSubstr;

// The flags that mw-lml would take from `words`, or else the error's message.
std::string Parsed(const std::vector<std::string>& words) {
  v1::LmlOptions options;
  const absl::StatusOr<Arguments> arguments =
      ParseCommandLine({{}, "", {{"Flags", &options}}}, words);
  if (!arguments.ok()) return std::string(arguments.status().message());
  std::string text;
  for (const GivenFlag& flag : GivenFlags(options)) text += ShellWords(flag.Words()) + ';';
  return text;
}

TEST(CommandLine, GivesOneFormForEverySpelling) {
  EXPECT_EQ(Parsed({"--mirror", "--teams=1, 2", "--players", "3", "--game", "RTS", "--players=+04",
                    "--teams", "2"}),
            "--game rts;--players 4;--teams 1,2,2;--mirror;");
  EXPECT_EQ(Parsed({"--mirror=no", "--name", "--help"}), "--mirror=false;--name --help;");
}

TEST(CommandLine, SaysWhatWouldBeRight) {
  EXPECT_EQ(Parsed({"--zone_size", "2"}), "unknown flag --zone_size; did you mean --zone-size?");
  EXPECT_EQ(Parsed({"--qqq"}), "unknown flag --qqq; --help lists the flags");
  EXPECT_EQ(Parsed({"--players", "4.5"}), "--players takes a whole number (2 to 8), not '4.5'");
  EXPECT_EQ(Parsed({"--players"}), "--players needs a value; see --help");
  EXPECT_THAT(Parsed({"4"}), HasSubstr("'4' belongs to no flag"));
  EXPECT_THAT(Parsed({"--name", "caf\xE9"}), HasSubstr("UTF-8"));
}

TEST(CommandLine, AnEmptyValueIsEmpty) {
  EXPECT_EQ(Parsed({"--name=", "--grail"}), "--grail;--name '';");
  EXPECT_EQ(Parsed({"--name", "--size="}), "--name --size=;");
}

TEST(CommandLine, RefusesBytesThatAreNoCharacter) {
  for (const char* name :
       {"\xF4\x90\x80\x80", "\xED\xA0\x80", "\xC0\x80", "\xF8\x88\x80\x80\x80"}) {
    EXPECT_THAT(Parsed({"--name", name}), HasSubstr("--name takes UTF-8"));
  }
}

class Files : public testing::Test {
 protected:
  Files() { std::filesystem::create_directory(folder_); }
  ~Files() override { std::filesystem::remove_all(folder_); }

  void Put(const std::string& name, const std::string& bytes) const {
    OutputFiles files;
    ASSERT_TRUE(files.Write(folder_ / name, bytes).ok());
    ASSERT_TRUE(files.Commit().ok());
  }

  std::filesystem::path folder_ = testing::TempDir() + "/files";
};

TEST_F(Files, ChangeNothingWithoutACommit) {
  Put("old", "before");
  {
    OutputFiles files;
    ASSERT_TRUE(files.Write(folder_ / "old", "after").ok());
    ASSERT_TRUE(files.Write(folder_ / "new", "after").ok());
    EXPECT_FALSE(files.Write(folder_ / "missing/new", "after").ok());
  }
  EXPECT_EQ(*ReadFile(folder_ / "old"), "before");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder_), {}), 1);
}

TEST_F(Files, KeepLinksAndPermissions) {
  const auto own = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
  Put("target", "before");
  std::filesystem::permissions(folder_ / "target", own);
  std::filesystem::create_symlink("target", folder_ / "link");
  Put("link", "after");
  EXPECT_EQ(*ReadFile(folder_ / "target"), "after");
  EXPECT_EQ(std::filesystem::status(folder_ / "target").permissions(), own);
}

TEST_F(Files, RefuseTwoNamesForOneFile) {
  OutputFiles files;
  ASSERT_TRUE(files.Write(folder_ / "one", "a").ok());
  EXPECT_THAT(files.Write(folder_ / "./one", "b").ToString(), HasSubstr("two outputs"));
}

TEST_F(Files, SpareInputsAndEditedCompanions) {
  Put("input", "mine");
  std::filesystem::create_symlink("input", folder_ / "link");
  EXPECT_THAT(OutputFiles({folder_ / "input"}).Open(folder_ / "link").ToString(),
              HasSubstr("is an input"));
  const auto is_ours = [](std::string_view bytes) { return bytes == "ours"; };
  EXPECT_THAT(OutputFiles().Put({folder_ / "input", "new", is_ours}).ToString(),
              HasSubstr("was edited"));
  Put("input", "ours");
  EXPECT_TRUE(OutputFiles().Put({folder_ / "input", "new", is_ours}).ok());
}

TEST_F(Files, TakeAStreamInPiecesBetweenOthers) {
  OutputFiles files;
  ASSERT_TRUE(files.Put({folder_ / "stream", "a", nullptr, true}).ok());
  ASSERT_TRUE(files.Put({folder_ / "other", "x"}).ok());
  ASSERT_TRUE(files.Put({folder_ / "stream", "b", nullptr, true}).ok());
  ASSERT_TRUE(files.Commit().ok());
  EXPECT_EQ(*ReadFile(folder_ / "stream"), "ab");
}

TEST(InOrder, FinishesInOrderUpToTheFirstError) {
  for (const int threads : {1, 2, 5}) {
    int started = 0;
    std::vector<int> finished;
    const absl::Status status = RunInOrder(threads, [&]() -> Job {
      return [&, number = started++]() -> absl::StatusOr<Finish> {
        Random random(number);
        while (!random.Chance(1e-4)) {
        }
        if (number >= 40) return BadInput("job ", number);
        return [&, number] {
          finished.push_back(number);
          return absl::OkStatus();
        };
      };
    });
    EXPECT_EQ(status.message(), "job 40");
    ASSERT_EQ(finished.size(), 40U);
    for (int i = 0; i < 40; ++i) EXPECT_EQ(finished[i], i);
    EXPECT_LE(started, 41 + 4 * threads + 2);
  }
}

}  // namespace
}  // namespace mapwright
