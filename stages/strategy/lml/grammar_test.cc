#include "stages/strategy/lml/grammar.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>

namespace mapwright::strategy {
namespace {

using ::testing::Contains;
using ::testing::ElementsAre;

// By ZoneType: local, buffer, cave, deep cave, water, centre.
constexpr std::string_view kTypes = "LBCDWX";

// From words such as "B3", a buffer of level 3. Each m after one is a mine for its class.
Content ContentOf(std::initializer_list<std::string_view> words, double zone_cells = 200) {
  Content content;
  content.zone_cells = zone_cells;
  for (const std::string_view word : words) {
    const ZoneClass zone = {static_cast<ZoneType>(kTypes.find(word[0])), word[1] - '0'};
    content.zones.push_back(zone);
    for (const char mine : word.substr(2)) content.features.push_back({{mine}, "", zone, 0, 1});
  }
  return content;
}

std::string WordOf(const GrammarNode& node) {
  std::string word;
  for (const ZoneClass zone : node.zones)
    word += kTypes[static_cast<int>(zone.type)] + std::to_string(zone.level);
  for (const Feature& feature : node.features) word += feature.kind;
  return word;
}

// The links of every graph that the grammar gives, in the same words.
std::set<std::string> GraphsOf(const Content& content, int branching = 3) {
  std::set<std::string> graphs;
  for (int seed = 0; seed < 200; ++seed) {
    const GrammarGraph graph = RunGrammar(content, branching, Random(seed));
    std::multiset<std::string> links;
    for (const auto& [from, to] : graph.edges)
      links.insert(WordOf(graph.nodes[from]) + "-" + WordOf(graph.nodes[to]));
    std::string text;
    for (const std::string& link : links) text += (text.empty() ? "" : " ") + link;
    graphs.insert(text);
  }
  return graphs;
}

TEST(Grammar, PushesHarderZonesOutWithTheirFeatures) {
  EXPECT_THAT(GraphsOf(ContentOf({"L1", "L2m", "B3mm"})),
              ElementsAre("L1-B3mm L1-L2m", "L1-L2m L2m-B3mm"));
}

TEST(Grammar, DividesAClassAndDealsItsFeaturesEvenly) {
  EXPECT_THAT(GraphsOf(ContentOf({"L1", "B3mmmm", "B3"})), ElementsAre("L1-B3mm L1-B3mm"));
}

TEST(Grammar, DoublesALinkOnlyBetweenLargeZones) {
  const std::string doubled = "L1-L2 L1-L2 L2-B3";
  EXPECT_THAT(GraphsOf(ContentOf({"L1", "L2", "B3"}, 400), 5), Contains(doubled));
  EXPECT_FALSE(GraphsOf(ContentOf({"L1", "L2", "B3"}, 200), 5).contains(doubled));
}

TEST(Grammar, ConnectsBuffersThatShareANeighbour) {
  const std::set<std::string> graphs = GraphsOf(ContentOf({"L1", "B3", "B4", "B5"}), 5);
  EXPECT_TRUE(std::any_of(graphs.begin(), graphs.end(), [](const std::string& links) {
    return std::count(links.begin(), links.end(), '-') == 4;
  }));
}

TEST(Grammar, AttachesAnnexesBeyondTheStart) {
  EXPECT_THAT(GraphsOf(ContentOf({"L1", "B3", "C4", "D5", "X6m"})),
              ElementsAre("B3-C4 B3-X6m C4-D5 L1-B3"));
}

}  // namespace
}  // namespace mapwright::strategy
