// Stations and waterlines, which a table may give as lengths or only by their numbers.

#include <algorithm>
#include <utility>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/cells.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::vessel {
namespace {

constexpr std::string_view aft_words = "ap kd kicdikme";
constexpr std::string_view fore_words = "fp bd basdikme";

/// The words round the figures of a label.
struct Label {
  Heading before;
  std::string figures;
  Heading after;

  explicit Label(std::string_view text) {
    std::string plain = folded(text);
    for (const auto& [sign, fraction] : {std::pair("½", " 1/2"), {"¼", " 1/4"}, {"¾", " 3/4"}}) {
      if (const size_t at = plain.find(sign); at != std::string::npos)
        plain.replace(at, std::string_view(sign).size(), fraction);
    }
    std::ranges::replace(plain, ',', '.');
    size_t from = std::min(plain.find_first_of("0123456789"), plain.size());
    const size_t to = std::max(from, plain.find_last_of("0123456789") + 1);
    figures_follow_a_dash = from > 1 && plain[from - 1] == '-' && plain[from - 2] != ' ' && plain[from - 2] != '=';
    if (from > 0 && plain[from - 1] == '.' && (from == 1 || plain[from - 2] == ' ')) --from;
    if (from > 0 && plain[from - 1] == '-' && !figures_follow_a_dash) --from;
    before = heading_of(plain.substr(0, from));
    figures = plain.substr(from, to - from);
    after = heading_of(plain.substr(to));
  }

  std::optional<double> number() const {
    const size_t slash = figures.find('/');
    if (slash == std::string::npos) return parse_number(figures);
    const size_t start = figures.find_last_of(" -", slash) + 1;
    const auto whole = start <= 1 ? 0.0 : parse_number(figures.substr(0, start - 1));
    const auto above = parse_number(figures.substr(start, slash - start));
    const auto below = parse_number(figures.substr(slash + 1));
    if (!whole || !above || !below || *below < 1) return std::nullopt;
    return (figures.starts_with('-') ? -1 : 1) * (std::abs(*whole) + *above / *below);
  }

  bool figures_follow_a_dash = false;
};

/// The number of a perpendicular that is only named, from those of the two stations before it.
double number_after(double before, double last) {
  const double gap = last - before;
  for (const double usual : {10, 20}) {
    if (last < usual && usual <= last + gap) return usual;
  }
  return last == std::floor(last) && gap >= 1 ? last + gap : std::floor(last) + 1;
}

struct Numbering {
  std::vector<double> numbers;
  std::optional<double> aft, fore;  // of the perpendiculars, where the table names them
  bool is_sure = false;             // that these are not lengths

  explicit Numbering(const std::vector<Cell>& stations) {
    std::vector<double> given;
    for (const Cell& cell : stations) {
      if (const auto number = Label(cell.text()).number(); number) given.push_back(*number);
    }
    const bool rising = given.size() < 2 || given.front() < given.back();

    numbers.resize(stations.size());
    double before = -1;
    double last = -1;
    for (size_t count = 0; count < stations.size(); ++count) {
      const size_t i = rising ? count : stations.size() - 1 - count;
      const Label label(stations[i].text());
      numbers[i] = label.number().value_or(last < 0 ? 0 : number_after(before, last));
      before = std::exchange(last, numbers[i]);
      for (const Heading& words : {label.before, label.after, Heading{label.after.unit}}) {
        if (words.is_one_of(aft_words)) aft = last;
        if (words.is_one_of(fore_words)) fore = last;
      }
      is_sure = is_sure || aft || fore || label.figures.find('/') != std::string::npos;
    }
  }

  /// The number of spacings between the perpendiculars, if it is plain to see.
  std::optional<double> spacings() const {
    if (const double named = std::max(aft.value_or(0), fore.value_or(0)); named > 0) return named;
    const double most = std::ranges::max(numbers);
    for (const double usual : {10, 20}) {
      if (most >= usual && most <= 1.1 * usual) return usual;
    }
    return std::nullopt;
  }
};

std::vector<double> scaled_stations(const Numbering& numbering, const OffsetsReading& reading, const Place& place,
                                    Notices& warnings) {
  reading.note_use("station_spacing");
  const auto spacings = numbering.spacings();
  if (!reading.station_spacing && !(reading.ship && spacings)) {
    throw InputError(place, "the stations are numbers, and nothing says how far apart they are",
                     "Name the table in a vessel file, and give station_spacing under [hull]");
  }
  const MainDimensions ship = reading.ship.value_or(MainDimensions());
  const double spacing = reading.station_spacing.value_or(ship.length / spacings.value_or(1));
  if (!reading.station_spacing && !numbering.aft && !numbering.fore)
    warn(warnings, place,
         message("the stations are taken for numbers {:g} m apart; station_spacing under [hull] settles it", spacing));
  const bool from_the_bow = numbering.fore == 0.0 || numbering.aft.value_or(0) > 0;
  std::vector<double> positions = numbering.numbers;
  for (double& x : positions) x = ship.aft_perpendicular + spacing * (from_the_bow ? spacings.value_or(0) - x : x);
  return positions;
}

constexpr std::string_view waterline_words = "wl sh z waterline suhatti w";
constexpr std::string_view base_words = "bl base baseline tan tanline kaide kaidehatti";
constexpr std::string_view design_words = "dwl lwl cwl ysh";

/// Headings are often in another unit than the breadths below them.
LengthUnit unit_of_heights(double own, double highest, LengthUnit unit) {
  if (unit == LengthUnit::millimetre && (highest < 50 || std::abs(own) < 10)) return LengthUnit::metre;
  return unit == LengthUnit::metre && highest >= 100 ? LengthUnit::millimetre : unit;
}

void look_for_numbered_waterlines(const std::vector<Cell>& waterlines, const std::vector<double>& heights,
                                  const OffsetsReading& reading, Notices& warnings) {
  bool is_counted = true;
  bool is_sure = false;
  for (const Cell& cell : waterlines) {
    const Label label(cell.text());
    const double number = label.number().value_or(0);
    is_counted &=
        label.before.is_one_of("wl sh waterline suhatti")
            ? number == std::round(number) && number < 50 && label.after.word.empty() && label.after.unit.empty()
            : label.figures.empty();
    is_sure |= label.figures_follow_a_dash;
  }
  const double highest = std::ranges::max(heights);
  const auto& ship = reading.ship;
  if (is_counted && (is_sure || (ship && highest > 1.6 * ship->depth))) {
    throw InputError(waterlines.front().place(), "the waterlines are numbers, and nothing says how far apart they are",
                     "Name the table in a vessel file, and give waterline_spacing under [hull]");
  }
  if (ship && reading.breadths == Breadths::fractions && highest <= 2 && std::abs(ship->draught - 1) > 1e-9) {
    throw InputError(waterlines.front().place(), "the waterlines may be in m, or be fractions of the draught",
                     "Give waterline_spacing under [hull]: 1 for m, or else the draught");
  }
  // Plain 0, 1, 2, 3 and 4 may be metres. They are not, if her deck is far under the last of them.
  bool is_plain_count = waterlines.size() >= 5 && (!ship || highest > 1.3 * ship->depth);
  for (size_t i = 0; i < waterlines.size(); ++i)
    is_plain_count &= parse_number(waterlines[i].text()) == std::round(heights[i]) &&
                      (i == 0 || std::abs(heights[i] - heights[i - 1]) == 1);
  if (is_counted || is_plain_count)
    warn(warnings, waterlines.front().place(),
         "the waterlines' numbers are taken for their heights; waterline_spacing under [hull] settles it");
}

}  // namespace

bool is_station(std::string_view text) {
  const Label label(text);
  const auto is_an_end = [](const Heading& words) { return words.is_one_of(aft_words) || words.is_one_of(fore_words); };
  if (label.figures.empty()) return is_an_end(label.before);
  return length_of(text, LengthUnit::metre) ||
         (label.number() &&
          (label.before.word.empty() || label.before.is_one_of(station_words) || is_an_end(label.before)) &&
          (label.after.word.empty() || is_an_end(label.after)));
}

std::vector<double> station_positions(const std::vector<Cell>& stations, const Heading& heading, LengthUnit unit,
                                      const OffsetsReading& reading, Notices& warnings) {
  if (stations.empty()) return {};
  unit = unit_named(heading.unit).value_or(unit);
  for (const Cell& cell : stations) {
    if (!is_station(cell.text()) || std::abs(Label(cell.text()).number().value_or(0)) > 1e7) length_in(cell, unit);
  }
  const Numbering numbering(stations);
  const Place& place = stations.front().place();
  const bool are_plain =
      std::ranges::all_of(stations, [&](const Cell& cell) { return length_of(cell.text(), unit).has_value(); });
  if (numbering.is_sure || !are_plain || reading.station_spacing)
    return scaled_stations(numbering, reading, place, warnings);

  std::vector<double> positions(stations.size());
  std::ranges::transform(stations, positions.begin(), [&](const Cell& cell) { return length_in(cell, unit); });
  if (heading.word.starts_with('x') || !heading.unit.empty()) return positions;
  const double length = std::ranges::max(positions) - std::ranges::min(positions);
  const double fit = length / (reading.ship ? reading.ship->length : 1);
  if (numbering.spacings() && (fit < 0.7 || (reading.ship && fit > 1.5)))
    return scaled_stations(numbering, reading, place, warnings);
  const bool may_be_frames = heading.is_one_of("frame frames fr frameno posta postano stationno") &&
                             (!reading.ship || !Range{0.95, 1.15}.holds(fit));
  if (numbering.spacings() ? std::abs(fit - 1) > 1e-3 : may_be_frames)
    warn(warnings, place,
         "the stations' numbers are taken for their x; head them x, or give station_spacing under [hull]");
  return positions;
}

bool is_waterline(std::string_view text) {
  const Label label(text);
  if (label.figures.empty()) return label.before.is_one_of(base_words) || label.before.is_one_of(design_words);
  const auto belongs = [](const Heading& words) {
    return words.word.empty() || words.is_one_of(waterline_words) || words.is_one_of(design_words) ||
           words.is_one_of("m mm cm ft mwl mmwl");
  };
  return length_of(text, LengthUnit::metre) ||
         (parse_number(label.figures) && belongs(label.before) && belongs(label.after));
}

std::vector<double> waterline_heights(const std::vector<Cell>& waterlines, LengthUnit unit,
                                      const OffsetsReading& reading, Notices& warnings) {
  if (waterlines.empty()) return {};
  double highest = 0;
  for (const Cell& cell : waterlines) highest = std::max(highest, Label(cell.text()).number().value_or(0));
  std::vector<double> heights;
  for (const Cell& cell : waterlines) {
    const Label label(cell.text());
    if (label.before.is_one_of(design_words) && label.figures.empty() && !reading.ship)
      throw InputError(cell.place(), message("nothing gives the height of \"{}\"", cell.text()),
                       "Write its height in its place");
    if (!label.figures.empty()) reading.note_use("waterline_spacing");
    const std::string named = label.after.word.substr(0, label.after.word.find("wl")) + label.after.unit;
    const double number = std::clamp(label.number().value_or(0), -1e7, 1e7);
    const LengthUnit own = unit_named(named).value_or(unit_of_heights(number, highest, unit));
    heights.push_back(label.figures.empty()
                          ? (label.before.is_one_of(base_words) ? 0 : reading.ship.value_or(MainDimensions()).draught)
                      : reading.waterline_spacing ? number * *reading.waterline_spacing
                                                  : length_of(cell.text(), own).value_or(number * metres_in(own)));
  }
  if (!reading.waterline_spacing) look_for_numbered_waterlines(waterlines, heights, reading, warnings);
  return heights;
}

}  // namespace mastori::vessel
