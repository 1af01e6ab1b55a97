#pragma once

#include <map>
#include <string_view>

#include "mastori/cli/commands.hpp"

namespace mastori::cli {

/// What a program can do itself, by each command's name in the grammar.
using CommandList = std::map<std::string_view, Outcome (*)(Job&)>;

/// Those that need none of PETSc, Gmsh and VTK.
CommandList quick_commands();
CommandList all_commands();

/// As `run`; but nothing, with nothing printed, if the words ask for a command that the list lacks.
std::optional<ExitCode> run_from(const CommandList& commands, const std::vector<std::string>& words,
                                 const Console& console);

}  // namespace mastori::cli
