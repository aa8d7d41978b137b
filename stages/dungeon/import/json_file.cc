#include "stages/dungeon/import/json_file.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright::dungeon {
namespace {

using nlohmann::json;

constexpr size_t kMaxBytes = 128 << 20;
// Values, not counting the picture's letters. It bounds the memory that a file can take.
constexpr int kMaxValues = 3'000'000;
constexpr int kMaxTextDepth = 4;

// Finds a mistake, or too many values, before a tree is built.
class Proofreader : public json::json_sax_t {
 public:
  bool null() override { return Counted(); }
  bool boolean(bool /*value*/) override { return Counted(); }
  bool number_integer(number_integer_t /*value*/) override { return Counted(); }
  bool number_unsigned(number_unsigned_t /*value*/) override { return Counted(); }
  bool number_float(number_float_t /*value*/, const string_t& /*text*/) override {
    return Counted();
  }
  bool string(string_t& /*value*/) override { return Counted(); }
  bool binary(binary_t& /*value*/) override { return Counted(); }
  bool start_object(size_t /*size*/) override { return Counted(); }
  bool start_array(size_t /*size*/) override { return Counted(); }
  bool key(string_t& /*value*/) override { return true; }
  bool end_object() override { return true; }
  bool end_array() override { return true; }
  bool parse_error(size_t position, const std::string& /*token*/,
                   const json::exception& /*error*/) override {
    mistake = position;
    return false;
  }

  size_t mistake = 0;  // The bytes read up to it.

 private:
  bool Counted() { return ++values_ <= kMaxValues; }

  int values_ = 0;
};

absl::StatusOr<json> Parse(std::string_view bytes) {
  if (bytes.size() > kMaxBytes)
    return BadInput("the file is past the limit of ", kMaxBytes >> 20, " MB");
  MW_ASSIGN_OR_RETURN(const std::string text, DecodeText(bytes));
  Proofreader proofreader;
  if (json::sax_parse(text, &proofreader)) return json::parse(text, nullptr, false);
  if (proofreader.mistake == 0)
    return BadInput("the file is past the limit of ", kMaxValues, " values");
  if (proofreader.mistake > text.size()) return BadInput("malformed JSON: the file is cut short");
  const std::string_view before = std::string_view(text).substr(0, proofreader.mistake - 1);
  return BadInput("malformed JSON at line ", std::count(before.begin(), before.end(), '\n') + 1,
                  ", column ", before.size() - (before.rfind('\n') + 1) + 1);
}

void AddSentences(const json& value, int depth, std::vector<std::string>& sentences) {
  if (value.is_structured() && depth < kMaxTextDepth) {
    for (const json& part : value) AddSentences(part, depth + 1, sentences);
    return;
  }
  if (!value.is_string() && !value.is_number()) return;
  std::string text = value.is_string() ? value.get<std::string>() : value.dump();
  std::replace_if(text.begin(), text.end(), absl::ascii_iscntrl, ' ');
  absl::RemoveExtraAsciiWhitespace(&text);
  // donjon parts the entries of a list by a rule of dashes.
  if (text.find_first_not_of('-') == std::string::npos) return;
  if (!sentences.empty() && !Holds(std::string_view(".!?:"), sentences.back().back()))
    sentences.back() += '.';
  sentences.push_back(std::move(text));
}

}  // namespace

JsonValue::operator bool() const { return value_ != nullptr && !value_->is_null(); }

void JsonValue::Refuse(std::string_view problem) const {
  if (status_->ok()) *status_ = BadInput(path_.empty() ? "the file" : path_, ": ", problem);
}

JsonValue JsonValue::operator[](std::string_view key) const {
  JsonValue member(nullptr, Cat(path_, path_.empty() ? "" : ".", key), status_);
  if (!*this) return member;
  if (!value_->is_object()) {
    Refuse("expected an object");
    return member;
  }
  for (auto field = value_->begin(); field != value_->end(); ++field) {
    if (field.key().size() == key.size() && Lower(field.key()) == key) member.value_ = &*field;
  }
  return member;
}

std::vector<JsonValue> JsonValue::Items(int most) const {
  std::vector<JsonValue> items;
  if (!*this) return items;
  if (!value_->is_array()) Refuse("expected a list");
  if (Count(*value_) > most) Refuse(Cat("past the limit of ", most, " entries"));
  if (!status_->ok()) return items;
  for (const json& item : *value_)
    items.push_back({&item, Cat(path_, "[", items.size(), "]"), status_});
  return items;
}

std::vector<std::pair<std::string, JsonValue>> JsonValue::Members(int most) const {
  std::vector<std::pair<std::string, JsonValue>> members;
  if (!*this || !value_->is_object()) return members;
  if (Count(*value_) > most) Refuse(Cat("past the limit of ", most, " entries"));
  for (auto field = value_->begin(); field != value_->end() && status_->ok(); ++field) {
    const json key = Lower(field.key());
    std::string name = JsonValue(&key, "", status_).Text();
    const JsonValue member(&*field, Cat(path_, ".", name), status_);
    members.emplace_back(std::move(name), member);
  }
  std::stable_sort(members.begin(), members.end(),
                   [](const auto& a, const auto& b) { return a.first < b.first; });
  return members;
}

double JsonValue::Number(double limit) const {
  double number = NAN;
  if (*this && value_->is_number()) number = value_->get<double>();
  // Some of donjon's numbers are quoted.
  if (*this && value_->is_string() && !absl::SimpleAtod(value_->get<std::string>(), &number))
    number = NAN;
  if (std::abs(number) <= limit) return number;
  Refuse(Cat("expected a number from ", -limit, " to ", limit));
  return 0;
}

int JsonValue::Whole(int limit) const {
  const double number = Number(limit);
  if (number != std::floor(number)) Refuse("expected a whole number");
  return static_cast<int>(number);
}

bool JsonValue::IsTrue() const { return *this && *value_ == true; }

std::string JsonValue::Text() const {
  std::vector<std::string> sentences;
  if (*this) AddSentences(*value_, 0, sentences);
  return absl::StrJoin(sentences, " ");
}

JsonFile::JsonFile(std::string_view bytes) {
  absl::StatusOr<json> parsed = Parse(bytes);
  status_ = parsed.status();
  if (parsed.ok()) json_ = std::make_unique<json>(*std::move(parsed));
}

JsonFile::~JsonFile() = default;

bool HasJsonKey(std::string_view bytes, std::string_view key) {
  // Skipping NUL and the high bytes lets UTF-16 and byte-order marks through.
  const auto* first = std::find_if(bytes.data(), bytes.data() + bytes.size(), absl::ascii_isgraph);
  if (first == bytes.data() + bytes.size() || *first != '{') return false;
  const std::string wanted = Cat("\"", key, "\":");
  size_t matched = 0;
  for (const char byte : bytes) {
    if (!absl::ascii_isgraph(byte)) continue;
    matched = absl::ascii_tolower(byte) == wanted[matched] ? matched + 1 : byte == '"' ? 1 : 0;
    if (matched == wanted.size()) return true;
  }
  return false;
}

}  // namespace mapwright::dungeon
