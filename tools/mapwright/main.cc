// mapwright: the front door, for people who want a map rather than a pipeline.
#include <absl/strings/str_format.h>
#include <unistd.h>

#include <string>
#include <vector>

#include "stages/cli/files.h"
#include "stages/cli/messages.h"
#include "stages/core/families.h"
#include "stages/core/flags.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "tools/mapwright/make.h"
#include "tools/mapwright/plan.h"

namespace mapwright::front_door {
namespace {

std::string Overview() {
  std::string text =
      "Usage: mapwright FAMILY [FLAG...] -o FILE [-o FILE...]\n"
      "Makes a verified map, and writes it in the format that each file's ending names.\n"
      "`mapwright FAMILY --help` lists a family's flags, and `mapwright --version` shows the "
      "release.\n\n"
      "Families:\n";
  for (const Family& family : Families())
    text += absl::StrFormat("  %-13s%s\n", family.name, family.summary);
  text += "\nExamples:\n";
  for (const Family& family : Families()) text += Cat("  ", family.example, "\n");
  return text;
}

absl::StatusOr<const Family*> FindFamily(const std::string& typed) {
  std::vector<std::string> names;
  for (const Family& family : Families()) {
    if (family.name == Lower(typed)) return &family;
    names.push_back(family.name);
  }
  const std::string nearest = NearestWord(typed, names);
  if (IsTypoOf(typed, nearest))
    return BadInput("unknown family '", typed, "'; did you mean ", nearest, "?");
  return BadInput("name a family first: ", ListWithOr(names), " (see --help)");
}

// Gives the text for standard output.
absl::StatusOr<std::string> Run(const Words& words) {
  const std::string first = words.empty() ? "" : words[0];
  if (first == "--help" || first == "-h" || first == "help") return Overview();
  if (first == "--version") return Cat("mapwright ", kRelease, "\n");
  MW_ASSIGN_OR_RETURN(const Family* family, FindFamily(first));
  Plan plan(*family);
  MW_ASSIGN_OR_RETURN(const std::optional<std::string> answer,
                      plan.Parse({words.begin() + 1, words.end()}));
  return answer ? *answer : Make(plan);
}

}  // namespace
}  // namespace mapwright::front_door

int main(int argc, char** argv) {
  return mapwright::RunMain("mapwright", [&]() -> absl::Status {
    MW_ASSIGN_OR_RETURN(const std::string text,
                        mapwright::front_door::Run({argv + 1, argv + argc}));
    return mapwright::WriteAll(STDOUT_FILENO, text, "standard output");
  });
}
