#include "mastori/vessel/fishing.hpp"

#include <algorithm>

namespace mastori::vessel {

std::vector<Haul> hauls_of(const Vessel& vessel) {
  std::vector<Haul> hauls;
  for (const bool alone : {true, false}) {
    for (int i = 0; i < std::ssize(vessel.gear); ++i) {
      Haul haul = alone ? Haul() : vessel.gear[i].with;
      haul.push_back(i);
      std::ranges::sort(haul);
      if (std::ranges::count(hauls, haul) == 0) hauls.push_back(haul);
    }
  }
  return hauls;
}

bool works_in(const Vessel& vessel, const Haul& haul, const std::string& condition) {
  return std::ranges::all_of(haul, [&](int gear) { return vessel.gear[gear].works_in(condition); });
}

std::string name_of(const Vessel& vessel, const Haul& haul) {
  std::string name;
  for (const int gear : haul) name += (name.empty() ? "" : " + ") + vessel.gear[gear].name;
  return name;
}

std::vector<Range> wells_of(const Vessel& vessel) {
  if (vessel.bulwark == 0) return {};
  std::vector<Range> wells{vessel.hull.extent()};
  for (const House& house : vessel.houses) {
    if (!house.weathertight || house.on != main_deck || !house.goes_from_side_to_side()) continue;
    std::vector<Range> left;
    for (const Range& well : wells) {
      for (const Range& part : {well.within({.to = house.x.from}), well.within({.from = house.x.to})}) {
        if (part.length() > frame_tolerance) left.push_back(part);
      }
    }
    wells = left;
  }
  return wells;
}

}  // namespace mastori::vessel
