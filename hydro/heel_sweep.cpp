#include "mastori/hydro/heel_sweep.hpp"

#include <algorithm>

#include "mastori/hydro/heeler.hpp"

namespace mastori::hydro {

void sweep(const Body& body, const Loading& loading, const Afloat& upright, double step, double last, Sweep& states) {
  const Heeler heeler(body, loading);
  std::optional<Afloat> state = upright;
  states.try_emplace(0, upright);
  for (int i = 1; i * step <= std::abs(last); ++i) {
    const double angle = std::copysign(i * step, last);
    state = states.contains(angle) ? states.at(angle) : heeler(angle * degree, *state);
    if (!state) return;
    states.try_emplace(angle, *state);
  }
}

double immersion_angle(const std::vector<Vec3>& points, const Sweep& states, double side) {
  std::map<double, double> depths;
  for (const auto& [angle, state] : states) {
    if (side * angle < 0) continue;
    double& deepest = depths[side * angle] = -1e9;
    for (const Vec3& point : points) deepest = std::max(deepest, state.water.depth(point));
  }
  const auto wet = std::ranges::find_if(depths, [](const auto& entry) { return entry.second >= 0; });
  if (wet == depths.end() || wet == depths.begin()) return wet == depths.end() ? 90 : 0;
  const auto dry = std::prev(wet);
  return std::lerp(dry->first, wet->first, dry->second / (dry->second - wet->second));
}

double deck_edge_angle(const vessel::Hull& hull, const Sweep& states, double side) {
  std::vector<Vec3> edge;
  for (int i = 0; i <= 100; ++i) {
    const Vec3 port = hull.section(std::lerp(hull.extent().from, hull.extent().to, i / 100.0)).line.back();
    edge.push_back({port.x, -side * port.y, port.z});
  }
  return immersion_angle(edge, states, side);
}

}  // namespace mastori::hydro
