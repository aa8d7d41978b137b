// Puts the files that flags name into an options message. See Flag.loads in proto/flags.proto.
#pragma once

#include <absl/status/status.h>
#include <google/protobuf/message.h>

#include <string>
#include <vector>

#include "stages/core/paths.h"

namespace mapwright {

absl::Status LoadFiles(google::protobuf::Message& options, const FileReader& read);

// The text files among them, such as a profile. No output may replace one.
std::vector<std::string> TextFilesOf(const google::protobuf::Message& options);

}  // namespace mapwright
