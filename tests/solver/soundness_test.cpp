#include "mastori/base/parallel.hpp"
#include "mastori/solver/assembly.hpp"
#include "support/catch.hpp"
#include "verification/rig.hpp"

using namespace mastori;
using namespace mastori::verification;

namespace {

Rig plate() {
  Rig rig(steel, 10);
  rig.model.source = "plate.bdf";
  rig.add_grid(6, 5, [](double u, double v) { return Vec3{1000 * u, 700 * v + 90 * u * u, 0}; });
  return rig;
}

std::string refusal_of(const Rig& rig) {
  return refusal([&] { rig.solve(); });
}

}  // namespace

TEST_CASE("a model without supports is refused") {
  CHECK_THAT(refusal_of(plate()), has("plate.bdf: the model has no supports: node ") && has("freedom"));
}

TEST_CASE("a hinge is refused even when the load does not turn it") {
  Rig rig = plate();
  rig.hold(on_plane(0, 0), "123");
  rig.spread(on_plane(0, 1000), {1, 0, 0});
  CHECK_THAT(refusal_of(rig), has("is a mechanism: node ") && has("freedom 3 (along z)"));
}

TEST_CASE("a loose part is refused and named") {
  Rig rig = plate();
  rig.hold(on_plane(0, 0), "123456");
  rig.add_grid(1, 1, [](double u, double v) { return Vec3{100 * u, 100 * v, 500}; });
  CHECK_THAT(refusal_of(rig), has("a part of 4 nodes is loose") && has(", 500)"));
}

TEST_CASE("a beam that can spin about itself is a mechanism") {
  Rig rig;
  rig.add_beams(4, {}, {2000, 0, 0}, bar_section(), {0, 1, 0});
  rig.hold(on_plane(0, 0), "123");
  rig.hold(on_plane(0, 2000), "23");
  CHECK_THAT(refusal_of(rig), has("mechanism") && has("freedom 4 (about x)"));
}

TEST_CASE("a very slender model is no mechanism") {
  Rig rig;
  rig.add_beams(500, {}, {50000, 0, 0}, bar_section(), {0, 1, 0});
  rig.hold(on_plane(0, 0), "123456");
  rig.push(500, {0, 1, 0});
  CHECK_THAT(rig.solve().linear(500).y, WithinRel(1.25e14 / (3 * 206000 * bar_section().i1), 1e-4));
}

TEST_CASE("unsound elements are refused") {
  Rig rig = plate();
  rig.hold(on_plane(0, 0), "123456");
  SECTION("no thickness") {
    rig.model.shell_sections[0].thickness = 0;
    CHECK_THAT(refusal_of(rig), has("has no thickness"));
  }
  SECTION("a bow tie") {
    std::swap(rig.model.shells[3].corners[0], rig.model.shells[3].corners[1]);
    CHECK_THAT(refusal_of(rig), has("collapsed or folded over at node"));
  }
  SECTION("two corners in one place") {
    rig.model.nodes[1] = rig.model.nodes[0];
    CHECK_THAT(refusal_of(rig), has("collapsed"));
  }
  SECTION("a web along the beam") {
    rig.add_beams(1, {}, {0, 700, 0}, bar_section(), {0, 2, 0});
    CHECK_THAT(refusal_of(rig), has("orientation vector"));
  }
}

TEST_CASE("assembly gives the same matrix on any number of threads") {
  const Rig rig = plate();
  const auto assembled_on = [&](int threads) {
    set_thread_count(threads);
    return assemble_stiffness(rig.model, solver::FreedomMap(rig.model)).values;
  };
  CHECK(assembled_on(1) == assembled_on(3));
}
