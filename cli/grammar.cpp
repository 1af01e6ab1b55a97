#include "mastori/cli/grammar.hpp"

#include <CLI/CLI.hpp>

#include "mastori/base/parallel.hpp"
#include "mastori/base/text.hpp"

namespace mastori::cli {
namespace {

using Words = std::vector<std::string>;

/// CLI11 words its own errors, in English only.
struct UsageError : RunError {
  UsageError(const std::string& flag, const Message& problem)
      : RunError(Message::joined({Message::verbatim(flag), problem}, ": ")) {}
};

double number_in(const std::string& word, const std::string& flag) {
  if (const auto value = parse_number(word)) return *value;
  throw UsageError(flag, message("\"{}\" is not a number. Write it with a decimal point", word));
}

/// A folder stands for the file of its own name in it, as `new` leaves it.
std::string input_named(const std::string& name) {
  const std::filesystem::path folder(name);
  std::error_code ignored;
  const auto inside = folder / (std::filesystem::weakly_canonical(folder, ignored).filename().string() + ".toml");
  return std::filesystem::is_regular_file(inside, ignored) ? inside.string() : name;
}

template <class Number>
void add_number(CLI::App& to, const std::string& flag, Number& value, const std::string& help) {
  to.add_option_function<std::string>(
        flag, [&value, flag](const std::string& word) { value = number_in(word, flag); }, help)
      ->type_name("M");
}

class Grammar {
 public:
  explicit Grammar(post::Language language) : style_{.language = language} {
    app.description(style_.say(
        "mastori checks the structure of steel fishing vessels, by Türk Loydu's rules and by finite elements."));
    app.set_help_flag("-h,--help", style_.say("Print this help message and exit"));
    app.set_version_flag("--version", "mastori " MASTORI_VERSION,
                         style_.say("Display program version information and exit"));
    app.require_subcommand(0, 1);
    app.footer(style_.say(
        "Words after -- go to PETSc.\nExit codes: 0 all checks passed, 1 a check failed, 2 bad input, 3 the run "
        "failed."));
    add_shared_flags(app);

    CLI::App& check = add_mesh_flags(add_folder(
        add("check", style_.say("Rules, midship frame, whole-hull finite elements and stability"), "VESSEL")));
    check.add_flag("--full", options_.full, style_.say("Print every size, condition and finding"));
    check
        .add_option("--details", options_.count,
                    style_.say("How many of the worst details to mesh finely (default: none)"))
        ->check(CLI::Range(0, 99).description(""))
        ->type_name("N");
    add_detail_flags(
        add_mesh_flags(add_folder(add("detail", style_.say("Fine meshes of the places where boats crack"), "VESSEL"))));
    add_number(add("rules", style_.say("Loads and required scantlings at one frame, with the working"), "VESSEL"),
               "--at", options_.at, style_.say("The frame's x in m (default: amidships)"));
    add_number(add("cross", style_.say("Moment distribution of a vessel's frame, or of a frame file"), "FILE"), "--at",
               options_.at, style_.say("The frame's x in m (default: the ordinary frame nearest amidships)"));
    add_mesh_flags(add("size", style_.say("Write the vessel with the lightest stock scantlings that pass"), "VESSEL"))
        .add_option("-o,--output", options_.output, style_.say("The new vessel file"))
        ->required()
        ->type_name("FILE");
    add_folder(add("draw", style_.say("Structural drawings as DXF, SVG and PDF, and a cutting list"), "VESSEL"),
               style_.say("The folder (default: <name>-drawings)"));
    CLI::App& mesh = add_mesh_flags(add("mesh", style_.say("Write the finite-element model"), "VESSEL"));
    mesh.add_option("-o,--output", options_.output, style_.say("The file: .vtu, .msh, .bdf, .inp or .glb"))
        ->required()
        ->type_name("FILE");
    mesh.add_option("--case", options_.load_case, style_.say("Only this load case"))->type_name("NAME");
    CLI::App& solve = add("solve", style_.say("Solve a Nastran bulk-data deck: statics, modes or buckling"), "DECK");
    add_folder(solve);
    solve.add_flag("--elements", options_.elements, style_.say("Put each element's forces and stress in the JSON"));
    add_modes_flags(add_mesh_flags(add_folder(
        add("modes", style_.say("The natural frequencies and shapes of the hull, dry or afloat"), "VESSEL"))));
    add_folder(add_condition(add_mesh_flags(
                   add("vibration", style_.say("The engine and the propeller against her modes afloat"), "VESSEL"))),
               style_.say("The results folder (default: <name>-vibration)"));
    add_seaway_flags(
        add_mesh_flags(add("seaway", style_.say("Motions, design waves and fatigue in a random sea"), "VESSEL")));
    add_hydro_flags(add("hydro", style_.say("Hydrostatics of a vessel file, or of a bare hull file"), "FILE"));
    add_stability_flags(add("stability", style_.say("Equilibrium, GZ and the criteria for each condition"), "VESSEL"));
    add_reading_flags(
        add("lines", style_.say("The offsets and the lines plan of any hull, over its file's own points"), "FILE"))
        .add_option("-o,--output", options_.output, style_.say("The table of offsets; the plans go beside it"))
        ->required()
        ->type_name("FILE");
    add("survey", style_.say("The draught survey: displacement and cargo from the draught marks"), "FILE");
    CLI::App& starter = add("new", style_.say("Write a commented starter vessel into a folder"), "FOLDER");
    starter.get_option("FOLDER")->description(style_.say("It is made if it is missing"));
    starter
        .add_option("--kind", options_.kind,
                    style_.say("A whole boat to start from: stern-trawler, girgir or scalloper"))
        ->type_name("KIND");
  }

  CLI::App app{"", "mastori"};
  Request request;

 private:
  CLI::App& add(const std::string& name, const std::string& help, const std::string& file_kind) {
    CLI::App& added = *app.add_subcommand(name, help);
    added
        .add_option_function<std::string>(
            file_kind,
            [this, file_kind](const std::string& file) {
              options_.file = file_kind == "FOLDER" ? file : input_named(file);
            },
            style_.say("The input file"))
        ->required()
        ->type_name("");
    add_shared_flags(added);
    added.callback([this, name] { request.command = name; });
    return added;
  }

  void add_shared_flags(CLI::App& to) {
    to.add_flag_callback(
        "--json", [this] { options_.json = true; }, style_.say("Print the result as JSON, and nothing else"));
    to.add_flag_callback(
        "-q,--quiet", [this] { options_.quiet = true; }, style_.say("Print no summary and no progress"));
    const auto choose = [this](const std::string& code) {
      options_.language = code == "tr" ? post::Language::turkish : post::Language::english;
    };
    to.add_option_function<std::string>("--lang", choose,
                                        style_.say("The language of the summary and the report (default: en)"))
        ->check(CLI::IsMember({"en", "tr"}).description(""))
        ->type_name("en|tr")
        ->trigger_on_parse();
    to.add_option_function<int>("--threads", set_thread_count, style_.say("The cores to use (default: all)"))
        ->check(CLI::Range(1, 1024).description(""))
        ->type_name("N");
  }

  CLI::App& add_folder(CLI::App& to, const std::string& help) {
    to.add_option("-o,--output", options_.output, help)->type_name("DIR");
    return to;
  }
  CLI::App& add_folder(CLI::App& to) {
    return add_folder(to, style_.say("The results folder (default: <name>-results)"));
  }

  CLI::App& add_mesh_flags(CLI::App& to) {
    const auto choose = [this](const std::string& kind) { options_.mesh.frame_model = kind == "frame"; };
    to.add_option_function<std::string>("--model", choose, style_.say("shell (default), or frame for a quick estimate"))
        ->check(CLI::IsMember({"shell", "frame"}).description(""))
        ->type_name("KIND");
    to.add_flag("--corroded", options_.mesh.corroded,
                style_.say("Take the corrosion addition off every plate and profile"));
    add_number(to, "--mesh-size", options_.mesh.size,
               style_.say("The element size in m (default: a quarter of the frame spacing)"));
    return to;
  }

  void add_detail_flags(CLI::App& to) {
    const auto add_places = [this](const Words& words) {
      if (words.size() % 3 != 0) throw UsageError("--at", message("give X, Y and Z"));
      for (size_t i = 0; i < words.size(); i += 3)
        options_.places.push_back(
            {number_in(words[i], "--at"), number_in(words[i + 1], "--at"), number_in(words[i + 2], "--at")});
    };
    to.add_option_function<Words>("--at", add_places, style_.say("A place of your own; it may be repeated"))
        ->type_size(3)
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("X Y Z");
    to.add_option("--from", options_.places_from,
                  style_.say("Take the worst from the fatigue list in this folder of seaway's"))
        ->type_name("DIR");
    to.add_option("--count", options_.count,
                  style_.say("How many of the worst to find (default: 6, or none beside --at)"))
        ->check(CLI::Range(1, 99).description(""))
        ->type_name("N");
  }

  CLI::App& add_condition(CLI::App& to) {
    to.add_option("--condition", options_.condition, style_.say("The loading condition (default: the heaviest)"))
        ->type_name("NAME");
    return to;
  }

  void add_modes_flags(CLI::App& to) {
    to.add_option("--count", options_.count, style_.say("How many of the lowest modes (default: 10)"))
        ->check(CLI::Range(1, 1000).description(""))
        ->type_name("N");
    CLI::Option* wet = to.add_flag("--wet", options_.wet, style_.say("With a condition's masses and the water's"));
    add_condition(to).get_option("--condition")->needs(wet);
  }

  void add_seaway_flags(CLI::App& to) {
    add_folder(add_condition(to), style_.say("The results folder (default: <name>-seaway)"));
    const auto within = [](const std::string& word, const std::string& flag, const vessel::Range& range) {
      const double value = number_in(word, flag);
      if (!range.holds(value)) throw UsageError(flag, message("give a value from {:g} to {:g}", range.from, range.to));
      return value;
    };
    const auto add_list = [&](const std::string& flag, std::vector<double>& values, vessel::Range range,
                              const std::string& help) {
      const auto add_each = [&values, within, flag, range](const Words& words) {
        for (const std::string& word : words) values.push_back(within(word, flag, range));
      };
      to.add_option_function<Words>(flag, add_each, help)->allow_extra_args(false)->type_name("N");
    };
    add_list("--omega", options_.omegas, {0.01, 30},
             style_.say("Only a regular wave of this frequency in rad/s; it may be repeated"));
    add_list("--heading", options_.headings, {-360, 360},
             style_.say("Its heading in degrees (default: 180, a head sea); it may be repeated"));
    to.add_option_function<std::string>(
          "--speed", [this, within](const std::string& word) { options_.speed = within(word, "--speed", {0, 30}); },
          style_.say("Her speed in it, in knots (default: 0)"))
        ->type_name("KN");
  }

  void add_hydro_flags(CLI::App& to) {
    std::vector<double>& draughts = options_.hydro.draughts;
    const auto add_each = [&draughts](const Words& words) {
      for (const std::string& word : words) draughts.push_back(number_in(word, "--draught"));
    };
    to.add_option_function<Words>("--draught", add_each, style_.say("A draught amidships in m; it may be given again"))
        ->allow_extra_args(false)
        ->type_name("T");
    const auto add_range = [&draughts](const Words& words) {
      const double from = number_in(words[0], "--range");
      const double step = number_in(words[2], "--range");
      const double steps = (number_in(words[1], "--range") - from) / step + 1e-9;
      if (step <= 0 || steps < 0 || steps > 1000)
        throw UsageError("--range", message("give FROM, TO and STEP, rising in up to 1000 steps"));
      for (int i = 0; i <= steps; ++i) draughts.push_back(std::round(1e9 * (from + i * step)) / 1e9);
    };
    to.add_option_function<Words>("--range", add_range, style_.say("Draughts FROM, TO and STEP"))
        ->expected(3)
        ->allow_extra_args(false)
        ->type_name("T");
    add_number(to, "--trim", options_.hydro.trim, style_.say("The trim in m, positive by the stern"));
    add_reading_flags(to);
  }

  CLI::App& add_reading_flags(CLI::App& to) {
    vessel::Placing& placing = options_.hydro.placing;
    const auto choose_a_scale = [&placing](const std::string& word) {
      placing.scale = number_in(word, "--scale");
      if (!vessel::Range{1e-4, 1e4}.holds(placing.scale.value_or(1)))
        throw UsageError("--scale", message("give a factor from 0.0001 to 10000"));
    };
    to.add_option_function<std::string>("--scale", choose_a_scale,
                                        style_.say("The factor that makes a model's surface full size"))
        ->type_name("N");
    const auto add_axis = [&](const std::string& flag, std::optional<Vec3>& axis, const std::string& help) {
      const auto choose_it = [&axis, flag](const std::string& word) {
        axis = vessel::axis_named(word);
        if (!axis) throw UsageError(flag, message("\"{}\" is not an axis", word));
      };
      to.add_option_function<std::string>(flag, choose_it, help)->type_name("AXIS");
    };
    add_axis("--up", placing.up, style_.say("The axis of a surface that is up, such as z or -y"));
    add_axis("--forward", placing.forward, style_.say("The one that is forward"));
    const auto choose_an_origin = [&placing](const Words& words) {
      if (words.size() != 3) throw UsageError("--origin", message("give X, Y and Z"));
      placing.origin = {number_in(words[0], "--origin"), number_in(words[1], "--origin"),
                        number_in(words[2], "--origin")};
      if (norm(placing.origin.value_or(Vec3{})) > 1e7) throw UsageError("--origin", message("give X, Y and Z"));
    };
    to.add_option_function<Words>("--origin", choose_an_origin,
                                  style_.say("The baseline at x = 0, in the surface's own coordinates"))
        ->expected(3)
        ->delimiter(',')
        ->allow_extra_args(false)
        ->type_name("X Y Z");
    const Words units(vessel::length_unit_names.begin(), vessel::length_unit_names.end());
    const auto choose = [this, units](const std::string& unit) {
      options_.hydro.unit = static_cast<vessel::LengthUnit>(std::ranges::find(units, unit) - units.begin());
    };
    to.add_option_function<std::string>("--unit", choose, style_.say("That of a bare table (default: m)"))
        ->check(CLI::IsMember(units))
        ->type_name("");
    return to;
  }

  void add_stability_flags(CLI::App& to) {
    to.add_flag("--kn", options_.stability.cross_curves, style_.say("Add the cross curves"));
    to.add_flag("--tanks", options_.stability.tanks, style_.say("Add a sounding table for each tank and hold"));
    const auto choose = [this](const std::string& word) {
      options_.stability.wave_phase = word.empty() || word == "crest" ? 0
                                      : word == "trough"              ? 180
                                                                      : number_in(word, "--wave");
    };
    to.add_option_function<std::string>(
          "--wave", choose,
          style_.say("On the design wave: crest (default) or trough amidships, or a phase in degrees"))
        ->expected(0, 1)
        ->type_name("[PHASE]");
  }

  post::Style style_;
  Options& options_ = request.options;
};

/// Prints the help or the version that the words ask for. Their language is known only once they have been parsed.
void print_help(const Words& words, post::Language language, const Console& console) {
  Grammar grammar(language);
  try {
    grammar.app.parse(Words(words.rbegin(), words.rend()));
  } catch (const CLI::Success& request) {
    grammar.app.exit(request, console.out, console.err);
    return;
  }
  console.err << grammar.app.help();
}

}  // namespace

std::variant<Request, ExitCode> parse(const Words& words, const Console& console) {
  Grammar grammar(post::Language::english);
  const post::Language& language = grammar.request.options.language;
  const auto refuse = [&](const Message& reason) {
    console.err << post::Style{.language = language}.say("error: {}. See mastori --help.", reason) << '\n';
    return bad_input;
  };
  try {
    grammar.app.parse(Words(words.rbegin(), words.rend()));
  } catch (const CLI::Success&) {
    print_help(words, language, console);
    return passed;
  } catch (const UsageError& error) {
    return refuse(error.reason());
  } catch (const CLI::ParseError& error) {
    return refuse(Message::verbatim(error.what()));
  }
  if (!grammar.request.command.empty()) return grammar.request;
  print_help(words, language, console);
  return bad_input;
}

}  // namespace mastori::cli
