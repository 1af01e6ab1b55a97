#include "mastori/analysis/loads/case_data.hpp"

#include "mastori/analysis/hull_model.hpp"
#include "mastori/structure/spaces.hpp"
#include "support/catch.hpp"
#include "support/pontoon.hpp"

using namespace mastori;
using namespace mastori::analysis;

namespace {

solver::Resultant resultant_of(CaseData data) {
  const test::Scratch folder;
  Notices warnings;
  const rules::Design design =
      rules::design(vessel::read_vessel(test::pontoon(folder, "bulkheads = [4]", "camber = 0"), warnings), warnings);
  const mesh::HullMesh mesh = mesh_design(design, {0.5}, warnings);
  data.balance = Balance::by_inertia;
  return resultant(mesh.model, Loader(design, mesh).loaded({data}).front().loads.nodal);
}

auto even(std::vector<int> spaces, double pressure, bool on_divisions_only = false) {
  return std::make_shared<SpacePressure>(
      SpacePressure{std::move(spaces), [=](const Vec3&) { return pressure; }, {{}}, on_divisions_only});
}

constexpr int aft = structure::outer_spaces, fore = aft + 1;

}  // namespace

TEST_CASE("a plate feels the difference between its two sides") {
  CHECK_THAT(resultant_of({.pressures = {even({aft}, 7, true), even({fore}, 3, true)}}).force.x,
             WithinRel((7 - 3) * 5 * 2.5, 1e-9));
  CHECK_THAT(resultant_of({.pressures = {even({structure::weather}, 2)}}).force.z, WithinRel(-2 * 20 * 5.0, 1e-9));
  // An even pressure all round a closed space pushes it nowhere.
  CHECK(norm(resultant_of({.pressures = {even({aft}, 7)}}).force) < 1e-9);
}

TEST_CASE("a point force acts through its own point") {
  const Vec3 at{10, 1, 4};
  const Vec3 force{-30, 5, -8};
  const solver::Resultant found = resultant_of({.forces = {{{.centre = at}, force}}});
  CHECK(distance(found.force, force) < 1e-6);
  CHECK(distance(found.moment, cross(at, force)) < 1e-5);
}
