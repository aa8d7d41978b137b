#include "stages/dungeon/check/story_rules.h"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "stages/dungeon/check/complain.h"
#include "stages/dungeon/floor/reach.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Step = v1::Story::Step;
using Names = std::set<std::string>;

// More would make the search for an order slow, and no story has them.
constexpr int kMostQuests = 100;

class StoryChecker {
 public:
  StoryChecker(const Floor& floor, const v1::Objectives& objectives, v1::Report& report)
      : floor_(floor),
        objectives_(objectives),
        story_(objectives.story()),
        report_(report),
        reached_(floor.areas.size()),
        speakers_(floor.areas.size()),
        objects_(floor.areas.size()),
        foes_(floor.areas.size()) {
    for (const int cell : Explore(floor, Secrets::kFound, Locks::kNeedKeys)) {
      if (floor.area_at[cell] != kNoArea) reached_[floor.area_at[cell]] = 1;
    }
    for (const Area& area : floor.areas) rooms_[area.number] = area.name;
    for (const Item& item : floor.items) {
      const int area = floor.area_at[item.cell];
      if (item.thing == Tile::kTreasure) objects_[area].insert(item.name);
      if (item.thing == Tile::kMonster) foes_[area].insert("");
      if (item.thing != Tile::kBoss) continue;
      foes_[area].insert(item.name);
      speakers_[area].insert(item.name);
    }
  }

  void CheckPeopleAndThings() {
    for (const v1::Story::Person& person : story_.people()) {
      if (!LiesInItsRoom(person, person.name())) continue;
      speakers_[person.node()].insert(person.name());
      CheckRoomsNamed(person.text());
    }
    for (const v1::Story::Thing& thing : story_.things()) {
      if (!LiesInItsRoom(thing, thing.name().empty() ? "a clue or a puzzle" : thing.name()))
        continue;
      if (thing.kind() == v1::Story::Thing::KIND_OBJECT)
        objects_[thing.node()].insert(thing.name());
      if (thing.kind() == v1::Story::Thing::KIND_CLUE) CheckClue(thing);
      CheckRoomsNamed(thing.text());
      CheckRoomsNamed(thing.answer());
    }
    for (const v1::Story::Fact& fact : story_.background()) CheckRoomsNamed(fact.text());
  }

  // Finishes whichever quests can be, until none is left or none can.
  void CheckQuests() {
    const auto& quests = story_.quests();
    if (quests.size() > kMostQuests) {
      return Complain(report_, "quest", "the story is past the limit of ", kMostQuests, " quests");
    }
    std::map<int, Names> held_after;  // For each finished quest, what it and those before it took.
    for (bool progress = true; progress;) {
      progress = false;
      for (int i = 0; i < quests.size(); ++i) {
        const auto& after = quests[i].after();
        const auto is_finished = [&](int other) { return held_after.contains(other); };
        if (is_finished(i) || !std::all_of(after.begin(), after.end(), is_finished)) continue;
        Names held;
        for (const int other : after)
          held.insert(held_after[other].begin(), held_after[other].end());
        Play(quests[i], held);
        held_after[i] = held;
        progress = true;
      }
    }
    for (int i = 0; i < quests.size(); ++i) {
      if (!held_after.contains(i)) Fail(quests[i], "waits for a quest that can never be finished");
    }
  }

 private:
  bool IsArea(int node) const { return node >= 0 && node < Count(floor_.areas); }

  template <typename... Parts>
  void Fail(const v1::Story::Quest& quest, const Parts&... parts) {
    Complain(report_, "quest", "the quest \"", quest.title(), "\" ", parts...);
  }

  template <typename Part>
  bool LiesInItsRoom(const Part& part, std::string_view name) {
    const Point p = ToPoint(part.position());
    if (IsArea(part.node()) && floor_.area_at.Get(p, kNoArea) == part.node()) return true;
    Complain(report_, "story", name, " at ", Where(p), " is not in node ", part.node());
    return false;
  }

  void CheckClue(const v1::Story::Thing& clue) {
    const Point p = ToPoint(clue.points_to());
    const Tile tile = floor_.tiles.Get(p, Tile::kWall);
    if (tile == Tile::kKey) return;
    if (tile == Tile::kDoor && floor_.doors[floor_.DoorAt(floor_.shape().Index(p))].secret) return;
    Complain(report_, "story", "a clue points to ", Where(p),
             ", where there is no key or secret door");
  }

  // Each "(room 7)" must follow the name of room 7.
  void CheckRoomsNamed(const std::string& text) {
    constexpr std::string_view kOpening = " (room ";
    for (size_t at = text.find(kOpening); at != std::string::npos;
         at = text.find(kOpening, at + 1)) {
      const size_t first = at + kOpening.size();
      const size_t end = std::min(text.find_first_not_of("0123456789", first), text.size());
      int number = 0;
      if (!absl::SimpleAtoi(text.substr(first, end - first), &number)) continue;
      const auto room = rooms_.find(number);
      if (number > 0 && room != rooms_.end() &&
          std::string_view(text).substr(0, at).ends_with(room->second)) {
        continue;
      }
      Complain(
          report_, "story", "the story names room ", number,
          room == rooms_.end() ? ", which is not on the map" : " by another name than the map's");
    }
  }

  void Play(const v1::Story::Quest& quest, Names& held) {
    CheckRoomsNamed(quest.request());
    bool met_giver = false;
    for (int area = 0; area < Count(floor_.areas); ++area) {
      met_giver = met_giver || (reached_[area] && speakers_[area].contains(quest.giver()));
    }
    if (!met_giver) Fail(quest, "is given by ", quest.giver(), ", who cannot be met");
    // A dungeon without objectives has a quest all the same.
    bool at_objective = objectives_.chosen().empty();
    const bool has_objective =
        quest.objective() >= 0 && quest.objective() < objectives_.chosen_size();
    for (const Step& step : quest.steps()) {
      CheckRoomsNamed(step.text());
      if (has_objective && objectives_.chosen(quest.objective()).node() == step.node()) {
        at_objective = true;
      }
      if (!IsArea(step.node()) || !reached_[step.node()]) {
        Fail(quest, "leads to node ", step.node(), ", which cannot be reached");
      } else if (!Take(step, held)) {
        Fail(quest, "needs ", step.target().empty() ? "monsters" : step.target(),
             step.act() == Step::ACT_USE ? " before anyone has taken it" : " where there is none");
      }
    }
    if (!at_objective) Fail(quest, "never comes to its objective");
  }

  bool Take(const Step& step, Names& held) const {
    switch (step.act()) {
      case Step::ACT_DEFEAT:
        return foes_[step.node()].contains(step.target());
      case Step::ACT_MEET:
        return speakers_[step.node()].contains(step.target());
      case Step::ACT_TAKE:
        held.insert(step.target());
        return objects_[step.node()].contains(step.target());
      default:
        return held.contains(step.target());
    }
  }

  const Floor& floor_;
  const v1::Objectives& objectives_;
  const v1::Story& story_;
  v1::Report& report_;
  std::map<int, std::string> rooms_;  // Their names, by number.
  // For each area.
  std::vector<uint8_t> reached_;
  std::vector<Names> speakers_;
  std::vector<Names> objects_;
  std::vector<Names> foes_;  // Monsters have the empty name.
};

}  // namespace

void CheckStory(const Floor& floor, const v1::Objectives& objectives, v1::Report& report) {
  if (!objectives.has_story()) return;
  StoryChecker checker(floor, objectives, report);
  checker.CheckPeopleAndThings();
  checker.CheckQuests();
  AddFigure(report, "quests", "quests", objectives.story().quests_size());
}

}  // namespace mapwright::dungeon
