#include "mastori/solver/ritz_modes.hpp"

#include <algorithm>
#include <random>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/modes.hpp"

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
  Lanczos(const Model& model, const HeldStructure& structure, const RitzModes::Mass& mass,
          const Vibration::Carried& carried, Block& basis)
      : model_(model), structure_(structure), mass_(mass), carried_(carried), basis_(basis) {}

  /// Returns each load's parts in the first two blocks: its rigid accelerations, and its static answer.
  Block start(std::vector<NodalField> loads) {
    const std::vector<NodalField> motions = rigid_motions(model_);
    const Block moved = translations(motions);
    const Block mixes = orthonormal_mixes(transposed_times(moved, mass_(moved)));
    append(basis_, moved * mixes);
    const Block accelerations = transposed_times(mixes, transposed_times(whole(motions), whole(loads)));
    const std::vector<NodalField> inertia = fields_of(mass_(basis_ * accelerations));
    for (size_t k = 0; k < loads.size(); ++k) loads[k].add(inertia[k], -1);
    const Block answers = left_ = answers_to(loads);
    remove_basis(mass_(left_));
    take_in();
    Block parts = transposed_times(basis_, mass_(answers));
    for (int k = 0; k < parts.columns; ++k) std::copy_n(&accelerations(0, k), rigid, &parts(0, k));
    return parts;
  }

  /// Solves under the inertia of the newest block.
  void solve() {
    left_ = answers_to(fields_of(inertia_));
    const Block parts = remove_basis(mass_(left_));
    for (int k = 0; k < parts.columns; ++k) flexibility_.emplace_back(&parts(rigid, k), &parts(0, k) + parts.rows);
  }

  /// Makes what the last solve left over the newest block. False if nothing is left.
  bool take_in() {
    const Block first_mixes = orthonormal_mixes(products_);
    if (first_mixes.columns == 0) return false;
    left_ = left_ * first_mixes;
    remove_basis(inertia_ * first_mixes);
    const Block mixes = orthonormal_mixes(products_);
    append(basis_, left_ * mixes);
    inertia_ = inertia_ * mixes;
    return mixes.columns > 0;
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

  /// How many of the lowest satisfy their equations.
  int count_true(const Eigensystem& modes, double allowed) const {
    const int first = modes.vectors.rows - left_.columns;
    for (int mode = 0; mode < modes.vectors.columns; ++mode) {
      double residual = 0;
      for (int k = 0; k < left_.columns; ++k) {
        for (int i = 0; i < left_.columns; ++i)
          residual += modes.vectors(first + i, mode) * products_(i, k) * modes.vectors(first + k, mode);
      }
      if (residual > square(allowed * modes.values[mode])) return mode;
    }
    return modes.vectors.columns;
  }

 private:
  Block answers_to(const std::vector<NodalField>& loads) const {
    std::vector<NodalField> answers = structure_.solve(loads).displacements;
    if (carried_) parallel_for(static_cast<int>(answers.size()), [&](int k) { answers[k] = carried_(answers[k]); });
    return translations(answers);
  }

  /// From what is left, which has this inertia.
  Block remove_basis(const Block& inertia) {
    Block parts = transposed_times(basis_, inertia);
    subtract(left_, basis_ * parts);
    inertia_ = mass_(left_);
    products_ = transposed_times(left_, inertia_);
    return parts;
  }

  const Model& model_;
  const HeldStructure& structure_;
  const RitzModes::Mass& mass_;
  const Vibration::Carried& carried_;
  Block& basis_;
  Block left_, products_;  // what the basis lacks of the last answers, and its products in the mass
  Block inertia_;          // of that, or of the newest block once it is taken in
  std::vector<std::vector<double>> flexibility_;  // by columns, down to the diagonal at least
};

std::vector<NodalField> with_random_ones(const Model& model, const RitzModes::Mass& mass, std::vector<NodalField> loads,
                                         int count) {
  Block motions(3 * model.node_count(), count);
  std::mt19937 generator(model.nodes.size());
  for (double& value : motions.values) value = std::uniform_real_distribution<double>(-1, 1)(generator);
  std::ranges::move(fields_of(mass(motions)), std::back_inserter(loads));
  return loads;
}

double frequency_of(double flexibility) { return 1 / (2 * std::numbers::pi * std::sqrt(std::max(flexibility, 1e-30))); }

}  // namespace

Dense<double> translations(std::span<const NodalField> fields) {
  Block block(static_cast<int>(fields.front().values.size() / 2), static_cast<int>(fields.size()));
  parallel_for(block.columns, [&](int k) {
    for (int node = 0; node < block.rows / 3; ++node)
      std::copy_n(&fields[k].values[Freedom{node, 0}.index()], 3, &block(3 * node, k));
  });
  return block;
}

std::vector<NodalField> fields_of(const Dense<double>& translations) {
  std::vector<NodalField> fields(translations.columns);
  parallel_for(translations.columns, [&](int k) {
    fields[k].values.resize(2UL * translations.rows);
    for (int node = 0; node < translations.rows / 3; ++node)
      std::copy_n(&translations(3 * node, k), 3, &fields[k].values[Freedom{node, 0}.index()]);
  });
  return fields;
}

RitzModes::RitzModes(const Model& model, const HeldStructure& structure, const Mass& mass,
                     const std::vector<NodalField>& loads, const Wanted& wanted)
    : basis_(3 * model.node_count(), 0) {
  const int most = std::min(wanted.most_vectors, basis_.rows / 2);
  basis_.values.reserve(static_cast<size_t>(basis_.rows) * (most + loads.size() + wanted.random_loads + 2UL * rigid));
  Lanczos lanczos(model, structure, mass, wanted.carried, basis_);
  const Block parts = lanczos.start(with_random_ones(model, mass, loads, wanted.random_loads));
  for (int step = 1;; ++step) {
    lanczos.solve();
    if (basis_.columns >= most) break;
    if (step % wanted.steps_between_looks == 0) {
      const Eigensystem modes = lanczos.modes();
      const int count = lanczos.count_true(modes, wanted.residual);
      if (count > wanted.count && frequency_of(modes.values[count - 1]) > wanted.frequency) break;
    }
    if (!lanczos.take_in()) break;
  }

  const Eigensystem modes = lanczos.modes();
  true_modes += lanczos.count_true(modes, wanted.residual);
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
