#include <algorithm>
#include <cmath>

#include "mastori/analysis/draught_survey.hpp"
#include "mastori/base/text.hpp"
#include "mastori/hydro/water.hpp"
#include "mastori/vessel/table.hpp"

namespace mastori::analysis {
namespace {

using vessel::TableRow;

struct Quantity {
  std::string_view words;  // the first is its name
  std::string_view unit;
};
constexpr std::array<Quantity, 5> quantities{{{"draught draft t meandraught meandraft sucekimi", "m"},
                                              {"displacement displ disp deplasman", "t"},
                                              {"lcf lcffromap lcfap lcffrommidships lcffromamidships", "m"},
                                              {"tpc tpcm", ""},
                                              {"mtc mct mctc mtcm mct1cm", ""}}};

std::array<size_t, 5> columns_in(const TableRow& heading) {
  std::array<size_t, 5> columns{};
  for (size_t i = 0; i < quantities.size(); ++i) {
    const auto is_it = [&](const std::string& cell) { return vessel::heading_of(cell).is_one_of(quantities[i].words); };
    const std::string_view name = split(quantities[i].words, ' ').front();
    if (std::ranges::count_if(heading.cells, is_it) != 1)
      throw InputError(heading.place, message("the table needs just one column of {}", name),
                       "Head it draught,displacement,lcf,tpc,mtc");
    columns[i] = std::ranges::find_if(heading.cells, is_it) - heading.cells.begin();
    const std::string unit = vessel::heading_of(heading.cells[columns[i]]).unit;
    if (!quantities[i].unit.empty() && !unit.empty() && unit != quantities[i].unit && !unit.starts_with("ton"))
      throw InputError(heading.place, message("the column of {} is in {}", name, unit),
                       message("Give it in {}", quantities[i].unit));
  }
  return columns;
}

double number_in(const TableRow& row, size_t column, bool is_positive) {
  const auto number = column < row.cells.size() ? parse_number(row.cells[column]) : std::nullopt;
  if (number && std::abs(*number) < 1e8 && (!is_positive || *number > 0)) return *number;
  throw InputError(row.place, message("column {} does not hold a number that fits it", row.margin + column + 1),
                   "Write a plain number, such as 2.85");
}

hydro::TableValues between(const hydro::TableValues& low, const hydro::TableValues& high, double fraction) {
  return {std::lerp(low.displacement, high.displacement, fraction), std::lerp(low.lcf, high.lcf, fraction),
          std::lerp(low.tpc, high.tpc, fraction), std::lerp(low.mtc, high.mtc, fraction)};
}

/// Of the TPC or the MTC, which are for a centimetre.
double units_in_a_tonne(const std::string& heading, const Place& place) {
  std::string unit = vessel::heading_of(heading).unit;
  std::erase_if(unit, [](unsigned char letter) { return std::isalpha(letter) == 0; });
  if (unit.starts_with("kn") && (unit.ends_with("cm") || unit == "knm")) return hydro::gravity;
  const bool is_in_tonnes = unit.starts_with('t') || unit.starts_with("mt");
  if (unit.empty() || (is_in_tonnes && unit.find("in") == std::string::npos && unit.find("ft") == std::string::npos &&
                       !unit.ends_with("mm")))
    return 1;
  throw InputError(
      place, message("the column of {} is in {}", vessel::heading_of(heading).word, vessel::heading_of(heading).unit),
      message("Give it in {}", "t/cm, t·m/cm"));
}

using Line = std::pair<hydro::TableValues, Place>;

/// The displacement grows by the TPC, so a slip in either shows.
void look_for_slips(const std::map<double, Line>& lines, Notices& warnings) {
  for (auto low = lines.begin(), high = std::next(low); high != lines.end(); ++low, ++high) {
    const double rise = high->second.first.displacement - low->second.first.displacement;
    const double expected = 50 * (high->first - low->first) * (low->second.first.tpc + high->second.first.tpc);
    if (rise <= 0)
      throw InputError(high->second.second, "the displacement does not rise with the draught",
                       "Check this row and the one before");
    if (std::abs(rise / expected - 1) > 0.25)
      warn(warnings, high->second.second,
           message("the displacement rises by {:.1f} t to this row, but the TPC gives {:.1f} t", rise, expected));
  }
}

/// No LCF is a quarter of her length from amidships, and no waterplane has a greater inertia than its rectangle has.
void hold_against_her_length(double length, const Place& place, std::map<double, Line>& lines, Notices& warnings) {
  const auto all = [&](const auto& holds) {
    return std::ranges::all_of(lines, [&](const auto& line) { return holds(line.second.first); });
  };
  if (all([&](const hydro::TableValues& row) { return std::abs(row.lcf - length / 2) < length / 4; })) {
    warn(warnings, place, "the LCF is taken to be from the aft perpendicular, and not from amidships");
    for (auto& [draught, line] : lines) line.first.lcf -= length / 2;
  }
  if (!all([&](const hydro::TableValues& row) { return std::abs(row.lcf) < length / 4; }))
    throw InputError(place, "an LCF is over a quarter of her length from amidships",
                     "Give it in m, forward of amidships");
  if (!all([&](const hydro::TableValues& row) { return row.mtc < 3 * row.tpc * length / 12; }))
    throw InputError(place, "the MTC is over three times what her TPC and her length allow",
                     "Give it in t·m/cm, or head it MTC (kN·m/cm)");
}

}  // namespace

std::function<hydro::TableValues(double, const Place&)> read_hydrostatic_table(const std::filesystem::path& file,
                                                                               const Place& named_at,
                                                                               Notices& warnings) {
  return read_hydrostatic_table(file, std::nullopt, named_at, warnings);
}

std::function<hydro::TableValues(double, const Place&)> read_hydrostatic_table(const std::filesystem::path& file,
                                                                               std::optional<double> length,
                                                                               const Place& named_at,
                                                                               Notices& warnings) {
  const std::vector<TableRow> rows = vessel::read_table(file, named_at, "", warnings);
  const auto is_number = [](const std::string& cell) { return parse_number(cell).has_value(); };
  const auto heading = std::ranges::find_if(
      rows, [&](const TableRow& row) { return row.cells.size() >= 4 && std::ranges::none_of(row.cells, is_number); });
  if (heading == rows.end())
    throw InputError({file.string()}, "the table has no heading", "Head it draught,displacement,lcf,tpc,mtc");
  const std::array<size_t, 5> columns = columns_in(*heading);
  const auto per_tonne = [&](size_t i) { return units_in_a_tonne(heading->cells[columns[i]], heading->place); };
  std::map<double, Line> lines;
  for (const TableRow& row : std::span(heading + 1, rows.end())) {
    if (std::ranges::none_of(row.cells, is_number)) continue;
    if (row.cells.size() > heading->cells.size())
      throw InputError(row.place, "the row has more cells than the heading",
                       "Write decimals with a point, or part the cells by semicolons");
    const auto value = [&](size_t i) { return number_in(row, columns[i], quantities[i].words.starts_with("tpc")); };
    if (!lines
             .try_emplace(value(0),
                          hydro::TableValues{value(1), value(2), value(3) / per_tonne(3), value(4) / per_tonne(4)},
                          row.place)
             .second)
      throw InputError(row.place, "this draught comes twice", "Give each draught one row");
  }
  if (lines.size() < 2)
    throw InputError({file.string()}, "the table has fewer than two rows", "Give those round each draught");
  look_for_slips(lines, warnings);
  if (length) hold_against_her_length(*length, heading->place, lines, warnings);
  return [lines](double draught, const Place& place) {
    constexpr double reach = 0.001 + 1e-9;
    if (draught < lines.begin()->first - reach || draught > lines.rbegin()->first + reach) {
      throw InputError(place,
                       message("the draught {:.3f} m is outside the table, {:g} to {:g} m", draught,
                               lines.begin()->first, lines.rbegin()->first),
                       "Add the rows from 0.5 m below the mean draught to 0.5 m above it");
    }
    auto high = lines.upper_bound(draught);
    high = high == lines.begin() ? std::next(high) : high == lines.end() ? std::prev(high) : high;
    const auto low = std::prev(high);
    return between(low->second.first, high->second.first, (draught - low->first) / (high->first - low->first));
  };
}

}  // namespace mastori::analysis
