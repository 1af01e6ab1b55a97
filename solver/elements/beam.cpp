// The Timoshenko beam, exact for end loads. It is built from its six ways of deforming: stretch, twist, and in each
// plane a uniform bend and a sway (the rise along the beam that the mean end slope leaves unexplained).

#include <Eigen/LU>

#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::solver {
namespace {

using Matrix12 = Eigen::Matrix<double, 12, 12>;
using Vector12 = Eigen::Matrix<double, 12, 1>;
using Row = Eigen::Matrix<double, 1, 12>;
using Rows2 = Eigen::Matrix<double, 2, 12>;

struct GaussPoint {
  double at, weight;
};
// On 0 to 1, exact up to the seventh power.
constexpr std::array<GaussPoint, 4> gauss_points{{{0.06943184420297371, 0.17392742256872693},
                                                  {0.33000947820757187, 0.32607257743127307},
                                                  {0.66999052179242813, 0.32607257743127307},
                                                  {0.93056815579702629, 0.17392742256872693}}};

Row freedom(int end, int component) { return Row::Unit(6 * end + component); }

Rows2 deflection(int end) { return (Rows2() << freedom(end, 1), freedom(end, 2)).finished(); }

Rows2 slope(int end) { return (Rows2() << freedom(end, 5), -freedom(end, 4)).finished(); }

/// A force and a moment in the beam's axes, at a fraction of its length.
struct PointLoad {
  double at;
  Vector6 load;
};

class Element {
 public:
  Element(const Model& model, const Beam& beam)
      : section_(model.beam_sections[beam.section]), axes_(axes_of(model, beam)), length_(length_of(model, beam)) {
    const Material& material = section_.material;
    Eigen::Matrix2d inertia;
    inertia << section_.i1, section_.i12, section_.i12, section_.i2;

    // The axial force that couples an offset stiffener to its plating is constant within an element, so it cannot
    // follow a moment that varies. The sway takes the inertia of the two together to make up for that.
    Eigen::Matrix2d sway_inertia = inertia;
    if (const double couple = couple_inertia(model, beam); couple > 0) {
      sway_inertia(0, 0) += couple;
      couple_share_ = couple / sway_inertia(0, 0);
      couple_per_moment_ = couple_share_ / (dot(beam.offsets[0] + beam.offsets[1], axes_.y) / 2);
    }
    const auto flexibility = [&](double area) {
      return area * material.shear > 0 ? length_ / (material.shear * area) : 0;
    };
    const Eigen::Vector2d shear_flexibility(flexibility(section_.shear_area1), flexibility(section_.shear_area2));
    const Eigen::Matrix2d sway_stiffness = 12 * material.young / std::pow(length_, 3) * sway_inertia;
    const Eigen::Matrix2d bending_share =
        (Eigen::Matrix2d::Identity() + shear_flexibility.asDiagonal() * sway_stiffness).inverse();

    const Row stretch = freedom(1, 0) - freedom(0, 0);
    const Row twist = freedom(1, 3) - freedom(0, 3);
    const Rows2 sway = deflection(1) - deflection(0) - length_ / 2 * (slope(0) + slope(1));
    bend_ = slope(1) - slope(0);
    bending_sway_ = bending_share * sway;
    const Rows2 moments = material.young / length_ * inertia * bend_;
    const Rows2 shears = sway_stiffness * bending_sway_;
    stiffness_ = material.young * section_.area / length_ * stretch.transpose() * stretch +
                 material.shear * section_.torsion / length_ * twist.transpose() * twist;
    stiffness_ += bend_.transpose().lazyProduct(moments) + sway.transpose().lazyProduct(shears);

    // In a plane where it has no stiffness, as a rod has none, the beam stays straight.
    for (int plane = 0; plane < 2; ++plane) {
      if (inertia(plane, plane) > 0) continue;
      bend_.row(plane).setZero();
      bending_sway_.row(plane).setZero();
    }
    for (int end = 0; end < 2; ++end) {
      to_local_.block<6, 6>(6L * end, 6L * end) = rigid_arm(beam.offsets[end], axes_);
      for (int component = 0; component < 6; ++component) {
        if (beam.pins[end][component]) release(6 * end + component);
      }
    }
  }

  ElementMatrix stiffness() const { return to_global(stiffness_); }

  ElementMatrix mass() const {
    Matrix12 mass = Matrix12::Zero();
    for (const auto& [at, weight] : gauss_points) {
      const Eigen::Matrix<double, 3, 12> moves = shape(at).topRows<3>();
      mass += weight * length_ * mass_per_length(section_) * moves.transpose().lazyProduct(moves);
    }
    return to_global(mass);
  }

  // The work of the section's stresses on the slopes of its fibres, which gives flexural, torsional and
  // lateral-torsional buckling. Warping is left out.
  ElementMatrix geometric_stiffness(const BeamCuts& cuts) const {
    const Row twist_rate = (freedom(1, 3) - freedom(0, 3)) / length_;
    const double gyration = section_.area > 0 ? (section_.i1 + section_.i2) / section_.area : 0;
    Matrix12 stiffness = Matrix12::Zero();
    for (const auto& [at, weight] : gauss_points) {
      const auto here = [&, x = at](double BeamForces::* part) {
        return (1 - x) * (1 - 2 * x) * cuts[0].*part + 4 * x * (1 - x) * cuts[1].*part +
               x * (2 * x - 1) * cuts[2].*part;
      };
      const Rows2 slopes =
          (deflection(1) - deflection(0) + (6 * at * (1 - at) - 1) * bending_sway_) / length_ + (at - 0.5) * bend_;
      const Row twist = shape(at).row(3);
      Rows2 coupling;
      coupling << here(&BeamForces::moment2) * twist_rate - here(&BeamForces::shear2) * twist,
          here(&BeamForces::shear1) * twist - here(&BeamForces::moment1) * twist_rate;
      coupling += here(&BeamForces::axial) / 2 * slopes;
      const Matrix12 half = coupling.transpose().lazyProduct(slopes);
      stiffness +=
          weight * length_ *
          (half + half.transpose() + here(&BeamForces::axial) * gyration * twist_rate.transpose() * twist_rate);
    }
    return to_global(stiffness);
  }

  ElementVector nodal_loads(std::span<const BeamLoad> loads) const {
    return to_local_.transpose().lazyProduct(end_loads(loads));
  }

  BeamCuts cuts(const ElementVector& displacements, std::span<const BeamLoad> loads) const {
    const Vector12 local = to_local_.lazyProduct(Vector12(displacements));
    const Vector12 end_forces = stiffness_.lazyProduct(local) - end_loads(loads);
    BeamCuts cuts;
    for (int cut = 0; cut < 3; ++cut) {
      const double at = cut / 2.0;
      std::vector<PointLoad> before = as_point_loads(loads, at);
      before.push_back({0, end_forces.head<6>()});
      BeamForces& forces = cuts[cut];
      for (const auto& [where, load] : before) {
        const double lever = (at - where) * length_;
        forces.axial -= load(0);
        forces.shear1 -= load(1);
        forces.shear2 -= load(2);
        forces.torque -= load(3);
        forces.moment1 += lever * load(1) - load(5);
        forces.moment2 += lever * load(2) + load(4);
      }
      // Part of the change of moment is a couple between the stiffener and its plating.
      const double change = forces.shear1 * (at - 0.5) * length_;
      forces.moment1 += couple_share_ * change;
      forces.axial += couple_per_moment_ * change;
    }
    return cuts;
  }

 private:
  /// Displacements and rotations at a fraction of the length.
  Eigen::Matrix<double, 6, 12> shape(double at) const {
    const auto linear = [&](int component) -> Row {
      return (1 - at) * freedom(0, component) + at * freedom(1, component);
    };
    const double bubble = at * (1 - at);
    const Rows2 across = (1 - at) * deflection(0) + at * deflection(1) - length_ * bubble / 2 * bend_ +
                         bubble * (2 * at - 1) * bending_sway_;
    const Rows2 turn = (1 - at) * slope(0) + at * slope(1) + 6 * bubble / length_ * bending_sway_;
    Eigen::Matrix<double, 6, 12> shape;
    shape << linear(0), across, linear(3), -turn.row(1), turn.row(0);
    return shape;
  }

  /// The loads up to a fraction of the length, as point loads that integrate them exactly.
  std::vector<PointLoad> as_point_loads(std::span<const BeamLoad> loads, double up_to) const {
    std::vector<PointLoad> points;
    for (const BeamLoad& load : loads) {
      const auto add = [&](double at, double along, double weight) {
        Vector6 local;
        local << as_column(axes_.to_local(lerp(load.force[0], load.force[1], along))),
            as_column(axes_.to_local(lerp(load.moment[0], load.moment[1], along)));
        points.push_back({at, weight * local});
      };
      const double loaded = std::min(load.to, up_to) - load.from;
      if (load.from == load.to && loaded >= 0) add(load.from, 0, 1);
      if (loaded <= 0) continue;
      for (const auto& [at, weight] : gauss_points) {
        add(load.from + at * loaded, at * loaded / (load.to - load.from), weight * loaded * length_);
      }
    }
    return points;
  }

  Vector12 end_loads(std::span<const BeamLoad> loads) const {
    Vector12 sum = Vector12::Zero();
    for (const auto& [at, load] : as_point_loads(loads, 1)) sum += shape(at).transpose().lazyProduct(load);
    return unpinned_.transpose().lazyProduct(sum);
  }

  /// Lets a pinned freedom take the value that leaves it without force.
  void release(int pinned) {
    const double own = stiffness_(pinned, pinned);
    if (own <= 0) return;
    const Row follows = -stiffness_.row(pinned) / own;
    const Vector12 before = stiffness_.diagonal();
    stiffness_ += (stiffness_.col(pinned) * follows).eval();
    unpinned_ += (unpinned_.col(pinned) * follows).eval();
    // Round-off must not pass for stiffness in a freedom that the pins have left with none.
    for (int i = 0; i < 12; ++i) {
      if (stiffness_(i, i) > 1e-12 * before(i)) continue;
      stiffness_.row(i).setZero();
      stiffness_.col(i).setZero();
    }
  }

  ElementMatrix to_global(const Matrix12& local) const {
    const Matrix12 motion = unpinned_.lazyProduct(to_local_);
    const Matrix12 forces = local.lazyProduct(motion);
    return motion.transpose().lazyProduct(forces);
  }

  const BeamSection& section_;
  Axes axes_;
  double length_;
  double couple_per_moment_ = 0, couple_share_ = 0;
  Rows2 bend_, bending_sway_;
  Matrix12 stiffness_;
  Matrix12 to_local_ = Matrix12::Zero();
  Matrix12 unpinned_ = Matrix12::Identity();
};

}  // namespace

ElementMatrix beam_stiffness(const Model& model, const Beam& beam) { return Element(model, beam).stiffness(); }

ElementMatrix beam_geometric_stiffness(const Model& model, const Beam& beam, const BeamCuts& forces) {
  return Element(model, beam).geometric_stiffness(forces);
}

ElementMatrix beam_mass(const Model& model, const Beam& beam) {
  if (model.beam_mass == BeamMass::consistent) return Element(model, beam).mass();
  ElementMatrix mass = ElementMatrix::Zero(12, 12);
  for (const int end : {0, 1}) {
    const Vec3 offset = model.beam_mass == BeamMass::at_its_ends ? beam.offsets[end] : Vec3();
    mass.block<6, 6>(6L * end, 6L * end) = point_mass_matrix({.mass = mass_of(model, beam) / 2, .offset = offset});
  }
  return mass;
}

ElementVector beam_nodal_loads(const Model& model, const Beam& beam, std::span<const BeamLoad> loads) {
  return Element(model, beam).nodal_loads(loads);
}

std::vector<BeamCuts> beam_forces(const Model& model, int beam, std::span<const LoadCase> cases,
                                  std::span<const NodalField> displacements) {
  const Beam& own = model.beams[beam];
  const Element element(model, own);
  const auto [start, end] = ends_of(model, own);
  const double mass = mass_per_length(model.beam_sections[own.section]);
  std::vector<BeamCuts> cuts;
  for (size_t i = 0; i < cases.size(); ++i) {
    const auto given = cases[i].on_beams.find(beam);
    std::vector<BeamLoad> loads = given == cases[i].on_beams.end() ? std::vector<BeamLoad>() : given->second;
    if (model.beam_mass == BeamMass::consistent)
      loads.push_back({.force = {mass * cases[i].gravity.at(start), mass * cases[i].gravity.at(end)}});
    cuts.push_back(element.cuts(gather(displacements[i], own.nodes), loads));
  }
  return cuts;
}

}  // namespace mastori::solver
