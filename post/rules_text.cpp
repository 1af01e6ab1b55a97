#include <fmt/format.h>

#include "mastori/post/terminal.hpp"

namespace mastori::post {
namespace {

std::string marked(std::string_view name, const rules::Working& working) {
  return fmt::format("{}{}", name, working.basis == rules::Basis::supplement ? " *" : "");
}

std::string loads_table(const rules::FrameReport& report) {
  std::vector<Row> rows;
  const auto add = [&](std::string_view name, const rules::Working& working) {
    rows.push_back({marked(name, working), working.formula, fmt::format("= {} {}", working.numbers, working.unit)});
  };
  add("P0", report.loads.p0);
  add("pB, bottom", report.loads.bottom);
  add("pS, side", report.loads.side);
  add("pD, deck", report.loads.deck);
  if (report.loads.hold) add("pi, hold", *report.loads.hold);
  add("frame spacing", report.frame_spacing);
  add("bilge strake", report.bilge_width);
  add("centre girder", report.centre_girder_height);
  return table("<", rows);
}

std::string member_text(vessel::Member member, const rules::Assessment& found, double x, const Style& style) {
  const rules::Working& rule = found.required;
  const std::string fitted =
      is_plate(member) ? found.fitted : fmt::format("{} = {:.1f} {}", found.fitted, found.provided, rule.unit);
  const bool passes = rules::within_limit(found.utilisation());
  const std::string verdict =
      !found.present ? "none at this frame"
                     : fmt::format("has {}, utilisation {}{}", fitted, utilisation_text(found.utilisation(), style),
                                   passes ? "" : style.verdict(false, " FAILS"));
  return fmt::format("{}{}: needs {:.3f} {}; {}\n    {}\n    {}\n", style.bold(marked(name_of(member), rule)),
                     found.x == x ? "" : fmt::format(" (at x = {:g})", found.x), rule.value, rule.unit, verdict,
                     rule.formula, rule.numbers);
}

}  // namespace

std::string utilisation_text(double utilisation, const Style& style) {
  return style.flagged(rules::within_limit(utilisation), fixed(std::ceil(100 * utilisation - 1e-7) / 100, 2));
}

std::string rules_text(const vessel::Vessel& vessel, const rules::FrameReport& report, const Style& style) {
  std::string text =
      style.bold(fmt::format("{}: Türk Loydu at x = {:g} m, k = {:.3g}", vessel.name, report.x, report.k));
  text += fmt::format("\n\n{}\n", loads_table(report));
  for (const auto& [member, assessment] : report.members) text += member_text(member, assessment, report.x, style);
  text +=
      fmt::format("\n* A supplement: from a sister rule, or our choice where the published rule is silent.\n{} {}\n",
                  style.verdict(report.passed(), report.passed() ? "PASSED." : "FAILED."), design_aid_notice);
  return text;
}

}  // namespace mastori::post
