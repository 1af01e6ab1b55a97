#include "mastori/solver/nastran/control.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "mastori/base/text.hpp"
#include "mastori/solver/nastran/vocabulary.hpp"

namespace mastori::solver::nastran {
namespace {

/// A line of control: its leading word and any options in brackets, in capitals, and what follows the "=".
struct Statement {
  std::string word, options;
  std::string_view value;

  explicit Statement(const Line& line) {
    const std::string_view text = trim(line.text);
    const size_t end = std::min(text.find_first_of(" \t=(,"), text.size());
    word = upper_case(text.substr(0, end));
    if (const std::string_view rest = trim(text.substr(end)); rest.starts_with('('))
      options = upper_case(trim(rest.substr(1, rest.find(')') - 1)));
    const size_t equals = text.find('=');
    value = trim(text.substr(equals == std::string_view::npos ? end : equals + 1));
  }

  /// Its name in a list, or nothing. A command may be cut to four letters.
  std::string among(std::string_view list) const {
    if (is_among(word, list)) return word;
    for (const std::string_view name : split(list, ' ')) {
      if (word.size() >= 4 && name.starts_with(word)) return std::string(name);
    }
    return "";
  }
};

[[noreturn]] void refuse_command(const Line& line, const std::string& name) {
  throw Unsupported({line.place(), message("the command {} is not supported, and may change the answer", name),
                     message("Use only the commands in docs/decks.md")},
                    Message::verbatim(name));
}

long number_in(const Line& line, const Statement& statement) {
  const auto number = parse_integer(statement.value);
  if (!number || *number < 0)
    throw InputError(line.place(), message("{} is given \"{}\"", statement.word, statement.value),
                     "Give it a whole number");
  return *number;
}

Analysis analysis_of(const Line& line, const std::string& name) {
  if (is_among(name, "101 1 SESTATIC SESTATICS STATIC STATICS")) return Analysis::statics;
  if (is_among(name, "103 3 SEMODES MODES MODAL")) return Analysis::modes;
  if (is_among(name, "105 5 SEBUCKL BUCKL BUCKLING")) return Analysis::buckling;
  throw Unsupported({line.place(), message("SOL {} is not supported", name),
                     message("Use SOL 101 (statics), 103 (modes) or 105 (buckling)")},
                    Message::verbatim("SOL " + name));
}

/// Some of these cells change the elements.
void require_idle_cells(const Line& line, bool is_the_first) {
  std::string text = upper_case(trim(line.text)).substr(is_the_first ? std::string_view("NASTRAN").size() : 0);
  std::ranges::replace(text, ',', ' ');
  const std::vector<std::string_view> parts = split(text, '=');
  for (size_t i = 0; i + 1 < parts.size(); ++i) {
    const std::string cell(split(trim(parts[i]), ' ').back());
    if (!is_among(cell, vocabulary::idle_system_cells)) refuse_command(line, "NASTRAN " + cell);
  }
}

Analysis read_executive(const std::string& file, std::span<const Line> lines, Ledger& ledger) {
  std::optional<Analysis> analysis;
  std::string word;
  bool goes_on = false;
  for (const Line& line : lines) {
    const Statement statement(line);
    const bool is_new = !std::exchange(goes_on, line.text.ends_with(',') && statement.word != "ID");
    if (is_new) word = statement.word;
    ledger.attempt([&] {
      if (word == "NASTRAN") require_idle_cells(line, is_new);
      if (is_among(word, vocabulary::executive.ignored)) {
        ledger.ignore(Message::verbatim(word));
        return;
      }
      if (!is_among(word, vocabulary::executive.read)) refuse_command(line, word);
      if (analysis) throw InputError(line.place(), "the deck has a second SOL", "Keep one");
      analysis = Analysis::statics;  // to read on with, if it is refused
      analysis = analysis_of(line, upper_case(statement.value));
    });
  }
  if (!analysis) throw InputError({file}, "the deck has no SOL before its CEND", "Begin it with SOL 101, 103 or 105");
  return *analysis;
}

class CaseControl {
 public:
  CaseControl(Control& control, Ledger& ledger) : control_(control), ledger_(ledger) {}

  void read(std::span<const Line> lines) {
    for (const Line& line : lines) {
      if (std::exchange(in_a_list_, in_a_list_ && line.text.ends_with(','))) continue;
      ledger_.attempt([&] { read(line, Statement(line)); });
    }
    if (control_.subcases.empty()) control_.subcases.push_back(defaults_);
    for (const Card& card : control_.subcases.size() > 1 ? std::span(control_.parameters).subspan(shared_parameters_)
                                                         : std::span<Card>()) {
      ledger_.attempt([&] {
        if (card.says(1, "INREL WTMASS COUPMASS FOLLOWK")) card.refuse_unsupported(2, "a value for one subcase alone");
      });
    }
  }

 private:
  Request& request() { return control_.subcases.empty() ? defaults_ : control_.subcases.back(); }

  void read(const Line& line, const Statement& statement) {
    const std::string name = statement.among(vocabulary::commands.read);
    const std::string idle = name.empty() ? statement.among(vocabulary::commands.ignored) : "";
    if (idle == "OUTPUT") is_plotting_ = !statement.options.empty();
    // A plot has words of its own, SUBCASE among them. But it selects no sets.
    if (is_plotting_ && idle != "OUTPUT") {
      if (is_among(name, "LOAD SPC METHOD STATSUB"))
        throw InputError(line.place(), message("{} stands among the commands for plots", name),
                         "Move OUTPUT and its commands to the end of the case control");
    } else if (!idle.empty()) {
      ledger_.ignore(Message::verbatim(idle));
      in_a_list_ = line.text.ends_with(',');
    } else if (name == "SUBCASE") {
      add_subcase(number_in(line, statement), line.place());
    } else if (name == "TITLE") {
      control_.title = statement.value;
    } else if (name == "LABEL" || name == "SUBTITLE") {
      request().label = statement.value;
    } else if (name == "PARAM") {
      add_parameter(line);
    } else if (name == "AUTOSPC") {
      control_.autospc = upper_case(statement.value) != "NO";
    } else if (name == "ANALYSIS") {
      require_our_analysis(line, upper_case(statement.value));
    } else if (!name.empty()) {
      select(line, statement, name);
    } else {
      refuse_command(line, statement.word);
    }
  }

  void add_subcase(long id, const Place& place) {
    if (std::ranges::count(control_.subcases, id, &Request::id) > 0)
      throw InputError(place, message("SUBCASE {} comes twice", id), "Give each its own number");
    Request& subcase = control_.subcases.emplace_back(defaults_);
    subcase.id = id;
    subcase.place = place;
    given_.clear();
  }

  /// Here its fields need not keep to columns.
  void add_parameter(const Line& line) {
    std::string text(trim(line.text));
    std::ranges::replace(text, ',', ' ');
    std::string& fields = control_.kept.emplace_back();
    for (const std::string_view word : split(text, ' ')) fields.append(word).append(word.empty() ? "" : ",");
    control_.parameters.emplace_back(Line{fields, line.file, line.number});
    if (control_.subcases.empty()) ++shared_parameters_;
  }

  void require_our_analysis(const Line& line, const std::string& name) const {
    const bool is_ours = is_among(name, "STATICS STATIC") ||
                         (name == "MODES" && control_.analysis == Analysis::modes) ||
                         (name == "BUCK" && control_.analysis == Analysis::buckling);
    if (!is_ours) refuse_command(line, "ANALYSIS = " + name);
  }

  void select(const Line& line, const Statement& statement, std::string name) {
    const std::string& option = statement.options;
    const bool buckles = control_.analysis == Analysis::buckling;
    const bool is_known =
        option.empty() || (name == "METHOD" && is_among(option, "STRUCTURE STRU BOTH")) ||
        (name == "STATSUB" && (option.starts_with("PREL") || (buckles && option.starts_with("BUCK"))));
    if (!is_known) refuse_command(line, name + '(' + option + ')');
    if (!given_.insert(name + option).second)
      throw InputError(line.place(), message("{} comes twice in one subcase", name),
                       "Keep one, and join sets by a LOAD or an SPCADD card");
    if (name == "STATSUB" && (!buckles || option.starts_with("PREL"))) name = "PRELOAD";
    request().selections[name] = {number_in(line, statement), line.place()};
    if (request().selections[name].set == 0) request().selections.erase(name);
  }

  Control& control_;
  Ledger& ledger_;
  Request defaults_;
  std::set<std::string> given_;  // in this subcase
  size_t shared_parameters_ = 0;
  bool in_a_list_ = false, is_plotting_ = false;
};

}  // namespace

Control read_control(const std::string& file, std::span<const Line> lines, Ledger& ledger, Notices& warnings) {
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

  Control control{.analysis = read_executive(file, {lines.begin(), cend}, ledger),
                  .bulk = {begin + 1, lines.end() - (has_end ? 1 : 0)}};
  CaseControl(control, ledger).read({cend + 1, begin});
  for (Request& request : control.subcases) {
    if (request.place.file.empty()) request.place = cend->place();
  }
  return control;
}

}  // namespace mastori::solver::nastran
