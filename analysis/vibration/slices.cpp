#include "mastori/analysis/vibration/slices.hpp"

namespace mastori::analysis {

Slices::Slices(const vessel::Layout& layout, const solver::Model& model, std::vector<double> masses)
    : model_(model), masses_(std::move(masses)) {
  const std::vector<vessel::Station>& stations = layout.stations;
  int end = 0;  // the nodes run from aft forward
  for (size_t i = 0; i < stations.size(); ++i) {
    const int first = end;
    while (end < model.node_count() &&
           (i + 1 == stations.size() || 2 * model.nodes[end].x <= stations[i].x + stations[i + 1].x))
      ++end;
    add_motions(first, end);
  }
}

double Slices::energy(const solver::NodalField& shape) const {
  double sum = 0;
  for (int node = 0; node < model_.node_count(); ++node) sum += masses_[node] * square(norm(shape.linear(node)));
  return sum;
}

std::map<ModeKind, double> Slices::girder_energies(const solver::NodalField& shape) const {
  std::map<ModeKind, double> energies;
  for (const Motion& motion : motions_)
    energies[motion.kind] += square(part(motion, [&](int node) { return shape.linear(node); }));
  return energies;
}

solver::NodalField Slices::rigid_part(const solver::NodalField& shape) const {
  solver::NodalField rigid(model_);
  solver::RigidMotion slice;  // summed up to its last motion
  for (const Motion& motion : motions_) {
    const double size = part(motion, [&](int node) { return shape.linear(node); });
    slice = {slice.linear + size * motion.field.linear, slice.angular + size * motion.field.angular};
    if (&motion != &motions_.back() && (&motion + 1)->first == motion.first) continue;
    for (int node = motion.first; node < motion.end; ++node) rigid.add(node, slice.at(model_.nodes[node]));
    slice = {};
  }
  return rigid;
}

void Slices::add_motions(int first, int end) {
  using enum ModeKind;
  const size_t earlier = motions_.size();
  for (const auto& [kind, field] :
       std::vector<std::pair<ModeKind, solver::RigidMotion>>{{axial, {{1, 0, 0}}},
                                                             {horizontal, {{0, 1, 0}}},
                                                             {vertical, {{0, 0, 1}}},
                                                             {torsion, {{}, {1, 0, 0}}},
                                                             {vertical, {{}, {0, 1, 0}}},
                                                             {horizontal, {{}, {0, 0, 1}}}}) {
    Motion motion{first, end, kind, field};
    const auto moved = [&](int node) { return motion.field.at(model_.nodes[node]); };
    for (const Motion& other : std::span(motions_).subspan(earlier)) {
      const double shared = part(other, moved);
      motion.field = {motion.field.linear - shared * other.field.linear,
                      motion.field.angular - shared * other.field.angular};
    }
    const double size = std::sqrt(part(motion, moved));
    if (size > 1e-6) motions_.push_back({first, end, kind, {motion.field.linear / size, motion.field.angular / size}});
  }
}

}  // namespace mastori::analysis
