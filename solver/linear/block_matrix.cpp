#include "mastori/solver/linear/block_matrix.hpp"

#include <algorithm>
#include <utility>

#include "mastori/base/parallel.hpp"
#include "mastori/base/unset_vector.hpp"
#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/linear/lanes.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

void add_row_product(const BlockMatrix& matrix, int row, const std::vector<double>& vector,
                     std::vector<double>& product) {
  for (int slot = matrix.row_starts[row]; slot < matrix.row_starts[row + 1]; ++slot) {
    const Eigen::Map<const Matrix6> entry(matrix.block(slot));
    const int column = matrix.columns[slot];
    at_node(product, row).noalias() += entry * at_node(vector, column);
    if (column != row) at_node(product, column).noalias() += entry.transpose() * at_node(vector, row);
  }
}

/// The product's rows of the nodes from `first` up to `end`. Each is summed in one order, however they are shared out.
MASTORI_FOR_EACH_PROCESSOR void multiply(const BlockMatrix& matrix, int first, int end, const Lanes* vectors,
                                         Lanes* products) {
  const auto add = [&](int to, const double* block, int down, int across, int from) __attribute__((always_inline)) {
#pragma GCC unroll 6
    for (int i = 0; i < node_freedoms; ++i) {
      Lanes sum = products[Freedom{to, i}.index()];
#pragma GCC unroll 6
      for (int k = 0; k < node_freedoms; ++k) sum.add(block[i * down + k * across], vectors[Freedom{from, k}.index()]);
      products[Freedom{to, i}.index()] = sum;
    }
  };
  std::fill(products + Freedom{first, 0}.index(), products + Freedom{end, 0}.index(), Lanes{});
  for (int row = 0; row < end; ++row) {
    for (int slot = matrix.row_starts[row]; slot < matrix.row_starts[row + 1] && matrix.owns(row); ++slot) {
      const int column = matrix.columns[slot];
      if (row >= first) add(row, matrix.block(slot), 1, node_freedoms, column);
      if (column != row && column >= first && column < end) add(column, matrix.block(slot), node_freedoms, 1, row);
    }
  }
}

}  // namespace

double* BlockMatrix::block(int row, int column) {
  const auto slot = std::lower_bound(columns.begin() + row_starts[row], columns.begin() + row_starts[row + 1], column);
  return block(static_cast<int>(slot - columns.begin()));
}

std::vector<double> BlockMatrix::diagonal() const {
  std::vector<double> entries(static_cast<size_t>(node_freedoms) * rows());
  for (int i = 0; i < std::ssize(entries); ++i) entries[i] = diagonal(Freedom::at(i));
  return entries;
}

std::vector<double> BlockMatrix::times(const std::vector<double>& vector) const {
  // Two threads take half of the rows each. It is always two, so that the sum rounds alike on any machine.
  std::array<std::vector<double>, 2> products;
  parallel_for(2, [&](int half) {
    products[half].resize(vector.size());
    for (int row = half * rows() / 2; row < (half + 1) * rows() / 2; ++row) {
      if (owns(row)) add_row_product(*this, row, vector, products[half]);
    }
  });
  std::ranges::transform(products[0], products[1], products[0].begin(), std::plus());
  sum_over_ranks(products[0]);
  return std::move(products[0]);
}

std::vector<std::vector<double>> BlockMatrix::times(std::span<const std::vector<double>> vectors) const {
  if (vectors.size() == 1) return {times(vectors.front())};
  const int size = node_freedoms * rows();
  std::vector<std::vector<double>> products(vectors.size());
  parallel_for(static_cast<int>(products.size()), [&](int i) { products[i].resize(size); });
  UnsetVector<Lanes> given(size);
  UnsetVector<Lanes> found(size);
  for (size_t run = 0; run < vectors.size(); run += lane_count) {
    const int count = std::min<int>(lane_count, vectors.size() - run);
    parallel_ranges(size, [&](int first, int end) {
      for (int row = first; row < end; ++row) {
        given[row] = Lanes{};
        for (int k = 0; k < count; ++k) given[row].values[k] = vectors[run + k][row];
      }
    });
    parallel_ranges(rows(), [&](int first, int end) {
      multiply(*this, first, end, given.data(), found.data());
      for (int row = node_freedoms * first; row < node_freedoms * end; ++row) {
        for (int k = 0; k < count; ++k) products[run + k][row] = found[row].values[k];
      }
    });
  }
  for (std::vector<double>& product : products) sum_over_ranks(product);
  return products;
}

std::vector<BlockMatrix::Entry> BlockMatrix::cut_out(const std::vector<bool>& marked) {
  std::vector<bool> has_marks(rows());
  for (size_t i = 0; i < marked.size(); ++i) has_marks[i / node_freedoms] = has_marks[i / node_freedoms] || marked[i];
  std::vector<Entry> cut;
  const auto cut_block = [&](int node, int slot) {
    for (int i = 0; i < static_cast<int>(block_size); ++i) {
      const int row = Freedom{node, i % node_freedoms}.index();
      const int column = Freedom{columns[slot], i / node_freedoms}.index();
      if (!marked[row] && !marked[column]) continue;
      const double value = std::exchange(block(slot)[i], 0);
      if (!owns(node)) continue;
      if (marked[row]) cut.push_back({row, column, value});
      if (marked[column] && columns[slot] != node) cut.push_back({column, row, value});
    }
  };
  for (int node = 0; node < rows(); ++node) {
    for (int slot = row_starts[node]; slot < row_starts[node + 1]; ++slot) {
      if (has_marks[node] || has_marks[columns[slot]]) cut_block(node, slot);
    }
  }
  std::erase_if(cut, [](const Entry& entry) { return entry.value == 0; });
  return cut;
}

}  // namespace mastori::solver
