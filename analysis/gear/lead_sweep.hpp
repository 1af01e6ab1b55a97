#pragma once

#include <optional>
#include <string>
#include <vector>

#include "mastori/solver/slack_wires.hpp"
#include "mastori/vessel/gear.hpp"

namespace mastori::analysis {

/// A factor on one of the cases that were solved.
struct Term {
  int load_case = 0;
  double factor = 1;
};

/// One line of a gear's case.
struct SweptLine {
  int gear = 0;
  int node = 0;        ///< at its block, or near it
  double load = 0;     ///< kN
  int first_unit = 0;  ///< the cases of 1 kN on its block along x, y and z, and then toward its winch
  bool has_a_winch = false;
  std::vector<std::optional<vessel::Lead>> leads;  ///< with none, it is not pulling
};

struct Wires {
  std::vector<int> beams;
  int first_unit = 0;                       ///< the case of a unit pair on each
  std::vector<std::vector<double>> forces;  ///< by case and wire
  solver::SlackWires slack;
};

/// All the ways that some gear can pull at once, each as a sum of cases. A way has a number, whose digits are the lead
/// of each line and then the floating case that it stands on.
class LeadSweep {
 public:
  enum class Kind : unsigned char { lift, warp, snag };

  LeadSweep(Kind kind, std::vector<SweptLine> lines, std::vector<int> floating_cases, Wires wires);

  Kind kind() const { return kind_; }
  const std::vector<SweptLine>& lines() const { return lines_; }

  long count() const { return strides_.back(); }
  int digits() const { return static_cast<int>(choices_.size()); }
  /// All the values of a digit, or only those few that lie far apart.
  const std::vector<int>& choices(int digit, bool few) const { return choices_[digit][few ? 1 : 0]; }
  long with(long way, int digit, int value) const { return way + (value - digit_of(way, digit)) * strides_[digit]; }
  /// Every way, or as many as can be tried, spread evenly.
  std::vector<long> spread() const;

  std::optional<vessel::Lead> lead(long way, int line) const { return lines_[line].leads[digit_of(way, line)]; }
  int floating_case(long way) const { return floating_cases_[digit_of(way, digits() - 1)]; }

  struct Sum {
    std::vector<Term> terms;
    std::optional<int> pushing_wire;  ///< the beam of one that cannot go slack, since the rig would swing
  };
  /// With every line's load times `factor`.
  Sum sum(long way, double factor = 1) const;

 private:
  int digit_of(long way, int digit) const { return static_cast<int>(way % strides_[digit + 1] / strides_[digit]); }

  Kind kind_;
  std::vector<SweptLine> lines_;
  std::vector<int> floating_cases_;
  Wires wires_;
  std::vector<std::array<std::vector<int>, 2>> choices_;
  std::vector<long> strides_{1};
  std::vector<Sum> sums_;  // at a factor of 1, unless there are too many
};

}  // namespace mastori::analysis
