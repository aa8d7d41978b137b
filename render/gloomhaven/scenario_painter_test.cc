#include "render/gloomhaven/scenario_painter.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>

#include <map>

#include "proto/map.pb.h"
#include "render/draw/document.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/box.h"

namespace mapwright::render {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

// A hall with a start, and below it, through a door, a cellar with a chest and two hounds.
v1::Map Kennel() {
  v1::Map map;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(R"(
      title: "Kennel" conclusion: "All is quiet." reward { text: "A biscuit each." }
      passages { tile: 1 text: "It smells of dog." } goal { kind: "kill-all" text: "Kill all enemies." }
      tiles { name: "l1a" } tiles { name: "i1b" origin { y: 8 } }
      overlays { name: "door/stone" hexes { x: 2 y: 7 } joins: [0, 1] }
      overlays { name: "starting-location" hexes {} }
      overlays { name: "treasure/chest" hexes { y: 12 } tile: 1 label: "A" contents: "A bone." }
      monsters { name: "hound" hex { x: 2 y: 10 } tile: 1 three: RANK_NORMAL four: RANK_ELITE }
      monsters { name: "hound" hex { x: 3 y: 10 } tile: 1 four: RANK_NORMAL })",
                                                            map.mutable_scenario()));
  return map;
}

std::string Words(const Painter& painter) {
  std::string words = painter.Title() + "\n";
  const std::vector<Block> blocks = painter.Blocks();
  for (const Block& block : blocks) {
    for (const std::string& paragraph : block.paragraphs) words += paragraph + "\n";
    for (const Entry& entry : block.entries) words += Cat(entry.term, " ", entry.text, "\n");
    for (const Row& row : block.table) {
      for (const std::string& cell : row.cells) words += cell + "|";
    }
  }
  return words;
}

std::string Words(const v1::Map& map, const View& view) {
  return Words(*MakeScenarioPainter(map, view).value());
}

std::vector<std::string> PageWords(const v1::Map& map, const View& view) {
  std::vector<std::string> pages;
  const auto painters = MakeScenarioPainter(map, view).value()->Pages();
  pages.reserve(painters.size());
  for (const auto& page : painters) pages.push_back(Words(*page));
  return pages;
}

std::string Picture(const v1::Map& map, const View& view) {
  return BarePng(*MakeScenarioPainter(map, view).value(), {1, 7, 4, 3}, 24, view.style).value();
}

TEST(ScenarioPainter, ListsTheGoalThePiecesAndTheTable) {
  const std::string words = Words(Kennel(), {});
  EXPECT_THAT(words, HasSubstr("Kill all enemies."));
  EXPECT_THAT(words, HasSubstr("Hound|–|1|1+1★|"));
  EXPECT_THAT(words, HasSubstr("Map tiles I1b, L1a."));
  EXPECT_THAT(MakeScenarioPainter(Kennel(), {}).value()->Subtitle(), HasSubstr("39 × 20 cm"));
  EXPECT_THAT(words, HasSubstr("1× stone door"));
  EXPECT_THAT(words, HasSubstr("A bone."));
  EXPECT_EQ(MakeScenarioPainter(Kennel(), {}).value()->UnitMillimetres(), 32);
}

TEST(ScenarioPainter, HidesLaterRoomsFromPlayers) {
  v1::Map empty = Kennel();
  empty.mutable_scenario()->clear_monsters();
  EXPECT_NE(Picture(Kennel(), {}), Picture(empty, {}));
  EXPECT_EQ(Picture(Kennel(), {.for_players = true}), Picture(empty, {.for_players = true}));
  for (const char* secret : {"A bone.", "Hound", "chest", "dog", "All is quiet.", "biscuit"}) {
    EXPECT_THAT(Words(Kennel(), {}), HasSubstr(secret));
    EXPECT_THAT(Words(Kennel(), {.for_players = true}), Not(HasSubstr(secret)));
    EXPECT_THAT(PageWords(Kennel(), {.for_players = true}), ElementsAre(Not(HasSubstr(secret))));
  }
}

TEST(ScenarioPainter, ABookletKeepsEachSecretForALaterPage) {
  EXPECT_THAT(PageWords(Kennel(), {.booklet = true}),
              ElementsAre(AllOf(HasSubstr("Kill all enemies."), Not(HasSubstr("Hound"))),
                          AllOf(HasSubstr("Room I1b"), HasSubstr("Hound|–|1|1+1★|"),
                                HasSubstr("dog"), Not(HasSubstr("A bone."))),
                          HasSubstr("Chest A. A bone."), HasSubstr("A biscuit each.")));
}

TEST(ScenarioPainter, ACampaignOpensWithItsCover) {
  v1::Map map = Kennel();
  auto& book = *map.mutable_scenario()->mutable_campaign();
  book.set_prologue("Once upon a time.");
  for (const int number : {1, 2}) book.add_chapters()->set_number(number);
  map.mutable_scenario()->set_number(1);
  EXPECT_THAT(PageWords(map, {})[0], HasSubstr("Once upon a time."));
  map.mutable_scenario()->set_number(2);
  EXPECT_THAT(PageWords(map, {})[0], HasSubstr("#2 Kennel"));
}

TEST(ScenarioPainter, InkTellsRanksAndOverlaysApart) {
  std::map<std::string, std::string> seen;
  const auto is_new = [&](const v1::Map& map, const std::string& name) {
    const auto [earlier, added] = seen.emplace(Picture(map, {.style = Style::kInk}), name);
    EXPECT_TRUE(added) << name << " looks like " << earlier->second;
  };
  for (int ranks = 0; ranks < 27; ++ranks) {
    v1::Map map = Kennel();
    auto& hound = *map.mutable_scenario()->mutable_monsters(0);
    hound.set_two(static_cast<v1::Scenario::Rank>(ranks % 3));
    hound.set_three(static_cast<v1::Scenario::Rank>(ranks / 3 % 3));
    hound.set_four(static_cast<v1::Scenario::Rank>(ranks / 9));
    is_new(map, Cat("ranks ", ranks));
  }
  for (const gloomhaven::OverlayKind& kind : gloomhaven::TheBox().overlays) {
    if (kind.known == 0 || Has(gloomhaven::kLinkRoles, kind.role)) continue;
    v1::Map map = Kennel();
    auto& overlay = *map.mutable_scenario()->add_overlays();
    overlay.set_name(kind.name);
    for (int i = 0; i < kind.hexes; ++i) {
      overlay.add_hexes()->set_x(1 + i % 2);
      overlay.mutable_hexes(i)->set_y(8 + i / 2);
    }
    is_new(map, kind.name);
  }
}

TEST(ScenarioPainter, DrawsASenselessScenario) {
  v1::Map map = Kennel();
  v1::Scenario& scenario = *map.mutable_scenario();
  *scenario.add_tiles() = scenario.tiles(0);
  scenario.add_overlays()->set_name("door/wooden");
  auto& table = *scenario.add_overlays();
  table.set_name("obstacle/table");
  for (const int x : {-300, 300, 300}) table.add_hexes()->set_x(x);
  map.mutable_objectives()->add_chosen()->set_node(99);
  EXPECT_THAT(Picture(map, {.zones = true, .distances = true, .paths = true}), HasSubstr("PNG"));
  scenario.mutable_tiles(0)->set_name("z9a");
  EXPECT_FALSE(MakeScenarioPainter(map, {}).ok());
}

}  // namespace
}  // namespace mapwright::render
