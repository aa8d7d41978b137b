#include "stages/core/stream.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/core/views.h"

namespace mapwright {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// Its strings hold everything that could mislead a reader that looks for the end of a block.
v1::Map AwkwardMap() {
  v1::Map map;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(
      R"pb(recipe {
             format_version: 1
             seed: 18446744073709551615
             steps { stage: "lml" seed: 0 }
           }
           scores { name: "lml.score" value: 0.1 }
           scores { name: "lml.nothing" }
           extensions { type_url: "example.org/their.Layer" value: "\377\000}" }
           mlml {
             graph {
               nodes { name: "}\"'#{\\" x: 0 }
               nodes { name: "Zażółć\n" }
             }
           })pb",
      &map));
  return map;
}

std::string StreamOf(const v1::Map& map) { return FrameMap(map.SerializeAsString()) + FrameEnd(1); }

// The encoding of each map, or else the error's message.
std::vector<std::string> Read(const std::string& bytes) {
  StreamReader reader(bytes, "in");
  const absl::StatusOr<std::vector<v1::Map>> maps = ReadAllMaps(reader);
  if (!maps.ok()) return {std::string(maps.status().message())};
  std::vector<std::string> encodings;
  for (const v1::Map& map : *maps) encodings.push_back(map.SerializeAsString());
  return encodings;
}

TEST(Stream, IsAStreamMessageAndJoinsWithCat) {
  const std::string bytes = StreamOf(AwkwardMap()) + StreamOf(v1::Map());
  v1::Stream stream;
  ASSERT_TRUE(stream.ParseFromString(bytes));
  EXPECT_EQ(stream.maps_size(), 2);
  EXPECT_EQ(stream.ends_size(), 2);
  EXPECT_THAT(Read(bytes), ElementsAre(AwkwardMap().SerializeAsString(), ""));
}

TEST(Stream, EveryPrefixIsCutShort) {
  const std::string bytes = StreamOf(AwkwardMap());
  for (size_t size = 1; size < bytes.size(); ++size) {
    EXPECT_THAT(Read(bytes.substr(0, size)),
                ElementsAre(HasSubstr(Cat("cut short at byte ", size))));
  }
}

TEST(Stream, AWholeOneDoesNotHideACutOneBeforeIt) {
  const std::string map = FrameMap("");
  EXPECT_THAT(Read(map + map + StreamOf(v1::Map())), ElementsAre(HasSubstr("no End counts 2")));
  // A protobuf library that rewrites joined streams puts all their Ends last, and may drop maps.
  EXPECT_THAT(Read(map + map + map + FrameEnd(2) + FrameEnd(2)), ElementsAre("", "", ""));
}

TEST(Stream, NamesWhatItRefuses) {
  v1::Map future;
  future.mutable_recipe()->set_format_version(2);
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"", "in: empty"},
      {" \n# nothing\n", "holds no map"},
      {"\x1F\x8B\x08", "mw-import"},
      {std::string("\x1C\0\0\0\xFF", 5), "mw-import"},
      {R"({"title": "Black Barrow"})", "mw-import"},
      {StreamOf(future), "format version 2"},
      {FrameEnd(0) + "junk", "damaged at byte 3"},
      {FrameMap("\xFF") + FrameEnd(1), "map 0 is damaged"},
      {Cat(kMapTag, "\xFF\xFF\xFF\x7F"), "limit of 32 MiB"},
      {"maps " + std::string(1000, '{'), "limit of 100 levels"},
      {"maps {}\nmaps {\n  recipe {\n", "the { on line 2 is never closed"},
      {"maps {}\n\nmaps {\n  recipie {}\n}", "line 4, column"},
      {"maps {}\nmaps {\n scores { name: '\xE9' } }", "line 3 is not UTF-8"},
      {"{}\n{\"recipe\": {\"sed\": 1}}", "starts on line 2"},
  };
  for (const auto& [input, message] : cases)
    EXPECT_THAT(Read(input), ElementsAre(HasSubstr(message)));
}

TEST(Stream, KeepsFieldsOfALaterRelease) {
  const std::string encoding = AwkwardMap().SerializeAsString() + "\xFA\x07\x02hi";
  EXPECT_THAT(Read(FrameMap(encoding) + FrameEnd(1)), ElementsAre(encoding));
}

TEST(Views, ReadBackToTheSameBytes) {
  const std::string encoding = AwkwardMap().SerializeAsString();
  const std::string text = TextView(AwkwardMap());
  const std::string json = *JsonView(AwkwardMap());
  EXPECT_THAT(Read(text + "ends { maps: 1 } # a comment {\n" + text),
              ElementsAre(encoding, encoding));
  EXPECT_THAT(Read(json + json), ElementsAre(encoding, encoding));
  EXPECT_THAT(Read(Cat("[", json, ",", json, "]")), ElementsAre(encoding, encoding));
}

TEST(Views, ReadFixedWordsInAnyLetterCase) {
  const std::vector<std::string> clean = Read(
      R"(maps { mlml { graph { nodes { kind: "lake" start: true name: "It's \"TRUE\"" }
                               edges { kind: "teleport" } } } })");
  ASSERT_THAT(clean, ElementsAre(HasSubstr("It's \"TRUE\"")));
  EXPECT_EQ(Read(R"(maps { mlml { graph {  # Don't.
                      nodes { kind: "Lake" start: TRUE name: "It's \"TRUE\"" }
                      edges { kind: "TELEPORT" } } } })"),
            clean);
  EXPECT_EQ(Read(R"({"mlml": {"graph": {"edges": [{"kind": "Teleport"}],
                     "nodes": [{"kind": "LAKE", "start": true, "name": "It's \"TRUE\""}]}}})"),
            clean);
}

TEST(Views, ReadJsonKeysInAnyLetterCase) {
  const std::vector<std::string> clean = Read(
      R"(maps { recipe { format_version: 1 }
                mlml { graph { nodes { name: "SEED" start: true } nodes { name: "\"X\": NULL" } } } })");
  ASSERT_THAT(clean, ElementsAre(HasSubstr("SEED")));
  for (const std::string key :
       {"FORMAT_VERSION", "Format_Version", "FormatVersion", "formatversion"}) {
    EXPECT_EQ(Read(Cat(R"({"Recipe" : {")", key, R"(": 1}, "LML": NULL, "MLML": {"Graph": {"NODES":
                       [{"Name": "SEED", "Start": True}, {"NAME": "\"X\": NULL"}]}}})")),
              clean);
  }
  EXPECT_THAT(Read(R"({"RECIPE": {"Sed": 1}})"),
              ElementsAre(testing::AllOf(HasSubstr("Sed"), testing::Not(HasSubstr("mw-import")))));
}

TEST(Views, ReadAsWindowsSavesThem) {
  const auto wide = [](const std::string& ascii) {
    std::string bytes = "\xFF\xFE";
    for (const char letter : ascii) bytes += {letter, '\0'};
    return bytes;
  };
  const std::vector<std::string> clean = Read("maps { recipe { seed: 7 } }");
  for (const std::string view : {"MAPS {\r\n # note\r\n Recipe { seed: 7 } \r\n}\r\n\r\n",
                                 "{\r\n\"recipe\": {\"seed\": 7}\r\n}\r\n"}) {
    EXPECT_EQ(Read(view), clean);
    EXPECT_EQ(Read("\xEF\xBB\xBF" + view), clean);
    EXPECT_EQ(Read(wide(view)), clean);
  }
}

}  // namespace
}  // namespace mapwright
