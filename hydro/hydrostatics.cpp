#include "mastori/hydro/hydrostatics.hpp"

#include <algorithm>

namespace mastori::hydro {
namespace {

constexpr int listed_sections = 20;

std::optional<Form> form_of(const Body& body, const Water& water, const Immersion& immersion) {
  const std::vector<Vec3> outline = waterline(body.solid, water);
  if (immersion.waterplane_area <= 0 || outline.empty()) return std::nullopt;
  const auto [aft, fore] = std::ranges::minmax(outline, {}, &Vec3::x);
  Form form{distance({aft.x, 0, aft.z}, {fore.x, 0, fore.z}), 2 * std::ranges::max(outline, {}, &Vec3::y).y};
  const double depth = water.level - extent(body.solid, water.earth.z).from;
  std::vector<double> places = body.hull.stations();
  for (int i = 0; i <= 100; ++i) places.push_back(std::lerp(aft.x, fore.x, i / 100.0));
  double largest = 0;
  for (const double x : places) largest = std::max(largest, body.hull.area_below(x, water.draught(x)));
  form.cb = immersion.volume / (form.length * form.breadth * depth);
  form.cm = largest / (form.breadth * depth);
  form.cp = form.cb / form.cm;
  form.cwp = immersion.waterplane_area / (form.length * form.breadth);
  return form;
}

}  // namespace

Hydrostatics hydrostatics(const Body& body, double draught, double trim) {
  Water water{Attitude{0, std::atan(trim / body.perpendiculars.length())}.earth()};
  water.level = dot(water.earth.z, {body.perpendiculars.middle(), 0, draught});
  Hydrostatics found{draught, trim, immerse(body.solid, water)};
  const Immersion& immersion = found.immersion;
  if (immersion.volume <= 0) return found;
  found.displacement = body.sea_density * immersion.volume;
  found.bmt = immersion.inertia_across / immersion.volume;
  found.bml = immersion.inertia_along / immersion.volume;
  found.tpc = body.sea_density * immersion.waterplane_area / 100;
  found.mtc = found.displacement * found.bml / (100 * body.perpendiculars.length());
  found.form = form_of(body, water, immersion);
  for (int i = 0; i <= listed_sections; ++i) {
    const double x =
        std::lerp(body.hull.extent().from, body.hull.extent().to, static_cast<double>(i) / listed_sections);
    found.sections.push_back({x, body.hull.area_below(x, water.draught(x))});
  }
  return found;
}

}  // namespace mastori::hydro
