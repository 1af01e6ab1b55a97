#pragma once

#include <map>
#include <vector>

#include "mastori/mesh/station_mesh.hpp"

namespace mastori::mesh {

/// The stretch of a surface's trace that one strip ends on.
struct Track {
  const Path* path = nullptr;
  int first = 0, last = 0;  ///< places among the path's nodes

  int node(int place) const { return path->nodes[place]; }
  /// A node's place among the path's, or -1 if it is not within this.
  int place_of(int node) const;
  double girth(int place) const { return path->girths[place]; }
  double length() const { return girth(last) - girth(first); }
  double girth_at(double fraction) const { return girth(first) + fraction * length(); }
  Vec3 at(double fraction) const { return path->line.at(girth_at(fraction)); }
};

/// A strip's two tracks.
struct Tracks {
  Track aft, fore;

  bool holds(const Edge& line) const { return aft.place_of(line[0]) >= 0 && fore.place_of(line[1]) >= 0; }
  Edge lowest() const { return {aft.node(aft.first), fore.node(fore.first)}; }
  Edge highest() const { return {aft.node(aft.last), fore.node(fore.last)}; }
};

/// The lines that must run from one station's nodes to the next one's: where surfaces end, meet or fold, and where
/// stiffeners lie. Where two cross, or one passes from a surface onto another, they share a node within the bay.
class BayLines {
 public:
  /// All three must outlive this.
  BayLines(Draft& draft, int bay, const StationMesh& aft, const StationMesh& fore, double size);

  /// By surface.
  const std::map<int, Tracks>& strips() const { return strips_; }
  /// Those that lie in a strip, each by its two ends.
  std::vector<Edge> lines_in(const Tracks& strip) const;
  /// The lines of a surface that stop within the bay, each from a station's node to that place.
  std::vector<Edge> spurs_in(int surface) const;

  /// All the nodes from one to another, either way. Asked again, it gives the same.
  Chain nodes_along(const Edge& line);
  /// The part of the bay that is aft of a node.
  double along(int node) const;

 private:
  void add(const Edge& line, Firmness firmness);
  void add_meetings();
  void add_marked_lines(int bay, const StationMesh& aft, const StationMesh& fore);
  void join_crossing_lines(const Tracks& strip);
  /// The lines where the surface that an edge of this one starts on meets the surface that it ends on.
  std::vector<Edge> borders_passed_by(const Edge& edge, int surface) const;
  void join_lines_that_change_surface();
  void add_spurs();
  void join(const Edge& one, const Edge& other, double along);
  std::vector<int> junctions_in(const Tracks& strip) const;
  const Chain& nodes_between(int aft, int fore);

  Draft& draft_;
  vessel::Range x_;
  double size_;
  std::map<int, Tracks> strips_;
  std::map<Edge, Firmness> lines_;
  std::map<Edge, Chain> junctions_;  // on a line, from aft forward
  std::multimap<int, Edge> spurs_;
  std::map<Edge, Chain> chains_;
};

}  // namespace mastori::mesh
