#include "stages/gloomhaven/combat/arena.h"

#include <algorithm>

#include "stages/core/status.h"
#include "stages/gloomhaven/combat/crowd.h"

namespace mapwright::gloomhaven::combat {
namespace {

static_assert(kNoCell == kOffBoard);

// The last sentence of a goal that one exhausted character fails.
constexpr std::string_view kNobodyFalls = "You lose if anyone is exhausted.";

Field FieldOf(const Board& board) {
  std::vector<Field::Cell> cells;
  std::vector<Field::Wall> walls;
  for (int cell = 0; cell < board.size(); ++cell) {
    cells.push_back({board.hex(cell), board.next(cell)});
    for (int direction = 0; direction < 6; ++direction) {
      if (board.next(cell)[direction] == kOffBoard) walls.push_back({board.hex(cell), direction});
    }
  }
  return {std::move(cells), walls, {.limit = kSightLimit, .sees_next_hex = true}};
}

Ground GroundOf(Role role) {
  switch (role) {
    case Role::kObstacle:
      return kObstacle;
    case Role::kDifficult:
      return kDifficult;
    case Role::kHazard:
      return kHazard;
    case Role::kTrap:
      return kTrap;
    default:
      return 0;
  }
}

Arena::Trap TrapOf(int cell, int kind, const std::vector<Effect>& effects) {
  Arena::Trap trap = {cell};
  for (const Effect& effect : effects) {
    if (effect.overlay != kind && effect.overlay != kNoType) continue;
    if (effect.kind == Effect::kTrapDamage) trap.per_cent = std::max(0, effect.amount);
    if (effect.kind == Effect::kTrapCondition) trap.gives |= Bit(effect.condition);
  }
  return trap;
}

void LayOverlays(const Scenario& scenario, const std::vector<Effect>& effects, Arena& arena) {
  std::vector<std::pair<std::string, int>> marks;
  for (const Overlay& overlay : scenario.pieces.overlays) {
    for (const Hex hex : overlay.hexes) {
      const int cell = arena.field.CellAt(hex);
      if (cell == kNoCell) continue;
      arena.ground[cell] |= GroundOf(overlay.role());
      if (overlay.role() == Role::kTrap) arena.traps.push_back(TrapOf(cell, overlay.kind, effects));
      if (overlay.role() == Role::kStart && !Holds(arena.starts, cell))
        arena.starts.push_back(cell);
      if (overlay.kind == TheBox().token && !overlay.IsExit())
        marks.emplace_back(overlay.label, cell);
      const bool wanted = arena.goal == Goal::kLoot
                              ? overlay.IsGoalChest()
                              : arena.goal == Goal::kEscape && overlay.IsExit();
      if (wanted && !Holds(arena.goal_cells, cell)) arena.goal_cells.push_back(cell);
    }
  }
  std::sort(marks.begin(), marks.end());
  for (const auto& [label, cell] : marks) arena.marks.push_back(cell);
  std::erase_if(arena.starts, [&](int cell) {
    return (arena.ground[cell] & kObstacle) != 0 || arena.room_of[cell] < 0;
  });
}

void HangDoors(const Board& board, const std::vector<Effect>& effects, Arena& arena) {
  for (const Overlay& link : board.layout().links) {
    if (!Has(kDoorRoles, link.role()) || link.hexes.empty()) continue;
    Arena::Door door = {board.CellAt(link.hexes[0]), board.RoomsOf(link)};
    for (const Effect& effect : effects) {
      if (effect.kind != Effect::kOpenDoor) continue;
      const TileSet tiles = TileBit(effect.tiles[0]) | TileBit(effect.tiles[1]);
      if ((link.joins & tiles) == tiles) door.opens_after = effect.round;
    }
    arena.ground[door.cell] |= kClosedDoor;
    arena.doors.push_back(door);
  }
}

void ReadRule(const Effect& effect, Arena::Rules& rules) {
  switch (effect.kind) {
    case Effect::kStartCondition:
      rules.start_with |= Bit(effect.condition);
      break;
    case Effect::kAddCards:
      if (effect.card == Card::kCurse) rules.curses += effect.amount;
      if (effect.card == Card::kBless) rules.blessings += effect.amount;
      if (effect.card == Card::kMinusOne) rules.minus_ones += effect.amount;
      break;
    case Effect::kInfuse:
      rules.infusions.push_back(effect);
      break;
    case Effect::kNoRestHeal:
      rules.rest_heal = 0;
      break;
    case Effect::kShortRange:
      rules.range_penalty = std::max(0, effect.amount);
      break;
    case Effect::kAmbush:
      ++rules.reveal_edge;
      break;
    case Effect::kSurprise:
      --rules.reveal_edge;
      break;
    case Effect::kMonsterBonus:
      rules.bonuses.push_back(effect);
      break;
    case Effect::kSummonRanks:
      rules.boss_summons = effect.ranks;
      break;
    case Effect::kSpawn:
      if (effect.monster != kNoType) rules.spawns.push_back(effect);
      break;
    case Effect::kRoundLimit:
      rules.round_limit = effect.round;
      break;
    default:
      // Traps and doors take their rules as they are laid. The party spends no attacks on
      // obstacles, and loots no gold.
      break;
  }
}

void MeasureWalks(Arena& arena) {
  const int size = arena.field.size();
  arena.walk.assign(static_cast<size_t>(size) * size, kBeyond);
  std::vector<int> queue;
  for (int from = 0; from < size; ++from) {
    std::uint8_t* const walk = &arena.walk[static_cast<size_t>(from) * size];
    walk[from] = 0;
    queue.assign(1, from);
    for (size_t head = 0; head < queue.size(); ++head) {
      const int cell = queue[head];
      for (const int next : arena.field.next(cell)) {
        if (next == kNoCell || (arena.ground[next] & kObstacle) != 0) continue;
        const int cost = walk[cell] + Effort(arena.ground[next]);
        if (cost >= walk[next]) continue;
        walk[next] = cost;
        queue.push_back(next);
      }
    }
  }
}

void OrderStarts(Arena& arena) {
  const auto to_monster = [&](int cell) {
    int least = kBeyond;
    for (const Arena::Post& post : arena.posts)
      least = std::min(least, arena.Walk(cell, post.cell));
    return least;
  };
  std::stable_sort(arena.starts.begin(), arena.starts.end(),
                   [&](int a, int b) { return to_monster(a) < to_monster(b); });
}

absl::Status CheckPlayable(const Arena& arena) {
  if (arena.starts.empty()) return BadInput("the scenario has no starting hex to play from");
  std::vector<int> types;
  for (const Arena::Post& post : arena.posts) types.push_back(post.type);
  for (const Effect& spawn : arena.rules.spawns) types.push_back(spawn.monster);
  for (const int type : types) {
    if (!TheTables().breeds[type].deck.empty()) continue;
    return BadInput("the first-edition box has no stats for ", TheBox().monsters[type].title,
                    ", so the scenario cannot be played");
  }
  const bool has_boss = std::any_of(types.begin(), types.end(),
                                    [](int type) { return TheBox().monsters[type].boss; });
  const bool has_goal = arena.goal == Goal::kBoss ? has_boss
                        : arena.goal == Goal::kLoot || arena.goal == Goal::kEscape
                            ? !arena.goal_cells.empty()
                            : !types.empty();
  if (has_goal) return absl::OkStatus();
  return BadInput("the scenario has nothing on its map for the goal ", Goal::kNames[arena.goal],
                  ", so it cannot be played");
}

}  // namespace

Stats StatsIn(const Arena& arena, int type, bool elite, int level, int players) {
  const Breed& breed = TheTables().breeds[type];
  Stats stats = breed.stats[level][elite];
  if (breed.boss) stats.hp *= players;
  if (breed.attack_plus == Breed::kCharacters) stats.attack += players;
  for (const Effect& bonus : arena.rules.bonuses) {
    if (bonus.monster == kNoType ? !elite : bonus.monster != type) continue;
    const auto add = [&](int& stat, int least) { stat = std::max(least, stat + bonus.amount); };
    if (bonus.stat == Stat::kHitPoints) add(stats.hp, 1);
    if (bonus.stat == Stat::kMove) add(stats.move, 0);
    if (bonus.stat == Stat::kAttack) add(stats.attack, 0);
    if (bonus.stat == Stat::kShield) add(stats.shield, 0);
  }
  return stats;
}

std::vector<Arena::Post> PostsOf(const std::vector<Monster>& monsters, const Board& board) {
  std::vector<Arena::Post> posts;
  for (const Monster& monster : monsters) {
    const int cell = board.CellAt(monster.hex);
    if (cell == kOffBoard || !monster.Appears()) continue;
    const int room = board.RoomOfCell(cell);
    posts.push_back(
        {monster.type, cell, room < 0 ? board.RoomOfTile(monster.tile) : room, monster.ranks});
  }
  return posts;
}

absl::StatusOr<Arena> MakeArena(const Scenario& scenario, const Board& board) {
  if (board.size() > kMaxCells) {
    return BadInput("the map has ", board.size(), " hexes, and at most ", kMaxCells,
                    " can be played");
  }
  Arena arena = {FieldOf(board)};
  if (scenario.goal.kind != Goal::kUnstated) arena.goal = scenario.goal.kind;
  arena.rounds = scenario.goal.rounds;
  arena.rules.nobody_falls =
      arena.goal == Goal::kEscape || scenario.goal.text.ends_with(kNobodyFalls);
  for (int cell = 0; cell < board.size(); ++cell) {
    arena.room_of.push_back(board.RoomOfCell(cell));
    arena.ground.push_back(board.RoomOfCell(cell) < 0 ? 0 : kHidden);
  }
  for (const Board::Room& room : board.rooms()) arena.rooms.push_back(room.cells);
  std::vector<Effect> effects;
  for (const Rule& rule : scenario.rules) {
    effects.insert(effects.end(), rule.effects.begin(), rule.effects.end());
  }
  for (const Effect& effect : effects) ReadRule(effect, arena.rules);
  LayOverlays(scenario, effects, arena);
  HangDoors(board, effects, arena);
  arena.posts = PostsOf(scenario.pieces.monsters, board);
  MW_RETURN_IF_ERROR(CheckPlayable(arena));
  MeasureWalks(arena);
  OrderStarts(arena);
  return arena;
}

}  // namespace mapwright::gloomhaven::combat
