#include "stages/dungeon/story/quests.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <utility>

#include "stages/core/status.h"
#include "stages/dungeon/prose/places.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Pattern = v1::QuestPattern;
using Step = v1::Story::Step;

bool IsPerson(const Pattern::Part& part) { return !part.calling().empty(); }

}  // namespace

QuestWriter::QuestWriter(Draft& draft, const Item& boss, const Item* relic)
    : draft_(draft), teller_(draft.teller) {
  const Floor& floor = draft.floor();
  Know("boss", {boss.name, floor.area_at[boss.cell]});
  if (boss.name.empty()) teller_.Set("boss", "the master of the place");
  if (relic != nullptr) Know("relic", {relic->name, floor.area_at[relic->cell]});
  for (const Item& item : floor.items) {
    if (item.thing == Tile::kTrap && !item.name.empty()) hazards_.push_back(&item);
  }
  draft.random.Shuffle(hazards_);
}

void QuestWriter::WritePlot(const v1::PlotPattern& plot, std::span<const Casting> castings) {
  v1::Story& story = draft_.story;
  story.set_plot(plot.name());
  AddPerson("patron", draft_.floor().start_area);
  story.mutable_people(0)->set_calling(teller_.Fill(plot.patron_calling()));
  teller_.Set("patron_calling", story.people(0).calling());
  for (const v1::Phrases& choice : plot.choices()) {
    teller_.Set(choice.name(), teller_.Fill(draft_.random.Pick(choice.lines())));
  }
  for (int i = 0; i < Count(castings); ++i) {
    quests_[castings[i].pattern->id()] = i;
    Place(castings[i]);
  }
  for (const Casting& casting : castings) Name(casting);
  DescribePerson("patron", plot.patron_text(), false);
  story.add_introduction(teller_.Say(plot.hook()));
  for (const v1::Story::Fact& pattern : plot.facts()) {
    v1::Story::Fact& fact = *story.add_background() = pattern;
    fact.set_text(teller_.Say(pattern.text()));
  }
  for (const Casting& casting : castings) Write(casting);
}

void QuestWriter::WriteErrand(const Casting& casting) {
  Place(casting);
  Name(casting);
  Write(casting);
}

void QuestWriter::Know(const std::string& id, Role role) {
  teller_.Set(id, role.name);
  draft_.SetRoom(id, role.area);
  roles_[id] = std::move(role);
}

void QuestWriter::AddPerson(const std::string& id, int area) {
  const bool woman = draft_.random.Chance(0.5);
  const std::string first_name = teller_.Fill(woman ? "$woman" : "$man");
  teller_.Set(id + "_short", first_name);
  teller_.Set(id + "_he", woman ? "she" : "he");
  teller_.Set(id + "_him", woman ? "her" : "him");
  teller_.Set(id + "_his", woman ? "her" : "his");
  v1::Story::Person& person = *draft_.story.add_people();
  person.set_name(Cat(first_name, " ", teller_.Fill("$surname")));
  person.set_node(area);
  *person.mutable_position() = ToPosition(draft_.floor().shape().At(draft_.site.TakeCell(area)));
  Know(id, {person.name(), area, draft_.story.people_size() - 1});
}

void QuestWriter::DescribePerson(const std::string& id, const std::string& text,
                                 bool has_been_here) {
  std::string line = Cat(text, " $manner");
  const Floor& floor = draft_.floor();
  const auto hazard = std::find_if(hazards_.begin(), hazards_.end(), [&](const Item* trap) {
    return floor.area_at[trap->cell] != roles_[id].area;
  });
  if (has_been_here && hazard != hazards_.end()) {
    teller_.Set("hazard", (*hazard)->name);
    teller_.Set("where", PlaceName(floor, floor.area_at[(*hazard)->cell]));
    hazards_.erase(hazard);
    line += " $warning";
  }
  draft_.story.mutable_people(roles_[id].index)->set_text(teller_.Say(line));
}

// Gives each part its room, and each person a name.
void QuestWriter::Place(const Casting& casting) {
  int refuge = kNoArea;
  for (const Pattern::Part& part : casting.pattern->parts()) {
    int area = part.place() == Pattern::PLACE_ENTRANCE ? draft_.floor().start_area : casting.area;
    if (part.place() == Pattern::PLACE_REFUGE) {
      if (refuge == kNoArea) refuge = draft_.site.Refuge(casting.area);
      area = refuge;
    }
    if (IsPerson(part)) {
      AddPerson(part.id(), area);
    } else {
      draft_.AddThing(v1::Story::Thing::KIND_OBJECT, area);
      roles_[part.id()] = {"", area, draft_.story.things_size() - 1};
    }
  }
}

// Gives each person a calling, and each object a name.
void QuestWriter::Name(const Casting& casting) {
  for (const Pattern::Part& part : casting.pattern->parts()) {
    Role role = roles_[part.id()];
    if (IsPerson(part)) {
      const std::string calling = teller_.Fill(part.calling());
      draft_.story.mutable_people(role.index)->set_calling(calling);
      teller_.Set(part.id() + "_calling", calling);
    } else {
      role.name = teller_.Fill(part.object());
      draft_.story.mutable_things(role.index)->set_name(role.name);
      Know(part.id(), role);
    }
  }
}

// Points $here and $prize at a quest's objective.
void QuestWriter::Focus(const Casting& casting) {
  roles_["here"] = roles_[""] = {"", casting.area};
  teller_.Set("here", PlaceName(draft_.floor(), casting.area));
  if (const Item* prize = draft_.site.Best(casting.area, Tile::kTreasure)) {
    const bool is_relic = roles_.contains("relic") && roles_["relic"].area == casting.area;
    const std::string& name = is_relic ? roles_["relic"].name : prize->name;
    roles_["prize"] = {name, casting.area};
    teller_.Set("prize", is_relic ? name : Cat("the ", name.empty() ? "treasure" : name));
  }
}

Step QuestWriter::StepOf(const Pattern::Step& pattern) {
  Step step;
  step.set_act(pattern.act());
  step.set_target(roles_[pattern.target()].name);
  step.set_node(roles_[pattern.at().empty() ? pattern.target() : pattern.at()].area);
  step.set_text(teller_.Say(pattern.text()));
  return step;
}

void QuestWriter::Write(const Casting& casting) {
  const Pattern& pattern = *casting.pattern;
  Focus(casting);
  for (const Pattern::Part& part : pattern.parts()) {
    if (IsPerson(part)) {
      DescribePerson(part.id(), part.text(), part.place() == Pattern::PLACE_REFUGE);
    } else {
      draft_.story.mutable_things(roles_[part.id()].index)->set_text(teller_.Say(part.text()));
    }
  }
  v1::Story::Quest& quest = *draft_.story.add_quests();
  quest.set_title(teller_.Say(pattern.title()));
  quest.set_objective(casting.objective);
  quest.set_giver(roles_[pattern.giver()].name);
  quest.set_request(teller_.Say(pattern.request()));
  for (const std::string& id : pattern.after()) quest.add_after(quests_[id]);
  for (const Pattern::Step& step : pattern.steps()) *quest.add_steps() = StepOf(step);
  quest.set_outcome(teller_.Say(pattern.outcome()));
  quest.set_reward(teller_.Say(pattern.reward()));
  AddGoalStep(casting, quest);
}

// A pattern need not know what its objective is about. This adds the step that the room calls for.
void QuestWriter::AddGoalStep(const Casting& casting, v1::Story::Quest& quest) {
  auto& steps = *quest.mutable_steps();
  const auto is_here = [&](const Step& step) { return step.node() == casting.area; };
  int place = static_cast<int>(std::find_if(steps.begin(), steps.end(), is_here) - steps.begin());
  const bool visited = place < steps.size();
  const bool boss_here = roles_["boss"].area == casting.area;
  const bool faced = std::any_of(steps.begin(), steps.end(), [&](const Step& step) {
    return is_here(step) &&
           (step.act() == Step::ACT_DEFEAT ||
            (step.act() == Step::ACT_MEET && step.target() == roles_["boss"].name));
  });
  Pattern::Step goal;
  if (!visited && casting.about == Tile::kTreasure) {
    goal.set_act(Step::ACT_TAKE);
    goal.set_target("prize");
    goal.set_text("Take $prize from $here.");
  } else if (!faced && (boss_here || draft_.site.Best(casting.area, Tile::kMonster) != nullptr)) {
    goal.set_act(Step::ACT_DEFEAT);
    goal.set_target(boss_here ? "boss" : "");
    goal.set_text(boss_here ? "$past_boss" : "$past_monsters");
  } else if (!visited) {
    goal.set_act(Step::ACT_DEFEAT);
    goal.set_text("$past_monsters");
  } else {
    return;
  }
  if (!visited) {
    const std::string also = teller_.Say(Cat("$also_", FeatureKind(casting.about)));
    quest.set_request(absl::StrReplaceAll(Cat(quest.request(), " ", also), {{"” “", " "}}));
    // It comes before the report to the patron, and before the rooms that are met later.
    if (steps[place - 1].node() == draft_.floor().start_area) --place;
    while (place > 0 &&
           draft_.site.RankOf(steps[place - 1].node()) > draft_.site.RankOf(casting.area)) {
      --place;
    }
  }
  *steps.Add() = StepOf(goal);
  for (int i = steps.size() - 1; i > place; --i) steps.SwapElements(i, i - 1);
}

}  // namespace mapwright::dungeon
