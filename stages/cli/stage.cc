// Runs a stage as a process.
#include "stages/core/stage.h"

#include <memory>
#include <optional>
#include <set>
#include <utility>

#include "proto/map.pb.h"
#include "proto/shared_options.pb.h"
#include "stages/cli/messages.h"
#include "stages/core/command.h"
#include "stages/core/flags.h"
#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/core/variations.h"

namespace mapwright {
namespace {

// Makes and writes every variation of every input.
class StageRun {
 public:
  StageRun(const Variations& variations, const Invocation& invocation)
      : variations_(variations), invocation_(invocation), writer_(invocation) {}

  absl::Status Run(StreamReader& reader) {
    return writer_.Close(RunInOrder(invocation_.threads, [&] { return Next(reader); }));
  }

 private:
  absl::StatusOr<Job> Next(StreamReader& reader) {
    if (input_ == nullptr || made_ == variations_.size()) {
      MW_ASSIGN_OR_RETURN(std::optional<Record> next, reader.Next());
      if (!next) return Job();
      input_ = std::make_shared<Record>(*std::move(next));
      made_ = 0;
    }
    return [this, input = input_, index = made_++] { return Make(*input, index); };
  }

  absl::StatusOr<Finish> Make(const Record& input, uint64_t index) {
    v1::Map map;
    MW_RETURN_IF_ERROR(ParseMap(input, map));
    const absl::Status status = variations_.AddLayerTo(map, index);
    if (status.ok()) {
      return [this, step = *map.recipe().steps().rbegin(), bytes = map.SerializeAsString()] {
        return Write(step, bytes);
      };
    }
    if (!IsNoResult(status)) return AboutMap(status, input.position);
    const std::string variation = Cat(", variation ", variations_.VariationAt(index));
    return [this, status, which = Cat(input.position, variations_.size() > 1 ? variation : "")] {
      writer_.Drop(which, std::string(status.message()));
      return absl::OkStatus();
    };
  }

  absl::Status Write(const v1::Recipe::Step& step, const std::string& bytes) {
    for (const std::string& remark : step.remarks()) {
      if (remarks_.insert(remark).second) Say(invocation_.command, remark);
    }
    for (const std::string& wish : step.missed_wishes()) {
      MW_RETURN_IF_ERROR(Warn(invocation_, AboutMap(Exhausted(wish), written_)));
    }
    ++written_;
    return writer_.Add(bytes);
  }

  const Variations& variations_;
  const Invocation& invocation_;
  StreamWriter writer_;
  std::shared_ptr<const Record> input_;
  uint64_t made_ = 0;  // Jobs handed out for `input_`.
  size_t written_ = 0;
  std::set<std::string> remarks_;  // Each is said once.
};

// The start of the map that a stage makes from many: its randomness follows from all of theirs.
v1::Map MapFromMany(const std::vector<v1::Map>& maps) {
  uint64_t state = 0;
  for (const v1::Map& map : maps) {
    for (const v1::Recipe::Step& step : map.recipe().steps()) state = Mix(state, step.state());
  }
  v1::Map start;
  StartRecipeFromFile(start, "cat", state);
  return start;
}

absl::Status RunStageCommand(const StageCommand& command, const google::protobuf::Message& options,
                             v1::SearchOptions search, const Invocation& invocation) {
  if (command.answer) {
    MW_ASSIGN_OR_RETURN(const std::optional<std::string> text, command.answer(options));
    if (text) {
      TextWriter writer(invocation);
      MW_RETURN_IF_ERROR(writer.Add(*text));
      return writer.Close();
    }
  }
  StreamReader input(OpenSourceFile, invocation.inputs);
  const bool first = CommandOf(options.GetDescriptor()).first();
  std::vector<v1::Map> all_maps;
  v1::Map start;
  if (command.reads_all_maps) {
    MW_ASSIGN_OR_RETURN(all_maps, ReadAllMaps(input));
    if (all_maps.empty()) return NoMapCameIn();
    start = MapFromMany(all_maps);
  } else if (first && !search.has_seed()) {
    search.set_seed(PickSeed());
    Say(invocation.command, Cat("seed ", search.seed()));
  }
  MW_ASSIGN_OR_RETURN(const Variations variations,
                      Variations::Create(command, options, search, std::move(all_maps)));
  StreamReader only_start(FrameMap(start.SerializeAsString()) + FrameEnd(1), "");
  return StageRun(variations, invocation).Run(first || command.reads_all_maps ? only_start : input);
}

}  // namespace

int internal::Run(int argc, char** argv, const StageCommand& command) {
  const std::unique_ptr<google::protobuf::Message> options(command.options->New());
  v1::SearchOptions search;
  return RunCommand(argc, argv, *options, &search, [&](const Invocation& invocation) {
    return RunStageCommand(command, *options, search, invocation);
  });
}

}  // namespace mapwright
