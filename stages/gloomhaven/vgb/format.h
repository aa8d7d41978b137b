// Scenarios to and from the JSON text that vgb.h describes.
#pragma once

#include <absl/status/statusor.h>

#include <array>
#include <string>
#include <string_view>

#include "stages/gloomhaven/model/scenario.h"

namespace mapwright::gloomhaven {

// A picture's turns on the table, and then the two sideways pictures of a door.
inline constexpr std::array<const char*, 8> kVgbDirections = {
    "default",    "diagonal-left",         "diagonal-right",
    "horizontal", "diagonal-left-reverse", "diagonal-right-reverse",
    "vertical",   "vertical-reverse"};
inline constexpr int kVgbSideways = 6;
inline constexpr std::array<const char*, 3> kVgbRanks = {"none", "normal", "elite"};
inline constexpr std::array<const char*, kParties> kVgbParties = {"twoPlayer", "threePlayer",
                                                                  "fourPlayer"};

// Whether VGB accepts `label` as a chest's id.
bool IsVgbChestLabel(const std::string& label);

// VGB has no lettered chests. Chest A gets this id, which is beyond the official treasure index.
inline constexpr int kVgbIdOfChestA = 101;

// VGB sends a custom scenario's whole text to its server with every move, beside the game's state.
inline constexpr int kVgbMessageLimit = 32 << 10;
int VgbMessageBytes(std::string_view text, const Scenario& scenario);

absl::StatusOr<Scenario> ReadVgb(std::string_view bytes);

// `command` is the one that made the scenario; it may be empty. The text is indented if the
// message has room for that.
absl::StatusOr<std::string> WriteVgb(const Scenario& scenario, const std::string& command);

}  // namespace mapwright::gloomhaven
