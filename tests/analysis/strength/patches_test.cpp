#include <numeric>

#include "mastori/analysis/strength/run_patches.hpp"
#include "support/catch.hpp"

using namespace mastori::analysis;

TEST_CASE("a patch along a profile has the mean of a straight line, however it is divided") {
  const std::vector<double> lengths = GENERATE(std::vector{0.4, 0.4}, std::vector{0.1, 0.3, 0.15, 0.25});
  const auto mean_x = [&](int node, int way) {
    double mean = 0;
    for (const auto& [element, weight] : patch_along(lengths, node, way, 0.25))
      mean += weight * (std::reduce(lengths.begin(), lengths.begin() + element) + lengths[element] / 2);
    return mean;
  };
  const int last = static_cast<int>(lengths.size());
  CHECK_THAT(mean_x(0, 1), WithinRel(0.125, 1e-12));
  CHECK_THAT(mean_x(last / 2, -1), WithinRel(0.275, 1e-12));
  CHECK_THAT(mean_x(last, -1), WithinRel(0.675, 1e-12));
  CHECK_THAT(mean_x(last, 1), WithinRel(0.675, 1e-12));
}
