#include "mastori/solver/assembly.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/elements/elements.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

/// How each kind of element makes its matrix. A kind left empty adds nothing.
struct ElementMatrices {
  std::function<ElementMatrix(int)> shell, beam, spring, mass, scalar_mass;
};

/// Calls `visit(nodes, maker, index)` for every element, always in the same order.
template <class Visit>
void for_each_element(const Model& model, const ElementMatrices& matrices, const Visit& visit) {
  for (int i = 0; i < model.shell_count(); ++i) visit(model.shells[i].nodes(), matrices.shell, i);
  for (int i = 0; i < model.beam_count(); ++i) visit(model.beams[i].nodes, matrices.beam, i);
  for (int i = 0; i < std::ssize(model.springs); ++i) visit(nodes_of(model.springs[i].ends), matrices.spring, i);
  for (int i = 0; i < std::ssize(model.scalar_masses); ++i)
    visit(nodes_of(model.scalar_masses[i].ends), matrices.scalar_mass, i);
  for (int i = 0; i < std::ssize(model.masses); ++i) visit(std::array{model.masses[i].node}, matrices.mass, i);
}

/// Most nodes move as their own unknowns, and then nothing is put in `room`.
std::span<const int> movers_of(const FreedomMap& map, std::span<const int> nodes, std::vector<int>& room) {
  if (std::ranges::all_of(nodes, [&](int node) { return map.links(node).empty(); })) return nodes;
  return room = map.movers(nodes);
}

BlockMatrix zero_matrix(const Model& model, const FreedomMap& map) {
  BlockMatrix matrix;
  if (rank_count() > 1) matrix.own_rows = own_nodes(model);
  std::vector<int> movers;
  const auto for_each_pair = [&](const auto& visit) {
    for (int node = 0; node < model.node_count(); ++node) visit(node, node);
    for_each_element(model, {}, [&](std::span<const int> nodes, const auto& /*maker*/, int /*index*/) {
      for (const int row : nodes = movers_of(map, nodes, movers)) {
        for (const int column : nodes) {
          if (row < column && matrix.owns(row)) visit(row, column);
        }
      }
    });
  };
  std::vector<size_t> starts(model.nodes.size() + 1);
  for_each_pair([&](int row, int /*column*/) { ++starts[row]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<int> columns(starts.back());
  for_each_pair([&](int row, int column) { columns[--starts[row]] = column; });
  for (int node = 0; node < model.node_count(); ++node) {
    const std::span row(&columns[starts[node]], starts[node + 1] - starts[node]);
    std::ranges::sort(row);
    std::ranges::unique_copy(row, std::back_inserter(matrix.columns));
    matrix.row_starts.push_back(static_cast<int>(matrix.columns.size()));
  }
  matrix.values.resize(BlockMatrix::block_size * matrix.columns.size());
  return matrix;
}

/// Gives every rank all the diagonal blocks, which is where supports and idle freedoms are dealt with.
void share_diagonal(BlockMatrix& matrix) {
  std::vector<double> diagonal;
  for (int node = 0; node < matrix.rows(); ++node)
    std::copy_n(matrix.block(node, node), BlockMatrix::block_size, std::back_inserter(diagonal));
  sum_over_ranks(diagonal);
  for (int node = 0; node < matrix.rows(); ++node)
    std::copy_n(&diagonal[BlockMatrix::block_size * node], BlockMatrix::block_size, matrix.block(node, node));
}

/// Block rows that one worker fills alone, so that no locks or messages are needed. An element that reaches into two
/// ranges is computed for both.
class RowRange {
 public:
  RowRange(BlockMatrix& matrix, const FreedomMap& map, int first, int end)
      : matrix_(matrix), map_(map), first_(first), end_(end) {}

  bool touches(std::span<const int> nodes) const {
    std::vector<int> room;
    return std::ranges::any_of(movers_of(map_, nodes, room), [&](int node) { return owns(node); });
  }

  void add(std::span<const int> nodes, const ElementMatrix& element) {
    for (int i = 0; i < std::ssize(nodes); ++i) {
      for (int j = 0; j < std::ssize(nodes); ++j) {
        const Matrix6 block = element.block<6, 6>(6L * i, 6L * j);
        if (map_.links(nodes[i]).empty()) add_to_row(nodes[i], nodes[j], block);
        for (const auto& link : map_.links(nodes[i])) {
          add_to_row(link.node, nodes[j], Eigen::Map<const Matrix6>(link.factors.data()).transpose() * block);
        }
      }
    }
  }

 private:
  bool owns(int row) const { return row >= first_ && row < end_ && matrix_.owns(row); }

  void add_to_row(int row, int node, const Matrix6& block) {
    if (!owns(row)) return;
    const auto store = [&](int column, const Matrix6& entry) {
      if (row <= column) Eigen::Map<Matrix6>(matrix_.block(row, column)) += entry;
    };
    if (map_.links(node).empty()) store(node, block);
    for (const auto& link : map_.links(node)) store(link.node, block * Eigen::Map<const Matrix6>(link.factors.data()));
  }

  BlockMatrix& matrix_;
  const FreedomMap& map_;
  int first_, end_;
};

BlockMatrix assemble(const Model& model, const FreedomMap& map, const ElementMatrices& matrices) {
  BlockMatrix matrix = zero_matrix(model, map);
  const int workers = thread_count();
  std::vector<int> own;
  for (int node = 0; node < model.node_count(); ++node) {
    if (matrix.owns(node)) own.push_back(node);
  }
  const auto first_row = [&](size_t worker) {
    const size_t first = worker * own.size() / workers;
    return first < own.size() ? own[first] : model.node_count();
  };
  parallel_for(workers, [&](int worker) {
    RowRange range(matrix, map, first_row(worker), first_row(worker + 1));
    for_each_element(model, matrices, [&](std::span<const int> nodes, const auto& maker, int index) {
      if (maker && range.touches(nodes)) range.add(nodes, maker(index));
    });
  });
  if (rank_count() > 1) share_diagonal(matrix);
  return matrix;
}

}  // namespace

BlockMatrix assemble_stiffness(const Model& model, const FreedomMap& map) {
  return assemble(
      model, map,
      {.shell = [&](int i) { return shell_stiffness(model, model.shells[i]); },
       .beam = [&](int i) { return beam_stiffness(model, model.beams[i]); },
       .spring = [&](int i) { return scalar_matrix(model, model.springs[i].ends, model.springs[i].stiffness); }});
}

BlockMatrix assemble_mass(const Model& model, const FreedomMap& map) {
  const auto shell_mass = [&](int i) {
    const auto count = std::ssize(model.shells[i].nodes());
    const auto masses = corner_masses(model, model.shells[i]);
    ElementMatrix mass = ElementMatrix::Zero(6 * count, 6 * count);
    for (int corner = 0; corner < count; ++corner) mass.diagonal().segment<3>(6L * corner).setConstant(masses[corner]);
    return mass;
  };
  return assemble(
      model, map,
      {.shell = shell_mass,
       .beam = [&](int i) { return beam_mass(model, model.beams[i]); },
       .mass = [&](int i) { return ElementMatrix(point_mass_matrix(model.masses[i])); },
       .scalar_mass =
           [&](int i) { return scalar_matrix(model, model.scalar_masses[i].ends, model.scalar_masses[i].mass); }});
}

BlockMatrix assemble_geometric_stiffness(const Model& model, const FreedomMap& map, const LoadCase& loads,
                                         const NodalField& displacements) {
  return assemble(model, map,
                  {.shell = [&](int i) { return shell_geometric_stiffness(model, i, loads, displacements); },
                   .beam = [&](int i) { return beam_geometric_stiffness(model, i, loads, displacements); }});
}

}  // namespace mastori::solver
