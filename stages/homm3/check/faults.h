// Collects what is wrong with a map.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "stages/core/status.h"

namespace mapwright::homm3 {

struct Fault {
  std::string kind;    // A fixed word, such as "unreachable".
  std::string detail;  // What is wrong and where.
};

// Counts every fault, and keeps the first few of each kind.
class Faults {
 public:
  static constexpr int kExamples = 10;

  template <typename... Parts>
  void Add(const std::string& kind, const Parts&... detail) {
    if (++counts_[kind] <= kExamples) examples_.push_back({kind, Cat(detail...)});
  }

  const std::vector<Fault>& examples() const { return examples_; }
  const std::map<std::string, int>& counts() const { return counts_; }

 private:
  std::vector<Fault> examples_;
  std::map<std::string, int> counts_;
};

}  // namespace mapwright::homm3
