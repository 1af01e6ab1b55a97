#include "mastori/solver/linear/supernodes.hpp"

#include <algorithm>
#include <array>

#include "mastori/solver/model.hpp"

namespace mastori::solver {
namespace {

/// One node's six columns of the factor, from the diagonal down.
struct NodeColumns {
  const int* rows;
  const double* values;
  long stride;
  int height;

  NodeColumns(const Supernodes& factor, int supernode, int column)
      : stride(factor.first_rows[supernode + 1] - factor.first_rows[supernode]) {
    const int within = column - factor.first_columns[supernode];
    rows = factor.rows + factor.first_rows[supernode] + within;
    values = factor.values + factor.first_values[supernode] + within * (stride + 1);
    height = static_cast<int>(stride) - within;
  }

  /// Where the factor goes on, one way or the other. Its columns are too short for the processor to fetch ahead
  /// unasked.
  const double* later(const Supernodes& factor, long way) const {
    const long at = values - factor.values + way * std::max(1024L, node_freedoms * stride);
    return factor.values + std::clamp<long>(at, 0, factor.first_values.back() - node_freedoms * height);
  }

  double operator()(int row, int column) const { return values[row + column * stride]; }
};

MASTORI_FOR_EACH_PROCESSOR void eliminate(const NodeColumns factor, const double* later, Lanes* vector) {
  Lanes* const own = vector + factor.rows[0];
  std::array<Lanes, node_freedoms> found;
#pragma GCC unroll 6
  for (int i = 0; i < node_freedoms; ++i) {
    Lanes sum = own[i];
#pragma GCC unroll 6
    for (int k = 0; k < i; ++k) sum.subtract(factor(i, k), found[k]);
    sum.scale(1 / factor(i, i));
    own[i] = found[i] = sum;
  }
  for (int row = node_freedoms; row < factor.height; ++row) {
    __builtin_prefetch(later + node_freedoms * row, 0, 2);
    Lanes sum = vector[factor.rows[row]];
#pragma GCC unroll 6
    for (int k = 0; k < node_freedoms; ++k) sum.subtract(factor(row, k), found[k]);
    vector[factor.rows[row]] = sum;
  }
}

MASTORI_FOR_EACH_PROCESSOR void substitute(const NodeColumns factor, const double* later, Lanes* vector) {
  Lanes* const own = vector + factor.rows[0];
  std::array<Lanes, node_freedoms> sums;
#pragma GCC unroll 6
  for (int k = 0; k < node_freedoms; ++k) sums[k] = own[k];
  for (int row = factor.height - 1; row >= node_freedoms; --row) {
    __builtin_prefetch(later + node_freedoms * row, 0, 2);
    const Lanes known = vector[factor.rows[row]];
#pragma GCC unroll 6
    for (int k = 0; k < node_freedoms; ++k) sums[k].subtract(factor(row, k), known);
  }
#pragma GCC unroll 6
  for (int i = node_freedoms - 1; i >= 0; --i) {
    sums[i].scale(1 / factor(i, i));
    own[i] = sums[i];
#pragma GCC unroll 6
    for (int k = 0; k < i; ++k) sums[k].subtract(factor(i, k), sums[i]);
  }
}

}  // namespace

void sweep_forward(const Supernodes& factor, int end, std::span<Lanes> vectors) {
  int supernode = 0;
  for (int column = 0; column < end; column += node_freedoms) {
    if (column == factor.first_columns[supernode + 1]) ++supernode;
    const NodeColumns own(factor, supernode, column);
    for (size_t run = 0; run < vectors.size(); run += factor.size())
      eliminate(own, own.later(factor, 1), &vectors[run]);
  }
}

void sweep_back(const Supernodes& factor, int end, std::span<Lanes> vectors) {
  int supernode = factor.count() - 1;
  for (int column = end - node_freedoms; column >= 0; column -= node_freedoms) {
    while (column < factor.first_columns[supernode]) --supernode;
    const NodeColumns own(factor, supernode, column);
    for (size_t run = 0; run < vectors.size(); run += factor.size())
      substitute(own, own.later(factor, -1), &vectors[run]);
  }
}

Dense<double> corner_from(const Supernodes& factor, int first) {
  Dense<double> corner(factor.size() - first, factor.size() - first);
  int supernode = 0;
  for (int column = first; column < factor.size(); ++column) {
    while (column >= factor.first_columns[supernode + 1]) ++supernode;
    const NodeColumns own(factor, supernode, column);
    for (int row = 0; row < own.height; ++row) corner(own.rows[row] - first, column - first) = own(row, 0);
  }
  return corner;
}

}  // namespace mastori::solver
