#include "mastori/analysis/details/details.hpp"

#include <algorithm>

#include "mastori/analysis/details/cures.hpp"
#include "mastori/analysis/details/detail_solver.hpp"
#include "mastori/analysis/details/places.hpp"

namespace mastori::analysis {
namespace {

constexpr double allowed_force_error = 0.1;

mesh::Fittings fittings_of(const CoarseResult& hull) {
  mesh::Fittings fittings{.brackets = mesh::bracket_plates(*hull.design.structure),
                          .inserts = hull.design.vessel.inserts};
  for (const structure::Opening& opening : hull.mesh.openings) fittings.radii.push_back(opening.radius);
  if (!hull.corroded) return fittings;
  const auto net = [](double thickness) { return rules::net_scantling({.thickness = thickness}).thickness; };
  for (mesh::BracketPlate& bracket : fittings.brackets) bracket.size.thickness = net(bracket.size.thickness);
  for (vessel::Insert& insert : fittings.inserts) insert.thickness = net(insert.thickness);
  return fittings;
}

/// The highest that the whole hull's own checks give within the judged part of a detail.
double coarse_utilisation(const CoarseResult& hull, const mesh::DetailBox& box, double core) {
  const solver::Model& model = hull.mesh.model;
  std::vector<int> cells;
  const auto is_in = [&](int node) { return box.distance_to(model.nodes[node]) <= core; };
  for (int i = 0; i < model.shell_count() + model.beam_count(); ++i) {
    if (std::ranges::any_of(
            i < model.shell_count() ? model.shells[i].nodes() : model.beams[i - model.shell_count()].nodes, is_in))
      cells.push_back(i);
  }
  float highest = 0;
  for (int i = 0; i < plain_cases(hull.solution) + std::ssize(hull.solution.swept); ++i) {
    for (const int cell : cells) highest = std::max(highest, cells_in(hull, i)[cell].utilisation);
  }
  return highest;
}

/// Whatever its stress leaves unsaid.
void warn_of(const CoarseResult& hull, const Detail& detail, size_t number, double core, Notices& warnings) {
  const auto say = [&](const Message& text) { warn(warnings, {hull.design.vessel.file}, text); };
  if (detail.edge_force_error > allowed_force_error)
    say(
        message("the forces across the edges of detail {} are {:.0f} % off the whole hull's, even in a box of {:.3g} "
                "m, so its stress is rough",
                number, 100 * detail.edge_force_error, 2 * detail.box.reach));
  if (const double coarse = coarse_utilisation(hull, detail.box, core); coarse > 1.001)
    say(message(
        "the whole hull's own checks fail at detail {}, with {:.2f}, whatever its fine mesh gives: run mastori check",
        number, coarse));
  const Vec3& peak = detail.finding.at;
  if (detail.box.distance_to(peak) > core - detail.box.size && detail.finding.utilisation() > 0.3)
    say(message(
        "the peak of detail {} is at the rim of what is judged, and may rise beyond: try --at {:.2f} {:.2f} {:.2f}",
        number, peak.x, peak.y, peak.z));
  std::map<vessel::Member, bool> is_real;
  for (const mesh::DetailPlate& plate : detail.fields.mesh.plates) is_real[plate.member] |= plate.is_real;
  for (const auto& [member, real] : is_real) {
    if (!real)
      say(message("{} is no pipe, so detail {} judges only what it stands on", title_of(hull.mesh.parts, member),
                  number));
  }
}

}  // namespace

std::string_view name_of(DetailKind kind) {
  constexpr std::array<std::string_view, 7> names{"opening corner", "bracket toe", "house end", "spar foot",
                                                  "pillar end",     "profile end", "plating"};
  return names.at(static_cast<size_t>(kind));
}

std::vector<Detail> solve_details(const CoarseResult& hull, const DetailOptions& options, Notices& warnings) {
  const double spacing = hull.design.layout.dimensions.frame_spacing;
  const double core = 0.75 * spacing;
  const Place file{hull.design.vessel.file};
  const mesh::Fittings fittings = fittings_of(hull);
  const DetailSolver solver(hull);
  std::vector<Detail> details;
  for (const DetailPlace& place : places_for(hull, fittings, options)) {
    const auto solve = [&](const mesh::DetailBox& box, const mesh::Fittings& own) {
      try {
        return solver.solve(box, core, own);
      } catch (const InputError&) {
        return Detail{.box = box};  // its plates make a mechanism, whose nodes the user does not know
      }
    };
    mesh::DetailBox box{place.at, options.reach * spacing, options.size};
    Detail detail = solve(box, fittings);
    for (int growth = 0; growth < 2 && (!detail.is_solved || detail.edge_force_error > allowed_force_error); ++growth) {
      box.reach += 0.75 * spacing;
      detail = solve(box, fittings);
    }
    detail.kind = place.kind;
    const size_t number = details.size() + 1;
    if (!detail.is_solved) {
      detail.finding.at = place.at;
      warn(warnings, file,
           message("detail {} cannot be built from plates, and so does not pass: try a place beside it", number));
    } else {
      warn_of(hull, detail, number, core, warnings);
    }
    if (detail.is_solved && !detail.passed())
      detail.cure = cure_for(hull, detail, fittings, [&](const mesh::Fittings& other) { return solve(box, other); });
    details.push_back(std::move(detail));
  }
  return details;
}

}  // namespace mastori::analysis
