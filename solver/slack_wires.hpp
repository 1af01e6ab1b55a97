#pragma once

#include <optional>
#include <span>
#include <vector>

namespace mastori::solver {

/// Wires are in the model as rods. One that would push is freed by a pair of forces that draws its ends together just
/// as hard, so no matrix is factorised again.
class SlackWires {
 public:
  SlackWires() = default;
  /// Row by row: the force in each rod, under a unit pair on each.
  SlackWires(int count, std::vector<double> rod_forces);

  struct Freed {
    std::vector<double> pairs;   ///< on each wire; 0 on one that is taut
    std::optional<int> pushing;  ///< one that must push, since the rig would swing without it
  };

  /// From the force in each rod, tension positive. A push of less than `negligible` is let stand.
  Freed freed(std::span<const double> forces, double negligible) const;

 private:
  int count_ = 0;
  std::vector<double> pulls_;  // of each rod and its own pair together, for a unit pair on each
};

}  // namespace mastori::solver
