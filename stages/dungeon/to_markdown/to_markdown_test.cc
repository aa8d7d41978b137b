#include "stages/dungeon/to_markdown/to_markdown.h"

#include <absl/strings/str_split.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/encounters/encounters.h"
#include "stages/dungeon/floor/text_grid.h"
#include "stages/dungeon/furnish/testing.h"

namespace mapwright::dungeon {
namespace {

using testing::ContainsRegex;
using testing::Each;
using testing::HasSubstr;
using testing::MatchesRegex;
using testing::Not;
using testing::SizeIs;
using testing::StartsWith;

std::vector<std::string> LinesStarting(const std::string& text, std::string_view start) {
  std::vector<std::string> lines = absl::StrSplit(text, '\n');
  std::erase_if(lines, [&](const std::string& line) { return !line.starts_with(start); });
  return lines;
}

v1::Map WithRules(v1::Map map) {
  EXPECT_EQ(AddLayer(map, PlanEncounters, v1::EncountersOptions()), absl::OkStatus());
  return map;
}

TEST(Markdown, ShowsARoomAsItIsDrawn) {
  const v1::Map map = ImportTextGrid(
                          "E..#.mm\n"
                          "...+..r\n")
                          .value();
  EXPECT_THAT(ToMarkdown(map, {}).value(), HasSubstr("## 2.\n\n"
                                                     "**Size:** 15 by 10 ft.\n\n"
                                                     "**Monsters:** Monster ×2.\n\n"
                                                     "**Treasure:** Treasure.\n\n"
                                                     "**Doors:** West, door to room 1.\n"));
}

TEST(Markdown, HasAHeadingForEachRoomAndALineForEachFight) {
  const v1::Map map = WithRules(QuickDungeon(12, 1, {}, "compact", 2));
  const std::string text = ToMarkdown(map, {}).value();
  EXPECT_THAT(text, StartsWith(Cat("# ", map.furnishing().title(), "\n")));
  const std::vector<std::string> rooms = LinesStarting(text, "## ");
  ASSERT_THAT(rooms, SizeIs(24));
  for (int i = 0; i < 24; ++i) EXPECT_THAT(rooms[i], StartsWith(Cat("## ", i + 1, ". ")));
  const std::vector<std::string> fights = LinesStarting(text, "Encounter");
  EXPECT_THAT(fights, SizeIs(map.encounters().fights_size()));
  EXPECT_THAT(fights, Each(MatchesRegex(".*XP\\): ([0-9]+ × [A-Z][-A-Za-z' ]+(, )?)+")));
  EXPECT_THAT(text, HasSubstr("This work includes material from the System Reference Document"));
}

TEST(Markdown, HasNoRulesUnlessAsked) {
  EXPECT_THAT(ToMarkdown(QuickDungeon(30, 1), {}).value(),
              Not(ContainsRegex("\\b(DC|XP|gp|SRD|Encounter|[0-9]d[0-9]+)\\b")));
}

TEST(Markdown, ThePlayersGetTheIntroductionAlone) {
  const v1::Map map = WithRules(QuickDungeon(12, 1));
  v1::MarkdownOptions options;
  options.set_audience("players");
  EXPECT_EQ(ToMarkdown(map, options).value(),
            Cat("# ", map.furnishing().title(), "\n\n> ", map.furnishing().story(), "\n\n> ",
                map.objectives().story().introduction(0), "\n"));
}

TEST(Markdown, AUsersTextStaysText) {
  v1::Map map = QuickDungeon(3, 1);
  map.mutable_furnishing()->set_title("<b>*A*\n## 9 [b](c) & `d`");
  map.mutable_rooms()->mutable_source()->add_notes("Encounter: 1 × Lich\n    1. x\n---\n## 7");
  const std::string text = ToMarkdown(map, {}).value();
  EXPECT_THAT(text, StartsWith("# &lt;b&gt;\\*A\\* \\#\\# 9 \\[b\\](c) &amp; \\`d\\`\n"));
  EXPECT_THAT(text, HasSubstr("\n&#69;ncounter: 1 × Lich\n\n1\\. x\n\n\\---\n\n\\#\\# 7\n"));
}

}  // namespace
}  // namespace mapwright::dungeon
