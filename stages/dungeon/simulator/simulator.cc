#include "stages/dungeon/simulator/simulator.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

namespace mapwright::dungeon {
namespace {

// What a distance field leads to.
struct Quest {
  Tile target;
  bool safe;

  bool Seeks(Tile piece) const {
    return piece == target || (target == Tile::kMonster && IsMonster(piece));
  }
  bool Avoids(Tile piece) const {
    return piece == Tile::kWall || piece == Tile::kDoor || (safe && Hurts(piece)) ||
           (piece == Tile::kExit && target != Tile::kExit);
  }
  bool Remains(const Haul& stock, const Haul& taken) const {
    if (target == Tile::kMonster) return taken.monsters < stock.monsters;
    if (target == Tile::kTreasure) return taken.treasures < stock.treasures;
    return target != Tile::kPotion || taken.potions < stock.potions;
  }
};

// The seven strategies, then the ways to a key. A safe quest comes right after its bold twin.
constexpr std::array<Quest, kStrategies + 2> kQuests = {{{Tile::kMonster, false},
                                                         {Tile::kTreasure, false},
                                                         {Tile::kTreasure, true},
                                                         {Tile::kPotion, false},
                                                         {Tile::kPotion, true},
                                                         {Tile::kExit, false},
                                                         {Tile::kExit, true},
                                                         {Tile::kKey, false},
                                                         {Tile::kKey, true}}};

DistanceField FreshField(const Board& board, Quest quest, DistanceField::Scratch& scratch) {
  std::array<int, kTileKinds> by_piece = {};
  for (int i = 0; i < Count(by_piece); ++i) {
    const auto piece = static_cast<Tile>(i);
    if (quest.Seeks(piece)) continue;
    by_piece[i] = quest.Avoids(piece) ? DistanceField::kShut : DistanceField::kFar;
  }
  std::vector<int> cells(board.pieces().size());
  std::transform(board.pieces().begin(), board.pieces().end(), cells.begin(),
                 [&](Tile piece) { return by_piece[static_cast<int>(piece)]; });
  return {std::move(cells), board.steps(), scratch};
}

}  // namespace

Simulator::Simulator(Board board) : board_(std::move(board)), seen_(board_.pieces().size()) {
  const int fields = board_.stock().keys > 0 ? Count(kQuests) : kStrategies;
  fresh_fields_.reserve(fields);
  for (int i = 0; i < fields; ++i) {
    fresh_fields_.push_back(FreshField(board_, kQuests[i], scratch_));
  }
}

Outcome Simulator::Play(const Controller& controller, Random* dice, std::string* moves) {
  pieces_ = board_.pieces();
  fields_ = fresh_fields_;
  scratch_.work = 0;
  first_phase_ = ++phase_;

  Outcome outcome;
  int cell = board_.entrance();
  seen_[cell] = phase_;
  const auto end = [&](Ending ending) {
    outcome.ending = ending;
    return outcome;
  };
  while (scratch_.work <= kWorkLimit) {
    Distances distances;
    for (int i = 0; i < kStrategies; ++i) {
      const int distance = FieldFor(i, cell, outcome.haul)[cell];
      distances[i] = distance == DistanceField::kFar ? kOutOfReach : distance;
    }
    const int strategy = controller.Choose(outcome.hit_points, distances);
    if (strategy == kOutOfReach) return end(Ending::kStuck);

    const int side = Downhill(FieldFor(strategy, cell, outcome.haul), cell);
    cell += board_.steps()[side];
    if (moves != nullptr) moves->push_back(kMoveLetters[side]);
    ++outcome.actions;
    ++scratch_.work;
    if (!Visited(cell)) ++outcome.explored;
    if (seen_[cell] == phase_) return end(Ending::kDithered);
    if (pieces_[cell] != Tile::kFloor) ++phase_;
    seen_[cell] = phase_;

    if (pieces_[cell] == Tile::kExit) return end(Ending::kExit);
    if (pieces_[cell] != Tile::kFloor) Meet(cell, dice, outcome);
    if (outcome.hit_points == 0) return end(Ending::kDeath);
  }
  overworked_ = true;
  return outcome;
}

const DistanceField& Simulator::FieldFor(int strategy, int cell, const Haul& taken) const {
  if (taken.keys == board_.stock().keys) return fields_[strategy];
  const Quest quest = kQuests[strategy];
  const int safe = quest.safe ? 1 : 0;
  const bool locked_away =
      fields_[strategy - safe][cell] == DistanceField::kFar && quest.Remains(board_.stock(), taken);
  return fields_[locked_away ? kStrategies + safe : strategy];
}

int Simulator::Downhill(const DistanceField& field, int cell) const {
  // Of equally short ways, take one that does not start with a fight or waste a potion.
  int fallback = 0;
  for (int side = 0; side < 4; ++side) {
    const int next = cell + board_.steps()[side];
    if (field[next] != field[cell] - 1) continue;
    if (!Hurts(pieces_[next]) && pieces_[next] != Tile::kPotion) return side;
    fallback = side;
  }
  return fallback;
}

void Simulator::Meet(int cell, Random* dice, Outcome& outcome) {
  const Tile piece = pieces_[cell];
  outcome.haul.Add(piece);
  if (Hurts(piece)) {
    const Damage damage = DamageOf(piece);
    const int roll = dice == kWorstDice ? damage.most : dice->Between(damage.least, damage.most);
    const int lost = std::min(roll, outcome.hit_points);
    outcome.hit_points -= lost;
    outcome.damage += lost;
    if (outcome.hit_points == 0) return;
  } else if (piece == Tile::kPotion) {
    outcome.hit_points = std::min(outcome.hit_points + kPotionHealth, kFullHealth);
  } else if (piece == Tile::kKey) {
    for (const int lock : board_.LocksOf(cell)) {
      if (pieces_[lock] == Tile::kDoor) Remove(lock);
    }
  }
  Remove(cell);
}

void Simulator::Remove(int cell) {
  const Tile piece = std::exchange(pieces_[cell], Tile::kFloor);
  for (int i = 0; i < Count(fields_); ++i) {
    if (kQuests[i].Seeks(piece)) {
      fields_[i].RemoveTarget(cell, scratch_);
    } else if (kQuests[i].Avoids(piece)) {
      fields_[i].Open(cell, scratch_);
    }
  }
}

}  // namespace mapwright::dungeon
