#include "mastori/analysis/sections/hull_girder.hpp"

#include <algorithm>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {
namespace {

using solver::PlaneStress;
using solver::Resultant;

/// The stress in one element as a plane through its corners' values, in its own axes.
class StressPlane {
 public:
  StressPlane(const std::vector<Vec3>& corners, const std::array<PlaneStress, 4>& values)
      : middle_(as_vector(mean(values))) {
    double area = 0;
    for (size_t i = 0; i < corners.size(); ++i) {
      const size_t next = (i + 1) % corners.size();
      const Vec3 on_edge = 0.5 * (as_vector(values[i]) + as_vector(values[next]));
      by_x_ += (corners[next].y - corners[i].y) * on_edge;
      by_y_ -= (corners[next].x - corners[i].x) * on_edge;
      area += cross(corners[i], corners[next]).z / 2;
    }
    by_x_ = by_x_ / area;
    by_y_ = by_y_ / area;
  }

  Vec3 traction(const Vec3& point, const Vec3& normal) const {
    const Vec3 stress = middle_ + point.x * by_x_ + point.y * by_y_;
    return {stress.x * normal.x + stress.z * normal.y, stress.z * normal.x + stress.y * normal.y, 0};
  }
  Vec3 divergence() const { return {by_x_.x + by_y_.z, by_x_.z + by_y_.y, 0}; }

 private:
  static Vec3 as_vector(const PlaneStress& stress) { return {stress.xx, stress.yy, stress.xy}; }

  Vec3 middle_, by_x_, by_y_;
};

struct AreaMoments {
  double area = 0, first = 0, second = 0;

  /// Spread evenly between two heights.
  void add(double more, double low, double high) {
    area += more;
    first += more * (low + high) / 2;
    second += more * (low * low + low * high + high * high) / 3;
  }
  double neutral_axis() const { return area > 0 ? first / area : 0; }
};

/// No part counts in the hull girder, since few run far enough to bend with it.
bool runs_through(const mesh::Plate& plate) {
  return !part_of(plate.member) && plate.part != mesh::Part::bulwark && plate.part != mesh::Part::coaming &&
         plate.part != mesh::Part::skeg;
}

/// What the fore part of the hull puts on the aft part, across a plane between two frames.
class Cut {
 public:
  Cut(const mesh::HullMesh& mesh, const FloatingSolution& solution, int bay, double x)
      : forces(solution.loads.size()), model_(mesh.model), solution_(solution), x_(x) {
    for (int i = 0; i < model_.shell_count(); ++i) {
      if (mesh.plates[i].station == bay) add_shell(i, runs_through(mesh.plates[i]));
    }
    for (int i = 0; i < model_.beam_count(); ++i) {
      const mesh::Stiffener& own = mesh.stiffeners[i];
      if (own.station == bay || is_rigging(own.duty))
        add_beam(i, !part_of(own.member) && own.duty != structure::Duty::rail && own.plating != vessel::Member::skeg,
                 is_rigging(own.duty));
    }
  }

  std::vector<Resultant> forces;
  AreaMoments whole, girder;

 private:
  void add_area(bool is_girder, double area, double low, double high) {
    whole.add(area, low, high);
    if (is_girder) girder.add(area, low, high);
  }

  void add_shell(int index, bool is_girder) {
    const solver::Shell& shell = model_.shells[index];
    const auto nodes = shell.nodes();
    std::vector<Vec3> ends;
    for (size_t i = 0; i < nodes.size(); ++i) {
      const Vec3& a = model_.nodes[nodes[i]];
      const Vec3& b = model_.nodes[nodes[(i + 1) % nodes.size()]];
      if ((a.x < x_) != (b.x < x_)) ends.push_back(lerp(a, b, (x_ - a.x) / (b.x - a.x)));
    }
    if (ends.size() != 2) return;
    const double thickness = model_.shell_sections[shell.section].thickness;
    add_area(is_girder, thickness * distance(ends[0], ends[1]), ends[0].z, ends[1].z);

    const Axes axes = axes_of(model_, shell);
    const Vec3 origin = centre(model_, shell);
    std::vector<Vec3> corners;
    for (const int node : nodes) corners.push_back(axes.to_local(model_.nodes[node] - origin));
    const Vec3 across = cross(ends[1] - ends[0], axes.z);
    const Vec3 forward = axes.to_local(across.x > 0 ? across : -across);  // as long as the cut
    const auto stresses = shell_stresses(model_, shell, solution_.displacements);
    for (size_t each = 0; each < forces.size(); ++each) {
      const StressPlane membrane(corners, stresses[each].membrane);
      const StressPlane bending(corners, stresses[each].bending);
      const double modulus = square(thickness) / 6;
      for (const double along : {0.5 - std::numbers::inv_sqrt3 / 2, 0.5 + std::numbers::inv_sqrt3 / 2}) {
        const Vec3 point = lerp(ends[0], ends[1], along);
        const Vec3 own = axes.to_local(point - origin);
        const Vec3 force = axes.to_global(thickness * membrane.traction(own, forward) +
                                          Vec3{0, 0, modulus * dot(bending.divergence(), forward)});
        forces[each].force += 0.5 * force;
        forces[each].moment +=
            0.5 * (cross(point, force) + modulus * cross(axes.z, axes.to_global(bending.traction(own, forward))));
      }
    }
  }

  // The forces in its middle stand for those at the cut.
  void add_beam(int index, bool is_girder, bool is_rigging) {
    const solver::Beam& beam = model_.beams[index];
    const bool starts_aft = model_.nodes[beam.nodes[0]].x < x_;
    if (starts_aft == (model_.nodes[beam.nodes[1]].x < x_)) return;
    const double way = starts_aft ? 1 : -1;
    const auto [start, end] = ends_of(model_, beam);
    const Vec3 middle = lerp(start, end, 0.5);
    if (!is_rigging) add_area(is_girder, model_.beam_sections[beam.section].area, middle.z, middle.z);
    const Axes axes = axes_of(model_, beam);
    const auto cuts = beam_forces(model_, index, solution_.loads, solution_.displacements);
    for (size_t each = 0; each < forces.size(); ++each) {
      const solver::BeamForces& own = cuts[each][1];
      const Vec3 force = way * axes.to_global({own.axial, own.shear1, own.shear2});
      forces[each].force += force;
      forces[each].moment += cross(middle, force) + way * axes.to_global({own.torque, -own.moment2, own.moment1});
    }
  }

  const solver::Model& model_;
  const FloatingSolution& solution_;
  double x_;
};

double hogging(const Resultant& on_the_aft_part, const Vec3& about) {
  return (on_the_aft_part.moment - cross(about, on_the_aft_part.force)).y;
}

}  // namespace

HullGirder hull_girder(const rules::Design& design, const mesh::HullMesh& mesh, const FloatingSolution& solution) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  const solver::Model& model = mesh.model;
  const size_t bays = stations.size() - 1;
  const std::vector<double> zeros(bays);
  HullGirder found{zeros, std::vector(solution.loads.size(), GirderForces{zeros, zeros, zeros, zeros})};
  std::vector<Vec3> axis(bays);
  std::vector<AreaMoments> sections(bays);
  parallel_for(static_cast<int>(bays), [&](int bay) {
    // Through the middle of a row of elements, where their stresses are best.
    const double length = stations[bay + 1].x - stations[bay].x;
    const double rows = mesh::divisions(length, mesh.size);
    found.x[bay] = stations[bay].x + length * (std::floor(rows / 2) + 0.5 - 1e-6) / rows;
    const Cut cut(mesh, solution, bay, found.x[bay]);
    axis[bay] = {found.x[bay], 0, cut.whole.neutral_axis()};
    sections[bay] = cut.girder;
    for (size_t each = 0; each < found.cases.size(); ++each) {
      found.cases[each].fe_shear[bay] = cut.forces[each].force.z;
      found.cases[each].fe_moment[bay] = hogging(cut.forces[each], axis[bay]);
    }
  });

  for (size_t each = 0; each < found.cases.size(); ++each) {
    const solver::NodalField& loads = solution.nodal_loads[each];
    Resultant aft;
    int node = 0;  // they run from aft forward
    for (size_t bay = 0; bay < bays; ++bay) {
      for (; node < std::ssize(model.nodes) && model.nodes[node].x < found.x[bay]; ++node) {
        aft.force += loads.linear(node);
        aft.moment += loads.angular(node) + cross(model.nodes[node], loads.linear(node));
      }
      found.cases[each].shear[bay] = -aft.force.z;
      found.cases[each].moment[bay] = -hogging(aft, axis[bay]);
    }
  }

  const size_t middle =
      std::ranges::min_element(found.x, {},
                               [&](double x) { return std::abs(x - design.vessel.particulars.amidships()); }) -
      found.x.begin();
  const AreaMoments& section = sections[middle];
  const Polyline side = design.vessel.hull.section(found.x[middle]).line;
  const double inertia = section.second - section.area * square(section.neutral_axis());
  found.midship = {found.x[middle],
                   section.area,
                   section.neutral_axis(),
                   inertia,
                   inertia / (side.back().z - section.neutral_axis()),
                   inertia / (section.neutral_axis() - side.front().z)};
  return found;
}

}  // namespace mastori::analysis
