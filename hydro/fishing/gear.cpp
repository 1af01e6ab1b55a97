// What hangs from a block is a weight at the block's height, so she is floated anew with it. Its arm is the rest.

#include <algorithm>

#include "mastori/hydro/consumables.hpp"
#include "mastori/hydro/fishing/at_work.hpp"

namespace mastori::hydro {
namespace {

using vessel::Gear;

constexpr Vec3 plumb{0, 0, -1};
constexpr double angle_step = 5, last_angle = 65;

/// A line's force on her, in t.
struct Pull {
  Vec3 at, force;

  /// To port. The water resists a side pull at half her draught.
  double moment(double draught) const { return -force.z * at.y + force.y * (at.z - draught / 2); }
  /// Toward a side, 1 for starboard, once she is at the 10° that the rule allows.
  double heeled_moment(double side, double draught) const {
    return -side * moment(draught) * std::cos(10 * degree) - force.z * (at.z - draught) * std::sin(10 * degree);
  }
};

/// The rules take a line as plumb, so that is always tried. A lift's own small swing is the sea's doing, and is not.
Pull worst_pull(const Gear& gear, double factor, double side, double draught) {
  std::vector<Pull> pulls{{gear.at, factor * gear.pull / gravity * plumb}};
  if (gear.kind == Gear::Kind::warp || gear.dip.from < 80) {
    for (const vessel::Lead& lead : gear.leads())
      pulls.push_back({gear.at, factor * gear.pull / gravity * lead.direction()});
  }
  return std::ranges::max(pulls, {}, [&](const Pull& pull) { return pull.heeled_moment(side, draught); });
}

Loading with(Loading loading, const std::vector<Pull>& pulls, double draught) {
  for (const auto& [at, force] : pulls) {
    loading.fixed.add({-force.z, {at.x, 0, at.z}});
    loading.fixed.centre.x += force.x * (at.z - draught / 2) / loading.fixed.mass;
  }
  return loading;
}

/// With the whole pull of each warp straight down.
void add_a_snag(const Ship& ship, const Loading& loading, const Afloat& free, const vessel::Haul& haul, double factor,
                Heeling& found) {
  std::vector<Pull> pulls;
  for (const int i : haul) {
    if (const Gear& gear = ship.vessel.gear[i]; gear.kind == Gear::Kind::warp)
      pulls.push_back({gear.at, factor * gear.pull / gravity * plumb});
  }
  if (pulls.size() < haul.size()) return;
  const Loading snagged = with(loading, pulls, 0);
  const std::optional<Afloat> upright = heeled(ship.body, snagged, 0, free);
  found.snagged_gm = upright ? upright->gm() : -1;
  found.snagged_share = free.weight.mass / snagged.total().mass;
}

/// -1 if she does not float.
double least_freeboard(const vessel::Hull& hull, const std::optional<Afloat>& upright) {
  double least = upright ? 1e9 : -1;
  for (int i = 0; upright && i <= 20; ++i)
    least = std::min(least, -upright->water.depth(
                                hull.section(std::lerp(hull.extent().from, hull.extent().to, i / 20.0)).line.back()));
  return least;
}

}  // namespace

Heeling heeling_by(const Ship& ship, const vessel::Condition& condition, const Loading& loading, const Afloat& free,
                   const vessel::Haul& haul, double factor) {
  const vessel::Vessel& vessel = ship.vessel;
  const double draught = free.water.draught(vessel.particulars.amidships());
  Heeling found{.gear = name_of(vessel, haul),
                .freeboard = vessel.hull.section(vessel.particulars.amidships()).line.back().z - draught,
                .is_one_warp = haul.size() == 1 && vessel.gear[haul.front()].kind == Gear::Kind::warp};
  add_a_snag(ship, loading, free, haul, factor, found);
  std::vector<Pull> pulls;
  double worst = -1e18;
  for (const double side : {1, -1}) {
    std::vector<Pull> own;
    double moment = -side * free.gz() * free.weight.mass;
    for (const int gear : haul)
      moment += own.emplace_back(worst_pull(vessel.gear[gear], factor, side, draught)).heeled_moment(side, draught);
    if (moment > worst + 1e-6) std::tie(pulls, worst, found.side) = std::tuple(own, moment, side);
  }
  double moment = 0;
  for (const Pull& pull : pulls) moment -= found.side * pull.moment(draught);
  // A load high on the centreline has no moment while she is upright, and must not escape the rule by that.
  found.moment = std::max(moment, worst);

  const Loading laden = with(loading, pulls, draught);
  const std::optional<Afloat> upright = heeled(ship.body, laden, 0, free);
  const double mass = laden.total().mass;
  found.own_share = free.weight.mass / mass;
  found.least_freeboard = least_freeboard(vessel.hull, upright);
  Sweep states;
  if (upright) sweep(ship.body, laden, *upright, angle_step, found.side * last_angle, states);
  found.data = {
      .kg = laden.total().centre.z,
      .gm = upright ? upright->gm() : -1,
      .flooding_angle =
          std::min(condition.flooding_angle.value_or(90), immersion_angle(vessel.flooding_points, states, found.side)),
      .exposure = {
          .displacement = mass, .breadth = vessel.particulars.breadth, .rule_length = vessel.particulars.length}};
  for (int i = 0; i * angle_step <= last_angle; ++i) {
    const auto state = states.find(found.side * i * angle_step);
    // Where she has gone down, nothing rights her.
    found.data.gz.push_back({i * angle_step, state != states.end() ? found.side * state->second.gz() : -1});
    found.arm.push_back({i * angle_step, moment / mass * std::cos(i * angle_step * degree)});
  }
  return found;
}

HaulLimit greatest_haul(const Ship& ship, const vessel::Haul& haul) {
  HaulLimit limit;
  for (const vessel::Condition& condition : ship.vessel.conditions) {
    if (!works_in(ship.vessel, haul, condition.name)) continue;
    Loading loading = loaded(ship, condition).loading;
    allow_for_consumables(ship, condition, loading);
    const std::optional<Afloat> free = heeled(ship.body, loading, 0, {});
    if (!free) return {0, condition.name};
    const auto allows = [&](double factor) {
      return passes(heeling_by(ship, condition, loading, *free, haul, factor));
    };
    // Up from her own pull, so that the answer is on the same side of it as the verdict.
    vessel::Range between{0, std::min(1.0, limit.factor)};
    while (between.from < limit.factor && allows(between.to))
      between = {between.to, std::min(3 * between.to, limit.factor)};
    if (between.from >= limit.factor) continue;
    while (between.length() > std::max(0.01 * between.to, 0.002))
      (allows(between.middle()) ? between.from : between.to) = between.middle();
    limit = {between.from, condition.name};
  }
  return limit;
}

}  // namespace mastori::hydro
