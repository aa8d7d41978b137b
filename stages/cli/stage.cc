#include "stages/core/stage.h"

#include <cmath>
#include <limits>
#include <memory>
#include <optional>
#include <utility>

#include "proto/map.pb.h"
#include "proto/shared_options.pb.h"
#include "stages/cli/messages.h"
#include "stages/core/command.h"
#include "stages/core/flags.h"
#include "stages/core/random.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

// The outcome of one try.
struct Candidate {
  absl::StatusOr<std::string> bytes;
  double score = -std::numeric_limits<double>::infinity();
};

// Makes every try of every variation of every input, and writes the best try of each variation.
class Search {
 public:
  Search(const Stage& stage, const v1::SearchOptions& flags, const Invocation& invocation)
      : stage_(stage), flags_(flags), invocation_(invocation), writer_(invocation) {}

  absl::Status Run(StreamReader& reader) {
    return writer_.Close(RunInOrder(invocation_.threads, [&] { return NextJob(reader); }));
  }

 private:
  absl::StatusOr<Job> NextJob(StreamReader& reader) {
    if (input_ == nullptr || made_ == flags_.count() * flags_.tries()) {
      MW_ASSIGN_OR_RETURN(std::optional<Record> next, reader.Next());
      if (!next) return Job();
      input_ = std::make_shared<Record>(*std::move(next));
      made_ = 0;
    }
    Draw draw{.variation = flags_.first() + made_ / flags_.tries(),
              .try_number = static_cast<uint32_t>(made_ % flags_.tries()),
              .tries = flags_.tries()};
    if (flags_.has_seed()) draw.seed = flags_.seed();
    ++made_;
    return [this, input = input_, draw]() -> absl::StatusOr<Finish> {
      MW_ASSIGN_OR_RETURN(Candidate candidate, Try(*input, draw));
      return [this, position = input->position, draw, candidate = std::move(candidate)]() mutable {
        return Choose(std::move(candidate), position, draw);
      };
    };
  }

  absl::StatusOr<Candidate> Try(const Record& input, const Draw& draw) const {
    v1::Map map;
    MW_RETURN_IF_ERROR(ParseMap(input, map));
    const absl::Status status = AddLayer(map, stage_, draw);
    if (IsNoResult(status)) return Candidate{status};
    if (!status.ok()) return AboutMap(status, input.position);
    Candidate candidate{map.SerializeAsString()};
    const double score = FindScore(map, Cat(StageName(invocation_.command), ".score")).value_or(0);
    if (!std::isnan(score)) candidate.score = score;
    return candidate;
  }

  absl::Status Choose(Candidate candidate, size_t position, const Draw& draw) {
    if (draw.try_number == 0 || !best_.bytes.ok() || candidate.score > best_.score) {
      best_ = std::move(candidate);
    }
    if (draw.try_number + 1 < draw.tries) return absl::OkStatus();
    if (best_.bytes.ok()) return writer_.Add(*best_.bytes);
    writer_.Drop(Cat(position, flags_.count() > 1 ? Cat(", variation ", draw.variation) : ""),
                 std::string(best_.bytes.status().message()));
    return absl::OkStatus();
  }

  const Stage& stage_;
  const v1::SearchOptions& flags_;
  const Invocation& invocation_;
  StreamWriter writer_;
  std::shared_ptr<const Record> input_;
  uint64_t made_ = 0;  // Jobs handed out for `input_`.
  Candidate best_;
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

}  // namespace

int internal::RunStage(int argc, char** argv, google::protobuf::Message& options,
                       const Stage& stage, const std::vector<v1::Map>** all_maps) {
  v1::SearchOptions flags;
  return RunCommand(argc, argv, options, &flags, [&](const Invocation& invocation) -> absl::Status {
    StreamReader input(invocation.inputs);
    std::vector<v1::Map> maps;
    v1::Map start;
    if (all_maps != nullptr) {
      MW_ASSIGN_OR_RETURN(maps, ReadAllMaps(input));
      if (maps.empty()) return NoMapCameIn();
      *all_maps = &maps;
      start = MapFromMany(maps);
    } else if (!CommandOf(options.GetDescriptor()).first()) {
      return Search(stage, flags, invocation).Run(input);
    } else if (!flags.has_seed()) {
      flags.set_seed(PickSeed());
      Say(invocation.command, Cat("seed ", flags.seed()));
    }
    StreamReader only_start(FrameMap(start.SerializeAsString()) + FrameEnd(1), "");
    return Search(stage, flags, invocation).Run(only_start);
  });
}

int internal::RunExporter(int argc, char** argv, google::protobuf::Message& options,
                          const std::function<absl::StatusOr<std::string>(const v1::Map&)>& write) {
  return RunCommand(
      argc, argv, options, nullptr, [&](const Invocation& invocation) -> absl::Status {
        OutputFiles files;
        // Standard output cannot be taken back, so a lone map waits until the input is known to be
        // whole.
        std::optional<std::string> lone;
        const auto work = [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
          MW_ASSIGN_OR_RETURN(std::string bytes, write(map));
          return [&, bytes = std::move(bytes)]() mutable -> absl::Status {
            MW_ASSIGN_OR_RETURN(const std::string path, OutputPathFor(invocation, record.position));
            if (IsNumbered(invocation.output)) return files.Write(path, bytes);
            lone = std::move(bytes);
            return absl::OkStatus();
          };
        };
        MW_RETURN_IF_ERROR(ForEachMapInParallel(invocation, work));
        if (lone) MW_RETURN_IF_ERROR(files.Write(invocation.output, *lone));
        return files.Commit();
      });
}

}  // namespace mapwright
