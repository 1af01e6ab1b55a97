#pragma once

#include "mastori/analysis/strength/stresses.hpp"
#include "mastori/mesh/detail/detail_mesh.hpp"

// Fine meshes of the places where boats crack.
namespace mastori::analysis {

enum class DetailKind : unsigned char {
  opening_corner,
  bracket_toe,
  house_end,
  spar_foot,
  pillar_end,
  profile_end,
  plating
};

std::string_view name_of(DetailKind kind);

struct DetailOptions {
  std::vector<Vec3> places;  ///< the user's
  int count = 0;             ///< of the worst, beside those
  double size = 0.05;
  double reach = 1.5;  ///< of the first box each way, in frame spacings
};

/// A change that lets a detail pass.
struct Cure {
  enum class Kind : unsigned char { radius, insert, bracket };

  Kind kind{};
  std::string opening;  ///< whose table takes a radius
  std::string keys;     ///< as the vessel file takes them
  double mass = 0;      ///< t
  double utilisation = 0;
};

/// A detail in the case that governs it, in m, kN and N/mm².
struct DetailFields {
  mesh::DetailMesh mesh;
  std::vector<solver::Support> supports;
  solver::NodalField loads, displacements;
  CellResults cells;  ///< only those that are judged have a utilisation
};

struct Detail {
  DetailKind kind{};
  mesh::DetailBox box;
  bool is_solved = false;
  vessel::Member member{};
  Finding finding;  ///< its mean over 50 x 50 mm, where that is nearest to its limit
  bool is_at_a_weld = false;
  double coarse_stress = 0;
  std::optional<double> edge_stress;  ///< the highest along a rounded corner, and not averaged
  double edge_force_error = 0;
  std::optional<Cure> cure;
  DetailFields fields;

  bool passed() const { return is_solved && rules::within_limit(finding.utilisation()); }
};

/// The whole hull's result, while its gear's cases are still sums.
struct CoarseResult {
  const rules::Design& design;
  bool corroded;
  const mesh::HullMesh& mesh;
  const FloatingSolution& solution;
  const HullStresses& stresses;
};

std::vector<Detail> solve_details(const CoarseResult& hull, const DetailOptions& options, Notices& warnings);

}  // namespace mastori::analysis
