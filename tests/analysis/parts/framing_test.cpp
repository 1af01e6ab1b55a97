#include "mastori/base/text.hpp"
#include "support/box_boat.hpp"

using namespace mastori;
using test::BoxBoat;
using vessel::Member;
using vessel::Slot;

namespace {

/// At the first end of the first element.
double end_moment(const BoxBoat& boat, Member member, const std::string& name,
                  const std::function<bool(const Vec3&)>& where) {
  const solver::Model& model = boat.result.mesh.model;
  const auto first = std::ranges::find(boat.result.mesh.stiffeners, member, &mesh::Stiffener::member) -
                     boat.result.mesh.stiffeners.begin();
  return analysis::plated_moment(model.beams[first], boat.forces(member, name, where).at(0)[1]);
}

}  // namespace

TEST_CASE("longitudinals take the place of the ordinary floors, frames and beams") {
  const BoxBoat boat("framing = \"longitudinal\"\nweb_frame_every = 4\n");
  CHECK_THAT(boat.extent(Member::bottom_longitudinal), WithinRel(2 * 4 * 20, 1e-9));
  CHECK_THAT(boat.extent(Member::side_longitudinal), WithinRel(2 * 3 * 20, 1e-9));
  CHECK_THAT(boat.extent(Member::deck_longitudinal), WithinRel(9 * 20, 1e-9));
  CHECK_THAT(boat.extent(Member::floor), WithinRel(7 * 5 * 0.6, 1e-9));
  CHECK(boat.extent(Member::deck_beam) == 0);
  // The deck has 12 kN/m², and σpr is 137.9 N/mm² at both the bottom and the deck.
  CHECK_THAT(boat.required(Member::deck_longitudinal), WithinRel(83 / 137.9 * 0.96 * 0.5 * 2 * 2 * 12, 0.002));
}

TEST_CASE("a longitudinal bends as a beam that is fixed at its webs", "[long]") {
  const test::Scratch folder;
  const auto file = test::pontoon(
      folder, "bulkheads = [4, 6, 8, 10, 12, 14, 18]\nframing = { deck = \"longitudinal\" }\nweb_frames = [2, 16]",
      "camber = 0");
  const test::Checked boat(file, 0.125);
  const solver::Model& model = boat.result.mesh.model;
  const size_t heavy = boat.index("heavy deck");
  const auto moment_at = [&](double x) {
    for (int i = 0; i < model.beam_count(); ++i) {
      const Vec3 middle = lerp(model.nodes[model.beams[i].nodes[0]], model.nodes[model.beams[i].nodes[1]], 0.5);
      if (boat.result.mesh.stiffeners[i].member != Member::deck_longitudinal || distance(middle, {x, 0, 2.5}) > 0.01)
        continue;
      return analysis::plated_moment(model.beams[i], beam_forces(model, i, boat.result.solution.loads,
                                                                 boat.result.solution.displacements)[heavy][1]);
    }
    return 0.0;
  };
  // Between the middles of the elements at the web and at mid-span, M changes by q (s₁ (l − s₁) − s₀ (l − s₀))/2.
  const double q = 12.8 * 0.5;
  CHECK_THAT(std::abs(moment_at(8.9375) - moment_at(8.0625)),
             WithinRel(q * (0.9375 * 1.0625 - 0.0625 * 1.9375) / 2, 0.06));
}

TEST_CASE("a tank wall's stiffener takes its share of the pressure", "[long]") {
  const BoxBoat boat(
      "[[tank]]\nname = \"oil\"\ndensity = 0.9\nwalls = true\nx = [4, 12]\ny = [1, 3]\noverflow = 6\n"
      "scantlings = { stiffener = \"T 150x6+80x8\" }",
      0.125);
  const auto moment_at = [&](double z) {
    return end_moment(boat, member_of(0, Slot::stiffener), "tank oil",
                      [&](const Vec3& at) { return distance(at, {8, 1, z}) < 0.06; });
  };
  // Whatever holds its ends, the second difference of M over a step h is q h², with q = 9.81 (6 − z) a at its middle.
  const double step = 1.9 / 15;
  const double z = 0.6 + 7.5 * step;
  const double h = 4 * step;
  CHECK_THAT(std::abs(moment_at(z - h) - 2 * moment_at(z) + moment_at(z + h)),
             WithinRel(9.81 * (6 - z) * 0.5 * h * h, 0.05));
}

TEST_CASE("a flat and a stringer shorten the frames' span") {
  const auto span_at = [](const std::string& parts) {
    const rules::Design design = BoxBoat(parts).result.design;
    return rules::ProfileSpans(design).at(Member::frame, design.structure->station_at(10)).length;
  };
  CHECK_THAT(span_at(""), WithinAbs(1.9, 1e-9));
  CHECK_THAT(span_at("[[deck]]\nx = [4, 18]\nz = 1.5"), WithinAbs(1, 1e-9));
  CHECK_THAT(span_at("[[stringer]]\nx = [4, 18]\nz = 1.5"), WithinAbs(1, 1e-9));
  // One that nothing holds holds nothing.
  CHECK_THAT(span_at("[[stringer]]\nx = [8, 12]\nz = 1.5"), WithinAbs(1.9, 1e-9));
  CHECK(BoxBoat("[[girder]]\non = \"main\"\nx = [8, 12]\ny = 1").finds("shortens no span"));
}

TEST_CASE("a flat carries its load, and the weights that are on it") {
  const double av = 0.11 * 6 / std::sqrt(20.0);
  const double bare = BoxBoat("").in("deck").applied_force.z;
  const BoxBoat boat(
      "[[deck]]\nname = \"flat\"\nx = [8, 12]\nz = 1.5\nload = 10\n[[equipment]]\nmass = 2\ncentre = [10, 0, 1.8]\non "
      "= \"flat\"");
  CHECK_THAT(bare - boat.in("deck").applied_force.z, WithinRel((10 * 4 * 5 + 2 * 9.81) * (1 + av), 1e-3));
  CHECK_THAT(boat.required(member_of(0, Slot::beam)), WithinRel(0.55 * 0.5 * 5 * 5 * 10 * (1 + av), 1e-9));
  CHECK(boat.result.grounds.overrides.at(0).key == "deck.flat.load");
  CHECK_THAT(test::refusal_of("[[deck]]\nx = [8, 12]\ny = [-1, 1]\nz = 1.5"), has("floats free"));
}

TEST_CASE("an engine's seat is sized by its power, and carries it") {
  const BoxBoat boat(
      "[[girder]]\nname = \"seat\"\non = \"bottom\"\nx = [8, 12]\ny = 0.5\ntop = 1\nmirror = true\n"
      "[[equipment]]\nmass = 5\ncentre = [10, 0, 1.5]\non = \"seat\"\nfootprint = [2, 1]\npower = 400");
  CHECK_THAT(boat.required(member_of(0, Slot::plate)), WithinAbs(11.2, 0.05));
  CHECK_THAT(boat.required(member_of(0, Slot::face_bar)), WithinAbs(56.7, 0.05));
  CHECK_THAT(boat.extent(member_of(0, Slot::plate)), WithinRel(2 * 4 * 1, 1e-9));
  CHECK_THAT(boat.in("equipment").applied_force.z, WithinRel(-5 * 9.81 * (1 + 0.11 * 6 / std::sqrt(20.0)), 1e-3));
}

TEST_CASE("a bracket weighs its triangle, shortens the span and stiffens the beam") {
  const BoxBoat bare("", 0.25);
  const BoxBoat boat("[brackets]\nbeam_knee = { arm = 400, thickness = 8 }", 0.25);
  const double area = 2 * 37 * 0.4 * 0.4 / 2;
  CHECK_THAT(boat.extent(Member::bracket), WithinRel(area, 1e-9));
  CHECK_THAT(mesh::steel_mass(boat.result.mesh.model) - mesh::steel_mass(bare.result.mesh.model),
             WithinRel(7.85 * 0.008 * area, 1e-3));
  CHECK_THAT(boat.required(Member::deck_beam) / bare.required(Member::deck_beam), WithinRel(1 - 0.4 * 0.8 / 5, 1e-9));
  CHECK(boat.in("deck").max_deflection < 0.97 * bare.in("deck").max_deflection);
}

TEST_CASE("a skeg hangs under the keel, with the bar keel on its sole") {
  const test::Scratch folder;
  const std::string text = read_text(test::pontoon(folder, "skeg = { x = [2, 8], sole = -0.5 }"));
  const test::Checked boat(
      folder.write("skeg.toml", test::replaced(text, "bottom = 8", "bar_keel = \"FB 150x25\"\nskeg = 12\nbottom = 8")));
  const auto items = by_member(boat.result.steel);
  CHECK_THAT(total_mass(items.at(Member::skeg)), WithinRel(7.85 * 0.012 * 6 * 0.5, 1e-9));
  CHECK_THAT(total_mass(items.at(Member::bar_keel)), WithinRel(7.85 * 0.15 * 0.025 * 18, 1e-9));
}

TEST_CASE("an opening takes its plating out, and is framed with the profile that it cuts") {
  const BoxBoat bare("");
  const BoxBoat holes(
      "[[opening]]\nin = \"floor\"\nat = [8, 1, 0.3]\nsize = [0.5, 0.3]\nrepeat_to = 10\nmirror = true\n"
      "[[opening]]\nin = \"bulkhead\"\nat = [4, 1, 1.5]\nsize = [0.6, 1.2]\nclosed = true\n"
      "[[opening]]\nin = \"deck\"\nat = [10, 1, 2.5]\nsize = [1, 0.8]\nclosed = true");
  const auto lost = [&](Member member) { return bare.extent(member) - holes.extent(member); };
  CHECK_THAT(lost(Member::floor), WithinRel(2 * 5 * 0.5 * 0.3, 1e-9));
  CHECK_THAT(lost(Member::bulkhead), WithinRel(0.6 * 1.2, 1e-9));
  CHECK_THAT(lost(Member::deck), WithinRel(0.8, 1e-9));
  // A sill and a lintel from stiffener to stiffener and two jambs; and a carling on each side.
  CHECK_THAT(-lost(Member::bulkhead_stiffener), WithinRel(2 * 1 + 2 * 1.2 - 1.2, 1e-9));
  CHECK_THAT(-lost(Member::deck_beam), WithinRel(2 * 1 - 0.8, 1e-9));
  // Their covers pass their loads on.
  CHECK_THAT(holes.in("heavy deck").applied_force.z, WithinRel(bare.in("heavy deck").applied_force.z, 1e-9));
  CHECK_THAT(holes.in("flooded 0-4").applied_force.x, WithinRel(bare.in("flooded 0-4").applied_force.x, 1e-3));
}

TEST_CASE("an opening across a frame of the side leaves her loads in balance") {
  const BoxBoat boat("[[opening]]\nin = \"side\"\nat = [10, 2.5, 1.5]\nsize = [1, 1]\nclosed = true", 0.25);
  CHECK(norm(boat.in("design hog").relief.force) < 1e-3);
  CHECK(distance(boat.in("sea").relief.force, BoxBoat("", 0.25).in("sea").relief.force) < 0.05);
}

TEST_CASE("an opening that other plating crosses is refused, and one in shared plating goes through it") {
  const std::string house = "[[house]]\nname = \"h\"\nx = [5, 10]\ny = [-1.5, 1.5]\nheight = 2\n";
  CHECK_THAT(test::refusal_of(house + "[[opening]]\nin = \"deck\"\nat = [5, 0.8, 2.5]\nsize = [1, 0.8]"),
             has("is crossed by"));
  CHECK_THAT(test::refusal_of("[[opening]]\nin = \"bottom\"\nat = [10, 1.5, 0]\nsize = [1, 0.6]"),
             has("is crossed by floor"));
  const std::string two = house + "[[house]]\nx = [10, 12]\ny = [-1.5, 1.5]\nheight = 2\n";
  const auto walls = [](const BoxBoat& boat) {
    return boat.extent(member_of(0, Slot::plate)) + boat.extent(member_of(1, Slot::plate));
  };
  CHECK_THAT(
      walls(BoxBoat(two)) - walls(BoxBoat(two + "[[opening]]\nin = \"h\"\nat = [10, 0.75, 3.5]\nsize = [0.5, 1]")),
      WithinRel(0.5, 1e-9));
}

TEST_CASE("an open opening in a coaming floods her") {
  const BoxBoat boat(
      "[[hatch]]\nx = [8, 10]\ny = [-1, 1]\ncoaming = 0.6\n"
      "[[opening]]\nin = \"coaming\"\nat = [9, 1, 2.8]\nsize = [0.1, 0.1]");
  CHECK(boat.result.design.structure->flooding_points.size() == 4);
}

TEST_CASE("a weight on one girder twists it, and one beside it is refused") {
  const auto at = [](double y) {
    return fmt::format(
        "[[girder]]\nname = \"g\"\non = \"bottom\"\nx = [5, 10]\ny = 1\n"
        "[[equipment]]\nmass = 3\ncentre = [7, {}, 1]\non = \"g\"\nfootprint = [1, 2]",
        y);
  };
  CHECK_THAT(test::refusal_of(at(0.5)), has("is not over \"g\""));
  const BoxBoat boat(at(1.1));
  const solver::Resultant sum =
      resultant(boat.result.mesh.model, boat.result.solution.loads[boat.index("equipment")].nodal);
  CHECK_THAT(sum.moment.x, WithinRel(1.1 * boat.in("equipment").applied_force.z, 1e-5));
}

TEST_CASE("each rule set shows what the other two would ask") {
  const BoxBoat turkish("");
  const BoxBoat korean("[rules]\nset = \"korea\"");
  const BoxBoat german("[rules]\nset = \"gl\"");
  CHECK_THAT(korean.required(Member::frame), WithinRel(30, 1e-9));
  for (const Member member : {Member::bottom, Member::frame, Member::deck_beam}) {
    CHECK(turkish.result.other_rules.at("korea").at(member).required.value == korean.required(member));
    CHECK(korean.result.other_rules.at("gl").at(member).required.value == german.required(member));
    CHECK(german.result.other_rules.at("turk-loydu").at(member).required.value == turkish.required(member));
  }
  CHECK_THAT(german.required(Member::deck_beam), WithinRel(0.55 * 0.5 * 5 * 5 * 12, 1e-9));
  CHECK(german.in("heavy sea").applied_force == turkish.in("heavy sea").applied_force);
}
