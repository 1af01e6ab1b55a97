#include "mastori/structure/cross_section.hpp"

#include <algorithm>

namespace mastori::structure {
namespace {

bool is_open(const Structure& structure, int surface, const Vec3& point) {
  return std::ranges::any_of(structure.openings, [&](const Opening& opening) {
    return opening.is_in(surface) && opening.x.holds(point.x, -round_off) &&
           opening.across().holds(point[opening.axis()], -vessel::frame_tolerance);
  });
}

/// What openings leave of a line that lies on a surface, in one station's plane.
std::vector<Polyline> outside_openings(const Structure& structure, int surface, const Polyline& line) {
  const double x = line.front().x;
  std::vector girths{0.0, line.length()};
  for (const Opening& opening : structure.openings) {
    if (!opening.is_in(surface) || !opening.x.holds(x, -round_off)) continue;
    for (const auto& [from, to] : {opening.side_at(x, 0), opening.side_at(x, 1)}) {
      for (const Vec3& side : crossings(line, from, to)) girths.push_back(girth_on(line, side).value_or(0));
    }
  }
  std::ranges::sort(girths);
  std::vector<Polyline> pieces;
  for (size_t i = 1; i < girths.size(); ++i) {
    if (girths[i] > girths[i - 1] + round_off && !is_open(structure, surface, line.at((girths[i - 1] + girths[i]) / 2)))
      pieces.emplace_back(line.between(girths[i - 1], girths[i]));
  }
  return pieces;
}

void add_strakes(const Structure& structure, int number, CrossSection& section) {
  const Surface& surface = structure.surfaces[number];
  const Trace& trace = surface.traces.at(section.station);
  // Some of a trace may be plated in one bay alone, or in neither.
  Range plated{1e9, 0};
  for (const int bay : {section.station - 1, section.station}) {
    if (!surface.strips.contains(bay)) continue;
    const Range& own = bay == section.station ? surface.strips.at(bay).aft : surface.strips.at(bay).fore;
    plated = {std::min(plated.from, own.from), std::min(std::max(plated.to, own.to), trace.line.length())};
  }
  double from = plated.from;
  for (size_t strake = 0; strake < surface.strakes.size(); ++strake) {
    const double seam = strake < surface.seams.size() ? trace.girth_of(surface.seams[strake]).value_or(1e9) : 1e9;
    const double to = std::min(seam, plated.to);
    if (to <= from + round_off) continue;
    for (const Polyline& line : outside_openings(structure, number, Polyline(trace.line.between(from, to))))
      section.strakes.push_back({&surface, surface.strakes[strake], line});
    from = to;
  }
}

}  // namespace

CrossSection cut(const Structure& structure, int station) {
  CrossSection section{station, structure.stations[station]};
  for (int i = 0; i < std::ssize(structure.surfaces); ++i) {
    const Surface& surface = structure.surfaces[i];
    if (surface.traces.contains(station)) add_strakes(structure, i, section);
    if (surface.sheet && surface.sheet->station == station) section.sheets.push_back(&surface);
  }
  for (const Stiffener& stiffener : structure.stiffeners) {
    if (station < stiffener.station || station > stiffener.last_station()) continue;
    if (!stiffener.runs_fore_and_aft()) {
      section.stiffeners.push_back(&stiffener);
      continue;
    }
    const Vec3& toe = stiffener.path.points()[station - stiffener.station];
    section.profiles.push_back(
        {&stiffener, toe, stiffener.web_at({1, 0, 0}), is_open(structure, stiffener.surface, toe)});
  }
  for (const Pillar& pillar : structure.pillars) {
    if (pillar.station == station) section.pillars.push_back(&pillar);
  }
  return section;
}

}  // namespace mastori::structure
