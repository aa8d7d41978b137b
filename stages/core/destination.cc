#include "stages/core/destination.h"

#include <utility>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/paths.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

// For `--audience both` an exporter runs twice, and the players' files join the master's.
absl::StatusOr<Exported> Write(const ExportCommand& command, const ExportJob& job,
                               const google::protobuf::Message& options) {
  const std::optional<Flag> audience = FindFlag(options.GetDescriptor(), "audience");
  if (!audience || !Holds(audience->Values(options), "both")) return command.write(job, options);
  if (job.path == kStandardStream) {
    return BadInput("--audience both writes two files; name the master's with -o");
  }
  const std::unique_ptr<google::protobuf::Message> one(options.New());
  one->CopyFrom(options);
  one->GetReflection()->ClearField(one.get(), audience->field());
  MW_ASSIGN_OR_RETURN(Exported master, command.write(job, *one));
  ExportJob handout = job;
  handout.path = WithExtension(job.path, Cat(".players", Extension(job.path)));
  MW_RETURN_IF_ERROR(audience->Set("players", *one));
  MW_ASSIGN_OR_RETURN(Exported players, command.write(handout, *one));
  for (NamedFile& file : players.companions) master.companions.push_back(std::move(file));
  master.companions.push_back({handout.path, std::move(players.bytes)});
  return master;
}

}  // namespace

Destination::Destination(std::string path, const Format* format, ExportCommand command,
                         const google::protobuf::Message& options, Outlet outlet)
    : path_(std::move(path)),
      command_(std::move(command)),
      options_(options.New()),
      outlet_(std::move(outlet)) {
  options_->CopyFrom(options);
  const std::optional<Flag> flag = FindFlag(options.GetDescriptor(), "format");
  if (flag && format != nullptr) flag->Set(format->name, *options_).IgnoreError();
  const auto formats = FormatsOfCommand(CommandOf(options.GetDescriptor()).name());
  if (format == nullptr && !formats.empty()) format = formats[0];
  gathers_ = format != nullptr && format->holds_many;
}

Destination::Destination(Destination&& other) noexcept = default;
Destination::~Destination() = default;

absl::StatusOr<Finish> Destination::Add(const v1::Map& map, size_t position) {
  if (IsNumbered(path_)) return Export({&map, 1}, position);
  return [this, copy = std::make_shared<v1::Map>(map), position]() -> absl::Status {
    if (!gathers_) MW_RETURN_IF_ERROR(PathForMap(path_, position).status());
    if (Count(gathered_) == kMaxMapsInOneFile) {
      return BadInput("one file holds at most ", kMaxMapsInOneFile,
                      " maps; put {n} in the name after -o, or keep fewer with mw-best --keep N");
    }
    gathered_.push_back(std::move(*copy));
    return absl::OkStatus();
  };
}

absl::StatusOr<Finish> Destination::Close() {
  if (gathered_.empty()) return Finish(absl::OkStatus);
  return Export(gathered_, 0);
}

absl::StatusOr<Finish> Destination::Export(std::span<const v1::Map> maps, size_t position) const {
  const ExportJob job = {maps, Numbered(path_, position), position, IsNumbered(path_)};
  MW_ASSIGN_OR_RETURN(Exported exported, Write(command_, job, *options_));
  return [this, path = job.path, exported = std::move(exported)]() mutable -> absl::Status {
    for (const MissedWish& wish : exported.missed) MW_RETURN_IF_ERROR(outlet_.miss(wish.Line()));
    // Standard output cannot be taken back, so the file itself comes last.
    for (NamedFile& file : exported.companions) MW_RETURN_IF_ERROR(outlet_.write(std::move(file)));
    return outlet_.write({path, std::move(exported.bytes)});
  };
}

}  // namespace mapwright
