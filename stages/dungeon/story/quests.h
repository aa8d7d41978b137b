// Turns patterns into quests, and puts their people and objects on the map.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "stages/dungeon/story/draft.h"

namespace mapwright::dungeon {

// A pattern, and the objective that it is told about.
struct Casting {
  const v1::QuestPattern* pattern = nullptr;
  int objective = 0;  // An index into Objectives.chosen, or -1 if there is none.
  int area = 0;
  Tile about = Tile::kBoss;
};

class QuestWriter {
 public:
  // `boss` and `relic` are on the draft's floor. `relic` may be null.
  QuestWriter(Draft& draft, const Item& boss, const Item* relic);

  // Adds the plot's introduction, facts, patron and quests: one for each casting, the main one
  // first.
  void WritePlot(const v1::PlotPattern& plot, std::span<const Casting> castings);
  // Adds a further quest.
  void WriteErrand(const Casting& casting);

 private:
  // Someone or something that a pattern can name.
  struct Role {
    std::string name;
    int area = 0;
    int index = 0;  // Into the story's people or things.
  };

  void Know(const std::string& id, Role role);
  void AddPerson(const std::string& id, int area);
  void DescribePerson(const std::string& id, const std::string& text, bool has_been_here);
  void Place(const Casting& casting);
  void Name(const Casting& casting);
  void Write(const Casting& casting);
  void Focus(const Casting& casting);
  v1::Story::Step StepOf(const v1::QuestPattern::Step& pattern);
  void AddGoalStep(const Casting& casting, v1::Story::Quest& quest);

  Draft& draft_;
  Teller& teller_;
  std::map<std::string, Role> roles_;
  std::map<std::string, int> quests_;  // By id.
  std::vector<const Item*> hazards_;   // The traps that no one has warned of.
};

}  // namespace mapwright::dungeon
