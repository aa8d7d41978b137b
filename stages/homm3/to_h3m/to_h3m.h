// Writes a map that Heroes III can load.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "proto/homm3_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// The gzipped Shadow of Death file of a map that mw-dress has finished. Its description holds the
// command that makes it again, and `{n}` in its name becomes its position in the stream.
//
// An imported map is written in its own edition, with its events and quests. It gives the bytes
// that it came from, unless its `h3m.name` was changed. Should the writer ever differ from the
// file, that is a missed wish, and the file is handed on instead.
absl::StatusOr<Exported> ExportH3m(const ExportJob& job, const v1::ToH3mOptions& options);

// The same, for the first map of a stream.
absl::StatusOr<std::string> ToH3m(const v1::Map& map, const v1::ToH3mOptions& options);

}  // namespace mapwright::homm3
