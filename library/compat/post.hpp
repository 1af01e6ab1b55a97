#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "analysis.hpp"
#include "mastori/post/files/model_file.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/staging.hpp"
#include "mastori/post/files/vessel_files.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/text/language.hpp"
#include "mastori/post/text/terminal.hpp"
#include "mastori/post/text/text_table.hpp"
#include "mastori/post/worksheets.hpp"
// NOLINTEND(misc-header-include-cycle)

// Those that take warnings to read are templates, so that `{}` for them still chooses one form.
namespace mastori::post {

/// For English that has been put together already, with or without its place.
std::string translated_message(std::string_view english, Language language);

template <class = void>
std::string rules_json(const rules::FrameReport& report, const Warnings& warnings) {
  return rules_json(report, compat::as_notices(warnings));
}

template <class = void>
std::string cross_json(const analysis::CrossResult& cross, const Warnings& warnings) {
  return cross_json(cross, compat::as_notices(warnings));
}

template <class = void>
std::string hydro_json(const analysis::HydroTable& table, const Warnings& warnings) {
  return hydro_json(table, compat::as_notices(warnings));
}

template <class = void>
std::string stability_json(const analysis::Stability& stability, const Warnings& warnings) {
  return stability_json(stability, compat::as_notices(warnings));
}

template <class = void>
std::string mesh_json(const mesh::HullMesh& mesh, const Warnings& warnings) {
  return mesh_json(mesh, compat::as_notices(warnings));
}

template <class = void>
std::string modes_json(const analysis::HullModes& found, const Warnings& warnings,
                       const std::map<std::string, double>& seconds) {
  return modes_json(found, compat::as_notices(warnings), seconds);
}

template <class = void>
std::string deck_json(const analysis::DeckSolution& solution, const Warnings& warnings,
                      const std::map<std::string, double>& seconds) {
  return deck_json(solution, compat::as_notices(warnings), seconds);
}

template <class = void>
std::string sizing_json(const analysis::Sizing& sizing, const analysis::Check& check, const Warnings& warnings,
                        const std::map<std::string, double>& seconds) {
  return sizing_json(sizing, check, compat::as_notices(warnings), seconds);
}

template <class = void>
std::string check_json(const analysis::Check& check, const Warnings& warnings,
                       const std::map<std::string, double>& seconds) {
  return check_json(check, compat::as_notices(warnings), seconds);
}

inline void write_model(const rules::Design& design, const mesh::HullMesh& mesh,
                        const std::optional<std::string>& only_case, const std::filesystem::path& file,
                        Warnings& warnings) {
  write_model(design, mesh, only_case, file, compat::Heard(warnings));
}

template <class = void>
std::string lines_json(const analysis::Lines& lines, const std::vector<std::string>& files, const Warnings& warnings) {
  return lines_json(lines, files, compat::as_notices(warnings));
}

template <class = void>
std::string sheet_json(const rules::RuleSheet& sheet, const Warnings& warnings) {
  return sheet_json(sheet, compat::as_notices(warnings));
}

template <class = void>
std::string survey_json(const analysis::DraughtSurvey& survey, const Warnings& warnings) {
  return survey_json(survey, compat::as_notices(warnings));
}

template <class = void>
std::string write_results(const analysis::Check& check, const Warnings& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language = Language::english) {
  return write_results(check, compat::as_notices(warnings), progress, folder, language);
}

template <class = void>
std::string write_results(const analysis::HullModes& found, const Warnings& warnings, Progress& progress,
                          const std::filesystem::path& folder) {
  return write_results(found, compat::as_notices(warnings), progress, folder);
}

template <class = void>
std::string write_results(const analysis::DeckSolution& solution, const Warnings& warnings, Progress& progress,
                          const std::filesystem::path& folder) {
  return write_results(solution, compat::as_notices(warnings), progress, folder);
}

}  // namespace mastori::post
