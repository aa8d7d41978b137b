// Which requests a template allows, and who then starts where.
#pragma once

#include <absl/status/statusor.h>

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "stages/core/random.h"
#include "stages/homm3/rmg/rmg.h"

namespace mapwright::homm3 {

// What is absent is left to the template.
struct TemplateWish {
  std::optional<int> size;  // An index into rmg::kSizes.
  bool underground = false;
  std::optional<int> players;
  std::optional<int> humans;
};

struct TemplateFit {
  // Without the zones and links that the request rules out. Of a mirror, one level.
  rmg::Template kept;
  int size = 0;
  int levels = 1;
  int players = 0;
  int humans = 0;
  std::vector<int> homes;  // For each player of `kept`, an index into its zones.
};

// The templates of this name in any letter case, or else of the one name that holds it.
absl::StatusOr<std::vector<rmg::Template>> TemplatesNamed(std::vector<rmg::Template> templates,
                                                          const std::string& name);

// Draws one of the templates that fit. If none does, the error says what would.
absl::StatusOr<TemplateFit> FitTemplate(std::span<const rmg::Template> templates,
                                        const TemplateWish& wish, Random& random);

// A table with tabs and a header: name, sizes, players, zones.
std::string ListTemplates(std::span<const rmg::Template> templates);

}  // namespace mapwright::homm3
