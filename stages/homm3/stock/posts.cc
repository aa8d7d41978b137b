#include "stages/homm3/stock/posts.h"

#include <algorithm>
#include <limits>
#include <map>

#include "stages/core/status.h"
#include "stages/homm3/stock/fitting.h"
#include "stages/homm3/stock/goal.h"
#include "stages/strategy/model/topology.h"

namespace mapwright::homm3 {
namespace {

constexpr int kGoalArtifactWorth = 20000;
constexpr int kHeapReach = 3;  // From a mine's entrance.
// From 0, where players enter a zone, to 1 at its far end.
constexpr double kTentDepth = 0.7;

// kNobody unless the zone is one player's own land.
int OwnerOf(const strategy::Zone& zone) {
  return (zone.local || zone.start) && zone.players.size() == 1 ? zone.players[0] : kNobody;
}

const Template* LookOf(int object_class, int subclass) {
  return FindTemplate(object_class, subclass, Terrain::kGrass);
}

// What a mine yields; unset for any other piece.
std::optional<int> GoodsOf(const strategy::Piece& piece) {
  const Template* look = FindTemplate(piece.message->sprite());
  if (look == nullptr || look->object_class != object_class::kMine || look->subclass > kGold)
    return std::nullopt;
  return look->subclass;
}

strategy::Groups MineGroups(const strategy::PlacedPieces& placed) {
  std::vector<int> origins;
  origins.reserve(placed.pieces.size());
  for (const strategy::Piece& piece : placed.pieces) origins.push_back(piece.message->origin());
  strategy::Groups groups = strategy::GroupByOrigin(origins);
  std::erase_if(groups, [&](const std::vector<int>& group) {
    return !std::all_of(group.begin(), group.end(),
                        [&](int index) { return GoodsOf(placed.pieces[index]).has_value(); });
  });
  return groups;
}

// Stairs between a zone and its own copy are guarded alike at both ends.
std::vector<int> PostsOf(const strategy::Land& land, int link) {
  const strategy::Edge& edge = land.plan.edges[link];
  const strategy::Link& ends = land.links[link];
  if (land.plan.graph->twin_levels() && !ends.IsGap() &&
      2 * std::abs(edge.from - edge.to) == Count(land.plan.zones))
    return {ends.from + land.shape().width, ends.to + land.shape().width};
  return land.PostsOf(ends);
}

}  // namespace

int Posts::GuardValueOf(int link) const {
  const v1::Graph::Edge& edge = land_.plan.graph->edges(link);
  if (edge.wide()) return 0;
  if (!edge.has_value()) return LevelGuard(land_.plan.edges[link].level, dials_.monsters);
  return GuardRule{dials_.monsters, kWeakestTemplateGuard}.For(edge.value(), false);
}

// A link that leads out of one player's land, or within it, is that player's fight.
Encounter Posts::EncounterAt(int link) const {
  const strategy::Edge& edge = land_.plan.edges[link];
  const int one = OwnerOf(land_.plan.zones[edge.from]);
  const int other = OwnerOf(land_.plan.zones[edge.to]);
  const int player = one == kNobody || one == other ? other : other == kNobody ? one : kNobody;
  return {player, GuardFactionsOf(land_.plan.graph->nodes(edge.from).stock())};
}

// A border guard bars only its own cell, so the other ways to a monolith or stairs are shut too.
void Posts::LockLink(int link, int colour) {
  const Thing lock = {.shape = LookOf(object_class::kBorderGuard, colour), .link = link};
  const Shape& shape = draft_.shape();
  for (const int post : PostsOf(land_, link)) {
    draft_.Add(lock, post);
    if (land_.links[link].IsGap()) continue;
    for (const Point step : {Point{-1, -1}, {1, -1}, {-1, 0}, {1, 0}}) {
      const int cell = shape.Index(shape.At(post) + step);
      if (draft_.Has(cell, Draft::kBuilding | Draft::kTaken)) continue;
      if (draft_.Has(cell, Draft::kRoad)) {
        draft_.Add(lock, cell);
      } else {
        draft_.Change(cell, Draft::kBlocked | Draft::kSolid);
      }
    }
    DigRound(draft_, post);
  }
  locks_.emplace_back(link, colour);
}

void Posts::GuardLinks(Scores& scores) {
  const strategy::ZonePlan& plan = land_.plan;
  const auto asks_for_lock = [](const v1::Graph::Edge& edge) {
    return edge.border_guard() && !edge.wide();
  };
  const int asked = static_cast<int>(
      std::count_if(plan.graph->edges().begin(), plan.graph->edges().end(), asks_for_lock));
  const bool can_lock = !supply_.bans().Has(*LookOf(object_class::kBorderGuard, 0)) &&
                        !supply_.bans().Has(*LookOf(object_class::kKeymaster, 0));
  if (asked > 0 && !can_lock) {
    scores.Remark("monsters stand in place of the template's border guards, which --ban rules out");
  } else if (asked > Supply::kKeyColours) {
    scores.Remark(Cat("the ", asked, " border guards share the game's ", Supply::kKeyColours,
                      " colours, so some tents open several"));
  }
  std::vector<int> colours;
  link_values_.assign(plan.edges.size(), 0);
  for (const std::vector<int>& group : plan.edge_groups) {
    std::map<int, std::vector<int>> by_value;
    for (const int link : group) {
      if (can_lock && asks_for_lock(plan.graph->edges(link))) {
        if (const std::optional<int> colour = supply_.DrawKeyColour()) colours.push_back(*colour);
        LockLink(link, colours[Count(locks_) % Count(colours)]);
      } else if (const int value = GuardValueOf(link); value > 0) {
        by_value[value].push_back(link);
      }
    }
    for (const auto& [value, links] : by_value) {
      std::vector<Encounter> encounters;
      for (const int link : links) encounters.push_back(EncounterAt(link));
      std::vector<Thing> stacks = muster_.Stacks(value, encounters);
      for (int seat = 0; seat < Count(links); ++seat) {
        stacks[seat].link = links[seat];
        link_values_[links[seat]] = stacks[seat].value;
        for (const int post : PostsOf(land_, links[seat])) {
          if (!draft_.Has(post, Draft::kTaken)) draft_.Add(stacks[seat], post);
        }
      }
    }
  }
  // No other guard may come between a link and the ways that lead to it.
  Area posts(draft_.shape());
  for (int link = 0; link < Count(land_.links); ++link) {
    for (const int post : PostsOf(land_, link)) posts.Add(post);
  }
  draft_.Mark(posts.Grown(2) & draft_.Where(Draft::kReserved), Draft::kDoorstep);
}

std::vector<int> Posts::Tolls() const {
  const strategy::ZonePlan& plan = land_.plan;
  std::vector<int> tolls(plan.zones.size(), std::numeric_limits<int>::max());
  for (const int start : plan.starts) tolls[start] = 0;
  for (bool changed = true; changed;) {
    changed = false;
    for (int link = 0; link < Count(plan.edges); ++link) {
      int& one = tolls[plan.edges[link].from];
      int& other = tolls[plan.edges[link].to];
      int& dearer = one > other ? one : other;
      const int toll = std::max(std::min(one, other), link_values_[link]);
      changed = changed || toll < dearer;
      dearer = std::min(dearer, toll);
    }
  }
  return tolls;
}

absl::Status Posts::PutGoals(const strategy::PlacedPieces& placed) {
  for (const strategy::Piece& piece : placed.pieces) {
    if (piece.message->kind() != "marker") continue;
    const std::string& role = piece.message->role();
    if (role != "monster" && role != "artifact") {
      draft_.Add({.shape = LookOf(object_class::kGrail, 0), .goal = true}, piece.entrance);
      continue;
    }
    const int level =
        std::min(land_.plan.zones[piece.message->zone()].level + 1, strategy::kMaxLevel);
    Thing monster =
        muster_.Stacks(LevelGuard(level, dials_.monsters), std::array{Encounter()}).front();
    if (role == "monster") {
      monster.goal = true;
      draft_.Add(std::move(monster), piece.entrance);
      continue;
    }
    const std::optional<int> artifact = supply_.DrawGoalArtifact();
    if (!artifact)
      return BadInput("--victory acquire-artifact needs an artifact, but --ban leaves none");
    const Thing prize = {.shape = LookOf(object_class::kArtifact, *artifact),
                         .value = kGoalArtifactWorth,
                         .goal = true};
    if (!PutBehindGuard(draft_, prize, std::move(monster), piece.entrance))
      return Exhausted("the winning artifact has no room behind its guard; run mw-place again");
  }
  return absl::OkStatus();
}

void Posts::GuardMines(const strategy::PlacedPieces& placed, const std::vector<int>& tolls) {
  const strategy::ZonePlan& plan = land_.plan;
  for (const std::vector<int>& group : MineGroups(placed)) {
    const v1::Placement::Piece& first = *placed.pieces[group[0]].message;
    // A start's wood and ore have no post, and in a cramped zone a road may have taken one. Then no
    // copy gets a guard.
    bool room = true;
    int toll = 0;
    std::vector<Encounter> encounters;
    for (const int index : group) {
      const strategy::Piece& mine = placed.pieces[index];
      const int zone = mine.message->zone();
      room = room && mine.post != strategy::kNone &&
             !draft_.Has(mine.post, Draft::kShut | Draft::kRoad | Draft::kTaken);
      toll = std::max(toll, tolls[zone]);
      encounters.push_back(
          {OwnerOf(plan.zones[zone]), GuardFactionsOf(plan.graph->nodes(zone).stock())});
    }
    const GuardRule rule = RuleOfZone(plan, first.zone(), toll, dials_);
    const int value = rule.For(TheTreasureTable().mine_value(*GoodsOf(placed.pieces[group[0]])),
                               !plan.graph->nodes(first.zone()).has_stock());
    if (!room || value == 0) continue;
    std::vector<Thing> stacks = muster_.Stacks(value, encounters, rule.weakest);
    const Draft::Moment start = draft_.Now();
    for (int seat = 0; seat < Count(group); ++seat) {
      const strategy::Piece& mine = placed.pieces[group[seat]];
      const Draft::Moment before = draft_.Now();
      stacks[seat].guards = {mine.entrance};
      draft_.Add(stacks[seat], mine.post);
      // Nor does any if one would cut a start zone in two.
      if (plan.zones[first.zone()].start && !draft_.KeepsWays(before, mine.post)) {
        draft_.GoBack(start);
        break;
      }
    }
  }
}

void Posts::HeapAtMines(const strategy::PlacedPieces& placed, Random& random) {
  if (!land_.plan.graph->nodes(land_.plan.starts[0]).has_stock()) return;
  const Shape& shape = draft_.shape();
  const auto cell_beside = [&](int entrance) {
    int found = kNoCell;
    for (int reach = 1; reach <= kHeapReach; ++reach) {
      strategy::ForNear(shape, shape.At(entrance), reach, [&](int cell) {
        if (found == kNoCell && SuitsLoosePickup(draft_, cell) &&
            draft_.ZoneAt(cell) == draft_.ZoneAt(entrance))
          found = cell;
      });
    }
    return found;
  };
  for (const std::vector<int>& group : MineGroups(placed)) {
    for (int heaps = random.Between(0, Pile::kMostLoosePickups); heaps > 0; --heaps) {
      const Draft::Moment start = draft_.Now();
      for (const int index : group) {
        const Item& item = ResourceItem(*GoodsOf(placed.pieces[index]));
        const Template* look = LookOf(object_class::kResource, item.subclass());
        const int cell = cell_beside(placed.pieces[index].entrance);
        if (cell == kNoCell || supply_.bans().Has(*look)) {
          draft_.GoBack(start);
          break;
        }
        draft_.Add({.shape = look, .amount = item.amount(0), .value = item.value()}, cell);
      }
    }
  }
}

bool Posts::IsReachedWithout(int zone, int link) const {
  const strategy::ZonePlan& plan = land_.plan;
  DisjointSets lands(Count(plan.zones));
  for (int other = 0; other < Count(plan.edges); ++other) {
    if (other != link) lands.Join(plan.edges[other].from, plan.edges[other].to);
  }
  return std::any_of(plan.starts.begin(), plan.starts.end(),
                     [&](int start) { return lands.Find(start) == lands.Find(zone); });
}

absl::Status Posts::PitchTents(const std::vector<LotGroup>& groups, Dealer& dealer) const {
  std::vector<std::pair<int, int>> tents;  // A zone and a colour.
  for (const auto& [link, colour] : locks_) {
    const Pile tent = {.building = Thing{.shape = LookOf(object_class::kKeymaster, colour)}};
    const int player = EncounterAt(link).player;
    for (const int zone : {land_.plan.edges[link].from, land_.plan.edges[link].to}) {
      if (!IsReachedWithout(zone, link) || Holds(tents, std::pair(zone, colour))) continue;
      tents.emplace_back(zone, colour);
      // In a shared zone, on the side of the player whose link it is.
      std::vector<const Lot*> lots;
      for (const LotGroup& group : groups) {
        for (const Lot& lot : group.lots) {
          if (lot.zone == zone) lots.insert(lot.player == player ? lots.begin() : lots.end(), &lot);
        }
      }
      if (std::none_of(lots.begin(), lots.end(),
                       [&](const Lot* lot) { return dealer.DealAlone(*lot, tent, kTentDepth); }))
        return Unlucky("zone ", zone, " has no room for a keymaster's tent");
    }
  }
  return absl::OkStatus();
}

}  // namespace mapwright::homm3
