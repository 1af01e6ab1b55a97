#include <algorithm>

#include <fmt/format.h>

#include "mastori/analysis/loads/case_data.hpp"
#include "mastori/structure/spaces.hpp"

namespace mastori::analysis {
namespace {

using vessel::Range;

/// "flooded 4-8", or "flooded 4-8 y>0.9" for one that a wall bounds.
std::string name_of(const structure::Space& compartment) {
  Range x{1e9, -1e9};
  Range y = x;
  for (const auto& [length, breadth] : compartment.plan) {
    x = {std::min(x.from, length.from), std::max(x.to, length.to)};
    y = {std::min(y.from, breadth.from), std::max(y.to, breadth.to)};
  }
  const bool has_from = y.from > Range().from;
  const bool has_to = y.to < Range().to;
  const std::string across = has_from && has_to ? fmt::format(" {:g}<y<{:g}", y.from, y.to)
                             : has_from         ? fmt::format(" y>{:g}", y.from)
                             : has_to           ? fmt::format(" y<{:g}", y.to)
                                                : "";
  return fmt::format("flooded {:g}-{:g}{}", x.from, x.to, across);
}

}  // namespace

std::vector<HullCase> flooded_cases(const rules::Design& design, const mesh::HullMesh& mesh) {
  const std::vector<structure::Space>& spaces = design.structure->spaces;
  constexpr auto compartment = structure::Space::Kind::compartment;
  if (std::ranges::count(spaces, compartment, &structure::Space::kind) < 2) return {};
  const Curve level = along_the_hull(design.layout, &vessel::Station::flooding_level);
  const Pressure head = [&](const Vec3& point) { return gravity * (level(point.x) - point.z); };
  std::vector<CaseData> cases;
  for (int i = structure::outer_spaces; i < std::ssize(spaces); ++i) {
    if (spaces[i].kind != compartment) continue;
    const SpacePressure water{.spaces = {i}, .pressure = head, .on_divisions_only = true};
    cases.push_back({.name = name_of(spaces[i]),
                     .pressures = {std::make_shared<SpacePressure>(water)},
                     .balance = Balance::by_inertia,
                     .limits = StressLimits::flooded});
  }
  return Loader(design, mesh).loaded(cases);
}

}  // namespace mastori::analysis
