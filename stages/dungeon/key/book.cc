#include "stages/dungeon/key/book.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <set>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/geometry/raster.h"
#include "stages/geometry/search.h"

namespace mapwright::dungeon {
namespace {

// Enough for an entry to list its share, and to see that there are more.
constexpr int kMostRoomsAlong = 9;

bool IsArea(const Book& book, int node) { return node >= 0 && node < Count(book.pages); }

bool LiesIn(const Book& book, const v1::Position& position, int node) {
  return IsArea(book, node) && book.floor.area_at.Get(ToPoint(position), kNoArea) == node;
}

int CellOf(const Book& book, const v1::Position& position) {
  const Point p = ToPoint(position);
  return book.floor.shape().Contains(p) ? book.floor.shape().Index(p) : kNoCell;
}

void FindRoomsAlongHallways(Book& book) {
  const Floor& floor = book.floor;
  DisjointSets joined(Count(floor.areas));
  const auto is_plain = [&](const Way& way) {
    return !way.IsStairs() && !floor.DoorOf(way).secret;
  };
  for (const Way& way : floor.ways) {
    if (is_plain(way) && floor.DoorOf(way).lock == 0 &&
        floor.areas[way.from].number + floor.areas[way.to].number == 0) {
      joined.Join(way.from, way.to);
    }
  }
  std::map<int, std::set<int>> rooms;
  for (const Way& way : floor.ways) {
    for (const int end : {way.from, way.to}) {
      const int number = floor.areas[way.Other(end)].number;
      if (!is_plain(way) || floor.areas[end].number > 0 || number == 0) continue;
      std::set<int>& along = rooms[joined.Find(end)];
      along.insert(number);
      if (Count(along) > kMostRoomsAlong) along.erase(*along.rbegin());
    }
  }
  for (int area = 0; area < Count(floor.areas); ++area) {
    const std::set<int>& along = rooms[joined.Find(area)];
    book.pages[area].leads_to.assign(along.begin(), along.end());
  }
}

absl::Status ReadStory(Book& book) {
  const auto astray = [](std::string_view what) {
    return BadInput(what, " is not on the map; run mw-objectives again");
  };
  for (const v1::Objectives::Room& room : book.objectives->chosen()) {
    if (!IsArea(book, room.node())) return astray("an objective");
  }
  for (const v1::Story::Person& person : book.story().people()) {
    if (!LiesIn(book, person.position(), person.node())) return astray("a person of the story");
    book.pages[person.node()].people.push_back(&person);
  }
  for (const v1::Story::Thing& thing : book.story().things()) {
    if (!LiesIn(book, thing.position(), thing.node())) return astray("a thing of the story");
    book.pages[thing.node()].things.push_back(&thing);
  }
  for (const v1::Story::Quest& quest : book.story().quests()) {
    for (const v1::Story::Step& step : quest.steps()) {
      if (!IsArea(book, step.node())) return astray("a step of a quest");
      std::vector<std::string>& titles = book.pages[step.node()].quests;
      if (titles.empty() || titles.back() != quest.title()) titles.push_back(quest.title());
    }
    for (const int earlier : quest.after()) {
      if (earlier < 0 || earlier >= book.story().quests_size()) return astray("an earlier quest");
    }
  }
  return absl::OkStatus();
}

absl::Status ReadEncounters(Book& book) {
  for (const v1::Encounters::Fight& fight : book.encounters->fights()) {
    bool sound = IsArea(book, fight.node()) && book.pages[fight.node()].fight == nullptr &&
                 !fight.groups().empty();
    for (const v1::Encounters::Group& group : fight.groups()) {
      for (const v1::Position& position : group.positions()) {
        sound = sound && LiesIn(book, position, fight.node());
      }
    }
    if (!sound) return BadInput("a fight is not on the map; run mw-encounters again");
    book.pages[fight.node()].fight = &fight;
    if (!fight.doing().empty()) book.pages[fight.node()].doing = fight.doing();
  }
  for (const v1::Encounters::Ruling& ruling : book.encounters->rulings()) {
    book.rulings[CellOf(book, ruling.position())] = ruling;
  }
  for (const v1::Encounters::Ruling& ruling : book.encounters->puzzles()) {
    book.puzzle_rulings[CellOf(book, ruling.position())] = ruling;
  }
  return absl::OkStatus();
}

}  // namespace

absl::StatusOr<Book> ReadBook(const v1::Map& map) {
  Book book;
  MW_ASSIGN_OR_RETURN(book.floor, FloorOf(map));
  book.objectives = &map.objectives();
  book.encounters = &map.encounters();
  book.pages.resize(book.floor.areas.size());
  if (book.floor.furnished) {
    for (int area = 0; area < Count(book.pages); ++area) {
      book.pages[area].doing = map.furnishing().notes(area).doing();
    }
  }
  for (const v1::Furnishing::Detail& detail : map.furnishing().details()) {
    book.details[CellOf(book, detail.position())] = detail.text();
  }
  for (const Item& item : book.floor.items) {
    if (item.thing == Tile::kKey) book.key_areas[item.lock] = book.floor.area_at[item.cell];
  }
  FindRoomsAlongHallways(book);
  MW_RETURN_IF_ERROR(ReadStory(book));
  MW_RETURN_IF_ERROR(ReadEncounters(book));
  return book;
}

std::string ListCreatures(const v1::Encounters::Fight& fight) {
  std::vector<std::string> groups;
  for (const v1::Encounters::Group& group : fight.groups()) {
    groups.push_back(Cat(group.count(), " × ", group.creature()));
  }
  return absl::StrJoin(groups, ", ");
}

std::string RateFight(const v1::Encounters::Fight& fight) {
  const char* word = fight.difficulty() == v1::Encounters::DIFFICULTY_HIGH       ? "high"
                     : fight.difficulty() == v1::Encounters::DIFFICULTY_MODERATE ? "moderate"
                                                                                 : "low";
  return Cat(word, ", ", fight.xp(), " XP");
}

std::string JoinSentences(const std::vector<std::string>& parts) {
  std::string text;
  for (const std::string& part : parts) {
    if (!part.empty()) text += Cat(text.empty() ? "" : " ", part);
  }
  return text;
}

}  // namespace mapwright::dungeon
