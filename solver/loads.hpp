#pragma once

#include <map>
#include <string>
#include <vector>

#include "mastori/solver/model.hpp"

namespace mastori::solver {

/// A force and its moment about the origin.
struct Resultant {
  Vec3 force, moment;
};

/// The field of a rigid body's accelerations, or of its small displacements.
struct RigidMotion {
  Vec3 linear;  ///< at the origin
  Vec3 angular;

  Vec3 at(const Vec3& point) const { return linear + cross(angular, point); }
};

/// A load on a beam's line, per length and in the model's axes, linear between two fractions of the
/// length. Where these are equal it is a point load, given by the first force and moment.
struct BeamLoad {
  double from = 0, to = 1;
  std::array<Vec3, 2> force{};
  std::array<Vec3, 2> moment{};
};

struct LoadCase {
  std::string name;
  NodalField nodal;
  std::map<int, std::vector<BeamLoad>> on_beams;
  RigidMotion gravity;  ///< pulls on every mass; inertia relief adds to it
  /// Empty, or for each shell: the pressure at its corners that turns with it. Its forces are in `nodal` already.
  std::vector<std::array<double, 4>> following;
};

/// A held freedom.
struct Support {
  Freedom freedom;
  double displacement = 0;

  auto operator<=>(const Support&) const = default;
};

Resultant resultant(const Model& model, const NodalField& loads);

/// Adds the consistent forces of a pressure that is given at the corners. It acts along the normal, or along
/// `direction` if that is not zero.
void add_pressure(const Model& model, const Shell& shell, const std::array<double, 4>& pressure, NodalField& loads,
                  const Vec3& direction = {});

/// The forces of gravity fields, for a unit of each of the six accelerations: the mass matrix times the rigid modes.
class Weights {
 public:
  explicit Weights(const Model& model);

  const NodalField& unit_field(int component) const { return unit_fields_[component]; }
  void add_to(NodalField& loads, const RigidMotion& gravity) const;
  const Resultant& unit_resultant(int component) const { return unit_resultants_[component]; }
  double mass(const Model& /*model*/) const { return unit_resultants_[0].force.x; }
  Vec3 centre(const Model& model) const;
  std::vector<double> node_masses() const;

 private:
  std::array<NodalField, 6> unit_fields_;
  std::array<Resultant, 6> unit_resultants_;
};

/// All of a case's loads, as forces and moments on the nodes.
NodalField nodal_loads(const Model& model, const Weights& weights, const LoadCase& load_case);

}  // namespace mastori::solver
