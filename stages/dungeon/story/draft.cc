#include "stages/dungeon/story/draft.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>
#include <vector>

#include "stages/core/status.h"
#include "stages/dungeon/prose/places.h"
#include "stages/dungeon/story/tables.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Thing = v1::Story::Thing;

constexpr int kFewestRoomsForAPuzzle = 4;
constexpr int kRoomsPerPuzzle = 8;

void AddClue(Draft& draft, int area, int points_to, std::string_view line) {
  Thing& clue = draft.AddThing(Thing::KIND_CLUE, area);
  clue.set_text(draft.teller.Say(line));
  *clue.mutable_points_to() = ToPosition(draft.floor().shape().At(points_to));
}

void SetPuzzleSlots(Draft& draft) {
  Teller& teller = draft.teller;
  std::set<std::string> emblems;
  for (const char* slot : {"a", "b", "c", "d"}) {
    std::string emblem = teller.Fill("$emblem");
    while (!emblems.insert(emblem).second) emblem = teller.Fill("$emblem");
    teller.Set(slot, emblem);
  }
  const int n = draft.random.Between(2, 6);
  const int m = n + draft.random.Between(1, 5);
  for (const auto& [slot, value] : {std::pair("n", n),
                                    {"m", m},
                                    {"gap", m - n},
                                    {"sum", n + m},
                                    {"next", n + 2 * m},
                                    {"last", 2 * n + 3 * m}}) {
    teller.Set(slot, Cat(value));
  }
  const Floor& floor = draft.floor();
  const int room = draft.site.QuietRoom();
  const std::vector<int>& ways = floor.areas[room].ways;
  draft.SetRoom("tally", room);
  teller.Set("tally", Cat(std::count_if(ways.begin(), ways.end(), [&](int way) {
               const Door& door = floor.DoorOf(floor.ways[way]);
               return door.HasLeaf() && !door.secret;
             })));
}

}  // namespace

const v1::StoryTables& StoryTables() {
  static const v1::StoryTables* const kTables = [] {
    auto* tables = new v1::StoryTables;
    tables->ParseFromArray(StoryTableBytes().data(), Count(StoryTableBytes()));
    return tables;
  }();
  return *kTables;
}

void Draft::SetRoom(const std::string& id, int area) {
  const std::string place = PlaceName(floor(), area);
  const std::string& name = floor().areas[area].name;
  teller.Set(id + "_room", place);
  teller.Set(id + "_name", name.empty() ? place : Cat("the ", name));
}

Thing& Draft::AddThing(Thing::Kind kind, int area) {
  Thing& thing = *story.add_things();
  thing.set_kind(kind);
  thing.set_node(area);
  *thing.mutable_position() = ToPosition(floor().shape().At(site.TakeCell(area)));
  return thing;
}

void AddClues(Draft& draft) {
  const Floor& floor = draft.floor();
  std::map<int, int> keys;  // The cell of each lock's key, until it has its clue.
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kKey) keys[item.lock] = item.cell;
  }
  for (const Way& way : floor.ways) {
    const Door& door = floor.DoorOf(way);
    const int near = draft.site.RankOf(way.from) < draft.site.RankOf(way.to) ? way.from : way.to;
    if (draft.site.AccessTo(near) == Site::kOutOfReach) continue;
    if (door.secret) {
      // A room makes a better landmark than a hallway, if it can be reached without this door.
      const int far = way.Other(near);
      const int side =
          floor.areas[near].number == 0 && draft.site.AccessTo(far) == Site::kOpen && !door.given
              ? far
              : near;
      draft.teller.Set("where",
                       Cat("the ", WallOf(floor, way, side), " wall of ", PlaceName(floor, side)));
      AddClue(draft, draft.site.RoomBefore(near, side), door.cell, "$secret_clue");
    }
    if (const auto key = keys.extract(door.lock)) {
      const int area = floor.area_at[key.mapped()];
      draft.teller.Set("key", floor.locks[door.lock - 1]);
      draft.teller.Set("where", PlaceName(floor, area));
      AddClue(draft, draft.site.RoomBefore(near, area), key.mapped(), "$key_clue");
    }
  }
}

void AddPuzzles(Draft& draft) {
  const int rooms = Count(draft.site.rooms());
  const auto& patterns = StoryTables().puzzles();
  std::vector<int> order(patterns.size());
  std::iota(order.begin(), order.end(), 0);
  draft.random.Shuffle(order);
  const int count = rooms < kFewestRoomsForAPuzzle ? 0 : std::max(1, rooms / kRoomsPerPuzzle);
  for (int i = 0; i < std::min(count, Count(order)); ++i) {
    Thing& puzzle = draft.AddThing(Thing::KIND_PUZZLE, draft.site.QuietRoom());
    SetPuzzleSlots(draft);
    puzzle.set_text(draft.teller.Say(patterns[order[i]].text()));
    puzzle.set_answer(draft.teller.Say(Cat(
        patterns[order[i]].answer(), " Then $compartment. The prize is $puzzle_prize. $forfeit")));
  }
}

}  // namespace mapwright::dungeon
