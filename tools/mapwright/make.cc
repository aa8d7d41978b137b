#include "tools/mapwright/make.h"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <unistd.h>

#include <cmath>
#include <filesystem>
#include <set>
#include <vector>

#include "proto/map.pb.h"
#include "stages/cli/files.h"
#include "stages/cli/messages.h"
#include "stages/core/layers.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"

namespace mapwright::front_door {
namespace {

namespace fs = std::filesystem;

// How many candidates may follow one another when each is the only one.
constexpr uint64_t kMaxLoneCandidates = 4;
constexpr size_t kMaxListedFiles = 8;

absl::Status PassOn(const Outcome& outcome) {
  WriteAll(STDERR_FILENO, outcome.remarks, "").IgnoreError();
  return outcome.status;
}

// Runs the pipeline into `stream`, and returns the --first with which it gave a map.
absl::StatusOr<uint64_t> Generate(const Plan& plan, const Workshop& workshop,
                                  const std::string& stream) {
  for (uint64_t extra = 0;; ++extra) {
    const uint64_t first = plan.search().first() + extra;
    std::vector<Words> pipeline = plan.Pipeline(first);
    pipeline.back().insert(pipeline.back().end(), {"-o", stream});
    const Outcome outcome = workshop.RunPipeline(pipeline);
    // A first stage has had its own attempts, and would fare no better with another number.
    const bool dropped = IsNoResult(outcome.status) && outcome.culprit > 0;
    if (dropped && plan.MayTryAnother() && extra + 1 < kMaxLoneCandidates) continue;
    MW_RETURN_IF_ERROR(PassOn(outcome));
    return first;
  }
}

// Each exporter writes into a folder of its own, since it may make several files. All of those then
// move to their places together. Returns their names.
absl::StatusOr<std::vector<std::string>> Export(const Plan& plan, const Workshop& workshop,
                                                const std::string& stream) {
  std::vector<Words> exporters;
  std::vector<std::pair<std::string, std::string>> moves;
  std::error_code error;
  for (const fs::path output : plan.outputs()) {
    const std::string folder = Cat(*workshop.folder(), "/", moves.size(), "/");
    fs::create_directory(folder, error);
    moves.emplace_back(folder, fs::path(output).remove_filename());
    Words& words = exporters.emplace_back(plan.Exporter(output));
    words.insert(words.end(), {"-o", folder + output.filename().string(), stream});
  }
  const absl::Status status = PassOn(workshop.RunSideBySide(exporters));
  if (!status.ok())
    return absl::Status(status.code(), absl::StrReplaceAll(status.message(), moves));

  OutputFiles files;
  std::vector<std::string> names;
  for (const auto& [from, to] : moves) {
    for (const fs::path& file : std::set<fs::path>(fs::directory_iterator(from, error), {})) {
      MW_ASSIGN_OR_RETURN(const std::string bytes, ReadFile(file));
      MW_RETURN_IF_ERROR(files.Write(names.emplace_back(to + file.filename().string()), bytes));
    }
  }
  MW_RETURN_IF_ERROR(files.Commit());
  return names;
}

std::string KeyFigures(const Family& family, const v1::Map& map) {
  std::vector<std::string> figures;
  for (const KeyFigure& figure : family.figures) {
    if (const std::optional<double> value = FindScore(map, figure.score)) {
      figures.push_back(absl::StrFormat("%s %.4g", figure.label, std::round(*value * 1000) / 1000));
    }
  }
  return absl::StrJoin(figures, ", ");
}

absl::StatusOr<std::string> Summarise(const Plan& plan, const std::string& stream,
                                      std::vector<std::string> files) {
  if (files.size() > kMaxListedFiles) {
    const size_t more = files.size() - kMaxListedFiles;
    files.resize(kMaxListedFiles);
    files.push_back(Cat("and ", more, " more"));
  }
  std::string text =
      Cat("seed ", plan.search().seed(), "\nwrote ", OneLine(absl::StrJoin(files, ", ")), "\n");
  StreamReader reader({stream});
  while (true) {
    MW_ASSIGN_OR_RETURN(const std::optional<Record> record, reader.Next());
    if (!record) return text;
    v1::Map map;
    MW_RETURN_IF_ERROR(ParseMap(*record, map));
    const std::string figures = KeyFigures(plan.family(), map);
    text += plan.search().count() > 1 ? Cat("map ", record->position, ": ", figures, "\n")
                                      : Cat(figures, "\n", CanonicalCommand(map), "\n");
  }
}

std::string Needs(const Plan& plan) {
  std::set<std::string> commands;
  for (const Words& words : plan.Pipeline(0)) commands.insert(words[0]);
  for (const std::string& output : plan.outputs()) commands.insert(plan.Exporter(output)[0]);
  return absl::StrJoin(commands, "\n") + '\n';
}

}  // namespace

absl::StatusOr<std::string> Make(const Plan& plan) {
  if (plan.options().needs()) return Needs(plan);
  const bool explain = plan.options().explain();
  if (explain && !plan.MayTryAnother()) return Explain(plan, plan.search().first()) + '\n';
  for (const std::string& output : plan.outputs()) {
    if (!explain) MW_RETURN_IF_ERROR(CheckWritable(output));
  }

  const Workshop workshop;
  MW_RETURN_IF_ERROR(workshop.folder().status());
  const Progress progress("mapwright", Progress::Show::kAlways);
  const std::string stream = Cat(*workshop.folder(), "/maps.pb");
  // Only a run shows which candidate is the first to pass, so --explain needs one too.
  MW_ASSIGN_OR_RETURN(const uint64_t first, Generate(plan, workshop, stream));
  if (explain) return Explain(plan, first) + '\n';
  MW_ASSIGN_OR_RETURN(std::vector<std::string> files, Export(plan, workshop, stream));
  return Summarise(plan, stream, std::move(files));
}

}  // namespace mapwright::front_door
