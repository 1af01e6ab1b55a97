#include "mastori/rules/leaning_webs.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/rules/sites.hpp"

namespace mastori::rules {
namespace {

/// Between a frame's plane and the shell, at the middle of the frame's span.
double angle_to_the_shell(const vessel::Hull& hull, const vessel::Station& station) {
  constexpr double step = 0.05;
  const auto at = [&](double x, double z) {
    const Polyline side = hull.section(x).line;
    return side.at(side.reach_z(z));
  };
  const double z = (station.frame_foot() + station.deck_edge().z) / 2;
  const Vec3 normal =
      cross(at(station.x + step, z) - at(station.x - step, z), at(station.x, z + step) - at(station.x, z - step));
  return std::atan2(std::hypot(normal.y, normal.z), std::abs(normal.x));
}

}  // namespace

std::vector<LeaningWeb> leaning_webs(const Design& design) {
  constexpr double square_enough = 70 * degree;
  std::vector<LeaningWeb> webs;
  for (int i = 0; i < std::ssize(design.layout.stations); ++i) {
    const vessel::Station& station = design.layout.stations[i];
    const double angle = station.framed() ? angle_to_the_shell(design.vessel.hull, station) : 0;
    if (angle >= square_enough || angle == 0) continue;
    for (const Site& site : sites_at(design, station)) {
      const Requirement& rule = site.requirement;
      if (rule.member != (station.web ? vessel::Member::web_frame : vessel::Member::frame)) continue;
      const vessel::Scantling size = design.schedule.at(rule.member, site.size_x);
      webs.push_back({i, angle, rule.required(size).value / provided_by(size, site, design.schedule)});
    }
  }
  return webs;
}

void warn_of_leaning_webs(const Design& design, std::vector<LeaningWeb> webs, Notices& warnings) {
  const auto leaning = [](const LeaningWeb& web) { return web.utilisation * web.factor(); };
  std::erase_if(webs, [&](const LeaningWeb& web) { return within_limit(leaning(web)); });
  if (webs.empty()) return;
  const LeaningWeb worst = std::ranges::max(webs, {}, leaning);
  warn(warnings, {design.vessel.file},
       fmt::format(
           "the frame's web at x = {:g} leans at {:.0f}° to the shell, but is taken as square to it: its {:.2f} may "
           "really be {:.2f}. Cant or strengthen the frames that lean; this holds for {} of them",
           design.layout.stations[worst.station].x, worst.angle / degree, worst.utilisation, leaning(worst),
           webs.size()));
}

}  // namespace mastori::rules
