#include "stages/homm3/import/import.h"

#include <string>

#include "proto/map.pb.h"
#include "stages/core/status.h"
#include "stages/homm3/h3m/load_world.h"

namespace mapwright::homm3 {

absl::StatusOr<v1::Map> ImportH3m(std::string_view bytes) {
  v1::Map map;
  map.mutable_h3m()->set_h3m(std::string(bytes));
  MW_ASSIGN_OR_RETURN(const World world, LoadWorld(map));
  map.mutable_h3m()->set_name(world.name);
  return map;
}

}  // namespace mapwright::homm3
