#include "mastori/post/files/results_folder.hpp"

#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/files/detail_files.hpp"
#include "mastori/post/files/hull_fields.hpp"
#include "mastori/post/files/nastran_fields.hpp"
#include "mastori/post/files/steps.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/report/page.hpp"
#include "mastori/post/text/text_table.hpp"

namespace mastori::post {
namespace {

/// Quoted, and kept from being taken for a formula.
std::string text_cell(std::string_view text) {
  std::string cell = text.find_first_of("=+-@") == 0 ? "\"'" : "\"";
  for (const char letter : text) cell.append(letter == '"' ? 2 : 1, letter);
  return cell + '"';
}

std::string_view verdict_on(const analysis::Comparison& comparison) {
  if (!comparison.passes_rule()) return comparison.passes_fe() ? "fails the rule" : "fails the rule and FE";
  if (!comparison.passes_fe()) return comparison.rule ? "passes the rule but fails FE" : "fails FE";
  return comparison.has_steel_to_spare() ? "passes with steel to spare" : "passes";
}

}  // namespace

std::string scantlings_csv(const analysis::Check& check) {
  std::string csv =
      "member,fitted,required,provided,unit,basis,rule_x,rule_utilisation,fe_fitted,check,stress,limit,fe_utilisation,"
      "case,x,y,z,verdict\n";
  for (const auto& [member, comparison] : check.members) {
    const std::string name = full_name(check.design.vessel.parts, member);
    Row row{part_of(member) ? text_cell(name) : name, comparison.fitted, "", "", "", "", "", ""};
    if (const auto& rule = comparison.rule) {
      // Plain units, since a spreadsheet may not take the file for UTF-8.
      const std::string unit = is_plate(member) ? "mm" : slot_of(member) == vessel::Slot::pillar ? "cm2" : "cm3";
      row = {row[0],
             rule->fitted,
             fixed(rule->required.value, 3),
             fixed(rule->provided, 3),
             unit,
             std::string(name_of(rule->required.basis)),
             fixed(rule->x, 3),
             fixed(rule->utilisation(), 4)};
    }
    const auto& [kind, finding] = comparison.governing();
    const int decimals = kind < analysis::CheckKind::buckling ? 1 : 3;
    row.insert(row.end(), {comparison.fitted, std::string(name_of(kind)), fixed(finding.value, decimals),
                           fixed(finding.limit, decimals), fixed(finding.utilisation(), 4),
                           text_cell(check.solution.summaries[finding.load_case].name), fixed(finding.at.x, 3),
                           fixed(finding.at.y, 3), fixed(finding.at.z, 3), std::string(verdict_on(comparison))});
    csv += fmt::format("{}\n", fmt::join(row, ","));
  }
  return csv;
}

std::string write_results(const analysis::Check& check, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language) {
  progress.begin("write");
  const Staging staging(folder);
  std::vector<Step> steps;
  steps.reserve(check.cells.size());
  for (int i = 0; i < std::ssize(check.cells); ++i)
    steps.push_back({check.solution.summaries[i].name, [&check, i] { return case_fields(check, i); }});
  write_steps(check.mesh.model, steps, staging,
              {[&] { write_text(staging / "report.html", report::page(check, warnings, language)); },
               [&] { write_vtu(check.mesh.model, envelope_fields(check), staging / "envelope.vtu"); }});
  write_text(staging / "scantlings.csv", scantlings_csv(check));
  parallel_for(static_cast<int>(check.details.size()), [&](int i) { write_detail(check, i, staging); });
  return finish(staging, check_json(check, warnings, progress.seconds()));
}

std::string write_results(const analysis::NastranSolution& solution, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, bool with_elements) {
  progress.begin("write");
  const Staging staging(folder);
  write_steps(solution.deck.model, deck_steps(solution), staging);
  return finish(staging, deck_json(solution, warnings, progress.seconds(), with_elements));
}

}  // namespace mastori::post
