#include "mastori/solver/ritz_modes.hpp"

#include <algorithm>
#include <random>

namespace mastori::solver {
namespace {

using Block = Dense<double>;
constexpr int rigid = RitzModes::rigid;

void subtract(Block& from, const Block& other) {
  std::ranges::transform(from.values, other.values, from.values.begin(), std::minus());
}

void append(Block& to, const Block& more) {
  to.values.insert(to.values.end(), more.values.begin(), more.values.end());
  to.columns += more.columns;
}

Block translations(std::span<const NodalField> fields) {
  Block block(static_cast<int>(fields.front().values.size() / 2), static_cast<int>(fields.size()));
  for (int k = 0; k < block.columns; ++k) {
    for (int row = 0; row < block.rows; ++row) block(row, k) = fields[k].values[row / 3 * node_freedoms + row % 3];
  }
  return block;
}

void add_forces(std::vector<NodalField>& fields, const Block& forces, double factor) {
  for (int k = 0; k < forces.columns; ++k) {
    for (int row = 0; row < forces.rows; ++row)
      fields[k].values[row / 3 * node_freedoms + row % 3] += factor * forces(row, k);
  }
}

std::vector<NodalField> rigid_motions(const Model& model) {
  std::vector<NodalField> motions(rigid, NodalField(model));
  for (int axis = 0; axis < 3; ++axis) {
    Vec3 along;
    along[axis] = 1;
    for (int node = 0; node < model.node_count(); ++node) {
      motions[axis].add(node, along);
      motions[3 + axis].add(node, cross(along, model.nodes[node] - model.nodes.front()), along);
    }
  }
  return motions;
}

Block whole(const std::vector<NodalField>& fields) {
  Block block(static_cast<int>(fields.front().values.size()), static_cast<int>(fields.size()));
  for (int k = 0; k < block.columns; ++k) std::ranges::copy(fields[k].values, &block(0, k));
  return block;
}

/// The mixes of some vectors that are orthonormal, from their products. What is only round-off is dropped.
Block orthonormal_mixes(Block products) {
  std::vector<double> scales(products.rows);
  for (int i = 0; i < products.rows; ++i) scales[i] = products(i, i) > 0 ? 1 / std::sqrt(products(i, i)) : 0;
  for (int k = 0; k < products.rows; ++k) {
    for (int i = 0; i < products.rows; ++i) products(i, k) *= scales[i] * scales[k];
  }
  const auto [values, vectors] = eigensystem(products);
  Block mixes(products.rows,
              static_cast<int>(std::ranges::count_if(values, [](double value) { return value > 1e-12; })));
  for (int k = 0; k < mixes.columns; ++k) {
    for (int i = 0; i < mixes.rows; ++i) mixes(i, k) = scales[i] * vectors(i, k) / std::sqrt(values[k]);
  }
  return mixes;
}

/// A basis that is orthonormal in the mass, and the flexibility within it.
class Lanczos {
 public:
  Lanczos(const Model& model, const HeldStructure& structure, const RitzModes::Mass& mass, Block& basis)
      : model_(model), structure_(structure), mass_(mass), basis_(basis) {}

  /// Returns each load's parts in the first two blocks: its rigid accelerations, and its static answer.
  Block start(std::vector<NodalField> loads) {
    const std::vector<NodalField> motions = rigid_motions(model_);
    const Block moved = translations(motions);
    const Block mixes = orthonormal_mixes(transposed_times(moved, mass_(moved)));
    append(basis_, moved * mixes);
    const Block accelerations = transposed_times(mixes, transposed_times(whole(motions), whole(loads)));
    add_forces(loads, mass_(basis_ * accelerations), -1);
    const Block answers = translations(structure_.solve(loads).displacements);
    left_ = answers;
    remove_basis(left_);
    take_in();
    Block parts = transposed_times(basis_, mass_(answers));
    for (int k = 0; k < parts.columns; ++k) std::copy_n(&accelerations(0, k), rigid, &parts(0, k));
    return parts;
  }

  /// Solves under the inertia of the newest block.
  void solve() {
    std::vector<NodalField> loads(newest_.columns, NodalField(model_));
    add_forces(loads, mass_(newest_), 1);
    left_ = translations(structure_.solve(loads).displacements);
    const Block parts = remove_basis(left_);
    for (int k = 0; k < parts.columns; ++k) flexibility_.emplace_back(&parts(rigid, k), &parts(0, k) + parts.rows);
  }

  /// Makes what the last solve left over the newest block. False if nothing is left.
  bool take_in() {
    newest_ = left_ * orthonormal_mixes(transposed_times(left_, mass_(left_)));
    if (newest_.columns == 0) return false;
    remove_basis(newest_);
    newest_ = newest_ * orthonormal_mixes(transposed_times(newest_, mass_(newest_)));
    append(basis_, newest_);
    return newest_.columns > 0;
  }

  /// Its values are 1/ω².
  Eigensystem modes() const {
    const auto size = static_cast<int>(flexibility_.size());
    Block matrix(size, size);
    for (int k = 0; k < size; ++k) {
      for (int i = 0; i <= k; ++i) matrix(i, k) = matrix(k, i) = flexibility_[k][i];
    }
    return eigensystem(std::move(matrix));
  }

  /// How many of the lowest satisfy their equations. A residual of 1 % leaves far less in the frequency.
  int count_true(const Eigensystem& modes) const {
    const Block products = transposed_times(left_, mass_(left_));
    const int first = modes.vectors.rows - left_.columns;
    for (int mode = 0; mode < modes.vectors.columns; ++mode) {
      double residual = 0;
      for (int k = 0; k < left_.columns; ++k) {
        for (int i = 0; i < left_.columns; ++i)
          residual += modes.vectors(first + i, mode) * products(i, k) * modes.vectors(first + k, mode);
      }
      if (residual > square(0.01 * modes.values[mode])) return mode;
    }
    return modes.vectors.columns;
  }

 private:
  Block remove_basis(Block& block) const {
    Block parts = transposed_times(basis_, mass_(block));
    subtract(block, basis_ * parts);
    return parts;
  }

  const Model& model_;
  const HeldStructure& structure_;
  const RitzModes::Mass& mass_;
  Block& basis_;
  Block newest_, left_;
  std::vector<std::vector<double>> flexibility_;  // by columns, down to the diagonal at least
};

/// With a few at random, so that no mode is missed for being at rest where the loads are.
std::vector<NodalField> with_random_ones(const Model& model, const RitzModes::Mass& mass,
                                         std::vector<NodalField> loads) {
  Block motions(3 * model.node_count(), 2);
  std::mt19937 generator(model.nodes.size());
  for (double& value : motions.values) value = std::uniform_real_distribution<double>(-1, 1)(generator);
  std::vector<NodalField> more(motions.columns, NodalField(model));
  add_forces(more, mass(motions), 1);
  loads.insert(loads.end(), more.begin(), more.end());
  return loads;
}

double frequency_of(double flexibility) { return 1 / (2 * std::numbers::pi * std::sqrt(std::max(flexibility, 1e-30))); }

}  // namespace

RitzModes::RitzModes(const Model& model, const HeldStructure& structure, const Mass& mass,
                     const std::vector<NodalField>& loads, const Wanted& wanted)
    : basis_(3 * model.node_count(), 0) {
  const int most = std::min(wanted.most_vectors, basis_.rows / 2);
  basis_.values.reserve(static_cast<size_t>(basis_.rows) * (most + loads.size() + 2UL * rigid));
  Lanczos lanczos(model, structure, mass, basis_);
  const Block parts = lanczos.start(with_random_ones(model, mass, loads));
  for (int step = 1;; ++step) {
    lanczos.solve();
    if (basis_.columns >= most) break;
    if (step % 10 == 0) {
      const Eigensystem modes = lanczos.modes();
      const int count = lanczos.count_true(modes);
      if (count > wanted.count && frequency_of(modes.values[count - 1]) > wanted.frequency) break;
    }
    if (!lanczos.take_in()) break;
  }

  const Eigensystem modes = lanczos.modes();
  true_modes += lanczos.count_true(modes);
  mixes_ = Block(basis_.columns, basis_.columns);
  frequencies.resize(basis_.columns);
  for (int k = 0; k < rigid; ++k) mixes_(k, k) = 1;
  for (int k = rigid; k < basis_.columns; ++k) {
    std::copy_n(&modes.vectors(0, k - rigid), modes.vectors.rows, &mixes_(rigid, k));
    frequencies[k] = frequency_of(modes.values[k - rigid]);
  }
  Block padded(basis_.columns, static_cast<int>(loads.size()));
  for (int k = 0; k < padded.columns; ++k) std::copy_n(&parts(0, k), parts.rows, &padded(0, k));
  statics = transposed_times(mixes_, padded);
}

Dense<double> RitzModes::shapes(const std::vector<int>& modes) const {
  Block mixes(mixes_.rows, static_cast<int>(modes.size()));
  for (int k = 0; k < mixes.columns; ++k) std::copy_n(&mixes_(0, modes[k]), mixes.rows, &mixes(0, k));
  return basis_ * mixes;
}

Dense<double> RitzModes::measured(const std::function<Dense<double>(const Dense<double>&)>& measure) const {
  return measure(basis_) * mixes_;
}

std::vector<Complex> RitzModes::amplitudes(const std::vector<Complex>& factors, double frequency,
                                           double damping) const {
  std::vector<Complex> found(frequencies.size());
  for (int mode = 0; mode < statics.rows; ++mode) {
    for (int k = 0; k < std::ssize(factors); ++k) found[mode] += factors[k] * statics(mode, k);
    const double ratio = mode < rigid ? 0 : frequency / frequencies[mode];
    found[mode] /=
        mode < rigid ? -square(2 * std::numbers::pi * frequency) : Complex(1 - square(ratio), -2 * damping * ratio);
  }
  return found;
}

}  // namespace mastori::solver
