#include <stdexcept>

#include "mastori/cli/command_list.hpp"

namespace mastori::cli {

CommandList all_commands() {
  CommandList commands{{"check", check_command}, {"size", size_command},   {"mesh", mesh_command},
                       {"solve", solve_command}, {"modes", modes_command}, {"stability", stability_command}};
  commands.merge(quick_commands());
  return commands;
}

ExitCode run(const std::vector<std::string>& words, const Console& console) {
  if (const auto code = run_from(all_commands(), words, console)) return *code;
  throw std::logic_error("the grammar has a command that no list has");
}

}  // namespace mastori::cli
