#include "stages/dungeon/rooms/fitness.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <limits>

namespace mapwright::dungeon {
namespace {

// A hallway's worth by the rooms that it joins, up to five. It rises ever faster, or else many
// short hallways would beat one that serves several rooms.
constexpr std::array<double, 6> kHallwayWorth = {0, 0, 0.6, 1.5, 2.6, 4};
// A tile earns its bonus this many times, and less each time.
constexpr std::array<double, 3> kVarietyWorth = {1, 0.5, 0.25};
// Two event rooms that are alike catch the eye, so their variety counts this many times.
constexpr double kEventVariety = 10;
// Loops and dead ends earn up to these shares of the rooms. More loops than that cost as much.
constexpr double kLoopShare = 0.2;
constexpr double kDeadEndShare = 0.25;

// How much the pieces fill of the smallest page that holds them and is no longer than 4 by 3.
double ShareOfPage(const Assembly& assembly) {
  const double length = std::max(assembly.Span().x, assembly.Span().y);
  const double breadth = std::min(assembly.Span().x, assembly.Span().y);
  return assembly.area() / (length * std::max(breadth, 0.75 * length));
}

}  // namespace

void Judge::GroupHallways(const Assembly& assembly) {
  const std::vector<Assembly::Piece>& pieces = assembly.pieces();
  hallways_.resize(pieces.size());
  runs_.Reset(Count(pieces));
  hallway_pieces_.clear();
  room_pieces_.clear();
  for (int i = 0; i < Count(pieces); ++i) {
    const Assembly::Piece& piece = pieces[i];
    if (piece.kind != Kind::kHallway) {
      room_pieces_.push_back(i);
      continue;
    }
    hallway_pieces_.push_back(i);
    hallways_[i] = {};
    for (int at = piece.first_door; at < piece.end_door; ++at) {
      const int other = assembly.doors()[at].leads_to;
      if (other >= 0 && other < i && pieces[other].kind == Kind::kHallway) {
        runs_.Join(i, other);
      }
    }
  }
}

double Judge::WeighRooms(const Assembly& assembly, Verdict& verdict) {
  const std::vector<Assembly::Piece>& pieces = assembly.pieces();
  std::fill(uses_.begin(), uses_.end(), 0);
  region_rooms_.assign(assembly.events() + 1, 0);
  event_pieces_.clear();
  double variety = 0;
  int half_ways = 0;
  int second_doors = 0;
  int dead_ends = 0;
  for (const int room : room_pieces_) {
    const Assembly::Piece& piece = pieces[room];
    int rooms = 0;
    int hallways = 0;
    for (int at = piece.first_door; at < piece.end_door; ++at) {
      const int other = assembly.doors()[at].leads_to;
      if (other < 0) continue;
      if (pieces[other].kind != Kind::kHallway) {
        ++rooms;
      } else if (Hallway& hallway = hallways_[runs_.Find(other)]; hallway.last_room != room) {
        hallway.last_room = room;
        ++hallway.rooms;
        ++hallways;
      }
    }
    half_ways += rooms + 2 * hallways;
    second_doors += piece.links - rooms - hallways;
    if (const int use = uses_[piece.joint.tile]++; use < Count(kVarietyWorth)) {
      variety += kVarietyWorth[use] * (piece.kind == Kind::kEvent ? kEventVariety : 1);
    }
    if (piece.kind == Kind::kEvent) event_pieces_.push_back(room);
    if (piece.kind != Kind::kRoom) continue;
    ++region_rooms_[piece.region];
    verdict.on_hallway += hallways > 0 ? 1 : 0;
    verdict.clustered += rooms > 0 && hallways > 0 ? 1 : 0;
    dead_ends += piece.links == 1 ? 1 : 0;
  }

  int areas = assembly.rooms();
  double hallway_worth = 0;
  for (const int piece : hallway_pieces_) {
    if (runs_.Find(piece) != piece) continue;
    ++areas;
    hallway_worth += kHallwayWorth[std::min(hallways_[piece].rooms, Count(kHallwayWorth) - 1)];
  }
  const int loops = half_ways / 2 - areas + 1;
  const double loops_wanted = kLoopShare * assembly.rooms();
  return weights_.hallway * hallway_worth -
         weights_.hallway_cost * (Count(hallway_pieces_) + second_doors) +
         weights_.cluster * verdict.clustered + weights_.variety * variety +
         weights_.room * assembly.rooms() +
         weights_.loop * (loops_wanted - std::abs(loops - loops_wanted)) +
         weights_.dead_end * std::min<double>(dead_ends, kDeadEndShare * assembly.rooms());
}

double Judge::WeighEvents(const Assembly& assembly, Verdict& verdict) const {
  const std::vector<Assembly::Piece>& pieces = assembly.pieces();
  double worth = 0;
  for (const int event : event_pieces_) {
    const Assembly::Piece& piece = pieces[event];
    int distance = pieces[piece.joint.parent].distance + piece.size;
    if (brief_.layout == Layout::kSpread) {
      const Point offset = assembly.CentreOf(piece) - assembly.CentreOf(pieces[0]);
      distance = std::abs(offset.x) + std::abs(offset.y);
    }
    if (distance >= brief_.event_distance) {
      worth += weights_.event;
    } else {
      ++verdict.near_events;
    }
    if (brief_.layout == Layout::kRegions && region_rooms_[piece.region] == 0) ++verdict.missing;
  }
  if (brief_.layout == Layout::kRegions) {
    // The paper's cure for event rooms with nothing behind them: reward the rooms behind each.
    const int share = (assembly.rooms() - assembly.events()) / (brief_.events + 1);
    for (const int rooms : region_rooms_) worth += weights_.region * std::min(rooms, share);
  }
  return worth;
}

Verdict Judge::Weigh(const Assembly& assembly) {
  if (assembly.events() > brief_.events) {
    return {.fitness = std::numeric_limits<double>::lowest(), .missing = kNoLimit};
  }
  Verdict verdict;
  verdict.missing = brief_.rooms == kNoLimit ? brief_.events - assembly.events()
                                             : brief_.rooms - assembly.rooms();
  verdict.missing += assembly.due();
  GroupHallways(assembly);
  verdict.fitness = WeighRooms(assembly, verdict);
  verdict.fitness += WeighEvents(assembly, verdict);
  if (brief_.layout != Layout::kSpread) {
    verdict.fitness += weights_.packing * assembly.rooms() * ShareOfPage(assembly);
  }
  return verdict;
}

}  // namespace mapwright::dungeon
