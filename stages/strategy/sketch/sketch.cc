#include "stages/strategy/sketch/sketch.h"

#include <algorithm>

#include "stages/core/text_proto.h"

namespace mapwright::strategy {
namespace {

constexpr const char* kProfile = R"(
    terrains { name: "grass" uses: "surface" }
    kinds { name: "town" major: true roles { name: "start" } roles { name: "neutral" }
            forms { footprint: ["###", "#A#"] } }
    kinds { name: "mine" roles { name: "wood" min_steps: 3 max_steps: 5 exact: true }
            forms { footprint: "#A#" } })";

bool IsZone(char symbol) { return symbol >= 'a' && symbol <= 'z'; }

}  // namespace

Sketch::Sketch(std::initializer_list<std::string_view> rows) {
  ParseTextProto(kProfile, profile).IgnoreError();
  const Grid<char> text = GridFromText(rows);
  ZonePlan& plan = land.plan;
  plan.profile = &profile;
  plan.settings = &settings;
  plan.graph = &graph;
  plan.shape = text.shape();
  land.zones = land.terrain = Grid<int>(plan.shape);
  land.water = Grid<uint8_t>(plan.shape);
  land.cells = text;
  for (int cell = 0; cell < text.size(); ++cell) {
    if (IsZone(text[cell])) {
      land.cells[cell] = symbol::kOpen;
      land.zones[cell] = text[cell] - 'a';
      plan.zones.resize(std::max(Count(plan.zones), land.zones[cell] + 1));
    }
    if (text[cell] != symbol::kGap) continue;
    std::vector<int> sides;
    plan.shape.ForSides(cell, [&](int side) {
      if (IsZone(text[side])) sides.push_back(text[side] - 'a');
    });
    std::sort(sides.begin(), sides.end());
    land.zones[cell] = sides.front();
    land.links.push_back({cell, cell});
    plan.edge_groups.push_back({Count(plan.edges)});
    plan.edges.push_back({.from = sides.front(), .to = sides.back(), .group = Count(plan.edges)});
  }
  for (int index = 0; index < Count(plan.zones); ++index) {
    Zone& zone = plan.zones[index];
    graph.add_nodes();
    zone.start = zone.local = index < 2;
    zone.players = zone.start ? std::vector{index} : std::vector{0, 1};
    zone.group = std::max(0, index - 1);
    zone.seat = index == 1 ? 1 : 0;
    plan.zone_groups.resize(zone.group + 1);
    plan.zone_groups[zone.group].push_back(index);
    if (!zone.start) continue;
    plan.starts.push_back(index);
    settings.add_players();
  }
}

void Sketch::Add(std::string_view zones, const std::string& kind, const std::string& role) {
  ++origins;
  for (const char zone : zones) {
    v1::Graph::Feature& feature = *graph.mutable_nodes(zone - 'a')->add_features();
    feature.set_kind(kind);
    feature.set_value(role);
    feature.set_origin(origins);
  }
}

}  // namespace mapwright::strategy
