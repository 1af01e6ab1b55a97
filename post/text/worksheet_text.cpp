#include <set>

#include <fmt/format.h>

#include "mastori/post/worksheets.hpp"

namespace mastori::post {
namespace {

using hydro::Survey;

/// A column for each survey.
class SurveyForm {
 public:
  SurveyForm(const std::vector<Survey>& surveys, const Style& style) : surveys_(surveys), style_(style) {
    add_text("", "", [&](const Survey& each) { return style.bold(each.readings.name); });
    add_draughts();
    add_displacement();
    add_weights();
  }

  std::vector<Row> rows;

 private:
  void add_text(const std::string& label, const char* unit, const std::function<std::string(const Survey&)>& text) {
    Row& row = rows.emplace_back(Row{label, unit});
    for (const Survey& each : surveys_) row.push_back(text(each));
  }

  void add(const std::string& label, const char* unit, int decimals,
           const std::function<double(const Survey&)>& value) {
    add_text("  " + label, unit, [&](const Survey& each) { return fixed(value(each), decimals); });
  }

  void add_draughts() {
    const Row marks = style_.words({"aft", "amidships", "forward"});
    rows.push_back({style_.bold(style_.say("Readings, port and starboard"))});
    for (size_t i = 0; i < 3; ++i) {
      add_text("  " + marks[i], "m",
               [&](const Survey& each) { return fmt::format("{:.3f}", fmt::join(each.readings.draughts[i], " ")); });
    }
    for (size_t i = 0; i < 3; ++i)
      add(style_.say("mean {}", marks[i]), "m", 4, [&](const Survey& each) { return each.means[i]; });
    add(style_.say("apparent trim by the stern"), "m", 4, &Survey::apparent_trim);
    add(style_.say("list to starboard"), "°", 2, &Survey::list);
    rows.push_back({style_.bold(style_.say("At the perpendiculars"))});
    for (size_t i = 0; i < 3; ++i) add(marks[i], "m", 4, [&](const Survey& each) { return each.at_perpendiculars[i]; });
    add(style_.say("true trim by the stern"), "m", 4, &Survey::trim);
    add(style_.say("hog (+) or sag (-)"), "m", 4, &Survey::hog);
    add(style_.say("mean draught, (F + A + 6 M)/8"), "m", 4, &Survey::mean_draught);
  }

  void add_displacement() {
    rows.push_back({style_.bold(style_.say("From the table"))});
    add(style_.say("displacement"), "t", 2, [](const Survey& each) { return each.table.displacement; });
    add(style_.say("LCF forward of amidships"), "m", 3, [](const Survey& each) { return each.table.lcf; });
    add("TPC", "t/cm", 3, [](const Survey& each) { return each.table.tpc; });
    add(style_.say("change of MTC in a metre"), "t·m/cm", 3, &Survey::mtc_change);
    rows.push_back({style_.bold(style_.say("Corrections"))});
    add(style_.say("first, for trim"), "t", 2, &Survey::first_correction);
    add(style_.say("second, for trim"), "t", 2, &Survey::second_correction);
    add(style_.say("dock water's density"), "t/m³", 4, [](const Survey& each) { return each.readings.density; });
    add(style_.say("for density"), "t", 2, &Survey::density_correction);
    add(style_.say("displacement"), "t", 2, &Survey::displacement);
    add(style_.say("fresh-water allowance"), "mm", 0, &Survey::fresh_water_allowance);
    add(style_.say("dock-water allowance"), "mm", 0, &Survey::dock_water_allowance);
  }

  void add_weights() {
    rows.push_back({style_.bold(style_.say("Known weights"))});
    std::set<std::string> names;
    for (const Survey& each : surveys_) {
      for (const auto& [name, mass] : each.readings.known) names.insert(name);
    }
    for (const std::string& name : names)
      add(name, "t", 2,
          [&](const Survey& each) { return each.readings.known.contains(name) ? each.readings.known.at(name) : 0; });
    add(style_.say("Total"), "t", 2, &Survey::known);
    add_text(style_.bold(style_.say("Net displacement")), "t",
             [&](const Survey& each) { return style_.bold(fixed(each.net, 2)); });
  }

  const std::vector<Survey>& surveys_;
  const Style& style_;
};

}  // namespace

std::string lines_text(const analysis::Lines& lines, const std::vector<std::string>& files, const Style& style) {
  return fmt::format("{}{}\n\n{}\n{}\n", style.bold(lines.vessel.name),
                     lines.has_particulars ? ""
                                           : style.say(", at a draught of {:.4g} m, on her whole length",
                                                       lines.vessel.particulars.draught),
                     table(">", {style.words({"Volume, m³", "LCB", "Cb", "Cp", "Cm", "Cwp"}),
                                 {fixed(lines.volume, 2), fixed(lines.lcb, 3), fixed(lines.block, 3),
                                  fixed(lines.prismatic, 3), fixed(lines.midship, 3), fixed(lines.waterplane, 3)}}),
                     style.say("Wrote {}.", fmt::join(files, ", ")));
}

std::string sheet_text(const std::string& name, const rules::RuleSheet& sheet, const Style& style) {
  std::string text = style.bold(fmt::format("{}: {}", name, style.say(sheet.title))) + "\n\n";
  for (const auto& [group, entries] : sheet.groups) {
    std::vector<Row> rows;
    for (const auto& [entry, values] : entries) {
      for (const rules::Working& value : values) {
        rows.push_back({&value == values.data() ? style.term(group, entry) : "  ×",
                        fixed(value.value, value.unit == "mm" ? 1 : 3), value.unit, value.formula,
                        "= " + value.numbers});
      }
    }
    text += table("<><", rows) + '\n';
  }
  return text + style.say(sheet.notice) + '\n';
}

std::string survey_text(const analysis::DraughtSurvey& survey, const Style& style) {
  std::string text = style.say("{}: draught survey", style.bold(survey.name)) + "\n\n" +
                     table("<<>", SurveyForm(survey.surveys, style).rows) + '\n';
  if (survey.constant)
    text += style.say("Constant: {} t, over a lightship of {} t.", fixed(*survey.constant, 2),
                      fixed(survey.lightship.value_or(0), 2)) +
            '\n';
  if (survey.cargo) text += style.bold(style.say("Cargo: {} t.", fixed(*survey.cargo, 2))) + '\n';
  return text;
}

}  // namespace mastori::post
