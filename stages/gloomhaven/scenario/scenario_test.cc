// Evolving scenarios.
#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>

#include <set>

#include "proto/gloomhaven_options.pb.h"
#include "stages/core/status.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/scenario/evolve_scenario.h"
#include "stages/gloomhaven/scenario/fitness.h"
#include "stages/gloomhaven/scenario/lore.h"
#include "stages/gloomhaven/story/teller.h"
#include "stages/gloomhaven/vgb/format.h"

namespace mapwright::gloomhaven {
namespace {

using ::testing::AllOf;
using ::testing::Ge;
using ::testing::HasSubstr;
using ::testing::Le;

v1::ScenarioOptions Options(const std::string& text) {
  v1::ScenarioOptions options;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &options)) << text;
  if (!options.has_cycles()) options.set_cycles(40);
  return options;
}

// A scenario that was evolved, written as VGB's JSON and read again.
struct Evolved {
  Evolved(const v1::ScenarioOptions& options, uint64_t seed)
      : random(seed),
        layer(EvolveScenario({}, options, random, scores).value()),
        scenario(ReadVgb(WriteVgb(FromLayer(layer).value(), "").value()).value()),
        board(scenario.layout),
        setup(board, scenario.pieces),
        figures(Measure(setup)) {
    for (const Fault& fault : FindFaults(scenario, setup)) {
      ADD_FAILURE() << options.ShortDebugString() << ", seed " << seed << ": " << fault.detail;
    }
  }
  Evolved(const std::string& options, uint64_t seed) : Evolved(Options(options), seed) {}

  double Score(const char* name) const { return scores.Get(name).value(); }

  Random random;
  Scores scores;
  v1::Scenario layer;
  Scenario scenario;
  Board board;
  gloomhaven::Setup setup;
  Figures figures;
};

std::string Refusal(const std::string& options) {
  Random random(1);
  Scores scores;
  const absl::Status status = EvolveScenario({}, Options(options), random, scores).status();
  EXPECT_TRUE(absl::IsInvalidArgument(status)) << options << ": " << status;
  return std::string(status.message());
}

TEST(Lore, NamesOnlyWhatIsInTheBox) {
  for (const Lore::Terrain& terrain : TheLore().terrains) {
    EXPECT_FALSE(Holds(terrain.overlays, -1));
  }
  std::set<int> bosses;
  for (const Lore::Theme& theme : TheLore().themes) {
    for (const auto& list : {theme.allies, theme.terrains, theme.overlays, theme.bosses}) {
      EXPECT_FALSE(list.empty() || Holds(list, -1));
    }
    bosses.insert(theme.bosses.begin(), theme.bosses.end());
  }
  EXPECT_EQ(bosses.size(), 13);
  for (const Lore::SpecialRule& rule : TheLore().rules) {
    EXPECT_FALSE(Holds(rule.monsters, -1) || Holds(rule.goals, Goal::kUnstated)) << rule.rule.name;
    EXPECT_NE(rule.rule.effects.at(0).kind, Effect::kNothing) << rule.rule.name;
    EXPECT_GT(StockSize("omen " + rule.rule.name), 0) << rule.rule.name;
  }
}

TEST(Fitness, IsThePapersEquation) {
  Figures figures = {.hexes = 81, .monster_themes = 3, .tile_themes = 2};
  figures.parties[kFourPlayers].difficulty = 36.3;
  figures.parties[kTwoPlayers].occupied = 27;
  const Terms terms = PaperTerms(figures, 2, {});
  EXPECT_NEAR(terms.difficulty, 0.9, 1e-9);
  EXPECT_NEAR(terms.size, 0.9, 1e-9);
  EXPECT_NEAR(terms.complexity, 0, 1e-9);
  EXPECT_NEAR(terms.theme, 0.7, 1e-9);
  EXPECT_NEAR(terms.layout, 0.969, 1e-3);
  EXPECT_NEAR(Weighted(terms, {.size = 2, .layout = 0}), 3.4, 1e-9);
}

TEST(Evolve, EveryGoalGivesASoundScenarioThatSurvivesTheFile) {
  for (int seed = 0; seed < 60; ++seed) {
    const std::string goal(Goal::kNames[1 + seed % 5]);
    const Evolved made(Cat("goal: '", goal, "'"), seed);
    EXPECT_EQ(Goal::kNames[made.scenario.goal.kind], goal);
    EXPECT_EQ(InterlockedShare(made.board), 1);
    EXPECT_EQ(made.figures.hexes, made.Score("hexes"));
    EXPECT_EQ(made.scenario.pieces.monsters.size(), made.layer.monsters_size());
    EXPECT_THAT(made.layer.DebugString(), testing::Not(testing::ContainsRegex("\\{[A-Za-z]+\\}")));
    EXPECT_FALSE(made.scenario.conclusion.empty() || made.scenario.reward.prizes.empty());
    EXPECT_EQ(made.scenario.passages.size() + 1, made.figures.rooms);
    ASSERT_EQ(made.scenario.rules.size(), made.layer.rules_size());
    for (int rule = 0; rule < made.layer.rules_size(); ++rule) {
      EXPECT_EQ(made.scenario.rules[rule].effects.size(), made.layer.rules(rule).effects_size());
    }
    for (const PartyFigures& party : made.figures.parties) EXPECT_GE(party.start_to_monster, 2);
  }
}

TEST(Evolve, NoTrapOrHazardHasToBeSteppedOn) {
  for (int seed = 0; seed < 20; ++seed) {
    const Evolved made("", seed);
    std::vector<Roles> roles = made.setup.roles;
    int open = 0;
    for (Roles& here : roles) {
      here = (here & RolesOf(Role::kObstacle, Role::kTrap, Role::kHazard)) != 0
                 ? RolesOf(Role::kObstacle)
                 : 0;
      open += here == 0 ? 1 : 0;
    }
    Flood flood(made.board.size());
    EXPECT_EQ(made.board.Walk(flood, made.setup.starts, roles).size(), open);
  }
}

TEST(Evolve, KeepsEveryPartyInItsBand) {
  for (const auto& [name, low] : {std::pair("easy", 21), {"normal", 30}, {"hard", 39}}) {
    for (int seed = 0; seed < 6; ++seed) {
      const Evolved made(Cat("difficulty: '", name, "'"), seed);
      for (int party = 0; party < kParties; ++party) {
        const auto band =
            AllOf(Ge(low * Players(party) / 4.0), Le((low + 6) * Players(party) / 4.0));
        EXPECT_THAT(made.figures.parties[party].difficulty, band);
        EXPECT_THAT(made.figures.Threat(party, RuleThreat(made.scenario.rules)), band);
      }
    }
  }
}

TEST(Evolve, CyclesRaiseTheScoreAndRepeat) {
  std::vector<double> paper_fitness;
  for (int seed = 0; seed < 5; ++seed) {
    const Evolved made("cycles: 200", seed);
    EXPECT_GT(made.Score("score"), Evolved("cycles: 0", seed).Score("score"));
    const Evolved paper("cycles: 200 ideals: 'paper'", seed);
    EXPECT_NEAR(5 * paper.Score("score"), paper.Score("paper_fitness"), 1e-9);
    paper_fitness.push_back(paper.Score("paper_fitness"));
    EXPECT_EQ(made.layer.DebugString(), Evolved("cycles: 200", seed).layer.DebugString());
  }
  std::sort(paper_fitness.begin(), paper_fitness.end());
  EXPECT_GT(paper_fitness[2], 4.85);  // The median.
}

TEST(Evolve, FollowsTheIdeals) {
  const Evolved made("cycles: 400 ideal_size: 140 ideal_complexity: 3 ideal_layout: 0.25", 1);
  EXPECT_NEAR(made.figures.hexes, 140, 10);
  EXPECT_NEAR(made.figures.OccupiedShare(kTwoPlayers), 0.25, 0.03);
  const std::vector<Rule>& rules = made.scenario.rules;
  EXPECT_EQ(std::count_if(rules.begin(), rules.end(), [](const Rule& r) { return !r.explains; }),
            3);
}

TEST(Evolve, BuildsTheRoomsCorridorsAndLoopsAskedFor) {
  for (int rooms = 1; rooms <= 8; ++rooms) {
    const int loops = rooms > 2 ? rooms % 2 : 0;
    const Evolved made(Cat("rooms: ", rooms, " loops: ", loops, " corridors: ", rooms % 3), rooms);
    EXPECT_EQ(made.figures.rooms, rooms);
    EXPECT_EQ(made.figures.loops, loops);
    EXPECT_EQ(made.scenario.layout.tiles.size(), rooms + rooms % 3);
  }
}

TEST(Evolve, ClosesTwoLoopsAmongThreeRooms) {
  EXPECT_EQ(Evolved("rooms: 3 loops: 2", 1).figures.loops, 2);
}

TEST(Evolve, KeepsTenRoomsWithinReachAndTheirFileWithinTheMessage) {
  for (const char* goal : {"kill-all", "loot", "survive"}) {
    EXPECT_EQ(Evolved(Cat("rooms: 10 goal: '", goal, "'"), 2).figures.rooms, 10);
  }
}

TEST(Evolve, EachSeedHasItsOwnIdeals) {
  std::set<double> sizes;
  std::set<double> difficulties;
  for (int seed = 0; seed < 20; ++seed) {
    const Evolved made("", seed);
    sizes.insert(made.Score("hexes"));
    difficulties.insert(made.Score("difficulty_4"));
  }
  EXPECT_GT(*sizes.rbegin() - *sizes.begin(), 30);
  EXPECT_GE(difficulties.size(), 5);
}

TEST(Evolve, BringsWhatIsAskedFor) {
  for (int seed = 0; seed < 6; ++seed) {
    const Evolved made("with: ['Ooze', 'cave-bear', 'gloom', 'G2', 'b1a'] without: 'rules'", seed);
    for (const char* name : {"\"ooze", "\"cave-bear", "Kill the Gloom.", "\"g2", "\"b1a"}) {
      EXPECT_THAT(made.layer.DebugString(), HasSubstr(name));
    }
    for (const Rule& rule : made.scenario.rules) EXPECT_TRUE(rule.explains) << rule.name;
  }
}

TEST(Evolve, SaysAnIdealThatItMisses) {
  EXPECT_THAT(Evolved("ideal_complexity: 2 without: 'rules'", 1).scores.missed(),
              testing::ElementsAre(HasSubstr("--ideal-complexity 2")));
  EXPECT_THAT(Evolved("ideal_size: 250 rooms: 2 corridors: 0", 1).scores.missed(),
              testing::ElementsAre(HasSubstr("--ideal-size 250")));
}

TEST(Campaign, ChaptersMadeApartFormOneBook) {
  for (int seed = 0; seed < 4; ++seed) {
    std::vector<Scenario> book;
    std::set<std::set<int>> tile_sets;
    std::set<Goal::Kind> goals;
    std::vector<double> difficulty;
    for (int chapter = 1; chapter <= 6; ++chapter) {
      const Evolved made(Cat("campaign: 6 chapter: ", chapter), seed);
      std::set<int> cardboard;
      for (const Tile& tile : made.scenario.layout.tiles) cardboard.insert(tile.Kind().cardboard);
      tile_sets.insert(cardboard);
      goals.insert(made.scenario.goal.kind);
      difficulty.push_back(made.Score("difficulty_4"));
      book.push_back(made.scenario);
    }
    EXPECT_EQ(tile_sets.size(), 6);
    EXPECT_GE(goals.size(), 4);
    EXPECT_GT(difficulty[5], difficulty[0] + 6);
    const gloomhaven::Campaign& chart = book[0].campaign.value();
    EXPECT_THAT(chart.chapters[1].unlocks, testing::ElementsAre(3, 4));
    EXPECT_THAT(book[5].goal.text, HasSubstr(TheBox().monsters[chart.villain].title.substr(4)));
    for (int i = 0; i < 6; ++i) {
      EXPECT_EQ(book[i].title, chart.chapters[i].title);
      for (const int next : chart.chapters[i].unlocks) {
        EXPECT_THAT(book[i].reward.text, HasSubstr(book[next - 1].title));
      }
    }
  }
}

TEST(Evolve, FitsTheTable) {
  for (int seed = 0; seed < 6; ++seed) {
    EXPECT_THAT(Evolved("table: '28 X 41.5cm'", seed).board.footprint(),
                testing::ElementsAre(Le(415), Le(280)));
  }
}

TEST(Evolve, KeepsToThemesAndExclusions) {
  for (int seed = 0; seed < 8; ++seed) {
    const Evolved made(
        "theme: ['undead', 'cave'] without: ['Living Bones', 'N1', 'l2a', 'trap', 'dark-fog']",
        seed);
    const std::string layer = made.layer.DebugString();
    // Cultists summon Living Bones.
    for (const char* gone : {"living-bones", "cultist", "n1a", "l2a", "trap/", "dark-fog"}) {
      EXPECT_EQ(layer.find(gone), std::string::npos) << gone;
    }
    EXPECT_THAT(layer, HasSubstr("living-"));
    for (const Tile& tile : made.scenario.layout.tiles) {
      EXPECT_EQ(TheBox().terrains[tile.Kind().terrain], "cave");
    }
  }
}

TEST(Evolve, FollowsAPlan) {
  const std::string plan = R"(cycles: 200 plan_maps { lml { graph {
      nodes { level: 1 } nodes { level: 2 } nodes { level: 2 } nodes { level: 6 }
      edges { from: 0 to: 1 } edges { from: 0 to: 2 } edges { from: 1 to: 2 } edges { from: 2 to: 3 }
      } } })";
  for (int seed = 0; seed < 4; ++seed) {
    const v1::Graph graph = Evolved(plan, seed).layer.graph();
    std::multiset<std::pair<int, int>> doors;
    for (const auto& edge : graph.edges()) doors.emplace(edge.from(), edge.to());
    EXPECT_EQ(doors, (std::multiset<std::pair<int, int>>{{0, 1}, {0, 2}, {1, 2}, {2, 3}}));
    EXPECT_TRUE(graph.nodes(0).start());
    EXPECT_NEAR(graph.nodes(0).level(), 3, 2);
    EXPECT_NEAR(graph.nodes(3).level(), 18, 3);
  }
}

TEST(Evolve, TakesEachGeneFromAParent) {
  const Evolved mother("theme: 'inox'", 1);
  const Evolved father("theme: 'demon'", 2);
  v1::ScenarioOptions options = Options("mutation: 0");
  *options.add_parent_maps()->mutable_scenario() = mother.layer;
  *options.add_parent_maps()->mutable_scenario() = father.layer;
  const auto sides = [](const Evolved& made) {
    std::set<int> found;
    for (const Tile& tile : made.scenario.layout.tiles) found.insert(tile.side);
    return found;
  };
  const auto types = [](const Evolved& made) {
    std::set<int> found;
    for (const Monster& monster : made.scenario.pieces.monsters) found.insert(monster.type);
    return found;
  };
  for (int seed = 10; seed < 14; ++seed) {
    const Evolved child(options, seed);
    EXPECT_THAT(sides(child), testing::AnyOf(sides(mother), sides(father)));
    EXPECT_THAT(types(child), testing::AnyOf(types(mother), types(father)));
  }
}

TEST(Evolve, RefusesWhatCannotBeMetWithTheCause) {
  EXPECT_THAT(Refusal("table: '18x18'"), HasSubstr("18x18 cm is too small"));
  EXPECT_THAT(Refusal("table: '40x30' rooms: 10"), HasSubstr("too small"));
  EXPECT_THAT(Refusal("table: 'big'"), HasSubstr("such as 90x60"));
  EXPECT_THAT(Refusal("without: 'oose'"), HasSubstr("did you mean ooze?"));
  EXPECT_THAT(Refusal("without: ['cave', 'forest', 'dungeon', 'building']"),
              HasSubstr("only 0 map tiles"));
  EXPECT_THAT(Refusal("without: 'door' rooms: 2"), HasSubstr("0 doors"));
  EXPECT_THAT(Refusal("without: 'wild' theme: 'wild'"), HasSubstr("no monsters of the theme wild"));
  EXPECT_THAT(Refusal("without: 'chest' goal: 'loot'"), HasSubstr("needs chests"));
  EXPECT_THAT(Refusal("theme: ['cave', 'forest']"), HasSubstr("at most one"));
  EXPECT_THAT(Refusal("rooms: 1 loops: 1"), HasSubstr("--rooms 2"));
  EXPECT_THAT(Refusal("plan_maps { lml { graph { nodes {} nodes {} } } }"), HasSubstr("connected"));
  EXPECT_THAT(Refusal("with: 'ooze' without: 'poison'"), HasSubstr("ruled out by --without"));
  EXPECT_THAT(Refusal("with: ['l1a', 'l1b']"), HasSubstr("both sides"));
  EXPECT_THAT(Refusal("with: ['jekserah', 'dark-rider']"), HasSubstr("one boss"));
  EXPECT_THAT(Refusal("with: 'bandit-commander' rooms: 2"), HasSubstr("--rooms 3"));
  EXPECT_THAT(Refusal("chapter: 3"), HasSubstr("--campaign 3"));
  EXPECT_THAT(Refusal("parent_maps {}"), HasSubstr("no Gloomhaven scenario"));
}

}  // namespace
}  // namespace mapwright::gloomhaven
