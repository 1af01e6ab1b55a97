// The worked values are those of the sister rules' examples: ReH 235, a panel of 500 x 1500 x 4.5, and L 75x50x6 net.

#include "mastori/rules/buckling.hpp"

#include "mastori/rules/collapse.hpp"
#include "mastori/rules/design.hpp"
#include "mastori/rules/formulas.hpp"
#include "mastori/rules/material.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"

using namespace mastori;
using namespace mastori::rules;

namespace {

constexpr double young = 206000;
constexpr Panel panel{500, 1500, 4.5};

StiffenedStrip angle_strip() { return {net_scantling({.profile = vessel::angle(75, 50, 6)}).profile, 500, 4.5, 1.5}; }

double collapse_of(double start, double end) {
  // Under an even load of 1 on a span of 1.
  std::vector<MomentAt> moments(201);
  for (int i = 0; i <= 200; ++i)
    moments[i] = {i / 200.0, i / 200.0 * (1 - i / 200.0) / 2 - std::lerp(start, end, i / 200.0)};
  return collapse_moment(moments);
}

}  // namespace

TEST_CASE("a plate's elastic and critical stresses are those of UR S11") {
  CHECK_THAT(elastic_stress_along(panel, young), WithinAbs(60.07, 0.005));
  CHECK_THAT(elastic_stress_across(panel, young, 1.1), WithinAbs(20.39, 0.005));
  CHECK_THAT(elastic_shear_stress(panel, young), WithinAbs(86.87, 0.005));
  CHECK(critical_stress(60.07, 235) == 60.07);
  CHECK_THAT(critical_stress(86.87, 235 / std::sqrt(3)), WithinAbs(82.70, 0.005));
}

TEST_CASE("a stiffener's modes are those of UR S11") {
  const StiffenedStrip strip = angle_strip();
  CHECK_THAT(elastic_column_stress(strip, young), WithinAbs(508.5, 0.05));
  CHECK_THAT(critical_stress(508.5, 235), WithinAbs(207.8, 0.05));
  CHECK_THAT(elastic_torsion_stress(strip, 40, young), WithinAbs(1071, 0.5));
  CHECK_THAT(elastic_web_stress(strip.profile, young), WithinAbs(3189, 0.5));
  CHECK_THAT(local_critical_stress(strip, 40, {}), WithinAbs(222.1, 0.05));
  CHECK_THAT(flange_slenderness(vessel::angle(75, 50, 6)), WithinRel(50 / 6.0, 1e-12));
  CHECK(flange_slenderness(vessel::tee(200, 8, 80, 10)) == 4);

  // On plating that has buckled, a long flat bar is a hinged outstand: G (t/h)².
  CHECK_THAT(elastic_torsion_stress({vessel::flat_bar(100, 5), 500, 4.5, 50}, 100, young),
             WithinRel(young / 2.6 / 400, 2e-3));
  // A long web in shear: 5.34 π² E (t/h)² / 12 (1 - ν²).
  CHECK_THAT(web_critical_shear({vessel::tee(1000, 5, 200, 20), 500, 6, 50}, {}),
             WithinRel(5.34 * 0.9038 * young / 40000, 5e-3));
}

TEST_CASE("a panel's usage under two stresses and shear is that of DNV-RP-C201") {
  const PanelUsage usage = panel_usage(panel, {40, 15, 25}, {});
  CHECK_THAT(usage.Rx, WithinAbs(105.96, 0.005));
  CHECK_THAT(usage.Ry, WithinAbs(47.78, 0.005));
  CHECK_THAT(usage.Rtau, WithinAbs(87.87, 0.005));
  CHECK_THAT(usage.ci, WithinAbs(0.074, 5e-4));
  CHECK_THAT(usage.eta, WithinAbs(0.560, 5e-4));

  CHECK_THAT(panel_usage(panel, {-100, -100, 0}, {}).eta, WithinRel(100 / 235.0, 1e-12));
  const double kq = 1 - (0.05 * 500 / 4.5 - 0.75) * (10 / 235.0 - 2 * square(4.5 / 500));
  CHECK_THAT(panel_usage(panel, {0, 15, 0, 10}, {}).Ry, WithinRel(47.78 * kq, 1e-3));
  CHECK(panel_usage(panel, {.q = 60}, {}).eta > panel_usage_limit);
}

TEST_CASE("a span collapses at the moments of plastic theory") {
  CHECK_THAT(collapse_of(0, 0), WithinRel(1 / 8.0, 1e-6));
  CHECK_THAT(collapse_of(1 / 12.0, 1 / 12.0), WithinRel(1 / 16.0, 1e-6));
  CHECK_THAT(collapse_of(1 / 8.0, 0), WithinRel(1 / (6 + 4 * std::sqrt(2)), 1e-4));
  CHECK_THAT(collapse_of(0.01, 0.01), WithinRel(1 / 8.0 - 0.01, 1e-6));  // weak supports get no more

  CHECK_THAT(plastic_modulus(vessel::flat_bar(90, 10), 10, 10), WithinRel(10 * 100 * 100 / 4e3, 1e-12));
  CHECK_THAT(plastic_modulus(vessel::tee(200, 8, 100, 10), 100, 10), WithinRel(210 + 8 * 200 * 200 / 4e3, 1e-12));
  CHECK_THAT(plastic_modulus(vessel::flat_bar(100, 10), 1e7, 6), WithinRel(1e7 * 9e-3 + 53, 1e-6));
}

TEST_CASE("the net thickness and its corrosion addition make up the built one") {
  for (const double built : {4.0, 11.5, 12.0, 25.0, 39.0, 50.0})
    CHECK_THAT(net_thickness(built) + corrosion_addition(net_thickness(built)), WithinRel(built, 1e-12));
}

TEST_CASE("an inner bottom that bounds a tank meets the tank rules") {
  const double p1 = tank_service_load(1.5, 1.025, 0.246);
  CHECK_THAT(p1, WithinAbs(18.79, 0.005));
  CHECK_THAT(tank_overflow_load(4), WithinAbs(39.24, 0.005));
  const Working plating = tank_plating(0.5, p1, tank_overflow_load(4), 20, 1);
  CHECK_THAT(plating.numbers, has("= 3.884") && has("= 4.319"));
  CHECK_THAT(plating.value, WithinRel(5.9, 1e-12));

  const auto required = [](const std::filesystem::path& file, double x) {
    Notices warnings;
    return report_at(design(vessel::read_vessel(file, warnings), warnings), x)
        .members.at(vessel::Member::inner_bottom)
        .required;
  };
  CHECK_THAT(required(test::model("trawler22.toml"), 12).value, WithinRel(5.9, 1e-12));
  CHECK(required(test::model("trawler22.toml"), 12).basis == Basis::supplement);
  CHECK(required(test::model("trawler22.toml"), 9).basis == Basis::turk_loydu);
  const test::Scratch folder;
  CHECK_THAT(
      required(folder.changed_model("trawler22", "density = 1.025", "density = 1.025\noverflow = 12.8"), 12).value,
      WithinRel(0.45 * std::sqrt(9.81 * 12) + 1.5, 1e-12));
}
