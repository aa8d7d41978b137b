// Makes a Heroes III map in one process, checks it, and writes the .h3m to standard output.
#include <iostream>
#include <string>

#include "proto/homm3_options.pb.h"
#include "proto/map.pb.h"
#include "proto/stock_options.pb.h"
#include "proto/strategy_options.pb.h"
#include "stages/core/layers.h"
#include "stages/core/status.h"
#include "stages/homm3/check/check.h"
#include "stages/homm3/dress/dress.h"
#include "stages/homm3/stock/stock.h"
#include "stages/homm3/to_h3m/to_h3m.h"
#include "stages/strategy/fill/fill.h"
#include "stages/strategy/lml/lml.h"
#include "stages/strategy/mlml/mlml.h"
#include "stages/strategy/place/place.h"
#include "stages/strategy/project/project.h"

namespace mapwright {

absl::StatusOr<std::string> MakeH3m() {
  v1::LmlOptions plan;
  plan.set_players(3);
  plan.set_size("S");

  v1::Map map;
  MW_RETURN_IF_ERROR(AddLayer(map, strategy::Lml, plan, {.seed = 7}));
  MW_RETURN_IF_ERROR(AddLayer(map, strategy::Mlml, v1::MlmlOptions()));
  MW_RETURN_IF_ERROR(AddLayer(map, strategy::Project, v1::ProjectOptions()));
  MW_RETURN_IF_ERROR(AddLayer(map, strategy::Place, v1::PlaceOptions()));
  MW_RETURN_IF_ERROR(AddLayer(map, strategy::Fill, v1::FillOptions()));
  MW_RETURN_IF_ERROR(AddLayer(map, homm3::Stock, v1::StockOptions()));
  MW_RETURN_IF_ERROR(AddLayer(map, homm3::Dress, v1::DressOptions()));

  MW_ASSIGN_OR_RETURN(const v1::Report report, homm3::CheckHomm3(map));
  if (!report.faults().empty()) return Exhausted(report.faults(0).detail());
  return homm3::ToH3m(map, v1::ToH3mOptions());
}

}  // namespace mapwright

int main() {
  const absl::StatusOr<std::string> file = mapwright::MakeH3m();
  if (!file.ok()) {
    std::cerr << file.status().message() << '\n';
    return 1;
  }
  std::cout << *file;
}
