#include "mastori/solver/model.hpp"

#include "mastori/solver/soundness.hpp"

namespace mastori::solver {

Axes Model::axes_of(int node) const {
  const auto own = node_axes.find(node);
  return own == node_axes.end() ? Axes{} : own->second;
}

std::string describe(const Model& model, const Freedom& freedom) { return description(model, freedom).english(); }

Model in_other_units(Model model, double length, double force) {
  const double area = square(length);
  const double mass = force / length;
  const auto convert = [&](Material& material) {
    material = {material.young * force / area, material.shear * force / area, material.poisson,
                material.density * mass / area / length};
  };
  for (Vec3& node : model.nodes) node = length * node;
  for (Beam& beam : model.beams) beam.offsets = {length * beam.offsets[0], length * beam.offsets[1]};
  for (ShellSection& section : model.shell_sections) {
    convert(section.material);
    section.thickness *= length;
    section.offset *= length;
    if (auto& fibres = section.fibres) fibres = {length * fibres->front(), length * fibres->back()};
    section.extra_mass *= mass / area;
  }
  for (BeamSection& section : model.beam_sections) {
    convert(section.material);
    for (double* value : {&section.area, &section.shear_area1, &section.shear_area2, &section.plating_area})
      *value *= area;
    for (double* value : {&section.i1, &section.i2, &section.i12, &section.torsion}) *value *= area * area;
    section.extra_mass *= mass / length;
    section.twist_mass *= mass * length;
    section.shear_centre = {length * section.shear_centre.y, length * section.shear_centre.z};
    section.wagner = {std::pow(length, 5) * section.wagner.y, std::pow(length, 5) * section.wagner.z};
    const UnitShear shear = section.unit_shear;
    section.unit_shear = {shear.torque / area / length, shear.shear1 / area, shear.shear2 / area};
    for (SectionPoint& corner : section.corners) corner = {length * corner.y, length * corner.z};
    for (Rectangle& part : section.shape) part = {length * part.height, length * part.breadth, length * part.y};
  }
  return model;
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

double couple_inertia(const Model& model, const Beam& beam) {
  const BeamSection& section = model.beam_sections[beam.section];
  if (section.plating_area <= 0) return 0;
  const double offset = dot(beam.offsets[0] + beam.offsets[1], axes_of(model, beam).y) / 2;
  return section.area * section.plating_area / (section.area + section.plating_area) * square(offset);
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
