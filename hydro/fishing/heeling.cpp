#include "mastori/hydro/fishing/heeling.hpp"

#include "mastori/hydro/levers.hpp"

namespace mastori::hydro {
namespace {

constexpr const char* us_gear = "46 CFR 28.545";
constexpr const char* france = "France";

/// Where GZ falls through nothing, past its peak.
double range_of(const StabilityData& data) {
  const Levers levers(data.gz);
  const auto [angle, lever] = levers.peak(0, std::min(90.0, data.gz.back()[0]));
  return lever > 0 ? levers.crossing(0, angle, -1) : 0;
}

/// They are the IS Code's without the weather, and a range of 60°.
bool meets_us_intact_criteria(StabilityData data) {
  data.flooding_angle = std::min(data.flooding_angle.value_or(60), 60.0);
  return all_passed(curve_criteria(data)) && range_of(data) >= 60;
}

Judged under_gear(const Heeling& heeling) {
  const StabilityData& data = heeling.data;
  const LeverCurve net = heeling.net();
  const double heel = heeling.heel();
  const double flooding = data.flooding_angle.value_or(90);
  const double last = std::min({Levers(data.gz).peak(0, 45)[0], flooding, 40.0});
  const bool applies = heeling.moment > heeling.least_moment() || heel >= flooding;
  const bool is_small = data.exposure.rule_length < 24;
  Judged found;
  const auto add = [&](bool counts, const Criterion& criterion) {
    (counts ? found.criteria : found.advice).emplace_back(criterion).gear = heeling.gear;
  };
  add(applies, {"heel under gear", "°", heel, 10, true, "", us_gear});
  const Criterion area{"net area under gear", "m·rad", Levers(net).area(heel, last), 0.080, false, "", us_gear};
  add(applies && (area.passed() || heel >= flooding || !meets_us_intact_criteria(data)), area);
  if (heeling.least_freeboard)
    add(true, {"freeboard under gear", "m", *heeling.least_freeboard, 0, false, "", our_choice});
  if (heeling.is_one_warp) add(is_small, {"heel on a snag", "°", heel, 20, true, "", france});
  if (heeling.snagged_gm) add(is_small, {"GM on a snag", "m", *heeling.snagged_gm, 0, false, "", france});
  return found;
}

Criterion under_water(const Heeling& heeling) {
  const LeverCurve net = heeling.net();
  const Levers levers(net);
  const double last = std::min(heeling.data.flooding_angle.value_or(40), 40.0);
  const double heel = heeling.heel();
  // A vessel that the water lays over for good has no area to right her, and must not pass on a tie.
  const double heeling_area = std::max(-levers.area(0, std::min(heel, 40.0)), heel < last ? 0 : 1e-3);
  return {"water on deck: area b against area a",
          "m·rad",
          levers.area(heel, last),
          heeling_area,
          false,
          "",
          "46 CFR 28.565"};
}

}  // namespace

LeverCurve Heeling::net() const {
  LeverCurve left = data.gz;
  for (size_t i = 0; i < left.size(); ++i) left[i][1] -= arm[i][1];
  return left;
}

double Heeling::heel() const {
  const LeverCurve left = net();
  const double angle = Levers(left).crossing(0, 0, 1);
  return angle < left.back()[0] ? angle : 90;
}

double Heeling::least_moment() const {
  return 0.67 * data.exposure.displacement * std::max(data.gm, 0.0) * std::max(freeboard, 0.0) / data.exposure.breadth;
}

Heeling risen(Heeling heeling, double rise) {
  heeling.data = with_kg(heeling.data, heeling.data.kg + heeling.own_share * rise);
  if (heeling.snagged_gm) *heeling.snagged_gm -= heeling.snagged_share * rise;
  for (size_t i = 0; i < heeling.water_share.size(); ++i)
    heeling.arm[i][1] -= heeling.water_share[i] * rise * std::sin(heeling.arm[i][0] * degree);
  return heeling;
}

Judged judged(const Heeling& heeling) {
  return heeling.gear.empty() ? Judged{{under_water(heeling)}} : under_gear(heeling);
}

bool passes(const Heeling& heeling) { return all_passed(judged(heeling).criteria); }

Criterion korean_gear_criterion(const Heeling& heeling, double deck_edge_angle) {
  return {"GZ at 12° or the deck's edge",
          "m",
          Levers(heeling.data.gz).at(std::min(12.0, deck_edge_angle)),
          heeling.arm.front()[1],
          false,
          heeling.gear,
          "Korea"};
}

std::vector<Criterion> french_criteria(const StabilityData& data, double factor) {
  const Levers levers(data.gz);
  const double flooding = std::min(90.0, data.flooding_angle.value_or(90));
  std::vector<Criterion> all{
      {"area to 40° or flooding", "m·rad", levers.area(0, std::min(40.0, flooding)), 0.10 * factor},
      {"greatest GZ at 30° or more", "m", levers.peak(30, flooding)[1], 0.25 * factor},
      {"GM", "m", data.gm, 0.45 * factor},
      {"range", "°", range_of(data), 60}};
  if (data.flooding_angle) all.push_back({"flooding angle", "°", flooding, 40});
  for (size_t i = 0; i < all.size(); ++i) all[i].rule = factor > 1 && i < 3 ? "France, for a beam trawler" : france;
  return all;
}

double beam_trawler_factor(double P, double length_overall) { return std::max(1.2, 1.7 * P / square(length_overall)); }

double least_deck_catch(double L) { return std::max(0.4 * L - 4, 1.0); }

}  // namespace mastori::hydro
