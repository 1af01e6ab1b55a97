#include "mastori/vessel/parts/decks.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

template <class Kind>
const Kind* among(const std::vector<Kind>& all, std::optional<int> part) {
  const auto found = std::ranges::find(all, part.value_or(main_deck), &Kind::part);
  return found != all.end() ? &*found : nullptr;
}

Polyline side_at(const Hull& hull, double x) {
  return hull.section(std::clamp(x, hull.extent().from, hull.extent().to)).line;
}

}  // namespace

const House* house_of(const Vessel& vessel, std::optional<int> part) { return among(vessel.houses, part); }

const Flat* flat_of(const Vessel& vessel, std::optional<int> part) { return among(vessel.flats, part); }

double height_of(const Vessel& vessel, int deck, double x, double y) {
  if (const Flat* flat = flat_of(vessel, deck); flat != nullptr) return flat->z;
  const Vec3 edge = side_at(vessel.hull, x).back();
  const House* house = house_of(vessel, deck);
  return vessel.hull.deck_height(edge, std::min(std::abs(y), edge.y)) + (house != nullptr ? house->rise.to : 0);
}

bool covers(const Vessel& vessel, int deck, double x, double y, double margin) {
  const Polyline side = side_at(vessel.hull, x);
  const auto holds = [&](const auto* part) {
    return part == nullptr || (part->x.holds(x, margin) && part->y.holds(y, margin));
  };
  const Flat* flat = flat_of(vessel, deck);
  const double edge = flat != nullptr ? side.at(side.reach_z(flat->z)).y : side.back().y;
  return vessel.hull.extent().holds(x, margin) && std::abs(y) <= edge + margin && holds(flat) &&
         holds(house_of(vessel, deck));
}

std::optional<int> part_under(const Vessel& vessel, const Vec3& point, const Range& heights) {
  std::optional<int> highest;
  double level = heights.from;
  for (int part = 0; part < std::ssize(vessel.parts); ++part) {
    const bool is_a_deck = house_of(vessel, part) != nullptr || vessel.parts[part].kind == "deck";
    if (!is_a_deck || !covers(vessel, part, point.x, point.y)) continue;
    const double z = height_of(vessel, part, point.x, point.y);
    if (z > level && z <= std::min(point.z, heights.to)) std::tie(highest, level) = std::pair(part, z);
  }
  return highest;
}

Range breadth_at(const Vessel& vessel, const House& house, double x) {
  const double edge = side_at(vessel.hull, x).back().y;
  return house.y.within({-edge, edge});
}

}  // namespace mastori::vessel
