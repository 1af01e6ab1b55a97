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
std::vector<Mode> modes_in(const ModeRange& range, const HeldStructure& structure, const Operator& matrix,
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
    modes.push_back(mode_of(value, structure.map().displacements(pair.vector)));
  }
  return modes;
}

void require_rigid(const Model& model, const std::vector<Support>& supports, NodalField shape) {
  remove_rigid_motion(model, Weights(model), shape);
  const Freedom loosest = largest_of(shape);
  if (std::abs(shape.values[loosest.index()]) < 1e-3) return;
  if (!supports.empty()) throw mechanism_error(model, supports, loosest);
  throw InputError({model.source},
                   message("the free body has a mechanism or a loose part: {}",
                           message("{} moves freely", description(model, loosest))),
                   "Join it to the rest by a member that stops this motion");
}

BlockMatrix checked_mass(const Model& model) {
  require_sound_elements(model);
  return assemble_mass(model, FreedomMap(model));
}

/// A shell's mass is at its corners, so most blocks are empty.
BlockMatrix without_empty_blocks(const BlockMatrix& matrix) {
  BlockMatrix kept{.own_rows = matrix.own_rows};
  for (int row = 0; row < matrix.rows(); ++row) {
    for (int slot = matrix.row_starts[row]; slot < matrix.row_starts[row + 1]; ++slot) {
      const std::span values(matrix.block(slot), BlockMatrix::block_size);
      if (matrix.columns[slot] != row && std::ranges::count(values, 0) == std::ssize(values)) continue;
      kept.columns.push_back(matrix.columns[slot]);
      kept.values.insert(kept.values.end(), values.begin(), values.end());
    }
    kept.row_starts.push_back(static_cast<int>(kept.columns.size()));
  }
  return kept;
}

Operator product_with(const BlockMatrix& matrix) {
  return [&matrix](const std::vector<double>& vector) { return matrix.times(vector); };
}

}  // namespace

Mode mode_of(double value, NodalField shape) {
  const Freedom peak = largest_of(shape);
  double size = std::abs(shape.values[peak.index()]);
  for (int node = 0; peak.component < 3 && node < std::ssize(shape.values) / node_freedoms; ++node)
    size = std::max(size, norm(shape.linear(node)));
  size = std::copysign(size, shape.values[peak.index()]);
  for (double& part : shape.values) part /= size;
  return {value, std::move(shape)};
}

Vibration::Vibration(const Model& model, const std::vector<Support>& supports, Progress& progress,
                     IdleFreedoms idle_freedoms, const Preload* preload)
    : model_(model),
      supports_(supports),
      mass_(checked_mass(model)),
      structure_(model, supports, progress, idle_freedoms, &mass_, preload) {
  progress.begin("solve");
  mass_ = without_empty_blocks(mass_);
}

std::vector<Mode> Vibration::modes_with(const Operator& mass, const ModeRange& range) const {
  const double shift = structure_.mass_shift();
  return modes_in(range, structure_, mass, [&](double eigenvalue) {
    const double squared = 1 / eigenvalue - shift;
    return squared < 1e-6 * shift ? 0 : std::sqrt(squared) / (2 * std::numbers::pi);  // below that it is round-off
  });
}

std::vector<Mode> Vibration::modes(const ModeRange& range) const {
  std::vector<Mode> found = modes_with(product_with(mass_), range);
  // The motions without strain are always looked at, though the range may pass them over. Only six can be rigid.
  const bool has_them = range.from <= 0 && !found.empty() && found.back().value > 0;
  const std::vector<Mode> passed_over = has_them ? std::vector<Mode>() : modes_with(product_with(mass_), {7, 0, 0});
  for (const Mode& mode : has_them ? found : passed_over) {
    if (mode.value == 0) require_rigid(model_, supports_, mode.shape);
  }
  return found;
}

std::vector<Mode> Vibration::condensed_modes(int count, const Carried& carried) const {
  return modes_with(
      [&](const std::vector<double>& motion) {
        return mass_.times(carried(structure_.map().displacements(motion)).values);
      },
      {count});
}

std::vector<Mode> buckling_modes(const Model& model, const HeldStructure& structure, const LoadCase& loads,
                                 const NodalField& displacements, const ModeRange& range) {
  BlockMatrix softening = assemble_geometric_stiffness(model, structure.map(), loads, displacements);
  for (double& value : softening.values) value = -value;
  return modes_in(range, structure, product_with(softening), [](double eigenvalue) { return 1 / eigenvalue; });
}

}  // namespace mastori::solver
