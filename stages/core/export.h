// What an exporter is given, and what it returns. One that writes one file from one map is just
//
//   absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& options);
//
// One that writes several files, puts several maps in a file, or can miss a wish is
//
//   absl::StatusOr<Exported> ToBook(const ExportJob& job, const v1::BookOptions& options);
//
// Either is a row of FORMATS in stages/pipeline/tables.bzl, and may run on several threads at once.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/scores.h"

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

struct ExportJob {
  // One map, unless the format's row says that a file holds many.
  std::span<const v1::Map> maps;
  // The file's path as the user gave it, with {n} filled in; "-" is standard output.
  std::string path;
  // The first map's position in the stream.
  size_t position = 0;
};

// A further file that belongs to the one that was asked for, such as a tile set.
struct Companion {
  std::string path;
  std::string bytes;
  // If set, a file that is there already is replaced only if this holds for its content.
  bool (*may_replace)(std::string_view existing) = nullptr;
};

struct Exported {
  std::string bytes;
  std::vector<Companion> companions = {};
  std::vector<MissedWish> missed = {};
};

}  // namespace mapwright
