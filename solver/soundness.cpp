#include "mastori/solver/soundness.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/disjoint_sets.hpp"

namespace mastori::solver {
namespace {

std::string coordinates(const Vec3& at) { return fmt::format("{:.6g}, {:.6g}, {:.6g}", at.x, at.y, at.z); }

Fault fault_that(const Message& what, const Message& advice) {
  return {what.english(), advice.english(), what, advice};
}

void refuse_any(const Model& model, std::span<const int> nodes, const std::optional<Fault>& fault) {
  if (!fault) return;
  std::vector<long> numbers;
  for (const int node : nodes) numbers.push_back(model.node_number(node));
  const std::string listed = fmt::to_string(fmt::join(numbers, ", "));
  const std::string at = coordinates(model.nodes[nodes.front()]);
  throw InputError({model.source},
                   nodes.size() > 2 ? message("the shell on nodes {}, near ({}), {}", listed, at, fault->what)
                                    : message("the beam on nodes {}, near ({}), {}", listed, at, fault->what),
                   fault->advice);
}

}  // namespace

std::optional<Fault> fault_of(const Model& model, const Shell& shell) {
  const ShellSection& section = model.shell_sections[shell.section];
  if (!(section.thickness > 0)) return fault_that(message("has no thickness"), message("Give it one above zero"));
  if (section.material.young <= 0 || section.material.shear <= 0) {
    return fault_that(message("has no stiffness"),
                      message("Give its material a Young's and a shear modulus above zero"));
  }
  const auto nodes = shell.nodes();
  const Vec3 area = area_vector(model, shell);
  const auto corner = [&](size_t i) { return model.nodes[nodes[i % nodes.size()]]; };
  for (size_t i = 0; i < nodes.size(); ++i) {
    const Vec3 before = corner(i + 1) - corner(i);
    const Vec3 after = corner(i + 2) - corner(i + 1);
    if (dot(cross(before, after), area) > 1e-9 * (dot(before, before) + dot(after, after)) * norm(area)) continue;
    return fault_that(
        message("is collapsed or folded over at node {}", model.node_number(nodes[(i + 1) % nodes.size()])),
        message("List distinct nodes in order round a convex outline"));
  }
  return std::nullopt;
}

std::optional<Fault> fault_of(const Model& model, const Beam& beam) {
  const auto [start, end] = ends_of(model, beam);
  const Vec3 along = end - start;
  if (norm(along) <= 1e-12 * norm(start)) return fault_that(message("has no length"), message("Move its ends apart"));
  if (norm(cross(along, beam.web)) <= 1e-6 * norm(along) * norm(beam.web)) {
    return fault_that(message("has no orientation vector, or one along itself"),
                      message("Point the vector along its web"));
  }
  return std::nullopt;
}

void require_sound_elements(const Model& model) {
  if (model.shells.empty() && model.beams.empty() && model.springs.empty()) {
    throw InputError({model.source}, "the model has no elements", "Add shells, beams or springs");
  }
  for (const Shell& shell : model.shells) refuse_any(model, shell.nodes(), fault_of(model, shell));
  for (const Beam& beam : model.beams) refuse_any(model, beam.nodes, fault_of(model, beam));
}

std::vector<int> pieces(const Model& model) {
  DisjointSets sets(model.node_count());
  for (const Shell& shell : model.shells) {
    for (const int node : shell.nodes()) sets.join(shell.corners[0], node);
  }
  for (const Beam& beam : model.beams) sets.join(beam.nodes[0], beam.nodes[1]);
  for (const Spring& spring : model.springs) sets.join(spring.ends.front().node, spring.ends.back().node);
  for (const auto& [tied, tie] : model.ties) {
    for (const auto& [followed, factor] : tie) sets.join(tied.node, followed.node);
  }
  std::vector<int> lowest(model.nodes.size());
  for (int node = 0; node < model.node_count(); ++node) lowest[node] = sets.lowest(node);
  return lowest;
}

Message description(const Model& model, const Freedom& freedom) {
  const long node = model.node_number(freedom.node);
  const std::string at = coordinates(model.nodes[freedom.node]);
  const std::string axis(1, "xyz"[freedom.component % 3]);
  return freedom.component < 3
             ? message("node {} at ({}), freedom {} (along {})", node, at, freedom.component + 1, axis)
             : message("node {} at ({}), freedom {} (about {})", node, at, freedom.component + 1, axis);
}

InputError mechanism_error(const Model& model, std::span<const Support> supports, const Freedom& loose) {
  const std::vector<int> piece = pieces(model);
  std::vector<int> grounded;
  for (const Support& support : supports) grounded.push_back(piece[support.freedom.node]);
  for (const Spring& spring : model.springs) {
    if (spring.ends.size() == 1) grounded.push_back(piece[spring.ends.front().node]);
  }
  const Message motion = message("{} moves freely", description(model, loose));
  if (grounded.empty()) {
    return {{model.source},
            message("the model has no supports: {}", motion),
            message("Support it, or ask for inertia relief")};
  }
  if (std::ranges::find(grounded, piece[loose.node]) == grounded.end()) {
    return {{model.source},
            message("a part of {} nodes is loose: {}", std::ranges::count(piece, piece[loose.node]), motion),
            message("Join it to the rest by shared nodes, or support it")};
  }
  return {{model.source},
          message("the model is a mechanism: {}", motion),
          message("Add a support or a member that stops this motion")};
}

}  // namespace mastori::solver
