#include "mastori/solver/linear/sparse_rows.hpp"

#include <algorithm>
#include <csignal>
#include <limits>
#include <numeric>
#include <queue>
#include <stdexcept>

#include <metis.h>

#include "mastori/base/parallel.hpp"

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

/// METIS does not say where its first cut was. These are the longest two runs, from the start of its order, that have
/// no edge between them.
std::array<int, 2> widest_sides(const std::vector<idx_t>& starts, const std::vector<idx_t>& neighbours,
                                const std::vector<idx_t>& order) {
  const auto count = static_cast<int>(order.size());
  std::vector<int> places(count);
  for (int i = 0; i < count; ++i) places[order[i]] = i;
  std::priority_queue<int, std::vector<int>, std::greater<>> touched;  // by the first run
  touched.push(count);
  std::array<int, 2> widest{};
  for (int first = 1; first < count; ++first) {
    for (idx_t at = starts[order[first - 1]]; at < starts[order[first - 1] + 1]; ++at) {
      if (places[neighbours[at]] >= first) touched.push(places[neighbours[at]]);
    }
    while (touched.top() < first) touched.pop();
    if (std::min(first, touched.top() - first) > std::ranges::min(widest)) widest = {first, touched.top() - first};
  }
  return widest;
}

/// A group's blocks in the order of their places.
class SortedGroup {
 public:
  SortedGroup() = default;
  explicit SortedGroup(std::span<const PlacedBlock> blocks) : blocks_(blocks), places_(blocks.size()) {
    for (int i = 0; i < std::ssize(blocks); ++i) places_[i] = {blocks[i].row, blocks[i].column, i};
    std::ranges::sort(places_);
  }

  size_t rows() const { return places_.empty() ? 0 : node_freedoms * (places_.back()[0] - places_.front()[0] + 1UL); }

  size_t entries() const {
    constexpr size_t in_upper_triangle = node_freedoms * (node_freedoms + 1) / 2;
    size_t count = 0;
    for (size_t i = 0; i < places_.size(); ++i) {
      const auto [row, column, index] = places_[i];
      if (i == 0 || row != places_[i - 1][0] || column != places_[i - 1][1])
        count += row == column ? in_upper_triangle : BlockMatrix::block_size;
    }
    return count;
  }

  /// From that row and that entry on.
  void write(SparseRows& into, size_t row, size_t entry) const {
    std::vector<PlacedBlock> sums;
    for (auto place = places_.begin(); place != places_.end();) {
      const int node = (*place)[0];
      for (sums.clear(); place != places_.end() && (*place)[0] == node; ++place) {
        const PlacedBlock& block = blocks_[(*place)[2]];
        if (sums.empty() || sums.back().column != block.column) sums.push_back({node, block.column});
        std::ranges::transform(sums.back().values, block.values, sums.back().values.begin(), std::plus());
      }
      for (int i = 0; i < node_freedoms; ++i) {
        for (const PlacedBlock& block : sums) {
          for (int j = block.column == node ? i : 0; j < node_freedoms; ++j, ++entry) {
            into.columns[entry] = Freedom{block.column, j}.index();
            into.values[entry] = block.values[i + 6 * j];
          }
        }
        into.starts[++row] = static_cast<int>(entry);
      }
    }
  }

 private:
  std::span<const PlacedBlock> blocks_;
  std::vector<std::array<int, 3>> places_;  // row, column, and which block
};

}  // namespace

SparseRows::SparseRows(const std::vector<std::vector<PlacedBlock>>& groups) {
  const auto group_count = static_cast<int>(groups.size());
  std::vector<SortedGroup> sorted(group_count);
  parallel_for(group_count, [&](int group) { sorted[group] = SortedGroup(groups[group]); });
  std::vector<size_t> first_rows{0};
  std::vector<size_t> first_entries{0};
  for (const SortedGroup& group : sorted) {
    first_rows.push_back(first_rows.back() + group.rows());
    first_entries.push_back(first_entries.back() + group.entries());
  }
  if (first_entries.back() > std::numeric_limits<int>::max()) throw std::bad_alloc();
  starts.resize(first_rows.back() + 1);
  columns.resize(first_entries.back());
  values.resize(first_entries.back());
  parallel_for(group_count, [&](int group) { sorted[group].write(*this, first_rows[group], first_entries[group]); });
}

Dissection dissection_of(const SparsePattern& rows) {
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
  const auto [first, second] = widest_sides(starts, neighbours, nodes);
  return {order, node_freedoms * first, node_freedoms * second};
}

}  // namespace mastori::solver
