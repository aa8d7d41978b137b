#include "stages/homm3/template/template.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include <set>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/rmg/sample_pack.h"
#include "stages/homm3/to_template/to_template.h"
#include "stages/strategy/lml/lml.h"
#include "stages/strategy/mlml/mlml.h"
#include "stages/strategy/project/project.h"

namespace mapwright::homm3 {
namespace {

constexpr std::string_view kStars = R"({
  "Star": {"minSize": "m", "maxSize": "l", "players": "2-3", "zones": {
    "1": {"owner": 2, "allowedTowns": ["tower"], "mines": {"wood": 2, "gems": 1}},
    "2": {"owner": 1, "allowedTowns": ["tower"], "mines": {"wood": 2, "sulfur": 1}},
    "3": {"owner": 3, "type": "cpuStart", "playerTowns": {"castles": 2}},
    "4": {"type": "treasure", "size": 2, "matchTerrainToTown": false, "terrainTypes": ["sand"],
          "neutralTowns": {"towns": 1}, "townHints": [{"likeZone": 1}], "mines": {"gold": 2}}},
    "connections": [{"a": 1, "b": 4, "guard": 9000}, {"a": 4, "b": 2, "guard": 9000},
                    {"a": 3, "b": 4}, {"a": 1, "b": 2, "type": "repulsive"}, {"a": 1, "b": 77}]},
  "Star with a slip": {"minSize": "s", "maxSize": "s", "zones": {
    "1": {"owner": 1}, "2": {"owner": 2}, "3": {"type": "treasure"}},
    "connections": [{"a": 1, "b": 3, "guard": 5000}]}})";

struct Made {
  absl::Status status;
  v1::Map map;
  Scores scores;

  const v1::Graph& graph() const { return map.mlml().graph(); }
  std::string remarks() const { return absl::StrJoin(scores.remarks(), "\n"); }
};

v1::TemplateOptions Options(std::string_view file, const std::string& flags) {
  v1::TemplateOptions options;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(flags, &options));
  if (!file.empty()) options.set_template_bytes(std::string(file));
  return options;
}

Made Make(std::string_view file, const std::string& flags, int seed = 1) {
  Made made;
  Random random(seed);
  const absl::StatusOr<v1::TemplateLayout> layout =
      FromTemplate({}, Options(file, flags), random, made.scores);
  made.status = layout.status();
  if (!layout.ok()) return made;
  *made.map.mutable_lml() = layout->lml();
  *made.map.mutable_mlml() = layout->mlml();
  return made;
}

// What a template can say of a graph, a line for each zone and link.
std::string Outline(const v1::Graph& graph, bool with_levels) {
  std::string text;
  for (const v1::Graph::Node& node : graph.nodes()) {
    std::multiset<std::string> kinds;
    for (const v1::Graph::Feature& feature : node.features()) kinds.insert(feature.kind());
    text +=
        Cat(node.kind(), node.start() ? Cat(" of ", node.players(0)) : "", " level ", node.level(),
            " z ", with_levels ? node.z() : 0, " ", absl::StrJoin(kinds, " "), "\n");
  }
  for (const v1::Graph::Edge& edge : graph.edges()) {
    text += Cat(std::min(edge.from(), edge.to()), "-", std::max(edge.from(), edge.to()), " level ",
                edge.level(), "\n");
  }
  return text;
}

TEST(Template, ListsSizesAndPlayers) {
  EXPECT_EQ(AnswerTemplateList(Options(kStars, "list: true")).value(),
            "name\tsizes\tplayers\tzones\nStar\tM,M+U,L\t2-3\t4\nStar with a slip\tS\t2\t3\n");
  EXPECT_EQ(AnswerTemplateList(Options(kStars, "")).value(), std::nullopt);
}

TEST(Template, RefusesWithWhatWouldFit) {
  const auto refusal = [](const std::string& flags) {
    return std::string(Make(kStars, flags).status.message());
  };
  EXPECT_EQ(refusal("template_name: 'STAR' size: 'XL'"),
            "template 'Star' does not fit --size XL; it allows the sizes M,M+U,L (+U is with "
            "--underground) and 2-3 players");
  EXPECT_EQ(refusal("template_name: 'star' players: 4"),
            "template 'Star' does not fit 4 players; use --players 2-3");
  EXPECT_EQ(refusal("template_name: 'star' players: 3 humans: 3"),
            "template 'Star' does not fit --humans 3 of 3 players; use --humans 1-2");
  EXPECT_EQ(refusal("template_name: 'ta'"),
            "--template-name 'ta' could mean 'Star', 'Star with a slip'; give more of it");
}

TEST(Template, SeatsPlayersByOwnerAndPairsTheirLands) {
  const Made made = Make(kStars, "template_name: 'star'");
  const v1::Graph& graph = made.graph();
  EXPECT_EQ(
      Outline(graph, true),
      "local of 1 level 1 z 0 mine mine mine town\nlocal of 0 level 1 z 0 mine mine mine town\n"
      "buffer level 1 z 0 town town\nbuffer level 1 z 0 mine mine town\n"
      "0-3 level 4\n1-3 level 4\n2-3 level 1\n");
  EXPECT_EQ(made.map.lml().settings().side(), 108);
  EXPECT_EQ(graph.nodes(0).origin(), graph.nodes(1).origin());
  EXPECT_EQ(graph.nodes(0).features(3).origin(), graph.nodes(1).features(3).origin());
  EXPECT_EQ(graph.nodes(0).terrain(), "snow");
  EXPECT_EQ(graph.nodes(3).terrain(), "sand");
  EXPECT_EQ(graph.nodes(3).features(0).variety(), "tower");
  EXPECT_EQ(graph.nodes(3).features(1).origin(), graph.nodes(3).features(2).origin());
  EXPECT_DOUBLE_EQ(graph.nodes(3).size(), 4 * graph.nodes(0).size());
  EXPECT_TRUE(graph.pulls(0).apart());
  EXPECT_EQ(made.remarks(), "");
}

TEST(Template, KeepsAnUnequalStartAndSaysSo) {
  const Made made = Make(kStars, "template_name: 'star' players: 3 factions: 'inferno'");
  EXPECT_EQ(made.graph().nodes(1).terrain(), "lava");
  EXPECT_EQ(made.graph().nodes(2).features(1).owner(), 2);
  EXPECT_TRUE(made.map.lml().settings().players(2).computer_only());
  EXPECT_EQ(
      made.remarks(),
      "the template's starts are unequal, and stay so: red and blue are alike, and tan differs");
}

TEST(Template, LinksAStrayStartAsItsLikeIsLinked) {
  const Made made = Make(kStars, "template_name: 'slip'");
  EXPECT_EQ(made.graph().edges(1).value(), 5000);
  EXPECT_EQ(made.remarks(), "the template leaves zones out of reach, so these were linked: 2 to 3");
}

TEST(Template, CopiesAMirrorsLevelUnderground) {
  const Made made = Make(rmg::SamplePack(), "");
  const v1::Settings& settings = made.map.lml().settings();
  EXPECT_EQ(absl::StrJoin(settings.bans(), " "),
            "hero:lord-haart artifact:angel-wings spell:town-portal");
  EXPECT_EQ(settings.players(0).faction(), settings.players(1).faction());
  Random random(1);
  Scores scores;
  const v1::Partition partition = strategy::Project(made.map, {}, random, scores).value();
  for (int y = 0; y < settings.side(); ++y)
    EXPECT_EQ(partition.cells().rows(y), partition.cells().rows(y + settings.side()));
  std::string kinds;
  for (const v1::Partition::Link& link : partition.links())
    kinds += Cat(link.kind(), link.from().z(), link.to().z(), " ");
  EXPECT_EQ(kinds, "gate00 teleport01 stairs01 gate11 ");
}

TEST(Template, JoinsAMirrorsMatchingMonoliths) {
  const Made made = Make(absl::StrReplaceAll(std::string(rmg::SamplePack()),
                                             {{"2\t-1\t30000\t\t", "1\t-1\t20000\t\tx t3 t2"}}),
                         "");
  Random random(1);
  Scores scores;
  const v1::Partition partition = strategy::Project(made.map, {}, random, scores).value();
  std::string ends;
  for (const v1::Graph::Edge& edge : made.graph().edges())
    ends +=
        Cat(made.graph().nodes(edge.from()).name(), "-", made.graph().nodes(edge.to()).name(), " ");
  EXPECT_EQ(ends, "1-2 2-1' 1-2' 1'-2' ");
  EXPECT_EQ(partition.links(1).to().x(), partition.links(2).from().x());
  EXPECT_EQ(partition.links(1).to().y(), partition.links(2).from().y());
}

TEST(Template, OursGiveEveryLinkAGateOrStairs) {
  int seed = 0;
  for (const char* flags :
       {"template: 'crown' players: 3 size: 'L'",
        "template: 'ring' players: 6 size: 'M' underground: true", "template: 'duel' size: 'M'",
        "template: 'allies' size: 'L'", "template: 'long-march' size: 'L'"}) {
    const Made made = Make("", flags, ++seed);
    ASSERT_EQ(made.status.message(), "") << flags;
    EXPECT_EQ(made.scores.Get("start_kinds"), seed == 5 ? 3 : 1) << flags;
    Random random(seed);
    Scores scores;
    EXPECT_EQ(strategy::Project(made.map, {}, random, scores).status().message(), "") << flags;
    EXPECT_EQ(scores.Get("unplanned_teleports"), 0) << flags;
  }
}

TEST(ToTemplate, ReadsBackToTheSameGraph) {
  for (int seed = 0; seed < 12; ++seed) {
    Random random(seed);
    Scores scores;
    v1::LmlOptions request;
    request.set_players(2 + seed % 6);
    request.set_size("L");
    request.set_underground(seed % 3 == 0);
    v1::Map map;
    *map.mutable_lml() = strategy::Lml(map, request, random, scores).value();
    *map.mutable_mlml() = strategy::Mlml(map, {}, random, scores).value();
    for (const bool json : {true, false}) {
      const Exported file = ToTemplate({{&map, 1}, json ? "a.json" : "a.txt"}, {}).value();
      const Made back = Make(file.bytes, "");
      EXPECT_EQ(Outline(back.graph(), json), Outline(map.mlml().graph(), json)) << seed;
      EXPECT_EQ(back.scores.Get("start_kinds"), 1) << seed;
      EXPECT_EQ(file.missed.empty(), json || !request.underground()) << seed;
    }
  }
}

}  // namespace
}  // namespace mapwright::homm3
