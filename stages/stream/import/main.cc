// mw-import: turns games' files into a stream.
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/command.h"
#include "stages/core/status.h"
#include "stages/core/toolbox.h"

namespace mapwright::stream {
namespace {

// A file that is a stream already is passed on, so that files of both kinds can be mixed.
absl::Status Run(const v1::ImportOptions& /*options*/, const Invocation& invocation) {
  // A stream may be written over, since it can hold nothing that the output lacks.
  Invocation sparing = invocation;
  for (const std::string& path : invocation.inputs) {
    if (Extension(path) != ".pb") sparing.text_files.push_back(path);
  }
  StreamWriter writer(sparing);
  size_t next = 0;
  return writer.Close(RunInOrder(invocation.threads, [&]() -> Job {
    if (next == invocation.inputs.size()) return {};
    return [&, path = invocation.inputs[next++]]() -> absl::StatusOr<Finish> {
      MW_ASSIGN_OR_RETURN(std::string bytes, ReadFile(path));
      MW_ASSIGN_OR_RETURN(std::vector<v1::Map> maps, MapsIn(std::move(bytes), InputName(path)));
      return [&, maps = std::move(maps)] {
        for (const v1::Map& map : maps) MW_RETURN_IF_ERROR(writer.Add(map.SerializeAsString()));
        return absl::OkStatus();
      };
    };
  }));
}

}  // namespace
}  // namespace mapwright::stream

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::stream::Run);
}
