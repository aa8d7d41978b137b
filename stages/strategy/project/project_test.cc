#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "stages/strategy/project/borders.h"
#include "stages/strategy/project/embedding.h"
#include "stages/strategy/project/sectors.h"
#include "stages/strategy/sketch/sketch.h"

namespace mapwright::strategy {
namespace {

using ::testing::ElementsAre;
using ::testing::MatchesRegex;

Grid<int> ZonesOf(std::initializer_list<std::string_view> rows) {
  const Grid<char> text = GridFromText(rows);
  Grid<int> zones(text.shape());
  for (int cell = 0; cell < text.size(); ++cell)
    zones[cell] = text[cell] == '#' ? kNone : text[cell] - 'a';
  return zones;
}

std::vector<std::string> TextOf(const Grid<int>& zones) {
  return RowsOf(zones.shape(),
                [&](int cell) { return zones[cell] == kNone ? '#' : 'a' + zones[cell]; });
}

Sectors SectorsOf(std::initializer_list<std::string_view> rows, double size) {
  const Grid<int> zones = ZonesOf(rows);
  return {size, zones, Grid<uint8_t>(zones.shape()), {}};
}

// The distance between two zones, in those between the first two.
double Apart(const Embedding& embedding, char a, char b) {
  const auto gap = [&](int from, int to) {
    return (embedding.vertices[from].at - embedding.vertices[to].at).Length();
  };
  return gap(a - 'a', b - 'a') / gap(0, 1);
}

Embedding Mapped(const Sketch& sketch, int seed) {
  Random random(seed);
  return SammonMap(sketch.land.plan, SplitIntoCycles(sketch.land.plan, random), random);
}

TEST(SammonMap, StraightensAChain) {
  const Sketch chain({"aGbGc",  //
                      "####G",  //
                      "##eGd"});
  for (int seed = 0; seed < 5; ++seed) {
    EXPECT_NEAR(Apart(Mapped(chain, seed), 'c', 'd'), 1, 0.05);
    EXPECT_NEAR(Apart(Mapped(chain, seed), 'a', 'e'), 4, 0.15);
  }
}

TEST(SammonMap, RoundsARing) {
  const Sketch ring({"aGbGc",  //
                     "G###G",  //
                     "fGeGd"});
  for (int seed = 0; seed < 5; ++seed) {
    for (const char* across : {"ad", "be", "cf"})
      EXPECT_NEAR(Apart(Mapped(ring, seed), across[0], across[1]), 2, 0.1) << across;
  }
}

TEST(SplitIntoCycles, GivesALargeZoneSeveralVertices) {
  Sketch sketch({"aGcGb"});
  sketch.land.plan.zones[2].size = 10;
  Random random(1);
  const Embedding embedding = SplitIntoCycles(sketch.land.plan, random);
  std::string zones;
  for (const Vertex& vertex : embedding.vertices) zones += static_cast<char>('a' + vertex.zone);
  EXPECT_EQ(zones, "abcc");
}

// The zones a and b, which must be linked, have their vertices in the top corners.
std::vector<std::string> Chained(std::initializer_list<std::string_view> rows) {
  const Sketch sketch({"aGb#c"});
  Sectors sectors = SectorsOf(rows, 1);
  sectors.missing = {0};
  Embedding embedding;
  embedding.vertices = {{0, 1, {0.5, 0.5}}, {1, 1, {sectors.zones.width() - 0.5, 0.5}}};
  embedding.links = {{0, 1}};
  ChainLinkedZones(sketch.land.plan, embedding, sectors);
  return TextOf(sectors.zones);
}

TEST(ChainLinkedZones, CrossesAThirdZoneTwoSectorsWide) {
  EXPECT_THAT(Chained({"aaccccbb",  //
                       "aaccccbb",  //
                       "aaccccbb"}),
              ElementsAre("aaaaabbb",  //
                          "aaaaabbb",  //
                          "aaccccbb"));
}

TEST(ChainLinkedZones, GrowsNoTentacle) {
  EXPECT_THAT(Chained({"accccccccb"}), ElementsAre("accccccccb"));
}

TEST(VoronoiPartition, FraysOnlyTheBordersOfSectors) {
  Sketch sketch({"aGb"});
  sketch.land.plan.shape = {16, 8};
  Random random(3);
  Grid<uint8_t> pinned;
  const std::vector<std::string> rows =
      TextOf(VoronoiPartition(sketch.land.plan, SectorsOf({"aabb", "aabb"}, 4), random, pinned));
  EXPECT_THAT(rows, ::testing::Each(MatchesRegex("aaaaa[ab]{6}bbbbb")));
  EXPECT_THAT(rows, ::testing::Contains(::testing::Ne("aaaaaaaabbbbbbbb")));
}

TEST(InLargestPiece, JoinsCellsBySidesAlone) {
  const Grid<int> zones = ZonesOf({"aba#a",  //
                                   "aaab#",  //
                                   "##bba"});
  const Grid<uint8_t> kept = InLargestPiece(zones, 2);
  EXPECT_THAT(RowsOf(kept.shape(), [&](int cell) { return kept[cell] != 0 ? 'x' : '.'; }),
              ElementsAre("x.x..",  //
                          "xxxx.",  //
                          "..xx."));
}

TEST(OpenCells, CloseDiagonalGaps) {
  Sketch sketch({"aGb#c"});
  const Grid<int> zones = ZonesOf({"aacccc",  //
                                   "aaaccc",  //
                                   "aaaacc"});
  sketch.land.plan.shape = zones.shape();
  EXPECT_THAT(TextOf(OpenCells(Regions(sketch.land.plan, zones, Grid<uint8_t>(zones.shape())))),
              ElementsAre("aa##cc",  //
                          "aaa##c",  //
                          "aaaa#c"));
}

}  // namespace
}  // namespace mapwright::strategy
