#include "render/land/markers.h"

#include <array>

#include "render/draw/labels.h"
#include "render/land/scenery.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

// By rank, the size of a cell in points from which a marker is drawn, and from which it is named.
constexpr std::array<double, 6> kShownFrom = {1.9, 1.9, 0, 0, 0, 0};
constexpr std::array<double, 6> kNamedFrom = {40, 18, 12, 40, 12, 2.4};

// What the marker's picture covers. On a small map, what matters most stays large enough to see.
Box BoundsOf(const Marker& marker, double cell_points) {
  constexpr std::array<double, 6> kLeastPoints = {0, 0, 4, 8.5, 7.5, 20};
  const double size =
      std::clamp(kLeastPoints.at(marker.rank) / cell_points, marker.size, 2 * marker.size);
  const double lift = std::max(size, std::min(marker.plot.height, size + 0.5)) / 2;
  return Box::Around({marker.plot.centre().x, marker.plot.bottom() - lift + (size > 1 ? 0.1 : 0)},
                     size, size);
}

std::string FirstLetter(const std::string& text) {
  std::size_t end = 1;
  while (end < text.size() && (text[end] & 0xc0) == 0x80) ++end;
  return text.substr(0, end);
}

// What many markers share, and so can be stamped.
void DrawPicture(Canvas& canvas, const Marker& marker, double size) {
  if (marker.rank == Marker::kTown && marker.icon == Icon::kCastle) {
    const Canvas::Scope scope(canvas);
    canvas.Place({0, 0.46 * size}, 0.94 * size);
    DrawTown(canvas, PlayerColour(marker.owner), marker.owner != kNoOwner);
    return;
  }
  if (canvas.ink()) {
    canvas.Fill(Path().Circle({}, 0.58 * size), kWhite);
  } else if (marker.rank != Marker::kPickup) {
    canvas.Fill(Path().Ellipse({0.05 * size, 0.42 * size}, 0.52 * size, 0.13 * size),
                Faded(kInk, 0.22));
  }
  if (marker.icon.has_value()) {
    const bool solid = canvas.ink() && (marker.icon == Icon::kPaw || marker.icon == Icon::kMonster);
    DrawIcon(canvas, *marker.icon, {}, size, solid ? kBlack : marker.tint);
  } else {
    DrawBadge(canvas, FirstLetter(marker.legend), {}, size, kParchment);
  }
  if (marker.goods.has_value()) {
    const Vec corner = Vec{0.24, -0.22} * size;
    canvas.Shape(Path().Circle(corner, 0.31 * size), kWhite, {kInk, 0.04 * size});
    DrawIcon(canvas, *marker.goods, corner, 0.45 * size);
  }
}

void DrawMarker(Canvas& canvas, const Marker& marker, const Box& bounds) {
  const double size = bounds.width;
  const Vec centre = bounds.centre();
  if (marker.goal) {
    canvas.Shape(Path().Star(centre, 0.6 * size + 1.1, 0.5 * size + 0.45, 12),
                 canvas.Pick(Lighter(kGold, 0.35), kWhite), {kInk, 0.08});
  }
  const auto number = [](std::optional<Icon> icon) { return icon ? static_cast<int>(*icon) : -1; };
  canvas.Stamp(Cat(marker.legend, " ", number(marker.icon), " ", number(marker.goods), " ",
                   marker.owner, " ", marker.rank, " ", size, " ", Lightness(marker.tint)),
               Box::Around({}, 1.25 * size, 1.2 * size), centre,
               [&](Canvas& stamp) { DrawPicture(stamp, marker, size); });
  if (marker.owner != kNoOwner) {
    const double badge = std::max(0.36 * size, 0.9);
    DrawOwner(canvas, marker.owner, centre + Vec{-0.34, -0.3} * size, badge);
  }
  if (!marker.tag.empty()) {
    // A square, unlike a player's disc.
    const Box tag = Box::Around(centre + Vec{0.52, -0.42} * size, 0.66 * size, 0.66 * size);
    canvas.Shape(Path().Rectangle(tag, 0.08 * size), canvas.Pick(Rgb(0x3b2a66), kBlack),
                 {kWhite, 0.05 * size});
    canvas.FittedText(
        marker.tag, tag.centre(), 0.88 * tag.width,
        {.size = 0.52 * size, .bold = true, .colour = kWhite, .align = Align::kCentre});
  }
}

// The level's markers, the least important first, and back to front within a rank.
std::vector<const Marker*> InDrawingOrder(const Land& land, int level) {
  std::vector<const Marker*> markers;
  for (const Marker& marker : land.markers) {
    if (marker.cell.z == level) markers.push_back(&marker);
  }
  std::stable_sort(markers.begin(), markers.end(), [](const Marker* a, const Marker* b) {
    return std::pair(a->rank, a->cell.y) < std::pair(b->rank, b->cell.y);
  });
  return markers;
}

}  // namespace

void DrawOwner(Canvas& canvas, int owner, Vec centre, double size) {
  DrawBadge(canvas, Cat(owner + 1), centre, size, canvas.Pick(PlayerColour(owner), kBlack));
}

void DrawMarkerSymbol(Canvas& canvas, const Marker& marker) { DrawPicture(canvas, marker, 0.92); }

void DrawMarkers(Canvas& canvas, const Land& land, int level) {
  const double cell_points = canvas.PointsPerUnit();
  const Box visible = canvas.Visible().Grown(3);
  for (const Marker* marker : InDrawingOrder(land, level)) {
    const Box bounds = BoundsOf(*marker, cell_points);
    if (cell_points >= kShownFrom.at(marker->rank) && visible.Overlaps(bounds)) {
      DrawMarker(canvas, *marker, bounds);
    }
  }
}

std::vector<PlacedLabel> PlaceLabels(const Canvas& canvas, const Land& land, int level) {
  constexpr int kMostLabels = 4000;
  const double cell_points = canvas.PointsPerUnit();
  std::vector<const Marker*> markers = InDrawingOrder(land, level);
  std::reverse(markers.begin(), markers.end());
  Labels labels(Box{0, 0, 1.0 * land.cells.width(), 1.0 * land.cells.height()}.Grown(-0.2));
  for (const Marker* marker : markers) {
    if (marker->rank >= Marker::kGuard || cell_points >= kNamedFrom.at(Marker::kGuard)) {
      labels.Reserve(BoundsOf(*marker, cell_points).Grown(marker->tag.empty() ? -0.05 : 0.3));
    }
  }
  std::vector<PlacedLabel> placed;
  for (const Marker* marker : markers) {
    if (marker->name.empty() || cell_points < kNamedFrom.at(marker->rank)) continue;
    const bool town = marker->rank == Marker::kTown;
    const TextStyle style = {
        .size = town ? std::max(0.8, 6 / cell_points) : std::max(0.16, 5 / cell_points),
        .face = town ? Face::kSerif : Face::kSans,
        .bold = town,
        .align = Align::kCentre,
        .halo = canvas.Pick(Rgb(0xfffcf0, 0.92), kWhite)};
    const Box bounds = BoundsOf(*marker, cell_points);
    const std::optional<Vec> centre =
        labels.Find(bounds.centre(), bounds.width / 2,
                    canvas.TextWidth(marker->name, style) + 0.3 * style.size, 1.25 * style.size);
    if (centre.has_value()) placed.push_back({marker->name, *centre, style});
    if (Count(placed) == kMostLabels) break;
  }
  return placed;
}

}  // namespace mapwright::render
