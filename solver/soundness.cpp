#include "mastori/solver/soundness.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/base/disjoint_sets.hpp"

namespace mastori::solver {
namespace {

void refuse_any(const Model& model, std::string_view kind, std::span<const int> nodes,
                const std::optional<Fault>& fault) {
  if (!fault) return;
  std::vector<long> numbers;
  for (const int node : nodes) numbers.push_back(model.node_number(node));
  const Vec3& at = model.nodes[nodes.front()];
  throw InputError({model.source},
                   fmt::format("the {} on nodes {}, near ({:.6g}, {:.6g}, {:.6g}), {}", kind, fmt::join(numbers, ", "),
                               at.x, at.y, at.z, fault->problem),
                   fault->remedy);
}

}  // namespace

std::optional<Fault> fault_of(const Model& model, const Shell& shell) {
  const ShellSection& section = model.shell_sections[shell.section];
  if (!(section.thickness > 0)) return Fault{"has no thickness", "Give it one above zero"};
  if (section.material.young <= 0 || section.material.shear <= 0) {
    return Fault{"has no stiffness", "Give its material a Young's and a shear modulus above zero"};
  }
  const auto nodes = shell.nodes();
  const Vec3 area = area_vector(model, shell);
  const auto corner = [&](size_t i) { return model.nodes[nodes[i % nodes.size()]]; };
  for (size_t i = 0; i < nodes.size(); ++i) {
    const Vec3 before = corner(i + 1) - corner(i);
    const Vec3 after = corner(i + 2) - corner(i + 1);
    if (dot(cross(before, after), area) > 1e-9 * (dot(before, before) + dot(after, after)) * norm(area)) continue;
    return Fault{
        fmt::format("is collapsed or folded over at node {}", model.node_number(nodes[(i + 1) % nodes.size()])),
        "List distinct nodes in order round a convex outline"};
  }
  return std::nullopt;
}

std::optional<Fault> fault_of(const Model& model, const Beam& beam) {
  const auto [start, end] = ends_of(model, beam);
  const Vec3 along = end - start;
  if (norm(along) <= 1e-12 * norm(start)) return Fault{"has no length", "Move its ends apart"};
  if (norm(cross(along, beam.web)) <= 1e-6 * norm(along) * norm(beam.web)) {
    return Fault{"has no orientation vector, or one along itself", "Point the vector along its web"};
  }
  return std::nullopt;
}

void require_sound_elements(const Model& model) {
  if (model.shells.empty() && model.beams.empty() && model.springs.empty()) {
    throw InputError({model.source}, "the model has no elements", "Add shells, beams or springs");
  }
  for (const Shell& shell : model.shells) refuse_any(model, "shell", shell.nodes(), fault_of(model, shell));
  for (const Beam& beam : model.beams) refuse_any(model, "beam", beam.nodes, fault_of(model, beam));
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

InputError mechanism_error(const Model& model, std::span<const Support> supports, const Freedom& loose) {
  const std::vector<int> piece = pieces(model);
  std::vector<int> grounded;
  for (const Support& support : supports) grounded.push_back(piece[support.freedom.node]);
  for (const Spring& spring : model.springs) {
    if (spring.ends.size() == 1) grounded.push_back(piece[spring.ends.front().node]);
  }
  const std::string motion = describe(model, loose) + " moves freely";
  if (grounded.empty()) {
    return {{model.source}, "the model has no supports: " + motion, "Support it, or ask for inertia relief"};
  }
  if (std::ranges::find(grounded, piece[loose.node]) == grounded.end()) {
    return {{model.source},
            fmt::format("a part of {} nodes is loose: {}", std::ranges::count(piece, piece[loose.node]), motion),
            "Join it to the rest by shared nodes, or support it"};
  }
  return {{model.source}, "the model is a mechanism: " + motion, "Add a support or a member that stops this motion"};
}

}  // namespace mastori::solver
