#pragma once

#include "mastori/post/report/svg.hpp"
#include "mastori/vessel/scantlings.hpp"

namespace mastori::post::report {

struct Series {
  std::string name;  ///< for the legend, if it has one
  Points points;     ///< in the axes' own units
  std::string classes;
  bool filled = false;
};

struct Chart {
  std::string x_title, y_title;
  std::vector<Series> series;
  double width = 450, height = 280;
  std::vector<std::pair<Point, std::string>> labels;
  Points dots;
};

/// The classes of a curve in one of the style sheet's eight colours, which then repeat.
std::string pen(size_t number);

/// With round ticks that hold all the points.
std::string drawn(const Chart& chart);

/// Round values at even steps, about `count` of them, from below a range to above it.
std::vector<double> round_ticks(vessel::Range range, int count);

}  // namespace mastori::post::report
