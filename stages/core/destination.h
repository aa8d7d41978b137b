// One `-o`: takes the maps of a stream, and hands over the files of one format.
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "stages/core/export.h"
#include "stages/core/formats.h"
#include "stages/core/jobs.h"
#include "stages/core/paths.h"
#include "stages/core/toolbox.h"

namespace mapwright {

// The most maps in one file that is not a stream.
inline constexpr int kMaxMapsInOneFile = 1000;

class Destination {
 public:
  // Where files and missed wishes go. Both are called in order, never on two threads at once.
  struct Outlet {
    std::function<absl::Status(NamedFile)> write;
    std::function<absl::Status(const std::string& line)> miss;
  };

  // Writes with a copy of `options`, whose --format, if it has one, becomes that of `format`.
  // `format` is null where the path does not show it.
  Destination(std::string path, const Format* format, ExportCommand command,
              const google::protobuf::Message& options, Outlet outlet);
  Destination(Destination&& other) noexcept;
  ~Destination();

  bool numbered() const { return IsNumbered(path_); }

  // Each may run on any thread, and what it returns must be called in order. A file that is not
  // numbered is handed over by the Finish of Close, once the input is known to be whole.
  absl::StatusOr<Finish> Add(const v1::Map& map, size_t position);
  absl::StatusOr<Finish> Close();

 private:
  absl::StatusOr<Finish> Export(std::span<const v1::Map> maps, size_t position) const;

  std::string path_;
  bool gathers_ = false;
  ExportCommand command_;
  std::unique_ptr<google::protobuf::Message> options_;
  Outlet outlet_;
  std::vector<v1::Map> gathered_;
};

}  // namespace mapwright
