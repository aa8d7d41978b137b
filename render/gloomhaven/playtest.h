// What the simulated playtest adds to a scenario's page.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "render/draw/painter.h"
#include "stages/geometry/hex.h"

namespace mapwright::v1 {
class Map;
}  // namespace mapwright::v1

namespace mapwright::render {

// A copy of a map's combat layer, fit to draw whatever the layer holds.
class CombatPlaytest {
 public:
  // Nothing if the map was not played.
  static std::optional<CombatPlaytest> Of(const v1::Map& map);

  // The win rates and the expected length. Players are not told where parties fall.
  Block Results(bool for_players) const;
  // "about 75 to 130 minutes"
  std::string Length() const;

  // For --show paths: how much each hex is trodden, where characters fall, and the characters'
  // ways in one game. The unit is a hex's width. Only the hexes that `shows` are drawn on.
  void DrawPaths(Canvas& canvas, const std::function<bool(Hex)>& shows) const;
  // The legend of that drawing.
  std::vector<Entry> PathsKey() const;

 private:
  struct Spot {
    Hex hex;
    double visits = 0;  // This and the next are shares of the most on any hex.
    double falls = 0;
  };
  struct Trail {
    std::string character;
    std::vector<Hex> hexes;
  };

  Block results_;
  std::string defeats_;
  int least_minutes_ = 0;
  int most_minutes_ = 0;
  std::vector<Spot> spots_;
  std::vector<Trail> trails_;
};

}  // namespace mapwright::render
