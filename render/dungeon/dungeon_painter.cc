#include "render/dungeon/dungeon_painter.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "proto/map.pb.h"
#include "render/dungeon/scene.h"
#include "render/dungeon/stonework.h"
#include "render/dungeon/storey_drawing.h"
#include "render/dungeon/table_parts.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/reach.h"

namespace mapwright::render {
namespace {

using dungeon::Shown;
using SharedScene = std::shared_ptr<const DungeonScene>;
using Painters = std::vector<std::shared_ptr<const Painter>>;

// The height of a floor's caption, as a share of the largest floor's.
constexpr double kCaptionShare = 0.07;

// The words of a page.
struct Heading {
  std::string title;
  std::string subtitle = {};
  std::vector<Block> blocks = {};
};

// A page with one storey or a part of one, or with nothing but text.
class PagePainter : public Painter {
 public:
  explicit PagePainter(Heading heading) : heading_(std::move(heading)) {}
  PagePainter(Heading heading, std::shared_ptr<const StoreyDrawing> drawing,
              DungeonAddition addition = {})
      : heading_(std::move(heading)),
        drawing_(std::move(drawing)),
        addition_(std::move(addition)),
        extent_(drawing_->bounds().Grown(kRockMargin)) {}

  // Makes it the whole grid, on a ground of parchment.
  void MakeBare(const Shape& shape) {
    extent_ = Box{0, 0, 1.0 * shape.width, 1.0 * shape.height}.Grown(kRockMargin);
    bare_ = true;
  }

  Box Extent() const override { return extent_; }
  void Draw(Canvas& canvas) const override {
    if (drawing_ == nullptr) return;
    if (bare_) canvas.Fill(Path().Rectangle(extent_), canvas.Pick(Rgb(0xf1e7d0), kNone));
    drawing_->Draw(canvas);
    if (addition_.draw) addition_.draw(canvas, drawing_->z());
  }
  bool IsEmpty(const Box& area) const override {
    return drawing_ == nullptr || drawing_->IsEmpty(area);
  }
  std::string Title() const override { return heading_.title; }
  std::string Subtitle() const override { return heading_.subtitle; }
  std::vector<Block> Blocks() const override { return heading_.blocks; }

 private:
  Heading heading_;
  std::shared_ptr<const StoreyDrawing> drawing_;
  DungeonAddition addition_;
  Box extent_;
  bool bare_ = false;
};

std::string TitleOf(const dungeon::Floor& floor) {
  if (!floor.title.empty()) return floor.title;
  return floor.doors.empty() && floor.source.format.empty() ? "MiniDungeons level" : "Dungeon";
}

class DungeonPainter : public Painter {
 public:
  DungeonPainter(SharedScene scene, DungeonAddition addition)
      : scene_(std::move(scene)), addition_(std::move(addition)) {
    for (int z = 0; z < floor().storeys(); ++z) {
      auto drawing = std::make_shared<StoreyDrawing>(scene_, z, StoreyOf(floor(), z));
      // The players do not learn of a floor that lies behind a secret door.
      if (z > 0 && drawing->IsEmpty(drawing->bounds())) continue;
      auto page = std::make_shared<PagePainter>(HeadingOf(*drawing), drawing, addition_);
      if (scene_->view.bare) page->MakeBare(floor().shape());
      panel_ = {std::max(panel_.x, page->Extent().width),
                std::max(panel_.y, page->Extent().height)};
      storeys_.push_back(z);
      bounds_ = drawing->bounds();
      pages_.push_back(std::move(page));
    }
    while (columns_ * columns_ < Count(pages_)) ++columns_;
    caption_ = pages_.size() > 1 ? kCaptionShare * panel_.y : 0;
  }

  Box Extent() const override {
    if (pages_.size() == 1) return pages_[0]->Extent();
    const int rows = (Count(pages_) + columns_ - 1) / columns_;
    return {0, 0, columns_ * panel_.x, rows * (panel_.y + std::ceil(caption_))};
  }

  void Draw(Canvas& canvas) const override {
    for (int i = 0; i < Count(pages_); ++i) {
      const Canvas::Scope scope(canvas);
      canvas.Place(Offset(i));
      pages_[i]->Draw(canvas);
      if (pages_.size() == 1) return;
      const Box extent = pages_[i]->Extent();
      canvas.Text(Cat("Floor ", storeys_[i] + 1), {extent.centre().x, extent.y - 0.4 * caption_},
                  {.size = 0.7 * caption_, .face = Face::kSerif, .align = Align::kCentre});
    }
  }

  bool IsEmpty(const Box& area) const override {
    for (int i = 0; i < Count(pages_); ++i) {
      if (!pages_[i]->IsEmpty(
              {area.x - Offset(i).x, area.y - Offset(i).y, area.width, area.height}))
        return false;
    }
    return true;
  }

  std::string Title() const override { return TitleOf(floor()); }

  std::string Subtitle() const override {
    std::vector<std::string> parts;
    if (pages_.size() > 1) parts.push_back(Counted(Count(pages_), "floor"));
    if (scene_->shows_numbers()) parts.push_back(Counted(floor().RoomCount(), "room"));
    if (!scene_->goals.empty()) parts.push_back(Counted(Count(scene_->goals), "objective"));
    if (pages_.size() == 1) parts.push_back(Squares(bounds_));
    return absl::StrJoin(parts, ", ");
  }

  // The legend comes first, so that it stays on the map's page however long the key is.
  std::vector<Block> Blocks() const override {
    std::vector<Block> blocks = WithAddition(DungeonOverview(*scene_));
    blocks.insert(blocks.begin() + (addition_.block ? 1 : 0), DungeonLegend(*scene_));
    return blocks;
  }

  std::vector<std::pair<std::string, Box>> Levels() const override {
    std::vector<std::pair<std::string, Box>> levels;
    for (int i = 0; i < Count(pages_) && pages_.size() > 1; ++i) {
      const Box extent = pages_[i]->Extent();
      levels.emplace_back(Cat("Floor ", storeys_[i] + 1),
                          Box::Around(extent.centre() + Offset(i), extent.width, extent.height));
    }
    return levels;
  }

  Painters Pages() const override {
    if (pages_.size() == 1 && !scene_->has_full_key()) return {};
    Painters pages = pages_;
    std::vector<Block> blocks =
        WithAddition(scene_->has_full_key() ? DungeonKey(*scene_) : DungeonOverview(*scene_));
    if (!blocks.empty())
      pages.push_back(
          std::make_shared<PagePainter>(Heading{Title(), Subtitle(), std::move(blocks)}));
    return pages;
  }

  Painters TableParts() const override {
    Painters parts;
    for (TablePart& part : TablePartsOf(scene_)) {
      const std::string title = part.name.empty() ? Title() : Cat(Title(), ", ", part.name);
      parts.push_back(std::make_shared<PagePainter>(Heading{title}, std::move(part.drawing)));
    }
    return parts;
  }

 private:
  const dungeon::Floor& floor() const { return scene_->floor; }
  static std::string Squares(const Box& bounds) {
    return Cat(bounds.width, " × ", bounds.height, " squares");
  }

  // A floor has a page of its own if it is one of several, or if the full key follows.
  Heading HeadingOf(const StoreyDrawing& drawing) const {
    if (floor().storeys() == 1 && !scene_->has_full_key()) return {};
    const std::string which = floor().storeys() > 1 ? Cat("Floor ", drawing.z() + 1, ", ") : "";
    return {TitleOf(floor()),
            Cat(which, Squares(drawing.bounds())),
            {DungeonLegend(*scene_, drawing.z())}};
  }

  std::vector<Block> WithAddition(std::vector<Block> blocks) const {
    if (addition_.block) blocks.insert(blocks.begin(), *addition_.block);
    return blocks;
  }

  // In whole cells, so that all floors keep to one grid.
  Vec Offset(int page) const {
    if (pages_.size() == 1) return {};
    const Box extent = pages_[page]->Extent();
    const int row = page / columns_;
    return {(page % columns_) * panel_.x + std::floor((panel_.x - extent.width) / 2) - extent.x,
            row * panel_.y + (row + 1) * std::ceil(caption_) - extent.y};
  }

  SharedScene scene_;
  DungeonAddition addition_;
  Painters pages_;
  std::vector<int> storeys_;  // Of those.
  Box bounds_;                // Of the last of those.
  Vec panel_;                 // The room that each has when they lie side by side.
  int columns_ = 1;
  double caption_ = 0;
};

absl::Status ReadGoals(const v1::Objectives& objectives, DungeonScene& scene) {
  scene.ranks.assign(scene.floor.areas.size(), Rank::kNone);
  for (const v1::Objectives::Room& room : objectives.chosen()) {
    if (room.node() < 0 || room.node() >= Count(scene.ranks) ||
        scene.ranks[room.node()] != Rank::kNone) {
      return BadInput("an objective names node ", room.node(),
                      ", which is not a room or has one already; run mw-objectives again");
    }
    scene.ranks[room.node()] = scene.goals.empty() ? Rank::kMain : Rank::kSide;
    scene.goals.push_back({room.node(), room.goal()});
  }
  return absl::OkStatus();
}

absl::StatusOr<SharedScene> SceneOf(const v1::Map& map, const View& view, Shown shown) {
  DungeonScene scene;
  scene.view = view;
  MW_ASSIGN_OR_RETURN(scene.floor, dungeon::FloorOf(map));
  MW_RETURN_IF_ERROR(ReadGoals(map.objectives(), scene));
  MW_ASSIGN_OR_RETURN(scene.key, dungeon::KeyOf(map));
  if (shown != Shown::kAll) {
    scene.goals.clear();
    std::fill(scene.ranks.begin(), scene.ranks.end(), Rank::kNone);
    scene.key = ForPlayers(scene.key);
    scene.floor = Showing(shown, std::move(scene.floor));
    std::vector<uint8_t> secret_doors(scene.floor.tiles.size());
    for (const dungeon::Door& door : scene.floor.doors)
      secret_doors[door.cell] = door.secret ? 1 : 0;
    WallUp(scene.floor, secret_doors);
  }
  if (view.distances || view.paths) scene.routes = RoutesFrom(scene.floor, StartCell(scene.floor));
  return std::make_shared<const DungeonScene>(std::move(scene));
}

}  // namespace

absl::StatusOr<std::unique_ptr<Painter>> MakeDungeonPainter(const v1::Map& map, const View& view,
                                                            DungeonAddition addition) {
  const Shown shown = !view.for_players ? Shown::kAll : view.bare ? Shown::kScenery : Shown::kKnown;
  MW_ASSIGN_OR_RETURN(SharedScene scene, SceneOf(map, view, shown));
  return std::make_unique<DungeonPainter>(std::move(scene), std::move(addition));
}

absl::StatusOr<Painters> MakeFloorPainters(const v1::Map& map, Style style, Shown shown) {
  const View view = {.style = style, .for_players = shown != Shown::kAll, .bare = true};
  MW_ASSIGN_OR_RETURN(const SharedScene scene, SceneOf(map, view, shown));
  Painters painters;
  for (int z = 0; z < scene->floor.storeys(); ++z) {
    auto page = std::make_shared<PagePainter>(
        Heading{TitleOf(scene->floor)},
        std::make_shared<StoreyDrawing>(scene, z, StoreyOf(scene->floor, z)));
    page->MakeBare(scene->floor.shape());
    painters.push_back(std::move(page));
  }
  return painters;
}

}  // namespace mapwright::render
