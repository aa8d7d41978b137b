#include "stages/dungeon/import/import.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_replace.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/dungeon/check/check.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/import/samples.h"

namespace mapwright::dungeon {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Floor Sound(const absl::StatusOr<v1::Map>& map) {
  EXPECT_EQ(map.status(), absl::OkStatus());
  EXPECT_THAT(CheckDungeon(*map)->faults(), testing::IsEmpty());
  return FloorOf(*map).value();
}

// The rows that are not all rock, with the scenery.
std::vector<std::string> Drawn(const Floor& floor) {
  const Grid<char> symbols = SymbolsOf(floor);
  std::vector<std::string> rows(symbols.height());
  for (int cell = 0; cell < symbols.size(); ++cell) {
    rows[cell / symbols.width()] +=
        floor.scenery[cell] != kNoScenery ? floor.scenery[cell] : symbols[cell];
  }
  std::erase(rows, std::string(symbols.width(), kRockSymbol));
  return rows;
}

const Area& Room(const Floor& floor, int number) {
  return *std::find_if(floor.areas.begin(), floor.areas.end(),
                       [&](const Area& area) { return area.number == number; });
}

std::string Changed(std::string_view sample, const char* from, const char* to) {
  return absl::StrReplaceAll(std::string(sample), {{from, to}});
}

TEST(Watabou, KeepsTheTitleEntranceDoorsAndNotes) {
  const Floor floor = Sound(ImportWatabou(kWatabouSample));
  EXPECT_THAT(Drawn(floor), ElementsAre("###...#########",  //
                                        "##E...+...#####",  //
                                        "###...###+#####",  //
                                        "####+####+#####",  //
                                        "###~.###...####",  //
                                        "###..##.O...###",  //
                                        "#######.....X##",  //
                                        "#######.....###",  //
                                        "########...####"));
  EXPECT_EQ(floor.title, "Hall of Echoes");
  EXPECT_EQ(floor.story, "No one returns.");
  EXPECT_EQ(floor.RoomCount(), 3);
  EXPECT_EQ(Room(floor, 1).source_note, "A crown.");
  EXPECT_TRUE(floor.DoorOf(floor.ways[Room(floor, 1).ways[0]]).secret);
  EXPECT_EQ(Room(floor, 3).kind, Area::kEvent);
  EXPECT_TRUE(floor.DoorOf(floor.ways[Room(floor, 3).ways[0]]).barred);
  EXPECT_EQ(floor.doors[0].kind, Door::kOpening);
  EXPECT_EQ(floor.doors[1].kind, Door::kPortcullis);
}

TEST(Donjon, KeepsTheRoomNumbersAndWhatItSaysOfEverything) {
  const Floor floor = Sound(ImportDonjon(kDonjonSample));
  EXPECT_THAT(Drawn(floor), ElementsAre("##E.+..+..+..#",  //
                                        "#####X##..#..#"));
  EXPECT_EQ(floor.title, "The Pit");
  EXPECT_EQ(floor.story, "Dwarves dug it.");
  EXPECT_THAT(floor.source.notes,
              ElementsAre("Walls: Hewn stone.", "Wandering monsters, on a 1: A bat."));
  EXPECT_EQ(floor.areas[0].number, 3);
  EXPECT_EQ(floor.areas[1].kind, Area::kHallway);
  EXPECT_EQ(floor.areas[1].source_note, "At (5, 2): A draught.");
  EXPECT_EQ(Room(floor, 2).source_note, "Monster: 3 x Rat. Treasure: 9 cp.");
  EXPECT_EQ(floor.doors[1].kind, Door::kArch);
  EXPECT_TRUE(floor.doors[2].barred && floor.doors[2].trapped);
  EXPECT_EQ(floor.doors[2].note, "Locked Iron Door. Trap: Darts.");
}

TEST(Uvtt, AThinWallGetsAColumnOfItsOwn) {
  EXPECT_THAT(Drawn(Sound(ImportUvtt(kUvttSample))), ElementsAre("###.*.#...###",  //
                                                                 "##+E..#.O.###",  //
                                                                 "###...+...###"));
}

TEST(Uvtt, AGapInTheOuterWallIsTheWayIn) {
  const std::string gap = Changed(
      kUvttSample, R"({"bounds": [{"x": 11, "y": 2}, {"x": 11, "y": 3}], "closed": true},)", "");
  const Floor floor = Sound(ImportUvtt(gap));
  EXPECT_EQ(floor.RoomCount(), 2);
  EXPECT_EQ(floor.areas[0].cells.size(), 9);
}

TEST(Uvtt, AMapWithoutWallsIsOneRoom) {
  EXPECT_THAT(Drawn(Sound(ImportUvtt(R"({"resolution": {"map_size": {"x": 3, "y": 2}}})"))),
              ElementsAre("##E..##", "##...##"));
}

TEST(Importers, EachKnowsItsOwnFilesAsPeopleSaveThem) {
  const std::array samples = {kWatabouSample, kDonjonSample, kUvttSample};
  const std::array looks = {LooksLikeWatabou, LooksLikeDonjon, LooksLikeUvtt};
  const std::array imports = {ImportWatabou, ImportDonjon, ImportUvtt};
  for (int i = 0; i < Count(samples); ++i) {
    std::string utf16 = "\xFF\xFE";
    for (const char character : Changed(samples[i], "\n", "\r\n")) utf16 += {character, '\0'};
    for (const std::string& saved :
         {utf16, Cat("\xEF\xBB\xBF\n", Changed(samples[i], "\"x\"", "\"X\""))}) {
      for (int j = 0; j < Count(looks); ++j) EXPECT_EQ(looks[j](saved), i == j);
      EXPECT_EQ(imports[i](saved)->SerializeAsString(),
                imports[i](samples[i])->SerializeAsString());
    }
  }
}

TEST(Importers, AMistakeIsNamedWithItsPlace) {
  const auto error = [](const absl::StatusOr<v1::Map>& map) {
    return std::string(map.status().message());
  };
  EXPECT_THAT(error(ImportWatabou("{\"rects\":\n [1,,]}")), HasSubstr("line 2, column 5"));
  EXPECT_THAT(error(ImportWatabou(kWatabouSample.substr(0, 200))), HasSubstr("cut short"));
  EXPECT_THAT(error(ImportWatabou(Changed(kWatabouSample, "\"w\": 3", "\"w\": 3000"))),
              HasSubstr("limit of 1000"));
  EXPECT_THAT(error(ImportWatabou(Changed(kWatabouSample, "\"w\": 3", "\"w\": []"))),
              HasSubstr("rects[1].w: expected a number"));
  EXPECT_THAT(error(ImportDonjon(Changed(kDonjonSample, "[0, 8388612,", "["))),
              HasSubstr("cells[1]: the row has 10"));
  EXPECT_THAT(error(ImportDonjon(R"({"cells": [[0]]})")), HasSubstr("no floor"));
  EXPECT_THAT(error(ImportUvtt(R"({"line_of_sight": []})")), HasSubstr("resolution.map_size.x"));
}

}  // namespace
}  // namespace mapwright::dungeon
