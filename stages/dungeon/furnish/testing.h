// Generated dungeons for tests, from a search that is kept short.
#pragma once

#include <gtest/gtest.h>

#include <string>

#include "proto/map.pb.h"
#include "stages/core/layers.h"
#include "stages/dungeon/furnish/furnish.h"
#include "stages/dungeon/objectives/objectives.h"
#include "stages/dungeon/rooms/rooms.h"

namespace mapwright::dungeon {

inline v1::Map QuickDungeon(int rooms, int seed, const v1::FurnishOptions& furnish = {},
                            const std::string& layout = "compact", int floors = 1) {
  v1::RoomsOptions options;
  options.set_rooms(rooms);
  options.set_layout(layout);
  if (floors > 1) options.set_floors(floors);
  options.set_generations(5);
  options.set_population(8);
  v1::Map map;
  EXPECT_EQ(AddLayer(map, EvolveRooms, options, {.seed = seed}), absl::OkStatus());
  EXPECT_EQ(AddLayer(map, Furnish, furnish), absl::OkStatus());
  EXPECT_EQ(AddLayer(map, ChooseObjectives, v1::ObjectivesOptions()), absl::OkStatus());
  return map;
}

}  // namespace mapwright::dungeon
