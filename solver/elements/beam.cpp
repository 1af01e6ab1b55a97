#include <algorithm>

#include <Eigen/LU>

#include "mastori/solver/element_results.hpp"
#include "mastori/solver/elements/beam_element.hpp"

namespace mastori::solver {
namespace beam_element {

Element::Element(const Model& model, const Beam& beam)
    : beam_(beam),
      section_(model.beam_sections[beam.section]),
      axes_(axes_of(model, beam)),
      length_(length_of(model, beam)) {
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

  const Row twist = freedom(1, 3) - freedom(0, 3);
  const Rows2 sway = deflection(1) - deflection(0) - length_ / 2 * (slope(0) + slope(1));
  bend_ = slope(1) - slope(0);
  const SectionPoint centroid = section_.centroid();
  const Row stretch = freedom(1, 0) - freedom(0, 0) - centroid.y * bend_.row(0) - centroid.z * bend_.row(1);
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

ElementMatrix Element::mass() const {
  const SectionPoint centroid = section_.centroid();
  const Matrix6 own = point_mass_matrix({.mass = mass_per_length(section_),
                                         .offset = {0, centroid.y, centroid.z},
                                         .inertia = {Vec3{section_.twist_mass, 0, 0}}});
  Matrix12 mass = Matrix12::Zero();
  for (const auto& [at, weight] : gauss_points) {
    const Eigen::Matrix<double, 6, 12> moves = shape(at);
    const Eigen::Matrix<double, 6, 12> momentum = weight * length_ * own.lazyProduct(moves);
    mass += moves.transpose().lazyProduct(momentum);
  }
  return to_global(mass);
}

ElementVector Element::nodal_loads(std::span<const BeamLoad> loads) const {
  return to_local_.transpose().lazyProduct(end_loads(loads));
}

Loading Element::loading(const Model& model, int beam, const LoadCase& load_case,
                         const NodalField& displacements) const {
  Loading found;
  if (const auto given = load_case.on_beams.find(beam); given != load_case.on_beams.end()) found.loads = given->second;
  if (model.beam_mass == BeamMass::consistent) {
    const Vec3 arm = axes_.to_global({0, section_.centroid().y, section_.centroid().z});
    const Vec3 spin = section_.twist_mass * dot(load_case.gravity.angular, axes_.x) * axes_.x;
    BeamLoad& weight = found.loads.emplace_back();
    for (const int end : {0, 1}) {
      weight.force[end] = mass_per_length(section_) * load_case.gravity.at(ends_of(model, beam_)[end] + arm);
      weight.moment[end] = cross(arm, weight.force[end]) + spin;
    }
  }
  const Vector12 local = to_local_.lazyProduct(Vector12(gather(displacements, beam_.nodes)));
  found.end_forces = stiffness_.lazyProduct(local) - end_loads(found.loads);
  return found;
}

BeamForces Element::cut(const Loading& loading, double at) const {
  BeamForces forces;
  const auto add = [&](double where, const Vector6& load) {
    const double lever = (at - where) * length_;
    forces.axial -= load(0);
    forces.shear1 -= load(1);
    forces.shear2 -= load(2);
    forces.torque -= load(3);
    forces.moment1 += lever * load(1) - load(5);
    forces.moment2 += lever * load(2) + load(4);
  };
  for (const auto& [where, load] : as_point_loads(loading.loads, at)) add(where, load);
  add(0, loading.end_forces.head<6>());
  // Part of the change of moment is a couple between the stiffener and its plating.
  const double change = forces.shear1 * (at - 0.5) * length_;
  forces.moment1 += couple_share_ * change;
  forces.axial += couple_per_moment_ * change;
  forces.moment1 += forces.axial * section_.centroid().y;
  forces.moment2 += forces.axial * section_.centroid().z;
  return forces;
}

Eigen::Matrix<double, 6, 12> Element::shape(double at) const {
  const auto linear = [&](int component) -> Row {
    return (1 - at) * freedom(0, component) + at * freedom(1, component);
  };
  const double bubble = at * (1 - at);
  const Rows2 across = (1 - at) * deflection(0) + at * deflection(1) - length_ * bubble / 2 * bend_ +
                       bubble * (2 * at - 1) * bending_sway_;
  const Rows2 turn = (1 - at) * slope(0) + at * slope(1) + 6 * bubble / length_ * bending_sway_;
  Eigen::Matrix<double, 6, 12> shape;
  const SectionPoint centroid = section_.centroid();
  const Row swell = 6 * bubble / length_ * (centroid.y * bending_sway_.row(0) + centroid.z * bending_sway_.row(1));
  shape << linear(0) + swell, across, linear(3), -turn.row(1), turn.row(0);
  return shape;
}

std::vector<PointLoad> Element::as_point_loads(std::span<const BeamLoad> loads, double up_to) const {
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

Vector12 Element::end_loads(std::span<const BeamLoad> loads) const {
  Vector12 sum = Vector12::Zero();
  if (loads.empty()) return sum;
  for (const auto& [at, load] : as_point_loads(loads, 1)) sum += shape(at).transpose().lazyProduct(load);
  return unpinned_.transpose().lazyProduct(sum);
}

void Element::release(int pinned) {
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

ElementMatrix Element::to_global(const Matrix12& local) const {
  const Matrix12 motion = unpinned_.lazyProduct(to_local_);
  const Matrix12 forces = local.lazyProduct(motion);
  return motion.transpose().lazyProduct(forces);
}

}  // namespace beam_element

namespace {

using beam_element::Element;
using beam_element::Loading;

BeamCuts cuts_of(const Element& element, const Loading& loading) {
  return {element.cut(loading, 0), element.cut(loading, 0.5), element.cut(loading, 1)};
}

/// The worse of the outer fibre and the neutral axis. Both are given the highest stress of the torque.
double von_mises_in(const BeamSection& section, const BeamForces& forces) {
  const UnitShear& unit = section.unit_shear;
  const double twist = std::abs(unit.torque * forces.torque);
  const double shear = std::hypot(unit.shear1 * forces.shear1, unit.shear2 * forces.shear2);
  return std::max(std::hypot(largest_normal_stress(section, forces), std::numbers::sqrt3 * twist),
                  std::hypot(normal_stress(section, forces, {}), std::numbers::sqrt3 * (twist + shear)));
}

/// Between the loads' ends the stress is smooth, and a search closes in on its highest sample.
double peak_along(const Element& element, const BeamSection& section, const Loading& loading) {
  constexpr int samples = 16;
  constexpr double hair = 1e-12;
  std::vector<double> breaks{0, 1};
  for (const BeamLoad& load : loading.loads) breaks.insert(breaks.end(), {load.from, load.to});
  std::ranges::sort(breaks);
  const auto stress_at = [&](double at) { return von_mises_in(section, element.cut(loading, at)); };
  if (loading.loads.empty()) return std::max(stress_at(0), stress_at(1));
  double peak = 0;
  for (size_t i = 1; i < breaks.size(); ++i) {
    double from = breaks[i - 1];
    double to = breaks[i] - hair;
    for (int round = 0; round < 4 && to > from; ++round) {
      std::pair best(0.0, from);
      const double step = (to - from) / samples;
      for (int j = 0; j <= samples; ++j) best = std::max(best, {stress_at(from + j * step), from + j * step});
      peak = std::max(peak, best.first);
      std::tie(from, to) = std::pair(std::max(from, best.second - step), std::min(to, best.second + step));
    }
  }
  return peak;
}

}  // namespace

ElementMatrix beam_stiffness(const Model& model, const Beam& beam) { return Element(model, beam).stiffness(); }

ElementMatrix beam_mass(const Model& model, const Beam& beam) {
  if (model.beam_mass == BeamMass::consistent) return Element(model, beam).mass();
  const BeamSection& section = model.beam_sections[beam.section];
  const Axes axes = axes_of(model, beam);
  const Vec3 spin = section.twist_mass * length_of(model, beam) / 2 * axes.x;
  const Vec3 arm = axes.to_global({0, section.centroid().y, section.centroid().z});
  ElementMatrix mass = ElementMatrix::Zero(12, 12);
  for (const int end : {0, 1}) {
    mass.block<6, 6>(6L * end, 6L * end) =
        point_mass_matrix({.mass = mass_of(model, beam) / 2,
                           .offset = model.beam_mass == BeamMass::at_its_ends ? beam.offsets[end] + arm : Vec3(),
                           .inertia = {axes.x.x * spin, axes.x.y * spin, axes.x.z * spin}});
  }
  return mass;
}

ElementVector beam_nodal_loads(const Model& model, const Beam& beam, std::span<const BeamLoad> loads) {
  return Element(model, beam).nodal_loads(loads);
}

std::vector<BeamCuts> beam_forces(const Model& model, int beam, std::span<const LoadCase> cases,
                                  std::span<const NodalField> displacements) {
  const Element element(model, model.beams[beam]);
  std::vector<BeamCuts> cuts;
  cuts.reserve(cases.size());
  for (size_t i = 0; i < cases.size(); ++i)
    cuts.push_back(cuts_of(element, element.loading(model, beam, cases[i], displacements[i])));
  return cuts;
}

std::vector<BeamResult> beam_results(const Model& model, int beam, std::span<const LoadCase> cases,
                                     std::span<const NodalField> displacements) {
  const Element element(model, model.beams[beam]);
  std::vector<BeamResult> results;
  for (size_t i = 0; i < cases.size(); ++i) {
    const Loading loading = element.loading(model, beam, cases[i], displacements[i]);
    results.push_back(
        {cuts_of(element, loading), peak_along(element, model.beam_sections[model.beams[beam].section], loading)});
  }
  return results;
}

}  // namespace mastori::solver
