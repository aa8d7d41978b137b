#include "stages/gloomhaven/secretariat/secretariat.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "proto/map.pb.h"
#include "stages/gloomhaven/model/layer.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

// Three tiles in a row, with a start in the first, a chest in the last, and doors between them.
Scenario ThreeRooms() {
  const Box& box = TheBox();
  Scenario scenario;
  for (const char* side : {"l1a", "l2a", "l3a"}) {
    const int tile = Count(scenario.layout.tiles);
    scenario.layout.tiles.push_back({IndexOf(box.sides, side), HexAt(8 * tile, 0)});
    if (tile == 0) continue;
    scenario.Add({.kind = IndexOf(box.overlays, "door/stone"),
                  .hexes = {HexAt(8 * tile - 1, 0)},
                  .tile = tile - 1,
                  .joins = TileBit(tile - 1) | TileBit(tile)});
  }
  scenario.Add({.kind = box.start, .hexes = {HexAt(0, 0)}});
  scenario.Add({.kind = box.chest,
                .hexes = {HexAt(16, 0)},
                .tile = 2,
                .label = "A",
                .contents = "Gold: <b>|5%"});
  const int hound = IndexOf(box.monsters, "hound");
  scenario.pieces.monsters = {
      {hound, HexAt(1, 0), 0, {kAbsent, kNormal, kElite}},
      {hound, HexAt(2, 0), 0, {}},
      {IndexOf(box.monsters, "jekserah"), HexAt(8, 0), 1, {kNormal, kNormal, kNormal}}};
  return scenario;
}

// The file without its white space.
std::string Edition(const std::vector<Scenario>& scenarios) {
  std::vector<v1::Map> maps;
  for (const Scenario& scenario : scenarios)
    *maps.emplace_back().mutable_scenario() = ToLayer(scenario);
  absl::StatusOr<Exported> file = ToSecretariat({maps, "-"}, {});
  if (!file.ok()) return file.status().ToString();
  std::erase_if(file->bytes, [](char letter) { return letter == ' ' || letter == '\n'; });
  return file->bytes;
}

TEST(Secretariat, WritesRoomsAndLeavesOutMonstersThatNoPartyMeets) {
  const std::string text = Edition({ThreeRooms()});
  EXPECT_THAT(text,
              HasSubstr(R"({"roomNumber":1,"ref":"L1a","initial":true,"rooms":[2],)"
                        R"("monster":[{"name":"hound","player3":"normal","player4":"elite"}]})"));
  EXPECT_THAT(text, HasSubstr(R"({"name":"jekserah","type":"boss"})"));
}

TEST(Secretariat, WordsStayWords) {
  EXPECT_THAT(Edition({ThreeRooms()}), HasSubstr(R"(["custom:Gold&#58;&lt;b&gt;&#124;5&#37;"])"));
}

TEST(Secretariat, ATimedDoorOpensOnlyTheNewRoom) {
  Scenario scenario = ThreeRooms();
  scenario.rules = {{"Doors",
                     "They open.",
                     0,
                     true,
                     {{.kind = Effect::kOpenDoor, .tiles = {0, 1}, .round = 2},
                      {.kind = Effect::kOpenDoor, .tiles = {1, 2}, .round = 4}}}};
  EXPECT_THAT(Edition({scenario}),
              HasSubstr(R"({"round":"R==2","rooms":[2]},{"round":"R==4","rooms":[3]})"));
}

TEST(Secretariat, LinksACampaignsChapters) {
  std::vector<Scenario> book(3, ThreeRooms());
  for (int number = 1; number <= 3; ++number) {
    book[number - 1].number = number;
    book[number - 1].campaign = {"Book",
                                 IndexOf(TheBox().monsters, "jekserah"),
                                 "",
                                 {{1, "", {2, 3}}, {2, "", {}, {3}}, {3, "", {}, {2}}}};
  }
  const std::string text = Edition(book);
  EXPECT_THAT(text, HasSubstr(R"("unlocks":["2","3"],"initial":true)"));
  EXPECT_THAT(text, HasSubstr(R"("blocks":["3"],"monsters")"));
  EXPECT_THAT(Edition({book[1]}), Not(HasSubstr("blocks")));
}

}  // namespace
}  // namespace mapwright::gloomhaven
