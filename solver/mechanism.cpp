#include "mastori/solver/mechanism.hpp"

#include <Eigen/Eigenvalues>

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver {

std::optional<int> freest_node(const Model& frame, const std::vector<bool>& held) {
  Eigen::MatrixXd stiffness = Eigen::MatrixXd::Zero(frame.freedom_count(), frame.freedom_count());
  for (const Beam& beam : frame.beams) {
    const ElementMatrix own = beam_stiffness(frame, beam);
    for (const long row : {0, 1}) {
      for (const long column : {0, 1}) {
        if (held[beam.nodes[row]] || held[beam.nodes[column]]) continue;
        stiffness.block<6, 6>(6L * beam.nodes[row], 6L * beam.nodes[column]) += own.block<6, 6>(6 * row, 6 * column);
      }
    }
  }
  const double scale = std::max(stiffness.diagonal().maxCoeff(), 1e-30);
  for (int node = 0; node < frame.node_count(); ++node) {
    if (held[node]) stiffness.diagonal().segment<6>(6L * node).setConstant(scale);
  }
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> modes(stiffness);
  if (modes.eigenvalues()(0) > 1e-9 * scale) return std::nullopt;
  Eigen::Index freedom = 0;
  modes.eigenvectors().col(0).cwiseAbs().maxCoeff(&freedom);
  return Freedom::at(static_cast<int>(freedom)).node;
}

}  // namespace mastori::solver
