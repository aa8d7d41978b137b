// mw-cat: shows a stream, or passes on all or some of it.
#include <absl/strings/str_format.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "proto/map.pb.h"
#include "proto/stream_options.pb.h"
#include "stages/cli/messages.h"
#include "stages/core/command.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/core/views.h"
#include "stages/core/words.h"

namespace mapwright::stream {
namespace {

using Work = std::function<absl::StatusOr<Finish>(v1::Map&, const Record&)>;

absl::Status ForEachPicked(const v1::CatOptions& options, const Invocation& invocation,
                           const Work& work) {
  const std::set<uint64_t> picked(options.pick().begin(), options.pick().end());
  size_t count = 0;
  MW_RETURN_IF_ERROR(ForEachMapInParallel(
      invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        Finish finish = absl::OkStatus;
        if (picked.empty() || picked.contains(record.position)) {
          MW_ASSIGN_OR_RETURN(finish, work(map, record));
        }
        return [&count, finish] {
          ++count;
          return finish();
        };
      }));
  if (picked.empty() || *picked.rbegin() < count) return absl::OkStatus();
  return BadInput("--pick ", *picked.rbegin(), " is past the end; the input holds maps 0 to ",
                  count - 1);
}

absl::Status WriteStream(const v1::CatOptions& options, const Invocation& invocation) {
  StreamWriter writer(invocation);
  return writer.Close(
      ForEachPicked(options, invocation, [&](v1::Map&, const Record& record) -> Finish {
        return [&] { return writer.Add(record.bytes); };
      }));
}

// The header has every score of every map, so the rows wait for the end of the input.
class ScoreTable {
 public:
  void Add(size_t position, const v1::Map& map) {
    const uint64_t variation = map.recipe().steps().empty() ? 0 : map.recipe().steps(0).variation();
    Row& row =
        rows_.emplace_back(Row{Cat(position, "\t", map.recipe().seed(), "\t", variation), {}});
    for (const v1::Score& score : map.scores()) {
      const auto [column, is_new] = columns_.try_emplace(score.name(), columns_.size());
      if (is_new) header_ += '\t' + OneLine(score.name());
      row.values.emplace_back(column->second, score.value());
    }
  }

  absl::Status Write(Invocation invocation) const {
    invocation.output = Numbered(invocation.output, 0);
    TextWriter writer(invocation);
    MW_RETURN_IF_ERROR(writer.Add(header_ + '\n'));
    for (const Row& row : rows_) {
      std::vector<std::string> cells(columns_.size());
      for (const auto& [column, value] : row.values)
        cells[column] = absl::StrFormat("%.10g", value);
      std::string line = row.start;
      for (const std::string& cell : cells) line += '\t' + cell;
      MW_RETURN_IF_ERROR(writer.Add(line + '\n'));
    }
    return writer.Close();
  }

 private:
  struct Row {
    std::string start;
    std::vector<std::pair<size_t, double>> values;
  };

  std::string header_ = "map\tseed\tvariation";
  std::map<std::string, size_t> columns_;
  std::vector<Row> rows_;
};

absl::Status WriteScores(const v1::CatOptions& options, const Invocation& invocation) {
  ScoreTable table;
  MW_RETURN_IF_ERROR(
      ForEachPicked(options, invocation, [&](v1::Map& map, const Record& record) -> Finish {
        return [&, map = std::move(map)] {
          table.Add(record.position, map);
          return absl::OkStatus();
        };
      }));
  return table.Write(invocation);
}

absl::StatusOr<std::string> View(const v1::CatOptions& options, const v1::Map& map,
                                 size_t position) {
  if (options.json()) return JsonView(map);
  if (options.text()) return TextView(map);
  return Cat(Summary(map, position), "  ", CanonicalCommand(map), "\n");
}

absl::Status WriteViews(const v1::CatOptions& options, const Invocation& invocation) {
  TextWriter writer(invocation,
                    /*is_view=*/options.pick().empty() && (options.json() || options.text()));
  bool warned = !options.json() && !options.text();
  MW_RETURN_IF_ERROR(ForEachPicked(
      options, invocation, [&](v1::Map& map, const Record& record) -> absl::StatusOr<Finish> {
        const size_t whole = map.ByteSizeLong();
        map.DiscardUnknownFields();
        MW_ASSIGN_OR_RETURN(std::string text, View(options, map, record.position));
        return [&, text = std::move(text), lossy = map.ByteSizeLong() < whole] {
          if (lossy && !std::exchange(warned, true)) {
            Say(invocation.command,
                Cat("map ", record.position,
                    " has fields of a later release, which this view leaves out"));
          }
          return writer.Add(text);
        };
      }));
  return writer.Close();
}

absl::Status Run(const v1::CatOptions& options, const Invocation& invocation) {
  const std::vector<bool> asked = {options.text(), options.json(), options.scores(),
                                   options.binary()};
  const auto views = std::count(asked.begin(), asked.end(), true);
  if (views > 1) return BadInput("give only one of --text, --json, --scores and --binary");
  if (options.scores()) return WriteScores(options, invocation);
  const bool wants_stream = !options.pick().empty() || Extension(invocation.output) == ".pb";
  if (options.binary() || (views == 0 && wants_stream)) return WriteStream(options, invocation);
  return WriteViews(options, invocation);
}

}  // namespace
}  // namespace mapwright::stream

int main(int argc, char** argv) {
  return mapwright::RunCommand(argc, argv, mapwright::stream::Run);
}
