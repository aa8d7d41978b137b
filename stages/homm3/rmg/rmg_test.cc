#include "stages/homm3/rmg/rmg.h"

#include <absl/strings/str_replace.h>
#include <gtest/gtest.h>

#include "stages/homm3/rmg/sample_pack.h"
#include "stages/homm3/rmg/tiers.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr std::string_view kLooseJson = R"(// A comment.
{ Duo: { minSize: 'S', maxSize: "72x72x2", players: "2,4-5", bannedSpells: ["core:townPortal"],
  zones: {
    "1": { owner: 1, size: 10, treasureLikeZone: 2, bannedTowns: ["tower"] }
    "2": { type: "cpuStart", treasureLikeZone: 3, playerTowns: { towns: 2 }, monsters: "medium" },
    "3": { type: "treasure", treasure: [{ max: 900, density: 4 }, { max: 99, density: 9 },],
           allowedTowns: ["hota.cove:cove", "castle"], terrainTypes: ["subterra"],
           customObjects: { bannedCategories: ["seerHut"], requiredObjects: { prison: 2 },
             bannedObjects: ["core:object.creatureBank.impCache"],
             commonObjects: [{ type: "dragonUtopia", rmg: { value: 9000, zoneLimit: 2 } }] } },
  },
  connections: [{ a: "1", b: 3, guard: 4000, road: "true" }, { a: "2", b: "3", type: "wide" }],
}})";

Template Only(std::string_view bytes) {
  const absl::StatusOr<std::vector<Template>> templates = ReadTemplates(bytes);
  EXPECT_EQ(templates.status().message(), "");
  return templates.value().at(0);
}

std::string ErrorOf(std::string_view bytes) {
  return std::string(ReadTemplates(bytes).status().message());
}

TEST(Vcmi, ForgivesWhatVcmiForgives) {
  const Template duo = Only(kLooseJson);
  EXPECT_EQ(duo.least_cells, 36 * 36);
  EXPECT_EQ(duo.most_cells, 72 * 72 * 2);
  EXPECT_EQ(duo.limits.players, Counts("110100"));
  EXPECT_EQ(duo.bans.at(0).name, "townPortal");
  EXPECT_EQ(duo.zones.at(0).kind, ZoneKind::kHumanStart);
  EXPECT_EQ(duo.zones[0].factions, Factions("111111011"));
  EXPECT_EQ(duo.zones[0].stock.ShortDebugString(), "bands { high: 900 density: 4 }");
  EXPECT_EQ(duo.zones.at(1).own.castles, 1);
  EXPECT_EQ(duo.zones[1].own.villages, 1);
  EXPECT_EQ(duo.zones.at(2).terrains, Terrains("01000000"));
  EXPECT_EQ(duo.left_out, std::set<std::string>{"cove"});
  EXPECT_EQ(duo.links.at(0).road, v1::Graph::Edge::ROAD_ALWAYS);
  EXPECT_EQ(duo.links.at(1).kind, LinkKind::kWide);
}

TEST(Vcmi, ReadsObjectRules) {
  v1::ZoneStock stock = Only(kLooseJson).zones.at(2).stock;
  stock.clear_bands();
  EXPECT_EQ(stock.ShortDebugString(),
            "objects { object_class: 83 banned: true } "
            "objects { object_class: 16 subclass: 3 banned: true } "
            "objects { object_class: 25 value: 9000 zone_limit: 2 } "
            "objects { object_class: 62 required: 2 }");
}

TEST(Pack, ReadsTheColumnsThatItsWidthsGive) {
  const Template glass = Only(SamplePack());
  EXPECT_EQ(glass.name, "Looking Glass");
  EXPECT_EQ(glass.description, "Two lines,\nwith \"quotes\"");
  EXPECT_TRUE(glass.mirror);
  EXPECT_EQ(glass.playable, Factions("111101111"));
  EXPECT_EQ(glass.bans.size(), 4);
  EXPECT_EQ(glass.left_out, (std::set<std::string>{"Cove", "HotA's objects", "highlands"}));
  EXPECT_EQ(glass.objects.at(1).ShortDebugString(),
            "object_class: 25 subclass: 0 frequency: 200 zone_limit: -1");
  EXPECT_EQ(glass.zones.at(1).stock.ShortDebugString(),
            "bands { low: 9000 high: 15000 density: 6 } monsters: MONSTERS_STRONG "
            "guard_factions: \"tower\" guard_factions: \"neutral\" "
            "objects { object_class: 17 level: 7 banned: true } "
            "objects { object_class: 6 reward: REWARD_EXPERIENCE amount: 5000 value: 4000 "
            "map_limit: 9 zone_limit: 2 }");
  EXPECT_EQ(glass.links.at(1).to, kTwin);
  EXPECT_EQ(glass.links[1].kind, LinkKind::kPortal);
  EXPECT_FALSE(glass.links[1].border_guard);
}

TEST(Table, ReadsAsEditorsAndSpreadsheetsSaveIt) {
  const std::string clean = WriteTable(Only(kLooseJson));
  std::string wide = "\xFF\xFE";
  for (const char letter : clean) wide += {letter, '\0'};
  for (const std::string& saved :
       {clean, wide, "\xEF\xBB\xBF" + clean, "My templates\n\n" + clean + "\t\t\n\n",
        absl::StrReplaceAll(clean, {{"\r\n", "\n"}}), absl::StrReplaceAll(clean, {{"\t", ";"}}),
        absl::StrReplaceAll(clean, {{"\t", ","}, {"Duo", "\"Duo\""}}),
        absl::StrReplaceAll(clean, {{"\t4000", "\t4,000"}}),
        absl::StrReplaceAll(clean, {{"\tx\t", "\tX\t"}, {"\t4000", "\t4000.0"}})}) {
    EXPECT_EQ(WriteTable(Only(saved)), clean);
  }
}

TEST(Table, DecodesEightBitNames) {
  const std::string clean = WriteTable(Only(kLooseJson));
  EXPECT_EQ(Only(absl::StrReplaceAll(clean, {{"Duo", "\xC4\xF3\xFD\xEB\xFC 2"}})).name, "Дуэль 2");
  EXPECT_EQ(Only(absl::StrReplaceAll(clean, {{"Duo", "Ar\xE8ne"}})).name, "Arène");
}

TEST(Errors, GiveTheLineAndColumn) {
  EXPECT_EQ(ErrorOf("{\n  \"a\": {\"zones\" {}}}"),
            "line 2, column 17: expected a colon after the key");
  EXPECT_EQ(ErrorOf("{\"a\": {\n \"zones\": {"),
            "line 2, column 11: the file ends before this bracket is closed");
  EXPECT_EQ(ErrorOf(R"({"a": {"zones": {"home": {}}}})"),
            "line 1, column 26: a zone's id must be a whole number, such as \"1\"");
  EXPECT_EQ(ErrorOf("a\tb\nc\t\"d\te\n"),
            "line 2, column 2: the quote that starts this cell is never closed");
  EXPECT_EQ(ErrorOf(absl::StrReplaceAll(std::string(SamplePack()), {{"11\t10\t4", "11\tten\t4"}}))
                .substr(0, 18),
            "line 4, column 2: ");
  EXPECT_EQ(ErrorOf(R"({"Dragon": {}})"), "the file holds no template with a zone");
}

TEST(Writers, KeepANameAsText) {
  Template source = Only(kLooseJson);
  source.name = "=\"a\\\tb";
  EXPECT_EQ(Only(WriteVcmi(source)).name, "=\"a\\ b");
  EXPECT_EQ(Only(WriteTable(source)).name, "'a\\ b");
}

TEST(Tiers, ReadBackAsTheirLevels) {
  for (int level = 1; level <= 9; ++level) {
    EXPECT_EQ(LevelOfValue(ValueOfLevel(level)), level);
    for (const double wealth : {0.6, 1.0, 1.5})
      EXPECT_EQ(LevelOfStock(StockOfLevel(level, wealth)), level);
  }
}

}  // namespace
}  // namespace mapwright::homm3::rmg
