// A boatbuilder's table: stations in columns, and groups of rows for the heights and half-breadths of named lines.

#include <algorithm>
#include <map>
#include <numeric>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

constexpr size_t first_station = 2;  // after the columns of the group and the line

bool opens_heights(const TableRow& row) {
  const std::string word = heading_of(row.cells.front()).word;
  return row.cells.size() > first_station && (word.starts_with("height") || word.starts_with("yukseklik"));
}

bool opens_breadths(const TableRow& row) {
  return row.cells.size() > first_station && heading_of(row.cells.front())
                                                 .is_one_of(
                                                     "width widths breadth breadths halfbreadth halfbreadths halfwidth "
                                                     "halfwidths yarigenislik yarigenislikler");
}

struct NamedLine {
  std::string name;
  const TableRow* heights = nullptr;
  const TableRow* breadths = nullptr;
  std::map<size_t, Vec3> points;  // by column
  Vec3 mean;
};

std::vector<NamedLine> named_lines(Rows rows) {
  std::map<std::string, NamedLine> lines;
  const TableRow* NamedLine::* group = nullptr;
  for (const TableRow& row : rows) {
    if (!row.cells.front().empty())
      group = opens_heights(row) ? &NamedLine::heights : opens_breadths(row) ? &NamedLine::breadths : nullptr;
    if (group == nullptr || row.cells.size() <= first_station) continue;
    NamedLine& line = lines[heading_of(row.cells[1]).word];
    if (line.*group != nullptr)
      throw InputError(row.place, message("the line \"{}\" comes twice", row.cells[1]), "Give each a name of its own");
    line.name = row.cells[1];
    line.*group = &row;
    if (lines.size() > limits::knuckles) limits::refuse(row.place, "knuckles", limits::knuckles);
  }
  std::vector<NamedLine> all;
  for (const auto& [word, line] : lines) {
    const bool is_central = Heading{word}.is_one_of(central_lines);
    if (line.heights == nullptr || (line.breadths == nullptr && !is_central)) {
      throw InputError((line.heights != nullptr ? line.heights : line.breadths)->place,
                       message("the line \"{}\" lacks its heights or its half-breadths", line.name),
                       "Give both, or write waterlines and buttocks as points under x,y,z");
    }
    all.push_back(line);
  }
  return all;
}

void read_points(NamedLine& line, const std::vector<double>& xs, LengthUnit unit, double factor) {
  if (std::max(line.heights->cells.size(), line.breadths != nullptr ? line.breadths->cells.size() : 0) >
      first_station + xs.size())
    throw InputError(line.heights->place, "the row has more cells than the heading",
                     "Write decimals with a point, or part the cells by semicolons");
  for (size_t i = 0; i < xs.size(); ++i) {
    const Cell height{line.heights, first_station + i};
    const Cell breadth{line.breadths, first_station + i};
    if (height.is_blank() && (line.breadths == nullptr || breadth.is_blank())) continue;
    line.mean += line.points[i] = {xs[i], line.breadths != nullptr ? factor * half_breadth_in(breadth, unit) : 0,
                                   length_in(height, unit)};
  }
  line.mean = line.mean / static_cast<double>(std::max(1UL, line.points.size()));
}

/// Where the widest line has less height than the narrowest, they are measured down from above the boat.
void stand_upright(std::vector<NamedLine>& lines) {
  const auto [narrowest, widest] =
      std::ranges::minmax_element(lines, {}, [](const NamedLine& line) { return line.mean.y; });
  if (widest->mean.z >= narrowest->mean.z) return;
  double deepest = 0;
  for (const NamedLine& line : lines) {
    for (const auto& [column, point] : line.points) deepest = std::max(deepest, point.z);
  }
  for (NamedLine& line : lines) {
    line.mean.z = deepest - line.mean.z;
    for (auto& [column, point] : line.points) point.z = deepest - point.z;
  }
}

/// Beside feet, inches and eighths, plain stations are in feet or in inches: whichever makes a boat of her.
void take_in_feet_or_inches(const std::vector<Cell>& labels, const TableRow& breadths, const OffsetsReading& reading,
                            std::vector<double>& xs, Notices& warnings) {
  const LengthUnit taken = reading.unit.value_or(LengthUnit::metre);
  for (size_t i = 0; i < xs.size(); ++i) {
    if (!parse_number(labels[i].text()) || xs[i] != length_of(labels[i].text(), taken)) return;
  }
  double breadth = 0;
  for (const std::string& cell : breadths.cells) breadth = std::max(breadth, 2 * length_of(cell, taken).value_or(0));
  const double span = xs.empty() ? 0 : (std::ranges::max(xs) - std::ranges::min(xs)) / metres_in(taken);
  const double likely = reading.ship ? reading.ship->length : 3.5 * breadth;
  const auto misfit = [&](LengthUnit unit) { return std::abs(std::log(span * metres_in(unit) / likely)); };
  const LengthUnit unit = std::ranges::min({LengthUnit::foot, LengthUnit::inch}, {}, misfit);
  if (metres_in(unit) == metres_in(taken) || ((reading.unit || reading.ship) && misfit(taken) < 0.4)) return;
  for (double& x : xs) x *= metres_in(unit) / metres_in(taken);
  warn(warnings, labels.front().place(),
       message("the stations' unit is taken to be {0}; a heading such as station ({0}) settles it",
               length_unit_names.at(static_cast<size_t>(unit))));
}

}  // namespace

std::optional<Offsets> boatbuilders_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto heights = std::ranges::find_if(rows, opens_heights);
  const auto breadths = std::ranges::find_if(rows, opens_breadths);
  if (heights == rows.end() || breadths == rows.end() || std::min(heights, breadths) == rows.begin())
    return std::nullopt;
  const TableRow& heading = *(std::min(heights, breadths) - 1);
  if (heading.cells.size() > limits::stations) limits::refuse(heading.place, "stations", limits::stations);
  const LengthUnit unit = unit_for(unit_named(heading_of(heights->cells.front()).unit), reading, heights->place);
  std::vector<Cell> labels;
  for (size_t column = first_station; column < heading.cells.size(); ++column) labels.push_back({&heading, column});
  const Heading title = heading_of(heading.cells.front());
  std::vector<double> xs = station_positions(
      labels, title.is_one_of("length distance boy") ? Heading{"x", title.unit} : title, unit, reading, warnings);

  std::vector<NamedLine> lines = named_lines(rows);
  const bool is_in_eighths = std::ranges::any_of(breadths->cells, [](const std::string& cell) {
    return std::ranges::count(cell, '-') >= 2 && length_of(cell, LengthUnit::metre);
  });
  if (is_in_eighths && !xs.empty() && title.unit.empty() && !reading.station_spacing)
    take_in_feet_or_inches(labels, *breadths, reading, xs, warnings);
  for (NamedLine& line : lines) read_points(line, xs, unit, breadth_factor(reading, unit, heading.place));
  stand_upright(lines);
  std::ranges::sort(lines, {}, [](const NamedLine& line) { return std::pair(line.mean.z, line.mean.y); });
  std::map<double, Trace> stations;
  for (const NamedLine& line : lines) {
    std::array<std::vector<Sample>, 2> samples;
    for (const auto& [column, point] : line.points) {
      stations[point.x].push_back({point, &line == &lines.back() ? "" : line.name, line.heights->place});
      samples[0].push_back({point.x, point.z, {line.heights, first_station + column}});
      if (line.breadths != nullptr) samples[1].push_back({point.x, point.y, {line.breadths, first_station + column}});
    }
    for (const std::vector<Sample>& each : samples) warn_of_unfair(each, lines.back().mean.y, warnings);
  }
  std::vector<Trace> traces;
  traces.reserve(stations.size());
  for (auto& [x, trace] : stations) traces.push_back(std::move(trace));
  return offsets_of(std::move(traces), true, warnings);
}

}  // namespace mastori::vessel
