#include "mastori/structure/structure.hpp"

#include <algorithm>
#include <numeric>

namespace mastori::structure {
namespace {

bool is_its_own_twin(const Polyline& line) {
  const auto is_central = [](const Vec3& point) { return point.y == 0; };
  return std::ranges::all_of(line.points(), is_central) ||
         (line.front().y != 0 && line.front() == mirrored(line.back()));
}

bool is_its_own_twin(const Surface& surface) {
  if (!surface.sheet)
    return std::ranges::all_of(surface.traces, [](const auto& each) { return is_its_own_twin(each.second.line); });
  const Range y = breadth_of(surface.sheet->outline);
  return y.from == -y.to;
}

Surface twin_of(Surface surface) {
  for (auto& [station, trace] : surface.traces) trace.line = mirrored(trace.line);
  if (!surface.sheet) {
    surface.facing = -surface.facing;
    return surface;
  }
  for (Polyline& line : surface.sheet->outline) line = mirrored(line);
  for (Polyline& line : surface.sheet->guides) line = mirrored(line);
  if (surface.sheet->ceiling) surface.sheet->ceiling = mirrored(*surface.sheet->ceiling);
  return surface;
}

}  // namespace

std::optional<double> Trace::girth_of(const std::string& name) const {
  const auto mark = std::ranges::find(marks, name, &Mark::name);
  return mark != marks.end() ? std::optional(mark->girth) : std::nullopt;
}

bool Sheet::holds(const Vec3& point) const {
  bool inside = false;
  for (const Polyline& side : outline) {
    if (girth_on(side, point)) return true;
    for (size_t i = 1; i < side.points().size(); ++i) {
      const Vec3& a = side.points()[i - 1];
      const Vec3& b = side.points()[i];
      if ((a.z > point.z) != (b.z > point.z) && std::lerp(a.y, b.y, (point.z - a.z) / (b.z - a.z)) > point.y)
        inside = !inside;
    }
  }
  return inside;
}

std::optional<Plane> Surface::plane() const {
  if (sheet) return Plane{0, sheet->outline.front().front().x};
  for (const int axis : {1, 2}) {
    const double at = traces.begin()->second.line.front()[axis];
    const auto is_in_it = [&](const Vec3& point) { return std::abs(point[axis] - at) < round_off; };
    if (std::ranges::all_of(traces,
                            [&](const auto& each) { return std::ranges::all_of(each.second.line.points(), is_in_it); }))
      return Plane{axis, at};
  }
  return std::nullopt;
}

Member Surface::strake_at(int station, const Vec3& point) const {
  const double girth = seams.empty() ? 0 : girth_on(traces.at(station).line, point, far_away).value_or(0);
  size_t strake = 0;
  while (strake < seams.size() && girth >= traces.at(station).girth_of(seams[strake]).value_or(1e9)) ++strake;
  return strakes[strake];
}

Vec3 Stiffener::web_at(const Vec3& along) const {
  const Vec3 way = unit(along);
  return unit(web == Vec3{} ? cross(web_plane, way) : web - dot(web, way) * way);
}

bool Opening::is_in(int surface) const { return std::ranges::count(surfaces, surface) > 0; }

std::array<Vec3, 2> Opening::side_at(double station_x, int side) const {
  std::array line{Vec3{station_x, -far_away, -far_away}, Vec3{station_x, far_away, far_away}};
  for (Vec3& end : line) end[axis()] = side == 0 ? across().from : across().to;
  return line;
}

bool Space::holds(double x, double y) const {
  return std::ranges::any_of(plan, [&](const auto& cell) { return cell[0].holds(x) && cell[1].holds(y); });
}

int Structure::add(Space space) {
  spaces.push_back(std::move(space));
  return static_cast<int>(spaces.size()) - 1;
}

int Structure::add(Surface surface) {
  surfaces.push_back(std::move(surface));
  return static_cast<int>(surfaces.size()) - 1;
}

int Structure::station_at(double x) const {
  return static_cast<int>(std::ranges::min_element(stations, {}, [&](double at) { return std::abs(at - x); }) -
                          stations.begin());
}

void Mirror::add_twins(Structure& structure) const {
  std::vector<int> twins(structure.surfaces.size());
  std::iota(twins.begin(), twins.end(), 0);
  for (size_t i = surfaces_; i < twins.size(); ++i) {
    if (!is_its_own_twin(structure.surfaces[i])) twins[i] = structure.add(twin_of(structure.surfaces[i]));
  }
  for (size_t i = stiffeners_, end = structure.stiffeners.size(); i < end; ++i) {
    if (is_its_own_twin(structure.stiffeners[i].path)) continue;
    Stiffener twin = structure.stiffeners[i];
    twin.surface = twins[twin.surface];
    twin.path = mirrored(twin.path);
    twin.web = mirrored(twin.web);
    twin.web_plane = -mirrored(twin.web_plane);
    structure.stiffeners.push_back(std::move(twin));
  }
  for (size_t i = pillars_, end = structure.pillars.size(); i < end; ++i) {
    Pillar twin = structure.pillars[i];
    twin.surface = twins[twin.surface];
    twin.ends = {mirrored(twin.ends[0]), mirrored(twin.ends[1])};
    if (twin.ends != structure.pillars[i].ends) structure.pillars.push_back(twin);
  }
}

}  // namespace mastori::structure
