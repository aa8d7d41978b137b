// mw-import: turns games' files into a stream.
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/command.h"
#include "stages/core/status.h"
#include "stages/stream/importers.h"

namespace mapwright::stream {
namespace {

// A file that is a stream already is passed on, so that files of both kinds can be mixed.
absl::StatusOr<std::vector<v1::Map>> MapsIn(const std::string& path) {
  MW_ASSIGN_OR_RETURN(std::string bytes, ReadFile(path));
  if (IsBinaryStream(bytes)) {
    StreamReader reader(std::move(bytes), InputName(path));
    return ReadAllMaps(reader);
  }
  absl::StatusOr<v1::Map> map = Import(bytes);
  if (!map.ok()) return BadInput(InputName(path), ": ", map.status().message());
  return std::vector<v1::Map>{*std::move(map)};
}

absl::Status Run(const v1::ImportOptions& /*options*/, const Invocation& invocation) {
  StreamWriter writer(invocation);
  size_t next = 0;
  return writer.Close(RunInOrder(invocation.threads, [&]() -> Job {
    if (next == invocation.inputs.size()) return {};
    return [&, path = invocation.inputs[next++]]() -> absl::StatusOr<Finish> {
      MW_ASSIGN_OR_RETURN(std::vector<v1::Map> maps, MapsIn(path));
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
