#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/terminal.hpp"

namespace mastori::post {
namespace {

using analysis::Check;
using analysis::Comparison;

/// A condition of the file goes by its number, which keeps the table narrow.
std::string case_label(const Check& check, int load_case) {
  const analysis::CaseSummary& summary = check.solution.summaries[load_case];
  const size_t sea = summary.name.rfind(' ');
  const auto& conditions = check.stability.conditions;
  const auto own = std::ranges::find(conditions, summary.name.substr(0, sea), &hydro::ConditionStability::name);
  if (!summary.flotation || own == conditions.end()) return summary.name;
  return fmt::format("#{}{}", own - conditions.begin() + 1, summary.name.substr(sea));
}

std::string girder_text(const Check& check, const Style& style) {
  std::array<double, 2> most{};
  for (size_t i = 0; i < check.girder.cases.size(); ++i) {
    if (!check.solution.summaries[i].flotation) continue;
    const auto [sagging, hogging] = std::ranges::minmax(check.girder.cases[i].moment);
    most = {std::max(most[0], hogging), std::max(most[1], -sagging)};
  }
  const double modulus = std::min(check.girder.midship.deck_modulus, check.girder.midship.keel_modulus);
  return fmt::format(
      "Hull girder: up to {:.0f} kN·m hogging and {:.0f} sagging. Midship W {} m³; GL's least is {:.4f}.\n", most[0],
      most[1], style.flagged(modulus >= check.least_modulus.value, fixed(modulus, 4)), check.least_modulus.value);
}

std::string afloat_text(const Check& check, const Style& style) {
  std::string text;
  int number = 0;
  for (const hydro::ConditionStability& condition : check.stability.conditions) {
    std::vector<std::string_view> failed;
    for (const hydro::Criterion& criterion : condition.criteria) {
      if (!criterion.passed()) failed.emplace_back(criterion.name);
    }
    const auto& upright = condition.behaviour.upright;
    text += paragraph(fmt::format(
        "#{} {}: {:.1f} t, {}{}; stability {}.", ++number, condition.name, condition.weight.mass,
        fate_text(condition.behaviour, style), upright ? fmt::format(", GM {} m", fixed(upright->gm(), 2)) : "",
        failed.empty() ? "passes" : fmt::format("{} on {}", style.verdict(false, "FAILS"), fmt::join(failed, "; "))));
  }
  if (!check.unsolved_cases.empty())
    text +=
        paragraph(fmt::format("Not solved, since she sinks or capsizes: {}.", fmt::join(check.unsolved_cases, "; ")));
  if (!check.unchecked_walls.empty()) {
    text += fmt::format("{} tank walls are not in the model, and are unchecked: results.json lists them.\n",
                        check.unchecked_walls.size());
  }
  return text;
}

std::string comparison_table(const Check& check, const Style& style) {
  std::vector<Row> rows{{"Member", "Fitted", "Needs", "Has", "", "Rule", "FE", "N/mm²", "Check", "Case", "x, y, z"}};
  for (const auto& [member, comparison] : check.members) {
    Row row{std::string(name_of(member)), comparison.fitted, "", "", "", ""};
    if (const auto& rule = comparison.rule) {
      const int decimals = is_plate(member) ? 2 : 1;
      row = {row[0],
             rule->fitted == comparison.fitted ? rule->fitted : rule->fitted + " †",
             fixed(rule->required.value, decimals),
             fixed(rule->provided, decimals),
             rule->required.unit,
             utilisation_text(rule->utilisation(), style)};
    }
    const auto& [kind, finding] = comparison.governing();
    row.insert(row.end(), {utilisation_text(finding.utilisation(), style), fixed(finding.value, 0),
                           std::string(name_of(kind)), case_label(check, finding.load_case), point_text(finding.at)});
    rows.push_back(row);
  }
  for (std::string& heading : rows.front()) heading = style.bold(heading);
  return table("<<>><>>><", rows);
}

/// A sentence that names the members of which something holds; nothing if there are none.
std::string sentence(const Check& check, std::string_view opening,
                     const std::function<bool(const Comparison&)>& holds) {
  std::vector<std::string_view> names;
  for (const auto& [member, comparison] : check.members) {
    if (holds(comparison)) names.push_back(name_of(member));
  }
  return names.empty() ? "" : paragraph(fmt::format("{}: {}.", opening, fmt::join(names, ", ")));
}

std::string midship_text(const Check& check) {
  const analysis::CrossResult& cross = check.midship.cross;
  std::vector<std::string> pairs;
  for (size_t i = 0; i < cross.members.size(); ++i) {
    const auto& shell = check.midship_shell_stresses[i];
    pairs.push_back(fmt::format("{} {:.0f}/{}", cross.given.frame.members[i].name, cross.members[i].stress.value_or(0),
                                shell ? fixed(*shell, 0) : "-"));
  }
  return paragraph(
      fmt::format("The frame at x = {:g} in {}, N/mm² by Cross/by the {} model: {}. Cross holds the joints still and "
                  "leaves out axial force; in the hull, girders give way and frames share their load.",
                  cross.x.value_or(0), analysis::sea_and_deck, check.mesh.is_frame_model ? "frame" : "shell",
                  fmt::join(pairs, ", ")));
}

}  // namespace

std::string point_text(const Vec3& point) {
  return fmt::format("{}, {}, {}", fixed(point.x, 1), fixed(point.y, 1), fixed(point.z, 1));
}

std::string model_text(const mesh::HullMesh& mesh) {
  const solver::Model& model = mesh.model;
  return fmt::format("{} shells, {} beams, {} freedoms, {:.1f} t of steel", model.shell_count(), model.beam_count(),
                     model.freedom_count(), mesh::steel_mass(model));
}

std::string check_text(const Check& check, const Style& style) {
  const bool passed = check.passed();
  return fmt::format("{}: {}, {} cases\n\n{}\n", style.bold(check.design.vessel.name), model_text(check.mesh),
                     check.solution.summaries.size(), comparison_table(check, style)) +
         midship_text(check) + girder_text(check, style) + afloat_text(check, style) +
         sentence(check, "† The size where the rule governs; FE governs in a zone of another size",
                  [](const Comparison& c) { return c.rule && c.rule->fitted != c.fitted; }) +
         sentence(check, "Steel could be saved, by both the rule and FE, in", &Comparison::has_steel_to_spare) +
         sentence(check, "The rule is not met by", [](const Comparison& c) { return !c.passes_rule(); }) +
         sentence(check, "The rule passes, but the FE stress is too high in",
                  [](const Comparison& c) { return c.rule && c.passes_rule() && !c.passes_fe(); }) +
         sentence(check, "The FE stress is too high in",
                  [](const Comparison& c) { return !(c.rule && c.passes_rule()) && !c.passes_fe(); }) +
         (check.mesh.is_frame_model
              ? "The frame model is an estimate, above all for plating. Confirm it with the shell model.\n"
              : "") +
         fmt::format("{} {}\n", style.verdict(passed, passed ? "PASSED." : "FAILED."), design_aid_notice);
}

}  // namespace mastori::post
