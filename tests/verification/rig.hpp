#pragma once

#include <functional>
#include <map>
#include <string_view>
#include <vector>

#include "mastori/solver/held_structure.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::verification {

/// In N, mm and t.
inline const solver::Material steel = solver::isotropic(206000, 0.3, 7.85e-9);

/// Steel, 100 deep along y and 50 wide.
solver::BeamSection bar_section(bool flexible_in_shear = false);

/// Some turn that lies along no axis.
Axes skew_axes();

using Where = std::function<bool(const Vec3&)>;
Where on_plane(int axis, double value);
inline bool everywhere(const Vec3& /*point*/) { return true; }

/// A small model with its supports and one load case.
struct Rig {
  solver::Model model;
  std::map<solver::Freedom, double> held;
  solver::LoadCase loads;

  Rig() = default;
  Rig(const solver::Material& material, double thickness) { model.shell_sections = {{material, thickness}}; }

  /// Makes one if there is none at that point.
  int node(const Vec3& point);
  /// Quadrilaterals on `surface(u, v)`, for u and v from 0 to 1.
  void add_grid(int along, int across, const std::function<Vec3(double, double)>& surface);
  void add_beams(int count, const Vec3& from, const Vec3& to, const solver::BeamSection& section, const Vec3& web,
                 const Vec3& offset = {});
  void split_into_triangles();
  /// Turns the model, and starts each shell at another corner.
  void skew(const Axes& turn = skew_axes());

  /// `freedoms` are digits from 1 to 6.
  void hold(const Where& where, std::string_view freedoms);
  void push(int node, const Vec3& force, const Vec3& moment = {});
  /// A force per length on the shells' edges that lie there. It is given a point and the edge's direction.
  void pull_edges(const Where& where, const std::function<Vec3(const Vec3&, const Vec3&)>& traction);
  /// A total force, evenly along those edges.
  void spread(const Where& where, const Vec3& force);
  void press(double pressure, const Vec3& direction = {});

  std::vector<solver::Support> supports() const;
  solver::NodalField solve() const;
  /// The lowest.
  double buckling_factor() const;
  /// The loads times their displacements: for a unit load, its mean displacement.
  double work(const solver::NodalField& displacements) const;
  solver::ShellStress stress_of(int shell, const solver::NodalField& displacements) const;
  /// The mean of the shells that meet at a point, in the model's axes.
  solver::Tensor stress_at(const Vec3& point, const solver::NodalField& displacements, bool bending = false) const;
  solver::BeamCuts forces_in(int beam, const solver::NodalField& displacements) const;
};

}  // namespace mastori::verification
