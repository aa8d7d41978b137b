#include "stages/gloomhaven/combat/planner.h"

#include <algorithm>

namespace mapwright::gloomhaven::combat {
namespace {

constexpr float kNever = -1e6F;
constexpr int kFarthest = 6;      // The planner looks no more hexes ahead.
constexpr int kHopefulSteps = 4;  // Monsters this near may well come into reach.
constexpr int kRetreat = 5;       // Steps from the monsters that a character may fall back to.
constexpr int kThickOfIt = 3;
constexpr float kGoalCellWorth = 20;
constexpr float kNeedlessDoor = 30;
constexpr float kStirring = 0.01F;  // So that a character moves no farther than helps.
constexpr float kRushShare = 1.5F;  // Of `march`, for a goal that is in sight.
const Ability kIdle;

float Real(int value) { return static_cast<float>(value); }

}  // namespace

float Planner::PlaceWorth(int hero, Spot& spot, bool choosing) const {
  const int cell = spot.stance.cell;
  const int steps = outlook_.Steps(cell);
  float worth = -spot.stance.cost - kStirring * Real(spot.range);
  if (outlook_.fighting()) {
    worth -= tactics_.close_in * Real(std::max(0, steps - game_.heroes[hero].hand.worth->range));
    if (outlook_.next_door() != kNoCell)
      worth -= tactics_.drift * Real(game_.arena.Walk(cell, outlook_.next_door()));
    if (choosing && steps <= kHopefulSteps) spot.hope = tactics_.hope;
  } else {
    worth -= tactics_.march * Real(steps) * (game_.monsters != 0 ? kRushShare : 1);
  }
  if (choosing && game_.monsters == 0 && steps <= 2 &&
      outlook_.Steps(game_.figures[hero].cell) <= kHopefulSteps) {
    spot.hope = tactics_.follow_hope;
  }
  if (Holds(game_.goal_cells, cell)) worth += kGoalCellWorth;
  if (!game_.Reveals(cell)) return worth;
  if (!outlook_.IsReadyFor(cell, hero)) return worth - kNeedlessDoor;
  spot.hope = tactics_.door_hope;
  spot.spare = tactics_.door_spare;
  return worth + tactics_.door +
         (outlook_.fighting() ? tactics_.close_in * Real(std::min(steps, kFarthest)) : 0) -
         tactics_.door_risk * (appraisal_->Pain(hero) - tactics_.pain);
}

void Planner::Survey(int hero, int move, bool jump, bool choosing) {
  const Figure& figure = game_.figures[hero];
  appraisal_.emplace(game_, outlook_, tactics_, hero);
  move_ = figure.Has(kImmobilize) ? 0 : std::min(move, kFarthest);
  loss_cost_ = appraisal_->LossCost();
  const Mover mover = {figure.cell, move_, Gait::kWalk, kMonsterHere, true};
  routes_.From(game_.ground, mover, move_);
  const float trap = Real(2 + game_.level) * appraisal_->Pain(hero);
  // Hexes that only lead away are not worth a look.
  const int steps = outlook_.Steps(figure.cell);
  const int most_steps = game_.monsters == 0 ? steps : std::max(steps + 1, kRetreat);
  spots_.clear();
  worths_.clear();
  for (const int cell : game_.field.Around(figure.cell)) {
    const int range = game_.field.Range(figure.cell, cell);
    if (range > move_) break;
    const Ground ground = game_.ground[cell];
    if (outlook_.Steps(cell) > most_steps && (ground & kClosedDoor) == 0 &&
        !Holds(game_.goal_cells, cell))
      continue;
    const int cost = routes_.cost(cell);
    // A jump is trusted only in plain sight, where no closed door can be in its way.
    const bool leaps =
        jump && (ground & kShut) == 0 && game_.field.Shot(figure.cell, cell) != kBeyond;
    if ((cost == kNoWay && !leaps) || !mover.CanEndOn(cell, ground)) continue;
    Spot& spot = spots_.emplace_back(Spot{appraisal_->StanceOn(cell), range});
    const float worth = PlaceWorth(hero, spot, choosing);
    spot.movement[0] = spot.movement[1] = cost == kNoWay ? kBeyond : MovementOf(cost);
    spot.worth[0] = spot.worth[1] = worth - (cost == kNoWay ? 0 : trap * Real(TrapsOf(cost)));
    if (!leaps || range == 0) continue;
    spot.movement[1] = range + ((ground & kDifficult) != 0 ? 1 : 0);
    spot.worth[1] = worth - ((ground & kHarmful) != 0 ? trap : 0);
  }
}

// `hoped` is what the half would be worth if it found a target.
Planner::Row Planner::Rate(const Ability& half, float hoped) {
  Row row = {&half, Count(worths_), half.lost && !half.forever ? loss_cost_ : 0};
  worths_.resize(worths_.size() + spots_.size());
  float* const worths = &worths_[row.first];
  bool moved = half.move == 0;
  bool attacks = false;
  bool does_anything = false;
  for (const Action& action : half.actions) {
    moved |= action.op == Op::kMove;
    if (action.op == Op::kMove || action.op == Op::kOther || action.op == Op::kTrap) continue;
    attacks |= action.op == Op::kAttack;
    appraisal_->Prepare(action, move_, use_);
    const bool placed = use_.candidates != 0 || (action.who == Who::kSelf && game_.monsters != 0) ||
                        (action.op == Op::kLoot && !game_.goal_cells.empty());
    if (!placed && use_.fixed == 0) continue;
    does_anything = true;
    const float here = appraisal_->AimFrom(spots_[0].stance, use_).worth;
    worths[0] += here;
    for (int spot = 1; spot < Count(spots_); ++spot) {
      worths[spot] += moved && placed ? appraisal_->AimFrom(spots_[spot].stance, use_).worth : here;
    }
  }
  for (int spot = 0; attacks && !half.lost && spot < Count(spots_); ++spot) {
    worths[spot] = std::max(worths[spot], spots_[spot].hope * hoped);
    does_anything |= spots_[spot].hope > 0;
  }
  if (!does_anything) {
    worths_.resize(row.first);
    row.first = -1;
  }
  return row;
}

Planner::Line Planner::BestLine(const Row& top, const Row& bottom) const {
  const auto worth_on = [&](const Row& row, int spot) {
    return row.first < 0 ? 0 : worths_[row.first + spot];
  };
  const int move = top.half->move + bottom.half->move;
  const int gait = bottom.half->jump && top.half->move == 0 ? 1 : 0;
  // A half without a move may be played before the other sets off, but not in the middle of a move
  // that stopped at a door.
  const bool under_way = bottom.half->actions.empty() && bottom.half->move > 0;
  const bool top_stays = top.half->move == 0 && !under_way;
  const bool bottom_stays = bottom.half->move == 0;
  const float top_here = top_stays ? worth_on(top, 0) : kNever;
  const float bottom_here = bottom_stays ? worth_on(bottom, 0) : kNever;
  Line best = {kNever};
  for (int index = 0; index < Count(spots_) && spots_[index].range <= move; ++index) {
    const Spot& spot = spots_[index];
    if (spot.movement[gait] > move) continue;
    const float top_there = worth_on(top, index);
    const float bottom_there = worth_on(bottom, index);
    const float worth = spot.worth[gait] + spot.spare * Real(move - spot.movement[gait]) +
                        std::max(top_here, top_there) + std::max(bottom_here, bottom_there);
    if (worth <= best.worth) continue;
    best = {worth, index,
            top_stays ? top_here > top_there : bottom_stays && bottom_there > bottom_here};
    // Staying put, it strikes first, and may then move on if the blow tells.
    if (index == 0 && top_stays && !bottom_stays && top_here > 0) best.top_first = true;
  }
  best.worth -= top.cost + bottom.cost;
  return best;
}

TurnPlan Planner::PlanOf(Play top, Play bottom, Line line) const {
  return {line.top_first ? std::array{top, bottom} : std::array{bottom, top},
          spots_[line.spot].stance.cell, bottom.half->jump && top.half->move == 0};
}

TurnPlan Planner::BestPair(int hero, Crowd cards, bool choosing) {
  const Class& kind = *game_.heroes[hero].kind;
  const ClassWorth& worth = *game_.heroes[hero].hand.worth;
  const Tables& tables = TheTables();
  int top_move = 0;
  int bottom_move = tables.basic_move.move;
  bool jump = false;
  for (const int card : Each{cards}) {
    const Ability& bottom = kind.cards[card].bottom;
    top_move = std::max(top_move, kind.cards[card].top.move);
    if (bottom.lost && choosing) continue;
    bottom_move = std::max(bottom_move, bottom.move);
    jump |= bottom.jump;
  }
  // In the thick of a fight, a short look is enough to choose cards by.
  const bool close =
      choosing && outlook_.fighting() && outlook_.Steps(game_.figures[hero].cell) <= kThickOfIt;
  Survey(hero, close ? kThickOfIt : top_move + bottom_move, jump, choosing);

  // Halves that are no better than the basic action, or than one another, share a row.
  constexpr float kBasicAttack = 2;
  absl::InlinedVector<Row, kMaxHand + 1> tops = {Rate(tables.basic_attack, kBasicAttack)};
  absl::InlinedVector<Row, kMaxHand + 1> bottoms = {Rate(tables.basic_move, 0)};
  const auto row_of = [&](auto& rows, const Ability& half, float hoped) {
    const Row row = Rate(half, kBasicAttack + hoped);
    const float* const first = row.first < 0 ? nullptr : &worths_[row.first];
    const float most = first == nullptr ? 0 : *std::max_element(first, first + spots_.size());
    if (half.move <= rows[0].half->move && most <= row.cost) return 0;
    for (int other = 1; other < Count(rows) && row.first < 0; ++other) {
      const Ability& like = *rows[other].half;
      if (rows[other].first < 0 && like.move == half.move && like.jump == half.jump &&
          like.lost == half.lost) {
        return other;
      }
    }
    rows.push_back(row);
    return Count(rows) - 1;
  };
  std::array<int, kMaxHand> top_row = {};
  std::array<int, kMaxHand> bottom_row = {};
  std::array<float, kMaxHand> keep = {};
  for (const int card : Each{cards}) {
    top_row[card] = row_of(tops, kind.cards[card].top, worth.cards[card].top);
    bottom_row[card] = row_of(bottoms, kind.cards[card].bottom, worth.cards[card].bottom);
    keep[card] =
        tactics_.keep_top * worth.cards[card].top + tactics_.keep_bottom * worth.cards[card].bottom;
  }
  std::array<std::array<Line, kMaxHand + 1>, kMaxHand + 1> lines;
  for (int top = 0; top < Count(tops); ++top) {
    for (int bottom = 0; bottom < Count(bottoms); ++bottom) {
      lines[top][bottom] = BestLine(tops[top], bottoms[bottom]);
    }
  }

  const float haste = tactics_.haste * appraisal_->urgency() / 100;
  float best = kNever;
  std::array<int, 4> chosen = {};  // The two cards, and their rows.
  for (const int upper : Each{cards}) {
    for (const int lower : Each{cards & ~Only(upper)}) {
      const int initiative = std::min(kind.cards[upper].initiative, kind.cards[lower].initiative);
      const float spent = keep[upper] + keep[lower] + haste * Real(initiative);
      for (const int top : {top_row[upper], 0}) {
        for (const int bottom : {bottom_row[lower], 0}) {
          if (lines[top][bottom].worth - spent <= best) continue;
          best = lines[top][bottom].worth - spent;
          chosen = {upper, lower, top, bottom};
        }
      }
    }
  }
  const auto [upper, lower, top, bottom] = chosen;
  const Line line = lines[top][bottom];
  TurnPlan plan =
      PlanOf({upper, top == 0 ? &tables.basic_attack : &kind.cards[upper].top},
             {lower, bottom == 0 ? &tables.basic_move : &kind.cards[lower].bottom}, line);
  // With nothing to hit yet, it lets the monsters come, or the door be opened, first.
  const Stance& there = spots_[line.spot].stance;
  const int range = worth.range;
  plan.early = game_.Reveals(plan.to) ||
               (there.within[range] | spots_[0].stance.within[std::max(range, 2)]) != 0 ||
               (game_.monsters != 0 && !outlook_.fighting());
  return plan;
}

TurnPlan Planner::ChooseCards(int hero) {
  return BestPair(hero, game_.heroes[hero].hand.held, true);
}

TurnPlan Planner::PlanTurn(int hero) {
  return BestPair(hero, game_.heroes[hero].hand.chosen, false);
}

TurnPlan Planner::Finish(int hero, std::span<const Play> choices, int move, bool jump) {
  const Ability onwards = {.move = move, .jump = jump};
  const Play idle = {-1, &kIdle};
  if (choices.empty()) choices = {&idle, 1};
  int farthest = 0;
  bool jumps = jump;
  for (const Play& choice : choices) {
    farthest = std::max(farthest, choice.half->move);
    jumps |= choice.half->jump;
  }
  Survey(hero, move + farthest, jumps, false);
  TurnPlan plan;
  float best = kNever;
  for (const Play& choice : choices) {
    const Row row = Rate(*choice.half, 2);
    const Row rest = {&onwards, -1};
    // With no movement left over, the choice is the one that may move or jump.
    const Line line = move > 0 ? BestLine(row, rest) : BestLine(rest, row);
    if (line.worth <= best) continue;
    best = line.worth;
    const bool choice_first = move == 0 || line.top_first;
    plan = {choice_first ? std::array{choice, Play{}} : std::array{Play{}, choice},
            spots_[line.spot].stance.cell,
            move > 0 ? jump && choice.half->move == 0 : choice.half->jump};
  }
  return plan;
}

}  // namespace mapwright::gloomhaven::combat
