// The parts of the genetic program, on tiles small enough to follow by hand.
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "stages/dungeon/rooms/builtin_tiles.h"
#include "stages/dungeon/rooms/fitness.h"
#include "stages/dungeon/rooms/founders.h"
#include "stages/dungeon/rooms/genome.h"

namespace mapwright::dungeon {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

// A square's doors are 0 north, 1 west, 2 east and 3 south.
constexpr std::string_view kTiles =
    "tile start start\n#+#\n+.+\n#+#\n"
    "tile square room\n#+#\n+.+\n#+#\n"
    "tile cross hallway\n#+#\n+.+\n#+#\n"
    "tile gate event\n#+#\n+.+\n#+#\n"
    "tile wide room\n#####\n#####\n.....\n##+##\n";
enum : int16_t { kStart, kSquare, kCross, kGate, kWide, kNull = Gene::kNull };

std::string Error(const std::string& tile) {
  return std::string(ParseTileSet("tile a start\n+.\n\n" + tile).status().message());
}

TEST(TileSet, RefusesWhatCannotWorkWithNameAndLine) {
  EXPECT_THAT(Error("tile box room\n###\n#.#\n###"),
              StartsWith("tile box, line 4: it has no doors"));
  EXPECT_THAT(Error("tile box room\n+...\n#.+.\n#..."),
              StartsWith("tile box, line 6, column 3: this door is inside the room"));
  EXPECT_THAT(Error("tile ring room\n.....\n.#+#.\n.###.\n.###.\n....."),
              HasSubstr("line 6, column 3: this door is inside"));
  EXPECT_THAT(Error("tile box room\n+#.+"), HasSubstr("column 1: this door touches no floor"));
  EXPECT_THAT(Error("tile box room\n+.#.+"), HasSubstr("column 4: this floor is cut off"));
  EXPECT_THAT(Error("tile box room\n+.?"), HasSubstr("line 5, column 3: '?' is not"));
  EXPECT_THAT(Error("tile box room count\n+."), HasSubstr("[count N]"));
  EXPECT_THAT(Error("tile box hallway count 2\n+.+"), HasSubstr("only a room or an event"));
  EXPECT_THAT(Error("tile box room\n+.!"), HasSubstr("a dungeon has one boss"));
  EXPECT_THAT(Error("tile box room count 1\n+.E"), HasSubstr("one entrance"));
  EXPECT_THAT(Error("tile box cave\n+."), HasSubstr("tile box, line 4: its kind must be"));
  EXPECT_THAT(Error("tile box hallway\n+."), HasSubstr("leads nowhere"));
  EXPECT_THAT(Error("tile A room\n+."), HasSubstr("another tile has this name"));
  EXPECT_THAT(Error("tile box room\n"), HasSubstr("tile box, line 4: it has no floor"));
  EXPECT_THAT(Error("+."), StartsWith("line 4 of the tile set: expected a heading"));
  EXPECT_THAT(Error(""), HasSubstr("no room tile"));
  EXPECT_THAT(std::string(ParseTileSet("\ntile box room\n+.").status().message()),
              AllOf(HasSubstr("no start tile"), HasSubstr("box on line 2")));
}

TEST(TileSet, TheBuiltInRoomsHaveManyShapes) {
  const TileSet set = ParseTileSet(BuiltinTiles()).value();
  std::set<std::vector<uint64_t>> shapes;
  for (const Blueprint& tile : set.tiles) shapes.insert(tile.poses[0].floor);
  EXPECT_GE(shapes.size(), 25);
}

class SearchTest : public testing::Test {
 protected:
  // Adds a last child to a gene, and returns its index.
  int Add(int parent, int16_t tile) {
    int* link = &genome_[parent].first_child;
    while (*link >= 0) link = &genome_[*link].next_sibling;
    *link = Count(genome_);
    genome_.push_back({.tile = tile});
    return Count(genome_) - 1;
  }
  // The middles of the placed pieces, in cells from the start.
  std::vector<Point> Translate() {
    breeder_.Translate(genome_, assembly_);
    std::vector<Point> middles;
    for (const Assembly::Piece& piece : assembly_.pieces()) {
      middles.push_back(assembly_.CentreOf(piece) - assembly_.CentreOf(assembly_.pieces()[0]));
    }
    return middles;
  }
  std::vector<int> Tiles() const {
    std::vector<int> tiles;
    for (int i = 1; i < Count(genome_); ++i) tiles.push_back(genome_[i].tile);
    return tiles;
  }
  double Fitness(const Weights& weights) {
    Translate();
    return Judge(brief_, weights, Count(set_.tiles)).Weigh(assembly_).fitness;
  }
  // Rooms north and west of the start, and one in the corner between them.
  void AddRing(int16_t west) {
    const int north = Add(0, kSquare);
    Add(0, west);
    Add(north, kNull);
    Add(north, kSquare);
  }

  TileSet set_ = ParseTileSet(kTiles).value();
  Brief brief_ = {.frozen = {{kStart}}};
  Assembly assembly_{set_, brief_};
  Breeder breeder_{set_, brief_};
  Genome genome_{Gene()};
  Random random_{1};
};

TEST_F(SearchTest, NullUsesUpADoorAndLosesItsChildren) {
  Add(Add(0, kNull), kSquare);
  Add(0, kSquare);
  EXPECT_THAT(Translate(), ElementsAre(Point{0, 0}, Point{-2, 0}));
  EXPECT_THAT(Tiles(), ElementsAre(kNull, kSquare));
}

TEST_F(SearchTest, ATileTurnsToMeetItsDoor) {
  Add(0, kNull);
  Add(0, kWide);
  Translate();
  EXPECT_EQ(assembly_.PoseOf(assembly_.pieces()[1]).drawing.shape(), (Shape{3, 7}));
}

TEST_F(SearchTest, ACollisionIsPrunedAndTheNextChildTakesItsDoor) {
  Add(0, kWide);
  Add(Add(0, kWide), kSquare);
  Add(0, kSquare);
  EXPECT_THAT(Translate(), ElementsAre(Point{0, 0}, Point{0, -2}, Point{-2, 0}));
  EXPECT_THAT(Tiles(), ElementsAre(kWide, kSquare));
}

TEST_F(SearchTest, DoorsThatMeetByChanceFormALoop) {
  AddRing(kSquare);
  ASSERT_EQ(Translate().back(), (Point{-2, -2}));
  for (const Assembly::Piece& piece : assembly_.pieces()) EXPECT_EQ(piece.links, 2);
}

TEST_F(SearchTest, RegionsDoNotMeetByChance) {
  brief_.layout = Layout::kRegions;
  AddRing(kGate);
  ASSERT_EQ(Translate().back(), (Point{-2, -2}));
  EXPECT_EQ(assembly_.pieces().back().links, 1);
}

TEST_F(SearchTest, TheDistanceLimitCountsFromEventRoomsToo) {
  int last = 0;
  for (const int16_t tile : {kSquare, kSquare, kSquare, kGate}) {
    if (last > 0) Add(last, kNull), Add(last, kNull);
    last = Add(last, tile);
  }
  const Genome line = genome_;
  brief_.max_distance = 4;
  EXPECT_EQ(Translate().size(), 3);
  genome_ = line;
  brief_.layout = Layout::kSpread;
  EXPECT_EQ(Translate().size(), 5);
}

TEST_F(SearchTest, CrossoverSwapsASubtree) {
  Add(Add(0, kCross), kWide);
  const Genome donor = std::exchange(genome_, {Gene()});
  Add(Add(0, kSquare), kGate);
  Add(0, kSquare);
  breeder_.Cross(Genome(genome_), 1, donor, 1, genome_);
  EXPECT_THAT(Tiles(), ElementsAre(kCross, kSquare, kWide));
}

TEST_F(SearchTest, TrimTurnsALeafToNullAndThenDeletesIt) {
  Add(0, kSquare);
  breeder_.Trim(genome_, random_);
  EXPECT_THAT(Tiles(), ElementsAre(kNull));
  breeder_.Trim(genome_, random_);
  Translate();
  EXPECT_THAT(Tiles(), ElementsAre());
}

TEST_F(SearchTest, GrowAddsTwelveGenesAndChangeAltersAtMostTwo) {
  Translate();
  breeder_.Grow(genome_, random_);
  const std::vector<int> grown = Tiles();
  ASSERT_EQ(grown.size(), 12);
  int most = 0;
  for (int i = 0; i < 20; ++i) {
    const std::vector<int> before = Tiles();
    breeder_.Change(genome_, random_);
    int changed = 0;
    for (int gene = 0; gene < 12; ++gene) changed += Tiles()[gene] != before[gene] ? 1 : 0;
    most = std::max(most, changed);
  }
  EXPECT_EQ(most, 2);
}

TEST_F(SearchTest, AHallwayEarnsByTheRoomsThatItJoins) {
  const int hallway = Add(0, kCross);
  EXPECT_EQ(Fitness({.hallway = 1}), 0);
  EXPECT_EQ(Fitness({.hallway_cost = 1}), -1);
  Add(hallway, kSquare);
  const double two = Fitness({.hallway = 1});
  Add(hallway, kSquare);
  EXPECT_GT(two, 0);
  EXPECT_GT(Fitness({.hallway = 1}), two);
}

TEST_F(SearchTest, AClusteredRoomAdjoinsAHallwayAndARoom) {
  AddRing(kCross);
  EXPECT_EQ(Fitness({.cluster = 1}), 1);
  EXPECT_EQ(Fitness({.variety = 1}), 2.5);
}

TEST_F(SearchTest, EventRoomsEarnOnlyFarAwayAndNeverInExcess) {
  Add(0, kGate);
  EXPECT_LT(Fitness({.event = 7}), -1e100);
  brief_.events = 1;
  EXPECT_EQ(Fitness({.event = 7}), 7);
  brief_.event_distance = 3;
  EXPECT_EQ(Fitness({.event = 7}), 0);
}

TEST(Search, APrunedGenomeTranslatesToTheSameAssembly) {
  const TileSet set = ParseTileSet(BuiltinTiles()).value();
  Random random(2);
  for (const Layout layout : {Layout::kCompact, Layout::kSpread, Layout::kRegions}) {
    const Brief brief = {layout, 25, kNoLimit, 2, 45, 0, {{0}}};
    Assembly assembly(set, brief);
    Breeder breeder(set, brief);
    const auto outline = [&] {
      std::vector<std::array<int, 4>> pieces;
      for (const Assembly::Piece& p : assembly.pieces())
        pieces.push_back({p.joint.tile, p.x, p.y, p.links});
      return pieces;
    };
    const Genome mother = breeder.GenomeOf(GrowFounder(set, brief, assembly, random));
    const Genome father = breeder.GenomeOf(GrowFounder(set, brief, assembly, random));
    for (int i = 0; i < 200; ++i) {
      Genome daughter;
      Genome son;
      breeder.Breed(mother, father, daughter, son, random);
      breeder.Translate(son, assembly);
      const auto first = outline();
      ASSERT_LE(assembly.Reach(), 45);
      breeder.Translate(son, assembly);
      ASSERT_EQ(outline(), first);
    }
  }
}

}  // namespace
}  // namespace mapwright::dungeon
