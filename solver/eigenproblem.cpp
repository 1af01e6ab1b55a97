#include "mastori/solver/eigenproblem.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <stdexcept>

#include <slepceps.h>

#include "mastori/solver/linear/petsc.hpp"

namespace mastori::solver {
namespace {

using petsc::check;
using petsc::without_exceptions;
using Values = std::vector<double>;
using Vector = petsc::Owned<Vec, VecDestroy>;

constexpr double tolerance = 1e-9;
// One search resolves values down to this part of the largest that is left. Smaller ones wait for the next.
constexpr double reach = 1e-4;
// Below this part of the very largest, a value is round-off.
constexpr double noise = 1e-12;

double inner(const Values& a, const Values& b) { return std::inner_product(a.begin(), a.end(), b.begin(), 0.0); }

Values values_of(Vec vector) {
  PetscInt size = 0;
  const PetscScalar* data = nullptr;
  check(VecGetLocalSize(vector, &size));
  check(VecGetArrayRead(vector, &data));
  Values values(data, data + size);
  check(VecRestoreArrayRead(vector, &data));
  return values;
}

void assign(Vec vector, const Values& values) {
  PetscScalar* data = nullptr;
  check(VecGetArray(vector, &data));
  std::ranges::copy(values, data);
  check(VecRestoreArray(vector, &data));
}

/// The matrix, which must outlive this, as PETSc can multiply by it.
petsc::Matrix shell_of(const BlockMatrix& matrix) {
  const auto multiply = +[](Mat shell, Vec vector, Vec product) {
    return without_exceptions([&] {
      const BlockMatrix* own = nullptr;
      check(MatShellGetContext(shell, static_cast<void*>(&own)));
      assign(product, own->times(values_of(vector)));
    });
  };
  const int size = node_freedoms * matrix.rows();
  petsc::Matrix shell;
  check(MatCreateShell(PETSC_COMM_SELF, size, size, size, size, const_cast<BlockMatrix*>(&matrix), shell.put()));
  check(MatShellSetOperation(shell.get(), MATOP_MULT, reinterpret_cast<void (*)()>(multiply)));
  return shell;
}

/// One Krylov-Schur search among the vectors that are orthogonal to those already found.
class Search {
 public:
  Search(const HeldStructure& structure, const Operator& a, const std::vector<Eigenpair>& found)
      : structure_(structure),
        a_(a),
        found_(found),
        start_(static_cast<size_t>(node_freedoms) * structure.matrix().rows()) {
    std::mt19937 generator(found.size());
    for (double& value : start_) value = std::uniform_real_distribution<double>(-1, 1)(generator);
    // A few steps of the power method give the size of what is left.
    for (int step = 0; step < 4; ++step) {
      remove_found(start_);
      scale_ = std::sqrt(std::max(0.0, inner(start_, structure_.matrix().times(start_))));
      if (scale_ == 0 || step == 3) break;
      for (double& value : start_) value /= scale_;
      start_ = structure_.unknowns_under(times_a(start_));
    }
  }

  /// About the largest magnitude of an eigenvalue that is left.
  double scale() const { return scale_; }

  /// Falling. None if nothing positive is left.
  std::vector<Eigenpair> run(Mat stiffness, int wanted) {
    const int room = static_cast<int>(start_.size() - found_.size());
    wanted = std::min(wanted, room);
    petsc::Owned<EPS, EPSDestroy> solver;
    check(EPSCreate(PETSC_COMM_SELF, solver.put()));
    EPS eps = solver.get();
    // SLEPc takes its inner product from K, and solves with K by the factorisation that there already is.
    petsc::Matrix a;
    const auto size = static_cast<int>(start_.size());
    check(MatCreateShell(PETSC_COMM_SELF, size, size, size, size, this, a.put()));
    check(MatShellSetOperation(a.get(), MATOP_MULT, reinterpret_cast<void (*)()>(multiply_for_slepc)));
    check(EPSSetOperators(eps, a.get(), stiffness));
    check(EPSSetProblemType(eps, EPS_GHEP));
    check(EPSSetPurify(eps, PETSC_FALSE));
    ST transform = nullptr;
    KSP linear_solver = nullptr;
    PC factor = nullptr;
    check(EPSGetST(eps, &transform));
    check(STGetKSP(transform, &linear_solver));
    check(KSPSetType(linear_solver, KSPPREONLY));
    check(KSPGetPC(linear_solver, &factor));
    check(PCSetType(factor, PCSHELL));
    check(PCShellSetName(factor, "the structure's own KSP"));
    check(PCShellSetContext(factor, this));
    check(PCShellSetApply(factor, solve_for_slepc));
    check(EPSSetWhichEigenpairs(eps, EPS_LARGEST_REAL));
    check(EPSSetDimensions(eps, wanted, std::min(room, std::max(2 * wanted, wanted + 24)), PETSC_DEFAULT));
    check(EPSSetTolerances(eps, tolerance, 200));
    check(EPSSetConvergenceTestFunction(eps, error_for_slepc, this, nullptr));
    check(EPSSetFromOptions(eps));

    std::vector<Vector> owners(found_.size() + 1);
    std::vector<Vec> vectors;
    for (size_t i = 0; i < owners.size(); ++i) {
      check(MatCreateVecs(stiffness, owners[i].put(), nullptr));
      assign(vectors.emplace_back(owners[i].get()), i < found_.size() ? found_[i].vector : start_);
    }
    check(EPSSetDeflationSpace(eps, static_cast<int>(found_.size()), vectors.data()));
    check(EPSSetInitialSpace(eps, 1, &vectors.back()));
    check(EPSSolve(eps));

    PetscInt converged = 0;
    check(EPSGetConverged(eps, &converged));
    if (converged == 0 && highest_seen_ > reach * reach * scale_)
      throw std::runtime_error("the eigenvalue search did not converge");
    std::vector<Eigenpair> pairs;
    for (int i = 0; i < converged; ++i) {
      double value = 0;
      check(EPSGetEigenpair(eps, i, &value, nullptr, vectors.back(), nullptr));
      if (value > (i == 0 ? reach * reach : reach) * scale_)
        pairs.push_back(verified(value, values_of(vectors.back())));
    }
    return pairs;
  }

 private:
  Values times_a(Values vector) const {
    structure_.keep_free_part(vector);
    Values forces = a_(vector);
    structure_.keep_free_part(forces);
    return forces;
  }

  void remove_found(Values& vector) const {
    for (int pass = 0; pass < 2; ++pass) {
      const Values forces = structure_.matrix().times(vector);
      for (const Eigenpair& pair : found_) {
        const double part = inner(pair.vector, forces);
        for (size_t i = 0; i < vector.size(); ++i) vector[i] -= part * pair.vector[i];
      }
    }
  }

  /// The Rayleigh quotient, worked out without SLEPc, must give the value back.
  Eigenpair verified(double value, Values vector) const {
    structure_.keep_free_part(vector);
    const double energy = inner(vector, structure_.matrix().times(vector));
    if (!(std::abs(inner(vector, a_(vector)) / energy - value) <= 1e-4 * std::max(value, reach * scale_))) {
      throw std::runtime_error("an eigenvalue does not satisfy its equations");
    }
    for (double& part : vector) part /= std::sqrt(energy);
    return {value, vector};
  }

  static PetscErrorCode multiply_for_slepc(Mat a, Vec from, Vec to) {
    return without_exceptions([&] {
      Search* search = nullptr;
      check(MatShellGetContext(a, static_cast<void*>(&search)));
      assign(to, search->times_a(values_of(from)));
    });
  }

  static PetscErrorCode solve_for_slepc(PC factor, Vec from, Vec to) {
    return without_exceptions([&] {
      Search* search = nullptr;
      check(PCShellGetContext(factor, static_cast<void*>(&search)));
      assign(to, search->structure_.unknowns_under(values_of(from)));
    });
  }

  // Relative to the value, but a value of zero must be able to converge too.
  static PetscErrorCode error_for_slepc(EPS /*solver*/, double value, double /*imaginary*/, double residual,
                                        double* error, void* context) {
    auto& search = *static_cast<Search*>(context);
    search.highest_seen_ = std::max(search.highest_seen_, value);
    *error = residual / std::max(std::abs(value), reach * search.scale_);
    return 0;
  }

  const HeldStructure& structure_;
  const Operator& a_;
  const std::vector<Eigenpair>& found_;
  Values start_;
  double scale_ = 0, highest_seen_ = 0;
};

}  // namespace

std::vector<Eigenpair> largest_eigenpairs(const HeldStructure& structure, const Operator& a,
                                          const StillWanted& still_wanted) {
  const petsc::Claim claim;
  const petsc::Matrix stiffness = shell_of(structure.matrix());
  std::vector<Eigenpair> found;
  // A search may pass over the twin of a value that it finds. The next search meets that twin first, so what is
  // certain is whatever is no smaller than the first value of the latest search.
  std::vector<Eigenpair> certain;
  double largest_scale = 0;
  while (still_wanted(certain) > 0) {
    Search search(structure, a, found);
    largest_scale = std::max(largest_scale, search.scale());
    const bool exhausted =
        search.scale() <= noise * largest_scale || std::ssize(found) == 6L * structure.matrix().rows();
    const std::vector<Eigenpair> more =
        exhausted ? std::vector<Eigenpair>() : search.run(stiffness.get(), std::max(1, still_wanted(found)));
    if (more.empty()) return found;
    found.insert(found.end(), more.begin(), more.end());
    std::ranges::stable_sort(found, std::greater(), &Eigenpair::value);
    certain.assign(found.begin(),
                   std::ranges::find_if(found, [&](const Eigenpair& pair) { return pair.value < more.front().value; }));
  }
  return certain;
}

}  // namespace mastori::solver
