#include "stages/gloomhaven/story/story.h"

#include <gmock/gmock.h>

#include <set>

#include "stages/core/status.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

TEST(Tales, HaveWordsForAllThatIsInTheBox) {
  std::vector<std::string> stocks;
  for (const std::string& theme : TheBox().themes) stocks.push_back("trouble " + theme);
  for (const std::string& terrain : TheBox().terrains) {
    for (const char* topic : {"places ", "arrival ", "room "}) stocks.push_back(topic + terrain);
  }
  for (int goal = 1; goal < Count(Goal::kNames); ++goal)
    stocks.push_back(Cat("task ", Goal::kNames[goal]));
  for (const MonsterType& type : TheBox().monsters) {
    if (type.standees == 0) continue;
    stocks.push_back("sight " + type.name);
    for (const char* topic : {"villain ", "mark ", "secrets ", "showdown "}) {
      if (type.boss) stocks.push_back(topic + type.name);
    }
  }
  for (const std::string& stock : stocks) EXPECT_GT(StockSize(stock), 0) << stock;
}

TEST(Teller, DealsEachCardOnce) {
  Teller teller(7);
  std::set<std::string> lines;
  for (int i = 0; i < StockSize("people"); ++i) lines.insert(teller.Line("people", 3));
  EXPECT_EQ(lines.size(), StockSize("people"));
  EXPECT_EQ(teller.Line("people"), "");
}

TEST(Plot, ForksBetweenTheFirstScenarioAndTheLast) {
  EXPECT_THAT(CampaignDepths(3), ElementsAre(0, 1, 2));
  EXPECT_THAT(CampaignDepths(4), ElementsAre(0, 1, 1, 2));
  EXPECT_THAT(CampaignDepths(10), ElementsAre(0, 1, 2, 2, 3, 4, 5, 5, 6, 7));
  for (int count = 2; count <= 20; ++count) EXPECT_EQ(CampaignDepths(count).size(), count);
}

// A hall with a start, and a cellar with a hound that two players do not meet and an ooze.
Scenario Cellar() {
  const Box& box = TheBox();
  Scenario scenario;
  scenario.goal.kind = Goal::kKillAll;
  scenario.layout.tiles = {{IndexOf(box.sides, "l1a")}, {IndexOf(box.sides, "i1b"), HexAt(0, 8)}};
  scenario.Add({IndexOf(box.overlays, "door/stone"), {HexAt(2, 7)}, 0, TileBit(0) | TileBit(1)});
  scenario.Add({box.start, {HexAt(0, 0)}});
  scenario.pieces.monsters = {
      {IndexOf(box.monsters, "hound"), HexAt(2, 10), 1, {kAbsent, kElite, kElite}},
      {IndexOf(box.monsters, "ooze"), HexAt(3, 10), 1, {kNormal, kNormal, kNormal}}};
  return scenario;
}

TEST(Story, TellsOfAMonsterInItsOwnRoomIfEveryPartyMeetsIt) {
  Scenario scenario = Cellar();
  TellStory({5, {{}}}, 0, scenario);
  const std::string ooze = Teller(5).Line("sight ooze");
  EXPECT_THAT(scenario.passages.at(0).text, HasSubstr(ooze));
  EXPECT_THAT(scenario.introduction, Not(HasSubstr(ooze)));
}

TEST(Story, EachConclusionLeadsToTheNextIntroduction) {
  Plot plot = {9, {}, IndexOf(TheBox().monsters, "jekserah")};
  for (const int depth : CampaignDepths(20)) plot.episodes.push_back({.depth = depth});
  std::vector<Scenario> book(20, Cellar());
  std::set<std::string> titles;
  for (int i = 0; i < 20; ++i) {
    TellStory(plot, i, book[i]);
    titles.insert(book[i].title);
  }
  EXPECT_EQ(titles.size(), 20);
  for (int i = 0; i < 20; ++i) {
    for (const int next : book[i].campaign->chapters[i].unlocks) {
      EXPECT_THAT(book[i].conclusion, HasSubstr(plot.Site(next - 1)));
      EXPECT_THAT(book[next - 1].introduction, HasSubstr(plot.Site(next - 1)));
    }
  }
}

}  // namespace
}  // namespace mapwright::gloomhaven
