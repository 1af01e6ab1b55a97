// Surfaces as they come.

#include <random>

#include <fmt/ranges.h>
#include <gmsh.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/vessel.hpp"
#include "support/catch.hpp"
#include "support/files.hpp"
#include "support/surfaces.hpp"

using namespace mastori;
using namespace mastori::vessel;
using test::Quad;

namespace {

struct Reading {
  Notices warnings;
  Hull hull;

  /// Of a boat of 20 x 6 x 3 m.
  Reading(const std::string& file, const std::string& bytes, const std::string& keys = "") {
    const test::Scratch folder;
    folder.write(file, bytes);
    hull = read_vessel(
               folder.write("a.toml",
                            fmt::format("[particulars]\nlength = 20\nbreadth = 6\ndepth = 3\ndraught = 2\nspeed = 9\n"
                                        "[hull]\noffsets = \"{}\"\n{}",
                                        file, keys)),
               warnings)
               .hull;
  }

  std::string said() const { return fmt::format("{}", fmt::join(in_english(warnings), "\n")); }

  bool is(const test::ChineBoat& boat) const {
    double moment = 0;
    for (int i = 0; i < 200; ++i)
      moment += 0.1 * (i + 0.5) * 0.1 * hull.area_below(hull.extent().from + 0.1 * (i + 0.5), 2);
    return std::abs(hull.volume_below(2) / boat.volume(2) - 1) < 0.005 &&
           std::abs(moment / boat.volume(2) - boat.lcb()) < 0.1 && std::abs(hull.section(10).line.back().z - 3) < 0.03;
  }
};

std::vector<Quad> operator+(std::vector<Quad> faces, const std::vector<Quad>& more) {
  faces.insert(faces.end(), more.begin(), more.end());
  return faces;
}

std::vector<Quad> moved(std::vector<Quad> faces, const std::function<Vec3(const Vec3&)>& move) {
  for (Quad& face : faces) std::ranges::transform(face, face.begin(), move);
  return faces;
}

/// In mm, from what `build` makes with Gmsh's OpenCASCADE.
std::string step(const std::function<void()>& build) {
  const test::Scratch folder;
  gmsh::initialize(0, nullptr, false);
  gmsh::option::setNumber("General.Terminal", 0);
  build();
  gmsh::model::occ::synchronize();
  gmsh::write(std::string(folder / "a.step"));
  gmsh::finalize();
  return read_text(folder / "a.step");
}

std::string step_of(const std::vector<Quad>& faces) {
  namespace occ = gmsh::model::occ;
  return step([&] {
    for (const Quad& face : faces) {
      std::vector<int> points;
      for (const size_t i : {0, 1, 3, 2}) points.push_back(occ::addPoint(face[i].x, face[i].y, face[i].z));
      occ::addBSplineSurface(points, 2, -1, 1, 1);
    }
  });
}

/// A boat as one seed would have her file: in any axes, unit and place, whole or half, and cracked or not.
std::pair<std::string, std::string> file_of(const test::ChineBoat& boat, unsigned seed) {
  std::mt19937 chance(seed);
  const auto one_of = [&](unsigned count) { return static_cast<int>(chance() % count); };
  const bool whole = one_of(2) == 0;
  std::vector<Quad> faces = boat.faces(whole, one_of(2) == 0);
  for (int crack = one_of(4); crack > 0; --crack) {
    Quad& face = faces[one_of(faces.size())];
    const int side = one_of(4);
    for (const auto& [from, to] : {std::pair(side, (side + 3) % 4), {(side + 1) % 4, (side + 2) % 4}})
      face[from] = lerp(face[from], face[to], std::min(0.2, 0.02 / distance(face[from], face[to])));
  }
  const int forward = one_of(3);
  const int up = (forward + 1 + one_of(2)) % 3;
  const std::array<double, 3> signs{one_of(2) * 2 - 1.0, one_of(2) * 2 - 1.0, one_of(2) * 2 - 1.0};
  const Vec3 origin = std::array{Vec3{}, Vec3{10, 0, 2}, Vec3{-7, -11, 30}}.at(one_of(3));
  const int format = seed % 25 == 0 ? 2 : seed % 25 == 1 ? 3 : one_of(2);
  const double unit =
      format == 3 ? 1000 : std::array{1.0, 1000.0, 100.0, 1 / 0.0254, 1 / 0.3048}.at(one_of(format == 2 ? 2 : 5));
  faces = moved(faces, [&](const Vec3& ours) {
    Vec3 own;
    own[forward] = signs[0] * (ours.x - origin.x);
    own[3 - forward - up] = signs[1] * (ours.y - origin.y);
    own[up] = signs[2] * (ours.z - origin.z);
    return unit * own;
  });
  if (format < 2) return {"a.stl", format == 0 ? test::text_stl(faces) : test::binary_stl(faces)};
  return format == 2 ? std::pair("a.igs", test::iges(faces, unit == 1 ? "M" : "MM"))
                     : std::pair("a.STP", step_of(faces));
}

}  // namespace

TEST_CASE("a surface in any axes, unit and place is read right, or draws a message", "[long]") {
  constexpr unsigned count = 100;
  unsigned right = 0;
  for (unsigned seed = 0; seed < count; ++seed) {
    const test::ChineBoat boat(seed);
    const auto [file, bytes] = file_of(boat, seed);
    try {
      const Reading reading(file, bytes);
      INFO("seed " << seed << '\n' << reading.said());
      CHECK((reading.is(boat) || !reading.warnings.empty()));
      right += reading.is(boat) ? 1 : 0;
    } catch (const InputError& error) {
      CHECK_THAT(error.what(), has("a."));  // a refusal names the file
    }
  }
  CHECK(right >= 4 * count / 5);
}

TEST_CASE("the keys place a surface without a word") {
  const test::ChineBoat boat(1);
  const auto faces = moved(boat.faces(false, true),
                           [](const Vec3& ours) { return Vec3{5 + ours.y / 10, 1 - ours.z / 10, -ours.x / 10}; });
  const std::string keys = "up = \"-y\"\nforward = \"-z\"\norigin = [5, 1, 0]\n";
  const Reading reading("a.iges", test::iges(faces, "M"), keys + "scale = 10");
  CHECK(reading.said().empty());
  CHECK(reading.is(boat));
  const Section midship = reading.hull.section(9);
  REQUIRE(midship.knuckles.size() == 1);
  CHECK(distance(midship.line.at(midship.knuckles[0].girth), {9, boat.chine_y, boat.chine_z}) < 1e-3);
  CHECK_THAT(refusal([&] { const Reading small("a.stl", test::text_stl(faces), keys); }), has("give its scale"));
  CHECK_THAT(refusal([&] { const Reading odd("a.stl", test::text_stl(faces), "up = \"w\""); }), has("is not an axis"));
}

TEST_CASE("a trimmed solid in STEP has its volume") {
  namespace occ = gmsh::model::occ;
  const Reading reading("a.step", step([] {
                          gmsh::vectorpair left;
                          std::vector<gmsh::vectorpair> sources;
                          occ::cut({{3, occ::addCylinder(0, 0, 3000, 20000, 0, 0, 3000)}},
                                   {{3, occ::addBox(-1, -4000, 3000, 20002, 8000, 4000)}}, left, sources);
                        }));
  CHECK(reading.said().empty());
  CHECK_THAT(reading.hull.volume_below(2), WithinRel(20 * (9 * std::acos(1.0 / 3) - std::sqrt(8.0)), 0.005));
}

TEST_CASE("houses, bulwarks, rudders and bilge keels are left out, and are said to be") {
  const test::ChineBoat boat(2);
  const auto with = [&](const std::vector<Quad>& more) {
    return Reading("a.stl", test::binary_stl(boat.faces(true, true) + more));
  };
  const std::vector<Quad> bulwark{{Vec3{6, 3, 3}, {12, 3, 3}, {12, 3, 4}, {6, 3, 4}},
                                  {Vec3{6, -3, 3}, {12, -3, 3}, {12, -3, 4}, {6, -3, 4}}};
  const std::vector<Quad> fin{{Vec3{6, boat.chine_y, boat.chine_z},
                               {12, boat.chine_y, boat.chine_z},
                               {12, boat.chine_y + 0.1, 0},
                               {6, boat.chine_y + 0.1, 0}}};
  const auto to_starboard = [](const Vec3& corner) { return Vec3{corner.x, -corner.y, corner.z}; };
  const std::vector<std::pair<std::vector<Quad>, std::string>> extras(
      {{test::box_faces({7, -2, 3}, {13, 2.8, 7}), "stands on the deck between x = 7"},
       {bulwark, "stands on the deck between x = 6"},
       {test::box_faces({-1, -0.05, 0}, {-0.2, 0.05, 1.5}), "1 small body"},
       {fin + moved(fin, to_starboard), "hangs from the hull between x = 6"}});
  for (const auto& [more, words] : extras) {
    const Reading reading = with(more);
    CHECK_THAT(reading.said(), has(words));
    CHECK(reading.is(boat));
  }
  CHECK(with({}).said().empty());
}

TEST_CASE("twin hulls are refused, and a hull with a hole is held against its facets") {
  const std::vector<Quad> twins = test::box_faces({0, 1, 0}, {20, 3, 3}) + test::box_faces({0, -3, 0}, {20, -1, 3});
  for (const auto& faces : {twins, twins + test::box_faces({0, -1, 2}, {20, 1, 3})})
    CHECK_THAT(refusal([&] { const Reading reading("a.stl", test::text_stl(faces)); }), has("twin hulls"));
  std::vector<Quad> cracked = test::box_faces({0, -3, 0}, {20, 3, 3});
  for (const size_t side : {2, 3}) {
    cracked.push_back(
        moved({cracked[side]}, [](Vec3 corner) { return Vec3{corner.x, corner.y, std::min(corner.z, 0.8)}; }).front());
    for (Vec3& corner : cracked[side]) corner.z = std::max(corner.z, 0.9);
  }
  const Reading reading("a.stl", test::text_stl(cracked));
  CHECK_THAT(reading.hull.volume_below(2), WithinRel(240, 1e-4));
  CHECK_THAT(reading.said(), has("the file's facets 228"));
}

TEST_CASE("a recess in the deck, on either side, is not taken for hull") {
  const auto with_a_recess = [](double from, double to) {
    return test::text_stl(test::box_faces({0, -3, 0}, {20, 3, 2}) + test::box_faces({8, -3, 1.9}, {20, 3, 3}) +
                          test::box_faces({0, -3, 1.8}, {8, from, 3}) + test::box_faces({0, to, 1.8}, {8, 3, 3}));
  };
  CHECK_THAT(refusal([&] { const Reading reading("a.stl", with_a_recess(-1.5, 1.5)); }),
             has("open from above") && has("24 m³"));
  CHECK_THAT(refusal([&] { const Reading reading("a.stl", with_a_recess(-2.7, -1.2)); }), has("12 m³"));
}

TEST_CASE("a heel, a lift, a second hull and a bulwark with no deck are said") {
  const test::ChineBoat boat(2);
  const std::vector<Quad> faces = boat.faces(true, true);
  const auto said = [](const std::vector<Quad>& file) { return Reading("a.stl", test::text_stl(file)).said(); };
  CHECK(said(faces).empty());
  CHECK_THAT(said(moved(faces, [](const Vec3& at) { return at + Vec3{0, 0, 0.02 * at.y}; })), has("heeled"));
  CHECK_THAT(said(moved(faces, [](const Vec3& at) { return at + Vec3{0, 0, 0.12}; })), has("0.12 m above"));
  CHECK_THAT(said(faces + moved(faces, [](const Vec3& at) { return at + Vec3{0.8, 0, 0.15}; })), has("two hulls"));
  const std::vector<Quad> open{{Vec3{0, 0, 0}, {20, 0, 0}, {20, 3, 0}, {0, 3, 0}},
                               {Vec3{0, 3, 0}, {8, 3, 0}, {8, 3, 4}, {0, 3, 4}},
                               {Vec3{8, 3, 0}, {20, 3, 0}, {20, 3, 3}, {8, 3, 3}}};
  CHECK_THAT(said(open), has("steps by 1 m"));
}

TEST_CASE("a file that is not the IGES or STEP that it is named is refused") {
  const std::string whole = test::iges(test::ChineBoat(3).faces(false, false), "M");
  CHECK_THAT(refusal([] { const Reading reading("a.igs", "no IGES"); }), has("a.igs"));
  CHECK_THAT(refusal([&] { const Reading reading("a.step", whole); }), has("a.step"));
}
