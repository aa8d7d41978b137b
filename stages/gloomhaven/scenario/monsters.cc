// Chooses and stands the monsters of a genome, for four players.
#include <algorithm>
#include <cmath>

#include "stages/gloomhaven/model/faults.h"
#include "stages/gloomhaven/model/figures.h"
#include "stages/gloomhaven/scenario/furnish.h"

namespace mapwright::gloomhaven {
namespace {

// Monsters for each free hex: above the first a room turns to elites, and the second is its limit.
constexpr double kComfortable = 0.4;
constexpr double kCrowded = 0.6;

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
    std::vector<Monster> monsters;
    monsters.reserve(32);
    std::uint64_t essential = 0;
    for (const Room& room : rooms_) {
      for (const Figure& figure : room.figures) {
        if (figure.essential)
          essential |= Count(monsters) < 64 ? std::uint64_t{1} << monsters.size() : 0;
        monsters.push_back(figure.monster);
      }
    }
    RankForSmallerParties(site_, brief_, essential, monsters, random_);
    return monsters;
  }

 private:
  struct Figure {
    Monster monster;
    bool essential = false;  // A boss or a guard, which every party meets.
  };
  // How a figure stands to the room's mirror.
  enum class Stance : std::uint8_t { kLoose, kCentre, kPair };
  struct Room {
    std::vector<int> free;
    std::vector<int> chests;
    absl::InlinedVector<int, 8> types;
    absl::InlinedVector<Figure, 12> figures;
    double difficulty = 0;
    int elites = 0;
  };

  const MonsterType& Type(int type) const { return box_.monsters[type]; }

  void Add(Room& room, int type) {
    room.figures.push_back({{type, {}, 0, {kNormal, kNormal, kNormal}}, Type(type).boss});
    room.difficulty += Rating(room.figures.back().monster, kFourPlayers);
    ++used_[type];
    ++used_in_all_;
  }

  // The least used types, with a melee one and a ranged one if possible.
  void ChooseTypes(Room& room, double budget, int rooms) {
    const double size = budget * rooms / gene_.difficulty;  // Against the mean.
    int count = random_.Round(brief_.taste.types_per_room * (0.6 + 0.4 * size));
    count = std::clamp(count, 1, std::max(1, static_cast<int>(budget / 2)));
    count = std::max(count, (Count(gene_.types) + rooms - 1) / rooms - (size < 0.8 ? 1 : 0));
    while (Count(room.types) < std::min(count, Count(gene_.types))) ChooseOneMore(room);
  }

  void ChooseOneMore(Room& room) {
    room.types.push_back(Best(gene_.types, [&](int type) {
      if (Holds(room.types, type)) return kNever;
      const bool varies = !room.types.empty() && Type(type).ranged != Type(room.types[0]).ranged;
      const bool leads = Type(type).theme == gene_.theme();
      return (used_[type] == 0 ? 3 : -0.1 * used_[type]) + (varies ? 1.5 : 0) + (leads ? 0.5 : 0) +
             random_.Unit();
    }));
  }

  static int CountOf(const Room& room, int type) {
    return static_cast<int>(
        std::count_if(room.figures.begin(), room.figures.end(),
                      [&](const Figure& figure) { return figure.monster.type == type; }));
  }

  // Where doors open by themselves, all rooms draw on the box at once.
  bool AllAtOnce() const { return brief_.goal == Goal::kSurvive; }

  bool HasStandee(const Room& room, int type) const {
    int needed = 1 + (AllAtOnce() ? used_[type] : CountOf(room, type));
    if (brief_.boss != kAny && &room == &rooms_[site_.goal_room] &&
        Holds(Type(brief_.boss).summons, type)) {
      needed += kSummonStandees;
    }
    const int normals = AllAtOnce() ? used_in_all_ - elites_ : Count(room.figures) - room.elites;
    return needed <= Type(type).standees && normals < kWhiteStands;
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
      if ((AllAtOnce() ? elites_ : room.elites) >= kGoldStands) break;
      const MonsterType& type = Type(figure.monster.type);
      if (figure.monster.ranks[kFourPlayers] == kNormal && !type.boss && type.rating <= budget &&
          random_.Below(++seen) == 0) {
        veteran = &figure.monster;
      }
    }
    const bool full = Count(room.figures) >= kComfortable * Count(room.free);
    const bool too_few = elites_ + random_.Unit() < brief_.taste.elite_share * used_in_all_;
    if (veteran != nullptr && (recruit == kAny || too_few || (full && random_.Chance(0.7)))) {
      ++elites_;
      ++room.elites;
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
    int held = 0;  // Rooms with monsters.
    for (const Site::Room& room : site_.rooms) held += room.share > 0 ? 1 : 0;
    double left = gene_.difficulty - rooms_[site_.goal_room].difficulty;
    for (int index = 0; index < Count(rooms_); ++index) {
      Room& room = rooms_[index];
      targets.push_back(site_.rooms[index].share * gene_.difficulty);
      if (room.difficulty > 0) targets[index] = std::max(targets[index], 1.4 * room.difficulty);
      if (targets[index] == 0) continue;
      if (room.difficulty > 0 && Type(brief_.boss).commands != kNoType) {
        room.types.push_back(Type(brief_.boss).commands);
      }
      ChooseTypes(room, targets[index] - room.difficulty, held);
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
        ChooseOneMore(room);
      } else {
        std::erase(open, index);
      }
    }
  }

  bool IsFree(int cell) const {
    return cell != kOffBoard && taken_[cell] == 0 && setup_.roles[cell] == 0 &&
           setup_.steps[cell] >= 2;
  }

  void Put(Figure& figure, int cell) {
    figure.monster.hex = site_.board.hex(cell);
    figure.monster.tile = site_.board.tile(cell);
    taken_[cell] = 1;
    for (const int next : site_.board.next(cell)) {
      if (next != kOffBoard) ++neighbours_[next];
    }
  }

  // How well a cell suits a monster. `front` is the most steps to any melee monster of the room.
  double PostScore(int cell, const MonsterType& type, Stance stance, int front, bool at_start) {
    const Site::Cell& facts = site_.cells[cell];
    const int steps = setup_.steps[cell];
    const int first = brief_.taste.first_steps;
    const double depth = type.ranged ? 0.85 : type.boss ? 0.7 : at_start ? 0.55 : 0.35;
    double score = random_.Unit() - 4 * std::abs(facts.depth - depth);
    // The first figure of the first room stands as near as the taste has it, and none nearer.
    if (at_start && front == 0 && !type.boss) score = random_.Unit() - 2 * std::abs(steps - first);
    if (steps < first) score -= 3;
    score -= 0.3 * neighbours_[cell];
    if (facts.by_door && !at_start) score -= 0.7;
    if (type.ranged && steps <= front) score -= 1.5 * (1 + front - steps);
    if (stance == Stance::kPair && facts.twins[0] != cell && IsFree(facts.twins[0])) score += 1.5;
    if (stance == Stance::kCentre && facts.twins[0] == cell) score += 1.5;
    if (stance == Stance::kLoose && facts.twins[0] == cell) score -= 1;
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
    std::stable_sort(room.figures.begin(), room.figures.end(),
                     [&](const Figure& a, const Figure& b) { return order(a) < order(b); });
    if (room.figures.size() > room.free.size()) room.figures.resize(room.free.size());
    int waiting = Count(room.figures);
    for (const int chest : room.chests) {
      if (waiting == 0 || room.figures[waiting - 1].essential) break;
      Figure& guard = room.figures[--waiting];
      guard.essential = true;
      Put(guard, Best(room.free, [&](int cell) {
            if (taken_[cell] != 0) return kNever;
            const int apart = HexDistance(site_.board.hex(cell), site_.board.hex(chest));
            return 0.1 * site_.cells[cell].sides + random_.Unit() / 2 - apart;
          }));
    }
    int front = 0;
    for (int next = 0; next < waiting; ++next) {
      const int kind = room.figures[next].monster.type;
      const MonsterType& type = Type(kind);
      const bool orderly = type.boss || random_.Chance(brief_.taste.monster_symmetry);
      const bool in_pair =
          orderly && next + 1 < waiting && room.figures[next + 1].monster.type == kind;
      const Stance stance = in_pair ? Stance::kPair : orderly ? Stance::kCentre : Stance::kLoose;
      const int cell = Best(room.free, [&](int at) {
        return taken_[at] != 0 ? kNever
                               : PostScore(at, type, stance, front, index == site_.start_room);
      });
      Put(room.figures[next], cell);
      if (!type.boss && (!type.ranged || front == 0)) front = std::max(front, setup_.steps[cell]);
      const int twin = site_.cells[cell].twins[0];
      if (in_pair && IsFree(twin) &&
          setup_.steps[twin] >= std::min(brief_.taste.first_steps, setup_.steps[cell])) {
        Put(room.figures[++next], twin);
      }
    }
  }

  const Box& box_ = TheBox();
  const MonsterGene& gene_;
  const Brief& brief_;
  const Site& site_;
  const Setup& setup_;
  Random random_;
  std::vector<Room> rooms_;
  std::vector<std::uint8_t> taken_;
  std::vector<std::uint8_t> neighbours_;  // How many monsters stand beside each cell.
  std::array<int, kMaxMonsterTypes> used_ = {};
  int used_in_all_ = 0;
  int elites_ = 0;
};

}  // namespace

std::vector<Monster> StandMonsters(const Genome& genome, const Brief& brief, const Setup& setup) {
  return Garrison(genome, brief, setup).Stand();
}

}  // namespace mapwright::gloomhaven
