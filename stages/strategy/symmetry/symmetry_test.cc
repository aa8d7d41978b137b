#include <gtest/gtest.h>

#include <map>
#include <numeric>
#include <sstream>
#include <string>

#include "stages/core/lists.h"
#include "stages/core/random.h"
#include "stages/strategy/symmetry/correspondence.h"

namespace mapwright::strategy {
namespace {

// A letter is a zone's colour, and S a start. "0-1:5" is a link of colour 5.
Correspondence Find(const std::string& zones, const std::string& links) {
  ColouredGraph graph = {{zones.begin(), zones.end()}, {}};
  std::istringstream words(links);
  char mark = 0;
  for (ColouredGraph::Edge edge; words >> edge.from >> mark >> edge.to >> mark >> edge.colour;)
    graph.edges.push_back(edge);
  std::vector<int> starts;
  for (int zone = 0; zone < Count(zones); ++zone) {
    if (zones[zone] == 'S' || zones[zone] == 'T') starts.push_back(zone);
  }
  return FindCorrespondence(graph, starts, std::vector<int>(graph.edges.size(), 1));
}

// Groups as letters, in order of first appearance.
std::string Pattern(const std::vector<int>& origins) {
  std::map<int, char> letters;
  std::string pattern;
  for (const int origin : origins)
    pattern += letters.try_emplace(origin, 'a' + Count(letters)).first->second;
  return pattern;
}

TEST(Correspondence, PairsTheEmptySeatsOfAStar) {
  const Correspondence found = Find("SSeec", "0-4:1 1-4:1 2-4:1 3-4:1");
  EXPECT_EQ(Pattern(found.zone_origins), "aabbc");
  EXPECT_EQ(Pattern(found.edge_origins), "aabb");
  EXPECT_EQ(Pattern(found.start_kinds), "aa");
  EXPECT_NE(found.players[2][0], found.players[3][0]);
}

TEST(Correspondence, KeepsOnePlayersLikeZonesApart) {
  const Correspondence found = Find("SSttttc", "0-2:1 0-3:1 1-4:1 1-5:1 0-6:2 1-6:2");
  EXPECT_NE(found.zone_origins[2], found.zone_origins[3]);
  EXPECT_EQ(found.zone_origins[2] + found.zone_origins[3],
            found.zone_origins[4] + found.zone_origins[5]);
  EXPECT_EQ(found.players[5], std::vector<int>{1});
  EXPECT_EQ(found.players[6], (std::vector<int>{0, 1}));
}

TEST(Correspondence, TurnsLinksToRunTheSameWay) {
  const Correspondence found = Find("SSc", "0-2:1 2-1:1");
  EXPECT_EQ(found.reversed, (std::vector<bool>{false, true}));
}

TEST(Correspondence, MatchesLandsUpToASlip) {
  const Correspondence found = Find("SSttc", "0-2:1 1-3:1 2-4:2 3-4:9");
  EXPECT_EQ(Pattern(found.zone_origins), "aabbc");
  EXPECT_EQ(Pattern(found.edge_origins), "aabc");
  EXPECT_EQ(Pattern(found.start_kinds), "ab");
}

TEST(Correspondence, LeavesUnequalStartsUnequal) {
  const Correspondence found = Find("SSTc", "0-3:1 1-3:1 2-3:1");
  EXPECT_EQ(Pattern(found.zone_origins), "aabc");
  EXPECT_EQ(Pattern(found.start_kinds), "aab");
}

TEST(Correspondence, FindsTheCopiesOfAnyShuffledRing) {
  for (int seed = 0; seed < 30; ++seed) {
    Random random(seed);
    const int players = random.Between(2, 8);
    const int each = random.Between(2, 5);
    std::vector<int> name(static_cast<size_t>(players) * each);
    std::iota(name.begin(), name.end(), 0);
    random.Shuffle(name);
    std::string zones(name.size(), 't');
    std::ostringstream links;
    for (int zone = 0; zone < each; ++zone) {
      const int parent = zone == 0 ? 2 * each - 1 : random.Below(zone);
      for (int seat = 0; seat < players; ++seat) {
        zones[name[seat * each]] = 'S';
        links << name[seat * each + zone] << '-' << name[(seat * each + parent) % Count(name)]
              << ':' << (zone == 0 ? 2 : 1) << ' ';
      }
    }
    const Correspondence found = Find(zones, links.str());
    EXPECT_EQ(Pattern(found.start_kinds), std::string(players, 'a')) << seed;
    for (const int origin : found.zone_origins) {
      EXPECT_EQ(std::count(found.zone_origins.begin(), found.zone_origins.end(), origin), players)
          << seed;
    }
  }
}

}  // namespace
}  // namespace mapwright::strategy
