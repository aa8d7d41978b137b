#include "render/land/markers.h"

#include <array>

#include "render/land/towns.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

// By rank, the size of a cell in points from which a marker is drawn.
constexpr std::array<double, 6> kShownFrom = {1.9, 1.9, 0, 0, 0, 0};

// What stands behind a prize and behind a guard, so that they show among the scenery.
constexpr Colour kGleam = Rgb(0xfff4b8);
constexpr Colour kGleamEdge = Rgb(0xc98a1b);
constexpr Colour kGuardsDisc = Rgb(0xfffaf0);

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
    DrawTown(canvas, marker.roofs, PlayerColour(marker.owner), marker.owner != kNoOwner);
    return;
  }
  if (marker.shines) {
    canvas.Shape(Path().Star({}, 0.86 * size, 0.56 * size, 8), canvas.Pick(kGleam, kWhite),
                 {canvas.Pick(kGleamEdge, kInk), 0.05 * size});
  } else if (canvas.ink()) {
    canvas.Fill(Path().Circle({}, 0.58 * size), kWhite);
  } else if (marker.rank == Marker::kGuard) {
    canvas.Shape(Path().Circle({}, 0.62 * size), kGuardsDisc, {kInk, 0.045 * size});
  } else if (marker.rank != Marker::kPickup) {
    canvas.Fill(Path().Ellipse({0.05 * size, 0.42 * size}, 0.52 * size, 0.13 * size),
                Faded(kInk, 0.22));
  }
  if (marker.icon.has_value()) {
    const bool solid = canvas.ink() && marker.rank == Marker::kGuard && marker.icon <= Icon::kPaw;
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
  const double room = marker.shines ? 1.9 * size : 1.35 * size;
  canvas.Stamp(Cat(PictureKey(marker), " ", std::lround(size * 1000)), Box::Around({}, room, room),
               centre, [&](Canvas& stamp) { DrawPicture(stamp, marker, size); });
}

}  // namespace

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

double Legibility(const Land& land, double cell_points) {
  constexpr double kFullSize = 340;
  return std::min(1.0, land.cells.width() * cell_points / kFullSize) / cell_points;
}

Box BoundsOf(const Marker& marker, double legibility) {
  constexpr std::array<double, 6> kLeastPoints = {0, 0, 3, 9, 8, 22};
  constexpr double kLeastPointsOfGatekeeper = 6.5;
  const double least = marker.day > 0 ? kLeastPointsOfGatekeeper : kLeastPoints.at(marker.rank);
  const double size = std::clamp(least * legibility, marker.size, 2 * marker.size);
  const double lift = std::max(size, std::min(marker.plot.height, size + 0.5)) / 2;
  return Box::Around({marker.plot.centre().x, marker.plot.bottom() - lift + (size > 1 ? 0.1 : 0)},
                     size, size);
}

void DrawOwner(Canvas& canvas, int owner, Vec centre, double size) {
  DrawBadge(canvas, Cat(owner + 1), centre, size, canvas.Pick(PlayerColour(owner), kBlack));
}

std::string PictureKey(const Marker& marker) {
  const auto number = [](std::optional<Icon> icon) { return icon ? static_cast<int>(*icon) : -1; };
  return Cat(marker.legend, " ", number(marker.icon), " ", number(marker.goods), " ", marker.owner,
             " ", marker.rank, " ", static_cast<int>(marker.roofs), marker.shines ? "* " : " ",
             std::lround(Lightness(marker.tint) * 1000));
}

void DrawMarkerSymbol(Canvas& canvas, const Marker& marker) {
  DrawPicture(canvas, marker, marker.shines ? 0.62 : marker.rank == Marker::kGuard ? 0.78 : 0.92);
}

void DrawMarkers(Canvas& canvas, const Land& land, int level) {
  const double cell_points = canvas.PointsPerUnit();
  const Box visible = canvas.Visible().Grown(3);
  for (const Marker* marker : InDrawingOrder(land, level)) {
    const Box bounds = BoundsOf(*marker, Legibility(land, cell_points));
    if (cell_points >= kShownFrom.at(marker->rank) && visible.Overlaps(bounds)) {
      DrawMarker(canvas, *marker, bounds);
    }
  }
}

}  // namespace mapwright::render
