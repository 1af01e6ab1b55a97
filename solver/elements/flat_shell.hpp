#pragma once

// The flat shell: DKMQ (Katili) bending and a membrane with incompatible modes and Hughes-Brezzi drilling.
// The triangle is DKMT on a constant-strain membrane.

#include <Eigen/LU>

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver::flat_shell {

template <int Rows, int Columns>
using Matrix = Eigen::Matrix<double, Rows, Columns>;

// Full drilling stiffness at every Gauss point locks curved and folded shells; none leaves spurious modes.
constexpr double drilling_stabiliser = 1e-3;

/// The interpolation at one point of an element with N corners. Edge i runs from corner i to the next.
template <int N>
struct Sample {
  double area = 0;
  Matrix<1, N> shape;
  Matrix<2, N> gradient;
  Matrix<2, N> bubble_gradient;                       // of each edge's quadratic bubble
  Matrix<2, N> edge_shear;                            // the shear strain from a unit shear gap along each edge
  Matrix<2, 2> mode_gradient = Matrix<2, 2>::Zero();  // of the incompatible modes 1 - xi² and 1 - eta²
};

inline Matrix<2, 4> natural_gradient(double xi, double eta) {
  Matrix<2, 4> gradient;
  gradient << eta - 1, 1 - eta, 1 + eta, -1 - eta, xi - 1, -1 - xi, 1 + xi, 1 - xi;
  return gradient / 4;
}

/// `reach` 1 is the Gauss point nearest the corner, and 0 the centre.
inline Sample<4> sample(const Matrix<4, 2>& corners, int corner, double reach) {
  const double xi = (corner == 1 || corner == 2 ? reach : -reach) * std::numbers::inv_sqrt3;
  const double eta = (corner >= 2 ? reach : -reach) * std::numbers::inv_sqrt3;
  const Matrix<2, 2> jacobian = natural_gradient(xi, eta) * corners;
  const Matrix<2, 2> at_centre = natural_gradient(0, 0) * corners;
  const Matrix<2, 2> inverse = jacobian.inverse();

  Sample<4> point{.area = jacobian.determinant()};
  point.shape << (1 - xi) * (1 - eta) / 4, (1 + xi) * (1 - eta) / 4, (1 + xi) * (1 + eta) / 4, (1 - xi) * (1 + eta) / 4;
  point.gradient = inverse * natural_gradient(xi, eta);
  Matrix<2, 4> natural;
  natural << -xi * (1 - eta), (1 - eta * eta) / 2, -xi * (1 + eta), -(1 - eta * eta) / 2,  //
      -(1 - xi * xi) / 2, -eta * (1 + xi), (1 - xi * xi) / 2, -eta * (1 - xi);
  point.bubble_gradient = inverse * natural;
  natural << 1 - eta, 0, -1 - eta, 0, 0, 1 + xi, 0, xi - 1;
  point.edge_shear = inverse * natural / 4;
  // The centre's Jacobian, so scaled, lets a distorted element pass the patch test.
  point.mode_gradient =
      at_centre.determinant() / point.area * at_centre.inverse() * Eigen::Vector2d(-2 * xi, -2 * eta).asDiagonal();
  return point;
}

inline Sample<3> sample(const Matrix<3, 2>& corners, int corner, double reach) {
  Matrix<2, 3> natural;
  natural << -1, 1, 0, -1, 0, 1;
  const Matrix<2, 2> jacobian = natural * corners;

  Sample<3> point{.area = jacobian.determinant() / 6};
  point.shape.setConstant(1.0 / 3 - reach / 6);
  point.shape(corner) += reach / 2;
  point.gradient = jacobian.inverse() * natural;
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const Eigen::Vector2d ahead = point.shape(i) * point.gradient.col(j);
    const Eigen::Vector2d behind = point.shape(j) * point.gradient.col(i);
    point.bubble_gradient.col(i) = 4 * (ahead + behind);
    point.edge_shear.col(i) = ahead - behind;
  }
  return point;
}

inline Eigen::Matrix3d elasticity(const Material& material) {
  const double stiffness = material.young / (1 - square(material.poisson));
  Eigen::Matrix3d law;
  law << stiffness, material.poisson * stiffness, 0, material.poisson * stiffness, stiffness, 0, 0, 0, material.shear;
  return law;
}

/// The element laid flat on its mean plane.
template <int N>
struct Flat {
  Matrix<N, 2> corners;
  std::array<Sample<N>, N> points;
  Matrix<3, 6> to_membrane;   // a node's freedoms to (u, v, rz)
  Matrix<3, 6> to_plate;      // and to (w, rx, ry)
  Matrix<3 * N, 3 * N> warp;  // what the plate's freedoms add to the membrane's, if it is warped
  bool is_warped = false;

  Flat(const Model& model, const Shell& shell) {
    const Axes axes = axes_of(model, shell);
    const Vec3 origin = centre(model, shell);
    const Matrix6 motion = rigid_arm(model.shell_sections[shell.section].offset * axes.z, axes);
    to_membrane << motion.topRows<2>(), motion.row(5);
    to_plate = motion.middleRows<3>(2);
    std::array<double, N> heights{};
    for (int i = 0; i < N; ++i) {
      const Vec3 corner = axes.to_local(model.nodes[shell.corners[i]] - origin);
      corners.row(i) << corner.x, corner.y;
      heights[i] = corner.z;
    }
    for (int i = 0; i < N; ++i) points[i] = sample(corners, i, 1);
    is_warped = N == 4 && std::abs(heights[0]) > 1e-12 * corners.row(0).norm();
    if (is_warped) warp = warp_of(heights);
  }

  // The nodes hold the flat corners by rigid arms, but an even pull would then bend the plate through those arms. So
  // the mean strain is corrected to that of the twisted surface itself. Along each pair of edges, that is as if the
  // arms turned with the slope of w (MacNeal). Its shear lies a third of the way there.
  Matrix<3 * N, 3 * N> warp_of(const std::array<double, N>& heights) const {
    Matrix<3 * N, 3 * N> arms = Matrix<3 * N, 3 * N>::Zero();
    if constexpr (N == 4) {
      const Matrix<2, 4> natural = natural_gradient(0, 0);
      const Matrix<2, 2> edges = natural * corners;
      Matrix<2, 12> by_xi = Matrix<2, 12>::Zero();  // the gradient of that change, along the edges
      Matrix<2, 12> by_eta = by_xi;
      for (int i = 0; i < 4; ++i) {
        arms(3 * i, (3 * i) + 2) = -heights[i];
        arms((3 * i) + 1, (3 * i) + 1) = heights[i];
        const Matrix<2, 4> slopes = sample(corners, i, std::numbers::sqrt3).gradient;
        Matrix<2, 12> change = -arms.template middleRows<2>(3 * i);
        for (int j = 0; j < 4; ++j) change.col(3L * j) = heights[i] * slopes.col(j);
        by_xi += natural(0, i) * edges * change;
        by_eta += natural(1, i) * edges * change;
      }
      by_xi.row(1) = by_eta.row(0) = ((by_xi.row(1) + by_eta.row(0)) / 6).eval();
      const Matrix<2, 2> inverse = edges.inverse();
      for (int i = 0; i < 4; ++i) {
        const Matrix<1, 2> at = corners.row(i) * inverse;
        arms.template middleRows<2>(3 * i) += inverse * (at(0) * by_xi + at(1) * by_eta);
      }
    }
    return arms;
  }
};

/// The strains or the curvatures at the Gauss points, from three freedoms a corner.
template <int N>
using Strains = std::array<Matrix<3, 3 * N>, N>;

/// Rows: three strains and the spin less the drilling rotation. Columns: the corners' freedoms, then four modes.
template <int N>
Matrix<4, 3 * N + 4> membrane_strains(const Sample<N>& point) {
  Matrix<4, 3 * N + 4> strains = Matrix<4, 3 * N + 4>::Zero();
  const auto set = [&](int column, const Eigen::Vector2d& slope) {
    strains.col(column) << slope.x(), 0, slope.y(), -slope.y() / 2;
    strains.col(column + 1) << 0, slope.y(), slope.x(), slope.x() / 2;
  };
  for (int i = 0; i < N; ++i) {
    set(3 * i, point.gradient.col(i));
    strains(3, 3 * i + 2) = -point.shape(i);
  }
  for (int mode = 0; mode < 2; ++mode) set(3 * N + 2 * mode, point.mode_gradient.col(mode));
  return strains;
}

/// The in-plane part, with its incompatible modes condensed out.
template <int N>
class Membrane {
 public:
  static constexpr int kept = 3 * N;

  Membrane(const Flat<N>& flat, const ShellSection& section) : flat_(flat) {
    law_.topLeftCorner<3, 3>() = section.thickness * elasticity(section.material);
    drilling_ = section.drills ? section.thickness * section.material.shear : 0;
    law_(3, 3) = drilling_stabiliser * drilling_;
    const Matrix<1, kept + 4> centre_spin = membrane_strains(sample(flat.corners, 0, 0)).row(3);
    centre_spin_ = centre_spin.template leftCols<kept>();  // the modes have none there

    std::array<Matrix<4, kept + 4>, N> full;
    Matrix<4, kept + 4> on_modes = Matrix<4, kept + 4>::Zero();
    for (int i = 0; i < N; ++i) {
      full[i] = membrane_strains(flat.points[i]);
      full[i].row(3) -= centre_spin;
      const Matrix<4, 4> forces = flat.points[i].area * full[i].template rightCols<4>().transpose().lazyProduct(law_);
      on_modes += forces.lazyProduct(full[i]);
    }
    Matrix<4, kept> modes = Matrix<4, kept>::Zero();
    if (N == 4) {
      const Matrix<4, 4> own = on_modes.template rightCols<4>();
      modes = -own.inverse().eval().lazyProduct(on_modes.template leftCols<kept>());
    }
    for (int i = 0; i < N; ++i)
      strains_[i] = full[i].template leftCols<kept>() + full[i].template rightCols<4>().lazyProduct(modes);
  }

  Strains<N> strains() const {
    Strains<N> strains;
    for (int i = 0; i < N; ++i) strains[i] = strains_[i].template topRows<3>();
    return strains;
  }

  Matrix<kept, kept> stiffness() const {
    Matrix<kept, kept> sum = Matrix<kept, kept>::Zero();
    double area = 0;
    for (int i = 0; i < N; ++i) {
      const Matrix<4, kept> forces = flat_.points[i].area * law_.lazyProduct(strains_[i]);
      sum += strains_[i].transpose().lazyProduct(forces);
      area += flat_.points[i].area;
    }
    return sum + drilling_ * area * centre_spin_.transpose() * centre_spin_;
  }

 private:
  const Flat<N>& flat_;
  Matrix<4, 4> law_ = Matrix<4, 4>::Zero();
  double drilling_;
  Matrix<1, kept> centre_spin_;
  std::array<Matrix<4, kept>, N> strains_;  // with the spin less the drilling rotation
};

/// The bending part.
template <int N>
class Plate {
 public:
  Plate(const Flat<N>& flat, const ShellSection& section)
      : flat_(flat),
        law_(section.bending_factor * square(section.thickness) * section.thickness / 12 *
             elasticity(section.material)),
        shear_stiffness_(section.shear_factor * section.material.shear * section.thickness) {
    // An edge's gap is the rise along it that its end slopes leave unexplained. Bending and shear share it.
    Matrix<N, 3 * N> bubbles;
    Matrix<2, N> tangents;
    for (int i = 0; i < N; ++i) {
      const int j = (i + 1) % N;
      const Eigen::Vector2d edge = flat.corners.row(j) - flat.corners.row(i);
      Matrix<1, 3 * N> gap = Matrix<1, 3 * N>::Zero();
      gap.template segment<3>(3 * i) << -1, -edge.y() / 2, edge.x() / 2;
      gap.template segment<3>(3 * j) << 1, -edge.y() / 2, edge.x() / 2;
      const double shear_ratio = shear_stiffness_ > 0 ? 12 * law_(0, 0) / (shear_stiffness_ * edge.squaredNorm()) : 0;
      shear_gaps_.row(i) = shear_ratio / (1 + shear_ratio) * gap;
      bubbles.row(i) = -1.5 / (edge.norm() * (1 + shear_ratio)) * gap;
      tangents.col(i) = edge.normalized();
    }
    for (int p = 0; p < N; ++p) {
      const Sample<N>& point = flat.points[p];
      Matrix<3, N> bubble_curvature;
      for (int i = 0; i < N; ++i) {
        const Eigen::Vector2d slope = point.gradient.col(i);
        curvatures_[p].template middleCols<3>(3 * i) << 0, 0, slope.x(), 0, -slope.y(), 0, 0, -slope.x(), slope.y();
        const Eigen::Matrix2d twist = tangents.col(i) * point.bubble_gradient.col(i).transpose();
        bubble_curvature.col(i) << twist(0, 0), twist(1, 1), twist(0, 1) + twist(1, 0);
      }
      curvatures_[p] += bubble_curvature.lazyProduct(bubbles);
    }
  }

  const Strains<N>& curvatures() const { return curvatures_; }

  /// The mean shear force, by the shear strain.
  Eigen::Vector2d shear_force(const Matrix<3 * N, 1>& freedoms) const {
    const Matrix<N, 1> gaps = shear_gaps_ * freedoms;
    Eigen::Vector2d sum = Eigen::Vector2d::Zero();
    for (const Sample<N>& point : flat_.points) sum += point.edge_shear * gaps;
    return shear_stiffness_ / N * sum;
  }

  Matrix<3 * N, 3 * N> stiffness() const {
    Matrix<3 * N, 3 * N> sum = Matrix<3 * N, 3 * N>::Zero();
    Matrix<N, N> on_gaps = Matrix<N, N>::Zero();
    for (int p = 0; p < N; ++p) {
      const Sample<N>& point = flat_.points[p];
      const Matrix<3, 3 * N> moments = point.area * law_.lazyProduct(curvatures_[p]);
      sum += curvatures_[p].transpose().lazyProduct(moments);
      on_gaps += point.area * shear_stiffness_ * point.edge_shear.transpose().lazyProduct(point.edge_shear);
    }
    const Matrix<N, 3 * N> shears = on_gaps.lazyProduct(shear_gaps_);
    return sum + shear_gaps_.transpose().lazyProduct(shears);
  }

 private:
  const Flat<N>& flat_;
  Eigen::Matrix3d law_;
  double shear_stiffness_;
  Matrix<N, 3 * N> shear_gaps_;
  Strains<N> curvatures_;
};

/// Calls `work` with the flat triangle or quadrilateral.
template <class Work>
auto laid_flat(const Model& model, const Shell& shell, const Work& work) {
  return shell.nodes().size() == 3 ? work(Flat<3>(model, shell)) : work(Flat<4>(model, shell));
}

}  // namespace mastori::solver::flat_shell
