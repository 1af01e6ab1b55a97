#include "mastori/analysis/vibration.hpp"

#include "mastori/analysis/design.hpp"
#include "mastori/analysis/vibration/formulas.hpp"
#include "mastori/analysis/vibration/wet_modes.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

/// In steps of a quarter of a resonance's half width, so that no peak falls between two.
std::vector<double> speeds_of(const vessel::Range& rpm) {
  const auto steps = static_cast<int>(std::ceil(std::log(rpm.to / rpm.from) / (modal_damping / 4)));
  std::vector<double> speeds(steps + 1, rpm.to);
  for (int i = 0; i < steps; ++i) speeds[i] = rpm.from * std::pow(rpm.to / rpm.from, static_cast<double>(i) / steps);
  return speeds;
}

/// The stiff node nearest to the feet of one who is there.
int node_under(const mesh::HullMesh& mesh, const std::vector<int>& stiff, const vessel::CrewPlace& place,
               Notices& warnings) {
  const auto remoteness = [&](int node) {
    const Vec3 off = place.centre - mesh.model.nodes[node];
    return std::hypot(off.x, off.y, off.z < 0 ? 5 * off.z : off.z / 2);
  };
  int best = -1;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    const mesh::Part part = mesh.plates[i].part;
    if (!is_a_deck(part) && part != mesh::Part::inner_bottom && part != mesh::Part::floor && part != mesh::Part::ramp)
      continue;
    for (const int node : mesh.model.shells[i].nodes()) {
      if (best < 0 || remoteness(stiff[node]) < remoteness(best)) best = stiff[node];
    }
  }
  if (const Vec3& at = mesh.model.nodes[best]; remoteness(best) > 1.2)
    warn(warnings, place.place,
         message("no deck is close under \"{}\": it is taken at x = {:.2f}, y = {:.2f}, z = {:.2f}", place.name, at.x,
                 at.y, at.z));
  return best;
}

/// Her answer at the crew's places.
class Response {
 public:
  Response(const solver::RitzModes& ritz, const vessel::Engine& engine, const std::vector<int>& nodes)
      : ritz_(ritz), engine_(engine), at_places_(ritz.measured([&](const Dense<double>& motions) {
          Dense<double> picked(3 * static_cast<int>(nodes.size()), motions.columns);
          for (int k = 0; k < picked.columns; ++k) {
            for (int row = 0; row < picked.rows; ++row) picked(row, k) = motions(3 * nodes[row / 3] + row % 3, k);
          }
          return picked;
        })) {}

  /// The square of the felt velocity, for each place and direction, under each order in a column.
  Dense<double> squares(const std::vector<Order>& orders, double rpm) const {
    Dense<double> found(at_places_.rows, static_cast<int>(orders.size()));
    for (int k = 0; k < found.columns; ++k) {
      const std::vector<Complex> velocities = felt(orders[k], rpm);
      for (int row = 0; row < found.rows; ++row) {
        Complex sum;
        for (int mode = 0; mode < at_places_.columns; ++mode) sum += at_places_(row, mode) * velocities[mode];
        found(row, k) = std::norm(sum);
      }
    }
    return found;
  }

  int liveliest_mode(const Order& order, double rpm, int row) const {
    const std::vector<Complex> velocities = felt(order, rpm);
    const auto size = [&](int mode) { return std::abs(at_places_(row, mode) * velocities[mode]); };
    int best = 0;
    for (int mode = 0; mode < at_places_.columns; ++mode) best = size(mode) > size(best) ? mode : best;
    return best;
  }

 private:
  std::vector<Complex> felt(const Order& order, double rpm) const {
    const double frequency = order.frequency(rpm);
    const double scale = 2 * std::numbers::pi * frequency * felt_part(frequency) / mesh::mm *
                         (order.is_of_propeller ? 1 : passed_on(engine_, frequency));
    std::vector<Complex> amplitudes = ritz_.amplitudes(order.factors, frequency, modal_damping);
    for (Complex& amplitude : amplitudes) amplitude *= scale;
    return amplitudes;
  }

  const solver::RitzModes& ritz_;
  const vessel::Engine& engine_;
  Dense<double> at_places_;
};

/// Returns, for each place, the number of the mode that answers most at its worst speed; and then the same at the rated
/// speed.
std::vector<int> sweep(const Excitation& excitation, const Response& response, VibrationStudy& study) {
  std::vector<Dense<double>> squares(study.speeds.size());
  parallel_for(static_cast<int>(squares.size()),
               [&](int i) { squares[i] = response.squares(excitation.orders(study.speeds[i]), study.speeds[i]); });
  std::vector<int> modes(study.places.size());
  for (int i = 0; i < std::ssize(study.places); ++i) {
    Shaking& own = study.places[i];
    std::vector<int> rows;
    for (const Dense<double>& at_a_speed : squares) {
      std::array<double, 3> sums{};
      for (int k = 0; k < 3 * at_a_speed.columns; ++k) sums[k % 3] += at_a_speed(3 * i + k % 3, k / 3);
      rows.push_back(3 * i + static_cast<int>(std::ranges::max_element(sums) - sums.begin()));
      own.velocities.push_back(std::sqrt(std::ranges::max(sums)));
    }
    own.worst = std::ranges::max_element(own.velocities) - own.velocities.begin();
    const auto liveliest_at = [&](size_t speed) {
      const auto part = [&](size_t order) { return squares[speed](rows[speed], static_cast<int>(order)); };
      size_t order = 0;
      for (size_t k = 0; k < study.orders.size(); ++k) order = part(k) > part(order) ? k : order;
      const double rpm = study.speeds[speed];
      return std::pair(order, response.liveliest_mode(excitation.orders(rpm)[order], rpm, rows[speed]));
    };
    std::tie(own.order, modes[i]) = liveliest_at(own.worst);
    modes.push_back(liveliest_at(squares.size() - 1).second);
  }
  return modes;
}

void add_crossings(VibrationStudy& study) {
  const vessel::Range& rpm = study.engine().rpm;
  for (size_t mode = 0; mode < study.found.modes.size(); ++mode) {
    for (size_t order = 0; order < study.orders.size(); ++order) {
      const double at = 60 * study.found.modes[mode].frequency / study.orders[order].in_a_turn;
      if (at >= rpm.from && at <= (1 + resonance_margin) * rpm.to)
        study.crossings.push_back({mode, order, at, at >= (1 - resonance_margin) * rpm.to});
    }
  }
}

void warn_of_findings(const VibrationStudy& study, Notices& warnings) {
  const Place file{study.design.vessel.file};
  for (const Shaking& own : study.places) {
    if (own.greatest() > own.limit)
      warn(warnings, file,
           message("\"{}\" shakes at about {:.1f} mm/s at {:.0f} rpm, over its limit of {:g}", own.place.name,
                   own.greatest(), study.speeds[own.worst], own.limit));
  }
  if (const auto count = std::ranges::count_if(study.crossings, &Crossing::is_near_service); count > 0)
    warn(warnings, file, message("crossings of a mode and an order within 10 % of the rated speed: {}", count));
  for (const Order& order : study.orders) {
    const double frequency = order.frequency(study.cycle.rpm);
    if (order.is_of_propeller && study.softest_field &&
        study.softest_field->frequency < (1 + resonance_margin) * frequency) {
      warn(warnings, file,
           message(
               "the plating over the propeller may ring at {:.0f} Hz, and the blades reach {:.0f} Hz: thicken it, or "
               "halve its fields with a stiffener",
               study.softest_field->frequency, frequency));
      break;
    }
  }
}

}  // namespace

VibrationStudy vibration_afloat(const vessel::Vessel& vessel, const MeshOptions& options,
                                const std::optional<std::string>& condition, Progress& progress, Notices& warnings) {
  if (!vessel.machinery)
    throw InputError({vessel.file}, "there is no [engine] to shake her",
                     "Give its data sheet, or run mastori modes --wet");
  const vessel::Engine& engine = vessel.machinery->engine;
  VibrationStudy study{designed(vessel, warnings)};
  study.cycle = cycle_at(engine, engine.rpm.to);
  study.speeds = speeds_of(engine.rpm);
  progress.begin("mesh");
  study.found.mesh = mesh_for_vibration(study.design, options, warnings);
  const mesh::HullMesh& mesh = study.found.mesh;
  const FloatingModel model(study.design, mesh, condition, warnings);
  progress.begin("panels");
  const WetMass mass(model);
  const Excitation excitation(model, mass, study.cycle, warnings);
  study.orders = excitation.orders(engine.rpm.to);
  study.peak_blade_pressure = excitation.peak_blade_pressure;
  study.softest_field = excitation.softest_field;
  std::vector<int> nodes;
  for (const vessel::CrewPlace& place : seaway_of(vessel).places) {
    nodes.push_back(node_under(mesh, mass.stiff, place, warnings));
    study.places.push_back({place, mesh.model.nodes[nodes.back()], {}, velocity_limit(place.kind)});
  }

  constexpr int listed = 20;
  const WetModes modes(model, mass, excitation.loads, 1.5 * highest_felt_frequency, listed, progress);
  progress.begin("recover");
  const std::vector<int> liveliest = sweep(excitation, Response(modes.ritz, engine, nodes), study);
  std::vector<int> also = liveliest;
  std::erase_if(also, [&](int number) { return number < solver::RitzModes::rigid || number >= modes.ritz.true_modes; });
  const std::map<int, HullMode> matter = modes.that_matter(listed, also);
  modes.put_in(study.found, matter);
  for (size_t i = 0; i < study.places.size(); ++i) {
    if (matter.contains(liveliest[i])) study.places[i].mode = std::distance(matter.begin(), matter.find(liveliest[i]));
  }
  add_crossings(study);
  warn_of_findings(study, warnings);
  return study;
}

}  // namespace mastori::analysis
