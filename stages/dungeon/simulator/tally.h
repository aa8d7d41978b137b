// The mean and deviation of a figure over several playthroughs.
#pragma once

#include <cmath>

namespace mapwright::dungeon {

// Welford's method, so that equal values have a deviation of exactly 0.
class Tally {
 public:
  void Add(double value) {
    const double offset = value - mean_;
    mean_ += offset / ++count_;
    squares_ += offset * (value - mean_);
  }

  int count() const { return count_; }
  double mean() const { return mean_; }
  // The sample standard deviation; 0 for fewer than two values.
  double Deviation() const { return count_ < 2 ? 0 : std::sqrt(squares_ / (count_ - 1)); }

 private:
  int count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

}  // namespace mapwright::dungeon
