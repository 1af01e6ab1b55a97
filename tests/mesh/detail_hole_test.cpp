// Holes in a wide plate under tension, as a detail rounds them.

#include "mastori/mesh/detail/detail_mesh.hpp"
#include "mastori/solver/held_structure.hpp"
#include "support/catch.hpp"

using namespace mastori;

namespace {

constexpr double half_side = 0.2, young = 2e8;

/// 8 m square, with a square hole that has `count` elements along each half of a side.
mesh::HullMesh plate_with_a_hole(int count) {
  std::vector<double> lines{0};
  for (double step = half_side / count; lines.back() < 4; step *= lines.back() > 1.2 * half_side ? 1.2 : 1) {
    lines.push_back(lines.back() + step);
    lines.insert(lines.begin(), -lines.back());
  }
  mesh::HullMesh plate{
      .model = {.shell_sections = {{solver::isotropic(young, 0.3), 0.01}}}, .size = 1, .hatch_rims = {{}}};
  plate.openings = {{.surfaces = {0}}};
  for (const double x : lines) {
    for (const double y : lines) plate.model.nodes.push_back({x, y, 0});
  }
  const auto across = static_cast<int>(lines.size());
  for (int i = 0; i + across < plate.model.node_count(); ++i) {
    const solver::Shell shell{{i, i + across, i + across + 1, i + 1}};
    if (i % across == across - 1 || mesh::DetailBox().distance_to(centre(plate.model, shell)) < half_side) continue;
    plate.model.shells.push_back(shell);
    plate.plates.push_back({vessel::Member::deck});
  }
  for (const mesh::Joint& joint : mesh::joints_of(plate.model)) {
    if (joint.sides.size() == 1 && norm(plate.model.nodes[joint.nodes[0]]) < 1)
      plate.hatch_rims[0].push_back(joint.nodes);
  }
  return plate;
}

/// The highest stress along the hole's edge, with no averaging, over that far from it.
double concentration(double radius, int count) {
  const mesh::DetailMesh detail =
      mesh_detail(plate_with_a_hole(count), {}, {.radii = {radius}}, {.reach = 9, .size = 1});
  const solver::Model& model = detail.model;
  const double end = std::ranges::max(model.nodes, {}, &Vec3::x).x;
  std::vector<solver::Support> supports;
  for (int node = 0; node < model.node_count(); ++node) {
    const Vec3& at = model.nodes[node];
    for (const int freedom : {2, 3, 4}) supports.push_back({{node, freedom}});
    if (std::abs(at.x) < end - 1e-9) continue;
    supports.push_back({{node, 0}, at.x});
    if (at.y == 0) supports.push_back({{node, 1}});
  }
  Progress progress;
  const solver::NodalField none(model);
  const solver::NodalField moved = solver::HeldStructure(model, supports, progress).solve({&none, 1}).displacements[0];
  double highest = 0;
  for (const auto& [a, b] : detail.rounded_edges) {
    const Vec3 run = model.nodes[b] - model.nodes[a];
    highest = std::max(highest, dot(moved.linear(b) - moved.linear(a), run) / dot(run, run));
  }
  return highest;
}

}  // namespace

TEST_CASE("a round hole in a wide plate triples its stress") {
  CHECK_THAT(concentration(half_side, 4), WithinRel(3.0, 0.1));
  CHECK_THAT(concentration(half_side, 8), WithinRel(3.0, 0.03));
  CHECK_THAT(concentration(half_side, 16), WithinRel(3.0, 0.03));
}

TEST_CASE("a square hole with rounded corners has Roark's factor") {
  const double share = GENERATE(0.2, 0.4);  // of the radius in the half side
  CHECK_THAT(concentration(share * half_side, 16),
             WithinRel(7.048 - (9.904 * std::sqrt(share)) + (5.857 * share), 0.1));
}
