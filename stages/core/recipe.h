// The command that makes a map again.
#pragma once

#include <string>

namespace mapwright {
namespace v1 {
class Map;
}  // namespace v1

// One line, without paths or --threads, in one of three forms:
//
//   mapwright homm3 --players 4 --seed 7 --first 3  # mapwright 1.0.0
//   mw-lml --seed 7 | mw-mlml | mw-project --seed 9  # mapwright 1.0.0
//   No command makes this map again: it was made from a file.
//
// The release is a shell comment, so the line can be pasted as it is. Edits by hand leave no trace
// in the recipe, and so do not show.
std::string CanonicalCommand(const v1::Map& map);

}  // namespace mapwright
