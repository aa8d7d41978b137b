// What the readers share.
#pragma once

#include <string_view>

#include "stages/core/status.h"
#include "stages/homm3/rmg/rmg.h"

namespace mapwright::homm3::rmg {

// A place in a file, from 1. In a table a column is a cell.
struct Place {
  int line = 1;
  int column = 1;
};

template <typename... Parts>
absl::Status BadAt(Place place, const Parts&... parts) {
  return BadInput("line ", place.line, ", column ", place.column, ": ", parts...);
}

// The number that the text starts with, or 0, as the game reads it; no larger than kMaxValue.
int LeadingNumber(std::string_view text);

// Adds the band if the game would count it.
void AddBand(int low, int high, int density, v1::ZoneStock& stock);

// Names the factions from which guards come, unless they are all or none.
void SetGuardFactions(Factions factions, bool neutral, v1::ZoneStock& stock);

// An error if the last of the templates, or their number, is past a limit.
absl::Status CheckLimits(const std::vector<Template>& templates, Place place);

}  // namespace mapwright::homm3::rmg
