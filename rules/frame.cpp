#include "mastori/rules/frame.hpp"

namespace mastori::rules {
namespace {

bool stands_over(const Frame& frame, const vessel::Weight& item) {
  const double reach = item.footprint ? item.footprint->front() / 2 : frame.layout.dimensions.frame_spacing;
  return !item.on_deck && std::abs(item.centre.x - frame.station.x) <= reach;
}

}  // namespace

bool Frame::is_in_a_peak() const {
  const vessel::Station* collision = layout.nearest(station.x, &vessel::Station::collision);
  return at_an_end() || (collision != nullptr && station.x > collision->x && fraction > 0.85);
}

bool Frame::strengthens_the_keel() const {
  return std::abs(fraction - 0.5) <= 0.35 + 1e-9 ||
         std::ranges::any_of(vessel.equipment, [&](const vessel::Weight& item) { return stands_over(*this, item); });
}

double Frame::engine_power(std::optional<int> girder) const {
  double power = 0;
  for (const vessel::Weight& item : vessel.equipment) {
    if (girder ? item.on_part == girder : stands_over(*this, item)) power = std::max(power, item.power.value_or(0));
  }
  return power;
}

bool Frame::is_the_collision_bulkhead(const structure::Surface& bulkhead) const {
  const auto is_ahead = [&](const vessel::Station& other) { return other.collision && other.x > station.x; };
  return bulkhead.sheet && bulkhead.divides && std::ranges::none_of(layout.stations, is_ahead);
}

// GL's factor c is for frames. We give any other span what it gives a frame's upper bracket, at both ends.
double Frame::length_of(const structure::Span& span, double least) const {
  if (const auto given = vessel.spans.find(span.member); given != vessel.spans.end()) return given->second;
  const auto [lower, upper] = span.arms;
  const double c = span.duty == structure::Duty::frame ? gl::bracket_factor(lower, upper, span.length)
                                                       : gl::bracket_factor(0, lower + upper, span.length);
  return std::max(span.length, least) * std::sqrt(c);
}

}  // namespace mastori::rules
