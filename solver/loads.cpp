#include "mastori/solver/loads.hpp"

#include "mastori/solver/elements/elements.hpp"

namespace mastori::solver {

Matrix6 point_mass_matrix(const PointMass& point) {
  Matrix6 own = Matrix6::Zero();
  for (int axis = 0; axis < 3; ++axis) {
    own(axis, axis) = point.mass;
    own.block<3, 1>(3, 3 + axis) = as_column(point.inertia[axis]);
  }
  const Matrix6 arm = rigid_arm(point.offset);
  return arm.transpose() * own * arm;
}

ElementMatrix scalar_matrix(const Model& model, const std::vector<Freedom>& ends, double value) {
  ElementVector stretch(node_freedoms * ends.size());
  for (int i = 0; i < std::ssize(ends); ++i) {
    stretch.segment<6>(6L * i) =
        (i == 0 ? 1 : -1) * rigid_arm({}, model.axes_of(ends[i].node)).row(ends[i].component).transpose();
  }
  return value * stretch * stretch.transpose();
}

Resultant resultant(const Model& model, const NodalField& loads) {
  Resultant sum;
  for (int node = 0; node < model.node_count(); ++node) {
    sum.force += loads.linear(node);
    sum.moment += loads.angular(node) + cross(model.nodes[node], loads.linear(node));
  }
  return sum;
}

Weights::Weights(const Model& model) {
  unit_fields_.fill(NodalField(model));
  const auto add = [&](int node, const Matrix6& mass, int moving_node) {
    const Matrix6 forces = mass * rigid_arm(model.nodes[moving_node]);
    for (int component = 0; component < 6; ++component)
      at_node(unit_fields_[component].values, node) += forces.col(component);
  };
  std::vector<double> lumped(model.nodes.size());
  for (const Shell& shell : model.shells) {
    const auto masses = corner_masses(model, shell);
    for (size_t i = 0; i < shell.nodes().size(); ++i) lumped[shell.corners[i]] += masses[i];
  }
  for (int axis = 0; axis < 3; ++axis) {
    Vec3 along;
    along[axis] = 1;
    for (int node = 0; node < model.node_count(); ++node) {
      unit_fields_[axis].add(node, lumped[node] * along);
      unit_fields_[3 + axis].add(node, lumped[node] * cross(along, model.nodes[node]));
    }
  }
  for (const PointMass& point : model.masses) add(point.node, point_mass_matrix(point), point.node);
  const auto add_element = [&](std::span<const int> nodes, const ElementMatrix& mass) {
    for (int i = 0; i < std::ssize(nodes); ++i) {
      for (int j = 0; j < std::ssize(nodes); ++j) add(nodes[i], mass.block<6, 6>(6L * i, 6L * j), nodes[j]);
    }
  };
  for (const Beam& beam : model.beams) add_element(beam.nodes, beam_mass(model, beam));
  for (const auto& [ends, mass] : model.scalar_masses) add_element(nodes_of(ends), scalar_matrix(model, ends, mass));
  for (int component = 0; component < 6; ++component)
    unit_resultants_[component] = resultant(model, unit_fields_[component]);
}

void Weights::add_to(NodalField& loads, const RigidMotion& gravity) const {
  for (int axis = 0; axis < 3; ++axis) {
    if (gravity.linear[axis] != 0) loads.add(unit_fields_[axis], gravity.linear[axis]);
    if (gravity.angular[axis] != 0) loads.add(unit_fields_[3 + axis], gravity.angular[axis]);
  }
}

Vec3 Weights::centre(const Model& /*model*/) const {
  const Resultant& along_x = unit_resultants_[0];
  return Vec3{unit_resultants_[1].moment.z, -along_x.moment.z, along_x.moment.y} / along_x.force.x;
}

std::vector<double> Weights::node_masses() const {
  std::vector<double> masses(unit_fields_[0].values.size() / node_freedoms);
  for (int node = 0; node < std::ssize(masses); ++node) masses[node] = unit_fields_[0].linear(node).x;
  return masses;
}

NodalField nodal_loads(const Model& model, const Weights& weights, const LoadCase& load_case) {
  NodalField loads(model);
  loads.add(load_case.nodal);
  weights.add_to(loads, load_case.gravity);
  for (const auto& [beam, on_beam] : load_case.on_beams) {
    scatter(beam_nodal_loads(model, model.beams[beam], on_beam), model.beams[beam].nodes, loads);
  }
  return loads;
}

}  // namespace mastori::solver
