// Reads the dungeons of other programs as a map with a Rooms layer, which every dungeon stage
// takes.
//
//   if (LooksLikeWatabou(bytes)) return ImportWatabou(bytes);
//
// The source's title, entrance, doors and notes are kept. What cannot be reached from the entrance
// is left out, and a note says so. The file's encoding and the letter case of its keys do not
// matter. A file has at most 128 MB, and its map at most 1,000 cells a side.
#pragma once

#include <absl/status/statusor.h>

#include <string_view>

namespace mapwright::v1 {
class Map;
}

namespace mapwright::dungeon {

// Each LooksLike says whether a file is meant as that format, even if it has mistakes.

// The JSON of Watabou's One Page Dungeon.
bool LooksLikeWatabou(std::string_view bytes);
absl::StatusOr<v1::Map> ImportWatabou(std::string_view bytes);

// The JSON of donjon's dungeon generators.
bool LooksLikeDonjon(std::string_view bytes);
absl::StatusOr<v1::Map> ImportDonjon(std::string_view bytes);

// The walls, doors, pillars and lights of a Universal VTT file, without its picture. Our walls take
// a whole cell, so a row or column is added wherever a thin wall or door has floor on both sides.
bool LooksLikeUvtt(std::string_view bytes);
absl::StatusOr<v1::Map> ImportUvtt(std::string_view bytes);

}  // namespace mapwright::dungeon
