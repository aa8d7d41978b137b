// Messages in the text format of Protocol Buffers.
#pragma once

#include <absl/status/status.h>
#include <google/protobuf/message.h>

#include <string>

namespace mapwright {

// How deep messages may lie inside each other.
inline constexpr int kMaxNesting = 100;

// Parses decoded text. An error gives its line, counted from `first_line`, and its column.
absl::Status ParseTextProto(const std::string& text, google::protobuf::Message& message,
                            size_t first_line = 1);

}  // namespace mapwright
