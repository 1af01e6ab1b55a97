// DELFTship's table of offsets: ten lines of counts and sizes, the waterlines' heights, the aft contour, a row for each
// station, and the forward contour. A station's row goes on with the deck's height and half-breadth, the keel's height
// and the flat of bottom, as far as the first lines say.

#include <algorithm>
#include <set>

#include "mastori/base/limits.hpp"
#include "mastori/vessel/offsets/layouts.hpp"

namespace mastori::vessel {
namespace {

constexpr size_t opening_lines = 10;

struct StationRow {
  double x = 0;
  std::vector<double> breadths;
  std::optional<Vec3> deck;
  std::optional<double> keel;
  double flat = 0;
  Place place;
};

class Export {
 public:
  Export(Rows rows, const OffsetsReading& reading, Notices& warnings)
      : rows_(rows), unit_(unit_for(std::nullopt, reading, rows.front().place)) {
    const size_t waterlines = count_in({rows.data(), 0}, limits::station_points);
    const size_t stations = count_in({&rows[1], 0}, limits::stations);
    const auto has = [&](size_t line) { return count_in({&rows[line], 0}, 1); };
    heights_ = next_row(waterlines);
    if (has(4) > 0) aft_ = next_row(waterlines);
    for (size_t i = 0; i < stations; ++i) {
      const std::vector<double> values = next_row(1 + waterlines + 2 * has(2) + has(3) + has(6));
      auto value = values.begin() + 1 + static_cast<long>(waterlines);
      StationRow& row = stations_.emplace_back(values.front(), std::vector(values.begin() + 1, value));
      row.place = rows[next_ - 1].place;
      if (has(2) > 0) row.deck = Vec3{row.x, value[1], value[0]};
      value += 2 * static_cast<long>(has(2));
      if (has(3) > 0) row.keel = *value++;
      if (has(6) > 0) row.flat = *value;
    }
    if (has(5) > 0) fore_ = next_row(waterlines);
    if (next_ < rows.size()) refuse(rows[next_].place);
    std::erase_if(stations_, [](const StationRow& row) {
      return std::ranges::none_of(row.breadths, [](double y) { return y > 0; }) && row.deck.value_or(Vec3()).z <= 0;
    });
    std::ranges::sort(stations_, {}, &StationRow::x);
    guess_a_missing_deck_edge(warnings);
    if (has(6) == 0) carry_down_to_the_keel(warnings);
  }

  std::vector<Trace> outlines() const {
    std::vector<Trace> all;
    all.reserve(stations_.size());
    for (const StationRow& row : stations_) all.push_back(outline_of(row));
    if (stations_.size() < 2) return all;
    for (const StationRow& row : beyond(stations_[1], stations_[0], aft_)) all.push_back(outline_of(row));
    for (const StationRow& row : beyond(stations_.rbegin()[1], stations_.back(), fore_)) all.push_back(outline_of(row));
    return all;
  }

 private:
  [[noreturn]] static void refuse(const Place& place) {
    throw InputError(place, "the rows do not match the counts in the first ten lines of this DELFTship table",
                     "Export it again");
  }

  std::vector<double> next_row(size_t count) {
    if (next_ == rows_.size() || rows_[next_].cells.size() != count)
      refuse(rows_[std::min(next_, rows_.size() - 1)].place);
    std::vector<double> values(count);
    for (size_t i = 0; i < count; ++i) values[i] = length_in({&rows_[next_], i}, unit_);
    ++next_;
    return values;
  }

  /// DELFTship writes zeros where it has found no deck edge. As it stands, such a hull would close like a roof.
  void guess_a_missing_deck_edge(Notices& warnings) {
    const auto lacks_it = [](const StationRow& row) { return row.deck && row.deck->y <= 0; };
    // A deck that runs out only toward the ends may be true.
    const size_t end = stations_.size() > 2 ? 1 + stations_.size() / 5 : 0;
    const auto middle = std::span(stations_).subspan(end, stations_.size() - 2 * end);
    const auto lacking = std::ranges::find_if(middle, lacks_it);
    if (lacking == middle.end()) return;
    warn(warnings, lacking->place,
         "the deck has no breadth here; at each such station the side is carried straight up to it from the highest "
         "waterline, so give the deck's half-breadths if the side leans");
    for (StationRow& row : stations_) {
      if (!lacks_it(row) || !row.deck) continue;
      auto& deck = *row.deck;
      for (size_t i = 0; i < heights_.size(); ++i) {
        if (heights_[i] <= deck.z) deck.y = row.breadths[i];
      }
    }
  }

  /// Its lowest waterline is above the baseline. A straight line from there to the keel would cut a flat bottom off.
  void carry_down_to_the_keel(Notices& warnings) {
    for (StationRow& row : stations_) {
      const double keel = row.keel.value_or(0);
      if (heights_.size() < 2 || heights_[0] < keel + 1e-3 || row.breadths[0] <= 0) continue;
      row.keel = keel;
      row.flat = carried_down({0, row.breadths[0], heights_[0]}, {0, row.breadths[1], heights_[1]}, keel);
      if (row.flat > 0)
        warn(warnings, rows_[opening_lines].place,
             message("the lowest waterline is at z = {:g} m, so each side is carried straight on down to the keel; "
                     "export the flat of bottom too",
                     heights_[0]));
    }
  }

  Trace outline_of(const StationRow& row) const {
    Trace outline;
    const auto add = [&](double y, double z) { outline.push_back({{row.x, std::max(0.0, y), z}, "", row.place}); };
    if (row.keel) add(0, *row.keel);
    if (row.keel) add(row.flat, *row.keel);
    for (size_t i = 0; i < heights_.size(); ++i) {
      const bool is_within = heights_[i] >= row.keel.value_or(-1e9) && (!row.deck || heights_[i] < row.deck->z);
      if (is_within && (row.breadths[i] > 0 || !row.keel)) add(row.breadths[i], heights_[i]);
    }
    if (row.deck) add(row.deck->y, row.deck->z);
    return outline;
  }

  /// The stations stop short of the ends, so each waterline is carried on to its contour: to a point, or to a transom
  /// if it would still be wide there.
  std::vector<StationRow> beyond(const StationRow& inner, const StationRow& last,
                                 const std::vector<double>& contour) const {
    const double run = last.x - inner.x;
    std::set<double> ends;
    for (size_t i = 0; i < contour.size(); ++i) {
      if ((contour[i] - last.x) / run > 0.01 && last.breadths[i] > 0) ends.insert(contour[i]);
    }
    const auto carried = [&](double before, double y, double end, double x) {
      const double straight = y + (y - before) * (end - last.x) / run;
      return std::lerp(y, straight > y / 2 ? straight : 0, (x - last.x) / (end - last.x));
    };
    std::vector<StationRow> rows;
    for (const double x : ends) {
      StationRow& row =
          rows.emplace_back(x, std::vector<double>(heights_.size()), last.deck, std::nullopt, 0, last.place);
      for (size_t i = heights_.size(); i-- > 0;) {
        if (!ends.contains(contour[i]) || (contour[i] - x) * run < 0 || last.breadths[i] <= 0) continue;
        row.breadths[i] = carried(inner.breadths[i], last.breadths[i], contour[i], x);
        row.keel = heights_[i];
      }
      if (!last.deck || !inner.deck) continue;
      row.deck = Vec3{x, carried(inner.deck->y, last.deck->y, run > 0 ? *ends.rbegin() : *ends.begin(), x),
                      std::lerp(inner.deck->z, last.deck->z, (x - inner.x) / run)};
    }
    return rows;
  }

  Rows rows_;
  LengthUnit unit_;
  size_t next_ = opening_lines;
  std::vector<double> heights_, aft_, fore_;
  std::vector<StationRow> stations_;
};

}  // namespace

std::optional<Offsets> delftship_offsets(Rows rows, const OffsetsReading& reading, Notices& warnings) {
  const auto is_one_number = [](const TableRow& row) {
    return row.cells.size() == 1 && length_of(row.cells[0], LengthUnit::metre);
  };
  if (rows.size() <= opening_lines || !std::ranges::all_of(rows.first(opening_lines), is_one_number))
    return std::nullopt;
  return offsets_of_outlines(Export(rows, reading, warnings).outlines(), warnings);
}

}  // namespace mastori::vessel
