#include "stages/homm3/h3m/load_world.h"

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/reader.h"

namespace mapwright::homm3 {

absl::StatusOr<World> LoadWorld(const v1::Map& map) {
  if (!map.has_h3m()) return BuildWorld(map);
  MW_ASSIGN_OR_RETURN(World world, ReadH3m(map.h3m().h3m()));
  MW_RETURN_IF_ERROR(CheckEntrances(world));
  return world;
}

}  // namespace mapwright::homm3
