#include "mastori/hydro/seaway/motions.hpp"

#include <algorithm>

#include <Eigen/LU>

#include "mastori/base/parallel.hpp"

namespace mastori::hydro::seaway {

void Cuts::add(Sums& sums, const Vec3& at, const Vec3& force, const Vec3& couple, double reach) const {
  const Vec3 moment = cross(at - centre, force) + couple;
  for (int axis = 0; axis < 3; ++axis) {
    sums[axis] += force[axis];
    sums[3 + axis] += moment[axis];
  }
  const auto aft_of = [&](double x) { return std::clamp(0.5 + (x - at.x) / (2 * reach), 0.0, 1.0); };
  sums[bending] -= aft_of(centre.x) * moment.y;
  sums[shear_aft] -= aft_of(quarters[0]) * force.z;
  sums[shear_forward] -= aft_of(quarters[1]) * force.z;
  sums[torsion] += aft_of(centre.x) * moment.x;
}

void PressureSums::add(int panel, const Vec3& at, const Sums& sums) {
  const Vec3 off = at - hull_.panels[panel].centre;
  for (int term = 0; term < 4; ++term) {
    for (int row = 0; row < sum_count; ++row) moments_[panel][term][row] += (term < 3 ? off[term] : 1) * sums[row];
  }
}

std::vector<Sums> PressureSums::by_panel() const {
  std::vector<Sums> all(moments_.size());
  for (size_t panel = 0; panel < all.size(); ++panel) {
    const auto& [x, y, z, value] = moments_[panel];
    for (int row = 0; row < sum_count; ++row) {
      all[panel][row] += value[row];
      for (const auto& [other, weight] : hull_.slopes[panel]) all[other][row] += dot(weight, {x[row], y[row], z[row]});
    }
  }
  return all;
}

Body body_of(const WetHull& hull, const Cuts& cuts) {
  constexpr std::array gauss{0.5 - 0.5 * std::numbers::inv_sqrt3, 0.5 + 0.5 * std::numbers::inv_sqrt3};
  PressureSums gathered(hull);
  for (int i = 0; i < std::ssize(hull.panels); ++i) {
    const auto& [a, b, c, d] = hull.panels[i].corners;
    const auto [aft, fore] = std::minmax({a.x, b.x, c.x, d.x});
    for (const double u : gauss) {
      for (const double v : gauss) {
        const Vec3 at = lerp(lerp(a, b, u), lerp(d, c, u), v);
        Sums sums{};
        cuts.add(sums, at, -cross(lerp(b - a, c - d, v), lerp(d - a, c - b, u)) / 4, {}, (fore - aft) / 4 + 1e-9);
        gathered.add(i, at, sums);
      }
    }
  }
  Body body{gathered.by_panel()};
  cuts.add(body.of_damping, cuts.centre, {}, {1, 0, 0});
  return body;
}

std::array<Complex, 3> Response::displacement(const Vec3& at) const {
  const Vec3 r = at - centre;
  const auto& [surge, sway, heave, roll, pitch, yaw] = motions;
  return {surge + pitch * r.z - yaw * r.y, sway + yaw * r.x - roll * r.z, heave + roll * r.y - pitch * r.x};
}

Six Response::felt() const {
  Six field = motions;
  for (Complex& part : field) part *= square(wave.encounter());
  field[0] += gravity * motions[4];
  field[1] -= gravity * motions[3];
  return field;
}

Complex Response::vertical_acceleration(const Vec3& at) const {
  return -square(wave.encounter()) * displacement(at)[2];
}

Complex Response::lateral_acceleration(const Vec3& at) const {
  return -square(wave.encounter()) * displacement(at)[1] + gravity * motions[3];
}

Motions::Motions(const Flows& flows, Body body) : flows_(flows), body_(std::move(body)), sums_(flows.waves.size()) {
  for (int motion = 0; motion < 6; ++motion) {
    Response unit{{.omega = 0}, {}, {}, flows.centre};
    unit.motions[motion] = 1;
    Pressures lost;
    for (const Panel& panel : flows.hull.panels)
      lost.push_back(-flows.sea_density * gravity * unit.displacement(panel.centre)[2]);
    const WaveSums buoyancy = summed(lost);
    for (int row = 0; row < sum_count; ++row) {
      at_rest_[motion][row] = buoyancy[row].real();
      for (int k = 0; k < 6; ++k) at_rest_[motion][row] += unit.felt()[k].real() * body_.of_inertia[k][row];
    }
  }
  parallel_for(static_cast<int>(sums_.size()), [&](int wave) {
    const std::array<Pressures, 6> radiated = flows.radiated(wave);
    for (int motion = 0; motion < 6; ++motion) sums_[wave][motion] = summed(radiated[motion]);
    sums_[wave][6] = summed(flows.exciting(wave));
  });
}

Motions::WaveSums Motions::summed(const Pressures& pressures) const {
  WaveSums sums{};
  for (size_t i = 0; i < pressures.size(); ++i) {
    for (int row = 0; row < sum_count; ++row) sums[row] += body_.of_pressure[i][row] * pressures[i];
  }
  return sums;
}

Response Motions::response(int wave, double roll_damping) const {
  const double omega = flows_.waves[wave].encounter();
  Eigen::Matrix<Complex, sum_count, 6> per_motion;
  for (int row = 0; row < sum_count; ++row) {
    for (int k = 0; k < 6; ++k)
      per_motion(row, k) = sums_[wave][k][row] + at_rest_[k][row] + omega * omega * body_.of_inertia[k][row];
    per_motion(row, 3) += Complex(0, omega * roll_damping * body_.of_damping[row]);
  }
  const Eigen::Map<const Eigen::Matrix<Complex, sum_count, 1>> exciting(sums_[wave][6].data());
  const Eigen::Matrix<Complex, 6, 1> motions = per_motion.topRows<6>().partialPivLu().solve(-exciting.head<6>());
  Response found{flows_.waves[wave], {}, {}, flows_.centre};
  std::ranges::copy(motions, found.motions.begin());
  Eigen::Map<Eigen::Matrix<Complex, sum_count, 1>>(found.sums.data()) = exciting + per_motion * motions;
  return found;
}

Pressures Motions::pressures(int wave, const Response& response) const {
  Pressures sum = flows_.exciting(wave);
  const std::array<Pressures, 6> radiated = flows_.radiated(wave);
  for (size_t i = 0; i < sum.size(); ++i) {
    for (int motion = 0; motion < 6; ++motion) sum[i] += response.motions[motion] * radiated[motion][i];
    sum[i] -= flows_.sea_density * gravity * response.displacement(flows_.hull.panels[i].centre)[2];
  }
  return sum;
}

double Motions::added_mass(int wave, int row, int column) const {
  return sums_[wave][column][row].real() / square(flows_.waves[wave].encounter());
}

double Motions::damping(int wave, int row, int column) const {
  return sums_[wave][column][row].imag() / flows_.waves[wave].encounter();
}

std::array<double, 2> Motions::roll_resonance() const {
  std::array<double, 2> found{};
  double least_miss = 1e300;
  for (int wave = 0; wave < std::ssize(sums_); ++wave) {
    const double inertia = mass(3, 3) + added_mass(wave, 3, 3);
    const double omega = std::sqrt(std::max(stiffness(3, 3), 0.0) / inertia);
    const double miss = std::abs(omega - flows_.waves[wave].omega);
    if (flows_.waves[wave].speed != 0 || !(miss < least_miss)) continue;
    least_miss = miss;
    found = {omega, 2 * omega * inertia};
  }
  return found;
}

double bilge_keel_damping(double density, double area, double radius, double roll_rate) {
  constexpr double drag = 5;  // our choice
  return std::sqrt(8 / std::numbers::pi) * roll_rate * density / 2 * drag * area * std::pow(radius, 3);
}

}  // namespace mastori::hydro::seaway
