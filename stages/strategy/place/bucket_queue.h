// A priority queue for Dijkstra's search over small whole costs.
#pragma once

#include <vector>

#include "stages/core/lists.h"
#include "stages/strategy/model/plan.h"

namespace mapwright::strategy {

// One list of cells for each cost. No cost may be pushed that is below the last one popped.
class BucketQueue {
 public:
  bool empty() const { return size_ == 0; }
  // Of the cell that was popped last.
  int cost() const { return cost_; }

  void Push(int cell, int cost) {
    if (cost >= Count(heads_)) heads_.resize(2 * static_cast<size_t>(cost) + kLeastBuckets, kNone);
    if (spare_ == kNone) {
      spare_ = Count(entries_);
      entries_.push_back({});
    }
    const int entry = spare_;
    spare_ = entries_[entry].next;
    entries_[entry] = {cell, heads_[cost]};
    heads_[cost] = entry;
    ++size_;
  }

  int Pop() {
    while (heads_[cost_] == kNone) ++cost_;
    const int entry = heads_[cost_];
    heads_[cost_] = entries_[entry].next;
    entries_[entry].next = spare_;
    spare_ = entry;
    --size_;
    return entries_[entry].cell;
  }

 private:
  static constexpr int kLeastBuckets = 512;

  struct Entry {
    int cell = 0;
    int next = kNone;
  };

  std::vector<int> heads_;
  std::vector<Entry> entries_;
  int spare_ = kNone;  // The first of the entries that are free again.
  int size_ = 0;
  int cost_ = 0;
};

}  // namespace mapwright::strategy
