// Checks monsters' movement against a file of positions with known answers.
//
// The file is JSON: {"cases": [CASE, ...]}, or just the list. Hexes are axial [q, r] on a board
// with q from 0 to 15 and r + floor(q / 2) from 0 to 6, whose edge stops movement but not sight.
//
//   monster, move, range     a hex and two numbers; range 0 is melee
//   targets                  0 for no attack, a number or "all"; with `area`, each beyond the first
//                            is a further single target
//   area                     offsets from the monster, or for a ranged attack from any point
//   flying, jump, muddled    true or false
//   enemies                  [q, r, initiative] for each
//   allies, walls, obstacles, traps, hazards, difficult    lists of hexes
//   thin_walls               pairs of neighbouring hexes
//   answers                  every legal result, each {"to": HEX, "attacks": [HEX, ...]}
//
// Limits: 4 MB, 32 enemies, 8 targets, and an area of 37 hexes.
#pragma once

#include <absl/status/statusor.h>

#include <string>
#include <string_view>
#include <vector>

namespace mapwright::gloomhaven::combat {

struct CaseReport {
  int cases = 0;
  std::vector<std::string> mismatches;  // A line for each case whose results are not its answers.
};

absl::StatusOr<CaseReport> RunMoveCases(std::string_view bytes);

}  // namespace mapwright::gloomhaven::combat
