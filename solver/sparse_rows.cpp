#include "mastori/solver/sparse_rows.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include <metis.h>

namespace mastori::solver {

SparseRows::SparseRows(const std::vector<PlacedBlock>& blocks, int first, int count) {
  std::vector<std::array<int, 3>> places(blocks.size());
  for (int i = 0; i < std::ssize(blocks); ++i) places[i] = {blocks[i].row, blocks[i].column, i};
  std::ranges::sort(places);
  if (BlockMatrix::block_size * blocks.size() > std::numeric_limits<int>::max()) throw std::bad_alloc();
  columns.reserve(BlockMatrix::block_size * blocks.size());
  values.reserve(columns.capacity());
  auto place = places.begin();
  std::vector<PlacedBlock> row;
  for (int node = first; node < first + count; ++node) {
    for (row.clear(); place != places.end() && (*place)[0] == node; ++place) {
      const PlacedBlock& block = blocks[(*place)[2]];
      if (row.empty() || row.back().column != block.column) row.push_back({node, block.column});
      std::ranges::transform(row.back().values, block.values, row.back().values.begin(), std::plus());
    }
    for (int i = 0; i < node_freedoms; ++i) {
      for (const PlacedBlock& block : row) {
        for (int j = block.column == node ? i : 0; j < node_freedoms; ++j) {
          columns.push_back(Freedom{block.column, j}.index());
          values.push_back(block.values[i + 6 * j]);
        }
      }
      starts.push_back(static_cast<int>(columns.size()));
    }
  }
}

std::vector<int> elimination_order(const SparseRows& rows) {
  idx_t count = rows.count() / node_freedoms;
  const auto for_each_edge = [&](const auto& visit) {
    for (int node = 0; node < count; ++node) {
      const int row = Freedom{node, 0}.index();
      for (int at = rows.starts[row] + node_freedoms; at < rows.starts[row + 1]; at += node_freedoms) {
        visit(node, rows.columns[at] / node_freedoms);
        visit(rows.columns[at] / node_freedoms, node);
      }
    }
  };
  std::vector<idx_t> starts(count + 1);
  for_each_edge([&](int node, int /*other*/) { ++starts[node]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<idx_t> neighbours(starts.back());
  for_each_edge([&](int node, int other) { neighbours[--starts[node]] = other; });

  std::vector<idx_t> nodes(count);
  std::iota(nodes.begin(), nodes.end(), 0);
  std::vector<idx_t> inverse(count);
  if (!neighbours.empty() && METIS_NodeND(&count, starts.data(), neighbours.data(), nullptr, nullptr, nodes.data(),
                                          inverse.data()) != METIS_OK)
    throw std::bad_alloc();
  std::vector<int> order(rows.count());
  for (int i = 0; i < rows.count(); ++i) order[i] = Freedom{nodes[i / node_freedoms], i % node_freedoms}.index();
  return order;
}

}  // namespace mastori::solver
