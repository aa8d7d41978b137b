#include "stages/homm3/stock/orders.h"

#include <algorithm>
#include <deque>
#include <set>

namespace mapwright::homm3 {
namespace {

// A pickup or a prison of this worth never lies in the open, in a zone that has guards at all.
constexpr int kValuable = 5000;

TownZones CountTownZones(const Draft& draft, const strategy::ZonePlan& plan) {
  std::set<int> zones;
  std::set<std::pair<int, int>> by_faction;
  for (const Object& object : draft.bare().objects) {
    if (object.shape->kind != Kind::kTown) continue;
    const int zone = draft.ZoneAt(draft.bare().Cell(object.Entrance()));
    const int faction = object.follows == kNobody
                            ? object.shape->subclass
                            : FactionNamed(plan.settings->players(object.follows).faction());
    zones.insert(zone);
    if (faction != kRandomFaction) by_faction.emplace(faction, zone);
  }
  TownZones towns = {Count(zones)};
  for (const auto& [faction, zone] : by_faction) ++towns.of_faction[faction];
  return towns;
}

// The game makes a template's largest zones far smaller than it asks: the centre of Jebus Cross has
// half its share. Here they have their whole size, so a rich one would hold too many great prizes.
void ThinIfRichAndLarge(const strategy::ZonePlan& plan, const strategy::Zone& zone, double cells,
                        std::vector<Band>& bands) {
  constexpr double kRichCell = 600;  // In worth.
  constexpr double kLeastShareKept = 0.72;
  double mean_size = 0;
  for (const strategy::Zone& other : plan.zones) mean_size += other.size / Count(plan.zones);
  double worth = 0;
  for (const Band& band : bands) worth += band.piles * (band.low + band.high) / 2;
  if (worth < kRichCell * cells) return;
  for (Band& band : bands) band.piles *= std::clamp(mean_size / zone.size, kLeastShareKept, 1.0);
}

Piles PilesOf(std::vector<Thing> buildings) {
  Piles piles;
  for (Thing& building : buildings) piles.push_back({.building = std::move(building)});
  return piles;
}

// Draws one group's orders.
class OrderWriter {
 public:
  OrderWriter(const strategy::ZonePlan& plan, const LotGroup& group, int index, Supply& supply,
              Random& random, std::vector<Order>& orders)
      : plan_(plan),
        group_(group),
        index_(index),
        supply_(supply),
        random_(random),
        assortment_(group.lots, supply, random),
        orders_(orders) {}

  std::vector<Band> Prepare(const TownZones& towns, Dials dials) {
    const int index = group_.lots[0].zone;
    const strategy::Zone& zone = plan_.zones[index];
    const v1::Graph::Node& node = plan_.graph->nodes(index);
    double cells = 0;
    for (const Lot& lot : group_.lots) cells += 1.0 * Count(lot.places) / Count(group_.lots);
    if (group_.bonus > 0) cells *= group_.bonus;
    if (!node.has_stock() || zone.water) {
      assortment_.FavourVariety();
      return BandsOfLevel(zone.level, zone.water, cells, dials);
    }
    assortment_.PriceByTowns(towns);
    for (const v1::ObjectRule& rule : plan_.graph->objects()) assortment_.Apply(rule);
    for (const v1::ObjectRule& rule : node.stock().objects()) assortment_.Apply(rule);
    assortment_.ScaleBuildings(StepOf(dials.sites).sites());
    if (!group_.lots[0].owned) assortment_.LeaveGreatArtifactsOpen();
    std::vector<Band> bands = BandsOfTemplate(node.stock(), cells, dials);
    ThinIfRichAndLarge(plan_, zone, cells, bands);
    return bands;
  }

  void OrderPlain(int object_class, Purpose purpose) {
    if (std::optional<Find> find = assortment_.DrawPlain(object_class))
      orders_.push_back({index_, purpose, PilesOf(std::move(find->things))});
  }

  void OrderRequired(int& lacking) {
    for (Find& find : assortment_.DrawRequired(lacking))
      Arrange({std::move(find)}, Guarding::kByWorth, Purpose::kRequired);
  }

  void OrderPile(const Band& band) {
    Arrange(DrawPile(band, group_.rule, assortment_, random_), band.guarding,
            band.visited ? Purpose::kPlaceToVisit : Purpose::kTreasure);
  }

 private:
  bool NeedsGuard(const std::vector<Find>& finds, Guarding guarding) const {
    if (guarding != Guarding::kByWorth) return guarding != Guarding::kNever;
    int worth = 0;
    bool valuable = false;
    for (const Find& find : finds) {
      worth += find.value();
      valuable = valuable || (find.value() >= kValuable && find.things[0].shape->removable);
    }
    return group_.rule.For(worth, valuable) > 0;
  }

  // How many pickups can lie before this building. A mirror map could not turn the two together,
  // and a random dwelling is no wall for them.
  int RoomBefore(const Find& building) const {
    const auto is_random = [](const Thing& thing) { return thing.follows != kNobody; };
    const bool alone =
        plan_.turns > 1 || std::any_of(building.things.begin(), building.things.end(), is_random);
    return alone ? 0 : Pile::kMostPickupsAtBuilding;
  }

  // Cuts what was drawn into piles that can be laid out. What does not fit behind the guard is
  // guarded, or not, by its own worth.
  void Arrange(std::vector<Find> finds, Guarding guarding, Purpose purpose) {
    std::stable_sort(finds.begin(), finds.end(), [](const Find& a, const Find& b) {
      return std::pair(!a.IsBuilding(), -a.value()) < std::pair(!b.IsBuilding(), -b.value());
    });
    while (!finds.empty()) {
      Order order = {index_, purpose, Piles(group_.lots.size()), NeedsGuard(finds, guarding)};
      const bool at_building = finds[0].IsBuilding();
      int room = order.guarded ? (at_building ? RoomBefore(finds[0]) : Pile::kMostPickups)
                               : (at_building ? 0 : Pile::kMostLoosePickups);
      std::vector<Find> rest;
      for (Find& find : finds) {
        const bool fits = find.IsBuilding() ? &find == finds.data() : room-- > 0;
        if (fits) {
          Add(std::move(find), order);
        } else {
          rest.push_back(std::move(find));
        }
      }
      if (guarding == Guarding::kLocked) Lock(order);
      orders_.push_back(std::move(order));
      finds = std::move(rest);
      if (guarding != Guarding::kNever) guarding = Guarding::kByWorth;
    }
  }

  // The dearest come first, and so end up deepest.
  static void Add(Find find, Order& order) {
    const bool is_building = find.IsBuilding();
    for (int seat = 0; seat < Count(order.piles); ++seat) {
      Pile& pile = order.piles[seat];
      if (is_building) {
        pile.building = std::move(find.things[seat]);
      } else {
        pile.pickups.insert(pile.pickups.begin(), std::move(find.things[seat]));
      }
    }
    if (!find.huts.empty()) order.huts.push_back(PilesOf(std::move(find.huts)));
  }

  // Without a free colour the monster stays at the pile. So it does on a mirror map, where all
  // buildings come after the piles, and a tent that found no room would be too late to mend.
  void Lock(Order& order) {
    const std::optional<int> colour = plan_.turns > 1 ? std::nullopt : supply_.DrawKeyColour();
    if (!colour) return;
    std::optional<Find> locks = assortment_.DrawPlain(object_class::kBorderGuard, *colour);
    std::optional<Find> tents = assortment_.DrawPlain(object_class::kKeymaster, *colour);
    if (!locks || !tents) return;
    order.tents = PilesOf(std::move(tents->things));
    for (int seat = 0; seat < Count(order.piles); ++seat)
      order.piles[seat].guard = locks->things[seat];
  }

  const strategy::ZonePlan& plan_;
  const LotGroup& group_;
  int index_;
  Supply& supply_;
  Random& random_;
  Assortment assortment_;
  std::vector<Order>& orders_;
};

}  // namespace

GuardRule RuleOfZone(const strategy::ZonePlan& plan, int zone, int toll, Dials dials) {
  const v1::Graph::Node& node = plan.graph->nodes(zone);
  return node.has_stock() ? GuardRule::OfTemplate(node.stock(), dials.monsters)
                          : GuardRule::Behind(toll, dials.monsters);
}

std::vector<LotGroup> GroupLots(const strategy::ZonePlan& plan, std::vector<Lots> lots,
                                const std::vector<int>& tolls, Dials dials) {
  const auto group_of = [&](Lots members, double bonus) {
    LotGroup group = {.lots = std::move(members), .rule = {}, .encounters = {}, .bonus = bonus};
    int toll = 0;
    for (const Lot& lot : group.lots) {
      toll = std::max(toll, tolls[lot.zone]);
      group.encounters.push_back(
          {lot.owned ? lot.player : kNobody, GuardFactionsOf(plan.graph->nodes(lot.zone).stock())});
    }
    group.rule = RuleOfZone(plan, group.lots[0].zone, toll, dials);
    group.opens_early = toll <= GuardValueOnDay(kOpeningDays);
    return group;
  };
  std::vector<LotGroup> groups;
  std::vector<LotGroup> richer;
  for (Lots& members : lots) {
    Lots favoured;
    std::copy_if(members.begin(), members.end(), std::back_inserter(favoured),
                 [&](const Lot& lot) { return plan.zones[lot.zone].bonus > 0; });
    if (!favoured.empty()) {
      const double bonus = plan.zones[favoured[0].zone].bonus;
      richer.push_back(group_of(std::move(favoured), bonus));
    }
    groups.push_back(group_of(std::move(members), 0));
  }
  std::move(richer.begin(), richer.end(), std::back_inserter(groups));
  return groups;
}

Orders DrawOrders(const strategy::ZonePlan& plan, const Draft& draft,
                  const std::vector<LotGroup>& groups, Dials dials, Supply& supply,
                  Random& random) {
  struct Turn {
    double when = 0;  // From 0 to 1.
    int group = 0;
    int band = 0;
  };
  Orders orders;
  const TownZones towns = CountTownZones(draft, plan);
  // All whirlpools are joined, so in separate waters they would be links that nobody planned.
  const bool one_sea = std::count_if(plan.zones.begin(), plan.zones.end(),
                                     [](const strategy::Zone& zone) { return zone.water; }) == 1;
  std::deque<OrderWriter> writers;
  std::vector<std::vector<Band>> bands;
  std::vector<Turn> turns;
  for (int index = 0; index < Count(groups); ++index) {
    const LotGroup& group = groups[index];
    const strategy::Zone& zone = plan.zones[group.lots[0].zone];
    const bool is_extra = group.bonus > 0;
    OrderWriter& writer = writers.emplace_back(plan, group, index, supply, random, orders.list);
    bands.push_back(writer.Prepare(towns, dials));
    if (!is_extra) {
      if (zone.water && one_sea && group.lots.size() > 1)
        writer.OrderPlain(object_class::kWhirlpool, Purpose::kWhirlpool);
      if (!zone.water && plan.settings->grail())
        writer.OrderPlain(object_class::kObelisk, Purpose::kObelisk);
      writer.OrderRequired(orders.required_lacking);
    }
    for (int band = 0; band < Count(bands[index]); ++band) {
      const int least = zone.start && !is_extra ? bands[index][band].least_at_start : 0;
      const int piles = std::max(random.Round(bands[index][band].piles), least);
      for (int pile = 0; pile < piles; ++pile)
        turns.push_back({(pile + random.Unit()) / piles, index, band});
    }
  }
  std::stable_sort(turns.begin(), turns.end(),
                   [](const Turn& a, const Turn& b) { return a.when < b.when; });
  for (const Turn& turn : turns) writers[turn.group].OrderPile(bands[turn.group][turn.band]);
  return orders;
}

}  // namespace mapwright::homm3
