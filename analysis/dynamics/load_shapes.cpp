#include "mastori/analysis/dynamics/load_shapes.hpp"

#include <numeric>

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"

namespace mastori::analysis {
namespace {

constexpr int most_shapes = 150;

/// Each panel counts by its area.
Dense<double> pressures_of(const WaveLoads& waves, int count) {
  const std::vector<seaway::Panel>& panels = waves.shell.hull.panels;
  Dense<double> all(static_cast<int>(panels.size()), 2 * count);
  parallel_for(count, [&](int wave) {
    const seaway::Pressures own = waves.motions().pressures(wave, waves.response(wave));
    for (int i = 0; i < all.rows; ++i) {
      all(i, 2 * wave) = std::sqrt(panels[i].area) * own[i].real();
      all(i, 2 * wave + 1) = std::sqrt(panels[i].area) * own[i].imag();
    }
  });
  return all;
}

}  // namespace

LoadShapes::LoadShapes(const WaveLoads& waves, const std::vector<double>& weights,
                       const solver::HeldStructure& structure, const WetShell::Splash& splash, double tolerance) {
  const Dense<double> all = pressures_of(waves, static_cast<int>(weights.size()));
  Dense<double> weighted = all;
  for (size_t i = 0; i < weighted.values.size(); ++i) weighted.values[i] *= std::sqrt(weights[i / all.rows / 2]);
  solver::set_blas_threads(thread_count());
  auto [values, shapes] = eigensystem(times_its_transpose(weighted));
  const double whole = std::reduce(values.begin(), values.end());
  for (missed = 1; missed > tolerance && std::ssize(spreads) < std::min(most_shapes, all.rows);)
    missed -= spreads.emplace_back(values[spreads.size()]) / whole;
  shapes.columns = static_cast<int>(spreads.size());
  shapes.values.resize(spreads.size() * shapes.rows);
  factors = transposed_times(all, shapes);

  // The last shape is the viscous moment in roll, which is no pressure.
  spreads.push_back(0);
  ++factors.columns;
  for (int wave = 0; wave < std::ssize(weights); ++wave) {
    const Complex moment = waves.viscous_moment(waves.response(wave));
    factors.values.insert(factors.values.end(), {moment.real(), moment.imag()});
    spreads.back() += weights[wave] * std::norm(moment);
  }
  const auto shape_loads = [&](int k) {
    if (k == shapes.columns) return waves.damper();
    std::vector<double> shape(shapes.rows);
    for (int i = 0; i < shapes.rows; ++i) shape[i] = shapes(i, k) / std::sqrt(waves.shell.hull.panels[i].area);
    return waves.shell.pressed(shape, splash);
  };

  pressures.resize(count());
  constexpr int at_once = 16;
  for (int first = 0; first < count(); first += at_once) {
    std::vector<solver::NodalField> loads(std::min(at_once, count() - first));
    parallel_for(static_cast<int>(loads.size()), [&](int k) {
      HullLoads own = shape_loads(first + k);
      waves.balance(own);
      pressures[first + k].assign(own.pressure.begin(), own.pressure.end());
      loads[k] = std::move(own.nodal);
    });
    std::ranges::move(structure.solve(loads).displacements, std::back_inserter(displacements));
  }
}

}  // namespace mastori::analysis
