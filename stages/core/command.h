// The manners that every command shares, for commands that take a whole stream. A stage that adds
// a layer, or an exporter that writes one file for each map, needs only stage.h.
//
//   absl::Status Export(const v1::ToTiledOptions& options, const Invocation& invocation) {
//     OutputFiles files;
//     MW_RETURN_IF_ERROR(ForEachMap(invocation, [&](const v1::Map& map, size_t position) {
//       MW_ASSIGN_OR_RETURN(const std::string path, OutputPathFor(invocation, position));
//       return files.Write(path, Draw(map, options));
//     }));
//     return files.Commit();
//   }
//   int main(int argc, char** argv) { return RunCommand(argc, argv, Export); }
#pragma once

#include <absl/status/statusor.h>
#include <google/protobuf/message.h>

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "stages/cli/files.h"
#include "stages/cli/in_order.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"

namespace mapwright {

// What the shared flags asked for.
struct Invocation {
  std::string command;                    // Such as mw-render.
  std::vector<std::string> inputs;        // At least one; "-" is standard input.
  std::string output;                     // "-" is standard output.
  int threads = 0;                        // 0 is all cores.
  std::vector<std::string> outputs = {};  // `output` and any further ones.
  bool strict = false;
  std::vector<std::string> text_files = {};  // Those that flags named.

  // All that it reads, none of which a file of another kind may replace.
  std::vector<std::string> Sources() const;
};

// Fills `options`, and `search` unless it is null, from the command line; answers --help and
// --version; loads the files that flags name; checks that the output can be written; calls `run`;
// and turns its error into one line and an exit status. Only with `several_outputs` may -o be
// repeated.
int RunCommand(int argc, char** argv, google::protobuf::Message& options,
               google::protobuf::Message* search,
               const std::function<absl::Status(const Invocation&)>& run,
               bool several_outputs = false);

template <typename Options>
int RunCommand(int argc, char** argv, absl::Status (*run)(const Options&, const Invocation&)) {
  Options options;
  return RunCommand(argc, argv, options, nullptr,
                    [&](const Invocation& invocation) { return run(options, invocation); });
}

// Says `problem` and goes on, or under --strict returns it.
absl::Status Warn(const Invocation& invocation, const absl::Status& problem);

// Calls `use` for each map of the input, one at a time and in order. Input without a map is an
// error, and an error about a map after the first says which one it is.
absl::Status ForEachMap(const Invocation& invocation,
                        const std::function<absl::Status(const v1::Map&, size_t position)>& use);

// Like ForEachMap, but `work` runs on several threads. What it returns is called in order, and must
// not refer to the map; the record lives until then.
absl::Status ForEachMapInParallel(
    const Invocation& invocation,
    const std::function<absl::StatusOr<Finish>(v1::Map&, const Record&)>& work);

// The output's name for a map, in a format that holds one map to a file. A second map is an error
// unless the name holds {n}.
absl::StatusOr<std::string> OutputPathFor(const Invocation& invocation, size_t position);

// Writes a piece of text for each map: one after another, or a file each if the name holds {n}.
// It refuses a name that shows another format, or that is an input's, unless the text is a view
// from which the maps can be read back.
class TextWriter {
 public:
  explicit TextWriter(const Invocation& invocation, bool is_view = false);

  absl::Status Add(std::string_view text);
  absl::Status Close() { return files_.Commit(); }

 private:
  std::string output_;
  bool is_view_;
  OutputFiles files_;
  size_t count_ = 0;
};

// Writes maps as a binary stream, or as a stream each if the name holds {n}. A terminal gets
// summaries instead. No file appears until Close.
class StreamWriter {
 public:
  explicit StreamWriter(const Invocation& invocation)
      : command_(invocation.command), output_(invocation.output), files_(invocation.text_files) {}

  // Takes the binary encoding of a Map.
  absl::Status Add(const std::string& map_bytes);
  // Says why a map is left out. `which` is its position, and whatever else tells it apart.
  void Drop(std::string_view which, std::string_view reason);
  // Ends the stream, unless `work`, the outcome of the loop that filled it, is an error. If no map
  // was added, no file is written, and the last reason is the error.
  absl::Status Close(const absl::Status& work = absl::OkStatus());

 private:
  void SayDropped();

  std::string command_;
  std::string output_;
  OutputFiles files_;
  size_t count_ = 0;
  std::string dropped_;  // Not said yet.
};

}  // namespace mapwright
