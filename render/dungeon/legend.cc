// The legend of a dungeon's picture: each symbol that is drawn, and no other.
#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <utility>

#include "render/dungeon/marks.h"
#include "render/dungeon/scene.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/floor/secrets.h"

namespace mapwright::render {
namespace {

using dungeon::Door;
using dungeon::StoryMark;
using dungeon::Tile;

class Legend {
 public:
  Legend(const DungeonScene& scene, int storey)
      : scene_(scene), floor_(scene.floor), storey_(storey) {
    for (int cell = 0; cell < floor_.tiles.size(); ++cell) {
      if (!Shows(cell)) continue;
      has_tile_[static_cast<int>(floor_.tiles[cell])] = true;
      scenery_.insert(floor_.scenery[cell]);
    }
  }

  Block Write() {
    AddStairs();
    AddDoors();
    AddContents();
    AddObjectives();
    for (const char symbol : dungeon::kScenerySymbols.substr(1)) {
      if (!scenery_.contains(symbol)) continue;
      Add([symbol](Canvas& canvas) { DrawScenery(canvas, symbol); },
          Capitalised(dungeon::SceneryName(symbol)));
    }
    for (Entry& entry : OverlayLegend(scene_)) block_.entries.push_back(std::move(entry));
    return std::move(block_);
  }

 private:
  bool Shows(Point p) const { return storey_ == kAllStoreys || p.z == storey_; }
  bool Shows(int cell) const { return !IsHidden(floor_, cell) && Shows(floor_.shape().At(cell)); }
  bool Has(Tile tile) const { return has_tile_[static_cast<int>(tile)]; }
  void Add(Symbol symbol, std::string text) {
    block_.entries.push_back({std::move(symbol), "", std::move(text)});
  }
  void Add(Icon icon, std::string text) {
    Add([icon](Canvas& canvas) { DrawIcon(canvas, icon, {}, 1); }, std::move(text));
  }

  void AddStairs() {
    if (Has(Tile::kEntrance)) Add([](Canvas& canvas) { DrawStairs(canvas, false); }, "Entrance");
    if (Has(Tile::kExit)) Add([](Canvas& canvas) { DrawStairs(canvas, true); }, "Exit");
    for (const bool down : {true, false}) {
      if (!Has(down ? Tile::kStairsDown : Tile::kStairsUp)) continue;
      const int to = (storey_ == kAllStoreys ? (down ? 0 : 1) : storey_) + (down ? 2 : 0);
      const auto symbol = [down, to](Canvas& canvas) {
        const Canvas::Scope scope(canvas);
        canvas.Place({-0.18, -0.15}, 0.62);
        DrawStairs(canvas, down);
        DrawStairsLabel(canvas, to);
      };
      Add(symbol, Cat(down ? "Down" : "Up", " to floor ", to));
    }
  }

  void AddDoors() {
    const auto add = [&](std::string_view text, const auto& is_such) {
      const Door* least = nullptr;
      for (const Door& door : floor_.doors) {
        if (Shows(door.cell) && is_such(door) && (least == nullptr || door.lock < least->lock))
          least = &door;
      }
      if (least == nullptr) return;
      Door sample = *least;
      sample.trapped = false;
      if (sample.secret) sample.lock = 0;
      Add([sample](Canvas& canvas) { DrawMarkedDoor(canvas, sample, 0); },
          Cat(text, sample.lock != 0 ? Cat("; needs key ", LockLetter(sample.lock)) : ""));
    };
    for (const auto& [look, text] : {std::pair{DoorLook::kPlain, "Door"},
                                     {DoorLook::kSteel, "Steel door"},
                                     {DoorLook::kArch, "Archway"},
                                     {DoorLook::kPortcullis, "Portcullis"},
                                     {DoorLook::kWall, "Secret door"}}) {
      add(text, [look = look](const Door& door) { return LookOf(door) == look; });
    }
    add("Locked", [](const Door& door) { return door.lock != 0 && !door.secret; });
    add("Locked; no key",
        [](const Door& door) { return LookOf(door) == DoorLook::kLocked && door.lock == 0; });
    const auto is_trapped = [&](const Door& door) { return door.trapped && Shows(door.cell); };
    if (std::any_of(floor_.doors.begin(), floor_.doors.end(), is_trapped)) {
      Add([](Canvas& canvas) { DrawDoorTrap(canvas, {}, 0.8); }, "Trapped door");
    }
  }

  void AddContents() {
    const auto any = [&](const auto& things, const auto& is_such) {
      return std::any_of(things.begin(), things.end(),
                         [&](const auto& thing) { return Shows(thing.at) && is_such(thing); });
    };
    for (const bool boss : {false, true}) {
      if (!any(scene_.key.tokens,
               [boss](const dungeon::Token& token) { return token.boss == boss; }))
        continue;
      Add(IconOf(boss ? Tile::kBoss : Tile::kMonster), boss ? "Boss" : "Monster");
    }
    for (const Tile thing : {Tile::kKey, Tile::kTreasure, Tile::kPotion, Tile::kTrap}) {
      if (Has(thing)) Add(IconOf(thing), Capitalised(dungeon::FeatureKind(thing)));
    }
    for (const auto& [kind, text] : {std::pair{StoryMark::kPerson, "Person"},
                                     {StoryMark::kObject, "Quest object"},
                                     {StoryMark::kClue, "Clue"},
                                     {StoryMark::kPuzzle, "Puzzle"}}) {
      if (any(scene_.key.marks, [kind = kind](const StoryMark& mark) { return mark.kind == kind; }))
        Add(IconOf(kind), text);
    }
    const auto mark = std::find_if(floor_.marks.begin(), floor_.marks.end(),
                                   [&](const dungeon::Mark& each) { return Shows(each.cell); });
    if (mark == floor_.marks.end()) return;
    Add([digit = mark->digit](Canvas& canvas) { DrawSpawnMark(canvas, digit); }, "Spawn mark");
  }

  void AddObjectives() {
    for (const Rank rank : {Rank::kMain, Rank::kSide}) {
      const auto is_such = [&](const Goal& goal) {
        return scene_.ranks[goal.area] == rank && Shows(floor_.areas[goal.area].cells[0]);
      };
      if (std::none_of(scene_.goals.begin(), scene_.goals.end(), is_such)) continue;
      Add(NumberSymbol("", rank), rank == Rank::kMain ? "Main objective" : "Side objective");
    }
  }

  const DungeonScene& scene_;
  const dungeon::Floor& floor_;
  int storey_;
  std::array<bool, dungeon::kTileKinds> has_tile_ = {};
  std::set<char> scenery_;
  Block block_ = {.heading = "Legend", .entry_columns = 2};
};

}  // namespace

Block DungeonLegend(const DungeonScene& scene, int storey) { return Legend(scene, storey).Write(); }

}  // namespace mapwright::render
