#include "mastori/cli/command_list.hpp"

namespace mastori::cli {

CommandList quick_commands() {
  return {{"rules", run_rules}, {"cross", run_cross}, {"hydro", run_hydro}, {"survey", run_survey}, {"new", run_new}};
}

}  // namespace mastori::cli
