#include "stages/gloomhaven/combat/simulator.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {

Simulator::Simulator(const Arena& arena, int level, const Tactics& tactics)
    : game_(arena, level), party_(game_, tactics), monster_turns_(game_) {}

void Simulator::BeginRound() {
  ++game_.round;
  for (const Effect& infusion : game_.arena.rules.infusions) {
    const int since = game_.round - infusion.round;
    if (since == 0 || (since > 0 && infusion.period > 0 && since % infusion.period == 0)) {
      game_.strong |= Bit(infusion.element);
    }
  }
  game_.waning &= ~game_.strong;
  for (const int id : Each{game_.party | game_.monsters}) {
    Figure& figure = game_.figures[id];
    figure.acted = figure.type == kNoType && figure.owner == kNobody;
  }
  party_.ChooseCards();
}

bool Simulator::NextTurn() {
  Crowd waiting = 0;
  for (const int id : Each{game_.party | game_.monsters}) {
    const Figure& figure = game_.figures[id];
    if (figure.acted) continue;
    waiting |= Only(id);
    if (figure.type != kNoType && game_.troops[figure.type].card < 0) {
      game_.DrawCard(game_.troops[figure.type]);
    }
  }
  // Characters win ties. A type acts together, its elites first.
  const int id = Highest(waiting, [&](int other) {
    const Figure& figure = game_.figures[other];
    return -((game_.Initiative(other) * (kMaxMonsterTypes + 1) + figure.type + 1) * 2 +
             (figure.elite ? 0 : 1));
  });
  if (id == kNobody) return false;
  game_.IsHero(id) ? party_.TakeTurn(id) : monster_turns_.Take(id);
  return true;
}

void Simulator::EndRound() {
  const Arena& arena = game_.arena;
  game_.waning = std::exchange(game_.strong, 0);
  game_.monster_modifiers.EndRound();
  for (Hero& hero : game_.heroes) hero.modifiers.EndRound();
  for (const int type : Each{game_.types}) game_.troops[type].card = -1;
  for (const int id : Each{game_.party | game_.monsters}) {
    game_.figures[id].round = {};
    game_.figures[id].just_revealed = false;
  }
  for (const Arena::Door& door : arena.doors) {
    if (door.opens_after == game_.round) game_.Open(door);
  }
  for (const Effect& spawn : arena.rules.spawns) {
    if (spawn.round != game_.round) continue;
    game_.AddMonster(spawn.monster, spawn.ranks[game_.players - 2],
                     game_.EmptyNear(arena.starts.back()));
  }
}

bool Simulator::IsWon() const {
  switch (game_.arena.goal) {
    case Goal::kBoss:
      for (const int type : Each{game_.types}) {
        if (game_.troops[type].breed->boss && game_.troops[type].figures != 0) return false;
      }
      return game_.hidden_bosses == 0;
    case Goal::kLoot:
      return game_.goal_cells.empty();
    case Goal::kEscape:
      return game_.Characters() == 0 && !IsLost();
    default:
      return game_.monsters == 0 && game_.hidden_posts == 0;
  }
}

bool Simulator::IsLost() const {
  if (!game_.arena.rules.nobody_falls) return game_.Characters() == 0;
  return std::any_of(game_.heroes.begin(), game_.heroes.begin() + game_.players,
                     [](const Hero& hero) { return hero.fate > Hero::kEscaped; });
}

Result Simulator::Play(std::span<const int> classes, Random& random, Trails* trails) {
  const Arena& arena = game_.arena;
  game_.trails = trails;
  game_.Start(classes, random);
  Result result;
  const auto over = [&] {
    if (const Crowd standing = game_.Characters(); standing != 0) {
      const int room = arena.room_of[game_.figures[First(standing)].cell];
      if (room >= 0) result.room = room;
    }
    result.won = IsWon();
    return result.won || IsLost();
  };
  while (!over()) {
    BeginRound();
    while (!over() && NextTurn()) continue;
    if (over()) break;
    result.won = arena.goal == Goal::kSurvive && game_.round >= arena.rounds;
    result.out_of_time = !result.won && game_.round == arena.rules.round_limit;
    if (result.won || result.out_of_time) break;
    EndRound();
  }
  result.rounds = game_.round;
  for (int hero = 0; hero < game_.players; ++hero) {
    const Hero::Fate fate = game_.heroes[hero].fate;
    if (fate <= Hero::kEscaped) continue;
    result.falls.push_back({game_.figures[hero].cell, fate == Hero::kOutOfCards});
  }
  return result;
}

}  // namespace mapwright::gloomhaven::combat
