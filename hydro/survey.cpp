#include "mastori/hydro/survey.hpp"

#include "mastori/base/vec3.hpp"

namespace mastori::hydro {
namespace {

void warn_of_the_unlikely(const SurveyedShip& ship, const Survey& found, Notices& warnings) {
  const Place& place = found.readings.place;
  // Steel at 100 N/mm² bends a hull of usual depth by about L/1200, and a mark is read to a centimetre or two.
  if (std::abs(found.hog) > ship.length / 1000 + 0.02) {
    warn(warnings, place,
         found.hog > 0 ? message("the readings imply an unlikely hog of {:.3f} m; read the marks again", found.hog)
                       : message("the readings imply an unlikely sag of {:.3f} m; read the marks again", -found.hog));
  }
  for (const auto& [port, starboard] : found.readings.draughts) {
    const double list = std::atan2(std::abs(starboard - port), ship.breadth) / degree;
    if (list > 0.5)
      warn(warnings, place,
           message("the readings {:g} and {:g} imply a list of {:.1f}°; a survey wants under 0.5°", port, starboard,
                   list));
  }
}

}  // namespace

Survey survey(const SurveyedShip& ship, const Readings& readings, Notices& warnings) {
  const double L = ship.length;
  Survey found{readings};
  for (size_t i = 0; i < 3; ++i) found.means[i] = (readings.draughts[i][0] + readings.draughts[i][1]) / 2;
  found.apparent_trim = found.means[0] - found.means[2];
  const double slope = found.apparent_trim / (ship.marks[2] - ship.marks[0]);
  for (size_t i = 0; i < 3; ++i)
    found.at_perpendiculars[i] = found.means[i] + slope * (ship.marks[i] - L * static_cast<double>(i) / 2);
  const auto [aft, middle, fore] = found.at_perpendiculars;
  const double t = found.trim = aft - fore;
  found.hog = (aft + fore) / 2 - middle;
  found.list = std::atan2(readings.draughts[1][1] - readings.draughts[1][0], ship.breadth) / degree;
  warn_of_the_unlikely(ship, found, warnings);

  const double T = found.mean_draught = (fore + aft + 6 * middle) / 8;
  const TableValues table = found.table = ship.table(T, readings.place);
  if (t != 0)
    found.mtc_change =
        (ship.table(T + ship.mtc_step, readings.place).mtc - ship.table(T - ship.mtc_step, readings.place).mtc) /
        (2 * ship.mtc_step);
  found.first_correction = -100 * t * table.lcf * table.tpc / L;
  found.second_correction = 50 * t * t * found.mtc_change / L;
  const double in_table_water = table.displacement + found.first_correction + found.second_correction;
  found.displacement = in_table_water * readings.density / ship.table_density;
  found.density_correction = found.displacement - in_table_water;

  for (const auto& [name, mass] : readings.known) found.known += mass;
  found.net = found.displacement - found.known;
  found.fresh_water_allowance = table.displacement / (4 * table.tpc);
  found.dock_water_allowance = dock_water_allowance(found.fresh_water_allowance, readings.density);
  return found;
}

}  // namespace mastori::hydro
