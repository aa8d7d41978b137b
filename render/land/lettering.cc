#include "render/land/lettering.h"

#include <array>
#include <set>
#include <utility>

#include "render/draw/labels.h"
#include "render/land/markers.h"
#include "render/land/overlays.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

// By rank, the size of a cell in points from which a marker is named.
constexpr std::array<double, 6> kNamedFrom = {40, 18, 12, 40, 12, 2.4};
// A map narrower than this many points is a thumbnail, and gets no names.
constexpr double kNarrowestNamed = 240;
constexpr double kDayPoints = 6.2;
constexpr int kMostLabels = 5000;

class Letterer {
 public:
  Letterer(const Canvas& canvas, const Land& land, int level)
      : canvas_(canvas),
        land_(land),
        level_(level),
        cell_points_(canvas.PointsPerUnit()),
        legibility_(Legibility(land, cell_points_)),
        markers_(InDrawingOrder(land, level)),
        labels_(Box{0, 0, 1.0 * land.cells.width(), 1.0 * land.cells.height()}) {
    std::reverse(markers_.begin(), markers_.end());
    markers_.resize(std::min(Count(markers_), kMostLabels));
  }

  // Plates may cover a corner of a picture, but words keep clear of all that matter.
  std::vector<PlacedLabel> Place() {
    for (const Marker* marker : markers_) AddPlates(*marker);
    AddZoneNumbers();
    for (const Marker* marker : markers_) {
      if (marker->rank >= Marker::kGuard || cell_points_ >= kNamedFrom.at(Marker::kGuard)) {
        labels_.Reserve(BoundsOf(*marker, legibility_).Grown(-0.05));
      }
    }
    if (land_.cells.width() * cell_points_ >= kNarrowestNamed) {
      for (const Marker* marker : markers_) AddName(*marker);
      AddContourNumbers();
    }
    return std::move(placed_);
  }

 private:
  void AddPlate(PlacedLabel label) {
    const std::optional<Vec> centre = labels_.Find(label.centre, 0, label.size, label.size);
    if (!centre.has_value()) return;
    label.centre = *centre;
    placed_.push_back(std::move(label));
  }

  void AddPlates(const Marker& marker) {
    const Box bounds = BoundsOf(marker, legibility_);
    const auto corner = [&](double x, double y) {
      return bounds.centre() + Vec{x, y} * bounds.width;
    };
    if (marker.owner != kNoOwner) {
      AddPlate({"",
                corner(-0.32, -0.28),
                {},
                PlacedLabel::kPlayer,
                std::max((cell_points_ > 10 ? 0.26 : 0.36) * bounds.width, 0.9),
                marker.owner});
    }
    if (!marker.tag.empty()) {
      AddPlate({marker.tag, corner(0.52, -0.42), {}, PlacedLabel::kTag, 0.66 * bounds.width});
    }
    if (marker.day > 0 && land_.cells.width() * cell_points_ >= kNarrowestNamed) {
      const double size = std::max(0.5 * bounds.width, kDayPoints / cell_points_);
      AddPlate({Cat(marker.day),
                corner(0.5, 0.36) + Vec{0.25, 0.2} * size,
                {},
                PlacedLabel::kDay,
                size});
    }
  }

  void AddZoneNumbers() {
    const double size = std::clamp(13 / cell_points_, 1.5, land_.cells.width() / 15.0 + 1.5);
    for (int zone = 0; zone < std::min(Count(land_.zone_marks), kMostLabels); ++zone) {
      const ZoneMark& mark = land_.zone_marks[zone];
      if (mark.cell.z != level_) continue;
      AddPlate(ZoneLabel(zone, mark.owner, CellCentre(mark.cell), size));
    }
  }

  TextStyle StyleOf(double points, double least) const {
    return {.size = std::max(least, points / cell_points_),
            .align = Align::kCentre,
            .halo = canvas_.Pick(Rgb(0xfffcf0, 0.92), kWhite)};
  }

  Vec RoomFor(const std::string& text, const TextStyle& style) const {
    return {canvas_.TextWidth(text, style) + 0.3 * style.size, 1.25 * style.size};
  }

  void AddName(const Marker& marker) {
    if (marker.name.empty() || cell_points_ < kNamedFrom.at(marker.rank)) return;
    TextStyle style = StyleOf(5.5, 0.16);
    if (marker.rank == Marker::kTown) {
      style = StyleOf(cell_points_ > 5 ? 6.6 : 5.4, 0.7);
      style.face = Face::kSerif;
      style.bold = true;
    }
    const Box bounds = BoundsOf(marker, legibility_);
    const Vec room = RoomFor(marker.name, style);
    const std::optional<Vec> centre =
        labels_.Find(bounds.centre(), bounds.width / 2, room.x, room.y);
    if (centre.has_value()) placed_.push_back({marker.name, *centre, style});
  }

  // Each contour is numbered at most once in each square of a coarse grid.
  void AddContourNumbers() {
    TextStyle style = StyleOf(6, 0.5);
    style.bold = true;
    const int square = static_cast<int>(style.size * 12) + 2;
    const Vec room = RoomFor("000", style);
    std::set<Point> numbered;
    for (int cell = 0; cell < land_.steps.size() && Count(placed_) < kMostLabels; ++cell) {
      const Point at = land_.shape().At(cell);
      const int steps = land_.steps[cell];
      const Point key = {at.x / square, at.y / square, steps};
      if (at.z != level_ || steps <= 0 || steps % kContourSteps != 0 || numbered.contains(key) ||
          !labels_.Take(Box::Around(CellCentre(at), room.x, 2 * room.y))) {
        continue;
      }
      numbered.insert(key);
      placed_.push_back({Cat(steps), CellCentre(at), style});
    }
  }

  const Canvas& canvas_;
  const Land& land_;
  int level_;
  double cell_points_;
  double legibility_;
  std::vector<const Marker*> markers_;  // The most important first.
  Labels labels_;
  std::vector<PlacedLabel> placed_;
};

}  // namespace

std::vector<PlacedLabel> PlaceLabels(const Canvas& canvas, const Land& land, int level) {
  return Letterer(canvas, land, level).Place();
}

PlacedLabel ZoneLabel(int zone, int owner, Vec centre, double size) {
  return {Cat(zone), centre, {}, PlacedLabel::kZone, size, owner};
}

void DrawLabel(Canvas& canvas, const PlacedLabel& label) {
  const double size = label.size;
  TextStyle style = {.size = 0.56 * size, .bold = true, .align = Align::kCentre};
  switch (label.plate) {
    case PlacedLabel::kBare:
      return canvas.Text(label.text, label.centre, label.style);
    case PlacedLabel::kPlayer:
      return DrawOwner(canvas, label.owner, label.centre, size);
    case PlacedLabel::kTag:
      canvas.Shape(Path().Rectangle(Box::Around(label.centre, size, size), 0.12 * size),
                   canvas.Pick(Rgb(0x3b2a66), kBlack), {kWhite, 0.07 * size});
      style.size = 0.78 * size;
      style.colour = kWhite;
      break;
    case PlacedLabel::kDay:
      canvas.Shape(Path().Circle(label.centre, size / 2), canvas.Pick(Rgb(0x4a1d16), kBlack),
                   {kWhite, 0.06 * size});
      style.size = 0.64 * size;
      style.colour = kWhite;
      break;
    case PlacedLabel::kZone:
      canvas.Shape(Path().Regular(label.centre, size / 2, 6, kPi / 6),
                   label.owner == kNoOwner || canvas.ink()
                       ? kWhite
                       : Lighter(PlayerColour(label.owner), 0.6),
                   {kAccent, 0.07 * size});
      break;
  }
  canvas.FittedText(label.text, label.centre, 0.76 * size, style);
}

}  // namespace mapwright::render
