#pragma once

#include <variant>

#include "mastori/cli/commands.hpp"

namespace mastori::cli {

struct Request {
  std::string command;
  Options options;
};

/// What the words ask for; or an exit code, once help or an error has been printed.
std::variant<Request, ExitCode> parse(const std::vector<std::string>& words, const Console& console);

}  // namespace mastori::cli
