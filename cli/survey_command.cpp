#include "mastori/cli/commands.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::cli {

Outcome survey_command(Job& job) {
  const analysis::DraughtSurvey survey = analysis::draught_survey(job.options.file, job.warnings);
  return {true, post::survey_text(survey, job.style), post::survey_json(survey, job.warnings)};
}

}  // namespace mastori::cli
