// The heavy cases, tanks pressed up, and weights in the envelopes.

#include "support/checked.hpp"
#include "support/pontoon.hpp"

using namespace mastori;
using namespace mastori::analysis;
using test::Checked;
using test::pontoon;
using vessel::Member;

namespace {

const double in_g = 1 + 0.11 * 6 / std::sqrt(20);

double lift(const Checked& ship, const std::string& name) {
  return ship.result.solution.summaries[ship.index(name)].applied_force.z;
}

double pressure(const Checked& ship, const std::string& name, mesh::Part part,
                const std::function<bool(const Vec3&)>& where) {
  return ship.mean(part, where, [&](int shell) { return ship.result.solution.pressures[ship.index(name)][shell]; });
}

}  // namespace

TEST_CASE("the heavy cases carry GL's loads, and can be left out") {
  const test::Scratch folder;
  const Checked ship(pontoon(folder, "", "bulwark = 1"));
  const double p0 = 2.1 * 1.7 * 4.9 * std::sqrt(20 / 90.0) * 0.75;
  // The mean of cF over the length, for a block coefficient of 1.
  const double cF = 1 + 5 * (0.1 * 0.1 + 0.1 * 0.1 / 2) + 20 * (std::pow(0.23, 3) / 3 + square(0.23) * 0.07);
  CHECK_THAT(lift(ship, "heavy sea"), WithinRel(100 * (10 + p0 * cF), 1e-4));
  CHECK_THAT(lift(ship, "heavy deck"), WithinRel(-100 * 12.8, 1e-9));
  const auto high_amidships = [](const Vec3& point) { return std::abs(point.x - 10) < 1 && point.z > 2; };
  CHECK_THAT(pressure(ship, "heavy sea", mesh::Part::bulwark, high_amidships), WithinRel(15, 1e-9));
  const auto at_two_metres = [](const Vec3& point) { return std::abs(point.x - 10) < 1 && point.z > 1.6; };
  CHECK_THAT(pressure(ship, "heavy sea", mesh::Part::shell, at_two_metres), WithinRel(p0 * 20 / 11.05, 0.01));

  const Checked light(pontoon(folder, "[rules]\nheavy_cases = false"));
  CHECK_FALSE((light.has_case("heavy sea") || light.has_case("heavy deck")));
  CHECK(light.result.grounds.overrides.at(0).key == "rules.heavy_cases");
}

TEST_CASE("a load is judged alike as equipment and as a condition's weight") {
  const test::Scratch folder;
  const std::string on = GENERATE("deck", "bottom");
  const std::string load = "mass = 9\ncentre = [10, 1, 2]\non = \"" + on + "\"\n";
  const Checked fitted(pontoon(folder, "[[equipment]]\n" + load));
  const Checked carried(pontoon(folder, "[[condition]]\nname = \"out\"\n[[condition.weights]]\n" + load));
  const std::string name = on == "deck" ? "heavy deck" : "equipment";
  CHECK_THAT(lift(fitted, name), WithinRel(-9 * 9.81 * in_g - (on == "deck" ? 1280 : 0), 1e-9));
  CHECK_THAT(lift(carried, name + " with out"), WithinRel(lift(fitted, name), 1e-9));
  const Member bearer = on == "deck" ? Member::deck_beam : Member::face_bar;
  CHECK(fitted.result.members.at(bearer).governing().second.load_case == static_cast<int>(fitted.index(name)));
  CHECK_THAT(carried.result.members.at(bearer).fe_utilisation(),
             WithinRel(fitted.result.members.at(bearer).fe_utilisation(), 1e-6));
}

TEST_CASE("a load that hangs outboard keeps its whole arm") {
  const test::Scratch folder;
  const Checked ship(pontoon(folder,
                             "[lightship]\nmass = 100\ncentre = [10, 0, 1]\n[[condition]]\nname = \"lift\"\n"
                             "weights = [{ mass = 2, centre = [10, 4.5, 6] }]"));
  CHECK_THAT(ship.result.stability.conditions[0].weight.centre.y, WithinRel(2 * 4.5 / 102, 1e-9));
  CHECK_THAT(ship.result.solution.summaries[ship.index("deck with lift")].relief.moment.x,
             WithinRel(-2 * 9.81 * in_g * 4.5, 1e-3));
  CHECK_THAT(ship.all_warnings(), has("hangs outboard"));
}

TEST_CASE("a tank that the hull encloses is pressed up to its overflow") {
  const test::Scratch folder;
  const std::string tank = "bulkheads = [8, 12]\n[[tank]]\nname = \"live bait\"\ndensity = 1.025\noverflow = 7\n";
  const Checked ship(pontoon(folder, tank + "x = [8, 12]\n[[hatch]]\nx = [9, 10]\ny = [-0.5, 0.5]"), 0.25);
  const auto within = [](const Vec3& point) { return std::abs(point.x - 10) < 2; };
  CHECK_THAT(pressure(ship, "tank live bait", mesh::Part::deck, within), WithinRel(-9.81 * 4.5, 1e-9));
  CHECK_THAT(lift(ship, "tank live bait"), WithinRel(-9.81 * 4 * 5 * 2.5, 1e-9));
  const Finding& stiffener = ship.result.members.at(Member::bulkhead_stiffener).checks.at(CheckKind::normal);
  CHECK(stiffener.load_case == static_cast<int>(ship.index("tank live bait")));
  CHECK(stiffener.limit == 180);
  CHECK_FALSE(ship.result.passed());
  CHECK(ship.result.unchecked_walls.empty());

  // No condition fills this one, and it is listed all the same.
  const Checked open(pontoon(folder, tank + "x = [8, 11.2]"));
  CHECK_FALSE(open.has_case("tank live bait"));
  CHECK(open.result.unchecked_walls == std::vector<std::string>{"live bait at x = 11.2"});
  CHECK(std::ranges::count(open.result.grounds.not_checked, "tank walls") == 1);
  CHECK_THAT(open.all_warnings(), !has("just off the plating"));
  CHECK_THAT(Checked(pontoon(folder, tank + "x = [8, 11.95]")).all_warnings(),
             has("ends at x = 11.95, just off the plating"));
  CHECK_THAT(Checked(pontoon(folder, tank + "x = [8, 12]\nz = [0, 2.4]")).all_warnings(),
             has("ends at z = 2.4, just off"));
}

TEST_CASE("a side panel is judged where the hull girder compresses it most", "[long]") {
  const test::Scratch folder;
  Check ship = Checked(pontoon(folder, "[[zone]]\nx = [0, 20]\nsheer_strake = 6.5"), GENERATE(0.25, 0.125)).result;
  // Pure bending about z = 1.55, halfway up the panel, with 60 N/mm² of compression at the deck.
  const double curvature = 60 / 0.95 / 206000;
  solver::NodalField field(ship.mesh.model);
  for (int node = 0; node < ship.mesh.model.node_count(); ++node) {
    const Vec3 at = ship.mesh.model.nodes[node] - Vec3{10, 0, 1.55};
    field.add(
        node,
        curvature * Vec3{-at.x * at.z, 0.3 * at.y * at.z, (square(at.x) + 0.3 * (square(at.z) - square(at.y))) / 2},
        curvature * Vec3{-0.3 * at.y, -at.x, 0});
  }
  std::ranges::fill(ship.solution.displacements, field);
  for (std::vector<double>& pressures : ship.solution.pressures) std::ranges::fill(pressures, 0);
  const Findings found = recover_stresses(ship.design, ship.mesh, ship.solution).findings;
  // The panel runs from the bilge to the deck. Its stress is taken half a frame spacing below that.
  const double expected = rules::panel_usage({500, 2500, 5}, {.sy = 0.75 * 60}, {}).eta;
  CHECK_THAT(found.by_member().at(Member::sheer_strake).at(CheckKind::buckling).value, WithinRel(expected, 0.02));
  CHECK(rules::design_stress_across({500, 2500, 5}, {-40, 60}, 1) == 50);
  CHECK(rules::design_stress_across({500, 2500, 5}, {-40, 60}, 0.5) == 10);
}
