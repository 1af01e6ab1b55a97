// GHS: a part is made of components, and each of those places a shape. All is in feet, whatever unit the file prefers,
// and x runs aft. A line of one, two or three stars opens a shape, a component or a part.

#include <algorithm>
#include <set>

#include <fmt/format.h>

#include "mastori/base/limits.hpp"
#include "mastori/base/text.hpp"
#include "mastori/vessel/hull.hpp"
#include "mastori/vessel/offsets/section_lines.hpp"
#include "mastori/vessel/surface/cuts.hpp"

namespace mastori::vessel {
namespace {

std::string name_in(const TableRow& row) { return lower_case(fmt::format("{}", fmt::join(row.cells, " "))); }

/// Each from the line of its name on.
std::vector<Rows> records(Rows rows, std::string_view stars) {
  std::vector<Rows> found;
  for (size_t i = 1; i + 1 < rows.size(); ++i) {
    if (rows[i - 1].cells.size() == 1 && rows[i - 1].cells[0] == stars) found.push_back(rows.subspan(i));
  }
  return found;
}

const TableRow& line_of(Rows record, size_t line) {
  if (line >= record.size())
    throw InputError(record.back().place, "the file ends within a section", "Check that all of it was copied");
  return record[line];
}

Rows named(const std::vector<Rows>& all, const TableRow& name) {
  const auto found = std::ranges::find(all, name_in(name), [](Rows record) { return name_in(record.front()); });
  if (found == all.end())
    throw InputError(name.place, message("this GHS file lacks \"{}\"", name_in(name)),
                     "Check that all of it was copied");
  return *found;
}

Offsets offsets_of_shape(Rows shape, const Vec3& shift, Notices& warnings) {
  Lines lines(shape.subspan(1));
  std::vector<Trace> outlines(count_in({&lines.next(), 0}, limits::stations));
  for (Trace& outline : outlines) {
    const TableRow& opening = lines.next();
    outline = lines.section(-length_in({&opening, 0}, LengthUnit::foot), {&opening, 1}, LengthUnit::foot);
    for (Offset& offset : outline) offset.point += shift;
  }
  return offsets_of_outlines(std::move(outlines), warnings);
}

/// Its lines are its name, its side, its factor, its shift and its shape.
Offsets offsets_of_component(Rows component, const std::vector<Rows>& shapes, Notices& warnings) {
  const TableRow& shift = line_of(component, 3);
  const Rows shape = named(shapes, line_of(component, 4));
  if (length_in({&shift, 1}, LengthUnit::foot) != 0) refuse_twin_hulls(shift.place);
  if (std::abs(length_in({&component[2], 0}, LengthUnit::metre) - 1) > 0.02)
    throw InputError(component[2].place, "this component is taken out of the hull, or counts only in part",
                     "Export the hull without its deductions");
  return offsets_of_shape(
      shape, {-length_in({&shift, 0}, LengthUnit::foot), 0, length_in({&shift, 2}, LengthUnit::foot)}, warnings);
}

/// As one surface would be cut.
Offsets joined(const std::vector<Offsets>& components, const Place& place, Notices& warnings) {
  std::vector<Hull> hulls;
  std::set<double> places;
  for (const Offsets& component : components) {
    if (component.stations.size() < 2) continue;
    const Range x = hulls.emplace_back(component, Curve(), 0, 1).extent();
    const double hair = 1e-4 * x.length();
    places.insert({x.from - hair, x.from + hair, x.to - hair, x.to + hair});
    for (int i = 1; i < 40; ++i) places.insert(std::lerp(x.from, x.to, i / 40.0));
  }
  std::vector<Cut> cuts;
  for (const double x : places) {
    Cut& cut = cuts.emplace_back();
    for (const Hull& hull : hulls) {
      if (!hull.extent().holds(x)) continue;
      std::vector<Vec3> points = hull.section(x).line.points();
      points.push_back({x, 0, points.back().z});
      for (size_t i = 1; i < points.size(); ++i) add_segment(points[i - 1], points[i], cut);
    }
  }
  return offsets_of(cuts, place, warnings);
}

}  // namespace

Offsets ghs_offsets(const std::string& text, const std::string& file, Notices& warnings) {
  constexpr size_t class_line = 2;
  constexpr size_t count_line = 5;
  const std::vector<TableRow> rows = lines_of(text, file);
  const std::vector<Rows> shapes = records(rows, "*");
  if (shapes.empty()) throw InputError({file}, "this GHS file has no shape", "Save it as a geometry file, in text");
  const auto is_the_hull = [](Rows record) { return name_in(record.front()) == "hull"; };
  const std::vector<Rows> parts = records(rows, "***");
  auto part = std::ranges::find_if(parts, is_the_hull);
  if (part == parts.end())
    part = std::ranges::find(parts, "1", [](Rows record) { return name_in(line_of(record, class_line)); });

  std::vector<Offsets> components;
  if (part == parts.end()) {
    const auto called_hull = std::ranges::find_if(shapes, is_the_hull);
    const Rows shape = called_hull != shapes.end() ? *called_hull : shapes.front();
    const std::vector<Rows> all = records(rows, "**");
    const auto placing = std::ranges::find_if(
        all, [&](Rows component) { return component.size() > 4 && name_in(component[4]) == name_in(shape.front()); });
    components.push_back(placing != all.end() ? offsets_of_component(*placing, shapes, warnings)
                                              : offsets_of_shape(shape, {}, warnings));
  } else {
    const size_t count = count_in({&line_of(*part, count_line), 0}, limits::knuckles);
    for (size_t i = 1; i <= count; ++i)
      components.push_back(
          offsets_of_component(named(records(rows, "**"), line_of(*part, count_line + i)), shapes, warnings));
  }
  if (shapes.size() > components.size())
    warn(warnings, {file},
         message("only the hull is read; {} more shapes, such as tanks and appendages, are left out",
                 shapes.size() - components.size()));
  return components.size() == 1 ? components.front() : joined(components, {file}, warnings);
}

}  // namespace mastori::vessel
