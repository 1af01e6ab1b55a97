// The long layout: a row a point, each station from the keel up to the deck edge.

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "mastori/base/text.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

/// The x of "station_x", the y of "half-breadth y (m)", or the "station" of "station no".
Heading letter_in(const std::string& cell) {
  std::string text = folded(cell.substr(0, cell.find_first_of("([")));
  std::ranges::replace_if(text, [](unsigned char letter) { return std::isalnum(letter) == 0; }, ' ');
  const std::vector<std::string_view> words = split(text, ' ');
  if (words.size() > 4) return {};
  for (const std::string_view word : words) {
    if (word == "x" || word == "y" || word == "z") return {std::string(word)};
  }
  const Heading last{std::string(words.back())};
  return words.size() == 2 && last.is_one_of("no nr number index") ? Heading{std::string(words.front())} : Heading{};
}

struct Columns {
  std::optional<size_t> x, y, z, knuckle, station, waterline;
  std::vector<size_t> others;

  explicit Columns(const TableRow& row) {
    for (size_t i = 0; i < row.cells.size(); ++i) {
      const Heading heading = heading_of(row.cells[i]);
      std::optional<size_t>* own = column_for(heading);
      if (own == nullptr) own = column_for(letter_in(row.cells[i]));
      if (own != nullptr && !*own) {
        *own = i;
      } else if (!heading.word.empty()) {
        others.push_back(i);
      }
    }
  }

  std::optional<size_t>* column_for(const Heading& heading) {
    if (heading.is_one_of("x boyuna")) return &x;
    if (heading.is_one_of("y halfbreadth halfbreadths halfbeam halfwidth hb offset yarigenislik ofset")) return &y;
    if (heading.is_one_of("z height heights yukseklik")) return &z;
    if (heading.is_one_of("knuckle knuckles crease kirik cene")) return &knuckle;
    if (heading.is_one_of(station_words)) return &station;
    return heading.is_one_of("waterline wl suhatti sh") ? &waterline : nullptr;
  }

  int coordinates() const { return (x || station ? 1 : 0) + (y ? 1 : 0) + (z || waterline ? 1 : 0); }
};

bool has_numbers(const TableRow& row) {
  return std::ranges::any_of(row.cells,
                             [](const std::string& cell) { return length_of(cell, LengthUnit::metre).has_value(); });
}

class LongTable {
 public:
  LongTable(Rows rows, const OffsetsReading& reading, Notices& warnings)
      : heading_(rows.front()), columns_(heading_), reading_(reading), warnings_(warnings) {
    for (const size_t column : columns_.others) {
      constexpr std::array<std::string_view, 4> known{"x", "y", "z", "knuckle"};
      const std::string& name = heading_.cells[column];
      // One that is nearly a known word, or is one, is a slip and not an extra.
      if (columns_.coordinates() < 3 || name.size() < 2 || near_miss(name, known))
        throw InputError(heading_.place, message("the column \"{}\" is unknown or comes twice", name),
                         suggestion(name, known));
      warn(warnings, heading_.place, message("the column \"{}\" is not used", name));
    }
    if (columns_.coordinates() < 3)
      throw InputError(heading_.place, "the heading lacks one of x, y and z", "Write it as x,y,z,knuckle");
    for (const std::string& cell : heading_.cells) units_.push_back(heading_of(cell).unit);
    for (const TableRow& row : rows.subspan(1)) take(row);
  }

  std::vector<Trace> traces() {
    const size_t along = columns_.x.value_or(columns_.station.value_or(0));
    const size_t up = columns_.z.value_or(columns_.waterline.value_or(0));
    const size_t across = columns_.y.value_or(0);
    const LengthUnit unit = unit_for(unit_named(units_[across]), reading_, heading_.place);
    const double factor = breadth_factor(reading_, unit, heading_.place);
    std::vector<Cell> labels;
    std::vector<Cell> levels;
    std::vector<size_t> label_of;
    for (const TableRow* row : rows_) {
      const Cell cell{row, along};
      if (labels.empty() || (!cell.text().empty() && cell.text() != labels.back().text())) labels.push_back(cell);
      label_of.push_back(labels.size() - 1);
      levels.push_back({row, up});
    }
    const std::vector<double> xs =
        station_positions(labels, {columns_.x ? "x" : "station", units_[along]}, unit, reading_, warnings_);
    const std::vector<double> zs = heights_of(levels, unit_named(units_[up]).value_or(unit));
    std::map<double, Trace> stations;
    std::map<double, std::vector<const TableRow*>> sources;
    for (size_t i = 0; i < rows_.size(); ++i) {
      const Vec3 point{xs[label_of[i]], factor * length_in({rows_[i], across}, unit), zs[i]};
      stations[point.x].push_back(
          {point, columns_.knuckle ? Cell{rows_[i], *columns_.knuckle}.text() : "", rows_[i]->place});
      sources[point.x].push_back(rows_[i]);
    }
    const auto has_both_sides = [](const auto& station) {
      return std::ranges::any_of(station.second, [](const Offset& offset) { return offset.point.y < -1e-5; });
    };
    if (std::ranges::none_of(stations, has_both_sides)) look_at_the_lines(stations, sources, across, up);
    for (auto& [x, trace] : stations) keep_one_side(trace);
    std::vector<Trace> traces;
    traces.reserve(stations.size());
    for (auto& [x, trace] : stations) traces.push_back(std::move(trace));
    return traces;
  }

 private:
  void take(const TableRow& row) {
    const auto is_a_unit = [](const std::string& cell) {
      return cell.empty() || cell == "-" || unit_named(heading_of(cell).word + heading_of(cell).unit);
    };
    if (rows_.empty() && std::ranges::all_of(row.cells, is_a_unit)) {
      for (size_t i = 0; i < std::min(row.cells.size(), units_.size()); ++i)
        units_[i] = heading_of(row.cells[i]).word + heading_of(row.cells[i]).unit;
      return;
    }
    if (row.cells == heading_.cells || (row.cells.size() == 1 && !has_numbers(row) && !row.cells[0].starts_with('#')))
      return;
    if (row.cells.size() > heading_.cells.size()) {
      throw InputError(row.place, "the row has more cells than the heading",
                       "Write decimals with a point, or part the cells by semicolons");
    }
    rows_.push_back(&row);
  }

  std::vector<double> heights_of(const std::vector<Cell>& levels, LengthUnit unit) {
    std::vector<double> heights;
    for (const Cell& cell : levels) {
      if (columns_.z || !is_waterline(cell.text())) heights.push_back(length_in(cell, unit));
    }
    return columns_.z ? heights : waterline_heights(levels, unit, reading_, warnings_);
  }

  /// Along the keel, each knuckle and the deck edge; and along every point, where all stations have as many.
  void look_at_the_lines(const std::map<double, Trace>& stations,
                         const std::map<double, std::vector<const TableRow*>>& sources, size_t across, size_t up) {
    std::map<std::string, std::array<std::vector<Sample>, 2>> lines;
    std::vector<double> breadths;
    const bool alike = std::ranges::all_of(
        stations, [&](const auto& each) { return each.second.size() == stations.begin()->second.size(); });
    for (const auto& [x, trace] : stations) {
      for (size_t i = 0; i < trace.size(); ++i) {
        breadths.push_back(trace[i].point.y);
        const std::string name = alike || i == 0         ? fmt::format(" {}", i)
                                 : i + 1 == trace.size() ? " top"
                                                         : trace[i].knuckle;
        if (name.empty()) continue;
        lines[name][0].push_back({x, trace[i].point.y, {sources.at(x)[i], across}});
        lines[name][1].push_back({x, trace[i].point.z, {sources.at(x)[i], up}});
      }
    }
    const double size = typical_size(breadths);
    for (const auto& [name, coordinates] : lines) {
      for (const std::vector<Sample>& line : coordinates) warn_of_unfair(line, size, warnings_);
    }
  }

  const TableRow& heading_;
  Columns columns_;
  const OffsetsReading& reading_;
  Notices& warnings_;
  std::vector<std::string> units_;
  std::vector<const TableRow*> rows_;
};

}  // namespace

std::optional<Offsets> long_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  for (size_t i = 0; i < rows.size(); ++i) {
    const Columns columns(rows[i]);
    if (columns.coordinates() < 2 || has_numbers(rows[i]) || (!columns.y && !columns.z)) continue;
    // A title over a wide table may have two of these words.
    if (columns.coordinates() < 3 && !columns.x) continue;
    std::vector<Trace> traces = LongTable(rows.subspan(i), reading, warnings).traces();
    const auto falls = [](const Trace& trace) { return trace.back().point.z <= trace.front().point.z; };
    if (std::ranges::all_of(traces, falls)) std::ranges::for_each(traces, std::ranges::reverse);
    return offsets_of(std::move(traces), true, warnings);
  }
  return std::nullopt;
}

}  // namespace mastori::vessel
