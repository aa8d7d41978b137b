#include "stages/homm3/stock/bill.h"

#include <algorithm>
#include <array>
#include <bit>

#include "stages/homm3/stock/fitting.h"
#include "stages/homm3/stock/treasure_data.h"

namespace mapwright::homm3 {
namespace {

// By dial, from 1 to 5.
constexpr std::array kWelfareScale = {0.5, 0.75, 1.0, 1.3, 1.6};
constexpr std::array kSitesScale = {0.3, 0.62, 1.0, 1.35, 1.7};

// The share of the cheap pickups that lie in the open: most in a start zone, for the first days.
constexpr double kLooseAtStart = 0.62;
constexpr double kLooseElsewhere = 0.45;

using Item = v1::StockTable::Item;

class Clerk {
 public:
  Clerk(const strategy::Plan& plan, const std::vector<Lot>& lots, Random& random)
      : plan_(plan), lots_(lots), zone_(plan.zones[lots[0].zone]), random_(random) {}

  std::vector<Order> Draw(const v1::StockTable::Shelf& shelf, int count) {
    std::vector<double> weights;
    for (const Item& item : shelf.items()) weights.push_back(Suits(item) ? item.weight() : 0);
    std::vector<Order> orders;
    for (int i = 0; i < count; ++i) {
      const int index = random_.Roulette(weights);
      if (weights[index] == 0) break;
      const Item& item = shelf.items(index);
      orders.push_back(OrderFor(item));
      weights[index] *= item.single() ? 0 : shelf.visited() ? 0.6 : 1;
    }
    return orders;
  }

 private:
  bool Suits(const Item& item) const {
    if (zone_.level < item.min_level() || (item.max_level() > 0 && zone_.level > item.max_level()))
      return false;
    return item.dwelling_level() > 0 ||
           std::all_of(lots_.begin(), lots_.end(), [&](const Lot& lot) {
             const Template* look = FindTemplate(
                 item.object_class(), item.subclass().empty() ? 0 : item.subclass(0), lot.terrain);
             // A wheel needs a river, and those run only on the surface.
             return look->IsPickup() ||
                    (look->BelongsOn(lot.terrain) &&
                     (zone_.z == 0 || item.object_class() != object_class::kWaterWheel));
           });
  }

  // In a player's own zones a dwelling is of their faction; elsewhere all get the same stranger's.
  const Template* Dwelling(int level, const Lot& lot, int stranger) const {
    const auto& table = TheStockTable().dwellings();
    const v1::StockTable::Dwellings* chosen = &table[stranger];
    for (const v1::StockTable::Dwellings& row : table) {
      if (zone_.local &&
          row.faction() == plan_.settings->players(plan_.turns > 1 ? 0 : lot.player).faction())
        chosen = &row;
    }
    return FindTemplate(chosen->object_class(level - 1), chosen->subclass(level - 1), lot.terrain);
  }

  Order OrderFor(const Item& item) {
    Thing thing;
    thing.amount = item.amount().empty() ? 0 : random_.Between(item.amount(0), item.amount(1));
    thing.value = static_cast<int>(item.worth() * std::max(thing.amount, 1));
    thing.content = item.content().empty() ? -1 : random_.Pick(item.content());
    const int subclass = item.subclass().empty() ? 0 : random_.Pick(item.subclass());
    const int stranger = random_.Below(TheStockTable().dwellings_size());
    Order order = {{}, item.guarded()};
    for (const Lot& lot : lots_) {
      thing.shape = item.dwelling_level() > 0
                        ? Dwelling(item.dwelling_level(), lot, stranger)
                        : FindTemplate(item.object_class(), subclass, lot.terrain);
      order.things.push_back(thing);
    }
    return order;
  }

  const strategy::Plan& plan_;
  const std::vector<Lot>& lots_;
  const strategy::Zone& zone_;
  Random& random_;
};

// Valuables go to the nooks in turn, and cheap things keep them company or stay in the open.
void FillNooks(int count, double loose_share, Random& random, Bill& bill) {
  std::vector<Order> pickups = std::exchange(bill.pickups, {});
  random.Shuffle(pickups);
  std::stable_partition(pickups.begin(), pickups.end(),
                        [](const Order& order) { return order.guarded; });
  bill.nooks.resize(count);
  int turn = 0;
  for (Order& order : pickups) {
    const bool in_nook =
        count > 0 && (order.guarded || turn < count || !random.Chance(loose_share));
    std::vector<Order>* nook =
        in_nook ? &bill.nooks[turn < count ? turn : random.Below(count)] : nullptr;
    turn += in_nook ? 1 : 0;
    if (nook != nullptr && Count(*nook) < kLargestNook) {
      nook->push_back(std::move(order));
    } else if (!order.guarded) {
      bill.pickups.push_back(std::move(order));
    }
  }
  std::erase_if(bill.nooks, [](const std::vector<Order>& nook) { return nook.empty(); });
  // The best thing lies deepest.
  for (std::vector<Order>& nook : bill.nooks) std::reverse(nook.begin(), nook.end());
  std::stable_sort(bill.nooks.begin(), bill.nooks.end(), [](const auto& a, const auto& b) {
    return a.back().value() > b.back().value();
  });
}

}  // namespace

const v1::StockTable& TheStockTable() {
  static const v1::StockTable* const kTable = [] {
    auto* table = new v1::StockTable;
    table->ParseFromArray(TreasureData().data(), Count(TreasureData()));
    return table;
  }();
  return *kTable;
}

Bill DrawBill(const strategy::Plan& plan, const std::vector<Lot>& lots, double cells, Dials dials,
              Random& random) {
  const strategy::Zone& zone = plan.zones[lots[0].zone];
  Clerk clerk(plan, lots, random);
  Bill bill;
  for (const v1::StockTable::Shelf& shelf : TheStockTable().shelves()) {
    if (shelf.at_sea() != zone.water) continue;
    const double scale =
        shelf.visited() ? kSitesScale[dials.sites - 1] : kWelfareScale[dials.welfare - 1];
    for (Order& order :
         clerk.Draw(shelf, random.Round(shelf.per_thousand() * scale * cells / 1000))) {
      (order.things[0].shape->IsPickup() ? bill.pickups : bill.buildings)
          .push_back(std::move(order));
    }
  }
  const auto bulk = [](const Order& order) {
    return std::popcount(order.things[0].shape->blocked) + (order.guarded ? 6 : 0);
  };
  std::stable_sort(bill.buildings.begin(), bill.buildings.end(),
                   [&](const Order& a, const Order& b) { return bulk(a) > bulk(b); });
  const int nooks =
      zone.water ? 0
                 : std::max(1, random.Round(TheStockTable().nooks_per_thousand() * cells / 1000));
  FillNooks(nooks, zone.start ? kLooseAtStart : kLooseElsewhere, random, bill);
  return bill;
}

Order OrderOf(int object_class, const std::vector<Lot>& lots) {
  Order order;
  for (const Lot& lot : lots)
    order.things.push_back({.shape = FindTemplate(object_class, 0, lot.terrain)});
  return order;
}

}  // namespace mapwright::homm3
