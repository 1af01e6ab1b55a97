#include "mastori/solver/ritz_modes.hpp"

#include <numeric>

#include "mastori/solver/free_body.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::solver;
using std::numbers::pi;

TEST_CASE("Ritz modes give a free beam's frequencies, and its resonance") {
  constexpr int count = 120;
  constexpr double length = 10;
  Model model;
  model.beam_sections.push_back({isotropic(2e8, 0.3, 1), 12, 2e-3, 2e-3, 0, 4e-3});
  for (int i = 0; i <= count; ++i) model.nodes.push_back({length * i / count, 0, 0});
  for (int i = 0; i < count; ++i) model.beams.push_back({{i, i + 1}, 0, {0, 0, 1}});
  // Masses on a line have no inertia about it, so a short arm carries a little.
  model.nodes.push_back({length / 2, 0.01, 0});
  model.beams.push_back({{count / 2, count + 1}, 0, {0, 0, 1}});
  std::vector<double> masses(count + 2, 120.0 / count);
  masses[0] = masses[count] = 60.0 / count;
  masses.back() = 1e-3;
  const auto mass = [&](Dense<double> motions) {
    for (size_t i = 0; i < motions.values.size(); ++i) motions.values[i] *= masses[i % motions.rows / 3];
    return motions;
  };
  std::vector<int> nodes(model.nodes.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  Progress progress;
  const HeldStructure structure(model, determinate_supports(model, nodes), progress);
  NodalField load(model);
  load.add(0, {0, 0, 1});
  const RitzModes modes(model, structure, mass, {load}, {0, 6, 60});

  REQUIRE(modes.true_modes >= 12);
  const double unit = std::sqrt(2e8 * 2e-3 / 12) / (2 * pi * square(length));
  for (int i = 0; i < 6; ++i)
    CHECK(modes.frequencies[6 + i] == Approx(std::array{22.373, 61.673, 120.903}[i / 2] * unit).epsilon(0.002));

  const auto at_the_end = [&](double frequency) {
    const std::vector<Complex> amplitudes = modes.amplitudes({1}, frequency, 0.02);
    Complex sum;
    for (int i = 0; i < std::ssize(amplitudes); ++i) sum += amplitudes[i] * modes.shapes({i})(2, 0);
    return sum;
  };
  // Scaled to 1 at its end, each mode has a quarter of the beam's mass, and so has its rigid motion.
  CHECK(at_the_end(0.01).real() == Approx(-1 / (30 * square(0.02 * pi))).epsilon(0.001));
  CHECK(at_the_end(modes.frequencies[6]).imag() ==
        Approx(1 / (0.04 * 30 * square(2 * pi * modes.frequencies[6]))).epsilon(0.002));
}
