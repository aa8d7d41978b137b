// One floor as a Foundry scene.
#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "render/dungeon/marks.h"
#include "stages/dungeon/floor/lights.h"
#include "stages/dungeon/floor/storey.h"
#include "stages/export/foundry/documents.h"
#include "stages/export/tabletop/barriers.h"

namespace mapwright::foundry {
namespace {

using dungeon::Door;
using dungeon::Floor;
using dungeon::StoryMark;
using dungeon::Tile;

// A scene's pixels to a cell. Foundry stretches the picture to fit, whatever its own are.
constexpr int kGrid = 100;
constexpr int kPinSize = 60;

// Foundry's constants.
enum Sense : uint8_t { kNoSense = 0, kLimited = 10, kNormal = 20 };
enum DoorType : uint8_t { kNoDoor, kDoor, kSecretDoor };
enum DoorState : uint8_t { kClosed, kOpen, kLocked };
enum Disposition : int8_t { kHostile = -1, kNeutral = 0 };
constexpr int kSquareGrid = 1;
constexpr int kNameOnOwnersHover = 20;

class SceneWriter {
 public:
  SceneWriter(const Floor& dungeon, int z, const dungeon::Key& key, const render::Box& extent,
              Module& module)
      : z_(z),
        storeys_(dungeon.storeys()),
        floor_(StoreyOf(dungeon, z).floor),
        dungeon_(dungeon),
        key_(key),
        extent_(extent),
        module_(module) {}

  Json Write() {
    scene_ = module_.Document("scene ", z_);
    scene_["name"] = storeys_ == 1 ? key_.title : Cat(key_.title, ", floor ", z_ + 1);
    scene_["sort"] = z_;
    scene_["navigation"] = true;
    scene_["navOrder"] = z_;
    scene_["ownership"] = {{"default", 0}};
    scene_["journal"] = module_.JournalId();
    scene_["width"] = Pixels(extent_.width);
    scene_["height"] = Pixels(extent_.height);
    scene_["padding"] = 0;
    scene_["background"] = {{"src", module_.Url(PictureFile(z_))}};
    scene_["backgroundColor"] = "#000000";
    scene_["grid"] = {{"type", kSquareGrid},
                      {"size", kGrid},
                      {"distance", dungeon::kFeetPerCell},
                      {"units", "ft"}};
    scene_["tokenVision"] = true;
    scene_["fog"] = {{"exploration", true}};
    scene_["environment"] = {{"darknessLevel", 0.5}, {"globalLight", {{"enabled", false}}}};
    scene_["initial"] = At(render::CentreOf(floor_, WayIn()));
    scene_["initial"]["scale"] = 0.5;
    for (const char* list : {"walls", "lights", "tokens", "tiles", "notes", "regions"})
      scene_[list] = Json::array();
    AddWalls();
    AddLights();
    AddCreatures();
    AddThings();
    AddPins();
    AddStairs();
    return std::move(scene_);
  }

 private:
  static int Pixels(double cells) { return static_cast<int>(std::lround(cells * kGrid)); }
  int X(Vec at) const { return Pixels(at.x - extent_.x); }
  int Y(Vec at) const { return Pixels(at.y - extent_.y); }
  Json At(Vec at) const { return {{"x", X(at)}, {"y", Y(at)}}; }
  Json CornerOf(Point p) const { return At({1.0 * p.x, 1.0 * p.y}); }

  int WayIn() const {
    if (floor_.entrance != dungeon::kNoCell) return floor_.entrance;
    return Holds(floor_.tiles, Tile::kStairsUp) ? PlaceOf(floor_.tiles, Tile::kStairsUp)
                                                : floor_.areas[0].cells[0];
  }

  // Appends `fields` to one of the scene's lists, with an id.
  Json& Add(const char* list, Json fields) {
    fields["_id"] = module_.IdOf("scene ", z_, " ", list, " ", scene_[list].size());
    return scene_[list].emplace_back(std::move(fields));
  }

  Json& AddWall(Vec from, Vec to, Sense sight, Sense move) {
    return Add("walls", {{"c", {X(from), Y(from), X(to), Y(to)}},
                         {"sight", sight},
                         {"light", sight},
                         {"sound", sight},
                         {"move", move},
                         {"door", kNoDoor},
                         {"ds", kClosed}});
  }

  void AddWalls() {
    const dungeon::Barriers barriers = BarriersOf(floor_);
    for (const render::Loop& line : barriers.walls) {
      for (int i = 1; i < Count(line); ++i) AddWall(line[i - 1], line[i], kNormal, kNormal);
    }
    // Sight passes one limited wall, so a pillar is seen and hides what is behind it.
    for (const render::Loop& ring : barriers.pillars) {
      for (int i = 1; i < Count(ring); ++i) AddWall(ring[i - 1], ring[i], kLimited, kNoSense);
    }
    for (const dungeon::Portal& portal : barriers.portals) {
      const Door& door = floor_.doors[portal.door];
      const bool bars = door.kind == Door::kPortcullis && !door.secret;
      Json& wall = AddWall(portal.from, portal.to, bars ? kNoSense : kNormal, kNormal);
      wall["door"] = door.secret ? kSecretDoor : kDoor;
      wall["ds"] = door.lock != 0 || door.barred ? kLocked : kClosed;
    }
  }

  void AddLights() {
    for (const auto& [cell, light] : LightsOf(floor_)) {
      const int feet = light.reach * dungeon::kFeetPerCell;
      Add("lights", At(render::CentreOf(floor_, cell)))["config"] = {
          {"bright", feet / 2}, {"dim", feet}, {"color", Cat("#", light.colour)}, {"alpha", 0.15}};
    }
  }

  void AddToken(const std::string& name, Point at, int side, const std::string& picture,
                Disposition disposition) {
    if (at.z != z_) return;
    Add("tokens", CornerOf(at))
        .update({{"name", name},
                 {"width", side},
                 {"height", side},
                 {"texture", {{"src", picture}}},
                 {"hidden", true},
                 {"disposition", disposition},
                 {"displayName", kNameOnOwnersHover}});
  }

  void AddCreatures() {
    for (const dungeon::Token& token : key_.tokens) {
      const Tile kind = token.boss ? Tile::kBoss : Tile::kMonster;
      AddToken(token.name, token.at, token.side,
               module_.IconUrl(render::IconOf(kind), FeatureKind(kind)), kHostile);
    }
    for (const StoryMark& mark : key_.marks) {
      if (mark.kind != StoryMark::kPerson) continue;
      AddToken(mark.name, mark.at, 1, module_.IconUrl(render::IconOf(mark.kind), "person"),
               kNeutral);
    }
  }

  void AddThing(Point at, render::Icon icon, std::string_view kind) {
    Add("tiles", CornerOf(at))
        .update({{"width", kGrid},
                 {"height", kGrid},
                 {"texture", {{"src", module_.IconUrl(icon, kind)}}},
                 {"hidden", true}});
  }

  void AddThings() {
    for (const dungeon::Item& item : floor_.items) {
      if (item.thing < Tile::kTreasure) continue;
      AddThing(floor_.shape().At(item.cell), render::IconOf(item.thing), FeatureKind(item.thing));
    }
    for (const StoryMark& mark : key_.marks) {
      if (mark.kind == StoryMark::kPerson || mark.at.z != z_) continue;
      AddThing(mark.at, render::IconOf(mark.kind),
               mark.kind == StoryMark::kObject ? "object"
               : mark.kind == StoryMark::kClue ? "clue"
                                               : "puzzle");
    }
  }

  // A pin shows to whoever may read its page, and to everybody if it has none. So it holds no text.
  void AddPins() {
    for (const dungeon::KeyRoom& room : key_.rooms) {
      if (room.floor != z_) continue;
      const dungeon::Area& area = dungeon_.areas[room.area];
      const auto [low, high] = BoundsOf(dungeon_, area);
      const Vec middle = render::Lerp(CellCentre(low), CellCentre(high), 0.5);
      const auto off = [&](int cell) {
        return std::pair(dungeon_.tiles[cell] != Tile::kFloor,
                         (render::CentreOf(dungeon_, cell) - middle).Squared());
      };
      const int cell = *std::min_element(area.cells.begin(), area.cells.end(),
                                         [&](int a, int b) { return off(a) < off(b); });
      Add("notes", At(render::CentreOf(dungeon_, cell)))
          .update({{"entryId", module_.JournalId()},
                   {"pageId", module_.PageIdOfRoom(room.area)},
                   {"iconSize", kPinSize}});
    }
  }

  // A token that steps on stairs is offered the other end.
  void AddStairs() {
    for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
      if (floor_.tiles[cell] != Tile::kStairsDown && floor_.tiles[cell] != Tile::kStairsUp)
        continue;
      const bool down = floor_.tiles[cell] == Tile::kStairsDown;
      const int other = down ? z_ + 1 : z_ - 1;
      const std::string name = Cat(down ? "Down" : "Up", " to floor ", other + 1);
      const std::string destination = Cat("Scene.", module_.IdOf("scene ", other), ".Region.",
                                          module_.IdOf("stairs ", other, " ", cell));
      Json square = CornerOf(floor_.shape().At(cell));
      square.update({{"type", "rectangle"}, {"width", kGrid}, {"height", kGrid}});
      const Json teleport = {{"_id", module_.IdOf("teleport ", z_, " ", cell)},
                             {"name", name},
                             {"type", "teleportToken"},
                             {"system", {{"destination", destination}, {"choice", true}}}};
      scene_["regions"].push_back({{"_id", module_.IdOf("stairs ", z_, " ", cell)},
                                   {"name", name},
                                   {"color", "#808080"},
                                   {"shapes", Json::array({square})},
                                   {"behaviors", Json::array({teleport})}});
    }
  }

  int z_;
  int storeys_;
  Floor floor_;  // This storey.
  const Floor& dungeon_;
  const dungeon::Key& key_;
  render::Box extent_;
  Module& module_;
  Json scene_;
};

}  // namespace

Json SceneOf(const Floor& dungeon, int storey, const dungeon::Key& key, const render::Box& extent,
             Module& module) {
  return SceneWriter(dungeon, storey, key, extent, module).Write();
}

}  // namespace mapwright::foundry
