#pragma once

#include <map>
#include <set>
#include <unordered_map>

#include "mastori/mesh/detail/detail_mesh.hpp"

namespace mastori::mesh {

/// What some elements are made of.
struct Stock {
  DetailPlate plate;
  double thickness = 0;
  solver::Material material;
};

/// Rows of nodes, each as long as the next. A node may stand twice, where a row narrows to nothing.
using NodeGrid = std::vector<std::vector<int>>;

/// A detail as it is built: first its plating, and then piece by piece, each welded to what is there.
class DetailDraft {
 public:
  DetailDraft(const HullMesh& whole, const Fittings& own_fittings, const DetailBox& own_box)
      : hull(whole), coarse(whole.model), fittings(own_fittings), box(own_box) {}

  int add_node(const Vec3& at);
  const Vec3& at(int node) const { return mesh.model.nodes[node]; }
  void add_shell(std::vector<int> corners, const Stock& stock);
  void add_grid(const NodeGrid& rows, const Stock& stock);
  int divisions(double length, int least = 1) const;

  /// The nodes along an edge of the hull's mesh, from one of its ends.
  std::vector<int> line(int from, int to) const;
  /// Whether a node of the hull is in the detail, and not on its cut.
  bool is_within(int node) const { return nodes.contains(node) && !cut_nodes.contains(node); }

  /// Ties all that was added since the last piece to the earlier ones, wherever they touch or cross. The `loose` nodes
  /// stay free. A piece that nothing then holds is taken out again, and this returns false.
  bool weld_piece(const std::set<int>& loose = {});

  const HullMesh& hull;
  const solver::Model& coarse;
  const Fittings& fittings;
  DetailBox box;
  DetailMesh mesh;
  // All by the hull's nodes.
  std::map<int, int> nodes;
  std::map<int, std::vector<int>> shells_at;
  std::map<Edge, std::vector<int>> lines;
  std::set<int> cut_nodes;
  std::set<Edge> cut_edges;

 private:
  class Welder;
  using Triangle = std::array<int, 3>;

  void file_earlier_pieces();

  int filed_ = 0;
  std::map<std::pair<double, double>, int> sections_;
  std::unordered_map<long, std::vector<Triangle>> earlier_;  // by the cells of a grid that they come near
  int first_node_ = 0, first_shell_ = 0;                     // of the piece in hand
};

void add_plating(DetailDraft& draft);
/// Fills the square corners of the openings, to their radius.
void add_fillets(DetailDraft& draft);
void add_profiles(DetailDraft& draft, const vessel::Schedule& schedule);
void add_brackets(DetailDraft& draft);
/// The feet of spars and pillars, and whatever else pushes on the plating from outside.
void add_struts(DetailDraft& draft, const vessel::Schedule& schedule);

}  // namespace mastori::mesh
