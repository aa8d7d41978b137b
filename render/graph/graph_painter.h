// Paints any zone or room graph: each node with its number, level and features.
#pragma once

#include <absl/status/statusor.h>

#include <memory>
#include <string>

#include "proto/common.pb.h"
#include "render/draw/painter.h"

namespace mapwright::render {

// The player in whose colour a zone is drawn; below 0 for one that is shared.
int OwnerOf(const v1::Graph::Node& node);

absl::StatusOr<std::unique_ptr<Painter>> MakeGraphPainter(const v1::Graph& graph, std::string title,
                                                          std::string subtitle);

}  // namespace mapwright::render
