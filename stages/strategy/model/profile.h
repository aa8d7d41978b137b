// Looking things up in a game's profile.
#pragma once

#include <absl/status/status.h>

#include <string>
#include <string_view>
#include <vector>

#include "proto/strategy.pb.h"
#include "stages/core/lists.h"
#include "stages/geometry/grid.h"

namespace mapwright::strategy {

inline constexpr int kMaxPlayers = 8;
inline constexpr int kMinSide = 24;
inline constexpr int kMaxSide = 252;
inline constexpr int kUsualStepCost = 100;

// An error that names the first entry that cannot work. Everything else here needs a profile that
// passes.
absl::Status ValidateProfile(const v1::Profile& profile);

// The same for a whole first layer, which may have been edited.
absl::Status ValidateLayout(const v1::LogicLayout& layout);

// The entry of a repeated field that has this name, or null.
template <typename Entries>
const typename Entries::value_type* Named(const Entries& entries, std::string_view name) {
  for (const auto& entry : entries) {
    if (entry.name() == name) return &entry;
  }
  return nullptr;
}

// The numbers of the terrains with this use, such as "surface".
std::vector<int> TerrainsFor(const v1::Profile& profile, std::string_view use);

// The terrain's number, or -1.
int TerrainNumber(const v1::Profile& profile, std::string_view name);

// Whether the faction, which may be null, moves freely on the terrain.
bool IsNative(const v1::Profile::Faction* faction, const v1::Profile::Terrain& terrain);

// The movement points of a straight step from the terrain, and of one along a road.
int StepCost(const v1::Profile::Faction* faction, const v1::Profile::Terrain& terrain);
int RoadCost(const v1::Profile& profile);

// The first form that fits both; failing that, one that fits the variety; failing that, the first.
const v1::Profile::Form& FormOf(const v1::Profile::Kind& kind, std::string_view variety,
                                std::string_view terrain);

// How many channels of teleporters the game has.
int ChannelCount(const v1::Profile& profile);

// A form's cells, as steps from its entrance.
struct Footprint {
  std::vector<Point> body;  // The blocked cells, without the entrance.
  Point low;                // The top-left corner of the box around body and entrance.
  Point high;               // Its bottom-right corner.
  Point anchor;             // The bottom-right corner of the rows as written.
};

// An error unless the rows are a rectangle within 8 x 6 of `#` and `.` with one `A` in the last.
absl::Status ValidateFootprint(const google::protobuf::RepeatedPtrField<std::string>& rows);
Footprint FootprintOf(const google::protobuf::RepeatedPtrField<std::string>& rows);

}  // namespace mapwright::strategy
