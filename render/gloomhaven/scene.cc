#include "render/gloomhaven/scene.h"

#include "stages/core/status.h"

namespace mapwright::render {

ScenarioScene::ScenarioScene(gloomhaven::Scenario of)
    : scenario(std::move(of)),
      board(scenario.layout),
      setup(board, scenario.pieces),
      rooms(RoomsInOrder(setup)) {
  // Dark enough for white letters, and unlike the gold of an elite.
  constexpr std::array<std::uint32_t, 6> kColours = {0x1d5f94, 0xa8431a, 0x11705a,
                                                     0x7b3f8f, 0x5b5347, 0xa3356b};
  constexpr std::uint32_t kBossColour = 0x8f1216;
  std::vector<int> types;
  for (const int room : rooms) {
    if (setup.IsStartRoom(room)) start_rooms |= gloomhaven::RoomBit(room);
    for (const gloomhaven::Monster& monster : scenario.pieces.monsters) {
      if (setup.RoomOf(monster) != room || mapwright::Holds(types, monster.type)) continue;
      types.push_back(monster.type);
      cast.emplace_back(
          monster.type,
          Rgb(monster.Type().boss ? kBossColour : kColours[cast.size() % kColours.size()]));
    }
  }
}

std::string ScenarioScene::Title() const {
  const std::string title = scenario.title.empty() ? "Gloomhaven scenario" : scenario.title;
  return scenario.number == 0 ? title : Cat("#", scenario.number, " ", title);
}

std::string ScenarioScene::TableSize() const {
  return Cat((board.footprint()[0] + 9) / 10, " × ", (board.footprint()[1] + 9) / 10, " cm");
}

}  // namespace mapwright::render
