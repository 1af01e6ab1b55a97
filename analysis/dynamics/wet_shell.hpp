#pragma once

#include "mastori/analysis/dynamics/floating_model.hpp"
#include "mastori/hydro/seaway/motions.hpp"

namespace mastori::analysis {

namespace seaway = hydro::seaway;

/// The plating that the sea can reach, and the panels that give it its pressure. The model must outlive it.
class WetShell {
 public:
  WetShell(const FloatingModel& model, int panel_count);

  /// One node's share of an element, on one side of the waterline. A linear pressure gives it its consistent force.
  struct Spot {
    Vec3 at;         ///< in level axes, with z from the water
    Vec3 area;       ///< into the water, in the ship's axes
    int shell = -1;  ///< none on a cover
    int node = 0;    ///< that takes its force
    int panel = -1;  ///< none above the water
  };
  /// Turns the change of pressure at a spot, or at the waterline under it, into that which acts there.
  using Splash = std::function<double(const Spot&, double pressure)>;

  /// Of a pressure on each panel. Without a `splash`, it acts on the still wet shell alone.
  HullLoads pressed(const std::vector<double>& pressures, const Splash& splash = {}) const;

  static constexpr int waterline_points = 21;
  /// Along the port side from aft, and then along the starboard side.
  template <class Value>
  std::vector<Value> at_the_waterline(const std::vector<Value>& on_panels) const {
    std::vector<Value> values;
    for (const auto& [panel, at] : waterline_) {
      const std::array<Value, 3> slope = hull.gradient(panel, on_panels);
      const Vec3 off = at - hull.panels[panel].centre;
      values.push_back(on_panels[panel] + off.x * slope[0] + off.y * slope[1] + off.z * slope[2]);
    }
    return values;
  }
  /// From those values, for a point over or under them.
  double along_the_waterline(const std::vector<double>& values, const Vec3& at) const;

  seaway::WetHull hull;
  std::vector<Spot> spots;

 private:
  void add_waterline();
  void add_covers();

  const FloatingModel& model_;
  std::vector<std::pair<int, Vec3>> waterline_;
};

/// The sea, of this weight for its volume, never pulls, and stands as high as its pressure (IACS Common Structural
/// Rules).
WetShell::Splash splash_zone(double weight);

}  // namespace mastori::analysis
