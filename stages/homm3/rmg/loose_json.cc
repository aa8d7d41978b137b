#include "stages/homm3/rmg/loose_json.h"

#include <absl/strings/ascii.h>
#include <absl/strings/escaping.h>
#include <absl/strings/match.h>

#include "stages/core/lists.h"
#include "stages/core/text.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kMaxDepth = 40;
constexpr int kMaxValues = 500'000;

class Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) {}

  absl::StatusOr<Json> Document() {
    Json root;
    MW_RETURN_IF_ERROR(Value(root, 0));
    SkipBlanks();
    if (!rest_.empty()) return BadAt(place_, "there is more text after the last closing bracket");
    return root;
  }

 private:
  std::string_view Take(size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    for (const char byte : taken) {
      const bool continues_letter = (byte & 0xC0) == 0x80;
      place_ = byte == '\n' ? Place{place_.line + 1, 1}
                            : Place{place_.line, place_.column + (continues_letter ? 0 : 1)};
    }
    rest_.remove_prefix(taken.size());
    return taken;
  }

  bool TakeIf(char wanted) { return rest_.starts_with(wanted) && !Take(1).empty(); }

  void SkipBlanks() {
    while (true) {
      Take(rest_.find_first_not_of(" \t\n"));
      if (rest_.starts_with("//")) {
        Take(rest_.find('\n'));
      } else if (rest_.starts_with("/*")) {
        Take(rest_.find("*/", 2));
        Take(2);
      } else {
        return;
      }
    }
  }

  std::string_view BareWord() {
    size_t length = 0;
    while (length < rest_.size() &&
           (absl::ascii_isalnum(rest_[length]) || Holds(std::string_view("_$.+-"), rest_[length])))
      ++length;
    return Take(length);
  }

  bool AtQuote() const { return rest_.starts_with('"') || rest_.starts_with('\''); }

  // An escape that means nothing stands for its letter, and half a UTF-16 pair for a question mark.
  std::string Escape() {
    const std::string letter(Take(1));
    std::string meaning;
    if (letter == "u") return absl::CUnescape(Cat("\\u", Take(4)), &meaning) ? meaning : "?";
    return letter == "n" ? "\n" : letter == "t" ? "\t" : letter == "r" ? "" : letter;
  }

  absl::Status String(std::string& text) {
    const Place start = place_;
    const char stops[] = {Take(1)[0], '\\', '\n', '\0'};
    while (true) {
      text += Take(rest_.find_first_of(stops));
      if (TakeIf(stops[0])) return absl::OkStatus();
      if (!TakeIf('\\')) return BadAt(start, "this quote is not closed on its line");
      text += Escape();
    }
  }

  absl::Status Key(std::string& key) {
    if (AtQuote()) {
      MW_RETURN_IF_ERROR(String(key));
    } else if (key = BareWord(); key.empty()) {
      return BadAt(place_, "expected a key in quotes, or }");
    }
    SkipBlanks();
    return TakeIf(':') ? absl::OkStatus() : BadAt(place_, "expected a colon after the key");
  }

  absl::Status Items(Json& value, char closer, int depth) {
    if (depth >= kMaxDepth) return BadAt(place_, "brackets are more than ", kMaxDepth, " deep");
    for (SkipBlanks(); !TakeIf(closer); SkipBlanks()) {
      if (rest_.empty()) return BadAt(value.place, "the file ends before this bracket is closed");
      Json& item = value.items.emplace_back();
      if (value.kind == Json::Kind::kObject) MW_RETURN_IF_ERROR(Key(item.key));
      MW_RETURN_IF_ERROR(Value(item, depth + 1));
      SkipBlanks();
      TakeIf(',');
    }
    return absl::OkStatus();
  }

  absl::Status Value(Json& value, int depth) {
    SkipBlanks();
    value.place = place_;
    if (++values_ > kMaxValues)
      return BadAt(place_, "the file is past the limit of ", kMaxValues, " values");
    if (rest_.starts_with('{') || rest_.starts_with('[')) {
      const bool object = Take(1) == "{";
      value.kind = object ? Json::Kind::kObject : Json::Kind::kArray;
      return Items(value, object ? '}' : ']', depth);
    }
    if (AtQuote()) {
      value.kind = Json::Kind::kString;
      return String(value.text);
    }
    const std::string word = Lower(BareWord());
    if (word == "null") return absl::OkStatus();
    value.text = word;
    value.kind = word == "true" || word == "false" ? Json::Kind::kBool : Json::Kind::kNumber;
    const bool number = !word.empty() && word.find_first_not_of("0123456789+-.e") == word.npos;
    if (value.kind == Json::Kind::kBool || number) return absl::OkStatus();
    return BadAt(value.place, "expected a number, text in quotes, true, false, { or [");
  }

  std::string_view rest_;
  Place place_;
  int values_ = 0;
};

}  // namespace

const Json& Json::operator[](std::string_view name) const {
  static const Json* const kAbsent = new Json;
  for (auto item = items.rbegin(); item != items.rend(); ++item) {
    if (absl::EqualsIgnoreCase(item->key, {name.data(), name.size()})) return *item;
  }
  return *kAbsent;
}

std::string Json::Word() const {
  return Lower(WithoutMod(std::string(absl::StripAsciiWhitespace(text))));
}

std::string_view WithoutMod(std::string_view name) { return name.substr(name.rfind(':') + 1); }

absl::StatusOr<Json> ParseLooseJson(std::string_view text) { return Parser(text).Document(); }

}  // namespace mapwright::homm3::rmg
