// What all pages share: their size, margins, title and the command at their foot. Lengths are in
// points.
#pragma once

#include <memory>
#include <string>

#include "render/draw/canvas.h"
#include "render/draw/painter.h"

namespace mapwright::render {

inline constexpr double kMillimetre = 72 / 25.4;
inline constexpr double kMargin = 10 * kMillimetre;

struct Paper {
  double width = 210 * kMillimetre;
  double height = 297 * kMillimetre;

  Paper Turned() const { return {height, width}; }
};

// A map that is ready to go on a page.
struct Picture {
  std::shared_ptr<const Painter> painter;
  std::string command = {};  // What makes it again.
  std::string caption = {};  // Under it on a sheet, in bold.
  std::string note = {};     // After the caption.
};

inline constexpr TextStyle kTitleStyle = {.size = 22, .face = Face::kSerif};
inline constexpr TextStyle kSubtitleStyle = {.size = 9.5, .face = Face::kSerif, .colour = kMuted};
inline constexpr double kHeaderHeight = 36;

// Draws a title and subtitle across the top of `body`, in kHeaderHeight.
void DrawHeader(Canvas& canvas, const Box& body, const std::string& title,
                const std::string& subtitle);

// What the margins and the command at the foot leave of the paper.
Box BodyOf(const Paper& paper, const std::string& command);
void DrawCommand(Canvas& canvas, const Paper& paper, const std::string& command);

// Points to a unit when the map fills `room`, or is at table scale if that is smaller.
double FittingScale(const Painter& painter, const Box& room);

// Where the map lies when it is fitted into the middle of `room`.
Box Fitted(const Painter& painter, const Box& room);

// Draws the whole map in the middle of `room`.
void DrawFitted(Canvas& canvas, const Painter& painter, const Box& room);

// Draws the part `area` of the map, in its own units, so that it fills `target`.
void DrawArea(Canvas& canvas, const Painter& painter, const Box& area, const Box& target);

}  // namespace mapwright::render
