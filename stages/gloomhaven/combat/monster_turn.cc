#include "stages/gloomhaven/combat/monster_turn.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {
namespace {

// The action as the consumed elements leave it, or null if it does not happen.
const Action* AsPaid(const Action& action, Elements consumed) {
  if (action.on_death || (action.needs & ~consumed) != 0) return nullptr;
  return (action.boost & consumed) != 0 ? action.boosted.get() : &action;
}

}  // namespace

void MonsterTurns::Take(int id) {
  const int type = game_.figures[id].type;
  if (game_.BeginTurn(id)) {
    if (type == kNoType) {
      Perform({id}, TheTables().summon_turn);
    } else {
      Troop& troop = game_.troops[type];
      ConsumeFor(troop);
      Perform({id, troop.consumed}, troop.Drawn());
    }
  }
  game_.EndTurn(id);
}

// The first of a type to act consumes for them all.
void MonsterTurns::ConsumeFor(Troop& troop) {
  if (std::exchange(troop.has_consumed, true)) return;
  for (const Action& action : troop.Drawn().actions) {
    const Elements wanted = action.needs | action.boost;
    if (wanted != 0 && game_.Consume(wanted)) troop.consumed |= wanted;
  }
}

void MonsterTurns::Perform(Turn turn, const Ability& card) {
  const int id = turn.id;
  const Figure& figure = game_.figures[id];
  for (auto line = card.actions.begin(); line != card.actions.end(); ++line) {
    if (!game_.IsAlive(id) || figure.Has(kStun)) return;
    const Action* action = AsPaid(*line, turn.consumed);
    if (action == nullptr) continue;
    switch (action->op) {
      case Op::kMove: {
        const auto attack = std::find_if(line, card.actions.end(), [&](const Action& later) {
          return later.op == Op::kAttack && AsPaid(later, turn.consumed) != nullptr;
        });
        const bool attacks = attack != card.actions.end() && !figure.Has(kDisarm);
        Advance(turn, *action, attacks ? AsPaid(*attack, turn.consumed) : nullptr);
        break;
      }
      case Op::kAttack:
        Attack(turn, *action);
        break;
      case Op::kSummon:
        Summon(turn, *action);
        break;
      case Op::kOther:
        Special(turn, *action);
        break;
      default:
        game_.Affect(id, Patients(id, *action), *action, Amount(id, *action));
    }
  }
}

Move MonsterTurns::Decide(int id, int move, Gait gait, const Action* attack) {
  const Figure& figure = game_.figures[id];
  Strike strike = {.targets = 0};
  if (attack != nullptr) {
    strike = {game_.RangeOf(id, *attack), std::max(attack->targets, figure.stats->targets),
              attack->pattern, figure.Has(kMuddle)};
    if (attack->who != Who::kTarget) strike.targets = kAllTargets;
    if (attack->same_target) strike.targets = 1;
  }
  std::array<int, kMaxCrowd> ids;
  enemies_.clear();
  for (const int enemy : Each{game_.Visible(game_.EnemiesOf(id))}) {
    ids[enemies_.size()] = enemy;
    enemies_.push_back({game_.figures[enemy].cell, game_.Initiative(enemy)});
  }
  const std::vector<Move>& moves = focus_.Moves(
      game_.ground, {figure.cell, move, gait, game_.EnemyGround(id)}, strike, enemies_);
  const Move chosen = moves.size() == 1 ? moves[0] : game_.random->Pick(moves);
  Crowd targets = 0;
  for (const int enemy : Each{chosen.targets}) targets |= Only(ids[enemy]);
  return {chosen.to, targets};
}

void MonsterTurns::Advance(Turn& turn, const Action& move, const Action* attack) {
  const Figure& figure = game_.figures[turn.id];
  const int hexes = figure.stats->move + move.n;
  if (hexes <= 0 || figure.Has(kImmobilize)) return;
  const Gait gait = figure.stats->flying ? Gait::kFly : move.jump ? Gait::kJump : Gait::kWalk;
  const Move chosen = Decide(turn.id, hexes, gait, attack);
  turn.moved += MovementOf(focus_.ways().cost(chosen.to));
  game_.Travel(turn.id, focus_.ways(), chosen.to, gait);
  turn.has_targets = figure.cell == chosen.to;
  turn.targets = chosen.targets;
}

void MonsterTurns::Attack(Turn& turn, const Action& action) {
  const int id = turn.id;
  const Figure& figure = game_.figures[id];
  if (figure.Has(kDisarm)) return;
  if (!std::exchange(turn.has_targets, false))
    turn.targets = Decide(id, 0, Gait::kWalk, &action).targets;
  int amount = figure.stats->attack + action.n;
  if (figure.type != kNoType) {
    const Breed::Plus plus = game_.troops[figure.type].breed->attack_plus;
    const int scout = TheTables().scout;
    if (plus == Breed::kHexesMoved) amount += turn.moved;
    if (plus == Breed::kScouts && In(game_.types, scout))
      amount += Size(game_.troops[scout].figures);
  }
  const bool ranged = game_.RangeOf(id, action) > 0;
  for (const int target : Each{turn.targets}) {
    turn.struck = game_.figures[target].cell;
    for (int hits = action.same_target ? figure.stats->targets : 1; hits > 0; --hits) {
      if (game_.IsAlive(id)) game_.Attack(id, target, action, amount, ranged);
    }
  }
}

void MonsterTurns::Summon(const Turn& turn, const Action& action) {
  const Figure& summoner = game_.figures[turn.id];
  const int beside = action.at_target ? turn.struck : summoner.cell;
  if (beside == kNoCell) return;
  const bool boss = game_.troops[summoner.type].breed->boss;
  const Rank rank = boss ? game_.arena.rules.boss_summons[game_.players - 2] : kNormal;
  const int id = game_.AddMonster(action.summons, rank, game_.Forefront(turn.id, beside));
  if (id == kNobody || !action.copy_hp) return;
  game_.figures[id].hp = std::min(game_.figures[id].hp, summoner.hp);
}

// Bosses' abilities are played as their notes in the box's table say.
void MonsterTurns::Special(const Turn& turn, const Action& action) {
  const int id = turn.id;
  const Figure& boss = game_.figures[id];
  const Tables& tables = TheTables();
  const std::vector<int>& marks = game_.arena.marks;
  switch (action.what) {
    case What::kOpenNextDoor:
      return OpenNextDoor(turn);
    case What::kNextMark: {
      const int mark = marks.empty() ? boss.cell : marks[game_.next_mark++ % marks.size()];
      const int cell = mark == boss.cell ? kNoCell : game_.EmptyNear(mark);
      if (cell != kNoCell) game_.Put(id, cell);
      return;
    }
    case What::kZephyrs:
      for (const int hero : Each{game_.Within(game_.Characters(), boss.cell, 1)}) {
        game_.Hurt(hero, action.n);
      }
      return;
    case What::kScoutsActAgain: {
      Troop& scouts = game_.troops[tables.scout];
      if (!In(game_.types, tables.scout) || scouts.card < 0) return;
      for (const int scout : Each{scouts.figures}) {
        if (game_.IsAlive(scout)) Perform({scout}, scouts.Drawn());
      }
      return;
    }
    case What::kMindControl:
      return ControlMind(id);
    case What::kLayEggs:
      for (int eggs = Amount(id, action); eggs > 0; --eggs) {
        game_.Add({.stats = &game_.egg, .cell = game_.Forefront(id, boss.cell)});
      }
      return;
    case What::kHatchEggs:
      for (const int egg : Each{game_.monsters}) {
        if (game_.figures[egg].type != kNoType) continue;
        game_.Remove(egg);
        game_.AddMonster(tables.hatchling, kNormal, game_.figures[egg].cell);
      }
      return;
    default:
      return;
  }
}

// He jumps to the nearest closed door of his room. Once there is none, he summons instead.
void MonsterTurns::OpenNextDoor(const Turn& turn) {
  const Figure& boss = game_.figures[turn.id];
  const auto& posts = game_.arena.posts;
  const auto post = std::find_if(posts.begin(), posts.end(),
                                 [&](const Arena::Post& own) { return own.type == boss.type; });
  int nearest = kNoCell;
  for (const Arena::Door& door : game_.arena.doors) {
    const bool his = post != posts.end() && Holds(door.rooms, post->room);
    if (!his || (game_.ground[door.cell] & kClosedDoor) == 0) continue;
    if (nearest == kNoCell ||
        game_.field.Range(boss.cell, door.cell) < game_.field.Range(boss.cell, nearest)) {
      nearest = door.cell;
    }
  }
  if (nearest != kNoCell) return game_.Enter(turn.id, nearest);
  for (const int type : TheBox().monsters[boss.type].summons) Summon(turn, {.summons = type});
}

// The nearest character makes a basic attack on the closest ally within 2 hexes.
void MonsterTurns::ControlMind(int id) {
  constexpr int kRange = 2;
  const auto nearest = [&](Crowd crowd, int to) {
    return Highest(crowd, [&](int other) {
      return -game_.field.Range(game_.figures[to].cell, game_.figures[other].cell);
    });
  };
  const int puppet = nearest(game_.Characters(), id);
  if (puppet == kNobody) return;
  const int victim =
      nearest(game_.Within(game_.AlliesOf(puppet), game_.figures[puppet].cell, kRange), puppet);
  const Action& attack = TheTables().basic_attack.actions[0];
  if (victim != kNobody) game_.Attack(puppet, victim, attack, attack.n, false);
}

// A heal goes to whoever in range has lost most, and other effects to the nearest enemy.
Crowd MonsterTurns::Patients(int id, const Action& action) const {
  const int cell = game_.figures[id].cell;
  if (action.who != Who::kTarget) return game_.Subjects(id, cell, action);
  if (action.op != Op::kHeal && action.op != Op::kApply) return 0;
  const bool heals = action.op == Op::kHeal;
  const Crowd side = heals ? game_.AlliesOf(id) | Only(id) : game_.Visible(game_.EnemiesOf(id));
  const Crowd near = game_.Within(side, cell, std::max(1, game_.RangeOf(id, action)));
  Crowd chosen = 0;
  for (int left = std::max(1, action.targets); left > 0 && chosen != near; --left) {
    chosen |= Only(Highest(near & ~chosen, [&](int other) {
      const Figure& figure = game_.figures[other];
      return heals ? std::pair(figure.stats->hp - figure.hp, 0)
                   : std::pair(-game_.field.Range(cell, figure.cell), -game_.Initiative(other));
    }));
  }
  return chosen;
}

int MonsterTurns::Amount(int id, const Action& action) const {
  if (action.amount == Action::kPrinted) return action.n;
  if (action.amount == Action::kCharacters) return game_.players;
  return game_.troops[game_.figures[id].type].breed->special_amount[game_.level];
}

}  // namespace mapwright::gloomhaven::combat
