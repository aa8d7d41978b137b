#include "stages/gloomhaven/combat/outlook.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {
namespace {

// Ways through these are last resorts, but they still show on which side to stand.
constexpr int kObstacleDetour = 12;
constexpr int kDoorDetour = 12;
// A monster that is farther from every character is not worth going back for, if it need not die.
constexpr int kWorthFighting = 5;
constexpr int kUsualMove = 3;
// Turns beyond the bare walk that a run for the exit needs, for doors and for blows on the way.
constexpr int kTurnsInHand = 7;
// Hit points that a point of shield is as good as, as a share of the monster's own.
constexpr float kShieldShare = 0.35F;

}  // namespace

void Outlook::Update() {
  if (game_.Characters() == 0) return;
  monster_hp_ = 0;
  for (const int id : Each{game_.monsters}) monster_hp_ += game_.figures[id].hp;
  EstimateTurns();
  if (std::exchange(changes_, game_.changes) == game_.changes) return;
  FindHeading();
  if (!fighting_ || heading_ != spread_from_ || game_.revealed != spread_rooms_ || game_.round == 1)
    Spread();
}

void Outlook::EstimateTurns() {
  const auto bulk = [](int hp, const Stats& stats) {
    return static_cast<float>(hp) + kShieldShare * static_cast<float>(stats.shield * (hp + 4));
  };
  float left = 0;
  for (const int id : Each{game_.monsters})
    left += bulk(game_.figures[id].hp, *game_.figures[id].stats);
  Crowd rooms = 0;
  for (const Arena::Post& post : game_.arena.posts) {
    const Rank rank = post.ranks[game_.players - 2];
    if (rank == kAbsent || In(game_.revealed, post.room)) continue;
    const Stats& stats = game_.troops[post.type].stats[rank == kElite];
    left += bulk(stats.hp, stats);
    rooms |= Only(post.room);
  }
  turns_needed_ =
      left / (tactics_.pace * static_cast<float>(std::max(1, Size(game_.Characters())))) +
      tactics_.room_turns * static_cast<float>(Size(rooms) + (game_.goal_cells.empty() ? 0 : 2));
  const Arena& arena = game_.arena;
  const int last = arena.goal == Goal::kSurvive ? arena.rounds : arena.rules.round_limit;
  if (last > 0) turns_needed_ = std::min(turns_needed_, static_cast<float>(last + 1 - game_.round));
}

void Outlook::FindHeading() {
  const Arena& arena = game_.arena;
  const auto way_to = [&](int cell, bool of_all) {
    int way = of_all ? 0 : kBeyond;
    for (const int hero : Each{game_.Characters()}) {
      const int own = game_.field.Range(cell, game_.figures[hero].cell);
      way = of_all ? way + own : std::min(way, own);
    }
    return way;
  };
  const bool all_must_die = arena.goal == Goal::kKillAll || arena.goal == Goal::kSurvive;
  const bool goal_in_sight =
      !game_.goal_cells.empty() &&
      std::none_of(game_.goal_cells.begin(), game_.goal_cells.end(),
                   [&](int cell) { return (game_.ground[cell] & kHidden) != 0; });
  // With few cards left, the party runs for a goal that it need not fight for.
  bool hurried = false;
  for (const int hero : Each{game_.goal_cells.empty() ? 0 : game_.Characters()}) {
    const Hand& hand = game_.heroes[hero].hand;
    const int turns = TurnsLeft(Size(hand.held | hand.chosen), Size(hand.discarded));
    const int way = game_.field.Range(game_.figures[hero].cell, game_.goal_cells[0]);
    hurried |=
        arena.rules.nobody_falls && !hand.CanRecover() && turns <= way / kUsualMove + kTurnsInHand;
  }
  heading_.clear();
  for (const int id : Each{goal_in_sight || hurried ? 0 : game_.monsters}) {
    const Figure& monster = game_.figures[id];
    const bool boss = monster.type != kNoType && game_.troops[monster.type].breed->boss;
    if (all_must_die || boss || way_to(monster.cell, false) <= kWorthFighting) {
      heading_.push_back(monster.cell);
    }
  }
  fighting_ = !heading_.empty();
  next_door_ = kNoCell;
  if (arena.goal == Goal::kSurvive) return;
  for (const Arena::Door& door : arena.doors) {
    if (In(game_.revealed, door.rooms[0]) == In(game_.revealed, door.rooms[1])) continue;
    if (next_door_ == kNoCell || way_to(door.cell, true) < way_to(next_door_, true))
      next_door_ = door.cell;
  }
  if (fighting_) return;
  if (goal_in_sight) {
    heading_ = game_.goal_cells;
    return;
  }
  // All make for the same thing, so that the party stays together.
  const auto consider = [&](int cell) {
    if (heading_.empty() || way_to(cell, true) < way_to(heading_[0], true))
      heading_.assign(1, cell);
  };
  for (const int cell : game_.goal_cells) consider(cell);
  for (const Arena::Post& post : arena.posts) {
    if (In(game_.revealed, post.room) || post.ranks[game_.players - 2] == kAbsent) continue;
    const bool boss = game_.troops[post.type].breed->boss;
    if (arena.goal == Goal::kKillAll || (arena.goal == Goal::kBoss && boss)) consider(post.cell);
  }
}

void Outlook::Spread() {
  spread_from_ = heading_;
  spread_rooms_ = game_.revealed;
  steps_.assign(game_.field.size(), heading_.empty() ? 0 : kBeyond);
  queue_ = heading_;
  for (const int cell : heading_) steps_[cell] = 0;
  const Ground closed = fighting_ ? kHidden : 0;
  for (size_t head = 0; head < queue_.size(); ++head) {
    const int cell = queue_[head];
    const Ground ground = steps_[cell] == 0 ? 0 : game_.ground[cell];
    const int steps = steps_[cell] + Effort(ground) +
                      ((ground & kObstacle) != 0 ? kObstacleDetour : 0) +
                      ((ground & kClosedDoor) != 0 && game_.Reveals(cell) ? kDoorDetour : 0);
    for (const int next : game_.field.next(cell)) {
      if (next == kNoCell || steps >= steps_[next] || (game_.ground[next] & closed) != 0) continue;
      steps_[next] = steps;
      queue_.push_back(next);
    }
  }
  // The detours have chosen the door. From the party's side it is one step like any other.
  if (fighting_ || heading_.size() != 1 || (game_.ground[heading_[0]] & kHidden) == 0) return;
  int cell = game_.figures[First(game_.Characters())].cell;
  while (steps_[cell] > 0 && steps_[cell] < kBeyond && !game_.Reveals(cell)) {
    int best = cell;
    for (const int next : game_.field.next(cell)) {
      if (next != kNoCell && steps_[next] < steps_[best]) best = next;
    }
    cell = best;
  }
  const int door = steps_[cell];
  for (int& steps : steps_) steps = steps > door ? std::max(1, steps - door - kDoorDetour) : 0;
}

bool Outlook::IsReadyFor(int door, int hero) const {
  const Goal::Kind goal = game_.arena.goal;
  const bool mopping_up =
      goal == Goal::kKillAll && static_cast<float>(monster_hp_) <= tactics_.mop_up;
  if (fighting_ ? !mopping_up : goal == Goal::kSurvive || Steps(door) > 0) return false;

  for (const int other : Each{game_.Characters() & ~Only(hero)}) {
    const Figure& figure = game_.figures[other];
    const bool resting = game_.heroes[other].resting;
    const int steps =
        game_.field.Range(door, figure.cell) - (figure.acted || resting ? 0 : kUsualMove);
    if ((resting && !figure.acted) || static_cast<float>(steps) > tactics_.gather) return false;
  }
  return true;
}

bool Outlook::MayLeave(int hero) const {
  constexpr int kOneDash = 7;
  constexpr int kLastTurns = 3;
  const Hand& hand = game_.heroes[hero].hand;
  if (TurnsLeft(Size(hand.held), Size(hand.discarded)) <= kLastTurns) return true;
  for (const int other : Each{game_.monsters == 0 ? 0 : game_.Characters()}) {
    if (Steps(game_.figures[other].cell) > kOneDash) return false;
  }
  return true;
}

}  // namespace mapwright::gloomhaven::combat
