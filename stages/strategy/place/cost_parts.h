// What the costs of the searches are made of.
#pragma once

#include <span>
#include <vector>

#include "stages/strategy/place/search.h"

namespace mapwright::strategy {

// Values that should be equal. Plain sums, not a running mean, keep divisions out of the search.
class Alike {
 public:
  void Add(double value) {
    count_ += 1;
    sum_ += value;
    squares_ += value * value;
  }
  double Variance() const {
    return count_ < 2 ? 0 : (squares_ * count_ - sum_ * sum_) / (count_ * count_);
  }
  // In squared percent of the mean.
  double RelativeVariance() const {
    return sum_ == 0 ? 0 : 1e4 * (squares_ * count_ - sum_ * sum_) / (sum_ * sum_);
  }

 private:
  double count_ = 0;
  double sum_ = 0;
  double squares_ = 0;
};

// The square of what the value lacks.
inline double Lack(double value, double wanted) {
  return value < wanted ? (wanted - value) * (wanted - value) : 0;
}

// What each place would mean for each of a problem's buildings, worked out when first needed.
class PlaceTable {
 public:
  struct Row {
    std::span<const Ride> from_ends;  // Of the building's zone. Valid until the gene's next row.
    Point at;
    int walls = 0;  // Cells of border near the building's back and sides.
  };

  PlaceTable(Worksite& site, const Problem& problem);

  Row At(int gene, int cell);

 private:
  struct Gene {
    Approach approach;
    std::vector<int> row_of;  // By cell of the zone's grid.
    std::vector<Ride> rides;
    std::vector<int> walls;
  };

  Worksite& site_;
  const Problem& problem_;
  std::vector<Gene> genes_;
};

}  // namespace mapwright::strategy
