#include "mastori/analysis/details/cures.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "mastori/vessel/rewrite.hpp"

namespace mastori::analysis {
namespace {

using mesh::mm;

struct Proposal {
  Cure cure;
  mesh::Fittings fittings;
};

double rounded_up(double value, double step) { return step * std::ceil((value / step) - 1e-6); }

/// Of the element that governs.
const solver::ShellSection& section_at_the_peak(const Detail& detail) {
  const CellResults& cells = detail.fields.cells;
  const solver::Model& model = detail.fields.mesh.model;
  return model.shell_sections
      [model.shells[std::ranges::max_element(cells, {}, &CellResult::utilisation) - cells.begin()].section];
}

void propose_radii(const CoarseResult& hull, const Detail& detail, const mesh::Fittings& fittings,
                   std::vector<Proposal>& proposals) {
  const solver::ShellSection& plate = section_at_the_peak(detail);
  for (const mesh::RimCorner& corner : rim_corners(hull.mesh)) {
    const double now = fittings.radii[corner.opening];
    if (distance(hull.mesh.model.nodes[corner.node], detail.finding.at) > now + 0.15) continue;
    const structure::Opening& opening = hull.mesh.openings[corner.opening];
    double widest = 1;
    for (const vessel::Hatch& hatch : hull.design.vessel.hatches)
      widest = hatch.name == opening.name ? std::min(hatch.x.length(), hatch.y.length()) / 2 : widest;
    for (const vessel::Opening& own : hull.design.vessel.openings)
      widest = own.name == opening.name ? std::ranges::min(own.size) / 2 : widest;
    double last = now;
    for (const double wanted : {now + 0.1, now + 0.25}) {
      const double radius = std::floor((100 * std::min({wanted, widest, detail.box.reach / 2})) + 1e-6) / 100;
      if (radius <= std::exchange(last, std::max(last, radius))) continue;
      const double mass =
          (4 - std::numbers::pi) * (square(radius) - square(now)) * plate.thickness * plate.material.density;
      proposals.push_back({{Cure::Kind::radius, opening.name, fmt::format("radius = {:g}", radius), mass}, fittings});
      proposals.back().fittings.radii[corner.opening] = radius;
    }
    return;
  }
}

double mass_of(const std::vector<mesh::BracketPlate>& brackets, double density) {
  double mass = 0;
  for (const auto& [kind, on, corners, size] : brackets)
    mass += norm(cross(corners[1] - corners[0], corners[2] - corners[0])) / 2 * size.thickness * mm * density;
  return mass;
}

/// A kind of bracket goes wherever she has a place for it, and is weighed so.
void propose_a_bracket(const CoarseResult& hull, const Detail& detail, const mesh::Fittings& fittings,
                       std::vector<Proposal>& proposals) {
  vessel::Vessel vessel = hull.design.vessel;
  const auto plates = [&] {
    Notices unheard;
    return mesh::bracket_plates(*rules::arranged(vessel, unheard).structure);
  };
  const auto given = vessel.structure.brackets;
  for (size_t kind = 0; kind < vessel::bracket_names.size(); ++kind)
    vessel.structure.brackets[static_cast<vessel::BracketKind>(kind)] = {200, 8};
  const std::vector<mesh::BracketPlate> possible = plates();
  const auto gap = [&](const mesh::BracketPlate& plate) { return distance(plate.corners[0], detail.finding.at); };
  const auto nearest = std::ranges::min_element(possible, {}, gap);
  if (nearest == possible.end() || gap(*nearest) > 0.5) return;
  const vessel::Profile profile = hull.design.schedule.at(nearest->on, nearest->corners[0].x).profile;
  const vessel::BracketSize now = given.contains(nearest->kind) ? given.at(nearest->kind) : vessel::BracketSize();
  const vessel::BracketSize size{rounded_up(std::max(1.4 * now.arm, 2.5 * profile.height), 50),
                                 std::ceil(std::max(now.thickness, profile.web + 1))};
  if (size.arm * mm > 0.8 * detail.box.reach) return;
  vessel.structure.brackets = given;
  vessel.structure.brackets[nearest->kind] = size;
  Proposal& proposal = proposals.emplace_back(Cure{Cure::Kind::bracket}, fittings);
  proposal.fittings.brackets = plates();
  proposal.cure.keys = fmt::format("[brackets]\n{} = {{ arm = {:g}, thickness = {:g} }}", name_of(nearest->kind),
                                   size.arm, size.thickness);
  proposal.cure.mass =
      mass_of(proposal.fittings.brackets, vessel.steel.density) - mass_of(fittings.brackets, vessel.steel.density);
}

/// Thickens whatever governs, and then whatever governs next.
std::optional<Cure> by_inserts(const CoarseResult& hull, const Detail& failing, mesh::Fittings fittings,
                               const Trial& trial) {
  constexpr double side = 0.3;
  constexpr double thickest = 40;
  std::vector<vessel::Insert>& inserts = fittings.inserts;
  const auto own = std::ssize(inserts);
  Detail latest = failing;
  for (int round = 0; round < 4 && latest.is_solved && !latest.passed(); ++round) {
    const Vec3& peak = latest.finding.at;
    const auto is_there = [&](const vessel::Insert& insert) {
      return insert.in == latest.member && insert.holds(peak);
    };
    auto insert = std::find_if(inserts.begin() + own, inserts.end(), is_there);
    const Vec3 at{std::round(100 * peak.x) / 100, std::round(100 * peak.y) / 100, std::round(100 * peak.z) / 100};
    if (insert == inserts.end())
      insert = inserts.insert(insert, {latest.member, at, side, 0, std::abs(at.y) > side / 2});
    // Thicker steel draws more of the load.
    insert->thickness =
        rounded_up(section_at_the_peak(latest).thickness / mm * std::pow(1.08 * latest.finding.utilisation(), 1.4), 1);
    if (insert->thickness > thickest || latest.member == vessel::Member::bracket) return std::nullopt;
    latest = trial(fittings);
  }
  if (!latest.passed()) return std::nullopt;
  Cure cure{.kind = Cure::Kind::insert, .utilisation = latest.finding.utilisation()};
  for (const vessel::Insert& insert : std::span(inserts).subspan(own))
    cure.keys += fmt::format("{}[[insert]]\nin = {}\nat = [{:g}, {:g}, {:g}]\nsize = {:g}\nthickness = {:g}{}",
                             cure.keys.empty() ? "" : "\n", vessel::toml_string(full_name(hull.mesh.parts, insert.in)),
                             insert.at.x, insert.at.y, insert.at.z, insert.size, insert.thickness,
                             insert.mirror ? "\nmirror = true" : "");
  cure.mass = (inserts.back().mirror ? 2 : 1) *
              (mesh::steel_mass(latest.fields.mesh.model) - mesh::steel_mass(failing.fields.mesh.model));
  return cure;
}

}  // namespace

std::optional<Cure> cure_for(const CoarseResult& hull, const Detail& detail, const mesh::Fittings& fittings,
                             const Trial& trial) {
  const auto first_that_passes = [&](const std::vector<Proposal>& proposals, double heaviest) -> std::optional<Cure> {
    for (Proposal proposal : proposals) {
      if (proposal.cure.mass >= heaviest) break;
      const Detail cured = trial(proposal.fittings);
      proposal.cure.utilisation = cured.finding.utilisation();
      if (cured.passed()) return proposal.cure;
    }
    return std::nullopt;
  };
  std::optional<Cure> lightest = by_inserts(hull, detail, fittings, trial);
  std::vector<Proposal> proposals;
  propose_radii(hull, detail, fittings, proposals);
  if (!lightest) propose_a_bracket(hull, detail, fittings, proposals);  // a set of them outweighs any inserts
  const std::optional<Cure> other = first_that_passes(proposals, lightest ? lightest->mass : 1e9);
  return other ? other : lightest;
}

}  // namespace mastori::analysis
