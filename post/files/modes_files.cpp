#include "mastori/post/files/modes_files.hpp"

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/post/files/hull_fields.hpp"
#include "mastori/post/files/results_folder.hpp"
#include "mastori/post/files/steps.hpp"
#include "mastori/post/json/json.hpp"
#include "mastori/post/json/vibration_json.hpp"
#include "mastori/post/report/vibration_page.hpp"

namespace mastori::post {
namespace {

std::vector<Step> steps_of(const analysis::HullModes& found) {
  std::vector<Step> steps;
  for (const analysis::HullMode& mode : found.modes) {
    const auto content = [&] {
      VtkContent fields = structure_fields(found.mesh);
      fields.points.push_back(displacement_array(mode.shape));
      return fields;
    };
    steps.push_back({fmt::format("{} {:.0f} Hz", name_of(mode.kind), mode.frequency), content});
  }
  return steps;
}

}  // namespace

std::string write_results(const analysis::HullModes& found, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder) {
  progress.begin("write");
  const Staging staging(folder);
  write_steps(found.mesh.model, steps_of(found), staging);
  return finish(staging, modes_json(found, warnings, progress.seconds()));
}

std::string write_results(const analysis::VibrationStudy& study, const Notices& warnings, Progress& progress,
                          const std::filesystem::path& folder, Language language) {
  progress.begin("write");
  const Staging staging(folder);
  write_steps(study.found.mesh.model, steps_of(study.found), staging,
              {[&] { write_text(staging / "report.html", report::vibration_page(study, warnings, language)); }});
  return finish(staging, vibration_json(study, warnings, progress.seconds()));
}

}  // namespace mastori::post
