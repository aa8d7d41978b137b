#include "render/gloomhaven/map_art.h"

#include <algorithm>
#include <limits>

#include "render/draw/icons.h"
#include "render/gloomhaven/art.h"
#include "stages/core/status.h"

namespace mapwright::render {
namespace {

using gloomhaven::Has;
using gloomhaven::kOffBoard;
using gloomhaven::Overlay;
using gloomhaven::Role;
using gloomhaven::Tile;

class MapArtist {
 public:
  MapArtist(const ScenarioScene& scene, gloomhaven::RoomSet shown, const View& view)
      : scene_(scene), shown_(shown), view_(view) {
    for (const Tile& tile : tiles()) labels_.push_back(LabelPlace(tile));
  }

  void Draw(Canvas& canvas, const std::function<void(Canvas&)>& paths) const {
    DrawTiles(canvas, board_, !view_.bare);
    if (IsCloseUp()) VeilOtherRooms(canvas);
    DrawLinks(canvas);
    for (const bool loose : {false, true}) {
      if (loose && view_.paths && !view_.bare) paths ? paths(canvas) : DrawPaths(canvas);
      for (const Overlay& overlay : scenario_.pieces.overlays) {
        const bool lies_on_top = overlay.role() >= Role::kChest;
        if (lies_on_top == loose && (Shows(overlay.tile) || overlay.IsExit())) {
          DrawOverlay(canvas, overlay, 0);
        }
      }
    }
    if (view_.bare) return;
    for (const auto& [type, colour] : scene_.cast) {
      for (const gloomhaven::Monster& monster : scenario_.pieces.monsters) {
        if (monster.type == type && monster.Appears() && Shows(monster.tile)) {
          DrawMonster(canvas, monster, colour);
        }
      }
    }
    DrawLabels(canvas);
    if (view_.distances) DrawDistances(canvas);
    if (view_.zones) DrawRooms(canvas);
  }

 private:
  const std::vector<Tile>& tiles() const { return scenario_.layout.tiles; }
  bool Shows(int tile) const { return scene_.Holds(shown_, tile); }

  // Whether the page is about a later room alone.
  bool IsCloseUp() const { return scene_.start_rooms != 0 && (shown_ & scene_.start_rooms) == 0; }

  // Else they would seem to be empty.
  void VeilOtherRooms(Canvas& canvas) const {
    Path veil;
    for (int cell = 0; cell < board_.size(); ++cell) {
      if (board_.tile(cell) >= 0 && !Shows(board_.tile(cell)))
        veil.Add(HexPath(Centre(board_.hex(cell))));
    }
    canvas.Fill(veil, Faded(kWhite, 0.7));
  }

  // On the tile's wall, clear of other tiles, and near the middle of a level stretch if possible.
  Vec LabelPlace(const Tile& tile) const {
    Vec middle;
    for (const Hex own : tile.Shape().floor) middle = middle + Centre(tile.origin + own);
    middle = middle * (1.0 / Count(tile.Shape().floor));
    Vec best = middle;
    double least = std::numeric_limits<double>::infinity();
    for (const Hex own : tile.Shape().walls) {
      const Hex hex = tile.origin + own;
      Vec out;
      double cost = 0;
      for (const Hex step : kHexSteps) {
        if (tile.HasFloor(hex + step)) {
          out = out - Centre(step);
        } else if (board_.CellAt(hex + step) != kOffBoard) {
          cost += 10;
        }
      }
      const Vec place = Centre(hex) + out * (0.1 / std::max(Length(out), 0.1));
      cost += Length(place - middle) + 2 * std::abs(out.x) + (out.y > 0 ? 0.3 : 0);
      if (board_.CellAt(hex) != kOffBoard) cost += 100;
      for (const gloomhaven::Connector& connector : tile.Shape().connectors) {
        if (connector.tab && connector.at == own) cost += 2;
      }
      for (const Vec other : labels_) cost += Length(other - place) < 1.3 ? 50 : 0;
      if (cost < least) std::tie(best, least) = std::pair(place, cost);
    }
    return best;
  }

  void DrawLinks(Canvas& canvas) const {
    std::vector<std::pair<unsigned, Hex>> doors;  // Unreached ones come last.
    for (const Overlay& link : scenario_.layout.links) {
      DrawOverlay(canvas, link, Facing(tiles(), link));
      if (Has(gloomhaven::kDoorRoles, link.role()) && !link.hexes.empty() && !view_.bare) {
        doors.emplace_back(setup_.StepsTo(link.hexes[0]), link.hexes[0]);
      }
    }
    std::stable_sort(doors.begin(), doors.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    for (int i = 0; i < Count(doors); ++i)
      DrawBadge(canvas, Cat(i + 1), Centre(doors[i].second), 0.38);
  }

  void DrawLabels(Canvas& canvas) const {
    for (int tile = 0; tile < Count(labels_); ++tile) {
      if (tiles()[tile].Kind().cardboard < 0 || (IsCloseUp() && !Shows(tile))) continue;
      canvas.Shape(Path().Rectangle(Box::Around(labels_[tile], 0.98, 0.46), 0.1),
                   canvas.Pick(kParchment, kWhite), {kInk, 0.035});
      canvas.FittedText(tiles()[tile].Kind().Label(), labels_[tile], 0.84,
                        {.size = 0.36, .bold = true, .align = Align::kCentre});
    }
  }

  // The shortest walks to the chests, the exits, the bosses and the farthest monster.
  void DrawPaths(Canvas& canvas) const {
    std::vector<Hex> ends;
    for (const Overlay& overlay : scenario_.pieces.overlays) {
      if ((overlay.role() == Role::kChest || overlay.IsExit()) && !overlay.hexes.empty() &&
          Shows(overlay.tile)) {
        ends.push_back(overlay.hexes[0]);
      }
    }
    const gloomhaven::Monster* farthest = nullptr;
    for (const gloomhaven::Monster& monster : scenario_.pieces.monsters) {
      if (!Shows(monster.tile)) continue;
      if (monster.Type().boss) ends.push_back(monster.hex);
      if (farthest == nullptr || setup_.StepsTo(monster.hex) > setup_.StepsTo(farthest->hex)) {
        farthest = &monster;
      }
    }
    if (farthest != nullptr) ends.push_back(farthest->hex);
    Path paths;
    std::vector<bool> drawn(board_.size());  // Dashes laid twice would read as a solid line.
    for (const Hex end : ends) {
      std::vector<Vec> points = {Centre(end)};
      for (int cell = board_.CellAt(end); cell != kOffBoard && setup_.steps[cell] > 0;) {
        if (drawn[cell]) break;
        drawn[cell] = true;
        const std::array<int, 6>& around = board_.next(cell);
        cell = *std::find_if(around.begin(), around.end(), [&](int next) {
          return next != kOffBoard && setup_.steps[next] == setup_.steps[cell] - 1;
        });
        points.push_back(Centre(board_.hex(cell)));
      }
      if (points.size() > 1) paths.Polyline(points);
    }
    canvas.Stroke(paths, {kWhite, 0.15});
    canvas.Stroke(paths, {kAccent, 0.07, 0.12, 0.12});
  }

  void DrawDistances(Canvas& canvas) const {
    for (int cell = 0; cell < board_.size(); ++cell) {
      // Beyond the rooms shown, the steps would give the obstacles away.
      if (setup_.steps[cell] == kUnreached || (board_.tile(cell) >= 0 && !Shows(board_.tile(cell))))
        continue;
      canvas.Text(Cat(setup_.steps[cell]), Centre(board_.hex(cell)) + Vec{0, -0.36},
                  {.size = 0.24, .bold = true, .align = Align::kCentre, .halo = kWhite});
    }
  }

  // The hex nearest to the room's middle, and an empty one if there is one.
  Vec EmptyMiddle(const gloomhaven::Board::Room& room) const {
    Hex sum;
    for (const int cell : room.cells) sum = sum + board_.hex(cell);
    const Vec middle = Centre(sum) * (1.0 / std::max(1, Count(room.cells)));
    std::vector<gloomhaven::Roles> roles = setup_.roles;
    for (const gloomhaven::Monster& monster : scenario_.pieces.monsters) {
      const int cell = board_.CellAt(monster.hex);
      if (cell != kOffBoard) roles[cell] |= gloomhaven::RolesOf(Role::kMonster);
    }
    const auto cost = [&](int cell) {
      return std::pair(roles[cell] != 0 && shown_ == gloomhaven::kAllRooms,
                       Length(Centre(board_.hex(cell)) - middle));
    };
    const auto best = std::min_element(room.cells.begin(), room.cells.end(),
                                       [&](int a, int b) { return cost(a) < cost(b); });
    return best == room.cells.end() ? middle : Centre(board_.hex(*best));
  }

  void DrawRooms(Canvas& canvas) const {
    std::vector<Vec> middles;
    for (const gloomhaven::Board::Room& room : board_.rooms()) middles.push_back(EmptyMiddle(room));
    Path links;
    for (const Overlay& link : scenario_.layout.links) {
      const auto [from, to] = board_.RoomsOf(link);
      if (from == to || link.hexes.empty()) continue;
      links.Polyline({middles[from], Centre(link.hexes[0]), middles[to]});
    }
    canvas.Stroke(links, {kWhite, 0.18});
    canvas.Stroke(links, {kInk, 0.09});
    for (int room = 0; room < Count(middles); ++room) {
      DrawBadge(canvas, Cat("R", room), middles[room], 0.85,
                canvas.Pick(SeriesColour(room), kWhite));
    }
  }

  const ScenarioScene& scene_;
  const gloomhaven::Scenario& scenario_ = scene_.scenario;
  const gloomhaven::Board& board_ = scene_.board;
  const gloomhaven::Setup& setup_ = scene_.setup;
  gloomhaven::RoomSet shown_;
  const View& view_;
  std::vector<Vec> labels_;
};

}  // namespace

void DrawScenarioMap(Canvas& canvas, const ScenarioScene& scene, gloomhaven::RoomSet shown,
                     const View& view, const std::function<void(Canvas&)>& paths) {
  MapArtist(scene, shown, view).Draw(canvas, paths);
}

Box ExtentOfRooms(const ScenarioScene& scene, gloomhaven::RoomSet rooms) {
  constexpr double kBeyondCorners = 0.55;  // For tabs, labels and the shadow.
  std::vector<Vec> points;
  const auto add = [&](Hex hex) {
    points.insert(points.end(), {Centre(hex) - Vec{0.5, 0.6}, Centre(hex) + Vec{0.5, 0.6}});
  };
  const gloomhaven::Scenario& scenario = scene.scenario;
  for (int index = 0; index < Count(scenario.layout.tiles); ++index) {
    if (!scene.Holds(rooms, index)) continue;
    const Tile& tile = scenario.layout.tiles[index];
    for (const Hex own : tile.Shape().floor) add(tile.origin + own);
    for (const Vec corner : tile.Shape().corners) points.push_back(Centre(tile.origin) + corner);
  }
  for (const Overlay& overlay : scenario.pieces.overlays) {
    for (const Hex hex : overlay.hexes) {
      if (scene.Holds(rooms, overlay.tile)) add(hex);
    }
  }
  for (const gloomhaven::Monster& monster : scenario.pieces.monsters) {
    if (scene.Holds(rooms, monster.tile)) add(monster.hex);
  }
  return Box::Holding(points).Grown(kBeyondCorners);
}

}  // namespace mapwright::render
