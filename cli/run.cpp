#include <algorithm>

#include <fmt/format.h>

#include "mastori/cli/grammar.hpp"
#include "mastori/cli/progress_line.hpp"
#include "mastori/solver/cholesky.hpp"

namespace mastori::cli {
namespace {

ExitCode do_job(const Request& request, const Console& console) {
  const Options& options = request.options;
  ProgressLine line(console.shows_progress && !options.quiet ? &console.err : nullptr);
  Job job{options, {console.colour}, Progress([&](const std::string& stage) { line.show(stage); })};
  const auto finish = [&](ExitCode code, const std::string& error = "") {
    line.clear();
    for (const std::string& warning : job.warnings) console.err << "warning: " << warning << '\n';
    if (!error.empty()) console.err << "error: " << error << '\n';
    return code;
  };
  try {
    const Outcome outcome = request.command(job);
    const ExitCode code = finish(outcome.passed ? passed : check_failed);
    if (options.json || !options.quiet) console.out << (options.json ? outcome.json : outcome.text) << std::flush;
    return console.out ? code : finish(run_failed, "the result could not be printed. Check where the output goes.");
  } catch (const InputError& error) {
    return finish(bad_input, error.what());
  } catch (const std::bad_alloc&) {
    return finish(run_failed, "the machine has too little memory for this model. Use a larger --mesh-size.");
  } catch (const std::exception& error) {
    return finish(run_failed, error.what());
  }
}

}  // namespace

std::string closing_line(const Job& job) {
  return fmt::format("Done in {:.1f} s. Open {} in ParaView.\n", job.progress.seconds().at("total"),
                     (job.options.results_folder() / "results.pvd").string());
}

ExitCode run(const std::vector<std::string>& words, const Console& console) {
  const auto dashes = std::ranges::find(words, "--");
  if (dashes != words.end()) solver::set_petsc_options({dashes + 1, words.end()});
  const auto parsed = parse({words.begin(), dashes}, console);
  return std::holds_alternative<Request>(parsed) ? do_job(std::get<Request>(parsed), console)
                                                 : std::get<ExitCode>(parsed);
}

}  // namespace mastori::cli
