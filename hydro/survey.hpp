#pragma once

#include <array>
#include <functional>
#include <map>
#include <string>

#include "mastori/base/error.hpp"

// The draught survey. Places along the ship are from the aft perpendicular, and lists go aft, middle, forward.
namespace mastori::hydro {

/// On an even keel, in the table's water.
struct TableValues {
  double displacement = 0;
  double lcf = 0;  ///< forward of amidships
  double tpc = 0, mtc = 0;
};

struct SurveyedShip {
  double length = 0;  ///< between perpendiculars
  double breadth = 0;
  std::array<double, 3> marks{};
  double table_density = 1.025;
  double mtc_step = 0.5;  ///< deeper and lighter, for the second trim correction
  /// It refuses a draught outside the table, at the place that it is given.
  std::function<TableValues(double draught, const Place&)> table;
};

struct Readings {
  std::string name;
  std::array<std::array<double, 2>, 3> draughts{};  ///< port and starboard
  double density = 0;                               ///< of the dock water
  std::map<std::string, double> known;              ///< t
  Place place;
};

/// Each line of the surveyor's form.
struct Survey {
  Readings readings;
  std::array<double, 3> means{}, at_perpendiculars{};
  double apparent_trim = 0, trim = 0;  ///< by the stern
  double hog = 0;                      ///< negative for a sag
  double list = 0;                     ///< degrees, to starboard
  double mean_draught = 0;
  TableValues table;
  double mtc_change = 0;  ///< for a metre
  double first_correction = 0, second_correction = 0, density_correction = 0;
  double displacement = 0, known = 0, net = 0;
  double fresh_water_allowance = 0, dock_water_allowance = 0;  ///< mm
};

Survey survey(const SurveyedShip& ship, const Readings& readings, Notices& warnings);

/// In the unit of the fresh-water allowance.
constexpr double dock_water_allowance(double fresh_water_allowance, double density) {
  return fresh_water_allowance * (1.025 - density) / 0.025;
}

}  // namespace mastori::hydro
