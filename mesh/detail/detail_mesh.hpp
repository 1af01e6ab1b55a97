#pragma once

#include "mastori/mesh/hull_mesh.hpp"

// A box cut from the hull's mesh, and built again from small plates alone.
namespace mastori::mesh {

/// A bracket's three corners.
struct BracketPlate {
  vessel::BracketKind kind{};
  vessel::Member on{};
  std::array<Vec3, 3> corners;  ///< the first is where the profile meets its support
  vessel::BracketSize size;
};

std::vector<BracketPlate> bracket_plates(const structure::Structure& structure);

/// What a detail has, and the whole hull's mesh has not.
struct Fittings {
  std::vector<double> radii;  ///< one for each opening
  std::vector<BracketPlate> brackets;
  std::vector<vessel::Insert> inserts;
};

struct DetailBox {
  Vec3 centre;
  double reach = 0;  ///< half its side
  double size = 0;   ///< no element is much longer

  double distance_to(const Vec3& point) const {
    return std::max({std::abs(point.x - centre.x), std::abs(point.y - centre.y), std::abs(point.z - centre.z)});
  }
};

struct DetailPlate {
  vessel::Member member{};
  int coarse = -1;                 ///< the hull's element that it is a part of, if it is plating
  std::array<double, 4> shares{};  ///< of that element's corners, at its centre
  bool is_real = true;             ///< or else it only stands in for a spar that is no pipe
};

/// A node of the cut, which moves with a point between two of the hull's nodes, on a rigid arm.
struct CutNode {
  int node = 0;
  Edge between{};
  double along = 0;
  Vec3 arm;
};

/// A beam of the hull that is not rebuilt, and puts its end's forces on the detail.
struct Strut {
  int beam = 0, end = 0;
  int stub = -1;  ///< the stub whose top takes them; with none, they go to the plating round that end
};

struct DetailMesh {
  solver::Model model;
  std::vector<DetailPlate> plates;  ///< one for each element
  std::vector<CutNode> cut;
  std::vector<Strut> struts;
  std::vector<std::vector<int>> stubs;  ///< the top ring of each spar's or pillar's stub
  std::vector<Edge> rounded_edges;
  std::vector<bool> welded;  ///< for each node
  Panels panels;
  std::vector<int> coarse_shells, coarse_beams;  ///< that it stands for
};

/// The schedule is that of the hull's mesh.
DetailMesh mesh_detail(const HullMesh& hull, const vessel::Schedule& schedule, const Fittings& fittings,
                       const DetailBox& box);

/// The nodes at which an opening's rim turns, each with its neighbours on the rim.
struct RimCorner {
  int opening = 0, node = 0;
  std::array<int, 2> next{};
};
std::vector<RimCorner> rim_corners(const HullMesh& hull);

}  // namespace mastori::mesh
