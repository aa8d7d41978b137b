#include "stages/gloomhaven/combat/garrison.h"

#include <algorithm>
#include <cmath>

#include "stages/gloomhaven/combat/worth.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven::combat {
namespace {

// A monster's load is the effort of killing it times the harm that it does meanwhile. These were
// fitted to simulated games of generated scenarios.
constexpr double kBaseBulk = 3;
constexpr double kShieldBulk = 0.37;
constexpr double kBaseHarm = 1.7;
constexpr double kRangedHarm = 2.5;
constexpr double kRetaliateHarm = 0.55;
constexpr double kSummonHarm = 10;

constexpr double kNearEnough = 0.015;  // As a share of the load.
constexpr int kMaxSteps = 60;
constexpr int kLeastStepsFromStart = 3;

// How often a step of each kind is taken, so that the ranks keep the look of official scenarios.
constexpr double kRankShare = 0.4;  // Promotions and demotions, against adding and removing.
constexpr double kNewHex = 0.15;
constexpr double kBreaksOrder = 0.12;  // A larger party would meet a weaker figure.
constexpr double kRestoresOrder = 3;
constexpr double kEliteForFourOnly = 0.2;
constexpr double kLastOfTypeInRoom = 0.1;

class Garrison {
 public:
  Garrison(Scenario& scenario, const Board& board, const Scales& scales, int party, Random& random)
      : scenario_(scenario),
        monsters_(scenario.pieces.monsters),
        board_(board),
        setup_(board, scenario.pieces),
        scales_(scales),
        party_(party),
        random_(random),
        faults_(CountFaults()) {}

  // Takes one step that leaves less of `wanted`, a change of load; returns whether there was one.
  bool Step(double wanted) {
    std::vector<Change> changes;
    std::array<double, 2> totals = {};
    for (int index = 0; index < Count(monsters_); ++index) {
      const Monster& monster = monsters_[index];
      const int rank = monster.ranks[party_];
      for (const Change change :
           {Change{index, rank - 1}, {index, rank + 1}, {index, kNormal, true}}) {
        if (monster.Type().boss || change.rank < kAbsent || change.rank > kElite) continue;
        if (std::abs(wanted - LoadOf(change)) >= std::abs(wanted)) continue;
        changes.push_back(change);
        totals[ChangesRank(change)] += 1;
      }
    }
    std::vector<double> weights;
    for (const Change& change : changes) {
      const bool of_rank = ChangesRank(change);
      weights.push_back(Appeal(change) * (of_rank ? kRankShare : 1 - kRankShare) / totals[of_rank]);
    }
    while (std::any_of(weights.begin(), weights.end(), [](double weight) { return weight > 0; })) {
      const int chosen = random_.Roulette(weights);
      if (Try(changes[chosen])) return true;
      weights[chosen] = 0;
    }
    return false;
  }

 private:
  struct Change {
    int index = 0;
    int rank = kAbsent;
    bool copies = false;  // A new figure of that monster's type, in its room.
  };

  size_t CountFaults() const { return FindFaults(scenario_, setup_).size(); }

  Rank RankBefore(const Change& change) const {
    return change.copies ? kAbsent : monsters_[change.index].ranks[party_];
  }
  bool ChangesRank(const Change& change) const {
    return change.rank == kElite || RankBefore(change) == kElite;
  }
  double LoadOf(const Change& change) const {
    const int type = monsters_[change.index].type;
    return scales_.Load(type, Rank(change.rank), party_) -
           scales_.Load(type, RankBefore(change), party_);
  }

  double Appeal(const Change& change) const {
    const Monster& monster = monsters_[change.index];
    const Ranks before = change.copies ? Ranks{} : monster.ranks;
    Ranks after = before;
    after[party_] = Rank(change.rank);
    const bool was_in_order = std::is_sorted(before.begin(), before.end());
    const bool in_order = std::is_sorted(after.begin(), after.end());
    double appeal = in_order == was_in_order ? 1 : in_order ? kRestoresOrder : kBreaksOrder;
    if (change.copies) appeal *= kNewHex;
    if (after == Ranks{kAbsent, kAbsent, kElite}) appeal *= kEliteForFourOnly;
    if (change.rank != kAbsent) return appeal;
    int of_type = 0;
    int in_room = 0;
    int of_type_in_room = 0;
    for (const Monster& other : monsters_) {
      if (&other == &monster || other.ranks[party_] == kAbsent) continue;
      const bool near = setup_.RoomOf(other) == setup_.RoomOf(monster);
      of_type += other.type == monster.type ? 1 : 0;
      in_room += near ? 1 : 0;
      of_type_in_room += near && other.type == monster.type ? 1 : 0;
    }
    if (of_type == 0 || in_room == 0) return 0;
    return of_type_in_room == 0 ? appeal * kLastOfTypeInRoom : appeal;
  }

  // A free hex that is about as deep in the room as the model's, and best its mirror image.
  int PlaceBeside(const Monster& model) {
    const Board::Room& room = board_.rooms()[setup_.RoomOf(model)];
    int best = kOffBoard;
    double least = 0;
    for (const int cell : room.cells) {
      const Hex hex = board_.hex(cell);
      const bool taken = std::any_of(monsters_.begin(), monsters_.end(),
                                     [&](const Monster& other) { return other.hex == hex; });
      if (taken || board_.tile(cell) < 0 || setup_.roles[cell] != 0 ||
          setup_.steps[cell] == kUnreached ||
          setup_.steps[cell] < std::min(kLeastStepsFromStart, setup_.StepsTo(model.hex))) {
        continue;
      }
      const bool mirrors = !room.mirrors.empty() && room.mirrors[0](model.hex) == hex;
      const double cost =
          random_.Unit() + (mirrors ? 0
                                    : HexDistance(hex, model.hex) +
                                          std::abs(setup_.steps[cell] - setup_.StepsTo(model.hex)));
      if (best == kOffBoard || cost < least) std::tie(best, least) = std::pair(cell, cost);
    }
    return best;
  }

  bool Try(const Change& change) {
    const std::vector<Monster> before = monsters_;
    if (change.copies) {
      const int cell = PlaceBeside(before[change.index]);
      if (cell == kOffBoard) return false;
      monsters_.push_back({before[change.index].type, board_.hex(cell), board_.tile(cell)});
    }
    (change.copies ? monsters_.back() : monsters_[change.index]).ranks[party_] = Rank(change.rank);
    if (CountFaults() <= faults_) return true;
    monsters_ = before;
    return false;
  }

  Scenario& scenario_;
  std::vector<Monster>& monsters_;
  const Board& board_;
  const Setup setup_;
  const Scales& scales_;
  const int party_;
  Random& random_;
  const size_t faults_;
};

}  // namespace

Scales::Scales(const Arena& arena, int level) {
  for (int party = 0; party < kParties; ++party) {
    loads_[party].resize(TheTables().breeds.size());
    for (const Arena::Post& post : arena.posts) {
      for (const Rank rank : {kNormal, kElite}) {
        const Stats stats = StatsIn(arena, post.type, rank == kElite, level, Players(party));
        const Menace menace(TheTables().breeds[post.type], stats);
        const double bulk = (stats.hp + kBaseBulk) * (1 + kShieldBulk * stats.shield);
        const double harm = kBaseHarm + menace.at[2] + (stats.range > 0 ? kRangedHarm : 0) +
                            kRetaliateHarm * stats.retaliate + kSummonHarm * menace.summons;
        loads_[party][post.type][rank] = bulk * harm;
      }
    }
  }
}

double Scales::Load(const Scenario& scenario, int party) const {
  double load = 0;
  for (const Monster& monster : scenario.pieces.monsters)
    load += Load(monster.type, monster.ranks[party], party);
  return load;
}

bool Regarrison(Scenario& scenario, const Board& board, const Scales& scales, int party,
                double load, Random& random) {
  Garrison garrison(scenario, board, scales, party, random);
  int steps = 0;
  for (; steps < kMaxSteps; ++steps) {
    const double wanted = load - scales.Load(scenario, party);
    if (std::abs(wanted) < kNearEnough * load || !garrison.Step(wanted)) break;
  }
  return steps > 0;
}

}  // namespace mapwright::gloomhaven::combat
