#include "stages/dungeon/to_markdown/to_markdown.h"

#include <absl/strings/ascii.h>

#include <string_view>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/dungeon/key/key.h"

namespace mapwright::dungeon {
namespace {

// What Markdown, or a wiki's dialect of it, takes for markup anywhere in a line.
constexpr std::string_view kMarkup = "\\`*_[]#|~$";

// Text on one line, with nothing in it that is markup.
std::string Inline(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    if (absl::ascii_iscntrl(letter) || letter == ' ') {
      if (!escaped.empty() && escaped.back() != ' ') escaped += ' ';
    } else if (letter == '<' || letter == '>' || letter == '&') {
      escaped += letter == '<' ? "&lt;" : letter == '>' ? "&gt;" : "&amp;";
    } else {
      if (Holds(kMarkup, letter)) escaped += '\\';
      escaped += letter;
    }
  }
  if (escaped.ends_with(' ')) escaped.pop_back();
  return escaped;
}

// The same for the start of a line, where more is markup, and where one word marks a fight.
std::string Line(std::string_view text) {
  std::string line = Inline(text);
  if (line.starts_with("Encounter")) return line.replace(0, 1, "&#69;");
  const size_t first = line.find_first_not_of("0123456789");
  const std::string_view starters = first == 0 ? "-+=" : ".)";
  if (first != std::string::npos && Holds(starters, line[first])) line.insert(first, "\\");
  return line;
}

class Writer {
 public:
  void Heading(std::string_view marks, std::string_view text) {
    Block(Cat(marks, " ", Inline(text)));
  }
  // Each line of the text is a paragraph.
  void Paragraphs(std::string_view text, std::string_view prefix = "") {
    for (const std::string_view line : SplitLines(text)) {
      if (const std::string escaped = Line(line); !escaped.empty()) Block(Cat(prefix, escaped));
    }
  }
  void Lines(const std::vector<KeyLine>& lines) {
    for (const KeyLine& line : lines) {
      const std::string_view bold = line.is_encounter ? "" : "**";
      Block(Cat(bold, Inline(line.label), ":", bold, " ", Inline(line.text)));
    }
  }
  void Section(std::string_view marks, const KeySection& section) {
    if (section.heading.empty()) return;
    Heading(marks, section.heading);
    for (const std::string& text : section.paragraphs) Paragraphs(text);
    Lines(section.lines);
  }
  void Block(std::string_view markdown) { text_ += Cat(text_.empty() ? "" : "\n", markdown, "\n"); }

  std::string Take() { return std::move(text_); }

 private:
  std::string text_;
};

void WriteRooms(const std::vector<KeyRoom>& rooms, Writer& writer) {
  int floor = -1;
  for (const KeyRoom& room : rooms) {
    if (room.floor != floor) {
      floor = room.floor;
      writer.Heading("#", rooms.back().floor == 0 ? "Rooms" : Cat("Floor ", floor + 1));
    }
    writer.Heading("##", room.Heading());
    writer.Paragraphs(room.note, "> ");
    writer.Lines({{"Size", room.size}});
    writer.Lines(room.lines);
  }
}

}  // namespace

absl::StatusOr<std::string> ToMarkdown(const v1::Map& map, const v1::MarkdownOptions& options) {
  MW_ASSIGN_OR_RETURN(Key key, KeyOf(map));
  if (options.audience() == "players") key = ForPlayers(key);
  Writer writer;
  writer.Heading("#", key.title);
  writer.Paragraphs(key.summary);
  for (const std::string& text : key.introduction) writer.Paragraphs(text, "> ");
  writer.Section("#", key.background);
  for (const KeySection& quest : key.quests) writer.Section("#", quest);
  writer.Section("#", key.objectives);
  WriteRooms(key.rooms, writer);
  for (const KeySection& section : key.appendices) writer.Section("#", section);
  if (!key.credit.empty()) {
    writer.Heading("#", "Credit");
    writer.Block(key.credit);
  }
  return writer.Take();
}

}  // namespace mapwright::dungeon
