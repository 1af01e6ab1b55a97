#include "mastori/solver/linear/mumps.hpp"

#include <memory>
#include <string_view>

#include "mastori/solver/linear/petsc.hpp"

// PETSc analyses and factorises in one set-up. To refuse a factor that will not fit, and yet analyse only once, we put
// our own function in the place of the factor's analysis, which calls PETSc's and then reads MUMPS's estimate.
namespace mastori::solver {
namespace {

using petsc::check;
using Analysis = PetscErrorCode (*)(Mat factor, Mat matrix, IS order, const MatFactorInfo* settings);
using Operation = void (*)();

constexpr const char* watch_name = "mastori_watch";
constexpr int estimated_megabytes = 15;  // INFO(15)

struct Watch {
  Operation analysis = nullptr;
  std::function<void(double)> analysed;
};

PetscErrorCode analyse_and_tell(Mat factor, Mat matrix, IS order, const MatFactorInfo* settings) {
  return petsc::without_exceptions([&] {
    PetscObject holder = nullptr;
    void* held = nullptr;
    check(PetscObjectQuery(reinterpret_cast<PetscObject>(factor), watch_name, &holder));
    check(PetscContainerGetPointer(reinterpret_cast<PetscContainer>(holder), &held));
    const Watch& watch = *static_cast<Watch*>(held);
    check(MatSetOperation(factor, MATOP_CHOLESKY_FACTOR_SYMBOLIC, watch.analysis));
    check(reinterpret_cast<Analysis>(watch.analysis)(factor, matrix, order, settings));
    PetscInt megabytes = 0;
    check(MatMumpsGetInfo(factor, estimated_megabytes, &megabytes));
    watch.analysed(1e6 * megabytes);
  });
}

PetscErrorCode destroy_watch(void* watch) {
  const std::unique_ptr<Watch> owner(static_cast<Watch*>(watch));
  return 0;
}

}  // namespace

void use_mumps(PC pc) {
  check(PCSetType(pc, PCCHOLESKY));
  check(PCFactorSetMatSolverType(pc, MATSOLVERMUMPS));
}

void watch_mumps_analysis(PC pc, std::function<void(double bytes)> analysed) {
  MatSolverType package = nullptr;
  check(PCFactorGetMatSolverType(pc, &package));
  if (package == nullptr || std::string_view(package) != MATSOLVERMUMPS) return;
  Mat factor = nullptr;
  check(PCFactorSetUpMatSolverType(pc));
  check(PCFactorGetMatrix(pc, &factor));
  auto watch = std::make_unique<Watch>(nullptr, std::move(analysed));
  check(MatGetOperation(factor, MATOP_CHOLESKY_FACTOR_SYMBOLIC, &watch->analysis));

  petsc::Owned<PetscContainer, PetscContainerDestroy> holder;
  check(PetscContainerCreate(PETSC_COMM_SELF, holder.put()));
  check(PetscContainerSetUserDestroy(holder.get(), destroy_watch));
  check(PetscContainerSetPointer(holder.get(), watch.release()));
  check(PetscObjectCompose(reinterpret_cast<PetscObject>(factor), watch_name,
                           reinterpret_cast<PetscObject>(holder.get())));
  check(MatSetOperation(factor, MATOP_CHOLESKY_FACTOR_SYMBOLIC, reinterpret_cast<Operation>(analyse_and_tell)));
}

}  // namespace mastori::solver
