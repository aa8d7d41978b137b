#include "stages/homm3/vet/vet.h"

#include "stages/core/status.h"
#include "stages/homm3/h3m/map_text.h"

namespace mapwright::homm3 {

absl::Status VetFlags(const std::vector<GivenFlag>& flags) {
  for (const GivenFlag& flag : flags) {
    if (flag.name == "name") MW_RETURN_IF_ERROR(MapNameInAscii(flag.value).status());
  }
  return absl::OkStatus();
}

}  // namespace mapwright::homm3
