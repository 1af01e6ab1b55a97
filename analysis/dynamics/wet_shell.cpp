#include "mastori/analysis/dynamics/wet_shell.hpp"

#include "mastori/analysis/loads/case_data.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {

WetShell::WetShell(const FloatingModel& model, int panel_count)
    : hull(seaway::wet_hull(model.design.vessel.hull, model.upright.water, panel_count)), model_(model) {
  const hydro::Water& water = model.upright.water;
  const mesh::HullMesh& mesh = model.mesh;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const int side = mesh.wet_side(mesh.plates[i].spaces);
    if (side == 0) continue;
    const solver::Shell& shell = mesh.model.shells[i];
    for (const int way : {1, -1}) {
      std::array<Spot, 4> quarters{};
      std::array<double, 4> sizes{};
      for_each_spot(mesh.model, shell, {[&](const Vec3& point) { return way * water.depth(point); }},
                    [&](const Vec3& point, const std::array<double, 4>& shares, const Vec3& area) {
                      for (size_t corner = 0; corner < shell.nodes().size(); ++corner) {
                        quarters[corner].at += shares[corner] * norm(area) * point;
                        quarters[corner].area += side * shares[corner] * area;
                        sizes[corner] += shares[corner] * norm(area);
                      }
                    });
      for (size_t corner = 0; corner < 4; ++corner) {
        if (sizes[corner] > 0)
          spots.push_back({seaway::levelled(water, quarters[corner].at / sizes[corner]), quarters[corner].area, i,
                           shell.corners[corner]});
      }
    }
  }
  add_covers();
  parallel_for(static_cast<int>(spots.size()), [&](int i) {
    Spot& spot = spots[i];
    if (spot.at.z < 0) spot.panel = hull.panel_at(spot.at, water.earth.to_local(unit(spot.area)));
  });
  add_waterline();
}

void WetShell::add_covers() {
  const mesh::HullMesh& mesh = model_.mesh;
  const auto covers = covers_of(mesh);
  for (size_t i = 0; i < covers.size(); ++i) {
    const int side = mesh.wet_side(mesh.openings[i].spaces);
    for (size_t k = 0; k < covers[i].size() && side != 0; ++k) {
      const auto& [a, b, c] = covers[i][k];
      for (const int node : mesh.hatch_rims[i][k])
        spots.push_back(
            {seaway::levelled(model_.upright.water, (a + b + c) / 3), side / 4.0 * cross(b - a, c - a), -1, node});
    }
  }
}

void WetShell::add_waterline() {
  const hydro::Water& water = model_.upright.water;
  const auto [aft, fore] =
      std::ranges::minmax(hull.panels, {}, [](const seaway::Panel& panel) { return panel.centre.x; });
  for (const int side : {1, -1}) {
    for (int i = 0; i < waterline_points; ++i) {
      const double level_x = std::lerp(aft.centre.x, fore.centre.x, (i + 0.5) / waterline_points);
      const double x = water.earth.to_global({level_x, 0, water.level}).x;
      const Polyline line = model_.design.vessel.hull.section(x).line;
      const double girth = line.reach_z(water.draught(x));
      const Vec3 rise = line.at(girth) - line.at(std::max(0.0, girth - 0.1));
      const Vec3 at{level_x, side * line.at(girth).y, 0};
      waterline_.emplace_back(hull.panel_at(at, norm(rise) > 0 ? unit({0, side * rise.z, -rise.y}) : Vec3{0, 0, -1}),
                              at);
    }
  }
}

double WetShell::along_the_waterline(const std::vector<double>& values, const Vec3& at) const {
  const double first = waterline_.front().second.x;
  const double place = std::clamp((at.x - first) / (waterline_[1].second.x - first), 0.0, waterline_points - 1 - 1e-9);
  const auto aft = static_cast<size_t>(place);
  const double part = place - static_cast<double>(aft);
  const auto on_side = [&](size_t start) { return std::lerp(values[start + aft], values[start + aft + 1], part); };
  const double half_breadth = std::lerp(waterline_[aft].second.y, waterline_[aft + 1].second.y, part) + 1e-9;
  return std::lerp(on_side(waterline_points), on_side(0), std::clamp(0.5 + at.y / half_breadth / 2, 0.0, 1.0));
}

HullLoads WetShell::pressed(const std::vector<double>& pressures, const Splash& splash) const {
  const solver::Model& model = model_.mesh.model;
  std::vector<Vec3> slopes;
  for (int i = 0; i < std::ssize(pressures); ++i) {
    const auto [x, y, z] = hull.gradient(i, pressures);
    slopes.push_back({x, y, z});
  }
  const std::vector<double> waterline = at_the_waterline(pressures);
  HullLoads loads(model_.mesh);
  for (const Spot& spot : spots) {
    if (spot.panel < 0 && !splash) continue;
    double pressure = spot.panel < 0
                          ? along_the_waterline(waterline, spot.at)
                          : pressures[spot.panel] + dot(slopes[spot.panel], spot.at - hull.panels[spot.panel].centre);
    if (splash) pressure = splash(spot, pressure);
    if (pressure == 0) continue;
    loads.nodal.add(spot.node, -pressure * spot.area);
    if (spot.shell < 0) continue;
    const Vec3 whole = area_vector(model, model.shells[spot.shell]);
    loads.pressure[spot.shell] += pressure * dot(spot.area, whole) / dot(whole, whole);
  }
  return loads;
}

WetShell::Splash splash_zone(double weight) {
  return [weight](const WetShell::Spot& spot, double change) {
    return std::max(0.0, change - weight * spot.at.z) - std::max(0.0, -weight * spot.at.z);
  };
}

}  // namespace mastori::analysis
