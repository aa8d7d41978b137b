#include "stages/dungeon/story/story.h"

#include <algorithm>
#include <string>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/prose/setting.h"
#include "stages/dungeon/story/quests.h"

namespace mapwright::dungeon {
namespace {

constexpr int kMostSideQuests = 3;
// A dungeon gets one side quest, and another for so many rooms, unless its plot needs more.
constexpr int kRoomsPerSideQuest = 5;

int SidesOf(const v1::PlotPattern& plot) { return plot.quests_size() - 1; }

// The objectives within reach, without their patterns yet. With none, the boss stands in for one.
std::vector<Casting> GoalsOf(const v1::Objectives& objectives, int boss_area) {
  std::vector<Casting> goals;
  for (const v1::Objectives::Room& room : objectives.chosen()) {
    goals.push_back({nullptr, Count(goals), room.node(), TargetOf(room.goal())});
  }
  if (goals.empty()) goals.push_back({nullptr, -1, boss_area, Tile::kBoss});
  return goals;
}

absl::StatusOr<const v1::PlotPattern*> ChoosePlot(std::string_view wanted, int open_sides,
                                                  bool has_relic, Random& random, Scores& scores) {
  std::vector<const v1::PlotPattern*> fitting;
  const v1::PlotPattern* named = nullptr;
  for (const v1::PlotPattern& plot : StoryTables().plots()) {
    if (plot.name() == wanted) named = &plot;
    if (SidesOf(plot) <= open_sides && (has_relic || !plot.needs_relic())) fitting.push_back(&plot);
  }
  std::vector<const v1::PlotPattern*> tellings = fitting;
  std::erase_if(tellings, [&](auto* plot) { return plot->name() != wanted; });
  if (!tellings.empty()) return random.Pick(tellings);
  if (named == nullptr && !wanted.empty()) return BadInput("there is no plot called ", wanted);
  // A plot with a single quest is the last resort.
  if (fitting.size() > 1) std::erase_if(fitting, [](auto* plot) { return SidesOf(*plot) == 0; });
  const v1::PlotPattern* plot = random.Pick(fitting);
  if (named != nullptr) {
    scores.Miss({Cat("--plot ", wanted), Cat("the plot ", plot->name()),
                 SidesOf(*named) > open_sides
                     ? Cat("it needs ", Counted(SidesOf(*named), "side objective"),
                           " in sight before the boss, so raise --rooms or lower --k")
                     : "it needs a relic, so raise --treasure"});
  }
  return plot;
}

// Takes `count` of `goals`, which are in the order of their rank: one from each stretch of them, so
// that the quests lead through the whole dungeon.
std::vector<Casting> Spread(const std::vector<Casting>& goals, int count, Random& random) {
  std::vector<Casting> chosen;
  chosen.reserve(count);
  for (int i = 0; i < count; ++i) {
    chosen.push_back(
        goals[random.Between(i * Count(goals) / count, (i + 1) * Count(goals) / count - 1)]);
  }
  return chosen;
}

// Errands for the objectives that the plot has left, the boss's first.
void AddErrands(std::vector<Casting> goals, const std::vector<Casting>& told, Draft& draft,
                QuestWriter& writer) {
  const auto& quests = draft.story.quests();
  const auto is_settled = [&](const Casting& goal) {
    const auto in_plot = [&](const Casting& other) { return other.objective == goal.objective; };
    const auto faces_boss = [&](const v1::Story::Step& step) { return step.node() == goal.area; };
    return std::any_of(told.begin(), told.end(), in_plot) ||
           draft.site.AccessTo(goal.area) == Site::kOutOfReach ||
           std::any_of(quests[0].steps().begin(), quests[0].steps().end(), faces_boss);
  };
  std::erase_if(goals, is_settled);
  draft.random.Shuffle(goals);
  std::stable_partition(goals.begin(), goals.end(),
                        [](const Casting& goal) { return goal.about == Tile::kBoss; });
  std::vector<const v1::QuestPattern*> errands;
  for (const v1::QuestPattern& errand : StoryTables().errands()) errands.push_back(&errand);
  draft.random.Shuffle(errands);
  const int sides = std::min(kMostSideQuests, 1 + Count(draft.site.rooms()) / kRoomsPerSideQuest);
  for (Casting& goal : goals) {
    if (quests.size() > sides) return;
    const auto suits = [&](const v1::QuestPattern* errand) {
      return errand->about() == FeatureKind(goal.about) ||
             (errand->about().empty() && goal.about != Tile::kBoss);
    };
    const auto errand = std::find_if(errands.begin(), errands.end(), suits);
    if (errand == errands.end()) continue;
    goal.pattern = *errand;
    errands.erase(errand);
    writer.WriteErrand(goal);
  }
}

void AddFact(Draft& draft, const char* label, std::string_view line) {
  v1::Story::Fact& fact = *draft.story.add_background();
  fact.set_label(label);
  fact.set_text(draft.teller.Say(line));
}

void AddHistory(const v1::Furnishing& furnishing, Draft& draft) {
  const std::string& builder = furnishing.builder();
  draft.teller.Set("builder", builder.empty() ? draft.teller.Fill("$old_name $surname") : builder);
  v1::Story::Thing& lore = draft.AddThing(v1::Story::Thing::KIND_LORE, draft.site.QuietRoom());
  draft.SetRoom("builder", lore.node());
  lore.set_text(draft.teller.Say("$lore"));
  AddFact(draft, "Builder", "$origin The name can still be read in $builder_room.");
  const bool told_otherwise = !draft.floor().source.story.empty();
  AddFact(draft, "Holders",
          Cat(told_otherwise ? "Whatever else is said of it, " : "",
              "the place is held by $holders, whose leader is in $boss_room. $arrival"));
}

}  // namespace

absl::StatusOr<v1::Story> TellStory(const Floor& floor, const v1::Furnishing& furnishing,
                                    const v1::Objectives& objectives, std::string_view plot_name,
                                    Random& random, Scores& scores) {
  const Item* boss = BossOf(floor);
  if (boss == nullptr) return v1::Story();
  const int boss_area = floor.area_at[boss->cell];
  const std::vector<Casting> goals = GoalsOf(objectives, boss_area);
  Site site(floor, {boss_area, goals[0].area}, random);
  const Item* relic = RelicOf(furnishing, floor);

  std::vector<Casting> open_sides;
  for (const Casting& goal : std::span(goals).subspan(1)) {
    if (site.AccessTo(goal.area) == Site::kOpen) open_sides.push_back(goal);
  }
  std::sort(open_sides.begin(), open_sides.end(), [&](const Casting& a, const Casting& b) {
    return site.RankOf(a.area) < site.RankOf(b.area);
  });
  MW_ASSIGN_OR_RETURN(const v1::PlotPattern* plot,
                      ChoosePlot(plot_name, Count(open_sides), relic != nullptr, random, scores));
  std::vector<Casting> castings = Spread(open_sides, SidesOf(*plot), random);
  castings.insert(castings.begin(), goals[0]);
  for (int i = 0; i < Count(castings); ++i) castings[i].pattern = &plot->quests(i);

  Teller teller(random);
  SettingOf(furnishing, floor).Teach(teller);
  teller.Learn(StoryTables().phrases());
  Draft draft = {site, teller, random};
  QuestWriter writer(draft, *boss, relic);
  AddHistory(furnishing, draft);
  writer.WritePlot(*plot, castings);
  AddErrands(goals, castings, draft, writer);
  AddPuzzles(draft);
  AddClues(draft);
  return std::move(draft.story);
}

}  // namespace mapwright::dungeon
