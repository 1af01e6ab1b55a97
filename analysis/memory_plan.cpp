#include "mastori/analysis/memory_plan.hpp"

#include <algorithm>

#include "mastori/base/memory.hpp"
#include "mastori/solver/ranks.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::analysis {
namespace {

/// Under a height, on one side.
double section_area(const vessel::Station& station, double top) {
  const std::vector<Vec3> outline = station.shell.between(0, station.shell.reach_z(top));
  double area = 0;
  for (size_t i = 1; i < outline.size(); ++i)
    area += (outline[i].z - outline[i - 1].z) * (outline[i].y + outline[i - 1].y) / 2;
  return area;
}

double plating_area(const rules::Design& design) {
  const std::vector<vessel::Station>& stations = design.layout.stations;
  const double spacing = design.vessel.hull.extent().length() / static_cast<double>(stations.size());
  double half = 0;
  for (const vessel::Station& station : stations) {
    half += spacing * (station.shell.length() + station.deck.length() + design.vessel.bulwark);
    half += section_area(station, station.bulkhead ? station.deck_edge().z : station.frame_foot());
    if (const auto& floor = station.floor) {
      half += spacing * floor->height * (0.5 + 0.7 * static_cast<double>(station.side_girders.size()));
      half += floor->inner_bottom ? spacing * floor->half_breadth : 0;
    }
  }
  double walls = 0;
  for (const structure::Surface& surface : design.structure->surfaces) {
    if (!part_of(surface.strakes.front())) continue;
    for (const auto& [station, trace] : surface.traces) walls += spacing * trace.line.length();
    if (const auto& sheet = surface.sheet)
      walls += structure::breadth_of(sheet->outline).length() * design.vessel.particulars.depth / 2;
  }
  return 2 * half + walls;
}

}  // namespace

// The figures are fitted to the runs in docs/performance.md.
CheckSize estimate_check(const rules::Design& design, double mesh_size, int ranks) {
  const vessel::Vessel& vessel = design.vessel;
  const double freedoms = 6 * plating_area(design) / square(mesh_size);
  const auto cases = static_cast<double>(
      10 + vessel.tanks.size() + 7 * vessel.gear.size() + 4 * std::max(1UL, vessel.conditions.size()) +
      std::ranges::count(design.structure->spaces, structure::Space::Kind::compartment, &structure::Space::kind) - 1);
  const bool symmetric =
      std::ranges::all_of(vessel.hatches, [](const vessel::Hatch& hatch) { return hatch.y.middle() == 0; }) &&
      std::ranges::all_of(vessel.parts, &vessel::Part::mirror);
  const double on_every_rank = 1.5e8 + 300 * freedoms;
  const double of_the_cases = 25 * cases * freedoms;
  const bool by_mumps = ranks > (symmetric ? 2 : 1);
  const double factor = freedoms * (symmetric ? 160 : 210) * std::log2(freedoms) * (by_mumps ? 1.4 : 1);
  // The ranks share the cases while there is a factor, and then each has them whole.
  return {freedoms, on_every_rank + std::max((factor + of_the_cases) / ranks, of_the_cases)};
}

void require_room(const rules::Design& design, double mesh_size, double available_bytes) {
  const int ranks = solver::rank_count();
  const auto fits = [&](double size, int with_ranks) {
    return estimate_check(design, size, with_ranks).bytes < 0.9 * available_bytes;
  };
  const double needed = estimate_check(design, mesh_size, ranks).bytes;
  if (needed <= available_bytes) return;
  const double spacing = design.layout.dimensions.frame_spacing;
  int millimetres = 5 * static_cast<int>(200 * mesh_size + 1);
  while (millimetres < 1000 * spacing && !fits(millimetres / 1000.0, ranks)) millimetres += 5;
  constexpr int most_ranks = 256;
  int enough = ranks + 1;
  while (enough <= most_ranks && !fits(mesh_size, enough)) ++enough;
  throw TooLarge(needed, available_bytes,
                 enough > most_ranks ? message("Use --mesh-size {:g}", millimetres / 1000.0)
                                     : message("Use --mesh-size {:g}, or {} ranks with as much memory each",
                                               millimetres / 1000.0, enough));
}

void require_room(const rules::Design& design, const MeshOptions& options) {
  const double spacing = design.layout.dimensions.frame_spacing;
  const double size = mesh_size_for(design, options);
  // A size that no machine could take is bad input, and the mesher says so.
  if (size >= spacing / 32) require_room(design, size, memory_within_reach(solver::ranks_on_this_machine()));
}

}  // namespace mastori::analysis
