// One storey of a dungeon as a Floor of its own, for pictures and files that show one at a time.
#pragma once

#include <string>

#include "stages/dungeon/floor/floor.h"

namespace mapwright::dungeon {

struct Storey {
  // It has one level. Its stairs are tiles, but no ways, and only one storey has the entrance.
  Floor floor;
  int first_area = 0;  // What to add to the index of one of its areas to get the dungeon's.
};

// `z` is from 0 at the top, and below `dungeon.storeys()`.
Storey StoreyOf(const Floor& dungeon, int z);

// The path of a further floor's file: "crypt.floor2.dd2vtt" for "crypt.dd2vtt" and `z` 1. The top
// floor has the path itself.
std::string PathOfStorey(const std::string& path, int z);

}  // namespace mapwright::dungeon
