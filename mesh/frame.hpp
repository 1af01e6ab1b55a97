#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mastori/mesh/half_hull.hpp"

namespace mastori::mesh {

/// The names of points that neighbouring frames have in common.
namespace names {
constexpr const char* root = "root";
constexpr const char* aft_root = "root aft";  ///< where the shell of the bay on that side leaves the centreline
constexpr const char* fore_root = "root fore";
constexpr const char* floor_edge = "floor edge";
constexpr const char* frame_foot = "frame foot";
constexpr const char* stay_foot = "stay foot";
constexpr std::array<const char*, 3> seams{"keel seam", "bilge seam", "sheer seam"};
std::string knuckle(const std::string& name);
std::string girder(double y);
std::string pillar(double y);
std::string stiffener(double y);
}  // namespace names

/// One frame as a plane graph: its rails, with the points where members meet them.
struct Frame {
  const vessel::Station* station = nullptr;
  int index = 0;
  Rail shell, deck;
  std::optional<Rail> floor_top;
  /// From the shell up to the floor's top, by y: the centreline and the side girders.
  std::map<double, Rail> girder_ends;
  /// Upright on the deck, by girth and height: the bulwark and the coamings.
  std::map<std::pair<double, double>, Rail> posts;
  /// Across each hatch that is open here, by its number. Girths to starboard are negative.
  std::map<int, vessel::Range> openings;

  /// Makes the post if it is not there yet.
  const Rail& post(HalfHull& half, double girth, double height);
};

/// Marks and divides the rails of every station.
std::vector<Frame> draw_frames(const vessel::Vessel& vessel, const vessel::Layout& layout, HalfHull& half);

/// A straight rail between two nodes.
Rail upright(HalfHull& half, int foot, int head, const Rail* previous = nullptr);

/// The strake at a girth, from the seams there.
vessel::Member strake_at(double girth, double keel_seam, double bilge_seam, double sheer_seam);

/// Floors, bulkheads, frames, beams, pillars and all else that stands in one frame.
void add_transverse_structure(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& frame, HalfHull& half);

/// The plating and girders between two frames.
void add_bay(const vessel::Vessel& vessel, const vessel::Layout& layout, Frame& aft, Frame& fore, HalfHull& half);

}  // namespace mastori::mesh
