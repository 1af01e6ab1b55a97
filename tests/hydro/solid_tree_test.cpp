#include "mastori/hydro/solid_tree.hpp"

#include "seaway/references.hpp"
#include "support/catch.hpp"

using namespace mastori;
using namespace mastori::hydro;

TEST_CASE("a solid's tree gives the sums over all its triangles, and is never that of another solid") {
  Solid solid = solid_of(test::hull_of("trawler22"));
  for (const double heel : {0, 25, -70, 140}) {
    REQUIRE(SolidTree::of(solid) != nullptr);
    Water water{Attitude{heel * degree, heel * degree / 20}.earth(), 1e9};
    const Immersion quick = fill_to(solid, 130, water);
    const Immersion whole = immerse(solid, water);
    CHECK(whole.volume == Approx(130).epsilon(1e-10));
    CHECK(distance(quick.centre, whole.centre) < 1e-10);
    CHECK(distance(quick.flotation, whole.flotation) < 1e-5);
    CHECK(quick.inertia_across == Approx(whole.inertia_across));
    CHECK(quick.inertia_along == Approx(whole.inertia_along));
    CHECK(quick.wetted_area == Approx(whole.wetted_area));
    for (Triangle& triangle : solid) {
      for (Vec3& point : triangle) point.y *= 1.1;
    }
  }
}
