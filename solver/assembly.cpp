#include "mastori/solver/assembly.hpp"

#include <algorithm>
#include <functional>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/elements.hpp"

namespace mastori::solver {
namespace {

/// How each kind of element makes its matrix. A kind left empty adds nothing.
struct ElementMatrices {
  std::function<ElementMatrix(int)> shell, beam, spring, mass;
};

/// Calls `visit(nodes, maker, index)` for every element, always in the same order.
template <class Visit>
void for_each_element(const Model& model, const ElementMatrices& matrices, const Visit& visit) {
  for (int i = 0; i < model.shell_count(); ++i) visit(model.shells[i].nodes(), matrices.shell, i);
  for (int i = 0; i < model.beam_count(); ++i) visit(model.beams[i].nodes, matrices.beam, i);
  for (int i = 0; i < std::ssize(model.springs); ++i) {
    std::vector<int> nodes;
    for (const Freedom& end : model.springs[i].ends) nodes.push_back(end.node);
    visit(nodes, matrices.spring, i);
  }
  for (int i = 0; i < std::ssize(model.masses); ++i) visit(std::array{model.masses[i].node}, matrices.mass, i);
}

BlockMatrix zero_matrix(const Model& model, const FreedomMap& map) {
  std::vector<std::vector<int>> neighbours(model.nodes.size());
  for (int node = 0; node < model.node_count(); ++node) neighbours[node].push_back(node);
  for_each_element(model, {}, [&](std::span<const int> nodes, const auto& /*maker*/, int /*index*/) {
    const std::vector<int> movers = map.movers(nodes);
    for (const int row : movers) {
      for (const int column : movers) {
        if (row < column) neighbours[row].push_back(column);
      }
    }
  });
  BlockMatrix matrix;
  for (std::vector<int>& row : neighbours) {
    std::ranges::sort(row);
    std::ranges::unique_copy(row, std::back_inserter(matrix.columns));
    matrix.row_starts.push_back(static_cast<int>(matrix.columns.size()));
  }
  matrix.values.resize(BlockMatrix::block_size * matrix.columns.size());
  return matrix;
}

/// Block rows that one worker fills alone, so that no locks or messages are needed. An element that reaches into two
/// ranges is computed for both.
class RowRange {
 public:
  RowRange(BlockMatrix& matrix, const FreedomMap& map, int first, int end)
      : matrix_(matrix), map_(map), first_(first), end_(end) {}

  bool touches(std::span<const int> nodes) const {
    return std::ranges::any_of(map_.movers(nodes), [&](int node) { return owns(node); });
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
  bool owns(int row) const { return row >= first_ && row < end_; }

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
  const auto first_row = [&](long worker) { return static_cast<int>(worker * model.node_count() / workers); };
  parallel_for(workers, [&](int worker) {
    RowRange range(matrix, map, first_row(worker), first_row(worker + 1));
    for_each_element(model, matrices, [&](std::span<const int> nodes, const auto& maker, int index) {
      if (maker && range.touches(nodes)) range.add(nodes, maker(index));
    });
  });
  return matrix;
}

ElementMatrix spring_stiffness(const Model& model, const Spring& spring) {
  ElementVector stretch(node_freedoms * spring.ends.size());
  for (int i = 0; i < std::ssize(spring.ends); ++i) {
    const Freedom& end = spring.ends[i];
    stretch.segment<6>(6L * i) =
        (i == 0 ? 1 : -1) * rigid_arm({}, model.axes_of(end.node)).row(end.component).transpose();
  }
  return spring.stiffness * stretch * stretch.transpose();
}

}  // namespace

BlockMatrix assemble_stiffness(const Model& model, const FreedomMap& map) {
  return assemble(model, map,
                  {.shell = [&](int i) { return shell_stiffness(model, model.shells[i]); },
                   .beam = [&](int i) { return beam_stiffness(model, model.beams[i]); },
                   .spring = [&](int i) { return spring_stiffness(model, model.springs[i]); }});
}

BlockMatrix assemble_mass(const Model& model, const FreedomMap& map) {
  const auto shell_mass = [&](int i) {
    const auto count = std::ssize(model.shells[i].nodes());
    const auto masses = corner_masses(model, model.shells[i]);
    ElementMatrix mass = ElementMatrix::Zero(6 * count, 6 * count);
    for (int corner = 0; corner < count; ++corner) mass.diagonal().segment<3>(6L * corner).setConstant(masses[corner]);
    return mass;
  };
  return assemble(model, map,
                  {.shell = shell_mass,
                   .beam = [&](int i) { return beam_mass(model, model.beams[i]); },
                   .mass = [&](int i) { return ElementMatrix(point_mass_matrix(model.masses[i])); }});
}

BlockMatrix assemble_geometric_stiffness(const Model& model, const FreedomMap& map, const LoadCase& loads,
                                         const NodalField& displacements) {
  const auto of_beam = [&](int i) {
    return beam_geometric_stiffness(model, model.beams[i],
                                    beam_forces(model, i, {&loads, 1}, {&displacements, 1}).front());
  };
  return assemble(model, map,
                  {.shell = [&](int i) { return shell_geometric_stiffness(model, model.shells[i], displacements); },
                   .beam = of_beam});
}

}  // namespace mastori::solver
