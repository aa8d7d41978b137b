// All that a dungeon's picture and its key show.
#pragma once

#include <string>
#include <vector>

#include "render/draw/painter.h"
#include "render/dungeon/fixtures.h"
#include "stages/dungeon/floor/floor.h"

namespace mapwright::render {

struct Goal {
  int area = 0;
  std::string text;
};

struct DungeonScene {
  dungeon::Floor floor;  // For the players, without what they must not see.
  View view;
  std::vector<Goal> goals;  // The main objective first.
  std::vector<Rank> ranks;  // For each area.

  bool furnished() const { return floor.entrance != dungeon::kNoCell; }
  bool shows_secrets() const { return !view.for_players; }
  bool shows_numbers() const { return shows_secrets() && !view.bare && !floor.doors.empty(); }
  // Whether event rooms and regions are marked. Bands of distance would cover their tints.
  bool shows_structure() const {
    return shows_numbers() && !view.distances && (view.zones || !furnished());
  }
};

// The story, the objectives, the legend and a line for each room.
std::vector<Block> DungeonKey(const DungeonScene& scene);

// A door with the letter of its lock, or the S of a secret, turned by `radians`.
void DrawMarkedDoor(Canvas& canvas, const dungeon::Door& door, double radians, const View& view);

// The tints and lines of --show. The canvas must be clipped to the floor for the tints.
void DrawTints(Canvas& canvas, const DungeonScene& scene);
void DrawOverlays(Canvas& canvas, const DungeonScene& scene, const std::vector<Vec>& middles);
// The symbols of those, for the legend.
std::vector<Entry> OverlayLegend(const DungeonScene& scene);

}  // namespace mapwright::render
