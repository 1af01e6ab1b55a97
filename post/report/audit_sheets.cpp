// What a surveyor needs in order to follow the rest: the input, and the figures between it and the results.

#include <fmt/format.h>

#include "mastori/analysis/freeboard.hpp"
#include "mastori/analysis/verdict/defaults.hpp"
#include "mastori/base/text.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/report/sheets.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/wording.hpp"
#include "mastori/rules/sites.hpp"

namespace mastori::post::report {

using analysis::Check;

namespace {

bool is_narrow(std::string_view text) {
  return std::ranges::max(split(text, '\n'), {}, &std::string_view::size).size() <= 28;
}

}  // namespace

std::string digests_sheet(const vessel::Vessel& vessel, const Style& style) {
  Table table{"<", {style.words({"File", "SHA-256"})}};
  for (const vessel::InputFile& input : vessel.inputs) table.rows.push_back({input.name, input.digest});
  return html_table(table, "dense small");
}

std::string inputs_sheet(const vessel::Vessel& vessel, const Style& style) {
  std::string html;
  for (const vessel::InputFile& input : vessel.inputs) {
    html += each_in("h3", {input.name});
    html +=
        input.text.empty()
            ? each_in(
                  "p",
                  {style.say("This file is a surface, a workbook or too long to list. Hand it in with the report.")})
            : fmt::format(R"(<div class="listing{}">{}</div>)", is_narrow(input.text) ? " narrow" : "",
                          as_typed(input.text));
  }
  return html;
}

std::string defaults_sheet(const Check& check) {
  std::string lines;
  for (const analysis::Assumption& each : defaults_taken(check))
    lines += fmt::format("{} = {}\n", each.key, text_of(each.value));
  return as_typed(lines);
}

std::string fitted_text(const rules::Design& design, vessel::Member member, const rules::Assessment& found,
                        const Style& style) {
  std::string has = style.say("{} has {} {}", found.fitted, fixed(found.provided, 2), found.required.unit);
  for (const rules::Site& site : rules::sites_of(design, design.structure->station_at(found.x))) {
    const rules::Requirement& rule = site.requirement;
    const vessel::Scantling size = design.schedule.at(member, site.size_x);
    if (rule.member != member || rule.plating_breadth == 0 || rule.required(size).value != found.required.value ||
        provided_by(size, site, design.schedule) != found.provided)
      continue;
    const vessel::Profile bent = leaning(size.profile, rule.lean);
    return style.say(
        "{}, on plating {:.0f} × {:g} mm. Its web stands at {:.0f}°; alone it has A = {:.2f} cm² and I = {:.1f} cm⁴, "
        "with "
        "its centroid {:.1f} mm and its top {:.1f} mm from the plating",
        has, 1000 * rule.plating_breadth, design.schedule.at(rule.plating, site.size_x).thickness, rule.lean / degree,
        bent.area / 100, bent.inertia / 1e4, bent.centroid, bent.height);
  }
  return has;
}

std::string frame_loads_sheet(const Check& check, const Style& style) {
  std::set<double> frames;
  for (const auto& [member, comparison] : check.members) {
    for (const analysis::SizeComparison& size : comparison.sizes) {
      if (size.rule) frames.insert(size.rule->x);
    }
  }
  Table table{"<", {style.words({"Frame", "x/L", "pB, bottom", "pS, side", "pD, deck"})}};
  for (const double x : frames) {
    const rules::FrameLoads loads = rules::frame_loads(check.design.vessel, rules::station_at(check.design, x));
    Row& row = table.rows.emplace_back(
        Row{frame_text(check.design, x), fixed(check.design.vessel.particulars.length_fraction(x), 3)});
    for (const rules::Working& load : {loads.bottom, loads.side, loads.deck})
      row.push_back(formula_text(load.numbers, style));
  }
  return html_table(table, "dense small wraps");
}

std::string freeboard_sheet(const Check& check, const Style& style) {
  Table table{"<>",
              {style.words({"Condition", "Draught aft", "Draught forward", "Freeboard aft", "Amidships", "Forward",
                            "Least", "At frame", "To an opening"})}};
  for (const hydro::ConditionStability& condition : check.stability.conditions) {
    Row& row = table.rows.emplace_back(Row{condition_name(check, condition.name, style)});
    if (!condition.behaviour.rest) {
      row.push_back(fate_text(condition.behaviour, style));
      continue;
    }
    const hydro::Water& water = condition.behaviour.rest->water;
    const analysis::Freeboard found = analysis::freeboard(check.design, water);
    const auto height = [&](double value) { return style.flagged(value > 0, fixed(value, 3)); };
    row.insert(row.end(),
               {fixed(water.draught(check.stability.perpendiculars.from), 3),
                fixed(water.draught(check.stability.perpendiculars.to), 3), height(found.aft), height(found.amidships),
                height(found.forward), height(found.least), frame_text(check.design, found.least_at),
                found.to_an_opening ? height(*found.to_an_opening) : "–"});
  }
  return html_table(table, "dense wraps");
}

std::string levers_sheet(const hydro::ConditionStability& condition, const Style& style) {
  const std::optional<hydro::Afloat>& upright = condition.behaviour.upright;
  if (!upright) return "";
  Table table{"<>", {{style.say("Heel to starboard, °")}, {"GZ, m"}}};
  for (const auto& [angle, lever] : condition.behaviour.gz) {
    if (angle < 0 || angle > 70) continue;
    table.rows[0].push_back(fixed(angle, 0));
    table.rows[1].push_back(fixed(lever, 3));
  }
  const double kg = condition.weight.centre.z;
  std::vector lines{style.say("GM = KM − KG − free surfaces = {} − {} − {} = {} m.",
                              fixed(upright->gm() + upright->free_surface + kg, 3), fixed(kg, 3),
                              fixed(upright->free_surface, 3), fixed(upright->gm(), 3))};
  if (condition.flooding_angle) lines[0] += ' ' + style.say("She floods at {:.1f}°.", *condition.flooding_angle);
  if (const auto& wind = condition.weather)
    lines[0] += ' ' + style.say("A wind of {:.0f} Pa has a lever of {:.4f} m; she rolls {:.1f}° in {:.1f} s.",
                                wind->pressure, wind->steady_lever, wind->roll_angle, wind->roll_period);
  return html_table(table, "dense small") + each_in("p", lines);
}

}  // namespace mastori::post::report
