#include "mastori/solver/linear/cholmod_shell.hpp"

#include "mastori/solver/linear/petsc.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

using petsc::check;
using petsc::logged;

/// Lends `work` this rank's rows.
void with_entries(PC shell, const std::function<void(const SparseView&)>& work) {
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
  work({std::span(starts, rows + 1), std::span(columns, starts[rows]), std::span(values, starts[rows])});
  check(MatSeqSBAIJRestoreArray(own, &values));
  check(MatRestoreRowIJ(own, 0, PETSC_FALSE, PETSC_FALSE, &rows, &starts, &columns, &done));
}

class Preconditioner {
 public:
  Preconditioner(Sides sides, std::function<void(double)> analysed)
      : sides_(std::move(sides)), analysed_(std::move(analysed)) {}

  void set_up(PC shell) {
    PCFailedReason failure = PC_NOERROR;
    with_entries(shell, [&](const SparseView& matrix) {
      if (!factor_ && !analyse(matrix)) {
        failure = PC_FACTOR_OTHER;
      } else if (!factorise(matrix)) {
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
    if (!factor_) return;
    check(PetscViewerASCIIPrintf(viewer, "parts=%d, rows on their cut=%d, factor nonzeros=%.0f on this rank\n",
                                 static_cast<int>(sides_.size()) * rank_count(), factor_->cut_rows(),
                                 factor_->entries()));
  }

 private:
  bool analyse(const SparseView& matrix) {
    logged("MatCholFctrSym", [&] { factor_ = SplitFactor::analyse(matrix, sides_); });
    if (largest_over_ranks(factor_ ? 0 : 1) > 0) return false;
    std::exchange(analysed_, {})(factor_->bytes());
    return true;
  }

  bool factorise(const SparseView& matrix) {
    bool stands = false;
    logged("MatCholFctrNum", [&] {
      stands = factor_->factorise(matrix);
      check(PetscLogFlops(factor_->operations_to_factorise()));
    });
    return largest_over_ranks(stands ? 0 : 1) == 0;
  }

  void solve(const Columns<const double>& given, const Columns<double>& found) {
    check(PetscLogFlops(4 * factor_->entries() * given.count));
    factor_->solve(given, found);
  }

  Sides sides_;
  std::function<void(double)> analysed_;
  std::unique_ptr<SplitFactor> factor_;
};

PetscErrorCode on_shell(PC shell, const std::function<void(Preconditioner&)>& work) {
  return petsc::without_exceptions([&] {
    Preconditioner* own = nullptr;
    check(PCShellGetContext(shell, static_cast<void*>(&own)));
    work(*own);
  });
}

PetscErrorCode set_up(PC shell) {
  return on_shell(shell, [&](Preconditioner& own) { own.set_up(shell); });
}

template <class VecOrMat>
PetscErrorCode apply(PC shell, VecOrMat given, VecOrMat found) {
  return on_shell(shell, [&](Preconditioner& own) { own.solve(given, found); });
}

PetscErrorCode view(PC shell, PetscViewer viewer) {
  return on_shell(shell, [&](const Preconditioner& own) { own.view(viewer); });
}

PetscErrorCode destroy(PC shell) {
  Preconditioner* own = nullptr;
  const PetscErrorCode code = PCShellGetContext(shell, static_cast<void*>(&own));
  const std::unique_ptr<Preconditioner> owner(own);
  return code;
}

}  // namespace

void put_cholmod_behind(PC shell, Sides sides, std::function<void(double bytes)> analysed) {
  check(PCShellSetName(shell, "CHOLMOD, in METIS's order"));
  check(PCShellSetDestroy(shell, destroy));
  check(PCShellSetContext(shell, std::make_unique<Preconditioner>(std::move(sides), std::move(analysed)).release()));
  check(PCShellSetSetUp(shell, set_up));
  check(PCShellSetApply(shell, apply<Vec>));
  check(PCShellSetMatApply(shell, apply<Mat>));
  check(PCShellSetView(shell, view));
}

}  // namespace mastori::solver
