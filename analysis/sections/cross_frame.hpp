#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/error.hpp"
#include "mastori/solver/cross.hpp"

namespace mastori::analysis {

/// A plane frame in kN, m and cm⁴.
struct CrossFrame {
  std::string name;
  solver::PlaneFrame frame;
  std::vector<std::optional<double>> moduli;  ///< of each member, in cm³
};

struct MemberMoments {
  std::array<double, 2> ends{};  ///< kN·m, hogging positive
  double span = 0;               ///< the largest sagging moment, as a positive number
  double largest = 0;
  std::optional<double> stress;  ///< N/mm²
};

struct GirderOption {
  int girders = 0;
  double beam_moment = 0, beam_stress = 0;
  std::optional<double> girder_moment, girder_stress;
};

struct CrossResult {
  CrossFrame given;
  solver::Distribution distribution;
  std::vector<MemberMoments> members;
  std::vector<MemberMoments> direct;  ///< by finite-element beams
  std::optional<double> x;            ///< of a vessel's frame
  std::vector<GirderOption> girder_study;
  Message title;  ///< of a vessel's frame
};

/// Whether a file describes a frame, rather than a vessel.
bool is_frame_file(const std::filesystem::path& file);
CrossFrame read_frame(const std::filesystem::path& file);

CrossResult solve_frame(const CrossFrame& frame);

/// In N/mm², from kN·m and cm³.
inline double bending_stress(double moment, double modulus) { return 1000 * moment / modulus; }

}  // namespace mastori::analysis
