#include "mastori/solver/sparse_rows.hpp"

#include <algorithm>
#include <csignal>
#include <limits>
#include <numeric>
#include <stdexcept>

#include <metis.h>

namespace mastori::solver {
namespace {

/// METIS traps SIGTERM to report its own faults, and afterwards puts the caller's handler back for one use only.
void dissect(std::vector<idx_t>& starts, std::vector<idx_t>& neighbours, std::vector<idx_t>& order) {
  auto count = static_cast<idx_t>(order.size());
  std::vector<idx_t> inverse(count);
  struct sigaction callers{};
  sigaction(SIGTERM, nullptr, &callers);
  const int code =
      METIS_NodeND(&count, starts.data(), neighbours.data(), nullptr, nullptr, order.data(), inverse.data());
  sigaction(SIGTERM, &callers, nullptr);
  if (code == METIS_OK) return;
  if (code == METIS_ERROR_MEMORY) throw std::bad_alloc();
  // With its default options, only a signal from outside gives this code, and that was meant for the caller.
  if (code == METIS_ERROR) (void)std::raise(SIGTERM);
  throw std::runtime_error("METIS could not order the stiffness matrix");
}

}  // namespace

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
  const idx_t count = rows.count() / node_freedoms;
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
  if (!neighbours.empty()) dissect(starts, neighbours, nodes);
  std::vector<int> order(rows.count());
  for (int i = 0; i < rows.count(); ++i) order[i] = Freedom{nodes[i / node_freedoms], i % node_freedoms}.index();
  return order;
}

}  // namespace mastori::solver
