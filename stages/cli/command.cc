#include "stages/core/command.h"

#include <unistd.h>

#include <memory>
#include <utility>

#include "proto/map.pb.h"
#include "proto/shared_options.pb.h"
#include "stages/cli/command_line.h"
#include "stages/cli/messages.h"
#include "stages/core/families.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/views.h"

namespace mapwright {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

absl::Status LoadMaps(const std::string& path, const FieldDescriptor* field, Message& options) {
  StreamReader reader({path});
  MW_ASSIGN_OR_RETURN(std::vector<v1::Map> maps, ReadAllMaps(reader));
  if (maps.empty()) return NoMapCameIn();
  if (!field->is_repeated() && maps.size() > 1) {
    return BadInput(InputName(path), " holds ", maps.size(),
                    " maps; choose one with mw-best or mw-cat --pick N");
  }
  const google::protobuf::Reflection& reflection = *options.GetReflection();
  for (v1::Map& map : maps) {
    Message* slot = field->is_repeated() ? reflection.AddMessage(&options, field)
                                         : reflection.MutableMessage(&options, field);
    *static_cast<v1::Map*>(slot) = std::move(map);
  }
  return absl::OkStatus();
}

// Puts a file into a field of `options`: maps, decoded text or plain bytes, by the field's type.
absl::Status LoadFile(const std::string& path, const FieldDescriptor* field, Message& options) {
  if (field->message_type() == v1::Map::descriptor()) return LoadMaps(path, field, options);
  MW_ASSIGN_OR_RETURN(std::string content, ReadFile(path));
  if (field->type() == FieldDescriptor::TYPE_STRING) {
    absl::StatusOr<std::string> text = DecodeText(content);
    if (!text.ok()) return BadInput(InputName(path), ": ", text.status().message());
    content = *std::move(text);
  }
  if (content.empty()) return BadInput(InputName(path), " is empty");
  if (field->is_repeated()) {
    options.GetReflection()->AddString(&options, field, std::move(content));
  } else {
    options.GetReflection()->SetString(&options, field, std::move(content));
  }
  return absl::OkStatus();
}

absl::Status LoadFiles(Message& options) {
  for (const Flag& flag : FlagsOf(options.GetDescriptor())) {
    for (const std::string& path : flag.Values(options)) {
      if (!flag.NamesFile(path)) continue;
      const absl::Status status = LoadFile(
          path, options.GetDescriptor()->FindFieldByName(flag.annotation().loads()), options);
      if (status.ok()) continue;
      const bool has_names =
          !flag.annotation().choices().empty() && access(path.c_str(), F_OK) != 0;
      return {status.code(), Cat("--", flag.name(), ": ", status.message(),
                                 has_names ? Cat("; it takes ", flag.Rule()) : "")};
    }
  }
  return absl::OkStatus();
}

}  // namespace

int RunCommand(int argc, char** argv, Message& options, Message* search,
               const std::function<absl::Status(const Invocation&)>& run, bool several_outputs) {
  v1::SharedOptions shared;
  CommandLine line{CommandOf(options.GetDescriptor()), "", {{"Flags", &options}}};
  if (!line.command.first()) line.operands = "[FILE...]";
  if (search != nullptr) line.groups.push_back({"Shared flags", search});
  line.groups.push_back({"Shared flags", &shared});

  return RunMain(line.command.name(), [&]() -> absl::Status {
    MW_ASSIGN_OR_RETURN(Arguments arguments, ParseCommandLine(line, {argv + 1, argv + argc}));
    if (arguments.answer) return WriteAll(STDOUT_FILENO, *arguments.answer, "standard output");
    if (shared.output_size() > 1 && !several_outputs)
      return BadInput("-o was given twice, but this command writes one output");
    if (arguments.files.empty()) arguments.files.emplace_back(kStandardStream);
    if (shared.output().empty()) shared.add_output(std::string(kStandardStream));
    const Invocation invocation{line.command.name(),
                                arguments.files,
                                shared.output(0),
                                shared.threads(),
                                {shared.output().begin(), shared.output().end()}};
    for (const std::string& output : invocation.outputs) MW_RETURN_IF_ERROR(CheckWritable(output));
    MW_RETURN_IF_ERROR(LoadFiles(options));
    const Progress progress(invocation.command, Progress::Show::kWhileComputing);
    return run(invocation);
  });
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
  StreamReader reader(invocation.inputs);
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

absl::Status AboutMap(const absl::Status& error, size_t position) {
  return position == 0 ? error
                       : absl::Status(error.code(), Cat("map ", position, ": ", error.message()));
}

absl::Status NoMapCameIn() {
  return Exhausted("no map came in; an earlier stage dropped them all");
}

absl::StatusOr<std::string> OutputPathFor(const Invocation& invocation, size_t position) {
  if (position == 0 || IsNumbered(invocation.output)) return Numbered(invocation.output, position);
  return BadInput(
      "the input holds several maps, but this kind of file holds one; put {n} in the name after "
      "-o, or choose one with mw-best");
}

absl::Status TextWriter::Add(std::string_view text) {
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
  const Format* format = FindFormat(Extension(output_));
  if (format != nullptr && format->command != "mw-cat") {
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
