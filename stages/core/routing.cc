#include "stages/core/routing.h"

#include <absl/strings/numbers.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <optional>

#include "proto/options_files.h"
#include "stages/core/flags.h"
#include "stages/core/lists.h"
#include "stages/core/status.h"

namespace mapwright {
namespace {

using google::protobuf::Descriptor;

// Whether a flag was given, and not as a switch that is off.
bool IsOn(const Family& family, const TypedFlags& flags, const std::string& name) {
  const bool is_switch =
      std::any_of(family.steps.begin(), family.steps.end(), [&](const auto& step) {
        const std::optional<Flag> flag = FindFlag(OptionsOf(step.command), name);
        return flag && flag->is_switch();
      });
  bool on = false;
  for (const auto& [given, value] : flags) {
    if (given == name && (!is_switch || !absl::SimpleAtob(value, &on))) on = true;
  }
  return on;
}

bool Runs(const Family& family, const FamilyStep& step, const TypedFlags& all,
          const TypedFlags& untaken) {
  const auto is_on = [&](const std::string& name) { return IsOn(family, all, name); };
  const auto is_its = [&](const auto& flag) {
    return FindFlag(OptionsOf(step.command), flag.first).has_value();
  };
  switch (step.runs) {
    case FamilyStep::kWith:
      return std::any_of(step.flags.begin(), step.flags.end(), is_on);
    case FamilyStep::kWithout:
      return std::none_of(step.flags.begin(), step.flags.end(), is_on);
    case FamilyStep::kIfNeeded:
      return std::any_of(untaken.begin(), untaken.end(), is_its);
    case FamilyStep::kAlways:
      break;
  }
  return true;
}

bool Names(const TypedFlags& flags, const std::string& name) {
  return std::any_of(flags.begin(), flags.end(),
                     [&](const auto& flag) { return flag.first == name; });
}

}  // namespace

const Descriptor* OptionsOf(std::string_view command) {
  for (const absl::string_view path :
       absl::StrSplit(internal::Piece(OptionsFiles()), '\n', absl::SkipEmpty())) {
    const auto* file =
        google::protobuf::DescriptorPool::generated_pool()->FindFileByName(std::string(path));
    for (int i = 0; i < file->message_type_count(); ++i) {
      if (CommandOf(file->message_type(i)).name() == command) return file->message_type(i);
    }
  }
  return nullptr;
}

std::unique_ptr<google::protobuf::Message> NewOptions(const Descriptor* type) {
  auto* factory = google::protobuf::MessageFactory::generated_factory();
  return std::unique_ptr<google::protobuf::Message>(factory->GetPrototype(type)->New());
}

absl::Status SetFlags(const TypedFlags& flags, google::protobuf::Message& options) {
  for (const auto& [name, value] : flags) {
    const std::optional<Flag> flag = FindFlag(options.GetDescriptor(), name);
    if (!flag) continue;
    MW_RETURN_IF_ERROR(flag->Set(flag->is_switch() && value.empty() ? "true" : value, options));
  }
  return absl::OkStatus();
}

absl::StatusOr<Routing> Route(const Family& family, const TypedFlags& flags, size_t first_step) {
  TypedFlags all = flags;
  for (const auto& flag : family.default_flags) {
    if (!Names(flags, flag.first)) all.push_back(flag);
  }
  Routing routing = {{}, all};
  for (size_t i = first_step; i < family.steps.size(); ++i) {
    if (!Runs(family, family.steps[i], all, routing.rest)) continue;
    const Descriptor* type = OptionsOf(family.steps[i].command);
    TypedFlags offered;
    for (const auto& flag : all) {
      if (Names(routing.rest, flag.first) || Holds(family.shared_flags, flag.first)) {
        offered.push_back(flag);
      }
    }
    MW_RETURN_IF_ERROR(SetFlags(offered, *routing.steps.emplace_back(NewOptions(type))));
    std::erase_if(routing.rest,
                  [&](const auto& flag) { return FindFlag(type, flag.first).has_value(); });
  }
  std::erase_if(routing.rest, [&](const auto& flag) { return !Names(flags, flag.first); });
  return routing;
}

bool HoldsTrial(const Family& family, const Routing& routing) {
  if (!family.trial) return false;
  for (const auto& options : routing.steps) {
    if (CommandOf(options->GetDescriptor()).name() != family.trial->judge) continue;
    return Holds(NamesOf(GivenFlags(*options)), family.trial->flag);
  }
  return false;
}

}  // namespace mapwright
