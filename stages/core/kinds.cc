#include "stages/core/kinds.h"

#include "proto/map.pb.h"

namespace mapwright {

MapKind KindOf(const v1::Map& map) {
  if (map.has_rooms() || map.has_level() || map.has_furnishing()) return MapKind::kDungeon;
  if (map.has_scenario()) return MapKind::kGloomhaven;
  const bool has_homm3_towns = map.has_placement() && map.lml().profile().name() == "homm3";
  if (map.has_h3m() || map.has_stock() || has_homm3_towns) return MapKind::kHomm3;
  return map.has_lml() || map.has_mlml() ? MapKind::kStrategy : MapKind::kNone;
}

}  // namespace mapwright
