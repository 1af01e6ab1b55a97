// V24, V25, V27 and V28: beams that twist, meet at corners, or bear a load already.

#include "mastori/solver/free_body.hpp"
#include "mastori/solver/modes.hpp"
#include "verification/problems.hpp"
#include "verification/rig.hpp"

namespace mastori::verification {
namespace {

using std::numbers::pi;

constexpr double span = 2000;

/// A web of 200 x 8 and a flange of 80 x 10, at +y. Its centroid is 135 from the toe.
solver::BeamSection tee() {
  const double web = 8 * (std::pow(65, 4) - std::pow(135, 4)) / 4 - 35 * 200 * 512.0 / 12;
  const double flange = 80 * (std::pow(75, 4) - std::pow(65, 4)) / 4 + 70 * 10 * 512e3 / 12;
  return {.material = steel,
          .area = 2400,
          .i1 = 11.22e6,
          .i2 = 435200,
          .torsion = 60800,
          .shear_centre = {70, 0},
          .wagner = {web + flange, 0}};
}

Rig beam_of(const solver::BeamSection& section, std::string_view start, std::string_view end, const Vec3& offset = {}) {
  Rig rig;
  rig.add_beams(20, {}, {span, 0, 0}, section, {0, 1, 0}, offset);
  rig.hold(on_plane(0, 0), start);
  rig.hold(on_plane(0, span), end);
  return rig;
}

/// Two legs of 240, of a strip of 30 x 0.6 that lies in their plane.
Rig right_angled_frame(const solver::BeamSection& strip) {
  Rig rig;
  rig.add_beams(20, {}, {240, 0, 0}, strip, {0, 1, 0});
  rig.add_beams(20, {240, 0, 0}, {240, 240, 0}, strip, {1, 0, 0});
  return rig;
}

double lowest_frequency(const Rig& rig, const solver::Preload* preload = nullptr) {
  Progress progress;
  return solver::Vibration(rig.model, rig.supports(), progress, solver::IdleFreedoms::hold, preload)
      .modes({1})
      .at(0)
      .value;
}

}  // namespace

Results shear_centre() {
  solver::BeamSection section = tee();
  const double sideways = square(pi / span) * steel.young * section.i2;
  const double rigidity = steel.shear * section.torsion;
  const double polar = (section.i1 + section.i2) / section.area + square(70);
  const double twisting = rigidity / polar;
  const double coupling = 1 - square(70) / polar;
  const double strut =
      (sideways + twisting - std::sqrt(square(sideways + twisting) - 4 * coupling * sideways * twisting)) /
      (2 * coupling);
  const auto pressed = [&](const Vec3& offset) {
    Rig rig = beam_of(section, "1234", "234", offset);
    rig.push(20, {-1, 0, 0});
    return rig.buckling_factor();
  };
  const auto bent = [&](double moment) {
    Rig rig = beam_of(section, "1234", "234");
    rig.push(0, {}, {0, 0, -moment});
    rig.push(20, {}, {0, 0, moment});
    return rig.buckling_factor();
  };
  const double beta = 2 * 70 - section.wagner.y / section.i1;
  const double root = std::sqrt(square(beta / 2) + rigidity / sideways);
  Results results{within("A T strut, N", strut, pressed({}), 0.002),
                  within("A T bent with its flange in compression, N·mm", sideways * (root + beta / 2), bent(1), 0.005),
                  within("And with its toe in compression", sideways * (root - beta / 2), bent(-1), 0.005)};

  section.lies_on_its_shear_centre = true;
  Rig pushed = beam_of(section, "123456", "", {0, 70, 0});
  pushed.push(20, {0, 0, 1});
  Rig pulled = beam_of(section, "123456", "");
  pulled.push(20, {1, 0, 0});
  results.insert(
      results.end(),
      {within("The strut, as a beam on its shear centre", strut, pressed({0, 70, 0}), 0.002),
       within("Its twist from a force across its centroid", -70 * span / rigidity, pushed.solve().angular(20).x, 1e-7),
       within("Its bend from a pull along its shear centre", -70 * square(span) / (2 * steel.young * section.i1),
              pulled.solve().linear(20).y, 1e-7)});
  return results;
}

Results corners_and_offsets() {
  const solver::BeamSection strip{
      .material = solver::isotropic(71240, 0.31), .area = 18, .i1 = 1350, .i2 = 0.54, .torsion = 2.16};
  Rig knee = right_angled_frame(strip);
  knee.hold(on_plane(0, 0), "123456");
  knee.push(40, {1, 0, 0});
  Rig hinged = right_angled_frame(strip);
  hinged.hold(on_plane(0, 0), "12345");
  hinged.hold(on_plane(1, 240), "1345");
  hinged.push(0, {}, {0, 0, 1});
  hinged.push(40, {}, {0, 0, -1});

  solver::BeamSection round = bar_section();
  round.i1 = round.i2;
  Rig shaft = beam_of(round, "123456", "2356");
  shaft.push(20, {}, {1, 0, 0});

  // A rigid head of a quarter of its length: k L tan k L = 4.
  Rig headed = beam_of(round, "123456", "");
  headed.model.nodes[20].x += span / 4;
  headed.model.beams.back().offsets[1] = {-span / 4, 0, 0};
  headed.push(20, {-1, 0, 0});
  const double rigidity = steel.young * round.i2;
  return {within("A clamped frame, pulled at its tip", 1.088, knee.buckling_factor(), 0.01),
          within("A hinged frame, under end moments", pi / 240 * std::sqrt(71240 * 0.54 * strip.material.shear * 2.16),
                 hinged.buckling_factor(), 0.005),
          within("A clamped shaft under torque (Greenhill)", 8.98682 * rigidity / span, shaft.buckling_factor(), 0.002),
          within("A column with a rigid head", square(1.264592 / span) * rigidity, headed.buckling_factor(), 0.001)};
}

Results preloaded_column() {
  const solver::BeamSection bar = bar_section();
  const double rigidity = steel.young * bar.i2;
  const double euler = square(pi / span) * rigidity;
  Rig cantilever = beam_of(bar, "123456", "");
  cantilever.push(20, {-euler / 8, 0, 0});
  const solver::NodalField shortened = cantilever.solve();
  const solver::Preload half{cantilever.loads, shortened};
  solver::NodalField across(cantilever.model);
  across.add(20, {0, 0, 1});
  Progress progress;
  const solver::Statics bent = solver::HeldStructure(cantilever.model, cantilever.supports(), progress,
                                                     solver::IdleFreedoms::refuse, nullptr, &half)
                                   .solve({&across, 1});
  const double k = std::sqrt(euler / 8 / rigidity);

  Rig pinned = beam_of(bar, "1234", "23");
  pinned.push(20, {euler, 0, 0});
  const solver::NodalField stretched = pinned.solve();
  const solver::Preload pull{pinned.loads, stretched};
  const double unloaded = pi / (2 * square(span)) * std::sqrt(rigidity / mass_per_length(bar));
  return {within("A cantilever's deflection at half its Euler load",
                 (std::tan(k * span) - k * span) / (rigidity * k * k * k), bent.displacements[0].linear(20).z, 1e-4),
          within("The moment at its foot", std::tan(k * span) / k, bent.reactions[0][4], 1e-4),
          within("A pinned bar's frequency, pulled by its Euler load", std::numbers::sqrt2 * unloaded,
                 lowest_frequency(pinned, &pull), 1e-4)};
}

Results twisting_and_scalar_masses() {
  solver::BeamSection section = tee();
  section.twist_mass = steel.density * (section.i1 + section.i2);
  Rig shaft = beam_of(section, "123456", "");
  shaft.hold(everywhere, "12356");
  const double exact = std::sqrt(steel.shear * section.torsion / section.twist_mass) / (4 * span);
  Results results{within("A cantilever's twist, Hz", exact, lowest_frequency(shaft), 0.001)};
  shaft.model.beam_mass = solver::BeamMass::at_its_ends;
  results.push_back(within("With its mass lumped", exact, lowest_frequency(shaft), 0.001));

  section.material.density = section.twist_mass = 0;
  Rig heavy = beam_of(section, "123456", "");
  heavy.model.scalar_masses = {{{{20, 1}}, 0.5}};
  results.push_back(within("A light cantilever with a mass that acts one way",
                           std::sqrt(3 * steel.young * section.i1 / std::pow(span, 3) / 0.5) / (2 * pi),
                           lowest_frequency(heavy), 1e-6));
  Rig adrift = beam_of(bar_section(), "", "");
  adrift.model.scalar_masses = {{{{20, 2}}, 0.5}};
  adrift.push(3, {1, 2, 3});
  const solver::Weights weights(adrift.model);
  relieve_inertia(adrift.model, weights, adrift.loads);
  results.push_back(within("What inertia relief leaves unbalanced, with such a mass", 0,
                           norm(resultant(adrift.model, nodal_loads(adrift.model, weights, adrift.loads)).force),
                           1e-9));
  return results;
}

}  // namespace mastori::verification
