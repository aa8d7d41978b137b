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
inline constexpr int kLeastStarts = 4;
// Standees of each type that a boss must find in the box when its room opens.
inline constexpr int kSummonStandees = 2;

// Tiles that are reused or overlap, tabs that meet no notch, doors that join nothing.
void CheckLayout(const Board& board, std::vector<Fault>& faults);

// Pieces that are off the board, stacked, out of reach, or more than the box holds.
void CheckPieces(const Setup& setup, std::vector<Fault>& faults);

// Whether basic moves and attacks can meet the goal at every party size, and whether a boss that
// is the goal has the room that its abilities need.
void CheckGoal(const Setup& setup, const Goal& goal, std::vector<Fault>& faults);

// All of these, and the faults of the scenario's file.
std::vector<Fault> FindFaults(const Scenario& scenario, const Setup& setup);

// Whether a group can play on regardless: overlay-unproven, tab-clash, drawn-askew, split-start.
bool IsWarning(const Fault& fault);

// The share of doors that have a tab in a notch; nothing if there is no door.
std::optional<double> InterlockedShare(const Board& board);

// The figures that stand in a room, or in kAllRooms, at the party size that needs most.
inline constexpr int kAllRooms = -1;
struct Standees {
  std::array<int, kMaxMonsterTypes> of_type = {};
  int all = 0;
};
Standees CountStandees(const Setup& setup, int room);
// What the box lacks for them, such as "8 of City Archer, where the box has 6".
std::vector<std::string> StandeeShortages(const Setup& setup, int room);

// Whether a door leads from `room` to one that is farther from the starts.
bool LeadsOn(const Board& board, const std::vector<int>& steps, int room);

}  // namespace mapwright::gloomhaven
