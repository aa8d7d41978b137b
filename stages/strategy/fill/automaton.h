// The cellular automaton with four colours, and the repairs that follow it.
#pragma once

#include <cstdint>
#include <vector>

#include "stages/core/random.h"
#include "stages/strategy/model/land.h"

namespace mapwright::strategy {

// Only white and black ever change.
enum class Colour : uint8_t { kWhite, kBlack, kSuperWhite, kSuperBlack, kBuilding };

// On a mirror map every change is made to all of a cell's images.
class Automaton {
 public:
  Automaton(const Land& land, const PlacedPieces& placed);

  const Grid<Colour>& colours() const { return colours_; }
  bool IsOpen(int cell) const {
    return colours_[cell] == Colour::kWhite || colours_[cell] == Colour::kSuperWhite;
  }
  std::vector<int> OpenCellsByZone() const;

  // Blackens cells at random, so that about the given share of each zone will stay open.
  void Sow(const std::vector<double>& open_share, Random& random);
  // A cell turns black if the weighted colours in its 3 x 3 block are mostly black.
  void Step();
  // Blackens the ground behind mines and the like, where scenery will stand, and scatters reefs.
  void AddBackdrops(Random& random);
  // Digs a way to each large pocket that is cut off, and fills the small ones. Returns how many
  // ways it dug, or -1 if a reserved cell cannot be reached.
  int OpenPockets();
  // Grows or shrinks obstacles at their edges until each zone has so many open cells.
  void Trim(const std::vector<int>& open_cells, Random& random);

 private:
  bool IsLoose(int cell) const {
    return colours_[cell] == Colour::kWhite || colours_[cell] == Colour::kBlack;
  }
  void Set(int cell, Colour colour);
  bool CanBlacken(int cell) const;
  bool CanWhiten(int cell) const;
  bool Dig(const std::vector<int>& pocket, const std::vector<int>& reached);

  const Land& land_;
  const PlacedPieces& placed_;
  Grid<Colour> colours_;
};

}  // namespace mapwright::strategy
