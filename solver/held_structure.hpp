#pragma once

#include <memory>
#include <span>
#include <vector>

#include "mastori/base/progress.hpp"
#include "mastori/solver/cholesky.hpp"
#include "mastori/solver/freedom_map.hpp"
#include "mastori/solver/loads.hpp"

namespace mastori::solver {

/// What to do with a direction in which nothing stiffens a node, such as the rotation of a joint between rods.
enum class IdleFreedoms : unsigned char { refuse, hold };

/// The answers to several load cases, in their order.
struct Statics {
  std::vector<NodalField> displacements;
  std::vector<std::vector<double>> reactions;  ///< in the order of the supports
};

/// A load that the structure already bears, and its displacements under it.
struct Preload {
  const LoadCase& loads;
  const NodalField& displacements;
};

/// A model on its supports, with its stiffness factorised. One that cannot stand is refused with an InputError that
/// names a node and a freedom.
class HeldStructure {
 public:
  /// The model must outlive this. With `mass`, a little of it is added to the stiffness, so that a body which is free
  /// to move can be factorised for its modes. A preload adds its geometric stiffness.
  HeldStructure(const Model& model, std::vector<Support> supports, Progress& progress,
                IdleFreedoms idle_freedoms = IdleFreedoms::refuse, const BlockMatrix* mass = nullptr,
                const Preload* preload = nullptr);

  /// After the model's sections have changed. It must have no idle freedoms, added mass or preload.
  void restiffen(Progress& progress);

  /// Checks the residual of every answer. Each case may have its own displacements of the supports, in their order.
  Statics solve(std::span<const NodalField> loads, std::span<const std::vector<double>> imposed = {}) const;

  /// More than so many loads are solved no sooner for coming together.
  int cases_at_once() const;

  /// The idle freedoms that were held, each by the freedom nearest to its direction.
  std::vector<Freedom> idle_freedoms() const;

  /// 2 if it is solved as two mirrored halves, and otherwise 1.
  int parts() const { return factor_->parts(); }

  // For eigenproblems, which work on the unknowns.
  const FreedomMap& map() const { return map_; }
  const BlockMatrix& matrix() const { return held_; }
  /// The factor on the mass in the matrix.
  double mass_shift() const { return mass_shift_; }
  std::vector<double> unknowns_under(const std::vector<double>& forces) const {
    return factor_->solve({forces}).front();
  }
  /// Zeroes whatever is supported, tied or idle.
  void keep_free_part(std::vector<double>& values) const;

 private:
  /// Along `direction`, in the node's axes, for the three freedoms from `first`.
  struct Idle {
    Freedom first;
    Vec3 direction;

    Freedom nearest() const;
  };

  void hold_supports();
  void hold_idle_freedoms(IdleFreedoms choice);
  void add_preload(const Preload& preload);
  void add_mass(BlockMatrix mass);
  void factorise(Progress& progress);
  void solve_together(std::span<const NodalField> loads, std::span<const std::vector<double>> imposed,
                      Statics& statics) const;
  void refuse_idle_loads(const std::vector<double>& forces) const;
  void check_residual(const std::vector<double>& forces, const std::vector<double>& unknowns,
                      const std::vector<double>& resisted) const;

  const Model& model_;
  std::vector<Support> supports_;
  FreedomMap map_;
  BlockMatrix held_;  // with each fixed freedom cut off from the rest
  std::vector<double> diagonal_;
  std::vector<BlockMatrix::Entry> support_rows_;
  std::vector<bool> fixed_;  // supported or tied
  std::vector<Idle> idle_;
  double mass_shift_ = 0;
  bool is_preloaded_ = false;
  std::unique_ptr<Cholesky> factor_;
};

}  // namespace mastori::solver
