#include "render/graph/graph_painter.h"

#include <map>
#include <set>
#include <utility>

#include "render/graph/layout.h"
#include "render/land/land.h"
#include "render/land/markers.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/geometry/graph.h"

namespace mapwright::render {
namespace {

using Node = v1::Graph::Node;
using Edge = v1::Graph::Edge;
using Feature = v1::Graph::Feature;

constexpr double kRadius = 0.8;
constexpr double kFeatureSize = 0.72;
constexpr int kMostFeatures = 9;  // Around one node.
constexpr int kMostEntries = 24;  // In one legend.

Path OutlineOf(const std::string& kind, Vec centre, double radius) {
  if (kind == "buffer") return Path().Regular(centre, radius * 1.1, 6, kPi / 6);
  if (kind == "goal" || kind == "event")
    return Path().Star(centre, radius * 1.2, radius * 0.92, 10);
  if (IsWater(kind)) return Path().Regular(centre, radius * 1.28, 4);
  if (kind == "room") return Path().Rectangle(Box::Around(centre, 1.8 * radius, 1.8 * radius), 0.1);
  return Path().Circle(centre, kind == "hallway" ? radius * 0.7 : radius);
}

Colour FillOf(const std::string& kind, int owner) {
  if (IsWater(kind)) return Rgb(0xa9dbe3);
  if (kind == "goal" || kind == "event") return Lighter(kGold, 0.4);
  if (kind == "buffer") return Rgb(0xe4ddcb);
  return owner == kNoOwner ? Rgb(0xd3e4b4) : Lighter(PlayerColour(owner), 0.66);
}

void DrawOutline(Canvas& canvas, const Node& node, Vec centre, double radius) {
  Pen pen = {kInk, radius * 0.07};
  if (node.z() > 0) pen = {kInk, radius * 0.11, radius * 0.24, radius * 0.2, false};
  if (node.start()) canvas.Shape(OutlineOf(node.kind(), centre, radius * 1.18), kWhite, pen);
  canvas.Shape(OutlineOf(node.kind(), centre, radius),
               canvas.Pick(FillOf(node.kind(), OwnerOf(node)), kWhite), pen);
}

Pen PenOf(const std::string& kind) {
  if (kind == "teleport") return {Rgb(0x6a3fb5), 0.1, 0, 0.22};
  if (kind == "secret") return {kInk, 0.07, 0.25, 0.2};
  return {Rgb(0x5b4636), kind == "locked" ? 0.2 : 0.09};
}

// A mine or the like is told by what it yields, and all else by its kind.
Marker MarkerOf(const Feature& feature) {
  const std::optional<Icon> goods = GoodsNamed(feature.value());
  return {.rank = Marker::kPickup,
          .icon = goods.has_value() ? goods : IconNamed(feature.kind()),
          .legend = AsLabel(goods.has_value() ? Cat(feature.value(), " ", feature.kind())
                                              : feature.kind())};
}

class GraphPainter : public Painter {
 public:
  GraphPainter(v1::Graph graph, std::string title, std::string subtitle)
      : graph_(std::move(graph)),
        title_(std::move(title)),
        subtitle_(std::move(subtitle)),
        places_(LayOutGraph(graph_)),
        adjacency_(AdjacencyOf(graph_)) {}

  Box Extent() const override { return Box::Holding(places_).Grown(kRadius + 1.4 * kFeatureSize); }
  double UnitMillimetres() const override { return 12; }

  void Draw(Canvas& canvas) const override {
    std::map<std::pair<int, int>, int> lanes;
    for (const Edge& edge : graph_.edges()) {
      const std::pair<int, int> ends = {std::min(edge.from(), edge.to()),
                                        std::max(edge.from(), edge.to())};
      DrawEdge(canvas, edge, places_[ends.first], places_[ends.second], lanes[ends]);
    }
    for (int node = 0; node < graph_.nodes_size(); ++node) DrawNode(canvas, node);
  }

  std::string Title() const override { return title_; }
  std::string Subtitle() const override { return subtitle_; }
  std::vector<Block> Blocks() const override { return {ShapeLegend(), FeatureLegend()}; }

 private:
  // Whether a curve keeps clear of all nodes but its own two.
  bool IsClear(const Edge& edge, Vec from, Vec control, Vec to) const {
    constexpr int kSamples = 16;
    for (int sample = 1; sample < kSamples; ++sample) {
      const double t = 1.0 * sample / kSamples;
      const Vec at = Lerp(Lerp(from, control, t), Lerp(control, to, t), t);
      for (int node = 0; node < Count(places_); ++node) {
        if (node != edge.from() && node != edge.to() && Length(at - places_[node]) < 1.5 * kRadius)
          return false;
      }
    }
    return true;
  }

  // An edge bows to one side to pass other nodes, or to stay apart from an earlier one between the
  // same two. `lane` is the first that is still free.
  void DrawEdge(Canvas& canvas, const Edge& edge, Vec from, Vec to, int& lane) const {
    constexpr int kLanes = 9;
    constexpr int kMostToSteer = 500;
    const auto control = [&](int index) {
      const int offset = (index + 1) / 2 * (index % 2 == 0 ? -1 : 1);
      return Lerp(from, to, 0.5) + Vec{from.y - to.y, to.x - from.x} * (0.17 * offset);
    };
    int chosen = std::min(lane, kLanes - 1);
    const bool steer = std::max(graph_.edges_size(), graph_.nodes_size()) <= kMostToSteer;
    for (int index = chosen; steer && index < kLanes; ++index) {
      if (!IsClear(edge, from, control(index), to)) continue;
      chosen = index;
      break;
    }
    lane = chosen + 1;
    canvas.Stroke(Path().MoveTo(from).QuadTo(control(chosen), to), PenOf(edge.kind()));
  }

  void DrawNode(Canvas& canvas, int index) const {
    const Node& node = graph_.nodes(index);
    const Vec centre = places_[index];
    DrawOutline(canvas, node, centre, kRadius);
    const bool levelled = node.level() > 0 && canvas.PointsPerUnit() > 11;
    canvas.FittedText(Cat(index), centre - Vec{0, levelled ? 0.17 : 0}, kRadius * 1.3,
                      {.size = levelled ? 0.6 : 0.78, .bold = true, .align = Align::kCentre});
    if (levelled) {
      canvas.FittedText(Cat("level ", node.level()), centre + Vec{0, 0.33}, kRadius * 1.4,
                        {.size = 0.3, .align = Align::kCentre});
    }
    if (canvas.PointsPerUnit() < 2) return;  // Features would be specks.
    // The owner and the features stand in an arc, in the widest gap between edges.
    const bool numbered = node.start() && OwnerOf(node) != kNoOwner;
    const int features = std::min(node.features_size(), kMostFeatures);
    constexpr double kOrbit = kRadius + 0.62 * kFeatureSize;
    constexpr double kStep = 1.02 * kFeatureSize / kOrbit;
    double angle = WidestGap(index) - kStep * (features - (numbered ? 0 : 1)) / 2;
    for (int i = numbered ? -1 : 0; i < features; ++i, angle += kStep) {
      const Canvas::Scope scope(canvas);
      canvas.Place(centre + Polar(kOrbit, angle), kFeatureSize);
      if (i < 0) {
        DrawOwner(canvas, OwnerOf(node), {}, 0.95);
      } else {
        DrawMarkerSymbol(canvas, MarkerOf(node.features(i)));
      }
    }
  }

  double WidestGap(int node) const {
    std::vector<double> angles;
    for (const int other : adjacency_[node]) {
      const Vec along = places_[other] - places_[node];
      angles.push_back(std::atan2(along.y, along.x));
    }
    if (angles.empty()) return -kPi / 2;
    std::sort(angles.begin(), angles.end());
    angles.push_back(angles.front() + 2 * kPi);
    int widest = 0;
    for (int i = 1; i + 1 < Count(angles); ++i) {
      if (angles[i + 1] - angles[i] > angles[widest + 1] - angles[widest]) widest = i;
    }
    return (angles[widest] + angles[widest + 1]) / 2;
  }

  Block ShapeLegend() const {
    std::map<std::string, Node> samples;
    for (const Node& node : graph_.nodes()) {
      if (Count(samples) >= kMostEntries) break;
      samples[AsLabel(node.kind())].set_kind(node.kind());
      if (node.start()) samples["Start"].set_start(true);
      if (node.z() > 0) samples["Underground"].set_z(1);
    }
    Block block = {.heading = "Legend", .entry_columns = 3};
    for (const auto& [name, node] : samples) {
      if (name.empty()) continue;
      block.entries.push_back(
          {[sample = node](Canvas& canvas) { DrawOutline(canvas, sample, {}, 0.38); }, "", name});
    }
    std::set<std::string> kinds;
    for (const Edge& edge : graph_.edges()) {
      if (Count(kinds) >= kMostEntries || !kinds.insert(edge.kind()).second) continue;
      block.entries.push_back({[pen = PenOf(edge.kind())](Canvas& canvas) {
                                 canvas.Stroke(Path().Line({-0.45, 0}, {0.45, 0}), pen);
                               },
                               "", edge.kind().empty() ? "Link" : AsLabel(edge.kind())});
    }
    block.note = "A higher level is harder and richer.";
    return block;
  }

  Block FeatureLegend() const {
    std::map<std::string, Marker> samples;
    for (const Node& node : graph_.nodes()) {
      for (const Feature& feature : node.features()) {
        const Marker marker = MarkerOf(feature);
        if (Count(samples) < kMostEntries) samples.emplace(marker.legend, marker);
      }
    }
    Block block = {.heading = samples.empty() ? "" : "Features", .entry_columns = 3};
    for (const auto& [name, marker] : samples) {
      block.entries.push_back(
          {[sample = marker](Canvas& canvas) { DrawMarkerSymbol(canvas, sample); }, "", name});
    }
    return block;
  }

  v1::Graph graph_;
  std::string title_;
  std::string subtitle_;
  std::vector<Vec> places_;
  Adjacency adjacency_;
};

}  // namespace

int OwnerOf(const Node& node) {
  const bool owned = node.players_size() == 1 || (node.start() && node.players_size() > 0);
  return owned && node.players(0) >= 0 ? node.players(0) : kNoOwner;
}

absl::StatusOr<std::unique_ptr<Painter>> MakeGraphPainter(const v1::Graph& graph, std::string title,
                                                          std::string subtitle) {
  MW_RETURN_IF_ERROR(ValidateGraph(graph, "the graph"));
  return std::make_unique<GraphPainter>(graph, std::move(title), std::move(subtitle));
}

}  // namespace mapwright::render
