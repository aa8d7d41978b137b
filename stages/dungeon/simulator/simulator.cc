#include "stages/dungeon/simulator/simulator.h"

#include <algorithm>
#include <array>
#include <string>
#include <utility>
#include <vector>

#include "stages/dungeon/simulator/chooser.h"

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

Grounds GroundsOf(Quest quest) {
  Grounds grounds = {};
  for (int i = 0; i < kTileKinds; ++i) {
    if (quest.Avoids(static_cast<Tile>(i))) grounds[i] = Ground::kShut;
    if (quest.Seeks(static_cast<Tile>(i))) grounds[i] = Ground::kTarget;
  }
  return grounds;
}

// The field that a strategy follows from `cell`: the way to a key, if its targets are locked away.
template <typename Field>
Field& FieldFor(std::vector<Field>& fields, int strategy, int cell, const Haul& stock,
                const Haul& taken) {
  if (taken.keys == stock.keys) return fields[strategy];
  const Quest quest = kQuests[strategy];
  const int safe = quest.safe ? 1 : 0;
  const bool locked_away =
      quest.Remains(stock, taken) && fields[strategy - safe].From(cell) == kFar;
  return fields[locked_away ? kStrategies + safe : strategy];
}

}  // namespace

Simulator::Simulator(Board board)
    : board_(std::make_unique<Board>(std::move(board))), seen_(board_->pieces().size()) {
  const auto fill = [&](auto& fields) {
    const int count = board_->stock().keys > 0 ? Count(kQuests) : kStrategies;
    fields.reserve(count);
    for (int i = 0; i < count; ++i) fields.emplace_back(*board_, GroundsOf(kQuests[i]));
  };
  RingField::Suits(*board_) ? fill(small_fields_) : fill(large_fields_);
}

Outcome Simulator::Play(const Controller& controller, Random* dice, std::string* moves) {
  pieces_ = board_->pieces();
  first_phase_ = ++phase_;
  return large_fields_.empty() ? PlayOn(small_fields_, controller, dice, moves)
                               : PlayOn(large_fields_, controller, dice, moves);
}

template <typename Field>
Outcome Simulator::PlayOn(std::vector<Field>& fields, const Controller& controller, Random* dice,
                          std::string* moves) {
  for (Field& field : fields) field.Reset();
  Chooser chooser(controller);
  Outcome outcome;
  int cell = board_->entrance();
  seen_[cell] = phase_;
  const auto end = [&](Ending ending) {
    outcome.ending = ending;
    return outcome;
  };
  const auto field_for = [&](int strategy) -> Field& {
    return FieldFor(fields, strategy, cell, board_->stock(), outcome.haul);
  };
  for (int64_t work = 0; work <= kWorkLimit;) {
    const int strategy = chooser.Choose(outcome.hit_points, [&](int i) {
      const int distance = field_for(i).From(cell);
      return distance == kFar ? kOutOfReach : distance;
    });
    if (strategy == kOutOfReach) return end(Ending::kStuck);

    const int move = Downhill(field_for(strategy), cell, chooser.distance());
    cell += move < kMoveDown ? board_->steps()[move] : board_->Climb(cell);
    if (moves != nullptr) moves->push_back(kMoveLetters[move]);
    ++outcome.actions;
    if (!Visited(cell)) ++outcome.explored;
    if (seen_[cell] == phase_) return end(Ending::kDithered);
    if (pieces_[cell] != Tile::kFloor) ++phase_;
    seen_[cell] = phase_;

    if (pieces_[cell] == Tile::kFloor) continue;
    if (pieces_[cell] == Tile::kExit) return end(Ending::kExit);
    Meet(fields, cell, dice, outcome);
    if (outcome.hit_points == 0) return end(Ending::kDeath);
    work = outcome.actions;
    for (const Field& field : fields) work += field.work();
  }
  overworked_ = true;
  return outcome;
}

template <typename Field>
int Simulator::Downhill(const Field& field, int cell, int distance) const {
  // Of equally short ways, take one that does not start with a fight or waste a potion.
  int fallback = board_->Climb(cell) > 0 ? kMoveDown : kMoveUp;
  for (int side = 0; side < Count(kSides); ++side) {
    const int next = cell + board_->steps()[side];
    if (!field.IsNearer(next, distance)) continue;
    if (!Hurts(pieces_[next]) && pieces_[next] != Tile::kPotion) return side;
    fallback = side;
  }
  return fallback;
}

template <typename Field>
void Simulator::Meet(std::vector<Field>& fields, int cell, Random* dice, Outcome& outcome) {
  const Tile piece = pieces_[cell];
  outcome.haul.Add(piece);
  if (Hurts(piece)) {
    const Damage damage = DamageOf(piece);
    const int roll = dice == kWorstDice ? damage.most : dice->Between(damage.least, damage.most);
    const int lost = std::min(roll, outcome.hit_points);
    outcome.hit_points -= lost;
    outcome.damage += lost;
    outcome.fewest_hit_points = std::min(outcome.fewest_hit_points, outcome.hit_points);
    if (outcome.hit_points == 0) return;
  } else if (piece == Tile::kPotion) {
    outcome.hit_points = std::min(outcome.hit_points + kPotionHealth, kFullHealth);
  } else if (piece == Tile::kKey) {
    for (const int lock : board_->LocksOf(cell)) {
      if (pieces_[lock] == Tile::kDoor) Remove(fields, lock);
    }
  }
  Remove(fields, cell);
}

template <typename Field>
void Simulator::Remove(std::vector<Field>& fields, int cell) {
  const Tile piece = std::exchange(pieces_[cell], Tile::kFloor);
  for (int i = 0; i < Count(fields); ++i) {
    if (kQuests[i].Seeks(piece)) {
      fields[i].RemoveTarget(cell);
    } else if (kQuests[i].Avoids(piece)) {
      fields[i].Open(cell);
    }
  }
}

}  // namespace mapwright::dungeon
