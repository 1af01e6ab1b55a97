#include "mastori/solver/cholesky.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "mastori/base/memory.hpp"
#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/petsc_factor.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {

struct Cholesky::Factor {
  MirrorSymmetry symmetry;
  /// Each part is factorised whole, on one rank, by CHOLMOD. If not, MUMPS spreads each over all ranks.
  bool whole;
  std::vector<std::unique_ptr<PetscFactor>> parts;  // null where another rank has it
  bool singular = false;

  /// The first of a part's rows that a rank holds.
  int first_row(int part, long holder) const {
    if (!whole) return static_cast<int>(holder * symmetry.rows() / rank_count());
    return holder > part % rank_count() ? symmetry.rows() : 0;
  }

  /// Calls `work` for each part that this rank has a share in: side by side if they are whole.
  void for_each_part(const std::function<void(int)>& work) const {
    constexpr int rows_for_threads = 2500;  // a smaller matrix has no dense blocks worth waking a thread for
    const bool side_by_side = whole && rank_count() == 1 && parts.size() > 1 && !petsc::is_logging();
    set_blas_threads(side_by_side || symmetry.rows() < rows_for_threads ? 1 : thread_count());
    const auto own = [&](int part) {
      const SerialRegion serial;  // CHOLMOD would start four threads of its own
      if (parts[part]) work(part);
    };
    if (side_by_side) {
      parallel_for(symmetry.parts(), own);
    } else {
      for (int part = 0; part < symmetry.parts(); ++part) own(part);
    }
  }

  SparseRows rows_of(const BlockMatrix& matrix, int part) const {
    std::vector<PlacedBlock> blocks = symmetry.blocks(matrix, part);
    if (rank_count() > 1) {
      std::vector<int> firsts(rank_count());
      for (int holder = 0; holder < rank_count(); ++holder) firsts[holder] = first_row(part, holder);
      std::vector<std::vector<PlacedBlock>> outgoing(rank_count());
      for (const PlacedBlock& block : std::exchange(blocks, {}))
        outgoing[std::ranges::upper_bound(firsts, block.row) - firsts.begin() - 1].push_back(block);
      blocks = solver::exchange(std::move(outgoing));
    }
    return {blocks, first_row(part, rank()), first_row(part, rank() + 1) - first_row(part, rank())};
  }

  std::vector<SparseRows> rows_of(const BlockMatrix& matrix) const {
    std::vector<SparseRows> rows(symmetry.parts());
    const auto make = [&](int part) { rows[part] = rows_of(matrix, part); };
    if (rank_count() == 1) {
      parallel_for(symmetry.parts(), make);
    } else {
      for (int part = 0; part < symmetry.parts(); ++part) make(part);
    }
    return rows;
  }

  /// Returns false, on all ranks, if a factor has more entries than CHOLMOD can count.
  bool analyse_by_cholmod(const BlockMatrix& matrix) {
    std::vector<int> order;  // the parts have one pattern
    double overflows = 0;
    try {
      for (SparseRows& rows : rows_of(matrix)) {
        if (order.empty()) order = elimination_order(rows);
        parts.push_back(rows.count() > 0 ? std::make_unique<PetscFactor>(std::move(rows), order) : nullptr);
      }
    } catch (const petsc::TooManyEntries&) {
      overflows = 1;
    }
    return largest_over_ranks(overflows) == 0;
  }

  void analyse(const BlockMatrix& matrix) {
    whole = whole && analyse_by_cholmod(matrix);
    if (!whole) {
      parts.clear();
      for (SparseRows& rows : rows_of(matrix)) parts.push_back(std::make_unique<PetscFactor>(std::move(rows)));
    }
    require_room();
  }

  void require_room() const {
    double factors = 0;
    for (const auto& part : parts) factors += part ? part->bytes() : 0;
    const double available = memory_within_reach(ranks_on_this_machine());
    const double needed = memory_in_use() + factors;
    if (needed <= available) return;
    const double room = std::max(available - memory_in_use(), available / 2);
    throw TooLarge(needed, available,
                   fmt::format("Use a coarser mesh, or {} ranks with as much memory each",
                               static_cast<int>(std::ceil(rank_count() * std::max(1.1, 1.3 * factors / room)))));
  }

  void factorise() {
    std::vector<double> failures(parts.size());
    for_each_part([&](int part) { failures[part] = parts[part]->factorise() ? 0 : 1; });
    singular = largest_over_ranks(std::ranges::max(failures)) > 0;
  }
};

Cholesky::Cholesky(const BlockMatrix& matrix) : Cholesky(matrix, MirrorSymmetry(matrix.rows()), nullptr) {}

Cholesky::Cholesky(const BlockMatrix& matrix, MirrorSymmetry symmetry, Progress* progress) {
  const bool wants_mumps =
      std::ranges::any_of(petsc_options(), [](const std::string& word) { return word.starts_with("-mat_mumps"); });
  const bool whole = rank_count() <= symmetry.parts() && !wants_mumps;
  factor_ = std::make_unique<Factor>(std::move(symmetry), whole);
  factor_->analyse(matrix);
  if (progress != nullptr) progress->begin("factor");
  factor_->factorise();
  if (!factor_->singular || !factor_->whole) return;
  // MUMPS carries on past a pivot that round-off has left just below zero, which lets the mechanism be found and named.
  factor_->whole = false;
  factor_->analyse(matrix);
  factor_->factorise();
}

Cholesky::~Cholesky() = default;

void Cholesky::refactorise(const BlockMatrix& matrix) {
  const std::vector<SparseRows> rows = factor_->rows_of(matrix);
  factor_->for_each_part([&](int part) { factor_->parts[part]->set_values(rows[part]); });
  factor_->factorise();
}

bool Cholesky::singular() const { return factor_->singular; }

int Cholesky::parts() const { return factor_->symmetry.parts(); }

Vectors Cholesky::solve(const Vectors& right_sides) const {
  if (right_sides.empty()) return {};
  const Factor& factor = *factor_;
  const auto count = static_cast<int>(right_sides.size());
  std::vector<PetscFactor::Sweep> sweeps;
  sweeps.reserve(factor.parts.size());
  for (const auto& part : factor.parts) sweeps.push_back(part ? part->sweep_for(count) : PetscFactor::Sweep());
  const auto column = [&](std::vector<double>& all, int i) {
    return std::span(all).subspan(i * (all.size() / count), all.size() / count);
  };
  const auto has_rows = [&](int part) { return factor.first_row(part, rank() + 1) > factor.first_row(part, rank()); };
  factor.for_each_part([&](int part) {
    for (int i = 0; i < count && has_rows(part); ++i)
      factor.symmetry.fold(right_sides[i], part, factor.first_row(part, rank()), column(sweeps[part].given, i));
    factor.parts[part]->solve(sweeps[part]);
  });
  Vectors solutions(count);
  parallel_for(count, [&](int i) {
    solutions[i].resize(right_sides[i].size());
    for (int part = 0; part < factor.symmetry.parts(); ++part) {
      if (has_rows(part))
        factor.symmetry.add_unfolded(column(sweeps[part].found, i), part, factor.first_row(part, rank()), solutions[i]);
    }
  });
  for (std::vector<double>& solution : solutions) sum_over_ranks(solution);
  return solutions;
}

}  // namespace mastori::solver
