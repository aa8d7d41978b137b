// What an exporter is given, and what it returns. One that writes one file from one map is just
//
//   absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& options);
//
// One that writes several files, puts several maps in a file, or can miss a wish is
//
//   absl::StatusOr<Exported> ToBook(const ExportJob& job, const v1::BookOptions& options);
//
// Either is a row of FORMATS in stages/pipeline/tables.bzl, and may run on several threads at once.
// If its flag --audience offers `both`, it is called for the master and for the players in turn.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/scores.h"

// libc++ has no span of an incomplete type. Elsewhere this large header is spared.
#ifdef _LIBCPP_VERSION
#include "proto/map.pb.h"
#endif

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
  bool numbered = false;  // Whether the path held {n}.
};

struct NamedFile {
  std::string path;
  std::string bytes;
  // If set, a file that is there already is replaced only if this holds for its content.
  bool (*may_replace)(std::string_view existing) = nullptr;
  // Set for each piece of a stream, which is handed over a map at a time.
  bool in_pieces = false;
};

struct Exported {
  std::string bytes;
  std::vector<NamedFile> companions = {};  // Further files that belong to it, such as a tile set.
  std::vector<MissedWish> missed = {};
};

}  // namespace mapwright
