#include "mastori/rules/collapse.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace mastori::rules {

double plastic_modulus(const vessel::Profile& profile, double breadth, double thickness) {
  if (profile.kind == vessel::ProfileKind::pipe) return profile.area * profile.height / 2 / 1e3;
  struct Layer {
    double from, to, breadth;
  };
  const double top = thickness + profile.height;
  const std::array<Layer, 3> layers{{{0, thickness, breadth},
                                     {thickness, top - profile.flange_thickness, profile.web},
                                     {top - profile.flange_thickness, top, profile.flange}}};
  double half_area = 0;
  for (const Layer& layer : layers) half_area += (layer.to - layer.from) * layer.breadth / 2;
  double axis = 0;
  for (const Layer& layer : layers) {
    if (half_area > 0 && layer.breadth > 0) axis = std::min(layer.to, layer.from + half_area / layer.breadth);
    half_area -= (layer.to - layer.from) * layer.breadth;
  }
  const auto first_moment = [&](double height) { return (height - axis) * std::abs(height - axis) / 2; };
  double modulus = 0;
  for (const Layer& layer : layers) modulus += layer.breadth * (first_moment(layer.to) - first_moment(layer.from));
  return modulus / 1e3;
}

double collapse_moment(std::span<const MomentAt> elastic) {
  const MomentAt& start = elastic.front();
  const MomentAt& end = elastic.back();
  const auto carries = [&](double plastic) {
    const auto shed = [&](const MomentAt& at) { return at.moment - std::clamp(at.moment, -plastic, plastic); };
    return std::ranges::all_of(elastic, [&](const MomentAt& at) {
      const double fraction = (at.place - start.place) / (end.place - start.place);
      return std::abs(at.moment - std::lerp(shed(start), shed(end), fraction)) <= plastic * (1 + 1e-12);
    });
  };
  double low = 0;
  double high = 0;
  for (const MomentAt& at : elastic) high = std::max(high, std::abs(at.moment));
  for (int halving = 0; halving < 30; ++halving) {
    const double middle = (low + high) / 2;
    (carries(middle) ? high : low) = middle;
  }
  return high;
}

}  // namespace mastori::rules
