#include "mastori/post/report/sheets.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mastori/post/report/figures.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"

namespace mastori::post::report {
namespace {

using analysis::Check;
using analysis::CheckKind;

std::string hot_spot(vessel::Member member, const analysis::Finding& finding) {
  return fmt::format(R"(class="spot" tabindex="0" data-member="{}" data-case="{}" data-at="{:.3f} {:.3f} {:.3f}")",
                     static_cast<int>(member), finding.load_case, finding.at.x, finding.at.y, finding.at.z);
}

/// For each other set, the members that pass by her own and would fail by that.
std::vector<std::string> what_others_ask(const Check& check, const Style& style) {
  std::vector<std::string> sentences;
  for (const auto& [set, assessments] : check.other_rules) {
    std::vector<std::string> names;
    for (const auto& [member, other] : assessments) {
      const bool passes_her_own = check.members.contains(member) && check.members.at(member).passes_rule();
      if (passes_her_own && !rules::within_limit(other.utilisation()))
        names.push_back(member_label(check.design.vessel.parts, member, style));
    }
    if (!names.empty())
      sentences.push_back(style.say("{} would ask more of: {}.", set_title(set), fmt::join(names, ", ")));
  }
  return sentences;
}

}  // namespace

std::string working_row(const std::string& name, const std::string& where, const rules::Working& working,
                        const Style& style, const std::string& remark) {
  const bool is_own = working.basis != rules::Basis::supplement;
  return fmt::format(
      R"(<tr><td>{}<br><small>{}</small></td><td class="formula">{}<br><small>{}{}</small></td><td class="number">{} {}</td>)"
      R"(<td><span class="basis {}">{}</span><br><small>{}</small></td></tr>)"
      "\n",
      escaped(name), escaped(where), escaped(formula_text(working.formula, style)),
      escaped(formula_text(working.numbers, style)), remark.empty() ? "" : "<br>" + escaped(remark),
      fixed(working.value, working.unit == "m³" ? 4 : 2), escaped(working.unit), is_own ? "own" : "supplement",
      escaped(is_own ? std::string(set_title(name_of(working.basis))) : style.say("Supplement")),
      escaped(source_text(working, style)));
}

std::string working_table(const Row& headings, const std::string& rows) {
  return fmt::format(R"(<div class="table working"><table><thead><tr>{}</tr></thead><tbody>{}</tbody></table></div>)",
                     each_in("th", headings), rows);
}

std::string particulars_sheet(const Check& check, const Style& style) {
  const vessel::Vessel& vessel = check.design.vessel;
  const vessel::Particulars& ship = vessel.particulars;
  const hydro::Wave wave = hydro::design_wave(vessel, 0);
  const auto metres = [](double length) { return fixed(length, 2) + " m"; };
  const std::vector<std::pair<std::string, std::string>> facts{
      {style.say("Rule length L"), metres(ship.length)},
      {style.say("Breadth B"), metres(ship.breadth)},
      {style.say("Depth H"), metres(ship.depth)},
      {style.say("Draught T"), metres(ship.draught)},
      {style.say("Speed"), style.say("{:g} knots", ship.speed)},
      {style.say("Length overall"), metres(vessel.hull.extent().length())},
      {style.say("Frame spacing a"), fmt::format("{:g} mm", 1000 * check.design.layout.dimensions.frame_spacing)},
      {style.say("Yield stress"), fmt::format("{:g} N/mm²", vessel.steel.yield)},
      {style.say("Material factor k"), fmt::format("{:.3g}", check.rules.k)},
      {style.say("Design wave, height × length"), fmt::format("{:.2f} × {:.1f} m", wave.height, wave.length)},
      {style.say("Mesh size"), fmt::format("{:g} mm", 1000 * check.mesh.size)},
      {style.say("Steel in the model"), fixed(total_mass(check.steel), 1) + " t"}};
  std::string html;
  for (const auto& [name, value] : facts)
    html += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>\n", escaped(name), escaped(value));
  return html;
}

std::string comparison_sheet(const Check& check, const Style& style) {
  Table table = comparison_table(check, style);
  table.rows.front().back() = style.bold(style.say("Frame"));
  std::vector<std::string> spots;
  for (const auto& [member, comparison] : check.members) {
    for (const analysis::SizeComparison& size : comparison.sizes) {
      spots.push_back(size.fe ? hot_spot(member, size.fe->second) : "");
      Row& row = table.rows[spots.size()];
      row.front() = member_label(check.design.vessel.parts, member, style);
      if (size.fe) row.back() = frame_text(check.design, size.fe->second.at.x);
    }
  }
  return html_table(table, "dense", spots);
}

std::string checks_sheet(const Check& check, const Style& style) {
  constexpr std::array kinds{CheckKind::normal,  CheckKind::shear,    CheckKind::membrane,
                             CheckKind::surface, CheckKind::buckling, CheckKind::collapse};
  Table table{"<>", {{style.say("Member")}}};
  for (const CheckKind kind : kinds) table.rows.front().push_back(kind_text(kind, style));
  for (const auto& [member, comparison] : check.members) {
    Row& row = table.rows.emplace_back(Row{member_label(check.design.vessel.parts, member, style)});
    for (const CheckKind kind : kinds)
      row.push_back(comparison.checks.contains(kind) ? utilisation_text(comparison.checks.at(kind).utilisation(), style)
                                                     : "");
  }
  return html_table(table, "dense");
}

std::string loads_sheet(const Check& check, const Style& style) {
  std::string rows;
  for (const auto& [name, working] : named_loads(check.rules, style)) rows += working_row(name, "", working, style);
  return working_table(style.words({"Item", "Formula", "Value", "Basis"}), rows);
}

std::string formulas_sheet(const Check& check, const Style& style) {
  std::string rows;
  for (const auto& [member, comparison] : check.members) {
    for (const auto& [fitted, rule, fe] : comparison.sizes) {
      if (rule)
        rows += working_row(member_label(check.design.vessel.parts, member, style),
                            style.say("Frame {}", frame_text(check.design, rule->x)), rule->required, style,
                            fitted_text(check.design, member, *rule, style));
    }
  }
  rows += working_row(style.say("least midship modulus"), style.say("indicative"), check.least_modulus, style);
  return working_table(style.words({"Member", "Formula", "Needs", "Basis"}), rows);
}

std::string other_rules_sheet(const Check& check, const Style& style) {
  const auto heading = [&](std::string_view set) { return style.say("{} needs", set_title(set)); };
  Table table{"<<>>>><>><", {{style.say("Member"), "", heading(check.rules.set), ""}}};
  for (const auto& [set, assessments] : check.other_rules)
    table.rows.front().insert(table.rows.front().end(), {heading(set), "", ""});
  for (const auto& [member, comparison] : check.members) {
    if (!comparison.rule) continue;
    const auto amounts = [decimals = is_plate(member) ? 2 : 1](const rules::Assessment& found) {
      return fmt::format("{} / {}", fixed(found.required.value, decimals), fixed(found.provided, decimals));
    };
    const rules::Assessment& own = *comparison.rule;
    Row& row = table.rows.emplace_back(Row{member_label(check.design.vessel.parts, member, style), own.required.unit,
                                           amounts(own), utilisation_text(own.utilisation(), style)});
    for (const auto& [set, assessments] : check.other_rules) {
      const rules::Assessment& other = assessments.at(member);
      row.insert(row.end(),
                 {amounts(other), utilisation_text(other.utilisation(), style), source_text(other.required, style)});
    }
  }
  return each_in("p", what_others_ask(check, style)) + html_table(table, "dense small");
}

std::string brackets_sheet(const Check& check, const Style& style) {
  std::string rows;
  for (const auto& [kind, rule] : check.design.bracket_rules) {
    const vessel::BracketSize& size = check.design.vessel.structure.brackets.at(kind);
    const std::string name = bracket_label(kind, style);
    rows += working_row(name, style.say("arms of {:g} mm", size.arm), rule.arm, style) +
            working_row(name, style.say("{:g} mm thick", size.thickness), rule.thickness, style);
  }
  return rows.empty() ? "" : working_table(style.words({"Bracket", "Formula", "Needs", "Basis"}), rows);
}

std::string limits_sheet(const Check& check, const Style& style) {
  const double yield = check.design.vessel.steel.yield;
  const rules::PermissibleStresses intact = rules::permissible_stresses(yield);
  const rules::PermissibleStresses flooded = rules::flooded_stresses(yield);
  const rules::PermissibleStresses tank = rules::pressed_up_stresses(yield);
  const auto stress = [](double value) { return fixed(value, 0) + " N/mm²"; };
  const auto kind = [&](CheckKind each) { return kind_text(each, style); };
  using enum rules::Mark;
  const auto source = [&](std::string_view rule, rules::Mark mark) {
    return source_text(rules::from({rule, mark}, {}), style);
  };
  const std::string panels = fixed(rules::panel_usage_limit, 1);
  return html_table(
      {"<<>>><",
       {style.words({"Check", "What is judged", "Limit", "Tank", "Flooded", "Source"}),
        {kind(CheckKind::normal), style.say("A profile's axial and bending stress"), stress(intact.normal),
         stress(tank.normal), stress(flooded.normal), source("KR", confirmed)},
        {kind(CheckKind::shear), style.say("The mean shear stress in a profile's web"), stress(intact.shear),
         stress(tank.shear), stress(flooded.shear), source("KR", confirmed)},
        {kind(CheckKind::membrane), style.say("Von Mises stress at a plate's mid-surface"), stress(intact.membrane),
         stress(tank.membrane), stress(flooded.membrane), source("KR", confirmed)},
        {kind(CheckKind::surface), style.say("The same at its face, with its own bending"), stress(intact.surface),
         stress(tank.surface), "–", source("mastori", choice)},
        {kind(CheckKind::surface), style.say("A profile's normal stress with its sideways bending"),
         stress(intact.surface), stress(tank.surface), "–", source("mastori", choice)},
        {kind(CheckKind::buckling), style.say("A panel's usage factor, at net thickness"), panels, panels, panels,
         source("DNV-RP-C201", second_hand)},
        {kind(CheckKind::buckling), style.say("A profile as a column, in torsion and in its web"), "1.0", "1.0", "1.0",
         source("IACS UR S11", confirmed)},
        {kind(CheckKind::buckling), style.say("A pillar, with a safety factor of 2"), "1.0", "1.0", "1.0",
         source("GL", recalled)},
        {kind(CheckKind::buckling), style.say("A spar as a pillar, with its bending"), "1.0", "1.0", "1.0",
         source("mastori", choice)},
        {kind(CheckKind::normal), style.say("A wire's pull, as a part of its breaking load"), "0.25", "0.25", "0.25",
         source("mastori", choice)},
        {kind(CheckKind::collapse), style.say("A profile's moment against its plastic moment"), "–", "–", "1.0",
         source("mastori", choice)}}},
      "dense wraps");
}

std::string cases_sheet(const Check& check, const Style& style) {
  Table table{"<>", {style.words({"Case", "Displacement, t", "Deflection, mm", "Highest utilisation"})}};
  for (int i = 0; i < std::ssize(check.cells); ++i) {
    const analysis::CaseSummary& summary = check.solution.summaries[i];
    const std::string name = case_text(check, i, style);
    const std::string number = case_text(check, i, style, true);
    table.rows.push_back(
        {number == name || !summary.flotation ? name : fmt::format("{} {}", number.substr(0, number.find(' ')), name),
         summary.flotation ? fixed(summary.flotation->displacement, 1) : "", fixed(1000 * summary.max_deflection, 1),
         utilisation_text(std::ranges::max(check.cells[i], {}, &analysis::CellResult::utilisation).utilisation,
                          style)});
  }
  return html_table(table, "dense wraps");
}

std::string steel_by_member_sheet(const Check& check, const Style& style) {
  Table table{"<>", {style.words({"Member", "t", "%"})}};
  const double total = total_mass(check.steel);
  for (const auto& [member, items] : by_member(check.steel))
    table.rows.push_back({member_label(check.design.vessel.parts, member, style), fixed(total_mass(items), 2),
                          fixed(100 * total_mass(items) / total, 1)});
  table.rows.push_back({style.say("Total"), fixed(total, 2), "100.0"});
  return html_table(table, "dense totalled");
}

std::string steel_by_size_sheet(const Check& check, const Style& style) {
  Table table{"<>", {style.words({"Stock size", "Quantity", "t"})}};
  for (const analysis::SteelItem& item : by_size(check.steel))
    table.rows.push_back(
        {item.size.name() +
             (item.material.empty() || item.size.profile.kind == vessel::ProfileKind::wire ? "" : ", " + item.material),
         fixed(item.extent, 1) + (is_plate(item.member) ? " m²" : " m"), fixed(item.mass, 2)});
  table.rows.push_back({style.say("Total"), "", fixed(total_mass(check.steel), 2)});
  return html_table(table, "dense totalled");
}

}  // namespace mastori::post::report
