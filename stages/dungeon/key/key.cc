#include "stages/dungeon/key/key.h"

#include <absl/strings/str_join.h>

#include <algorithm>
#include <map>
#include <utility>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/key/book.h"
#include "stages/dungeon/key/sizes.h"
#include "stages/dungeon/prose/places.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

constexpr int kFeetPerCell = 5;
constexpr std::string_view kCredit =
    "This work includes material from the System Reference Document 5.2.1 (\"SRD 5.2.1\") by "
    "Wizards of the Coast LLC, available at https://www.dndbeyond.com/srd. The SRD 5.2.1 is "
    "licensed under the Creative Commons Attribution 4.0 International License, available at "
    "https://creativecommons.org/licenses/by/4.0/legalcode.";

std::string SizeOf(const Floor& floor, const Area& area) {
  const auto [low, high] = BoundsOf(floor, area);
  const int width = high.x - low.x + 1;
  const int height = high.y - low.y + 1;
  const char* shape = area.rounded                         ? ", rounded"
                      : Count(area.cells) < width * height ? ", irregular"
                                                           : "";
  return Cat(width * kFeetPerCell, " by ", height * kFeetPerCell, " ft.", shape);
}

KeySection Background(const Book& book) {
  KeySection section = {.heading = "Background", .paragraphs = book.floor.source.notes};
  for (const v1::Story::Fact& fact : book.story().background()) {
    section.lines.push_back({fact.label(), fact.text()});
  }
  return section.paragraphs.empty() && section.lines.empty() ? KeySection() : section;
}

std::string Giver(const Book& book, const std::string& name) {
  for (const v1::Story::Person& person : book.story().people()) {
    if (person.name() != name) continue;
    return Cat(name, ", ", person.calling(), ", in ", PlaceName(book.floor, person.node()), ".");
  }
  for (const Item& item : book.floor.items) {
    if (item.thing != Tile::kBoss || item.name != name) continue;
    return Cat(Capitalised(name), ", in ", PlaceName(book.floor, book.floor.area_at[item.cell]),
               ".");
  }
  return name;
}

KeySection Quest(const Book& book, int index) {
  const v1::Story::Quest& quest = book.story().quests(index);
  KeySection section = {.heading = Cat(index == 0 ? "Main" : "Side", " quest: ", quest.title())};
  const auto add = [&](std::string label, std::string text) {
    if (!text.empty()) section.lines.push_back({std::move(label), std::move(text)});
  };
  add("Giver", Giver(book, quest.giver()));
  add("Request", quest.request());
  std::vector<std::string> earlier;
  for (const int other : quest.after()) {
    earlier.push_back(Cat("“", book.story().quests(other).title(), "”"));
  }
  if (!earlier.empty()) add("Depends on", Cat(JoinWithAnd(earlier), "."));
  for (int i = 0; i < quest.steps_size(); ++i) {
    add(Cat("Step ", i + 1), quest.steps(i).text());
    section.gist = JoinSentences({section.gist, quest.steps(i).text()});
  }
  add("Outcome", quest.outcome());
  const auto& gold = book.encounters->quest_gold();
  add("Reward",
      JoinSentences({quest.reward(),
                     index < gold.size() ? Cat("Add ", gold[index], " gp in coin or gems.") : ""}));
  return section;
}

// The main objective with what it is about, and then the side objectives by goal.
KeySection ObjectivesWithoutQuests(const Book& book) {
  std::vector<int> told;
  std::vector<int> fought;  // The areas whose foes a quest has to do with anyway.
  for (const v1::Story::Quest& quest : book.story().quests()) {
    told.push_back(quest.objective());
    for (const v1::Story::Step& step : quest.steps()) {
      if (step.act() == v1::Story::Step::ACT_DEFEAT) fought.push_back(step.node());
    }
  }
  KeySection section;
  std::map<std::string, std::vector<int>> sides;
  for (int i = 0; i < book.objectives->chosen_size(); ++i) {
    const v1::Objectives::Room& room = book.objectives->chosen(i);
    if (Holds(told, i) || Holds(fought, room.node())) continue;
    if (i > 0) {
      sides[room.goal()].push_back(book.floor.areas[room.node()].number);
    } else {
      section.lines.push_back(
          {"Main", Cat(Capitalised(room.goal()), " in ", PlaceName(book.floor, room.node()), ".")});
    }
  }
  for (auto& [goal, numbers] : sides) {
    std::sort(numbers.begin(), numbers.end());
    section.lines.push_back({Capitalised(goal), Cat(numbers.size() > 1 ? "Rooms " : "Room ",
                                                    absl::StrJoin(numbers, ", "), ".")});
  }
  if (!section.lines.empty()) section.heading = told.empty() ? "Objectives" : "Lesser objectives";
  return section;
}

void AddRoomsAndHallways(const Book& book, Key& key) {
  for (int index = 0; index < Count(book.floor.areas); ++index) {
    const Area& area = book.floor.areas[index];
    std::vector<KeyLine> lines = LinesOf(book, index);
    if (area.number > 0) {
      key.rooms.push_back({index, area.number, area.storey, area.name, SizeOf(book.floor, area),
                           area.note, std::move(lines), GistOf(book, index)});
    } else if (!lines.empty()) {
      key.appendices.push_back({.heading = Capitalised(PlaceName(book.floor, index)),
                                .lines = std::move(lines),
                                .gist = GistOf(book, index)});
    }
  }
  std::stable_sort(key.rooms.begin(), key.rooms.end(),
                   [](const KeyRoom& a, const KeyRoom& b) { return a.number < b.number; });
}

KeySection WanderingMonsters(const v1::Encounters& encounters) {
  KeySection section = {
      .heading = "Wandering monsters",
      .paragraphs = {Cat("Roll a d6 for each hour that the party spends inside, and after any "
                         "great noise. On a 1, roll a d",
                         encounters.wandering_size(), " here.")}};
  for (const v1::Encounters::Fight& fight : encounters.wandering()) {
    section.lines.push_back(
        {Cat("Roll ", section.lines.size() + 1),
         JoinSentences({Cat(ListCreatures(fight), " (", RateFight(fight), ")."), fight.doing()})});
  }
  return section;
}

KeySection Creatures(const v1::Encounters& encounters) {
  KeySection section = {.heading = "Creatures",
                        .paragraphs = {"Each attack is the creature's hardest blow. Its saving "
                                       "throws, traits and spells are in the SRD."}};
  for (const v1::Creature& creature : encounters.creatures()) {
    section.lines.push_back(
        {creature.name(),
         Cat(Capitalised(creature.size()), " ", creature.type(), ". CR ", creature.challenge(),
             " (", creature.xp(), " XP), AC ", creature.armour_class(), ", HP ",
             creature.hit_points(), ", speed ", creature.speed(), " Attack: ", creature.attack(),
             creature.multiattack() ? "; multiattack." : ".")});
  }
  return section;
}

std::vector<Token> Tokens(const Book& book) {
  std::map<std::string, int> sides;
  for (const v1::Creature& creature : book.encounters->creatures()) {
    sides[creature.name()] = SideOf(creature.size());
  }
  std::vector<Token> tokens;
  for (int area = 0; area < Count(book.pages); ++area) {
    const v1::Encounters::Fight* fight = book.pages[area].fight;
    std::string boss;
    for (const int index : book.floor.areas[area].items) {
      const Item& item = book.floor.items[index];
      if (item.thing == Tile::kBoss && boss.empty()) boss = item.name;
      if (fight != nullptr || (item.thing != Tile::kMonster && item.thing != Tile::kBoss)) continue;
      tokens.push_back({Capitalised(item.name.empty() ? FeatureKind(item.thing) : item.name), "",
                        book.floor.shape().At(item.cell), 1, area, item.thing == Tile::kBoss});
    }
    if (fight == nullptr) continue;
    bool leads = fight->boss();
    for (const v1::Encounters::Group& group : fight->groups()) {
      for (const v1::Position& position : group.positions()) {
        tokens.push_back({leads && !boss.empty() ? Capitalised(boss) : group.creature(),
                          group.creature(), ToPoint(position), std::max(sides[group.creature()], 1),
                          area, leads});
        leads = false;
      }
    }
  }
  return tokens;
}

std::vector<StoryMark> Marks(const v1::Story& story) {
  using Thing = v1::Story::Thing;
  std::vector<StoryMark> marks;
  for (const v1::Story::Person& person : story.people()) {
    marks.push_back({StoryMark::kPerson, person.name(), ToPoint(person.position()), person.node()});
  }
  for (const Thing& thing : story.things()) {
    const StoryMark::Kind kind = thing.kind() == Thing::KIND_OBJECT   ? StoryMark::kObject
                                 : thing.kind() == Thing::KIND_PUZZLE ? StoryMark::kPuzzle
                                                                      : StoryMark::kClue;
    marks.push_back({kind, thing.name(), ToPoint(thing.position()), thing.node()});
  }
  return marks;
}

}  // namespace

std::string KeyRoom::Heading() const { return JoinSentences({Cat(number, "."), name}); }

absl::StatusOr<Key> KeyOf(const v1::Map& map) {
  MW_ASSIGN_OR_RETURN(const Book book, ReadBook(map));
  Key key;
  key.title = book.floor.title.empty() ? "Dungeon" : book.floor.title;
  if (!book.floor.story.empty()) key.introduction.push_back(book.floor.story);
  for (const std::string& text : book.story().introduction()) key.introduction.push_back(text);
  key.background = Background(book);
  for (int i = 0; i < book.story().quests_size(); ++i) key.quests.push_back(Quest(book, i));
  key.objectives = ObjectivesWithoutQuests(book);
  AddRoomsAndHallways(book, key);
  if (const v1::Encounters& rules = *book.encounters; rules.party() > 0) {
    key.summary = Cat("5E compatible, for ", Counted(rules.party(), "character"), " of level ",
                      rules.level(), ".");
    if (!rules.wandering().empty()) key.appendices.push_back(WanderingMonsters(rules));
    if (!rules.creatures().empty()) key.appendices.push_back(Creatures(rules));
    key.credit = kCredit;
  }
  key.tokens = Tokens(book);
  key.marks = Marks(book.story());
  return key;
}

Key ForPlayers(const Key& key) {
  Key told;
  told.title = key.title;
  told.introduction = key.introduction;
  return told;
}

}  // namespace mapwright::dungeon
