#include "stages/core/command.h"

#include <unistd.h>

#include <array>
#include <memory>
#include <utility>

#include "proto/map.pb.h"
#include "proto/shared_options.pb.h"
#include "stages/cli/command_line.h"
#include "stages/cli/messages.h"
#include "stages/core/formats.h"
#include "stages/core/lists.h"
#include "stages/core/loading.h"
#include "stages/core/status.h"
#include "stages/core/views.h"

namespace mapwright {
using google::protobuf::Message;

int RunCommand(int argc, char** argv, Message& options, Message* search,
               const std::function<absl::Status(const Invocation&)>& run, bool several_outputs) {
  v1::SharedOptions shared;
  CommandLine line{CommandOf(options.GetDescriptor()), "", {{"Flags", &options}}};
  std::optional<Flag> operand;
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    if (flag.annotation().operand()) operand = flag;
  }
  if (operand) line.operands = "[FILE]";
  if (!line.command.first()) line.operands = "[FILE...]";
  if (search != nullptr) line.groups.push_back({"Shared flags", search});
  line.groups.push_back({"Shared flags", &shared});

  return RunMain(line.command.name(), [&]() -> absl::Status {
    MW_ASSIGN_OR_RETURN(Arguments arguments, ParseCommandLine(line, {argv + 1, argv + argc}));
    if (arguments.answer) return WriteAll(STDOUT_FILENO, *arguments.answer, "standard output");
    if (shared.output_size() > 1 && !several_outputs)
      return BadInput("-o was given twice, but this command writes one output");
    if (operand && !arguments.files.empty()) {
      if (arguments.files.size() + operand->Values(options).size() > 1) {
        return BadInput("name one file, with or without --", operand->name());
      }
      MW_RETURN_IF_ERROR(operand->Set(arguments.files[0], options));
    }
    if (arguments.files.empty()) arguments.files.emplace_back(kStandardStream);
    if (shared.output().empty()) shared.add_output(std::string(kStandardStream));
    const Invocation invocation{line.command.name(),
                                arguments.files,
                                shared.output(0),
                                shared.threads(),
                                {shared.output().begin(), shared.output().end()},
                                shared.strict(),
                                TextFilesOf(options)};
    for (const std::string& output : invocation.outputs) MW_RETURN_IF_ERROR(CheckWritable(output));
    MW_RETURN_IF_ERROR(LoadFiles(options, ReadFile));
    ShareThreads(invocation.threads);
    const Progress progress(invocation.command);
    return run(invocation);
  });
}

absl::Status Warn(const Invocation& invocation, const absl::Status& problem) {
  if (invocation.strict) return problem;
  Say(invocation.command, std::string(problem.message()));
  return absl::OkStatus();
}

absl::Status ForEachMap(const Invocation& invocation,
                        const std::function<absl::Status(const v1::Map&, size_t position)>& use) {
  Invocation serial = invocation;
  serial.threads = 1;
  return ForEachMapInParallel(serial,
                              [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
                                MW_RETURN_IF_ERROR(use(map, record.position));
                                return absl::OkStatus;
                              });
}

absl::Status ForEachMapInParallel(
    const Invocation& invocation,
    const std::function<absl::StatusOr<Finish>(v1::Map&, const Record&)>& work) {
  StreamReader reader(OpenSourceFile, invocation.inputs);
  bool any = false;
  return RunInOrder(invocation.threads, [&]() -> absl::StatusOr<Job> {
    MW_ASSIGN_OR_RETURN(std::optional<Record> next, reader.Next());
    if (!next) return any ? absl::StatusOr<Job>(Job()) : NoMapCameIn();
    any = true;
    return
        [&work, record = std::make_shared<Record>(*std::move(next))]() -> absl::StatusOr<Finish> {
          v1::Map map;
          MW_RETURN_IF_ERROR(ParseMap(*record, map));
          absl::StatusOr<Finish> finish = work(map, *record);
          if (!finish.ok()) return AboutMap(finish.status(), record->position);
          return [record, finish = *std::move(finish)] { return finish(); };
        };
  });
}

absl::StatusOr<std::string> OutputPathFor(const Invocation& invocation, size_t position) {
  return PathForMap(invocation.output, position);
}

std::vector<std::string> Invocation::Sources() const {
  std::vector<std::string> sources = inputs;
  sources.insert(sources.end(), text_files.begin(), text_files.end());
  return sources;
}

TextWriter::TextWriter(const Invocation& invocation, bool is_view)
    : output_(invocation.output),
      is_view_(is_view),
      files_(is_view ? invocation.text_files : invocation.Sources()) {}

absl::Status TextWriter::Add(std::string_view text) {
  const Format* format = FormatForPath(output_);
  const bool suits = format == nullptr || (is_view_ && format->name == kStreamFormat) ||
                     Holds(std::array{".txt", ".json", ".md"}, Extension(output_));
  if (!suits) {
    return BadInput("this command writes text, but ", output_, " would be ", format->title,
                    "; give -o a name that ends in .txt");
  }
  const size_t position = count_++;
  if (position == 0 || IsNumbered(output_))
    MW_RETURN_IF_ERROR(files_.Open(Numbered(output_, position)));
  return files_.Append(text);
}

absl::Status StreamWriter::Add(const std::string& map_bytes) {
  SayDropped();
  const size_t position = count_++;
  if (map_bytes.size() > kMaxRecordBytes) {
    return BadInput("the map is larger than the limit of ", kMaxRecordBytes >> 20,
                    " MiB for a record");
  }
  const Format* format = FormatForPath(output_);
  if (format != nullptr && format->name != kStreamFormat) {
    return BadInput("this command writes a stream (.pb), not ", output_, "; pipe it into ",
                    format->command);
  }
  if (IsTerminal(output_)) {
    v1::Map map;
    MW_RETURN_IF_ERROR(ParseMap({map_bytes, position, "the output"}, map));
    return files_.Write(output_, Summary(map, position));
  }
  if (IsNumbered(output_))
    return files_.Write(Numbered(output_, position), FrameMap(map_bytes) + FrameEnd(1));
  if (position == 0) MW_RETURN_IF_ERROR(files_.Open(output_));
  return files_.Append(FrameMap(map_bytes));
}

void StreamWriter::Drop(std::string_view which, std::string_view reason) {
  SayDropped();
  dropped_ = Cat("dropped map ", which, ": ", reason);
}

void StreamWriter::SayDropped() {
  if (!dropped_.empty()) Say(command_, std::exchange(dropped_, ""));
}

absl::Status StreamWriter::Close(const absl::Status& work) {
  if (!work.ok() && work != NoMapCameIn()) return work;
  const bool takes_end = !IsTerminal(output_) && !IsNumbered(output_);
  if (count_ == 0) {
    // An End alone tells the next stage that this one did not die.
    if (takes_end && output_ == kStandardStream)
      MW_RETURN_IF_ERROR(files_.Write(output_, FrameEnd(0)));
    return dropped_.empty() ? NoMapCameIn() : Exhausted(dropped_);
  }
  SayDropped();
  if (takes_end) MW_RETURN_IF_ERROR(files_.Append(FrameEnd(count_)));
  return files_.Commit();
}

}  // namespace mapwright
