// The flat shell: DKMQ (Katili) bending and a membrane with incompatible modes and Hughes-Brezzi drilling.
// The triangle is DKMT on a constant-strain membrane.

#include <Eigen/LU>

#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::solver {
namespace {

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

Matrix<2, 4> natural_gradient(double xi, double eta) {
  Matrix<2, 4> gradient;
  gradient << eta - 1, 1 - eta, 1 + eta, -1 - eta, xi - 1, -1 - xi, 1 + xi, 1 - xi;
  return gradient / 4;
}

/// `reach` 1 is the Gauss point nearest the corner, and 0 the centre.
Sample<4> sample(const Matrix<4, 2>& corners, int corner, double reach) {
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

Sample<3> sample(const Matrix<3, 2>& corners, int corner, double reach) {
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

/// The weight of one Gauss point's value in the value at a corner.
template <int N>
double extrapolation(int corner, int point) {
  if (N == 3) return corner == 3 ? 1.0 / 3 : corner == point ? 5.0 / 3 : -1.0 / 3;
  if ((corner + point) % 2 == 1) return -0.5;
  return corner == point ? 1 + std::numbers::sqrt3 / 2 : 1 - std::numbers::sqrt3 / 2;
}

Eigen::Matrix3d elasticity(const Material& material) {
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
  std::array<Matrix<3, 6>, N> to_membrane;  // a node's freedoms to (u, v, rz)
  std::array<Matrix<3, 6>, N> to_plate;     // and to (w, rx, ry)

  Flat(const Model& model, const Shell& shell) {
    const Axes axes = axes_of(model, shell);
    const Vec3 origin = centre(model, shell);
    for (int i = 0; i < N; ++i) {
      const Vec3 corner = axes.to_local(model.nodes[shell.corners[i]] - origin);
      corners.row(i) << corner.x, corner.y;
      // A warped element's nodes hold the flat corners by rigid arms.
      const Matrix6 motion = rigid_arm(-corner.z * axes.z, axes);
      to_membrane[i] << motion.topRows<2>(), motion.row(5);
      to_plate[i] = motion.middleRows<3>(2);
    }
    for (int i = 0; i < N; ++i) points[i] = sample(corners, i, 1);
  }
};

/// The in-plane or the bending part: three freedoms a corner.
template <int N>
struct Action {
  Matrix<3 * N, 3 * N> stiffness = Matrix<3 * N, 3 * N>::Zero();
  std::array<Matrix<3, 3 * N>, N> strain;  // or curvature, at the Gauss points
};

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

template <int N>
Action<N> membrane_action(const Flat<N>& flat, const ShellSection& section) {
  constexpr int kept = 3 * N;
  Matrix<4, 4> law = Matrix<4, 4>::Zero();
  law.topLeftCorner<3, 3>() = section.thickness * elasticity(section.material);
  const double drilling = section.drills ? section.thickness * section.material.shear : 0;
  law(3, 3) = drilling_stabiliser * drilling;

  const Matrix<1, kept + 4> centre_spin = membrane_strains(sample(flat.corners, 0, 0)).row(3);
  Matrix<kept + 4, kept + 4> full = Matrix<kept + 4, kept + 4>::Zero();
  std::array<Matrix<4, kept + 4>, N> strains;
  double area = 0;
  for (int i = 0; i < N; ++i) {
    strains[i] = membrane_strains(flat.points[i]);
    strains[i].row(3) -= centre_spin;
    const Matrix<4, kept + 4> forces = flat.points[i].area * law.lazyProduct(strains[i]);
    full += strains[i].transpose().lazyProduct(forces);
    area += flat.points[i].area;
  }
  full += drilling * area * centre_spin.transpose() * centre_spin;

  Matrix<4, kept> modes = Matrix<4, kept>::Zero();
  if (N == 4) {
    const Matrix<4, 4> own = full.template bottomRightCorner<4, 4>();
    modes = -own.inverse().lazyProduct(full.template bottomLeftCorner<4, kept>());
  }
  Action<N> action;
  action.stiffness =
      full.template topLeftCorner<kept, kept>() + full.template topRightCorner<kept, 4>().lazyProduct(modes);
  for (int i = 0; i < N; ++i) {
    action.strain[i] =
        strains[i].template topLeftCorner<3, kept>() + strains[i].template topRightCorner<3, 4>().lazyProduct(modes);
  }
  return action;
}

template <int N>
Action<N> plate_action(const Flat<N>& flat, const ShellSection& section) {
  const Eigen::Matrix3d law =
      section.bending_factor * std::pow(section.thickness, 3) / 12 * elasticity(section.material);
  const double shear_stiffness = section.shear_factor * section.material.shear * section.thickness;

  // An edge's gap is the rise along it that its end slopes leave unexplained. Bending and shear share it.
  Matrix<N, 3 * N> shear_gaps;
  Matrix<N, 3 * N> bubbles;
  Matrix<2, N> tangents;
  for (int i = 0; i < N; ++i) {
    const int j = (i + 1) % N;
    const Eigen::Vector2d edge = flat.corners.row(j) - flat.corners.row(i);
    Matrix<1, 3 * N> gap = Matrix<1, 3 * N>::Zero();
    gap.template segment<3>(3 * i) << -1, -edge.y() / 2, edge.x() / 2;
    gap.template segment<3>(3 * j) << 1, -edge.y() / 2, edge.x() / 2;
    const double shear_ratio = shear_stiffness > 0 ? 12 * law(0, 0) / (shear_stiffness * edge.squaredNorm()) : 0;
    shear_gaps.row(i) = shear_ratio / (1 + shear_ratio) * gap;
    bubbles.row(i) = -1.5 / (edge.norm() * (1 + shear_ratio)) * gap;
    tangents.col(i) = edge.normalized();
  }

  Action<N> action;
  for (int p = 0; p < N; ++p) {
    const Sample<N>& point = flat.points[p];
    Matrix<3, 3 * N> curvature;
    Matrix<3, N> bubble_curvature;
    for (int i = 0; i < N; ++i) {
      const Eigen::Vector2d slope = point.gradient.col(i);
      curvature.template middleCols<3>(3 * i) << 0, 0, slope.x(), 0, -slope.y(), 0, 0, -slope.x(), slope.y();
      const Eigen::Matrix2d twist = tangents.col(i) * point.bubble_gradient.col(i).transpose();
      bubble_curvature.col(i) << twist(0, 0), twist(1, 1), twist(0, 1) + twist(1, 0);
    }
    curvature += bubble_curvature.lazyProduct(bubbles);
    const Matrix<3, 3 * N> moments = point.area * law.lazyProduct(curvature);
    const Matrix<2, 3 * N> shear = point.edge_shear.lazyProduct(shear_gaps);
    action.stiffness += curvature.transpose().lazyProduct(moments) +
                        point.area * shear_stiffness * shear.transpose().lazyProduct(shear);
    action.strain[p] = curvature;
  }
  return action;
}

template <int N>
void add_stiffness(const Action<N>& action, const std::array<Matrix<3, 6>, N>& to_local, ElementMatrix& stiffness) {
  for (int j = 0; j < N; ++j) {
    const Matrix<3 * N, 6> forces = action.stiffness.template middleCols<3>(3 * j).lazyProduct(to_local[j]);
    for (int i = 0; i < N; ++i) {
      stiffness.block<6, 6>(6L * i, 6L * j) +=
          to_local[i].transpose().lazyProduct(forces.template middleRows<3>(3 * i));
    }
  }
}

template <int N>
ElementMatrix stiffness_of(const Flat<N>& flat, const ShellSection& section) {
  ElementMatrix stiffness = ElementMatrix::Zero(6L * N, 6L * N);
  add_stiffness<N>(membrane_action(flat, section), flat.to_membrane, stiffness);
  add_stiffness<N>(plate_action(flat, section), flat.to_plate, stiffness);
  return stiffness;
}

template <int N>
std::array<PlaneStress, 4> corner_stresses(const Action<N>& action, const std::array<Matrix<3, 6>, N>& to_local,
                                           const Eigen::Matrix3d& law, const ElementVector& displacements) {
  Matrix<3 * N, 1> local;
  for (int i = 0; i < N; ++i) local.template segment<3>(3 * i) = to_local[i] * displacements.segment<6>(6L * i);
  std::array<PlaneStress, 4> corners;
  for (int point = 0; point < N; ++point) {
    const Eigen::Vector3d stress = law * action.strain[point].lazyProduct(local).eval();
    for (int corner = 0; corner < 4; ++corner) {
      const double weight = extrapolation<N>(corner, point);
      corners[corner].xx += weight * stress(0);
      corners[corner].yy += weight * stress(1);
      corners[corner].xy += weight * stress(2);
    }
  }
  return corners;
}

template <int N>
std::vector<ShellStress> stresses_of(const Flat<N>& flat, const ShellSection& section, const Shell& shell,
                                     std::span<const NodalField> displacements) {
  const Action<N> membrane = membrane_action(flat, section);
  const Action<N> plate = plate_action(flat, section);
  const Eigen::Matrix3d law = elasticity(section.material);
  const Eigen::Matrix3d face_law = (section.bending_factor > 0 ? section.thickness / 2 : 0) * law;
  std::vector<ShellStress> stresses;
  stresses.reserve(displacements.size());
  for (const NodalField& field : displacements) {
    const ElementVector own = gather(field, shell.nodes());
    stresses.push_back({corner_stresses<N>(membrane, flat.to_membrane, law, own),
                        corner_stresses<N>(plate, flat.to_plate, face_law, own)});
  }
  return stresses;
}

/// Calls `work` with the flat triangle or quadrilateral.
template <class Work>
auto laid_flat(const Model& model, const Shell& shell, const Work& work) {
  return shell.nodes().size() == 3 ? work(Flat<3>(model, shell)) : work(Flat<4>(model, shell));
}

}  // namespace

ElementMatrix shell_stiffness(const Model& model, const Shell& shell) {
  return laid_flat(model, shell,
                   [&](const auto& flat) { return stiffness_of(flat, model.shell_sections[shell.section]); });
}

std::vector<ShellStress> shell_stresses(const Model& model, const Shell& shell,
                                        std::span<const NodalField> displacements) {
  return laid_flat(model, shell, [&](const auto& flat) {
    return stresses_of(flat, model.shell_sections[shell.section], shell, displacements);
  });
}

std::array<double, 4> corner_masses(const Model& model, const Shell& shell) {
  const double mass = mass_of(model, shell);
  if (shell.nodes().size() == 3) return {mass / 3, mass / 3, mass / 3, 0};
  // The integral of a bilinear shape function, by the triangle that the corner cuts off.
  const Vec3 area = area_vector(model, shell);
  const auto corner = [&](int i) { return model.nodes[shell.corners[i % 4]]; };
  std::array<double, 4> masses{};
  for (int i = 0; i < 4; ++i) {
    const Vec3 cut_off = 0.5 * cross(corner(i + 1) - corner(i), corner(i + 3) - corner(i));
    masses[i] = mass * (1 + dot(cut_off, area) / dot(area, area)) / 6;
  }
  return masses;
}

ElementMatrix shell_geometric_stiffness(const Model& model, const Shell& shell, const NodalField& displacements) {
  const auto corners = shell_stresses(model, shell, {&displacements, 1}).front().membrane;
  const double thickness = model.shell_sections[shell.section].thickness;
  const auto count = std::ssize(shell.nodes());
  ElementMatrix stiffness = ElementMatrix::Zero(6 * count, 6 * count);
  laid_flat(model, shell, [&](const auto& flat) {
    for (const auto& point : flat.points) {
      Eigen::Matrix2d stress = Eigen::Matrix2d::Zero();
      for (int i = 0; i < count; ++i)
        stress += point.shape(i) * Eigen::Matrix2d{{corners[i].xx, corners[i].xy}, {corners[i].xy, corners[i].yy}};
      for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j) {
          stiffness.block<3, 3>(6L * i, 6L * j).diagonal().array() +=
              point.area * thickness * point.gradient.col(i).dot(stress * point.gradient.col(j));
        }
      }
    }
  });
  return stiffness;
}

void add_pressure(const Model& model, const Shell& shell, const std::array<double, 4>& pressure, NodalField& loads,
                  const Vec3& direction) {
  const Vec3 along = unit(direction == Vec3{} ? area_vector(model, shell) : direction);
  laid_flat(model, shell, [&](const auto& flat) {
    for (const auto& point : flat.points) {
      double force = 0;
      for (int i = 0; i < point.shape.size(); ++i) force += point.area * point.shape(i) * pressure[i];
      for (int i = 0; i < point.shape.size(); ++i) loads.add(shell.corners[i], point.shape(i) * force * along);
    }
  });
}

}  // namespace mastori::solver
