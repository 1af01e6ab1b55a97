#pragma once

#include <sstream>

#include <nlohmann/json.hpp>

#include "mastori/cli/commands.hpp"

namespace mastori::test {

/// One run of the program.
struct Run {
  int code = 0;
  std::string out, err;

  explicit Run(const std::vector<std::string>& words, bool on_a_terminal = false) {
    std::ostringstream printed;
    std::ostringstream errors;
    code = cli::run(words, {printed, errors, on_a_terminal, on_a_terminal});
    out = printed.str();
    err = errors.str();
  }

  nlohmann::json json() const { return nlohmann::json::parse(out); }
};

}  // namespace mastori::test
