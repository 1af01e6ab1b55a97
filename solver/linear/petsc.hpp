#pragma once

// For the solver's own use: this header brings in PETSc.

#include <functional>
#include <utility>

#include <petscmat.h>

namespace mastori::solver::petsc {

/// The right to call PETSc, which is not safe from two threads. It must outlive the PETSc objects made under it. While
/// any claim lasts, only the thread that made it may make another, so separate jobs may still follow each other on
/// separate threads. The first claim starts PETSc and SLEPc, which end with the program.
class Claim {
 public:
  /// Throws std::logic_error if another thread has one.
  Claim();
  ~Claim();
  Claim(const Claim&) = delete;
  Claim& operator=(const Claim&) = delete;
};

/// Throws std::logic_error unless this thread has a claim.
void require_claim();

/// Turns a PETSc error into an exception. It also requires a claim, so that no call from a worker goes unnoticed.
void check(PetscErrorCode code);

/// For a call from PETSc, through which no exception may pass. `check` throws it again on the other side.
PetscErrorCode without_exceptions(const std::function<void()>& work) noexcept;

/// Books `work` in PETSc's log, under the event that PETSc's own factorisations use for it.
void logged(const char* event, const std::function<void()>& work);

/// The one owner of a PETSc object.
template <class Object, PetscErrorCode (*Destroy)(Object*)>
class Owned {
 public:
  Owned() = default;
  Owned(Owned&& from) noexcept : object_(std::exchange(from.object_, nullptr)) {}
  Owned& operator=(Owned&& from) noexcept {
    std::swap(object_, from.object_);
    return *this;
  }
  ~Owned() {
    if (object_) (void)Destroy(&object_);
  }

  Object get() const { return object_; }
  /// For the call that creates the object.
  Object* put() { return &object_; }

 private:
  Object object_ = nullptr;
};

using Matrix = Owned<Mat, MatDestroy>;

}  // namespace mastori::solver::petsc
