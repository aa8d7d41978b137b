#include "stages/dungeon/rooms/founders.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <queue>
#include <tuple>
#include <utility>

namespace mapwright::dungeon {
namespace {

constexpr int kAnyRegion = -1;
// A founder seeks a loop while it has more rooms than this for each.
constexpr int kRoomsPerLoop = 5;
// While event rooms are due, the outermost doors stay free, and each room may add so many hallways.
constexpr int kSpareDoors = 3;
constexpr int kMostBranches = 12;

enum class Search : uint8_t { kFewTiles, kAllTiles, kLoopsOnly };

double Between(Point a, Point b) {
  const Point d = a - b;
  return std::sqrt(d.x * d.x + d.y * d.y);
}

class Grower {
 public:
  Grower(const TileSet& set, const Brief& brief, Assembly& assembly, Random& random)
      : set_(set), brief_(brief), assembly_(assembly), random_(random), uses_(set.tiles.size()) {}

  void Compact() {
    Fill(1, kAnyRegion);
    while (EventsDue() > 0 && AddEvent()) continue;
  }

  // Draws a passage out to each event room, and then fills in around the start and the events.
  void Spread() {
    Fill(1.0 / (brief_.events + 1), kAnyRegion);
    const int radius = std::min(assembly_.Reach(), brief_.max_distance);
    assembly_.Build(brief_.frozen);
    std::fill(uses_.begin(), uses_.end(), 0);
    std::vector<Point> headings;
    while (EventsDue() > 0) {
      headings.push_back(NewHeading(headings));
      if (!ReachOut(headings.back(), radius * 8 / 5) && !AddEvent()) break;
    }
    Fill(1, kAnyRegion);
  }

  // Finishes each region before it begins the next, so that each has space behind its event room.
  void Regions() {
    const int regions = brief_.events + 1;
    Fill((assembly_.events() + 1.0) / regions, kAnyRegion);
    while (EventsDue() > 0 && AddEvent())
      Fill((assembly_.events() + 1.0) / regions, assembly_.events());
    Fill(1, kAnyRegion);
  }

  // Hallways that lead nowhere use up a cap on pieces.
  void ReplaceIdleHallways() {
    for (int round = 0; round < 3 && brief_.pieces != kNoLimit; ++round) {
      assembly_.Build(assembly_.UsefulTree());
      Fill(1, kAnyRegion);
    }
  }

 private:
  int EventsDue() const { return brief_.events - assembly_.events(); }
  const Assembly::Piece& Owner(int at) const {
    return assembly_.pieces()[assembly_.doors()[at].piece];
  }
  Point PlaceOf(int at) const { return {assembly_.doors()[at].x, assembly_.doors()[at].y}; }

  // Places the best tile that fits, of those that `search` considers.
  bool Attach(int at, Kind kind, int limit, Search search) {
    const std::vector<int>& tiles = set_.Of(kind);
    if (tiles.empty() || !assembly_.Allows(kind)) return false;
    const double novelty = kind == Kind::kEvent ? 3 : kind == Kind::kRoom ? 0.8 : 0;
    std::optional<Assembly::Spot> best;
    double best_worth = 0;
    const auto consider = [&](int tile, int door) {
      if (!assembly_.AllowsTile(tile) || Owner(at).distance + set_.tiles[tile].size > limit) return;
      const std::optional<Assembly::Spot> spot = assembly_.Fit(at, tile, door);
      if (!spot) return;
      const bool loops = assembly_.MeetsAnother(*spot);
      if (search == Search::kLoopsOnly && !loops) return;
      const double worth = random_.Unit() + (loops ? 0.35 : 0) + novelty / (1 + uses_[tile]);
      if (worth < best_worth) return;
      best = spot;
      best_worth = worth;
    };
    if (search != Search::kFewTiles) {
      for (const int tile : tiles) {
        for (int door = 0; door < set_.tiles[tile].door_count(); ++door) consider(tile, door);
      }
    } else {
      for (int i = 0; i < 6; ++i) {
        const int tile = random_.Pick(tiles);
        consider(tile, random_.Below(set_.tiles[tile].door_count()));
      }
    }
    if (!best) return false;
    ++uses_[best->tile];
    assembly_.Place(*best);
    return true;
  }

  // Mostly rooms off hallways and hallways off rooms, and some doors left unused.
  bool AttachByHabit(int at) {
    const Kind host = Owner(at).kind;
    if (assembly_.loops() * kRoomsPerLoop < assembly_.rooms()) {
      const Kind other = host == Kind::kHallway ? Kind::kRoom : Kind::kHallway;
      if (Attach(at, other, brief_.max_distance, Search::kLoopsOnly)) return true;
    }
    const double roll = random_.Unit();
    if (host == Kind::kRoom && roll > 0.55) return false;
    const bool hallway = roll < (host == Kind::kHallway ? 0.22 : host == Kind::kRoom ? 0.36 : 0.8);
    return Attach(at, hallway ? Kind::kHallway : Kind::kRoom, brief_.max_distance,
                  Search::kFewTiles);
  }

  // Grows a region, nearest doors first, until the assembly has this share of its rooms or pieces.
  void Fill(double share, int region) {
    const double rooms = 1 + share * (brief_.rooms - brief_.events - 1);
    const double pieces = share * (brief_.pieces - brief_.events);
    using Entry = std::tuple<bool, int, int>;  // Whether it was passed over, its rank, the door.
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> frontier;
    int seen = 0;
    while (assembly_.rooms() - assembly_.events() + 0.5 < rooms &&
           Count(assembly_.pieces()) - assembly_.events() + 0.5 < pieces) {
      for (; seen < Count(assembly_.doors()); ++seen) {
        const Assembly::Piece& owner = Owner(seen);
        if (region != kAnyRegion && owner.region != region) continue;
        // A hallway's doors come early, so that it is not left leading nowhere.
        const int haste = owner.kind == Kind::kHallway ? 12 : 0;
        frontier.emplace(false, owner.distance - haste + random_.Below(16), seen);
      }
      if (frontier.empty()) return;
      const auto [passed_over, rank, at] = frontier.top();
      frontier.pop();
      if (!assembly_.IsAvailable(at)) continue;
      if (!passed_over) {
        if (!AttachByHabit(at)) frontier.emplace(true, rank, at);
      } else if (!Attach(at, Kind::kRoom, brief_.max_distance, Search::kAllTiles)) {
        Attach(at, Kind::kHallway, brief_.max_distance, Search::kAllTiles);
      }
    }
  }

  // The available doors, from the nearest to the start to the furthest.
  std::vector<int> DoorsOutwards() const {
    const Point start = assembly_.CentreOf(assembly_.pieces()[0]);
    std::vector<int> doors;
    for (int at = 0; at < Count(assembly_.doors()); ++at) {
      if (assembly_.IsAvailable(at)) doors.push_back(at);
    }
    std::stable_sort(doors.begin(), doors.end(), [&](int a, int b) {
      return Between(PlaceOf(a), start) < Between(PlaceOf(b), start);
    });
    return doors;
  }

  // An event room uses up a door and gives none back. Where they outnumber the other rooms, they
  // would wall the dungeon in, so hallways grow outwards and the event rooms fill in behind them.
  bool AddEvent() {
    const int others = assembly_.rooms() - assembly_.events();
    const bool crowded = brief_.layout != Layout::kRegions && brief_.events > others;
    if (!crowded && AddFarEvent()) return true;
    const auto attach = [this](Kind kind, int limit) {
      return [=, this](int at) { return Attach(at, kind, limit, Search::kAllTiles); };
    };
    for (int i = 0; i < kMostBranches && Count(assembly_.pieces()) + EventsDue() < brief_.pieces;
         ++i) {
      const std::vector<int> doors = DoorsOutwards();
      const int kept = std::min({EventsDue() - 1, kSpareDoors, Count(doors)});
      if (std::any_of(doors.begin(), doors.end() - kept, attach(Kind::kEvent, kNoLimit)))
        return true;
      if (std::none_of(doors.rbegin(), doors.rend(), attach(Kind::kHallway, brief_.max_distance)))
        break;
    }
    return AddFarEvent();
  }

  // Places an event room far from the start and from the others.
  bool AddFarEvent() {
    std::vector<Point> taken;
    for (const Assembly::Piece& piece : assembly_.pieces()) {
      if (piece.kind == Kind::kEvent) taken.push_back(assembly_.CentreOf(piece));
    }
    const Point start = assembly_.CentreOf(assembly_.pieces()[0]);
    std::vector<std::pair<double, int>> doors;
    for (int at = 0; at < Count(assembly_.doors()); ++at) {
      if (!assembly_.IsAvailable(at) || Owner(at).kind == Kind::kEvent) continue;
      double apart = Between(PlaceOf(at), start);
      for (const Point event : taken) apart = std::min(apart, Between(PlaceOf(at), event));
      doors.emplace_back(Owner(at).distance + apart * random_.Uniform(0.6, 1), at);
    }
    std::sort(doors.rbegin(), doors.rend());
    return std::any_of(doors.begin(), doors.end(), [&](const auto& door) {
      return Attach(door.second, Kind::kEvent, kNoLimit, Search::kAllTiles);
    });
  }

  // A direction, about 100 long, that is unlike the earlier ones.
  Point NewHeading(const std::vector<Point>& earlier) {
    Point best;
    double best_gap = -1;
    for (int tried = 0; tried < 6;) {
      const Point heading = {random_.Between(-100, 100), random_.Between(-100, 100)};
      if (std::abs(Between(heading, {}) - 90) > 10) continue;
      ++tried;
      double gap = kNoLimit;
      for (const Point other : earlier) gap = std::min(gap, Between(heading, other));
      if (gap > best_gap) std::tie(best, best_gap) = std::pair(heading, gap);
    }
    return best;
  }

  // Builds along a heading until it is `length` from any source, and ends with an event room.
  bool ReachOut(Point heading, int length) {
    std::priority_queue<std::pair<int, int>> doors;
    // Rooms are kept back for the clusters, and pieces for the event rooms.
    const int most_rooms =
        assembly_.rooms() + (brief_.rooms - assembly_.rooms()) / (2 * EventsDue() + 1);
    for (int seen = 0; Count(assembly_.pieces()) + EventsDue() < brief_.pieces;) {
      for (; seen < Count(assembly_.doors()); ++seen) {
        const Point ahead = PlaceOf(seen) + kSides[assembly_.doors()[seen].side];
        doors.emplace(ahead.x * heading.x + ahead.y * heading.y, seen);
      }
      if (doors.empty()) break;
      const int at = doors.top().second;
      doors.pop();
      if (!assembly_.IsAvailable(at)) continue;
      if (Owner(at).distance >= length) {
        if (Attach(at, Kind::kEvent, kNoLimit, Search::kAllTiles)) return true;
        continue;
      }
      const bool room = assembly_.rooms() < most_rooms &&
                        (set_.Of(Kind::kHallway).empty() || random_.Chance(0.35));
      Attach(at, room ? Kind::kRoom : Kind::kHallway, kNoLimit, Search::kFewTiles);
    }
    return false;
  }

  const TileSet& set_;
  const Brief& brief_;
  Assembly& assembly_;
  Random& random_;
  std::vector<int> uses_;
};

}  // namespace

std::vector<Joint> GrowFounder(const TileSet& set, const Brief& brief, Assembly& assembly,
                               Random& random) {
  assembly.Build(brief.frozen);
  Grower grower(set, brief, assembly, random);
  switch (brief.layout) {
    case Layout::kCompact:
      grower.Compact();
      break;
    case Layout::kSpread:
      grower.Spread();
      break;
    case Layout::kRegions:
      grower.Regions();
      break;
  }
  grower.ReplaceIdleHallways();
  return assembly.UsefulTree();
}

}  // namespace mapwright::dungeon
