#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/loads/load_cases.hpp"

namespace mastori::analysis {
namespace {

using mesh::Part;
using mesh::Plate;

/// `way` is 1 for water that pushes it forward. A transom has the sea behind it, and is left alone.
void press_bulkhead(const std::vector<vessel::Station>& stations, int station, double way, HullLoads& loads) {
  const solver::Model& model = loads.mesh().model;
  const auto is_on_it = [&](const Plate& plate) { return plate.part == Part::bulkhead && plate.station == station; };
  const auto first = std::ranges::find_if(loads.mesh().plates, is_on_it) - loads.mesh().plates.begin();
  if (first == model.shell_count()) return;
  const double sign = -way * unit(area_vector(model, model.shells[first])).x;
  const double level = stations[station].flooding_level();
  loads.press(is_on_it, [&](const Vec3& point) { return sign * gravity * (level - point.z); });
}

}  // namespace

std::vector<HullCase> flooded_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  std::vector<int> walls{0};
  for (int i = 1; i < std::ssize(stations); ++i) {
    if (stations[i].bulkhead || i + 1 == std::ssize(stations)) walls.push_back(i);
  }
  std::vector<HullCase> cases;
  for (size_t fore = 1; fore < walls.size() && walls.size() > 2; ++fore) {
    HullLoads loads(mesh);
    press_bulkhead(stations, walls[fore - 1], -1, loads);
    press_bulkhead(stations, walls[fore], 1, loads);
    const std::string name = fmt::format("flooded {:g}-{:g}", stations[walls[fore - 1]].x, stations[walls[fore]].x);
    cases.emplace_back(case_of(name, loads)).flooded = true;
  }
  return cases;
}

}  // namespace mastori::analysis
