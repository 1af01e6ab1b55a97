#include "mastori/post/report/page.hpp"

#include <fmt/format.h>
#include <kainjow/mustache.hpp>

#include "mastori/post/report/figures.hpp"
#include "mastori/post/report/html.hpp"
#include "mastori/post/report/pictures.hpp"
#include "mastori/post/report/scene.hpp"
#include "mastori/post/report/sheets.hpp"
#include "mastori/post/report/study_page.hpp"
#include "mastori/post/resource.hpp"
#include "mastori/post/text/decimal_marks.hpp"
#include "mastori/post/text/details_text.hpp"
#include "mastori/post/text/gear_text.hpp"
#include "mastori/post/text/grounds_text.hpp"
#include "mastori/post/text/stamp.hpp"
#include "mastori/post/text/tables.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/verdict_text.hpp"
#include "mastori/post/text/wording.hpp"
#include "mastori/vessel/input_files.hpp"

namespace mastori::post::report {
namespace {

using analysis::Check;
using Fields = kainjow::mustache::data;

void add_input(const Check& check, const Style& style, Fields& fields) {
  const vessel::Vessel& vessel = check.design.vessel;
  fields.set("date", today());
  fields.set("digest", digest_of(vessel).substr(0, 16));
  fields.set("digests", digests_sheet(vessel, style));
  fields.set("inputs", inputs_sheet(vessel, style));
  fields.set("defaults", defaults_sheet(check));
  fields.set("flags", fmt::format("--model {} --mesh-size {:g}{}", check.mesh.is_frame_model ? "frame" : "shell",
                                  check.mesh.size, check.corroded ? " --corroded" : ""));
  fields.set("rule_set", escaped(set_title(check.rules.set)));
}

void add_verdict(const Check& check, const Notices& warnings, const Style& style, Fields& fields) {
  fields.set("name", escaped(check.design.vessel.name));
  fields.set("file", escaped(std::filesystem::path(check.design.vessel.file).filename().string()));
  fields.set("passed", check.passed());
  fields.set("corroded", check.corroded);
  fields.set("frame_model", check.mesh.is_frame_model);
  fields.set("failures", each_in("li", failures_of(check, style)));
  std::vector<std::string> grounds = grounds_sentences(check, style);
  if (check.grounds.overrides.empty()) grounds.push_back(style.say("No value of the rules is overridden."));
  fields.set("grounds", each_in("p", grounds));
  fields.set("findings", each_in("p", finding_sentences(check, false, style)));
  fields.set("governing", each_in("p", governing_sentences(check, style)));
  fields.set("key_plans", key_plans(check, style));
  fields.set("particulars", particulars_sheet(check, style));
  std::vector<std::string> notes = worded_for_others(check.design.vessel, warnings, style);
  if (!check.unchecked_walls.empty()) {
    std::vector<std::string> walls;
    walls.reserve(check.unchecked_walls.size());
    for (const std::string& wall : check.unchecked_walls) walls.push_back(wall_text(wall, style));
    notes.push_back(style.say("These tank walls are not in the model, and are unchecked: {}.", fmt::join(walls, "; ")));
  }
  if (!check.open_tanks.empty())
    notes.push_back(style.say("So these tanks are not pressed up to their overflow in the FE model: {}.",
                              fmt::join(check.open_tanks, "; ")));
  fields.set("has_notes", !notes.empty());
  fields.set("notes", each_in("li", notes));
}

void add_strength(const Check& check, const Style& style, Fields& fields) {
  fields.set("comparison", comparison_sheet(check, style));
  fields.set("comparison_sentences", each_in("p", comparison_sentences(check, style, true)));
  fields.set("utilisations", utilisation_figure(check, style));
  fields.set("checks", checks_sheet(check, style));
  fields.set("limits", limits_sheet(check, style));
  fields.set("cases", cases_sheet(check, style));
  fields.set("model", escaped(style.say("{} shells, {} beams and {} freedoms, at a mesh size of {:g} m.",
                                        check.mesh.model.shell_count(), check.mesh.model.beam_count(),
                                        check.mesh.model.freedom_count(), check.mesh.size)));
  fields.set("still", envelope_picture(check, style));
  fields.set("case_pictures", case_pictures(check, style));
  fields.set("loads", loads_sheet(check, style));
  fields.set("frame_loads", frame_loads_sheet(check, style));
  fields.set("formulas", formulas_sheet(check, style));
  fields.set("other_rules", other_rules_sheet(check, style));
  fields.set("brackets", brackets_sheet(check, style));
  fields.set("welds", html_table(welds_table(check.welds, check.design.vessel.parts, style), "dense small"));
  fields.set("steel_by_member", steel_by_member_sheet(check, style));
  fields.set("steel_by_size", steel_by_size_sheet(check, style));
}

void add_fishing(const Check& check, const Style& style, Fields& fields) {
  const vessel::Vessel& vessel = check.design.vessel;
  fields.set("has_gear", !vessel.gear.empty());
  fields.set("pulls", html_table(pulls_table(greatest_pulls(check), vessel.parts, style), "dense wraps"));
  fields.set("fishing_loads", fishing_loads_sheet(check, style));
  fields.set("gear_limits", gear_limits_sheet(check, style));
}

void add_details(const Check& check, const Style& style, Fields& fields) {
  fields.set("has_details", !check.details.empty());
  fields.set("details_table", html_table(details_table(check, style), "dense wraps"));
  Fields list(Fields::type::list);
  for (size_t i = 0; i < check.details.size(); ++i) {
    const analysis::Detail& detail = check.details[i];
    Fields one("detail", escaped(detail_name(check, i, style)));
    one.set("picture", detail.is_solved ? detail_figure(check, detail, style) : "");
    one.set("cure", (detail.passed() ? "" : each_in("p", {detail_sentence(check, i, style)})) +
                        (detail.cure ? as_typed(detail.cure->keys) : ""));
    list.push_back(one);
  }
  fields.set("details", list);
}

void add_midship(const Check& check, const Style& style, Fields& fields) {
  const analysis::CrossResult& cross = check.midship.cross;
  fields.set("midship", midship_figure(check.design, cross.x.value_or(0), style));
  fields.set("frame_diagrams", frame_figure(check.design, check.midship, style));
  fields.set("cross_steps", html_table(steps_table(cross, 3, style), "dense small"));
  Table members = members_table(cross, style);
  members.rows.front().push_back(style.say("FE"));
  for (size_t i = 0; i < check.midship_shell_stresses.size(); ++i) {
    const std::optional<double>& stress = check.midship_shell_stresses[i];
    members.rows[i + 1].push_back(stress ? fixed(*stress, 1) : "-");
  }
  fields.set("cross_members", html_table(members, "dense"));
  fields.set("has_girder_study", !cross.girder_study.empty());
  fields.set("girder_study", html_table(study_table(cross.girder_study, style), "dense"));
}

Fields girder_fields(const Check& check, const Style& style) {
  std::vector<std::pair<std::string, std::vector<int>>> conditions;
  for (int i = 0; i < std::ssize(check.solution.summaries); ++i) {
    const analysis::CaseSummary& summary = check.solution.summaries[i];
    if (!summary.flotation) continue;
    const std::string name = summary.name.substr(0, summary.name.rfind(' '));
    if (conditions.empty() || conditions.back().first != name) conditions.push_back({name, {}});
    conditions.back().second.push_back(i);
  }
  Fields list(Fields::type::list);
  for (const auto& [name, cases] : conditions) {
    Fields one("condition", escaped(condition_name(check, name, style)));
    one.set("charts", girder_figures(check, cases, style));
    list.push_back(one);
  }
  return list;
}

void add_afloat(const Check& check, const Style& style, Fields& fields) {
  const vessel::Vessel& vessel = check.design.vessel;
  fields.set("lines", lines_figures(vessel, style));
  fields.set("hydrostatic_curves", hydrostatic_figures(check.hydrostatics, style));
  fields.set("hydrostatics", html_table(hydrostatics_table(check.hydrostatics, style), "dense"));
  Fields conditions(Fields::type::list);
  for (size_t i = 0; i < check.stability.conditions.size(); ++i) {
    const hydro::ConditionStability& condition = check.stability.conditions[i];
    Fields one("condition", escaped(fmt::format("#{} {}: {}", i + 1, condition_name(check, condition.name, style),
                                                fate_text(condition.behaviour, style))));
    one.set("facts", escaped(fmt::format(
                         "{}", fmt::join(condition_lines(condition, check.stability.perpendiculars, style), ". "))));
    one.set("chart", gz_figure(condition, condition.flooding_angle, style) + heeling_figure(condition, style));
    one.set("contents", contents_sheet(vessel.conditions[i], condition, style));
    one.set("levers", levers_sheet(condition, style));
    one.set("advice",
            condition.advice.empty() ? "" : html_table(advice_table(condition.advice, style), "dense small wraps"));
    one.set("criteria", html_table(criteria_table(condition.criteria, style), "dense wraps"));
    conditions.push_back(one);
  }
  fields.set("conditions", conditions);
  fields.set("floats", !check.stability.conditions.empty());
  fields.set("freeboard", freeboard_sheet(check, style));
  fields.set("girder", girder_fields(check, style));
  fields.set("girder_sentence", escaped(girder_sentence(check, style)));
}

}  // namespace

std::string page(const Check& check, const Notices& warnings, Language language) {
  const Style style{true, language};
  Fields fields;
  fields.set("language", language == Language::turkish ? "tr" : "en");
  fields.set("version", MASTORI_VERSION);
  fields.set("t", kainjow::mustache::lambda(
                      [&](const std::string& english) { return escaped(translation(english, language)); }));
  add_verdict(check, warnings, style, fields);
  add_input(check, style, fields);
  add_strength(check, style, fields);
  add_details(check, style, fields);
  add_fishing(check, style, fields);
  add_midship(check, style, fields);
  add_afloat(check, style, fields);
  const Scene scene = scene_of(check, style);
  fields.set("scene", scene.json);
  fields.set("left_out", escaped(scene.left_out));
  fields.set("styles", fmt::format("{}{}", resource("report.css"), resource("figure.css")));
  fields.set("three", fmt::format("{}\n{}", resource("three.min.js"), resource("OrbitControls.js")));
  fields.set("scripts", fmt::format("{}\n{}\n{}", resource("hull.js"), resource("stage.js"), resource("viewer.js")));
  kainjow::mustache::mustache layout{std::string(resource("report.html"))};
  layout.set_custom_escape([](const std::string& markup) { return markup; });  // every field is markup already
  const std::string html = layout.render(fields);
  if (!layout.is_valid()) throw std::logic_error(layout.error_message());
  return DecimalMarks(check.design.vessel, language).in_markup(html);
}

}  // namespace mastori::post::report
