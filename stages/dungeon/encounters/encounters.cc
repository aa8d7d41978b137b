#include "stages/dungeon/encounters/encounters.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/core/words.h"
#include "stages/dungeon/encounters/muster.h"
#include "stages/dungeon/encounters/rulings.h"
#include "stages/dungeon/prose/places.h"
#include "stages/dungeon/prose/setting.h"
#include "stages/geometry/raster.h"

namespace mapwright::dungeon {
namespace {

using Fight = v1::Encounters::Fight;

enum Grade : uint8_t { kLow, kModerate, kHigh };

// What a value of --difficulty means.
struct Blend {
  std::string_view name;
  double low;       // The share of the fights that are low.
  double high;      // The share that are high, beside the boss's.
  double boss_aim;  // How far the boss's fight is from the moderate budget towards the high one.
};
constexpr std::array<Blend, 3> kBlends = {
    {{"easy", 0.85, 0, 0.2}, {"normal", 0.5, 0, 0.75}, {"hard", 0.15, 0.3, 1}}};

// Strays that cannot spend this share of a fight's aim give way to the holders.
constexpr double kLeastStrayShare = 0.6;
// For each roll of the wandering monsters: whether they are vermin, and their share of the low
// budget.
constexpr std::array<std::pair<bool, double>, 6> kWanderers = {
    {{true, 0.5}, {false, 0.5}, {false, 0.7}, {true, 0.9}, {false, 0.85}, {false, 1}}};

// An area with monsters or a boss.
struct Post {
  int area = 0;
  bool boss = false;
  int monsters = 0;
  double danger = 0;
};

// The least dangerous first, and bosses last.
std::vector<Post> PostsOf(const Floor& floor, Random& random) {
  std::vector<Post> posts;
  for (int area = 0; area < Count(floor.areas); ++area) {
    Post post = {area};
    int level = 0;
    for (const int index : floor.areas[area].items) {
      const Item& item = floor.items[index];
      post.boss = post.boss || item.thing == Tile::kBoss;
      if (item.thing != Tile::kMonster) continue;
      ++post.monsters;
      level = std::max(level, item.level);
    }
    if (!post.boss && post.monsters == 0) continue;
    post.danger = floor.areas[area].storey + level + 0.2 * post.monsters + random.Unit();
    posts.push_back(post);
  }
  std::stable_sort(posts.begin(), posts.end(), [](const Post& a, const Post& b) {
    return std::pair(a.boss, a.danger) < std::pair(b.boss, b.danger);
  });
  return posts;
}

class Planner {
 public:
  Planner(const v1::Map& map, const Floor& floor, Random& random, v1::Encounters& encounters)
      : furnishing_(map.furnishing()),
        floor_(floor),
        setting_(SettingOf(furnishing_, floor)),
        random_(random),
        encounters_(encounters),
        muster_(encounters.party(), random),
        teller_(random) {
    const v1::RuleTables::Budget& each = Rules().budgets(encounters.level() - 1);
    budgets_ = {each.low(), each.moderate(), each.high()};
    for (int& budget : budgets_) budget *= encounters.party();
    setting_.Teach(teller_);
    const auto take = [&](const auto& parts) {
      for (const auto& part : parts) {
        const Point p = ToPoint(part.position());
        if (floor.shape().Contains(p)) taken_.insert(floor.shape().Index(p));
      }
    };
    take(map.objectives().story().people());
    take(map.objectives().story().things());
    for (const v1::Furnishing::Note& note : furnishing_.notes()) said_.insert(note.doing());
  }

  void AddBossFight(const Post& post, double aim, Scores& scores) {
    const Price price = PriceOf(kHigh, aim);
    const Battleground ground(floor_, post.area, taken_);
    const Roster& roster = RosterOf(setting_.holders.name());
    Lineup lineup = muster_.ForBoss(roster, price, ground);
    if (lineup.groups.empty()) lineup = muster_.ForRoom(roster, price, 1, &ground);
    Fight& fight = *encounters_.add_fights() = FightOf(lineup, post.area);
    fight.set_boss(true);
    if (lineup.xp > price.above) return;
    scores.Miss({Cat("a boss's fight above ", price.above, " XP"),
                 Cat(lineup.xp, " XP in ", PlaceName(floor_, post.area)),
                 Cat("no more fits on its ", Counted(ground.cells(), "free square"),
                     ", so lower --party or --level")});
  }

  // Returns the share of its budget that the fight spends.
  double AddFight(const Post& post, Grade grade) {
    const Price price = PriceOf(grade, random_.Uniform(0.7, 1));
    const Battleground ground(floor_, post.area, taken_);
    const int count = post.monsters + encounters_.party() / 3;
    const v1::Furnishing::Note& note = furnishing_.notes(post.area);
    Lineup lineup = muster_.ForRoom(RosterOf(note.kin()), price, count, &ground);
    bool replaced = false;
    if (note.kin() != setting_.holders.name() && lineup.xp < kLeastStrayShare * price.aim) {
      Lineup holders = muster_.ForRoom(RosterOf(setting_.holders.name()), price, count, &ground);
      replaced = holders.xp > lineup.xp;
      if (replaced) lineup = std::move(holders);
    }
    Fight& fight = *encounters_.add_fights() = FightOf(lineup, post.area);
    if (replaced) fight.set_doing(FreshDoing(post.area));
    return 1.0 * lineup.xp / price.most;
  }

  void AddWanderers() {
    for (const auto& [vermin, share] : kWanderers) {
      const Price price = PriceOf(kLow, share);
      const int count = random_.Between(1, encounters_.party());
      std::string kin = vermin ? std::string(kVermin) : setting_.holders.name();
      Lineup lineup = muster_.ForRoom(RosterOf(kin), price, count, nullptr);
      if (lineup.xp < kLeastStrayShare * price.aim) {
        kin = setting_.holders.name();
        lineup = muster_.ForRoom(RosterOf(kin), price, count, nullptr);
      }
      Fight& fight = *encounters_.add_wandering() = FightOf(lineup, 0);
      fight.set_doing(teller_.Say(Cat("$", kin, "_roaming")));
    }
  }

  void ListCreatures() {
    for (const auto& [name, creature] : met_) *encounters_.add_creatures() = *creature;
  }

 private:
  // `aim` says how far it should be from the budget below towards that of its grade.
  Price PriceOf(Grade grade, double aim) const {
    const int above = grade == kLow ? 0 : budgets_[grade - 1];
    return {above, above + static_cast<int>(aim * (budgets_[grade] - above)), budgets_[grade]};
  }

  Fight FightOf(const Lineup& lineup, int area) {
    muster_.Keep(lineup);
    Fight fight;
    fight.set_node(area);
    fight.set_xp(lineup.xp);
    fight.set_difficulty(lineup.xp <= budgets_[kLow]        ? v1::Encounters::DIFFICULTY_LOW
                         : lineup.xp <= budgets_[kModerate] ? v1::Encounters::DIFFICULTY_MODERATE
                                                            : v1::Encounters::DIFFICULTY_HIGH);
    auto corner = lineup.corners.begin();
    for (const auto [creature, count] : lineup.groups) {
      met_[creature->name()] = creature;
      v1::Encounters::Group& group = *fight.add_groups();
      group.set_creature(creature->name());
      group.set_count(count);
      for (int i = 0; i < count && corner != lineup.corners.end(); ++i) {
        *group.add_positions() = ToPosition(*corner++);
      }
    }
    return fight;
  }

  // What the holders are doing in an area, at best in words that no other room has.
  std::string FreshDoing(int area) {
    const SceneryCheck check(floor_, floor_.areas[area]);
    const auto is_said = [&](const std::string& doing) {
      const std::string first = doing.substr(0, doing.find('.'));
      const auto next = said_.lower_bound(first);
      return next != said_.end() && next->starts_with(first);
    };
    std::string doing = SayDoing(teller_, setting_.holders, check);
    for (int i = 0; i < 8 && is_said(doing); ++i)
      doing = SayDoing(teller_, setting_.holders, check);
    said_.insert(doing);
    return doing;
  }

  const v1::Furnishing& furnishing_;
  const Floor& floor_;
  Setting setting_;
  Random& random_;
  v1::Encounters& encounters_;
  Muster muster_;
  Teller teller_;
  std::array<int, 3> budgets_ = {};  // By Grade.
  std::set<int> taken_;              // The cells of the story's people and things.
  std::set<std::string> said_;
  std::map<std::string, const v1::Creature*> met_;
};

void Report(const v1::Encounters& encounters, Scores& scores) {
  std::array<int, v1::Encounters::Difficulty_ARRAYSIZE> counts = {};
  double xp = 0;
  int boss_xp = 0;
  for (const Fight& fight : encounters.fights()) {
    ++counts[fight.difficulty()];
    xp += fight.xp();
    if (fight.boss()) boss_xp = std::max(boss_xp, fight.xp());
  }
  scores.Set("fights", encounters.fights_size());
  scores.Set("low", counts[v1::Encounters::DIFFICULTY_LOW]);
  scores.Set("moderate", counts[v1::Encounters::DIFFICULTY_MODERATE]);
  scores.Set("high", counts[v1::Encounters::DIFFICULTY_HIGH]);
  scores.Set("xp", xp);
  scores.Set("boss_xp", boss_xp);
}

}  // namespace

absl::StatusOr<v1::Encounters> PlanEncounters(const v1::Map& map,
                                              const v1::EncountersOptions& options, Random& random,
                                              Scores& scores) {
  MW_ASSIGN_OR_RETURN(const Floor floor, FloorOf(map));
  if (!floor.furnished) return BadInput("the rooms are empty; run mw-furnish before mw-encounters");
  const auto* const blend = std::find_if(kBlends.begin(), kBlends.end(), [&](const Blend& other) {
    return other.name == options.difficulty();
  });
  if (blend == kBlends.end())
    return BadInput("there is no difficulty called ", options.difficulty());

  v1::Encounters encounters;
  encounters.set_party(options.party());
  encounters.set_level(options.level());
  Planner planner(map, floor, random, encounters);
  std::vector<Post> posts = PostsOf(floor, random);
  for (; !posts.empty() && posts.back().boss; posts.pop_back()) {
    planner.AddBossFight(posts.back(), blend->boss_aim, scores);
  }
  double spent = 0;
  for (int i = 0; i < Count(posts); ++i) {
    const double rank = (i + 0.5) / Count(posts);
    spent += planner.AddFight(posts[i], rank <= blend->low       ? kLow
                                        : rank < 1 - blend->high ? kModerate
                                                                 : kHigh);
  }
  std::sort(encounters.mutable_fights()->pointer_begin(),
            encounters.mutable_fights()->pointer_end(),
            [](const Fight* a, const Fight* b) { return a->node() < b->node(); });
  planner.AddWanderers();
  planner.ListCreatures();
  AddRulings(floor, RelicOf(map.furnishing(), floor), map.objectives().story(), random, encounters);
  scores.Set("score", posts.empty() ? 1 : spent / Count(posts));
  Report(encounters, scores);
  return encounters;
}

}  // namespace mapwright::dungeon
