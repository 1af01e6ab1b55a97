#include "mastori/vessel/offsets/cells.hpp"

#include <algorithm>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"

namespace mastori::vessel {
namespace {

/// "3-4-2" is 3 feet and 4 2/8 inches. A last "+" or "-" adds or takes a sixteenth.
std::optional<double> parse_feet_inches_eighths(std::string_view text) {
  const bool negative = text.starts_with('-');
  if (negative) text.remove_prefix(1);
  const double sixteenths = text.ends_with('+') ? 1 : text.ends_with('-') ? -1 : 0;
  if (sixteenths != 0) text.remove_suffix(1);
  const auto parts = split(text, '-');
  if (parts.size() > 3) return std::nullopt;
  constexpr std::array<double, 3> per_foot{1, 12, 96};
  constexpr std::array<double, 3> below{1e6, 12, 8};
  double feet = sixteenths / 192;
  for (size_t i = 0; i < parts.size(); ++i) {
    const auto part = parse_number(parts[i]);
    if (!part || *part >= below[i]) return std::nullopt;
    feet += *part / per_foot[i];
  }
  return negative ? -feet : feet;
}

/// By the polynomial through the others.
double expected_at(std::span<const Sample> near, double x) {
  double sum = 0;
  for (const Sample& own : near) {
    double weight = own.x == x ? 0 : 1;
    for (const Sample& other : near) weight *= other.x == x || other.x == own.x ? 1 : (x - other.x) / (own.x - other.x);
    sum += weight * own.value;
  }
  return sum;
}

}  // namespace

const std::string& Cell::text() const {
  static const std::string nothing;
  return column < row->cells.size() ? row->cells[column] : nothing;
}

bool Cell::is_blank() const {
  return text().find_first_not_of('-') == std::string::npos || text() == "x" || text() == "X";
}

bool names_a_position(const std::string& heading) {
  const std::string word = heading_of(heading).word;
  return word == "x" || std::ranges::any_of(std::array{"distance", "dist", "position", "mesafe", "xfrom", "xpos"},
                                            [&](const char* start) { return word.starts_with(start); });
}

double metres_in(LengthUnit unit) {
  constexpr std::array<double, 6> metres{1, 1e-3, metres_in_a_foot, metres_in_a_foot, 1e-2, metres_in_an_inch};
  return metres.at(static_cast<size_t>(unit));
}

std::optional<LengthUnit> unit_named(std::string_view name) {
  const std::string word = name == "metre" || name == "metres" || name == "meters" ? "m"
                           : name == "feet"                                        ? "ft"
                           : name == "inch" || name == "inches"                    ? "in"
                           : name.starts_with("millimet") || name == "milimetre"   ? "mm"
                                                                                   : std::string(name);
  const auto* const found = std::ranges::find(length_unit_names, word);
  if (found == length_unit_names.end()) return std::nullopt;
  return static_cast<LengthUnit>(found - length_unit_names.begin());
}

std::optional<double> length_of(std::string_view text, LengthUnit unit) {
  const bool in_eighths =
      unit == LengthUnit::foot_inch_eighth || (!parse_number(text) && std::ranges::count(text, '-') >= 2);
  const auto value = in_eighths ? parse_feet_inches_eighths(text) : parse_number(text);
  if (!value || std::abs(*value) > 1e7) return std::nullopt;
  return *value * (in_eighths ? metres_in_a_foot : metres_in(unit));
}

double length_in(const Cell& cell, LengthUnit unit) {
  if (const auto length = length_of(cell.text(), unit)) return *length;
  if (cell.text().starts_with(date_in_a_cell))
    throw InputError(
        cell.place(), message("the cell {} holds a date", cell.text().substr(date_in_a_cell.size())),
        "The spreadsheet has made a date of a number such as 2.5: format the cell as a number, and type it again");
  throw InputError(cell.place(),
                   cell.text().empty() ? message("column {} is empty", cell.number())
                                       : message("column {} holds \"{}\", which is not a length", cell.number(),
                                                 cell.text().substr(0, 80)),
                   unit == LengthUnit::foot_inch_eighth ? message("Write feet, inches and eighths, such as 3-4-2")
                                                        : message("Write a plain number, such as 2.85"));
}

double half_breadth_in(const Cell& cell, LengthUnit unit) {
  const double y = length_in(cell, unit);
  constexpr double round_off = 1e-5;  // as other programs leave on the centreline
  if (y < -round_off) {
    throw InputError(cell.place(), message("the half-breadth {} crosses the centreline", cell.text()),
                     "Give one side only, with y from 0 outward");
  }
  return std::max(y, 0.0);
}

size_t count_in(const Cell& cell, size_t most) {
  const double count = parse_number(cell.text()).value_or(-1);
  if (count >= 0 && count <= static_cast<double>(most) && count == std::round(count)) return static_cast<size_t>(count);
  throw InputError(cell.place(),
                   message("column {} holds \"{}\", where a count from 0 to {} should be", cell.number(),
                           cell.text().substr(0, 80), most),
                   "Check that no line before it is missing");
}

LengthUnit unit_for(std::optional<LengthUnit> named, const OffsetsReading& reading, const Place& place) {
  reading.note_use("unit");
  if (named && reading.unit && metres_in(*named) != metres_in(*reading.unit)) {
    const auto name = [](LengthUnit unit) { return length_unit_names.at(static_cast<size_t>(unit)); };
    throw InputError(place, message("the table is in {}, but unit says {}", name(*named), name(*reading.unit)),
                     "Correct one of them");
  }
  return reading.unit.value_or(named.value_or(LengthUnit::metre));
}

double breadth_factor(const OffsetsReading& reading, LengthUnit unit, const Place& place) {
  reading.note_use("breadths");
  if (reading.breadths != Breadths::fractions) return reading.breadths == Breadths::full ? 0.5 : 1;
  if (!reading.ship)
    throw InputError(place, "the breadths are fractions of B/2",
                     "Name the table in a vessel file, whose particulars scale it");
  return reading.ship->breadth / 2 / metres_in(unit);
}

void warn_of_unfair(std::vector<Sample> line, double size, Notices& warnings) {
  if (line.size() < 3) return;
  std::ranges::sort(line, {}, &Sample::x);
  const Sample* worst = nullptr;
  double farthest = 0.04 * size;
  for (size_t i = 1; i + 1 < line.size(); ++i) {
    const auto [low, high] = std::minmax(line[i - 1].value, line[i + 1].value);
    // A few stations give no fair line, so only a deep hollow or a wild peak is sure to be wrong among them.
    const bool are_few = line.size() < 6;
    if (are_few && line[i].value > std::min(low / 2, low - size / 4) && line[i].value < high + 2 * size) continue;
    const double expected =
        are_few ? low
                : expected_at(std::span(line).subspan(std::clamp<size_t>(i, 2, line.size() - 3) - 2, 5), line[i].x);
    // The widest station stands out from its neighbours too, but they lead up to it.
    const double out =
        std::min(std::max(low - line[i].value, line[i].value - high), std::abs(line[i].value - expected) / 2);
    if (out <= farthest) continue;
    farthest = out;
    worst = &line[i];
  }
  if (worst == nullptr) return;
  warn(warnings, worst->cell.place(),
       message(
           R"(column {} holds "{}", which is far off the fair line between "{}" and "{}"; check it for a lost digit)",
           worst->cell.number(), worst->cell.text(), worst[-1].cell.text(), worst[1].cell.text()));
}

double typical_size(std::vector<double> half_breadths) {
  if (half_breadths.empty()) return 0;
  const auto high = half_breadths.begin() + 4 * std::ssize(half_breadths) / 5;
  std::ranges::nth_element(half_breadths, high);
  return *high;
}

}  // namespace mastori::vessel
