#include "stages/gloomhaven/vgb/vgb.h"

#include <absl/strings/ascii.h>
#include <gmock/gmock.h>

#include "proto/map.pb.h"
#include "stages/gloomhaven/vgb/format.h"
#include "stages/gloomhaven/vgb/testing.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::HasSubstr;

std::string ErrorOf(const std::string& text) {
  return std::string(ReadVgb(text).status().message());
}

TEST(Import, GivesAGraphOfRooms) {
  const v1::Graph graph = ImportVgb(File().Text())->scenario().graph();
  ASSERT_EQ(graph.nodes_size(), 2);
  EXPECT_TRUE(graph.nodes(0).start());
  EXPECT_EQ(graph.nodes(1).features(0).value(), "Hound");
  EXPECT_EQ(graph.nodes(1).level(), 2);
  EXPECT_EQ(graph.edges_size(), 1);
}

TEST(Import, ReadsFilesAsPeopleSaveThem) {
  const std::string clean = File{.overlays = Obstacle("pillar", "[1,2]")}.Text();
  std::string utf16 = "\xFF\xFE";
  for (const char c : clean) utf16 += {c, '\0'};
  for (const std::string& saved :
       {"\xEF\xBB\xBF" + clean, utf16, absl::StrReplaceAll(clean, {{"\n", "\r\n"}}),
        absl::StrReplaceAll(absl::AsciiStrToUpper(clean), {{"KENNEL", "Kennel"}})}) {
    EXPECT_TRUE(LooksLikeVgb(saved));
    const absl::StatusOr<v1::Map> map = ImportVgb(saved);
    ASSERT_TRUE(map.ok()) << map.status();
    EXPECT_EQ(map->DebugString(), ImportVgb(clean)->DebugString());
  }
  EXPECT_FALSE(LooksLikeVgb(R"({"maps": []})"));
  EXPECT_FALSE(LooksLikeVgb("\x1F\x8B{"));
}

TEST(Import, SaysWhereAFileIsWrong) {
  EXPECT_THAT(ErrorOf("{\n \"id\": 1,\n \"title\" 2}"),
              HasSubstr("malformed JSON at line 3, column 10"));
  EXPECT_EQ(ErrorOf(File{.monsters = Figure("bandit-gaurd", 0, 0)}.Text()),
            "$.mapTileData.doors[0].mapTileData.monsters[1].monster: unknown monster "
            "\"bandit-gaurd\"; did you mean bandit-guard?");
  EXPECT_THAT(ErrorOf(File{.monsters = Figure("ooze", 1 << 30, 0)}.Text()),
              HasSubstr("from -90 to 90"));
  EXPECT_THAT(ErrorOf(std::string(100000, '[') + std::string(100000, ']')), HasSubstr("\"id\""));
  const std::string whole = File().Text();
  for (size_t size = 0; size < whole.size(); size += 37) {
    EXPECT_THAT(ErrorOf(whole.substr(0, size)), HasSubstr("malformed JSON"));
  }
}

TEST(Export, KeepsTextAsText) {
  Scenario scenario = *ReadVgb(File().Text());
  scenario.title = "\"Ærø\" <&>\n\\";
  EXPECT_EQ(ReadVgb(*WriteVgb(scenario, ""))->title, scenario.title);
}

TEST(Export, ReachesATileThatOwnsItsOnlyDoor) {
  Scenario scenario = *ReadVgb(File().Text());
  scenario.layout.links[0].tile = 1;
  EXPECT_EQ(ReadVgb(*WriteVgb(scenario, ""))->layout.tiles, scenario.layout.tiles);
  scenario.layout.links.clear();
  EXPECT_THAT(WriteVgb(scenario, "").status().ToString(), HasSubstr("joins tile I1b to L1a"));
}

TEST(Export, GivesALetteredChestAnIdBeyondTheTreasureIndex) {
  Scenario scenario = *ReadVgb(File().Text());
  const Overlay chest = {.kind = TheBox().chest,
                         .hexes = {scenario.layout.tiles[1].origin},
                         .tile = 1,
                         .label = "B",
                         .contents = "Gain 5 gold.",
                         .prizes = {{Prize::kGold, 5}}};
  scenario.Add(chest);
  const std::string text = *WriteVgb(scenario, "");
  EXPECT_THAT(text, HasSubstr(R"("id": "102")"));
  EXPECT_EQ(ReadVgb(text)->pieces.overlays.back(), chest);
}

TEST(Export, DropsWhiteSpaceToFitTheMessage) {
  Scenario scenario = *ReadVgb(File().Text());
  EXPECT_THAT(*WriteVgb(scenario, ""), HasSubstr("\n  "));
  scenario.introduction = std::string(kVgbMessageLimit - 3500, 'a');
  EXPECT_LE(VgbMessageBytes(*WriteVgb(scenario, ""), scenario), kVgbMessageLimit);
}

TEST(Import, SaysWhatIsWrongWithAnEffect) {
  const auto error = [](const char* effect) {
    return ErrorOf(File{.rules = Cat(R"({"text": "", "effects": [{)", effect, "}]}")}.Text());
  };
  EXPECT_THAT(error(R"("kind": "infuze")"), HasSubstr("did you mean infuse?"));
  EXPECT_THAT(error(R"("kind": "spawn")"), HasSubstr("\"monster\""));
  EXPECT_THAT(error(R"("kind": "open-door", "tiles": ["l1a", "m1a"])"),
              HasSubstr("tile of this map"));
}

}  // namespace
}  // namespace mapwright::gloomhaven
