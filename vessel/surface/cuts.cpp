#include "mastori/vessel/surface/cuts.hpp"

#include <algorithm>

#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {
namespace {

double area_of(const Trace& outline) {
  double area = 0;
  for (size_t i = 1; i < outline.size(); ++i)
    area += (outline[i].point.y + outline[i - 1].point.y) * (outline[i].point.z - outline[i - 1].point.z) / 2;
  return area;
}

double median_of(std::vector<double> values) {
  const auto middle = values.begin() + std::ssize(values) / 2;
  std::ranges::nth_element(values, middle);
  return *middle;
}

/// Of a section amidships, from its keel up to where it is last near its full breadth. A house may be much higher.
Range height_of_the_hull(const std::vector<Cut>& cuts) {
  std::vector<double> keels;
  std::vector<double> tops;
  for (size_t i = cuts.size() / 3; i <= 2 * cuts.size() / 3 && i < cuts.size(); ++i) {
    double widest = 0;
    Range z{1e9, -1e9};
    for (const auto& [low, high] : cuts[i]) widest = std::max({widest, low.y, high.y});
    for (const auto& [low, high] : cuts[i])
      z = {std::min(z.from, low.z), std::max(z.to, high.y >= 0.95 * widest  ? high.z
                                                   : low.y >= 0.95 * widest ? low.z
                                                                            : z.to)};
    keels.push_back(z.from);
    tops.push_back(z.to);
  }
  return {median_of(keels), median_of(tops)};
}

/// A cut that falls in a crack across the hull lacks a part, and so stands out from those round it.
void drop_the_broken(std::vector<Trace>& outlines) {
  std::erase_if(outlines, [](const Trace& outline) { return outline.size() < 2; });
  std::vector<double> areas(outlines.size());
  std::ranges::transform(outlines, areas.begin(), area_of);
  for (long i = 0; i < std::ssize(areas); ++i) {
    const long reach = std::min({5L, i, std::ssize(areas) - 1 - i});
    const double usual = median_of({areas.begin() + i - reach, areas.begin() + i + reach + 1});
    if (std::abs(areas[i] - usual) > 0.03 * usual) outlines[i].clear();
  }
}

void stretch(Range& range, double x) { range = {std::min(range.from, x), std::max(range.to, x)}; }

}  // namespace

Offsets offsets_of(const std::vector<Cut>& all, const Place& place, Notices& warnings) {
  std::vector<Cut> cuts = all;
  std::erase_if(cuts, [](const Cut& cut) { return cut.empty(); });
  if (cuts.size() < 2) return {};
  const Range hull = height_of_the_hull(cuts);
  double breadth = 0;
  for (const Cut& cut : cuts) {
    for (const auto& [low, high] : cut) breadth = std::max({breadth, low.y, high.y});
  }
  const double length = cuts.back()[0][0].x - cuts.front()[0][0].x;
  const Tolerances tolerances{1e-6 * length, 0.03 * breadth, 0.03 * hull.length()};

  std::vector<Trace> outlines;
  double area = 0;
  double hanging_area = 0;
  Range hanging{1e9, -1e9};
  Range above = hanging;
  for (const Cut& cut : cuts) {
    const double x = cut.front()[0].x;
    Outline outline = outline_of(cut, tolerances, place);
    if (end_at_the_deck(cut, std::lerp(hull.from, hull.to, 0.7), tolerances, outline.points) > 0.12 * hull.length())
      stretch(above, x);
    if (outline.hanging_height > tolerances.dip) stretch(hanging, x);
    hanging_area += outline.hanging_area;
    area += area_of(outlines.emplace_back(std::move(outline.points)));
  }
  if (hanging_area > 0.01 * area) refuse_twin_hulls(place);
  if (hanging.length() >= 0)
    warn(warnings, place,
         message("what hangs from the hull between x = {:.3g} and {:.3g}, such as a bilge keel, is left out",
                 hanging.from, hanging.to));
  if (above.length() > 0.01 * length)
    warn(warnings, place,
         message(
             "what stands on the deck between x = {:.3g} and {:.3g} is left out: give it as a [[house]] or a bulwark",
             above.from, above.to));
  drop_the_broken(outlines);
  return offsets_of_outlines(std::move(outlines), warnings);
}

}  // namespace mastori::vessel
