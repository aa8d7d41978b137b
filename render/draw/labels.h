// Places labels so that they never overlap one another, or anything reserved.
//
//   Labels labels(Extent());
//   for (Vec town : towns) labels.Reserve(Box::Around(town, 3, 3));
//   for (...) labels.Draw(canvas, name, town, 1.5, style);  // The most important first.
//
// Placement depends only on the calls made, not on what is visible, so a label that spans two
// pages of a table-scale print is in the same place on both.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "render/draw/canvas.h"

namespace mapwright::render {

class Labels {
 public:
  // Labels stay inside `bounds`.
  explicit Labels(const Box& bounds) : bounds_(bounds) {}

  void Reserve(const Box& box) { taken_.push_back(box); }

  // Reserves `box` if it is free and inside the bounds, and says whether it was.
  bool Take(const Box& box);

  // Finds and reserves room of the given size, and returns its centre. It is at least `clearance`
  // from `anchor` (on it, if that is 0 and there is room), and as near as possible: below, above or
  // beside it. Returns nothing if there is no room within about three heights of those places.
  std::optional<Vec> Find(Vec anchor, double clearance, double width, double height);

  // Finds room for `text` and draws it there. Returns false, and draws nothing, if there is none.
  bool Draw(Canvas& canvas, std::string_view text, Vec anchor, double clearance, TextStyle style);

 private:
  Box bounds_;
  std::vector<Box> taken_;
};

// A short name for the thing at `index`, from 0: "A" to "Z", then "AA" and so on.
std::string Letters(int index);

}  // namespace mapwright::render
