#include "mastori/hydro/equilibrium.hpp"

#include "mastori/hydro/heeler.hpp"
#include "mastori/hydro/roots.hpp"

namespace mastori::hydro {
namespace {

constexpr double steepest_trim = 80 * degree;
constexpr double lever_tolerance = 1e-9;  // m

/// In t·m, from where the liquid lies with her upright.
double shifting_moment(const SlackTank& tank, const Attitude& attitude) {
  const Axes earth = attitude.earth();
  const Vec3 shift = tank.settled(earth).second.centre - tank.settled(Attitude{0, attitude.trim}.earth()).second.centre;
  return tank.mass * std::abs(dot(shift, earth.y));
}

void allow_for_drawing(const Loading& loading, Afloat& state) {
  double surface = loading.surface_to_come;
  double moment = surface * std::sin(state.attitude.heel);
  for (const DrawnTank& tank : loading.drawn) {
    surface += tank.surface_to_come;
    const double own = shifting_moment(tank.now, state.attitude);
    double most = own;
    for (const SlackTank& later : tank.later) most = std::max(most, shifting_moment(later, state.attitude));
    moment += std::copysign(most - own, state.attitude.heel);
  }
  state.free_surface += surface / state.weight.mass;
  state.lever_to_come = moment / state.weight.mass;
}

}  // namespace

void Mass::add(const Mass& other) {
  mass += other.mass;
  if (mass != 0) centre += other.mass / mass * (other.centre - centre);
}

std::pair<Water, Immersion> SlackTank::settled(const Axes& earth) const {
  const double volume = mass / space->density;
  const vessel::Range heights = extent(space->solid, earth.z);
  Water surface{earth, std::lerp(heights.from, heights.to, volume / space->volume)};
  const Immersion contents = fill_to(space->solid, volume, surface);
  return {surface, contents};
}

Mass Loading::total(const Axes& earth) const {
  Mass sum = fixed;
  for (const SlackTank& tank : slack) sum.add({tank.mass, tank.settled(earth).second.centre});
  return sum;
}

double Afloat::gm() const {
  return buoyancy.inertia_across / buoyancy.volume - dot(weight.centre - buoyancy.centre, water.earth.z) - free_surface;
}

std::optional<Afloat> Heeler::operator()(double heel, const Afloat& from) const {
  Afloat state = from;
  bool floats = true;
  const auto lever = [&](double trim) {
    state.attitude = {heel, trim};
    state.water.earth = state.attitude.earth();
    state.weight = loading_.fixed;
    Vec3 surfaces;  // their moments in heel and in trim
    for (const SlackTank& tank : loading_.slack) {
      const Immersion contents = tank.settled(state.water.earth).second;
      state.weight.add({tank.mass, contents.centre});
      surfaces += tank.space->density * Vec3{contents.inertia_across, contents.inertia_along, 0};
    }
    state.free_surface = surfaces.x / state.weight.mass;

    // A small turn about the waterplane's centre keeps the volume.
    state.water.level = state.buoyancy.volume > 0 ? dot(state.water.earth.z, state.buoyancy.flotation) : 1e9;
    const double volume = state.weight.mass / body_.sea_density;
    state.buoyancy = fill_to(body_.solid, tree_, volume, state.water);
    floats = state.buoyancy.volume > (1 - 1e-8) * volume;
    if (!floats) return Slope{};
    const Vec3 apart = state.water.earth.to_local(state.weight.centre - state.buoyancy.centre);
    return Slope{apart.x, state.buoyancy.inertia_along / volume - apart.z - surfaces.y / state.weight.mass};
  };
  const bool balanced = find_rising_root(from.attitude.trim, {-steepest_trim, steepest_trim}, lever_tolerance, lever);
  if (!balanced || !floats) return std::nullopt;
  allow_for_drawing(loading_, state);
  return state;
}

std::optional<Afloat> heeled(const Body& body, const Loading& loading, double heel, const Afloat& from) {
  return Heeler(body, loading)(heel, from);
}

std::optional<Afloat> at_rest(const Body& body, const Loading& loading, const Afloat& upright) {
  const bool has_list = std::abs(upright.gz()) > 10 * lever_tolerance;
  if (!has_list && upright.gm() >= 0) return upright;
  const double side = has_list && upright.gz() > 0 ? -1 : 1;
  std::optional<Afloat> state = upright;
  const auto righting = [&](double angle) {
    if (state) state = heeled(body, loading, side * angle, *state);
    return state ? Slope{side * state->gz(), state->gm()} : Slope{};
  };
  constexpr double step = 1 * degree;
  for (int i = 1; i <= 90 && state; ++i) {
    if (righting(i * step).value <= 0) continue;
    find_rising_root(i * step, {(i - 1) * step, i * step}, 10 * lever_tolerance, righting);
    return state;
  }
  return std::nullopt;
}

Axes axes_under(const Vec3& felt_gravity) {
  const Vec3 up = unit(-felt_gravity);
  return Attitude{std::atan2(up.y, up.z), std::asin(up.x)}.earth();
}

std::optional<WaveBalance> balance_on_wave(const Body& body, const Loading& loading, const Afloat& near) {
  const double mass = near.weight.mass;
  WaveBalance state{near.water};
  // From the sinkage at the waterplane's centre, the heel and the trim: the lift and the two levers that are left.
  const auto unbalance = [&](const Vec3& change) {
    state.water.earth = Attitude{near.attitude.heel + change.y, near.attitude.trim + change.z}.earth();
    state.water.level = dot(state.water.earth.z, near.buoyancy.flotation) + change.x;
    const Thrust thrust = thrust_on(body.solid, state.water);
    const double scale = body.sea_density / mass;
    state.gravity = -gravity * scale * thrust.force;
    const Vec3 centre = loading.total(axes_under(state.gravity)).centre;
    const Vec3 levers = state.water.earth.to_local(scale * (thrust.moment - cross(centre, thrust.force)));
    return Vec3{scale * dot(thrust.force, state.water.earth.z) - 1, levers.x, levers.y};
  };
  Vec3 change;
  std::array<Vec3, 3> rates;
  for (int step = 0; step < 40; ++step) {
    const Vec3 left = unbalance(change);
    if (norm(left) < 10 * lever_tolerance) return state;
    for (int i = 0; i < 3 && step % 4 == 0; ++i) {
      Vec3 nudged = change;
      nudged[i] += 1e-5;
      rates[i] = (unbalance(nudged) - left) / 1e-5;
    }
    const Vec3 correction = solve_columns(rates, left);
    if (!std::isfinite(norm(correction))) break;
    change -= correction / std::max(1.0, norm(correction) / 0.1);
  }
  return std::nullopt;
}

}  // namespace mastori::hydro
