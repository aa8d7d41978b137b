// Chooses, stands and ranks the monsters of a genome.
#include <algorithm>
#include <cmath>

#include "stages/geometry/grid.h"
#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/furnish.h"

namespace mapwright::gloomhaven {
namespace {

constexpr double kEliteChance = 0.2;
// Monsters for each free hex: above the first a room turns to elites, and the second is its limit.
constexpr double kComfortable = 0.25;
constexpr double kCrowded = 0.55;

class Garrison {
 public:
  Garrison(const Genome& genome, const Brief& brief, const Setup& setup)
      : gene_(genome.monsters),
        brief_(brief),
        site_(*genome.map),
        setup_(setup),
        random_(gene_.seed),
        rooms_(site_.rooms.size()),
        taken_(site_.board.size()),
        neighbours_(site_.board.size()) {
    for (int index = 0; index < Count(rooms_); ++index) {
      rooms_[index].free.reserve(site_.rooms[index].cells.size());
      for (const int cell : site_.rooms[index].cells) {
        if (setup.roles[cell] == 0 && setup.steps[cell] >= 2) rooms_[index].free.push_back(cell);
        if (Has(setup.roles[cell], Role::kChest)) rooms_[index].chests.push_back(cell);
      }
    }
  }

  std::vector<Monster> Stand() && {
    Recruit();
    for (int room = 0; room < Count(rooms_); ++room) Deploy(room);
    for (int party = kFourPlayers - 1; party >= 0; --party) Thin(party);
    std::vector<Monster> monsters;
    monsters.reserve(32);
    for (const Room& room : rooms_) {
      for (const Figure& figure : room.figures) monsters.push_back(figure.monster);
    }
    return monsters;
  }

 private:
  struct Figure {
    Monster monster;
    bool essential = false;  // A boss or a guard, which every party meets.
  };
  struct Room {
    std::vector<int> free;
    std::vector<int> chests;
    absl::InlinedVector<int, 5> types;
    absl::InlinedVector<Figure, 12> figures;
    double difficulty = 0;
  };

  const MonsterType& Type(int type) const { return box_.monsters[type]; }

  void Add(Room& room, int type) {
    room.figures.push_back({{type, {}, 0, {kNormal, kNormal, kNormal}}, Type(type).boss});
    room.difficulty += Rating(room.figures.back().monster, kFourPlayers);
    ++used_[type];
    ++used_in_all_;
  }

  // The least used types, with a melee one and a ranged one if possible.
  void ChooseTypes(Room& room, double budget) {
    int count = budget < 4 ? 1 : budget < 13 ? 2 : 3;
    count = std::max(count, (Count(gene_.types) + Count(rooms_) - 1) / Count(rooms_));
    while (Count(room.types) < std::min(count, Count(gene_.types))) {
      room.types.push_back(Best(gene_.types, [&](int type) {
        if (Holds(room.types, type)) return kNever;
        const bool varies = !room.types.empty() && Type(type).ranged != Type(room.types[0]).ranged;
        return (used_[type] == 0 ? 3 : -0.1 * used_[type]) + (varies ? 1.5 : 0) + random_.Unit();
      }));
    }
  }

  static int CountOf(const Room& room, int type) {
    return static_cast<int>(
        std::count_if(room.figures.begin(), room.figures.end(),
                      [&](const Figure& figure) { return figure.monster.type == type; }));
  }

  bool HasStandee(const Room& room, int type) const {
    const bool all_at_once = brief_.goal == Goal::kSurvive;
    int needed = 1 + (all_at_once ? used_[type] : CountOf(room, type));
    if (brief_.boss != kAny && &room == &rooms_[site_.goal_room] &&
        Holds(Type(brief_.boss).summons, type)) {
      needed += kSummonStandees;
    }
    return needed <= Type(type).standees &&
           (all_at_once ? used_in_all_ : Count(room.figures)) < kStands;
  }

  // Adds a monster or promotes one, at a cost of at most `budget`. Returns whether it could.
  bool Reinforce(Room& room, double budget) {
    int recruit = kAny;
    if (Count(room.figures) + 1 <= std::ceil(kCrowded * Count(room.free))) {
      double fewest = 0;
      for (const int type : room.types) {
        if (Type(type).rating > budget || !HasStandee(room, type)) continue;
        const double count = CountOf(room, type) * (Type(type).ranged ? 1.3 : 1) + random_.Unit();
        if (recruit == kAny || count < fewest) std::tie(recruit, fewest) = std::pair(type, count);
      }
    }
    Monster* veteran = nullptr;
    int seen = 0;
    for (Figure& figure : room.figures) {
      const MonsterType& type = Type(figure.monster.type);
      if (figure.monster.ranks[kFourPlayers] == kNormal && !type.boss && type.rating <= budget &&
          random_.Below(++seen) == 0) {
        veteran = &figure.monster;
      }
    }
    const bool full = Count(room.figures) >= kComfortable * Count(room.free);
    if (veteran != nullptr && (recruit == kAny || random_.Chance(full ? 0.8 : kEliteChance))) {
      veteran->ranks.fill(kElite);
      room.difficulty += Type(veteran->type).rating;
    } else if (recruit != kAny) {
      Add(room, recruit);
    }
    return veteran != nullptr || recruit != kAny;
  }

  // The room that is furthest below its share is reinforced next.
  void Recruit() {
    if (brief_.boss != kAny) {
      for (int i = 0; i < Type(brief_.boss).standees; ++i)
        Add(rooms_[site_.goal_room], brief_.boss);
    }
    std::vector<int> open;
    std::vector<double> targets;
    double left = gene_.difficulty - rooms_[site_.goal_room].difficulty;
    for (int index = 0; index < Count(rooms_); ++index) {
      Room& room = rooms_[index];
      targets.push_back(site_.rooms[index].share * gene_.difficulty);
      if (room.difficulty > 0) targets[index] = std::max(targets[index], 1.4 * room.difficulty);
      ChooseTypes(room, targets[index] - room.difficulty);
      for (const int type : room.types) {
        if (Type(type).rating > left || 2 * Count(room.figures) >= Count(room.free) ||
            !HasStandee(room, type)) {
          continue;
        }
        Add(room, type);
        left -= Type(type).rating;
      }
      open.push_back(index);
    }
    while (left > 0 && !open.empty()) {
      const int index = Best(open, [&](int at) { return -rooms_[at].difficulty / targets[at]; });
      Room& room = rooms_[index];
      const double before = room.difficulty;
      if (Reinforce(room, left)) {
        left -= room.difficulty - before;
      } else if (room.types.size() < gene_.types.size() && left >= 2) {
        room.types.assign(gene_.types.begin(), gene_.types.end());
      } else {
        std::erase(open, index);
      }
    }
  }

  bool IsFree(int cell) const {
    return cell != kOffBoard && !taken_[cell] && setup_.roles[cell] == 0 && setup_.steps[cell] >= 2;
  }

  void Put(Figure& figure, int cell) {
    figure.monster.hex = site_.board.hex(cell);
    figure.monster.tile = site_.board.tile(cell);
    taken_[cell] = true;
    for (const int next : site_.board.next(cell)) {
      if (next != kOffBoard) ++neighbours_[next];
    }
  }

  // How well a cell suits a monster. `front` is the most steps to any melee monster of the room.
  double PostScore(int cell, const MonsterType& type, bool in_pair, int front, bool at_start) {
    const Site::Cell& facts = site_.cells[cell];
    const int steps = setup_.steps[cell];
    const double depth = type.ranged ? 0.85 : type.boss ? 0.7 : at_start ? 0.55 : 0.35;
    double score = random_.Unit() - 4 * std::abs(facts.depth - depth);
    if (steps < 3) score -= 3;
    score -= 0.45 * neighbours_[cell];
    if (facts.by_door && !at_start) score -= 0.7;
    if (type.ranged && steps <= front) score -= 1.5 * (1 + front - steps);
    if (in_pair ? facts.twins[0] != cell && IsFree(facts.twins[0]) : facts.twins[0] == cell) {
      score += 1.2;
    }
    return type.boss ? score + 0.3 * facts.sides : score;
  }

  // Stands the boss, the melee line and the ranged line in turn, in mirrored pairs. The last
  // figures are kept for the chests.
  void Deploy(int index) {
    Room& room = rooms_[index];
    const auto order = [&](const Figure& figure) {
      const MonsterType& type = Type(figure.monster.type);
      const int line = type.boss ? 0 : 1 + (type.ranged ? 1 : 0);
      return (line * kMaxMonsterTypes + figure.monster.type) * 3 + figure.monster.ranks[0];
    };
    std::sort(room.figures.begin(), room.figures.end(),
              [&](const Figure& a, const Figure& b) { return order(a) < order(b); });
    if (room.figures.size() > room.free.size()) room.figures.resize(room.free.size());
    int waiting = Count(room.figures);
    for (const int chest : room.chests) {
      if (waiting == 0 || room.figures[waiting - 1].essential) break;
      Figure& guard = room.figures[--waiting];
      guard.essential = true;
      Put(guard, Best(room.free, [&](int cell) {
            if (taken_[cell]) return kNever;
            const int apart = HexDistance(site_.board.hex(cell), site_.board.hex(chest));
            return 0.1 * site_.cells[cell].sides + random_.Unit() / 2 - apart;
          }));
    }
    int front = 0;
    for (int next = 0; next < waiting; ++next) {
      const int kind = room.figures[next].monster.type;
      const MonsterType& type = Type(kind);
      const bool in_pair = next + 1 < waiting && room.figures[next + 1].monster.type == kind;
      const int cell = Best(room.free, [&](int at) {
        return taken_[at] ? kNever : PostScore(at, type, in_pair, front, index == site_.start_room);
      });
      Put(room.figures[next], cell);
      if (!type.ranged && !type.boss) front = std::max(front, setup_.steps[cell]);
      const int twin = site_.cells[cell].twins[0];
      if (in_pair && IsFree(twin) && setup_.steps[twin] >= std::min(3, setup_.steps[cell])) {
        Put(room.figures[++next], twin);
      }
    }
  }

  // Takes the ranks of the next larger party, then demotes and removes until each room has its
  // proportion. What one room cannot shed exactly is made up in the next.
  void Thin(int party) {
    double excess = 0;
    for (Room& room : rooms_) {
      int standing = 0;
      for (Figure& figure : room.figures) {
        Monster& monster = figure.monster;
        monster.ranks[party] = monster.ranks[party + 1];
        standing += monster.ranks[party] != kAbsent ? 1 : 0;
        excess += Rating(monster, party) - Rating(monster, kFourPlayers) * Players(party) / 4;
      }
      while (Monster* monster = NextToWeaken(room, party, excess, standing > 1)) {
        monster->ranks[party] = monster->ranks[party] == kElite ? kNormal : kAbsent;
        standing -= monster->ranks[party] == kAbsent ? 1 : 0;
        excess -= Type(monster->type).rating;
      }
    }
  }

  // Prefers the types that are most numerous, so that small parties meet every type too.
  Monster* NextToWeaken(Room& room, int party, double excess, bool may_remove) {
    std::array<std::uint8_t, kMaxMonsterTypes> standing = {};
    for (const Figure& figure : room.figures) {
      if (figure.monster.ranks[party] != kAbsent) ++standing[figure.monster.type];
    }
    Monster* chosen = nullptr;
    double highest = kNever;
    for (Figure& figure : room.figures) {
      Monster& monster = figure.monster;
      const Rank rank = monster.ranks[party];
      if (rank == kAbsent || Type(monster.type).rating > 2 * excess ||
          (rank == kNormal && (figure.essential || !may_remove))) {
        continue;
      }
      const bool last_of_type = rank == kNormal && standing[monster.type] == 1;
      const double score = random_.Unit() - (last_of_type ? 1 : 0);
      if (score > highest) std::tie(chosen, highest) = std::pair(&monster, score);
    }
    return chosen;
  }

  const Box& box_ = TheBox();
  const MonsterGene& gene_;
  const Brief& brief_;
  const Site& site_;
  const Setup& setup_;
  Random random_;
  std::vector<Room> rooms_;
  std::vector<bool> taken_;
  std::vector<std::uint8_t> neighbours_;  // How many monsters stand beside each cell.
  std::array<int, kMaxMonsterTypes> used_ = {};
  int used_in_all_ = 0;
};

}  // namespace

std::vector<Monster> StandMonsters(const Genome& genome, const Brief& brief, const Setup& setup) {
  return Garrison(genome, brief, setup).Stand();
}

}  // namespace mapwright::gloomhaven
