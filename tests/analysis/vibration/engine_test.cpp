#include "mastori/analysis/vibration/engine.hpp"

#include "mastori/analysis/vibration/formulas.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::analysis;

// The worked values come from a separate program, which also integrates the first law directly.

namespace {

vessel::Engine example(std::vector<int> firing_order = {1, 5, 3, 6, 2, 4}) {
  return {0, 0.85 * 348.6, {600, 1800}, std::move(firing_order), 0.14, 0.16, 0.32, 0.2, 0.006};
}

}  // namespace

TEST_CASE("Vibe's law gives the worked cycle and its torque") {
  const Cycle cycle = cycle_of(example(), 1800, 200, 1.9);
  CHECK(cycle.heat == Approx(1296.4).epsilon(0.002));
  CHECK(cycle.ignition_pressure == Approx(6888).epsilon(0.002));
  CHECK(cycle.peak_pressure() == Approx(11674).epsilon(0.002));
  CHECK(Cycle::angle(static_cast<int>(std::ranges::max_element(cycle.pressures) - cycle.pressures.begin())) ==
        Approx(9).margin(1));
  CHECK(cycle.peak_temperature == Approx(1699).epsilon(0.002));
  CHECK(cycle.mean_indicated_pressure == Approx(1572.6).epsilon(0.002));
  CHECK(cycle.indicated_power == Approx(348.6).epsilon(0.002));

  vessel::Engine weightless = example();
  weightless.reciprocating_mass = 0;
  const std::vector<EngineOrder> gas = cylinder_orders(weightless, cycle);
  const std::vector<EngineOrder> both = cylinder_orders(example(), cycle);
  CHECK(1000 * gas[0].roll.real() == Approx(308.2).margin(1));
  for (const auto& [order, sine, cosine, inertia] : {std::array{0.5, 473.0, 519.0, 0.0},
                                                     {1, 880, 298, 87},
                                                     {1.5, 812, 89, 0},
                                                     {2, 741, -28, -682},
                                                     {3, 506, -95, -262},
                                                     {6, 114, -77, 0.5}}) {
    const auto i = static_cast<size_t>(2 * order);
    CHECK(1000 * gas[i].roll.imag() == Approx(sine).margin(1));
    CHECK(1000 * gas[i].roll.real() == Approx(cosine).margin(1));
    CHECK(1000 * (both[i].roll - gas[i].roll).imag() == Approx(inertia).margin(1));
  }
}

TEST_CASE("the firing order leaves the free forces and moments of the textbooks") {
  const Cycle cycle = cycle_of(example(), 1800, 200, 1.9);
  constexpr double f1 = 17.05;
  constexpr double f2 = 4.332;
  const auto check_free = [&](std::vector<int> firing_order, double force2, double moment1, double moment2) {
    const std::vector<EngineOrder> orders = engine_orders(example(std::move(firing_order)), cycle);
    CHECK(std::abs(orders[2].force) < 1e-9);
    CHECK(std::abs(orders[4].force) == Approx(force2 * f2).epsilon(0.002).margin(1e-9));
    CHECK(std::abs(orders[2].pitch) == Approx(moment1 * f1 * 0.2).epsilon(0.002).margin(1e-9));
    CHECK(std::abs(orders[4].pitch) == Approx(moment2 * f2 * 0.2).epsilon(0.002).margin(1e-9));
  };
  check_free({1, 3, 2}, 0, std::numbers::sqrt3, std::numbers::sqrt3);
  check_free({1, 3, 4, 2}, 4, 0, 0);
  check_free({1, 2, 4, 5, 3}, 0, 0.449, 4.980);
  check_free({1, 5, 3, 6, 2, 4}, 0, 0, 0);
  for (const EngineOrder& own : engine_orders(example(), cycle)) {
    if (own.order == 3) CHECK(std::abs(own.roll) == Approx(1.570).margin(0.006));
    CHECK((std::abs(own.roll) > 1e-9) == (std::fmod(own.order, 3) == 0));
  }
}

TEST_CASE("the air ratio follows the power, and a power that none gives is refused") {
  vessel::Engine engine = example();
  CHECK(cycle_at(engine, 1800).air_ratio == Approx(1.9).epsilon(0.002));
  CHECK(cycle_at(engine, 1200).indicated_power == Approx(348.6 * 8 / 27));
  for (const double power : {5, 900}) {
    engine.power = power;
    CHECK_THROWS_WITH(cycle_at(engine, 1800), has("no air ratio gives"));
  }
}

TEST_CASE("mounts, the propeller, wet plating and the weighting have their worked values") {
  vessel::Engine engine = example();
  CHECK(passed_on(engine, 30) == 1);
  engine.mounts = 10;
  CHECK(passed_on(engine, 10) == Approx(std::sqrt(101)));
  CHECK(passed_on(engine, 10 * std::numbers::sqrt2) == Approx(1));

  const BladePressure pressure = blade_pressure({4, 1.6}, {360, 10 * 1852.0 / 3600, 1.2}, 0.5);
  CHECK(pressure.steady == Approx(2370).margin(1));
  CHECK(pressure.cavitating == Approx(3194).margin(1));
  CHECK(pressure.whole() == Approx(3977).margin(1));

  CHECK(field_frequency({}, 0.008, 1.15, 0.5, 0) == Approx(92.7).margin(0.05));
  CHECK(field_frequency({}, 0.008, 1.15, 0.5, water_on_a_field(1.025, 1.15, 0.5)) == Approx(50.4).margin(0.05));
  CHECK(3.316 * felt_part(20) == Approx(2.253).margin(0.001));
  CHECK(felt_part(81) == 0);
}
