// Writes map files. A new one is for Shadow of Death.
#pragma once

#include <absl/status/statusor.h>

#include <string>

#include "stages/homm3/world/world.h"

namespace mapwright::homm3 {

// What the format cannot hold is a BadInput error: a map that is not square or is too large, a name
// that MapNameInAscii refuses, a description that is not short ASCII, a victory without its goal,
// too many towns, obelisks or prisons, or too few heroes.
absl::Status CheckWritable(const World& world);

// The gzipped .h3m file of a dressed World. Each player starts with a hero in their main town.
// Monsters do not grow from week to week, so that the timetable holds. What the World leaves open
// (a scroll's spell, a prison's hero) is chosen from the object's position.
// It fails as CheckWritable does.
//
// A World that ReadH3m made is written in its own edition, with the parts that were kept. Its name,
// tiles, bans and objects' places may have been changed, but not its lists of players and objects.
absl::StatusOr<std::string> WriteH3m(const World& world);

// The same before gzip.
absl::StatusOr<std::string> WriteUnpacked(const World& world);

}  // namespace mapwright::homm3
