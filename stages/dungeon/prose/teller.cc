#include "stages/dungeon/prose/teller.h"

#include <absl/strings/ascii.h>

#include <utility>

#include "stages/core/lists.h"
#include "stages/core/status.h"

namespace mapwright::dungeon {
namespace {

constexpr std::string_view kOpeningQuote = "“";
constexpr std::string_view kClosingQuote = "”";

// The choices of "{a|b}" at the start of `line`, which is left at what follows.
std::vector<std::string_view> TakeChoices(std::string_view& line) {
  std::vector<std::string_view> choices;
  size_t first = 1;
  size_t end = 0;
  for (int depth = 0; end < line.size(); ++end) {
    depth += line[end] == '{' ? 1 : line[end] == '}' ? -1 : 0;
    if (depth > 1 || (depth == 1 && line[end] != '|')) continue;
    choices.push_back(line.substr(first, end - first));
    first = end + 1;
    if (depth == 0) break;
  }
  line.remove_prefix(std::min(end + 1, line.size()));
  return choices;
}

bool StartsSentence(std::string_view before) {
  if (before.ends_with(kOpeningQuote)) before.remove_suffix(kOpeningQuote.size());
  if (before.empty()) return true;
  if (!before.ends_with(' ')) return false;
  before.remove_suffix(1);
  if (before.ends_with(kClosingQuote)) return before.ends_with(Cat(".", kClosingQuote));
  return before.ends_with('.') || before.ends_with('!') || before.ends_with('?');
}

}  // namespace

void Teller::Learn(const std::string& list, const Lines& lines) {
  if (lines.empty()) return;
  List& known = lists_[list];
  for (const std::string& line : lines) known.lines.push_back(&line);
  known.left = Count(known.lines);
}

void Teller::Learn(const PhraseLists& lists, std::string_view prefix) {
  for (const v1::Phrases& list : lists) Learn(Cat(prefix, list.name()), list.lines());
}

void Teller::FillSlot(std::string_view name, std::string& text) {
  if (const auto value = values_.find(name); value != values_.end()) {
    text += value->second;
  } else if (const auto found = lists_.find(name); found != lists_.end()) {
    List& list = found->second;
    if (list.left == 0) list.left = Count(list.lines);
    const int drawn = random_.Below(list.left--);
    std::swap(list.lines[drawn], list.lines[list.left]);
    text += Fill(*list.lines[list.left]);
  } else {
    text += Cat("$", name);
  }
}

std::string Teller::Fill(std::string_view line) {
  std::string text;
  while (!line.empty()) {
    const size_t plain = std::min(line.find_first_of("${"), line.size());
    text += line.substr(0, plain);
    line.remove_prefix(plain);
    if (line.starts_with('{')) {
      const std::vector<std::string_view> choices = TakeChoices(line);
      if (!choices.empty()) text += Fill(random_.Pick(choices));
    } else if (line.starts_with('$')) {
      size_t end = 1;
      while (end < line.size() && (absl::ascii_islower(line[end]) || line[end] == '_')) ++end;
      FillSlot(line.substr(1, end - 1), text);
      line.remove_prefix(end);
    }
  }
  return text;
}

std::string Teller::Say(std::string_view line) {
  std::string text = Fill(line);
  for (size_t i = 0; i < text.size(); ++i) {
    if (absl::ascii_islower(text[i]) && (i == 0 || !absl::ascii_isalpha(text[i - 1])) &&
        StartsSentence(std::string_view(text).substr(0, i))) {
      text[i] = absl::ascii_toupper(text[i]);
    }
  }
  return text;
}

std::string Teller::SayNew(std::string_view list, const Accept& accept) {
  const auto found = lists_.find(list);
  if (found == lists_.end()) return "";
  auto& [lines, left] = found->second;
  for (int untried = left; untried > 0; --untried) {
    std::swap(lines[random_.Below(untried)], lines[untried - 1]);
    std::string text = Say(*lines[untried - 1]);
    if (!accept(text)) continue;
    std::swap(lines[untried - 1], lines[--left]);
    return text;
  }
  return "";
}

std::string Teller::SayAny(std::string_view list, const Accept& accept) {
  std::string text = SayNew(list, accept);
  const auto found = lists_.find(list);
  if (!text.empty() || found == lists_.end()) return text;
  found->second.left = Count(found->second.lines);
  return SayNew(list, accept);
}

}  // namespace mapwright::dungeon
