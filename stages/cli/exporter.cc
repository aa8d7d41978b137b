// Runs an exporter as a process.
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/command.h"
#include "stages/core/destination.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/stage.h"

namespace mapwright {
namespace {

using google::protobuf::Message;

// What --format says; empty if it was not given.
std::vector<std::string> FormatAskedFor(const Message& options) {
  const std::optional<Flag> flag = FindFlag(options.GetDescriptor(), "format");
  return flag ? flag->Values(options) : std::vector<std::string>();
}

// Refuses a name that passes for a format which this command does not write.
absl::Status CheckEnding(const std::string& command, const Message& options,
                         const std::string& path) {
  const Format* other = FormatForPath(path);
  const std::vector<const Format*> own = FormatsOfCommand(command);
  if (other == nullptr || own.empty() || FormatForPath(own, path) != nullptr)
    return absl::OkStatus();
  if (other->name != kStreamFormat && !FormatAskedFor(options).empty()) return absl::OkStatus();
  std::vector<std::string> endings;
  for (const Format* format : own) {
    if (Holds(format->tolerated, Extension(path))) return absl::OkStatus();
    if (!Holds(endings, format->endings[0])) endings.push_back(format->endings[0]);
  }
  return BadInput(path, " would pass for ", other->title,
                  ", which this command does not write; end the name in ", ListWithOr(endings));
}

absl::Status Export(const ExportCommand& command, const Message& options,
                    const Invocation& invocation) {
  OutputFiles files(invocation.Sources());
  const Destination::Outlet outlet = {
      [&](const NamedFile& file) { return files.Put(file); },
      [&](const std::string& line) { return Warn(invocation, Exhausted(line)); }};
  std::vector<Destination> destinations;
  for (const std::string& path : invocation.outputs) {
    const Format* format =
        FormatForPath(FormatsOfCommand(invocation.command), path, FormatAskedFor(options));
    destinations.emplace_back(path, format, command, options, outlet);
  }
  MW_RETURN_IF_ERROR(ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        std::vector<Finish> finishes;
        if (const std::string faults = FaultWarning(map); !faults.empty()) {
          finishes.emplace_back([&, faults] {
            return Warn(invocation, AboutMap(Exhausted(faults), record.position));
          });
        }
        for (size_t i = 0; i < destinations.size(); ++i) {
          MW_RETURN_IF_ERROR(CheckEnding(invocation.command, options, invocation.outputs[i]));
          MW_ASSIGN_OR_RETURN(finishes.emplace_back(), destinations[i].Add(map, record.position));
        }
        return InTurn(std::move(finishes));
      }));
  size_t closed = 0;
  MW_RETURN_IF_ERROR(RunInOrder(invocation.threads, [&]() -> Job {
    if (closed == destinations.size()) return {};
    return [&destination = destinations[closed++]] { return destination.Close(); };
  }));
  return files.Commit();
}

}  // namespace

int internal::Run(int argc, char** argv, const ExportCommand& command) {
  const std::unique_ptr<Message> options(command.options->New());
  const size_t formats = FormatsOfCommand(CommandOf(options->GetDescriptor()).name()).size();
  return RunCommand(
      argc, argv, *options, nullptr,
      [&](const Invocation& invocation) { return Export(command, *options, invocation); },
      /*several_outputs=*/formats > 1);
}

}  // namespace mapwright
