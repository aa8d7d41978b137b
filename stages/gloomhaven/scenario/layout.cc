#include "stages/gloomhaven/scenario/layout.h"

#include <absl/container/inlined_vector.h>

#include <algorithm>
#include <bit>

#include "stages/geometry/search.h"

namespace mapwright::gloomhaven {
namespace {

// One tile to lay.
struct Step {
  int room = 0;
  int onto = kAny;  // The room that it locks into; its own for a merge.
  // The rooms to which it must have further doors. kAny stands for one that closes a loop.
  std::vector<int> meets = {};
  double weight = 1;                           // Its share of the hexes.
  const std::vector<int>* demanded = nullptr;  // The sides to choose from, if not all.

  bool Merges() const { return onto == room; }
};

std::vector<Step> StepsOfPlan(RoomGraph plan, Random& random) {
  // Some orders of building close a loop far more easily than others.
  random.Shuffle(plan.doors);
  const auto neighbours = [&](int room, auto visit) {
    for (const auto& [a, b] : plan.doors) {
      if (a == room || b == room) visit(a + b - room);
    }
  };
  const double top = *std::max_element(plan.levels.begin(), plan.levels.end());
  Flood flood(Count(plan.levels));
  std::vector<Step> steps;
  std::vector<int> laid;
  for (const int room : flood.Run({random.Below(Count(plan.levels))}, neighbours)) {
    Step step = {.room = room, .weight = 0.35 + plan.levels[room] / top};
    neighbours(room, [&](int other) {
      if (room == 0) step.weight += 0.2;  // The starts need space away from each door.
      if (!Holds(laid, other)) return;
      if (step.onto == kAny) {
        step.onto = other;
      } else {
        step.meets.push_back(other);
      }
    });
    steps.push_back(step);
    laid.push_back(room);
  }
  return steps;
}

// Mostly a chain, with side rooms. The last rooms close the loops.
std::vector<Step> RandomSteps(const Brief& brief, Random& random) {
  const bool opens_doors = brief.boss != kAny && TheBox().monsters[brief.boss].opens_doors;
  const int boss_room = brief.boss == kAny ? kAny : brief.rooms - (opens_doors ? 2 : 1);
  // A map of many rooms is within reach only if it branches.
  const double branching = brief.rooms > kMostDrawnRooms ? 0.6 : 0.4;
  std::vector<Step> steps = {{.weight = random.Uniform(0.8, 1.5)}};
  for (int room = 1; room < brief.rooms; ++room) {
    Step step = {.room = room, .onto = room - 1, .weight = random.Uniform(0.6, 1.5)};
    if (room > 2 && random.Chance(branching)) step.onto = random.Between(1, room - 2);
    if (room > 1 && random.Chance(0.15)) step.onto = 0;
    if (room == boss_room) step.weight = 1.8;
    if (room >= brief.rooms - brief.loops) {
      step.onto = kAny;
      step.meets = {kAny};
    }
    steps.push_back(step);
  }
  return steps;
}

std::vector<Step> DrawSteps(const Brief& brief, Random& random) {
  const std::optional<RoomGraph>& plan = brief.wishes->plan;
  std::vector<Step> steps = plan ? StepsOfPlan(*plan, random) : RandomSteps(brief, random);
  for (int merge = 0; merge < brief.corridors; ++merge) {
    std::vector<double> odds;
    for (const Step& step : steps) odds.push_back(1 + 3 * Count(step.meets));
    const auto first = steps.begin() + random.Roulette(odds);
    Step extra = {.room = first->room, .onto = first->room, .weight = first->weight *= 0.8};
    // The further tile takes over a door that the first may be unable to reach.
    if (!first->meets.empty() && random.Chance(0.7)) {
      extra.meets = {first->meets.back()};
      first->meets.pop_back();
    }
    steps.insert(first + 1, extra);
  }
  // A tile that was asked for takes a free step: the first room's or the last if it must.
  for (const std::vector<int>& sides : brief.wishes->demand.tiles) {
    std::vector<double> odds;
    for (const Step& step : steps) {
      odds.push_back(step.demanded != nullptr ? 0 : step.room == 0 ? 0.1 : 1);
    }
    steps[random.Roulette(odds)].demanded = &sides;
  }
  return steps;
}

class Grower {
 public:
  Grower(const Brief& brief, Random& random) : brief_(brief), random_(random) {
    for (const std::vector<int>& sides : brief.wishes->demand.tiles) {
      cardboard_ |= std::uint64_t{1} << TheBox().sides[sides[0]].cardboard;
    }
    connectors_.reserve(32);
  }

  // Lays a tile of about `hexes` hexes. The last tile is held closest to that.
  bool Lay(const Step& step, double hexes, bool last) {
    if (!WeighSides(step, hexes, last)) return false;
    if (sketch_.tiles.empty()) {
      Commit({{choices_[random_.Roulette(odds_)]}}, step.room);
      return true;
    }
    const std::optional<Candidate> chosen =
        step.Merges() || !step.meets.empty() ? AmongAll(step) : AtRandom(step);
    if (chosen) Commit(*chosen, step.room);
    return chosen.has_value();
  }

  const Sketch& sketch() const { return sketch_; }

 private:
  static constexpr int kSpan = 96;
  static constexpr int kMaxOrigin = kSpan / 2 - 13;  // No tile reaches 13 hexes from its origin.

  struct Spot {
    std::uint16_t walls = 0;  // One bit for each tile.
    bool floor = false;
    std::uint8_t connector = 0;  // One more than an index into `connectors_`.
  };
  struct Laid {
    Connector connector;
    int tile = 0;
  };
  struct Contact {
    Hex hex;
    int tile = 0;
    int faces = 0;
  };
  using Contacts = absl::InlinedVector<Contact, 4>;
  struct Candidate {
    Tile tile;
    Contacts doors = {};
    int opening = 1;  // For a merge: the hexes of wall that it shares with its room.
  };

  Spot& At(Hex hex) { return spots_[(hex.r + kSpan / 2) * kSpan + hex.q + kSpan / 2]; }

  bool MayLay(const Step& step, int index, bool at_home, bool last) const {
    const Wishes& wishes = *brief_.wishes;
    const Side& side = box_.sides[index];
    if (step.demanded != nullptr) {
      if (!Holds(*step.demanded, index)) return false;
    } else if ((!at_home && !brief_.mixed_terrain) || !wishes.supply.sides[index] ||
               (cardboard_ >> side.cardboard & 1) != 0) {
      return false;
    }
    if (!at_home && (wishes.terrain != kAny || (step.room == 0 && wishes.start_terrain != kAny))) {
      return false;
    }
    if (!last || !wishes.checksum) return true;
    int sum = wishes.checksum->keys[side.cardboard];
    for (const Tile& tile : sketch_.tiles) sum += wishes.checksum->keys[tile.Kind().cardboard];
    return sum % wishes.checksum->divisor == wishes.checksum->remainder;
  }

  bool WeighSides(const Step& step, double hexes, bool last) {
    constexpr int kLeastStartTile = 12;
    const bool later = brief_.later_terrain != kAny && step.room >= brief_.first_later_room;
    const int terrain = later ? brief_.later_terrain : brief_.terrain;
    choices_.clear();
    odds_.clear();
    for (int index = 0; index < Count(box_.sides); ++index) {
      const Side& side = box_.sides[index];
      const bool at_home = side.terrain == terrain;
      if (!MayLay(step, index, at_home, last)) continue;
      const double off = (side.size() - hexes) / (last ? 2 : 7);
      const double cramped = step.room == 0 && side.size() < kLeastStartTile ? 0.01 : 1;
      choices_.push_back(index);
      odds_.push_back(cramped * (at_home ? 1 : 0.1) / ((1 + off * off) * (1 + off * off)));
    }
    return !choices_.empty();
  }

  bool IsOpenTo(const Laid& laid, const Step& step) {
    return (step.onto == kAny || sketch_.rooms[laid.tile] == step.onto) &&
           std::popcount(At(laid.connector.at).walls) < 2;
  }

  std::optional<Candidate> AtRandom(const Step& step) {
    for (int attempt = 0; attempt < 60; ++attempt) {
      const Laid& laid = random_.Pick(connectors_);
      if (!IsOpenTo(laid, step)) continue;
      const int side = choices_[random_.Roulette(odds_)];
      const int count = Count(box_.sides[side].Turned(0).connectors);
      const int first = random_.Below(count);
      for (int i = 0; i < count; ++i) {
        if (auto candidate = Try(step, laid, side, (first + i) % count)) return candidate;
      }
    }
    return std::nullopt;
  }

  // Few places will do for a merge or a loop, so all are examined.
  std::optional<Candidate> AmongAll(const Step& step) {
    std::optional<Candidate> chosen;
    double total = 0;
    for (const Laid& laid : connectors_) {
      if (!IsOpenTo(laid, step)) continue;
      for (int choice = 0; choice < Count(choices_); ++choice) {
        const int side = choices_[choice];
        for (int i = 0; i < Count(box_.sides[side].Turned(0).connectors); ++i) {
          std::optional<Candidate> candidate = Try(step, laid, side, i);
          if (!candidate) continue;
          const double odds = odds_[choice] * candidate->opening * candidate->opening;
          total += odds;
          if (random_.Chance(odds / total)) chosen = std::move(candidate);
        }
      }
    }
    return chosen;
  }

  // Locks connector `index` of a side into one that is on the table.
  std::optional<Candidate> Try(const Step& step, const Laid& laid, int side, int index) {
    const auto& turned = box_.shapes[box_.sides[side].shape];
    const Connector& own = turned[0].connectors[index];
    const int hours = (laid.connector.faces + 18 - own.faces) % 12;
    if (own.tab == laid.connector.tab || hours % 2 != 0) return std::nullopt;
    const Outline& shape = turned[hours / 2];
    Candidate candidate = {{side, laid.connector.at - shape.connectors[index].at, hours / 2}};
    const Tile& tile = candidate.tile;
    if (HexDistance(tile.origin, {}) > kMaxOrigin) return std::nullopt;
    Contacts locks;
    if (!FindLocks(shape, tile.origin, locks) ||
        (!brief_.loose_doors && locks.size() <= step.meets.size()) ||
        !Fits(shape, tile.origin, locks)) {
      return std::nullopt;
    }
    if (step.Merges()) {
      candidate.opening = Count(SharedWalls(tile, step.room));
      if (candidate.opening < 2) return std::nullopt;
    } else {
      candidate.doors.push_back({laid.connector.at, laid.tile});
    }
    for (const int room : step.meets) {
      if (!AddDoor(step, room, locks, candidate)) return std::nullopt;
    }
    for (const Tile& other : sketch_.tiles) {
      if (tile.Overlap(other) > 0) return std::nullopt;
    }
    if (!brief_.wishes->table) return candidate;
    Reach reach = reach_;
    reach.Add(shape.reach, tile.origin);
    if (!brief_.wishes->FitsTable(reach.Millimetres())) return std::nullopt;
    return candidate;
  }

  // Fails if one of the tile's tabs would butt against other cardboard.
  bool FindLocks(const Outline& shape, Hex origin, Contacts& locks) {
    for (Connector connector : shape.connectors) {
      connector.at = origin + connector.at;
      const Spot& spot = At(connector.at);
      if (spot.connector != 0 && connectors_[spot.connector - 1].connector.Locks(connector)) {
        locks.push_back({connector.at, connectors_[spot.connector - 1].tile, connector.faces});
      } else if (connector.tab && (spot.floor || spot.walls != 0)) {
        return false;
      }
    }
    return true;
  }

  bool Fits(const Outline& shape, Hex origin, const Contacts& locks) {
    const auto any_lock = [&](auto test) { return std::any_of(locks.begin(), locks.end(), test); };
    for (const Hex own : shape.floor) {
      const Spot& spot = At(origin + own);
      if (spot.floor || spot.walls != 0 || spot.connector != 0) return false;
    }
    for (const Hex own : shape.walls) {
      const Hex hex = origin + own;
      const Spot& spot = At(hex);
      if (spot.floor || std::popcount(spot.walls) > 1) return false;
      if (spot.connector != 0 && connectors_[spot.connector - 1].connector.tab &&
          !any_lock([&](const Contact& lock) { return lock.hex == hex; })) {
        return false;
      }
    }
    // Two floors may touch only along a flat side that is locked. Anywhere else a corner of the
    // cardboard would be in the way.
    return std::none_of(shape.rim.begin(), shape.rim.end(), [&](const std::pair<Hex, int>& rim) {
      return At(origin + rim.first).floor && !any_lock([&](const Contact& lock) {
               return lock.faces == (3 + 2 * rim.second) % 12;
             });
    });
  }

  Contacts SharedWalls(const Tile& tile, int room) {
    Contacts shared;
    for (const Hex own : tile.Shape().walls) {
      const unsigned walls = At(tile.origin + own).walls;
      if (walls == 0) continue;
      const int other = std::countr_zero(walls);
      if (room == kAny || sketch_.rooms[other] == room)
        shared.push_back({tile.origin + own, other});
    }
    return shared;
  }

  bool AddDoor(const Step& step, int room, Contacts places, Candidate& candidate) {
    if (brief_.loose_doors) {
      for (const Contact& wall : SharedWalls(candidate.tile, room)) places.push_back(wall);
    }
    for (const Contact& place : places) {
      const int other = sketch_.rooms[place.tile];
      const auto taken = [&](Hex hex, int tile) {
        return HexDistance(hex, place.hex) < 2 ||
               (room == kAny && !brief_.double_doors && sketch_.rooms[tile] == other);
      };
      bool free = other != step.room && (room == kAny || other == room);
      for (const Contact& door : candidate.doors) free = free && !taken(door.hex, door.tile);
      for (const Sketch::Door& door : sketch_.doors) {
        free = free && !(sketch_.rooms[door.to] == step.room && taken(door.hex, door.from));
      }
      if (!free) continue;
      candidate.doors.push_back(place);
      return true;
    }
    return false;
  }

  void Commit(const Candidate& candidate, int room) {
    const Tile& tile = candidate.tile;
    const int index = Count(sketch_.tiles);
    for (const Hex own : tile.Shape().floor) At(tile.origin + own).floor = true;
    for (const Hex own : tile.Shape().walls) At(tile.origin + own).walls |= 1U << index;
    for (Connector connector : tile.Shape().connectors) {
      connector.at = tile.origin + connector.at;
      connectors_.push_back({connector, index});
      At(connector.at).connector = Count(connectors_);
    }
    for (const Contact& door : candidate.doors)
      sketch_.doors.push_back({door.hex, door.tile, index});
    sketch_.tiles.push_back(tile);
    sketch_.rooms.push_back(room);
    reach_.Add(tile.Shape().reach, tile.origin);
    cardboard_ |= std::uint64_t{1} << tile.Kind().cardboard;
  }

  const Box& box_ = TheBox();
  const Brief& brief_;
  Random& random_;
  absl::InlinedVector<int, 64> choices_;  // The sides for the current step, and their odds.
  absl::InlinedVector<double, 64> odds_;
  std::array<Spot, size_t{kSpan}* kSpan> spots_ = {};
  std::vector<Laid> connectors_;
  std::uint64_t cardboard_ = brief_.spared;  // What cannot be laid any more.
  Reach reach_;
  Sketch sketch_;
};

}  // namespace

std::optional<Layout> GrowLayout(const Brief& brief, Random& random) {
  constexpr int kHexesInAMerge = 3;
  const std::vector<Step> steps = DrawSteps(brief, random);
  double hexes = brief.hexes * (1 + 0.02 * random.Normal());
  hexes -= brief.rooms - 1 + brief.loops + kHexesInAMerge * brief.corridors;
  double weight = 0;
  for (const Step& step : steps) weight += step.weight;
  Grower grower(brief, random);
  for (const Step& step : steps) {
    if (!grower.Lay(step, hexes * step.weight / weight, &step == &steps.back()))
      return std::nullopt;
    hexes -= grower.sketch().tiles.back().Kind().size();
    weight -= step.weight;
  }
  return FinishLayout(grower.sketch(), brief.wishes->supply, random);
}

}  // namespace mapwright::gloomhaven
