#include "stages/core/toolbox.h"

#include <utility>

#include "proto/map.pb.h"
#include "stages/core/flags.h"
#include "stages/core/random.h"
#include "stages/core/status.h"
#include "stages/core/stream.h"

namespace mapwright {
namespace {

const Importer* ImporterFor(std::string_view bytes) {
  for (const auto& [order, importer] : Linked().importers) {
    if (importer.looks_like(bytes)) return &importer;
  }
  return nullptr;
}

}  // namespace

Toolbox& Linked() {
  static auto* const kToolbox = new Toolbox;
  return *kToolbox;
}

absl::StatusOr<v1::Report> Check(const v1::Map& map) {
  const auto checker = Linked().checkers.find(KindOf(map));
  if (checker != Linked().checkers.end()) return checker->second(map);
  if (KindOf(map) != MapKind::kNone) return BadInput("this program cannot check this kind of map");
  return BadInput("the map has no layer to check; give it the output of a stage or of mw-import");
}

std::string FaultLine(const v1::Report& report) {
  const int more = report.faults_size() - 1;
  if (more < 0) return "";
  return Cat(report.faults(0).detail(), more > 0 ? Cat(" (and ", more, " more)") : "");
}

std::string FaultWarning(const v1::Map& map) {
  const absl::StatusOr<v1::Report> report = Check(map);
  if (!report.ok() || report->faults().empty()) return "";
  return Cat("mw-check finds a fault: ", FaultLine(*report));
}

absl::StatusOr<v1::Map> Import(std::string_view bytes) {
  if (bytes.empty()) return BadInput("empty; a map was expected");
  if (const Importer* importer = ImporterFor(bytes)) {
    MW_ASSIGN_OR_RETURN(v1::Map map, importer->read(bytes));
    StartRecipeFromFile(map, "import", Mix(0, map.SerializeAsString()));
    return map;
  }
  std::vector<std::string> titles;
  for (const auto& [order, importer] : Linked().importers) titles.push_back(importer.title);
  return BadInput("not ", ListWithOr(titles));
}

absl::StatusOr<std::vector<v1::Map>> MapsIn(std::string bytes, const std::string& name) {
  if (IsBinaryStream(bytes) || IsView(bytes)) {
    StreamReader reader(std::move(bytes), name);
    return ReadAllMaps(reader);
  }
  absl::StatusOr<v1::Map> map = Import(bytes);
  if (!map.ok()) return BadInput(name, ": ", map.status().message());
  return std::vector<v1::Map>{*std::move(map)};
}

}  // namespace mapwright
