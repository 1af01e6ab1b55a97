#pragma once

#include <functional>
#include <string>
#include <vector>

#include "mastori/hydro/water.hpp"
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/solver/loads.hpp"
#include "mastori/vessel/layout.hpp"

namespace mastori::analysis {

using hydro::gravity;

/// Positive within a region, and about linear over one element.
using Bound = std::function<double(const Vec3&)>;
using Bounds = std::vector<Bound>;
/// In kN/m², at a point.
using Pressure = std::function<double(const Vec3&)>;

Bounds within(int axis, const vessel::Range& range);
Bounds operator+(Bounds first, const Bounds& second);

/// Points that integrate a quadratic exactly over an element's part within some bounds, each with its corners' shares
/// and its area as a vector.
void for_each_spot(
    const solver::Model& model, const solver::Shell& shell, const Bounds& bounds,
    const std::function<void(const Vec3& point, const std::array<double, 4>& shares, const Vec3& area)>& visit);

/// Loads on the hull's mesh, as they are gathered.
class HullLoads {
 public:
  using Where = std::function<bool(const mesh::Plate&)>;

  /// The mesh must outlive this.
  explicit HullLoads(const mesh::HullMesh& mesh)
      : nodal(mesh.model), pressure(mesh.model.shells.size()), mesh_(&mesh) {}

  /// Against the plates' normals. An element that a bound crosses is loaded on its part within.
  void press(const Where& where, const Pressure& load, const Bounds& bounds = {});
  void press(const std::vector<int>& shells, const Pressure& load, const Bounds& bounds);
  /// Straight down, per area in plan.
  void weigh_on(const Where& where, const Pressure& load, const Bounds& bounds = {});
  /// Straight down on the edges' own lines, per length across the ship.
  void weigh_on_edges(const std::vector<mesh::Edge>& edges, const Pressure& load, const vessel::Range& y = {});
  /// A cover's load, per area in plan, goes to the nearest point of the hatch's rim.
  void weigh_on_cover(const std::vector<mesh::Edge>& rim, const vessel::Range& x, const vessel::Range& y,
                      const Pressure& load);

  /// A force and its moment, on the nodes in proportion to `parts`, and with a linear variation for the moment.
  void spread(const std::vector<double>& parts, const solver::Resultant& load);

  const mesh::HullMesh& mesh() const { return *mesh_; }
  void add(const HullLoads& other, double factor = 1);
  Vec3 force() const { return solver::resultant(mesh_->model, nodal).force; }

  solver::NodalField nodal;
  std::vector<double> pressure;  ///< the mean on each shell element, against its normal

 private:
  std::vector<int> shells_where(const Where& where) const;
  void add_traction(const std::vector<int>& shells, const Bounds& bounds,
                    const std::function<Vec3(const Vec3&, const Vec3&)>& traction);

  const mesh::HullMesh* mesh_;
};

}  // namespace mastori::analysis
