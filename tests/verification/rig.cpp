#include "verification/rig.hpp"

#include <algorithm>
#include <numeric>

#include "mastori/solver/modes.hpp"

namespace mastori::verification {

solver::BeamSection bar_section(bool flexible_in_shear) {
  const double shear_area = flexible_in_shear ? 5000 * 5.0 / 6 : 0;
  return {.material = steel,
          .area = 5000,
          .i1 = 50 * 1e6 / 12,
          .i2 = 100 * 125e3 / 12,
          .torsion = 2.86e6,
          .shear_area1 = shear_area,
          .shear_area2 = shear_area,
          .corners = {{50, 25}, {50, -25}, {-50, 25}, {-50, -25}}};
}

Axes skew_axes() {
  const Vec3 x = unit({1, 2, 3});
  const Vec3 y = unit(cross({-2, 1, 5}, x));
  return {x, y, cross(x, y)};
}

Where on_plane(int axis, double value) {
  return [=](const Vec3& point) { return std::abs(point[axis] - value) < 1e-7; };
}

int Rig::node(const Vec3& point) {
  const auto found =
      std::ranges::find_if(model.nodes, [&](const Vec3& other) { return dot(other - point, other - point) < 1e-14; });
  const auto index = static_cast<int>(found - model.nodes.begin());
  if (index == model.node_count()) model.nodes.push_back(point);
  loads.nodal.values.resize(model.freedom_count());
  return index;
}

void Rig::add_grid(int along, int across, const std::function<Vec3(double, double)>& surface) {
  const auto at = [&](double i, double j) { return node(surface(i / along, j / across)); };
  for (int i = 0; i < along; ++i) {
    for (int j = 0; j < across; ++j) model.shells.push_back({{at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)}});
  }
}

void Rig::add_beams(int count, const Vec3& from, const Vec3& to, const solver::BeamSection& section, const Vec3& web,
                    const Vec3& offset) {
  const auto index = static_cast<int>(model.beam_sections.size());
  model.beam_sections.push_back(section);
  const auto at = [&](double i) { return node(lerp(from, to, i / count)); };
  for (int i = 0; i < count; ++i) model.beams.push_back({{at(i), at(i + 1)}, index, web, {offset, offset}});
}

void Rig::split_into_triangles() {
  std::vector<solver::Shell> triangles;
  for (const auto& [corners, section] : model.shells) {
    triangles.push_back({{corners[0], corners[1], corners[2], -1}, section});
    triangles.push_back({{corners[0], corners[2], corners[3], -1}, section});
  }
  model.shells = triangles;
}

void Rig::skew(const Axes& turn) {
  for (Vec3& point : model.nodes) point = turn.to_global(point);
  for (solver::Shell& shell : model.shells)
    std::rotate(shell.corners.begin(), shell.corners.begin() + 1, shell.corners.begin() + std::ssize(shell.nodes()));
  for (solver::Beam& beam : model.beams) {
    beam.web = turn.to_global(beam.web);
    for (Vec3& offset : beam.offsets) offset = turn.to_global(offset);
  }
}

void Rig::hold(const Where& where, std::string_view freedoms) {
  for (int i = 0; i < model.node_count(); ++i) {
    if (!where(model.nodes[i])) continue;
    for (const char digit : freedoms) held[{i, digit - '1'}] = 0;
  }
}

void Rig::push(int node, const Vec3& force, const Vec3& moment) { loads.nodal.add(node, force, moment); }

void Rig::pull_edges(const Where& where, const std::function<Vec3(const Vec3&, const Vec3&)>& traction) {
  for (const solver::Shell& shell : model.shells) {
    const auto nodes = shell.nodes();
    for (size_t i = 0; i < nodes.size(); ++i) {
      const int next = nodes[(i + 1) % nodes.size()];
      const Vec3 a = model.nodes[nodes[i]];
      const Vec3 b = model.nodes[next];
      if (!where(a) || !where(b)) continue;
      push(nodes[i], distance(a, b) / 2 * traction(lerp(a, b, 1.0 / 3), unit(b - a)));
      push(next, distance(a, b) / 2 * traction(lerp(a, b, 2.0 / 3), unit(b - a)));
    }
  }
}

void Rig::spread(const Where& where, const Vec3& force) {
  Rig trial = *this;
  trial.loads.nodal = solver::NodalField(model);
  trial.pull_edges(where, [&](const Vec3&, const Vec3&) { return force; });
  loads.nodal.add(trial.loads.nodal, norm(force) / norm(resultant(model, trial.loads.nodal).force));
}

void Rig::press(double pressure, const Vec3& direction) {
  for (const solver::Shell& shell : model.shells)
    add_pressure(model, shell, {pressure, pressure, pressure, pressure}, loads.nodal, direction);
}

std::vector<solver::Support> Rig::supports() const {
  std::vector<solver::Support> list;
  list.reserve(held.size());
  for (const auto& [freedom, displacement] : held) list.push_back({freedom, displacement});
  return list;
}

solver::NodalField Rig::solve() const {
  Progress progress;
  const solver::HeldStructure structure(model, supports(), progress);
  return structure.solve(std::array{nodal_loads(model, solver::Weights(model), loads)}).displacements.front();
}

double Rig::buckling_factor() const {
  Progress progress;
  return buckling_modes(model, solver::HeldStructure(model, supports(), progress), loads, solve(), {}).at(0).value;
}

double Rig::work(const solver::NodalField& displacements) const {
  return std::inner_product(loads.nodal.values.begin(), loads.nodal.values.end(), displacements.values.begin(), 0.0);
}

solver::ShellStress Rig::stress_of(int shell, const solver::NodalField& displacements) const {
  return shell_stresses(model, model.shells[shell], {&displacements, 1}).front();
}

solver::Tensor Rig::stress_at(const Vec3& point, const solver::NodalField& displacements, bool bending) const {
  std::vector<solver::Tensor> found;
  for (int i = 0; i < model.shell_count(); ++i) {
    for (size_t corner = 0; corner < model.shells[i].nodes().size(); ++corner) {
      if (distance(model.nodes[model.shells[i].corners[corner]], point) > 1e-7) continue;
      const solver::ShellStress stress = stress_of(i, displacements);
      found.push_back(to_global((bending ? stress.bending : stress.membrane)[corner], axes_of(model, model.shells[i])));
    }
  }
  solver::Tensor mean;
  for (const solver::Tensor& tensor : found) mean.add(tensor, 1.0 / static_cast<double>(found.size()));
  return mean;
}

solver::BeamCuts Rig::forces_in(int beam, const solver::NodalField& displacements) const {
  return beam_forces(model, beam, {&loads, 1}, {&displacements, 1}).front();
}

}  // namespace mastori::verification
