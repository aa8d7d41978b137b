#include "render/graph/template_painter.h"

#include <algorithm>
#include <map>

#include "render/draw/icons.h"
#include "render/draw/labels.h"
#include "render/graph/zone_card.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/geometry/graph.h"

namespace mapwright::render {
namespace {

using Edge = v1::Graph::Edge;

constexpr int kMostZones = 400;
constexpr int kMostLinks = 2000;
constexpr double kPitch = 7.6;      // From card to card, in a square of them.
constexpr double kClearance = 0.9;  // Around each card.
constexpr double kHeading = 1.2;
constexpr Colour kWay = Rgb(0x5b4636);

// A link's name in the legend, and its line.
std::pair<std::string, Pen> LookOf(const Edge& edge) {
  if (edge.kind() == "teleport") return {"Portal", {Rgb(0x6a3fb5), 0.12, 0, 0.24}};
  if (edge.wide()) return {"Wide link", {Rgb(0x8fae62), 0.34}};
  if (edge.road() == Edge::ROAD_ALWAYS) return {"Link with a road", {kWay, 0.16}};
  return {"Link", {kWay, 0.07}};
}

std::pair<std::string, Pen> LookOf(const v1::Graph::Pull& pull) {
  if (pull.apart()) return {"Kept apart", {Lighter(kAccent, 0.55), 0.04, 0.12, 0.22}};
  return {"Kept together", {Lighter(kMuted, 0.3), 0.04, 0.4, 0.2}};
}

class TemplatePainter : public Painter {
 public:
  TemplatePainter(v1::Graph graph, std::string title, std::string subtitle,
                  std::vector<Block> about)
      : graph_(std::move(graph)),
        title_(std::move(title)),
        subtitle_(std::move(subtitle)),
        about_(std::move(about)),
        places_(graph_.nodes_size()) {
    for (int zone = 0; zone < graph_.nodes_size(); ++zone) cards_.emplace_back(graph_, zone);
    for (const bool below : {false, true}) ArrangeLevel(below);
  }

  Box Extent() const override {
    const double top = levels_.size() > 1 ? -kHeading : 0;
    double bottom = 0;
    for (const Box& level : levels_) bottom = std::max(bottom, level.bottom());
    return {0, top, levels_.back().right(), bottom - top};
  }
  double UnitMillimetres() const override { return 10; }

  void Draw(Canvas& canvas) const override {
    for (int level = 0; level < Count(levels_) && Count(levels_) > 1; ++level) {
      const Box& box = levels_[level];
      canvas.Fill(Path().Rectangle(box, 0.4),
                  canvas.Pick(Rgb(level == 0 ? 0xf1f6e8 : 0xe9e5e8), kWhite));
      canvas.Text(level == 0 ? "Surface" : "Underground", {box.centre().x, -kHeading / 2},
                  {.size = 0.7, .bold = true, .colour = kMuted, .align = Align::kCentre});
    }
    for (const v1::Graph::Pull& pull : graph_.pulls()) {
      if (IsDrawn(pull.from(), pull.to()))
        canvas.Stroke(Path().Line(places_[pull.from()], places_[pull.to()]), LookOf(pull).second);
    }
    const std::vector<Curve> curves = Curves();
    for (const Curve& curve : curves)
      canvas.Stroke(Path().MoveTo(curve.from).QuadTo(curve.control, curve.to),
                    LookOf(*curve.edge).second);
    Labels labels(Extent());
    for (int zone = 0; zone < Count(cards_); ++zone) {
      cards_[zone].Draw(canvas, places_[zone]);
      labels.Reserve(BoxOf(zone));
    }
    for (const Curve& curve : curves) DrawGuard(canvas, curve, labels);
  }

  std::string Title() const override { return title_; }
  std::string Subtitle() const override { return subtitle_; }

  std::vector<Block> Blocks() const override {
    Block legend = {.heading = "Legend", .entry_columns = 2};
    const auto add = [&](const Entry& entry) {
      if (std::none_of(legend.entries.begin(), legend.entries.end(),
                       [&](const Entry& other) { return other.text == entry.text; }))
        legend.entries.push_back(entry);
    };
    const auto add_line = [&](const std::pair<std::string, Pen>& look) {
      add({[pen = look.second](Canvas& canvas) {
             canvas.Stroke(Path().Line({-0.4, 0}, {0.4, 0}), pen);
           },
           "", look.first});
    };
    for (const ZoneCard& card : cards_) {
      for (const Entry& entry : card.Legend()) add(entry);
    }
    for (const Edge& edge : graph_.edges()) add_line(LookOf(edge));
    for (const v1::Graph::Pull& pull : graph_.pulls()) add_line(LookOf(pull));
    legend.note =
        "A card gives the zone's terrain and its share of the land. Each chest is a band of "
        "treasure: what a pile is worth, and piles for each 400 tiles. A link shows the value that "
        "sets its guard; \"key\" is a border guard.";
    std::vector<Block> blocks = about_;
    blocks.push_back(std::move(legend));
    return blocks;
  }

 private:
  struct Curve {
    const Edge* edge;
    Vec from;
    Vec control;
    Vec to;

    Vec At(double t) const { return Lerp(Lerp(from, control, t), Lerp(control, to, t), t); }
  };

  Box BoxOf(int zone) const { return cards_[zone].BoxAround(places_[zone]); }

  // The cards tell of the others.
  bool IsDrawn(int from, int to) const {
    return std::min(from, to) >= 0 && std::max(from, to) < Count(cards_) && from != to &&
           graph_.nodes(from).z() == graph_.nodes(to).z();
  }

  void MoveApart(int a, int b) {
    const Box one = BoxOf(a).Grown(kClearance);
    const Box other = BoxOf(b).Grown(kClearance);
    if (!one.Overlaps(other)) return;
    const Vec apart = places_[a] - places_[b];
    const double across = (one.width + other.width) / 2 - std::abs(apart.x);
    const double down = (one.height + other.height) / 2 - std::abs(apart.y);
    const Vec push = across < down ? Vec{std::copysign(across, apart.x), 0}
                                   : Vec{0, std::copysign(down, apart.y)};
    places_[a] += push * 0.3;
    places_[b] += push * -0.3;
  }

  // Keeps the graph's own drawing, as far as the cards leave room.
  void ArrangeLevel(bool below) {
    constexpr int kRounds = 80;
    std::vector<int> zones;
    std::vector<Vec> hints;
    for (int zone = 0; zone < graph_.nodes_size(); ++zone) {
      if ((graph_.nodes(zone).z() != 0) != below) continue;
      zones.push_back(zone);
      hints.push_back({graph_.nodes(zone).x(), graph_.nodes(zone).y()});
    }
    if (zones.empty()) return;
    const Box drawn = Box::Holding(hints);
    const double scale =
        kPitch * (std::sqrt(Count(zones)) - 1) / std::max({drawn.width, drawn.height, 1e-9});
    for (int i = 0; i < Count(zones); ++i) places_[zones[i]] = (hints[i] - drawn.centre()) * scale;
    for (int round = 0; round < kRounds; ++round) {
      for (int i = 0; i < Count(zones); ++i) {
        for (int j = 0; j < i; ++j) MoveApart(zones[i], zones[j]);
      }
    }
    std::vector<Vec> corners;
    for (const int zone : zones) {
      const Box box = BoxOf(zone).Grown(kClearance);
      corners.insert(corners.end(), {{box.x, box.y}, {box.right(), box.bottom()}});
    }
    const Box all = Box::Holding(corners);
    const double left = levels_.empty() ? 0 : levels_.back().right() + kClearance;
    for (const int zone : zones) places_[zone] += Vec{left - all.x, -all.y};
    levels_.push_back({left, 0, all.width, all.height});
  }

  // Links between the same zones bow to either side.
  std::vector<Curve> Curves() const {
    constexpr double kLane = 1.9;
    std::map<std::pair<int, int>, std::vector<const Edge*>> bundles;
    for (const Edge& edge : graph_.edges()) {
      if (IsDrawn(edge.from(), edge.to()))
        bundles[std::minmax({edge.from(), edge.to()})].push_back(&edge);
    }
    std::vector<Curve> curves;
    for (const auto& [ends, edges] : bundles) {
      const Vec from = places_[ends.first];
      const Vec to = places_[ends.second];
      const Vec side =
          Vec{from.y - to.y, to.x - from.x} * (kLane / std::max(Length(to - from), 1e-9));
      for (int i = 0; i < Count(edges); ++i)
        curves.push_back(
            {edges[i], from, Lerp(from, to, 0.5) + side * (i - (Count(edges) - 1) / 2.0), to});
    }
    return curves;
  }

  // As near to the link's middle as there is room.
  static void DrawGuard(Canvas& canvas, const Curve& curve, Labels& labels) {
    constexpr int kTries = 19;
    const TextStyle style = {.size = 0.36, .bold = true, .align = Align::kCentre};
    const std::string text = GuardOf(*curve.edge);
    const double width = canvas.TextWidth(text, style) + 0.3;
    Box box = Box::Around(curve.At(0.5), width, 0.54);
    for (int i = 0; i < kTries; ++i) {
      const int steps = (i + 1) / 2 * (i % 2 == 0 ? 1 : -1);
      const Box tried = Box::Around(curve.At(0.5 + 0.04 * steps), width, box.height);
      if (!labels.Take(tried)) continue;
      box = tried;
      break;
    }
    canvas.Shape(Path().Rectangle(box, box.height / 2), kWhite,
                 {LookOf(*curve.edge).second.colour, 0.04});
    canvas.Text(text, box.centre(), style);
  }

  v1::Graph graph_;
  std::string title_;
  std::string subtitle_;
  std::vector<Block> about_;
  std::vector<ZoneCard> cards_;
  std::vector<Vec> places_;
  std::vector<Box> levels_;
};

}  // namespace

absl::StatusOr<std::unique_ptr<Painter>> MakeTemplatePainter(const v1::Graph& graph,
                                                             std::string title,
                                                             std::string subtitle,
                                                             std::vector<Block> about) {
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "template's"));
  if (graph.nodes_size() > kMostZones || graph.edges_size() + graph.pulls_size() > kMostLinks) {
    return BadInput("the template's graph is past the limit of ", kMostZones, " zones and ",
                    kMostLinks, " links");
  }
  return std::make_unique<TemplatePainter>(graph, std::move(title), std::move(subtitle),
                                           std::move(about));
}

}  // namespace mapwright::render
