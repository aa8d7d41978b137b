// Whether a party that has only basic moves and attacks can win.
#include <algorithm>
#include <limits>

#include "stages/core/status.h"
#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/route.h"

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
    std::vector<int> farthest(setup_.board.rooms().size(), kOffBoard);
    for (const Monster& monster : setup_.pieces.monsters) {
      const int steps = setup_.StepsTo(monster.hex);
      int& cell = farthest[setup_.RoomOf(monster)];
      if (monster.Appears() && steps > (cell == kOffBoard ? 0 : setup_.steps[cell])) {
        cell = setup_.board.CellAt(monster.hex);
      }
    }
    NeedRoute(farthest, "the monsters of every room");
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
    std::vector<int> chests;
    for (const Overlay& overlay : setup_.pieces.overlays) {
      if (overlay.IsGoalChest() && !overlay.hexes.empty()) {
        chests.push_back(setup_.board.CellAt(overlay.hexes[0]));
      }
    }
    NeedRoute(chests, "every goal chest");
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
    for (const Fault& lack : Shortages(setup_, kAllRooms)) {
      faults_.push_back({lack.kind == "standees" ? "goal" : lack.kind,
                         Cat("with all doors open the map needs ", lack.detail)});
    }
  }

 private:
  void Add(const std::string& detail) { faults_.push_back({"goal", detail}); }

  void NeedRoute(const std::vector<int>& targets, const char* what) {
    if (const std::optional<int> movement = RouteBeyond(setup_, targets, kLongestRoute)) {
      faults_.push_back(
          {"route", Cat("the route to ", what, " takes at least ", *movement, " movement, and ",
                        kStaminaRounds, " rounds give about ", kLongestRoute)});
    }
  }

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
    if (movement_.empty()) movement_ = MovementFrom(setup_, setup_.starts);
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

  bool IsAlwaysIn(int room, int type) const {
    std::array<bool, kParties> met = {};
    for (const Monster& monster : setup_.pieces.monsters) {
      if (monster.type != type || setup_.RoomOf(monster) != room) continue;
      for (int party = 0; party < kParties; ++party) met[party] |= monster.ranks[party] != kAbsent;
    }
    return !Holds(met, false);
  }

  // The rooms that a boss opens are in play together with its own.
  template <typename Lacks>
  void NeedStandsBehindDoors(int room, Lacks lacks) const {
    const std::vector<int> order = RoomsInOrder(setup_);
    RoomSet open = RoomBit(room);
    for (const Overlay& link : setup_.board.layout().links) {
      const auto [from, to] = setup_.board.RoomsOf(link);
      const int other = from + to - room;
      if ((from == room || to == room) && PlaceOf(order, other) > PlaceOf(order, room)) {
        open |= RoomBit(other);
      }
    }
    for (const Fault& lack : Shortages(setup_, open)) {
      if (lack.kind != "standees") lacks(Cat("with the rooms that he opens ", lack.detail));
    }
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
    if (boss.commands != kNoType && !IsAlwaysIn(room, boss.commands)) {
      lacks(Cat("a ", TheBox().monsters[boss.commands].title, " to command at every party size"));
    }
    if (boss.opens_doors) NeedStandsBehindDoors(room, lacks);
    const Standees used = CountStandees(setup_, RoomBit(room));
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
