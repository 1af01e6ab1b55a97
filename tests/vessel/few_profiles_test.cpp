#include "mastori/vessel/few_profiles.hpp"

#include "support/catch.hpp"

using namespace mastori::vessel;

TEST_CASE("uses come to share the profiles that add the least steel") {
  const Scantling light{.profile = flat_bar(50, 5)};
  const Scantling middle{.profile = flat_bar(60, 5)};
  const Scantling heavy{.profile = flat_bar(100, 5)};
  const Scantling tube{.profile = pipe(60, 6)};
  // From light to middle adds 50 mm² over 100 m, and from middle to heavy 200 mm² over 10 m.
  const std::vector<ProfileUse> uses{{{light, middle, heavy}, 100}, {{middle, heavy}, 10}, {{heavy}, 1}, {{tube}, 1}};
  CHECK(few_profiles(uses, 4) == std::vector{light, middle, heavy, tube});
  CHECK(few_profiles(uses, 3) == std::vector{light, heavy, heavy, tube});
  CHECK(few_profiles(uses, 1) == std::vector{heavy, heavy, heavy, tube});
}
