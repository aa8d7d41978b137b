#include "stages/homm3/vet/vet.h"

#include <absl/strings/str_split.h>

#include <string>

#include "stages/core/status.h"
#include "stages/homm3/h3m/map_text.h"
#include "stages/homm3/world/bans.h"

namespace mapwright::homm3 {

absl::Status VetFlags(const std::vector<GivenFlag>& flags) {
  std::vector<std::string> banned;
  std::vector<std::string> heroes;
  for (const GivenFlag& flag : flags) {
    if (flag.name == "name") MW_RETURN_IF_ERROR(MapNameInAscii(flag.value).status());
    if (flag.name == "ban") banned = absl::StrSplit(flag.value, ',');
    if (flag.name == "heroes") heroes = absl::StrSplit(flag.value, ',');
  }
  MW_ASSIGN_OR_RETURN(const Bans bans, ParseBans(banned));
  return ParseStartingHeroes(heroes, bans).status();
}

}  // namespace mapwright::homm3
