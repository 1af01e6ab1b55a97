#include "mastori/solver/cholesky.hpp"

#include <algorithm>
#include <cmath>

#include "mastori/base/memory.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/linear/linear_solver.hpp"
#include "mastori/solver/ranks.hpp"

// PETSc is given one matrix, with the parts along its diagonal. The ranks share its rows evenly, so that two ranks
// have one half of a symmetric hull each. Here a row is a node's, of six freedoms.
namespace mastori::solver {
namespace {

int first_row(const MirrorSymmetry& symmetry, long holder) {
  return static_cast<int>(holder * symmetry.parts() * symmetry.rows() / rank_count());
}

/// Gives up these blocks, for those of this rank's rows.
std::vector<PlacedBlock> sent_to_holders(const MirrorSymmetry& symmetry, std::vector<PlacedBlock> blocks) {
  std::vector<int> firsts(rank_count());
  for (int holder = 0; holder < rank_count(); ++holder) firsts[holder] = first_row(symmetry, holder);
  std::vector<std::vector<PlacedBlock>> outgoing(rank_count());
  for (const PlacedBlock& block : std::exchange(blocks, {}))
    outgoing[std::ranges::upper_bound(firsts, block.row) - firsts.begin() - 1].push_back(block);
  return solver::exchange(std::move(outgoing));
}

using Groups = std::vector<std::vector<PlacedBlock>>;

/// By part.
Groups own_blocks(const MirrorSymmetry& symmetry, const BlockMatrix& matrix) {
  const auto blocks_of = [&](int part) {
    std::vector<PlacedBlock> blocks = symmetry.blocks(matrix, part);
    for (PlacedBlock& block : blocks) {
      block.row += part * symmetry.rows();
      block.column += part * symmetry.rows();
    }
    return blocks;
  };
  Groups by_part(symmetry.parts());
  if (rank_count() == 1) {
    parallel_for(symmetry.parts(), [&](int part) { by_part[part] = blocks_of(part); });
  } else {
    for (int part = 0; part < symmetry.parts(); ++part) by_part[part] = sent_to_holders(symmetry, blocks_of(part));
  }
  return by_part;
}

/// Puts the rows of the parts, which this rank has whole, in the order of their elimination.
Sides order_for_cholmod(MirrorSymmetry& symmetry, Groups& groups) {
  const int own_parts = symmetry.parts() / rank_count();
  Dissection dissection;
  petsc::logged("MatGetOrdering", [&] { dissection = dissection_of(graph_of(groups[rank() * own_parts])); });
  symmetry.renumber(dissection.places);
  for (std::vector<PlacedBlock>& group : groups) renumber(group, dissection.places);

  // With many threads, BLAS does better on the whole. A long cut is better left sparse.
  const int threads = blas_threads_for(node_freedoms * symmetry.rows());
  const int cut = symmetry.rows() - dissection.first - dissection.second;
  const bool is_split = symmetry.parts() == 1 && threads > 1 && threads <= 4 && cut > 0 &&
                        10 * cut <= std::min(dissection.first, dissection.second);
  return is_split ? Sides{dissection.first, dissection.second} : Sides(own_parts, symmetry.rows());
}

LinearSolver solver_of(MirrorSymmetry& symmetry, const BlockMatrix& matrix, const LinearSolver::Analysed& analysed) {
  const petsc::Claim claim;
  Groups groups = own_blocks(symmetry, matrix);
  const bool has_whole_parts = symmetry.parts() >= rank_count();
  const Sides sides =
      has_whole_parts && LinearSolver::may_use_cholmod() ? order_for_cholmod(symmetry, groups) : Sides();
  SparseRows rows(groups);
  groups.clear();
  return {std::move(rows), sides, analysed};
}

/// Calls `work` with each part that this rank has rows of, the first of those in the part, and their share of `own`.
void for_each_share(const MirrorSymmetry& symmetry, std::span<double> own,
                    const std::function<void(int part, int first, std::span<double> share)>& work) {
  const int own_first = first_row(symmetry, rank());
  for (int part = 0; part < symmetry.parts(); ++part) {
    const int first = std::max(own_first, part * symmetry.rows());
    const int end = std::min(first_row(symmetry, rank() + 1), (part + 1) * symmetry.rows());
    if (first >= end) continue;
    work(part, first - part * symmetry.rows(),
         own.subspan(node_freedoms * (first - own_first), node_freedoms * (end - first)));
  }
}

void require_room(double factors) {
  return_free_memory();  // a factor is too large a block to use any of it
  const double available = memory_within_reach(ranks_on_this_machine());
  const double needed = memory_in_use() + factors;
  if (needed <= available) return;
  const double room = std::max(available - memory_in_use(), available / 2);
  throw TooLarge(needed, available,
                 message("Use a coarser mesh, or {} ranks with as much memory each",
                         static_cast<int>(std::ceil(rank_count() * std::max(1.1, 1.3 * factors / room)))));
}

}  // namespace

struct Cholesky::Factor {
  MirrorSymmetry symmetry;
  LinearSolver solver;

  Factor(const BlockMatrix& matrix, MirrorSymmetry parts, const LinearSolver::Analysed& analysed)
      : symmetry(std::move(parts)), solver(solver_of(symmetry, matrix, analysed)) {}
};

Cholesky::Cholesky(const BlockMatrix& matrix) : Cholesky(matrix, MirrorSymmetry(matrix.rows()), nullptr) {}

Cholesky::Cholesky(const BlockMatrix& matrix, MirrorSymmetry symmetry, Progress* progress)
    : factor_(std::make_unique<Factor>(matrix, std::move(symmetry), [progress](double bytes) {
        require_room(bytes);
        if (progress != nullptr) progress->begin("factor");
      })) {}

Cholesky::~Cholesky() = default;

void Cholesky::refactorise(const BlockMatrix& matrix) {
  SparseRows rows(own_blocks(factor_->symmetry, matrix));
  factor_->solver.refactorise(std::move(rows));
}

bool Cholesky::singular() const { return factor_->solver.singular(); }

int Cholesky::parts() const { return factor_->symmetry.parts(); }

Vectors Cholesky::solve(const Vectors& right_sides) const {
  if (right_sides.empty()) return {};
  const MirrorSymmetry& symmetry = factor_->symmetry;
  const auto count = static_cast<int>(right_sides.size());
  const size_t length = node_freedoms * (first_row(symmetry, rank() + 1) - first_row(symmetry, rank()));
  const auto column = [&](std::span<double> all, int i) { return all.subspan(i * length, length); };

  UnsetVector<double> found(std::max(1UL, length * count));  // an array of no length would have PETSc make its own
  {
    UnsetVector<double> given(found.size());
    parallel_for(count, [&](int i) {
      for_each_share(symmetry, column(given, i), [&](int part, int first, std::span<double> share) {
        symmetry.fold(right_sides[i], part, first, share);
      });
      std::ranges::fill(column(found, i), 0);
    });
    factor_->solver.solve(given, found, count);
  }
  Vectors solutions(count);
  parallel_for(count, [&](int i) {
    solutions[i].resize(right_sides[i].size());
    for_each_share(symmetry, column(found, i), [&](int part, int first, std::span<double> share) {
      symmetry.add_unfolded(share, part, first, solutions[i]);
    });
  });
  for (std::vector<double>& solution : solutions) sum_over_ranks(solution);
  return solutions;
}

}  // namespace mastori::solver
