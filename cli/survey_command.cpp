#include "mastori/cli/commands.hpp"
#include "mastori/post/worksheets.hpp"

namespace mastori::cli {

Outcome run_survey(Job& job) {
  const analysis::DraughtSurvey survey = analysis::draught_survey(job.options.file, job.notices);
  return {true, post::survey_text(survey, job.style), post::survey_json(survey, job.notices)};
}

}  // namespace mastori::cli
