#include "mastori/hydro/spaces.hpp"

namespace mastori::hydro {
namespace {

/// The triangles that close a cut may reach outside the space, so its heights are found from its volume.
double level_at(const Space& space, double share) {
  Water surface{.level = 1e9};
  fill_to(space.solid, share * space.volume, surface);
  return surface.level;
}

vessel::Range heights_of(const Space& space) {
  const vessel::Range outer = extent(space.solid, {0, 0, 1});
  const vessel::Range inner{level_at(space, 1e-9), level_at(space, 1 - 1e-9)};
  const double near = 0.01 * outer.length();
  return {inner.from - outer.from < near ? outer.from : inner.from, outer.to - inner.to < near ? outer.to : inner.to};
}

Sounding sounding_at(const Space& space, const vessel::Range& heights, double level) {
  const bool is_full = level >= heights.to;
  const Immersion contents = immerse(space.solid, {.level = is_full ? level + 1 : level});
  return {level - heights.from, level,
          contents.volume,      space.density * contents.volume,
          contents.centre,      space.liquid ? contents.inertia_across : 0};
}

Solid within_box(const Solid& solid, const vessel::Tank& tank) {
  return cut(cut(cut(solid, 0, tank.x), 1, tank.y), 2, tank.z);
}

Space measured(Space space, const Place& place) {
  space.volume = volume_of(space.solid);
  if (space.volume < 1e-4)
    throw InputError(place, message("\"{}\" has no volume within the hull", space.name), "Check where it is, in m");
  space.capacity = space.volume * space.density;
  return space;
}

}  // namespace

double shared_volume(const Space& hold, const vessel::Tank& tank) { return volume_of(within_box(hold.solid, tank)); }

Space tank_space(const Solid& hull, const vessel::Tank& tank) {
  return measured({.name = tank.name, .solid = within_box(hull, tank), .density = tank.density, .liquid = true},
                  tank.place);
}

Space hold_space(const Solid& hull, const vessel::Layout& layout, const vessel::Hold& hold) {
  const vessel::Range x{std::max(hold.x.from, layout.stations.front().x),
                        std::min(hold.x.to, layout.stations.back().x)};
  const Curve floors = along_the_hull(layout, &vessel::Station::frame_foot);
  // Through the two Gauss points, which keeps the volume of a floor that curves.
  const double reach = x.length() / 2 * std::numbers::inv_sqrt3;
  const vessel::Range heights{floors(x.middle() - reach), floors(x.middle() + reach)};
  const Vec3 up{-heights.length() / (2 * reach), 0, 1};
  const double bottom = dot(up, {x.middle(), 0, heights.middle()});
  Space space = measured({.name = hold.name,
                          .solid = cut(cut(cut(hull, 0, x), -up, -bottom), up, bottom + hold.height),
                          .density = hold.density},
                         hold.place);
  if (hold.capacity.value_or(0) > space.capacity * (1 + 1e-6)) {
    throw InputError(
        hold.place, message("\"{}\" has room for {:.4g} t, which is less than its capacity", hold.name, space.capacity),
        "Give the height and the density that this much cargo has, or the capacity that the hold really has");
  }
  space.capacity = hold.capacity.value_or(space.capacity);
  return space;
}

Sounding filled(const Space& space, double fill) {
  const vessel::Range heights = heights_of(space);
  const double share = fill * space.capacity / space.density / space.volume;
  return sounding_at(space, heights, share >= 1 - 1e-9 ? heights.to : level_at(space, share));
}

std::vector<Sounding> sounding_table(const Space& space) {
  const vessel::Range heights = heights_of(space);
  const double step = heights.length() > 4 ? 0.5 : heights.length() > 1.5 ? 0.2 : heights.length() > 0.5 ? 0.1 : 0.05;
  std::vector<Sounding> table;
  for (int i = 1; i * step < heights.length() - 1e-3; ++i)
    table.push_back(sounding_at(space, heights, heights.from + i * step));
  table.push_back(sounding_at(space, heights, heights.to));
  return table;
}

}  // namespace mastori::hydro
