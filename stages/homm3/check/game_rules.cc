#include "stages/homm3/check/game_rules.h"

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "stages/homm3/world/creatures.h"

namespace mapwright::homm3 {
namespace {

struct Cap {
  std::vector<int> classes;  // They count together.
  int most = 0;
  std::string_view what = {};  // Empty for the name of the class.
};

// From the editor's table, as sushi-shi/homm3-decomp has it. A hero remembers the sites that can be
// visited once in 32 bits for each class.
std::vector<Cap> Caps() {
  std::vector<Cap> caps = {{{42, 53, 220}, 144, "mines and lighthouses"},
                           {{17, 18, 19, 20, 216, 217, 218}, 144, "dwellings"},
                           {{59, 91}, 128, "signs and bottles"},
                           {{object_class::kRandomTown, object_class::kTown}, 48, "towns"},
                           {{object_class::kPandorasBox}, 200},
                           {{object_class::kBoat}, 64},
                           {{object_class::kObelisk}, 48}};
  for (const int visited_once : {4, 7, 22, 23, 32, 39, 41, 47, 48, 51, 55, 61, 92, 100, 102, 107}) {
    caps.push_back({{visited_once}, 32});
  }
  return caps;
}

// By cell, the value of the strongest monster that stands next to it.
std::vector<int> GuardsBeside(const World& world) {
  std::vector<int> strongest(world.tiles.size());
  for (const Object& object : world.objects) {
    if (object.shape->kind != Kind::kMonster) continue;
    const int value = MonsterValue(object);
    for (const int stand : world.Entrances(object)) {
      world.shape().ForAround(
          stand, [&](int near) { strongest[near] = std::max(strongest[near], value); });
    }
  }
  return strongest;
}

}  // namespace

void CheckHeader(const Header& header, Faults& faults) {
  const Victory& victory = header.victory;
  if ((victory.goal == Victory::kAcquireArtifact || victory.goal == Victory::kBuildGrail) &&
      !victory.usual_too) {
    faults.Add("victory_flag",
               "a victory by artifact or grail lacks \"defeating all enemies wins too\", on which "
               "VCMI aborts");
  }
  const std::vector<Player>& players = header.players;
  const auto is_ally = [&](const Player& player) { return player.team == players[0].team; };
  if (players.size() > 1 && std::all_of(players.begin(), players.end(), is_ally)) {
    faults.Add("one_team", "all ", players.size(), " players are allies, so nobody has an enemy");
  }
}

void CheckCaps(const World& world, Faults& faults) {
  std::map<int, int> counts;
  for (const Object& object : world.objects) {
    if (object.shape->kind != Kind::kScenery) ++counts[object.shape->object_class];
  }
  for (const Cap& cap : Caps()) {
    int count = 0;
    for (const int object_class : cap.classes) count += counts[object_class];
    if (count <= cap.most) continue;
    Template shape = {.def = "", .object_class = cap.classes.front(), .class_name = {}};
    Classify(shape);
    faults.Add(
        "over_cap", "the map has ", count, " ",
        cap.what.empty() ? Cat("objects of the class ", shape.class_name) : std::string(cap.what),
        "; the game allows ", cap.most);
  }
}

void CheckBerths(const Board& board, Faults& faults) {
  const World& world = board.world();
  std::set<int> taken;  // A boat sails away, and so takes no berth.
  for (const Object& object : world.objects) {
    if (object.shape->kind == Kind::kBoat || !IsInTheWay(*object.shape)) continue;
    world.ForEachCell(object.at, object.shape->action, [&](int cell) {
      if (world.tiles[cell].terrain == Terrain::kWater) taken.insert(cell);
    });
  }
  for (const Object& yard : world.objects) {
    if (yard.shape->object_class != object_class::kShipyard) continue;
    bool launches = false;
    for (const int door : world.Entrances(yard)) {
      for (const Board::Jump& jump : board.JumpsFrom(door)) {
        launches = launches || !taken.contains(jump.to);
      }
    }
    if (!launches)
      faults.Add("no_berth", "the ", Describe(yard), " has no free water to launch on");
  }
}

void CheckGoalArtifact(const Board& board, const Measures& measures, const Timetable& timetable,
                       Faults& faults) {
  const World& world = board.world();
  if (world.victory.goal != Victory::kAcquireArtifact) return;
  const std::vector<int> guards = GuardsBeside(world);
  for (const Object& goal : world.objects) {
    const std::vector<int> cells = world.Entrances(goal);
    if (goal.shape->object_class != object_class::kArtifact || cells.empty() ||
        goal.shape->subclass != world.victory.artifact || goal.has_guards) {
      continue;
    }
    const int guard = guards[cells.front()];
    int loose = kNoCell;
    board.ForEachStepTo(cells.front(), [&](int from) {
      for (int player = 0; player < Count(measures.players); ++player) {
        const std::optional<Hurdle> hurdle = timetable.To(player, {&from, 1});
        if (hurdle && hurdle->value < guard) loose = from;
      }
    });
    if (loose == kNoCell) continue;
    faults.Add("loose_goal", "the ", Describe(goal), " wins the game, and can be taken from ",
               Describe(world.shape().At(loose)), " without fighting its guard");
  }
}

}  // namespace mapwright::homm3
