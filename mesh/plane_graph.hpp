#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "mastori/base/polyline.hpp"
#include "mastori/mesh/chain.hpp"

namespace mastori::mesh {

/// Of two points that are too close on a line, the firmer keeps its place. A line slides only along firmer ones.
enum class Firmness : unsigned char {
  envelope,
  corner,
  step,
  knuckle,
  flat,
  girder,
  wall,
  pillar,
  stiffener,
  seam,
  loose
};

/// A line as it is meshed.
struct Path {
  Polyline line;
  Chain nodes;
  std::vector<double> girths;  ///< of the nodes

  /// A node's place among them, or -1.
  int place_of(int node) const;
};

/// Lines in one station's plane, joined wherever they meet.
class PlaneGraph {
 public:
  /// A line with a name is the same one as that of the next station, and so is a point.
  int add_line(Polyline line, Firmness firmness, std::string name = "");
  int add_point(const Vec3& at, Firmness firmness, const std::string& name = "");

  int line_count() const { return static_cast<int>(lines_.size()); }
  const Polyline& drawn(int line) const { return lines_[line].drawn; }

  /// Finds where the lines meet, and makes one of any points that are closer along a line than `tolerance`. A flat
  /// whose end is moved by that slopes over `slope_length` at most.
  void join(double tolerance, double slope_length);
  /// Makes the nodes. A stretch of a named line keeps the count that it has at the `previous` station while that fits,
  /// so that the plating between them is a regular grid.
  void divide(std::vector<Vec3>& nodes, double size, const PlaneGraph* previous);

  const Path& path(int line) const { return lines_[line].path; }
  int node_of(int point) const { return points_[kept(point)].node; }
  /// Of all the elements on the lines.
  std::vector<Edge> edges() const;

 private:
  struct Point {
    Vec3 at;
    Firmness firmness{};
    std::set<std::string> names;
    int merged_into = -1;
    bool settled = false;  // a firmer line has it
    int node = -1;
  };
  struct Stop {
    double girth = 0;
    int point = 0;
  };
  struct Stretch {
    int from = 0, to = 0;
    Polyline shape;
    Chain nodes;
  };
  struct Line {
    Polyline drawn;
    Firmness firmness{};
    std::string name;
    std::vector<Stop> stops;
    std::vector<int> stretches;  // between its stops
    Path path;
  };

  int kept(int point) const;
  std::vector<int> firmest_first() const;
  void add_meetings(const std::vector<int>& order);
  void share_stops(double tolerance);
  void merge_stops(Line& line, double tolerance);
  void settle_stops(const Line& line);
  /// Those that a line would only run beside, from a point to its far end; none if it is a line of its own.
  std::vector<int> stretches_along(const Stretch& wanted, int point, double tolerance) const;
  void add_stretches(Line& line, double tolerance, double slope_length);
  /// The counts of elements that the line of this name has between points with any of these names.
  std::vector<int> counts_between(const std::string& line, const Point& from, const Point& to) const;
  void number_points(std::vector<Vec3>& nodes);
  void divide(Stretch& stretch, int count, std::vector<Vec3>& nodes);

  std::vector<Point> points_;
  std::vector<Line> lines_;
  std::vector<Stretch> stretches_;
};

}  // namespace mastori::mesh
