#include "render/graph/zone_card.h"

#include <algorithm>

#include "render/graph/graph_painter.h"
#include "render/land/markers.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::render {
namespace {

constexpr double kWidth = 3.9;
constexpr double kHead = 0.86;
constexpr double kTallyHeight = 0.62;
constexpr double kLineHeight = 0.46;
constexpr double kMargin = 0.14;
constexpr int kTalliesAcross = 4;
constexpr int kMostLines = 14;
constexpr int kMostTallies = 16;

Symbol SymbolOf(Icon icon, Colour tint = kNone) {
  return [=](Canvas& canvas) { DrawIcon(canvas, icon, {}, 1, tint); };
}

Entry SortOf(const v1::Graph::Feature& feature, int zone_owner) {
  if (const std::optional<Icon> goods = GoodsNamed(feature.variety())) {
    const Marker marker = {.rank = Marker::kPickup, .icon = goods};
    return {[=](Canvas& canvas) { DrawMarkerSymbol(canvas, marker); }, "",
            AsLabel(Cat(feature.variety(), " ", feature.kind()))};
  }
  const bool owned = zone_owner >= 0 && (feature.value() == "start" || feature.has_owner());
  return {SymbolOf(feature.fort() ? Icon::kCastle : Icon::kHouse,
                   owned ? PlayerColour(zone_owner) : Rgb(0xb9b4aa)),
          "", Cat(owned ? "Own " : "Free ", feature.fort() ? "castle" : "town")};
}

std::string NameOfZone(const v1::Graph& graph, int zone) {
  return graph.nodes(zone).name().empty() ? Cat(zone) : graph.nodes(zone).name();
}

std::string GuardsWord(v1::ZoneStock::Monsters monsters) {
  return monsters == v1::ZoneStock::MONSTERS_NONE     ? "no"
         : monsters == v1::ZoneStock::MONSTERS_WEAK   ? "weak"
         : monsters == v1::ZoneStock::MONSTERS_STRONG ? "strong"
                                                      : "normal";
}

}  // namespace

std::string ShortValue(int value) {
  if (value < 1000) return Cat(value);
  const int tenths = (value / 10 + 5) / 10;
  return Cat(tenths / 10, tenths % 10 == 0 ? "" : Cat(".", tenths % 10), "k");
}

std::string GuardOf(const v1::Graph::Edge& edge) {
  if (edge.border_guard()) return "key";
  return edge.wide() ? "wide" : edge.value() <= 0 ? "free" : ShortValue(edge.value());
}

ZoneCard::ZoneCard(const v1::Graph& graph, int zone)
    : node_(graph.nodes(zone)), name_(NameOfZone(graph, zone)) {
  double total = 0;
  for (const v1::Graph::Node& node : graph.nodes()) total += node.size();
  caption_ = Cat(node_.junction() ? "Junction" : AsLabel(node_.terrain()), ", ",
                 std::lround(100 * node_.size() / std::max(total, 1e-9)), "%");
  for (const v1::Graph::Feature& feature : node_.features()) {
    const Entry sort = SortOf(feature, OwnerOf(node_));
    const auto known = std::find_if(tallies_.begin(), tallies_.end(), [&](const Tally& tally) {
      return tally.sort.text == sort.text;
    });
    if (known != tallies_.end()) {
      ++known->count;
    } else if (Count(tallies_) < kMostTallies) {
      tallies_.push_back({sort, 1});
    }
  }
  for (const v1::ZoneStock::Band& band : node_.stock().bands()) {
    lines_.push_back({SymbolOf(Icon::kChest),
                      Cat(ShortValue(band.low()), " – ", ShortValue(band.high())),
                      Cat("× ", band.density())});
  }
  for (const v1::Graph::Edge& edge : graph.edges()) {
    if (edge.from() != zone && edge.to() != zone) continue;
    const int other = edge.from() + edge.to() - zone;
    if (other != zone && graph.nodes(other).z() == node_.z()) continue;
    const Icon stairs = node_.z() == 0 ? Icon::kStairsDown : Icon::kStairsUp;
    lines_.push_back({SymbolOf(edge.kind().empty() ? stairs : Icon::kPortal),
                      Cat("to ", NameOfZone(graph, other)), GuardOf(edge)});
  }
  if (const int more = Count(lines_) - kMostLines + 1; more > 1) {
    lines_.resize(kMostLines);
    lines_.back() = {nullptr, Cat("and ", more, " more"), ""};
  }
}

int ZoneCard::TallyRows() const { return (Count(tallies_) + kTalliesAcross - 1) / kTalliesAcross; }

Box ZoneCard::BoxAround(Vec centre) const {
  return Box::Around(
      centre, kWidth,
      kHead + TallyRows() * kTallyHeight + Count(lines_) * kLineHeight + 2 * kMargin);
}

void ZoneCard::Draw(Canvas& canvas, Vec centre) const {
  const Box box = BoxAround(centre);
  const Path outline = Path().Rectangle(box, 0.22);
  const int owner = node_.kind() == "local" ? OwnerOf(node_) : kNoOwner;
  canvas.Fill(outline, canvas.Pick(kParchment, kWhite));
  {
    const Canvas::Scope scope(canvas);
    canvas.Clip(outline);
    canvas.Fill(Path().Rectangle({box.x, box.y, box.width, kHead}),
                canvas.Pick(TerrainNamed(node_.terrain()).colour, Lighter(kInk, 0.88)));
  }
  canvas.Stroke(outline, owner == kNoOwner ? Pen{kInk, 0.04} : Pen{PlayerColour(owner), 0.11});
  const double left = box.x + kMargin;
  const double right = box.right() - kMargin;
  canvas.FittedText(name_, {left + 0.34, box.y + kHead / 2}, 0.72,
                    {.size = 0.52, .bold = true, .align = Align::kCentre});
  canvas.FittedText(caption_, {left + 0.8, box.y + 0.27}, 2.2, {.size = 0.3, .bold = true});
  canvas.FittedText(Cat(GuardsWord(node_.stock().monsters()), " guards"),
                    {left + 0.8, box.y + 0.61}, 2.2, {.size = 0.28});
  if (node_.start() && owner != kNoOwner)
    DrawOwner(canvas, owner, {right - 0.28, box.y + kHead / 2}, 0.62);
  const auto draw_symbol = [&](const Symbol& symbol, Vec at, double size) {
    const Canvas::Scope scope(canvas);
    canvas.Place(at, size);
    if (symbol) symbol(canvas);
  };
  double top = box.y + kHead + kMargin;
  for (int i = 0; i < Count(tallies_); ++i) {
    const int row = i / kTalliesAcross;
    const Vec at = {left + 0.28 + i % kTalliesAcross * (right - left) / kTalliesAcross,
                    top + (row + 0.45) * kTallyHeight};
    draw_symbol(tallies_[i].sort.symbol, at, 0.54);
    canvas.FittedText(Cat(tallies_[i].count), at + Vec{0.31, 0.03}, 0.3,
                      {.size = 0.32, .bold = true});
  }
  top += TallyRows() * kTallyHeight + kLineHeight / 2;
  for (const Entry& line : lines_) {
    draw_symbol(line.symbol, {left + 0.28, top}, 0.4);
    canvas.FittedText(line.term, {left + 0.62, top}, 2.1, {.size = 0.31});
    canvas.FittedText(line.text, {right, top}, 0.85,
                      {.size = 0.31, .bold = true, .align = Align::kRight});
    top += kLineHeight;
  }
}

std::vector<Entry> ZoneCard::Legend() const {
  std::vector<Entry> entries;
  entries.reserve(tallies_.size());
  for (const Tally& tally : tallies_) entries.push_back(tally.sort);
  return entries;
}

}  // namespace mapwright::render
