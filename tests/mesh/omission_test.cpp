#include <fmt/ranges.h>

#include "mastori/mesh/fill.hpp"
#include "mastori/mesh/hull_mesh.hpp"
#include "mastori/rules/design.hpp"
#include "support/catch.hpp"
#include "support/pontoon.hpp"
#include "support/random_vessel.hpp"

using namespace mastori;
using namespace mastori::mesh;
using vessel::Member;

namespace {

struct Built {
  Notices warnings;
  rules::Design design;
  HullMesh mesh;

  explicit Built(const std::filesystem::path& file)
      : design(rules::design(vessel::read_vessel(file, warnings), warnings)),
        mesh(mesh_structure(design.vessel, *design.structure, design.schedule, {design.layout.dimensions.frame_spacing},
                            warnings)) {}

  bool has(Member member, int bay) const {
    return std::ranges::any_of(mesh.plates,
                               [&](const Plate& own) { return own.member == member && own.station == bay; });
  }
};

/// A box of 10 x 5 x 2.5 m with frames 0.5 m apart, whose sections are given by x.
Built box_with(const std::string& sections, const std::string& structure) {
  const test::Scratch folder;
  folder.write("a.csv", "x,y,z,knuckle\n" + sections);
  return Built(folder.write("a.toml",
                            "[particulars]\nlength = 10\nbreadth = 5\ndepth = 2.5\ndraught = 1\nspeed = 6\n[hull]\n"
                            "offsets = \"a.csv\"\n[structure]\nframe_spacing = 0.5\nfloor_height = 0.6\n" +
                                structure));
}

std::string with_skeg(double x, double depth) {
  return fmt::format("{0},0,{1}\n{0},0.02,0,rabbet\n{0},2.5,0.02,bilge\n{0},2.5,2.5\n", x, -depth);
}

void require_only(const HullMesh& mesh, Member member, double x) {
  REQUIRE(mesh.left_out.size() == 1);
  CHECK(mesh.left_out[0].member == member);
  CHECK_THAT(mesh.left_out[0].at.x, WithinAbs(x, 1e-9));
}

}  // namespace

TEST_CASE("nothing is left out of a box, though its members end") {
  CHECK(box_with(with_skeg(0, 0) + with_skeg(10, 0),
                 "side_girders = [1]\ndeck_girders = [0, 1]\ndouble_bottom = { x = [2, 6], top = 0.8 }\n"
                 "[[hatch]]\nx = [3, 5]\ny = [-0.5, 1.5]\n")
            .mesh.left_out.empty());
}

TEST_CASE("the centre girder is whole where a shallow skeg ends") {
  const Built box = box_with(with_skeg(0, 0.128) + with_skeg(4, 0.128) + with_skeg(4.5, 0) + with_skeg(10, 0), "");
  CHECK(box.mesh.left_out.empty());
  for (int bay = 0; bay < 20; ++bay) CHECK(box.has(Member::centre_girder, bay));
}

TEST_CASE("a stiffener that is too short to have two ends is said to be left out") {
  Built box = box_with(with_skeg(0, 0) + with_skeg(10, 0), "");
  structure::Structure built = *box.design.structure;
  structure::Stiffener stub = *std::ranges::find(built.stiffeners, Member::deck_beam, &structure::Stiffener::member);
  const double middle = stub.path.length() / 2;
  stub.path = Polyline(stub.path.between(middle, middle + 0.05));
  built.stiffeners.push_back(stub);
  require_only(mesh_structure(box.design.vessel, built, box.design.schedule, {0.5}, box.warnings), Member::deck_beam,
               0.5);
}

TEST_CASE("a hatch side that is just a fifth of the frame spacing from a girder stays there at every frame") {
  const double y = GENERATE(0.34, 0.57, 0.68, 0.71, 0.81);
  const Built box =
      box_with("0,0,0\n0,2,0.3,chine\n0,2.3,2.5\n10,0,0\n10,2,0.3,chine\n10,2.5,2.5\n",
               fmt::format("deck_girders = [{0}]\n[[hatch]]\nx = [2, 8]\ny = [-{1:.2f}, {1:.2f}]", y, y + 0.1));
  double rim = 0;
  for (const auto& [from, to] : box.mesh.hatch_rims.at(0))
    rim += distance(box.mesh.model.nodes[from], box.mesh.model.nodes[to]);
  CHECK_THAT(rim, WithinRel(2 * 6 + 4 * (y + 0.1), 1e-9));
}

TEST_CASE("each bay has its centre girder and tank top") {
  const test::Scratch folder;
  const Built boat(test::random_vessel(folder, GENERATE(range(0U, 12U))));
  const std::vector<vessel::Station>& stations = boat.design.layout.stations;
  for (int bay = 0; bay + 1 < std::ssize(stations); ++bay) {
    const auto& aft = stations[bay].floor;
    const auto& fore = stations[bay + 1].floor;
    if (!aft || !fore) continue;
    CAPTURE(bay);
    CHECK(boat.has(Member::centre_girder, bay));
    if (aft->inner_bottom && fore->inner_bottom) CHECK(boat.has(Member::inner_bottom, bay));
  }
}

TEST_CASE("an outline that crosses itself fails alone") {
  const Outline square{{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {2, 1, 0}, {1, 1, 0}, {0, 1, 0}};
  const Outline bow_tie{{0, 0, 0}, {1, 0, 0}, {2, 1, 0}, {3, 1, 0}, {3, 0, 0}, {2, 0, 0}, {1, 1, 0}, {0, 1, 0}};
  const std::vector<Filling> fillings = fill({bow_tie, square}, 1);
  CHECK(fillings[0].failed);
  CHECK_FALSE(fillings[1].failed);
  CHECK(fillings[1].cells.size() == 2);
}

TEST_CASE("no cell is drawn round a corner that is bent inward") {
  // A transom between two stiffeners, with a ramp's corner cut from it.
  Outline outline{{0.456, 1.152, 0}};
  for (const double z : {1.152, 1.7, 2.247, 2.795, 3.342, 3.89}) outline.push_back({0.913, z, 0});
  for (const double z : {3.89, 3.56, 3.23}) outline.push_back({0.79, z, 0});
  for (const double z : {3.23, 2.711, 2.191, 1.672}) outline.push_back({0.456, z, 0});
  const Filling filling = fill({outline}, 0.51).front();
  std::vector<Vec3> points = outline;
  points.insert(points.end(), filling.inner_points.begin(), filling.inner_points.end());
  double area = 0;
  for (const auto& [a, b, c, d] : filling.cells)
    area += norm(cross(points[c] - points[a], points[d < 0 ? a : d] - points[b])) / 2;
  CHECK_THAT(area, WithinRel(0.457 * (3.23 - 1.152) + 0.123 * 0.66, 1e-9));
}

TEST_CASE("a flat that is nearly level with the floors' tops lies on them") {
  const double z = GENERATE(0.57, 0.601, 0.63);
  const test::Scratch folder;
  const Built boat(
      test::pontoon(folder, fmt::format("[[deck]]\nname = \"sole\"\nx = [8, 12]\nz = {}\ngirders = [0]", z)));
  std::set<double> heights;
  for (const Vec3& node : boat.mesh.model.nodes) {
    if (node.x == 10 && std::abs(node.z - 0.6) < 0.05) heights.insert(std::round(1e6 * node.z) / 1e6);
  }
  CHECK(heights == std::set{0.6});
  CHECK_THAT(fmt::format("{}", fmt::join(in_english(boat.warnings), "\n")), has("\"sole\" is laid on the floors"));
}

TEST_CASE("a station between the frames carries no frame, beam or floor") {
  const std::string box = with_skeg(0, 0) + with_skeg(10, 0);
  const Built plain = box_with(box, "deck_girders = [0]");
  const double x = GENERATE(5.03, 5.25);
  const Built propped = box_with(box, fmt::format("deck_girders = [0]\npillars = [{{ x = [{}], y = 0 }}]", x));
  const rules::Design& design = propped.design;
  const double pillar =
      7.85e-6 * design.schedule.at(Member::pillar, x).profile.area * (design.layout.stations[10].deck_at(0) - 0.6);
  HullMesh mesh = plain.mesh;
  fit_scantlings(design.vessel.steel, *plain.design.structure, design.schedule, {0.5}, mesh);
  CHECK_THAT(steel_mass(propped.mesh.model) - steel_mass(mesh.model), WithinAbs(pillar, 2e-3));
}

TEST_CASE("a web in a frame's plane leans to a side that runs in") {
  const Built wedge = box_with("0,0,0\n0,2.5,0,bilge\n0,2.5,2.5\n10,0,0\n10,0.5,0,bilge\n10,0.5,2.5\n", "");
  int seen = 0;
  for (int i = 0; i < wedge.mesh.model.beam_count(); ++i) {
    const Stiffener& own = wedge.mesh.stiffeners[i];
    if (own.member != Member::frame || wedge.mesh.model.nodes[wedge.mesh.model.beams[i].nodes[0]].z < 0.6) continue;
    REQUIRE_THAT(std::abs(own.skew), WithinRel(2.0 / 10, 1e-6));
    ++seen;
  }
  CHECK(seen > 0);
}

TEST_CASE("a stiffener that runs close beside another line is meshed on that line") {
  Built box = box_with(with_skeg(0, 0) + with_skeg(10, 0), "bulkheads = [6]");
  structure::Structure built = *box.design.structure;
  const auto upright = std::ranges::find_if(built.stiffeners, [](const structure::Stiffener& each) {
    return each.station == 12 && std::abs(each.path.front().y - 1) < 1e-6;
  });
  REQUIRE(upright != built.stiffeners.end());
  structure::Stiffener stub = *upright;
  stub.path = structure::straight({6, 1.04, 0}, {6, 1.04, 1.4});
  built.stiffeners.push_back(stub);
  const HullMesh mesh = mesh_structure(box.design.vessel, built, box.design.schedule, {0.5}, box.warnings);
  CHECK(std::ranges::none_of(mesh.model.nodes,
                             [](const Vec3& node) { return node.x == 6 && std::abs(node.y - 1.04) < 0.02; }));
}

TEST_CASE("a wall and its stiffener may end together within a floor") {
  const Built box = box_with(with_skeg(0, 0) + with_skeg(10, 0), "[[wall]]\nx = [2, 4]\ny = 1.3\nz = [-1, 0.4]");
  double area = 0;
  for (int i = 0; i < box.mesh.model.shell_count(); ++i) {
    if (part_of(box.mesh.plates[i].member)) area += norm(area_vector(box.mesh.model, box.mesh.model.shells[i]));
  }
  CHECK_THAT(area, WithinRel(2 * (0.4 - 0.02 * 1.28 / 2.48), 1e-3));
}
