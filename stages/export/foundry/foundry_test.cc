// tests/judges/tabletops.sh has Foundry's own package read the containers.
#include "stages/export/foundry/foundry.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <nlohmann/json.hpp>
#include <set>
#include <string>

#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/furnish/testing.h"
#include "stages/dungeon/key/key.h"

namespace mapwright::dungeon {
namespace {

using nlohmann::json;
using testing::HasSubstr;
using testing::Not;

size_t NumberAt(std::string_view bytes, size_t at, int size) {
  size_t number = 0;
  while (size-- > 0) number = number << 8 | static_cast<uint8_t>(bytes[at + size]);
  return number;
}

class FoundryTest : public testing::Test {
 protected:
  static v1::Map TwoFloors(const std::string& name) {
    v1::RoomsOptions rooms;
    rooms.set_rooms(12);
    rooms.set_floors(2);
    rooms.set_generations(5);
    v1::FurnishOptions furnish;
    furnish.set_name(name);
    v1::Map map;
    EXPECT_EQ(AddLayer(map, EvolveRooms, rooms, {.seed = 1}), absl::OkStatus());
    EXPECT_EQ(AddLayer(map, Furnish, furnish), absl::OkStatus());
    return map;
  }

  void Export(const char* audience) {
    v1::FoundryOptions options;
    options.set_pixels_per_grid(4);
    options.set_audience(audience);
    const std::string zip = ExportFoundry({{&map_, 1}, "a.zip"}, options).value().bytes;
    files_.clear();
    std::string log;
    for (size_t at = 0; zip.substr(at, 4) == "PK\3\4";) {
      const std::string name = zip.substr(at + 30, NumberAt(zip, at + 26, 2));
      const std::string& bytes = files_["modules/" + name] =
          zip.substr(at + 30 + name.size(), NumberAt(zip, at + 18, 4));
      if (name.ends_with(".log")) log = bytes;
      at += 30 + name.size() + bytes.size();
    }
    std::string record;
    for (size_t at = 0; at < log.size(); at += 32768) record += log.substr(at + 7, 32768 - 7);
    adventure_ = json::parse(record.substr(record.find("{\"_id\"")));
  }

  // The entries of one list in all scenes.
  std::vector<json> All(const char* list) const {
    std::vector<json> all;
    for (const json& scene : adventure_["scenes"])
      all.insert(all.end(), scene[list].begin(), scene[list].end());
    return all;
  }
  int WallsWith(const char* field, int value) const {
    const std::vector<json> walls = All("walls");
    return static_cast<int>(std::count_if(walls.begin(), walls.end(),
                                          [&](const json& wall) { return wall[field] == value; }));
  }

  v1::Map map_ = TwoFloors("<b>[[/r 1d6]]");
  std::map<std::string, std::string> files_;
  json adventure_;
};

TEST_F(FoundryTest, EachRoomHasAPinToAPageThatOnlyTheMasterReads) {
  Export("master");
  const json& journal = adventure_["journal"][0];
  EXPECT_EQ(journal["ownership"]["default"], 0);
  std::map<std::string, std::string> pages;
  for (const json& page : journal["pages"]) pages[page["_id"]] = page["name"];
  const Key key = KeyOf(map_).value();
  const std::vector<json> pins = All("notes");
  ASSERT_EQ(pins.size(), 24);
  std::set<std::string> opened;
  for (const json& pin : pins) {
    EXPECT_EQ(pin["entryId"], journal["_id"]);
    EXPECT_FALSE(pin.contains("text"));
    opened.insert(pages[pin["pageId"]]);
  }
  for (const KeyRoom& room : key.rooms) EXPECT_TRUE(opened.contains(room.Heading()));
}

TEST_F(FoundryTest, ContentsAreHiddenAndDoorsLockedOrSecret) {
  Export("master");
  EXPECT_GE(All("tokens").size(), KeyOf(map_)->tokens.size());
  for (const char* list : {"tokens", "tiles"}) {
    for (const json& thing : All(list)) {
      EXPECT_EQ(thing["hidden"], true);
      EXPECT_TRUE(files_.contains(thing["texture"]["src"]));
    }
  }
  EXPECT_EQ(WallsWith("ds", 2), FloorOf(map_)->locks.size());
  EXPECT_GT(WallsWith("door", 2), 0);
  for (const json& wall : All("walls"))
    EXPECT_TRUE(wall["c"][0] != wall["c"][2] || wall["c"][1] != wall["c"][3]);
}

TEST_F(FoundryTest, StairsLieOnOneSquareAndLeadToEachOther) {
  Export("master");
  const std::vector<json> stairs = All("regions");
  ASSERT_EQ(stairs.size(), 2);
  EXPECT_EQ(stairs[0]["shapes"], stairs[1]["shapes"]);
  for (const int z : {0, 1}) {
    const json& scene = adventure_["scenes"][z];
    EXPECT_TRUE(files_.contains(scene["background"]["src"]));
    EXPECT_EQ(stairs[1 - z]["behaviors"][0]["system"]["destination"],
              Cat("Scene.", scene["_id"].get<std::string>(), ".Region.",
                  stairs[z]["_id"].get<std::string>()));
  }
}

TEST_F(FoundryTest, ThePlayersModuleHoldsNoSecret) {
  Export("players");
  EXPECT_EQ(All("tokens").size() + All("tiles").size() + All("notes").size(), 0);
  EXPECT_EQ(WallsWith("ds", 2) + WallsWith("door", 2), 0);
  EXPECT_EQ(adventure_["journal"][0]["pages"].size(), 1);
}

TEST_F(FoundryTest, AUsersTextStaysText) {
  map_.mutable_furnishing()->mutable_notes(0)->set_text("<b>[[/r 1d6]]");
  Export("master");
  EXPECT_THAT(files_.begin()->first, testing::StartsWith("modules/b-r-1d6-"));
  std::string html;
  for (const json& page : adventure_["journal"][0]["pages"]) html += page["text"]["content"];
  EXPECT_THAT(html,
              testing::AllOf(HasSubstr("&lt;b&gt;"), Not(HasSubstr("<b>")), Not(HasSubstr("[["))));
}

}  // namespace
}  // namespace mapwright::dungeon
