#include "stages/pipeline/order.h"

#include <algorithm>
#include <utility>

#include "stages/core/flags.h"
#include "stages/core/layers.h"
#include "stages/core/lists.h"
#include "stages/core/loading.h"
#include "stages/core/routing.h"
#include "stages/core/text.h"
#include "stages/core/toolbox.h"
#include "stages/core/variations.h"

namespace mapwright::pipeline {
namespace {

constexpr std::string_view kGeneral = "General flags";

// The first of the family's groups that offers a flag.
std::optional<FlagGroup> GroupWith(const Family& family, const std::string& flag) {
  for (const FlagGroup& group : FlagGroupsOf(family)) {
    if (FindFlag(group.options, flag) && !group.withheld.contains(flag)) return group;
  }
  return std::nullopt;
}

absl::Status UnknownFlag(const Family& family, const std::string& typed) {
  std::vector<std::string> names;
  for (const FlagGroup& group : FlagGroupsOf(family)) {
    for (const Flag& flag : FlagsOf(group.options)) names.push_back(flag.name());
  }
  const std::string nearest = NearestWord(typed, names);
  return BadInput("unknown flag --", typed, "; ",
                  IsTypoOf(typed, nearest) ? Cat("did you mean --", nearest, "?")
                                           : Cat(family.name, " has no such flag"));
}

// Sets the general flags, and returns the others.
absl::StatusOr<TypedFlags> TakeGeneralFlags(const TypedFlags& flags, Order& order) {
  TypedFlags general;
  TypedFlags others;
  for (const auto& flag : flags) {
    const std::optional<FlagGroup> group = GroupWith(*order.family, flag.first);
    if (!group) return UnknownFlag(*order.family, flag.first);
    (group->heading == kGeneral ? general : others).push_back(flag);
  }
  MW_RETURN_IF_ERROR(SetFlags(general, order.options));
  MW_RETURN_IF_ERROR(SetFlags(general, order.search));
  MW_RETURN_IF_ERROR(SetFlags(general, order.shared));
  if (!order.search.has_seed()) order.search.set_seed(PickSeed());
  return others;
}

// The index of the first of the family's steps that may run.
absl::StatusOr<size_t> FirstStep(const Order& order) {
  const std::vector<FamilyStep>& steps = order.family->steps;
  if (order.stored.empty()) {
    if (!order.options.has_redo()) return 0;
    return BadInput("--redo needs a stored map; name its file with --map");
  }
  if (!order.options.has_redo()) {
    for (size_t next = steps.size(); next > 0; --next) {
      if (HasLayer(order.stored[0], StageName(steps[next - 1].command))) return next;
    }
    return steps.size();
  }
  std::vector<std::string> names;
  names.reserve(steps.size());
  for (const FamilyStep& step : steps) names.push_back(StageName(step.command));
  names.emplace_back("none");
  const size_t first = PlaceOf(names, StageName(Lower(order.options.redo())));
  if (first < names.size()) return first;
  return BadInput("--redo takes ", ListWithOr(names), ", not '", order.options.redo(), "'");
}

// Gives each step its share of the search: the seed and the candidates go to the first.
absl::Status PlanSearch(bool holds_trial, Order& order) {
  if (order.steps.empty()) return absl::OkStatus();
  const uint64_t candidates = order.search.count() * order.options.effort();
  for (Order::Step& step : order.steps) step.search.set_tries(order.search.tries());
  order.steps[0].search = order.search;
  order.steps[0].search.set_count(candidates);
  if (order.IsSeries() && candidates > 1) {
    return BadInput("--", CommandOf(order.steps[0].options->GetDescriptor()).series(),
                    " makes one series in a run; leave out --count and --effort");
  }
  if (order.options.effort() > 1) {
    order.best.emplace().set_by(order.family->best_by);
    if (order.search.count() > 1) order.best->set_keep(order.search.count());
  }
  if (!holds_trial || !order.family->trial) return absl::OkStatus();
  const Trial& trial = *order.family->trial;
  for (size_t i = 0; i < order.steps.size(); ++i) {
    Order::Step& step = order.steps[i];
    if (step.command() != trial.varied) continue;
    if (order.search.count() > 1) {
      return BadInput(
          "--", trial.flag,
          " makes one map in a run; leave out --count, and give each run its own --first");
    }
    order.fan_out = i;
    step.search.set_count(step.search.count() * trial.count);
    MW_RETURN_IF_ERROR(SetFlags({{trial.switch_for_varied, ""}}, *step.options));
    order.best.emplace().set_by(Cat(StageName(trial.judge), ".score"));
  }
  return absl::OkStatus();
}

absl::Status CheckSteps(const Order& order) {
  if (order.stored.size() > 1 && !order.steps.empty()) {
    return BadInput(order.steps[0].command(), " can go on from one map, not ", order.stored.size(),
                    "; choose one with mw-best or mw-cat --pick N");
  }
  std::vector<GivenFlag> all;
  for (const Order::Step& step : order.steps) {
    for (const GivenFlag& flag : GivenFlags(*step.options)) {
      all.push_back(flag);
      if (&step == order.steps.data() || !flag.names_file || flag.value != kStandardStream)
        continue;
      return BadInput("--", flag.name, " needs a file here, since ", step.command(),
                      " reads its maps from standard input");
    }
  }
  const auto vetter = Linked().vetters.find(order.family->name);
  return vetter == Linked().vetters.end() ? absl::OkStatus() : vetter->second(all);
}

// Exporters stand side by side, so each gets all of `flags` that it knows.
absl::Status AddOutputs(const std::vector<std::string>& paths, const TypedFlags& flags,
                        Order& order) {
  const std::vector<const Format*> formats = FormatsOfFamily(order.family->name);
  std::vector<std::string> preferred;
  for (const std::string& name : order.options.format()) preferred.push_back(Lower(name));
  std::vector<std::string> unused = preferred;
  for (const std::string& path : paths) {
    const Format* format = FormatForPath(formats, path, preferred);
    if (format == nullptr) {
      return BadInput("cannot write '", path, "'; a ", order.family->name, " output ends in ",
                      ListWithOr(EndingsOf(*order.family)));
    }
    if (IsNumbered(path.substr(0, path.rfind('/') + 1))) {
      return BadInput("{n} belongs in the file's own name, not in its folder: ", path);
    }
    std::erase(unused, format->name);
    const auto same = [&](const Order::Output& output) { return output.path == path; };
    if (std::any_of(order.outputs.begin(), order.outputs.end(), same)) continue;
    order.outputs.push_back({path, format, NewOptions(OptionsOf(format->command))});
    MW_RETURN_IF_ERROR(SetFlags(flags, *order.outputs.back().options));
  }
  if (unused.empty()) return absl::OkStatus();
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const Format* format : formats)
    names.push_back(Cat(format->name, " (", format->endings[0], ")"));
  return BadInput("--format ", unused[0], " suits none of the outputs; it takes ",
                  ListWithOr(names));
}

// What no step took must be an exporter's flag, with a value that suits one, used or not.
absl::Status CheckRest(const TypedFlags& rest, const Family& family) {
  for (const auto& flag : rest) {
    const std::optional<FlagGroup> owner = GroupWith(family, flag.first);
    if (!owner) return UnknownFlag(family, flag.first);
    absl::Status status = BadInput("--", flag.first, " is for ", CommandOf(owner->options).name(),
                                   ", which does not run with the other flags; leave it out");
    for (const Format* format : FormatsOfFamily(family.name)) {
      const google::protobuf::Descriptor* type = OptionsOf(format->command);
      if (status.ok() || !FindFlag(type, flag.first)) continue;
      status = SetFlags({flag}, *NewOptions(type));
    }
    MW_RETURN_IF_ERROR(status);
  }
  return absl::OkStatus();
}

}  // namespace

std::vector<FlagGroup> FlagGroupsOf(const Family& family) {
  std::vector<std::string> commands;
  commands.reserve(family.steps.size());
  for (const FamilyStep& step : family.steps) commands.push_back(step.command);
  for (const Format* format : FormatsOfFamily(family.name)) {
    if (format->name == kStreamFormat || Holds(commands, format->command)) continue;
    commands.push_back(format->command);
  }
  std::vector<FlagGroup> groups;
  groups.reserve(commands.size());
  for (const std::string& command : commands) {
    // An output's name says what it is and where its parts go, and a list is no map.
    groups.push_back(
        {Cat("Flags for ", command), OptionsOf(command), {"format", "tileset", "list"}});
  }
  for (const auto* type : {v1::SharedOptions::descriptor(), v1::FrontDoorOptions::descriptor(),
                           v1::SearchOptions::descriptor()}) {
    groups.push_back({std::string(kGeneral), type});
  }
  return groups;
}

std::vector<std::string> EndingsOf(const Family& family) {
  std::vector<std::string> endings;
  for (const Format* format : FormatsOfFamily(family.name)) {
    for (const std::string& ending : format->endings) {
      if (!Holds(endings, ending)) endings.push_back(ending);
    }
  }
  return endings;
}

FileReader ReaderOf(const Host& host) {
  if (host.read) return host.read;
  return
      [](const std::string& path) { return BadInput("cannot read ", path, ": no file was given"); };
}

const std::string& Order::Step::command() const {
  return CommandOf(options->GetDescriptor()).name();
}

bool Order::IsSeries() const { return !steps.empty() && AsksForSeries(*steps[0].options); }

bool Order::MayTryAnother() const {
  if (steps.empty() || search.count() * options.effort() > 1) return false;
  const std::vector<GivenFlag> flags = GivenFlags(*steps[0].options);
  // A shell could not read standard input a second time.
  return options.map() != kStandardStream &&
         std::none_of(flags.begin(), flags.end(), [](const GivenFlag& flag) {
           return flag.names_file && flag.value == kStandardStream;
         });
}

std::vector<std::string> Order::Sources() const {
  std::vector<std::string> sources;
  if (options.has_map() && Extension(options.map()) != ".pb") sources.push_back(options.map());
  const auto add = [&](const google::protobuf::Message& message) {
    for (std::string& path : TextFilesOf(message)) sources.push_back(std::move(path));
  };
  for (const Step& step : steps) add(*step.options);
  for (const Output& output : outputs) add(*output.options);
  return sources;
}

absl::StatusOr<Order> OrderFor(const Request& request, const Host& host) {
  Order order;
  MW_ASSIGN_OR_RETURN(order.family, FindFamily(request.family));
  MW_ASSIGN_OR_RETURN(const TypedFlags flags, TakeGeneralFlags(request.flags, order));
  order.stored = request.maps;
  if (order.stored.empty() && order.options.has_map()) {
    MW_ASSIGN_OR_RETURN(std::string bytes, ReaderOf(host)(order.options.map()));
    MW_ASSIGN_OR_RETURN(order.stored, MapsIn(std::move(bytes), InputName(order.options.map())));
    if (order.stored.empty()) return NoMapCameIn();
  }
  MW_ASSIGN_OR_RETURN(const size_t first_step, FirstStep(order));
  MW_ASSIGN_OR_RETURN(Routing routing, Route(*order.family, flags, first_step));
  const bool holds_trial = HoldsTrial(*order.family, routing);
  for (auto& options : routing.steps) order.steps.push_back({std::move(options), {}});
  MW_RETURN_IF_ERROR(CheckRest(routing.rest, *order.family));

  std::vector<std::string> paths = request.outputs;
  paths.insert(paths.end(), order.shared.output().begin(), order.shared.output().end());
  MW_RETURN_IF_ERROR(AddOutputs(paths, routing.rest, order));
  MW_RETURN_IF_ERROR(PlanSearch(holds_trial, order));
  MW_RETURN_IF_ERROR(CheckSteps(order));
  return order;
}

}  // namespace mapwright::pipeline
