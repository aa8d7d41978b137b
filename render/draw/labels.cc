#include "render/draw/labels.h"

#include <algorithm>
#include <array>

namespace mapwright::render {

bool Labels::Take(const Box& box) {
  const Box inner = box.Grown(-1e-6);
  const auto overlaps = [&](const Box& taken) { return taken.Overlaps(inner); };
  if (!bounds_.Holds(box) || std::any_of(taken_.begin(), taken_.end(), overlaps)) return false;
  Reserve(box);
  return true;
}

std::optional<Vec> Labels::Find(Vec anchor, double clearance, double width, double height) {
  const auto take = [&](Vec centre) { return Take(Box::Around(centre, width, height)); };
  if (clearance <= 0 && take(anchor)) return anchor;
  constexpr std::array<Vec, 12> kSides = {{{0, 1},
                                           {0, -1},
                                           {1, 0},
                                           {-1, 0},
                                           {0.4, 1},
                                           {-0.4, 1},
                                           {0.4, -1},
                                           {-0.4, -1},
                                           {1, 1},
                                           {-1, 1},
                                           {1, -1},
                                           {-1, -1}}};
  for (int ring = 0; ring <= 6; ++ring) {
    const double gap = clearance + ring * height / 2;
    for (const Vec side : kSides) {
      const Vec centre = anchor + Vec{side.x * (gap + width / 2), side.y * (gap + height / 2)};
      if (take(centre)) return centre;
    }
  }
  return std::nullopt;
}

bool Labels::Draw(Canvas& canvas, std::string_view text, Vec anchor, double clearance,
                  TextStyle style) {
  const std::optional<Vec> centre =
      Find(anchor, clearance, canvas.TextWidth(text, style) + 0.3 * style.size, 1.25 * style.size);
  if (!centre.has_value()) return false;
  style.align = Align::kCentre;
  canvas.Text(text, *centre, style);
  return true;
}

std::string Letters(int index) {
  std::string letters;
  for (; index >= 0; index = index / 26 - 1) {
    letters.insert(letters.begin(), static_cast<char>('A' + index % 26));
  }
  return letters;
}

}  // namespace mapwright::render
