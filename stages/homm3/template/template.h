// The stage that stands in for mw-lml and mw-mlml: all players' zones, from a random map template.
#pragma once

#include <absl/status/statusor.h>

#include <optional>
#include <string>

#include "proto/template.pb.h"
#include "proto/template_options.pb.h"
#include "stages/core/random.h"
#include "stages/core/scores.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::homm3 {

// Fits a template to the request, and makes every choice that it leaves to chance.
//
// The graph is connected, and keeps the order of the template's zones. Zones, links and features
// that its symmetries exchange share an `origin`, so later stages make them alike. What was
// replaced, mended or is unequal on purpose is said in `scores`. A file that cannot be read, or a
// request that no template fits, is a BadInput error.
absl::StatusOr<v1::TemplateLayout> FromTemplate(const v1::Map& map,
                                                const v1::TemplateOptions& options, Random& random,
                                                Scores& scores);

// The table that --list asks for, or nothing without that flag.
absl::StatusOr<std::optional<std::string>> AnswerTemplateList(const v1::TemplateOptions& options);

}  // namespace mapwright::homm3
