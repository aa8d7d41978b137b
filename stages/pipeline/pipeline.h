// Makes maps and their files with one call, in the caller's process:
//
//   const pipeline::Request request = {.family = "homm3",
//                                      .flags = {{"players", "4"}, {"size", "M"}, {"seed", "7"}},
//                                      .outputs = {"map.h3m", "map.png"}};
//   MW_ASSIGN_OR_RETURN(const pipeline::Result result, pipeline::Make(request));
//   for (const NamedFile& file : result.files) Save(file.path, file.bytes);
//
// The flags are those of `mapwright FAMILY`, and the bytes are the same, whatever the host. The
// library opens no file and starts no thread. Several calls may run at once.
//
// In Bazel, link //stages/pipeline:all_families, or one family: :homm3 or :homm3_without_pictures.
#pragma once

#include <absl/status/statusor.h>

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/export.h"
#include "stages/core/families.h"
#include "stages/core/jobs.h"
#include "stages/core/paths.h"
#include "stages/core/status.h"

namespace mapwright::pipeline {

struct Request {
  std::string family;
  // Without a "seed", one is picked. To go on from a stored map, name its file in "map", or give
  // it in `maps`; "redo" names the first stage to run on it. Several maps can only be exported.
  TypedFlags flags = {};
  // Names for the files, whose endings choose their formats. There may be none.
  std::vector<std::string> outputs = {};
  std::vector<v1::Map> maps = {};
};

struct Progress {
  std::string command;  // The one that is about to run, such as mw-fill.
  uint64_t done = 0;    // Of `total` such steps. A dropped candidate can add more.
  uint64_t total = 0;
};

// What the caller supplies. Any part may be left out.
struct Host {
  // The content of a file that a flag names.
  FileReader read = nullptr;
  // Threads: does what RunOneByOne does, but may run several jobs at once.
  std::function<absl::Status(const NextJob&)> run = RunOneByOne;
  // These two are called before each stage and exporter, on any of the threads. Once `cancelled`
  // holds, the call ends with absl::CancelledError.
  std::function<void(const Progress&)> progress = nullptr;
  std::function<bool()> cancelled = nullptr;
  // If set, these get each file and each map in place of the Result, so that memory stays bounded.
  // They are called in order. After an error the host should discard what it was given.
  std::function<absl::Status(NamedFile)> write = nullptr;
  std::function<void(v1::Map)> take = nullptr;
};

// A wish that was missed, a candidate that was dropped, or a remark.
struct Warning {
  std::string command;
  std::string line;
};

struct Result {
  // Each passed mw-check, unless it came from the caller and no stage ran on it.
  std::vector<v1::Map> maps;
  std::vector<NamedFile> files;
  std::vector<Warning> warnings;
  uint64_t seed = 0;
};

// An error is BadInput for a bad request, and Exhausted if no valid map came out, or if "strict"
// was given and a wish was missed.
absl::StatusOr<Result> Make(const Request& request, const Host& host = {});

// The same work as shell commands.
struct Explanation {
  std::vector<std::vector<std::string>> stages;     // A pipeline; each is a command's words.
  std::vector<std::vector<std::string>> exporters;  // Each reads what that pipeline writes.

  // One line for a shell. `setup`, if not empty, is commands that end in "; " and come first.
  std::string Line(std::string setup = "") const;
};

// Where all hangs on one candidate, and another follows if that is dropped, only a run shows which
// passes, so the stages are run.
absl::StatusOr<Explanation> Explain(const Request& request, const Host& host = {});

}  // namespace mapwright::pipeline
