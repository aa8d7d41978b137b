// Why a scenario could not be set up from the box, or could not be won.
//
// The checks come in parts, so that a search need not examine a map again for each set of pieces.
#pragma once

#include <optional>
#include <vector>

#include "stages/gloomhaven/model/board.h"

namespace mapwright::gloomhaven {

// The smallest hand, 8 cards, lasts 16 rounds with short rests, and a basic move goes 2 hexes.
inline constexpr int kStaminaRounds = 16;
inline constexpr int kBasicMove = 2;
// A party that must visit one place after another plays its Move cards, which average about 3.
inline constexpr int kLongestRoute = kStaminaRounds * 3;
inline constexpr int kLeastStarts = 4;
// Standees of each type that a boss must find in the box when its room opens.
inline constexpr int kSummonStandees = 2;

// Tiles that are reused or collide, tabs that meet no notch, doors that join nothing.
void CheckLayout(const Board& board, std::vector<Fault>& faults);

// Pieces that are off the board, stacked, out of reach, or more than the box holds.
void CheckPieces(const Setup& setup, std::vector<Fault>& faults);

// Whether basic moves and attacks can meet the goal at every party size, and whether a boss that
// is the goal has the room that its abilities need.
void CheckGoal(const Setup& setup, const Goal& goal, std::vector<Fault>& faults);

// Special rules that do nothing, cannot be followed or are badly worded, and summoned types that
// are not listed. `setup` is that of the scenario's layout and pieces, which are not read.
void CheckRules(const Scenario& scenario, const Setup& setup, std::vector<Fault>& faults);

// All of these, and the faults of the scenario's file.
std::vector<Fault> FindFaults(const Scenario& scenario, const Setup& setup);

// Whether a group can play on regardless: overlay-unproven, tab-clash, drawn-askew, split-start,
// wording, large-file.
bool IsWarning(const Fault& fault);

// The share of doors that have a tab in a notch; nothing if there is no door.
std::optional<double> InterlockedShare(const Board& board);

// One bit for each room.
using RoomSet = std::uint64_t;
inline constexpr RoomSet kAllRooms = ~RoomSet{0};
constexpr RoomSet RoomBit(int room) { return RoomSet{1} << room; }

// The figures that stand in some rooms, each count at the party size that needs most.
struct Standees {
  std::array<int, kMaxMonsterTypes> of_type = {};
  int all = 0;
  int elite = 0;
  int normal = 0;  // Without bosses.
};
Standees CountStandees(const Setup& setup, RoomSet rooms);
// What the box lacks for them. The detail reads like "8 of City Archer, where the box has 6".
std::vector<Fault> Shortages(const Setup& setup, RoomSet rooms);

// The types that abilities or rules bring into play, and that Virtual Gloomhaven Board cannot offer
// unless they are listed as summoned, since some size of party meets them nowhere else.
std::vector<int> TypesToList(const Pieces& pieces, const std::vector<Rule>& rules);

// Whether a door leads from `room` to one that is farther from the starts.
bool LeadsOn(const Board& board, const std::vector<int>& steps, int room);

}  // namespace mapwright::gloomhaven
