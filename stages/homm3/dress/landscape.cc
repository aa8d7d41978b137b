#include "stages/homm3/dress/landscape.h"

#include <absl/strings/match.h>

#include <algorithm>
#include <array>
#include <bit>

#include "proto/homm3_tables.pb.h"
#include "stages/homm3/dress/landscapes_data.h"

namespace mapwright::homm3 {
namespace {

using Candidates = std::vector<const Template*>;

Theme Resolve(const v1::Homm3Landscapes::Theme& data, const Candidates& candidates) {
  Theme theme = {{}, data.weight()};
  for (const Template* shape : candidates) {
    const auto begins = [&](const std::string& start) {
      return absl::StartsWithIgnoreCase(shape->def, start);
    };
    if (std::none_of(data.pieces().begin(), data.pieces().end(), begins)) continue;
    auto mould = std::find_if(theme.moulds.begin(), theme.moulds.end(), [&](const Mould& other) {
      return other.cells == shape->blocked && other.terrains == shape->home_terrains;
    });
    if (mould == theme.moulds.end()) {
      mould = theme.moulds.insert(
          mould, Mould{shape->blocked, std::popcount(shape->blocked), shape->home_terrains});
    }
    mould->pictures.push_back(shape);
  }
  std::stable_sort(theme.moulds.begin(), theme.moulds.end(),
                   [](const Mould& a, const Mould& b) { return a.size > b.size; });
  return theme;
}

Landscape Resolve(const v1::Homm3Landscapes::Landscape& data) {
  Candidates obstacles;
  Candidates marks;
  for (const Template& shape : AllTemplates()) {
    if (shape.kind == Kind::kScenery && shape.BelongsOn(static_cast<Terrain>(data.terrain()))) {
      (shape.blocked == 0 ? marks : obstacles).push_back(&shape);
    }
  }
  Landscape landscape;
  landscape.river = static_cast<uint8_t>(data.river());
  landscape.ruggedness = data.ruggedness();
  for (const auto& range : data.ranges()) landscape.ranges.push_back(Resolve(range, obstacles));
  for (const auto& wood : data.woods()) landscape.woods.push_back(Resolve(wood, obstacles));
  landscape.pools = Resolve(data.pools(), obstacles);
  landscape.litter = Resolve(data.litter(), obstacles);
  landscape.marks = Resolve(data.marks(), marks);
  return landscape;
}

}  // namespace

const Landscape& LandscapeOf(Terrain terrain) {
  static const auto* const landscapes = [] {
    v1::Homm3Landscapes data;
    data.ParseFromArray(LandscapesData().data(), Count(LandscapesData()));
    auto* resolved = new std::array<Landscape, kTerrainCount>;
    for (const auto& landscape : data.landscapes()) {
      (*resolved)[landscape.terrain()] = Resolve(landscape);
    }
    return resolved;
  }();
  return (*landscapes)[static_cast<int>(terrain)];
}

}  // namespace mapwright::homm3
