// Decides where sprites stand. sprites.cc draws them.
#include "render/land/scenery.h"

#include <array>
#include <tuple>

namespace mapwright::render {
namespace {

constexpr int kVariants = 4;

struct Span {
  int width = 1;
  int height = 1;
};

class Planner {
 public:
  Planner(const Land& land, int level)
      : land_(land), level_(level), taken_({land.cells.width(), land.cells.height()}) {
    // Cells in a scattered order, so that peaks do not line up in rows.
    for (int cell = 0; cell < taken_.size(); ++cell) {
      const Point at = taken_.shape().At(cell);
      if (CoverAt(at.x, at.y) != Cover::kNothing) order_.emplace_back(Scatter(at.x, at.y, 10), at);
    }
    std::sort(order_.begin(), order_.end());
  }

  // Stands a sprite on each block of `cover` of which enough is still bare.
  void Pack(Cover cover, Span block) {
    for (const auto& [rank, at] : order_) {
      if (CoverAt(at.x, at.y) != cover || taken_[at] != 0) continue;
      const Point corner = {at.x - block.width / 2, at.y - block.height + 1};
      if (!Suits(cover, corner, block)) continue;
      ForEachCell(corner, block, [&](Point cell) {
        if (taken_.Contains(cell)) taken_[cell] = 1;
      });
      Add({cover, GroundAt(at), block.width, block.height, Variant(at),
           Vec{corner.x + block.width / 2.0, at.y + 0.9} + Jitter(at) * 0.3});
    }
  }

  // One sprite on each cell that is not under a larger one.
  void Plant() {
    for (const auto& [rank, at] : order_) {
      const Cover cover = CoverAt(at.x, at.y);
      if (taken_[at] != 0 || cover == Cover::kBuilding || cover == Cover::kLake ||
          cover == Cover::kLava) {
        continue;
      }
      // Neighbouring trees tend to share a hue.
      const double hue = 0.75 * Patches(at.x, at.y, 4, 14) + 0.25 * Scatter(at.x, at.y, 15);
      const int variant = cover == Cover::kForest || cover == Cover::kPines
                              ? std::clamp(static_cast<int>(hue * 6.4 - 1.5), 0, kVariants - 1)
                              : Variant(at);
      const double stagger = at.y % 2 == 0 ? -0.13 : 0.13;
      Add({cover == Cover::kVolcano ? Cover::kMountain : cover, GroundAt(at), 1, 1, variant,
           Vec{at.x + 0.5 + stagger, at.y + 0.88} + Jitter(at) * 0.36});
    }
  }

  std::vector<Sprite> BackToFront() {
    std::stable_sort(sprites_.begin(), sprites_.end(),
                     [](const Sprite& a, const Sprite& b) { return a.foot.y < b.foot.y; });
    return sprites_;
  }

 private:
  static int Variant(Point at) { return static_cast<int>(Scatter(at.x, at.y, 11) * kVariants); }
  static Vec Jitter(Point at) {
    return {Scatter(at.x, at.y, 12) - 0.5, Scatter(at.x, at.y, 13) - 0.5};
  }
  template <typename Visit>
  static void ForEachCell(Point corner, Span block, Visit visit) {
    for (int y = 0; y < block.height; ++y) {
      for (int x = 0; x < block.width; ++x) visit(corner + Point{x, y});
    }
  }

  Cover CoverAt(int x, int y) const { return land_.Near(x, y, level_).cover; }
  Ground GroundAt(Point at) const { return land_.GroundOf(land_.Near(at.x, at.y, level_)); }
  void Add(const Sprite& sprite) {
    if (sprite.ground != Ground::kRock) sprites_.push_back(sprite);
  }

  // A peak leaves its top corners empty, so it does not matter what is there.
  bool Suits(Cover cover, Point corner, Span block) const {
    bool fits = true;
    int bare = 0;
    ForEachCell(corner, block, [&](Point cell) {
      const bool top_corner = block.width > 2 && block.height > 1 && cell.y == corner.y &&
                              (cell.x == corner.x || cell.x == corner.x + block.width - 1);
      fits = fits && (top_corner || CoverAt(cell.x, cell.y) == cover);
      bare += taken_.Get(cell, 0) == 0 ? 1 : 0;
    });
    return fits && 3 * bare > 2 * block.width * block.height - block.width;
  }

  const Land& land_;
  int level_;
  Grid<std::uint8_t> taken_;
  std::vector<std::pair<double, Point>> order_;
  std::vector<Sprite> sprites_;
};

}  // namespace

std::vector<Sprite> PlanScenery(const Land& land, int level) {
  Planner planner(land, level);
  for (const Span block : {Span{5, 3}, {4, 2}, {3, 2}, {2, 2}, {2, 1}}) {
    planner.Pack(Cover::kMountain, block);
    planner.Pack(Cover::kVolcano, block);
  }
  for (const Span block : {Span{3, 2}, {2, 1}}) {
    planner.Pack(Cover::kHill, block);
    planner.Pack(Cover::kCrater, block);
  }
  planner.Plant();
  return planner.BackToFront();
}

}  // namespace mapwright::render
