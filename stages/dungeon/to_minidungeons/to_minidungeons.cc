#include "stages/dungeon/to_minidungeons/to_minidungeons.h"

#include <string>
#include <utility>
#include <vector>

#include "stages/core/paths.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/floor/secrets.h"
#include "stages/dungeon/floor/storey.h"
#include "stages/dungeon/personas/personas.h"

namespace mapwright::dungeon {
namespace {

// The tile of the game that stands for one of ours.
Tile InTheGame(Tile tile) {
  switch (tile) {
    case Tile::kBoss:
      return Tile::kMonster;
    case Tile::kStairsDown:
      return Tile::kExit;
    case Tile::kStairsUp:
      return Tile::kEntrance;
    case Tile::kDoor:
    case Tile::kTrap:
    case Tile::kKey:
      return Tile::kFloor;
    default:
      return tile;
  }
}

// The text of each floor.
absl::StatusOr<std::vector<std::string>> LevelsOf(const v1::Map& map,
                                                  const v1::MinidungeonsTextOptions& options) {
  MW_ASSIGN_OR_RETURN(Floor floor, PlayableFloorOf(map));
  if (options.audience() == "players") floor = AsPlayersKnowIt(std::move(floor));
  std::vector<std::string> levels(floor.storeys());
  for (int cell = 0; cell < floor.tiles.size(); ++cell) {
    const Point p = floor.shape().At(cell);
    levels[p.z] += kLevelSymbols[static_cast<int>(InTheGame(floor.tiles[cell]))];
    if (p.x + 1 == floor.shape().width) levels[p.z] += '\n';
  }
  for (std::string& level : levels) level += "\r\n";
  return levels;
}

}  // namespace

absl::StatusOr<std::string> WriteMinidungeons(const v1::Map& map,
                                              const v1::MinidungeonsTextOptions& options) {
  MW_ASSIGN_OR_RETURN(const std::vector<std::string> levels, LevelsOf(map, options));
  return levels[0];
}

absl::StatusOr<Exported> ExportMinidungeons(const ExportJob& job,
                                            const v1::MinidungeonsTextOptions& options) {
  MW_ASSIGN_OR_RETURN(const std::vector<std::string> levels, LevelsOf(job.maps[0], options));
  if (levels.size() > 1 && job.path == kStandardStream) {
    return BadInput("each of the ", levels.size(), " floors takes a file; give -o level.txt");
  }
  Exported exported = {levels[0]};
  for (int z = 1; z < Count(levels); ++z)
    exported.companions.push_back({PathOfStorey(job.path, z), levels[z]});
  return exported;
}

}  // namespace mapwright::dungeon
