// The players whose starts are meant to be alike.
#pragma once

#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "stages/strategy/model/plan.h"

namespace mapwright::homm3 {

enum class AlikeIn : uint8_t { kLand, kWealth };

// All players are peers, but for a template that is unequal on purpose, and in wealth for a
// handicap.
inline strategy::Groups PeersOf(const strategy::ZonePlan& plan, AlikeIn respect) {
  std::map<std::pair<int, bool>, std::vector<int>> by_kind;
  for (int player = 0; player < plan.players(); ++player) {
    const strategy::Zone& start = plan.zones[plan.starts[player]];
    const bool of_template = plan.graph->nodes(plan.starts[player]).has_stock();
    by_kind[{of_template ? start.group : 0, respect == AlikeIn::kWealth && start.bonus > 0}]
        .push_back(player);
  }
  strategy::Groups peers;
  for (auto& [kind, players] : by_kind) peers.push_back(std::move(players));
  return peers;
}

}  // namespace mapwright::homm3
