// Principal pivoting: the most compressed wire is eased until it pulls nothing. The slack ones stay so meanwhile, and
// any that comes taut on the way is taken up again.

#include "mastori/solver/slack_wires.hpp"

#include <algorithm>
#include <utility>

#include <Eigen/LU>

namespace mastori::solver {
namespace {

using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

// With less than this part of a wire's stiffness left without it, the rig is a mechanism.
constexpr double least_stiffness = 1e-7;

struct Rig {
  Eigen::Map<const Matrix> unit_pulls;
  Eigen::VectorXd pulls, pairs;
  std::vector<int> slack;

  /// False if nothing else can take its push.
  bool ease(int wire) {
    while (true) {
      Eigen::VectorXd way = Eigen::VectorXd::Unit(pulls.size(), wire);
      if (!slack.empty())
        way(slack) = -Matrix(unit_pulls(slack, slack)).partialPivLu().solve(Eigen::VectorXd(unit_pulls(slack, wire)));
      const Eigen::VectorXd change = unit_pulls * way;
      std::optional<double> step;
      if (change(wire) > least_stiffness) step = -pulls(wire) / change(wire);
      auto taken_up = slack.end();
      for (auto other = slack.begin(); other != slack.end(); ++other) {
        const double until = way(*other) < -1e-4 ? -pairs(*other) / way(*other) : -1;
        if (until < 0 || (step && until >= *step)) continue;
        step = until;
        taken_up = other;
      }
      if (!step) return false;
      pairs += *step * way;
      pulls += *step * change;
      if (taken_up == slack.end()) break;
      pairs(*taken_up) = 0;
      slack.erase(taken_up);
    }
    slack.push_back(wire);
    return true;
  }
};

}  // namespace

SlackWires::SlackWires(int count, std::vector<double> rod_forces) : count_(count), pulls_(std::move(rod_forces)) {
  for (int i = 0; i < count; ++i) pulls_[(i * count) + i] += 1;
}

SlackWires::Freed SlackWires::freed(std::span<const double> forces, double negligible) const {
  Rig rig{{pulls_.data(), count_, count_},
          Eigen::Map<const Eigen::VectorXd>(forces.data(), count_),
          Eigen::VectorXd::Zero(count_),
          {}};
  Freed found;
  std::vector<int> kept;
  for (int round = 0; round < 10 * count_; ++round) {
    int worst = -1;
    for (int i = 0; i < count_; ++i) {
      const bool is_settled = std::ranges::count(rig.slack, i) > 0 || std::ranges::count(kept, i) > 0;
      if (!is_settled && rig.pulls(i) < (worst < 0 ? -1e-6 * negligible : rig.pulls(worst))) worst = i;
    }
    if (worst < 0) break;
    if (rig.ease(worst)) continue;
    kept.push_back(worst);
    if (!found.pushing && rig.pulls(worst) < -negligible) found.pushing = worst;
  }
  found.pairs.assign(rig.pairs.begin(), rig.pairs.end());
  return found;
}

}  // namespace mastori::solver
