#pragma once

#include <array>
#include <map>
#include <string_view>
#include <vector>

#include "mastori/analysis/floating_solution.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {

enum class CheckKind : unsigned char { normal, shear, membrane, surface };

std::string_view name_of(CheckKind kind);

/// A stress against its limit, in N/mm².
struct Finding {
  double value = 0, limit = 1;
  int load_case = 0;
  Vec3 at;

  double utilisation() const { return value / limit; }
};

/// The worst of each kind of check, for each member.
class Findings {
 public:
  using ByKind = std::map<CheckKind, Finding>;

  void add(vessel::Member member, CheckKind kind, const Finding& finding);
  void add(const Findings& other);
  const std::map<vessel::Member, ByKind>& by_member() const { return worst_; }

 private:
  std::map<vessel::Member, ByKind> worst_;
};

/// One element in one case, in N/mm². Single precision is plenty for a picture, and halves the memory.
struct CellResult {
  std::array<float, 6> stress{};  ///< at the mid-surface or the centroid, in ship axes
  float membrane = 0;             ///< its von Mises stress
  float von_mises = 0;            ///< of the worse face, or a beam's worst corner
  float utilisation = 0;          ///< by the checks, which take means over patches
};

/// An element's own stresses, without a utilisation. `unit` is that of the result, in the model's.
CellResult shell_result(const solver::ShellStress& stress, const Axes& axes, double unit);
CellResult beam_result(const solver::Model& model, const solver::Beam& beam, const solver::BeamCuts& cuts, double unit);

/// The shells, then the beams.
using CellResults = std::vector<CellResult>;

struct HullStresses {
  std::vector<CellResults> cells;  ///< for each case
  Findings findings;
};

/// What the checks need to know beside the mesh and its solution.
struct Judging {
  rules::PermissibleStresses limits;
  double patch_width = 0;  ///< over which stress is averaged, so that a verdict does not turn on the mesh size
};

/// Both fill in their own elements of `stresses.cells`.
void judge_plating(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                   HullStresses& stresses);
void judge_profiles(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                    HullStresses& stresses);

HullStresses recover_stresses(const rules::Design& design, const mesh::HullMesh& mesh,
                              const FloatingSolution& solution);

}  // namespace mastori::analysis
