#include "stages/homm3/check/links.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>
#include <vector>

#include "stages/geometry/search.h"
#include "stages/homm3/check/soundness.h"

namespace mapwright::homm3 {
namespace {

using ZonePair = std::pair<int, int>;

ZonePair PairOf(int a, int b) { return {std::min(a, b), std::max(a, b)}; }
ZonePair PairOf(const Design::Link& link) { return PairOf(link.zones[0], link.zones[1]); }

// The reach of the monsters and border guards that really stand on the map, by the cell they stand
// on.
std::map<int, std::vector<int>> GuardsReaches(const Board& board) {
  std::map<int, std::vector<int>> reaches;
  for (const Object& object : board.world().objects) {
    if (!object.shape->removable) continue;
    board.world().ForEachCell(object.at, object.shape->action, [&](int cell) {
      if (object.shape->kind == Kind::kMonster) reaches[cell] = board.GuardedBy(cell);
      if (board.LockAt(cell)) reaches[cell] = {cell};
    });
  }
  return reaches;
}

// Whether border guards shut in the entrance of a monolith or of stairs.
bool IsLockedIn(const Board& board, int entrance) {
  constexpr int kLargestPorch = 12;
  std::vector<int> porch = {entrance};
  for (int i = 0; i < Count(porch) && i < kLargestPorch; ++i) {
    board.ForEachStepTo(porch[i], [&](int from) {
      if (board.Walkable(from) && !board.LockAt(from) && !Holds(porch, from)) porch.push_back(from);
    });
  }
  return Count(porch) <= kLargestPorch;
}

class LinkChecker {
 public:
  LinkChecker(const Board& board, const Design& design, Faults& faults)
      : board_(board),
        world_(board.world()),
        design_(design),
        faults_(faults),
        ways_(design.links.size()) {
    for (int i = 0; i < Count(design.links); ++i) {
      const Design::Link& link = design.links[i];
      for (const Point end : link.ends) links_at_[world_.Cell(end)].insert(i);
      if (link.wide) wide_.emplace(PairOf(link), i);
      if (!link.is_gap) continue;
      gated_.insert(PairOf(link));
      world_.shape().ForAround(world_.Cell(link.ends[0]),
                               [&](int near) { links_at_[near].insert(i); });
    }
    std::map<int, std::vector<int>> reaches = GuardsReaches(board);
    for (const Design::Guard& guard : design.guards) {
      if (guard.link < 0) continue;
      for (const int cell : reaches[world_.Cell(guard.at)]) watched_.emplace(cell, guard.link);
      const Design::Link& link = design.links[guard.link];
      if (link.is_gap || !board.LockAt(world_.Cell(guard.at))) continue;
      for (const Point end : link.ends) {
        if (IsLockedIn(board, world_.Cell(end))) watched_.emplace(world_.Cell(end), guard.link);
      }
    }
  }

  // A move between cells of different zones.
  void Judge(int from, int to, bool teleports) {
    const ZonePair zones = PairOf(design_.zone_of[from], design_.zone_of[to]);
    const auto wide = wide_.find(zones);
    const bool is_wide = !teleports && wide != wide_.end();
    if (is_wide) ways_[wide->second] = kForth | kBack;
    std::set<int> near = links_at_[from];
    near.insert(links_at_[to].begin(), links_at_[to].end());
    int stranger = -1;
    bool planned = is_wide;
    bool guarded = is_wide;
    for (const int index : near) {
      const Design::Link& link = design_.links[index];
      if (link.is_gap == teleports) continue;
      const bool direct = PairOf(link) == zones && (link.is_gap || Joins(link, from, to));
      if (!direct && !InNetwork(link.channel, from, to)) {
        if (link.is_gap) stranger = index;
        continue;
      }
      if (direct) ways_[index] |= design_.zone_of[from] == link.zones[0] ? kForth : kBack;
      if (link.channel >= 0 && !design_.from_template && gated_.contains(zones)) {
        Report("needless_monolith", zones, from,
               "are joined by monoliths though they share a gate");
      }
      planned = true;
      guarded = guarded || !link.needs_guard || watched_.contains({from, index}) ||
                watched_.contains({to, index});
    }
    if (planned) {
      if (guarded || !design_.stocked) return;
      Report("link_bypass", zones, from, "can be crossed between without meeting the link's guard");
    } else if (stranger >= 0) {
      const Design::Link& gate = design_.links[stranger];
      Report("third_zone", zones, from,
             Cat("meet at the gate between zones ", gate.zones[0], " and ", gate.zones[1]));
    } else {
      const bool by_sea = world_.tiles[from].terrain == Terrain::kWater ||
                          world_.tiles[to].terrain == Terrain::kWater;
      Report("unplanned_way", zones, from,
             Cat("have a way between them", by_sea ? " by sea" : "", " that is no planned link"));
    }
  }

  void ReportMissing() {
    for (int i = 0; i < Count(ways_); ++i) {
      if (ways_[i] == (kForth | kBack)) continue;
      const Design::Link& link = design_.links[i];
      if (link.zones[0] == link.zones[1] && LeadsThereAndBack(link)) continue;
      if (link.wide && wide_.at(PairOf(link)) != i) continue;
      Report("missing_link", PairOf(link), world_.Cell(link.ends[0]),
             "have a planned link that cannot be passed both ways");
    }
  }

 private:
  enum Way { kForth = 1, kBack = 2 };

  bool LeadsThereAndBack(const Design::Link& link) const {
    const int one = world_.Cell(link.ends[0]);
    const int other = world_.Cell(link.ends[1]);
    return Holds(board_.JumpsFrom(one), Board::Jump{other}) &&
           Holds(board_.JumpsFrom(other), Board::Jump{one});
  }

  bool Joins(const Design::Link& link, int from, int to) const {
    return PairOf(world_.Cell(link.ends[0]), world_.Cell(link.ends[1])) == PairOf(from, to);
  }

  // All monoliths of a channel are joined, though the plan lists only some of the pairs.
  bool InNetwork(int channel, int from, int to) {
    const auto serves = [&](int cell) {
      return std::any_of(links_at_[cell].begin(), links_at_[cell].end(),
                         [&](int index) { return design_.links[index].channel == channel; });
    };
    return channel >= 0 && serves(from) && serves(to);
  }

  // One gap allows many moves, so each kind of fault is told once for each pair of zones.
  void Report(const std::string& kind, ZonePair zones, int cell, const std::string& what) {
    if (!told_.emplace(kind, zones).second) return;
    faults_.Add(kind, "zones ", zones.first, " and ", zones.second, " ", what, ", at ",
                Describe(world_.shape().At(cell)));
  }

  const Board& board_;
  const World& world_;
  const Design& design_;
  Faults& faults_;
  std::vector<int> ways_;                  // By link, the directions in which it was passed.
  std::map<int, std::set<int>> links_at_;  // By cell, the links that end on it or have a gap by it.
  std::set<ZonePair> gated_;
  std::map<ZonePair, int> wide_;           // The first wide link between them.
  std::set<std::pair<int, int>> watched_;  // A cell, and a link whose guard reaches it.
  std::set<std::pair<std::string, ZonePair>> told_;
};

}  // namespace

void CheckLinks(const Board& board, const Measures& measures, const Design& design,
                Faults& faults) {
  LinkChecker checker(board, design, faults);
  for (int from = 0; from < design.zone_of.size(); ++from) {
    if (!board.Walkable(from) || !AnyoneReaches(measures, from)) continue;
    board.ForEachMove(from, [&](int to) {
      if (design.zone_of[from] == design.zone_of[to]) return;
      const std::span<const Board::Jump> jumps = board.JumpsFrom(from);
      checker.Judge(from, to, Holds(jumps, Board::Jump{to}));
    });
  }
  checker.ReportMissing();
}

int CountTeleportsNextDoor(const Design& design) {
  std::map<int, uint64_t> channels;  // By zone, a bit for each network that it is in.
  for (const Design::Link& link : design.links) {
    if (!link.in_network || link.channel < 0) continue;
    for (const int zone : link.zones) channels[zone] |= uint64_t{1} << link.channel % 64;
  }
  std::set<ZonePair> pairs;
  for (int cell = 0; cell < design.zone_of.size() && !channels.empty(); ++cell) {
    design.zone_of.shape().ForSides(cell, [&](int near) {
      const ZonePair zones = {design.zone_of[cell], design.zone_of[near]};
      if (zones.first < zones.second && (channels[zones.first] & channels[zones.second]) != 0) {
        pairs.insert(zones);
      }
    });
  }
  return Count(pairs);
}

void CheckTreasureGuards(const Board& board, const Measures& measures, const Design& design,
                         Faults& faults) {
  const World& world = board.world();
  std::map<int, std::vector<int>> jumps_to;
  for (int from = 0; from < world.tiles.size(); ++from) {
    for (const Board::Jump& jump : board.JumpsFrom(from)) jumps_to[jump.to].push_back(from);
  }
  std::map<int, std::vector<int>> reaches = GuardsReaches(board);
  Flood flood(world.tiles.size());
  // Searching backwards from the treasure only visits the nook, as long as the guard is sound.
  for (const Design::Guard& guard : design.guards) {
    const std::vector<int>& reach = reaches[world.Cell(guard.at)];
    const auto is_safe = [&](int cell) { return board.Walkable(cell) && !Holds(reach, cell); };
    std::vector<int> treasure;
    for (const Point at : guard.cells) {
      const int cell = world.Cell(at);
      if (is_safe(cell)) treasure.push_back(cell);
      // A hero takes a pickup from next door, and only the hero's own tile can start a fight.
      if (!board.IsMetFromNextDoor(cell)) continue;
      board.ForEachStepTo(cell, [&](int from) {
        if (is_safe(from)) treasure.push_back(from);
      });
    }
    flood.Run(treasure, [&](int to, auto visit) {
      board.ForEachStepTo(to, [&](int from) {
        if (is_safe(from)) visit(from);
      });
      if (const auto found = jumps_to.find(to); found != jumps_to.end()) {
        for (const int from : found->second) {
          if (is_safe(from)) visit(from);
        }
      }
    });
    for (const PlayerFigures& row : measures.players) {
      if (!flood.Reached(row.start)) continue;
      faults.Add("treasure_bypass", ColourName(row.player.colour), " can get round the guard at ",
                 Describe(guard.at), " to what it guards");
      break;
    }
  }
}

}  // namespace mapwright::homm3
