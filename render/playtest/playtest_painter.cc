#include "render/playtest/playtest_painter.h"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "render/dungeon/dungeon_painter.h"
#include "render/playtest/overlay.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/simulator/simulator.h"
#include "stages/geometry/raster.h"

namespace mapwright::render {
namespace {

using dungeon::Ending;

constexpr int kMostPlayers = 100;
// Panels are for levels up to this many cells a side, and up to this many personas.
constexpr int kLargestPanel = 24;
constexpr int kMostPanels = 11;

struct Panel {
  std::string caption;
  Overlay overlay;
};

absl::StatusOr<Walk> ReadWalk(const v1::Playtest::Trace& trace, Point entrance,
                              const dungeon::Floor& floor) {
  const auto& names = dungeon::kEndingNames;
  const int ending = PlaceOf(names, trace.ending());
  if (ending == Count(names)) {
    return BadInput("a trace of the playtest must end in exit, death, dithered or stuck");
  }
  Walk walk = {{entrance}, static_cast<Ending>(ending)};
  for (const char letter : trace.moves()) {
    const int move = PlaceOf(dungeon::kMoveLetters, letter);
    const Point from = walk.cells.back();
    const bool down = move == dungeon::kMoveDown;
    const bool climbs =
        (down || move == dungeon::kMoveUp) &&
        floor.tiles[from] == (down ? dungeon::Tile::kStairsDown : dungeon::Tile::kStairsUp);
    if (!climbs && (move >= Count(kSides) || !floor.IsOpen(from + kSides[move]))) {
      return BadInput("step ", walk.cells.size(),
                      " of a trace does not fit the dungeon; run mw-playtest again");
    }
    walk.cells.push_back(from + (climbs ? Point{0, 0, down ? 1 : -1} : kSides[move]));
  }
  return walk;
}

// A persona's score, as a cell of the table.
std::string Figure(const v1::Map& map, const std::string& persona, const char* figure, bool share) {
  const std::string name = Cat("playtest.", persona, ".", figure);
  for (const v1::Score& score : map.scores()) {
    if (score.name() != name) continue;
    return share ? absl::StrFormat("%.0f%%", 100 * score.value())
                 : absl::StrFormat("%.1f", score.value());
  }
  return "";
}

Block Summary(const v1::Map& map, bool paths, bool stops) {
  Block block = {.heading = "Playtest"};
  block.table.push_back({.cells = {"Persona", "Kills", "Loot", "Dies"}});
  for (const v1::Playtest::Player& player : map.playtest().players()) {
    const int series = Count(block.table) - 1;
    const std::string& name = player.persona();
    Row& row = block.table.emplace_back();
    row.cells = {name, Figure(map, name, "monsters", false), Figure(map, name, "treasures", false),
                 Figure(map, name, "deaths", true)};
    if (paths) row.symbol = [series](Canvas& canvas) { Overlay::DrawPathSymbol(canvas, series); };
  }
  const int runs = map.playtest().players(0).runs();
  block.note = Cat("Means of ", runs, runs == 1 ? " playthrough" : " playthroughs",
                   " by the rules of MiniDungeons.");
  if (!paths) return block;

  block.note += " A line is the playthrough of middling length.";
  const auto end = [](Ending ending) {
    return [ending](Canvas& canvas) { Overlay::DrawEndSymbol(canvas, ending); };
  };
  block.entries.push_back({.symbol = Overlay::DrawHeatSymbol, .text = "Seldom to often walked"});
  block.entries.push_back({.symbol = end(Ending::kDeath), .text = "Deaths"});
  if (stops) block.entries.push_back({.symbol = end(Ending::kStuck), .text = "Dithered or stuck"});
  return block;
}

// A small level, and a copy of it for each persona.
class PanelsPainter : public Painter {
 public:
  PanelsPainter(std::unique_ptr<Painter> dungeon, std::vector<Panel> panels, Block summary)
      : dungeon_(std::move(dungeon)),
        panels_(std::move(panels)),
        summary_(std::move(summary)),
        map_(dungeon_->Extent()),
        columns_(Count(panels_) <= 3 ? Count(panels_)
                                     : static_cast<int>(std::ceil(std::sqrt(Count(panels_))))),
        caption_(0.09 * std::max(map_.width, map_.height)) {}

  Box Extent() const override {
    const Vec last = {Offset(columns_ - 1).x, Offset(Count(panels_) - 1).y};
    return {map_.x, map_.y - caption_, map_.width + last.x, map_.height + last.y + caption_};
  }

  void Draw(Canvas& canvas) const override {
    for (int i = 0; i < Count(panels_); ++i) {
      const Canvas::Scope scope(canvas);
      canvas.Place(Offset(i));
      dungeon_->Draw(canvas);
      panels_[i].overlay.Draw(canvas, 0);
      canvas.FittedText(panels_[i].caption, {map_.centre().x, map_.y - 0.45 * caption_}, map_.width,
                        {.size = 0.7 * caption_, .face = Face::kSerif, .align = Align::kCentre});
    }
  }

  std::string Title() const override { return dungeon_->Title(); }
  std::string Subtitle() const override { return dungeon_->Subtitle(); }
  std::vector<Block> Blocks() const override {
    std::vector<Block> blocks = dungeon_->Blocks();
    blocks.insert(blocks.begin(), summary_);
    return blocks;
  }

 private:
  Vec Offset(int panel) const {
    const int row = panel / columns_;
    return {(panel % columns_) * (map_.width + 0.3 * caption_),
            row * (map_.height + 1.3 * caption_)};
  }

  std::unique_ptr<Painter> dungeon_;
  std::vector<Panel> panels_;
  Block summary_;
  Box map_;  // The extent of the first panel's map.
  int columns_;
  double caption_;  // The height of the line above a panel.
};

}  // namespace

absl::StatusOr<std::unique_ptr<Painter>> MakePlaytestPainter(const v1::Map& map, const View& view) {
  if (!map.has_playtest() || view.bare || view.for_players) return MakeDungeonPainter(map, view);

  MW_ASSIGN_OR_RETURN(const dungeon::Floor floor, dungeon::FloorOf(map));
  const auto& players = map.playtest().players();
  if (players.empty() || players.size() > kMostPlayers) {
    return BadInput("the playtest has ", players.size(), " players; it needs 1 to ", kMostPlayers);
  }
  const Point entrance = ToPoint(map.playtest().entrance());
  if (!floor.IsOpen(entrance)) {
    return BadInput("the playtest starts in a wall; run mw-playtest again");
  }
  const bool apart = floor.storeys() == 1 && players.size() > 1 && players.size() <= kMostPanels &&
                     std::max(floor.shape().width, floor.shape().height) <= kLargestPanel;
  std::vector<Panel> panels = {{.caption = "the level", .overlay = {}}};
  bool paths = false;
  bool stops = false;
  for (int i = 0; i < players.size(); ++i) {
    std::vector<Walk> walks;
    for (const v1::Playtest::Trace& trace : players[i].traces()) {
      MW_ASSIGN_OR_RETURN(Walk walk, ReadWalk(trace, entrance, floor));
      stops = stops || walk.ending == Ending::kDithered || walk.ending == Ending::kStuck;
      walks.push_back(std::move(walk));
    }
    if (walks.empty()) continue;
    paths = true;
    if (apart) panels.push_back({.caption = players[i].persona(), .overlay = {}});
    panels.back().overlay.Add(i, walks);
  }
  if (panels.size() == 1) {
    const auto draw = [overlay = std::make_shared<Overlay>(std::move(panels[0].overlay))](
                          Canvas& canvas, int storey) { overlay->Draw(canvas, storey); };
    return MakeDungeonPainter(map, view, {draw, Summary(map, paths, stops)});
  }
  MW_ASSIGN_OR_RETURN(std::unique_ptr<Painter> plain, MakeDungeonPainter(map, view));
  return std::make_unique<PanelsPainter>(std::move(plain), std::move(panels),
                                         Summary(map, paths, stops));
}

}  // namespace mapwright::render
