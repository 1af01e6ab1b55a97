#include "mastori/analysis/freeboard.hpp"

namespace mastori::analysis {

Freeboard freeboard(const rules::Design& design, const hydro::Water& water) {
  const auto over = [&](const Vec3& edge) {
    return -std::max(water.depth(edge), water.depth(structure::mirrored(edge)));
  };
  const std::vector<vessel::Station>& stations = design.layout.stations;
  const vessel::Station& lowest =
      *std::ranges::min_element(stations, {}, [&](const auto& each) { return over(each.deck_edge()); });
  Freeboard found{over(design.vessel.hull.section(design.vessel.particulars.amidships()).line.back()),
                  over(stations.front().deck_edge()), over(stations.back().deck_edge()), over(lowest.deck_edge()),
                  lowest.x};
  for (const Vec3& point : design.vessel.flooding_points)
    found.to_an_opening = std::min(found.to_an_opening.value_or(1e9), -water.depth(point));
  return found;
}

}  // namespace mastori::analysis
