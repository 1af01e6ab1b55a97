#include "mastori/solver/petsc.hpp"

#include <cstdlib>
#include <new>
#include <stdexcept>
#include <string_view>

#include <slepcsys.h>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/cholesky.hpp"

namespace mastori::solver {
namespace {

class Session {
 public:
  Session() {
    // SLEPc starts and ends PETSc too, unless the calling program has started it.
    if (!launched_rank()) {
      // A lone process needs no helper daemon and no network, and starts ten times sooner without them.
      setenv("OMPI_MCA_ess_singleton_isolated", "1", 0);
      setenv("OMPI_MCA_pml", "ob1", 0);
      setenv("OMPI_MCA_btl", "self", 0);
    }
    words_.insert(words_.end(), petsc_options().begin(), petsc_options().end());
    for (std::string& word : words_) arguments_.push_back(word.data());
    int count = static_cast<int>(arguments_.size());
    arguments_.push_back(nullptr);
    char** words = arguments_.data();
    petsc::check(PetscOptionsSetValue(nullptr, "-no_signal_handler", nullptr));
    petsc::check(SlepcInitialize(&count, &words, nullptr, nullptr));
    petsc::check(PetscPushErrorHandler(PetscReturnErrorHandler, nullptr));
    PetscErrorPrintf = PetscErrorPrintfNone;  // CHOLMOD prints through it what `check` goes on to throw
  }
  ~Session() {
    if (PetscFinalizeCalled == PETSC_FALSE) (void)SlepcFinalize();
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;

 private:
  std::vector<std::string> words_{"mastori", "-skip_petscrc"};  // no stray file may change a run
  std::vector<char*> arguments_;
};

}  // namespace

void petsc::start() { static const Session session; }

petsc::Matrix petsc::copy_of(const BlockMatrix& matrix) {
  start();
  const int size = node_freedoms * matrix.rows();
  Matrix copy;
  check(MatCreate(PETSC_COMM_SELF, copy.put()));
  check(MatSetSizes(copy.get(), size, size, size, size));
  check(MatSetType(copy.get(), MATSEQSBAIJ));
  check(MatSetOption(copy.get(), MAT_ROW_ORIENTED, PETSC_FALSE));
  check(MatSeqSBAIJSetPreallocationCSR(copy.get(), node_freedoms, matrix.row_starts.data(), matrix.columns.data(),
                                       matrix.values.data()));
  return copy;
}

bool petsc::is_logging() {
  PetscBool active = PETSC_FALSE;
  check(PetscLogIsActive(&active));
  return active == PETSC_TRUE;
}

void petsc::check(PetscErrorCode code) {
  if (code == 0) return;
  if (code == PETSC_ERR_MEM) throw std::bad_alloc();
  const char* kind = nullptr;
  char* detail = nullptr;
  (void)PetscErrorMessage(code, &kind, &detail);
  // PETSc has one code for all of CHOLMOD's, and gives those in words alone.
  if (const std::string_view words = detail != nullptr ? detail : ""; words.starts_with("CHOLMOD")) {
    if (words.ends_with("status -2")) throw std::bad_alloc();
    if (words.ends_with("status -3")) throw TooManyEntries(detail);
  }
  throw std::runtime_error(std::string("PETSc failed: ") + (kind != nullptr ? kind : "") + ". " +
                           (detail != nullptr ? detail : ""));
}

}  // namespace mastori::solver
