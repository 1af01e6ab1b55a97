#include "seaway/references.hpp"

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/hydro/seaway/green.hpp"
#include "support/files.hpp"

namespace mastori::test {
namespace {

using namespace hydro::seaway;
using hydro::gravity;
using std::numbers::pi;

constexpr double density = 1.025;

const Flows& solved(Flows& flows) {
  const Sources sources(flows.hull);
  parallel_for(flows.frequency_count(), [&](int i) { flows.solve(i, sources); });
  return flows;
}

Body with_masses(const WetHull& hull, double mass, const Vec3& centre, const Vec3& radii) {
  const Cuts cuts{centre};
  Body body = body_of(hull, cuts);
  for (int k = 0; k < 6; ++k) {
    Vec3 way;
    way[k % 3] = 1;
    for (const double side : {-1, 1}) {
      const Vec3 arm{side * radii.y, 0, 0};
      const Vec3 own{square(radii.x), 0, square(radii.z) - square(radii.y)};
      cuts.add(body.of_inertia[k], centre + arm, mass / 2 * (k < 3 ? way : cross(way, arm)),
               k < 3 ? Vec3{} : mass / 2 * own[k - 3] * way);
    }
  }
  return body;
}

/// A surface over a unit square, to port, and the waterplane within its edge at v = 1.
WetHull covered(int along, int across, const std::function<Vec3(double, double)>& surface) {
  std::vector<Panel> shell;
  std::vector<Panel> lid;
  const auto at = [&](int i, int k) { return surface(1.0 * i / along, 1.0 * k / across); };
  for (int i = 0; i < along; ++i) {
    for (int k = 0; k < across; ++k)
      shell.emplace_back(std::array{at(i, k), at(i, k + 1), at(i + 1, k + 1), at(i + 1, k)});
    const auto inside = [&](int station, int k) {
      return Vec3{at(station, across).x, at(station, across).y * k / 5, 0};
    };
    for (int k = 0; k < 5 && i % 2 == 0; ++k)
      lid.emplace_back(std::array{inside(i, k), inside(i + 2, k), inside(i + 2, k + 1), inside(i, k + 1)});
  }
  return {shell, lid};
}

struct Listing {
  std::string problem;
  References all;

  void add(const std::string& quantity, double found, double expected, double allowed) {
    all.push_back({problem, quantity, found, expected, allowed});
  }
  void add_within(const std::string& quantity, double found, double expected, double part) {
    add(quantity, found, expected, part * std::abs(expected));
  }
};

/// ω; A and B in heave, pitch, sway and roll; F3, F5; heave and its phase, pitch and its phase; Mw; F4 and roll.
using Row = std::array<double, 18>;

void add_rows(const RigidBoat& boat, const std::vector<Row>& rows, double damping, const Vec3& allowed, Listing& list) {
  for (int i = 0; i < std::ssize(rows); ++i) {
    const Row& row = rows[i];
    const auto name = [&](const std::string& what) { return fmt::format("{} at {:g}", what, row[0]); };
    const Response head = boat.motions.response(2 * i, damping);
    const Response beam = boat.motions.response(2 * i + 1, damping);
    int column = 1;
    for (const int k : {2, 4, 1, 3}) {
      list.add_within(name(fmt::format("A{0}{0}", k + 1)), boat.motions.added_mass(2 * i, k, k), row[column++],
                      allowed.x);
      list.add_within(name(fmt::format("B{0}{0}", k + 1)), boat.motions.damping(2 * i, k, k), row[column++],
                      k == 3 ? allowed.y : allowed.x);
    }
    list.add_within(name("F3"), std::abs(boat.motions.force(2 * i, 2)), row[9], allowed.x);
    list.add_within(name("F5"), std::abs(boat.motions.force(2 * i, 4)), row[10], allowed.x);
    list.add_within(name("heave"), std::abs(head.motions[2]), row[11], allowed.x);
    list.add(name("its phase"), std::arg(head.motions[2]) / degree, row[12], 3);
    list.add_within(name("pitch"), std::abs(head.motions[4]) / degree, row[13], allowed.x);
    list.add(name("its phase"), std::arg(head.motions[4]) / degree, row[14], 3);
    list.add_within(name("Mw"), std::abs(head.sums[bending]), row[15], allowed.x);
    list.add_within(name("F4"), std::abs(boat.motions.force(2 * i + 1, 3)), row[16], allowed.z);
    list.add_within(name("roll"), std::abs(beam.motions[3]) / degree, row[17], allowed.y);
  }
}

std::vector<RegularWave> head_and_beam(const std::vector<Row>& rows) {
  std::vector<RegularWave> waves;
  for (const Row& row : rows) waves.insert(waves.end(), {{row[0], 180}, {row[0], 90}});
  return waves;
}

RigidBoat the_trawler(int panels, const std::vector<RegularWave>& waves) {
  return {wet_hull(hull_of("trawler22"), {.level = 2}, panels), density * 132.48, {9.963, 0, 0.3}, {2.4, 5, 5}, waves};
}

}  // namespace

RigidBoat::RigidBoat(WetHull panels, double mass, const Vec3& centre, const Vec3& radii,
                     const std::vector<RegularWave>& waves, const std::vector<double>& grid)
    : hull(std::move(panels)),
      flows(hull, centre, density, waves, grid),
      motions(solved(flows), with_masses(hull, mass, centre, radii)) {}

vessel::Hull hull_of(const std::string& name) {
  Notices warnings;
  return vessel::read_vessel(model(name + ".toml"), warnings).hull;
}

References green_function() {
  Listing list{"Green function"};
  for (const auto& [X, Y, f, fx] : std::vector<std::array<double, 4>>{{0.1, 0.1, 1.254039, -3.410771},
                                                                      {1, 0.5, -1.002746, -0.814756},
                                                                      {5, 1, 0.159924, 0.209041},
                                                                      {0.5, 6, -0.211983, 0.004638},
                                                                      {25, 2, 0.014166, -0.040427}}) {
    list.add(fmt::format("F({:g}, {:g})", X, Y), wave_term(X, Y).f, f, 2e-5);
    list.add(fmt::format("Fx({:g}, {:g})", X, Y), wave_term(X, Y).fx, fx, 2e-5);
  }
  const Panel unit_square({Vec3{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}});
  list.add("a unit square at its centre", unit_square.seen_from(unit_square.centre)[0], 3.525494, 1e-6);
  return list.all;
}

References hemisphere() {
  // The corners stand a little outside the sphere, so that the facets hold its volume.
  const auto sphere = [](double radius) {
    return covered(32, 16, [=](double u, double v) {
      const double rise = pi / 2 * (0.5 * v + 0.5 * std::sin(pi / 2 * v));
      return radius * Vec3{-std::cos(pi * u) * std::sin(rise), std::sin(pi * u) * std::sin(rise), -std::cos(rise)};
    });
  };
  const double volume = 2 * pi / 3;
  double facets = 0;
  for (const Panel& panel : sphere(1).panels) facets += panel.area * dot(panel.normal, panel.centre) / 3;
  const std::vector<std::array<double, 5>> rows{{0.5, 0.6439, 0.0987, 0.5861, 0.3391},
                                                {1, 0.5740, 0.3535, 0.4284, 0.2484},
                                                {2, 0.2493, 0.3424, 0.3884, 0.1031},
                                                {2.5, 0.1961, 0.2769, 0.3988, 0.0674},
                                                {2.56, 0, 0, 0.400, 0.065}};
  std::vector<RegularWave> waves;
  waves.reserve(rows.size());
  for (const auto& row : rows) waves.push_back({std::sqrt(gravity * row[0])});
  const RigidBoat boat(sphere(std::cbrt(volume / facets)), density * volume, {}, {1, 1, 1}, waves);

  Listing list{"Hemisphere"};
  const Dense<double> at_infinity = Sources(boat.hull).added_masses();
  for (const int k : {0, 2}) {
    const char* name = k == 0 ? "surge" : "heave";
    for (int i = 0; i < (k == 0 ? 4 : 5); ++i) {
      list.add(fmt::format("A in {} at {:g}", name, rows[i][0]), boat.motions.added_mass(i, k, k) / density / volume,
               rows[i][1 + k], 0.004);
      list.add(fmt::format("B in {} at {:g}", name, rows[i][0]),
               boat.motions.damping(i, k, k) / density / volume / waves[i].omega, rows[i][2 + k], 0.004);
    }
    double sum = 0;
    for (int a = 0; a < at_infinity.rows; ++a) {
      for (int b = 0; b < at_infinity.rows; ++b)
        sum += boat.hull.panels[a].normal[k] * at_infinity(a, b) * boat.hull.panels[b].normal[k];
    }
    list.add(fmt::format("A in {} at infinity", name), sum / volume, k == 0 ? 0.2732 : 0.5, 0.004);
  }
  return list.all;
}

References barge(int panels) {
  const std::vector<Row> rows{
      {0.6, 2752, 804.0, 259400, 11980, 488.9, 10.38, 6253, 45.90, 2572, 14480, 0.926, 0, 1.97, 90, 734.0, 925.8, 2.27},
      {1.0, 1702, 1233, 226300, 82080, 581.8, 238.8, 6214, 683.6, 911.7, 15940, 0.470, -1, 3.85, 89, 2825, 1881, 9.06},
      {1.4, 1362, 890.2, 162100, 93600, 342.7, 591.2, 5493, 886.0, 276.6, 3962, 0.217, -108, 1.49, 71, 2277, 1709,
       16.5}};
  const RigidBoat boat(wet_hull(vessel::Hull::box({-20, 20}, 10, 4, 0), {.level = 2}, panels), 820, {}, {3.5, 10, 10},
                       head_and_beam(rows));
  Listing list{fmt::format("Barge, {} panels", boat.hull.panels.size())};
  add_rows(boat, rows, 0, Vec3{0.05, 0.15, 0.15} / (panels < 4000 ? 1 : 3), list);
  return list.all;
}

References trawler(int panels) {
  const std::vector<Row> rows{
      {0.8, 422.9, 167.0, 7596, 490.5, 78.81, 1.979, 272.0, 4.279, 772.0, 1735, 0.948, 0, 3.63, 92, 37.50, 181.5, 4.43},
      {1.2, 299.2, 267.2, 7478, 2839, 90.80, 24.73, 287.1, 47.57, 456.3, 2232, 0.737, -1, 7.16, 95, 224.3, 342.2, 15.4},
      {1.6, 216.7, 281.2, 5825, 5248, 77.10, 79.90, 252.6, 131.6, 152.7, 1697, 0.348, -23, 8.30, 101, 386.5, 405.5,
       48.9},
      {2.0, 187.3, 238.0, 4389, 5636, 50.23, 108.7, 207.0, 148.2, 91.79, 603.0, 0.239, -83, 3.54, 88, 305.3, 369.0,
       9.61}};
  std::vector<RegularWave> waves = head_and_beam(rows);
  waves.insert(waves.end(), {{1.2, 135}, {1.2, 180, 5 * knot}});
  const RigidBoat boat = the_trawler(panels, waves);
  Listing list{fmt::format("Trawler, {} panels", boat.hull.panels.size())};
  const Vec3 allowed = Vec3{0.03, 0.05, 0.03} / (panels < 4000 ? 1 : 3);
  add_rows(boat, rows, 50, allowed, list);
  for (const auto& [i, k, value] : {std::tuple(2, 2, 1161.7), {2, 4, 837.9}, {3, 3, 2306}, {4, 4, 32280}})
    list.add_within(fmt::format("C{}{}", i + 1, k + 1), boat.motions.stiffness(i, k), value, allowed.x);
  const std::array quartering{0.558, 0.553, 0.872, 9.93, 5.55, 2.99};
  for (int k = 0; k < 6; ++k)
    list.add_within(fmt::format("motion {} at 135°", k + 1),
                    std::abs(boat.motions.response(8, 50).motions[k]) / (k < 3 ? 1 : degree), quartering[k],
                    k == 3 ? allowed.y : allowed.x);
  list.add_within("heave at 5 knots", std::abs(boat.motions.response(9, 50).motions[2]), 1.128, 0.03);
  list.add_within("pitch at 5 knots", std::abs(boat.motions.response(9, 50).motions[4]) / degree, 9.58, 0.03);

  const Pressures pressures = boat.motions.pressures(3, boat.motions.response(3, 50));
  for (const auto& [at, normal, value] : {std::tuple(Vec3{10, 1.65, -1.42}, Vec3{0, 0.33, -0.94}, 2.87),
                                          {{10, 3.321, -0.4}, {0, 1, 0}, 4.96},
                                          {{10, -3.321, -0.4}, {0, -1, 0}, 5.53}}) {
    const int panel = boat.hull.panel_at(at, normal);
    Complex pressure = pressures[panel];
    for (int axis = 0; axis < 3; ++axis)
      pressure += boat.hull.gradient(panel, pressures)[axis] * (at - boat.hull.panels[panel].centre)[axis];
    list.add_within(fmt::format("pressure at y = {:g}", at.y), std::abs(pressure), value, 0.04);
  }
  return list.all;
}

References wigley() {
  constexpr double L = 3, B = 0.3, T = 0.1875;  // NOLINT(readability-isolate-declaration)
  const WetHull hull = covered(40, 10, [&](double u, double v) {
    const double s = 2 * u - 1;
    const double depth = 1 - v;
    return Vec3{s * L / 2, B / 2 * (1 - square(depth)) * (1 - s * s) * (1 + 0.2 * s * s), -T * depth};
  });
  const double mass = density * L * B * T * 2 / 3 * (2.0 / 3 + 0.4 / 15);
  const std::vector<std::array<double, 7>> rows{{1, 0.6545, 2.365, 0.03944, 0.1740, 0.2815, 0.5242},
                                                {1.5, 0.9865, 2.233, 0.05207, 0.4175, 0.6135, 0.7819},
                                                {2, 1.239, 1.923, 0.05476, 0.5570, 0.7725, 0.8790}};
  std::vector<RegularWave> waves;
  waves.reserve(rows.size());
  for (const auto& row : rows) waves.push_back({std::sqrt(2 * pi * gravity / (row[0] * L))});
  const RigidBoat boat(hull, mass, {0, 0, 0.17 - T}, {0.1, 0.75, 0.75}, waves);
  Listing list{"Wigley hull, 800 panels"};
  for (int i = 0; i < 3; ++i) {
    const Motions& motions = boat.motions;
    const std::array<std::pair<const char*, double>, 6> found{
        {{"A33", motions.added_mass(i, 2, 2) / mass},
         {"B33", motions.damping(i, 2, 2) / mass * std::sqrt(L / gravity)},
         {"A55", motions.added_mass(i, 4, 4) / mass / (L * L)},
         {"F3", std::abs(motions.force(i, 2)) / motions.stiffness(2, 2)},
         {"heave", std::abs(motions.response(i, 0).motions[2])},
         {"pitch", std::abs(motions.response(i, 0).motions[4]) / waves[i].number()}}};
    for (int k = 0; k < 6; ++k)
      list.add_within(fmt::format("{} at {:g} L", found[k].first, rows[i][0]), found[k].second, rows[i][k + 1], 0.01);
  }
  return list.all;
}

References closed_forms_of_a_sea() {
  Listing list{"Spectra and fatigue"};
  for (const auto& [gamma, ratio] : {std::pair(1.0, 0.7104), {2, 0.7464}, {3.3, 0.7774}})
    list.add(fmt::format("Tz/Tp for {:g}", gamma), Spectrum(1, 1, gamma).zero_crossing_period(), ratio, 1e-4);
  list.add("T01/Tp for 1.5", Spectrum(1, 1, 1.5).mean_period(), 0.7912, 1e-4);
  const Spectrum sea(2.5, 6.5, 3.3);
  list.add("S(1)", sea(1), 1.1385, 1e-4);
  list.add("S(1) with a gamma of 1", Spectrum(2.5, 6.5, 1)(1), 0.5726, 1e-4);
  list.add("largest crest", Moments{sea.moment(0), sea.moment(2)}.likeliest_largest(3 * 3600), 2.447, 1e-3);
  list.add("chance of slamming", chance_of_slamming({1, 4}, 2, 20), 0.1095, 1e-4);
  list.add("bilge keels", bilge_keel_damping(density, 4, 3.5, 0.15), 105.2, 0.1);
  list.add("damage in air", 1e7 * damage_of_a_cycle(10, false), 0.1306, 1e-4);
  list.add("damage, corroding", 1e7 * damage_of_a_cycle(10, true), 0.618, 1e-3);

  const Spectrum shape(1, 1, 1.5);
  double over_six = 0;
  std::array<double, 2> periods{};
  for (const auto& [height, period, share] : north_atlantic().states) {
    over_six += height > 6 ? share : 0;
    const double weight = std::abs(height - 5.5) < 0.3 ? 1 : 0;
    periods[0] += weight * share * period * shape.mean_period() / shape.zero_crossing_period();
    periods[1] += weight * share;
  }
  list.add("North Atlantic over 6 m", over_six, 0.01794, 1e-5);
  list.add("its T01 from 5 to 6 m", periods[0] / periods[1], 10.77, 0.05);
  return list.all;
}

References trawler_in_a_sea() {
  const WaveGrid grid(20);
  const std::vector<RegularWave> waves = grid.waves(0);
  const RigidBoat boat = the_trawler(1000, waves);
  std::vector<Response> responses;
  std::vector<double> moment;
  for (int i = 0; i < grid.size(); ++i)
    moment.push_back(std::norm(responses.emplace_back(boat.motions.response(i, 50)).sums[bending]));
  const auto moments = [&](const std::function<Complex(const Response&)>& of) {
    return moments_of([&](int wave) { return of(responses[wave]); }, waves, grid.variances({2.5, 6.5, 3.3}), 2);
  };
  using Of = const Response&;
  const std::vector<std::tuple<const char*, ByHeading, double, double, double>> rows{
      {"heave", moments([](Of own) { return own.motions[2]; }), 0.523, 0.586, 0.03},
      {"pitch", moments([](Of own) { return own.motions[4] / degree; }), 3.34, 2.24, 0.03},
      {"roll", moments([](Of own) { return own.motions[3] / degree; }), 5.59, 11.3, 0.05},
      {"Mw", moments([](Of own) { return own.sums[bending]; }), 91.1, 54.8, 0.03},
      {"vertical", moments([](Of own) { return own.vertical_acceleration({2, 0, 1.2}) / gravity; }), 0.095, 0.103,
       0.03},
      {"lateral", moments([](Of own) { return own.lateral_acceleration({2, 0, 1.2}) / gravity; }), 0.090, 0.196, 0.05},
      {"relative", moments([](Of own) { return own.relative_rise({20, 0, 0}); }), 0.465, 0.270, 0.03}};
  Listing list{"Trawler in a sea"};
  for (const auto& [name, found, head, beam, allowed] : rows) {
    list.add_within(fmt::format("{} at 180°", name), found[12].rms(), head, allowed);
    list.add_within(fmt::format("{} at 90°", name), found[6].rms(), beam, allowed);
  }
  list.add_within("largest Mw", std::get<1>(rows[3])[12].likeliest_largest(3 * 3600), 361, 0.03);
  list.add_within("deck wetness", std::get<1>(rows[6])[12].chance_over(1.616), 0.0024, 0.4);

  list.problem = "Trawler in a lifetime";
  const double seconds = 25 * 0.6 * seconds_in_a_year;
  const Lifetime life(grid, capped(mediterranean(), {}), seconds);
  list.add_within("cycles", life.cycles(moment), 1.19e8, 0.03);
  list.add_within("Mw, uncapped", Lifetime(grid, mediterranean(), seconds).passed(moment), 1370, 0.03);
  list.add_within("Mw", life.passed(moment), 758, 0.03);
  list.add_within("Mw, sheltering from 4 m", Lifetime(grid, capped(mediterranean(), 4), seconds).passed(moment), 711,
                  0.03);
  const DesignWave wave = design_wave(waves, moment, life.passed(moment), 100);
  list.add("the design wave's frequency", waves[wave.wave].omega, 1.375, 0.026);
  list.add_within("its Mw", wave.amplitude * std::sqrt(moment[wave.wave]), 743, 0.03);
  for (double& value : moment) value *= square(0.05);
  list.add_within("damage", life.damage(moment, false), 0.0095, 0.15);
  return list.all;
}

}  // namespace mastori::test
