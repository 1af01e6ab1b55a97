#pragma once

#include <map>
#include <optional>
#include <string>

#include "mastori/mesh/draft.hpp"
#include "mastori/mesh/plane_graph.hpp"

namespace mastori::mesh {

/// All that the structure has in one station's plane, as one plane graph with its nodes.
class StationMesh {
 public:
  /// The draft must outlive this.
  StationMesh(Draft& draft, int station, double size, const StationMesh* previous);

  /// The sheets, the stiffeners in this plane, and the pillars.
  void add_elements() const;
  FrameEdges frame_edges() const;

  /// Of a surface that runs fore and aft.
  const Path& trace(int surface) const { return graph_.path(traces_.at(surface)); }
  /// The node at a girth of a trace as it was drawn, where a strip of that surface ends.
  int node_at(int surface, double girth) const;
  std::optional<int> node_of(int surface, const std::string& mark) const;
  /// Of a stiffener that runs fore and aft.
  int node_of_stiffener(int stiffener) const { return graph_.node_of(stiffener_points_.at(stiffener)); }
  /// The nodes at an opening's two sides. One that is beyond its surfaces has none.
  std::array<std::optional<int>, 2> sides_of(int opening) const;
  /// The opening in a surface that has a point well within it here, and that goes on aft and forward as far as these x.
  std::optional<int> opening_at(int surface, const Vec3& point, const vessel::Range& x) const;

 private:
  struct SheetLines {
    std::vector<int> outline;
    std::optional<int> ceiling;
  };

  void draw_trace(int surface);
  void draw_sheet(int surface);
  void draw_openings();
  void draw_profiles();
  void draw_holes();
  void extend_loose_ends();
  std::optional<int> hole_at(int surface, const Chain& face) const;
  /// `is_plated` learns of each edge of its faces whether any plating has it.
  void add_sheet(int surface, const SheetLines& lines, std::map<Edge, bool>& is_plated) const;
  void add_stiffener(const structure::Stiffener& stiffener, const Path& path,
                     const std::map<Edge, bool>& is_plated) const;

  Draft& draft_;
  const structure::Structure& structure_;
  int station_;
  PlaneGraph graph_;
  // The graph's lines and points, by the numbers that the structure has for them.
  std::map<int, int> traces_, stiffener_lines_, stiffener_points_;
  std::map<int, SheetLines> sheets_;
  std::map<int, std::array<int, 2>> pillar_ends_;
  std::map<std::pair<int, int>, int> opening_sides_;
  std::map<std::pair<int, double>, int> strip_ends_;
  std::map<std::pair<int, std::string>, int> marks_;
};

Firmness firmness_of(structure::Role role);

}  // namespace mastori::mesh
