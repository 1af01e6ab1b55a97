#include <algorithm>

#include <fmt/format.h>

#include "mastori/post/text/details_text.hpp"
#include "mastori/post/text/gear_text.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/verdict_text.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

using analysis::Check;

std::string afloat_text(const Check& check, const Style& style) {
  std::string text;
  int number = 0;
  for (const hydro::ConditionStability& condition : check.stability.conditions) {
    std::vector<std::string> failed;
    for (const hydro::Criterion& criterion : condition.criteria) {
      if (!criterion.passed()) failed.push_back(criterion_text(criterion, style));
    }
    const auto& upright = condition.behaviour.upright;
    text += paragraph(fmt::format(
        "#{} {}: {:.1f} t, {}{}; {}", ++number, condition_name(check, condition.name, style), condition.weight.mass,
        fate_text(condition.behaviour, style), upright ? fmt::format(", GM {} m", fixed(upright->gm(), 2)) : "",
        failed.empty()
            ? style.say("stability passes.")
            : style.say("stability {} on {}.", style.verdict(false, style.say("FAILS")), fmt::join(failed, "; "))));
  }
  if (!check.unsolved_cases.empty())
    text += paragraph(style.say("Not solved, since she sinks or capsizes: {}.", fmt::join(check.unsolved_cases, "; ")));
  return text;
}

std::string midship_text(const Check& check, const Style& style) {
  const analysis::CrossResult& cross = check.midship.cross;
  std::vector<std::string> pairs;
  for (size_t i = 0; i < cross.members.size(); ++i) {
    const auto& shell = check.midship_shell_stresses[i];
    pairs.push_back(fmt::format("{} {:.0f}/{}", part_text(cross, i, style), cross.members[i].stress.value_or(0),
                                shell ? fixed(*shell, 0) : "-"));
  }
  return paragraph(style.say("The frame at x = {:g} in {}, N/mm² by Cross/by the {} model: {}.", cross.x.value_or(0),
                             style.term("case", analysis::sea_and_deck),
                             style.term("model", check.mesh.is_frame_model ? "frame" : "shell"),
                             fmt::join(pairs, ", ")));
}

}  // namespace

std::string girder_sentence(const Check& check, const Style& style) {
  std::array<double, 2> most{};
  for (size_t i = 0; i < check.girder.cases.size(); ++i) {
    if (!check.solution.summaries[i].flotation) continue;
    const auto [sagging, hogging] = std::ranges::minmax(check.girder.cases[i].moment);
    most = {std::max(most[0], hogging), std::max(most[1], -sagging)};
  }
  const double modulus = std::min(check.girder.midship.deck_modulus, check.girder.midship.keel_modulus);
  return style.say("Hull girder: up to {:.0f} kN·m hogging and {:.0f} sagging. Midship W {} m³; GL's least is {:.4f}.",
                   most[0], most[1], style.flagged(modulus >= check.least_modulus.value, fixed(modulus, 4)),
                   check.least_modulus.value);
}

Table comparison_table(const Check& check, const Style& style) {
  std::vector<Row> rows{
      style.words({"Member", "Fitted", "Needs", "Has", "", "Rule", "FE", "N/mm²", "Check", "Case", "x, y, z"})};
  for (const auto& [member, comparison] : check.members) {
    for (const auto& [fitted, rule, fe] : comparison.sizes) {
      Row& row = rows.emplace_back(Row{member_text(check.design.vessel.parts, member, style), fitted});
      if (rule) {
        const int decimals = is_plate(member) ? 2 : 1;
        row.insert(row.end(), {fixed(rule->required.value, decimals), fixed(rule->provided, decimals),
                               rule->required.unit, utilisation_text(rule->utilisation(), style)});
      }
      row.resize(6);
      if (fe) {
        const auto& [kind, finding] = *fe;
        const bool is_a_stress = kind < analysis::CheckKind::buckling;
        row.insert(row.end(),
                   {utilisation_text(finding.utilisation(), style), is_a_stress ? fixed(finding.value, 0) : "",
                    kind_text(kind, style), case_text(check, finding.load_case, style, true), point_text(finding.at)});
      }
      row.resize(rows.front().size());
    }
  }
  for (std::string& heading : rows.front()) heading = style.bold(heading);
  return {"<<>><>>><", rows};
}

std::string point_text(const Vec3& point) {
  return fmt::format("{}, {}, {}", fixed(point.x, 1), fixed(point.y, 1), fixed(point.z, 1));
}

std::string model_text(const mesh::HullMesh& mesh, const Style& style) {
  const solver::Model& model = mesh.model;
  return style.say("{} shells, {} beams, {} freedoms, {:.1f} t of steel", model.shell_count(), model.beam_count(),
                   model.freedom_count(), mesh::steel_mass(model));
}

std::string check_text(const Check& check, const Style& style) {
  std::string text =
      fmt::format("{}: {}, {}\n\n{}\n", style.bold(check.design.vessel.name), model_text(check.mesh, style),
                  style.say("{} cases", check.solution.summaries.size()), table(comparison_table(check, style))) +
      midship_text(check, style) + paragraph(girder_sentence(check, style)) + afloat_text(check, style);
  if (!check.design.vessel.gear.empty())
    text += '\n' + table(pulls_table(greatest_pulls(check), check.design.vessel.parts, style)) + '\n';
  if (!check.details.empty()) text += '\n' + details_text(check, style);
  text += paragraphs(comparison_sentences(check, style)) + paragraphs(failure_sentences(check, style)) +
          paragraphs(finding_sentences(check, true, style)) + paragraphs(finding_sentences(check, false, style));
  if (const std::string sizes = assumptions_sentence(check, true, style); !sizes.empty()) text += paragraph(sizes);
  return text + paragraphs(model_sentences(check, style)) +
         fmt::format("{} {}\n", style.passed_or_failed(check.passed()), style.say(design_aid_notice)) +
         paragraphs(grounds_sentences(check, style));
}

}  // namespace mastori::post
