#include "mastori/analysis/dynamics/design_waves.hpp"

#include "mastori/analysis/dynamics/working_sea.hpp"
#include "mastori/base/parallel.hpp"

namespace mastori::analysis {
namespace {

using seaway::Response;

struct Subject {
  const char* name;
  const char* unit;
  std::vector<Complex> transfer;
};

std::vector<Subject> subjects_of(const WaveLoads& waves, std::span<const Response> responses) {
  const vessel::Particulars& ship = waves.model.design.vessel.particulars;
  const Vec3 bow = seaway::levelled(waves.model.upright.water, {ship.aft_perpendicular + ship.length, 0, ship.depth});
  std::vector<Subject> subjects{
      {"bending", "kN·m"}, {"shear aft", "kN"},       {"shear forward", "kN"},         {"torsion", "kN·m"},
      {"roll", "°"},       {"bow acceleration", "g"}, {"pressure amidships", "kN/m²"}, {"pressure forward", "kN/m²"}};
  for (Subject& subject : subjects) subject.transfer.resize(responses.size());
  parallel_for(static_cast<int>(responses.size()), [&](int wave) {
    const Response& own = responses[wave];
    const std::vector<Complex> waterline = waves.shell.at_the_waterline(waves.motions().pressures(wave, own));
    const std::array values{own.sums[seaway::bending],
                            own.sums[seaway::shear_aft],
                            own.sums[seaway::shear_forward],
                            own.sums[seaway::torsion],
                            own.motions[3] / degree,
                            own.vertical_acceleration(bow) / gravity,
                            waterline[WetShell::waterline_points / 2],
                            waterline[WetShell::waterline_points * 6 / 7]};
    for (size_t i = 0; i < values.size(); ++i) subjects[i].transfer[wave] = values[i];
  });
  return subjects;
}

void note_where_the_theory_ends(const FloatingModel& model, const Response& response, DesignSea& sea) {
  const auto passes = [&](const Vec3& at) {
    return sea.choice.amplitude * std::abs(response.relative_rise(at)) > std::abs(at.z);
  };
  sea.roll = sea.choice.amplitude * std::abs(response.motions[3]) / degree;
  sea.wets_the_deck = std::ranges::any_of(weather_deck_edge(model), passes);
  const vessel::Particulars& ship = model.design.vessel.particulars;
  for (const double part : {0.3, 0.5, 0.85})
    sea.bares_the_keel |= passes(
        seaway::levelled(model.upright.water,
                         model.design.vessel.hull.section(ship.aft_perpendicular + part * ship.length).line.front()));
}

}  // namespace

std::vector<DesignSea> design_seas(const WaveLoads& waves, const seaway::Lifetime& life,
                                   std::span<const Response> responses) {
  std::vector<seaway::RegularWave> list;
  for (const Response& response : responses) list.push_back(response.wave);
  const double highest =
      life.passed(std::vector(list.size(), 1.0));  // no design wave is higher than any that she meets

  std::vector<DesignSea> seas;
  for (const auto& [name, unit, transfer] : subjects_of(waves, responses)) {
    std::vector<double> squares(transfer.size());
    std::ranges::transform(transfer, squares.begin(), [](const Complex& value) { return std::norm(value); });
    DesignSea& sea = seas.emplace_back(name, unit, life.passed(squares));
    sea.choice = seaway::design_wave(list, squares, sea.extreme, highest);
    sea.wave = list[sea.choice.wave];
    sea.crest = std::polar(sea.choice.amplitude, -std::arg(transfer[sea.choice.wave]));
    note_where_the_theory_ends(waves.model, responses[sea.choice.wave], sea);
  }
  return seas;
}

std::vector<HullCase> design_cases(const WaveLoads& waves, const HullCase& still, std::vector<DesignSea>& seas) {
  std::vector<HullCase> cases(2 * seas.size(), still);
  parallel_for(static_cast<int>(seas.size()), [&](int i) {
    for (const int trough : {0, 1}) {
      HullLoads loads = waves.loads(seas[i].choice.wave, trough == 0 ? seas[i].crest : -seas[i].crest, true);
      const std::array<double, 6> added = waves.balance(loads);
      seas[i].splash_acceleration =
          std::max(seas[i].splash_acceleration, std::hypot(added[0], added[1], added[2]) / gravity);
      HullCase& own = cases[2 * i + trough];
      own.loads.name = seas[i].name + (trough == 0 ? " crest" : " trough");
      own.loads.nodal.add(loads.nodal);
      std::ranges::transform(own.pressure, loads.pressure, own.pressure.begin(), std::plus());
    }
  });
  return cases;
}

}  // namespace mastori::analysis
