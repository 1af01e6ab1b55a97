#include "mastori/solver/free_modes.hpp"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/free_body.hpp"
#include "mastori/solver/linear/lanes.hpp"
#include "mastori/solver/ritz_modes.hpp"

namespace mastori::solver {
namespace {

constexpr double mode_residual = 1e-6;  // it leaves about its square in a frequency

/// A block sees no more modes of one frequency than it has vectors.
bool fills_a_block(std::span<const double> frequencies, size_t block) {
  for (size_t last = block - 1; last + 1 < frequencies.size(); ++last) {
    if (frequencies[last] < (1 + 10 * mode_residual) * frequencies[last + 1 - block]) return true;
  }
  return false;
}

/// One more solve gives the rotations. By Rayleigh's quotient, it must also give the frequencies back.
std::vector<Mode> verified(const Model& model, const HeldStructure& structure, const Weights& weights,
                           const Dense<double>& inertia, std::span<const double> frequencies) {
  const std::vector<NodalField> loads = fields_of(inertia);
  std::vector<NodalField> shapes = structure.solve(loads).displacements;
  std::vector<Mode> modes(shapes.size());
  parallel_for(inertia.columns, [&](int i) {
    remove_rigid_motion(model, weights, shapes[i]);
    const double work =
        std::inner_product(loads[i].values.begin(), loads[i].values.end(), shapes[i].values.begin(), 0.0);
    if (!(std::abs(work * square(2 * std::numbers::pi * frequencies[i]) - 1) < 1e-5))
      throw std::runtime_error("an eigenvalue does not satisfy its equations");
    modes[i] = mode_of(frequencies[i], std::move(shapes[i]));
  });
  return modes;
}

}  // namespace

std::vector<Mode> free_modes(const Model& model, const HeldStructure& structure, int count,
                             const Vibration::Carried& carried) {
  const Weights weights(model);
  const std::vector<double> masses = weights.node_masses();
  const RitzModes::Mass mass = [&](Dense<double> motions) {
    parallel_for(motions.columns, [&](int k) {
      for (int node = 0; node < model.node_count(); ++node) {
        for (int axis = 0; axis < 3; ++axis) motions(3 * node + axis, k) *= masses[node];
      }
    });
    return motions;
  };
  for (int block = lane_count;; block *= 2) {
    const RitzModes ritz(model, structure, mass, {},
                         {.count = count - 1,
                          .most_vectors = 100 * block + 10 * count,
                          .residual = mode_residual,
                          .random_loads = block,
                          .steps_between_looks = 1,
                          .carried = carried});
    if (ritz.true_modes < RitzModes::rigid + count) throw std::runtime_error("the eigenvalue search did not converge");
    const std::span frequencies = std::span(ritz.frequencies).subspan(RitzModes::rigid, count);
    if (fills_a_block(frequencies, block)) continue;
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), RitzModes::rigid);
    return verified(model, structure, weights, mass(ritz.shapes(numbers)), frequencies);
  }
}

}  // namespace mastori::solver
