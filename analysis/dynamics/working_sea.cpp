#include "mastori/analysis/dynamics/working_sea.hpp"

namespace mastori::analysis {
namespace {

using seaway::ByHeading;
using seaway::Response;
using Cause = WorkStop::Cause;

constexpr double working_gamma = 3.3;

void take(WorkStop& stop, const WorkStop& other) {
  if (other.height < stop.height) stop = other;
}

void take_the_worst(InASea& worst, const InASea& other) {
  for (const auto figure : {&InASea::heave, &InASea::pitch, &InASea::roll, &InASea::bending_moment,
                            &InASea::deck_wetness, &InASea::slamming})
    worst.*figure = std::max(worst.*figure, other.*figure);
  worst.places.resize(other.places.size());
  for (size_t i = 0; i < other.places.size(); ++i) {
    worst.places[i].vertical = std::max(worst.places[i].vertical, other.places[i].vertical);
    worst.places[i].lateral = std::max(worst.places[i].lateral, other.places[i].lateral);
    take(worst.places[i].stop, other.places[i].stop);
  }
  take(worst.stop, other.stop);
}

/// The logarithm of a chance goes as 1/Hs².
WorkStop stop_by_chance(double height, double chance, double most, Cause cause) {
  return {height * std::sqrt(std::log(std::max(chance, 1e-300)) / std::log(most)), cause};
}

}  // namespace

std::string_view name_of(Cause cause) {
  constexpr std::array<std::string_view, 5> names{"vertical acceleration", "lateral acceleration", "roll",
                                                  "deck wetness", "slamming"};
  return names.at(static_cast<size_t>(cause));
}

std::vector<Vec3> weather_deck_edge(const FloatingModel& model) {
  const vessel::Vessel& vessel = model.design.vessel;
  std::vector<Vec3> points;
  for (int i = 0; i <= 12; ++i) {
    Vec3 edge =
        vessel.hull.section(std::lerp(vessel.hull.extent().from, vessel.hull.extent().to, i / 12.0)).line.back();
    double rise = 0;
    for (const vessel::House& house : vessel.houses) {
      if (house.goes_from_side_to_side() && house.weathertight && house.x.holds(edge.x))
        rise = std::max(rise, house.rise.to);
    }
    edge.z += rise;
    for (const Vec3& point : {edge, structure::mirrored(edge)})
      points.push_back(seaway::levelled(model.upright.water, point));
  }
  return points;
}

WorkingSea working_sea(const FloatingModel& model, const vessel::Seaway& sea, const seaway::WaveGrid& grid,
                       std::span<const Response> responses) {
  const hydro::Water& water = model.upright.water;
  const vessel::Particulars& ship = model.design.vessel.particulars;
  const double height = sea.working_height;
  const std::vector<double> variances = grid.variances({height, sea.working_period, working_gamma});
  const std::vector<seaway::RegularWave> waves = grid.waves(sea.working_speed * seaway::knot);
  WorkingSea found;
  const auto each_heading = [&](const std::function<Complex(const Response&)>& of,
                                const std::function<void(InASea&, const seaway::Moments&)>& note) {
    const ByHeading moments = seaway::moments_of([&](int wave) { return of(responses[wave]); }, waves, variances, 2);
    for (size_t i = 0; i < moments.size(); ++i) note(found.by_heading[i], moments[i]);
  };
  using Of = const Response&;
  using Its = const seaway::Moments&;
  each_heading([](Of own) { return own.motions[2]; }, [](InASea& in, Its own) { in.heave = own.rms(); });
  each_heading([](Of own) { return own.motions[4]; }, [](InASea& in, Its own) { in.pitch = own.rms() / degree; });
  each_heading([](Of own) { return own.motions[3]; }, [](InASea& in, Its own) { in.roll = own.rms() / degree; });
  each_heading([](Of own) { return own.sums[seaway::bending]; },
               [](InASea& in, Its own) { in.bending_moment = own.rms(); });
  for (const Vec3& edge : weather_deck_edge(model))
    each_heading([&](Of own) { return own.relative_rise(edge); },
                 [&](InASea& in, Its own) { in.deck_wetness = std::max(in.deck_wetness, own.chance_over(edge.z)); });
  const Vec3 keel = seaway::levelled(
      water, model.design.vessel.hull.section(ship.aft_perpendicular + 0.85 * ship.length).line.front());
  each_heading(
      [&](Of own) { return own.relative_rise(keel); },
      [&](InASea& in, Its own) { in.slamming = chance_of_slamming(own, std::max(0.0, -keel.z), ship.length); });

  for (const vessel::CrewPlace& place : sea.places) {
    const Vec3 at = seaway::levelled(water, place.centre);
    const WorkLimits& limits = place.kind == vessel::CrewPlace::Kind::heavy ? heavy_work : light_work;
    each_heading([&](Of own) { return own.vertical_acceleration(at); },
                 [](InASea& in, Its own) { in.places.push_back({own.rms() / gravity}); });
    each_heading([&](Of own) { return own.lateral_acceleration(at); },
                 [&](InASea& in, Its own) {
                   InASea::AtAPlace& here = in.places.back();
                   here.lateral = own.rms() / gravity;
                   take(here.stop, {height * limits.vertical / here.vertical, Cause::vertical});
                   take(here.stop, {height * limits.lateral / here.lateral, Cause::lateral});
                   take(here.stop, {height * limits.roll / in.roll, Cause::roll});
                   take(in.stop, here.stop);
                 });
  }
  for (InASea& in : found.by_heading) {
    take(in.stop, stop_by_chance(height, in.deck_wetness, most_wetness, Cause::wetness));
    take(in.stop, stop_by_chance(height, in.slamming, most_slamming, Cause::slamming));
    take_the_worst(found.worst, in);
  }
  return found;
}

double roll_damping(const WaveLoads& waves, const vessel::Seaway& sea, const seaway::WaveGrid& grid) {
  const vessel::Vessel& vessel = waves.model.design.vessel;
  const double own = sea.roll_damping * waves.motions().roll_resonance()[1];
  if (vessel.bilge_keel_area == 0) return own;

  // They stand where the midship section is nearest to the corner of its box.
  const Polyline line = vessel.hull.section(vessel.particulars.amidships()).line;
  const Vec3 bilge = std::ranges::max(line.points(), {}, [](const Vec3& point) { return point.y - point.z; });
  const double radius = std::hypot(bilge.y, bilge.z - waves.model.upright.weight.centre.z);
  const std::vector<double> variances = grid.variances({sea.working_height, sea.working_period, working_gamma});
  double damping = own;
  for (int step = 0; step < 12; ++step) {
    const auto roll = [&](int wave) { return waves.motions().response(wave, damping).motions[3]; };
    const double rate =
        std::sqrt(seaway::moments_of(roll, grid.waves(0), variances, 2)[seaway::WaveGrid::headings / 4].m2);
    damping = own + seaway::bilge_keel_damping(vessel.sea.density, vessel.bilge_keel_area, radius, rate);
  }
  return damping;
}

}  // namespace mastori::analysis
