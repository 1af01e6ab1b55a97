#include <algorithm>

#include <fmt/format.h>

#include "mastori/cli/command_list.hpp"
#include "mastori/cli/console.hpp"
#include "mastori/cli/grammar.hpp"
#include "mastori/cli/progress_line.hpp"
#include "mastori/solver/cholesky.hpp"

namespace mastori::cli {
namespace {

/// A stage may have a number after its name.
std::string stage_text(const std::string& stage, const post::Style& style) {
  const size_t space = std::min(stage.find(' '), stage.size());
  return style.term("stage", stage.substr(0, space)) + stage.substr(space);
}

ExitCode do_job(Outcome (*command)(Job&), const Options& options, const Console& console) {
  ProgressLine line(console.shows_progress && !options.quiet ? &console.err : nullptr);
  const post::Style style{console.colour, options.language};
  Job job{options,
          style,
          Progress([&](const std::string& stage) { line.show(stage_text(stage, style)); }),
          {},
          console.writes_files};
  if (!post::has_catalogue(options.language))
    console.err << "warning: the catalogue of that language is not installed, so this is in English\n";
  const auto finish = [&](ExitCode code, const std::string& error = "") {
    line.clear();
    for (const Notice& warning : job.notices) console.err << style.say("warning: {}", style.worded(warning)) << '\n';
    if (!error.empty()) console.err << style.say("error: {}", error) << '\n';
    return code;
  };
  try {
    const Outcome outcome = command(job);
    const ExitCode code = finish(outcome.passed ? passed : check_failed);
    if (options.json || !options.quiet) console.out << (options.json ? outcome.json : outcome.text) << std::flush;
    return console.out ? code
                       : finish(run_failed, style.say("the result could not be printed. Check where the output goes."));
  } catch (const InputError& error) {
    return finish(bad_input, fmt::format("{}. {}.", style.worded(error.fault()), style.worded(error.advice())));
  } catch (...) {
    return finish(run_failed, style.worded(reason_of(std::current_exception())));
  }
}

}  // namespace

std::string closing_line(const Job& job, const std::filesystem::path& folder, const std::string& state) {
  return job.style.say("Done in {:.1f} s. Open {}, or {} in ParaView.", job.progress.seconds().at("total"),
                       (folder / "report.html").string(), state) +
         '\n';
}

std::string closing_line(const Job& job) {
  return job.style.say("Done in {:.1f} s. Open {} in ParaView.", job.progress.seconds().at("total"),
                       (job.options.results_folder() / "results.pvd").string()) +
         '\n';
}

std::vector<std::string> without_petsc_options(const std::vector<std::string>& words) {
  const auto dashes = std::ranges::find(words, "--");
  if (dashes != words.end()) solver::set_petsc_options({dashes + 1, words.end()});
  return {words.begin(), dashes};
}

std::optional<ExitCode> run_from(const CommandList& commands, const std::vector<std::string>& words,
                                 const Console& console) {
  const auto parsed = parse(without_petsc_options(words), console);
  if (const auto* code = std::get_if<ExitCode>(&parsed)) return *code;
  const auto& [command, options] = std::get<Request>(parsed);
  if (!commands.contains(command)) return std::nullopt;
  constexpr std::array shared_by_ranks{"check", "detail", "size", "solve", "modes", "seaway", "vibration"};
  if (console.ranks > 1 && std::ranges::count(shared_by_ranks, command) == 0) {
    if (!console.writes_files) return passed;
    const post::Style style{console.colour, options.language};
    console.err << style.say("warning: {}", style.say("{} uses one rank of the {}", command, console.ranks)) << '\n';
  }
  return do_job(commands.at(command), options, console);
}

}  // namespace mastori::cli
