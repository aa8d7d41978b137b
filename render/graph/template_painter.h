// Paints a template's graph: a card for each zone with its towns, mines and treasure, and each
// link with its guard.
#pragma once

#include <absl/status/statusor.h>

#include <memory>
#include <string>

#include "proto/common.pb.h"
#include "render/draw/painter.h"

namespace mapwright::render {

// `about` stands above the legend.
absl::StatusOr<std::unique_ptr<Painter>> MakeTemplatePainter(const v1::Graph& graph,
                                                             std::string title,
                                                             std::string subtitle,
                                                             std::vector<Block> about);

}  // namespace mapwright::render
