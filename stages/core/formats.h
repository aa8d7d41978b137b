// The kinds of file that can be written, as plain data. They are the rows of FORMATS in
// stages/pipeline/tables.bzl.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace mapwright {

struct Format {
  std::string name;                    // For --format.
  std::string title;                   // "a Heroes III map"
  std::vector<std::string> endings;    // In lower case, with their dots.
  std::vector<std::string> tolerated;  // Other formats' endings that its command also writes to.
  std::vector<std::string> families;
  std::string command;
  bool holds_many = false;  // Whether one file can take all the maps of a stream.
  std::string use;          // A sentence on where the file goes.
};

// The name of the format that is the stream itself.
inline constexpr std::string_view kStreamFormat = "stream";

// Where formats share an ending, the earlier is the default.
const std::vector<Format>& Formats();

std::vector<const Format*> FormatsOfFamily(std::string_view family);
std::vector<const Format*> FormatsOfCommand(std::string_view command);

// The one of `formats` that has the ending of `path`: one that is `preferred`, or else the first.
// Null if none has it.
const Format* FormatForPath(const std::vector<const Format*>& formats, const std::string& path,
                            const std::vector<std::string>& preferred = {});

// The first format that has the ending of `path`; null if there is none.
const Format* FormatForPath(const std::string& path);

}  // namespace mapwright
