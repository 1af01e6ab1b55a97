#include "support/box_boat.hpp"

using namespace mastori;
using test::afloat;
using test::BoxBoat;
using vessel::Slot;

namespace {

std::string spar(const std::string& points, const std::string& more = "profile = \"PIPE 168.3x10\"") {
  return "[[spar]]\npoints = [" + points + "]\n" + more + "\n";
}

const double weight = 7.85 * 9.81 * 1e-6 * vessel::pipe(168.3, 10).area;  // kN/m

double largest_moment(const std::vector<solver::BeamCuts>& elements) {
  double largest = 0;
  for (const solver::BeamCuts& cuts : elements) {
    for (const solver::BeamForces& forces : cuts)
      largest = std::max(largest, std::hypot(forces.moment1, forces.moment2));
  }
  return largest;
}

bool anywhere(const Vec3& /*unused*/) { return true; }

}  // namespace

TEST_CASE("a davit is a cantilever under its own weight") {
  const BoxBoat boat(spar(R"([4, 0, "main"], [4, 0, 5], [8, 0, 5])") + afloat);
  const auto post = boat.forces(member_of(0, Slot::spar), "lightship still", [](const Vec3& at) { return at.z < 3; });
  CHECK_THAT(boat.extent(member_of(0, Slot::spar)), WithinRel(6.5, 1e-3));
  CHECK_THAT(largest_moment(post), WithinRel(weight * 4 * 4 / 2, 0.01));
  CHECK_FALSE(boat.finds("bare plating"));
}

TEST_CASE("a pinned boom bends under its own weight, and hangs on its topping lift") {
  const std::string mast = spar(R"([4, 0, "main"], [4, 0, 6.5])");
  const std::string boom = spar("[4, 0, 3.5], [8, 0, 3.5]", "profile = \"PIPE 168.3x10\"\nends = \"pinned\"");
  const std::string lift = spar("[4, 0, 6.5], [8, 0, 3.5]", "wire = 6");
  const BoxBoat boat(mast + boom + lift + spar("[8, 0, 3.5], [4, 2, 3.5]", "wire = 6") +
                     spar(R"([4, 2, "main"], [4, 2, 3.5])") + afloat);
  CHECK_THAT(largest_moment(boat.forces(member_of(1, Slot::spar), "lightship still", anywhere)),
             WithinRel(weight * 4 * 4 / 8, 0.01));
  // The lift rises at 3 in 5, and carries half the boom.
  CHECK_THAT(boat.forces(member_of(2, Slot::wire), "lightship still", anywhere).at(0)[1].axial,
             WithinRel(weight * 2 * 5 / 3, 0.02));
  // A quarter of 0.63 d² kN, on 0.46 d² mm².
  CHECK_THAT(boat.of(Slot::wire, 2).checks.at(analysis::CheckKind::normal).limit, WithinRel(630 / 0.46 / 4, 0.002));
  CHECK_THAT(test::refusal_of(mast + boom + lift), has("\"spar 2\" swings freely"));
}

TEST_CASE("a frame is ruled where a spar or an opening needs the bulkhead that is there") {
  const BoxBoat boat(spar("[4, 0, 1.5], [3, 0, 1.5]") +
                     "[[opening]]\nin = \"bulkhead\"\nat = [4, 1, 1.5]\nsize = [0.6, 1.2]");
  CHECK(rules::report_at(boat.result.design, 4).members.at(vessel::Member::frame).x == 4);
}

TEST_CASE("a spar that is not held, or is held by bare plating, is said to be") {
  CHECK_THAT(test::refusal_of(spar("[4, 0, 3], [4, 0, 6]")), has("stands on nothing"));
  CHECK_THAT(test::refusal_of(spar(R"([4, 0, "main"], [4, 0, 6])", "wire = 10")), has("is fast to nothing"));
  CHECK_THAT(test::refusal_of(spar(R"([4, 3, "main"], [4, 3, 6])")), has("is not on \"main\""));
  CHECK_THAT(test::refusal_of(spar(R"([9.5, 0, "main"], [9.5, 0, 6])") + "[[hatch]]\nx = [9, 10]\ny = [-1, 1]"),
             has("stands on nothing"));
  CHECK(BoxBoat(spar(R"([9.25, 1, "main"], [9.25, 1, 6])")).finds("lands on bare plating"));
  CHECK_THAT(BoxBoat(spar("[10, 0, 0.6], [10, 0, 6]")).all_warnings(), has("passes through deck"));
}
