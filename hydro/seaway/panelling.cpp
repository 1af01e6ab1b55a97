// Covers a hull with panels, station by station and strake by strake.

#include <algorithm>
#include <utility>

#include "mastori/hydro/seaway/panels.hpp"

namespace mastori::hydro::seaway {
namespace {

using vessel::Range;

/// From even steps at 0, to a cosine's at 1.
double graded(int step, int steps, double grading) {
  const double even = 1.0 * step / steps;
  return std::lerp(even, (1 - std::cos(std::numbers::pi * even)) / 2, grading);
}

Range wet_length(const vessel::Hull& hull, const Water& water) {
  const auto is_wet = [&](double x) {
    const Polyline line = hull.section(x).line;
    const double top = line.reach_z(water.draught(x));
    return std::ranges::any_of(line.between(0, top), [](const Vec3& point) { return point.y > 1e-4; }) && top > 0;
  };
  constexpr int samples = 200;
  const auto end_from = [&](double outer, double other) {
    double dry = outer;
    double wet = outer;
    for (int i = 1; i <= samples && !is_wet(wet); ++i)
      dry = std::exchange(wet, std::lerp(outer, other, 1.0 * i / samples));
    for (int halving = 0; halving < 20 && dry != wet; ++halving)
      (is_wet((dry + wet) / 2) ? wet : dry) = (dry + wet) / 2;
    return wet;
  };
  return {end_from(hull.extent().from, hull.extent().to), end_from(hull.extent().to, hull.extent().from)};
}

/// A section under water, and the girths of its root, of each knuckle and of the waterline.
struct WetSection {
  Polyline line;
  std::vector<double> breaks;
};

std::vector<WetSection> wet_sections(const vessel::Hull& hull, const Water& water, const std::vector<double>& xs) {
  std::vector<vessel::Section> sections;
  sections.reserve(xs.size());
  for (const double x : xs) sections.push_back(hull.section(x));
  std::vector<std::string> folds;  // those that are hard somewhere under water, from the keel up
  const auto fullest = std::ranges::max_element(sections, {}, [](const auto& each) { return each.knuckles.size(); });
  for (const vessel::Knuckle& named : fullest->knuckles) {
    const auto is_hard = [&](const vessel::Section& section) {
      const auto own = std::ranges::find(section.knuckles, named.name, &vessel::Knuckle::name);
      return own != section.knuckles.end() && water.depth(section.line.at(own->girth)) > 0 &&
             section.line.fold_at(own->girth) > 5 * degree;
    };
    if (std::ranges::any_of(sections, is_hard)) folds.push_back(named.name);
  }

  std::vector<WetSection> wet;
  for (const auto& [line, knuckles] : sections) {
    const double top = line.reach_z(water.draught(line.front().x));
    size_t root = 0;
    while (root + 1 < line.points().size() && line.points()[root + 1].y < 1e-6) ++root;
    std::vector breaks{std::min(line.girths()[root], top)};
    for (const std::string& fold : folds) {
      const auto own = std::ranges::find(knuckles, fold, &vessel::Knuckle::name);
      breaks.push_back(std::clamp(own != knuckles.end() ? own->girth : 0, breaks.back(), top));
    }
    breaks.push_back(top);
    wet.push_back({line, breaks});
  }
  return wet;
}

/// The corners of the panels at each station, from the keel up.
std::vector<std::vector<Vec3>> ribs_of(const std::vector<WetSection>& sections, const std::vector<double>& widest,
                                       double size, double grading) {
  std::vector<std::vector<Vec3>> ribs;
  for (const auto& [line, breaks] : sections) {
    std::vector<Vec3>& rib = ribs.emplace_back(1, line.at(breaks.front()));
    for (size_t strake = 0; strake < widest.size(); ++strake) {
      const int rows =
          std::max(widest[strake] > size / 2 ? 2 : 1, static_cast<int>(std::lround(widest[strake] / size)));
      for (int row = 1; row <= rows; ++row)
        rib.push_back(line.at(std::lerp(breaks[strake], breaks[strake + 1], graded(row, rows, grading))));
    }
  }
  return ribs;
}

class Cover {
 public:
  Cover(const Water& water, double size) : water_(water), size_(size) {}

  void add(std::array<Vec3, 4> corners) {
    for (Vec3& corner : corners) corner = levelled(water_, corner);
    const Panel panel(corners);
    if (panel.area > 1e-4 * size_ * size_ && panel.centre.y > 1e-3 * size_) panels.push_back(panel);
  }

  /// From the centreline out to the straight between two points.
  void add_across(const Vec3& from, const Vec3& to, double width, double grading) {
    const int columns = std::max(1, static_cast<int>(std::lround(std::max(from.y, to.y) / width)));
    const auto part = [&](const Vec3& end, int column) {
      return Vec3{end.x, end.y * graded(columns + column, 2 * columns, grading) * 2 - end.y, end.z};
    };
    for (int i = 0; i < columns; ++i) add({part(from, i), part(to, i), part(to, i + 1), part(from, i + 1)});
  }

  std::vector<Panel> panels;

 private:
  const Water& water_;
  double size_;
};

}  // namespace

WetHull wet_hull(const vessel::Hull& hull, const Water& water, int count) {
  const Range x = wet_length(hull, water);
  const double fineness = std::sqrt(count / 1000.0);
  const auto bays = static_cast<int>(2 * std::lround(22 * fineness));
  const auto is_blunt = [&](double end) {
    return hull.area_below(end, water.draught(end)) > 0.3 * hull.area_below(x.middle(), water.draught(x.middle()));
  };
  const double grading = std::clamp(0.45 * fineness, 0.0, 0.9);
  std::vector<double> xs;
  for (int i = 0; i <= bays; ++i)
    xs.push_back(std::lerp(x.from, x.to, graded(i, bays, is_blunt(x.from) || is_blunt(x.to) ? grading : grading / 3)));

  const std::vector<WetSection> sections = wet_sections(hull, water, xs);
  std::vector<double> widest(sections.front().breaks.size() - 1);
  double girth = 0;
  for (const WetSection& section : sections) {
    girth = std::max(girth, section.breaks.back() - section.breaks.front());
    for (size_t i = 0; i < widest.size(); ++i)
      widest[i] = std::max(widest[i], section.breaks[i + 1] - section.breaks[i]);
  }
  const double size = std::min(girth * 2 * bays / count, x.length() / bays);
  const std::vector<std::vector<Vec3>> ribs = ribs_of(sections, widest, size, grading);

  Cover shell(water, size);
  for (size_t row = 1; row < ribs.front().size(); ++row) {
    for (int i = 0; i < bays; ++i) shell.add({ribs[i][row - 1], ribs[i][row], ribs[i + 1][row], ribs[i + 1][row - 1]});
    shell.add_across(ribs.front()[row - 1], ribs.front()[row], size, grading);
    shell.add_across(ribs.back()[row], ribs.back()[row - 1], size, grading);
  }
  Cover lid(water, size);
  for (int i = 0; i < bays; i += 2) lid.add_across(ribs[i].back(), ribs[i + 2].back(), 2 * x.length() / bays, 0);
  return {shell.panels, lid.panels};
}

}  // namespace mastori::hydro::seaway
