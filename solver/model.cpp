#include "mastori/solver/model.hpp"

#include <fmt/format.h>

namespace mastori::solver {

Axes Model::axes_of(int node) const {
  const auto own = node_axes.find(node);
  return own == node_axes.end() ? Axes{} : own->second;
}

std::string describe(const Model& model, const Freedom& freedom) {
  const Vec3& at = model.nodes[freedom.node];
  return fmt::format("node {} at ({:.6g}, {:.6g}, {:.6g}), freedom {} ({} {})", model.node_number(freedom.node), at.x,
                     at.y, at.z, freedom.component + 1, freedom.component < 3 ? "along" : "about",
                     "xyz"[freedom.component % 3]);
}

Vec3 area_vector(const Model& model, const Shell& shell) {
  const auto nodes = shell.nodes();
  const auto corner = [&](size_t i) { return model.nodes[nodes[i % nodes.size()]]; };
  return 0.5 * cross(corner(2) - corner(0), corner(3) - corner(1));
}

Vec3 centre(const Model& model, const Shell& shell) {
  Vec3 sum;
  for (const int node : shell.nodes()) sum += model.nodes[node];
  return sum / static_cast<double>(shell.nodes().size());
}

Axes axes_of(const Model& model, const Shell& shell) {
  const Vec3 z = unit(area_vector(model, shell));
  const Vec3 y = unit(cross(z, model.nodes[shell.corners[1]] - model.nodes[shell.corners[0]]));
  return {cross(y, z), y, z};
}

double mass_of(const Model& model, const Shell& shell) {
  const ShellSection& section = model.shell_sections[shell.section];
  return norm(area_vector(model, shell)) * (section.material.density * section.thickness + section.extra_mass);
}

std::array<Vec3, 2> ends_of(const Model& model, const Beam& beam) {
  return {model.nodes[beam.nodes[0]] + beam.offsets[0], model.nodes[beam.nodes[1]] + beam.offsets[1]};
}

double length_of(const Model& model, const Beam& beam) {
  const auto [start, end] = ends_of(model, beam);
  return distance(start, end);
}

Axes axes_of(const Model& model, const Beam& beam) {
  const auto [start, end] = ends_of(model, beam);
  const Vec3 x = unit(end - start);
  const Vec3 z = unit(cross(x, beam.web));
  return {x, cross(z, x), z};
}

double mass_per_length(const BeamSection& section) {
  return section.material.density * section.area + section.extra_mass;
}

double mass_of(const Model& model, const Beam& beam) {
  return length_of(model, beam) * mass_per_length(model.beam_sections[beam.section]);
}

void NodalField::add(int node, const Vec3& linear_part, const Vec3& angular_part) {
  for (int axis = 0; axis < 3; ++axis) {
    values[node_freedoms * node + axis] += linear_part[axis];
    values[node_freedoms * node + 3 + axis] += angular_part[axis];
  }
}

void NodalField::add(const NodalField& other, double factor) {
  for (size_t i = 0; i < other.values.size(); ++i) values[i] += factor * other.values[i];
}

}  // namespace mastori::solver
