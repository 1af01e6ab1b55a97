#pragma once

#include <algorithm>
#include <array>
#include <map>
#include <string_view>
#include <vector>

#include "mastori/analysis/strength/floating_solution.hpp"
#include "mastori/analysis/strength/member_sizes.hpp"
#include "mastori/rules/material.hpp"
#include "mastori/solver/stress.hpp"

namespace mastori::analysis {

enum class CheckKind : unsigned char { normal, shear, membrane, surface, buckling, collapse };

std::string_view name_of(CheckKind kind);

/// A stress against its limit, in N/mm². For buckling it is a usage factor, and for collapse a moment in kN·m.
struct Finding {
  double value = 0, limit = 1;
  int load_case = 0;
  Vec3 at;
  Location seat;
  long way = 0;  ///< in a gear's case, that of its sweep

  double utilisation() const { return value / limit; }
};

/// The finding that governs a gear's case.
struct Worst {
  vessel::Member member{};
  CheckKind kind{};
  Finding finding;
  double factor = 1;  ///< on the pull
};

/// The worst of each kind of check, for each member.
class Findings {
 public:
  using ByKind = std::map<CheckKind, Finding>;

  void add(vessel::Member member, CheckKind kind, const Finding& finding);
  /// A stress that no check judges, since the member may yield in that case.
  void add_stress(vessel::Member member, const Finding& finding);
  void add(const Findings& other);
  void add_worst(const Worst& worst);
  void add_limit(const Worst& limit);
  /// Each rank gets the findings of all.
  void join_ranks();

  const std::map<vessel::Member, ByKind>& by_member() const { return worst_; }
  /// By the member, and the x at which the schedule gives its size.
  const std::map<std::pair<vessel::Member, double>, ByKind>& by_location() const { return by_location_; }
  /// The same, by its released name.
  const auto& by_seat() const { return by_location_; }
  /// The largest mid-surface stress of a plate or normal stress of a profile, whatever its limit.
  const Finding& largest_stress(vessel::Member member) const { return largest_.at(member); }
  /// Of all its findings; there must be one.
  Worst worst() const;
  /// By gear's case: the highest utilisation, and the first limit that a greater or a lesser pull meets.
  const std::map<int, Worst>& worst_by_case() const { return worst_by_case_; }
  const std::map<int, Worst>& limits() const { return limits_; }

 private:
  std::map<vessel::Member, ByKind> worst_;
  std::map<std::pair<vessel::Member, double>, ByKind> by_location_;
  std::map<vessel::Member, Finding> largest_;
  std::map<int, Worst> worst_by_case_, limits_;
};

/// One element in one case, in N/mm². Single precision is plenty for a picture, and halves the memory.
struct CellResult {
  std::array<float, 6> stress{};  ///< at the mid-surface or the centroid, in ship axes
  float membrane = 0;             ///< its von Mises stress
  float von_mises = 0;            ///< of the worse face, or a beam's worst corner
  float utilisation = 0;          ///< by the checks, which take means over patches

  void note(const Finding& finding) { utilisation = std::max(utilisation, static_cast<float>(finding.utilisation())); }
};

/// An element's own stresses, without a utilisation. `unit` is that of the result, in the model's.
CellResult shell_result(const solver::ShellStress& stress, const Axes& axes, double unit);
CellResult beam_result(const solver::Model& model, const solver::Beam& beam, const solver::BeamCuts& cuts, double unit);

/// Of a profile and its plating together, about the plating's plane.
inline double plated_moment(const solver::Beam& beam, const solver::BeamForces& forces) {
  return forces.moment1 - forces.axial * norm(beam.offsets[0]);
}

/// The shells, then the beams.
using CellResults = std::vector<CellResult>;

/// Each rank has filled in its own elements, and gets those of all.
void join_ranks(std::vector<CellResults>& cases);

struct HullStresses {
  std::vector<CellResults> cells;  ///< for each case
  Findings findings;
  /// Among several ranks, each judges the panels and profiles that start at its own nodes.
  std::vector<bool> own_nodes;
  std::vector<CellResults> swept_cells;  ///< for each swept case, with each element in its own worst way

  bool owns(int node) const { return own_nodes.empty() || own_nodes[node]; }
};

/// What the checks need to know beside the mesh and its solution.
struct Judging {
  rules::PermissibleStresses limits;
  double patch_width = 0;  ///< over which stress is averaged, so that a verdict does not turn on the mesh size
  rules::PermissibleStresses flooded_limits;
  const MemberSizes* fittings = nullptr;  ///< without them, profiles are not judged for buckling or collapse
  std::optional<rules::PermissibleStresses> pressed_up_limits;  ///< left out, the usual ones hold
  rules::PermissibleStresses towing_limits, lifting_limits;
  bool seeks_greatest_pulls = false;

  /// With the limits of a member's own metal.
  Judging of(vessel::Member member) const;

  const rules::PermissibleStresses& limits_in(const CaseSummary& load_case) const;
};

/// The sizes must outlive it.
Judging judging_for(const MemberSizes& member_sizes);

/// How many come before the unit cases.
int plain_cases(const FloatingSolution& solution);

/// Each fills in its own elements of `stresses.cells`.
void judge_plating(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                   HullStresses& stresses);
void judge_profiles(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                    HullStresses& stresses);

void judge_spars(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                 HullStresses& stresses);
/// After `judge_plating`, whose stresses it takes.
void judge_panel_buckling(const mesh::HullMesh& mesh, const FloatingSolution& solution, const MemberSizes& member_sizes,
                          HullStresses& stresses);
/// The same, by the sizes that `judging` must have.
void judge_panel_buckling(const mesh::HullMesh& mesh, const FloatingSolution& solution, const Judging& judging,
                          HullStresses& stresses);
void judge_bulkhead_collapse(const mesh::HullMesh& mesh, const FloatingSolution& solution,
                             const MemberSizes& member_sizes, HullStresses& stresses);

/// All the checks. The design is as built, even if the mesh is `corroded`.
HullStresses recover_stresses(const rules::Design& design, const mesh::HullMesh& mesh, const FloatingSolution& solution,
                              bool corroded = false);
/// The same, and each gear's greatest pull too.
HullStresses recover_stresses_and_pulls(const rules::Design& design, const mesh::HullMesh& mesh,
                                        const FloatingSolution& solution, bool corroded);

}  // namespace mastori::analysis
