// mw-render: the picture files of some maps.
#pragma once

#include <absl/status/statusor.h>

#include "proto/render_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::render {

absl::StatusOr<Exported> DrawFile(const ExportJob& job, const v1::RenderOptions& options);

}  // namespace mapwright::render
