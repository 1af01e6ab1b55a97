#include "mastori/solver/modes.hpp"

#include <algorithm>

#include "mastori/solver/assembly.hpp"
#include "mastori/solver/eigenproblem.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/soundness.hpp"

namespace mastori::solver {
namespace {

/// The freedom that moves most: a translation, unless the field only turns.
Freedom largest_of(const NodalField& field) {
  std::array<int, 2> largest{0, 3};
  for (int i = 0; i < std::ssize(field.values); ++i) {
    int& best = largest[i % node_freedoms / 3];
    if (std::abs(field.values[i]) > std::abs(field.values[best]) * (1 + 1e-6)) best = i;
  }
  return Freedom::at(largest[std::abs(field.values[largest[0]]) > 1e-9 * std::abs(field.values[largest[1]]) ? 0 : 1]);
}

/// `value_of` turns an eigenvalue into a frequency or a factor, which rises as the eigenvalue falls.
std::vector<Mode> modes_in(const ModeRange& range, const HeldStructure& structure, const BlockMatrix& matrix,
                           const std::function<double(double)>& value_of) {
  constexpr int batch = 40;
  const auto still_wanted = [&](const std::vector<Eigenpair>& pairs) {
    if (!pairs.empty() && value_of(pairs.back().value) > range.to) return 0;
    const auto in_range =
        std::ranges::count_if(pairs, [&](const Eigenpair& pair) { return value_of(pair.value) >= range.from; });
    // Below the range, there is no telling how many more must be passed.
    return in_range == 0 && !pairs.empty() ? batch / 2 : std::min(batch, range.count - static_cast<int>(in_range));
  };
  std::vector<Mode> modes;
  for (const Eigenpair& pair : largest_eigenpairs(structure, matrix, still_wanted)) {
    const double value = value_of(pair.value);
    if (value < range.from || value > range.to || std::ssize(modes) == range.count) continue;
    NodalField shape = structure.map().displacements(pair.vector);
    const Freedom peak = largest_of(shape);
    double size = std::abs(shape.values[peak.index()]);
    for (int node = 0; peak.component < 3 && node < matrix.rows(); ++node)
      size = std::max(size, norm(shape.linear(node)));
    size = std::copysign(size, shape.values[peak.index()]);
    for (double& part : shape.values) part /= size;
    modes.push_back({value, shape});
  }
  return modes;
}

void require_rigid(const Model& model, const std::vector<Support>& supports, NodalField shape) {
  remove_rigid_motion(model, Weights(model), shape);
  const Freedom loosest = largest_of(shape);
  if (std::abs(shape.values[loosest.index()]) < 1e-3) return;
  if (!supports.empty()) throw mechanism_error(model, supports, loosest);
  throw InputError({model.source},
                   "the free body has a mechanism or a loose part: " + describe(model, loosest) + " moves freely",
                   "Join it to the rest by a member that stops this motion");
}

}  // namespace

Modes natural_modes(const Model& model, const std::vector<Support>& supports, const ModeRange& range,
                    Progress& progress, IdleFreedoms idle_freedoms) {
  require_sound_elements(model);
  const BlockMatrix mass = assemble_mass(model, FreedomMap(model));
  const HeldStructure structure(model, supports, progress, idle_freedoms, &mass);
  progress.begin("solve");
  const double shift = structure.mass_shift();
  const auto frequency = [&](double eigenvalue) {
    const double squared = 1 / eigenvalue - shift;
    return squared < 1e-6 * shift ? 0 : std::sqrt(squared) / (2 * std::numbers::pi);  // below that it is round-off
  };
  // Motions without strain are always looked at, though the range may pass them over.
  constexpr int rigid_motions = 6;
  const ModeRange opening{rigid_motions + 1, 0, 0};
  Modes result{modes_in(range, structure, mass, frequency), structure.idle_freedoms()};
  const bool has_them = range.from <= 0 && !result.modes.empty() && result.modes.back().value > 0;
  for (const Mode& mode : has_them ? result.modes : modes_in(opening, structure, mass, frequency)) {
    if (mode.value == 0) require_rigid(model, supports, mode.shape);
  }
  return result;
}

std::vector<Mode> buckling_modes(const Model& model, const HeldStructure& structure, const LoadCase& loads,
                                 const NodalField& displacements, const ModeRange& range) {
  BlockMatrix softening = assemble_geometric_stiffness(model, structure.map(), loads, displacements);
  for (double& value : softening.values) value = -value;
  return modes_in(range, structure, softening, [](double eigenvalue) { return 1 / eigenvalue; });
}

}  // namespace mastori::solver
