// An order as shell commands.
#include <absl/strings/str_join.h>

#include "stages/core/flags.h"
#include "stages/pipeline/order.h"

namespace mapwright::pipeline {
namespace {

using Words = std::vector<std::string>;

void Append(Words& words, const Words& more) {
  words.insert(words.end(), more.begin(), more.end());
}

Words WordsOf(const google::protobuf::Message& options, const Order& order) {
  Words words = {CommandOf(options.GetDescriptor()).name()};
  for (const GivenFlag& flag : GivenFlags(options)) Append(words, flag.Words());
  if (order.shared.has_threads()) Append(words, {"--threads", Cat(order.shared.threads())});
  return words;
}

Words WordsOf(const Order::Step& step, uint64_t first, const Order& order) {
  Words words = WordsOf(*step.options, order);
  if (step.search.tries() > 1) Append(words, {"--tries", Cat(step.search.tries())});
  if (step.search.has_seed()) Append(words, {"--seed", Cat(step.search.seed())});
  if (first > 0) Append(words, {"--first", Cat(first)});
  if (step.search.count() > 1) Append(words, {"--count", Cat(step.search.count())});
  return words;
}

Words WordsOf(const Order::Output& output, const Order& order) {
  Words words = WordsOf(*output.options, order);
  if (FormatForPath(FormatsOfCommand(output.format->command), output.path) != output.format) {
    Append(words, {"--format", output.format->name});
  }
  if (order.shared.strict()) words.emplace_back("--strict");
  Append(words, {"-o", output.path});
  return words;
}

}  // namespace

Explanation ExplanationOf(const Order& order, uint64_t first) {
  Explanation explanation;
  if (!order.stored.empty()) {
    explanation.stages.push_back(
        {"mw-import", order.options.has_map() ? order.options.map() : "map.pb"});
  }
  for (const Order::Step& step : order.steps) {
    explanation.stages.push_back(WordsOf(step, &step == order.steps.data() ? first : 0, order));
  }
  v1::CheckOptions filter;
  filter.set_filter(true);
  if (!order.steps.empty()) explanation.stages.push_back(WordsOf(filter, order));
  if (order.best) explanation.stages.push_back(WordsOf(*order.best, order));
  for (const Order::Output& output : order.outputs) {
    explanation.exporters.push_back(WordsOf(output, order));
  }
  return explanation;
}

std::string Explanation::Line(std::string setup) const {
  std::string line = absl::StrJoin(
      stages, " | ", [](std::string* text, const Words& words) { *text += ShellWords(words); });
  if (exporters.size() == 1) line += Cat(" | ", ShellWords(exporters[0]));
  if (exporters.size() > 1) {
    setup += R"(maps=$(mktemp) && trap 'rm -f "$maps"' EXIT && )";
    line += R"( > "$maps")";
    for (const Words& words : exporters) line += Cat(" && ", ShellWords(words), R"( "$maps")");
  }
  return setup.empty() ? line : Cat("(", setup, line, ")");
}

}  // namespace mapwright::pipeline
