#include "mastori/solver/nastran/control.hpp"

#include <algorithm>
#include <utility>

#include "mastori/base/text.hpp"

namespace mastori::solver::nastran {
namespace {

// Requests for printing and for output. mastori always writes the same results.
constexpr std::string_view output_commands =
    "DISPLACEMENT VECTOR SPCFORCES MPCFORCES OLOAD STRESS ELSTRESS STRAIN FORCE ELFORCE GPFORCE GPSTRESS STRFIELD ESE "
    "EKE SVECTOR MEFFMASS ECHO LINE MAXLINES SET WEIGHTCHECK GROUNDCHECK ELSUM SEALL SUPER PAGE VOLUME SURFACE";

/// A line of control: its leading word in capitals, and what follows any options in brackets and the "=".
struct Statement {
  std::string word;
  std::string_view value;

  explicit Statement(const Line& line) {
    const std::string_view text = trim(line.text);
    const size_t end = std::min(text.find_first_of(" \t=(,"), text.size());
    word = upper_case(text.substr(0, end));
    const size_t equals = text.find('=');
    value = trim(text.substr(equals == std::string_view::npos ? end : equals + 1));
  }

  /// A command may be cut to four letters.
  bool is(std::string_view command) const { return word == command || (word.size() >= 4 && command.starts_with(word)); }
};

long number_in(const Line& line, const Statement& statement) {
  const auto number = parse_integer(statement.value);
  if (!number || *number < 0)
    throw InputError(line.place(), message("{} is given \"{}\"", statement.word, statement.value),
                     "Give it a whole number");
  return *number;
}

Analysis read_executive(const std::string& file, std::span<const Line> lines) {
  std::optional<Analysis> analysis;
  for (const Line& line : lines) {
    const Statement statement(line);
    if (is_among(statement.word, "ALTER MALTER COMPILE RESTART")) {
      throw InputError(line.place(), message("{} is not supported, and would change the answer", statement.word),
                       "Remove it");
    }
    if (statement.word != "SOL") continue;
    const std::string name = upper_case(statement.value);
    if (is_among(name, "101 1 SESTATIC SESTATICS STATIC STATICS")) {
      analysis = Analysis::statics;
    } else if (is_among(name, "103 3 SEMODES MODES MODAL")) {
      analysis = Analysis::modes;
    } else if (is_among(name, "105 5 SEBUCKL BUCKL BUCKLING")) {
      analysis = Analysis::buckling;
    } else {
      throw InputError(line.place(), message("SOL {} is not supported", name),
                       "Use SOL 101 (statics), 103 (modes) or 105 (buckling)");
    }
  }
  if (!analysis) throw InputError({file}, "the deck has no SOL before its CEND", "Begin it with SOL 101, 103 or 105");
  return *analysis;
}

/// Returns whether the statement belongs to a subcase.
bool read_request(const Line& line, const Statement& statement, Request& request) {
  if (statement.is("LABEL") || statement.is("SUBTITLE")) {
    request.label = statement.value;
    return true;
  }
  for (const char* command : {"LOAD", "SPC", "METHOD", "STATSUB"}) {
    if (!statement.is(command) || upper_case(line.text).find("PRELOAD") != std::string::npos) continue;
    request.selections[command] = {number_in(line, statement), line.place()};
    if (request.selections[command].set == 0) request.selections.erase(command);
    return true;
  }
  return false;
}

void add_subcase(Request subcase, long id, const Place& place, Control& control) {
  if (std::ranges::count(control.subcases, id, &Request::id) > 0) {
    throw InputError(place, message("SUBCASE {} comes twice", id), "Give each its own number");
  }
  subcase.id = id;
  subcase.place = place;
  control.subcases.push_back(std::move(subcase));
}

void read_case_control(std::span<const Line> lines, Control& control, Ignored& ignored) {
  Request defaults;
  bool in_a_list = false;
  for (const Line& line : lines) {
    const Statement statement(line);
    const auto outputs = split(output_commands, ' ');
    const auto output = std::ranges::find_if(outputs, [&](std::string_view command) { return statement.is(command); });
    const bool goes_on = std::exchange(in_a_list, (in_a_list || output != outputs.end()) && line.text.ends_with(','));
    if (goes_on || read_request(line, statement, control.subcases.empty() ? defaults : control.subcases.back()))
      continue;
    if (statement.is("OUTPUT")) break;  // plotting, to the end
    if (statement.is("SUBCASE")) {
      add_subcase(defaults, number_in(line, statement), line.place(), control);
    } else if (statement.is("TITLE")) {
      control.title = statement.value;
    } else if (statement.is("PARAM")) {
      control.parameters.emplace_back(Line{trim(line.text), line.file, line.number});
    } else if (statement.is("AUTOSPC")) {
      control.autospc = upper_case(statement.value) != "NO";
    } else if (output != outputs.end() ||
               (statement.is("ANALYSIS") && is_among(upper_case(statement.value), "STATICS STATIC MODES BUCK"))) {
      ignored.add(Message::verbatim(output != outputs.end() ? std::string(*output) : "ANALYSIS"));
    } else {
      throw InputError(line.place(),
                       message("the command {} is not supported, and may change the answer", statement.word),
                       "Use only SUBCASE, LOAD, SPC, METHOD, STATSUB, titles and output requests");
    }
  }
  if (control.subcases.empty()) control.subcases.push_back(defaults);
}

}  // namespace

bool is_among(std::string_view word, std::string_view list) { return std::ranges::count(split(list, ' '), word) > 0; }

void Ignored::add(const Message& what) {
  if (std::ranges::count(names_, what) == 0) names_.push_back(what);
}

void Ignored::report(const std::string& file, Notices& warnings) const {
  if (!names_.empty())
    warn(warnings, {file}, message("passed over, as they do not change the answer: {}", Message::joined(names_, ", ")));
}

Control read_control(const std::string& file, std::span<const Line> lines, Ignored& ignored, Notices& warnings) {
  const auto find = [&](std::string_view word) {
    return std::ranges::find_if(lines, [&](const Line& line) { return Statement(line).word == word; });
  };
  const auto cend = find("CEND");
  const auto begin = find("BEGIN");
  if (begin == lines.end() || cend > begin) {
    throw InputError({file},
                     begin == lines.end() ? message("the deck has no BEGIN BULK")
                                          : message("the deck has no CEND before its BEGIN BULK"),
                     "Give it SOL, CEND, the case control, BEGIN BULK, the cards and ENDDATA, in that order");
  }
  if (upper_case(Statement(*begin).value) != "BULK")
    throw InputError(begin->place(), "only BEGIN BULK is supported", "Put the whole model in one section");
  const bool has_end = upper_case(trim(lines.back().text)).starts_with("ENDDATA");
  if (!has_end) warn(warnings, lines.back().place(), "the deck stops without ENDDATA; check that it is not cut short");

  Control control{.analysis = read_executive(file, {lines.begin(), cend}),
                  .bulk = {begin + 1, lines.end() - (has_end ? 1 : 0)}};
  read_case_control({cend + 1, begin}, control, ignored);
  for (Request& request : control.subcases) {
    if (request.place.file.empty()) request.place = cend->place();
  }
  return control;
}

}  // namespace mastori::solver::nastran
