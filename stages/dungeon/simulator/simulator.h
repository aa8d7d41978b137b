// Plays a dungeon of any size by the rules in rules.h.
//
//   Simulator simulator{Board(tiles)};
//   const Outcome outcome = simulator.Play(persona.controller, &random);
//
// The hero sees the whole dungeon. A key opens its locks the moment it is picked up, and a strategy
// whose targets all lie behind locks leads to the nearest key instead. Every playthrough ends:
// between one piece and the next, the hero is stopped as soon as it stands on a cell a second time.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/random.h"
#include "stages/dungeon/simulator/board.h"
#include "stages/dungeon/simulator/distance_field.h"
#include "stages/dungeon/simulator/persona.h"
#include "stages/dungeon/simulator/ring_field.h"
#include "stages/geometry/grid.h"

namespace mapwright::dungeon {

// The letter for a step towards each of kSides, and then down and up the stairs.
inline constexpr std::string_view kMoveLetters = "neswdu";
inline constexpr int kMoveDown = 4;
inline constexpr int kMoveUp = 5;

// Pass as `dice` to have everything deal its greatest damage.
inline constexpr Random* kWorstDice = nullptr;

// Not for use by two threads at once.
class Simulator {
 public:
  // The most distances that one playthrough may update: a few seconds' work.
  static constexpr int64_t kWorkLimit = 300'000'000;

  explicit Simulator(Board board);

  const Board& board() const { return *board_; }

  // Plays once from the entrance. The steps taken are appended to `moves`, if it is given.
  Outcome Play(const Controller& controller, Random* dice, std::string* moves = nullptr);

  // Whether the last playthrough stood on a cell of the board.
  bool Visited(int cell) const { return seen_[cell] >= first_phase_; }
  // Whether a playthrough was cut short at kWorkLimit. Its outcome then means nothing.
  bool overworked() const { return overworked_; }

 private:
  template <typename Field>
  Outcome PlayOn(std::vector<Field>& fields, const Controller& controller, Random* dice,
                 std::string* moves);
  // The move, as an index into kMoveLetters, by which `field` leads on from `cell`.
  template <typename Field>
  int Downhill(const Field& field, int cell, int distance) const;
  template <typename Field>
  void Meet(std::vector<Field>& fields, int cell, Random* dice, Outcome& outcome);
  template <typename Field>
  void Remove(std::vector<Field>& fields, int cell);

  std::unique_ptr<const Board> board_;  // The fields point to it.
  // One field for each strategy, and two more if there are keys. One of the lists is empty.
  std::vector<RingField> small_fields_;
  std::vector<DistanceField> large_fields_;
  bool overworked_ = false;

  // The playthrough in progress. A phase lasts from one piece to the next.
  Grid<Tile> pieces_;
  std::vector<int64_t> seen_;  // The last phase in which the hero stood on each cell.
  int64_t phase_ = 0;
  int64_t first_phase_ = 1;
};

}  // namespace mapwright::dungeon
