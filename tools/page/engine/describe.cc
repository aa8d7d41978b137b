#include <set>

#include "stages/core/flags.h"
#include "stages/pipeline/order.h"
#include "tools/page/engine/calls.h"

namespace mapwright::page {
namespace {

using google::protobuf::FieldDescriptor;

const char* TypeOf(const Flag& flag) {
  switch (flag.field()->cpp_type()) {
    case FieldDescriptor::CPPTYPE_BOOL:
      return "switch";
    case FieldDescriptor::CPPTYPE_STRING:
      return "text";
    case FieldDescriptor::CPPTYPE_DOUBLE:
    case FieldDescriptor::CPPTYPE_FLOAT:
      return "number";
    default:
      return "whole";
  }
}

Json FlagJson(const Flag& flag, const Family& family, const std::string& command) {
  const v1::Flag& rule = flag.annotation();
  Json json = {{"name", flag.name()},
               {"label", rule.label()},
               {"help", rule.help()},
               {"rule", flag.Rule()},
               {"type", TypeOf(flag)},
               {"list", flag.field()->is_repeated()},
               {"file", rule.has_loads()},
               {"words", flag.Words()},
               {"closed", !rule.choices().empty()},
               {"usual", flag.Default()},
               {"command", command},
               {"exports", !FormatsOfCommand(command).empty()}};
  if (rule.has_min()) json["min"] = rule.min();
  if (rule.has_max()) json["max"] = rule.max();
  for (const auto& [name, value] : family.default_flags) {
    if (name == flag.name()) json["usual"] = value.empty() ? "true" : value;
  }
  return json;
}

Json FamilyJson(const Family& family) {
  Json json = {{"name", family.name}, {"summary", family.summary}};
  std::set<std::string> taken;
  for (const pipeline::FlagGroup& group : pipeline::FlagGroupsOf(family)) {
    const v1::Command& command = CommandOf(group.options);
    json["summaries"][command.name()] = command.summary();
    for (const Flag& flag : FlagsOf(group.options)) {
      if (group.withheld.contains(flag.name()) || !taken.insert(flag.name()).second) continue;
      json["flags"].push_back(FlagJson(flag, family, command.name()));
    }
  }
  for (const Format* format : FormatsOfFamily(family.name)) {
    json["formats"].push_back({{"name", format->name},
                               {"title", format->title},
                               {"ending", format->endings[0]},
                               {"holdsMany", format->holds_many},
                               {"use", format->use}});
  }
  return json;
}

}  // namespace

absl::StatusOr<Json> Describe(const Json& /*request*/, const Caller& /*caller*/) {
  Json json = {{"release", kRelease}};
  for (const Family& family : Families()) json["families"].push_back(FamilyJson(family));
  return json;
}

}  // namespace mapwright::page
