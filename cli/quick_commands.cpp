#include "mastori/cli/command_list.hpp"

namespace mastori::cli {

CommandList quick_commands() {
  return {{"rules", rules_command}, {"cross", cross_command},   {"hydro", hydro_command},
          {"lines", lines_command}, {"survey", survey_command}, {"new", new_command}};
}

}  // namespace mastori::cli
