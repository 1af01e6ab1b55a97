#include "support/box_boat.hpp"

using namespace mastori;
using analysis::CheckKind;
using test::afloat;
using test::BoxBoat;
using vessel::Slot;

namespace {

const vessel::Profile tube = vessel::pipe(60.3, 5);
const double modulus = 1e-6 * tube.inertia / (60.3 / 2);  // kN·m for each N/mm²

std::string spar(const std::string& points, const std::string& more = "profile = \"PIPE 60.3x5\"") {
  return "[[spar]]\npoints = [" + points + "]\n" + more + "\n";
}

std::string warp(const std::string& name, const std::string& at, double force, const std::string& more) {
  return fmt::format("[[gear]]\nname = \"{}\"\nkind = \"warp\"\nat = [{}]\nforce = {}\n{}\n", name, at, force, more);
}

/// 2 m high, on the aft bulkhead.
std::string post() { return spar(R"([4, 0, "main"], [4, 0, 4.5])") + afloat; }

double moment_in(const solver::BeamForces& forces) { return std::hypot(forces.moment1, forces.moment2); }

std::vector<solver::BeamCuts> spar_forces(const BoxBoat& boat, const std::string& name, int part = 0,
                                          Slot slot = Slot::spar) {
  return boat.forces(member_of(part, slot), name, [](const Vec3&) { return true; });
}

bool fails_on(const BoxBoat& boat, const std::string& kind) {
  return std::ranges::any_of(boat.result.grounds.findings,
                             [&](const auto& each) { return each.kind == kind && each.fails; });
}

}  // namespace

TEST_CASE("a post under a level pull is a cantilever, and says how hard it may be pulled") {
  const BoxBoat boat(post() + warp("w", "4, 0, 4.5", 0.8, "bearing = 0\ndip = 0\nbreaking = 1.5"));
  CHECK_THAT(moment_in(spar_forces(boat, "gear w").front()[0]), WithinRel(1.25 * 0.8 * 2, 0.002));
  CHECK_THAT(moment_in(spar_forces(boat, "snag w").front()[0]), WithinRel(1.5 * 2, 0.002));
  const analysis::Finding& stress = boat.of(Slot::spar).checks.at(CheckKind::normal);
  CHECK_THAT(stress.utilisation(), WithinRel(1.5 * 2 / modulus / 235, 0.003));
  CHECK(stress.load_case == static_cast<int>(boat.index("snag w")));
  CHECK_FALSE(boat.result.passed());
  CHECK(norm(boat.in("gear w").relief.force) < 1e-3);

  const analysis::GreatestPull pull = greatest_pulls(boat.result).at(0);
  CHECK_THAT(pull.greatest(), WithinRel(235 * modulus / 2 / 1.25, 0.01));
  CHECK_FALSE(pull.stability_governs());
  CHECK(pull.weakest == member_of(0, Slot::spar));
  CHECK(distance(arrows_in(boat.result, static_cast<int>(boat.index("gear w"))).at(0).force, {-1, 0, 0}) < 1e-9);
}

TEST_CASE("a block takes both parts of its line, and the winch is overturned by it") {
  const std::string winch =
      "[[equipment]]\nname = \"winch\"\nmass = 0.001\ncentre = [8, 0, 4.5]\non = \"deck\"\nfootprint = [1, 1]\n";
  const BoxBoat boat(post() + winch + warp("w", "4, 0, 4.5", 0.8, "bearing = 90\ndip = 0\nwinch = \"winch\""));
  CHECK_THAT(moment_in(spar_forces(boat, "gear w").front()[0]), WithinRel(1.41 * 2, 0.005));

  const solver::Model& model = boat.result.mesh.model;
  solver::NodalField by_the_line = boat.result.solution.loads[boat.index("gear w")].nodal;
  by_the_line.add(
      boat.result.solution.loads[boat.in("gear w").sweep->floating_case(boat.result.gear_cases[0].way)].nodal, -1);
  solver::Resultant on_deck;
  for (int node = 0; node < model.node_count(); ++node) {
    const Vec3 from_its_foot = model.nodes[node] - Vec3{8, 0, 2.5};
    if (norm(from_its_foot) > 1.2) continue;
    on_deck = {on_deck.force + by_the_line.linear(node),
               on_deck.moment + cross(from_its_foot, by_the_line.linear(node))};
  }
  CHECK(distance(on_deck.force, {-1, 0, 0}) < 1e-6);
  CHECK(distance(on_deck.moment, {0, -2, 0}) < 1e-6);
}

TEST_CASE("a portal gantry sways as a frame with fixed feet does") {
  const BoxBoat boat(spar(R"([4, 1.5, "main"], [4, 1.5, 5.5], [4, -1.5, 5.5], [4, -1.5, "main"])") + afloat +
                         warp("w", "4, 0, 5.5", 0.8, "bearing = 90\ndip = 0"),
                     0.25);
  const auto with = spar_forces(boat, "gear w");
  // Its own weight bends both legs alike, and the pull bends them opposite ways. The legs and the beam are equal: k
  // = 1.
  CHECK_THAT((moment_in(with.front()[0]) + moment_in(with.back()[2])) / 2, WithinRel(3.0 / 2 * 4 / 7, 0.02));
  CHECK_THAT(std::abs(with.front()[0].axial - with.back()[2].axial) / 2, WithinRel(3.0 / 7, 0.02));
}

TEST_CASE("a boom hangs on its topping lift and one guy, while the other goes slack") {
  const std::string stiff = "profile = \"PIPE 219.1x10\"";
  const std::string rig = spar(R"([4, 0, "main"], [4, 0, 6.5])", stiff) +
                          spar("[4, 0, 3.5], [8, 0, 3.5]", "profile = \"PIPE 60.3x5\"\nends = \"pinned\"") +
                          spar("[4, 0, 6.5], [8, 0, 3.5]", "wire = 10") +
                          spar("[8, 0, 3.5], [4, 2, 3.5]", "wire = 10") +
                          spar(R"([4, 2, "main"], [4, 2, 3.5])", stiff + "\nmirror = true");
  const std::string other_guy = spar("[8, 0, 3.5], [4, -2, 3.5]", "wire = 10");
  const std::string to_port = warp("w", "8, 0, 3.5", 8, "bearing = 90\ndip = 60") + afloat;
  const BoxBoat boat(rig + other_guy + to_port);
  const auto pull = [&](int part) { return spar_forces(boat, "gear w", part, Slot::wire).at(0)[1].axial; };
  // Of 10 kN, 8.66 is down, with half the boom and the wires. The lift rises at 3 in 5, and a guy spreads at 1 in √5.
  const double dead = 9.81 * 7.85e-6 * (2 * tube.area + 46 * (2.5 + std::sqrt(20.0)));
  CHECK_THAT(pull(2), WithinRel((10 * std::sin(60 * degree) + dead) * 5 / 3, 0.005));
  CHECK_THAT(pull(5), WithinRel(5 * std::sqrt(5.0), 0.005));
  CHECK(boat.of(Slot::wire, 3).checks.at(CheckKind::normal).load_case != static_cast<int>(boat.index("gear w")));
  CHECK_FALSE(fails_on(boat, "rigging"));
  CHECK_THAT(boat.of(Slot::wire, 5).fe_utilisation(), WithinRel(5 * std::sqrt(5.0) / (63.0 / 2), 0.005));

  const BoxBoat one_guy(rig + to_port);
  CHECK(fails_on(one_guy, "rigging"));
  CHECK(greatest_pulls(one_guy.result).at(0).greatest() == 0);
}

TEST_CASE("each element finds its own worst lead, and gear that pulls together is summed") {
  // An arm 1 m to port, on the post. Its root is bent most by a pull across it, and the foot by one out and down.
  const std::string davit = spar(R"([4, 0, "main"], [4, 0, 4.5], [4, 1, 4.5])") + afloat;
  const std::string first = warp("a", "4, 1, 4.5", 0.4, "bearing = [0, 180]\ndip = [0, 90]");
  const BoxBoat alone(davit + first);
  const auto at_the_foot = [&](double dip) { return 0.5 * (2 * std::cos(dip * degree) + std::sin(dip * degree)); };
  const double own_weight = 9.81 * 7.85e-6 * tube.area / 2;
  const analysis::Finding& stress = alone.of(Slot::spar).checks.at(CheckKind::normal);
  CHECK_THAT(stress.value, WithinRel((at_the_foot(30) + own_weight) / modulus, 0.01));
  CHECK(lead_of(alone.result, stress.load_case, stress.way).english() == "bearing 90°, dip 30°");
  CHECK(alone.finds("is worst at bearing 90°, dip 30°"));

  const BoxBoat both(davit + first + warp("b", "4, 0, 4.5", 0.4, "bearing = [-90, 90]\ndip = 0\nwith = [\"a\"]"));
  CHECK_THAT(both.of(Slot::spar).checks.at(CheckKind::normal).value,
             WithinRel((at_the_foot(30) + 1 + own_weight) / modulus, 0.01));
  CHECK((both.has_case("gear a") && both.has_case("gear b") && both.has_case("gear a + b")));
}

TEST_CASE("a pull across a davit's arm twists its post") {
  const BoxBoat boat(spar(R"([4, 0, "main"], [4, 0, 4.5], [4, 1, 4.5])") + afloat +
                     warp("w", "4, 1, 4.5", 0.8, "bearing = 0\ndip = 0"));
  // 1 kN on an arm of 1 m. A pipe's shear is greatest on half of its area.
  CHECK_THAT(boat.of(Slot::spar).checks.at(CheckKind::shear).value,
             WithinRel(1 / (2 * modulus) + 1000 / (tube.area / 2), 0.01));
}

TEST_CASE("a mast under a plumb pull is a column of twice its height") {
  const BoxBoat boat(spar(R"([4, 0, "main"], [4, 0, 6.5])") + afloat + warp("w", "4, 0, 6.5", 2, "dip = 90"));
  const double stress = 2500 / tube.area + 4 * 9.81 * 7.85e-3;
  // The column curve of pipes, with a factor of 2 of which a warp may use 1.5.
  const double slenderness = 8000 / (std::numbers::pi * std::sqrt(tube.inertia / tube.area)) * std::sqrt(235 / 206e3);
  const double phi = (1 + 0.34 * (slenderness - 0.2) + square(slenderness)) / 2;
  const double allowed = 1.5 * 235 / 2 / (phi + std::sqrt(square(phi) - square(slenderness)));
  CHECK_THAT(boat.of(Slot::spar).checks.at(CheckKind::buckling).utilisation(), WithinRel(stress / allowed, 0.02));
}

TEST_CASE("a mast in two lengths buckles as one, and no pull is greater than its line") {
  const std::string plumb = afloat + warp("w", "4, 0, 6.5", 2, "dip = 90");
  const double one = BoxBoat(spar(R"([4, 0, "main"], [4, 0, 6.5])") + plumb).of(Slot::spar).fe_utilisation();
  const BoxBoat two(spar(R"([4, 0, "main"], [4, 0, 4.5])") + spar("[4, 0, 6.5], [4, 0, 4.5]") + plumb +
                    "breaking = 2.1");
  CHECK_THAT(two.of(Slot::spar).fe_utilisation(), WithinRel(one, 1e-3));
  const double euler = square(std::numbers::pi) * 206e6 * 1e-12 * tube.inertia / 64;
  CHECK(2.5 / one < euler);
  CHECK_THAT(greatest_pulls(two.result).at(0).greatest(), WithinRel(2.1, 1e-9));
  CHECK_THAT(two.all_warnings(), has("hardly any range of leads"));
}

TEST_CASE("leads that are likely slips, and warps that never pull together, are named") {
  const BoxBoat boat(warp("a", R"(4, -2, "main")", 20, "bearing = [45, 135]") +
                     warp("b", R"(4, 2, "main")", 20, "bearing = [170, 190]"));
  CHECK_THAT(boat.all_warnings(), has("\"a\" leads only across her") && has("\"b\" leads only forward"));
  CHECK(std::ranges::count(boat.result.grounds.not_checked, "warps pulling together") == 1);
}

TEST_CASE("a lift has its own factor and its own limit") {
  const BoxBoat boat(spar(R"([4, 0, "main"], [4, 0, 4.5], [4, 1, 4.5])") + afloat +
                     "[[gear]]\nname = \"l\"\nkind = \"lift\"\nat = [4, 1, 4.5]\nmass = 0.1\ndip = 90");
  // av = 0.11 v/√L m, where m is 1 from 0.2 L to 0.7 L.
  const double load = 1.3 * (1 + 0.11 * 6 / std::sqrt(20.0)) * 0.981;
  const analysis::Finding& stress = boat.of(Slot::spar).checks.at(CheckKind::normal);
  CHECK_THAT(moment_in(spar_forces(boat, "gear l").front()[0]),
             WithinRel(load + 9.81 * 7.85e-6 * tube.area / 2, 0.003));
  CHECK_THAT(stress.limit, WithinRel(0.67 * 235, 1e-9));
}

TEST_CASE("a gantry's foot fails the deck where no girder is under it", "[long]") {
  const std::string gantry =
      spar(R"([10.25, 1.25, "main"], [10.25, 0, 5], [10.25, -1.25, "main"])", "profile = \"PIPE 139.7x8\"") +
      spar(R"([10.25, 0, 5], [18, 0, "main"])", "profile = \"PIPE 139.7x8\"") + afloat +
      "[[gear]]\nkind = \"lift\"\nat = [10.25, 0, 5]\nmass = 3\n";
  const BoxBoat backed(
      gantry + "[[girder]]\non = \"main\"\nx = [4, 18]\ny = 1.25\nmirror = true\nprofile = \"T 400x8+120x12\"", 0.25);
  const BoxBoat bare(gantry, 0.125);
  CHECK(backed.result.members.at(vessel::Member::deck).passes_fe());
  const analysis::Comparison& deck = bare.result.members.at(vessel::Member::deck);
  CHECK_FALSE(deck.passes_fe());
  const Vec3& at = deck.governing().second.at;
  CHECK(distance({at.x, std::abs(at.y), at.z}, {10.25, 1.25, 2.5}) < 0.4);
}

TEST_CASE("gear that cannot be is refused, and gear that is not there is not checked") {
  const auto refusal = [](const std::string& at, const std::string& more) {
    return test::refusal_of(post() + warp("w", at, 20, more));
  };
  CHECK_THAT(refusal("4, 1, 4.5", ""), has("is fast to nothing"));
  CHECK_THAT(refusal("4, 0, 4.5", "winch = \"drum\""), has("no [[equipment]] is named \"drum\""));
  CHECK_THAT(refusal("4, 0, 4.5", "with = [\"w\"]"), has("cannot pull with itself"));
  CHECK_THAT(refusal("4, 0, 4.5", "breaking = 5"), has("breaks under its own pull"));
  CHECK_THAT(refusal("4, 0, 4.5", "mass = 5"), has("a warp has a force"));
  CHECK_THAT(refusal("4, 0, 4.5", "conditions = [\"home\"]"), has("no [[condition]] is named"));
  CHECK_THAT(refusal("4, 0, 4.5", "conditions = []"), has("works in no condition"));
  const auto lacks_gear = [](const BoxBoat& boat) {
    return std::ranges::count(boat.result.grounds.not_checked, "fishing gear") > 0;
  };
  CHECK(lacks_gear(BoxBoat("")));
  const BoxBoat on_deck(warp("w", R"(10.25, 1.25, "main")", 20, ""));
  CHECK_FALSE(lacks_gear(on_deck));
  CHECK(on_deck.finds("\"w\" lands on bare plating"));
}
