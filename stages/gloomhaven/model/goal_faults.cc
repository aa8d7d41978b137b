// Whether a party that has only basic moves and attacks can win.
#include <algorithm>
#include <limits>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"

namespace mapwright::gloomhaven {
namespace {

class GoalCheck {
 public:
  GoalCheck(const Setup& setup, std::vector<Fault>& faults) : setup_(setup), faults_(faults) {
    for (const Roles roles : setup.roles) difficult_ += Has(roles, Role::kDifficult) ? 1 : 0;
  }

  void KillAll() {
    NeedMonster("monster", false);
    for (const Monster& monster : setup_.pieces.monsters) {
      if (monster.Appears()) NeedInReach(monster, monster.hex);
    }
  }

  void Boss() {
    NeedMonster("boss", true);
    for (const Monster& monster : setup_.pieces.monsters) {
      if (!monster.Type().boss || !monster.Appears()) continue;
      NeedInReach(monster, monster.hex);
      NeedBossRoom(monster.Type(), setup_.RoomOf(monster));
    }
  }

  void Loot() {
    if (CountInReach(&Overlay::IsGoalChest) == 0) Add("there is no goal chest to loot");
  }

  void Escape() {
    const int exits = CountInReach(&Overlay::IsExit);
    if (exits < Players(kFourPlayers)) {
      Add(Cat(exits, " hexes have the token ", kExitLabel, ", where four characters must escape"));
    }
  }

  // The doors open by themselves, so all rooms may be in play at once.
  void Survive(int rounds) {
    NeedMonster("monster", false);
    if (rounds < 1 || rounds > kStaminaRounds) {
      Add(Cat("the party must last ", rounds, " rounds, where 1 to ", kStaminaRounds,
              " can be done with the smallest hand"));
    }
    for (const std::string& shortage : StandeeShortages(setup_, kAllRooms)) {
      Add(Cat("with all doors open the map needs ", shortage));
    }
  }

 private:
  void Add(const std::string& detail) { faults_.push_back({"goal", detail}); }

  void NeedMonster(const char* what, bool boss) {
    const std::vector<Monster>& monsters = setup_.pieces.monsters;
    for (int party = 0; party < kParties; ++party) {
      if (std::none_of(monsters.begin(), monsters.end(), [&](const Monster& monster) {
            return monster.ranks[party] != kAbsent && (!boss || monster.Type().boss);
          })) {
        Add(Cat("there is no ", what, " for ", Players(party), " players"));
      }
    }
  }

  // The movement that it takes to enter each cell, where difficult terrain costs 2.
  const std::vector<int>& Movement() {
    if (movement_.empty()) {
      movement_ = CheapestRoutes(setup_.board.size(), setup_.starts, [&](int cell, auto visit) {
                    for (const int next : setup_.board.next(cell)) {
                      if (next == kOffBoard || Has(setup_.roles[next], Role::kObstacle)) continue;
                      visit(next, Has(setup_.roles[next], Role::kDifficult) ? 2 : 1);
                    }
                  }).cost;
    }
    return movement_;
  }

  template <typename Piece>
  void NeedInReach(const Piece& piece, Hex hex) {
    constexpr int kLimit = kStaminaRounds * kBasicMove;
    const int steps = setup_.StepsTo(hex);
    if (steps == kUnreached) {
      Add(Cat("the party cannot get to the ", Describe(setup_.board.layout(), piece)));
    } else if (steps + difficult_ > kLimit && Movement()[setup_.board.CellAt(hex)] > kLimit) {
      Add(Cat("the ", Describe(setup_.board.layout(), piece), " is farther than ", kStaminaRounds,
              " basic moves"));
    }
  }

  // The number of hexes with such an overlay. Each must be in reach.
  int CountInReach(bool (Overlay::*wanted)() const) {
    std::vector<Hex> hexes;
    for (const Overlay& overlay : setup_.pieces.overlays) {
      if (!(overlay.*wanted)() || overlay.hexes.empty()) continue;
      NeedInReach(overlay, overlay.hexes[0]);
      if (!Holds(hexes, overlay.hexes[0])) {
        hexes.push_back(overlay.hexes[0]);
      }
    }
    return Count(hexes);
  }

  void NeedBossRoom(const MonsterType& boss, int room) {
    const auto lacks = [&](const std::string& need) {
      faults_.push_back({"boss-room", Cat(boss.title, " in room ", RoomLabel(setup_.board, room),
                                          " needs ", need)});
    };
    int open = 0;
    int marks = 0;
    for (const int cell : setup_.board.rooms()[room].cells) {
      if (setup_.steps[cell] == kUnreached) continue;
      ++open;
      marks += Has(setup_.roles[cell], Role::kMarker) ? 1 : 0;
    }
    if (open < boss.open_hexes) lacks(Cat(boss.open_hexes, " open hexes, and has ", open));
    if (marks < boss.marks) lacks(Cat(boss.marks, " lettered hexes, and has ", marks));
    if (boss.opens_doors && !LeadsOn(setup_.board, setup_.steps, room)) {
      lacks("a further door to open");
    }
    const Standees used = CountStandees(setup_, room);
    for (const int summon : boss.summons) {
      const MonsterType& type = TheBox().monsters[summon];
      if (used.of_type[summon] + kSummonStandees > type.standees) {
        lacks(Cat(kSummonStandees, " spare standees of ", type.title));
      }
    }
  }

  const Setup& setup_;
  std::vector<Fault>& faults_;
  int difficult_ = 0;
  std::vector<int> movement_;
};

}  // namespace

bool LeadsOn(const Board& board, const std::vector<int>& steps, int room) {
  const auto nearest = [&](int of) {
    int least = std::numeric_limits<int>::max();
    for (const int cell : board.rooms()[of].cells) {
      if (steps[cell] != kUnreached) least = std::min(least, steps[cell]);
    }
    return least;
  };
  const std::vector<Overlay>& links = board.layout().links;
  return std::any_of(links.begin(), links.end(), [&](const Overlay& link) {
    const auto [from, to] = board.RoomsOf(link);
    return (from == room || to == room) && nearest(from + to - room) > nearest(room);
  });
}

void CheckGoal(const Setup& setup, const Goal& goal, std::vector<Fault>& faults) {
  GoalCheck check(setup, faults);
  switch (goal.kind) {
    case Goal::kUnstated:
      break;
    case Goal::kKillAll:
      check.KillAll();
      break;
    case Goal::kBoss:
      check.Boss();
      break;
    case Goal::kLoot:
      check.Loot();
      break;
    case Goal::kEscape:
      check.Escape();
      break;
    case Goal::kSurvive:
      check.Survive(goal.rounds);
      break;
  }
}

}  // namespace mapwright::gloomhaven
