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
ZonePair PairOf(const Plan::Link& link) { return PairOf(link.zones[0], link.zones[1]); }

// The reach of the monsters that really stand on the map, by the cell they stand on.
std::map<int, std::vector<int>> MonsterReaches(const Board& board) {
  std::map<int, std::vector<int>> reaches;
  for (const Object& object : board.world().objects) {
    if (object.shape->kind != Kind::kMonster) continue;
    for (const int cell : board.world().Entrances(object)) reaches[cell] = board.GuardedBy(cell);
  }
  return reaches;
}

class LinkChecker {
 public:
  LinkChecker(const Board& board, const Plan& plan, Faults& faults)
      : world_(board.world()), plan_(plan), faults_(faults), ways_(plan.links.size()) {
    for (int i = 0; i < Count(plan.links); ++i) {
      const Plan::Link& link = plan.links[i];
      for (const Point end : link.ends) links_at_[world_.Cell(end)].insert(i);
      if (!link.is_gap) continue;
      gated_.insert(PairOf(link));
      world_.shape().ForAround(world_.Cell(link.ends[0]),
                               [&](int near) { links_at_[near].insert(i); });
    }
    std::map<int, std::vector<int>> reaches = MonsterReaches(board);
    for (const Plan::Guard& guard : plan.guards) {
      if (guard.link < 0) continue;
      for (const int cell : reaches[world_.Cell(guard.at)]) watched_.emplace(cell, guard.link);
    }
  }

  // A move between cells of different zones.
  void Judge(int from, int to, bool teleports) {
    const ZonePair zones = PairOf(plan_.zone_of[from], plan_.zone_of[to]);
    std::set<int> near = links_at_[from];
    near.insert(links_at_[to].begin(), links_at_[to].end());
    int stranger = -1;
    bool planned = false;
    bool guarded = false;
    for (const int index : near) {
      const Plan::Link& link = plan_.links[index];
      if (link.is_gap == teleports) continue;
      const bool direct = PairOf(link) == zones && (link.is_gap || Joins(link, from, to));
      if (!direct && !InNetwork(link.channel, from, to)) {
        if (link.is_gap) stranger = index;
        continue;
      }
      if (direct) ways_[index] |= plan_.zone_of[from] == link.zones[0] ? kForth : kBack;
      if (link.channel >= 0 && gated_.contains(zones)) {
        Report("needless_monolith", zones, from,
               "are joined by monoliths though they share a gate");
      }
      planned = true;
      guarded = guarded || watched_.contains({from, index}) || watched_.contains({to, index});
    }
    if (planned) {
      if (guarded || !plan_.stocked) return;
      Report("link_bypass", zones, from, "can be crossed between without meeting the link's guard");
    } else if (stranger >= 0) {
      const Plan::Link& gate = plan_.links[stranger];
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
      const Plan::Link& link = plan_.links[i];
      Report("missing_link", PairOf(link), world_.Cell(link.ends[0]),
             "have a planned link that cannot be passed both ways");
    }
  }

 private:
  enum Way { kForth = 1, kBack = 2 };

  bool Joins(const Plan::Link& link, int from, int to) const {
    return PairOf(world_.Cell(link.ends[0]), world_.Cell(link.ends[1])) == PairOf(from, to);
  }

  // All monoliths of a channel are joined, though the plan lists only some of the pairs.
  bool InNetwork(int channel, int from, int to) {
    const auto serves = [&](int cell) {
      return std::any_of(links_at_[cell].begin(), links_at_[cell].end(),
                         [&](int index) { return plan_.links[index].channel == channel; });
    };
    return channel >= 0 && serves(from) && serves(to);
  }

  // One gap allows many moves, so each kind of fault is told once for each pair of zones.
  void Report(const std::string& kind, ZonePair zones, int cell, const std::string& what) {
    if (!told_.emplace(kind, zones).second) return;
    faults_.Add(kind, "zones ", zones.first, " and ", zones.second, " ", what, ", at ",
                Describe(world_.shape().At(cell)));
  }

  const World& world_;
  const Plan& plan_;
  Faults& faults_;
  std::vector<int> ways_;                  // By link, the directions in which it was passed.
  std::map<int, std::set<int>> links_at_;  // By cell, the links that end on it or have a gap by it.
  std::set<ZonePair> gated_;
  std::set<std::pair<int, int>> watched_;  // A cell, and a link whose guard reaches it.
  std::set<std::pair<std::string, ZonePair>> told_;
};

}  // namespace

void CheckLinks(const Board& board, const Measures& measures, const Plan& plan, Faults& faults) {
  LinkChecker checker(board, plan, faults);
  for (int from = 0; from < plan.zone_of.size(); ++from) {
    if (!board.Walkable(from) || !AnyoneReaches(measures, from)) continue;
    board.ForEachMove(from, [&](int to) {
      if (plan.zone_of[from] == plan.zone_of[to]) return;
      const std::span<const Board::Jump> jumps = board.JumpsFrom(from);
      checker.Judge(from, to, Holds(jumps, Board::Jump{to}));
    });
  }
  checker.ReportMissing();
}

void CheckTreasureGuards(const Board& board, const Measures& measures, const Plan& plan,
                         Faults& faults) {
  const World& world = board.world();
  std::map<int, std::vector<int>> jumps_to;
  for (int from = 0; from < world.tiles.size(); ++from) {
    for (const Board::Jump& jump : board.JumpsFrom(from)) jumps_to[jump.to].push_back(from);
  }
  std::map<int, std::vector<int>> reaches = MonsterReaches(board);
  Flood flood(world.tiles.size());
  // Searching backwards from the treasure only visits the nook, as long as the guard is sound.
  for (const Plan::Guard& guard : plan.guards) {
    const std::vector<int>& reach = reaches[world.Cell(guard.at)];
    const auto is_safe = [&](int cell) { return board.Walkable(cell) && !Holds(reach, cell); };
    std::vector<int> treasure;
    for (const Point at : guard.cells) {
      if (is_safe(world.Cell(at))) treasure.push_back(world.Cell(at));
    }
    flood.Run(treasure, [&](int to, auto visit) {
      world.shape().ForAround(to, [&](int from) {
        if (flood.Reached(from) || !is_safe(from)) return;
        board.ForEachMove(from, [&](int next) {
          if (next == to) visit(from);
        });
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
