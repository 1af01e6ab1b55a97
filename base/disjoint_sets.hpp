#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace mastori {

/// Groups of the numbers 0 to count - 1, each known by its lowest.
class DisjointSets {
 public:
  explicit DisjointSets(int count) : parents_(count) { std::iota(parents_.begin(), parents_.end(), 0); }

  int lowest(int item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  void join(int a, int b) {
    a = lowest(a);
    b = lowest(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

 private:
  std::vector<int> parents_;
};

}  // namespace mastori
