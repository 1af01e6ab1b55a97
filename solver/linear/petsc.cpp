#include "mastori/solver/linear/petsc.hpp"

#include <cstdlib>
#include <exception>
#include <mutex>
#include <new>
#include <stdexcept>
#include <thread>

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
      // All such processes would share one folder, and one that ends removes it under one that starts.
      setenv("OMPI_MCA_orte_create_session_dirs", "0", 0);
    }
    words_.insert(words_.end(), petsc_options().begin(), petsc_options().end());
    for (std::string& word : words_) arguments_.push_back(word.data());
    int count = static_cast<int>(arguments_.size());
    arguments_.push_back(nullptr);
    char** words = arguments_.data();
    petsc::check(PetscOptionsSetValue(nullptr, "-no_signal_handler", nullptr));
    petsc::check(SlepcInitialize(&count, &words, nullptr, nullptr));
    petsc::check(PetscPushErrorHandler(PetscReturnErrorHandler, nullptr));
    PetscErrorPrintf = PetscErrorPrintfNone;  // its solvers print through it what `check` goes on to throw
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

struct Claims {
  std::mutex lock;
  std::thread::id holder;
  int count = 0;
  std::exception_ptr passing;  // on its way out through PETSc
};

Claims& claims() {
  static Claims all;
  return all;
}

[[noreturn]] void refuse_thread() { throw std::logic_error("only one thread may call PETSc"); }

void release_claim() {
  const std::scoped_lock locked(claims().lock);
  --claims().count;
}

}  // namespace

petsc::Claim::Claim() {
  {
    const std::scoped_lock locked(claims().lock);
    if (claims().count > 0 && claims().holder != std::this_thread::get_id()) refuse_thread();
    claims().holder = std::this_thread::get_id();
    ++claims().count;
  }
  try {
    static const Session session;
  } catch (...) {
    release_claim();
    throw;
  }
}

petsc::Claim::~Claim() { release_claim(); }

void petsc::require_claim() {
  const std::scoped_lock locked(claims().lock);
  if (claims().count == 0 || claims().holder != std::this_thread::get_id()) refuse_thread();
}

PetscErrorCode petsc::without_exceptions(const std::function<void()>& work) noexcept {
  try {
    work();
    return 0;
  } catch (...) {
    claims().passing = std::current_exception();
    return PETSC_ERR_LIB;
  }
}

void petsc::logged(const char* event, const std::function<void()>& work) {
  PetscLogEvent number = 0;
  check(MatInitializePackage());
  check(PetscLogEventRegister(event, MAT_CLASSID, &number));
  check(PetscLogEventBegin(number, nullptr, nullptr, nullptr, nullptr));
  work();
  check(PetscLogEventEnd(number, nullptr, nullptr, nullptr, nullptr));
}

void petsc::check(PetscErrorCode code) {
  require_claim();
  if (code == 0) return;
  if (claims().passing) std::rethrow_exception(std::exchange(claims().passing, nullptr));
  if (code == PETSC_ERR_MEM) throw std::bad_alloc();
  const char* kind = nullptr;
  char* detail = nullptr;
  (void)PetscErrorMessage(code, &kind, &detail);
  throw std::runtime_error(std::string("PETSc failed: ") + (kind != nullptr ? kind : "") + ". " +
                           (detail != nullptr ? detail : ""));
}

}  // namespace mastori::solver
