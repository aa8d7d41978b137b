// The first page of a campaign: its prologue, and a chart of its scenarios to tick off.
#pragma once

#include <memory>

#include "render/draw/painter.h"
#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::render {

// The campaign has at least one chapter.
std::shared_ptr<const Painter> MakeCover(const gloomhaven::Campaign& campaign);

}  // namespace mapwright::render
