// The program with all its libraries, which cli/main.cpp starts.

#include <iostream>
#include <sstream>
#include <thread>

#include "mastori/cli/console.hpp"
#include "mastori/solver/ranks.hpp"

namespace {

using namespace mastori;

// OpenBLAS starts its threads as it loads, and what is in this section runs even before that.
[[gnu::used, gnu::section(".preinit_array")]] void (*const before_the_libraries)() = cli::block_stopping_signals;

/// The first rank speaks for all. Another speaks only of an error that the first has not met too.
int run_on_ranks(const std::vector<std::string>& words) {
  const bool is_first = solver::rank() == 0;
  std::ostringstream unheard;
  std::ostringstream errors;
  cli::Console console = is_first ? cli::standard_console() : cli::Console{unheard, errors};
  console.writes_files = is_first;
  console.ranks = solver::rank_count();
  const cli::ExitCode code = cli::run(words, console);
  if (code < cli::bad_input) return is_first ? code : 0;
  if (!is_first) {
    std::this_thread::sleep_for(std::chrono::seconds(3) * std::log2(1 + solver::rank()));
    std::cerr << errors.view();
  }
  solver::abort_ranks(code);
}

}  // namespace

int main(int count, char** words) {
  const std::vector<std::string> given(words + 1, words + count);
  cli::stop_cleanly_on_signals();
  if (!launched_rank()) return cli::run(given, cli::standard_console());
  const std::vector<std::string> own = cli::without_petsc_options(given);
  solver::join_ranks();
  return solver::rank_count() > 1 ? run_on_ranks(own) : cli::run(own, cli::standard_console());
}
