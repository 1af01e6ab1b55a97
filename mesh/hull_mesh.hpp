#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

#include "mastori/mesh/topology.hpp"
#include "mastori/structure/spaces.hpp"
#include "mastori/vessel/vessel.hpp"

/// The structure and its scantlings as a finite-element model, in m, kN and t.
namespace mastori::mesh {

constexpr double mm = 1e-3;
/// One N/mm², in the model's kN/m².
constexpr double megapascal = 1e3;

using Part = structure::Role;
using structure::is_envelope;
using structure::is_wetted;

struct Plate {
  vessel::Member member{};
  Part part{};
  int station = 0;    ///< that it stands at, or the one aft of it
  double size_x = 0;  ///< where the schedule gives its size
  int surface = 0;
  std::array<int, 2> spaces{-1, -1};  ///< behind it and ahead of it, along its normal
};

/// The part of a bracket that lies on one element.
struct Haunch {
  vessel::BracketSize size;
  vessel::Range from_the_corner;  ///< m, of the element
  double share = 1;               ///< of its weight

  /// In m, from the plating, at a fraction of the element.
  double depth_at(double fraction) const {
    return std::max(0.0, size.arm * mm - std::lerp(from_the_corner.from, from_the_corner.to, fraction));
  }
  /// The same as a mean over the element.
  double mean_depth() const { return (square(depth_at(0)) - square(depth_at(1))) / 2 / from_the_corner.length(); }
};

struct Stiffener {
  vessel::Member member{};
  int station = 0;
  int run = 0;  ///< the beams of one run follow each other, end to end
  double web_area = 0;
  vessel::Member plating{};  ///< that it stands on
  double size_x = 0;         ///< where the schedule gives its size
  structure::Duty duty = structure::duty_of(member);
  /// Where its web leans: how far its plating's normal goes across the web, for each unit along it.
  double skew = 0;
  std::optional<Haunch> haunch;
  double column_length = 0;  ///< of a pillar or a spar: that of a pin-ended one which buckles as it does
};

/// The element edges that lie in one frame, on both sides.
struct FrameEdges {
  std::vector<Edge> shell, floor_top;
};

struct MeshSettings {
  double size = 0;
  /// The breadth of plating that bends with a profile at a station. Given, it makes the frame model: each profile and
  /// that plating are one beam on the plating's plane.
  std::function<double(vessel::Member, int station)> effective_breadth;
};

/// A piece of a member that is so small that it has merged with the lines round it.
struct Omission {
  vessel::Member member{};
  Vec3 at;
};

struct HullMesh {
  solver::Model model;
  double size = 0;
  bool is_frame_model = false;
  std::vector<Plate> plates;          ///< one for each shell element
  std::vector<Stiffener> stiffeners;  ///< one for each beam element
  std::vector<FrameEdges> frames;     ///< one for each station
  std::vector<std::vector<Edge>> hatch_rims;
  std::vector<Edge> coaming_tops;
  Panels panels;
  std::vector<Omission> left_out;
  std::vector<Edge> free_edges;  ///< that are meant, beside the openings' rims
  vessel::Parts parts;
  /// Of each surface, as it is drawn. Its elements may stray from it, where a line has merged with another.
  std::vector<std::optional<structure::Plane>> planes;
  std::vector<structure::Opening> openings;  ///< one for each rim
  std::vector<int> wet_spaces{structure::sea, structure::weather};

  /// 1 if the sea can come at it only from ahead, -1 if only from behind, and else 0.
  int wet_side(const std::array<int, 2>& spaces) const {
    return static_cast<int>(std::ranges::count(wet_spaces, spaces[1]) - std::ranges::count(wet_spaces, spaces[0]));
  }
};

/// The elements along a line. One of only a few elements is rounded up, since each of those matters.
int divisions(double length, double size);

/// The whole hull, with elements of about the given size. It is checked before it is returned.
HullMesh mesh_structure(const vessel::Vessel& vessel, const structure::Structure& structure,
                        const vessel::Schedule& schedule, const MeshSettings& settings, Notices& warnings);

/// Gives every element its section from the schedule. The nodes and elements stay as they are.
void fit_scantlings(const vessel::Steel& steel, const structure::Structure& structure, const vessel::Schedule& schedule,
                    const MeshSettings& settings, HullMesh& mesh);

/// For each node, whether plating has it. The others are those of the spars.
std::vector<bool> plated_nodes(const solver::Model& model);

/// In t.
double steel_mass(const solver::Model& model);

}  // namespace mastori::mesh
