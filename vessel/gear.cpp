#include "mastori/vessel/gear.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

std::vector<double> steps_through(const Range& range) {
  constexpr double widest = 15;
  const int count = static_cast<int>(std::ceil(range.length() / widest - 1e-9));
  std::vector<double> angles{range.from};
  for (int i = 1; i <= count; ++i) angles.push_back(range.from + range.length() * i / count);
  return angles;
}

}  // namespace

Vec3 Lead::direction() const {
  const double level = std::cos(dip * degree);
  return {-level * std::cos(bearing * degree), level * std::sin(bearing * degree), -std::sin(dip * degree)};
}

bool Gear::works_in(const std::string& condition) const {
  return conditions.empty() || std::ranges::count(conditions, condition) > 0;
}

std::vector<Lead> Gear::leads() const {
  std::vector<Lead> all;
  for (const double own_dip : steps_through(dip)) {
    for (const double own_bearing : steps_through(bearing)) {
      const Lead lead{std::abs(own_dip) == 90 ? 0 : own_bearing, own_dip};
      const auto is_the_same = [&](const Lead& other) { return distance(other.direction(), lead.direction()) < 1e-9; };
      if (std::ranges::none_of(all, is_the_same)) all.push_back(lead);
    }
  }
  return all;
}

}  // namespace mastori::vessel
