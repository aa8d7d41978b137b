// The key as a Foundry journal, with a page for each room.
#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <map>
#include <set>
#include <string>
#include <utility>

#include "stages/export/foundry/documents.h"

namespace mapwright::foundry {
namespace {

using dungeon::KeyLine;
using dungeon::KeySection;

constexpr int kHtmlFormat = 1;
constexpr int kSortStep = 1000;

// Foundry makes links and dice rolls of text with square brackets, unless an element parts it.
std::string Escaped(std::string_view text) {
  return absl::StrReplaceAll(std::string(text), {{"&", "&amp;"},
                                                 {"<", "&lt;"},
                                                 {">", "&gt;"},
                                                 {"\"", "&quot;"},
                                                 {"[", "<span>[</span>"},
                                                 {"\n", "<br>"}});
}

std::string ReadAloud(std::string_view text) {
  return text.empty() ? "" : Cat("<blockquote>", Paragraph(text), "</blockquote>");
}

std::string Lines(const std::vector<KeyLine>& lines) {
  std::string html;
  for (const KeyLine& line : lines) {
    const std::string label =
        line.label.empty() ? "" : Cat("<strong>", Escaped(line.label), ":</strong> ");
    html += Cat("<li><p>", label, Escaped(line.text), "</p></li>");
  }
  return html.empty() ? "" : Cat("<ul>", html, "</ul>");
}

// A link to a creature in the dnd5e system's compendium. There the id of each of the SRD's
// creatures is its words, each with a capital and without marks, cut or filled to 16 characters.
std::string LinkTo(std::string_view creature) {
  constexpr size_t kIdLength = 16;
  std::string id = "mm";
  std::string label;
  bool starts_word = true;
  for (const char letter : creature) {
    const bool plain = absl::ascii_isalnum(letter);
    if (plain) id += starts_word ? absl::ascii_toupper(letter) : absl::ascii_tolower(letter);
    if (plain || Holds(std::string_view(" -'"), letter)) label += letter;
    starts_word = letter == ' ';
  }
  id.resize(kIdLength, '0');
  return Cat("@UUID[Compendium.dnd5e.actors24.Actor.", id, "]{", label, "}");
}

// For each area with creatures of the SRD, a paragraph of links to them.
std::map<int, std::string> CreatureLinks(const dungeon::Key& key) {
  std::map<int, std::set<std::string>> links;
  for (const dungeon::Token& token : key.tokens) {
    if (!token.creature.empty()) links[token.area].insert(LinkTo(token.creature));
  }
  std::map<int, std::string> paragraphs;
  for (const auto& [area, creatures] : links) {
    paragraphs[area] = Cat("<p>In the dnd5e system: ", absl::StrJoin(creatures, ", "), "</p>");
  }
  return paragraphs;
}

class JournalWriter {
 public:
  explicit JournalWriter(const Module& module) : module_(module) {}

  // `id` may be empty.
  void AddPage(const std::string& name, const std::string& html, const std::string& id = "") {
    Json page = module_.Document("page ", pages_.size());
    if (!id.empty()) page["_id"] = id;
    page.update({{"name", name},
                 {"type", "text"},
                 {"sort", kSortStep * (pages_.size() + 1)},
                 {"text", {{"format", kHtmlFormat}, {"content", html}}}});
    pages_.push_back(std::move(page));
  }

  void AddSection(const KeySection& section) {
    std::string html;
    for (const std::string& paragraph : section.paragraphs) html += Paragraph(paragraph);
    html += Lines(section.lines);
    if (!html.empty()) AddPage(section.heading.empty() ? "Notes" : section.heading, html);
  }

  Json TakePages() { return std::move(pages_); }

 private:
  const Module& module_;
  Json pages_ = Json::array();
};

}  // namespace

std::string Paragraph(std::string_view text) {
  return text.empty() ? "" : Cat("<p>", Escaped(text), "</p>");
}

Json JournalOf(const dungeon::Key& key, const Module& module) {
  JournalWriter writer(module);
  std::string opening = Paragraph(key.summary);
  for (const std::string& paragraph : key.introduction) opening += ReadAloud(paragraph);
  writer.AddPage("Introduction", opening);
  writer.AddSection(key.background);
  for (const KeySection& quest : key.quests) writer.AddSection(quest);
  writer.AddSection(key.objectives);
  std::map<int, std::string> links = CreatureLinks(key);
  for (const dungeon::KeyRoom& room : key.rooms) {
    writer.AddPage(
        room.Heading(),
        Cat(Paragraph(room.size), ReadAloud(room.note), Lines(room.lines), links[room.area]),
        module.PageIdOfRoom(room.area));
  }
  for (const KeySection& appendix : key.appendices) writer.AddSection(appendix);
  if (!key.credit.empty()) writer.AddPage("Credit", Paragraph(key.credit));

  Json journal = module.Document("journal");
  journal.update(
      {{"name", key.title}, {"ownership", {{"default", 0}}}, {"pages", writer.TakePages()}});
  return journal;
}

}  // namespace mapwright::foundry
