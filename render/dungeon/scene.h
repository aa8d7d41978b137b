// All that a dungeon's picture and its key show.
#pragma once

#include <string>
#include <vector>

#include "render/draw/painter.h"
#include "render/dungeon/fixtures.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/key/key.h"
#include "stages/geometry/search.h"

namespace mapwright::render {

struct Goal {
  int area = 0;
  std::string text;
};

struct DungeonScene {
  // All of its storeys. For the players, the floor and the key are without what they must not see.
  dungeon::Floor floor;
  dungeon::Key key;
  View view;
  std::vector<Goal> goals;  // The main objective first.
  std::vector<Rank> ranks;  // For each area.
  Routes routes;            // From the start. Empty unless the view shows distances or paths.

  bool shows_secrets() const { return !view.for_players; }
  bool shows_numbers() const {
    return shows_secrets() && !view.bare && (floor.furnished || !floor.doors.empty());
  }
  // Whether the rooms have anything to list in a key.
  bool furnished() const { return floor.entrance != dungeon::kNoCell; }
  // Whether there is more to say than fits beside the map.
  bool has_full_key() const {
    return shows_secrets() && (floor.furnished || !floor.source.format.empty());
  }
  // Whether event rooms and regions are marked. Bands of distance would cover their tints.
  bool shows_structure() const {
    return shows_numbers() && !view.distances && (view.zones || !furnished());
  }
};

// The whole key, for pages of its own.
std::vector<Block> DungeonKey(const DungeonScene& scene);
// What of it fits beside the map: the introduction, the quests' steps and a line for each room.
std::vector<Block> DungeonOverview(const DungeonScene& scene);

inline constexpr int kAllStoreys = -1;
// Every symbol that is drawn on one storey, or on any.
Block DungeonLegend(const DungeonScene& scene, int storey = kAllStoreys);

// The tints and lines of --show on one storey. The canvas must be clipped to the floor for the
// tints. `middles` has a place for each area of the storey, and `first_area` is the first of those.
void DrawTints(Canvas& canvas, const DungeonScene& scene, int storey);
void DrawOverlays(Canvas& canvas, const DungeonScene& scene, int first_area,
                  const std::vector<Vec>& middles);
// The symbols of those, for the legend.
std::vector<Entry> OverlayLegend(const DungeonScene& scene);

}  // namespace mapwright::render
