#include "stages/homm3/rmg/reading.h"

#include <absl/strings/ascii.h>

#include <algorithm>

#include "stages/core/lists.h"
#include "stages/core/text.h"
#include "stages/homm3/h3m/map_text.h"

namespace mapwright::homm3::rmg {
namespace {

constexpr int kLeastPile = 100;

// Each run of bytes between tabs, quotes and line ends is decoded alone, so that a Cyrillic name is
// not outweighed by the table around it.
std::string FromCodePage(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const std::string_view run = bytes.substr(0, bytes.find_first_of("\t\r\n\" \x1A"));
    text += DecodeMapText(run);
    text += bytes.substr(run.size(), 1);
    bytes.remove_prefix(std::min(run.size() + 1, bytes.size()));
  }
  return text;
}

absl::StatusOr<std::string> Decode(std::string_view bytes) {
  absl::StatusOr<std::string> text = DecodeText(bytes);
  if (text.ok() || bytes.find('\0') != std::string_view::npos) return text;
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return DecodeText(FromCodePage(bytes));
}

}  // namespace

Counts CountsBetween(int least, int most) {
  Counts counts;
  for (int count = std::max(least, 0); count <= std::min(most, kMaxSeats); ++count)
    counts.set(count);
  return counts;
}

int LeadingNumber(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
  const int sign = text.starts_with('-') ? -1 : 1;
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  int number = 0;
  for (const char digit : text) {
    if (!absl::ascii_isdigit(digit)) break;
    number = std::min(number * 10 + (digit - '0'), kMaxValue);
  }
  return sign * number;
}

void AddBand(int low, int high, int density, v1::ZoneStock& stock) {
  constexpr int kMaxDensity = 400;
  constexpr int kMaxBands = 32;
  if (high < kLeastPile || density <= 0 || stock.bands_size() >= kMaxBands) return;
  v1::ZoneStock::Band& band = *stock.add_bands();
  band.set_low(std::clamp(low, 0, high));
  band.set_high(high);
  band.set_density(std::min(density, kMaxDensity));
}

void SetGuardFactions(Factions factions, bool neutral, v1::ZoneStock& stock) {
  if (factions.all() && neutral) return;
  for (int i = 0; i < Count(kFactions); ++i) {
    if (factions[i]) stock.add_guard_factions(std::string(kFactions[i]));
  }
  if (neutral) stock.add_guard_factions("neutral");
}

absl::Status CheckLimits(const std::vector<Template>& templates, Place place) {
  if (Count(templates) > kMaxTemplates)
    return BadAt(place, "the file is past the limit of ", kMaxTemplates, " templates");
  if (Count(templates.back().zones) > kMaxZones || Count(templates.back().links) > kMaxLinks) {
    return BadAt(place, "the template is past the limit of ", kMaxZones, " zones and ", kMaxLinks,
                 " links");
  }
  return absl::OkStatus();
}

absl::StatusOr<std::vector<Template>> ReadTemplates(std::string_view bytes) {
  if (bytes.size() > kMaxFileBytes)
    return BadInput("the file is past the limit of ", kMaxFileBytes >> 20, " MB");
  MW_ASSIGN_OR_RETURN(const std::string text, Decode(bytes));
  const size_t first = text.find_first_not_of(" \t\n");
  if (first == std::string::npos) return BadInput("the file is empty");
  const bool json = std::string_view("{[/").find(text[first]) != std::string_view::npos;
  MW_ASSIGN_OR_RETURN(std::vector<Template> templates, json ? ReadVcmi(text) : ReadTable(text));
  std::erase_if(templates, [](const Template& one) { return one.zones.empty(); });
  if (templates.empty()) return BadInput("the file holds no template with a zone");
  return templates;
}

}  // namespace mapwright::homm3::rmg
