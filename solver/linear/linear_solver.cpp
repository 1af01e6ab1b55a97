#include "mastori/solver/linear/linear_solver.hpp"

#include <new>
#include <stdexcept>

#include "mastori/solver/blas.hpp"
#include "mastori/solver/linear/cholmod_shell.hpp"
#include "mastori/solver/linear/mumps.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::solver {
namespace {

using petsc::check;

// For an iterative method, if the options ask for one. PETSc's own 1e-5 would not pass the check of the residual.
constexpr double iterative_tolerance = 1e-12;

MPI_Comm ranks() { return rank_count() == 1 ? PETSC_COMM_SELF : PETSC_COMM_WORLD; }

/// On one rank it works in the arrays of `rows`. On several it is a copy, and they are freed.
petsc::Matrix matrix_of(SparseRows& rows) {
  petsc::Matrix matrix;
  const int count = rows.count();
  if (rank_count() == 1) {
    check(MatCreateSeqSBAIJWithArrays(ranks(), 1, count, count, rows.starts.data(), rows.columns.data(),
                                      rows.values.data(), matrix.put()));
  } else {
    check(MatCreateMPISBAIJWithArrays(ranks(), 1, count, count, PETSC_DETERMINE, PETSC_DETERMINE, rows.starts.data(),
                                      rows.columns.data(), rows.values.data(), matrix.put()));
    rows = {};
  }
  check(MatSetOption(matrix.get(), MAT_SPD, PETSC_TRUE));
  return matrix;
}

template <class Object>
bool has_type(Object object, const char* type) {
  PetscBool same = PETSC_FALSE;
  check(PetscObjectTypeCompare(reinterpret_cast<PetscObject>(object), type, &same));
  return same == PETSC_TRUE;
}

/// PETSc can raise this error itself, but then never frees the vectors that it had in hand.
void require_convergence(KSP solver) {
  KSPConvergedReason reason = KSP_CONVERGED_ITERATING;
  check(KSPGetConvergedReason(solver, &reason));
  if (reason < 0)
    throw std::runtime_error(std::string("the iteration has not converged: ") + KSPConvergedReasons[reason]);
}

}  // namespace

bool LinearSolver::may_use_cholmod() {
  char* all = nullptr;
  check(PetscOptionsGetAll(nullptr, &all));
  const std::string options = ' ' + std::string(all);
  check(PetscFree(all));
  const auto has = [&](const char* start) { return options.find(start) != std::string::npos; };
  return has(" -pc_type shell") || !(has(" -pc_type ") || has(" -pc_factor_mat_solver_type ") || has(" -mat_mumps"));
}

LinearSolver::LinearSolver(SparseRows rows, const Sides& sides, const Analysed& analysed)
    : own_rows_(rows.count()), rows_(std::move(rows)), matrix_(matrix_of(rows_)) {
  choose(sides, analysed);
  PCFailedReason failure = set_up();
  if (failure != PC_NOERROR && has_type(preconditioner(), PCSHELL)) {
    // MUMPS counts its factor in 64 bits. It also carries on past a pivot that round-off has left just below zero,
    // which lets the mechanism be found and named.
    choose({}, analysed);
    failure = set_up();
  }
  accept(failure);
}

void LinearSolver::choose(const Sides& sides, const Analysed& analysed) {
  solver_ = {};
  check(KSPCreate(ranks(), solver_.put()));
  check(KSPSetOperators(solver_.get(), matrix_.get(), matrix_.get()));
  check(KSPSetType(solver_.get(), KSPPREONLY));
  check(KSPSetTolerances(solver_.get(), iterative_tolerance, PETSC_DEFAULT, PETSC_DEFAULT, PETSC_DEFAULT));
  PC pc = preconditioner();
  if (!sides.empty()) {
    check(PCSetType(pc, PCSHELL));
  } else {
    use_mumps(pc);
  }
  check(KSPSetFromOptions(solver_.get()));
  if (has_type(pc, PCSHELL) && sides.empty()) use_mumps(pc);
  if (has_type(pc, PCSHELL)) put_cholmod_behind(pc, sides, analysed);
  if (has_type(pc, PCCHOLESKY)) watch_mumps_analysis(pc, analysed);
}

PC LinearSolver::preconditioner() const {
  PC pc = nullptr;
  check(KSPGetPC(solver_.get(), &pc));
  return pc;
}

PCFailedReason LinearSolver::set_up() {
  set_blas_threads(blas_threads_for(own_rows_));
  check(KSPSetUp(solver_.get()));
  PCFailedReason failure = PC_NOERROR;
  check(PCGetFailedReason(preconditioner(), &failure));
  return failure;
}

void LinearSolver::accept(PCFailedReason failure) {
  if (failure == PC_FACTOR_OUTMEMORY) throw std::bad_alloc();
  if (failure == PC_FACTOR_OTHER) throw std::runtime_error("MUMPS could not factorise the stiffness matrix");
  singular_ = largest_over_ranks(failure == PC_NOERROR ? 0 : 1) > 0;
}

void LinearSolver::refactorise(SparseRows rows) {
  petsc::require_claim();
  check(MatCopy(matrix_of(rows).get(), matrix_.get(), SAME_NONZERO_PATTERN));
  rows = {};
  check(KSPSetOperators(solver_.get(), matrix_.get(), matrix_.get()));
  accept(set_up());
}

void LinearSolver::solve(std::span<double> given, std::span<double> found, int columns) const {
  petsc::require_claim();
  const bool iterates = !has_type(solver_.get(), KSPPREONLY);
  const int at_once = iterates ? 1 : columns;  // PETSc tells only how its last column ended
  if (!has_type(preconditioner(), PCSHELL)) set_blas_threads(blas_threads_for(own_rows_));
  for (int first = 0; first < columns; first += at_once) {
    const auto view_of = [&](std::span<double> values) {
      petsc::Matrix view;
      check(MatCreateDense(ranks(), own_rows_, PETSC_DECIDE, PETSC_DETERMINE, at_once,
                           values.subspan(static_cast<size_t>(first) * own_rows_).data(), view.put()));
      return view;
    };
    check(KSPMatSolve(solver_.get(), view_of(given).get(), view_of(found).get()));
    if (iterates) require_convergence(solver_.get());
  }
}

}  // namespace mastori::solver
