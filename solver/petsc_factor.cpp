#include "mastori/solver/petsc_factor.hpp"

#include <algorithm>
#include <stdexcept>

#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

using petsc::check;

petsc::Matrix viewing(SparseRows& rows) {
  petsc::Matrix matrix;
  check(MatCreateSeqSBAIJWithArrays(PETSC_COMM_SELF, 1, rows.count(), rows.count(), rows.starts.data(),
                                    rows.columns.data(), rows.values.data(), matrix.put()));
  return matrix;
}

petsc::Matrix distributed(const SparseRows& rows) {
  petsc::Matrix matrix;
  check(MatCreateMPISBAIJWithArrays(PETSC_COMM_WORLD, 1, rows.count(), rows.count(), PETSC_DETERMINE, PETSC_DETERMINE,
                                    rows.starts.data(), rows.columns.data(), rows.values.data(), matrix.put()));
  return matrix;
}

}  // namespace

PetscFactor::PetscFactor(SparseRows rows, const std::vector<int>& order)
    : is_cholmod_(true), own_rows_(rows.count()), rows_(std::move(rows)) {
  petsc::start();
  // It is to try no ordering but ours, and to print nothing.
  check(PetscOptionsSetValue(nullptr, "-mat_cholmod_nmethods", "1"));
  check(PetscOptionsSetValue(nullptr, "-mat_cholmod_print", "0"));
  check(PetscOptionsSetValue(nullptr, "-mat_cholmod_factor", "supernodal"));
  matrix_ = viewing(rows_);
  petsc::Owned<IS, ISDestroy> indices;
  check(ISCreateGeneral(PETSC_COMM_SELF, own_rows_, order.data(), PETSC_USE_POINTER, indices.put()));
  analyse(MATSOLVERCHOLMOD, indices.get());
}

PetscFactor::PetscFactor(SparseRows rows) : is_cholmod_(false), own_rows_(rows.count()), rows_(std::move(rows)) {
  petsc::start();
  matrix_ = rank_count() == 1 ? viewing(rows_) : distributed(std::exchange(rows_, {}));
  analyse(MATSOLVERMUMPS, nullptr);
}

void PetscFactor::analyse(MatSolverType package, IS order) {
  check(MatSetOption(matrix_.get(), MAT_SPD, PETSC_TRUE));
  check(MatGetFactor(matrix_.get(), package, MAT_FACTOR_CHOLESKY, factor_.put()));
  check(MatFactorInfoInitialize(&settings_));
  check(MatCholeskyFactorSymbolic(factor_.get(), matrix_.get(), order, &settings_));
}

double PetscFactor::bytes() const {
  if (is_cholmod_) {
    MatInfo counts;
    check(MatGetInfo(factor_.get(), MAT_LOCAL, &counts));
    // Supernodes are stored with their upper corners, and the matrix is copied in its new order.
    return 1.2 * sizeof(double) * counts.nz_used + 12.0 * static_cast<double>(rows_.values.size());
  }
  PetscInt megabytes = 0;
  check(MatMumpsGetInfo(factor_.get(), 15, &megabytes));
  return 1e6 * megabytes;
}

bool PetscFactor::factorise() {
  const PetscErrorCode code = MatCholeskyFactorNumeric(factor_.get(), matrix_.get(), &settings_);
  if (code == PETSC_ERR_MAT_CH_ZRPVT) return false;
  check(code);
  MatFactorError error = MAT_FACTOR_NOERROR;
  check(MatFactorGetError(factor_.get(), &error));
  if (error == MAT_FACTOR_OUTMEMORY) throw std::bad_alloc();
  if (error == MAT_FACTOR_OTHER) throw std::runtime_error("MUMPS could not factorise the stiffness matrix");
  return error == MAT_FACTOR_NOERROR;
}

void PetscFactor::set_values(const SparseRows& rows) {
  if (is_cholmod_ || rank_count() == 1) {
    std::ranges::copy(rows.values, rows_.values.begin());
  } else {
    check(MatCopy(distributed(rows).get(), matrix_.get(), SAME_NONZERO_PATTERN));
  }
}

PetscFactor::Sweep PetscFactor::sweep_for(int columns) const {
  // An array of no length would have PETSc make its own.
  const std::vector<double> room(std::max(1L, static_cast<long>(own_rows_) * columns));
  Sweep sweep{room, room};
  MPI_Comm ranks = is_cholmod_ || rank_count() == 1 ? PETSC_COMM_SELF : PETSC_COMM_WORLD;
  check(MatCreateDense(ranks, own_rows_, PETSC_DECIDE, PETSC_DETERMINE, columns, sweep.given.data(),
                       sweep.given_view.put()));
  check(MatCreateDense(ranks, own_rows_, PETSC_DECIDE, PETSC_DETERMINE, columns, sweep.found.data(),
                       sweep.found_view.put()));
  return sweep;
}

void PetscFactor::solve(Sweep& sweep) const {
  check(MatMatSolve(factor_.get(), sweep.given_view.get(), sweep.found_view.get()));
}

}  // namespace mastori::solver
