#pragma once

// NOLINTBEGIN(misc-header-include-cycle): a forwarder is entered twice, and goes on to the live header the second time
#include "mastori/cli/commands.hpp"
#include "post.hpp"
// NOLINTEND(misc-header-include-cycle)

namespace mastori::cli {

namespace released {

inline Outcome done(Outcome (*command)(Job&), Job& job) {
  compat::Heard heard(job.warnings);
  const auto hand_over = [&] { static_cast<Notices&>(heard) = job.notices; };
  try {
    Outcome outcome = command(job);
    hand_over();
    return outcome;
  } catch (...) {
    hand_over();
    throw;
  }
}

}  // namespace released

inline Outcome check_command(Job& job) { return released::done(run_check, job); }
inline Outcome rules_command(Job& job) { return released::done(run_rules, job); }
inline Outcome cross_command(Job& job) { return released::done(run_cross, job); }
inline Outcome mesh_command(Job& job) { return released::done(run_mesh, job); }
inline Outcome solve_command(Job& job) { return released::done(run_solve, job); }
inline Outcome modes_command(Job& job) { return released::done(run_modes, job); }
inline Outcome hydro_command(Job& job) { return released::done(run_hydro, job); }
inline Outcome stability_command(Job& job) { return released::done(run_stability, job); }
inline Outcome size_command(Job& job) { return released::done(run_size, job); }
inline Outcome new_command(Job& job) { return released::done(run_new, job); }
inline Outcome lines_command(Job& job) { return released::done(run_lines, job); }
inline Outcome survey_command(Job& job) { return released::done(run_survey, job); }

}  // namespace mastori::cli
