#include "mastori/post/json/json_document.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::post {

std::string lines_json(const analysis::Lines& lines, const std::vector<std::string>& files, const Notices& warnings) {
  return document({{"name", lines.vessel.name},
                   {"draught", lines.vessel.particulars.draught},
                   {"volume", lines.volume},
                   {"lcb", lines.lcb},
                   {"block", lines.block},
                   {"prismatic", lines.prismatic},
                   {"midship", lines.midship},
                   {"waterplane", lines.waterplane},
                   {"files", files}},
                  warnings);
}

std::string sheet_json(const rules::RuleSheet& sheet, const Notices& warnings) {
  Json body;
  Json working;
  for (const auto& [group, entries] : sheet.groups) {
    for (const auto& [name, values] : entries) {
      Json numbers;
      for (const rules::Working& value : values) {
        numbers.push_back(value.value);
        working[name].push_back({{"formula", value.formula}, {"working", value.numbers}});
      }
      body[group][name] = numbers.size() == 1 ? numbers.front() : numbers;
    }
  }
  body["working"] = working;
  return document(body, warnings);
}

std::string survey_json(const analysis::DraughtSurvey& survey, const Notices& warnings) {
  Json body{{"name", survey.name}};
  for (const hydro::Survey& each : survey.surveys) {
    body["surveys"].push_back({{"name", each.readings.name},
                               {"trim", each.trim},
                               {"mean_draught", each.mean_draught},
                               {"displacement", each.displacement},
                               {"net", each.net},
                               {"hog", each.hog},
                               {"list", each.list},
                               {"table_displacement", each.table.displacement},
                               {"trim_corrections", {each.first_correction, each.second_correction}},
                               {"known", each.readings.known},
                               {"fresh_water_allowance", each.fresh_water_allowance},
                               {"dock_water_allowance", each.dock_water_allowance}});
  }
  set_if(body, "constant", survey.constant);
  set_if(body, "cargo", survey.cargo);
  return document(body, warnings);
}

}  // namespace mastori::post
