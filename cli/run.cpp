#include <algorithm>
#include <cmath>
#include <map>

#include <CLI/CLI.hpp>
#include <fmt/format.h>

#include "mastori/base/parallel.hpp"
#include "mastori/base/text.hpp"
#include "mastori/cli/commands.hpp"
#include "mastori/cli/progress_line.hpp"
#include "mastori/solver/cholesky.hpp"

namespace mastori::cli {
namespace {

using Command = Outcome (*)(Job&);

/// The command line's grammar, and what was found in it.
class Grammar {
 public:
  Grammar() {
    app.set_version_flag("--version", "mastori " MASTORI_VERSION);
    app.require_subcommand(0, 1);
    app.footer(
        "Words after -- go to PETSc.\nExit codes: 0 all checks passed, 1 a check failed, 2 bad input, 3 the run "
        "failed.");
    add_shared_flags(app);

    CLI::App& check = add_command("check", "Rules, midship frame and whole-hull finite elements, side by side",
                                  check_command, "VESSEL");
    add_folder(check);
    add_mesh_flags(check);
    add_number(
        add_command("rules", "Loads and required scantlings at one frame, with the working", rules_command, "VESSEL"),
        "--at", options.at, "The frame's x in m (default: amidships)");
    add_number(
        add_command("cross", "Moment distribution of a vessel's frame, or of a frame file", cross_command, "FILE"),
        "--at", options.at, "The frame's x in m (default: the ordinary frame nearest amidships)");
    CLI::App& mesh = add_command("mesh", "Write the finite-element model", mesh_command, "VESSEL");
    mesh.add_option("-o,--output", options.output, "The file: .vtu, .msh, .bdf or .inp")->required()->type_name("FILE");
    mesh.add_option("--case", options.load_case, "Only this load case")->type_name("NAME");
    add_mesh_flags(mesh);
    add_folder(
        add_command("solve", "Solve a Nastran bulk-data deck: statics, modes or buckling", solve_command, "DECK"));
    CLI::App& modes =
        add_command("modes", "The natural frequencies and shapes of the free, dry hull", modes_command, "VESSEL");
    add_folder(modes);
    add_mesh_flags(modes);
    modes.add_option("--count", options.count, "How many of the lowest modes (default: 10)")
        ->check(CLI::Range(1, 1000).description(""))
        ->type_name("N");
  }

  CLI::App app{"mastori checks the structure of steel fishing vessels, by Türk Loydu's rules and by finite elements.",
               "mastori"};
  Options options;
  Command command = nullptr;

 private:
  static void add_number(CLI::App& to, const std::string& name, std::optional<double>& value, const std::string& help) {
    const auto read = [&value, name](const std::string& word) {
      value = parse_number(word);
      if (!value)
        throw CLI::ValidationError(name, fmt::format("\"{}\" is not a number. Write it with a decimal point", word));
    };
    to.add_option_function<std::string>(name, read, help)->type_name("M");
  }

  void add_shared_flags(CLI::App& to) {
    to.add_flag_callback("--json", [this] { options.json = true; }, "Print the result as JSON, and nothing else");
    to.add_flag_callback("-q,--quiet", [this] { options.quiet = true; }, "Print no summary and no progress");
    to.add_option_function<int>("--threads", set_thread_count, "The cores to use (default: all)")
        ->check(CLI::Range(1, 1024).description(""))
        ->type_name("N");
  }

  void add_folder(CLI::App& to) {
    to.add_option("-o,--output", options.output, "The results folder (default: <name>-results)")->type_name("DIR");
  }

  void add_mesh_flags(CLI::App& to) {
    const auto choose = [this](const std::string& kind) { options.mesh.frame_model = kind == "frame"; };
    to.add_option_function<std::string>("--model", choose, "shell (default), or frame for a quick estimate")
        ->check(CLI::IsMember({"shell", "frame"}).description(""))
        ->type_name("KIND");
    add_number(to, "--mesh-size", options.mesh.size, "The element size in m (default: a quarter of the frame spacing)");
  }

  CLI::App& add_command(const std::string& name, const std::string& help, Command work, const std::string& file_kind) {
    CLI::App& added = *app.add_subcommand(name, help);
    added
        .add_option_function<std::string>(
            file_kind, [this](const std::string& file) { options.file = file; }, "The input file")
        ->required()
        ->type_name("");
    add_shared_flags(added);
    added.callback([this, work] { command = work; });
    return added;
  }
};

ExitCode do_job(Command command, const Options& options, const Console& console) {
  ProgressLine line(console.shows_progress && !options.quiet ? &console.err : nullptr);
  Job job{options, {console.colour}, Progress([&](const std::string& stage) { line.show(stage); })};
  const auto finish = [&](ExitCode code, const std::string& error = "") {
    line.clear();
    for (const std::string& warning : job.warnings) console.err << "warning: " << warning << '\n';
    if (!error.empty()) console.err << "error: " << error << '\n';
    return code;
  };
  try {
    const Outcome outcome = command(job);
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
  Grammar grammar;
  try {
    grammar.app.parse(std::vector(std::make_reverse_iterator(dashes), words.rend()));
  } catch (const CLI::Success& request) {
    grammar.app.exit(request, console.out, console.err);
    return passed;
  } catch (const CLI::ParseError& error) {
    console.err << "error: " << error.what() << ". See mastori --help.\n";
    return bad_input;
  }
  if (grammar.command == nullptr) {
    console.err << grammar.app.help();
    return bad_input;
  }
  return do_job(grammar.command, grammar.options, console);
}

}  // namespace mastori::cli
