#include "mastori/solver/linear/sparse_rows.hpp"

#include <algorithm>
#include <limits>
#include <numeric>

#include "mastori/base/parallel.hpp"

namespace mastori::solver {
namespace {

/// A group's blocks by their rows, and within a row by their columns.
class SortedGroup {
 public:
  struct Entry {
    int column;
    const PlacedBlock* block;

    auto operator<=>(const Entry&) const = default;
  };

  SortedGroup() = default;
  explicit SortedGroup(std::span<const PlacedBlock> blocks) : entries_(blocks.size()) {
    if (blocks.empty()) return;
    const auto [first, last] = std::ranges::minmax_element(blocks, {}, &PlacedBlock::row);
    first_ = first->row;
    starts_.resize(last->row - first_ + 2);
    for (const PlacedBlock& block : blocks) ++starts_[block.row - first_];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const PlacedBlock& block : blocks) entries_[--starts_[block.row - first_]] = {block.column, &block};
    for (int node = 0; node < nodes(); ++node) {
      const std::span own = std::span(entries_).subspan(starts_[node], starts_[node + 1] - starts_[node]);
      std::ranges::sort(own, std::less());
      for (size_t i = 0; i < own.size(); ++i) {
        if (i == 0 || own[i].column != own[i - 1].column) graph_.neighbours.push_back(own[i].column - first_);
      }
      graph_.starts.push_back(static_cast<int>(graph_.neighbours.size()));
    }
  }

  int nodes() const { return static_cast<int>(starts_.size()) - 1; }
  const NodeGraph& graph() const { return graph_; }

  /// In the rows before a node's. Of a diagonal block, only the upper triangle counts.
  size_t entries_before(int node) const {
    constexpr size_t in_lower_triangle = node_freedoms * (node_freedoms - 1) / 2;
    return BlockMatrix::block_size * graph_.starts[node] - in_lower_triangle * node;
  }

  /// The group begins at that row and that entry.
  void write(int node, SparseRows& into, size_t row, size_t entry) const {
    row += static_cast<size_t>(node_freedoms) * node;
    entry += entries_before(node);
    for (int i = 0; i < node_freedoms; ++i) {
      for (int at = starts_[node]; at < starts_[node + 1]; ++at) {
        const auto& [column, block] = entries_[at];
        const int from = column == block->row ? i : 0;
        const bool again = at > starts_[node] && column == entries_[at - 1].column;
        if (again) entry -= node_freedoms - from;
        for (int j = from; j < node_freedoms; ++j, ++entry) {
          into.columns[entry] = Freedom{column, j}.index();
          into.values[entry] = (again ? into.values[entry] : 0) + block->values[i + 6 * j];
        }
      }
      into.starts[++row] = static_cast<int>(entry);
    }
  }

 private:
  int first_ = 0;
  std::vector<int> starts_{0};
  std::vector<Entry> entries_;
  NodeGraph graph_;
};

}  // namespace

NodeGraph SparseView::graph() const {
  NodeGraph found;
  for (int node = 0; node < nodes(); ++node) {
    const int row = Freedom{node, 0}.index();
    for (int at = starts[row]; at < starts[row + 1]; at += node_freedoms)
      found.neighbours.push_back(columns[at] / node_freedoms);
    found.starts.push_back(static_cast<int>(found.neighbours.size()));
  }
  return found;
}

SparseRows::SparseRows(const std::vector<std::vector<PlacedBlock>>& groups) {
  std::vector<SortedGroup> sorted(groups.size());
  parallel_for(static_cast<int>(groups.size()), [&](int group) { sorted[group] = SortedGroup(groups[group]); });
  std::vector<size_t> first_rows{0};
  std::vector<size_t> first_entries{0};
  for (const SortedGroup& group : sorted) {
    first_rows.push_back(first_rows.back() + static_cast<size_t>(node_freedoms) * group.nodes());
    first_entries.push_back(first_entries.back() + group.entries_before(group.nodes()));
  }
  if (first_entries.back() > std::numeric_limits<int>::max()) throw std::bad_alloc();
  starts.resize(first_rows.back() + 1);
  columns.resize(first_entries.back());
  values.resize(first_entries.back());
  for (size_t group = 0; group < groups.size(); ++group) {
    parallel_ranges(sorted[group].nodes(), [&](int first, int end) {
      for (int node = first; node < end; ++node)
        sorted[group].write(node, *this, first_rows[group], first_entries[group]);
    });
  }
}

NodeGraph graph_of(std::span<const PlacedBlock> group) { return SortedGroup(group).graph(); }

void renumber(std::span<PlacedBlock> group, std::span<const int> places) {
  if (group.empty()) return;
  const int first = group.front().row - group.front().row % static_cast<int>(places.size());
  parallel_ranges(static_cast<int>(group.size()), [&](int from, int end) {
    for (PlacedBlock& block : group.subspan(from, end - from)) {
      block.row = first + places[block.row - first];
      block.column = first + places[block.column - first];
      if (block.row <= block.column) continue;
      std::swap(block.row, block.column);
      for (int i = 0; i < node_freedoms; ++i) {
        for (int j = 0; j < i; ++j) std::swap(block.values[i + 6 * j], block.values[j + 6 * i]);
      }
    }
  });
}

}  // namespace mastori::solver
