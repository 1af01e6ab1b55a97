#pragma once

#include <memory>
#include <optional>

#include "mastori/solver/linear/sparse_rows.hpp"
#include "mastori/solver/linear/supernodes.hpp"

namespace mastori::solver {

/// The same elimination, with each branch of its tree in one run.
std::vector<int> postordered(const NodeGraph& graph, const std::vector<int>& order);

struct CholmodWorkspace;

/// One matrix's supernodal Cholesky factor, by CHOLMOD. The matrix comes in the order of its elimination, so that it
/// need not be copied. Each factor has its own workspace and calls no PETSc, so two threads may work on two of them at
/// once. Want of memory is std::bad_alloc.
class CholmodFactor {
 public:
  /// The symbolic factor. There is none if it has more entries than CHOLMOD's 32 bits can count.
  static std::optional<CholmodFactor> analyse(const NodeGraph& graph);

  CholmodFactor(CholmodFactor&& from) noexcept;
  CholmodFactor& operator=(CholmodFactor&& from) noexcept;
  ~CholmodFactor();

  double entries() const;
  /// What `factorise` will take.
  double bytes() const;
  double operations_to_factorise() const;

  /// With the graph that was analysed. Returns false if it meets a pivot of zero or below.
  bool factorise(const SparseView& matrix);
  Supernodes supernodes() const;

 private:
  CholmodFactor();

  std::unique_ptr<CholmodWorkspace> state_;
};

}  // namespace mastori::solver
