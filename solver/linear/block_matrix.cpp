#include "mastori/solver/linear/block_matrix.hpp"

#include <algorithm>
#include <utility>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/elements/elements.hpp"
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

}  // namespace

double* BlockMatrix::block(int row, int column) {
  const auto slot = std::lower_bound(columns.begin() + row_starts[row], columns.begin() + row_starts[row + 1], column);
  return block(static_cast<int>(slot - columns.begin()));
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
  std::vector<std::vector<double>> products(vectors.size());
  const int workers = std::min<int>(thread_count(), vectors.size());
  parallel_for(workers, [&](size_t worker) {
    for (size_t i = worker; i < vectors.size(); i += workers) products[i].resize(vectors[i].size());
    for (int row = 0; row < rows(); ++row) {
      for (size_t i = worker; i < vectors.size() && owns(row); i += workers)
        add_row_product(*this, row, vectors[i], products[i]);
    }
  });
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
