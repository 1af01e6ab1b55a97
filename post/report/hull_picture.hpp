#pragma once

#include <functional>

#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/post/report/svg.hpp"

namespace mastori::post::report {

/// A still picture of a mesh, which needs no script and so is there when the page is printed. Cells are the shells, and
/// then the beams.
class HullPicture {
 public:
  /// From above and forward; `side` is -1 from starboard, and 1 from port. The model must outlive it.
  HullPicture(const solver::Model& model, int side, int width);

  /// Puts these cells in front of all that is there.
  void add(const std::function<bool(int cell)>& is_shown);
  /// In the units of `drawing`.
  Point place(const Vec3& point) const;

  /// Colours from 0 to 1 go by the ramp of the 3D view, and any more is red. None is grey.
  using Shade = std::function<std::optional<double>(int cell)>;
  /// The picture, as a drawing that more can be put on.
  Svg drawing(const Shade& shade) const;

 private:
  Vec3 projected(const Vec3& point) const;
  void fill(int cell, const std::array<Vec3, 3>& corners, std::vector<float>& depths);

  const solver::Model* model_;
  Axes eye_;
  Vec3 corner_;
  double scale_ = 1;
  int width_, height_ = 1;
  std::vector<int> cells_;  // for each pixel, or -1
  std::vector<unsigned char> light_;
};

/// Across the ship. A spar counts as on the centreline, so that no cut takes it away.
std::vector<double> places_of_cells(const mesh::HullMesh& mesh);
/// The far half, by those places.
HullPicture cut_open(const mesh::HullMesh& mesh, const std::vector<double>& y, int side, int width);

/// The pictures' ramp, with its two ends.
std::string ramp_legend(const std::string& title, double top, double foot = 0);

}  // namespace mastori::post::report
