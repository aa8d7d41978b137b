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
    EXPECT_FALSE(Holds(terrain.overlays, -1) || terrain.places.empty() || terrain.scenes.empty());
  }
  std::set<int> bosses;
  for (const Lore::Theme& theme : TheLore().themes) {
    for (const auto& list : {theme.allies, theme.terrains, theme.overlays, theme.bosses}) {
      EXPECT_FALSE(list.empty() || Holds(list, -1));
    }
    bosses.insert(theme.bosses.begin(), theme.bosses.end());
  }
  EXPECT_EQ(bosses.size(), 13);
}

TEST(Fitness, IsThePapersEquation) {
  Figures figures = {.hexes = 81, .monster_themes = 3, .tile_themes = 2, .obstacle_symmetry = {}};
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
    EXPECT_EQ(made.layer.DebugString().find("{boss}"), std::string::npos);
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
  double paper_fitness = 0;
  for (int seed = 0; seed < 5; ++seed) {
    const Evolved made("cycles: 200", seed);
    EXPECT_GT(made.Score("score"), Evolved("cycles: 0", seed).Score("score"));
    paper_fitness += made.Score("paper_fitness") / 5;
    EXPECT_EQ(made.layer.DebugString(), Evolved("cycles: 200", seed).layer.DebugString());
  }
  EXPECT_GT(paper_fitness, 4.85);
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
  EXPECT_THAT(Refusal("parent_maps {}"), HasSubstr("no Gloomhaven scenario"));
}

}  // namespace
}  // namespace mapwright::gloomhaven
