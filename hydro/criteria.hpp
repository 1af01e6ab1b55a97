#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

/// The intact stability criteria for fishing vessels: IS Code 2008, Part B 2.1, and severe wind and rolling.
namespace mastori::hydro {

/// Heel in degrees, rising in even steps, and GZ in m.
using LeverCurve = std::vector<std::array<double, 2>>;

/// What the weather criterion needs to know, in m, m² and t.
struct Exposure {
  double displacement = 0, length = 0, breadth = 0, draught = 0, block_coefficient = 0;
  double lateral_area = 0;
  double lateral_height = 0;  ///< of its centre, above the waterline
  double bilge_keel_area = 0;
  bool sharp_bilge = false;
  double deck_edge_angle = 90;  ///< the heel at which it goes under
  double rule_length = 0;       ///< `length` is the waterline's, which is shorter when she is light
};

/// The curve is toward the side that she lists to, and reaches from -50° to 90° at least.
struct StabilityData {
  LeverCurve gz;
  double kg = 0;
  double gm = 0;  ///< less the free surfaces
  std::optional<double> flooding_angle;
  Exposure exposure;
};

StabilityData with_kg(StabilityData data, double kg);

/// The working of the weather criterion. Angles are in degrees, levers in m and areas in m·rad.
struct Weather {
  double pressure = 0;  ///< Pa
  double steady_lever = 0, roll_period = 0, roll_angle = 0;
  double steady_heel = 90;  ///< 90 if she cannot stand the wind
  double area_a = 0, area_b = 0;
};
Weather weather(const StabilityData& data);
/// The gust's lever is this factor on the steady wind's, and the other lever.
Weather weather(const StabilityData& data, double gust_factor, double other_lever);

struct Criterion {
  std::string name, unit;
  double value = 0, limit = 0;
  bool is_most = false;  ///< the limit is a greatest value
  std::string gear;      ///< that pulls meanwhile
  std::string rule;      ///< whose it is, if not the IS Code's

  double margin() const { return is_most ? limit - value : value - limit; }
  bool passed() const { return margin() >= 0; }
};
/// None of them reads the curve past the flooding angle.
std::vector<Criterion> criteria(const StabilityData& data);
/// The first six, which leave out the weather.
std::vector<Criterion> curve_criteria(const StabilityData& data);
bool all_passed(const std::vector<Criterion>& criteria);

/// With this displacement, trim and these free surfaces. None if no height passes.
std::optional<double> highest_kg(const StabilityData& data);
/// With more criteria, which are given how far G has risen.
std::optional<double> highest_kg(const StabilityData& data, const std::function<bool(double rise)>& passes_the_rest);

/// The allowance for ice, in t: on the deck's area, and on both sides of the lateral area with its rails and rigging.
constexpr double deck_ice(double area) { return 0.030 * area; }
constexpr double side_ice(double lateral_area) { return 2 * 0.0075 * 1.05 * lateral_area; }

}  // namespace mastori::hydro
