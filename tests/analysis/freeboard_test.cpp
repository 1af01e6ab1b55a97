#include "mastori/analysis/freeboard.hpp"

#include "support/catch.hpp"
#include "support/files.hpp"

namespace mastori::analysis {

TEST_CASE("a barge's freeboard is least at her low corner") {
  Notices warnings;
  const rules::Design design = rules::arranged(vessel::read_vessel(test::model("barge.toml"), warnings), warnings);
  const vessel::Particulars& ship = design.vessel.particulars;
  const hydro::Water water{hydro::Attitude{.heel = 0.1}.earth(), std::cos(0.1)};
  const double edge = (ship.depth - 1) * std::cos(0.1) - ship.breadth / 2 * std::sin(0.1);
  CHECK(freeboard(design, water).amidships == Approx(edge));

  const Freeboard trimmed = freeboard(design, {hydro::Attitude{.trim = -0.01}.earth(), 1});
  CHECK(trimmed.least_at == Approx(design.vessel.hull.extent().to));
  CHECK(trimmed.least == Approx(ship.depth * std::cos(0.01) - trimmed.least_at * std::sin(0.01) - 1));
  CHECK(!trimmed.to_an_opening);
}

}  // namespace mastori::analysis
