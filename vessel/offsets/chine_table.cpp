// A row for each station, and columns such as "Chine half-breadth" and "Chine height" for each named line.

#include <algorithm>
#include <map>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

struct LineColumns {
  std::optional<size_t> height, breadth;
};

/// What is left of a heading that begins or ends with one of the words.
std::optional<std::string> beside(const std::string& heading, std::string_view words) {
  for (const std::string_view word : split(words, ' ')) {
    if (heading.size() <= word.size() + 2) continue;
    if (heading.ends_with(word)) return heading.substr(0, heading.size() - word.size());
    if (heading.starts_with(word) && word.size() > 1) return heading.substr(word.size());
  }
  return std::nullopt;
}

std::map<std::string, LineColumns> lines_in(const TableRow& heading) {
  std::map<std::string, LineColumns> lines;
  for (size_t i = 1; i < heading.cells.size(); ++i) {
    const std::string word = heading_of(heading.cells[i]).word;
    if (const auto name = beside(word, "height yuksekligi yukseklik z")) lines[*name].height = i;
    if (const auto name = beside(word, "halfbreadth halfbeam halfwidth yarigenisligi yarigenislik y"))
      lines[*name].breadth = i;
  }
  return lines;
}

Trace station_of(const TableRow& row, double x, const std::map<std::string, LineColumns>& lines,
                 const TableRow& heading, LengthUnit unit, double factor) {
  Trace trace;
  for (const auto& [name, columns] : lines) {
    const Cell height{&row, columns.height.value_or(0)};
    const Cell breadth{&row, columns.breadth.value_or(0)};
    if (height.is_blank() && (!columns.breadth || breadth.is_blank())) continue;
    const LengthUnit own = unit_named(heading_of(heading.cells[height.column]).unit).value_or(unit);
    trace.push_back(
        {{x, columns.breadth ? factor * half_breadth_in(breadth, unit) : 0, length_in(height, own)}, name, row.place});
  }
  std::ranges::sort(trace, {}, [](const Offset& offset) { return std::pair(offset.point.z, offset.point.y); });
  if (!trace.empty()) trace.back().knuckle.clear();
  return trace;
}

}  // namespace

std::optional<Offsets> chine_table_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto is_whole = [](const auto& line) { return line.second.height && line.second.breadth; };
  const auto heading = std::ranges::find_if(rows, [&](const TableRow& row) {
    const auto lines = lines_in(row);
    return lines.size() >= 2 && std::ranges::any_of(lines, is_whole);
  });
  if (heading == rows.end()) return std::nullopt;
  const std::map<std::string, LineColumns> lines = lines_in(*heading);
  if (lines.size() > limits::knuckles) limits::refuse(heading->place, "knuckles", limits::knuckles);
  for (const auto& [name, columns] : lines) {
    if (!columns.height || (!columns.breadth && !Heading{name}.is_one_of(central_lines)))
      throw InputError(heading->place, message("the line \"{}\" lacks its heights or its half-breadths", name),
                       "Give both, or write waterlines and buttocks as points under x,y,z");
  }
  const size_t along = std::ranges::find_if(heading->cells, names_a_position) - heading->cells.begin();
  const bool has_x = along < heading->cells.size();
  std::vector<Cell> labels;
  for (const TableRow& row : std::span(heading + 1, rows.end())) {
    if (row.cells.size() > heading->cells.size())
      throw InputError(row.place, "the row has more cells than the heading",
                       "Write decimals with a point, or part the cells by semicolons");
    if (row.cells.size() > 1) labels.push_back({&row, has_x ? along : 0});
  }
  const size_t breadths = std::ranges::find_if(lines, is_whole)->second.breadth.value_or(0);
  const LengthUnit unit = unit_for(unit_named(heading_of(heading->cells[breadths]).unit), reading, heading->place);
  const std::vector<double> xs = station_positions(
      labels, {has_x ? "x" : "station", heading_of(heading->cells[has_x ? along : 0]).unit}, unit, reading, warnings);
  std::map<double, Trace> stations;
  for (size_t i = 0; i < xs.size(); ++i) {
    Trace trace =
        station_of(*labels[i].row, xs[i], lines, *heading, unit, breadth_factor(reading, unit, heading->place));
    if (!trace.empty() && !stations.try_emplace(xs[i], std::move(trace)).second)
      throw InputError(labels[i].place(), message("the station x = {:g} m comes twice", xs[i]),
                       "Give each station one row");
  }
  std::vector<Trace> traces;
  traces.reserve(stations.size());
  for (auto& [x, trace] : stations) traces.push_back(std::move(trace));
  return offsets_of(std::move(traces), true, warnings);
}

}  // namespace mastori::vessel
