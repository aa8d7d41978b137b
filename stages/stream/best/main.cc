// mw-best: keeps the maps with the best score.
#include "proto/stream_options.pb.h"
#include "stages/core/command.h"
#include "stages/pipeline/best_maps.h"

namespace mapwright::stream {
namespace {

absl::Status Run(const v1::BestOptions& options, const Invocation& invocation) {
  pipeline::BestMaps best(options);
  const absl::Status read = ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        MW_ASSIGN_OR_RETURN(const double cost, best.Cost(map));
        return [&, cost] {
          best.Offer(cost, record.bytes);
          return absl::OkStatus();
        };
      });
  StreamWriter writer(invocation);
  if (!read.ok()) return writer.Close(read);
  for (const auto& [cost, bytes] : best.kept()) MW_RETURN_IF_ERROR(writer.Add(bytes));
  return writer.Close();
}

}  // namespace
}  // namespace mapwright::stream

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::stream::Run);
}
