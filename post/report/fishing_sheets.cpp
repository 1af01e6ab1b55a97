// The report's sheets on gear, slamming, freeing ports and what each condition holds.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "mastori/post/report/html.hpp"
#include "mastori/post/report/sheets.hpp"
#include "mastori/post/text/wording.hpp"
#include "mastori/rules/fishing.hpp"
#include "mastori/rules/slamming.hpp"
#include "mastori/vessel/rewrite.hpp"

namespace mastori::post::report {
namespace {

using analysis::Check;

std::string gear_rows(const vessel::Vessel& vessel, const vessel::Gear& gear, const Style& style) {
  const std::string leads = style.say("bearing {:g}° to {:g}°, dip {:g}° to {:g}°", gear.bearing.from, gear.bearing.to,
                                      gear.dip.from, gear.dip.to);
  const std::string origin = gear.kind == vessel::Gear::Kind::warp
                                 ? style.say("Borrowed from a rule for towing, by our choice")
                                 : style.say("1.3 is borrowed from a rule for cranes in harbour; av is our choice");
  std::string rows =
      working_row(gear.name, fmt::format("{}. {}", leads, origin), rules::line_load(vessel, gear), style);
  if (gear.breaking)
    rows += working_row(fmt::format("{} {}", style.term("case", "snag"), gear.name),
                        style.say("The line's breaking load, by our choice"), rules::snag_load(*gear.breaking), style);
  return rows;
}

/// As markup.
std::string as_in_a_file(const vessel::Condition& condition) {
  std::vector<std::string> fills;
  fills.reserve(condition.fill.size());
  for (const auto& [name, fill] : condition.fill)
    fills.push_back(fmt::format("{} = {:g}", vessel::toml_string(name), fill));
  return fmt::format("<pre>[[condition]]\nname = {}\nfill = {{ {} }}{}</pre>",
                     escaped(vessel::toml_string(condition.name)), escaped(fmt::format("{}", fmt::join(fills, ", "))),
                     condition.flooding_angle ? fmt::format("\nflooding_angle = {:g}", *condition.flooding_angle) : "");
}

}  // namespace

std::string fishing_loads_sheet(const Check& check, const Style& style) {
  const vessel::Vessel& vessel = check.design.vessel;
  std::string rows;
  for (const vessel::Gear& gear : vessel.gear) rows += gear_rows(vessel, gear, style);
  if (const std::optional<double> Tb = vessel.least_draught_forward) {
    const double x = vessel.particulars.aft_perpendicular + 0.8 * vessel.particulars.length;
    rows += working_row(
        style.term("case", "slamming"),
        style.say("At 0.8 L, for a least draught forward of {:.2f} m. The FE case takes 0.28 of it, by our choice",
                  *Tb),
        rules::slamming_pressure(vessel, x), style);
  }
  if (vessel.bulwark > 0 && vessel.rules.heavy_cases)
    rows += working_row(style.term("case", "deck water"), style.say("At the foot of the bulwark"),
                        rules::trapped_water_working(vessel.bulwark), style);
  if (const std::optional<rules::Working> ports = rules::freeing_port_area(vessel))
    rows += working_row(
        style.term("unchecked", "freeing ports"),
        vessel.freeing_ports ? style.say("She has {:g} m² a side", *vessel.freeing_ports) : style.say("not checked"),
        *ports, style);
  return rows.empty() ? "" : working_table(style.words({"Item", "Formula", "Value", "Basis"}), rows);
}

std::string gear_limits_sheet(const Check& check, const Style& style) {
  const rules::PermissibleStresses towing = rules::towing_stresses(check.design.vessel.steel.yield);
  const rules::PermissibleStresses lifting = rules::lifting_stresses(check.design.vessel.steel.yield);
  Table table{"<><><", {style.words({"Check", "Warp or snag", "Source", "Lift", "Source"})}};
  const std::string tows = style.say("IACS, for towing; confirmed");
  const std::string lifts = style.say("KR, for cranes; confirmed");
  const std::string ours = style.term("mark", name_of(rules::Mark::choice));
  const auto add = [&](analysis::CheckKind kind, double warp, const std::string& its_source, double lift,
                       const std::string& source) {
    table.rows.push_back(
        {kind_text(kind, style), fixed(warp, 0) + " N/mm²", its_source, fixed(lift, 0) + " N/mm²", source});
  };
  add(analysis::CheckKind::normal, towing.normal, tows, lifting.normal, lifts);
  add(analysis::CheckKind::shear, towing.shear, tows, lifting.shear, lifts);
  add(analysis::CheckKind::membrane, towing.membrane, tows, lifting.membrane, ours);
  add(analysis::CheckKind::surface, towing.surface, ours, lifting.surface, ours);
  table.rows.push_back({style.say("A spar as a pillar, with its bending"), "1.5", ours, "1.0", ours});
  table.rows.push_back({style.say("A wire's pull, as a part of its breaking load"), "0.5", ours, "0.25", ours});
  return html_table(table, "dense wraps");
}

std::string contents_sheet(const vessel::Condition& condition, const hydro::ConditionStability& found,
                           const Style& style) {
  using Kind = hydro::Content::Kind;
  Table table{"<>", {style.words({"Item", "Full, %", "t", "LCG", "TCG", "KG"})}};
  const auto add = [&](const std::string& name, const std::string& fill, const hydro::Mass& mass) {
    Row& row = table.rows.emplace_back(Row{name, fill, fixed(mass.mass, 2)});
    for (int axis = 0; axis < 3; ++axis) row.push_back(mass.mass > 0 ? fixed(mass.centre[axis], 2) : "");
  };
  for (const auto& [kind, name, mass, fill] : found.contents)
    add(kind == Kind::lightship ? style.term("case", "lightship")
        : kind == Kind::ice     ? style.say("ice")
                                : name,
        kind == Kind::space ? fixed(100 * fill, 0) : "", mass);
  add(style.say("Total"), "", found.weight);
  return html_table(table, "dense totalled") + (condition.standard ? as_in_a_file(condition) : "");
}

}  // namespace mastori::post::report
