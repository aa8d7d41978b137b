// The key's lines for one room or hallway.
#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <array>
#include <utility>

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/core/words.h"
#include "stages/dungeon/key/book.h"
#include "stages/dungeon/prose/places.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

// The most rooms that are named as lying along one hallway.
constexpr int kMostRoomsListed = 7;
// Scenery of which cells cannot be counted as pieces.
constexpr std::string_view kUncounted = "~=%&LR";

// Each text once, in the order of first appearance, and how often it appears.
std::vector<std::pair<std::string, int>> Tally(const std::vector<std::string>& texts) {
  std::vector<std::pair<std::string, int>> tally;
  std::map<std::string_view, int> places;
  for (const std::string& text : texts) {
    const auto [place, added] = places.emplace(text, Count(tally));
    if (added) tally.emplace_back(text, 0);
    ++tally[place->second].second;
  }
  return tally;
}

std::string ListTallied(const std::vector<std::string>& texts, const char* between) {
  std::vector<std::string> parts;
  for (const auto& [text, count] : Tally(texts)) {
    parts.push_back(count > 1 ? Cat(text, " ×", count) : text);
  }
  return parts.empty() ? "" : Cat(Capitalised(absl::StrJoin(parts, between)), ".");
}

std::string AsSentence(const std::string& note) {
  const bool open = !note.empty() && absl::ascii_isalnum(note.back());
  return Cat(Capitalised(note), open ? "." : "");
}

class Entry {
 public:
  Entry(const Book& book, int area)
      : book_(book),
        floor_(book.floor),
        index_(area),
        area_(floor_.areas[area]),
        page_(book.pages[area]) {}

  std::vector<KeyLine> Lines() && {
    Add("Noted", area_.source_note);
    if (area_.name.find(area_.label) == std::string::npos) Add("Drawn as", area_.label);
    Add("Features", Features());
    const int scene_lines = Count(lines_);
    AddCreatures();
    for (const v1::Story::Person* person : page_.people) {
      Add(person->name(),
          JoinSentences({Cat(Capitalised(person->calling()), "."), person->text()}));
    }
    AddItems();
    for (const v1::Story::Thing* thing : page_.things) AddThing(*thing);
    if (Count(lines_) == scene_lines && area_.number > 0 && area_.source_note.empty() &&
        floor_.entrance != kNoCell && index_ != floor_.start_area) {
      Add("Empty", "Nothing to fight or find.");
    }
    if (!page_.quests.empty()) Add("Quest", Cat(absl::StrJoin(page_.quests, "; "), "."));
    AddWays();
    return std::move(lines_);
  }

  std::string Gist() const {
    std::vector<std::string> names;
    if (page_.fight != nullptr) names.push_back(ListCreatures(*page_.fight));
    for (const Tile thing : {Tile::kBoss, Tile::kMonster, Tile::kTrap, Tile::kKey, Tile::kTreasure,
                             Tile::kPotion, Tile::kEntrance, Tile::kExit}) {
      if (thing == Tile::kMonster && page_.fight != nullptr) continue;
      for (const Item* item : Items(thing)) names.push_back(Labelled(*item));
    }
    for (const v1::Story::Person* person : page_.people) names.push_back(person->name());
    for (const v1::Story::Thing* thing : page_.things) {
      names.push_back(thing->name().empty() ? Lower(LabelOf(*thing)) : thing->name());
    }
    if (area_.name.find(area_.label) == std::string::npos && Lower(area_.name) != area_.label) {
      names.push_back(Cat("drawn as ", area_.label));
    }
    return JoinSentences({area_.source_note, ListTallied(names, ", ")});
  }

 private:
  std::string Labelled(const Item& item) const {
    if (item.thing == Tile::kEntrance) return "the way in";
    if (item.thing == Tile::kExit) return "the way out";
    if (item.thing == Tile::kKey) return Cat(NameOf(item), " (", LetterOfLock(item.lock), ")");
    const bool marked =
        !item.name.empty() && (item.thing == Tile::kBoss || item.thing == Tile::kTrap);
    return marked ? Cat(item.name, " (", FeatureKind(item.thing), ")") : NameOf(item);
  }
  static std::string LabelOf(const v1::Story::Thing& thing) {
    if (!thing.name().empty()) return Capitalised(thing.name());
    if (thing.kind() == v1::Story::Thing::KIND_PUZZLE) return "Puzzle";
    return thing.kind() == v1::Story::Thing::KIND_CLUE ? "Clue" : "Lore";
  }
  void Add(std::string label, std::string text) {
    if (!text.empty()) lines_.push_back({std::move(label), std::move(text)});
  }
  std::string Detail(int cell) const {
    const auto found = book_.details.find(cell);
    return found == book_.details.end() ? "" : found->second;
  }
  static const v1::Encounters::Ruling& Find(const std::map<int, v1::Encounters::Ruling>& rulings,
                                            int cell) {
    const auto found = rulings.find(cell);
    return found == rulings.end() ? v1::Encounters::Ruling::default_instance() : found->second;
  }
  std::string Ruling(int cell) const { return Find(book_.rulings, cell).text(); }
  std::string NameOf(const Item& item) const {
    const std::string& ruled = Find(book_.rulings, item.cell).name();
    if (!ruled.empty()) return ruled;
    return item.name.empty() ? std::string(FeatureKind(item.thing)) : item.name;
  }
  std::vector<const Item*> Items(Tile thing) const {
    std::vector<const Item*> items;
    for (const int index : area_.items) {
      if (floor_.items[index].thing == thing) items.push_back(&floor_.items[index]);
    }
    return items;
  }

  std::string Features() const {
    std::array<int, kScenerySymbols.size()> counts = {};
    for (const int cell : area_.cells) ++counts[kScenerySymbols.find(floor_.scenery[cell])];
    std::vector<std::string> parts;
    for (int i = 1; i < Count(counts); ++i) {
      if (counts[i] == 0) continue;
      const std::string_view name = SceneryName(kScenerySymbols[i]);
      const bool plain = counts[i] == 1 || Holds(kUncounted, kScenerySymbols[i]);
      parts.push_back(plain ? std::string(name) : Counted(counts[i], name));
    }
    return ListTallied(parts, ", ");
  }

  void AddCreatures() {
    const std::vector<const Item*> bosses = Items(Tile::kBoss);
    if (page_.fight != nullptr) {
      lines_.push_back(
          {Cat("Encounter (", page_.fight->boss() ? "boss, " : "", RateFight(*page_.fight), ")"),
           ListCreatures(*page_.fight), true});
    }
    for (const Item* boss : bosses) {
      std::string name = Capitalised(NameOf(*boss));
      if (page_.fight != nullptr && boss == bosses[0]) {
        const v1::Encounters::Group& first = page_.fight->groups(0);
        name += Cat(first.count() > 1 ? " is one " : " is the ", first.creature());
      }
      Add("Boss", JoinSentences({Cat(name, "."), Detail(boss->cell)}));
    }
    if (page_.fight == nullptr) {
      std::vector<std::string> names;
      for (const Item* monster : Items(Tile::kMonster)) names.push_back(NameOf(*monster));
      Add("Monsters", ListTallied(names, ", "));
    }
    Add("Doing", page_.doing);
  }

  void AddItems() {
    for (const Tile thing : {Tile::kTrap, Tile::kKey, Tile::kTreasure, Tile::kPotion}) {
      std::vector<std::string> plain;
      std::vector<std::string> described;
      for (const Item* item : Items(thing)) {
        std::string name = NameOf(*item);
        if (thing == Tile::kKey) name += Cat(" (", LetterOfLock(item->lock), ")");
        if (thing == Tile::kTrap) name += Cat(", ", BearingOf(floor_, item->cell));
        const std::string more = JoinSentences({Detail(item->cell), Ruling(item->cell)});
        if (more.empty()) {
          plain.push_back(name);
        } else {
          described.push_back(Cat(Capitalised(name), ". ", more));
        }
      }
      described.push_back(ListTallied(plain, ", "));
      for (std::string& text : described) Add(Capitalised(FeatureKind(thing)), std::move(text));
    }
  }

  void AddThing(const v1::Story::Thing& thing) {
    Add(LabelOf(thing), thing.text());
    if (thing.answer().empty()) return;
    const int cell = floor_.shape().Index(ToPoint(thing.position()));
    Add("Solution", JoinSentences({thing.answer(), Find(book_.puzzle_rulings, cell).text()}));
  }

  std::string Destination(int area) const {
    if (floor_.areas[area].number > 0) return Cat("room ", floor_.areas[area].number);
    std::vector<std::string> rooms;
    for (const int number : book_.pages[area].leads_to) {
      if (number != area_.number) rooms.push_back(Cat(number));
    }
    if (rooms.empty()) return "a hallway";
    if (Count(rooms) > kMostRoomsListed) {
      rooms.resize(kMostRoomsListed);
      rooms.emplace_back("others");
    }
    return Cat("the hallway to room", rooms.size() > 1 ? "s " : " ", JoinWithAnd(rooms));
  }

  static std::string DoorName(const Door& door) {
    const std::string_view kind = door.kind == Door::kSteel ? "steel door" : kDoorKinds[door.kind];
    return Cat(door.secret ? "secret " : "", door.lock != 0 || door.barred ? "locked " : "",
               door.trapped ? "trapped " : "", kind,
               door.lock != 0 ? Cat(" (", LetterOfLock(door.lock), ")") : "");
  }

  // A door that is not plain is described once, on the side from which it is most likely met.
  void AddSpecialDoor(const Way& way) {
    const Door& door = floor_.DoorOf(way);
    const int other = floor_.areas[way.Other(index_)].number;
    if (area_.number == 0 ? other > 0 || way.from != index_ : other > 0 && other < area_.number) {
      return;
    }
    std::string key =
        door.barred ? "It must be picked or forced, unless a note gives its key." : "";
    if (const auto found = book_.key_areas.find(door.lock); found != book_.key_areas.end()) {
      key = Cat("The ", floor_.locks[door.lock - 1], " in ", PlaceName(floor_, found->second),
                " opens it.");
    }
    Add(Cat(Capitalised(DoorName(door)), ", ", WallOf(floor_, way, index_)),
        JoinSentences({AsSentence(door.note), Detail(door.cell), key, Ruling(door.cell)}));
  }

  void AddWays() {
    std::vector<std::string> doors;
    for (const int index : area_.ways) {
      const Way& way = floor_.ways[index];
      const int other = way.Other(index_);
      if (way.IsStairs()) {
        const bool down = way.from == index_;
        Add(down ? "Stairs down" : "Stairs up",
            Cat(Capitalised(BearingOf(floor_, down ? way.stairs : floor_.OtherEnd(way.stairs))),
                ". They lead to ", Destination(other), " on floor ", floor_.areas[other].storey + 1,
                "."));
      } else {
        doors.push_back(Cat(WallOf(floor_, way, index_), ", ", DoorName(floor_.DoorOf(way)), " to ",
                            Destination(other)));
      }
    }
    for (const Tile thing : {Tile::kEntrance, Tile::kExit}) {
      for (const Item* item : Items(thing)) {
        Add(thing == Tile::kExit ? "Way out" : "Way in",
            JoinSentences(
                {Cat(Capitalised(BearingOf(floor_, item->cell)), "."), Detail(item->cell)}));
      }
    }
    if (area_.number > 0) Add("Doors", ListTallied(doors, "; "));
    for (const int way : area_.ways) {
      if (!floor_.ways[way].IsStairs()) AddSpecialDoor(floor_.ways[way]);
    }
  }

  const Book& book_;
  const Floor& floor_;
  int index_;
  const Area& area_;
  const Book::Page& page_;
  std::vector<KeyLine> lines_;
};

}  // namespace

std::string LetterOfLock(int lock) {
  constexpr int kLetters = 26;
  return lock >= 1 && lock <= kLetters ? std::string(1, static_cast<char>('A' + lock - 1))
                                       : Cat(lock);
}

std::vector<KeyLine> LinesOf(const Book& book, int area) { return Entry(book, area).Lines(); }

std::string GistOf(const Book& book, int area) { return Entry(book, area).Gist(); }

}  // namespace mapwright::dungeon
