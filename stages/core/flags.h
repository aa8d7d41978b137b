// An options message seen as a list of flags. proto/flags.proto describes the annotations.
#pragma once

#include <absl/status/status.h>
#include <google/protobuf/descriptor.h>
#include <google/protobuf/message.h>

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "proto/flags.pb.h"

namespace mapwright {

// The release of every command.
inline constexpr std::string_view kRelease = "1.1.0";

// One annotated field.
class Flag {
 public:
  explicit Flag(const google::protobuf::FieldDescriptor* field) : field_(field) {}

  const google::protobuf::FieldDescriptor* field() const { return field_; }
  const v1::Flag& annotation() const { return field_->options().GetExtension(v1::flag); }
  // Without dashes in front: zone-size.
  std::string name() const;
  bool is_switch() const;
  // Whether `value` is a path, not one of the choices.
  bool NamesFile(const std::string& value) const;
  // Its choices, or else its usual words.
  std::vector<std::string> Words() const;
  // What it accepts, in words, such as "1 to 5" or "S, M or L"; empty if there is no rule.
  std::string Rule() const;
  // Empty if the field declares none.
  std::string Default() const;

  // Sets the field from what a user typed, or adds to it if it is repeated.
  absl::Status Set(const std::string& typed, google::protobuf::Message& options) const;
  // The field's values in canonical form; none if it is not set.
  std::vector<std::string> Values(const google::protobuf::Message& options) const;

 private:
  absl::Status SetOne(const std::string& typed, google::protobuf::Message& options) const;
  absl::Status SetWord(const std::string& typed, google::protobuf::Message& options) const;

  const google::protobuf::FieldDescriptor* field_;
};

// In the order of their fields.
std::vector<Flag> FlagsOf(const google::protobuf::Descriptor* options);

std::optional<Flag> FindFlag(const google::protobuf::Descriptor* options, std::string_view name);

const v1::Command& CommandOf(const google::protobuf::Descriptor* options);

// A command's name in recipes and scores: fill for mw-fill.
std::string StageName(std::string_view command);

// A flag that was given, in canonical form.
struct GivenFlag {
  std::string name;
  std::string value;  // A list has commas.
  bool is_switch = false;
  bool names_file = false;

  // The words of a command line that give it.
  std::vector<std::string> Words() const;
};

std::vector<GivenFlag> GivenFlags(const google::protobuf::Message& options);

// Applies the flags' rules to options that a C++ caller filled in.
absl::Status CheckFlags(const google::protobuf::Message& options);

// A seed for a user who gave none, short enough to pass on by word of mouth.
uint64_t PickSeed();

// Whether `word` is near enough to what was typed to be worth suggesting.
bool IsTypoOf(std::string_view typed, std::string_view word);

// "a, b or c".
std::string ListWithOr(const std::vector<std::string>& words);

// Words as a shell reads them back, quoted where they need it.
std::string ShellWords(const std::vector<std::string>& words);

}  // namespace mapwright
