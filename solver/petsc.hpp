#pragma once

// For the solver's own use: this header brings in PETSc.

#include <stdexcept>
#include <utility>

#include <petscmat.h>

#include "mastori/solver/block_matrix.hpp"

namespace mastori::solver::petsc {

/// Starts PETSc and SLEPc, once. They end with the program.
void start();

/// Its log is not safe from two threads.
bool is_logging();

/// CHOLMOD counts the entries of a factor in 32 bits, and this one has more.
struct TooManyEntries : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Turns a PETSc error into an exception.
void check(PetscErrorCode code);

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

Matrix copy_of(const BlockMatrix& matrix);

}  // namespace mastori::solver::petsc
