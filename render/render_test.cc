#include "render/render.h"

#include <gmock/gmock.h>
#include <google/protobuf/text_format.h>
#include <gtest/gtest.h>

#include "render/captions.h"
#include "render/draw/document.h"
#include "render/graph/layout.h"
#include "render/land/lettering.h"
#include "render/page/pages.h"
#include "render/strategy/strategy_painter.h"
#include "render/testing.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"

namespace mapwright::render {
namespace {

using ::testing::AllOf;
using ::testing::HasSubstr;
using ::testing::Not;

v1::RenderOptions Options(const std::string& text) {
  v1::RenderOptions options;
  EXPECT_TRUE(google::protobuf::TextFormat::ParseFromString(text, &options));
  return options;
}

std::string ErrorOf(const v1::Map& map, const std::string& options = "dpi: 20") {
  return std::string(Render(map, Options(options)).status().message());
}

// The words of a PDF that qpdf accepts and that holds no raster image.
std::string TextOfPdf(const std::vector<v1::Map>& maps, const std::string& options = "") {
  Album album = Album::Create(Options(options)).value();
  for (const v1::Map& map : maps) EXPECT_TRUE(album.Add(map).ok());
  const std::string path = Saved("words.pdf", album.Encode("pdf").value());
  OutputOf(Cat("qpdf --check ", path));
  EXPECT_THAT(OutputOf(Cat("pdfimages -list ", path)), Not(HasSubstr("image")));
  return OutputOf(Cat("pdftotext -raw -enc UTF-8 ", path, " -"));
}

int PagesIn(const std::string& text) {
  return static_cast<int>(std::count(text.begin(), text.end(), '\f'));
}

TEST(Render, KeepsATitleAsTextInEveryFormat) {
  const std::string title = "<b>&\"Été\" Ωж";
  v1::Map map = SampleStrategyMap();
  map.mutable_lml()->mutable_settings()->set_name(title);
  EXPECT_THAT(TextOfPdf({map}), HasSubstr(title));
  EXPECT_THAT(
      Render(map, Options("format: 'svg'")).value(),
      AllOf(HasSubstr("<title>&lt;b&gt;&amp;&quot;Été&quot; Ωж</title>"), Not(HasSubstr("<b>"))));
  EXPECT_THAT(Render(map, Options("dpi: 20")).value(), HasSubstr(title));
}

TEST(Render, GivesEachMapAPageOrAllOneSheet) {
  const std::vector<v1::Map> maps(3, SampleStrategyMap());
  EXPECT_EQ(PagesIn(TextOfPdf(maps)), 3);
  const std::string sheet = TextOfPdf(maps, "sheet: true");
  EXPECT_EQ(PagesIn(sheet), 1);
  EXPECT_THAT(sheet, AllOf(HasSubstr("#0"), HasSubstr("#2"), HasSubstr("0.75")));
}

TEST(Render, DrawsAPanelForEachStage) {
  const std::string text = TextOfPdf({SampleStrategyMap()}, "steps: true style: 'ink'");
  EXPECT_EQ(PagesIn(text), 1);
  for (const char* stage : {"mw-lml", "mw-mlml", "mw-project", "mw-place", "mw-fill"}) {
    EXPECT_THAT(text, HasSubstr(stage));
  }
}

TEST(Render, NamesAGamesOwnFeaturesAndTerrainsInTheLegend) {
  EXPECT_THAT(TextOfPdf({SampleStrategyMap()}, "show: ['zones', 'distances', 'paths']"),
              AllOf(HasSubstr("Base"), HasSubstr("Well"), HasSubstr("Chalk"), HasSubstr("Road")));
}

TEST(Render, ChangesWithEachOverlayAndRepeatsWithout) {
  const auto png = [](const std::string& more) {
    return Render(SampleStrategyMap(), Options("dpi: 30 " + more)).value();
  };
  EXPECT_EQ(png(""), png(""));
  for (const char* overlay : {"zones", "distances", "paths"}) {
    EXPECT_NE(png(""), png(Cat("show: '", overlay, "'"))) << overlay;
  }
}

TEST(Render, RefusesWhatItCannotDraw) {
  EXPECT_THAT(ErrorOf({}), HasSubstr("no layer to draw"));
  EXPECT_THAT(ErrorOf(SampleStrategyMap(), "dpi: 5000"), HasSubstr("use --dpi 1017 or less"));
  EXPECT_THAT(ErrorOf(SampleStrategyMap(), "sheet: true steps: true"), HasSubstr("one of them"));
  v1::Map map = SampleStrategyMap();
  map.mutable_placement()->mutable_pieces(1)->mutable_entrance()->set_x(24);
  EXPECT_THAT(ErrorOf(map), HasSubstr("piece 1 of the placement lies off the map"));
  map = SampleStrategyMap();
  map.clear_obstacles();
  map.mutable_partition()->mutable_links(0)->mutable_to()->set_x(100000000);
  EXPECT_THAT(ErrorOf(map, "show: 'paths'"), HasSubstr("link 0 lies off the map"));
  map = SampleStrategyMap();
  map.mutable_obstacles()->mutable_cells()->mutable_rows()->RemoveLast();
  EXPECT_THAT(ErrorOf(map), HasSubstr("obstacles.cells"));
}

// Runs shell commands in a new folder that holds one.pb and two.pb, streams of one map and of two.
std::string InShell(const std::string& commands) {
  const std::string map = FrameMap(SampleStrategyMap().SerializeAsString());
  return OutputOf(Cat("PATH=$PWD/tools/bin:$PATH; cd \"$(mktemp -d -p ", testing::TempDir(),
                      ")\"; cp ", Saved("one.pb", map + FrameEnd(1)), " ",
                      Saved("two.pb", map + map + FrameEnd(2)), " .; ", commands));
}

TEST(Command, WritesSeveralFilesWithTheSameBytesAsOneAtATime) {
  EXPECT_EQ(InShell("mw-render two.pb --dpi 30 -o '{n}.png' -o '{n}.svg' -o all.pdf && "
                    "mw-render one.pb --dpi 30 --format svg | cmp - 1.svg && ls"),
            "0.png\n0.svg\n1.png\n1.svg\nall.pdf\none.pb\ntwo.pb\n");
}

TEST(Command, WritesNothingIfOneOutputFails) {
  EXPECT_THAT(InShell("mw-render two.pb -o all.pdf -o all.png 2>&1; echo $?; ls"),
              AllOf(HasSubstr("put {n} in the name"), testing::EndsWith("\n2\none.pb\ntwo.pb\n")));
}

TEST(Panel, NoTextIsLostHoweverLong) {
  class Wordy : public Painter {
   public:
    Box Extent() const override { return {0, 0, 4, 4}; }
    void Draw(Canvas&) const override {}
    std::string Title() const override { return "Wordy"; }
    std::vector<Block> Blocks() const override {
      const auto words = [](const char* stem, int count) {
        std::string text;
        for (int i = 0; i < count; ++i) text += Cat(stem, i, i % 300 == 299 ? "\n\n" : " ");
        return text;
      };
      return {
          {.heading = words("глава", 30), .paragraphs = {words("слово", 2000)}},
          {.entries = {{.term = "Rule", .text = words("rule", 1500)}, {.term = words("term", 200)}},
           .entry_columns = 2}};
    }
  };
  const std::string pdf =
      EncodePdf(FittedPages({std::make_shared<Wordy>()}, {}), Style::kColour).value();
  const std::string file = Saved("wordy.pdf", pdf);
  for (const auto& [stem, count] :
       {std::pair("глава", 30), {"слово", 2000}, {"rule", 1500}, {"term", 200}}) {
    EXPECT_EQ(
        OutputOf(Cat("pdftotext ", file, " - | grep -o '", stem, "[0-9]*' | sort -u | wc -l")),
        Cat(count, "\n"));
  }
}

TEST(Command, FallsBackWhenAFontIsMissing) {
  const std::string fonts =
      Saved("fonts.conf", Cat("<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir><cachedir>",
                              testing::TempDir(), "</cachedir></fontconfig>"));
  EXPECT_THAT(InShell(Cat("FONTCONFIG_FILE=", fonts,
                          " mw-render one.pb -o a.pdf && pdffonts a.pdf && pdftotext a.pdf -")),
              AllOf(HasSubstr("Twin Vales"), Not(HasSubstr("Garamond"))));
}

TEST(Landscape, CountsStepsThroughTheGate) {
  const Land land = StrategyLand(SampleStrategyMap(), {.distances = true, .paths = true}).value();
  EXPECT_EQ((land.steps[{4, 18}]), 12);
  EXPECT_EQ((land.nearest[{20, 20}]), 1);
  EXPECT_EQ((land.steps[{12, 0}]), -1);
  for (const Trail& trail : land.trails) {
    if (trail.cells.front().x / 12 == trail.cells.back().x / 12) continue;
    EXPECT_THAT(trail.cells, testing::Contains(Point{12, 12}));
  }
  EXPECT_EQ(land.trails.size(), 4);
}

TEST(Landscape, LabelsNeverCollideAtAnySize) {
  Land land = StrategyLand(SampleStrategyMap(), {.zones = true, .distances = true}).value();
  for (int i = 0; i < 60; ++i) {
    const Point cell = {static_cast<int>(24 * Scatter(i, 0)), static_cast<int>(24 * Scatter(i, 1))};
    land.markers.push_back({.rank = Marker::kTown,
                            .cell = cell,
                            .plot = {1.0 * cell.x, 1.0 * cell.y, 1, 1},
                            .owner = i % 5 - 1,
                            .tag = i % 3 == 0 ? "A" : "",
                            .name = "Stronghold"});
  }
  for (const double cell_points : {3, 14, 72}) {
    WithScratchCanvas([&](Canvas& canvas) {
      canvas.Place({}, cell_points);
      std::vector<Box> boxes;
      for (const PlacedLabel& label : PlaceLabels(canvas, land, 0)) {
        const Box box = label.plate == PlacedLabel::kBare
                            ? Box::Around(label.centre, canvas.TextWidth(label.text, label.style),
                                          label.style.size)
                            : Box::Around(label.centre, label.size, label.size).Grown(-1e-5);
        for (const Box& other : boxes) EXPECT_FALSE(box.Overlaps(other));
        boxes.push_back(box);
      }
      EXPECT_GT(boxes.size(), 4) << cell_points;
    });
  }
}

TEST(GraphLayout, GivesEachNodeRoomEvenIfTheDrawingDoesNot) {
  for (const bool drawn : {false, true}) {
    v1::Graph graph;
    for (int node = 0; node < 15; ++node) {
      v1::Graph::Node& added = *graph.add_nodes();
      if (drawn) added.set_x(node % 2);
      if (drawn) added.set_y(0);
      if (node % 7 != 0) graph.add_edges()->set_to(node);
    }
    const std::vector<Vec> places = LayOutGraph(graph);
    for (int a = 0; a < 15; ++a) {
      for (int b = 0; b < a; ++b) EXPECT_GT(Length(places[a] - places[b]), 2.5);
    }
  }
}

TEST(Captions, AddThePicturesFlagsToTheCommand) {
  const v1::RenderOptions options = Options("style: 'ink' format: 'pdf'");
  EXPECT_EQ(PictureCommand("mapwright homm3 --seed 7  # mapwright 1.1.0", options),
            "mapwright homm3 --seed 7 --style ink  # mapwright 1.1.0");
  EXPECT_EQ(PictureCommand("mw-lml --seed 7  # mapwright 1.1.0", options),
            "mw-lml --seed 7 | mw-render --style ink  # mapwright 1.1.0");
}

TEST(Captions, GiveASheetItsCountOnlyIfThatMakesIt) {
  std::vector<v1::Recipe> recipes(3);
  for (int i = 0; i < 3; ++i) {
    recipes[i].add_steps()->set_stage("lml");
    recipes[i].add_steps()->set_variation(i);
  }
  const std::string first = "mw-lml --seed 7 | mw-mlml  # mapwright 1.1.0";
  EXPECT_EQ(SheetCommand(first, recipes, Options("sheet: true")),
            "mw-lml --seed 7 | mw-mlml --count 3 | mw-render --sheet  # mapwright 1.1.0");
  recipes[2].mutable_steps(1)->set_variation(9);
  EXPECT_EQ(SheetCommand(first, recipes, Options("sheet: true")), "Map 0: " + first);
}

}  // namespace
}  // namespace mapwright::render
