// What a kind of map provides in order to be drawn. Pages, scales and formats are not its concern.
//
// To add a kind of map, write a factory
//
//   absl::StatusOr<std::unique_ptr<Painter>> MakeCavePainter(const v1::Map&, const View&);
//
// and add a row to stages/pipeline/tables.bzl. The factory validates the layers that it reads and
// copies what it needs, so drawing cannot fail and the painter may outlive the map. It must accept
// the map after any of its family's stages: --steps calls it with the later layers taken away.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "render/draw/canvas.h"

namespace mapwright::render {

// What the user asked to see.
struct View {
  Style style = Style::kColour;
  bool for_players = false;  // --audience players: hide secrets and contents.
  bool zones = false;        // --show zones: the zones or rooms, and their links.
  bool distances = false;    // --show distances: steps from the start.
  bool paths = false;        // --show paths: the ways that matter.
  bool bare = false;     // For a virtual tabletop: the scenery alone, with no labels or grid lines.
  bool booklet = false;  // --booklet: Pages() keeps what the party has yet to find for later pages.
};

// Draws a small picture in the square from (-0.5, -0.5) to (0.5, 0.5).
using Symbol = std::function<void(Canvas&)>;

// A line of a legend, key or list. Any part may be empty. Long text wraps and flows on through
// the columns, and "\n" breaks a line.
struct Entry {
  Symbol symbol = nullptr;
  std::string term = {};  // In bold, before the text.
  std::string text = {};
};

// A row of a table. The first cell is set flush left, and the others flush right.
struct Row {
  Symbol symbol = nullptr;
  std::vector<std::string> cells = {};
};

// A part of the panel beside the map. Its parts appear in this order; any may be empty. Blocks flow
// through columns about 7 cm wide, and onto further pages if need be.
struct Block {
  std::string heading = {};
  std::vector<std::string> paragraphs = {};
  bool italic = false;  // Sets the paragraphs as text to read aloud.
  std::vector<Entry> entries = {};
  int entry_columns = 1;        // 2 or 3 suit a legend of short entries.
  double symbol_scale = 1;      // At 1 an entry's symbol is about 4.5 mm wide.
  std::vector<Row> table = {};  // The first row is the header.
  std::string note = {};        // In small print.
};

class Painter {
 public:
  virtual ~Painter() = default;

  // All that Draw() covers, in the painter's own unit: a square's side, or a hex's width across
  // its flat sides. For squares, let cell corners be whole numbers.
  virtual Box Extent() const = 0;
  // The unit's length at table scale.
  virtual double UnitMillimetres() const { return 25.4; }
  // Draws the map on a white ground, the same on every call. The canvas is in the painter's unit.
  virtual void Draw(Canvas& canvas) const = 0;
  // Whether there is nothing to play on in `area`. Table scale leaves such pages out.
  virtual bool IsEmpty(const Box& /*area*/) const { return false; }

  virtual std::string Title() const = 0;
  // One line under the title, such as "30 rooms, 3 objectives".
  virtual std::string Subtitle() const { return {}; }
  virtual std::vector<Block> Blocks() const { return {}; }

  // The floors or levels that lie side by side in the picture, if there are several.
  virtual std::vector<std::pair<std::string, Box>> Levels() const { return {}; }
  // If not empty, a PDF prints these in place of this painter, each from a new page. One whose
  // Extent is empty is a page of text. They must not refer to this painter.
  virtual std::vector<std::shared_ptr<const Painter>> Pages() const { return {}; }
  // If not empty, these are what is printed at table scale, such as each floor and each secret
  // room. Otherwise this painter is.
  virtual std::vector<std::shared_ptr<const Painter>> TableParts() const { return {}; }
};

}  // namespace mapwright::render
