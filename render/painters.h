// Chooses the painter for a map.
#pragma once

#include <absl/status/statusor.h>

#include <map>
#include <memory>

#include "proto/render_options.pb.h"
#include "render/draw/painter.h"
#include "stages/core/kinds.h"

namespace mapwright::render {

using PainterTable =
    std::map<MapKind, absl::StatusOr<std::unique_ptr<Painter>> (*)(const v1::Map&, const View&)>;

// Those that this program was linked with: see KINDS in stages/pipeline/tables.bzl.
PainterTable& LinkedPainters();

View ViewOf(const v1::RenderOptions& options);

// An error if the map has nothing to draw, or a layer that makes no sense.
absl::StatusOr<std::unique_ptr<Painter>> MakePainter(const v1::Map& map, const View& view);

}  // namespace mapwright::render
