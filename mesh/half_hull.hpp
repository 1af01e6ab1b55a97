#pragma once

#include <functional>
#include <map>
#include <stdexcept>
#include <vector>

#include "mastori/mesh/fill.hpp"
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/mesh/rail.hpp"

namespace mastori::mesh {

/// Which sides of the ship have a piece. They differ only round a hatch that is off the centreline.
struct Sides {
  bool port = true, starboard = true;
};

struct Plating {
  Plate plate;
  Sides sides;
  bool flipped = false;  ///< its normal is opposite to the usual one of its patch
};

/// A patch of plating that the lines twist or fold over itself.
struct Unmeshable : std::runtime_error {
  explicit Unmeshable(const Vec3& place) : std::runtime_error("a patch of plating cannot be meshed"), at(place) {}

  Vec3 at;
};

/// The port half of the hull, as it is drawn: nodes, patches of plating that are still to be filled, and profiles.
class HalfHull {
 public:
  struct Face {
    std::array<int, 4> corners{};
    Plate plate;
    Sides sides;
  };
  struct Bar {
    Edge nodes{};
    vessel::Member member{}, plating{};
    int station = 0;
    Vec3 web;  ///< from the plating toward the profile's top
    Sides sides;
  };
  /// The member at a point of a sheet: from its fraction of the bay and the girths on the two frames.
  using MemberAt = std::function<vessel::Member(double along, double aft_girth, double fore_girth)>;

  explicit HalfHull(double mesh_size) : size(mesh_size) {}

  /// The nodes on the straight line from one frame's node to the next frame's. Asked again, it gives the same.
  const Chain& line(int aft, int fore);

  /// The ruled surface between two frames. Its usual normal is the rails' direction crossed with forward.
  void add_sheet(const Track& aft, const Track& fore, const Plating& plating, MemberAt member_at = {});
  /// Plating in a frame's plane, within chains that go round it anticlockwise as seen from ahead.
  /// Its usual normal is forward.
  void add_wall(const std::vector<Chain>& chains, const Plating& plating);

  /// Meshes the patches. It throws `Unmeshable` for one that cannot be filled.
  std::vector<Face> faces();

  double size;                ///< of the elements of what is being drawn
  std::vector<double> sizes;  ///< at each station
  std::vector<Vec3> points;
  std::vector<Bar> bars;
  std::vector<FrameEdges> frames;
  std::vector<std::vector<std::pair<Edge, Sides>>> hatch_rims;
  std::vector<std::pair<Edge, Sides>> coaming_tops;
  std::vector<Omission> left_out;

 private:
  struct Patch {
    Chain boundary;
    Plating plating;
    std::function<Vec3(const Vec3&)> to_hull;
    std::function<vessel::Member(const Vec3&)> member_at;
  };

  void add_faces(const Patch& patch, const Outline& outline, const Filling& filling, std::vector<Face>& faces);

  std::map<Edge, Chain> lines_;
  std::vector<Patch> patches_;
  std::vector<Outline> outlines_;
};

std::vector<Edge> edges_of(const Chain& chain);

inline Chain reversed(const Chain& chain) { return {chain.rbegin(), chain.rend()}; }

}  // namespace mastori::mesh
