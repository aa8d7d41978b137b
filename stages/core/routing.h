// Which of a family's steps run for some flags, and which of the flags each gets.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/families.h"

namespace mapwright {

// The options message of a command such as mw-fill; null if there is no such command.
const google::protobuf::Descriptor* OptionsOf(std::string_view command);

// An empty message of that type.
std::unique_ptr<google::protobuf::Message> NewOptions(const google::protobuf::Descriptor* type);

// Gives `options` those of `flags` that it has.
absl::Status SetFlags(const TypedFlags& flags, google::protobuf::Message& options);

struct Routing {
  // The options of each step that runs, in order.
  std::vector<std::unique_ptr<google::protobuf::Message>> steps;
  TypedFlags rest;  // What none of them has.
};

// The steps before `first_step`, an index into the family's, are left out.
absl::StatusOr<Routing> Route(const Family& family, const TypedFlags& flags, size_t first_step = 0);

// Whether the family's trial is held.
bool HoldsTrial(const Family& family, const Routing& routing);

}  // namespace mapwright
