#include "render/land/land_painter.h"

#include <absl/strings/str_join.h>

#include <map>
#include <set>
#include <utility>

#include "render/land/ground.h"
#include "render/land/lettering.h"
#include "render/land/markers.h"
#include "render/land/overlays.h"
#include "render/land/scenery.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::render {
namespace {

// Bands of dark and light, as on a chart, that count the cells along each edge.
void DrawFrame(Canvas& canvas, const Box& map, double margin, const std::string& caption) {
  const double band = map.width / 170;
  const Box outer = map.Grown(band);
  const int step = map.width > 80 ? 12 : 6;
  const Colour dark = canvas.Pick(Rgb(0x5b4636), kMuted);
  const TextStyle style = {.size = margin * 0.42, .colour = kMuted, .align = Align::kCentre};
  const bool numbered = style.size * canvas.PointsPerUnit() > 3.5;
  Path bars;
  for (int at = 0; at < std::max(map.width, map.height); at += 2 * step) {
    if (at < map.width) {
      const double width = std::min<double>(step, map.width - at);
      for (const double y : {outer.y, map.bottom()}) bars.Rectangle({1.0 * at, y, width, band});
      if (numbered) canvas.Text(Cat(at), {at + 0.5, -margin * 0.62}, style);
    }
    if (at < map.height) {
      const double height = std::min<double>(step, map.height - at);
      for (const double x : {outer.x, map.right()}) bars.Rectangle({x, 1.0 * at, band, height});
      const Canvas::Scope scope(canvas);
      canvas.Place({-margin * 0.62, at + 0.5}, 1, -kPi / 2);
      if (numbered) canvas.Text(Cat(at), {}, style);
    }
  }
  canvas.Fill(bars, dark);
  canvas.Stroke(Path().Rectangle(map).Rectangle(outer), {dark, band * 0.2, 0, 0, false});
  canvas.Text(
      caption, {map.centre().x, map.bottom() + margin},
      {.size = margin * 0.9, .face = Face::kSerif, .italic = true, .align = Align::kCentre});
}

// At playing size, the cells can be counted.
void DrawGrid(Canvas& canvas, const Box& map) {
  constexpr double kSmallestCell = 30;
  if (canvas.PointsPerUnit() < kSmallestCell) return;
  canvas.Hatch(
      Path().Rectangle(map),
      {.kind = Hatching::kCross, .spacing = 1, .radians = 0, .pen = {Faded(kInk, 0.3), 0.012}});
}

// Where a tree would be a speck, every other one is drawn, and larger.
void DrawScenery(Canvas& canvas, const std::vector<Sprite>& sprites) {
  constexpr double kSmallestTree = 3.2;  // In points.
  constexpr double kEnlarged = 1.35;
  const bool thinned = canvas.PointsPerUnit() < kSmallestTree;
  const Box near = canvas.Visible().Grown(5);
  for (const Sprite& sprite : sprites) {
    if (!near.Holds(Box::Around(sprite.foot, 0, 0))) continue;
    if (!thinned || sprite.width > 1) {
      DrawSprite(canvas, sprite);
      continue;
    }
    const Point cell = {static_cast<int>(sprite.foot.x), static_cast<int>(sprite.foot.y - 0.5)};
    if ((cell.x + cell.y) % 2 != 0) continue;
    const Canvas::Scope scope(canvas);
    canvas.Place(sprite.foot * (1 - kEnlarged), kEnlarged);
    DrawSprite(canvas, sprite);
  }
}

Block MarkerLegend(const Land& land) {
  std::map<std::pair<int, std::string>, Marker> kinds;
  for (const Marker& marker : land.markers) {
    const auto [entry, added] = kinds.try_emplace({-marker.rank, marker.legend}, marker);
    if (added && marker.rank != Marker::kTown) entry->second.owner = kNoOwner;
  }
  Block block = {.heading = "Legend", .entry_columns = 3};
  for (const auto& [key, marker] : kinds) {
    block.entries.push_back(
        {[sample = marker](Canvas& canvas) { DrawMarkerSymbol(canvas, sample); }, "", key.second});
  }
  const auto any = [&](auto test) {
    return std::any_of(land.markers.begin(), land.markers.end(), test);
  };
  if (any([](const Marker& marker) { return marker.goal; })) {
    block.entries.push_back({[](Canvas& canvas) {
                               canvas.Shape(Path().Star({}, 0.5, 0.36, 12),
                                            canvas.Pick(Lighter(kGold, 0.35), kWhite),
                                            {kInk, 0.04});
                             },
                             "", "Goal"});
  }
  std::vector<std::string> notes;
  if (any([](const Marker& marker) { return !marker.tag.empty(); })) {
    notes.emplace_back("Ways with the same letter lead to each other.");
  }
  if (any([](const Marker& marker) { return marker.day > 0; })) {
    notes.emplace_back("A guard's number is the day on which a typical army beats it.");
  }
  block.note = absl::StrJoin(notes, " ");
  return block;
}

Block GroundLegend(const Land& land) {
  std::set<int> terrains;
  bool roads = false;
  bool rivers = false;
  for (const LandCell& cell : land.cells) {
    terrains.insert(cell.terrain);
    roads = roads || cell.road;
    rivers = rivers || cell.river == River::kWater;
  }
  Block block = {.heading = "Terrain", .entry_columns = 3, .symbol_scale = 0.85};
  for (const int index : terrains) {
    block.entries.push_back(
        {[terrain = land.terrains[index]](Canvas& canvas) {
           DrawTerrainSample(canvas, terrain);
           canvas.Stroke(Path().Rectangle(Box::Around({}, 1, 1)), {kMuted, 0.04});
         },
         "", AsLabel(land.terrains[index].name)});
  }
  const Path bend = Path::Parse("M-0.6 0.4 C0.2 0.4 -0.2 -0.4 0.6 -0.4");
  const auto add_line = [&](const char* name, const Symbol& draw) {
    block.entries.push_back({[draw](Canvas& canvas) {
                               canvas.Place({}, 0.6);
                               draw(canvas);
                             },
                             "", name});
  };
  if (roads) add_line("Road", [bend](Canvas& canvas) { DrawRoad(canvas, bend); });
  if (rivers) add_line("River", [bend](Canvas& canvas) { DrawRiver(canvas, bend, River::kWater); });
  return block;
}

class LandPainter : public Painter {
 public:
  LandPainter(Land land, std::string subtitle, std::vector<Block> blocks)
      : land_(std::move(land)),
        subtitle_(std::move(subtitle)),
        blocks_(std::move(blocks)),
        map_{0, 0, 1.0 * land_.cells.width(), 1.0 * land_.cells.height()},
        margin_(map_.width / (levels() > 1 ? 34 : 44)),
        pitch_(std::ceil(map_.width + 2 * margin_)) {
    for (int level = 0; level < levels(); ++level) scenery_.push_back(PlanScenery(land_, level));
  }

  Box Extent() const override {
    return {-margin_, -margin_, (levels() - 1) * pitch_ + map_.width + 1.3 * margin_,
            map_.height + (levels() > 1 ? 2.7 : 1.3) * margin_};
  }

  bool IsEmpty(const Box& area) const override {
    for (int level = 0; level < levels(); ++level) {
      const Box part = {area.x - level * pitch_, area.y, area.width, area.height};
      bool found = false;
      const Window window(land_, level, part);
      window.ForEachCell([&](int x, int y) {
        found = found || (window.GroundAt(x, y) != Ground::kRock &&
                          part.Overlaps(Box::Around(CellCentre(x, y), 1, 1)));
      });
      if (found) return false;
    }
    return true;
  }

  void Draw(Canvas& canvas) const override {
    for (int level = 0; level < levels(); ++level) {
      const Canvas::Scope scope(canvas);
      canvas.Place({level * pitch_, 0});
      if (canvas.Visible().Overlaps(map_)) DrawLevel(canvas, level);
      const char* name = level == 0 ? "Surface" : "Underground";
      DrawFrame(canvas, map_, margin_, levels() > 1 ? name : "");
    }
  }

  std::string Title() const override { return land_.title; }
  std::string Subtitle() const override { return subtitle_; }

  std::vector<Block> Blocks() const override {
    std::vector<Block> blocks = blocks_;
    if (!land_.markers.empty()) blocks.push_back(MarkerLegend(land_));
    blocks.push_back(GroundLegend(land_));
    blocks.push_back({.entries = OverlayLegend(land_)});
    return blocks;
  }

 private:
  int levels() const { return land_.shape().levels; }

  void DrawLevel(Canvas& canvas, int level) const {
    const Window window(land_, level, canvas.Visible(), canvas.PointsPerUnit());
    {
      const Canvas::Scope scope(canvas);
      canvas.Clip(Path().Rectangle(map_));
      DrawGround(canvas, window);
      DrawGrid(canvas, map_);
      DrawScenery(canvas, scenery_[level]);
      if (canvas.ink()) DrawTerrainBorders(canvas, window);
      DrawOverlays(canvas, window);
      DrawMarkers(canvas, land_, level);
    }
    const auto [labels, added] =
        labels_.try_emplace({level, std::lround(canvas.PointsPerUnit() * 100)});
    if (added) labels->second = PlaceLabels(canvas, land_, level);
    for (const PlacedLabel& label : labels->second) DrawLabel(canvas, label);
  }

  Land land_;
  std::string subtitle_;
  std::vector<Block> blocks_;
  Box map_;
  double margin_;
  double pitch_;  // From one level to the next.
  std::vector<std::vector<Sprite>> scenery_;
  // By level and scale, so that the many pages of a table-scale print place them once.
  mutable std::map<std::pair<int, std::int64_t>, std::vector<PlacedLabel>> labels_;
};

}  // namespace

std::unique_ptr<Painter> MakeLandPainter(Land land, std::string subtitle,
                                         std::vector<Block> blocks) {
  return std::make_unique<LandPainter>(std::move(land), std::move(subtitle), std::move(blocks));
}

}  // namespace mapwright::render
