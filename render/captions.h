// The words around a picture that come from a map's recipe and scores.
#pragma once

#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "proto/render_options.pb.h"

namespace mapwright::render {

// The command that makes the picture again, from the one that makes its map.
std::string PictureCommand(const std::string& map_command, const v1::RenderOptions& options);

// The command for a contact sheet of maps with these recipes; `first_command` makes the first.
std::string SheetCommand(const std::string& first_command, const std::vector<v1::Recipe>& recipes,
                         const v1::RenderOptions& options);

// Each stage's score, the last stage first.
std::string ScoresOf(const v1::Map& map);

// What a stage adds, in a few words; empty for a stage of another project.
std::string StepCaption(const std::string& stage);

}  // namespace mapwright::render
