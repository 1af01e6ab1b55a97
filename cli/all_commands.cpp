#include <stdexcept>

#include "mastori/cli/command_list.hpp"

namespace mastori::cli {

CommandList all_commands() {
  CommandList commands{{"check", run_check}, {"detail", run_detail}, {"size", run_size},           {"mesh", run_mesh},
                       {"solve", run_solve}, {"modes", run_modes},   {"stability", run_stability}, {"draw", run_draw},
                       {"lines", run_lines}, {"seaway", run_seaway}, {"vibration", run_vibration}};
  commands.merge(quick_commands());
  return commands;
}

ExitCode run(const std::vector<std::string>& words, const Console& console) {
  if (const auto code = run_from(all_commands(), words, console)) return *code;
  throw std::logic_error("the grammar has a command that no list has");
}

}  // namespace mastori::cli
