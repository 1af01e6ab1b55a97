#pragma once

#include <array>
#include <functional>
#include <vector>

#include "mastori/mesh/topology.hpp"
#include "mastori/vessel/layout.hpp"

/// The structure and its scantlings as a finite-element model, in m, kN and t.
namespace mastori::mesh {

constexpr double mm = 1e-3;
/// One N/mm², in the model's kN/m².
constexpr double megapascal = 1e3;

/// Where a plate is, which settles the loads on it. Normals point outward on the shell, transom, deck and bulwark,
/// and up on the inner bottom.
enum class Part : unsigned char { shell, transom, deck, fin, bulwark, inner_bottom, floor, girder, bulkhead, coaming };

inline bool is_wetted(Part part) { return part == Part::shell || part == Part::transom; }

inline bool is_envelope(Part part) { return is_wetted(part) || part == Part::deck; }

struct Plate {
  vessel::Member member{};
  Part part{};
  int station = 0;    ///< that it stands at, or the one aft of it
  double size_x = 0;  ///< where the schedule gives its size
};

struct Stiffener {
  vessel::Member member{};
  int station = 0;
  int run = 0;  ///< the beams of one run follow each other, end to end
  double web_area = 0;
  vessel::Member plating{};  ///< that it stands on
  double size_x = 0;         ///< where the schedule gives its size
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

/// A member that the layout has, but for which the mesh found no line that is clear of the others.
struct Omission {
  vessel::Member member{};
  Vec3 at;  ///< the middle of the missing piece: to port, if both sides lack it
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
  std::vector<Omission> left_out;  ///< one for each bay, or for each stiffener of a bulkhead
};

/// The elements along a line. One of only a few elements is rounded up, since each of those matters.
int divisions(double length, double size);

/// The whole hull, with elements of about the given size. It is checked before it is returned.
HullMesh mesh_hull(const vessel::Vessel& vessel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                   const MeshSettings& settings, Notices& warnings);

/// Gives every element its section from the schedule. The nodes and elements stay as they are.
void fit_scantlings(const vessel::Steel& steel, const vessel::Layout& layout, const vessel::Schedule& schedule,
                    const MeshSettings& settings, HullMesh& mesh);

/// In t.
double steel_mass(const solver::Model& model);

}  // namespace mastori::mesh
