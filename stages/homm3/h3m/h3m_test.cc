#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "stages/core/random.h"
#include "stages/homm3/h3m/gzip.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/h3m/output.h"
#include "stages/homm3/h3m/reader.h"
#include "stages/homm3/h3m/writer.h"

namespace mapwright::homm3 {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;

template <typename T>
std::string ErrorOf(const absl::StatusOr<T>& result) {
  return std::string(result.status().message());
}

World Small() {
  World world;
  world.name = "Small";
  world.tiles = Grid<Tile>({8, 8, 2}, {.terrain = Terrain::kSnow, .sprite = 50});
  world.players = {{.colour = 0, .team = 3, .faction = 2, .main_town = Point{3, 4}},
                   {.colour = 2, .team = 7, .human = false},
                   {.colour = 5, .team = 3, .faction = 8}};
  world.objects = {{.shape = FindTemplate("AVCtowx0.def"), .at = {5, 4}, .owner = 0},
                   {.shape = FindTemplate("AvWPike.def"), .at = {1, 6, 1}, .amount = 300}};
  return world;
}

// A map of one tile in an older format, with a garrison, a monster and a timed event.
std::string OldMap(int ab) {
  h3m::Output out;
  out.Number(4, ab != 0 ? 0x15 : 0x0E);
  out.Byte(1);
  out.Number(4, 1);
  out.Byte(0);
  out.Text("\xc7\xe0\xec\xee\xea");
  out.Text("");
  out.Zeros(1 + ab);
  for (int colour = 0; colour < kColourCount; ++colour) {
    out.Zeros(7 + ab);
    out.Byte(-1);
    out.Zeros(5 * ab);
  }
  out.Number(2, -1);
  out.Zeros(1 + 16 + 8 * ab + 31 + 17 * ab + 4 + 7);
  out.Number(4, 2);
  for (const int object_class : {33, 54}) {
    out.Text("old.def");
    out.Zeros(12 + 4);
    out.Number(4, object_class);
    out.Zeros(4 + 2 + 16);
  }
  out.Number(4, 2);
  out.Zeros(12);
  out.Number(4, 4);
  out.Number(1 + ab, 9);
  out.Number(2, 25);
  out.Zeros(6 * (3 + ab) + ab + 8 + 3);
  out.Number(4, 1);
  out.Zeros(5 + 4 * ab);
  out.Number(2, 77);
  out.Zeros(6);
  out.Number(4, 1);
  out.Text("Harvest");
  out.Text("Gold for all");
  out.Zeros(50 + 124);
  return out.bytes();
}

TEST(H3m, KeepsPlayersTeamsAndObjects) {
  const World world = ReadH3m(WriteH3m(Small()).value()).value();
  EXPECT_EQ(world.source->format, "SoD");
  EXPECT_EQ(world.shape(), (Shape{8, 8, 2}));
  EXPECT_EQ(world.tiles[100].sprite, 50);
  ASSERT_EQ(world.players.size(), 3);
  EXPECT_EQ(world.players[0].main_town, (Point{3, 4}));
  EXPECT_EQ(world.players[1].colour, 2);
  EXPECT_FALSE(world.players[1].human);
  EXPECT_EQ(world.players[1].faction, kRandomFaction);
  EXPECT_EQ(world.players[2].faction, 8);
  EXPECT_EQ(world.players[0].team, world.players[2].team);
  EXPECT_NE(world.players[0].team, world.players[1].team);
  ASSERT_EQ(world.objects.size(), 2);
  EXPECT_EQ(world.objects[0].owner, 0);
  EXPECT_EQ(world.objects[1].amount, 300);
  EXPECT_EQ(world.objects[1].at, (Point{1, 6, 1}));
}

TEST(H3m, KeepsEachVictory) {
  for (const Victory& victory : {Victory{Victory::kCaptureTown, Point{3, 4}},
                                 Victory{Victory::kDefeatMonster, Point{1, 6, 1}},
                                 Victory{Victory::kBuildGrail}, Victory{Victory::kDefeatAll}}) {
    World world = Small();
    world.victory = victory;
    const Victory read = ReadH3m(WriteH3m(world).value())->victory;
    EXPECT_EQ(read.goal, victory.goal);
    EXPECT_EQ(read.at, victory.at);
  }
  World world = Small();
  world.victory = {Victory::kAcquireArtifact, Point{0, 0}, 36};
  EXPECT_EQ(ReadH3m(WriteH3m(world).value())->victory.artifact, 36);
}

TEST(H3m, WritesABodyForEveryTemplate) {
  World world = Small();
  world.objects.clear();
  for (const Template& shape : AllTemplates()) world.objects.push_back({&shape, {7, 7}});
  const World read = ReadH3m(WriteH3m(world).value()).value();
  EXPECT_EQ(read.source->tail, std::string(124, '\0'));
  ASSERT_EQ(read.objects.size(), world.objects.size());
  for (const Object& object : read.objects) {
    EXPECT_EQ(object.shape->blocked, FindTemplate(object.shape->def)->blocked);
  }
}

TEST(H3m, GivesEachPrisonAHeroOfItsOwn) {
  World world = Small();
  world.objects.assign(48, {.shape = FindTemplate("AVXprsn0.def"), .at = {2, 2}, .content = 4});
  const World read = ReadH3m(WriteH3m(world).value()).value();
  std::set<int> heroes;
  for (const Object& prison : read.objects) heroes.insert(prison.content);
  EXPECT_EQ(heroes.size(), 48);
  world.objects.push_back(world.objects.back());
  EXPECT_THAT(ErrorOf(WriteH3m(world)), HasSubstr("49 prisons"));
}

TEST(H3m, ReadsTheOlderFormats) {
  for (const int ab : {0, 1}) {
    const World world = ReadH3m(OldMap(ab)).value();
    EXPECT_EQ(world.source->format, ab != 0 ? "AB" : "RoE");
    EXPECT_EQ(world.name, "Замок");
    EXPECT_EQ(world.objects.at(0).owner, 4);
    EXPECT_TRUE(world.objects.at(0).has_guards);
    EXPECT_EQ(world.objects.at(1).amount, 77);
    EXPECT_EQ(world.source->tail.size(), 124);
  }
}

TEST(H3m, WritesTheOlderFormatsBackWhole) {
  for (const int ab : {0, 1}) {
    World world = *ReadH3m(OldMap(ab));
    EXPECT_EQ(*WriteUnpacked(world), OldMap(ab));
    world.name = "Keep";
    world.tiles[0].terrain = Terrain::kLava;
    const std::string changed = *WriteUnpacked(world);
    EXPECT_EQ(ReadH3m(changed)->name, "Keep");
    EXPECT_EQ(ReadH3m(changed)->tiles[0].terrain, Terrain::kLava);
    EXPECT_THAT(changed, HasSubstr("Gold for all"));
  }
}

TEST(H3m, ReadsAllThatItWrites) {
  World world = Small();
  const auto add = [&](int object_class, Object object) {
    object.shape = FindTemplate(object_class, 0, Terrain::kSnow);
    object.at = {7, 7};
    world.objects.push_back(object);
  };
  add(object_class::kPandorasBox, {.gift = {.gold = 5000, .spells = {15, 16}}});
  add(object_class::kPandorasBox, {.gift = {.creature = 12, .heads = 3}});
  add(object_class::kSeersHut, {.amount = 10000, .content = 46});
  add(object_class::kSeersHut, {.content = 47, .gift = {.gold = 10000}});
  add(object_class::kSeersHut, {.content = 48, .gift = {.creature = 4, .heads = 20}});
  add(object_class::kScroll, {.content = 9});
  add(113, {.content = 7});
  world.objects[0].fort = false;
  world.difficulty = Difficulty::kExpert;
  world.players[0].hero = 102;
  const std::string file = *WriteUnpacked(world);
  World read = *ReadH3m(file);
  EXPECT_EQ(read.difficulty, Difficulty::kExpert);
  EXPECT_EQ(read.players[0].hero, 102);
  const auto templates = std::exchange(read.source, nullptr);  // So that no byte is copied.
  EXPECT_EQ(*WriteUnpacked(read), file);
}

TEST(H3m, TheHeaderListsWhatMustNotTurnUp) {
  World world = Small();
  world.bans = *ParseBans({"angel-wings", "town-portal", "necromancy", "solmyr"});
  world.players[0].hero = 46;
  world.objects.push_back({.shape = FindTemplate("AVXprsn0.def"), .at = {2, 2}, .content = 45});
  world.objects.push_back({.shape = FindTemplate(object_class::kSeersHut, 0, Terrain::kSnow),
                           .at = {7, 7},
                           .content = 50});
  const Bans bans = ReadH3m(*WriteH3m(world))->bans;
  EXPECT_TRUE(bans.Has(Named::kArtifact, 72));
  EXPECT_TRUE(bans.Has(Named::kArtifact, 50)) << "the seer's";
  EXPECT_FALSE(bans.Has(Named::kArtifact, 51));
  EXPECT_TRUE(bans.Has(Named::kSpell, 9));
  EXPECT_TRUE(bans.Has(Named::kSkill, 12));
  EXPECT_TRUE(bans.Has(Named::kHero, 45));
  EXPECT_FALSE(bans.Has(Named::kHero, 46)) << "who starts";
  EXPECT_TRUE(bans.Has(Named::kHero, 47)) << "the prisoner in Solmyr's place";

  for (int hero = 0; hero < 140; ++hero) world.bans.Add(Named::kHero, hero);
  EXPECT_THAT(ErrorOf(WriteH3m(world)), HasSubstr("ban fewer heroes"));
}

TEST(H3m, GzipNamesOneSystemEverywhere) { EXPECT_EQ(Gzip("map")[9], 3); }

TEST(MapText, NumbersAName) { EXPECT_EQ(*MapNameInAscii("Round {n}", 12), "Round 12"); }

TEST(H3m, NamesOtherEditions) {
  const std::string hota("\x20\0\0\0more", 8);
  EXPECT_TRUE(LooksLikeH3m(hota));
  EXPECT_FALSE(LooksLikeH3m("#####\n"));
  EXPECT_THAT(ErrorOf(ReadH3m(Gzip(hota))),
              AllOf(HasSubstr("Horn of the Abyss"), HasSubstr("offset 0")));
  EXPECT_THAT(ErrorOf(ReadH3m(std::string("\x33\0\0\0", 4))), HasSubstr("WoG"));
  EXPECT_THAT(ErrorOf(ReadH3m(Gzip("a letter"))), HasSubstr("not a Heroes III map"));
}

TEST(H3m, NamesTheLimitOnItsInflatedSize) {
  constexpr size_t kLimit = size_t{64} << 20;
  EXPECT_EQ(Gunzip(Gzip(std::string(kLimit, 0))).value().size(), kLimit);
  EXPECT_THAT(ErrorOf(Gunzip(Gzip(std::string(kLimit + 1, 0)))), HasSubstr("limit of 64 MiB"));
}

TEST(H3m, NamesATruncatedFileWithTheOffset) {
  const std::string packed = WriteH3m(Small()).value();
  const std::string plain = Gunzip(packed).value();
  const auto named = AllOf(HasSubstr("truncated"), HasSubstr("offset"));
  for (size_t size = 2; size < packed.size(); ++size) {
    ASSERT_THAT(ErrorOf(ReadH3m(packed.substr(0, size))), named);
  }
  for (size_t size = 0; size < plain.size() - 124; ++size) {
    ASSERT_THAT(ErrorOf(ReadH3m(plain.substr(0, size))), named);
  }
}

TEST(H3m, NamesADamagedFileWithTheOffset) {
  std::string packed = WriteH3m(Small()).value();
  std::string plain = Gunzip(packed).value();
  packed[packed.size() - 6] ^= 1;
  EXPECT_THAT(ErrorOf(ReadH3m(packed)), AllOf(HasSubstr("damaged"), HasSubstr("offset")));
  plain[6] = 2;
  EXPECT_EQ(ErrorOf(ReadH3m(plain)),
            "the map is damaged at offset 5: the header has the impossible map size 520");
}

TEST(H3m, ReadsOrRefusesWhateverIsChanged) {
  const std::string plain = Gunzip(WriteH3m(Small()).value()).value();
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    std::string changed = plain;
    changed[random.Below(Count(plain))] = static_cast<char>(random.Below(256));
    const absl::StatusOr<World> world = ReadH3m(changed);
    if (!world.ok()) {
      ASSERT_THAT(ErrorOf(world), HasSubstr("offset"));
    }
  }
}

TEST(MapText, SpellsNamesInAscii) {
  EXPECT_EQ(*MapNameInAscii(" Żółta Łąka "), "Zolta Laka");
  EXPECT_EQ(*MapNameInAscii("Щит и Меч"), "Shchit i Mech");
  EXPECT_EQ(*MapNameInAscii("Große “Ödnis” – Ελλάδα"), "Grosse \"Odnis\" - Ellada");
  EXPECT_EQ(*MapNameInAscii("Cafe\u0301 Объект"), "Cafe Obekt");
}

TEST(MapText, RefusesWhatItCannotSpell) {
  EXPECT_THAT(ErrorOf(MapNameInAscii("The 龍")),
              AllOf(HasSubstr("character 5"), HasSubstr("U+9F8D")));
  EXPECT_THAT(ErrorOf(MapNameInAscii("two\nlines")), HasSubstr("U+000A"));
  EXPECT_THAT(ErrorOf(MapNameInAscii("{Gold}")), HasSubstr("U+007B"));
  EXPECT_THAT(ErrorOf(MapNameInAscii("Caf\xe9")), HasSubstr("not UTF-8"));
  EXPECT_THAT(ErrorOf(MapNameInAscii("ЩЩЩЩЩЩЩЩ")), HasSubstr("32 characters"));
  EXPECT_THAT(ErrorOf(MapNameInAscii(" ъ ")), HasSubstr("empty"));
}

TEST(MapText, DecodesWesternTextToo) { EXPECT_EQ(DecodeMapText("For\xeat\x1b"), "Forêt "); }

}  // namespace
}  // namespace mapwright::homm3
