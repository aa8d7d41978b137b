// What a dungeon falls into when it is printed for miniatures.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "render/dungeon/storey_drawing.h"

namespace mapwright::render {

struct TablePart {
  std::string name;  // Such as "floor 2" or "secret room 7"; empty for a dungeon of one floor.
  std::shared_ptr<const StoreyDrawing> drawing;
};

// Each storey as far as it can be walked without finding a secret door. After it comes each place
// behind such doors, without its contents, to be laid on the table when it is found.
std::vector<TablePart> TablePartsOf(const std::shared_ptr<const DungeonScene>& scene);

}  // namespace mapwright::render
