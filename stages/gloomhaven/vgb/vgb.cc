#include "stages/gloomhaven/vgb/vgb.h"

#include "proto/map.pb.h"
#include "stages/core/recipe.h"
#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/gloomhaven/model/layer.h"
#include "stages/gloomhaven/vgb/format.h"

namespace mapwright::gloomhaven {

bool LooksLikeVgb(std::string_view bytes) {
  // Without its zero bytes and byte-order mark, any Unicode file reads as ASCII.
  constexpr std::string_view kSkipped("\0 \t\r\n\xEF\xBB\xBF\xFE\xFF", 10);
  std::string text;
  for (const char byte : bytes.substr(0, 1 << 20)) {
    if (kSkipped.find(byte) == std::string_view::npos) text += byte;
  }
  text = Lower(text);
  const auto has = [&](const char* key) { return text.find(key) != std::string::npos; };
  return text.starts_with('{') && (has(R"("maptiledata")") || has(R"("additionalmonsters")"));
}

absl::StatusOr<v1::Map> ImportVgb(std::string_view bytes) {
  MW_ASSIGN_OR_RETURN(const Scenario scenario, ReadVgb(bytes));
  v1::Map map;
  *map.mutable_scenario() = ToLayer(scenario);
  return map;
}

absl::StatusOr<std::string> ToVgb(const v1::Map& map, const v1::VgbOptions& /*options*/) {
  if (!map.has_scenario()) {
    return BadInput("the input has no Gloomhaven scenario; run mw-scenario before mw-to-vgb");
  }
  MW_ASSIGN_OR_RETURN(const Scenario scenario, FromLayer(map.scenario()));
  return WriteVgb(scenario, CanonicalCommand(map));
}

}  // namespace mapwright::gloomhaven
