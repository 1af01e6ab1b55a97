#include "mastori/structure/slipway.hpp"

#include <algorithm>

namespace mastori::structure {

using vessel::Station;

void Slipway::add_runs(const Stiffener& pattern, const std::map<int, Vec3>& points) const {
  std::vector<Vec3> run;
  for (const auto& [station, point] : points) {
    run.push_back(point);
    if (points.contains(station + 1)) continue;
    if (run.size() > 1) {
      Stiffener& stiffener = structure.stiffeners.emplace_back(pattern);
      stiffener.station = station + 1 - static_cast<int>(run.size());
      stiffener.path = Polyline(run);
    }
    run.clear();
  }
}

Vec3 on_shell(const Station& station, double y) {
  const Vec3 point = station.shell.at(std::max(station.root, station.shell.reach_y(std::abs(y))));
  return y < 0 ? mirrored(point) : point;
}

Vec3 on_deck(const Station& station, double y) {
  const Vec3 point = station.deck.at(station.deck.reach_y(std::abs(y)));
  return y < 0 ? mirrored(point) : point;
}

void plate_between_traces(Surface& surface) {
  for (const auto& [station, trace] : surface.traces) {
    if (surface.traces.contains(station + 1)) surface.strips[station] = {};
  }
}

Sheet upstand(const Slipway& slipway, int station, const Range& y, double height) {
  const Station& at = slipway[station];
  const Polyline base = across(at.deck, y);
  Sheet sheet{
      station,
      {base, upright(base.back(), height), reversed(raised(base, height)), reversed(upright(base.front(), height))}};
  for (const auto& lines : {at.deck_girders, at.pillars, at.stiffeners}) {
    for (const double line : lines) {
      for (const double own : {line, -line}) {
        if (y.holds(own, -slipway.structure.tolerance)) sheet.guides.push_back(upright(on_deck(at, own), height));
      }
    }
  }
  return sheet;
}

}  // namespace mastori::structure
