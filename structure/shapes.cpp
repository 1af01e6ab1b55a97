#include "mastori/structure/shapes.hpp"

#include <algorithm>

namespace mastori::structure {
namespace {

/// A station that has closed up has no seams, so one runs on to it at its own height.
double seam_girth(const Trace& own, const Trace& other, const std::string& seam) {
  if (const auto girth = own.girth_of(seam)) return *girth;
  const auto beside = other.girth_of(seam);
  return beside ? own.line.reach_z(other.line.at(*beside).z) : own.line.length();
}

/// Where a straight piece passes the bounds of its surface's openings, as fractions of it, with both its ends.
std::vector<double> breaks_in(const Structure& structure, int surface, const Vec3& from, const Vec3& to) {
  std::vector fractions{0.0, 1.0};
  for (const Opening& opening : structure.openings) {
    const std::array ranges{opening.x, opening.y, opening.z};
    for (int axis = 0; axis < 3 && opening.is_in(surface); ++axis) {
      for (const double bound : {ranges[axis].from, ranges[axis].to}) {
        if (opening.normal[axis] == 0 && (from[axis] - bound) * (to[axis] - bound) < -square(round_off))
          fractions.push_back((bound - from[axis]) / (to[axis] - from[axis]));
      }
    }
  }
  std::ranges::sort(fractions);
  return fractions;
}

/// What runs along an opening's rim stays.
bool is_cut_out(const Structure& structure, int surface, const Vec3& from, const Vec3& to) {
  const Vec3 along = unit(to - from);
  return std::ranges::any_of(structure.openings, [&](const Opening& opening) {
    const auto holds = [&](const Range& range, int axis) {
      return opening.normal[axis] != 0 ||
             range.holds((from[axis] + to[axis]) / 2, std::abs(along[axis]) > 0.5 ? 0 : -vessel::frame_tolerance);
    };
    return opening.is_in(surface) && holds(opening.x, 0) && holds(opening.y, 1) && holds(opening.z, 2);
  });
}

std::vector<Vec3> corners_in_sheets(const Structure& structure, const Opening& opening) {
  Range y{far_away, -far_away};
  Range z = y;
  double x = 0;
  for (const int surface : opening.surfaces) {
    const std::optional<Sheet>& sheet = structure.surfaces[surface].sheet;
    for (const Polyline& side : sheet ? sheet->outline : std::vector<Polyline>()) {
      for (const Vec3& point : side.points()) {
        x = point.x;
        y = {std::min(y.from, point.y), std::max(y.to, point.y)};
        z = {std::min(z.from, point.z), std::max(z.to, point.z)};
      }
    }
  }
  y = y.within(opening.y);
  z = z.within(opening.z);
  if (y.length() <= 0 || z.length() <= 0) return {};
  return {{x, y.from, z.from}, {x, y.to, z.from}, {x, y.to, z.to}, {x, y.from, z.to}};
}

/// The second arm of a bracket that no other profile shares lies along what holds its profile.
Vec3 arm_on_the_support(const Stiffener& stiffener, const Bracket& bracket, const Vec3& along) {
  return bracket.kind == vessel::BracketKind::frame_foot ? Vec3{0, -std::copysign(1.0, bracket.corner.y), 0}
                                                         : stiffener.web_at(along);
}

void add_plates_of(const Stiffener& stiffener, const Bracket& bracket, std::vector<BracketPlate>& plates) {
  const double arm = bracket.size.arm / 1000;
  const double girth = girth_on(stiffener.path, bracket.corner, far_away).value_or(0);
  for (const int way : {1, -1}) {
    const double room = way > 0 ? stiffener.path.length() - girth : girth;
    if (room < vessel::frame_tolerance || (way < 0 && bracket.kind == vessel::BracketKind::frame_foot)) continue;
    const Vec3 tip = stiffener.path.at(girth + way * std::min(arm, room));
    const auto knee = std::ranges::find_if(plates, [&](const BracketPlate& other) {
      return bracket.share < 1 && other.on != &stiffener && distance(other.bracket.corner, bracket.corner) < round_off;
    });
    if (knee != plates.end()) {
      knee->tips[1] = tip;
      continue;
    }
    const Vec3 along = way * (tip - bracket.corner);
    plates.push_back(
        {bracket, &stiffener, {tip, bracket.corner + arm * arm_on_the_support(stiffener, bracket, along)}});
  }
}

}  // namespace

std::vector<Panel> panels_of(const Surface& surface) {
  std::vector<Panel> panels;
  for (const auto& [bay, strip] : surface.strips) {
    const std::array ends{&surface.traces.at(bay), &surface.traces.at(bay + 1)};
    const std::array plated{strip.aft.within({0, ends[0]->line.length()}),
                            strip.fore.within({0, ends[1]->line.length()})};
    std::array from{std::min(plated[0].from, plated[0].to), std::min(plated[1].from, plated[1].to)};
    for (size_t strake = 0; strake < surface.strakes.size(); ++strake) {
      std::array to{plated[0].to, plated[1].to};
      for (int end = 0; end < 2 && strake < surface.seams.size(); ++end)
        to[end] = std::clamp(seam_girth(*ends[end], *ends[1 - end], surface.seams[strake]), from[end], to[end]);
      if (to[0] - from[0] + to[1] - from[1] > round_off)
        panels.push_back({bay, surface.strakes[strake], Polyline(ends[0]->line.between(from[0], to[0])),
                          Polyline(ends[1]->line.between(from[1], to[1]))});
      from = to;
    }
  }
  return panels;
}

std::vector<Polyline> pieces_of(const Structure& structure, int surface, const Polyline& line) {
  std::vector<std::vector<Vec3>> runs;
  const std::vector<Vec3>& path = line.points();
  for (size_t i = 1; i < path.size(); ++i) {
    const std::vector<double> fractions = breaks_in(structure, surface, path[i - 1], path[i]);
    for (size_t k = 1; k < fractions.size(); ++k) {
      const Vec3 from = lerp(path[i - 1], path[i], fractions[k - 1]);
      const Vec3 to = lerp(path[i - 1], path[i], fractions[k]);
      if (distance(from, to) < round_off || is_cut_out(structure, surface, from, to)) continue;
      if (runs.empty() || distance(runs.back().back(), from) > 10 * round_off) runs.push_back({from});
      runs.back().push_back(to);
    }
  }
  return {runs.begin(), runs.end()};
}

std::vector<Vec3> corners_of(const Structure& structure, const Opening& opening) {
  if (opening.is_in_sheets()) return corners_in_sheets(structure, opening);
  std::vector<Vec3> corners;
  for (const auto& [x, side] :
       {std::pair(opening.x.from, 0), {opening.x.to, 0}, {opening.x.to, 1}, {opening.x.from, 1}}) {
    const int station = structure.station_at(x);
    const auto [from, to] = opening.side_at(structure.stations[station], side);
    Vec3 corner{structure.stations[station], opening.y.middle(), opening.z.middle()};
    corner[opening.axis()] = from[opening.axis()];
    for (const int surface : opening.surfaces) {
      const std::map<int, Trace>& traces = structure.surfaces[surface].traces;
      if (!traces.contains(station)) continue;
      for (const Vec3& met : crossings(traces.at(station).line, from, to)) corner = met;
    }
    corners.push_back(corner);
  }
  return corners;
}

std::vector<BracketPlate> bracket_plates(const Structure& structure) {
  std::vector<BracketPlate> plates;
  for (const Stiffener& stiffener : structure.stiffeners) {
    for (const Bracket& bracket : stiffener.brackets) add_plates_of(stiffener, bracket, plates);
  }
  return plates;
}

}  // namespace mastori::structure
