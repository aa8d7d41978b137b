#include "render/gloomhaven/scenario_painter.h"

#include <algorithm>

#include "proto/map.pb.h"
#include "render/gloomhaven/art.h"
#include "render/gloomhaven/cover.h"
#include "render/gloomhaven/map_art.h"
#include "render/gloomhaven/page.h"
#include "render/gloomhaven/playtest.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/model/phrases.h"

namespace mapwright::render {
namespace {

using gloomhaven::kAllRooms;
using gloomhaven::RoomBit;
using gloomhaven::RoomSet;

// What one page shows.
struct Leaf {
  std::string title;
  std::string subtitle;
  std::vector<Block> blocks;
  Box extent = {};  // Empty for a page of text.
  RoomSet shown = 0;
  bool close_up = false;  // Whether the map goes on beyond the extent.
};

void Append(std::vector<Block>& blocks, const std::vector<Block>& more) {
  blocks.insert(blocks.end(), more.begin(), more.end());
}

class ScenarioPainter : public Painter {
 public:
  ScenarioPainter(std::shared_ptr<const ScenarioScene> scene,
                  std::optional<CombatPlaytest> playtest, const View& view)
      : scene_(std::move(scene)), playtest_(std::move(playtest)), view_(view), leaf_(Whole()) {}

  Box Extent() const override { return leaf_.extent; }
  double UnitMillimetres() const override { return gloomhaven::kHexMillimetres; }
  std::string Title() const override { return leaf_.title; }
  std::string Subtitle() const override { return leaf_.subtitle; }
  std::vector<Block> Blocks() const override { return leaf_.blocks; }

  bool IsEmpty(const Box& area) const override {
    const auto shows = [&](Vec centre) { return area.Overlaps(Box::Around(centre, 1, 1.16)); };
    for (int cell = 0; cell < scene_->board.size(); ++cell) {
      if (shows(Centre(scene_->board.hex(cell)))) return false;
    }
    return true;
  }

  void Draw(Canvas& canvas) const override {
    const Canvas::Scope scope(canvas);
    if (leaf_.close_up) canvas.Clip(Path().Rectangle(leaf_.extent));
    std::function<void(Canvas&)> paths;
    if (playtest_) {
      paths = [&](Canvas& on) { playtest_->DrawPaths(on, [&](Hex hex) { return Shows(hex); }); };
    }
    DrawScenarioMap(canvas, *scene_, leaf_.shown, view_, paths);
  }

  std::vector<std::shared_ptr<const Painter>> Pages() const override {
    std::vector<std::shared_ptr<const Painter>> pages;
    if (is_page_) return pages;
    if (OpensABook()) pages.push_back(MakeCover(*scene_->scenario.campaign));
    for (Leaf& leaf : view_.booklet ? Booklet() : Spread()) {
      if (leaf.blocks.empty() && leaf.extent.width <= 0) continue;
      auto page = std::make_shared<ScenarioPainter>(*this);
      page->leaf_ = std::move(leaf);
      page->is_page_ = true;
      pages.push_back(std::move(page));
    }
    return pages;
  }

 private:
  bool Hides() const { return view_.for_players || view_.booklet; }

  bool OpensABook() const {
    const std::optional<gloomhaven::Campaign>& book = scene_->scenario.campaign;
    return book && !book->chapters.empty() && book->chapters[0].number == scene_->scenario.number;
  }

  bool Shows(Hex hex) const {
    const int cell = scene_->board.CellAt(hex);
    const int room = cell == gloomhaven::kOffBoard ? -1 : scene_->board.RoomOfCell(cell);
    return leaf_.shown == kAllRooms || (room >= 0 && (leaf_.shown & RoomBit(room)) != 0);
  }

  // The map, with what the party needs in order to begin.
  Leaf Opening() const {
    const RoomSet shown = Hides() ? scene_->start_rooms : kAllRooms;
    Leaf leaf = {scene_->Title(),
                 Cat("2 to 4 players · ", Counted(Count(scene_->rooms), "room"), " · ",
                     scene_->TableSize(), playtest_ ? " · " + playtest_->Length() : ""),
                 OpeningBlocks(*scene_, shown), ExtentOfRooms(*scene_, kAllRooms), shown};
    Block objectives = {.heading = "Objectives"};
    for (const ScenarioScene::Objective& objective : scene_->objectives) {
      objectives.entries.push_back(
          {nullptr, objectives.entries.empty() ? "Main:" : "Side:",
           Cat(objective.goal, " in ", RoomLabel(scene_->board, objective.room), ".")});
    }
    if (!objectives.entries.empty() && !Hides()) leaf.blocks.push_back(objectives);
    Block key = {.heading = "Also shown"};
    const auto explain = [&](bool wanted, const char* term, const char* text) {
      if (wanted) key.entries.push_back({nullptr, term, text});
    };
    explain(view_.zones, "R0, R1:", "the rooms, as the graph numbers them, joined through doors.");
    explain(view_.distances, "Small numbers:", "steps from the nearest starting hex.");
    explain(view_.paths && !playtest_,
            "Dashed lines:", "shortest walks to chests, exits and the farthest enemy.");
    if (view_.paths && playtest_) {
      for (const Entry& entry : playtest_->PathsKey()) key.entries.push_back(entry);
    }
    if (!key.entries.empty()) leaf.blocks.push_back(key);
    return leaf;
  }

  std::vector<Block> Playtest() const {
    if (!playtest_) return {};
    return {playtest_->Results(Hides())};
  }

  // What is read during and after play.
  std::vector<Block> Sequel() const {
    if (Hides()) return {};
    std::vector<Block> blocks = PassageBlocks(*scene_);
    Append(blocks, ChestBlocks(*scene_));
    Append(blocks, EndingBlocks(*scene_));
    return blocks;
  }

  // All on one picture.
  Leaf Whole() const {
    Leaf leaf = Opening();
    if (OpensABook()) {
      leaf.blocks.insert(leaf.blocks.begin(),
                         AloudBlock("Prologue", scene_->scenario.campaign->prologue));
    }
    Append(leaf.blocks, Playtest());
    Append(leaf.blocks, Sequel());
    return leaf;
  }

  // The opening, and overleaf the rest of the story if there is one.
  std::vector<Leaf> Spread() const {
    Leaf opening = Opening();
    Append(opening.blocks, Playtest());
    if (scene_->scenario.conclusion.empty()) {
      Append(opening.blocks, Sequel());
      return {opening};
    }
    return {opening, {scene_->Title(), "Read each part only when the party comes to it", Sequel()}};
  }

  // The opening, then a page for each later room, one for the chests and one for the ending.
  std::vector<Leaf> Booklet() const {
    constexpr double kLeastView = 10;  // Hexes across, so that a small room is seen in its place.
    std::vector<Leaf> leaves = {Opening()};
    std::vector<std::string> rooms;
    for (const int room : scene_->rooms) {
      if ((scene_->start_rooms & RoomBit(room)) != 0) continue;
      const Box own = ExtentOfRooms(*scene_, RoomBit(room));
      const Box view =
          Box::Around({own.x + own.width / 2, own.y + own.height / 2},
                      std::max(own.width + 1, kLeastView), std::max(own.height + 1, kLeastView));
      rooms.push_back(RoomLabel(scene_->board, room));
      leaves.push_back({Cat("Room ", rooms.back()), scene_->Title(), RoomBlocks(*scene_, room),
                        view, RoomBit(room), true});
    }
    leaves.push_back({"Chests", scene_->Title(), ChestBlocks(*scene_)});
    leaves.push_back({"When you have won", scene_->Title(), EndingBlocks(*scene_)});
    Append(leaves.back().blocks, Playtest());
    const std::string doors = Cat("When a door opens, turn to the page of the room behind it: ",
                                  gloomhaven::Listed(rooms), ", in that order. ");
    leaves[0].blocks.push_back(
        {.heading = "Do not read on",
         .entries = {
             {nullptr, "",
              Cat(rooms.empty() ? "" : doors,
                  "Turn to the last pages when you loot a chest, and when you have won.")}}});
    return leaves;
  }

  std::shared_ptr<const ScenarioScene> scene_;
  std::optional<CombatPlaytest> playtest_;
  View view_;
  Leaf leaf_;
  bool is_page_ = false;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Painter>> MakeScenarioPainter(const v1::Map& map, const View& view) {
  MW_ASSIGN_OR_RETURN(gloomhaven::Scenario scenario, gloomhaven::FromLayer(map.scenario()));
  const auto scene = std::make_shared<ScenarioScene>(std::move(scenario));
  for (const auto& chosen : map.objectives().chosen()) {
    if (Count(scene->objectives) < gloomhaven::kMaxTiles && chosen.node() >= 0 &&
        chosen.node() < Count(scene->rooms)) {
      scene->objectives.push_back({chosen.node(), chosen.goal()});
    }
  }
  return std::make_unique<ScenarioPainter>(scene, CombatPlaytest::Of(map), view);
}

}  // namespace mapwright::render
