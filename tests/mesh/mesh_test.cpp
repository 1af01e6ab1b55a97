#include <set>

#include "mastori/mesh/quality.hpp"
#include "mastori/mesh/topology.hpp"
#include "mastori/rules/design.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/random_vessel.hpp"

using namespace mastori;
using namespace mastori::mesh;
using vessel::Member;

namespace {

struct Meshed {
  Notices warnings;
  HullMesh mesh;

  explicit Meshed(const std::filesystem::path& file, double size = 0) {
    Notices others;
    const rules::Design design = rules::design(vessel::read_vessel(file, others), others);
    mesh = mesh_structure(design.vessel, *design.structure, design.schedule,
                          {size > 0 ? size : design.layout.dimensions.frame_spacing / 4}, warnings);
  }

  double area(Member member) const {
    double sum = 0;
    for (int i = 0; i < mesh.model.shell_count(); ++i)
      sum += mesh.plates[i].member == member ? norm(area_vector(mesh.model, mesh.model.shells[i])) : 0;
    return sum;
  }

  double length(Member member) const {
    double sum = 0;
    for (int i = 0; i < mesh.model.beam_count(); ++i)
      sum += mesh.stiffeners[i].member == member ? length_of(mesh.model, mesh.model.beams[i]) : 0;
    return sum;
  }
};

auto exactly(double value) { return WithinRel(value, 1e-9); }

}  // namespace

TEST_CASE("the example vessels mesh in quadrilaterals without slivers", "[long]") {
  const Meshed hull(test::model(GENERATE("barge.toml", "trawler22.toml", "coaster70.toml")));
  CAPTURE(in_english(hull.warnings));
  CHECK(hull.warnings.empty());
  CHECK(quadrilateral_share(hull.mesh.model) >= 0.95);
}

TEST_CASE("the barge has the plating and profiles of its drawing") {
  const Meshed barge(test::model("barge.toml"), 0.25);
  // In the four corners the keel's seam widens by 0.05 m over one bay, to the foot of a transom stiffener.
  CHECK_THAT(barge.area(Member::keel), exactly(20 * 0.9 + 0.05));
  CHECK_THAT(barge.area(Member::bottom), exactly(20 * 4.1 - 0.05));
  CHECK_THAT(barge.area(Member::side), exactly(2 * 20 * 1.6));
  CHECK_THAT(barge.area(Member::sheer_strake), exactly(2 * 20 * 0.9));
  CHECK_THAT(barge.area(Member::deck), exactly(100));
  CHECK_THAT(barge.area(Member::floor), exactly(39 * 5 * 0.6));
  CHECK_THAT(barge.area(Member::centre_girder), exactly(20 * 0.6));
  CHECK_THAT(barge.area(Member::bulkhead), exactly(2 * 5 * 2.5));
  CHECK_THAT(barge.length(Member::deck_beam), exactly(39 * 5));
  CHECK_THAT(barge.length(Member::face_bar), exactly(39 * 5 + 20));
  CHECK_THAT(barge.length(Member::bulkhead_stiffener), exactly(2 * 9 * 2.5));
}

TEST_CASE("profiles stand on the dry side") {
  const Meshed barge(test::model("barge.toml"), 0.5);
  for (const solver::Beam& beam : barge.mesh.model.beams) {
    const auto [start, end] = ends_of(barge.mesh.model, beam);
    const Vec3 middle = lerp(start, end, 0.5);
    REQUIRE((middle.x > 0 && middle.x < 20 && std::abs(middle.y) < 2.5 && middle.z > 0 && middle.z < 2.5));
  }
}

TEST_CASE("the trawler has every member and a zone has its own size") {
  const Meshed trawler(test::model("trawler22.toml"), 0.25);
  for (const Member member : vessel::all_members()) CHECK(trawler.area(member) + trawler.length(member) > 0);
  const solver::Model& model = trawler.mesh.model;
  for (int i = 0; i < model.beam_count(); ++i) {
    if (trawler.mesh.stiffeners[i].member != Member::frame) continue;
    const double x = model.nodes[model.beams[i].nodes[0]].x;
    REQUIRE_THAT(model.beam_sections[model.beams[i].section].area, exactly(x >= 15  ? 13.8e-4
                                                                           : x <= 8 ? 8.71e-4
                                                                                    : 7.19e-4));
  }
}

TEST_CASE("a hatch off the centreline cuts the deck and its beams and girder on one side") {
  const test::Scratch folder;
  const Meshed barge(folder.changed_model(
                         "barge", "[scantlings]",
                         "deck_girders = [1.0]\n[[hatch]]\nx = [6, 8.2]\ny = [-0.3, 1.6]\ncoaming = 0.5\n[scantlings]"),
                     0.25);
  CHECK_THAT(barge.area(Member::deck), exactly(100 - 2.2 * 1.9));
  CHECK_THAT(barge.area(Member::coaming), exactly(2 * (2.2 + 1.9) * 0.5));
  CHECK_THAT(barge.length(Member::deck_girder), exactly(40 - 2.2));
  CHECK_THAT(barge.length(Member::deck_beam), exactly(39 * 5 - 4 * 1.9));
}

TEST_CASE("a skeg becomes one centreline plate as thick as both sides") {
  const test::Scratch folder;
  const auto file = folder.changed_model("barge", "", "");
  folder.write("barge-offsets.csv",
               "x,y,z,knuckle\n0,0,-0.6\n0,0.02,0,rabbet\n0,2.5,0.02,bilge\n0,2.5,2.5\n20,0,-0.6\n20,0.02,0,rabbet\n20,"
               "2.5,0.02,bilge\n20,2.5,2.5\n");
  const HullMesh mesh = Meshed(file, 0.25).mesh;
  double area = 0;
  for (int i = 0; i < mesh.model.shell_count(); ++i) {
    if (mesh.plates[i].part != Part::fin) continue;
    area += norm(area_vector(mesh.model, mesh.model.shells[i]));
    REQUIRE_THAT(mesh.model.shell_sections[mesh.model.shells[i].section].thickness, exactly(0.016));
  }
  CHECK_THAT(area, WithinRel(20 * 0.6, 1e-3));
}

TEST_CASE("the barge's deck is one panel between each two beams") {
  const HullMesh mesh = Meshed(test::model("barge.toml"), 0.25).mesh;
  const Panels panels = panels_of(mesh.model, joints_of(mesh.model));
  std::set<int> on_deck;
  for (size_t i = 0; i < mesh.plates.size(); ++i) {
    if (mesh.plates[i].part == Part::deck) on_deck.insert(panels.of_shell[i]);
  }
  CHECK(on_deck.size() == 40);
}

TEST_CASE("a damaged mesh is refused") {
  HullMesh mesh = Meshed(test::model("barge.toml"), 0.5).mesh;
  Notices warnings;
  const auto first = [&](Part part) {
    return std::ranges::find(mesh.plates, part, &Plate::part) - mesh.plates.begin();
  };
  const auto remove = [&](long shell) {
    mesh.model.shells.erase(mesh.model.shells.begin() + shell);
    mesh.plates.erase(mesh.plates.begin() + shell);
  };
  std::string expected;
  SECTION("a loose part") {
    mesh.model.nodes.push_back({1, 2, 9});
    expected = "not one piece: a part is loose near x = 1.00, y = 2.00, z = 9.00";
  }
  SECTION("a hole in the shell") {
    remove(first(Part::shell));
    expected = "has a gap";
  }
  SECTION("a plate inside out") {
    auto& corners = mesh.model.shells[first(Part::shell)].corners;
    std::swap(corners[0], corners[2]);
    expected = "inside out";
  }
  SECTION("all inside out") {
    for (solver::Shell& shell : mesh.model.shells) std::swap(shell.corners[0], shell.corners[2]);
    expected = "point inward";
  }
  SECTION("a hole in a floor") {
    remove(first(Part::floor));
    expected = "free edge";
  }
  CHECK_THAT(refusal([&] { check_mesh(mesh, warnings); }), has(expected));
}

TEST_CASE("a sliver is warned of with its place") {
  const test::Scratch folder;
  const Meshed barge(folder.changed_model("barge", "floor_height", "bulkheads = [7.03]\nfloor_height"), 0.5);
  REQUIRE_FALSE(barge.warnings.empty());
  CHECK_THAT(barge.warnings.front().english(), has("slivers") && has("x = 7.0"));
}
