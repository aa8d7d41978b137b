// The fuzz targets of the three readers of random map templates.
#pragma once

#include <absl/status/status.h>

#include <string>
#include <string_view>
#include <vector>

namespace mapwright::fuzz {

// Lists the file, makes a zone graph from it, and writes that in both formats. It aborts if what we
// wrote cannot be read.
absl::Status UseTemplateFile(std::string_view bytes);

std::vector<std::string> SampleTables();
std::vector<std::string> SamplePacks();
std::vector<std::string> SampleVcmiTemplates();

}  // namespace mapwright::fuzz
