#include <fmt/format.h>

#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post {
namespace {

std::string marked(std::string_view name, const rules::Working& working) {
  return fmt::format("{}{}", name, working.basis == rules::Basis::supplement ? " *" : "");
}

std::string loads_table(const rules::FrameReport& report, const Style& style) {
  std::vector<Row> rows;
  for (const auto& [name, working] : named_loads(report, style))
    rows.push_back({marked(name, working), working.formula, fmt::format("= {} {}", working.numbers, working.unit)});
  return table("<", rows);
}

std::string assessment_text(const rules::FrameReport& report, vessel::Member member, const Style& style) {
  const rules::Assessment& found = report.members.at(member);
  const rules::Working& rule = found.required;
  const std::string fitted =
      is_plate(member) ? found.fitted : fmt::format("{} = {:.1f} {}", found.fitted, found.provided, rule.unit);
  const bool passes = rules::within_limit(found.utilisation());
  const std::string verdict =
      !found.present ? style.say("none at this frame")
                     : style.say("has {}, utilisation {}", fitted, utilisation_text(found.utilisation(), style)) +
                           (passes ? "" : style.verdict(false, " " + style.say("FAILS")));
  return fmt::format(
      "{}{}: {}; {}\n    {}\n    {}\n", style.bold(marked(member_text(report.parts, member, style), rule)),
      found.x == report.x ? "" : style.say(" (at x = {:g})", found.x),
      style.say("needs {:.3f} {}", rule.value, rule.unit), verdict,
      formula_text(rule.formula, style) +
          (rule.basis != rules::Basis::turk_loydu ? fmt::format("  ({})", source_text(rule, style)) : ""),
      formula_text(rule.numbers, style));
}

}  // namespace

std::vector<std::pair<std::string, rules::Working>> named_loads(const rules::FrameReport& report, const Style& style) {
  std::vector<std::pair<std::string, rules::Working>> named{{"P0", report.loads.p0},
                                                            {style.say("pB, bottom"), report.loads.bottom},
                                                            {style.say("pS, side"), report.loads.side},
                                                            {style.say("pD, deck"), report.loads.deck}};
  if (report.loads.hold) named.emplace_back(style.say("pi, hold"), *report.loads.hold);
  named.emplace_back(style.say("frame spacing"), report.frame_spacing);
  named.emplace_back(style.say("bilge strake"), report.bilge_width);
  named.emplace_back(style.say("centre girder"), report.centre_girder_height);
  return named;
}

std::string formula_text(std::string formula, const Style& style) {
  constexpr std::string_view english = "at least";
  const std::string own = style.say(english);
  for (size_t at = formula.find(english); at != std::string::npos; at = formula.find(english, at + own.size()))
    formula.replace(at, english.size(), own);
  return formula;
}

std::string utilisation_text(double utilisation, const Style& style) {
  return style.flagged(rules::within_limit(utilisation), fixed(std::ceil(100 * utilisation - 1e-7) / 100, 2));
}

std::string rules_text(const vessel::Vessel& vessel, const rules::FrameReport& report, const Style& style) {
  std::string text =
      style.bold(style.say("{}: {} at x = {:g} m, k = {:.3g}", vessel.name, set_title(report.set), report.x, report.k));
  text += fmt::format("\n\n{}\n", loads_table(report, style));
  for (const auto& [member, assessment] : report.members) text += assessment_text(report, member, style);
  text += fmt::format("\n* {}\n{} {}\n",
                      style.say("A supplement: from a sister rule, or our choice where the published rule is silent."),
                      style.passed_or_failed(report.passed()), style.say(design_aid_notice));
  return text;
}

Table welds_table(const std::vector<rules::Weld>& welds, const vessel::Parts& parts, const Style& style) {
  Table table{"<>>>><", {style.words({"Member", "t, mm", "Leg, mm", "Throat, mm", "Leg at its ends, mm", "Formula"})}};
  const auto rounded_up = [](double size) { return fixed(std::ceil(2 * size - 1e-9) / 2, 1); };
  for (const auto& [member, thickness, along, at_its_ends] : welds) {
    table.rows.push_back({member_label(parts, member, style), fixed(thickness, 1), rounded_up(along.value),
                          rounded_up(along.value / std::numbers::sqrt2),
                          at_its_ends ? rounded_up(at_its_ends->value) : "", along.numbers});
  }
  return table;
}

}  // namespace mastori::post
