// A scenario with all that its pages share.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "render/draw/colour.h"
#include "stages/gloomhaven/model/board.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::render {

struct ScenarioScene {
  struct Objective {
    int room = 0;
    std::string goal;
  };

  explicit ScenarioScene(gloomhaven::Scenario of);
  ScenarioScene(const ScenarioScene&) = delete;
  ScenarioScene& operator=(const ScenarioScene&) = delete;

  bool Holds(gloomhaven::RoomSet rooms, int tile) const {
    return (rooms & gloomhaven::RoomBit(board.RoomOfTile(tile))) != 0;
  }
  // "#3 The Red Sash".
  std::string Title() const;
  // "51 × 35 cm", rounded up.
  std::string TableSize() const;

  gloomhaven::Scenario scenario;
  gloomhaven::Board board;
  gloomhaven::Setup setup;
  std::vector<int> rooms;               // From the nearest to the farthest.
  gloomhaven::RoomSet start_rooms = 0;  // What the party sees before it opens a door.
  // The monster types in the order in which they are met, each with the colour of its tokens.
  std::vector<std::pair<int, Colour>> cast;
  std::vector<Objective> objectives;
};

}  // namespace mapwright::render
