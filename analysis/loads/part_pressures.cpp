#include "mastori/analysis/loads/part_pressures.hpp"

#include "mastori/rules/gl/part_loads.hpp"
#include "mastori/rules/gl_loads.hpp"
#include "mastori/vessel/parts/decks.hpp"

namespace mastori::analysis {
namespace {

using rules::GlLoads;
using Kind = structure::Space::Kind;

std::shared_ptr<const SpacePressure> in_space(const rules::Design& design, int space,
                                              const std::function<double(double x)>& load, bool on_decks_only) {
  const Curve along = along_the_hull(design.layout, [&](const vessel::Station& station) { return load(station.x); });
  return std::make_shared<SpacePressure>(
      SpacePressure{.spaces = {space},
                    .pressure = [along](const Vec3& point) { return along(point.x); },
                    .on_decks_only = on_decks_only});
}

}  // namespace

Pressures on_the_other_decks(const rules::Design& design, double least) {
  const vessel::Vessel& vessel = design.vessel;
  Pressures pressures;
  for (int i = 0; i < std::ssize(design.structure->spaces); ++i) {
    const structure::Space& space = design.structure->spaces[i];
    const auto load = [&](double x) {
      if (space.kind == Kind::over_a_flat) return rules::gl::flat_load(vessel, *flat_of(vessel, space.part), x);
      const vessel::House& house = *house_of(vessel, space.part);
      if (space.kind == Kind::house) return rules::gl::inner_load(vessel, house, x);
      return std::max(rules::gl::top_load(vessel, house, x, GlLoads::on_stiffeners),
                      house.goes_from_side_to_side() ? least : 0);
    };
    if (space.kind == Kind::house || space.kind == Kind::over_a_house || space.kind == Kind::over_a_flat)
      pressures.push_back(in_space(design, i, load, true));
  }
  return pressures;
}

Pressures on_the_houses(const rules::Design& design) {
  // pA goes with W = 0.35 a l² pA, which lets a stiffener yield. The usual limits go with 0.55.
  constexpr double at_the_usual_limits = 0.35 / 0.55;
  const vessel::Vessel& vessel = design.vessel;
  Pressures pressures;
  for (int i = 0; i < std::ssize(design.structure->spaces); ++i) {
    const structure::Space& space = design.structure->spaces[i];
    if (space.kind != Kind::beside_a_house) continue;
    const vessel::House& house = *house_of(vessel, space.part);
    const auto load = [&](double x) {
      const double z = height_of(vessel, house.part, x, vessel.particulars.breadth) - house.rise.length() / 2;
      const rules::gl::HouseWall wall = rules::gl::wall_of(vessel, house, space.face, x, z);
      return at_the_usual_limits * house_wall_load(vessel.particulars.length, vessel.block_coefficient, wall).value;
    };
    pressures.push_back(in_space(design, i, load, false));
  }
  return pressures;
}

}  // namespace mastori::analysis
