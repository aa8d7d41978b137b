#include "stages/homm3/world/bans.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace mapwright::homm3 {
namespace {

using ::testing::ElementsAre;
using ::testing::HasSubstr;

const Template& Shape(int object_class, int subclass = 0) {
  return *FindTemplate(object_class, subclass, Terrain::kGrass);
}

std::string BanError(const std::string& name) {
  return std::string(ParseBans({name}).status().message());
}

std::string HeroError(const std::vector<std::string>& names) {
  return std::string(ParseStartingHeroes(names, *ParseBans({"solmyr"})).status().message());
}

TEST(Names, EachLeadsBackToItsNumber) {
  for (const Named kind : kAllNamed) {
    for (const NamedThing& thing : AllNamed(kind)) {
      EXPECT_EQ(FindNamed(kind, FlagName(NameOfId(kind, thing.id))), thing.id) << thing.name;
    }
  }
  EXPECT_EQ(FindNamed(Named::kSpell, "protectAir"), 30);
  EXPECT_EQ(FindNamed(Named::kArtifact, "TITAN'S GLADIUS"), 12);
  EXPECT_EQ(NameOfId(Named::kArtifact, 141), "");
}

TEST(Bans, TakeEveryKindByName) {
  const Bans bans =
      *ParseBans({"angel-wings", "Town Portal", "prisons", "necromancy", "gem", "dragon-fly-hive"});
  EXPECT_TRUE(bans.Has(Named::kArtifact, 72));
  EXPECT_TRUE(bans.Has(Shape(object_class::kArtifact, 72)));
  EXPECT_FALSE(bans.Has(Shape(object_class::kArtifact, 73)));
  EXPECT_TRUE(bans.Has(Named::kSpell, 9));
  EXPECT_TRUE(bans.Has(Named::kSkill, 12));
  EXPECT_TRUE(bans.Has(Named::kHero, 27));
  EXPECT_TRUE(bans.Has(Shape(object_class::kPrison)));
  EXPECT_TRUE(bans.Has(Shape(16, 6)));
  EXPECT_FALSE(bans.Has(Shape(16, 5))) << "another bank";
}

TEST(Bans, APrefixPicksOneOfTwoWithAName) {
  const Template& scholar = Shape(81);
  EXPECT_TRUE(ParseBans({"scholar"})->Has(scholar));
  EXPECT_TRUE(ParseBans({"scholar"})->Has(Named::kSkill, 18));
  EXPECT_FALSE(ParseBans({"skill:scholar"})->Has(scholar));
  EXPECT_FALSE(ParseBans({"object:scholar"})->Has(Named::kSkill, 18));
}

TEST(Bans, RefuseWithTheNearestName) {
  EXPECT_THAT(BanError("town-portl"), HasSubstr("did you mean town-portal?"));
  EXPECT_THAT(BanError("utopia"), HasSubstr("did you mean dragon-utopia?"));
  EXPECT_THAT(BanError("zzzzzzzz"), HasSubstr("use English names"));
  EXPECT_THAT(BanError("gold-mine"), HasSubstr("cannot be banned"));
  EXPECT_THAT(BanError(""), HasSubstr("names no spell"));
}

TEST(StartingHeroes, AreForHireAndDistinct) {
  EXPECT_THAT(*ParseStartingHeroes({"Crag Hack", "random", "", "orrin"}, {}),
              ElementsAre(102, -1, -1, 0));
  EXPECT_THAT(HeroError({"crag-hak"}), HasSubstr("did you mean crag-hack?"));
  EXPECT_THAT(HeroError({"gelu"}), HasSubstr("campaigns"));
  EXPECT_THAT(HeroError({"solmyr"}), HasSubstr("--ban"));
  EXPECT_THAT(HeroError({"orrin", "Orrin"}), HasSubstr("twice"));
}

}  // namespace
}  // namespace mapwright::homm3
