// Writes a zone graph as a template for the game's own generator, or VCMI's.
#pragma once

#include <absl/status/statusor.h>

#include "proto/template_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::homm3 {

// mw-template reads the file back to the same zones, links, towns and mines, in the same order.
// Levels become treasure bands and guard values. What the format cannot say is a missed wish.
absl::StatusOr<Exported> ToTemplate(const ExportJob& job, const v1::ToTemplateOptions& options);

}  // namespace mapwright::homm3
