// mw-check: reports on each map, or passes on the sound ones.
#include <string>
#include <utility>

#include "proto/map.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/core/command.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/core/toolbox.h"
#include "stages/stream/check/report.h"

namespace mapwright::stream {
namespace {

absl::Status Filter(const v1::CheckOptions& options, const Invocation& invocation) {
  StreamWriter writer(invocation);
  return writer.Close(ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        MW_ASSIGN_OR_RETURN(const v1::Report report, Check(map));
        if (!report.faults().empty()) {
          return [&, reason = FaultLine(report)] {
            writer.Drop(Cat(record.position), reason);
            return absl::OkStatus();
          };
        }
        if (!options.score()) return [&] { return writer.Add(record.bytes); };
        SetScores(map, "check", ReportScores(report));
        return [&, bytes = map.SerializeAsString()] { return writer.Add(bytes); };
      }));
}

absl::Status Report(const v1::CheckOptions& options, const Invocation& invocation) {
  TextWriter writer(invocation);
  size_t maps = 0;
  size_t faulty = 0;
  MW_RETURN_IF_ERROR(ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        MW_ASSIGN_OR_RETURN(v1::Report report, Check(map));
        return [&, report = std::move(report)] {
          ++maps;
          if (!report.faults().empty()) ++faulty;
          return writer.Add((options.json() ? ReportJson : ReportText)(report, record.position));
        };
      }));
  MW_RETURN_IF_ERROR(writer.Close());
  return faulty == 0 ? absl::OkStatus()
                     : Exhausted("faults in ", faulty, " of ", maps, maps == 1 ? " map" : " maps");
}

absl::Status Run(const v1::CheckOptions& options, const Invocation& invocation) {
  if (!options.filter() && !options.score()) return Report(options, invocation);
  if (options.json())
    return BadInput("--json prints reports, but --filter and --score write maps; give one kind");
  return Filter(options, invocation);
}

}  // namespace
}  // namespace mapwright::stream

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::stream::Run);
}
