#include "stages/core/flags.h"

#include <absl/strings/ascii.h>
#include <absl/strings/match.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <memory>
#include <random>
#include <type_traits>

#include "stages/core/lists.h"
#include "stages/core/status.h"
#include "stages/core/text.h"

namespace mapwright {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;
using google::protobuf::Reflection;

// The shortest text that reads back as the same number.
template <typename Number>
std::string NumberText(Number number) {
  std::array<char, 400> text{};
  if constexpr (std::is_floating_point_v<Number>) {
    return {text.data(),
            std::to_chars(text.begin(), text.end(), number, std::chars_format::fixed).ptr};
  } else {
    return Cat(number);
  }
}

// How reflection reads and writes fields of one type of number.
template <typename Number>
struct Access {
  Number (Reflection::*get)(const Message&, const FieldDescriptor*) const;
  Number (Reflection::*get_repeated)(const Message&, const FieldDescriptor*, int) const;
  void (Reflection::*set)(Message*, const FieldDescriptor*, Number) const;
  void (Reflection::*add)(Message*, const FieldDescriptor*, Number) const;
};

// Calls `use` with the Access of a field that holds numbers.
template <typename Use>
auto WithAccess(const FieldDescriptor* field, const Use& use) {
  using R = Reflection;
  switch (field->cpp_type()) {
    case FieldDescriptor::CPPTYPE_INT32:
      return use(Access<int32_t>{&R::GetInt32, &R::GetRepeatedInt32, &R::SetInt32, &R::AddInt32});
    case FieldDescriptor::CPPTYPE_INT64:
      return use(Access<int64_t>{&R::GetInt64, &R::GetRepeatedInt64, &R::SetInt64, &R::AddInt64});
    case FieldDescriptor::CPPTYPE_UINT32:
      return use(
          Access<uint32_t>{&R::GetUInt32, &R::GetRepeatedUInt32, &R::SetUInt32, &R::AddUInt32});
    case FieldDescriptor::CPPTYPE_UINT64:
      return use(
          Access<uint64_t>{&R::GetUInt64, &R::GetRepeatedUInt64, &R::SetUInt64, &R::AddUInt64});
    case FieldDescriptor::CPPTYPE_FLOAT:
      return use(Access<float>{&R::GetFloat, &R::GetRepeatedFloat, &R::SetFloat, &R::AddFloat});
    default:
      return use(
          Access<double>{&R::GetDouble, &R::GetRepeatedDouble, &R::SetDouble, &R::AddDouble});
  }
}

template <typename Number>
absl::Status SetNumber(const Flag& flag, const Access<Number>& access, const std::string& typed,
                       Message& options) {
  Number number{};
  bool parsed = false;
  if constexpr (std::is_floating_point_v<Number>) {
    double wide = 0;
    parsed = absl::SimpleAtod(typed, &wide) && std::abs(wide) < 1e30;
    number = parsed ? static_cast<Number>(wide) : 0;
  } else {
    parsed = absl::SimpleAtoi(typed, &number);
  }
  const v1::Flag& rule = flag.annotation();
  const auto value = static_cast<double>(number);
  if (!parsed || (rule.has_min() && value < rule.min()) || (rule.has_max() && value > rule.max())) {
    const std::string range = flag.Rule();
    return BadInput("--", flag.name(), " takes a ",
                    std::is_integral_v<Number> ? "whole number" : "number",
                    range.empty() ? "" : Cat(" (", range, ")"), ", not '", typed, "'");
  }
  const auto store = flag.field()->is_repeated() ? access.add : access.set;
  (options.GetReflection()->*store)(&options, flag.field(), number);
  return absl::OkStatus();
}

bool IsWord(const FieldDescriptor* field) {
  return field->cpp_type() == FieldDescriptor::CPPTYPE_STRING;
}

// The value at `index` of a repeated field, or else the only one.
std::string ValueText(const Message& options, const FieldDescriptor* field, int index) {
  const Reflection& reflection = *options.GetReflection();
  if (field->cpp_type() == FieldDescriptor::CPPTYPE_BOOL) {
    return reflection.GetBool(options, field) ? "true" : "false";
  }
  if (IsWord(field)) {
    return field->is_repeated() ? reflection.GetRepeatedString(options, field, index)
                                : reflection.GetString(options, field);
  }
  return WithAccess(field, [&](const auto& access) {
    return NumberText(field->is_repeated()
                          ? (reflection.*access.get_repeated)(options, field, index)
                          : (reflection.*access.get)(options, field));
  });
}

}  // namespace

std::string Flag::name() const { return absl::StrReplaceAll(field_->name(), {{"_", "-"}}); }

bool Flag::is_switch() const { return field_->cpp_type() == FieldDescriptor::CPPTYPE_BOOL; }

bool Flag::NamesFile(const std::string& value) const {
  const auto& choices = annotation().choices();
  return annotation().has_loads() && !Holds(choices, value);
}

std::vector<std::string> Flag::Words() const {
  const v1::Flag& rule = annotation();
  const auto& words = rule.choices().empty() ? rule.usual() : rule.choices();
  return {words.begin(), words.end()};
}

std::string Flag::Rule() const {
  const v1::Flag& rule = annotation();
  if (!rule.choices().empty()) {
    std::vector<std::string> choices = Words();
    if (rule.has_loads()) choices.emplace_back("a file");
    return ListWithOr(choices);
  }
  const bool is_unsigned = field_->cpp_type() == FieldDescriptor::CPPTYPE_UINT32 ||
                           field_->cpp_type() == FieldDescriptor::CPPTYPE_UINT64;
  if (!rule.has_min() && !is_unsigned) {
    return rule.has_max() ? Cat("at most ", NumberText(rule.max())) : "";
  }
  return Cat(NumberText(rule.min()),
             rule.has_max() ? Cat(" to ", NumberText(rule.max())) : " or more");
}

std::string Flag::Default() const {
  if (!field_->has_default_value()) return "";
  auto* factory = google::protobuf::MessageFactory::generated_factory();
  return ValueText(*factory->GetPrototype(field_->containing_type()), field_, 0);
}

absl::Status Flag::Set(const std::string& typed, Message& options) const {
  // A comma in an output's name is part of the name.
  if (!field_->is_repeated() || name() == "output") return SetOne(typed, options);
  for (const absl::string_view part : absl::StrSplit(typed, ',')) {
    MW_RETURN_IF_ERROR(SetOne(std::string(absl::StripAsciiWhitespace(part)), options));
  }
  return absl::OkStatus();
}

absl::Status Flag::SetOne(const std::string& typed, Message& options) const {
  if (IsWord(field_)) return SetWord(typed, options);
  if (!is_switch()) {
    return WithAccess(field_,
                      [&](const auto& access) { return SetNumber(*this, access, typed, options); });
  }
  bool on = false;
  if (!absl::SimpleAtob(typed, &on)) {
    return BadInput("--", name(), " is a switch: give it alone, or as --", name(), "=false");
  }
  options.GetReflection()->SetBool(&options, field_, on);
  return absl::OkStatus();
}

absl::Status Flag::SetWord(const std::string& typed, Message& options) const {
  std::string word = NearestWord(typed, Words());
  if (!absl::EqualsIgnoreCase(word, typed)) {
    if (!annotation().choices().empty() && !annotation().has_loads()) {
      return BadInput("--", name(), " takes ", Rule(), ", not '", typed, "'",
                      IsTypoOf(typed, word) ? Cat("; did you mean ", word, "?") : "");
    }
    word = typed;
  }
  // Paths may be any bytes, but other values go into the recipe.
  if (!annotation().has_loads() && name() != "output" && !DecodeText(Cat("  ", word)).ok()) {
    return BadInput("--", name(), " takes UTF-8 text; check the terminal's encoding");
  }
  if (field_->is_repeated()) {
    options.GetReflection()->AddString(&options, field_, word);
  } else {
    options.GetReflection()->SetString(&options, field_, word);
  }
  return absl::OkStatus();
}

std::vector<std::string> Flag::Values(const Message& options) const {
  const Reflection& reflection = *options.GetReflection();
  std::vector<std::string> values(field_->is_repeated()
                                      ? reflection.FieldSize(options, field_)
                                      : static_cast<int>(reflection.HasField(options, field_)));
  for (int i = 0; i < std::ssize(values); ++i) values[i] = ValueText(options, field_, i);
  return values;
}

std::vector<Flag> FlagsOf(const google::protobuf::Descriptor* options) {
  std::vector<Flag> flags;
  for (int i = 0; i < options->field_count(); ++i) {
    if (options->field(i)->options().HasExtension(v1::flag)) flags.emplace_back(options->field(i));
  }
  return flags;
}

std::optional<Flag> FindFlag(const google::protobuf::Descriptor* options, std::string_view name) {
  for (const Flag& flag : FlagsOf(options)) {
    if (flag.name() == name) return flag;
  }
  return std::nullopt;
}

const v1::Command& CommandOf(const google::protobuf::Descriptor* options) {
  return options->options().GetExtension(v1::command);
}

std::string StageName(std::string_view command) {
  return std::string(command.substr(command.starts_with("mw-") ? 3 : 0));
}

std::vector<std::string> GivenFlag::Words() const {
  if (!is_switch) return {Cat("--", name), value};
  return {Cat("--", name, value.empty() ? "" : "=", value)};
}

std::vector<GivenFlag> GivenFlags(const Message& options) {
  std::vector<GivenFlag> given;
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    const std::vector<std::string> values = flag.Values(options);
    if (values.empty()) continue;
    GivenFlag one{flag.name(), absl::StrJoin(values, ","), flag.is_switch()};
    if (one.is_switch && one.value == "true") one.value.clear();
    for (const std::string& value : values) one.names_file |= flag.NamesFile(value);
    given.push_back(std::move(one));
  }
  return given;
}

absl::Status CheckFlags(const Message& options) {
  const std::unique_ptr<Message> copy(options.New());
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    for (const std::string& value : flag.Values(options))
      MW_RETURN_IF_ERROR(flag.Set(value, *copy));
  }
  return absl::OkStatus();
}

uint64_t PickSeed() { return std::random_device()() % 1'000'000'000; }

bool IsTypoOf(std::string_view typed, std::string_view word) {
  if (typed.size() < 3) return false;
  std::string letters = Lower(word);
  size_t shared = 0;
  for (const char letter : Lower(typed)) {
    const size_t at = letters.find(letter);
    if (at == std::string::npos) continue;
    letters.erase(at, 1);
    ++shared;
  }
  return word.starts_with(typed) || shared * 3 >= std::max(typed.size(), word.size()) * 2;
}

std::string ListWithOr(const std::vector<std::string>& words) {
  if (words.size() < 2) return absl::StrJoin(words, "");
  return Cat(absl::StrJoin(words.begin(), words.end() - 1, ", "), " or ", words.back());
}

std::string ShellWords(const std::vector<std::string>& words) {
  return absl::StrJoin(words, " ", [](std::string* line, const std::string& word) {
    const bool plain =
        !word.empty() && word[0] != '=' && std::all_of(word.begin(), word.end(), [](char letter) {
          return absl::ascii_isalnum(letter) || absl::StrContains("_-+=.,/:@%", letter);
        });
    *line += plain ? word : Cat("'", absl::StrReplaceAll(word, {{"'", "'\\''"}}), "'");
  });
}

}  // namespace mapwright
