#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "mastori/base/polyline.hpp"

namespace mastori::mesh {

using Chain = std::vector<int>;

/// A line in one frame that carries nodes. Named points are marked on it first; the gaps are then divided evenly.
class Rail {
 public:
  Rail() = default;
  /// Marks closer together than `tolerance` become one.
  Rail(Polyline line, double tolerance);

  const Polyline& line() const { return line_; }
  double length() const { return line_.length(); }

  /// Returns the girth that the mark gets.
  double mark(const std::string& name, double girth);
  std::optional<double> find(const std::string& name) const;
  double girth(const std::string& name) const { return named_.at(name); }

  /// Makes the nodes; `first` and `last` are the end nodes if they exist already, else -1. A gap keeps the count that
  /// it has on the `previous` frame's rail while that fits, so that the plating between them is a regular grid.
  void divide(std::vector<Vec3>& points, double size, const Rail* previous, int first, int last);

  const Chain& nodes() const { return nodes_; }
  const std::vector<double>& girths() const { return girths_; }
  /// The place among the nodes of a mark.
  int index(double girth) const;
  int node(double girth) const { return nodes_[index(girth)]; }
  Chain nodes(double from, double to) const { return {nodes_.begin() + index(from), nodes_.begin() + index(to) + 1}; }

 private:
  /// The number of edges that the previous rail has between the points that have these marks' names.
  int count_on(const Rail& previous, double from, double to) const;

  Polyline line_;
  double tolerance_ = 0;
  std::vector<double> marks_;
  std::map<std::string, double> named_;
  std::vector<double> girths_;
  Chain nodes_;
};

/// A stretch of a rail between two of its marks.
struct Track {
  const Rail* rail = nullptr;
  double from = 0, to = 0;

  static Track whole(const Rail& rail) { return {&rail, 0, rail.length()}; }
  double length() const { return to - from; }
  Chain nodes() const { return rail->nodes(from, to); }
  double girth(double fraction) const { return from + fraction * length(); }
  Vec3 at(double fraction) const { return rail->line().at(girth(fraction)); }
};

}  // namespace mastori::mesh
