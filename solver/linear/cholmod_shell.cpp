#include "mastori/solver/linear/cholmod_shell.hpp"

#include <algorithm>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/linear/petsc.hpp"
#include "mastori/solver/linear/split_factor.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

using petsc::check;

/// Books `work` in PETSc's log, under the event that PETSc's own factorisations use for it.
void logged(const char* name, const std::function<void()>& work) {
  PetscLogEvent event = 0;
  check(PetscLogEventRegister(name, MAT_CLASSID, &event));
  check(PetscLogEventBegin(event, nullptr, nullptr, nullptr, nullptr));
  work();
  check(PetscLogEventEnd(event, nullptr, nullptr, nullptr, nullptr));
}

/// Lends `work` the pattern of this rank's first part, and the values of all its parts, one after another.
void with_entries(PC shell, int parts, const std::function<void(const SparsePattern&, std::span<const double>)>& work) {
  Mat whole = nullptr;
  Mat own = nullptr;
  check(PCGetOperators(shell, nullptr, &whole));
  check(MatGetDiagonalBlock(whole, &own));
  PetscInt rows = 0;
  const PetscInt* starts = nullptr;
  const PetscInt* columns = nullptr;
  PetscScalar* values = nullptr;
  PetscBool done = PETSC_FALSE;
  check(MatGetRowIJ(own, 0, PETSC_FALSE, PETSC_FALSE, &rows, &starts, &columns, &done));
  check(MatSeqSBAIJGetArray(own, &values));
  work({std::span(starts, rows / parts + 1), std::span(columns, starts[rows / parts])},
       std::span(values, starts[rows]));
  check(MatSeqSBAIJRestoreArray(own, &values));
  check(MatRestoreRowIJ(own, 0, PETSC_FALSE, PETSC_FALSE, &rows, &starts, &columns, &done));
}

class Parts {
 public:
  Parts(int count, std::function<void(double)> analysed) : count_(count), analysed_(std::move(analysed)) {}

  void set_up(PC shell) {
    PCFailedReason failure = PC_NOERROR;
    with_entries(shell, count_, [&](const SparsePattern& pattern, std::span<const double> values) {
      if (factors_.empty() && !split_ && !analyse(pattern)) {
        failure = PC_FACTOR_OTHER;
      } else if (!factorise(pattern, values)) {
        failure = PC_FACTOR_NUMERIC_ZEROPIVOT;
      }
    });
    check(PCSetFailedReason(shell, failure));
  }

  void solve(Vec given, Vec found) {
    PetscInt rows = 0;
    const PetscScalar* from = nullptr;
    PetscScalar* to = nullptr;
    check(VecGetLocalSize(given, &rows));
    check(VecGetArrayRead(given, &from));
    check(VecGetArrayWrite(found, &to));
    solve({from, 1, static_cast<size_t>(rows)}, {to, 1, static_cast<size_t>(rows)});
    check(VecRestoreArrayWrite(found, &to));
    check(VecRestoreArrayRead(given, &from));
  }

  void solve(Mat given, Mat found) {
    const auto stride_of = [](Mat dense) {
      PetscInt stride = 0;
      check(MatDenseGetLDA(dense, &stride));
      return static_cast<size_t>(stride);
    };
    PetscInt count = 0;
    const PetscScalar* from = nullptr;
    PetscScalar* to = nullptr;
    check(MatGetSize(given, nullptr, &count));
    check(MatDenseGetArrayRead(given, &from));
    check(MatDenseGetArrayWrite(found, &to));
    solve({from, count, stride_of(given)}, {to, count, stride_of(found)});
    check(MatDenseRestoreArrayWrite(found, &to));
    check(MatDenseRestoreArrayRead(given, &from));
  }

  void view(PetscViewer viewer) const {
    if (factors_.empty() && !split_) return;
    check(PetscViewerASCIIPrintf(viewer, "parts=%d, rows=%d each, factor nonzeros=%.0f each%s\n", count_ * rank_count(),
                                 split_ ? split_->rows() : factors_.front().rows(), entries(),
                                 split_ ? ", on two sides of a cut" : ""));
  }

 private:
  bool analyse(const SparsePattern& pattern) {
    Dissection dissection;
    std::optional<CholmodFactor> first;
    logged("MatGetOrdering", [&] { dissection = dissection_of(pattern); });
    // With many threads, BLAS does better on the whole.
    const int threads = blas_threads_for(pattern.count());
    logged("MatCholFctrSym", [&] {
      if (count_ == 1 && rank_count() == 1 && threads > 1 && threads <= 4)
        split_ = SplitFactor::analyse(pattern, dissection);
      if (!split_) first = CholmodFactor::analyse(pattern, dissection.order);
    });
    if (split_) {
      std::exchange(analysed_, {})(split_->bytes());
      return true;
    }
    if (largest_over_ranks(first ? 0 : 1) > 0 || !first) return false;
    factors_.push_back(std::move(*first));
    while (std::ssize(factors_) < count_) factors_.push_back(factors_.front().twin());
    std::exchange(analysed_, {})(count_ * factors_.front().bytes());
    return true;
  }

  bool factorise(const SparsePattern& pattern, std::span<const double> values) {
    std::vector<double> failures(count_);
    const size_t each = pattern.columns.size();
    logged("MatCholFctrNum", [&] {
      if (split_) {
        failures.front() = split_->factorise(pattern, values) ? 0 : 1;
        check(PetscLogFlops(split_->operations_to_factorise()));
        return;
      }
      side_by_side([&](int part) {
        failures[part] = factors_[part].factorise(pattern, values.subspan(part * each, each)) ? 0 : 1;
      });
      check(PetscLogFlops(count_ * factors_.front().operations_to_factorise()));
    });
    return largest_over_ranks(std::ranges::max(failures)) == 0;
  }

  void solve(const Columns<const double>& given, const Columns<double>& found) {
    check(PetscLogFlops(4 * entries() * count_ * given.count));
    if (split_) {
      split_->solve(given, found);
      return;
    }
    const size_t rows = factors_.front().rows();
    side_by_side([&](int part) { factors_[part].solve(given.from_row(part * rows), found.from_row(part * rows)); });
  }

  double entries() const { return split_ ? split_->entries() : factors_.front().entries(); }

  /// A lone part has the threads for its dense blocks instead.
  void side_by_side(const std::function<void(int)>& work) const {
    const auto alone = [&](int part) {
      const SerialRegion serial;  // CHOLMOD would start four threads of its own
      work(part);
    };
    set_blas_threads(count_ > 1 ? 1 : blas_threads_for(factors_.front().rows()));
    if (count_ > 1) {
      parallel_for(count_, alone);
    } else {
      alone(0);
    }
  }

  int count_;
  std::function<void(double)> analysed_;
  std::vector<CholmodFactor> factors_;
  std::optional<SplitFactor> split_;  // in their place
};

PetscErrorCode on_parts(PC shell, const std::function<void(Parts&)>& work) {
  return petsc::without_exceptions([&] {
    Parts* parts = nullptr;
    check(PCShellGetContext(shell, static_cast<void*>(&parts)));
    work(*parts);
  });
}

PetscErrorCode set_up(PC shell) {
  return on_parts(shell, [&](Parts& parts) { parts.set_up(shell); });
}

template <class VecOrMat>
PetscErrorCode apply(PC shell, VecOrMat given, VecOrMat found) {
  return on_parts(shell, [&](Parts& parts) { parts.solve(given, found); });
}

PetscErrorCode view(PC shell, PetscViewer viewer) {
  return on_parts(shell, [&](const Parts& parts) { parts.view(viewer); });
}

PetscErrorCode destroy(PC shell) {
  Parts* parts = nullptr;
  const PetscErrorCode code = PCShellGetContext(shell, static_cast<void*>(&parts));
  const std::unique_ptr<Parts> owner(parts);
  return code;
}

}  // namespace

void put_cholmod_behind(PC shell, int parts, std::function<void(double bytes)> analysed) {
  check(PCShellSetName(shell, "CHOLMOD, in METIS's order"));
  check(PCShellSetDestroy(shell, destroy));
  check(PCShellSetContext(shell, std::make_unique<Parts>(parts, std::move(analysed)).release()));
  check(PCShellSetSetUp(shell, set_up));
  check(PCShellSetApply(shell, apply<Vec>));
  check(PCShellSetMatApply(shell, apply<Mat>));
  check(PCShellSetView(shell, view));
}

}  // namespace mastori::solver
