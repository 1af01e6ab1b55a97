#include "mastori/analysis/details/boundary.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "mastori/solver/assembly.hpp"
#include "mastori/solver/free_body.hpp"

namespace mastori::analysis {
namespace {

/// As an even force, and one that grows with the distance from the ring's centre.
void load_ring(const solver::Model& model, const std::vector<int>& ring, const solver::Resultant& load,
               solver::NodalField& loads) {
  const auto count = static_cast<double>(ring.size());
  Vec3 middle;
  for (const int node : ring) middle += model.nodes[node] / count;
  const Vec3 radius = model.nodes[ring[0]] - middle;
  const Vec3 axis = unit(cross(radius, model.nodes[ring[1]] - middle));
  const Vec3 moment = load.moment - cross(middle, load.force);
  const Vec3 turn = (2 * moment - dot(moment, axis) * axis) / (count * dot(radius, radius));
  for (const int node : ring) loads.add(node, load.force / count + cross(turn, model.nodes[node] - middle));
}

/// Adds some of the hull's elements to a model. `numbers` has their nodes' numbers there.
void add_elements(const solver::Model& hull, const std::vector<int>& shells, const std::vector<int>& beams,
                  std::map<int, int>& numbers, solver::Model& model) {
  const auto renumber = [&](std::span<int> nodes) {
    for (int& node : nodes) {
      const auto [entry, is_new] = numbers.try_emplace(node, model.node_count());
      if (is_new) model.nodes.push_back(hull.nodes[node]);
      node = entry->second;
    }
  };
  for (const int i : shells) {
    solver::Shell& shell = model.shells.emplace_back(hull.shells[i]);
    renumber(std::span(shell.corners).first(shell.nodes().size()));
    shell.section += static_cast<int>(model.shell_sections.size());
  }
  for (const int i : beams) renumber(model.beams.emplace_back(hull.beams[i]).nodes);
  model.shell_sections.insert(model.shell_sections.end(), hull.shell_sections.begin(), hull.shell_sections.end());
  model.beam_sections = hull.beam_sections;
}

/// The forces with which some of the hull's elements resist a motion of its nodes.
std::map<int, solver::Resultant> resistance(const solver::Model& hull, const std::vector<int>& shells,
                                            const std::vector<int>& beams,
                                            const std::function<std::array<Vec3, 2>(int)>& motion) {
  solver::Model part;
  std::map<int, int> numbers;
  add_elements(hull, shells, beams, numbers, part);
  solver::NodalField field(part);
  for (const auto& [node, number] : numbers) {
    const auto [shift, turn] = motion(node);
    field.add(number, shift, turn);
  }
  field.values = assemble_stiffness(part, solver::FreedomMap(part)).times(field.values);
  std::map<int, solver::Resultant> forces;
  for (const auto& [node, number] : numbers) forces[node] = {field.linear(number), field.angular(number)};
  return forces;
}

}  // namespace

Boundary::Boundary(const CoarseResult& hull, const mesh::DetailMesh& detail, const mesh::DetailBox& box)
    : hull_(hull), coarse_(hull.mesh.model), detail_(detail), box_(box), model_(detail.model) {
  std::map<int, std::map<int, double>> shares;
  for (int i = 0; i < detail.model.shell_count(); ++i) {
    const mesh::DetailPlate& plate = detail.plates[i];
    const auto nodes = detail.model.shells[i].nodes();
    const double area = norm(areas_.emplace_back(area_vector(detail.model, detail.model.shells[i])));
    for (size_t corner = 0; plate.coarse >= 0 && corner < coarse_.shells[plate.coarse].nodes().size(); ++corner) {
      std::map<int, double>& own = shares[coarse_.shells[plate.coarse].corners.at(corner)];
      for (const int node : nodes) own[node] += area * plate.shares.at(corner) / static_cast<double>(nodes.size());
    }
  }
  for (const mesh::CutNode& cut : detail.cut) shares.erase(cut.between[0]);
  for (const auto& [node, own] : shares) {
    double sum = 0;
    for (const auto& share : own) sum += share.second;
    for (const auto& [sharer, share] : own) sharers_[node].emplace_back(sharer, share / sum);
  }
  add_surroundings();
  tie_the_cut();
  if (!supports_.empty()) return;
  // It is the whole hull, which only needs stopping from drifting.
  std::vector<int> nodes(shares.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  supports_ = determinate_supports(model_, nodes);
}

void Boundary::add_surroundings() {
  constexpr double spacings = 3.5;
  const double reach = box_.reach + (spacings * hull_.design.layout.dimensions.frame_spacing);
  std::set<int> plated;
  std::vector<bool> is_held(coarse_.nodes.size());
  for (int i = 0; i < coarse_.shell_count(); ++i) {
    const auto nodes = coarse_.shells[i].nodes();
    if (std::ranges::none_of(nodes, [&](int node) { return box_.distance_to(coarse_.nodes[node]) < reach; })) {
      for (const int node : nodes) is_held[node] = true;
    } else if (!std::ranges::binary_search(detail_.coarse_shells, i)) {
      outer_shells_.push_back(i);
      plated.insert(nodes.begin(), nodes.end());
    }
  }
  for (int i = 0; i < coarse_.beam_count(); ++i) {
    const auto [start, end] = coarse_.beams[i].nodes;
    if (std::ranges::binary_search(detail_.coarse_beams, i)) continue;
    if (plated.contains(start) && plated.contains(end)) {
      outer_beams_.push_back(i);
    } else {
      is_held[start] = is_held[end] = true;
    }
  }
  add_elements(coarse_, outer_shells_, outer_beams_, outer_nodes_, model_);
  for (const auto& [node, number] : outer_nodes_) {
    for (int i = 0; i < solver::node_freedoms && is_held[node]; ++i) {
      supports_.push_back({{number, i}});
      held_nodes_.push_back(node);
    }
  }
}

void Boundary::tie_the_cut() {
  for (const auto& [node, between, along, arm] : detail_.cut) {
    for (const int end : {0, 1}) {
      const int leader = outer_nodes_.at(between.at(end));
      const double share = end == 0 ? 1 - along : along;
      // The edge bends between its ends as their rotations have it.
      const Vec3 lever =
          share * arm + along * (1 - along) / 2 * (coarse_.nodes[between.at(1 - end)] - coarse_.nodes[between.at(end)]);
      for (int i = 0; i < solver::node_freedoms && share > 0; ++i) {
        solver::Tie& tie = model_.ties[{node, i}];
        tie[{leader, i}] += share;
        if (i >= 3) continue;
        tie[{leader, 3 + ((i + 1) % 3)}] += lever[(i + 2) % 3];
        tie[{leader, 3 + ((i + 2) % 3)}] -= lever[(i + 1) % 3];
      }
    }
  }
}

std::vector<double> Boundary::displacements(int load_case) const {
  std::vector<double> values(supports_.size());
  for (size_t i = 0; i < held_nodes_.size(); ++i)
    values[i] = hull_.solution.displacements[load_case]
                    .values[solver::Freedom{held_nodes_[i], supports_[i].freedom.component}.index()];
  return values;
}

std::map<int, Vec3> Boundary::press(int load_case, solver::NodalField& loads) const {
  std::map<int, std::array<Vec3, 4>> by_shell;
  for (int i = 0; i < detail_.model.shell_count(); ++i) {
    const mesh::DetailPlate& plate = detail_.plates[i];
    if (plate.coarse < 0 || hull_.solution.pressures[load_case][plate.coarse] == 0) continue;
    const Vec3 force = -hull_.solution.pressures[load_case][plate.coarse] * areas_[i];
    const auto nodes = detail_.model.shells[i].nodes();
    for (const int node : nodes) loads.add(node, force / static_cast<double>(nodes.size()));
    std::array<Vec3, 4>& own = by_shell[plate.coarse];
    for (size_t corner = 0; corner < 4; ++corner) own.at(corner) += plate.shares.at(corner) * force;
  }
  std::map<int, Vec3> had;
  for (const auto& [shell, forces] : by_shell) {
    for (size_t corner = 0; corner < coarse_.shells[shell].nodes().size(); ++corner)
      had[coarse_.shells[shell].corners.at(corner)] += forces.at(corner);
  }
  return had;
}

void Boundary::spread(int node, const Vec3& force, const Vec3& moment, solver::NodalField& loads) const {
  for (const auto& [sharer, share] : sharers_.at(node)) loads.add(sharer, share * force, share * moment);
}

void Boundary::add_struts(int load_case, solver::NodalField& loads) const {
  std::vector<solver::Resultant> on_stubs(detail_.stubs.size());
  for (const auto& [index, end, stub] : detail_.struts) {
    const solver::Beam& beam = coarse_.beams[index];
    const solver::BeamForces cut = beam_forces(coarse_, index, {&hull_.solution.loads[load_case], 1},
                                               {&hull_.solution.displacements[load_case], 1})
                                       .front()
                                       .at(2L * end);
    const Axes axes = axes_of(coarse_, beam);
    const double sign = end == 0 ? 1 : -1;
    const Vec3 force = sign * axes.to_global({cut.axial, cut.shear1, cut.shear2});
    const Vec3 moment =
        sign * axes.to_global({cut.torque, -cut.moment2, cut.moment1}) + cross(beam.offsets.at(end), force);
    if (stub < 0) {
      spread(beam.nodes.at(end), force, moment, loads);
    } else {
      on_stubs[stub].force += force;
      on_stubs[stub].moment += moment + cross(coarse_.nodes[beam.nodes.at(end)], force);
    }
  }
  for (size_t i = 0; i < on_stubs.size(); ++i) load_ring(detail_.model, detail_.stubs[i], on_stubs[i], loads);
}

solver::NodalField Boundary::loads(int load_case) const {
  solver::NodalField loads(model_);
  std::map<int, Vec3> had = press(load_case, loads);
  // Weights, gear and all else that is no pressure stay where the hull's mesh has them.
  const solver::NodalField& all = hull_.solution.nodal_loads[load_case];
  for (const auto& [node, sharers] : sharers_) spread(node, all.linear(node) - had[node], all.angular(node), loads);
  for (const auto& [node, number] : outer_nodes_) loads.add(number, all.linear(node) - had[node], all.angular(node));
  add_struts(load_case, loads);
  return loads;
}

double Boundary::force_error(std::span<const Term> terms, const solver::NodalField& displacements) const {
  if (detail_.cut.empty()) return 0;
  const auto of_the_hull = [&](int node) {
    std::array<Vec3, 2> sum;
    for (const auto& [i, factor] : terms) {
      sum[0] += factor * hull_.solution.displacements[i].linear(node);
      sum[1] += factor * hull_.solution.displacements[i].angular(node);
    }
    return sum;
  };
  auto before = resistance(coarse_, detail_.coarse_shells, detail_.coarse_beams, of_the_hull);
  solver::NodalField unused(model_);
  for (const auto& [i, factor] : terms) {
    for (const auto& [node, force] : press(i, unused)) before.at(node).force -= factor * force;
  }
  const auto change = resistance(coarse_, outer_shells_, outer_beams_, [&](int node) {
    const auto [shift, turn] = of_the_hull(node);
    const int number = outer_nodes_.at(node);
    return std::array{displacements.linear(number) - shift, displacements.angular(number) - turn};
  });
  std::array<solver::Resultant, 6> faces;
  std::array<solver::Resultant, 6> changes;
  for (const auto& [node, force] : before) {
    if (sharers_.contains(node)) continue;
    const Vec3 out = coarse_.nodes[node] - box_.centre;
    const int axis = std::ranges::max({0, 1, 2}, {}, [&](int i) { return std::abs(out[i]); });
    const auto add = [&](std::array<solver::Resultant, 6>& sums, const solver::Resultant& more) {
      solver::Resultant& face = sums.at((2 * axis) + (out[axis] > 0 ? 1 : 0));
      face = {face.force + more.force, face.moment + (more.moment + cross(out, more.force)) / box_.reach};
    };
    add(faces, force);
    add(changes, change.at(node));
  }
  const auto size_of = [](const std::array<solver::Resultant, 6>& all) {
    double sum = 0;
    for (const auto& [force, moment] : all) sum += dot(force, force) + dot(moment, moment);
    return std::sqrt(sum);
  };
  return size_of(faces) > 0 ? size_of(changes) / size_of(faces) : 0;
}

}  // namespace mastori::analysis
