#include "render/page/panel.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "render/draw/document.h"
#include "render/page/paper.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::render {
namespace {

constexpr TextStyle kHeading = {.size = 11.5, .face = Face::kSerif, .colour = kAccent};
constexpr TextStyle kProse = {.size = 8.6, .face = Face::kSerif};
constexpr TextStyle kItem = {.size = 7.4};
constexpr TextStyle kNote = {.size = 6.4, .colour = kMuted};
constexpr double kSymbolSize = 13;
constexpr double kBlockSpace = 9;
constexpr std::size_t kLongestTerm = 200;  // In bytes.
// No more is kept together, so that it fits a column of the smallest paper.
constexpr double kTallestStrip = 420;

void DrawSymbol(Canvas& canvas, const Symbol& symbol, Vec centre, double size) {
  if (!symbol) return;
  const Canvas::Scope scope(canvas);
  canvas.Place(centre, size);
  symbol(canvas);
}

// Text in pieces that are each short enough for a strip.
struct Piece {
  std::string text;
  bool starts_line = false;  // Of the text as it was written. An empty piece is a blank line.
};

std::vector<Piece> PiecesOf(std::string_view lead, const std::string& text, double width,
                            const TextStyle& style) {
  constexpr std::size_t kLongestWhole = 400;  // In bytes, which spares setting most text twice.
  constexpr std::size_t kLines = 4;
  std::vector<Piece> pieces;
  for (const std::string_view written :
       text.empty() ? std::vector{std::string_view()} : SplitLines(text)) {
    if (written.size() <= kLongestWhole) {
      pieces.push_back({std::string(written), true});
      continue;
    }
    const auto lines = WrappedLines(pieces.empty() ? lead : "", written, width, style);
    for (std::size_t i = 0; i < lines.size(); ++i) {
      // The last line does not stand alone.
      if (i == 0 || (i % kLines == 0 && i + 1 < lines.size())) pieces.push_back({"", i == 0});
      pieces.back().text += lines[i];
    }
  }
  return pieces;
}

Strip SetPiece(const Canvas& ruler, const Piece& piece, double indent, double width,
               const TextStyle& style) {
  return {.height = piece.text.empty() ? style.size / 2
                                       : ruler.ParagraphHeight({}, piece.text, width, style),
          .draw =
              [=](Canvas& canvas) {
                canvas.Paragraph({}, piece.text, {indent, 0}, width, style);
              },
          .space_before = piece.starts_line ? 1.5 : 0};
}

void SetParagraph(const Canvas& ruler, const std::string& text, const TextStyle& style,
                  std::vector<Strip>& strips) {
  const std::size_t first = strips.size();
  for (const Piece& piece : PiecesOf({}, text, kColumnWidth, style)) {
    strips.push_back(SetPiece(ruler, piece, 0, kColumnWidth, style));
  }
  strips[first].space_before = 2;
  strips.back().height += 1;
}

void SetHeading(const Canvas& ruler, const std::string& heading, std::vector<Strip>& strips) {
  constexpr double kSmallest = 0.85;
  const Pen rule = {Lighter(kAccent, 0.5), 0.5};
  if (ruler.TextWidth(heading, kHeading) * kSmallest <= kColumnWidth) {
    strips.push_back({.height = 18, .draw = [=](Canvas& canvas) {
                        canvas.FittedText(heading, {0, 6}, kColumnWidth, kHeading);
                        canvas.Stroke(Path().Line({0, 14}, {kColumnWidth, 14}), rule);
                      }});
  } else {
    SetParagraph(ruler, heading, kHeading, strips);
    strips.back().keep_with_next = true;
    strips.push_back({.height = 4, .draw = [=](Canvas& canvas) {
                        canvas.Stroke(Path().Line({}, {kColumnWidth, 0}), rule);
                      }});
  }
  strips.back().keep_with_next = true;
}

double IndentOf(const Entry& entry, double symbol) { return entry.symbol ? symbol + 4 : 0; }

// One row of entries, side by side in cells of `width`.
Strip SetEntries(const Canvas& ruler, std::vector<Entry> entries, double width, double symbol) {
  constexpr double kFirstLine = 1.22 * kItem.size;
  const auto indent = [symbol](const Entry& entry) { return IndentOf(entry, symbol); };
  std::vector<double> tops;
  double height = 0;
  for (const Entry& entry : entries) {
    const double text =
        ruler.ParagraphHeight(entry.term, entry.text, width - indent(entry) - 2, kItem);
    // Short text is centred on its symbol, and long text starts beside it.
    tops.push_back(entry.symbol ? std::max((symbol - text) / 2, (kSymbolSize - kFirstLine) / 4)
                                : 0);
    height = std::max({height, tops.back() + text, entry.symbol ? symbol : 0});
  }
  return {.height = height,
          .draw =
              [=, entries = std::move(entries)](Canvas& canvas) {
                for (std::size_t i = 0; i < entries.size(); ++i) {
                  const Entry& entry = entries[i];
                  const double left = static_cast<double>(i) * width;
                  DrawSymbol(canvas, entry.symbol, {left + symbol / 2, symbol / 2}, symbol);
                  canvas.Paragraph(entry.term, entry.text, {left + indent(entry), tops[i]},
                                   width - indent(entry) - 2, kItem);
                }
              },
          .space_before = 2};
}

// An entry of any length, across the whole column.
void SetLongEntry(const Canvas& ruler, Entry entry, double symbol, std::vector<Strip>& strips) {
  if (entry.term.size() > kLongestTerm) {
    entry.text = Cat(entry.term, " ", entry.text);
    entry.term.clear();
  }
  const double indent = IndentOf(entry, symbol);
  const double width = kColumnWidth - indent - 2;
  const std::vector<Piece> pieces = PiecesOf(entry.term, entry.text, width, kItem);
  entry.text = pieces[0].text;
  strips.push_back(SetEntries(ruler, {entry}, kColumnWidth, symbol));
  for (std::size_t i = 1; i < pieces.size(); ++i) {
    strips.push_back(SetPiece(ruler, pieces[i], indent, width, kItem));
  }
}

// Whether it can share a row with others.
bool IsShort(const Entry& entry) {
  return entry.term.size() + entry.text.size() <= kLongestTerm &&
         entry.text.find('\n') == std::string::npos;
}

// The right edge of each column, and the text size at which all fit.
struct TableShape {
  std::vector<double> rights;
  double size = kItem.size;
  double indent = 0;
};

TableShape MeasureTable(const Canvas& ruler, const std::vector<Row>& table) {
  constexpr double kCellGap = 5;
  TableShape shape;
  std::vector<double> widths;
  TextStyle style = kItem;
  style.bold = true;
  for (const Row& row : table) {
    if (row.symbol) shape.indent = kSymbolSize;
    widths.resize(std::max(widths.size(), row.cells.size()));
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
      widths[i] =
          std::max(widths[i], ruler.TextWidth(row.cells[i], style) + (i > 0 ? kCellGap : 0));
    }
    style.bold = false;
  }
  const double room = kColumnWidth - shape.indent - 4;
  const double needed = std::accumulate(widths.begin(), widths.end(), 1e-3);
  const double shrink = std::min(1.0, room / needed);
  const double spare =
      (room - needed * shrink) / std::max(1.0, static_cast<double>(widths.size()) - 1);
  shape.size *= shrink;
  double right = shape.indent + 2 - spare;
  for (const double width : widths) shape.rights.push_back(right += width * shrink + spare);
  return shape;
}

Strip SetRow(const Row& row, std::size_t index, const TableShape& shape) {
  constexpr double kHeight = 11.5;
  return {.height = kHeight, .draw = [=](Canvas& canvas) {
            if (index % 2 == 1) {
              canvas.Fill(Path().Rectangle({0, 0, kColumnWidth, kHeight}),
                          canvas.Pick(kParchment, kNone));
            }
            DrawSymbol(canvas, row.symbol, {kSymbolSize / 2, kHeight / 2}, kHeight - 2);
            TextStyle style = {.size = shape.size, .bold = index == 0};
            for (std::size_t i = 0; i < row.cells.size(); ++i) {
              canvas.Text(row.cells[i], {i == 0 ? shape.indent + 2 : shape.rights[i], kHeight / 2},
                          style);
              style.align = Align::kRight;
            }
          }};
}

void SetBlock(const Canvas& ruler, const Block& block, std::vector<Strip>& strips) {
  constexpr std::size_t kLongestWholeTable = 12;
  const std::size_t first = strips.size();
  if (!block.heading.empty()) SetHeading(ruler, block.heading, strips);
  TextStyle prose = kProse;
  prose.italic = block.italic;
  for (const std::string& text : block.paragraphs) SetParagraph(ruler, text, prose, strips);
  const int across = std::clamp(block.entry_columns, 1, 4);
  const double symbol = kSymbolSize * std::clamp(block.symbol_scale, 0.5, 4.0);
  for (auto entry = block.entries.begin(); entry != block.entries.end();) {
    const auto end = std::find_if_not(
        entry, entry + std::min<std::ptrdiff_t>(across, block.entries.end() - entry), IsShort);
    if (end == entry) {
      SetLongEntry(ruler, *entry++, symbol, strips);
    } else {
      strips.push_back(SetEntries(ruler, {entry, end}, kColumnWidth / across, symbol));
      entry = end;
    }
  }
  const TableShape shape = MeasureTable(ruler, block.table);
  for (std::size_t i = 0; i < block.table.size(); ++i) {
    strips.push_back(SetRow(block.table[i], i, shape));
    if (i == 0 && !block.entries.empty()) strips.back().space_before = 4;
    strips.back().keep_with_next =
        i + 1 < block.table.size() && (i == 0 || block.table.size() <= kLongestWholeTable);
  }
  if (!block.note.empty()) {
    if (!block.entries.empty()) strips.back().keep_with_next = true;
    SetParagraph(ruler, block.note, kNote, strips);
  }
  if (strips.size() == first) return;
  strips[first].space_before = kBlockSpace;
  strips.back().keep_with_next = false;
}

// The height of a strip and of those that must stay with it.
double HeightKeptTogether(const std::vector<Strip>& strips, std::size_t index) {
  double height = strips[index].height;
  while (strips[index].keep_with_next && ++index < strips.size() && height < kTallestStrip) {
    height += strips[index].space_before + strips[index].height;
  }
  return height;
}

}  // namespace

std::vector<Strip> SetBlocks(const std::vector<Block>& blocks) {
  std::vector<Strip> strips;
  WithScratchCanvas([&](const Canvas& ruler) {
    for (const Block& block : blocks) SetBlock(ruler, block, strips);
  });
  return strips;
}

Strip SetTitle(const std::string& title, const std::string& subtitle) {
  TextStyle style = kTitleStyle;
  double title_height = 0;
  double subtitle_height = 0;
  WithScratchCanvas([&](const Canvas& ruler) {
    const double width = ruler.TextWidth(title, style);
    // A title that nearly fits one line, or runs to many, is set smaller.
    if (width > kColumnWidth && width < 1.3 * kColumnWidth)
      style.size *= 0.99 * kColumnWidth / width;
    if (width > 1.8 * kColumnWidth) style.size *= std::sqrt(1.5 * kColumnWidth / width);
    title_height = ruler.ParagraphHeight({}, title, kColumnWidth, style);
    subtitle_height = ruler.ParagraphHeight({}, subtitle, kColumnWidth, kSubtitleStyle);
  });
  return {.height = title_height + subtitle_height + kBlockSpace - 4, .draw = [=](Canvas& canvas) {
            canvas.Paragraph({}, title, {0, -4}, kColumnWidth, style);
            canvas.Paragraph({}, subtitle, {0, title_height - 4}, kColumnWidth, kSubtitleStyle);
          }};
}

std::size_t Flow(const std::vector<Strip>& strips, std::size_t first, const Columns& columns,
                 Canvas* canvas) {
  std::size_t next = first;
  for (int column = 0; column < columns.count; ++column) {
    double y = column == 0 ? columns.indent : 0;
    for (const std::size_t top = next; next < strips.size(); ++next) {
      if (next > top) y += strips[next].space_before;
      if (y + HeightKeptTogether(strips, next) > columns.height / columns.zoom) break;
      if (canvas != nullptr) {
        const Canvas::Scope scope(*canvas);
        canvas->Place(columns.origin + Vec{column * (kColumnWidth + kColumnGap), y} * columns.zoom,
                      columns.zoom);
        strips[next].draw(*canvas);
      }
      y += strips[next].height;
    }
  }
  return next;
}

}  // namespace mapwright::render
