#include "mastori/analysis/dynamics/wave_loads.hpp"

#include "mastori/base/parallel.hpp"
#include "mastori/solver/blas.hpp"
#include "mastori/solver/ranks.hpp"

namespace mastori::analysis {
namespace {

Vec3 on_the_centreline(const Vec3& point) { return {point.x, 0, point.z}; }

seaway::Cuts cuts_of(const FloatingModel& model) {
  const vessel::Particulars& ship = model.design.vessel.particulars;
  const hydro::Water& water = model.upright.water;
  const auto at = [&](double part) {
    return seaway::levelled(water, {ship.aft_perpendicular + part * ship.length, 0, water.level}).x;
  };
  return {seaway::levelled(water, on_the_centreline(model.upright.weight.centre)), {at(0.25), at(0.75)}};
}

/// A unit couple in roll. It goes mostly to the shell that is farthest from the axis, which is at the bilges.
HullLoads damper_of(const FloatingModel& model, const WetShell& shell, const Vec3& centre) {
  std::vector<double> parts(model.mesh.model.nodes.size());
  for (const WetShell::Spot& spot : shell.spots) {
    if (spot.panel >= 0) parts[spot.node] += norm(spot.area) * square(square(spot.at.y) + square(spot.at.z - centre.z));
  }
  HullLoads loads(model.mesh);
  loads.spread(parts, {{}, model.upright.water.earth.x});
  return loads;
}

}  // namespace

WaveLoads::WaveLoads(const FloatingModel& floating, const std::vector<seaway::RegularWave>& waves,
                     const std::vector<double>& grid, int panel_count)
    : model(floating),
      shell(model, panel_count),
      cuts(cuts_of(model)),
      flows_(shell.hull, cuts.centre, model.design.vessel.sea.density, waves, grid),
      damper_(damper_of(model, shell, cuts.centre)) {
  const seaway::Sources sources(shell.hull);
  solver::set_blas_threads(1);  // each frequency has a thread of its own
  parallel_for(flows_.frequency_count(), [&](int frequency) {
    if (frequency % solver::rank_count() == solver::rank()) flows_.solve(frequency, sources);
  });
  solver::sum_over_ranks(flows_.storage());

  const Axes& earth = model.upright.water.earth;
  for (const bool turns : {false, true}) {
    for (const Vec3& way : {earth.x, earth.y, earth.z})
      inertias_.push_back(
          model.inertia(turns ? solver::RigidMotion{cross(on_the_centreline(model.upright.weight.centre), way), way}
                              : solver::RigidMotion{way}));
  }
  motions_ = std::make_unique<seaway::Motions>(flows_, body());
}

void WaveLoads::add_sums(seaway::Sums& sums, int node, const Vec3& force, const Vec3& couple) const {
  const hydro::Water& water = model.upright.water;
  cuts.add(sums, seaway::levelled(water, model.mesh.model.nodes[node]), water.earth.to_local(force),
           water.earth.to_local(couple), model.mesh.size / 2);
}

seaway::Sums WaveLoads::sums_of(const solver::NodalField& loads) const {
  seaway::Sums sums{};
  for (int node = 0; node < model.mesh.model.node_count(); ++node)
    add_sums(sums, node, loads.linear(node), loads.angular(node));
  return sums;
}

seaway::Body WaveLoads::body() const {
  seaway::PressureSums gathered(shell.hull);
  for (const WetShell::Spot& spot : shell.spots) {
    if (spot.panel < 0) continue;
    seaway::Sums sums{};
    add_sums(sums, spot.node, -spot.area, {});
    gathered.add(spot.panel, spot.at, sums);
  }
  seaway::Body found{gathered.by_panel(), {}, sums_of(damper_.nodal)};
  for (int k = 0; k < 6; ++k) found.of_inertia[k] = sums_of(inertias_[k].nodal);
  return found;
}

HullLoads WaveLoads::loads(int wave, const Complex& amplitude, bool splash) const {
  const seaway::Response own = response(wave);
  std::vector<double> pressures;
  for (const Complex& pressure : motions_->pressures(wave, own)) pressures.push_back((amplitude * pressure).real());
  HullLoads sum = shell.pressed(pressures, splash ? splash_zone(flows_.sea_density * gravity) : WetShell::Splash());
  for (int k = 0; k < 6; ++k) sum.add(inertias_[k], (amplitude * own.felt()[k]).real());
  sum.add(damper_, (amplitude * viscous_moment(own)).real());
  return sum;
}

std::array<double, 6> WaveLoads::balance(HullLoads& loads) const {
  const seaway::Sums sums = sums_of(loads.nodal);
  Dense<double> masses(6, 6);
  Dense<double> forces(6, 1);
  for (int row = 0; row < 6; ++row) {
    forces(row, 0) = sums[row];
    for (int k = 0; k < 6; ++k) masses(row, k) = motions_->mass(row, k);
  }
  std::array<double, 6> acceleration{};
  std::ranges::copy(solved(masses, forces).values, acceleration.begin());
  for (int k = 0; k < 6; ++k) loads.add(inertias_[k], -acceleration[k]);
  return acceleration;
}

}  // namespace mastori::analysis
