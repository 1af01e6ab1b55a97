#include "mastori/hydro/lateral.hpp"
#include "support/box_boat.hpp"

using namespace mastori;
using test::afloat;
using test::BoxBoat;
using vessel::Slot;

namespace {

std::string house(const std::string& more = "") {
  return "[[house]]\nname = \"mess\"\nx = [8, 12]\ny = [-1.5, 1.5]\nheight = 2\n" + more;
}

}  // namespace

TEST_CASE("a house's steel is that of its walls, top, stiffeners and beams") {
  const bool is_aluminium = GENERATE(false, true);
  const BoxBoat boat(house("scantlings = { plate = 6, top = 8, stiffener = \"FB 100x8\", beam = \"FB 120x10\" }\n") +
                     (is_aluminium ? "material = \"aluminium\"" : ""));
  // Seven frames lie within it, and each end has five stiffeners.
  const double volume = 2 * (4 + 3) * 2 * 0.006 + 4 * 3 * 0.008 + (2 * 7 + 2 * 5) * 2 * 0.0008 + 7 * 3 * 0.0012;
  const double mass = (is_aluminium ? 2.66 : 7.85) * volume;
  CHECK_THAT(mesh::steel_mass(boat.result.mesh.model) - mesh::steel_mass(BoxBoat("").result.mesh.model),
             WithinRel(mass, 1e-9));
  CHECK_THAT(total_mass(boat.result.steel), WithinRel(mesh::steel_mass(boat.result.mesh.model), 1e-9));
  const double k = is_aluminium ? 235.0 / 125 : 1;
  CHECK_THAT(boat.required(member_of(0, Slot::stiffener)), WithinRel(0.35 * 0.5 * 2 * 2 * 30 * k, 1e-9));
  CHECK_THAT(boat.of(Slot::beam).checks.at(analysis::CheckKind::normal).limit, WithinRel(150 / k, 1e-9));
}

TEST_CASE("only a weathertight house gives buoyancy, and a ramp takes it away") {
  const auto [parts, gain] =
      GENERATE(table<std::string, double>({{house(), 0},
                                           {house("weathertight = true"), 4 * 3 * 2},
                                           {"[[house]]\nx = [15, 30]\nheight = 2\nweathertight = true", 5 * 5 * 2},
                                           {"[[ramp]]\ny = [-1, 1]\nfoot = 1.5\nhead = 3", -2 * 3 * 1 / 2.0}}));
  const test::Scratch folder;
  Notices warnings;
  const hydro::Body body = hydro::body_of(vessel::read_vessel(test::pontoon(folder, parts, "camber = 0"), warnings));
  CHECK_THAT(hydro::volume_of(body.solid), WithinRel(20 * 5 * 2.5 + gain, 1e-9));
  CHECK_THAT(hydro::immerse(body.solid, {.level = 1}).volume, WithinRel(100, 1e-9));
}

TEST_CASE("a pillar under the head of a ramp is refused") {
  CHECK_THAT(test::refusal_of("pillars = [{ x = [2.5], y = 0.5 }]\n[[ramp]]\ny = [-1, 1]\nfoot = 2\nhead = 3"),
             has("crosses pillar"));
}

TEST_CASE("she floats in balance with the sea over her houses, her ramp and her openings") {
  const BoxBoat boat(
      house("weathertight = true\n") +
          "[[house]]\nx = [12, 30]\nheight = 1\nweathertight = true\n[[house]]\nx = [5, 8]\ny = [-1, 1]\nheight = 2\n"
          "[[ramp]]\ny = [-1, 1]\nfoot = 1.5\nhead = 3\n[[hatch]]\nx = [9, 10]\ny = [-0.5, 0.5]\n"
          "[[opening]]\nin = \"mess\"\nat = [10, 1.5, 3.2]\nsize = [1, 1]\nclosed = true\n"
          "[sea]\nwave_height = 3\n[lightship]\nmass = 230\ncentre = [10, 0, 1]\n",
      0.5, "bulwark = 0.8");
  for (const char* name : {"lightship hog", "lightship sag"}) {
    const analysis::CaseSummary& summary = boat.in(name);
    const hydro::Body body = hydro::body_of(boat.result.design.vessel);
    CHECK(norm(summary.relief.force) < 1e-4);
    CHECK_THAT(1.025 * immerse(body.solid, summary.flotation.value_or(analysis::Flotation{}).water).volume,
               WithinRel(230, 0.01));
  }
}

TEST_CASE("a mirrored house is built on both sides") {
  const BoxBoat boat("[[house]]\nx = [8, 12]\ny = [0.5, 2]\nheight = 2\nmirror = true\n");
  CHECK_THAT(boat.extent(member_of(0, Slot::plate)), WithinRel(2 * 2 * (4 + 1.5) * 2, 1e-9));
  CHECK_THAT(boat.extent(member_of(0, Slot::top)), WithinRel(2 * 4 * 1.5, 1e-9));
}

TEST_CASE("a house takes the weather on its top, and a weathertight one shelters the deck") {
  const double bare = -BoxBoat("").in("heavy deck").applied_force.z;
  CHECK_THAT(bare, WithinRel(12.8 * 100, 1e-9));
  const double top = 12 * (1 - 0.2) * (0.3 + 0.7 * 3 / 5);
  const double living = 3.5 * (1 + 0.11 * 6 / std::sqrt(20.0));
  CHECK_THAT(-BoxBoat(house()).in("heavy deck").applied_force.z, WithinRel(bare + 12 * top, 1e-9));
  const BoxBoat tight(house("weathertight = true"));
  CHECK_THAT(-tight.in("heavy deck").applied_force.z, WithinRel(bare + 12 * (top + living - 12.8), 1e-9));
  // The front has 30 kN/m² and the aft end 15, at the ratio of 0.35 to 0.55.
  CHECK_THAT(tight.in("heavy sea").applied_force.x - BoxBoat("").in("heavy sea").applied_force.x,
             WithinRel(-15 * 0.35 / 0.55 * 3 * 2, 1e-9));
}

TEST_CASE("a pillar under a house carries its share of the top") {
  const BoxBoat boat(
      "[[house]]\nx = [1, 7]\ny = [-2, 2]\nheight = 2\ngirders = [0]\npillars = [{ x = [4], y = 0 }]\n"
      "scantlings = { pillar = \"PIPE 88.9x6.3\", girder = \"T 400x8+150x15\" }");
  const vessel::Member pillar = member_of(0, Slot::pillar);
  const double share = (1 - 0.2) * (0.3 + 0.7 * 4 / 5);
  // It carries 3 m by 2 m. Its slenderness is 0.734, at which a tube keeps 0.764 of its yield stress.
  CHECK_THAT(boat.required(pillar), WithinRel(10 * 9.6 * share * 3 * 2 / (0.764 * 235 / 2), 0.002));
  // By the three-moment equation, the middle support of two spans takes from 1 to 1.25 of its share, as their far ends
  // are fixed or pinned. That holds along the girder, and across the beams.
  const double force = -boat.forces(pillar, "heavy deck", [](const Vec3&) { return true; }).at(0)[1].axial;
  CHECK(vessel::Range{0.9, 1.25 * 1.25}.holds(force / (12 * share * 3 * 2)));
}

TEST_CASE("a house adds its side to the windage, and lifts the ice to its top") {
  const std::string icy = std::string(afloat) + "[[condition]]\nicing = true\n";
  const BoxBoat bare(icy);
  const BoxBoat boat(house() + icy);
  const auto [area, centre] = hydro::lateral_area(boat.result.design.vessel, {.level = 1});
  CHECK_THAT(area, WithinRel(20 * 1.5 + 4 * 2, 1e-9));
  CHECK_THAT(centre.z, WithinRel((30 * 1.75 + 8 * 3.5) / 38, 1e-9));
  const auto ice = [](const BoxBoat& each) {
    const hydro::Ship ship(each.result.design.vessel, each.result.design.layout, {80, {10, 0, 1.5}});
    return loaded(ship, ship.vessel.conditions.at(0)).ice;
  };
  CHECK_THAT(ice(boat).on_deck.mass, WithinRel(0.03 * 100, 1e-9));
  CHECK_THAT(ice(boat).on_deck.centre.z, WithinRel(2.5 + 2 * 12.0 / 100, 1e-9));
  CHECK(ice(boat).on_sides.mass > ice(bare).on_sides.mass);
}

TEST_CASE("an open opening gives the flooding angle, heeled to either side") {
  const auto angle = [](const std::string& opening) {
    return BoxBoat("[lightship]\nmass = 102.5\ncentre = [10, 0, 1.2]\n[[opening]]\nin = \"side\"\nsize = [0.5, 0.4]\n" +
                   opening)
        .result.stability.conditions.at(0)
        .flooding_angle;
  };
  // She is wall-sided, so the sill at 1.7 m goes under when 2.5 tan φ = 0.7.
  for (const char* at : {"at = [10.25, 2.5, 1.9]", "at = [10.25, -2.5, 1.9]"})
    CHECK_THAT(angle(at).value_or(0), WithinAbs(std::atan(0.7 / 2.5) / degree, 0.05));
  CHECK_FALSE(angle("at = [10.25, 2.5, 1.9]\nclosed = true"));
}

TEST_CASE("houses that cannot be built are refused at their line") {
  const auto [keys, words] = GENERATE(table<std::string, std::string>(
      {{house() + "[[house]]\nx = [11, 14]\nheight = 2", "cross"},
       {house() + "[[house]]\non = \"mess\"\nx = [9, 13]\nheight = 2", "stands on nothing"},
       {house("on = \"mess\""), "stands on itself"},
       {house("weathertight = true\nopen = [\"aft\"]"), "not weathertight"},
       {house("pillars = [{ x = [14], y = 0 }]"), "outside \"mess\""},
       {house() + "[[hatch]]\nx = [11, 13]\ny = [-1, 1]", "crosses the hatch"},
       {"[[house]]\nx = [8, 12]\ny = [3, 5]\nheight = 2", "no room"},
       {house("material = \"aluminum\""), "no material is named"},
       {house() + "[[opening]]\nin = \"mess\"\nat = [12, 1.3, 3.5]\nsize = [0.8, 1]", "past the edge"},
       {house() + "[[opening]]\nin = \"mess\"\nat = [12, 0, 1.1]\nsize = [0.8, 1]", "from its plating"}}));
  const std::string error = test::refusal_of(keys);
  CHECK_THAT(error, has(words));
  CHECK_THAT(error, Catch::Matchers::Matches(".*pontoon.toml:[0-9]+: .*"));
}

TEST_CASE("a weathertight house without an opening is warned of") {
  CHECK_THAT(BoxBoat(house("weathertight = true\n") + afloat).all_warnings(), has("\"mess\" has no [[opening]]"));
}

TEST_CASE("a wall between two beams is found to land on bare plating") {
  CHECK(BoxBoat("[[house]]\nx = [8.25, 12]\ny = [-1.5, 1.5]\nheight = 2").finds("lands on bare plating at x = 8.25"));
  CHECK_FALSE(BoxBoat(house()).finds("bare plating"));
}
