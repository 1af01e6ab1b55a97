#include "mastori/vessel/surface/views.hpp"

#include <algorithm>

namespace mastori::vessel {
namespace {

constexpr int columns = 200, rows = 48;

Rays rays(const std::vector<Facet>& facets, int along, int axis, const Place& place) {
  const Box box = box_of(facets);
  return {facets, {along, box[along], columns}, {axis, box[axis], rows}, place};
}

}  // namespace

View::View(const std::vector<Facet>& facets, int along, int across, const Place& place)
    : across_(across),
      up_(3 - along - across),
      extent_(box_of(facets)[across]),
      from_the_side_(rays(facets, along, up_, place)),
      from_above_(rays(facets, along, across, place)) {
  find_the_centreline();
}

void View::take_as(bool is_whole, double centreline) {
  std::tie(is_whole_, centreline_) = std::pair(is_whole, centreline);
}

void View::find_the_centreline() {
  const double near = 0.01 * extent_.length();
  double met = 0;
  double mirrored = 0;
  double mean = 0;
  std::array<double, 2> on_the_edge{};
  for (int i = 0; i < columns * rows; ++i) {
    const std::vector<double>& hits = from_the_side_.at(i / rows, i % rows);
    if (hits.empty()) continue;
    ++met;
    const double middle = (hits.front() + hits.back()) / 2;
    mean += (middle - mean) / met;
    mirrored += hits.size() > 1 && std::abs(middle - extent_.middle()) < near ? 1 : 0;
    on_the_edge[0] += hits.size() > 1 && hits.front() < extent_.from + near / 10 ? 1 : 0;
    on_the_edge[1] += hits.size() > 1 && hits.back() > extent_.to - near / 10 ? 1 : 0;
  }
  const bool is_a_closed_half = (on_the_edge[0] > 0.99 * met) != (on_the_edge[1] > 0.99 * met);
  if (!is_a_closed_half && mirrored > 0.6 * met) {
    take_as(true, extent_.middle());
    return;
  }
  // The keel runs along the centreline from end to end, and the side is at its widest only amidships.
  double at_the_upper_edge = 0;
  for (int column = 0; column < columns; ++column)
    at_the_upper_edge +=
        (from_above_.at(column, rows - 1).empty() ? 0 : 1) - (from_above_.at(column, 0).empty() ? 0 : 1);
  bool is_the_upper = std::abs(at_the_upper_edge) > 0.1 * columns ? at_the_upper_edge > 0 : mean < extent_.middle();
  if (is_a_closed_half) is_the_upper = on_the_edge[1] > on_the_edge[0];
  take_as(false, is_the_upper ? extent_.to : extent_.from);
}

double View::breadth_at(int column, int row) const {
  const std::vector<double>& hits = from_the_side_.at(column, row);
  return hits.empty() ? 0 : 2 * std::max(hits.back() - centreline_, centreline_ - hits.front());
}

double View::fullness() const {
  std::vector<double> widths(columns);
  for (int i = 0; i < columns * rows; ++i)
    widths[i / rows] = std::max(widths[i / rows], breadth_at(i / rows, i % rows));
  const double amidships =
      std::max(*std::max_element(widths.begin() + 2 * columns / 5, widths.begin() + 3 * columns / 5), 1e-12);
  double sum = 0;
  for (const double width : widths) sum += std::min(width / amidships, 1.0) / columns;
  return sum;
}

double View::flare() const {
  std::vector<double> areas(rows);
  for (int i = 0; i < columns * rows; ++i) areas[i % rows] += breadth_at(i / rows, i % rows);
  const double least = 0.001 * std::ranges::max(areas);
  double share = 0;
  for (int row = 1; row < rows; ++row) {
    const double growth = areas[row] - areas[row - 1];
    share += std::abs(growth) > least ? std::copysign(1.0 / rows, growth) : 0;
  }
  return share;
}

std::array<double, 2> View::breadths_at_the_ends() const {
  constexpr int first = 2;
  constexpr int count = 6;
  std::array<double, 2> sums{};
  for (int i = first; i < first + count; ++i) {
    for (const int end : {0, 1}) {
      double widest = 0;
      for (int row = 0; row < rows; ++row) widest = std::max(widest, breadth_at(end == 0 ? i : columns - 1 - i, row));
      sums.at(end) += widest / count / std::max(breadth(), 1e-12);
    }
  }
  return sums;
}

}  // namespace mastori::vessel
